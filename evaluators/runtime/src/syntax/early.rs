//! `syntax=early` for evaluators that do not analyze.
//!
//! Explaining a divergence means changing one trait at a time, so `syntax` must be separable from
//! the analyzing evaluator. This does what analysis does that a program can notice: it rejects a
//! malformed form anywhere, and settles which names are keywords before anything runs. An
//! experiment can have it do either at chosen places only.

use super::clauses::markers;
use super::quasiquote::holes;
use super::scoping::{definitions, scope_of, subexpressions};
use super::unsupported::{is_foreign, postpone};
use super::{Keyword, is_lambda, keyword, lambda_parts};
use crate::{Env, Error, Result, Runtime, Symbol, Value};

enum Task {
    /// With the nearest form of another dialect that is around it.
    Check(Value, Option<(Value, Env)>),
    Bind(Symbol),
}

pub(crate) fn check_early(rt: &mut Runtime, form: Value) -> Result<()> {
    let mut pending = vec![(Task::Check(form, None), rt.make_frame(Env::GLOBAL))];
    while let Some((task, scope)) = pending.pop() {
        let (expression, foreign) = match task {
            Task::Check(it, _) if is_foreign(rt, it, scope) => (it, Some((it, scope))),
            Task::Check(expression, foreign) => (expression, foreign),
            Task::Bind(name) => {
                rt.bind(name, Value::Unspecified, scope);
                continue;
            }
        };
        match (check(rt, expression, scope, &mut pending), foreign) {
            (Ok((parts, inner)), _) => {
                pending.extend(parts.into_iter().rev().map(|it| (Task::Check(it, foreign), inner)))
            }
            (Err(error), _) if !is_noticed(rt, &error, expression) => {}
            (Err(error), None) => return Err(error.at(expression.site())),
            (Err(error), Some((form, scope))) => {
                // A second error finds the form replaced already.
                if let (Value::Pair(old), Ok(Value::Pair(new))) =
                    (form, postpone(rt, form, scope, error))
                {
                    rt.heap[old] = rt.heap[new];
                }
            }
        }
    }
    Ok(())
}

fn is_noticed(rt: &mut Runtime, error: &Error, expression: Value) -> bool {
    let site = error.syntax_site().unwrap_or_default().or(expression.site());
    rt.by_trait_or_experiment().checks_early(site)
}

/// Checks one form's own shape, and gives its parts and their scope.
fn check(
    rt: &mut Runtime,
    expression: Value,
    mut scope: Env,
    pending: &mut Vec<(Task, Env)>,
) -> Result<(Vec<Value>, Env)> {
    let (found, mut parts) = (keyword(rt, expression, scope), Vec::new());
    if let Some(Keyword::Lambda) = found {
        let (parameters, body) = lambda_parts(rt, expression)?;
        scope = scope_of(rt, parameters, scope);
        for name in if rt.may_scan_out() { definitions(rt, body, scope) } else { Vec::new() } {
            if rt.by_trait_or_experiment().scoping_rule(name).binds_in_advance() {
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
    let in_clauses = |rt: &Runtime, from: usize| {
        rt.items(expression).skip(from).flat_map(|clause| markers(rt, clause, scope)).collect()
    };
    let inner: Vec<Value> = match found {
        Some(Keyword::Cond) => in_clauses(rt, 1),
        Some(Keyword::Case) => in_clauses(rt, 2),
        Some(Keyword::Derived(_)) => holes(rt, expression, scope),
        _ => Vec::new(),
    };
    inner.into_iter().chain(found.map(|_| expression)).for_each(|list| pin_head(rt, list));
    Ok((parts, scope))
}

fn pin_head(rt: &mut Runtime, list: Value) {
    if let Value::Pair(pair) = list
        && let Value::Symbol(head) = rt.heap[pair].car
        && let Some(twin) = head.twin().filter(|&twin| twin != head)
        && rt.by_trait_or_experiment().checks_early(list.site().or(head.site()))
    {
        rt.heap[pair].car = twin.at(head.site()).into();
    }
}
