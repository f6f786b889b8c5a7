//! Pairs and lists.

use super::Fact::{AsksIdentity, Mutates};
use super::equivalence::is_equal;
use super::{ANY, Binary, Primitive, Unary, plain, pure};
use crate::lazy_pairs::Extent::{Field, Spine};
use crate::lists::{CycleGuard, Items};
use crate::{Id, Pair, Result, Runtime, Site, Stop, Value};

pub static LIST: Primitive = plain("list", 0, ANY, list);
pub static APPEND: Primitive = plain("unquote-splicing", 0, ANY, append);

macro_rules! accessor {
    ($name:literal) => {
        pure($name, 1, 1, |rt, args| follow(rt, $name, args[0]))
    };
}

/// Racket's `mcons`, and the `pair?` that is false of what it makes. The language has neither.
pub static MUTABLE_CONS: Primitive =
    plain("cons", 2, 2, |rt, args| Ok(rt.heap.cons(args[0], args[1]).at(MUTABLE)));
pub static IS_IMMUTABLE_PAIR: Primitive = plain("pair?", 1, 1, |_, args| {
    Ok(matches!(args[0], Value::Pair(pair) if pair.site() != MUTABLE).into())
});

/// No expression stands here, so it can mark a pair.
const MUTABLE: Site = Site(u32::MAX);

pub static PRIMITIVES: &[Primitive] = &[
    plain("cons", 2, 2, |rt, args| Ok(rt.heap.cons(args[0], args[1]))).binary(Binary::Cons),
    plain("pair?", 1, 1, |_, args| Ok(matches!(args[0], Value::Pair(_)).into()))
        .unary(Unary::IsPair),
    plain("null?", 1, 1, |_, args| Ok(args[0].is_nil().into())).unary(Unary::IsNull),
    plain("set-car!", 2, 2, |rt, args| {
        let pair = rt.pair(args[0])?;
        rt.heap[pair].car = args[1];
        rt.mutated(args[0])
    })
    .that(Mutates),
    plain("set-cdr!", 2, 2, |rt, args| {
        let pair = rt.pair(args[0])?;
        rt.heap[pair].cdr = args[1];
        rt.mutated(args[0])
    })
    .that(Mutates),
    pure("list", 0, ANY, list),
    plain("list?", 1, 1, is_list),
    pure("length", 1, 1, |rt, args| Ok(rt.length(args[0], Spine)?.into())),
    plain("append", 0, ANY, append),
    plain("reverse", 1, 1, |rt, args| {
        let mut items = rt.list_items(args[0], Spine)?;
        items.reverse();
        rt.make_list(&items, Value::NIL)
    }),
    plain("list-copy", 1, 1, |rt, args| {
        let mut items = Vec::new();
        let tail = rt.walk(args[0], Spine, |item| items.push(item))?;
        rt.make_list(&items, tail)
    })
    .treated_in("R7RS 6.4"),
    plain("list-tail", 2, 2, list_tail),
    plain("list-ref", 2, 2, |rt, args| {
        let index = args[1];
        let tail = list_tail(rt, args)?;
        rt.split(tail).map(|(item, _)| item).ok_or_else(|| past_the_end(rt, index))
    }),
    plain("last-pair", 1, 1, last_pair).treated_in("SICP 2.2.1"),
    plain("iota", 1, 3, iota).treated_in("SRFI 1"),
    pure("memq", 2, 2, |rt, args| search(rt, args, Search::Member, is_eqv)).that(AsksIdentity),
    pure("memv", 2, 2, |rt, args| search(rt, args, Search::Member, is_eqv)).that(AsksIdentity),
    pure("member", 2, 2, |rt, args| search(rt, args, Search::Member, is_equal)),
    pure("assq", 2, 2, |rt, args| search(rt, args, Search::Key, is_eqv)).that(AsksIdentity),
    pure("assv", 2, 2, |rt, args| search(rt, args, Search::Key, is_eqv)).that(AsksIdentity),
    pure("assoc", 2, 2, |rt, args| search(rt, args, Search::Key, is_equal)),
    accessor!("car").unary(Unary::Car),
    accessor!("cdr").unary(Unary::Cdr),
    accessor!("caar"),
    accessor!("cadr"),
    accessor!("cdar"),
    accessor!("cddr"),
    accessor!("caaar"),
    accessor!("caadr"),
    accessor!("cadar"),
    accessor!("caddr"),
    accessor!("cdaar"),
    accessor!("cdadr"),
    accessor!("cddar"),
    accessor!("cdddr"),
    accessor!("caaaar"),
    accessor!("caaadr"),
    accessor!("caadar"),
    accessor!("caaddr"),
    accessor!("cadaar"),
    accessor!("cadadr"),
    accessor!("caddar"),
    accessor!("cadddr"),
    accessor!("cdaaar"),
    accessor!("cdaadr"),
    accessor!("cdadar"),
    accessor!("cdaddr"),
    accessor!("cddaar"),
    accessor!("cddadr"),
    accessor!("cdddar"),
    accessor!("cddddr"),
];

