//! What is left to do when a value arrives: the second half of each rule of evaluation.

use evaldiff_runtime::syntax::{self, Consequence};
use evaldiff_runtime::{
    Combination, Env, HoldsValues, Marker, Result, Resume, Site, Symbol, Value,
};

use crate::{Eager, Step};

#[derive(Clone)]
pub enum Continuation {
    /// The value is that of the operator or an operand.
    Part(Combination),
    Sequence {
        rest: Value,
        env: Env,
    },
    Assign {
        name: Symbol,
        env: Env,
    },
    Define {
        name: Symbol,
        env: Env,
    },
    If {
        consequent: Value,
        alternative: Value,
        env: Env,
    },
    Cond {
        consequence: Consequence,
        rest: Value,
        env: Env,
    },
    /// The value is the procedure after a `=>`.
    Receive {
        argument: Value,
        site: Site,
    },
    Case {
        clauses: Value,
        env: Env,
    },
    /// `and` goes on while values are true, and `or` while they are false.
    While {
        truth: bool,
        rest: Value,
        env: Env,
    },
    /// A primitive such as `map` waits for the value.
    Primitive(Resume),
}

impl Eager {
    #[inline(always)]
    pub(crate) fn resume(&mut self, continuation: Continuation, value: Value) -> Result<Step> {
        Ok(match continuation {
            Continuation::Part(mut combination) => {
                combination.fill(&mut self.stack, value);
                self.list_of_values(combination)
            }
            Continuation::Sequence { rest, env } => self.eval_sequence(rest, env),
            Continuation::Assign { name, env } => {
                Step::Return(self.rt.set_variable_value(name, value, env)?)
            }
            Continuation::Define { name, env } => {
                Step::Return(self.rt.define_variable(name, value, env))
            }
            Continuation::If { consequent, alternative, env } => {
                Step::Eval(if value.is_true() { consequent } else { alternative }, env)
            }
            Continuation::Cond { consequence, env, .. } if value.is_true() => {
                self.eval_consequence(consequence, value, env)
            }
            Continuation::Cond { rest, env, .. } => self.eval_clauses(rest, env)?,
            Continuation::Receive { argument, site } => {
                let base = self.stack.len();
                self.stack.extend([value, argument]);
                Step::Apply(base, site)
            }
            Continuation::Case { clauses, env } => {
                self.eval_sequence(syntax::select_case_body(&self.rt, value, clauses, env)?, env)
            }
            Continuation::While { truth, rest, env } if value.is_true() == truth => {
                self.eval_while(truth, rest, env)
            }
            Continuation::While { .. } => Step::Return(value),
            Continuation::Primitive(resume) => {
                let request = self.rt.resume(resume, &mut self.stack, value)?;
                self.serve(request, resume.site)?
            }
        })
    }
}

/// Tells the collector what a continuation still needs.
impl HoldsValues for Continuation {
    fn mark_values(&self, marker: &mut Marker) {
        use Continuation::*;
        match *self {
            Part(Combination { env, .. }) | Assign { env, .. } | Define { env, .. } => {
                marker.env(env)
            }
            Sequence { rest, env } | While { rest, env, .. } | Case { clauses: rest, env } => {
                marker.code(&[rest], env)
            }
            If { consequent, alternative, env } => marker.code(&[consequent, alternative], env),
            Cond { consequence, rest, env } => marker.code(&[consequence.code(), rest], env),
            Receive { argument, .. } => marker.value(argument),
            Primitive(_) => {}
        }
    }
}
