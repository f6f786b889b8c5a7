//! `syntax=early` for evaluators that do not analyze.
//!
//! Explaining a divergence means changing one trait at a time, so `syntax` must be separable from
//! the analyzing evaluator. This does what analysis does that a program can notice: it rejects a
//! malformed form anywhere, and settles which names are keywords before anything runs.

use super::clauses::markers;
use super::scoping::{definitions, scope_of, subexpressions};
use super::{Keyword, is_lambda, keyword, lambda_parts};
use crate::{Env, Result, Runtime, Symbol, Value};

enum Task {
    Check(Value),
    Bind(Symbol),
}

pub(crate) fn check_early(rt: &mut Runtime, form: Value) -> Result<()> {
    let mut pending = vec![(Task::Check(form), rt.make_frame(Env::GLOBAL))];
    let mut parts = Vec::new();
    while let Some((task, mut scope)) = pending.pop() {
        let expression = match task {
            Task::Check(expression) => expression,
            Task::Bind(name) => {
                rt.bind(name, Value::Unspecified, scope);
                continue;
            }
        };
        let found = keyword(rt, expression, scope);
        if let Some(Keyword::Lambda) = found {
            let (parameters, body) = lambda_parts(rt, expression)?;
            scope = scope_of(rt, parameters, scope);
            if rt.traits.defines.binds_in_advance() {
                for name in definitions(rt, body, scope) {
                    rt.bind(name, Value::Unspecified, scope);
                }
            }
            parts.extend(rt.items(body));
        } else if let Some(name) =
            subexpressions(rt, expression, scope, &mut parts)?.filter(|&name| name.twin().is_some())
        {
            // A procedure can call itself, so its name is a variable already in its own body.
            if is_lambda(rt, parts[0], scope) {
                rt.bind(name, Value::Unspecified, scope);
            }
            pending.push((Task::Bind(name), scope));
        }
        let clauses_from = match found {
            Some(Keyword::Cond) => 1,
            Some(Keyword::Case) => 2,
            _ => usize::MAX,
        };
        let clauses = rt.items(expression).skip(clauses_from);
        let keywords: Vec<Value> = clauses
            .flat_map(|clause| markers(rt, clause, scope))
            .chain(found.map(|_| expression))
            .collect();
        keywords.into_iter().for_each(|list| pin_head(rt, list));
        pending.extend(parts.drain(..).rev().map(|part| (Task::Check(part), scope)));
    }
    Ok(())
}

fn pin_head(rt: &mut Runtime, list: Value) {
    if let Value::Pair(pair) = list
        && let Value::Symbol(head) = rt.heap[pair].car
    {
        rt.heap[pair].car = head.twin().unwrap_or(head).at(head.site()).into();
    }
}
