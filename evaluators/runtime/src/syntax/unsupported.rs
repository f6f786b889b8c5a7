//! Forms that this language leaves out. Each fails only when it is reached, on every evaluator, so
//! that using one is no divergence.

use super::{BEGIN, Keyword, QUOTE, keyword, leading};
use crate::primitives::REFUSE;
use crate::{Env, Error, Result, Runtime, Stop, Value};

/// These are not keywords, since programs define procedures called `match` or `for`.
const OTHER_DIALECTS: &str = "and-let* case-lambda cond-expand cut define-integrable define-library
    define-module define-record-type define-struct define-structure define/contract define* fluid-let
    for for* guard lambda* let*-values let-optionals library local match match* match-define
    match-lambda match-let module module* module+ named-lambda parameterize receive stream-cons struct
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
                && (rt.macros.contains(&head) || is_of_another_dialect(rt.name(head)))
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
    refusal(rt, rt.bad_syntax(form, "macros are not supported"))
}

pub(super) fn no_multiple_values(rt: &mut Runtime, form: Value, _: Env) -> Result<Value> {
    refusal(rt, rt.bad_syntax(form, "multiple values are not supported"))
}

/// The one macro that is accepted is the `cons-stream` that this language has already.
pub(super) fn define_macro(rt: &mut Runtime, form: Value, env: Env) -> Result<Value> {
    let target = leading(rt, form).map(|([target], _)| rt.split(target).map_or(target, |it| it.0));
    let Some(Value::Symbol(name)) = target else { return no_macros(rt, form, env) };
    if is_the_usual_cons_stream(rt, form, env).is_some() {
        return Ok(rt.list(&[QUOTE, rt.ok()]));
    }
    let is_built_in = matches!(rt.global(name), Value::Primitive(_)) || name.twin().is_some();
    let problem = match is_built_in {
        true => format!(
            "macros are not supported; `{}` is built in, and keeps its meaning without this one",
            rt.name(name)
        ),
        false => "macros are not supported".into(),
    };
    if !rt.macros.contains(&name) {
        rt.macros.push(name);
    }
    refusal(rt, rt.bad_syntax(form, &problem))
}

/// One rule that makes `(cons-stream a b)` into `(cons a (delay b))`, whatever `a` and `b` are called.
fn is_the_usual_cons_stream(rt: &mut Runtime, form: Value, env: Env) -> Option<()> {
    let ([target], rest) = leading(rt, form)?;
    let pattern = match rt.split(target) {
        Some(_) => target,
        None => rt.split(leading::<2>(rt, rt.split(rest)?.0)?.0[1])?.0,
    };
    let ([a @ Value::Symbol(_), b @ Value::Symbol(_)], _) = leading(rt, pattern)? else {
        return None;
    };
    let [a, b] = [a, b].map(|name| rt.describe(name));
    let rule = format!("{a} {b}) (cons {a} (delay {b}))");
    let usual = [
        format!("(define-syntax cons-stream (syntax-rules () ((_ {rule})))"),
        format!("(define-syntax cons-stream (syntax-rules () ((cons-stream {rule})))"),
        format!("(define-syntax-rule (cons-stream {rule})"),
    ];
    let [cons, delay, stream] = ["cons", "delay", "cons-stream"].map(|name| rt.intern(name));
    let are_unchanged = matches!(rt.peek(cons, env), Value::Primitive(it) if it.is_cons())
        && !rt.is_variable(delay, env)
        && !rt.is_variable(stream, env);
    (are_unchanged && b != "..." && usual.contains(&rt.sketch(form, true, 400))).then_some(())
}
