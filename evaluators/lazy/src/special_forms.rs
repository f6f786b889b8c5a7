//! The special forms. They differ from applicative order only in that a test is forced.

use evaldiff_runtime::syntax::{self, Consequence, Keyword};
use evaldiff_runtime::{Env, Result, Value};

use crate::continuation::Continuation;
use crate::{Lazy, Step};

impl Lazy {
    #[inline(always)]
    pub(crate) fn eval_special_form(
        &mut self,
        keyword: Keyword,
        form: Value,
        env: Env,
    ) -> Result<Step> {
        Ok(match keyword {
            Keyword::Quote => Step::Return(syntax::text_of_quotation(&self.rt, form)?),
            // These two evaluate their expression at once, but may store a thunk.
            Keyword::Set => {
                let (name, value) = syntax::assignment_parts(&self.rt, form)?;
                self.eval_then(value, env, Continuation::Assign { name, env })
            }
            Keyword::Define => {
                let (name, value) = syntax::definition_parts(&mut self.rt, form)?;
                self.eval_then(value, env, Continuation::Define { name, env })
            }
            Keyword::If => {
                let (predicate, consequent, alternative) = syntax::if_parts(&self.rt, form)?;
                self.actual_value_then(
                    predicate,
                    env,
                    Continuation::If { consequent, alternative, env },
                )
            }
            Keyword::Lambda => {
                let (parameters, source) = syntax::lambda_parts(&self.rt, form)?;
                let body = syntax::scope_body(&mut self.rt, parameters, source, env);
                Step::Return(self.rt.heap.make_procedure(parameters, source, body, env))
            }
            Keyword::Begin => self.eval_sequence(syntax::begin_actions(&self.rt, form)?, env),
            Keyword::Cond => self.eval_clauses(syntax::cond_clauses(&self.rt, form, env)?, env)?,
            Keyword::Case => {
                let (key, clauses) = syntax::case_parts(&self.rt, form, env)?;
                self.actual_value_then(key, env, Continuation::Case { clauses, env })
            }
            Keyword::And => self.eval_while(true, syntax::operands(&self.rt, form)?, env),
            Keyword::Or => self.eval_while(false, syntax::operands(&self.rt, form)?, env),
            Keyword::Derived(expand) => Step::Eval(expand(&mut self.rt, form, env)?, env),
        })
    }

    /// Forces the test of the first of the `cond` clauses that are left.
    #[inline]
    pub(crate) fn eval_clauses(&mut self, clauses: Value, env: Env) -> Result<Step> {
        let Some((clause, rest)) = self.rt.split(clauses) else {
            return Ok(Step::Return(self.rt.no_branch()));
        };
        let syntax::Clause { test, consequence } = syntax::cond_clause(&self.rt, clause, env)?;
        Ok(match test {
            Some(test) => {
                self.actual_value_then(test, env, Continuation::Cond { consequence, rest, env })
            }
            None => self.eval_consequence(consequence, Value::True, env),
        })
    }

    #[inline]
    pub(crate) fn eval_consequence(
        &mut self,
        consequence: Consequence,
        test_value: Value,
        env: Env,
    ) -> Step {
        match consequence {
            Consequence::Body(body) => self.eval_sequence(body, env),
            Consequence::TestValue => Step::Return(test_value),
            Consequence::Receiver(receiver) => {
                let receive = Continuation::Receive { argument: test_value, site: receiver.site() };
                self.actual_value_then(receiver, env, receive)
            }
        }
    }

    /// Forces expressions in turn for as long as their truth is `truth`. The last is no test, so
    /// it is not forced.
    pub(crate) fn eval_while(&mut self, truth: bool, expressions: Value, env: Env) -> Step {
        match self.rt.split(expressions) {
            None => Step::Return(truth.into()),
            Some((last, Value::Nil(_))) => Step::Eval(last, env),
            Some((first, rest)) => {
                self.actual_value_then(first, env, Continuation::While { truth, rest, env })
            }
        }
    }
}
