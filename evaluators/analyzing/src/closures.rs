//! Where execution procedures are kept. Code refers to them by number, so that a continuation is
//! plain data.

use std::num::NonZeroU32;
use std::rc::Rc;

use evaldiff_runtime::{Env, Result, Value};

use crate::machine::{Machine, Step};
use crate::shortcut::Shortcut;

/// An execution procedure.
#[derive(Clone, Copy)]
pub struct Code(NonZeroU32);

/// The rest of an execution procedure, which waits for a value.
#[derive(Clone, Copy)]
pub struct Then(u32);

#[derive(Clone, Default)]
pub struct Closures {
    executions: Vec<Execution>,
    /// One for each execution.
    shortcuts: Vec<Shortcut>,
    resumptions: Vec<Resumption>,
}

/// The commonest step is to execute other code. That one comes back in registers, which makes programs
/// a tenth quicker, and any other is left in the place that the last argument gives.
type Next = Option<(Code, Env)>;
type Other = Option<Result<Step>>;

type Execution = Rc<dyn Fn(&mut Machine, Env, &mut Other) -> Next>;
type Resumption = Rc<dyn Fn(&mut Machine, Value, Env, &mut Other) -> Next>;

impl Closures {
    pub fn add_execution(
        &mut self,
        execute: impl Fn(&mut Machine, Env) -> Result<Step> + 'static,
    ) -> Code {
        let code = Code(NonZeroU32::MIN.saturating_add(self.executions.len() as u32));
        let closure = move |machine: &mut Machine, env: Env, other: &mut Other| {
            next(execute(machine, env), other)
        };
        self.executions.push(Rc::new(closure));
        self.shortcuts.push(Shortcut::None);
        code
    }

    pub fn add_resumption(
        &mut self,
        then: impl Fn(&mut Machine, Value, Env) -> Result<Step> + 'static,
    ) -> Then {
        let closure = move |machine: &mut Machine, value: Value, env: Env, other: &mut Other| {
            next(then(machine, value, env), other)
        };
        self.resumptions.push(Rc::new(closure));
        Then(self.resumptions.len() as u32 - 1)
    }

    pub fn shortcut(&mut self, code: Code) -> &mut Shortcut {
        &mut self.shortcuts[code.index()]
    }

    #[inline(always)]
    pub fn execute(&self, code: Code, machine: &mut Machine, env: Env) -> Result<Step> {
        self.follow(Some((code, env)), machine, &mut None)
    }

    #[inline(always)]
    pub fn resume(
        &self,
        then: Then,
        machine: &mut Machine,
        value: Value,
        env: Env,
    ) -> Result<Step> {
        let mut other = None;
        let next = self.resumptions[then.0 as usize](machine, value, env, &mut other);
        self.follow(next, machine, &mut other)
    }

    /// Runs one execution procedure after another, until something else is to be done.
    #[inline(always)]
    fn follow(&self, mut next: Next, machine: &mut Machine, other: &mut Other) -> Result<Step> {
        while let Some((code, env)) = next {
            next = self.executions[code.index()](machine, env, other);
        }
        other.take().expect("the last closure has left its step")
    }

    /// How many executions and resumptions there are.
    pub fn counts(&self) -> [usize; 2] {
        [self.executions.len(), self.resumptions.len()]
    }

    pub fn truncate(&mut self, [executions, resumptions]: [usize; 2]) {
        self.executions.truncate(executions);
        self.shortcuts.truncate(executions);
        self.resumptions.truncate(resumptions);
    }
}

#[inline(always)]
fn next(step: Result<Step>, other: &mut Other) -> Next {
    if let Ok(Step::Execute(code, env)) = step {
        return Some((code, env));
    }
    *other = Some(step);
    None
}

impl Code {
    #[inline(always)]
    fn index(self) -> usize {
        self.0.get() as usize - 1
    }
}
