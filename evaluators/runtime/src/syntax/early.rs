//! `syntax=early` for evaluators that do not analyze.
//!
//! Explaining a divergence means changing one trait at a time, so `syntax` must be separable from
//! the analyzing evaluator. This does what analysis does that a program can notice: it rejects a
//! malformed form anywhere, and settles which names are keywords before anything runs.

use super::scoping::{definitions, scope_of, subexpressions};
use super::{Keyword, keyword, lambda_parts};
use crate::{Choice, Env, Result, Runtime, Value};

pub(crate) fn check_early(rt: &mut Runtime, form: Value) -> Result<()> {
    let mut pending = vec![(form, rt.make_frame(Env::GLOBAL))];
    let mut parts = Vec::new();
    while let Some((expression, mut scope)) = pending.pop() {
        let found = keyword(rt, expression, scope);
        if let Some(Keyword::Lambda) = found {
            let (parameters, body) = lambda_parts(rt, expression)?;
            scope = scope_of(rt, parameters, scope);
            if !rt.traits.has(Choice::Sequential) {
                for name in definitions(rt, body, scope) {
                    rt.bind(name, Value::Unspecified, scope);
                }
            }
            parts.extend(rt.items(body));
        } else if let Some(name) = subexpressions(rt, expression, scope, &mut parts)? {
            rt.bind(name, Value::Unspecified, scope);
        }
        if let (Some(_), Value::Pair(pair)) = (found, expression)
            && let Value::Symbol(head) = rt.heap[pair].car
        {
            rt.heap[pair].car = head.twin().unwrap_or(head).at(head.site()).into();
        }
        pending.extend(parts.drain(..).rev().map(|part| (part, scope)));
    }
    Ok(())
}
