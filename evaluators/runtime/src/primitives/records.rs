//! What the procedures of a record type are made of. Each takes the type first.

use super::{ANY, Primitive, plain};
use crate::{Id, Result, Runtime, Value};

pub static MAKE_TYPE: Primitive =
    plain("record-type", 2, 2, |rt, args| rt.make_vector(args.into()));

pub static MAKE_RECORD: Primitive =
    plain("record", 1, ANY, |rt, args| Ok(Value::Record(rt.heap.copy_items(args))));

pub static IS_RECORD: Primitive = plain("record?", 2, 2, |rt, args| {
    Ok(matches!(args[1], Value::Record(it) if rt.heap[it][0] == args[0]).into())
});

pub static GET_FIELD: Primitive = plain("accessor", 3, 3, |rt, args| {
    Ok(rt.heap[record(rt, args[0], args[1])?][rt.index_below(args[2], usize::MAX)?])
});

pub static SET_FIELD: Primitive = plain("modifier", 4, 4, |rt, args| {
    let (record, index) = (record(rt, args[0], args[1])?, rt.index_below(args[2], usize::MAX)?);
    rt.heap[record][index] = args[3];
    rt.mutated(args[1])
})
.that(super::Fact::Mutates);

fn record(rt: &Runtime, of_type: Value, value: Value) -> Result<Id<Vec<Value>>> {
    match value {
        Value::Record(record) if rt.heap[record][0] == of_type => Ok(record),
        _ => Err(rt.wrong_type(
            &format!("a record of type {}", rt.describe(rt.record_type(of_type).0)),
            value,
        )),
    }
}

impl Runtime {
    /// A type's name, and whether its records are printed and compared by their fields.
    pub(crate) fn record_type(&self, of_type: Value) -> (Value, bool) {
        let Value::Vector(parts) = of_type else { return Default::default() };
        (self.heap[parts][0], self.heap[parts][1].is_true())
    }

    pub(crate) fn is_transparent(&self, record: Id<Vec<Value>>) -> bool {
        self.record_type(self.heap[record][0]).1
    }
}
