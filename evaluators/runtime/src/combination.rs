//! A combination in the middle of being evaluated, for evaluators that work on source.

use crate::{Env, Result, Runtime, Site, Value, syntax};

/// Its operator and operands are on top of the evaluator's stack, where their values replace them
/// in the order that the `operands` trait gives.
#[derive(Clone, Copy)]
pub struct Combination {
    base: u32,
    done: u32,
    order: OperandOrder,
    pub env: Env,
    pub site: Site,
}

#[derive(Clone, Copy)]
pub(crate) enum OperandOrder {
    LeftToRight,
    RightToLeft,
    OperatorThenRightToLeft,
}

impl Runtime {
    /// A fast path: a constant, or a variable whose actual value is known, needs no continuation.
    #[inline(always)]
    pub fn value_at_hand(&self, expression: Value, env: Env) -> Option<Value> {
        match expression {
            _ if self.is_observed() => None,
            Value::Symbol(name) => match self.peek(name, env) {
                Value::Thunk(thunk) => self.heap[thunk].value(),
                value => value.ready(),
            },
            Value::Pair(_) | Value::Nil(_) => None,
            constant => Some(constant),
        }
    }
}

impl Combination {
    #[inline(always)]
    pub fn push(
        rt: &mut Runtime,
        expression: Value,
        env: Env,
        stack: &mut Vec<Value>,
    ) -> Result<Combination> {
        let (base, site) = (stack.len() as u32, expression.site());
        syntax::push_parts(rt, expression, stack)?;
        Ok(Combination { base, done: 0, order: rt.operand_order(expression), env, site })
    }

    /// Where the operator is in the stack.
    #[inline(always)]
    pub fn base(&self) -> usize {
        self.base as usize
    }

    /// The part whose turn it is: its position, from 0 for the operator, and its expression.
    #[inline(always)]
    pub fn next_part(&self, stack: &[Value]) -> Option<(usize, Value)> {
        (self.base() + (self.done as usize) < stack.len()).then(|| {
            let position = self.position(stack);
            (position, stack[self.base() + position])
        })
    }

    /// Gives that part its value.
    #[inline(always)]
    pub fn fill(&mut self, stack: &mut [Value], value: Value) {
        stack[self.base() + self.position(stack)] = value;
        self.done += 1;
    }

    #[inline(always)]
    fn position(&self, stack: &[Value]) -> usize {
        let (done, count) = (self.done as usize, stack.len() - self.base());
        match self.order {
            OperandOrder::LeftToRight => done,
            OperandOrder::RightToLeft => count - 1 - done,
            OperandOrder::OperatorThenRightToLeft if done == 0 => 0,
            OperandOrder::OperatorThenRightToLeft => count - done,
        }
    }
}
