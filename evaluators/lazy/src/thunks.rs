//! Making and forcing thunks.

use evaldiff_runtime::{Env, Event, Id, Result, Thunk, Value};

use crate::continuation::Continuation;
use crate::{Lazy, Step};

impl Lazy {
    #[inline(always)]
    pub(crate) fn delay_it(&mut self, expression: Value, env: Env) -> Value {
        let thunk = self.rt.heap.make_thunk(expression, env);
        self.rt.note(|| Event::Delay(thunk));
        Value::Thunk(thunk)
    }

    /// Evaluates an expression, and forces what comes of it.
    #[inline(always)]
    pub(crate) fn actual_value(&mut self, expression: Value, env: Env) -> Step {
        self.eval_then(expression, env, Continuation::Force)
    }

    #[inline(always)]
    pub(crate) fn actual_value_then(
        &mut self,
        expression: Value,
        env: Env,
        continuation: Continuation,
    ) -> Step {
        self.continuations.push(continuation);
        self.actual_value(expression, env)
    }

    #[inline(always)]
    pub(crate) fn force_it(&mut self, object: Value) -> Result<Step> {
        let Value::Thunk(thunk) = object else { return Ok(Step::Return(object)) };
        match self.rt.heap[thunk] {
            Thunk::Evaluated(value) => {
                self.rt.note(|| Event::Reuse(thunk));
                Ok(Step::Return(value))
            }
            Thunk::Delayed(expression, env) => {
                self.rt.note(|| Event::Force { thunk, depth: self.continuations.len() });
                self.rt
                    .step_holding(object, &self.stack, &self.continuations)
                    .map_err(|error| error.at(expression.site()))?;
                if self.rt.memoizes(expression) {
                    self.continuations.push(Continuation::Memoize(thunk));
                }
                Ok(self.actual_value(expression, env))
            }
        }
    }

    /// Replaces the expression and its environment, which the collector can then take.
    #[inline(always)]
    pub(crate) fn memoize(&mut self, thunk: Id<Thunk>, value: Value) -> Step {
        self.rt.heap[thunk] = Thunk::Evaluated(value);
        Step::Return(value)
    }
}
