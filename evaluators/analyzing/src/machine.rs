//! The loop that runs execution procedures, and what the collector and an observer need from it.

use std::ops::Range;

use evaldiff_runtime::syntax::Table;
use evaldiff_runtime::{
    Action, Env, Evaluator, Event, Frame, HoldsValues, Marker, Procedure, Request, Result, Resume,
    Runtime, Site, Value,
};

use crate::analyzer::Analyzer;
use crate::closures::{Closures, Code, Then};
use crate::shortcut::Shortcut;
use crate::special_forms::{Rule, SPECIAL_FORMS};

/// About what an execution procedure takes, with its share of the tables.
const BYTES_A_CLOSURE: usize = 128;

#[derive(Clone)]
pub struct Analyzing {
    machine: Machine,
    closures: Closures,
    forms: Table<Rule>,
    disposable: Option<Disposable>,
}

/// What an execution procedure works on.
#[derive(Clone)]
pub struct Machine {
    pub rt: Runtime,
    /// The values so far of the combinations in progress.
    pub stack: Vec<Value>,
    pub parts: Vec<Part>,
    pub lambdas: Lambdas,
    continuations: Vec<Continuation>,
}

/// What the evaluator does next. A whole word for the tag keeps the fields from being packed.
#[repr(u64)]
pub enum Step {
    Execute(Code, Env),
    /// Apply the procedure at this index of the stack to the values above it.
    Apply(usize, Site),
    /// Hand a value to the newest continuation.
    Return(Value),
    /// Analyze this expression, and execute it in the global environment.
    Eval(Value),
}

/// What is left to do when a value arrives.
#[derive(Clone, Copy)]
#[repr(u32)]
enum Continuation {
    Rule(Then, Env),
    /// The value is that of an application's next part, when `done` parts are on the stack.
    Part {
        application: Application,
        done: u32,
        env: Env,
    },
    /// A primitive such as `map` waits for the value.
    Primitive(Resume),
}

/// The operator or an operand of a combination.
#[derive(Clone)]
pub struct Part {
    pub code: Code,
    pub shortcut: Shortcut,
}

/// A combination: a run of [`Machine::parts`].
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
    pub shortcut: Shortcut,
}

/// A procedure is on the heap, so in place of its body it has an index into this.
#[derive(Clone, Default)]
pub struct Lambdas(Vec<Lambda>);

/// Where the newest code starts, if it has no `lambda`. Once it has finished, nothing refers to it.
#[derive(Clone)]
struct Disposable {
    closures: [usize; 2],
    parts: usize,
    constants: usize,
    /// It has finished when there are no more continuations than this.
    depth: usize,
    /// A continuation that is captured after so many may come back to it.
    captures: u64,
}

impl Analyzing {
    pub fn new(mut rt: Runtime) -> Analyzing {
        rt.is_analyzed = true;
        let forms = Table::new(&mut rt, SPECIAL_FORMS);
        let (stack, parts, lambdas, continuations) = Default::default();
        let machine = Machine { rt, stack, parts, lambdas, continuations };
        Analyzing { machine, closures: Closures::default(), forms, disposable: None }
    }

    fn run(&mut self, mut step: Step) -> Result<Value> {
        loop {
            let (machine, closures) = (&mut self.machine, &self.closures);
            step = match step {
                Step::Execute(code, env) => closures.execute(code, machine, env)?,
                Step::Apply(base, site) => machine.apply(base, site)?,
                Step::Eval(expression) => Step::Execute(self.analyze(expression)?, Env::GLOBAL),
                Step::Return(value) => {
                    machine.rt.note(|| Event::Return { value, depth: machine.depth() });
                    match machine.continuations.pop() {
                        None => return Ok(value),
                        Some(Continuation::Rule(then, env)) => {
                            closures.resume(then, machine, value, env)?
                        }
                        Some(Continuation::Part { application, done, env }) => {
                            machine.stack.push(value);
                            machine.execute_parts(application, done + 1, env)?
                        }
                        Some(Continuation::Primitive(resume)) => {
                            let request = machine.rt.resume(resume, &mut machine.stack, value)?;
                            machine.serve(request, resume.site)?
                        }
                    }
                }
            };
        }
    }

