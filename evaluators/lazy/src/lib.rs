//! The normal-order evaluator of SICP 4.2.2. The operands of a compound procedure become thunks,
//! which are forced only where an actual value is needed.
//!
//! Where the book's `eval` calls itself, this one pushes a [`Continuation`] and returns the next
//! [`Step`]. So a tail call takes no space, and a long chain of thunks never touches the Rust stack.
//!
//! This crate is a part of evaldiff, whose stable interface is the `evaldiff` crate alone.

mod continuation;
mod special_forms;
mod thunks;

use evaldiff_runtime::{
    Action, Combination, Env, Evaluator, Event, Request, Result, Runtime, Site, Symbol, Value,
    syntax,
};

use continuation::Continuation;

pub struct Lazy {
    rt: Runtime,
    /// The operators and operands of the combinations in progress.
    stack: Vec<Value>,
    continuations: Vec<Continuation>,
}

/// What the evaluator does next. A whole word for the tag keeps the fields from being packed.
#[repr(u64)]
enum Step {
    Eval(Value, Env),
    /// Apply the procedure at this index of the stack to the values and thunks above it.
    Apply(usize, Site),
    /// Hand a value, which may be a thunk, to the newest continuation.
    Return(Value),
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

impl Lazy {
    pub fn new(rt: Runtime) -> Lazy {
        Lazy { rt, stack: Vec::new(), continuations: Vec::new() }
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
            Value::Pair(_) | Value::Nil(_) => match syntax::keyword(&self.rt, expression, env) {
                Some(keyword) => self.eval_special_form(keyword, expression, env),
                None => {
                    let combination =
                        Combination::push(&mut self.rt, expression, env, &mut self.stack)?;
                    Ok(self.list_of_arguments(combination))
                }
            },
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

    /// Forces the operator, then delays or forces each operand as the operator requires. This is
    /// the book's `list-of-delayed-args` and `list-of-arg-values` in one.
    #[inline(always)]
    fn list_of_arguments(&mut self, mut combination: Combination) -> Step {
        let env = combination.env;
        while let Some((position, part)) = combination.next_part(&self.stack) {
            let operator = self.stack[combination.base()];
            let argument =
                if position > 0 && self.takes_delayed(operator, position) && self.rt.delays(part) {
                    self.delay_it(part, env)
                } else if let Some(value) = self.rt.value_at_hand(part, env) {
                    value
                } else {
                    return self.actual_value_then(part, env, Continuation::Part(combination));
                };
            combination.fill(&mut self.stack, argument);
        }
        Step::Apply(combination.base(), combination.site)
    }

    /// Primitives are strict, and so is a rest parameter, because its list is made of strict pairs.
    #[inline(always)]
    fn takes_delayed(&self, operator: Value, position: usize) -> bool {
        match operator {
            Value::Primitive(primitive) => primitive.is_cons() && self.rt.pair_is_lazy(),
            Value::Procedure(procedure) => {
                let (required, has_rest) = self.rt.arity(self.rt.heap[procedure].parameters);
                position <= required || !has_rest
            }
            _ => true,
        }
    }

    /// The last expression leaves no continuation behind, which is what makes it a tail call.
    /// Whether the others are forced is the question of exercise 4.30.
    #[inline(always)]
    fn eval_sequence(&mut self, expressions: Value, env: Env) -> Step {
        match self.rt.split(expressions) {
            Some((last, Value::Nil(_))) => Step::Eval(last, env),
            Some((first, rest)) if self.rt.forces_in_sequence(first) => {
                self.actual_value_then(first, env, Continuation::Sequence { rest, env })
            }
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
        if let Some(resume) = request.then {
            self.continuations.push(Continuation::Primitive(resume));
            self.continuations.extend(resume.wants_actual_value.then_some(Continuation::Force));
        }
        self.rt.checkpoint(request.action.held(), &self.stack, &self.continuations)?;
        Ok(match request.action {
            Action::Return(value) => Step::Return(value),
            Action::Apply(base) => Step::Apply(base, site),
            Action::Eval(expression) => Step::Eval(expression, Env::GLOBAL),
        })
    }
}
