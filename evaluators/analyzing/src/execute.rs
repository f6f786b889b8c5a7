//! Execution of analyzed code. Where one of the book's execution procedures calls another, this
//! pushes a [`Continuation`] and returns the next [`Step`].

use evaldiff_runtime::{
    Action, Env, Event, HoldsValues, Marker, Operands, Request, Result, Resume, Site, Symbol, Value,
};

use crate::Analyzing;
use crate::code::{Address, Application, Node, NodeId};

/// What the evaluator does next. A whole word for the tag keeps the fields from being packed.
#[repr(u64)]
pub enum Step {
    Execute(NodeId, Env),
    /// Apply the procedure at this index of the stack to the values above it.
    Apply(usize, Site),
    /// Hand a value to the newest continuation.
    Return(Value),
}

/// What is left to do when a value arrives.
#[derive(Clone)]
#[repr(u32)]
pub enum Continuation {
    /// The value is that of the node's first subexpression.
    Node(NodeId, Env),
    /// The value is that of an application's next part, when `done` parts are on the stack.
    Part { application: Application, done: u32, env: Env },
    /// The value is the procedure after a `=>`, and its argument is on the stack.
    Receive(Site),
    /// A primitive such as `map` waits for the value.
    Primitive(Resume),
}

impl HoldsValues for Continuation {
    fn mark_values(&self, marker: &mut Marker) {
        if let Continuation::Node(_, env) | Continuation::Part { env, .. } = *self {
            marker.env(env);
        }
    }
}

impl Analyzing {
    pub(crate) fn run(&mut self, mut step: Step) -> Result<Value> {
        loop {
            step = match step {
                Step::Execute(node, env) => self.execute(node, env)?,
                Step::Apply(base, site) => self.execute_application(base, site)?,
                Step::Return(value) => {
                    self.rt.note(|| Event::Return { value, depth: self.continuations.len() });
                    let Some(continuation) = self.continuations.pop() else { return Ok(value) };
                    self.resume(continuation, value)?
                }
            };
        }
    }

    /// Goes down through subexpressions and calls until there is a value, or a primitive's request.
    #[inline(always)]
    fn execute(&mut self, mut node: NodeId, mut env: Env) -> Result<Step> {
        loop {
            node = match self.code[node] {
                Node::Constant(value) => return Ok(Step::Return(value)),
                Node::Lambda => {
                    return Ok(Step::Return(self.value_at_hand(node, env).unwrap_or_default()));
                }
                Node::Variable(name) => {
                    return match self.value_at_hand(node, env) {
                        Some(value) => Ok(Step::Return(value)),
                        None => self.lookup_by_name(name, env),
                    };
                }
                Node::SmallCall(application) => match self.value_at_hand(node, env) {
                    Some(value) => return Ok(Step::Return(value)),
                    None => application,
                },
                Node::DirectCall(application, otherwise) => {
                    match self.enter_directly(application, env) {
                        Some((body, frame)) => {
                            env = frame;
                            body
                        }
                        None => otherwise,
                    }
                }
                Node::Application(application) => match self.execute_parts(application, 0, env)? {
                    Step::Execute(next, next_env) => {
                        env = next_env;
                        next
                    }
                    other => return Ok(other),
                },
                Node::If { predicate, consequent, alternative } => {
                    match self.value_at_hand(predicate, env) {
                        Some(Value::False) => alternative,
                        Some(_) => consequent,
                        None => self.wait_for(predicate, Continuation::Node(node, env)),
                    }
                }
                Node::Assignment { value: first, .. }
                | Node::Definition { value: first, .. }
                | Node::Or { first, .. }
                | Node::Arrow { test: first, .. }
                | Node::Case { key: first, .. }
                | Node::Sequence { first, .. } => {
                    self.wait_for(first, Continuation::Node(node, env))
                }
                Node::CaseClause { body, .. } => body,
                Node::Observed { expression, node } => {
                    self.rt.note(|| Event::Execute {
                        expression,
                        env,
                        depth: self.continuations.len(),
                    });
                    node
                }
            };
        }
    }

    /// Goes on with a node whose first subexpression has given `value`.
    #[inline(always)]
    fn finish(&mut self, node: NodeId, value: Value, env: Env) -> Result<Step> {
        Ok(match self.code[node] {
            Node::If { consequent, .. } if value.is_true() => Step::Execute(consequent, env),
            Node::Or { .. } if value.is_true() => Step::Return(value),
            Node::Arrow { receiver, site, .. } if value.is_true() => {
                self.stack.push(value);
                Step::Execute(self.wait_for(receiver, Continuation::Receive(site)), env)
            }
            Node::If { alternative: rest, .. }
            | Node::Arrow { alternative: rest, .. }
            | Node::Or { rest, .. }
            | Node::Sequence { rest, .. } => Step::Execute(rest, env),
            Node::Case { clauses, .. } => Step::Execute(self.select_clause(clauses, value), env),
            Node::Assignment { name, address, .. } => {
                Step::Return(self.assign(name, address, value, env)?)
            }
            Node::Definition { name, slot, .. } => Step::Return(match slot {
                Some(slot) => self.rt.define_slot(name, slot as usize, value, env),
                None => self.rt.define_variable(name, value, env),
            }),
            _ => unreachable!("only a node with a first subexpression waits for one"),
        })
    }

