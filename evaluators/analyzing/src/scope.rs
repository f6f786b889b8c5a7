//! What analysis knows about variables: which names are bound, and what a call's frame looks like.

use evaldiff_runtime::{Env, Frame, Symbol, Value, syntax};

use crate::analyzer::Analyzer;

/// The body of a `lambda`, ready to be analyzed.
pub struct Body {
    pub expressions: Value,
    /// It has a slot for each parameter, and then one for every name that the body can define.
    pub scope: Env,
    parameters: usize,
    /// The slots that start out unassigned.
    placeholders: Vec<(usize, Value)>,
}

impl Analyzer<'_> {
    /// Makes `name` a variable from here on, even if it was a keyword.
    pub fn declare(&mut self, name: Symbol, scope: Env) {
        if scope != self.top || self.forms.has(name) {
            self.rt.bind(name, Value::Unspecified, scope);
        }
    }

    pub fn scan_out_defines(&mut self, parameters: Value, source: Value, outer: Env) -> Body {
        let expressions = syntax::scope_body(self.rt, parameters, source, outer);
        let scope = syntax::scope_of(self.rt, parameters, outer);
        let parameters = self.rt.heap[scope].slots();
        // A slot stays absent until a definition fills it, and until then lookups pass it by.
        for name in syntax::definitions(self.rt, expressions, scope) {
            if self.rt.heap[scope].slot_of(name).is_none() {
                self.rt.add_binding_to_frame(name, Value::Absent, scope);
            }
        }
        self.with_placeholders_in_the_frame(Body {
            expressions,
            scope,
            parameters,
            placeholders: Vec::new(),
        })
    }

    /// The slots that each call's frame starts with, once the body has been analyzed.
    pub fn layout(&self, body: &Body) -> Frame {
        let mut layout = self.rt.heap[body.scope].clone();
        (body.parameters..layout.slots()).for_each(|slot| layout.set(slot, Value::Absent));
        body.placeholders.iter().for_each(|&(slot, placeholder)| layout.set(slot, placeholder));
        layout
    }

    /// A fast path. Scanning out starts a body with definitions that make its names unassigned, and
    /// each frame can as well be made so.
    fn with_placeholders_in_the_frame(&mut self, mut body: Body) -> Body {
        while let Some((first, rest)) = self.rt.split(body.expressions)
            && let [Value::Symbol(_), Value::Symbol(name), placeholder @ Value::Unassigned(_)] =
                Vec::from_iter(self.rt.items(first).take(3))[..]
            && let Some(slot) = self.rt.heap[body.scope].slot_of(name)
            && slot >= body.parameters
            && !self.rt.is_observed()
        {
            self.declare(name, body.scope);
            body.placeholders.push((slot, placeholder));
            body.expressions = rest;
        }
        body
    }
}
