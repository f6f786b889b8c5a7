//! Making and forcing thunks.

use evaldiff_runtime::{Env, Event, Memo, Result, Thunk, Value};

use crate::machine::{Lazy, Step};

impl Lazy {
    /// Evaluates an expression, and forces what comes of it.
    #[inline(always)]
    pub(crate) fn actual_value(&mut self, expression: Value, env: Env) -> Step {
        self.force_afterwards();
        Step::Eval(expression, env)
    }

    #[inline(always)]
    pub(crate) fn delay_it(&mut self, expression: Value, env: Env, memo: Memo) -> Value {
        let thunk = self.rt.heap.make_thunk(expression, env, memo);
        self.rt.note(|| Event::Delay(thunk));
        Value::Thunk(thunk)
    }

    #[inline(always)]
    pub(crate) fn force_it(&mut self, object: Value) -> Result<Step> {
        let Value::Thunk(thunk) = object else { return Ok(Step::Return(object)) };
        match self.rt.heap[thunk] {
            Thunk::Evaluated(value) => {
                self.rt.note(|| Event::Reuse(thunk));
                Ok(Step::Return(value))
            }
            Thunk::Delayed(expression, env, memo) => {
                self.rt.note(|| Event::Force { thunk, depth: self.depth() });
                self.count_step(object).map_err(|error| error.at(expression.site()))?;
                if memo == Memo::On && self.rt.by_trait_or_experiment().memoizes(expression) {
                    // The value replaces the expression and its environment, which the collector can then take.
                    self.afterwards([object, Value::NIL], Env::GLOBAL, Lazy::memoize);
                }
                Ok(self.actual_value(expression, env))
            }
        }
    }

    /// A continuation can make a thunk finish more than once. The first value stands.
    fn memoize(&mut self, value: Value, [object, _]: [Value; 2], _: Env) -> Result<Step> {
        let Value::Thunk(thunk) = object else { return Ok(Step::Return(value)) };
        let first = self.rt.heap[thunk].value().unwrap_or(value);
        self.rt.heap[thunk] = Thunk::Evaluated(first);
        Ok(Step::Return(first))
    }

    /// A fast path: a constant, or a variable whose actual value is known, needs no continuation.
    #[inline(always)]
    pub(crate) fn value_at_hand(&self, expression: Value, env: Env) -> Option<Value> {
        match expression {
            _ if self.rt.is_observed() => None,
            Value::Symbol(name) => match self.rt.peek(name, env) {
                Value::Thunk(thunk) => self.rt.heap[thunk].value(),
                value => value.ready(),
            },
            Value::Pair(_) | Value::Nil(_) => None,
            constant => Some(constant),
        }
    }
}
