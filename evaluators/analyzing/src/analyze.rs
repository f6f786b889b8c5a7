//! Analysis: all the work on syntax, done once.
//!
//! A `scope` is an environment of the shape that the code will run in, with names and no values.
//! So a variable's place in it is its address, and the runtime can tell variables from keywords.

use evaldiff_runtime::syntax::{self, Consequence, Keyword};
use evaldiff_runtime::{Env, Error, Event, MAX_ANALYSIS_DEPTH, Result, Runtime, Symbol, Value};

use crate::code::{Address, Application, Code, Lambda, Node, NodeId};
use crate::shortcut::Shortcut;

/// Analyzes an expression that is to run in the global environment.
pub fn analyze(rt: &mut Runtime, code: &mut Code, expression: Value) -> Result<NodeId> {
    let top = rt.make_frame(Env::GLOBAL);
    Analyzer { rt, code, top, depth: 0 }.analyze(expression, top)
}

struct Analyzer<'a> {
    rt: &'a mut Runtime,
    code: &'a mut Code,
    /// The outermost scope. It has the globals that this expression defines, in case one is a keyword.
    top: Env,
    depth: usize,
}

impl Analyzer<'_> {
    fn analyze(&mut self, expression: Value, scope: Env) -> Result<NodeId> {
        if self.depth >= MAX_ANALYSIS_DEPTH {
            return Err(Error::limit(format_args!("{MAX_ANALYSIS_DEPTH} levels of nesting")));
        }
        self.rt.note(|| Event::Analyze { expression, depth: self.depth });
        self.depth += 1;
        let node = match (expression, syntax::keyword(self.rt, expression, scope)) {
            (_, Some(keyword)) => self.analyze_special_form(keyword, expression, scope),
            (Value::Symbol(name), _) => Ok(self.analyze_variable(name, scope)),
            (Value::Pair(_) | Value::Nil(_), _) => self.analyze_application(expression, scope),
            (self_evaluating, _) => Ok(self.constant(self_evaluating)),
        };
        self.depth -= 1;
        let node = node.or_else(|error| {
            let instead = syntax::postpone(self.rt, expression, scope, error)?;
            self.analyze(instead, scope)
        })?;
        if self.rt.is_observed() {
            self.rt.constants.push(expression);
            return Ok(self.code.add(Node::Observed { expression, node }));
        }
        Ok(node)
    }

    fn analyze_special_form(
        &mut self,
        keyword: Keyword,
        form: Value,
        scope: Env,
    ) -> Result<NodeId> {
        match keyword {
            Keyword::Quote => Ok(self.constant(syntax::text_of_quotation(self.rt, form)?)),
            Keyword::Set => self.analyze_assignment(form, scope),
            Keyword::Define => self.analyze_definition(form, scope),
            Keyword::If => self.analyze_if(form, scope),
            Keyword::Lambda => self.analyze_lambda(form, scope),
            Keyword::Begin => self.analyze_sequence(syntax::begin_actions(self.rt, form)?, scope),
            Keyword::Cond => self.analyze_cond(form, scope),
            Keyword::Case => self.analyze_case(form, scope),
            Keyword::And => {
                let alternative = self.constant(Value::False);
                let join = |predicate, consequent| Node::If { predicate, consequent, alternative };
                self.analyze_chain(syntax::operands(self.rt, form)?, Value::True, join, scope)
            }
            Keyword::Or => {
                let join = |first, rest| Node::Or { first, rest };
                self.analyze_chain(syntax::operands(self.rt, form)?, Value::False, join, scope)
            }
            Keyword::Derived(expand) => {
                let expansion = expand(self.rt, form, scope)?;
                self.analyze(expansion, scope)
            }
        }
    }

    fn constant(&mut self, value: Value) -> NodeId {
        self.rt.constants.push(value);
        self.code.add_with(Node::Constant(value), Shortcut::Constant(value))
    }

    fn analyze_variable(&mut self, name: Symbol, scope: Env) -> NodeId {
        let shortcut = match self.find_variable(name, scope) {
            Some(Address { depth: 0, slot }) => Shortcut::Slot(slot as usize),
            Some(address) => Shortcut::Outer(address),
            None => Shortcut::Global(name),
        };
        // Only a lookup by name is reported to an observer.
        self.code.add_with(
            Node::Variable(name),
            if self.rt.is_observed() { Shortcut::None } else { shortcut },
        )
    }

    fn find_variable(&self, name: Symbol, mut scope: Env) -> Option<Address> {
        let mut depth = 0;
        while scope != self.top && self.rt.is_ever_local(name) {
            if let Some(slot) = self.rt.heap[scope].slot_of(name) {
                return Some(Address { depth, slot: slot as u32 });
            }
            (scope, depth) = (self.rt.heap[scope].parent, depth + 1);
        }
        None
    }

    fn analyze_assignment(&mut self, form: Value, scope: Env) -> Result<NodeId> {
        let (name, value) = syntax::assignment_parts(self.rt, form)?;
        let value = self.analyze(value, scope)?;
        Ok(self.code.add(Node::Assignment {
            name,
            address: self.find_variable(name, scope),
            value,
        }))
    }

    fn analyze_definition(&mut self, form: Value, scope: Env) -> Result<NodeId> {
        let (name, value) = syntax::definition_parts(self.rt, form)?;
        // A procedure can call itself, so its name is a variable already in its own body.
        if syntax::is_lambda(self.rt, value, scope) {
            self.declare(name, scope);
        }
        let value = self.analyze(value, scope)?;
        let slot = self.declare(name, scope);
        Ok(self.code.add(Node::Definition { name, slot, value }))
    }

    /// Makes `name` a variable from here on, even if it was a keyword. A global has no slot.
    fn declare(&mut self, name: Symbol, scope: Env) -> Option<u32> {
        let is_local = scope != self.top;
        let slot = (is_local || name.twin().is_some())
            .then(|| self.rt.bind(name, Value::Unspecified, scope));
        Some(slot? as u32).filter(|_| is_local)
    }

    fn analyze_if(&mut self, form: Value, scope: Env) -> Result<NodeId> {
        let (predicate, consequent, alternative) = syntax::if_parts(self.rt, form)?;
        let node = Node::If {
            predicate: self.analyze(predicate, scope)?,
            consequent: self.analyze(consequent, scope)?,
            alternative: self.analyze(alternative, scope)?,
        };
        Ok(self.code.add(node))
    }

    fn analyze_lambda(&mut self, form: Value, outer: Env) -> Result<NodeId> {
        let (parameters, source) = syntax::lambda_parts(self.rt, form)?;
        let body = syntax::scope_body(self.rt, parameters, source, outer);
        let scope = syntax::scope_of(self.rt, parameters, outer);
        let first_defined = self.rt.heap[scope].slots();
        // A slot stays absent until a definition fills it, and until then lookups pass it by.
        for name in syntax::definitions(self.rt, body, scope) {
            if self.rt.heap[scope].slot_of(name).is_none() {
                self.rt.add_binding_to_frame(name, Value::Absent, scope);
            }
        }
        let mut body = self.analyze_sequence(body, scope)?;
        let mut layout = self.rt.heap[scope].clone();
        (first_defined..layout.slots()).for_each(|slot| layout.set(slot, Value::Absent));
        // Scanning out starts the body with placeholders. Each frame can as well be born with them.
        while let Node::Sequence { first, rest } = self.code[body]
            && let Node::Definition { slot: Some(slot), value, .. } = self.code[first]
            && let Node::Constant(placeholder @ Value::Unassigned(_)) = self.code[value]
            && slot as usize >= first_defined
        {
            layout.set(slot as usize, placeholder);
            body = rest;
        }
        let (required, has_rest) = self.rt.arity(parameters);
        self.rt.constants.extend([parameters, source]);
        let shortcut = Shortcut::for_lambda(parameters, source, self.code.lambdas.len());
        self.code.lambdas.push(Lambda { parameters, required, has_rest, layout, body });
        Ok(self.code.add_with(Node::Lambda, shortcut))
    }

    fn analyze_sequence(&mut self, expressions: Value, scope: Env) -> Result<NodeId> {
        self.analyze_chain(
            expressions,
            Value::Unspecified,
            |first, rest| Node::Sequence { first, rest },
            scope,
        )
    }

    /// Joins expressions two at a time from the right, which leaves the last in tail position.
    fn analyze_chain(
        &mut self,
        expressions: Value,
        if_none: Value,
        join: impl Fn(NodeId, NodeId) -> Node,
        scope: Env,
    ) -> Result<NodeId> {
        let nodes = self.analyze_each(expressions, scope)?;
        let chain = nodes.into_iter().rev().reduce(|rest, first| self.code.add(join(first, rest)));
        Ok(chain.unwrap_or_else(|| self.constant(if_none)))
    }

    fn analyze_each(&mut self, expressions: Value, scope: Env) -> Result<Vec<NodeId>> {
        let expressions: Vec<Value> = self.rt.items(expressions).collect();
        expressions.into_iter().map(|expression| self.analyze(expression, scope)).collect()
    }

    fn analyze_cond(&mut self, form: Value, scope: Env) -> Result<NodeId> {
        let mut clauses = Vec::new();
        for clause in self.rt.items(syntax::cond_clauses(self.rt, form, scope)?).collect::<Vec<_>>()
        {
            let syntax::Clause { test, consequence } = syntax::cond_clause(self.rt, clause, scope)?;
            let test = test.map(|test| self.analyze(test, scope)).transpose()?;
            let then = match consequence {
                Consequence::TestValue => None,
                Consequence::Receiver(receiver) => Some(self.analyze(receiver, scope)?),
                Consequence::Body(body) => Some(self.analyze_sequence(body, scope)?),
            };
            clauses.push((test, consequence, then));
        }
        let no_branch = self.constant(self.rt.no_branch());
        Ok(clauses.into_iter().rev().fold(no_branch, |alternative, clause| match clause {
            (None, _, otherwise) => otherwise.unwrap_or(alternative),
            (Some(first), _, None) => self.code.add(Node::Or { first, rest: alternative }),
            (Some(test), Consequence::Receiver(source), Some(receiver)) => {
                self.code.add(Node::Arrow { test, receiver, alternative, site: source.site() })
            }
            (Some(predicate), _, Some(consequent)) => {
                self.code.add(Node::If { predicate, consequent, alternative })
            }
        }))
    }

    fn analyze_case(&mut self, form: Value, scope: Env) -> Result<NodeId> {
        let (key, clauses) = syntax::case_parts(self.rt, form, scope)?;
        let key = self.analyze(key, scope)?;
        let mut analyzed = Vec::new();
        for clause in self.rt.items(clauses).collect::<Vec<_>>() {
            let (data, body) = syntax::case_clause(self.rt, clause, scope)?;
            self.rt.constants.extend(data);
            analyzed.push((data, self.analyze_sequence(body, scope)?));
        }
        let no_branch = self.constant(self.rt.no_branch());
        let clauses = analyzed.into_iter().rev().fold(no_branch, |next, (data, body)| match data {
            Some(data) => self.code.add(Node::CaseClause { data, body, next }),
            None => body,
        });
        Ok(self.code.add(Node::Case { key, clauses }))
    }

    fn analyze_application(&mut self, form: Value, scope: Env) -> Result<NodeId> {
        syntax::operands(self.rt, form)?;
        let parts = self.analyze_each(form, scope)?;
        let (first, count) = (self.code.parts.len(), parts.len() as u32);
        let shortcuts: Vec<Shortcut> =
            parts.iter().map(|&part| self.code.shortcut(part).clone()).collect();
        self.code.parts.extend(parts.into_iter().zip(shortcuts.clone()));
        let is_reversed = self.rt.goes_right_to_left(form);
        if is_reversed {
            self.code.parts[first..].reverse();
        }
        let application = Application { first: first as u32, count, site: form.site() };
        let ordinary = self.code.add(Node::Application(application));
        if shortcuts.iter().any(|part| matches!(part, Shortcut::None)) {
            return Ok(ordinary);
        }
        Ok(match Shortcut::for_call(self.rt, &shortcuts) {
            Some(shortcut) => self.code.add_with(Node::SmallCall(ordinary), shortcut),
            None if is_reversed => ordinary,
            None => self.code.add(Node::DirectCall(application, ordinary)),
        })
    }
}
