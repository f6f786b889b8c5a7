//! The loop that runs execution procedures, and what the collector and an observer need from it.

use evaldiff_runtime::syntax::Table;
use evaldiff_runtime::{
    Action, Env, Evaluator, Event, HoldsValues, Marker, Request, Result, Resume, Runtime, Site,
    Value,
};

use crate::analyzer::Analyzer;
use crate::closures::{Application, Closures, Code, Part, Then};
use crate::special_forms::{Rule, SPECIAL_FORMS};

/// About what an execution procedure takes, with its share of the tables.
const BYTES_A_CLOSURE: usize = 128;

/// How many execution procedures may be waiting on the Rust stack at once.
const MOST_NESTING: usize = 64;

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
    continuations: Vec<Continuation>,
}

/// What the evaluator does next. A whole word for the tag keeps the fields from being packed.
#[repr(u64)]
pub enum Step {
    Execute(Code, Env),
    /// This is the value of the code that was executed.
    Return(Value),
    // Only the outermost loop takes the other steps.
    /// Apply the procedure at this index of the stack to the values above it.
    Apply(usize, Site),
    /// Analyze this expression, and execute it in the global environment.
    Eval(Value),
    /// Execute code for the newest continuation.
    Start(Code, Env),
    /// Hand a value to the newest continuation.
    Resume(Value),
}

/// What is left to do when a value arrives.
#[derive(Clone, Copy)]
#[repr(u32)]
pub enum Continuation {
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

/// Where the newest code starts, if it has no `lambda`. Once it has finished, nothing refers to it.
#[derive(Clone)]
struct Disposable {
    closures: [usize; 3],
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
        let machine = Machine { rt, stack: Vec::new(), continuations: Vec::new() };
        Analyzing { machine, closures: Closures::default(), forms, disposable: None }
    }

    fn run(&mut self, mut step: Step) -> Result<Value> {
        loop {
            let (machine, closures) = (&mut self.machine, &self.closures);
            step = match step {
                Step::Execute(code, env) | Step::Start(code, env) => {
                    closures.execute(code, machine, env)?
                }
                Step::Apply(base, site) => machine.apply(closures, base, site)?,
                Step::Eval(expression) => Step::Execute(self.analyze(expression)?, Env::GLOBAL),
                Step::Return(value) | Step::Resume(value) => {
                    machine.rt.note(|| Event::Return { value, depth: machine.depth() });
                    match machine.continuations.pop() {
                        None => return Ok(value),
                        Some(Continuation::Rule(then, env)) => {
                            closures.resumption(then)(machine, value, env)?
                        }
                        Some(Continuation::Part { application, done, env }) => {
                            machine.stack.push(value);
                            machine.execute_parts(closures, application, done + 1, env)?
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
            machine.rt.constants.truncate(finished.constants);
        }
        let start = Disposable {
            closures: closures.counts(),
            constants: machine.rt.constants.len(),
            depth,
            captures: machine.rt.captures,
        };
        let lambdas = closures.lambdas.len();
        let mut analyzer = Analyzer::new(&mut machine.rt, closures, forms);
        let code = analyzer.analyze(expression, analyzer.top);
        *disposable = (closures.lambdas.len() == lambdas).then_some(start);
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
    /// Executes a part of an expression. If the step is a [`Step::Return`], the caller goes on with the
    /// value. It must hand any other step on, and the outermost loop then goes on with `waiting`.
    #[inline(always)]
    pub fn execute_part(
        &mut self,
        closures: &Closures,
        part: &Part,
        env: Env,
        waiting: Continuation,
    ) -> Result<Step> {
        if let Some(value) = part.shortcut.attempt(&mut self.rt, env) {
            return Ok(Step::Return(value));
        }
        self.continuations.push(waiting);
        // An observer is told of each return by the outermost loop.
        if self.depth().is_multiple_of(MOST_NESTING) || self.rt.is_observed() {
            return Ok(Step::Start(part.code, env));
        }
        let step = closures.execute(part.code, self, env)?;
        if let Step::Return(_) = step {
            self.continuations.pop();
        }
        Ok(step)
    }

    #[inline(always)]
    pub fn apply(&mut self, closures: &Closures, base: usize, site: Site) -> Result<Step> {
        self.rt.note(|| Event::Apply { call: &self.stack[base..], site, depth: self.depth() });
        self.execute_application(closures, base, site).map_err(|error| error.at(site))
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
            Action::Return(value) => Step::Resume(value),
            Action::Apply(base) => Step::Apply(base, site),
            Action::Eval(expression) => Step::Eval(expression),
            Action::Capture => {
                let (stack, continuations) = (&mut self.stack, &mut self.continuations);
                Step::Apply(self.rt.capture(stack, continuations, Continuation::Primitive)?, site)
            }
            Action::Jump => Step::Resume(self.rt.jump(&mut self.stack, &mut self.continuations)?),
        })
    }
}

impl HoldsValues for Continuation {
    fn mark_values(&self, marker: &mut Marker) {
        if let Continuation::Rule(_, env) | Continuation::Part { env, .. } = *self {
            marker.env(env);
        }
    }
}
