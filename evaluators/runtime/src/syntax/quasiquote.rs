//! Quasiquotation, as calls of `list`, `append` and `list->vector`.

use super::{QUOTE, leading, malformed};
use crate::primitives::{APPEND, LIST, LIST_TO_VECTOR};
use crate::{Result, Runtime, Symbol, Value};

const QUASIQUOTE: Symbol = Symbol::pinned("quasiquote");
const UNQUOTE: Symbol = Symbol::pinned("unquote");
const UNQUOTE_SPLICING: Symbol = Symbol::pinned("unquote-splicing");

pub fn expand(rt: &mut Runtime, form: Value) -> Result<Value> {
    match leading(rt, form) {
        Some(([template], Value::Nil)) => {
            expression_for(rt, template, 1).map_err(|error| error.at(form.site()))
        }
        _ => Err(malformed(rt, form, "(quasiquote template)")),
    }
}

pub fn misplaced(rt: &mut Runtime, form: Value) -> Result<Value> {
    Err(rt.bad_syntax(form, "this belongs inside a quasiquote"))
}

fn expression_for(rt: &mut Runtime, template: Value, level: usize) -> Result<Value> {
    Ok(builder(rt, template, level)?.unwrap_or_else(|| rt.list(&[QUOTE, template])))
}

/// An expression that builds the template, or `None` if nothing in it is unquoted.
fn builder(rt: &mut Runtime, template: Value, level: usize) -> Result<Option<Value>> {
    let call = match (template, mark(rt, template)) {
        (_, Some((Mark::Unquote, expression))) if level == 1 => return Ok(Some(expression)),
        (_, Some((Mark::Splice, _))) if level == 1 => {
            return Err(rt.bad_syntax(template, "there is no list here to splice into"));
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
                rt.split(tail).filter(|_| items.is_empty() || mark(rt, tail).is_none())
            {
                items.push(item);
                tail = rest;
            }
            list_builder(rt, &items, tail, level)?
        }
        (Value::Vector(vector), _) => {
            list_builder(rt, &rt.heap[vector].clone(), Value::Nil, level)?
                .map(|list| rt.list(&[Value::Primitive(&LIST_TO_VECTOR), list]))
        }
        _ => None,
    };
    Ok(call.map(|call| call.at(template.site())))
}

/// `(append (list item) spliced ... tail)`
fn list_builder(
    rt: &mut Runtime,
    items: &[Value],
    tail: Value,
    level: usize,
) -> Result<Option<Value>> {
    let mut segments = vec![Value::Primitive(&APPEND)];
    let mut is_constant = true;
    for &item in items {
        segments.push(match mark(rt, item) {
            Some((Mark::Splice, expression)) if level == 1 => {
                is_constant = false;
                expression
            }
            _ => {
                let built = builder(rt, item, level)?;
                is_constant &= built.is_none();
                let element = built.unwrap_or_else(|| rt.list(&[QUOTE, item]));
                rt.list(&[Value::Primitive(&LIST), element])
            }
        });
    }
    let built = builder(rt, tail, level)?;
    is_constant &= built.is_none();
    // A splice that comes last is shared rather than copied, so it may be an endless list.
    if !tail.is_nil() {
        segments.push(built.unwrap_or_else(|| rt.list(&[QUOTE, tail])));
    }
    Ok((!is_constant).then(|| rt.list(&segments)))
}

/// Recognizes `(quasiquote x)`, `(unquote x)` and `(unquote-splicing x)`.
fn mark(rt: &Runtime, value: Value) -> Option<(Mark, Value)> {
    let ((Value::Symbol(head), _), ([inner], Value::Nil)) = (rt.split(value)?, leading(rt, value)?)
    else {
        return None;
    };
    let marks = [
        (QUASIQUOTE, Mark::Quasiquote),
        (UNQUOTE, Mark::Unquote),
        (UNQUOTE_SPLICING, Mark::Splice),
    ];
    marks.into_iter().find(|(keyword, _)| head.spells(*keyword)).map(|(_, mark)| (mark, inner))
}

#[derive(Clone, Copy)]
enum Mark {
    Quasiquote,
    Unquote,
    Splice,
}
