//! Calling primitives.
//!
//! A primitive such as `map` cannot call a procedure itself: only an evaluator knows how, and
//! calling back would use the Rust stack. So it returns a [`Request`], keeps its state on the
//! evaluator's stack, and is resumed with the answer.

use std::ops::{Deref, DerefMut};

use crate::primitives::{Body, Primitive, throw};
use crate::{Error, ErrorKind, Pairs, Result, Runtime, Site, Stop, Value};

/// What a primitive wants the evaluator to do.
pub struct Request {
    pub action: Action,
    /// Who gets the result. With `None` it is the primitive's own result, so the action is a tail call.
    pub then: Option<Resume>,
}

#[derive(Clone, Copy)]
pub enum Action {
    Return(Value),
    /// Apply the procedure at this index of the stack to the values above it.
    Apply(usize),
    /// Evaluate this in the global environment.
    Eval(Value),
    /// Use [`Runtime::capture`], and apply what that leaves on the stack.
    Capture,
    /// Use [`Runtime::jump`], and return what that gives.
    Jump,
}

impl Action {
    /// The value that only the action holds.
    pub fn held(self) -> Value {
        match self {
            Action::Return(value) | Action::Eval(value) => value,
            Action::Apply(_) | Action::Capture | Action::Jump => Value::NIL,
        }
    }
}

/// The part of a primitive that runs when a result comes back.
pub(crate) type Stage = fn(&mut Runtime, &mut Locals<'_>, Value) -> Result<Request>;

/// A suspended primitive. Its state is all on the stack, so the collector need not look here.
#[derive(Clone, Copy)]
pub struct Resume {
    pub(crate) stage: Stage,
    pub(crate) base: u32,
    pub site: Site,
    pub wants: Wants,
}

/// A whole word, so that a [`Resume`] has no gaps and is copied quickly.
#[derive(Clone, Copy, PartialEq)]
#[repr(u64)]
pub enum Wants {
    /// A thunk must be forced before it is handed over.
    ActualValue,
    AnyValue,
    /// To run its stage again, now that the lazy pair that it met has been forced.
    Retry,
}

/// A primitive's arguments, then whatever it pushes. They sit on top of the evaluator's stack,
/// above the primitive itself at `base`.
pub(crate) struct Locals<'stack> {
    pub stack: &'stack mut Vec<Value>,
    pub base: usize,
    pub site: Site,
}

impl Deref for Locals<'_> {
    type Target = [Value];

    fn deref(&self) -> &[Value] {
        &self.stack[self.base + 1..]
    }
}

impl DerefMut for Locals<'_> {
    fn deref_mut(&mut self) -> &mut [Value] {
        &mut self.stack[self.base + 1..]
    }
}

impl Locals<'_> {
    #[inline]
    pub fn push(&mut self, value: Value) {
        self.stack.push(value);
    }

    #[inline]
    pub fn finish(&mut self, value: Value) -> Result<Request> {
        self.finish_with(Action::Return(value))
    }

    #[inline]
    pub fn finish_with(&mut self, action: Action) -> Result<Request> {
        self.stack.truncate(self.base);
        Ok(Request { action, then: None })
    }

    #[inline]
    pub fn tail_call(&mut self, procedure: Value, arguments: &[Value]) -> Result<Request> {
        self.stack.truncate(self.base);
        Ok(Request { action: self.prepare_call(procedure, arguments), then: None })
    }

    #[inline]
    pub fn call(&mut self, procedure: Value, arguments: &[Value], then: Stage) -> Result<Request> {
        let action = self.prepare_call(procedure, arguments);
        self.perform(action, then)
    }

    #[inline]
    pub fn perform(&self, action: Action, then: Stage) -> Result<Request> {
        Ok(Request { action, then: Some(self.resume_at(then)) })
    }

    #[inline]
    pub fn prepare_call(&mut self, procedure: Value, arguments: &[Value]) -> Action {
        let base = self.stack.len();
        self.stack.push(procedure);
        self.stack.extend_from_slice(arguments);
        Action::Apply(base)
    }

    #[inline]
    pub fn resume_at(&self, stage: Stage) -> Resume {
        Resume { stage, base: self.base as u32, site: self.site, wants: Wants::ActualValue }
    }
}

