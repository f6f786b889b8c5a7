//! Primitives that call a procedure on each element of some lists.
//!
//! All keep the same locals: the procedure, what has been gathered so far, the element in hand, and
//! the lists that are left. The lists are copies, so the procedure may change the originals.

use super::{ANY, Primitive, control};
use crate::lazy_pairs::Extent::Elements;
use crate::lists::Items;
use crate::request::{Locals, Stage};
use crate::{Action, Pair, Request, Result, Runtime, Value};

pub static PRIMITIVES: &[Primitive] = &[
    control("map", 2, ANY, |rt, locals| {
        set_up(rt, locals, Value::NIL, 1, Direction::Forward)?;
        map(rt, locals)
    })
    .treated_in("R5RS 6.4"),
    control("for-each", 2, ANY, |rt, locals| {
        set_up(rt, locals, Value::NIL, 1, Direction::Forward)?;
        for_each(rt, locals, Value::NIL)
    })
    .treated_in("R5RS 6.4"),
    control("filter", 2, 2, |rt, locals| {
        set_up(rt, locals, Value::NIL, 1, Direction::Forward)?;
        filter(rt, locals, Value::False)
    }),
    control("fold-left", 3, ANY, |rt, locals| {
        set_up(rt, locals, locals[1], 2, Direction::Forward)?;
        fold_left(rt, locals, locals[SO_FAR])
    }),
    control("fold-right", 3, ANY, |rt, locals| {
        set_up(rt, locals, locals[1], 2, Direction::Backward)?;
        fold(rt, locals, locals[SO_FAR])
    }),
    control("reduce", 3, 3, |rt, locals| {
        set_up(rt, locals, locals[1], 2, Direction::Forward)?;
        let (first, rest) = rt.split(locals[LISTS]).unwrap_or((locals[SO_FAR], Value::NIL));
        locals[LISTS] = rest;
        fold(rt, locals, first)
    }),
];

const PROCEDURE: usize = 0;
const SO_FAR: usize = 1;
const ELEMENT: usize = 2;
const LISTS: usize = 3;

#[derive(PartialEq)]
enum Direction {
    Forward,
    Backward,
}

/// Replaces the arguments, whose lists start at `first_list`, by the locals.
fn set_up(
    rt: &mut Runtime,
    locals: &mut Locals<'_>,
    initial: Value,
    first_list: usize,
    direction: Direction,
) -> Result<()> {
    rt.procedure(locals[PROCEDURE])?;
    let mut shortest = usize::MAX;
    for &list in &locals[first_list..] {
        shortest = shortest.min(rt.length(list, Elements)?);
    }
    for _ in first_list..LISTS {
        locals.stack.insert(locals.base + 2, Value::NIL);
    }
    locals[SO_FAR] = initial;
    for list in &mut locals[LISTS..] {
        rt.reserve(shortest, size_of::<Pair>())?;
        let (mut rest, mut reversed) = (*list, Value::NIL);
        for _ in 0..shortest {
            let Value::Pair(pair) = rest else { break };
            reversed = rt.heap.cons(rt.forced_car(pair, Elements)?, reversed);
            rest = rt.forced_cdr(pair, Elements)?;
        }
        *list = if direction == Direction::Forward { turn_round(rt, reversed) } else { reversed };
    }
    Ok(())
}

/// Calls the procedure on the next element of each list, between `before` and `after`.
#[inline(always)]
fn call_on_next(
    rt: &Runtime,
    locals: &mut Locals<'_>,
    before: Option<Value>,
    after: Option<Value>,
    then: Stage,
) -> Option<Result<Request>> {
    rt.split(locals[LISTS])?;
    let (end, base) = (locals.len(), locals.stack.len());
    locals.push(locals[PROCEDURE]);
    locals.stack.extend(before);
    for index in LISTS..end {
        (locals[ELEMENT], locals[index]) = rt.split(locals[index])?;
        locals.push(locals[ELEMENT]);
    }
    locals.stack.extend(after);
    Some(locals.perform(Action::Apply(base), then))
}

fn map(rt: &mut Runtime, locals: &mut Locals<'_>) -> Result<Request> {
    let gather: Stage = |rt, locals, result| {
        locals[SO_FAR] = rt.heap.cons(result, locals[SO_FAR]);
        map(rt, locals)
    };
    call_on_next(rt, locals, None, None, gather).unwrap_or_else(|| finish_gathered(rt, locals))
}

fn for_each(rt: &mut Runtime, locals: &mut Locals<'_>, _: Value) -> Result<Request> {
    call_on_next(rt, locals, None, None, for_each)
        .unwrap_or_else(|| locals.finish(Value::Unspecified))
}

fn filter(rt: &mut Runtime, locals: &mut Locals<'_>, verdict: Value) -> Result<Request> {
    if verdict.is_true() {
        locals[SO_FAR] = rt.heap.cons(locals[ELEMENT], locals[SO_FAR]);
    }
    call_on_next(rt, locals, None, None, filter).unwrap_or_else(|| finish_gathered(rt, locals))
}

fn fold_left(rt: &mut Runtime, locals: &mut Locals<'_>, so_far: Value) -> Result<Request> {
    call_on_next(rt, locals, Some(so_far), None, fold_left).unwrap_or_else(|| locals.finish(so_far))
}

fn fold(rt: &mut Runtime, locals: &mut Locals<'_>, so_far: Value) -> Result<Request> {
    call_on_next(rt, locals, None, Some(so_far), fold).unwrap_or_else(|| locals.finish(so_far))
}

/// Returns what was gathered, turned round. That is done in place unless a continuation may hold its pairs.
fn finish_gathered(rt: &mut Runtime, locals: &mut Locals<'_>) -> Result<Request> {
    let mut gathered = locals[SO_FAR];
    if rt.captures > 0 {
        gathered = rt.make_list(&Items::from_iter(rt.items(gathered)), Value::NIL)?;
    }
    locals.finish(turn_round(rt, gathered))
}

#[inline]
fn turn_round(rt: &mut Runtime, mut rest: Value) -> Value {
    let mut list = Value::NIL;
    while let Value::Pair(pair) = rest {
        (rest, list) = (std::mem::replace(&mut rt.heap[pair].cdr, list), rest);
    }
    list
}
