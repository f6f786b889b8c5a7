//! `call-with-current-continuation`, `dynamic-wind` and multiple values.

use super::{ANY, Primitive, control, plain};
use crate::request::Locals;
use crate::{Action, Request, Result, Runtime, Value};

pub static CALL_WITH_VALUES: Primitive = control("call-with-values", 2, 2, call_with_values);

pub static PRIMITIVES: &[Primitive] = &[
    control("call-with-current-continuation", 1, 1, call_with_continuation),
    control("call/cc", 1, 1, call_with_continuation).treated_in("R7RS 6.10"),
    control("dynamic-wind", 3, 3, dynamic_wind),
    plain("values", 0, ANY, |rt, args| Ok(as_one(rt, args))),
    control("call-with-values", 2, 2, call_with_values),
];

fn as_one(rt: &mut Runtime, values: &[Value]) -> Value {
    if let [only] = values { *only } else { Value::Values(rt.heap.copy_items(values)) }
}

fn call_with_values(rt: &mut Runtime, locals: &mut Locals<'_>) -> Result<Request> {
    rt.procedure(locals[1])?;
    locals.call(locals[0], &[], |rt, locals, result| match result {
        Value::Values(all) => locals.tail_call(locals[1], &rt.heap[all]),
        only => locals.tail_call(locals[1], &[only]),
    })
}

fn call_with_continuation(rt: &mut Runtime, locals: &mut Locals<'_>) -> Result<Request> {
    let procedure = rt.procedure(locals[0])?;
    let request = locals.finish_with(Action::Capture);
    locals.push(procedure);
    request
}

const BEFORE: usize = 0;
const THUNK: usize = 1;
const AFTER: usize = 2;

/// The runtime's `winds` is a list of `(count before . after)`, innermost first, each with the length of the list from it on.
fn dynamic_wind(rt: &mut Runtime, locals: &mut Locals<'_>) -> Result<Request> {
    locals.iter().try_for_each(|&it| rt.procedure(it).map(drop))?;
    locals.call(locals[BEFORE], &[], |rt, locals, _| {
        let wind = rt.list_onto(&[(count(rt, rt.winds) + 1).into(), locals[BEFORE]], locals[AFTER]);
        rt.winds = rt.heap.cons(wind, rt.winds);
        locals.call(locals[THUNK], &[], |rt, locals, result| {
            (locals[THUNK], rt.winds) = (result, outer(rt, rt.winds));
            locals.call(locals[AFTER], &[], |_, locals, _| locals.finish(locals[THUNK]))
        })
    })
}

/// A call of the continuation that is at the base of the locals.
#[inline]
pub fn throw(rt: &mut Runtime, locals: &mut Locals<'_>) -> Result<Request> {
    let value = as_one(rt, locals);
    locals.stack.truncate(locals.base + 1);
    locals.push(value);
    travel(rt, locals, Value::NIL)
}

/// Leaves one `dynamic-wind` that the continuation is not inside, or else enters one that it is, or else jumps.
#[inline]
fn travel(rt: &mut Runtime, locals: &mut Locals<'_>, _: Value) -> Result<Request> {
    let target = rt.captured(locals.stack[locals.base]).map_or(Value::NIL, |it| it.winds);
    if rt.is_eqv(rt.winds, target) {
        return rt.charge(1).map(|()| Request { action: Action::Jump, then: None });
    }
    let (mut shared, mut next, here) = (target, target, count(rt, rt.winds));
    rt.charge(1 + count(rt, target).saturating_sub(here))?;
    while count(rt, shared) > here {
        (next, shared) = (shared, outer(rt, shared));
    }
    if rt.winds == shared {
        locals.push(next);
        locals.call(thunks(rt, next).0, &[], |rt, locals, _| {
            rt.winds = locals.stack.pop().unwrap_or_default();
            travel(rt, locals, Value::NIL)
        })
    } else {
        let (_, after) = thunks(rt, rt.winds);
        rt.winds = outer(rt, rt.winds);
        locals.call(after, &[], travel)
    }
}

fn count(rt: &Runtime, winds: Value) -> usize {
    match rt.split(winds).and_then(|(wind, _)| rt.split(wind)) {
        Some((Value::Integer(count), _)) => count as usize,
        _ => 0,
    }
}

fn outer(rt: &Runtime, winds: Value) -> Value {
    rt.split(winds).unwrap_or_default().1
}

fn thunks(rt: &Runtime, winds: Value) -> (Value, Value) {
    let (wind, _) = rt.split(winds).unwrap_or_default();
    rt.split(outer(rt, wind)).unwrap_or_default()
}
