//! Strings and symbols.

use std::cmp::Ordering;
use std::convert::identity;

use super::Fact::{Mutates, UsesPairs};
use super::characters::fold_case;
use super::{ANY, Binary, Primitive, plain, pure};
use crate::lazy_pairs::Extent::Elements;
use crate::{Id, Pair, Result, Runtime, Value};

pub static PRIMITIVES: &[Primitive] = &[
    pure("symbol?", 1, 1, |_, args| Ok(matches!(args[0], Value::Symbol(_)).into())),
    plain("symbol->string", 1, 1, |rt, args| match args[0] {
        Value::Symbol(symbol) => rt.make_string(rt.name(symbol).chars().collect()),
        other => Err(rt.wrong_type("a symbol", other)),
    }),
    plain("string->symbol", 1, 1, |rt, args| {
        let name = rt.text(args[0])?;
        Ok(rt.intern(&name).into())
    }),
    pure("string?", 1, 1, |_, args| Ok(matches!(args[0], Value::String(_)).into())),
    plain("make-string", 1, 2, |rt, args| {
        let count = rt.count(args[0])?;
        let fill = args.get(1).map_or(Ok(' '), |&fill| rt.character(fill))?;
        rt.reserve(count, size_of::<char>())?;
        Ok(rt.heap.make_string(vec![fill; count]))
    }),
    plain("string", 0, ANY, |rt, args| from_characters(rt, args)),
    plain("list->string", 1, 1, |rt, args| {
        let items = rt.list_items(args[0], Elements)?;
        from_characters(rt, &items)
    })
    .that(UsesPairs),
    plain("string->list", 1, 1, |rt, args| {
        let string = rt.string(args[0])?;
        rt.reserve(rt.heap[string].len(), size_of::<Pair>())?;
        let characters = rt.heap[string].clone();
        Ok(characters.into_iter().rev().fold(Value::NIL, |rest, c| rt.heap.cons(c.into(), rest)))
    })
    .that(UsesPairs),
    pure("string-length", 1, 1, |rt, args| Ok(rt.heap[rt.string(args[0])?].len().into())),
    pure("string-ref", 2, 2, |rt, args| {
        let characters = &rt.heap[rt.string(args[0])?];
        Ok(characters[rt.index_below(args[1], characters.len())?].into())
    })
    .binary(Binary::StringRef),
    plain("string-set!", 3, 3, |rt, args| {
        let string = rt.string(args[0])?;
        let index = rt.index_below(args[1], rt.heap[string].len())?;
        rt.heap[string][index] = rt.character(args[2])?;
        rt.mutated(args[0])
    })
    .that(Mutates),
    plain("string-fill!", 2, 2, |rt, args| {
        let (string, fill) = (rt.string(args[0])?, rt.character(args[1])?);
        rt.charge(rt.heap[string].len())?;
        rt.heap[string].fill(fill);
        rt.mutated(args[0])
    })
    .that(Mutates),
    plain("substring", 2, 3, substring),
    plain("string-append", 0, ANY, append),
    plain("string-copy", 1, 1, append),
    plain("string=?", 1, ANY, |rt, args| in_order(rt, args, identity, Ordering::is_eq)),
    plain("string<?", 1, ANY, |rt, args| in_order(rt, args, identity, Ordering::is_lt)),
    plain("string>?", 1, ANY, |rt, args| in_order(rt, args, identity, Ordering::is_gt)),
    plain("string<=?", 1, ANY, |rt, args| in_order(rt, args, identity, Ordering::is_le)),
    plain("string>=?", 1, ANY, |rt, args| in_order(rt, args, identity, Ordering::is_ge)),
    plain("string-ci=?", 1, ANY, |rt, args| in_order(rt, args, fold_case, Ordering::is_eq)),
    plain("string-ci<?", 1, ANY, |rt, args| in_order(rt, args, fold_case, Ordering::is_lt)),
    plain("string-ci>?", 1, ANY, |rt, args| in_order(rt, args, fold_case, Ordering::is_gt)),
    plain("string-ci<=?", 1, ANY, |rt, args| in_order(rt, args, fold_case, Ordering::is_le)),
    plain("string-ci>=?", 1, ANY, |rt, args| in_order(rt, args, fold_case, Ordering::is_ge)),
];

impl Runtime {
    fn string(&self, value: Value) -> Result<Id<Vec<char>>> {
        match value {
            Value::String(string) => Ok(string),
            _ => Err(self.wrong_type("a string", value)),
        }
    }

    pub(super) fn text(&mut self, value: Value) -> Result<String> {
        let string = self.string(value)?;
        self.charge(self.heap[string].len())?;
        Ok(self.heap[string].iter().collect())
    }

    /// A new string, charged for.
    pub(super) fn make_string(&mut self, characters: Vec<char>) -> Result<Value> {
        self.reserve(characters.len(), size_of::<char>())?;
        Ok(self.heap.make_string(characters))
    }
}

fn from_characters(rt: &mut Runtime, items: &[Value]) -> Result<Value> {
    rt.make_string(items.iter().map(|&item| rt.character(item)).collect::<Result<_>>()?)
}

fn substring(rt: &mut Runtime, arguments: &mut [Value]) -> Result<Value> {
    let characters = &rt.heap[rt.string(arguments[0])?];
    let length = characters.len();
    let end = arguments.get(2).map_or(Ok(length), |&end| rt.index_below(end, length + 1))?;
    let start = rt.index_below(arguments[1], end + 1)?;
    rt.make_string(characters[start..end].to_vec())
}

fn append(rt: &mut Runtime, arguments: &mut [Value]) -> Result<Value> {
    let mut length = 0;
    for &argument in &*arguments {
        length += rt.heap[rt.string(argument)?].len();
    }
    rt.reserve(length, size_of::<char>())?;
    let mut whole = Vec::with_capacity(length);
    for &argument in &*arguments {
        whole.extend_from_slice(&rt.heap[rt.string(argument)?]);
    }
    Ok(rt.heap.make_string(whole))
}

fn in_order(
    rt: &mut Runtime,
    arguments: &[Value],
    key: fn(char) -> char,
    holds: fn(Ordering) -> bool,
) -> Result<Value> {
    let (mut previous, mut all_hold) = (rt.string(arguments[0])?, true);
    for &argument in &arguments[1..] {
        let next = rt.string(argument)?;
        rt.charge(rt.heap[previous].len().min(rt.heap[next].len()))?;
        let keys = |string: Id<Vec<char>>| rt.heap[string].iter().copied().map(key);
        all_hold &= holds(keys(previous).cmp(keys(next)));
        previous = next;
    }
    Ok(all_hold.into())
}