    #[inline(always)]
    fn resume(&mut self, continuation: Continuation, value: Value) -> Result<Step> {
        match continuation {
            Continuation::Node(node, env) => self.finish(node, value, env),
            Continuation::Part { application, done, env } => {
                self.stack.push(value);
                self.execute_parts(application, done + 1, env)
            }
            Continuation::Receive(site) => {
                let base = self.stack.len() - 1;
                self.stack.insert(base, value);
                Ok(Step::Apply(base, site))
            }
            Continuation::Primitive(resume) => {
                let request = self.rt.resume(resume, &mut self.stack, value)?;
                self.serve(request, resume.site)
            }
        }
    }

    /// Pushes the values of the parts that are left, and then applies the operator.
    #[inline(always)]
    fn execute_parts(&mut self, application: Application, done: u32, env: Env) -> Result<Step> {
        for (done, (part, shortcut)) in
            (done..).zip(&self.code.parts_of(application)[done as usize..])
        {
            match shortcut.value(&mut self.rt, env) {
                Some(value) => self.stack.push(value),
                None => {
                    return Ok(Step::Execute(
                        self.wait_for(*part, Continuation::Part { application, done, env }),
                        env,
                    ));
                }
            }
        }
        let base = self.stack.len() - application.count as usize;
        if self.rt.traits.operands == Operands::RightToLeft {
            self.stack[base..].reverse();
        }
        self.execute_application(base, application.site)
    }

    #[inline(always)]
    fn execute_application(&mut self, base: usize, site: Site) -> Result<Step> {
        self.rt.note(|| Event::Apply {
            call: &self.stack[base..],
            site,
            depth: self.continuations.len(),
        });
        self.apply(base, site).map_err(|error| error.at(site))
    }

    #[inline(always)]
    fn apply(&mut self, base: usize, site: Site) -> Result<Step> {
        let first_argument = base + 1;
        match self.stack[base] {
            Value::Primitive(primitive) => {
                if let Some(value) =
                    self.rt.apply_at_once(primitive, &mut self.stack[first_argument..])?
                {
                    self.stack.truncate(base);
                    return Ok(Step::Return(value));
                }
                let request = self.rt.apply_primitive_procedure(&mut self.stack, base, site)?;
                self.serve(request, site)
            }
            Value::Procedure(procedure) => {
                self.rt.step(&self.stack, &self.continuations)?;
                let (lambda, parent) = self.code.open(&self.rt, procedure);
                let given = self.stack.len() - first_argument;
                if lambda.has_rest && given >= lambda.required {
                    let rest = self.stack.split_off(first_argument + lambda.required);
                    self.stack.push(self.rt.list(&rest));
                } else if given != lambda.required {
                    return Err(self.rt.wrong_argument_count(lambda.parameters, given));
                }
                let env = self.rt.make_call_frame(parent, self.continuations.len());
                self.rt.lay_out_frame(env, &lambda.layout, &self.stack[first_argument..]);
                self.rt.note(|| Event::Frame(env));
                self.stack.truncate(base);
                Ok(Step::Execute(lambda.body, env))
            }
            other => Err(self.rt.not_a_procedure(other)),
        }
    }

    /// For a variable whose slot has no value: it may be an error, be deferred, or be absent and
    /// so stand for an outer variable.
    fn lookup_by_name(&mut self, name: Symbol, env: Env) -> Result<Step> {
        match self.rt.lookup_variable_value(name, env)? {
            Value::Deferred(definition) => {
                let request = self.rt.compute_definition(name, definition, &mut self.stack)?;
                self.serve(request, name.site())
            }
            value => Ok(Step::Return(value)),
        }
    }

    fn assign(
        &mut self,
        name: Symbol,
        address: Option<Address>,
        value: Value,
        env: Env,
    ) -> Result<Value> {
        if let Some(address) = address.filter(|_| !self.rt.is_observed()) {
            let (frame, slot) = (address.frame(&self.rt, env), address.slot as usize);
            if self.rt.heap[frame].get(slot).is_ready() {
                self.rt.heap[frame].set(slot, value);
                return Ok(self.rt.ok());
            }
        }
        self.rt.set_variable_value(name, value, env)
    }

    /// The clause that matches `key`, or the code for `else`.
    fn select_clause(&self, mut clause: NodeId, key: Value) -> NodeId {
        while let Node::CaseClause { data, next, .. } = self.code[clause]
            && !self.rt.items(data).any(|datum| self.rt.is_eqv(datum, key))
        {
            clause = next;
        }
        clause
    }

    #[inline(always)]
    fn value_at_hand(&mut self, node: NodeId, env: Env) -> Option<Value> {
        self.code.shortcut(node).value(&mut self.rt, env)
    }

    #[inline(always)]
    fn wait_for(&mut self, node: NodeId, continuation: Continuation) -> NodeId {
        self.continuations.push(continuation);
        node
    }

    /// Does what a primitive asks for.
    fn serve(&mut self, request: Request, site: Site) -> Result<Step> {
        self.continuations.extend(request.then.map(Continuation::Primitive));
        self.rt.checkpoint(request.action.held(), &self.stack, &self.continuations)?;
        match request.action {
            Action::Return(value) => Ok(Step::Return(value)),
            Action::Apply(base) => Ok(Step::Apply(base, site)),
            Action::Eval(expression) => self.eval(expression),
        }
    }
}
