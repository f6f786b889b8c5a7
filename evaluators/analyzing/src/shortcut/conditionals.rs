//! Conditionals whose tests are small.

use std::rc::Rc;

use evaldiff_runtime::{Env, Runtime, Value};

use super::{Computation, MOST_NESTING, Shortcut, Small, computation, nesting_around};
use crate::analyzer::Analyzer;
use crate::closures::Code;
use crate::machine::Step;

/// A conditional, with those in its branches. So a `cond` takes its tests with no step between them.
pub struct Choice {
    test: Computation,
    yes: Branch,
    no: Branch,
    ordinary: Code,
    nesting: u8,
}

/// Its code, and the same as a choice if it is one.
struct Branch(Code, Option<Rc<Choice>>);

impl Choice {
    #[inline(always)]
    fn choose(&self, rt: &mut Runtime, env: Env) -> Code {
        let mut choice = self;
        while let Some(test) = rt.counted_if_done(|rt| choice.test.value(rt, env)) {
            match if test.is_true() { &choice.yes } else { &choice.no } {
                Branch(_, Some(inner)) => choice = inner,
                Branch(code, None) => return *code,
            }
        }
        choice.ordinary
    }
}

impl Analyzer<'_> {
    pub fn quicker_branch(&mut self, ordinary: Code, parts: [Code; 3]) -> Code {
        let code = self.choice(ordinary, parts).unwrap_or(ordinary);
        let parts = parts.map(|part| self.shortcut(part));
        if let Some(nesting) = nesting_around(&parts) {
            let [test, yes, no] = parts;
            let choose = move |rt: &mut Runtime, env: Env| {
                if test.value(rt, env)?.is_true() { yes.value(rt, env) } else { no.value(rt, env) }
            };
            self.closures.set_shortcut(code, Shortcut::Call(nesting, computation(choose)));
        }
        code
    }

    pub fn quicker_either(&mut self, ordinary: Code, parts: [Code; 2]) -> Code {
        let parts = parts.map(|part| self.shortcut(part));
        if let Some(nesting) = nesting_around(&parts) {
            let [first, rest] = parts;
            let choose = move |rt: &mut Runtime, env: Env| match first.value(rt, env)? {
                Value::False => rest.value(rt, env),
                value => Some(value),
            };
            self.closures.set_shortcut(ordinary, Shortcut::Call(nesting, computation(choose)));
        }
        ordinary
    }

    fn choice(&mut self, ordinary: Code, [test, yes, no]: [Code; 3]) -> Option<Code> {
        let Shortcut::Call(_, test) = self.shortcut(test) else { return None };
        let [yes, no] = [yes, no].map(|code| {
            Branch(code, self.choices.remove(&code).filter(|it| it.nesting < MOST_NESTING))
        });
        let nesting = 1 + yes.1.iter().chain(&no.1).map(|it| it.nesting).max().unwrap_or(0);
        let choice = Rc::new(Choice { test, yes, no, ordinary, nesting });
        let own = choice.clone();
        let code = self.execution(move |machine, env| {
            Ok(Step::Execute(own.choose(&mut machine.rt, env), env))
        });
        self.choices.insert(code, choice);
        Some(code)
    }
}