    /// Reuses the room of finished code, so that a loop through `eval` does not grow.
    #[inline(never)]
    fn analyze(&mut self, expression: Value) -> Result<Code> {
        let Analyzing { machine, closures, forms, disposable } = self;
        let depth = machine.depth();
        let is_finished = |it: &Disposable| depth <= it.depth && it.captures == machine.rt.captures;
        if let Some(finished) = disposable.take().filter(is_finished) {
            closures.truncate(finished.closures);
            machine.parts.truncate(finished.parts);
            machine.rt.constants.truncate(finished.constants);
        }
        let start = Disposable {
            closures: closures.counts(),
            parts: machine.parts.len(),
            constants: machine.rt.constants.len(),
            depth,
            captures: machine.rt.captures,
        };
        let lambdas = machine.lambdas.0.len();
        let mut analyzer = Analyzer::new(machine, closures, forms);
        let code = analyzer.analyze(expression, analyzer.top);
        *disposable = (machine.lambdas.0.len() == lambdas).then_some(start);
        machine.rt.code_bytes = closures.counts()[0] * BYTES_A_CLOSURE;
        code
    }
}

impl Evaluator for Analyzing {
    fn runtime(&mut self) -> &mut Runtime {
        &mut self.machine.rt
    }

    fn evaluate(&mut self, expression: Value) -> Result<Value> {
        let result = self.run(Step::Eval(expression));
        (self.machine.stack, self.machine.continuations) = Default::default();
        result
    }
}

impl Machine {
    #[inline(always)]
    pub fn wait_with(&mut self, then: Then, env: Env) {
        self.continuations.push(Continuation::Rule(then, env));
    }

    /// The next value is that of a part of an application, which then goes on with the others.
    #[inline(always)]
    pub fn wait_for_part(&mut self, application: Application, done: u32, env: Env) {
        self.continuations.push(Continuation::Part { application, done, env });
    }

    #[inline(always)]
    pub fn apply(&mut self, base: usize, site: Site) -> Result<Step> {
        self.rt.note(|| Event::Apply { call: &self.stack[base..], site, depth: self.depth() });
        self.execute_application(base, site).map_err(|error| error.at(site))
    }

    #[inline(always)]
    pub fn depth(&self) -> usize {
        self.continuations.len()
    }

    /// The collector may run here.
    #[inline(always)]
    pub fn count_step(&mut self) -> Result<()> {
        self.rt.step(&self.stack, &self.continuations)
    }

    /// Does what a primitive asks for.
    #[inline(always)]
    pub fn serve(&mut self, request: Request, site: Site) -> Result<Step> {
        if let Some(resume) = request.then {
            self.continuations.push(Continuation::Primitive(resume));
        }
        self.rt.checkpoint(request.action.held(), &self.stack, &self.continuations)?;
        Ok(match request.action {
            Action::Return(value) => Step::Return(value),
            Action::Apply(base) => Step::Apply(base, site),
            Action::Eval(expression) => Step::Eval(expression),
            Action::Capture => {
                let (stack, continuations) = (&mut self.stack, &mut self.continuations);
                Step::Apply(self.rt.capture(stack, continuations, Continuation::Primitive)?, site)
            }
            Action::Jump => Step::Return(self.rt.jump(&mut self.stack, &mut self.continuations)?),
        })
    }
}

impl Application {
    pub fn new(parts: Range<usize>, site: Site) -> Application {
        Application { start: parts.start as u32, end: parts.end as u32, site }
    }

    #[inline(always)]
    pub fn count(self) -> usize {
        (self.end - self.start) as usize
    }

    /// The parts that are left when so many are done.
    #[inline(always)]
    pub fn after(self, done: u32) -> Range<usize> {
        (self.start + done) as usize..self.end as usize
    }
}

impl Lambdas {
    /// Gives the index that its procedures have in place of a body.
    pub fn add(&mut self, lambda: Lambda) -> usize {
        self.0.push(lambda);
        self.0.len() - 1
    }

    #[inline(always)]
    pub fn get(&self, index: usize) -> &Lambda {
        &self.0[index]
    }

    #[inline(always)]
    pub fn of(&self, procedure: &Procedure) -> &Lambda {
        self.get(Lambdas::index(procedure))
    }

    #[inline(always)]
    pub fn index(procedure: &Procedure) -> usize {
        let Value::Integer(index) = procedure.body else {
            unreachable!("every procedure has been analyzed")
        };
        index as usize
    }
}

impl HoldsValues for Continuation {
    fn mark_values(&self, marker: &mut Marker) {
        if let Continuation::Rule(_, env) | Continuation::Part { env, .. } = *self {
            marker.env(env);
        }
    }
}
