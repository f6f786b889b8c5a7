//! The evaluator of SICP 4.1.7. `analyze` does all the work on syntax once, and makes an *execution
//! procedure*: a closure that takes an environment, and can be run any number of times.
//!
//! Where one of the book's execution procedures calls another and then goes on, a rule here uses
//! `execute_then`. So a tail call takes no space, and deep recursion takes little of the Rust stack.
//! `machine.rs` has the loop that makes this work. Analysis itself recurses over the source, and needs
//! a stack of [`evaldiff_runtime::STACK_BYTES`].
//!
//! This crate is a part of evaldiff, whose stable interface is the `evaldiff` crate alone.

mod analyzer;
mod closures;
mod machine;
mod scope;
mod shortcut;
mod special_forms;

use evaldiff_runtime::syntax::{self, Form};
use evaldiff_runtime::{Env, Event, Operands, Result, Site, Symbol, Value};

use analyzer::Analyzer;
use closures::{Application, Closures, Code};
pub use machine::Analyzing;
use machine::{Continuation, Machine, Step};

impl Analyzer<'_> {
    /// A `scope` is an environment of the shape that the code will run in, with names and no values.
    fn analyze(&mut self, expression: Value, scope: Env) -> Result<Code> {
        self.one_level_deeper(expression, scope, |analyzer| match expression {
            Value::Symbol(name) => Ok(analyzer.analyze_variable(name, scope)),
            Value::Pair(_) | Value::Nil(_) => {
                match analyzer.forms.find(analyzer.rt, expression, scope) {
                    Some(Form::Special(rule)) => rule(analyzer, expression, scope),
                    Some(Form::Derived(expand)) => {
                        let expansion = expand(analyzer.rt, expression, scope)?;
                        analyzer.analyze(expansion, scope)
                    }
                    None => analyzer.analyze_application(expression, scope),
                }
            }
            value => Ok(analyzer.analyze_self_evaluating(value)),
        })
    }

    fn analyze_self_evaluating(&mut self, value: Value) -> Code {
        self.keep(value);
        let code = self.execution(move |_, _| Ok(Step::Return(value)));
        self.quicker_constant(code, value)
    }

    fn analyze_variable(&mut self, name: Symbol, scope: Env) -> Code {
        let code = self.execution(move |machine, env| {
            match machine.rt.lookup_variable_value(name, env)? {
                Value::Deferred(definition) => {
                    let request =
                        machine.rt.compute_definition(name, definition, &mut machine.stack)?;
                    machine.serve(request, name.site())
                }
                value => Ok(Step::Return(value)),
            }
        });
        self.quicker_variable(code, name, scope)
    }

    /// Joins the expressions two at a time from the right, which leaves the last in tail position.
    fn analyze_sequence(&mut self, expressions: Value, scope: Env) -> Result<Code> {
        let mut all = self.analyze_each(expressions, scope)?;
        let last = all.pop().unwrap_or_else(|| self.analyze_self_evaluating(Value::Unspecified));
        Ok(all.into_iter().rfold(last, |rest, first| {
            self.execute_then(first, move |_, _, env| Ok(Step::Execute(rest, env)))
        }))
    }

    fn analyze_each(&mut self, expressions: Value, scope: Env) -> Result<Vec<Code>> {
        let expressions: Vec<Value> = self.rt.items(expressions).collect();
        expressions.into_iter().map(|expression| self.analyze(expression, scope)).collect()
    }

    fn analyze_application(&mut self, form: Value, scope: Env) -> Result<Code> {
        syntax::operands(self.rt, form)?;
        let mut parts = self.analyze_each(form, scope)?;
        if self.rt.goes_right_to_left(form) {
            parts.reverse();
        }
        let application = self.closures.add_application(&parts, form.site());
        let code = self.closures.add_execution(move |machine, closures, env| {
            machine.execute_parts(closures, application, 0, env)
        });
        Ok(self.quicker_call(code, &parts, application))
    }
}

impl Machine {
    /// Pushes the values of the parts that are left, and then applies the operator to the operands.
    #[inline(always)]
    fn execute_parts(
        &mut self,
        closures: &Closures,
        application: Application,
        done: u32,
        env: Env,
    ) -> Result<Step> {
        for (done, part) in (done..).zip(closures.parts_after(application, done)) {
            let waiting = Continuation::Part { application, done, env };
            match self.execute_part(closures, part, env, waiting)? {
                Step::Return(value) => self.stack.push(value),
                other => return Ok(other),
            }
        }
        let base = self.stack.len() - application.count();
        if self.rt.traits.operands == Operands::RightToLeft {
            self.stack[base..].reverse();
        }
        self.apply(closures, base, application.site)
    }

    /// The procedure is at `base` in the stack, and its arguments are above it.
    #[inline(always)]
    fn execute_application(
        &mut self,
        closures: &Closures,
        base: usize,
        site: Site,
    ) -> Result<Step> {
        let arguments = base + 1;
        match self.stack[base] {
            Value::Primitive(primitive) => {
                let at_once = self.rt.apply_at_once(primitive, &mut self.stack[arguments..])?;
                if let Some(value) = at_once {
                    self.stack.truncate(base);
                    return Ok(Step::Return(value));
                }
                let request = self.rt.apply_primitive_procedure(&mut self.stack, base, site)?;
                self.serve(request, site)
            }
            Value::Procedure(procedure) => {
                self.count_step()?;
                let (procedure, depth) = (&self.rt.heap[procedure], self.depth());
                let (lambda, parent) = (closures.lambda_of(procedure), procedure.env);
                let given = self.stack.len() - arguments;
                if lambda.has_rest && given >= lambda.required {
                    let rest = self.stack.split_off(arguments + lambda.required);
                    self.stack.push(self.rt.list(&rest));
                } else if given != lambda.required {
                    return Err(self.rt.wrong_argument_count(lambda.parameters, given));
                }
                let env = self.rt.claim_call_frame(depth);
                self.rt.lay_out_frame(env, parent, &lambda.layout, &self.stack[arguments..]);
                self.rt.note(|| Event::Frame(env));
                self.stack.truncate(base);
                Ok(Step::Execute(lambda.body, env))
            }
            Value::Continuation(_) => {
                let request = self.rt.apply_primitive_procedure(&mut self.stack, base, site)?;
                self.serve(request, site)
            }
            other => Err(self.rt.not_a_procedure(other)),
        }
    }
}
