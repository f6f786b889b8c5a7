//! The special forms, found by name in a table (exercise 4.3).

use evaldiff_runtime::syntax::{self, Consequence};
use evaldiff_runtime::{Env, Result, Value};

use crate::machine::{Eager, Step};

pub type Rule = fn(&mut Eager, Value, Env) -> Result<Step>;

/// A new special form is one function below, and one entry here.
pub const SPECIAL_FORMS: &[(&str, Rule)] = &[
    ("quote", Eager::eval_quotation),
    ("set!", Eager::eval_assignment),
    ("define", Eager::eval_definition),
    ("if", Eager::eval_if),
    ("lambda", Eager::eval_lambda),
    ("begin", Eager::eval_begin),
    ("cond", Eager::eval_cond),
    ("case", Eager::eval_case),
    ("and", Eager::eval_and),
    ("or", Eager::eval_or),
];

impl Eager {
    fn eval_quotation(&mut self, form: Value, _: Env) -> Result<Step> {
        Ok(Step::Return(syntax::text_of_quotation(&self.rt, form)?))
    }

    fn eval_assignment(&mut self, form: Value, env: Env) -> Result<Step> {
        let (name, value) = syntax::assignment_parts(&self.rt, form)?;
        self.eval_then(value, env, [name.into(), Value::NIL], |eager, value, [name, _], env| {
            Ok(Step::Return(eager.rt.set_variable_value(name.symbol(), value, env)?))
        })
    }

    fn eval_definition(&mut self, form: Value, env: Env) -> Result<Step> {
        let (name, value) = syntax::definition_parts(&mut self.rt, form)?;
        self.eval_then(value, env, [name.into(), Value::NIL], |eager, value, [name, _], env| {
            Ok(Step::Return(eager.rt.define_variable(name.symbol(), value, env)))
        })
    }

    fn eval_if(&mut self, form: Value, env: Env) -> Result<Step> {
        let (predicate, consequent, alternative) = syntax::if_parts(&self.rt, form)?;
        self.eval_then(predicate, env, [consequent, alternative], |_, test, [yes, no], env| {
            Ok(Step::Eval(if test.is_true() { yes } else { no }, env))
        })
    }

    fn eval_lambda(&mut self, form: Value, env: Env) -> Result<Step> {
        let (parameters, source) = syntax::lambda_parts(&mut self.rt, form)?;
        let body = syntax::scope_body(&mut self.rt, parameters, source, env);
        Ok(Step::Return(self.rt.heap.make_procedure(parameters, source, body, env)))
    }

    fn eval_begin(&mut self, form: Value, env: Env) -> Result<Step> {
        self.eval_sequence(syntax::begin_actions(&self.rt, form)?, env)
    }

    fn eval_cond(&mut self, form: Value, env: Env) -> Result<Step> {
        self.eval_clauses(syntax::cond_clauses(&self.rt, form, env)?, env)
    }

    fn eval_clauses(&mut self, clauses: Value, env: Env) -> Result<Step> {
        let Some((clause, rest)) = self.rt.split(clauses) else {
            return Ok(Step::Return(self.rt.no_branch()));
        };
        let Some(test) = syntax::cond_clause(&self.rt, clause, env)?.test else {
            return self.eval_consequence(clause, Value::True, env);
        };
        self.eval_then(test, env, [clause, rest], |eager, test, [clause, rest], env| {
            if test.is_true() {
                eager.eval_consequence(clause, test, env)
            } else {
                eager.eval_clauses(rest, env)
            }
        })
    }

    fn eval_consequence(&mut self, clause: Value, test: Value, env: Env) -> Result<Step> {
        match syntax::cond_clause(&self.rt, clause, env)?.consequence {
            Consequence::Body(body) => self.eval_sequence(body, env),
            Consequence::TestValue => Ok(Step::Return(test)),
            Consequence::Receiver(source) => {
                self.eval_then(source, env, [source, test], |eager, receiver, [source, test], _| {
                    eager.stack.extend([receiver, test]);
                    Ok(Step::Apply(eager.stack.len() - 2, source.site()))
                })
            }
        }
    }

    fn eval_case(&mut self, form: Value, env: Env) -> Result<Step> {
        let (key, clauses) = syntax::case_parts(&self.rt, form, env)?;
        self.eval_then(key, env, [clauses, Value::NIL], |eager, key, [clauses, _], env| {
            eager.eval_sequence(syntax::select_case_body(&eager.rt, key, clauses, env)?, env)
        })
    }

    fn eval_and(&mut self, form: Value, env: Env) -> Result<Step> {
        self.eval_while(Value::True, syntax::operands(&self.rt, form)?, env)
    }

    fn eval_or(&mut self, form: Value, env: Env) -> Result<Step> {
        self.eval_while(Value::False, syntax::operands(&self.rt, form)?, env)
    }

    /// Evaluates expressions in turn for as long as they are as true as `truth`.
    fn eval_while(&mut self, truth: Value, expressions: Value, env: Env) -> Result<Step> {
        match self.rt.split(expressions) {
            None => Ok(Step::Return(truth)),
            Some((last, Value::Nil(_))) => Ok(Step::Eval(last, env)),
            Some((first, rest)) => {
                self.eval_then(first, env, [truth, rest], |eager, value, [truth, rest], env| {
                    if value.is_true() == truth.is_true() {
                        eager.eval_while(truth, rest, env)
                    } else {
                        Ok(Step::Return(value))
                    }
                })
            }
        }
    }
}
