//! The loop that runs the rules, as in SICP 5.4, and what the collector and an observer need from it.

use evaldiff_runtime::syntax::Table;
use evaldiff_runtime::{
    Action, Env, Evaluator, Event, HoldsValues, Marker, Request, Result, Resume, Runtime, Site,
    Value,
};

use crate::special_forms::{Rule, SPECIAL_FORMS};

#[derive(Clone)]
pub struct Eager {
    pub(crate) rt: Runtime,
    pub(crate) forms: Table<Rule>,
    /// The values so far of the combinations in progress.
    pub(crate) stack: Vec<Value>,
    continuations: Vec<Continuation>,
}

/// What the evaluator does next.
pub enum Step {
    Eval(Value, Env),
    /// Evaluate the expressions of a procedure's body.
    Body(Value, Env),
    /// Apply the procedure at this index of the stack to the values above it.
    Apply(usize, Site),
    /// Hand a value to the newest continuation.
    Return(Value),
}

/// The rest of a rule. It is given the value, the two values that were kept for it, and the environment.
type Then = fn(&mut Eager, Value, [Value; 2], Env) -> Result<Step>;

/// What is left to do when a value arrives.
#[derive(Clone, Copy)]
enum Continuation {
    Rule(Env, Then, [Value; 2]),
    /// A primitive such as `map` waits for the value.
    Primitive(Resume),
}

impl Eager {
    pub fn new(mut rt: Runtime) -> Eager {
        let forms = Table::new(&mut rt, SPECIAL_FORMS);
        Eager { rt, forms, stack: Vec::new(), continuations: Vec::new() }
    }

    /// Evaluates an expression, and `then` goes on with its value.
    pub(crate) fn eval_then(
        &mut self,
        expression: Value,
        env: Env,
        kept: [Value; 2],
        then: Then,
    ) -> Result<Step> {
        self.continuations.push(Continuation::Rule(env, then, kept));
        Ok(Step::Eval(expression, env))
    }

    /// The collector may run here.
    pub(crate) fn count_step(&mut self) -> Result<()> {
        self.rt.step(&self.stack, &self.continuations)
    }

    /// Does what a primitive asks for.
    #[inline(always)]
    pub(crate) fn serve(&mut self, request: Request, site: Site) -> Result<Step> {
        if let Some(resume) = request.then {
            self.continuations.push(Continuation::Primitive(resume));
        }
        self.rt.checkpoint(request.action.held(), &self.stack, &self.continuations)?;
        Ok(match request.action {
            Action::Return(value) => Step::Return(value),
            Action::Apply(base) => Step::Apply(base, site),
            Action::Eval(expression) => Step::Eval(expression, Env::GLOBAL),
            Action::Capture => {
                let (stack, continuations) = (&mut self.stack, &mut self.continuations);
                Step::Apply(self.rt.capture(stack, continuations, Continuation::Primitive)?, site)
            }
            Action::Jump => Step::Return(self.rt.jump(&mut self.stack, &mut self.continuations)?),
        })
    }

    fn run(&mut self, mut step: Step) -> Result<Value> {
        loop {
            let depth = self.continuations.len();
            step = match step {
                Step::Eval(expression, env) => {
                    self.rt.note(|| Event::Eval { expression, env, depth });
                    self.eval(expression, env)?
                }
                Step::Body(expressions, env) => self.eval_sequence(expressions, env)?,
                Step::Apply(base, site) => {
                    self.rt.note(|| Event::Apply { call: &self.stack[base..], site, depth });
                    self.apply(base, site).map_err(|error| error.at(site))?
                }
                Step::Return(value) => {
                    self.rt.note(|| Event::Return { value, depth });
                    match self.continuations.pop() {
                        None => return Ok(value),
                        // Taken out one by one, the values are quicker to copy.
                        Some(Continuation::Rule(env, then, [a, b])) => {
                            then(self, value, [a, b], env)?
                        }
                        Some(Continuation::Primitive(resume)) => {
                            let request = self.rt.resume(resume, &mut self.stack, value)?;
                            self.serve(request, resume.site)?
                        }
                    }
                }
            };
        }
    }
}

impl Evaluator for Eager {
    fn runtime(&mut self) -> &mut Runtime {
        &mut self.rt
    }

    fn evaluate(&mut self, expression: Value) -> Result<Value> {
        let result = self.run(Step::Eval(expression, Env::GLOBAL));
        (self.stack, self.continuations) = Default::default();
        result
    }
}

impl HoldsValues for Continuation {
    fn mark_values(&self, marker: &mut Marker) {
        if let Continuation::Rule(env, _, kept) = self {
            marker.code(kept, *env);
        }
    }
}
