//! Vectors. They never hold thunks.

use super::Fact::{Mutates, UsesPairs};
use super::{ANY, Binary, Primitive, plain, pure};
use crate::lazy_pairs::Extent::Elements;
use crate::{Id, Result, Runtime, Value};

pub static LIST_TO_VECTOR: Primitive = plain("list->vector", 1, 1, list_to_vector);

pub static PRIMITIVES: &[Primitive] = &[
    pure("vector?", 1, 1, |_, args| Ok(matches!(args[0], Value::Vector(_)).into())),
    pure("vector", 0, ANY, |rt, args| {
        rt.reserve(args.len(), size_of::<Value>())?;
        Ok(Value::Vector(rt.heap.copy_items(args)))
    }),
    plain("make-vector", 1, 2, |rt, args| {
        let count = rt.count(args[0])?;
        rt.reserve(count, size_of::<Value>())?;
        Ok(rt.heap.make_vector(vec![args.get(1).copied().unwrap_or(Value::Unspecified); count]))
    }),
    pure("vector-length", 1, 1, |rt, args| Ok(rt.heap[rt.vector(args[0])?].len().into())),
    plain("vector-ref", 2, 2, |rt, args| {
        let items = &rt.heap[rt.vector(args[0])?];
        Ok(items[rt.index_below(args[1], items.len())?])
    })
    .binary(Binary::VectorRef),
    plain("vector-set!", 3, 3, |rt, args| {
        let vector = rt.vector(args[0])?;
        let index = rt.index_below(args[1], rt.heap[vector].len())?;
        rt.heap[vector][index] = args[2];
        rt.mutated(args[0])
    })
    .that(Mutates),
    plain("vector-fill!", 2, 2, |rt, args| {
        let vector = rt.vector(args[0])?;
        rt.charge(rt.heap[vector].len())?;
        rt.heap[vector].fill(args[1]);
        rt.mutated(args[0])
    })
    .that(Mutates),
    plain("vector->list", 1, 1, |rt, args| {
        rt.make_list(&rt.heap[rt.vector(args[0])?].clone(), Value::NIL)
    })
    .that(UsesPairs),
    plain("list->vector", 1, 1, list_to_vector).that(UsesPairs),
];

impl Runtime {
    fn vector(&self, value: Value) -> Result<Id<Vec<Value>>> {
        match value {
            Value::Vector(vector) => Ok(vector),
            _ => Err(self.wrong_type("a vector", value)),
        }
    }

    /// A new vector, charged for.
    pub(crate) fn make_vector(&mut self, items: Vec<Value>) -> Result<Value> {
        self.reserve(items.len(), size_of::<Value>())?;
        Ok(self.heap.make_vector(items))
    }
}

fn list_to_vector(rt: &mut Runtime, arguments: &mut [Value]) -> Result<Value> {
    let items = rt.list_items(arguments[0], Elements)?;
    rt.make_vector(items.into_vec())
}
