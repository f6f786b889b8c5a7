//! The special forms. They differ from applicative order only in that a test is forced.

use evaldiff_runtime::syntax::{self, Consequence};
use evaldiff_runtime::{Env, Result, Value};

use crate::machine::{Lazy, Step};

pub type Rule = fn(&mut Lazy, Value, Env) -> Result<Step>;

/// A new special form is one function below, and one entry here.
pub const SPECIAL_FORMS: &[(&str, Rule)] = &[
    ("quote", Lazy::eval_quotation),
    ("set!", Lazy::eval_assignment),
    ("define", Lazy::eval_definition),
    ("if", Lazy::eval_if),
    ("lambda", Lazy::eval_lambda),
    ("begin", Lazy::eval_begin),
    ("cond", Lazy::eval_cond),
    ("case", Lazy::eval_case),
    ("and", Lazy::eval_and),
    ("or", Lazy::eval_or),
];

impl Lazy {
    fn eval_quotation(&mut self, form: Value, _: Env) -> Result<Step> {
        Ok(Step::Return(syntax::text_of_quotation(&self.rt, form)?))
    }

    /// This and a definition evaluate their expression at once, but may store a thunk.
    fn eval_assignment(&mut self, form: Value, env: Env) -> Result<Step> {
        let (name, value) = syntax::assignment_parts(&self.rt, form)?;
        self.eval_then(value, env, [name.into(), Value::NIL], |lazy, value, [name, _], env| {
            Ok(Step::Return(lazy.rt.set_variable_value(name.symbol(), value, env)?))
        })
    }

    fn eval_definition(&mut self, form: Value, env: Env) -> Result<Step> {
        let (name, value) = syntax::definition_parts(&mut self.rt, form)?;
        self.eval_then(value, env, [name.into(), Value::NIL], |lazy, value, [name, _], env| {
            Ok(Step::Return(lazy.rt.define_variable(name.symbol(), value, env)))
        })
    }

    fn eval_if(&mut self, form: Value, env: Env) -> Result<Step> {
        let (predicate, consequent, alternative) = syntax::if_parts(&self.rt, form)?;
        self.actual_value_then(
            predicate,
            env,
            [consequent, alternative],
            |_, test, [yes, no], env| Ok(Step::Eval(if test.is_true() { yes } else { no }, env)),
        )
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
        self.actual_value_then(test, env, [clause, rest], |lazy, test, [clause, rest], env| {
            if test.is_true() {
                lazy.eval_consequence(clause, test, env)
            } else {
                lazy.eval_clauses(rest, env)
            }
        })
    }

    fn eval_consequence(&mut self, clause: Value, test: Value, env: Env) -> Result<Step> {
        match syntax::cond_clause(&self.rt, clause, env)?.consequence {
            Consequence::Body(body) => self.eval_sequence(body, env),
            Consequence::TestValue => Ok(Step::Return(test)),
            Consequence::Receiver(source) => self.actual_value_then(
                source,
                env,
                [source, test],
                |lazy, receiver, [source, test], _| {
                    lazy.stack.extend([receiver, test]);
                    Ok(Step::Apply(lazy.stack.len() - 2, source.site()))
                },
            ),
        }
    }

    fn eval_case(&mut self, form: Value, env: Env) -> Result<Step> {
        let (key, clauses) = syntax::case_parts(&self.rt, form, env)?;
        self.actual_value_then(key, env, [clauses, Value::NIL], |lazy, key, [clauses, _], env| {
            lazy.eval_sequence(syntax::select_case_body(&lazy.rt, key, clauses, env)?, env)
        })
    }

    fn eval_and(&mut self, form: Value, env: Env) -> Result<Step> {
        self.eval_while(Value::True, syntax::operands(&self.rt, form)?, env)
    }

    fn eval_or(&mut self, form: Value, env: Env) -> Result<Step> {
        self.eval_while(Value::False, syntax::operands(&self.rt, form)?, env)
    }

    /// Evaluates expressions in turn for as long as they are as true as `truth`. The last is no
    /// test, so it is not forced.
    fn eval_while(&mut self, truth: Value, expressions: Value, env: Env) -> Result<Step> {
        match self.rt.split(expressions) {
            None => Ok(Step::Return(truth)),
            Some((last, Value::Nil(_))) => Ok(Step::Eval(last, env)),
            Some((first, rest)) => self.actual_value_then(
                first,
                env,
                [truth, rest],
                |lazy, value, [truth, rest], env| {
                    if value.is_true() == truth.is_true() {
                        lazy.eval_while(truth, rest, env)
                    } else {
                        Ok(Step::Return(value))
                    }
                },
            ),
        }
    }
}
