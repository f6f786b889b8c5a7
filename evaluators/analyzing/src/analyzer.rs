//! What the rules of analysis work with.

use evaldiff_runtime::syntax::{self, Table};
use evaldiff_runtime::{Env, Error, Event, MAX_ANALYSIS_DEPTH, Result, Runtime, Site, Value};

use crate::closures::{Closures, Code};
use crate::machine::{Application, Lambdas, Machine, Part, Step};
use crate::shortcut::{Progress, Shortcut};
use crate::special_forms::Rule;

pub struct Analyzer<'a> {
    pub rt: &'a mut Runtime,
    pub forms: &'a Table<Rule>,
    pub lambdas: &'a mut Lambdas,
    /// The outermost scope. It has the globals that this expression defines, in case one is a keyword.
    pub top: Env,
    closures: &'a mut Closures,
    parts: &'a mut Vec<Part>,
    depth: usize,
}

impl<'a> Analyzer<'a> {
    pub fn new(
        machine: &'a mut Machine,
        closures: &'a mut Closures,
        forms: &'a Table<Rule>,
    ) -> Self {
        let Machine { rt, lambdas, parts, .. } = machine;
        Analyzer { top: rt.make_frame(Env::GLOBAL), rt, forms, lambdas, closures, parts, depth: 0 }
    }

    /// Makes an execution procedure.
    pub fn execution(
        &mut self,
        execute: impl Fn(&mut Machine, Env) -> Result<Step> + 'static,
    ) -> Code {
        self.closures.add_execution(execute)
    }

    /// Makes an execution procedure that executes `first`, and `then` goes on with its value.
    pub fn execute_then(
        &mut self,
        first: Code,
        then: impl Fn(&mut Machine, Value, Env) -> Result<Step> + Clone + 'static,
    ) -> Code {
        let (later, shortcut) = (self.closures.add_resumption(then.clone()), self.shortcut(first));
        self.execution(move |machine, env| {
            let depth = machine.depth() + 1;
            match shortcut.start(first, &mut machine.rt, &machine.lambdas, env, depth) {
                Progress::Done(value) => then(machine, value, env),
                Progress::Left(code, frame) => {
                    machine.wait_with(later, env);
                    Ok(Step::Execute(code, frame))
                }
            }
        })
    }

    /// The operator and operands of a combination, in the order in which they are to be executed.
    pub fn application(&mut self, parts: &[Code], site: Site) -> Application {
        let start = self.parts.len();
        for &code in parts {
            self.parts.push(Part { code, shortcut: self.closures.shortcut(code).clone() });
        }
        Application::new(start..self.parts.len(), site)
    }

    /// The collector cannot see into a closure, so a value that one holds must be named here.
    pub fn keep(&mut self, value: Value) -> Value {
        self.rt.constants.push(value);
        value
    }

    pub fn shortcut(&mut self, code: Code) -> Shortcut {
        self.closures.shortcut(code).clone()
    }

    pub fn set_shortcut(&mut self, code: Code, shortcut: Shortcut) {
        *self.closures.shortcut(code) = shortcut;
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
