//! What the rules of analysis work with.

use std::collections::BTreeMap;
use std::rc::Rc;

use evaldiff_runtime::syntax::{self, Table};
use evaldiff_runtime::{Env, Error, Event, MAX_ANALYSIS_DEPTH, Result, Runtime, Value};

use crate::closures::{Closures, Code};
use crate::machine::{Continuation, Machine, Step};
use crate::shortcut::Choice;
use crate::special_forms::Rule;

pub struct Analyzer<'a> {
    pub rt: &'a mut Runtime,
    pub forms: &'a Table<Rule>,
    pub closures: &'a mut Closures,
    /// The outermost scope. It has the globals that this expression defines, in case one is a keyword.
    pub top: Env,
    /// The conditionals that one around them may take in.
    pub choices: BTreeMap<Code, Rc<Choice>>,
    depth: usize,
}

impl<'a> Analyzer<'a> {
    pub fn new(rt: &'a mut Runtime, closures: &'a mut Closures, forms: &'a Table<Rule>) -> Self {
        Analyzer {
            top: rt.make_frame(Env::GLOBAL),
            rt,
            forms,
            closures,
            choices: BTreeMap::new(),
            depth: 0,
        }
    }

    /// Makes an execution procedure.
    pub fn execution(
        &mut self,
        execute: impl Fn(&mut Machine, Env) -> Result<Step> + 'static,
    ) -> Code {
        self.closures.add_execution(move |machine, _, env| execute(machine, env))
    }

    /// Makes an execution procedure that executes `first`, and `then` goes on with its value.
    pub fn execute_then(
        &mut self,
        first: Code,
        then: impl Fn(&mut Machine, Value, Env) -> Result<Step> + Clone + 'static,
    ) -> Code {
        let (later, first) =
            (self.closures.add_resumption(then.clone()), self.closures.part(first));
        self.closures.add_execution(move |machine, closures, env| {
            match machine.execute_part(closures, &first, env, Continuation::Rule(later, env))? {
                Step::Return(value) => then(machine, value, env),
                other => Ok(other),
            }
        })
    }

    /// The collector cannot see into a closure, so a value that one holds must be named here.
    pub fn keep(&mut self, value: Value) -> Value {
        self.rt.constants.push(value);
        value
    }

    /// What goes on around the analysis of any expression: nesting is limited, an observer is told, and
    /// a form of another dialect is made to fail only if it runs.
    pub fn one_level_deeper(
        &mut self,
        expression: Value,
        scope: Env,
        analyze: impl FnOnce(&mut Self) -> Result<Code>,
    ) -> Result<Code> {
        if self.depth >= MAX_ANALYSIS_DEPTH {
            return Err(Error::limit(format_args!("{MAX_ANALYSIS_DEPTH} levels of nesting")));
        }
        self.rt.note(|| Event::Analyze { expression, depth: self.depth });
        self.depth += 1;
        let code = analyze(self);
        self.depth -= 1;
        let code = code.or_else(|error| {
            let instead = syntax::postpone(self.rt, expression, scope, error)?;
            self.analyze(instead, scope)
        })?;
        if !self.rt.is_observed() {
            return Ok(code);
        }
        self.keep(expression);
        Ok(self.execution(move |machine, env| {
            machine.rt.note(|| Event::Execute { expression, env, depth: machine.depth() });
            Ok(Step::Execute(code, env))
        }))
    }
}
