//! Quasiquotation, as calls of `list`, `append` and `list->vector`.

use super::{QUOTE, leading, malformed};
use crate::primitives::{APPEND, LIST, LIST_TO_VECTOR};
use crate::{Env, Result, Runtime, Symbol, Value};

const QUASIQUOTE: Symbol = Symbol::pinned("quasiquote");
const UNQUOTE: Symbol = Symbol::pinned("unquote");
const UNQUOTE_SPLICING: Symbol = Symbol::pinned("unquote-splicing");

pub fn expand(rt: &mut Runtime, form: Value, env: Env) -> Result<Value> {
    Ok(expansion_and_holes(rt, form, env)?.0)
}

pub(super) fn holes(rt: &mut Runtime, form: Value, env: Env) -> Vec<Value> {
    let is_a_template =
        matches!(rt.split(form), Some((Value::Symbol(head), _)) if head.spells(QUASIQUOTE));
    let found = is_a_template.then(|| expansion_and_holes(rt, form, env).ok()).flatten();
    found.map(|(_, holes)| holes).unwrap_or_default()
}

fn expansion_and_holes(rt: &mut Runtime, form: Value, env: Env) -> Result<(Value, Vec<Value>)> {
    let Some(([text], Value::Nil(_))) = leading(rt, form) else {
        return Err(malformed(rt, form, "(quasiquote template)"));
    };
    let mut template = Template { rt, env, holes: Vec::new() };
    let expansion = template.expression_for(text, 1).map_err(|error| error.at(form.site()))?;
    Ok((expansion, template.holes))
}

pub fn misplaced(rt: &mut Runtime, form: Value, _: Env) -> Result<Value> {
    Err(rt.bad_syntax(form, "this belongs inside a quasiquote"))
}

struct Template<'rt> {
    rt: &'rt mut Runtime,
    env: Env,
    /// The `unquote` and `unquote-splicing` forms whose expressions are evaluated.
    holes: Vec<Value>,
}

impl Template<'_> {
    fn expression_for(&mut self, template: Value, level: usize) -> Result<Value> {
        Ok(self.builder(template, level)?.unwrap_or_else(|| self.rt.list(&[QUOTE, template])))
    }

    /// An expression that builds the template, or `None` if nothing in it is unquoted.
    fn builder(&mut self, template: Value, level: usize) -> Result<Option<Value>> {
        let call = match (template, self.mark(template)) {
            (_, Some((Mark::Unquote, expression))) if level == 1 => {
                self.holes.push(template);
                return Ok(Some(expression));
            }
            (_, Some((Mark::Splice, _))) if level == 1 => {
                return Err(self.rt.bad_syntax(template, "there is no list here to splice into"));
            }
            (Value::Pair(_), found) => {
                let level = match found {
                    None => level,
                    Some((Mark::Quasiquote, _)) => level + 1,
                    Some(_) => level - 1,
                };
                let (mut items, mut tail) = (Vec::new(), template);
                // `(a . ,b)` is `(a unquote b)`, so a mark can begin any tail.
                while let Some((item, rest)) =
                    self.rt.split(tail).filter(|_| items.is_empty() || self.mark(tail).is_none())
                {
                    items.push(item);
                    tail = rest;
                }
                self.list_builder(&items, tail, level)?
            }
            (Value::Vector(vector), _) => self
                .list_builder(&self.rt.heap[vector].to_vec(), Value::NIL, level)?
                .map(|list| self.rt.list(&[Value::Primitive(&LIST_TO_VECTOR), list])),
            _ => None,
        };
        Ok(call.map(|call| call.at(template.site())))
    }

    /// `(append (list item) spliced ... tail)`
    fn list_builder(
        &mut self,
        items: &[Value],
        tail: Value,
        level: usize,
    ) -> Result<Option<Value>> {
        let mut segments = vec![Value::Primitive(&APPEND)];
        let mut is_constant = true;
        for &item in items {
            segments.push(match self.mark(item) {
                Some((Mark::Splice, expression)) if level == 1 => {
                    is_constant = false;
                    self.holes.push(item);
                    expression
                }
                _ => {
                    let built = self.builder(item, level)?;
                    is_constant &= built.is_none();
                    let element = built.unwrap_or_else(|| self.rt.list(&[QUOTE, item]));
                    self.rt.list(&[Value::Primitive(&LIST), element])
                }
            });
        }
        let built = self.builder(tail, level)?;
        is_constant &= built.is_none();
        // A splice that comes last is shared rather than copied, so it may be an endless list.
        if !tail.is_nil() {
            segments.push(built.unwrap_or_else(|| self.rt.list(&[QUOTE, tail])));
        }
        Ok((!is_constant).then(|| self.rt.list(&segments)))
    }

    /// Recognizes `(quasiquote x)`, `(unquote x)` and `(unquote-splicing x)`, unless the name is a variable.
    fn mark(&self, value: Value) -> Option<(Mark, Value)> {
        let ((Value::Symbol(head), _), ([inner], Value::Nil(_))) =
            (self.rt.split(value)?, leading(self.rt, value)?)
        else {
            return None;
        };
        let marks = [
            (QUASIQUOTE, Mark::Quasiquote),
            (UNQUOTE, Mark::Unquote),
            (UNQUOTE_SPLICING, Mark::Splice),
        ];
        let (_, mark) = marks.into_iter().find(|(keyword, _)| head.spells(*keyword))?;
        (!self.rt.is_variable(head, self.env)).then_some((mark, inner))
    }
}

#[derive(Clone, Copy)]
enum Mark {
    Quasiquote,
    Unquote,
    Splice,
}
