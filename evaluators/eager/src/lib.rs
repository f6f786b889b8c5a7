//! The evaluator of SICP 4.1.1: `eval` and `apply`, straight over the expression. It is the plain
//! reference, with no fast path.
//!
//! Where the book's `eval` calls itself and then goes on, a rule here calls `eval_then` with what is
//! to be done next, and the values which that needs. So a tail call takes no space, and deep
//! recursion never touches the Rust stack. `machine.rs` has the loop that makes this work.
//!
//! This crate is a part of evaldiff, whose stable interface is the `evaldiff` crate alone.

mod machine;
mod special_forms;

use evaldiff_runtime::syntax::{self, Form};
use evaldiff_runtime::{Env, OperandOrder, Result, Site, Symbol, Value};

pub use machine::Eager;
use machine::Step;

impl Eager {
    fn eval(&mut self, expression: Value, env: Env) -> Result<Step> {
        match expression {
            Value::Symbol(name) => self.eval_variable(name, env),
            Value::Pair(_) | Value::Nil(_) => match self.forms.find(&self.rt, expression, env) {
                Some(Form::Special(rule)) => rule(self, expression, env),
                Some(Form::Derived(expand)) => {
                    Ok(Step::Eval(expand(&mut self.rt, expression, env)?, env))
                }
                None => self.eval_application(expression, env),
            },
            self_evaluating => Ok(Step::Return(self_evaluating)),
        }
    }

    /// The procedure is at `base` in the stack, and its arguments are above it.
    fn apply(&mut self, base: usize, site: Site) -> Result<Step> {
        match self.stack[base] {
            Value::Primitive(_) | Value::Continuation(_) => {
                let request = self.rt.apply_primitive_procedure(&mut self.stack, base, site)?;
                self.serve(request, site)
            }
            Value::Procedure(procedure) => {
                self.count_step()?;
                let procedure = self.rt.heap[procedure];
                let env = self.rt.make_frame(procedure.env);
                self.rt.extend_environment(procedure.parameters, &self.stack[base + 1..], env)?;
                self.stack.truncate(base);
                Ok(Step::Body(procedure.body, env))
            }
            other => Err(self.rt.not_a_procedure(other)),
        }
    }

    fn eval_variable(&mut self, name: Symbol, env: Env) -> Result<Step> {
        match self.rt.lookup_variable_value(name, env)? {
            Value::Deferred(definition) => {
                let request = self.rt.compute_definition(name, definition, &mut self.stack)?;
                self.serve(request, name.site())
            }
            value => Ok(Step::Return(value)),
        }
    }

    fn eval_application(&mut self, form: Value, env: Env) -> Result<Step> {
        syntax::operands(&self.rt, form)?;
        let Some(start) = self.reversed_from(form) else {
            return self.list_of_values(form, form, env);
        };
        let mut parts: Vec<Value> = self.rt.items(form).collect();
        parts[start..].reverse();
        let parts = self.rt.list(&parts);
        self.list_of_values(parts, form, env)
    }

    /// Pushes the values of the `parts` of a combination that are left, and then applies it.
    fn list_of_values(&mut self, parts: Value, form: Value, env: Env) -> Result<Step> {
        let Some((first, rest)) = self.rt.split(parts) else {
            let base = self.stack.len() - self.rt.items(form).count();
            if let Some(start) = self.reversed_from(form) {
                self.stack[base + start..].reverse();
            }
            return Ok(Step::Apply(base, form.site()));
        };
        self.eval_then(first, env, [rest, form], |eager, value, [rest, form], env| {
            eager.stack.push(value);
            eager.list_of_values(rest, form, env)
        })
    }

    /// The position from which a combination's parts are taken backwards, if any are (exercise 4.1).
    fn reversed_from(&mut self, form: Value) -> Option<usize> {
        match self.rt.by_trait_or_experiment().operand_order(form) {
            OperandOrder::LeftToRight => None,
            OperandOrder::RightToLeft => Some(0),
            OperandOrder::OperatorThenRightToLeft => Some(1),
        }
    }

    /// The last expression leaves nothing to be done after it, which is what makes it a tail call.
    fn eval_sequence(&mut self, expressions: Value, env: Env) -> Result<Step> {
        match self.rt.split(expressions) {
            None => Ok(Step::Return(self.rt.no_branch())),
            Some((last, Value::Nil(_))) => Ok(Step::Eval(last, env)),
            Some((first, rest)) => {
                self.eval_then(first, env, [rest, Value::NIL], |eager, _, [rest, _], env| {
                    eager.eval_sequence(rest, env)
                })
            }
        }
    }
}
