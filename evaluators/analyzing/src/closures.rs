//! Where execution procedures are kept. Code refers to them by number, so that a continuation is
//! plain data.

use std::num::NonZeroU32;
use std::rc::Rc;

use evaldiff_runtime::{Env, Frame, Procedure, Result, Site, Value};

use crate::machine::{Machine, Step};
use crate::shortcut::Shortcut;

/// An execution procedure.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Code(NonZeroU32);

/// The rest of an execution procedure, which waits for a value.
#[derive(Clone, Copy)]
pub struct Then(u32);

/// All that analysis has made. Execution does not change it.
#[derive(Clone, Default)]
pub struct Closures {
    executions: Vec<Execution>,
    /// One for each execution.
    shortcuts: Vec<Shortcut>,
    resumptions: Vec<Resumption>,
    parts: Vec<Part>,
    /// A procedure is on the heap, so in place of its body it has an index into this.
    pub lambdas: Vec<Lambda>,
}

/// The commonest step is to execute other code. That one comes back in registers, which is quicker, and
/// any other is left in the place that the last argument gives.
type Execution = Shared<dyn Fn(&mut Machine, &Closures, Env, &mut Other) -> Option<(Code, Env)>>;
type Other = Option<Result<Step>>;

type Resumption = Shared<dyn Fn(&mut Machine, Value, Env) -> Result<Step>>;

/// A closure that copies of the evaluator share. Without the box, each call of it would first have to
/// work out where in the `Rc` it lies.
pub type Shared<Closure> = Rc<Box<Closure>>;

/// An expression whose value another is waiting for.
#[derive(Clone)]
pub struct Part {
    pub code: Code,
    pub shortcut: Shortcut,
}

/// A combination: a run of parts, in the order in which they are executed.
#[derive(Clone, Copy)]
pub struct Application {
    start: u32,
    end: u32,
    pub site: Site,
}

/// What the procedures that one `lambda` makes have in common.
#[derive(Clone)]
pub struct Lambda {
    pub parameters: Value,
    pub required: usize,
    pub has_rest: bool,
    pub layout: Frame,
    pub body: Code,
}

impl Closures {
    pub fn add_execution(
        &mut self,
        execute: impl Fn(&mut Machine, &Closures, Env) -> Result<Step> + 'static,
    ) -> Code {
        let code = Code(NonZeroU32::MIN.saturating_add(self.executions.len() as u32));
        self.executions.push(Rc::new(Box::new(move |machine, closures, env, other| {
            match execute(machine, closures, env) {
                Ok(Step::Execute(code, env)) => return Some((code, env)),
                step => *other = Some(step),
            }
            None
        })));
        self.shortcuts.push(Shortcut::None);
        code
    }

    pub fn add_resumption(
        &mut self,
        then: impl Fn(&mut Machine, Value, Env) -> Result<Step> + 'static,
    ) -> Then {
        self.resumptions.push(Rc::new(Box::new(then)));
        Then(self.resumptions.len() as u32 - 1)
    }

    pub fn add_application(&mut self, parts: &[Code], site: Site) -> Application {
        let start = self.parts.len() as u32;
        for &code in parts {
            self.parts.push(self.part(code));
        }
        Application { start, end: self.parts.len() as u32, site }
    }

    pub fn part(&self, code: Code) -> Part {
        Part { code, shortcut: self.shortcuts[code.index()].clone() }
    }

    pub fn set_shortcut(&mut self, code: Code, shortcut: Shortcut) {
        self.shortcuts[code.index()] = shortcut;
    }

    /// Runs one execution procedure after another, until something else is to be done.
    #[inline(always)]
    pub fn execute(&self, mut code: Code, machine: &mut Machine, mut env: Env) -> Result<Step> {
        let mut other = None;
        while let Some(next) = self.executions[code.index()](machine, self, env, &mut other) {
            (code, env) = next;
        }
        other.expect("the last closure has left its step")
    }

    #[inline(always)]
    pub fn resumption(&self, then: Then) -> &Resumption {
        &self.resumptions[then.0 as usize]
    }

    /// The parts of a combination that are left when so many are done.
    #[inline(always)]
    pub fn parts_after(&self, application: Application, done: u32) -> &[Part] {
        &self.parts[(application.start + done) as usize..application.end as usize]
    }

    #[inline(always)]
    pub fn lambda_of(&self, procedure: &Procedure) -> &Lambda {
        &self.lambdas[index_of_lambda(procedure)]
    }

    /// How many executions, resumptions and parts there are.
    pub fn counts(&self) -> [usize; 3] {
        [self.executions.len(), self.resumptions.len(), self.parts.len()]
    }

    pub fn truncate(&mut self, [executions, resumptions, parts]: [usize; 3]) {
        self.executions.truncate(executions);
        self.shortcuts.truncate(executions);
        self.resumptions.truncate(resumptions);
        self.parts.truncate(parts);
    }
}

impl Code {
    #[inline(always)]
    fn index(self) -> usize {
        self.0.get() as usize - 1
    }
}

impl Lambda {
    #[inline(always)]
    pub fn takes_just(&self, count: usize) -> bool {
        self.required == count && !self.has_rest
    }
}

impl Application {
    #[inline(always)]
    pub fn count(self) -> usize {
        (self.end - self.start) as usize
    }
}

#[inline(always)]
pub fn index_of_lambda(procedure: &Procedure) -> usize {
    let Value::Integer(index) = procedure.body else {
        unreachable!("every procedure has been analyzed")
    };
    index as usize
}
