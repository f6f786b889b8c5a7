//! Promises, and the deferred definitions that are made of them.

use super::{Primitive, Unary, control, plain, pure};
use crate::request::{Locals, Stage};
use crate::{
    Action, Error, ErrorKind, Id, Promise, Request, Result, Resume, Runtime, Site, Symbol, Value,
    Wants,
};

pub static MAKE_PROMISE: Primitive =
    plain("delay", 1, 1, |rt, args| Ok(Value::Promise(rt.heap.make_promise(args[0]))))
        .unary(Unary::Delay);

pub static CONS_STREAM: Primitive =
    pure("cons-stream", 2, 2, |rt, args| Ok(cons_stream(rt, args[0], args[1])));

pub static DEFER: Primitive =
    plain("defer", 1, 1, |rt, args| Ok(Value::Deferred(rt.heap.make_promise(args[0]))));

static FORCE: Primitive = control("force", 1, 1, force);

pub static PRIMITIVES: &[Primitive] = &[control("force", 1, 1, force).unary(Unary::Force)];

pub(super) fn cons_stream(rt: &mut Runtime, head: Value, waiting: Value) -> Value {
    let tail = Value::Promise(rt.heap.make_promise(waiting));
    rt.heap.cons(head, tail)
}

/// Asks for `promise` to be forced, and its value handed to `then`.
pub(super) fn force_then(
    rt: &Runtime,
    locals: &mut Locals<'_>,
    promise: Id<Promise>,
    then: Stage,
) -> Result<Request> {
    match rt.heap[promise] {
        Promise::Kept(value) => locals.perform(Action::Return(value), then),
        _ => locals.call(Value::Primitive(&FORCE), &[Value::Promise(promise)], then),
    }
}

/// Forces the promise in the first local.
pub(super) fn force(rt: &mut Runtime, locals: &mut Locals<'_>) -> Result<Request> {
    let Value::Promise(promise) = locals[0] else { return locals.finish(locals[0]) };
    let Promise::Waiting(waiting) = rt.heap[promise] else {
        return keep(rt, locals, Value::Unspecified);
    };
    let memoizes = rt.by_trait_or_experiment().memoizes_promise(|rt| origin(rt, promise));
    let then: Stage = if memoizes { keep } else { |_, locals, value| locals.finish(value) };
    match rt.split(waiting) {
        Some((primitive, arguments)) => {
            locals.call(primitive, &rt.items(arguments).collect::<Vec<_>>(), then)
        }
        None => locals.call(waiting, &[], then),
    }
}

/// The `delay`, the `cons-stream` or the call of a primitive that made a promise which still waits.
pub(super) fn origin(rt: &Runtime, promise: Id<Promise>) -> Site {
    match rt.heap[promise] {
        Promise::Waiting(Value::Procedure(procedure)) => rt.heap[procedure].source.site(),
        Promise::Waiting(call) => call.site(),
        Promise::Running | Promise::Kept(_) => Site::NONE,
    }
}

/// Stores the value, unless the promise was forced again meanwhile: the first value to arrive stands.
fn keep(rt: &mut Runtime, locals: &mut Locals<'_>, mut value: Value) -> Result<Request> {
    if let Value::Promise(promise) = locals[0] {
        match rt.heap[promise] {
            Promise::Kept(first) => value = first,
            _ => rt.heap[promise] = Promise::Kept(value),
        }
    }
    locals.finish(value)
}

/// Unlike a promise, a definition takes a new value each time that a continuation returns into it.
fn define(rt: &mut Runtime, locals: &mut Locals<'_>, value: Value) -> Result<Request> {
    if let Value::Promise(promise) = locals[0] {
        rt.heap[promise] = Promise::Kept(value);
    }
    locals.finish(value)
}

impl Runtime {
    /// Asks for the value of a deferred definition, which has been read as `name`.
    pub fn compute_definition(
        &mut self,
        name: Symbol,
        promise: Id<Promise>,
        stack: &mut Vec<Value>,
    ) -> Result<Request> {
        let mut locals = Locals { base: stack.len(), stack, site: name.site() };
        match self.heap[promise] {
            Promise::Kept(value) => locals.finish(value),
            Promise::Running => Err(self.circular_definition(name)),
            Promise::Waiting(procedure) => {
                self.heap[promise] = Promise::Running;
                locals.stack.extend([Value::Primitive(&DEFER), Value::Promise(promise)]);
                // A definition does not force its value.
                let then = Some(Resume { wants: Wants::AnyValue, ..locals.resume_at(define) });
                Ok(Request { action: locals.prepare_call(procedure, &[]), then })
            }
        }
    }

    fn circular_definition(&self, name: Symbol) -> Error {
        if self.is_temporary(name) {
            Error::new(ErrorKind::UnassignedVariable, "this definition needs its own value")
                .at(name.site())
        } else {
            self.unassigned(name)
        }
    }
}
