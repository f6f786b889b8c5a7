//! What an observer of a run is told. Traces, counts and explanations are all built from these.

use std::cell::RefCell;
use std::rc::Rc;

use crate::{Env, HoldsValues, Id, Marker, Runtime, Site, Symbol, Thunk, Value};

/// A `depth` is the number of continuations that are waiting, or the nesting of analysis.
#[derive(Clone, Copy, Debug)]
pub enum Event<'run> {
    /// The evaluator dispatches on the syntax of an expression in order to evaluate it.
    Eval {
        expression: Value,
        env: Env,
        depth: usize,
    },
    /// The evaluator dispatches on the syntax of an expression in order to analyze it.
    Analyze {
        expression: Value,
        depth: usize,
    },
    /// The analyzed form of an expression runs.
    Execute {
        expression: Value,
        env: Env,
        depth: usize,
    },
    /// `call` is the procedure, then its arguments.
    Apply {
        call: &'run [Value],
        site: Site,
        depth: usize,
    },
    Return {
        value: Value,
        depth: usize,
    },
    /// A continuation has been called. Whatever began with so many continuations waiting, or more, is given up.
    Jump {
        depth: usize,
    },
    /// A call has made a frame.
    Frame(Env),
    /// `env` is the frame that has the binding, and `value` is whatever it holds.
    Lookup {
        name: Symbol,
        value: Value,
        env: Env,
    },
    Define {
        name: Symbol,
        value: Value,
        env: Env,
    },
    Assign {
        name: Symbol,
        value: Value,
        previous: Value,
        env: Env,
    },
    /// A pair, vector or string has been changed.
    Mutate(Value),
    Output(&'run str),
    Delay(Id<Thunk>),
    /// A thunk's expression is about to be evaluated.
    Force {
        thunk: Id<Thunk>,
        depth: usize,
    },
    /// A thunk's memoized value is used.
    Reuse(Id<Thunk>),
}

pub trait Observer {
    fn observe(&mut self, event: Event<'_>, rt: &Runtime);

    /// What it will look at again, and the collector must therefore keep.
    fn mark_values(&self, _: &mut Marker) {}
}

impl HoldsValues for Rc<RefCell<dyn Observer>> {
    fn mark_values(&self, marker: &mut Marker) {
        self.borrow().mark_values(marker);
    }
}

impl Runtime {
    /// While this holds, evaluators leave out the fast paths that would skip events.
    #[inline(always)]
    pub fn is_observed(&self) -> bool {
        self.observer.is_some()
    }

    #[inline(always)]
    pub fn note<'run>(&self, event: impl FnOnce() -> Event<'run>) {
        if self.is_observed() {
            self.tell(event());
        }
    }

    #[cold]
    #[inline(never)]
    fn tell(&self, event: Event<'_>) {
        if let Some(observer) = &self.observer {
            observer.borrow_mut().observe(event, self);
        }
    }
}
