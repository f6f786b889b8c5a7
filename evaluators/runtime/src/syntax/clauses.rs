//! The clauses of `cond` and `case`.

use super::{is_list, is_sequence, leading, malformed, operands};
use crate::{Env, Result, Runtime, Symbol, Value};

const ELSE: Symbol = Symbol::pinned("else");
const ARROW: Symbol = Symbol::pinned("=>");

/// A clause of a `cond`.
pub struct Clause {
    /// `None` for `else`.
    pub test: Option<Value>,
    pub consequence: Consequence,
}

/// What a clause does once it is chosen.
#[derive(Clone, Copy)]
pub enum Consequence {
    /// `(test)` gives the value of its test.
    TestValue,
    /// `(test => receiver)` calls the receiver on it.
    Receiver(Value),
    Body(Value),
}

/// The clauses of a `cond`, all of them checked, as the book's `cond->if` would.
#[inline]
pub fn cond_clauses(rt: &Runtime, form: Value, env: Env) -> Result<Value> {
    let clauses = operands(rt, form)?;
    check_clauses(rt, form, clauses, |clause| Ok(cond_clause(rt, clause, env)?.test.is_none()))?;
    Ok(clauses)
}

#[inline(always)]
pub fn cond_clause(rt: &Runtime, clause: Value, env: Env) -> Result<Clause> {
    if let Some((test, body)) = rt.split(clause) {
        let test = (!is_marker(rt, test, ELSE, env)).then_some(test);
        let consequence = match rt.split(body) {
            None if body.is_nil() && test.is_some() => Some(Consequence::TestValue),
            Some((arrow, rest)) if is_marker(rt, arrow, ARROW, env) => match rt.split(rest) {
                Some((receiver, Value::Nil(_))) if test.is_some() => {
                    Some(Consequence::Receiver(receiver))
                }
                _ => None,
            },
            Some((_, rest)) if is_list(rt, rest) => Some(Consequence::Body(body)),
            _ => None,
        };
        if let Some(consequence) = consequence {
            return Ok(Clause { test, consequence });
        }
    }
    Err(malformed(rt, clause, "(test expression ...), (test => receiver) or (else expression ...)"))
}

/// The key and the checked clauses.
pub fn case_parts(rt: &Runtime, form: Value, env: Env) -> Result<(Value, Value)> {
    match leading(rt, form) {
        Some(([key], clauses)) if is_list(rt, clauses) => {
            check_clauses(rt, form, clauses, |clause| {
                Ok(case_clause(rt, clause, env)?.0.is_none())
            })?;
            Ok((key, clauses))
        }
        _ => Err(malformed(rt, form, "(case key clause ...)")),
    }
}

/// The data, which `else` has none of, and the body.
pub fn case_clause(rt: &Runtime, clause: Value, env: Env) -> Result<(Option<Value>, Value)> {
    match rt.split(clause).filter(|&(_, body)| is_sequence(rt, body)) {
        Some((data, body)) if is_marker(rt, data, ELSE, env) => Ok((None, body)),
        Some((data, body)) if is_list(rt, data) => Ok((Some(data), body)),
        _ => Err(malformed(rt, clause, "((datum ...) expression ...) or (else expression ...)")),
    }
}

/// The body of the first clause that matches `key`, or the empty list.
pub fn select_case_body(rt: &Runtime, key: Value, clauses: Value, env: Env) -> Result<Value> {
    for clause in rt.items(clauses) {
        let (data, body) = case_clause(rt, clause, env)?;
        if data.is_none_or(|data| rt.items(data).any(|datum| rt.is_eqv(datum, key))) {
            return Ok(body);
        }
    }
    Ok(Value::NIL)
}

#[inline(always)]
fn check_clauses(
    rt: &Runtime,
    form: Value,
    mut clauses: Value,
    is_else: impl Fn(Value) -> Result<bool>,
) -> Result<()> {
    while let Some((clause, rest)) = rt.split(clauses) {
        if is_else(clause).map_err(|error| error.at(form.site()))? && !rest.is_nil() {
            return Err(rt.bad_syntax(clause, "the else clause must be last"));
        }
        clauses = rest;
    }
    Ok(())
}

pub(super) fn misplaced(rt: &mut Runtime, form: Value, _: Env) -> Result<Value> {
    Err(rt.bad_syntax(form, "this belongs in a clause of cond or case"))
}

/// The lists in a clause that start with its `else` or `=>`.
pub(super) fn markers(rt: &Runtime, clause: Value, env: Env) -> impl Iterator<Item = Value> {
    let candidates =
        [(clause, ELSE), (rt.split(clause).map_or(Value::NIL, |(_, body)| body), ARROW)];
    let starts_with = move |list: Value, marker: Symbol| {
        rt.split(list).is_some_and(|(first, _)| is_marker(rt, first, marker, env))
    };
    candidates
        .into_iter()
        .filter_map(move |(list, marker)| starts_with(list, marker).then_some(list))
}

#[inline(always)]
fn is_marker(rt: &Runtime, value: Value, marker: Symbol, env: Env) -> bool {
    matches!(value, Value::Symbol(name) if name.spells(marker) && !rt.is_variable(name, env))
}
