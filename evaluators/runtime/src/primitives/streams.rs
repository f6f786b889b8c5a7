//! Streams (SICP 3.5). A primitive that walks a stream moves its own argument along, so the part
//! behind it can be collected.

use super::promises::{cons_stream, force, force_then, origin};
use super::{ANY, Primitive, control, plain, pure};
use crate::lazy_pairs::Extent::{Elements, Field};
use crate::request::{Locals, Stage};
use crate::{Action, Id, Pair, Promise, Request, Result, Runtime, Value};

pub static PRIMITIVES: &[Primitive] = &[
    pure("stream-null?", 1, 1, |_, args| Ok(args[0].is_nil().into())),
    pure("stream-pair?", 1, 1, |rt, args| match args[0] {
        Value::Pair(pair) => Ok(matches!(rt.forced_cdr(pair, Field)?, Value::Promise(_)).into()),
        _ => Ok(Value::False),
    }),
    pure("stream-car", 1, 1, |rt, args| Ok(stream_pair(rt, args[0])?.0)),
    control("stream-cdr", 1, 1, |rt, locals| {
        locals[0] = Value::Promise(stream_pair(rt, locals[0])?.1);
        force(rt, locals)
    }),
    control("stream-ref", 2, 2, |rt, locals| stream_ref(rt, locals, locals[0])),
    control("stream-head", 2, 2, |rt, locals| {
        rt.count(locals[1])?;
        locals.push(Value::NIL);
        stream_head(rt, locals, locals[0])
    }),
    control("stream-for-each", 2, 2, |rt, locals| {
        rt.procedure(locals[0])?;
        for_each(rt, locals, locals[1])
    }),
    control("stream-filter", 2, 2, |rt, locals| {
        rt.procedure(locals[0])?;
        filter(rt, locals, locals[1])
    }),
    control("stream-map", 2, ANY, map),
    control("stream-append", 0, ANY, append),
    plain("list->stream", 1, 1, |rt, args| {
        let items = rt.list_items(args[0], Elements)?;
        rt.reserve(items.len(), size_of::<Pair>() + size_of::<Promise>())?;
        Ok(items.into_iter().rev().fold(Value::NIL, |rest, item| cons_forced(rt, item, rest)))
    }),
    control("stream->list", 1, 2, |rt, locals| {
        let most = locals.get(1).map_or(Ok(usize::MAX), |&most| rt.count(most))?;
        locals.stack.truncate(locals.base + 2);
        locals.stack.extend([most.min(isize::MAX as usize).into(), Value::NIL]);
        to_list(rt, locals, locals[0])
    }),
];

/// The primitives that the tails of new streams call. They take promises in place of streams.
static FILTER_REST: Primitive =
    control("stream-filter", 2, 2, |rt, locals| force_local(rt, locals, 1, filter));
static MAP_REST: Primitive = control("stream-map", 2, ANY, |rt, locals| {
    locals.push(Value::Integer(1));
    map_rest(rt, locals)
});
static APPEND_REST: Primitive = control("stream-append", 1, ANY, |rt, locals| {
    force_local(rt, locals, 0, |rt, locals, stream| {
        locals[0] = stream;
        append(rt, locals)
    })
});

fn stream_pair(rt: &Runtime, stream: Value) -> Result<(Value, Id<Promise>)> {
    if let Value::Pair(pair) = stream
        && let Value::Promise(tail) = rt.forced_cdr(pair, Field)?
    {
        return Ok((rt.forced_car(pair, Field)?, tail));
    }
    Err(rt.wrong_type("a stream pair", stream))
}

fn force_local(
    rt: &Runtime,
    locals: &mut Locals<'_>,
    index: usize,
    then: Stage,
) -> Result<Request> {
    match locals[index] {
        Value::Promise(promise) => force_then(rt, locals, promise, then),
        stream => locals.perform(Action::Return(stream), then),
    }
}

/// Returns a stream whose tail is `rest` applied to the locals.
fn finish_stream(
    rt: &mut Runtime,
    locals: &mut Locals<'_>,
    head: Value,
    rest: &'static Primitive,
) -> Result<Request> {
    // Every tail comes from the call that made the first. A later one is made just above the promise
    // that is being forced.
    let site = match locals.stack[..=locals.base] {
        [.., Value::Promise(forced), Value::Primitive(caller)] if caller == rest => {
            origin(rt, forced)
        }
        _ => locals.site,
    };
    let arguments = rt.list(locals);
    let call = rt.heap.cons(Value::Primitive(rest), arguments).at(site);
    locals.finish(cons_stream(rt, head, call))
}

/// Takes one from the count in the second local, and says whether it was zero.
fn count_down(rt: &Runtime, locals: &mut Locals<'_>) -> Result<bool> {
    let left = rt.index_below(locals[1], usize::MAX)?;
    locals[1] = left.saturating_sub(1).into();
    Ok(left == 0)
}

fn too_short(rt: &Runtime, stream: Value) -> crate::Error {
    rt.out_of_range(stream, "has too few elements")
}