impl Runtime {
    /// A fast path: the value of a primitive that is sure to need nothing from the evaluator.
    #[inline(always)]
    pub fn apply_at_once(
        &mut self,
        primitive: &Primitive,
        arguments: &mut [Value],
    ) -> Result<Option<Value>> {
        match self.shortcut(primitive, arguments) {
            None if self.traits.pairs == Pairs::Strict => {
                self.call_plain(primitive, arguments).map_err(|error| blame(primitive, error))
            }
            value => Ok(value),
        }
    }

    #[inline(always)]
    pub(crate) fn call_plain(
        &mut self,
        primitive: &Primitive,
        arguments: &mut [Value],
    ) -> Result<Option<Value>> {
        let Body::Plain(body) = primitive.body else { return Ok(None) };
        primitive.check_arity(arguments.len())?;
        body(self, arguments).map(Some)
    }

    /// Applies the primitive or the continuation at `stack[base]` to the values above it.
    #[inline]
    pub fn apply_primitive_procedure(
        &mut self,
        stack: &mut Vec<Value>,
        base: usize,
        site: Site,
    ) -> Result<Request> {
        let mut locals = Locals { stack, base, site };
        self.run_stage(start, &mut locals, Value::NIL, Value::NIL)
    }

    /// Gives a suspended primitive the result that it asked for.
    #[inline(always)]
    pub fn resume(
        &mut self,
        resume: Resume,
        stack: &mut Vec<Value>,
        result: Value,
    ) -> Result<Request> {
        self.charge(1)?;
        let (result, undo_log) = if resume.wants == Wants::Retry {
            (stack.pop().unwrap_or_default(), result)
        } else {
            (result, Value::NIL)
        };
        let mut locals = Locals { stack, base: resume.base as usize, site: resume.site };
        self.run_stage(resume.stage, &mut locals, result, undo_log)
    }

    #[inline(always)]
    fn run_stage(
        &mut self,
        stage: Stage,
        locals: &mut Locals<'_>,
        input: Value,
        undo_log: Value,
    ) -> Result<Request> {
        let result = stage(self, locals, input);
        if result.is_ok() && undo_log.is_nil() {
            return result;
        }
        self.finish_stage(result, stage, locals, input, undo_log)
    }

    /// What follows a stage that failed, or for which lazy pairs were forced.
    #[cold]
    fn finish_stage(
        &mut self,
        result: Result<Request>,
        stage: Stage,
        locals: &mut Locals<'_>,
        input: Value,
        undo_log: Value,
    ) -> Result<Request> {
        let error = match result {
            Ok(request) => {
                self.restore_thunks(undo_log);
                return Ok(request);
            }
            Err(error) => error,
        };
        if let Stop::Demand(demand) = *error.0 {
            return Ok(demand.force_then_retry(stage, locals, input, undo_log));
        }
        self.restore_thunks(undo_log);
        Err(match locals.stack.get(locals.base) {
            Some(Value::Primitive(primitive)) => blame(primitive, error).at(locals.site),
            _ => error.at(locals.site),
        })
    }
}

#[inline(always)]
fn start(rt: &mut Runtime, locals: &mut Locals<'_>, _: Value) -> Result<Request> {
    let primitive = match locals.stack[locals.base] {
        Value::Primitive(primitive) => primitive,
        Value::Continuation(_) => return throw(rt, locals),
        other => return Err(rt.not_a_procedure(other)),
    };
    primitive.check_arity(locals.len())?;
    match primitive.body {
        Body::Plain(body) => {
            let value = body(rt, locals)?;
            locals.finish(value)
        }
        Body::Control(body) => {
            rt.charge(1)?;
            body(rt, locals)
        }
    }
}

/// Puts the primitive's name in front of a complaint about its arguments.
#[cold]
fn blame(primitive: &Primitive, mut error: Error) -> Error {
    use ErrorKind::{DivisionByZero, Range, Type};
    if let Stop::Raised { kind: Type | Range | DivisionByZero, message, .. } = &mut *error.0 {
        message.insert_str(0, &format!("{}: ", primitive.name));
    }
    error
}
