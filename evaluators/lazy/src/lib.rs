//! The normal-order evaluator of SICP 4.2.2. The operands of a compound procedure become thunks,
//! which are forced only where an actual value is needed.
//!
//! Where the book calls `eval` or `actual-value` and then goes on, a rule here calls `eval_then` or
//! `actual_value_then` with what is to be done next. So a tail call takes no space, and a long chain
//! of thunks never touches the Rust stack. `machine.rs` has the loop that makes this work.
//!
//! This crate is a part of evaldiff, whose stable interface is the `evaldiff` crate alone.

mod combination;
mod machine;
mod special_forms;
mod thunks;

use evaldiff_runtime::syntax::{self, Form};
use evaldiff_runtime::{Env, Memo, Order, Result, Site, Symbol, Value};

use combination::Combination;
pub use machine::Lazy;
use machine::{Step, Then};

impl Lazy {
    #[inline(always)]
    fn eval(&mut self, expression: Value, env: Env) -> Result<Step> {
        match expression {
            Value::Symbol(name) => self.eval_variable(name, env),
            Value::Pair(_) | Value::Nil(_) => match self.forms.find(&self.rt, expression, env) {
                Some(Form::Special(rule)) => rule(self, expression, env),
                Some(Form::Derived(expand)) => {
                    Ok(Step::Eval(expand(&mut self.rt, expression, env)?, env))
                }
                None => {
                    let combination =
                        Combination::push(&mut self.rt, expression, env, &mut self.stack)?;
                    self.list_of_arguments(combination)
                }
            },
            self_evaluating => Ok(Step::Return(self_evaluating)),
        }
    }

    /// The procedure is at `base` in the stack, and its arguments or their thunks are above it.
    #[inline(always)]
    fn apply(&mut self, base: usize, site: Site) -> Result<Step> {
        let arguments = base + 1..;
        match self.stack[base] {
            Value::Primitive(primitive) => {
                if let Some(value) = self.rt.apply_at_once(primitive, &mut self.stack[arguments])? {
                    self.stack.truncate(base);
                    return Ok(Step::Return(value));
                }
                let request = self.rt.apply_primitive_procedure(&mut self.stack, base, site)?;
                self.serve(request, site)
            }
            Value::Procedure(procedure) => {
                self.count_step(Value::NIL)?;
                let procedure = self.rt.heap[procedure];
                let frame = self.rt.claim_call_frame(self.depth());
                let env = self.rt.empty_frame(frame, procedure.env);
                self.rt.extend_environment(procedure.parameters, &self.stack[arguments], env)?;
                self.stack.truncate(base);
                self.eval_sequence(procedure.body, env)
            }
            Value::Continuation(_) => {
                let request = self.rt.apply_primitive_procedure(&mut self.stack, base, site)?;
                self.serve(request, site)
            }
            other => Err(self.rt.not_a_procedure(other)),
        }
    }

    #[inline(always)]
    fn eval_variable(&mut self, name: Symbol, env: Env) -> Result<Step> {
        match self.rt.lookup_variable_value(name, env)? {
            Value::Deferred(definition) => {
                let request = self.rt.compute_definition(name, definition, &mut self.stack)?;
                self.serve(request, name.site())
            }
            value => Ok(Step::Return(value)),
        }
    }

    /// Forces the operator, then delays or forces each operand as the operator requires. This is
    /// the book's `list-of-delayed-args` and `list-of-arg-values` in one.
    #[inline(always)]
    fn list_of_arguments(&mut self, mut combination: Combination) -> Result<Step> {
        let env = combination.env;
        while let Some((position, part)) = combination.next_part(&self.stack) {
            let operator = self.stack[combination.base()];
            let argument = if let Some(memo) = self.laziness(operator, position)
                && self.rt.by_trait_or_experiment().delays(part)
            {
                self.delay_it(part, env, memo)
            } else if let Some(value) = self.value_at_hand(part, env) {
                value
            } else {
                return Ok(self.actual_value_for(combination, part));
            };
            combination.fill(&mut self.stack, argument);
        }
        Ok(Step::Apply(combination.base(), combination.site))
    }

    /// Whether the part at this position is delayed, and if so whether its thunk may keep its value.
    /// Primitives are strict, and so is a rest parameter, because its list is made of strict pairs.
    #[inline(always)]
    fn laziness(&self, operator: Value, position: usize) -> Option<Memo> {
        let (rt, operand) = (&self.rt, position.checked_sub(1)?);
        match (operator, rt.traits.order) {
            (Value::Primitive(primitive), _) => {
                (primitive.is_cons() && rt.pair_is_lazy()).then_some(Memo::On)
            }
            (Value::Continuation(_), _) => None,
            // Exercise 4.31: each parameter says for itself.
            (Value::Procedure(procedure), Order::Declared) => {
                syntax::declaration(rt, rt.items(rt.heap[procedure].parameters).nth(operand)?)
            }
            (Value::Procedure(procedure), _) => {
                let (required, has_rest) = rt.arity(rt.heap[procedure].parameters);
                (operand < required || !has_rest).then_some(Memo::On)
            }
            (_, order) => (order == Order::Normal).then_some(Memo::On),
        }
    }

    /// The last expression leaves nothing to be done after it, which is what makes it a tail call.
    /// Whether the others are forced is the question of exercise 4.30.
    #[inline(always)]
    fn eval_sequence(&mut self, expressions: Value, env: Env) -> Result<Step> {
        let go_on: Then = |lazy, _, [rest, _], env| lazy.eval_sequence(rest, env);
        match self.rt.split(expressions) {
            None => Ok(Step::Return(self.rt.no_branch())),
            Some((last, Value::Nil(_))) => Ok(Step::Eval(last, env)),
            Some((first, rest)) if self.rt.by_trait_or_experiment().forces_in_sequence(first) => {
                self.actual_value_then(first, env, [rest, Value::NIL], go_on)
            }
            Some((first, rest)) => self.eval_then(first, env, [rest, Value::NIL], go_on),
        }
    }
}