impl Runtime {
    #[inline]
    fn pair(&self, value: Value) -> Result<Id<Pair>> {
        match value {
            Value::Pair(pair) => Ok(pair),
            _ => Err(self.wrong_type("a pair", value)),
        }
    }
}

/// Follows the letters of a name such as `cadr`. The last field is not forced.
#[inline(always)]
fn follow(rt: &Runtime, name: &str, mut value: Value) -> Result<Value> {
    let letters = name.as_bytes();
    for &letter in letters[2..letters.len() - 1].iter().rev() {
        let pair = rt.pair(value)?;
        value =
            if letter == b'a' { rt.forced_car(pair, Field)? } else { rt.forced_cdr(pair, Field)? };
    }
    let pair = rt.heap[rt.pair(value)?];
    Ok(if letters[1] == b'a' { pair.car } else { pair.cdr })
}

fn list(rt: &mut Runtime, arguments: &mut [Value]) -> Result<Value> {
    rt.make_list(arguments, Value::NIL)
}

fn is_list(rt: &mut Runtime, arguments: &mut [Value]) -> Result<Value> {
    match rt.walk(arguments[0], Spine, drop) {
        Err(circular)
            if matches!(*circular.0, Stop::Raised { kind: crate::ErrorKind::Type, .. }) =>
        {
            Ok(Value::False)
        }
        end => Ok(end?.is_nil().into()),
    }
}

fn append(rt: &mut Runtime, arguments: &mut [Value]) -> Result<Value> {
    let Some((&last, lists)) = arguments.split_last() else { return Ok(Value::NIL) };
    let mut items = Items::new();
    for &list in lists {
        items.extend_from_slice(&rt.list_items(list, Spine)?);
        rt.check_room(items.len(), size_of::<Pair>())?;
    }
    rt.make_list(&items, last)
}

fn list_tail(rt: &mut Runtime, arguments: &mut [Value]) -> Result<Value> {
    let index = arguments[1];
    if !matches!(arguments[0], Value::Pair(_) | Value::Nil(_)) && index != Value::Integer(0) {
        return Err(rt.wrong_type("a list", arguments[0]));
    }
    for left in (0..rt.index_below(index, usize::MAX)?).rev() {
        let Value::Pair(pair) = arguments[0] else { return Err(past_the_end(rt, index)) };
        rt.charge(1)?;
        (arguments[0], arguments[1]) = (rt.forced_cdr(pair, Field)?, left.into());
    }
    Ok(arguments[0])
}

fn past_the_end(rt: &Runtime, index: Value) -> crate::Error {
    rt.out_of_range(index, "is past the end of the list")
}

fn last_pair(rt: &mut Runtime, arguments: &mut [Value]) -> Result<Value> {
    let mut last = rt.pair(arguments[0])?;
    rt.walk(arguments[0], Spine, drop)?;
    while let Value::Pair(next) = rt.forced_cdr(last, Spine)? {
        last = next;
    }
    Ok(Value::Pair(last))
}

fn iota(rt: &mut Runtime, arguments: &mut [Value]) -> Result<Value> {
    let count = rt.count(arguments[0])?;
    let start = arguments.get(1).copied().unwrap_or(Value::Integer(0));
    let step = arguments.get(2).copied().unwrap_or(Value::Integer(1));
    rt.reserve(count, size_of::<Pair>())?;
    let mut list = Value::NIL;
    for index in (0..count).rev() {
        let offset = rt.calculate(Binary::Multiply, index.into(), step)?;
        let item = rt.calculate(Binary::Add, start, offset)?;
        list = rt.heap.cons(item, list);
        rt.check_room(0, 0)?;
    }
    Ok(list)
}

#[derive(PartialEq)]
enum Search {
    /// For an element, giving the list from there on.
    Member,
    /// For the car of an element, giving the element.
    Key,
}

#[inline]
fn is_eqv(rt: &mut Runtime, both: &mut [Value]) -> Result<bool> {
    Ok(rt.is_eqv(both[0], both[1]))
}

fn search(
    rt: &mut Runtime,
    arguments: &mut [Value],
    search: Search,
    is_same: impl Fn(&mut Runtime, &mut [Value]) -> Result<bool>,
) -> Result<Value> {
    let (list, mut guard) = (arguments[1], CycleGuard::default());
    loop {
        let pair = match arguments[1] {
            Value::Nil(_) => return Ok(Value::False),
            Value::Pair(pair) if !guard.has_seen(arguments[1]) => pair,
            _ => return Err(rt.wrong_type("a list", list)),
        };
        rt.charge(1)?;
        let element = rt.forced_car(pair, Field)?;
        let (candidate, result) = match search {
            Search::Member => (element, arguments[1]),
            Search::Key => (rt.forced_car(rt.pair(element)?, Field)?, element),
        };
        if is_same(rt, &mut [arguments[0], candidate])? {
            return Ok(result);
        }
        arguments[1] = rt.forced_cdr(pair, Field)?;
    }
}
