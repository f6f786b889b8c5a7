//! How primitives force what they walk under `pairs=lazy`.
//!
//! A primitive that meets a thunk in a pair gives up with a [`Demand`]. The evaluator forces the
//! thunk, the value is stored in the pair, and the primitive runs again; so it must have no effect
//! before its last demand. When it is done the thunks are put back, which leaves memoizing to them.

use crate::primitives::{Primitive, control};
use crate::request::{Locals, Stage};
use crate::{Action, Id, Pair, Request, Result, Resume, Runtime, Stop, Value, Wants};

/// How much of a list a primitive is going to need. Asking for it all at once saves running again
/// for each pair.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Extent {
    /// Just the car or cdr at hand.
    Field,
    Spine,
    Elements,
}

#[derive(Clone, Copy, Debug)]
pub struct Demand {
    pair: Id<Pair>,
    is_car: bool,
    extent: Extent,
}

impl Runtime {
    #[inline]
    pub(crate) fn forced_car(&self, pair: Id<Pair>, extent: Extent) -> Result<Value> {
        self.without_thunk(self.heap[pair].car, Demand { pair, is_car: true, extent })
    }

    #[inline]
    pub(crate) fn forced_cdr(&self, pair: Id<Pair>, extent: Extent) -> Result<Value> {
        self.without_thunk(self.heap[pair].cdr, Demand { pair, is_car: false, extent })
    }

    #[inline]
    fn without_thunk(&self, field: Value, demand: Demand) -> Result<Value> {
        let Value::Thunk(thunk) = field else { return Ok(field) };
        self.heap[thunk].value().ok_or_else(|| Stop::Demand(demand).into())
    }

    /// Undoes the stores in `log`, a list of `(pair is-car thunk value)`, unless they were overwritten.
    #[inline]
    pub(crate) fn restore_thunks(&mut self, mut log: Value) {
        while let Some((entry, earlier)) = self.split(log) {
            if let [Value::Pair(pair), is_car, thunk, value] =
                self.items(entry).collect::<Vec<_>>()[..]
                && *self.field(pair, is_car.is_true()) == value
            {
                *self.field(pair, is_car.is_true()) = thunk;
            }
            log = earlier;
        }
    }

    fn field(&mut self, pair: Id<Pair>, is_car: bool) -> &mut Value {
        if is_car { &mut self.heap[pair].car } else { &mut self.heap[pair].cdr }
    }
}

static FORCE_PAIRS: Primitive = control("force-pairs", 5, 5, force_next);

const PAIR: usize = 0;
const IS_CAR: usize = 1;
const WANTS_SPINE: usize = 2;
const WANTS_ELEMENTS: usize = 3;
const LOG: usize = 4;

impl Demand {
    pub(crate) fn force_then_retry(
        self,
        stage: Stage,
        locals: &mut Locals<'_>,
        input: Value,
        log: Value,
    ) -> Request {
        locals.push(input);
        let (spine, elements) = (self.extent != Extent::Field, self.extent == Extent::Elements);
        let arguments =
            [Value::Pair(self.pair), self.is_car.into(), spine.into(), elements.into(), log];
        let action = locals.prepare_call(Value::Primitive(&FORCE_PAIRS), &arguments);
        Request { action, then: Some(Resume { wants: Wants::Retry, ..locals.resume_at(stage) }) }
    }
}

/// Asks for the next thunk in the extent to be forced, or returns the log if there is none.
fn force_next(rt: &mut Runtime, locals: &mut Locals<'_>) -> Result<Request> {
    let mut guard = crate::lists::CycleGuard::default();
    while let Value::Pair(pair) = locals[PAIR] {
        let is_car = locals[IS_CAR].is_true();
        let field = *rt.field(pair, is_car);
        if let Value::Thunk(_) = field {
            locals.push(field);
            return locals.perform(Action::Return(field), store);
        }
        if !locals[WANTS_SPINE].is_true() || !is_car && guard.has_seen(field) {
            break;
        }
        (locals[PAIR], locals[IS_CAR]) =
            if is_car { (locals[PAIR], Value::False) } else { (field, locals[WANTS_ELEMENTS]) };
    }
    locals.finish(locals[LOG])
}

fn store(rt: &mut Runtime, locals: &mut Locals<'_>, value: Value) -> Result<Request> {
    let thunk = locals.stack.pop().unwrap_or_default();
    if let Value::Pair(pair) = locals[PAIR]
        && *rt.field(pair, locals[IS_CAR].is_true()) == thunk
    {
        *rt.field(pair, locals[IS_CAR].is_true()) = value;
        if matches!(thunk, Value::Thunk(id) if rt.heap[id].value().is_none()) {
            let entry = rt.list(&[locals[PAIR], locals[IS_CAR], thunk, value]);
            locals[LOG] = rt.heap.cons(entry, locals[LOG]);
        }
    }
    force_next(rt, locals)
}
