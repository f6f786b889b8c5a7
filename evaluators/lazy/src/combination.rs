//! A combination in the middle of being evaluated.

use evaldiff_runtime::{Env, OperandOrder, Result, Runtime, Site, Value, syntax};

/// Its operator and operands are on top of the evaluator's stack, where their values replace them
/// in the order that the `operands` trait gives.
#[derive(Clone, Copy)]
pub struct Combination {
    base: u32,
    done: u32,
    /// Whether the operands go from the right. The operator is first in either case.
    is_reversed: bool,
    pub env: Env,
    pub site: Site,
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
        let order = rt.by_trait_or_experiment().operand_order(expression);
        let is_reversed = !matches!(order, OperandOrder::LeftToRight);
        Ok(Combination { base, done: 0, is_reversed, env, site })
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
        if self.is_reversed && done > 0 { count - done } else { done }
    }
}
