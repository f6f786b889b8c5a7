//! The evaluator of SICP 4.1.1: `eval` and `apply`, straight over the expression.
//!
//! It looks at an expression afresh every time it runs. Where the book's `eval` calls itself, this
//! one pushes a [`Continuation`] and returns the next [`Step`], as in SICP 5.4. So a tail call
//! takes no space, and deep recursion never touches the Rust stack.
//!
//! This crate is a part of evaldiff, whose stable interface is the `evaldiff` crate alone.

mod continuation;
mod special_forms;

use evaldiff_runtime::{
    Action, Combination, Env, Evaluator, Event, Request, Result, Runtime, Site, Symbol, Value,
};

use continuation::Continuation;
use special_forms::{Form, Table};

#[derive(Clone)]
pub struct Eager {
    rt: Runtime,
    special_forms: Table,
    /// The operators and operands of the combinations in progress.
    stack: Vec<Value>,
    continuations: Vec<Continuation>,
}

/// What the evaluator does next. A whole word for the tag keeps the fields from being packed.
#[repr(u64)]
enum Step {
    Eval(Value, Env),
    /// Apply the procedure at this index of the stack to the values above it.
    Apply(usize, Site),
    /// Hand a value to the newest continuation.
    Return(Value),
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

impl Eager {
    pub fn new(mut rt: Runtime) -> Eager {
        let special_forms = Table::new(&mut rt);
        Eager { rt, special_forms, stack: Vec::new(), continuations: Vec::new() }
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
                    let Some(continuation) = self.continuations.pop() else { return Ok(value) };
                    self.resume(continuation, value)?
                }
            };
        }
    }

    #[inline(always)]
    fn eval(&mut self, expression: Value, env: Env) -> Result<Step> {
        match expression {
            Value::Symbol(name) => self.eval_variable(name, env),
            Value::Pair(_) | Value::Nil(_) => {
                match self.special_forms.find(&self.rt, expression, env) {
                    Some(Form::Special(handler)) => handler(self, expression, env),
                    Some(Form::Derived(expand)) => {
                        Ok(Step::Eval(expand(&mut self.rt, expression, env)?, env))
                    }
                    None => {
                        let combination =
                            Combination::push(&mut self.rt, expression, env, &mut self.stack)?;
                        Ok(self.list_of_values(combination))
                    }
                }
            }
            self_evaluating => Ok(Step::Return(self_evaluating)),
        }
    }

    #[inline(always)]
    fn apply(&mut self, base: usize, site: Site) -> Result<Step> {
        let arguments = base + 1..;
        match self.stack[base] {
            Value::Primitive(primitive) => {
                if let Some(value) = self.rt.apply_at_once(primitive, &mut self.stack[arguments])? {
                    self.stack.truncate(base);
                    return Ok(Step::Return(value));
                }
                let request = self.rt.apply_primitive_procedure(&mut self.stack, base, site)?;
                self.serve(request, site)
            }
            Value::Procedure(procedure) => {
                self.rt.step(&self.stack, &self.continuations)?;
                let procedure = self.rt.heap[procedure];
                let env = self.rt.make_call_frame(procedure.env, self.continuations.len());
                self.rt.extend_environment(procedure.parameters, &self.stack[arguments], env)?;
                self.stack.truncate(base);
                Ok(self.eval_sequence(procedure.body, env))
            }
            other => Err(self.rt.not_a_procedure(other)),
        }
    }

    #[inline(always)]
    fn eval_variable(&mut self, name: Symbol, env: Env) -> Result<Step> {
        match self.rt.lookup_variable_value(name, env)? {
            Value::Deferred(definition) => {
                let request = self.rt.compute_definition(name, definition, &mut self.stack)?;
                self.serve(request, name.site())
            }
            value => Ok(Step::Return(value)),
        }
    }

    /// Evaluates the parts of a combination that are left, and then applies it.
    #[inline(always)]
    fn list_of_values(&mut self, mut combination: Combination) -> Step {
        let env = combination.env;
        while let Some((_, part)) = combination.next_part(&self.stack) {
            match self.rt.value_at_hand(part, env) {
                Some(value) => combination.fill(&mut self.stack, value),
                None => return self.eval_then(part, env, Continuation::Part(combination)),
            }
        }
        Step::Apply(combination.base(), combination.site)
    }

    /// The last expression leaves no continuation behind, which is what makes it a tail call.
    #[inline(always)]
    fn eval_sequence(&mut self, expressions: Value, env: Env) -> Step {
        match self.rt.split(expressions) {
            Some((last, Value::Nil(_))) => Step::Eval(last, env),
            Some((first, rest)) => self.eval_then(first, env, Continuation::Sequence { rest, env }),
            None => Step::Return(self.rt.no_branch()),
        }
    }

    #[inline(always)]
    fn eval_then(&mut self, expression: Value, env: Env, continuation: Continuation) -> Step {
        self.continuations.push(continuation);
        Step::Eval(expression, env)
    }

    /// Does what a primitive asks for.
    fn serve(&mut self, request: Request, site: Site) -> Result<Step> {
        self.continuations.extend(request.then.map(Continuation::Primitive));
        self.rt.checkpoint(request.action.held(), &self.stack, &self.continuations)?;
        Ok(match request.action {
            Action::Return(value) => Step::Return(value),
            Action::Apply(base) => Step::Apply(base, site),
            Action::Eval(expression) => Step::Eval(expression, Env::GLOBAL),
        })
    }
}
