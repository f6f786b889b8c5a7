//! Forms that this language leaves out. Each fails only when it is reached, on every evaluator, so
//! that using one is no divergence.

use super::{BEGIN, Keyword, keyword, leading};
use crate::primitives::REFUSE;
use crate::{Env, Error, Result, Runtime, Stop, Value};

/// These are not keywords, since programs define procedures called `match` or `for`.
const OTHER_DIALECTS: &str = "and-let* case-lambda cond-expand cut define-integrable define-library
    define-module define-signature define-struct define-structure define-unit
    define/contract define* fluid-let
    for for* guard lambda* let-optionals library local match match* match-define
    match-lambda match-let module module* module+ named-lambda parameterize stream-cons struct
    syntax-case test-case test-suite with-handlers λ";

pub(crate) fn is_of_another_dialect(name: &str) -> bool {
    OTHER_DIALECTS.split_whitespace().any(|known| known == name)
        || name.starts_with("for/")
        || name.starts_with("for*/")
}

/// Whether what looks malformed in this expression may be right in the dialect that it was written for.
pub(super) fn is_foreign(rt: &Runtime, expression: Value, scope: Env) -> bool {
    let Some((Value::Symbol(head), rest)) = rt.split(expression) else { return false };
    let is_a_foreign_token =
        |part: Value| matches!(part, Value::Symbol(name) if rt.refuse_foreign(name).is_err());
    match keyword(rt, expression, scope) {
        Some(Keyword::Lambda) => {
            rt.items(rest).take(1).any(|parameters| rt.items(parameters).any(is_a_foreign_token))
        }
        Some(_) => false,
        None => {
            !rt.is_variable(head, scope)
                && (rt.macros.refused.contains(&head) || is_of_another_dialect(rt.name(head)))
        }
    }
}

/// For analysis that has met an `error` inside `expression`. If that is of another dialect, this
/// gives an expression that fails only when it runs: on the unbound name, or else with the error.
pub fn postpone(rt: &mut Runtime, expression: Value, scope: Env, error: Error) -> Result<Value> {
    if error.syntax_site().is_none() || !is_foreign(rt, expression, scope) {
        return Err(error);
    }
    let refusal = refusal(rt, error.at(expression.site()))?;
    Ok(match (keyword(rt, expression, scope), rt.split(expression)) {
        (None, Some((head, _))) => rt.list(&[BEGIN, head, refusal]),
        _ => rt.list(&[BEGIN, refusal]),
    })
}

/// An expression that raises this error of syntax.
fn refusal(rt: &mut Runtime, error: Error) -> Result<Value> {
    let Stop::Raised { message, site, .. } = &*error.0 else { return Err(error) };
    let message = rt.heap.make_string(message.chars().collect());
    Ok(rt.list(&[Value::Primitive(&REFUSE), message]).at(*site))
}

pub(super) fn no_macros(rt: &mut Runtime, form: Value, _: Env) -> Result<Value> {
    refusal(rt, rt.bad_syntax(form, "macros other than `syntax-rules` are not supported"))
}

pub(super) fn define_macro(rt: &mut Runtime, form: Value, env: Env) -> Result<Value> {
    let target = leading(rt, form).map(|([target], _)| rt.split(target).map_or(target, |it| it.0));
    if let Some(Value::Symbol(name)) =
        target.filter(|it| !matches!(it, Value::Symbol(it) if rt.macros.refused.contains(it)))
    {
        rt.macros.refused.push(name);
    }
    no_macros(rt, form, env)
}
