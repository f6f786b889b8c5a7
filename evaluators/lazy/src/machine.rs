//! The loop that runs the rules, as in SICP 5.4, and what the collector and an observer need from it.

use evaldiff_runtime::syntax::Table;
use evaldiff_runtime::{
    Action, Env, Evaluator, Event, HoldsValues, Marker, Request, Result, Resume, Runtime, Site,
    Value, Wants,
};

use crate::combination::Combination;
use crate::special_forms::{Rule, SPECIAL_FORMS};

pub struct Lazy {
    pub(crate) rt: Runtime,
    pub(crate) forms: Table<Rule>,
    /// The operators and operands of the combinations in progress.
    pub(crate) stack: Vec<Value>,
    continuations: Vec<Continuation>,
}

/// What the evaluator does next. A whole word for the tag keeps the fields from being packed.
#[repr(u64)]
pub enum Step {
    Eval(Value, Env),
    /// Apply the procedure at this index of the stack to the values above it.
    Apply(usize, Site),
    /// Hand a value, which may be a thunk, to the newest continuation.
    Return(Value),
}

/// The rest of a rule. It is given the value, the two values that were kept for it, and the environment.
pub type Then = fn(&mut Lazy, Value, [Value; 2], Env) -> Result<Step>;

/// What is left to do when a value arrives.
#[derive(Clone, Copy)]
enum Continuation {
    Rule(Then, [Value; 2], Env),
    /// The value may be a thunk, and the continuation below this one needs an actual value.
    Force,
    /// The value is that of the operator or an operand.
    Part(Combination),
    /// A primitive such as `map` waits for the value.
    Primitive(Resume),
}

impl Lazy {
    pub fn new(mut rt: Runtime) -> Lazy {
        let forms = Table::new(&mut rt, SPECIAL_FORMS);
        Lazy { rt, forms, stack: Vec::new(), continuations: Vec::new() }
    }

    /// Evaluates an expression, and `then` goes on with its value.
    #[inline(always)]
    pub(crate) fn eval_then(
        &mut self,
        expression: Value,
        env: Env,
        kept: [Value; 2],
        then: Then,
    ) -> Result<Step> {
        self.afterwards(kept, env, then);
        Ok(Step::Eval(expression, env))
    }

    /// The same, but a thunk is forced first.
    #[inline(always)]
    pub(crate) fn actual_value_then(
        &mut self,
        expression: Value,
        env: Env,
        kept: [Value; 2],
        then: Then,
    ) -> Result<Step> {
        self.afterwards(kept, env, then);
        Ok(self.actual_value(expression, env))
    }

    /// Forces one part of a combination, and then goes on with the others.
    #[inline(always)]
    pub(crate) fn actual_value_for(&mut self, combination: Combination, part: Value) -> Step {
        self.continuations.push(Continuation::Part(combination));
        self.actual_value(part, combination.env)
    }

    /// Has `then` take the next value that is returned.
    #[inline(always)]
    pub(crate) fn afterwards(&mut self, kept: [Value; 2], env: Env, then: Then) {
        self.continuations.push(Continuation::Rule(then, kept, env));
    }

    #[inline(always)]
    pub(crate) fn force_afterwards(&mut self) {
        self.continuations.push(Continuation::Force);
    }

    #[inline(always)]
    pub(crate) fn depth(&self) -> usize {
        self.continuations.len()
    }

    /// The collector may run here, and keeps `held` too.
    #[inline(always)]
    pub(crate) fn count_step(&mut self, held: Value) -> Result<()> {
        self.rt.step_holding(held, &self.stack, &self.continuations)
    }

    /// Does what a primitive asks for.
    pub(crate) fn serve(&mut self, request: Request, site: Site) -> Result<Step> {
        if let Some(resume) = request.then {
            self.continuations.push(Continuation::Primitive(resume));
            self.continuations
                .extend((resume.wants != Wants::AnyValue).then_some(Continuation::Force));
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
                Step::Apply(base, site) => {
                    self.rt.note(|| Event::Apply { call: &self.stack[base..], site, depth });
                    self.apply(base, site).map_err(|error| error.at(site))?
                }
                Step::Return(value) => {
                    self.rt.note(|| Event::Return { value, depth });
                    match self.continuations.pop() {
                        None => return Ok(value),
                        Some(Continuation::Rule(then, kept, env)) => then(self, value, kept, env)?,
                        Some(Continuation::Force) => self.force_it(value)?,
                        Some(Continuation::Part(mut combination)) => {
                            combination.fill(&mut self.stack, value);
                            self.list_of_arguments(combination)?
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

impl Evaluator for Lazy {
    fn runtime(&mut self) -> &mut Runtime {
        &mut self.rt
    }

    fn evaluate(&mut self, expression: Value) -> Result<Value> {
        let first = self.actual_value(expression, Env::GLOBAL);
        let result = self.run(first);
        (self.stack, self.continuations) = Default::default();
        result
    }
}

impl HoldsValues for Continuation {
    fn mark_values(&self, marker: &mut Marker) {
        match self {
            Continuation::Rule(_, kept, env) => marker.code(kept, *env),
            Continuation::Part(combination) => marker.env(combination.env),
            Continuation::Force | Continuation::Primitive(_) => {}
        }
    }
}