fn stream_ref(rt: &mut Runtime, locals: &mut Locals<'_>, stream: Value) -> Result<Request> {
    if stream.is_nil() {
        return Err(too_short(rt, stream));
    }
    let (head, tail) = stream_pair(rt, stream)?;
    locals[0] = Value::NIL;
    if count_down(rt, locals)? {
        locals.finish(head)
    } else {
        force_then(rt, locals, tail, stream_ref)
    }
}

/// Gathers the elements backwards in the third local. The tail after the last one is not forced.
fn stream_head(rt: &mut Runtime, locals: &mut Locals<'_>, stream: Value) -> Result<Request> {
    if locals[1] != Value::Integer(0) {
        if stream.is_nil() {
            return Err(too_short(rt, stream));
        }
        let (head, tail) = stream_pair(rt, stream)?;
        count_down(rt, locals)?;
        locals[2] = rt.heap.cons(head, locals[2]);
        if locals[1] != Value::Integer(0) {
            return force_then(rt, locals, tail, stream_head);
        }
    }
    let mut result = Value::NIL;
    while let Some((head, earlier)) = rt.split(locals[2]) {
        (result, locals[2]) = (cons_forced(rt, head, result), earlier);
    }
    locals.finish(result)
}

/// A stream whose tail has been forced already.
fn cons_forced(rt: &mut Runtime, head: Value, rest: Value) -> Value {
    let tail = rt.heap.make_promise(Value::NIL);
    rt.heap[tail] = Promise::Kept(rest);
    rt.heap.cons(head, Value::Promise(tail))
}

/// Like `stream_head`, but a stream may be shorter than the count.
fn to_list(rt: &mut Runtime, locals: &mut Locals<'_>, stream: Value) -> Result<Request> {
    if !stream.is_nil() && !count_down(rt, locals)? {
        let (head, tail) = stream_pair(rt, stream)?;
        (locals[0], locals[2]) = (Value::NIL, rt.heap.cons(head, locals[2]));
        if locals[1] != Value::Integer(0) {
            return force_then(rt, locals, tail, to_list);
        }
    }
    let mut items: Vec<Value> = rt.items(locals[2]).collect();
    items.reverse();
    locals.finish(rt.make_list(&items, Value::NIL)?)
}

fn for_each(rt: &mut Runtime, locals: &mut Locals<'_>, stream: Value) -> Result<Request> {
    if stream.is_nil() {
        return locals.finish(Value::Unspecified);
    }
    let (head, tail) = stream_pair(rt, stream)?;
    locals[1] = Value::Promise(tail);
    locals.call(locals[0], &[head], |rt, locals, _| force_local(rt, locals, 1, for_each))
}

fn filter(rt: &mut Runtime, locals: &mut Locals<'_>, stream: Value) -> Result<Request> {
    if stream.is_nil() {
        return locals.finish(stream);
    }
    let (head, tail) = stream_pair(rt, stream)?;
    locals[1] = Value::Promise(tail);
    locals.push(head);
    locals.call(locals[0], &[head], |rt, locals, verdict| match locals.stack.pop() {
        Some(head) if verdict.is_true() => finish_stream(rt, locals, head, &FILTER_REST),
        _ => force_local(rt, locals, 1, filter),
    })
}

fn map(rt: &mut Runtime, locals: &mut Locals<'_>) -> Result<Request> {
    let procedure = rt.procedure(locals[0])?;
    if locals[1..].contains(&Value::NIL) {
        return locals.finish(Value::NIL);
    }
    let parts =
        locals[1..].iter().map(|&stream| stream_pair(rt, stream)).collect::<Result<Vec<_>>>()?;
    for (local, (_, tail)) in locals[1..].iter_mut().zip(&parts) {
        *local = Value::Promise(*tail);
    }
    let heads: Vec<Value> = parts.into_iter().map(|(head, _)| head).collect();
    locals.call(procedure, &heads, |rt, locals, head| finish_stream(rt, locals, head, &MAP_REST))
}

/// Forces each promise in turn. The last local says which is next.
fn map_rest(rt: &mut Runtime, locals: &mut Locals<'_>) -> Result<Request> {
    let last = locals.len() - 1;
    match rt.index_below(locals[last], last + 1)? {
        next if next < last => force_local(rt, locals, next, |rt, locals, stream| {
            let last = locals.len() - 1;
            let done = rt.index_below(locals[last], last)?;
            (locals[done], locals[last]) = (stream, (done + 1).into());
            map_rest(rt, locals)
        }),
        _ => {
            locals.stack.pop();
            locals.perform(Action::Return(Value::NIL), |rt, locals, _| map(rt, locals))
        }
    }
}

fn append(rt: &mut Runtime, locals: &mut Locals<'_>) -> Result<Request> {
    while locals.len() > 1 && locals[0].is_nil() {
        locals.stack.remove(locals.base + 1);
    }
    if locals.len() < 2 {
        return locals.finish(locals.first().copied().unwrap_or(Value::NIL));
    }
    let (head, tail) = stream_pair(rt, locals[0])?;
    locals[0] = Value::Promise(tail);
    finish_stream(rt, locals, head, &APPEND_REST)
}
