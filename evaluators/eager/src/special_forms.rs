//! The special forms, found by name in a table (exercise 4.3).

use evaldiff_runtime::syntax::{self, Consequence, Expander, KEYWORDS, Keyword};
use evaldiff_runtime::{Env, Result, Runtime, Value};

use crate::continuation::Continuation;
use crate::{Eager, Step};

type Handler = fn(&mut Eager, Value, Env) -> Result<Step>;

/// A new special form is one more entry here.
const SPECIAL_FORMS: &[(&str, Handler)] = &[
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

#[derive(Clone, Copy)]
pub enum Form {
    Special(Handler),
    Derived(Expander),
}

/// The forms above and the runtime's derived forms, indexed by symbol.
#[derive(Clone)]
pub struct Table(Vec<Option<Form>>);

impl Table {
    pub fn new(rt: &mut Runtime) -> Table {
        let derived = KEYWORDS.iter().filter_map(|&(name, keyword)| match keyword {
            Keyword::Derived(expand) => Some((name, Form::Derived(expand))),
            _ => None,
        });
        let special = SPECIAL_FORMS.iter().map(|&(name, handler)| (name, Form::Special(handler)));
        let mut table = Vec::new();
        for (name, form) in derived.chain(special) {
            let keyword = rt.intern(name);
            table.resize(table.len().max(keyword.index() + 1), None);
            for symbol in [keyword].into_iter().chain(keyword.twin()) {
                table[symbol.index()] = Some(form);
            }
        }
        Table(table)
    }

    /// A name that the program has bound is a variable, whatever the table says.
    #[inline(always)]
    pub fn find(&self, rt: &Runtime, expression: Value, env: Env) -> Option<Form> {
        let (Value::Symbol(head), _) = rt.split(expression)? else { return None };
        self.0.get(head.index())?.filter(|_| !rt.is_variable(head, env))
    }
}

impl Eager {
    fn eval_quotation(&mut self, form: Value, _: Env) -> Result<Step> {
        Ok(Step::Return(syntax::text_of_quotation(&self.rt, form)?))
    }

    fn eval_assignment(&mut self, form: Value, env: Env) -> Result<Step> {
        let (name, value) = syntax::assignment_parts(&self.rt, form)?;
        Ok(self.eval_then(value, env, Continuation::Assign { name, env }))
    }

    fn eval_definition(&mut self, form: Value, env: Env) -> Result<Step> {
        let (name, value) = syntax::definition_parts(&mut self.rt, form)?;
        Ok(self.eval_then(value, env, Continuation::Define { name, env }))
    }

    fn eval_if(&mut self, form: Value, env: Env) -> Result<Step> {
        let (predicate, consequent, alternative) = syntax::if_parts(&self.rt, form)?;
        Ok(self.eval_then(predicate, env, Continuation::If { consequent, alternative, env }))
    }

    fn eval_lambda(&mut self, form: Value, env: Env) -> Result<Step> {
        let (parameters, source) = syntax::lambda_parts(&self.rt, form)?;
        let body = syntax::scope_body(&mut self.rt, parameters, source, env);
        Ok(Step::Return(self.rt.heap.make_procedure(parameters, source, body, env)))
    }

    fn eval_begin(&mut self, form: Value, env: Env) -> Result<Step> {
        Ok(self.eval_sequence(syntax::begin_actions(&self.rt, form)?, env))
    }

    fn eval_cond(&mut self, form: Value, env: Env) -> Result<Step> {
        self.eval_clauses(syntax::cond_clauses(&self.rt, form, env)?, env)
    }

    /// Evaluates the test of the first of the clauses that are left.
    #[inline]
    pub(crate) fn eval_clauses(&mut self, clauses: Value, env: Env) -> Result<Step> {
        let Some((clause, rest)) = self.rt.split(clauses) else {
            return Ok(Step::Return(self.rt.no_branch()));
        };
        let parts = syntax::cond_clause(&self.rt, clause, env)?;
        Ok(match parts.test {
            Some(test) => self.eval_then(
                test,
                env,
                Continuation::Cond { consequence: parts.consequence, rest, env },
            ),
            None => self.eval_consequence(parts.consequence, Value::True, env),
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
            Consequence::Receiver(receiver) => self.eval_then(
                receiver,
                env,
                Continuation::Receive { argument: test_value, site: receiver.site() },
            ),
        }
    }

    fn eval_case(&mut self, form: Value, env: Env) -> Result<Step> {
        let (key, clauses) = syntax::case_parts(&self.rt, form, env)?;
        Ok(self.eval_then(key, env, Continuation::Case { clauses, env }))
    }

    fn eval_and(&mut self, form: Value, env: Env) -> Result<Step> {
        Ok(self.eval_while(true, syntax::operands(&self.rt, form)?, env))
    }

    fn eval_or(&mut self, form: Value, env: Env) -> Result<Step> {
        Ok(self.eval_while(false, syntax::operands(&self.rt, form)?, env))
    }

    /// Evaluates expressions in turn for as long as their truth is `truth`.
    pub(crate) fn eval_while(&mut self, truth: bool, expressions: Value, env: Env) -> Step {
        match self.rt.split(expressions) {
            None => Step::Return(truth.into()),
            Some((last, Value::Nil(_))) => Step::Eval(last, env),
            Some((first, rest)) => {
                self.eval_then(first, env, Continuation::While { truth, rest, env })
            }
        }
    }
}
