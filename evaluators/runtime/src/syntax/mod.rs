//! The representation of expressions (SICP 4.1.2). Each selector checks the shape of its form, so
//! the evaluators agree on what is malformed and differ only in when they look.

mod clauses;
mod derived;
mod early;
mod macros;
mod parameters;
mod quasiquote;
mod scoping;
mod table;
mod unsupported;

pub use clauses::{
    Clause, Consequence, case_clause, case_parts, cond_clause, cond_clauses, select_case_body,
};
pub(crate) use early::check_early;
pub use macros::{BUILT_IN_MACROS, Macros};
use parameters::check_parameters;
pub use parameters::{declaration, parameter_name};
pub use scoping::{definitions, scope_body, scope_of};
pub use table::{Form, Table};
pub(crate) use unsupported::is_of_another_dialect;
pub use unsupported::postpone;

use crate::{Env, Error, Result, Runtime, Symbol, Value};

/// Rewrites a derived form into simpler ones.
pub type Expander = fn(&mut Runtime, Value, Env) -> Result<Value>;

#[derive(Clone, Copy)]
pub enum Keyword {
    Quote,
    Lambda,
    Define,
    Set,
    If,
    Cond,
    Case,
    And,
    Or,
    Begin,
    Derived(Expander),
}

pub const KEYWORDS: [(&str, Keyword); 30] = [
    ("quote", Keyword::Quote),
    ("lambda", Keyword::Lambda),
    ("define", Keyword::Define),
    ("set!", Keyword::Set),
    ("if", Keyword::If),
    ("cond", Keyword::Cond),
    ("case", Keyword::Case),
    ("and", Keyword::And),
    ("or", Keyword::Or),
    ("begin", Keyword::Begin),
    ("when", Keyword::Derived(derived::when_to_if)),
    ("unless", Keyword::Derived(derived::unless_to_if)),
    ("let", Keyword::Derived(derived::let_to_combination)),
    ("let*", Keyword::Derived(derived::let_star_to_nested_lets)),
    ("letrec", Keyword::Derived(derived::letrec_to_assignments)),
    ("letrec*", Keyword::Derived(derived::letrec_star_to_assignments)),
    ("do", Keyword::Derived(derived::do_to_loop)),
    ("delay", Keyword::Derived(derived::delay_to_promise)),
    ("cons-stream", Keyword::Derived(derived::cons_stream_to_pair)),
    ("quasiquote", Keyword::Derived(quasiquote::expand)),
    ("unquote", Keyword::Derived(quasiquote::misplaced)),
    ("unquote-splicing", Keyword::Derived(quasiquote::misplaced)),
    ("else", Keyword::Derived(clauses::misplaced)),
    ("=>", Keyword::Derived(clauses::misplaced)),
    // What is left of these once macros have been expanded is of another macro system.
    ("define-syntax", Keyword::Derived(unsupported::define_macro)),
    ("define-syntax-rule", Keyword::Derived(unsupported::define_macro)),
    ("let-syntax", Keyword::Derived(unsupported::no_macros)),
    ("letrec-syntax", Keyword::Derived(unsupported::no_macros)),
    ("syntax-rules", Keyword::Derived(unsupported::no_macros)),
    ("define-macro", Keyword::Derived(unsupported::define_macro)),
];

pub(crate) const QUOTE: Value = Value::Symbol(Symbol::pinned("quote"));
const LAMBDA: Value = Value::Symbol(Symbol::pinned("lambda"));
const DEFINE: Value = Value::Symbol(Symbol::pinned("define"));
const SET: Value = Value::Symbol(Symbol::pinned("set!"));
const IF: Value = Value::Symbol(Symbol::pinned("if"));
const BEGIN: Value = Value::Symbol(Symbol::pinned("begin"));

/// The special form that `expression` is, unless its head is a variable in `env`.
#[inline]
pub fn keyword(rt: &Runtime, expression: Value, env: Env) -> Option<Keyword> {
    let (Value::Symbol(head), _) = rt.split(expression)? else { return None };
    let twin = head.twin()?;
    (!rt.is_variable(head, env)).then(|| KEYWORDS[twin.index()].1)
}

pub fn is_lambda(rt: &Runtime, expression: Value, env: Env) -> bool {
    matches!(keyword(rt, expression, env), Some(Keyword::Lambda))
}

pub fn text_of_quotation(rt: &Runtime, form: Value) -> Result<Value> {
    match leading(rt, form) {
        Some(([Value::Literal(boxed)], Value::Nil(_))) => Ok(rt.heap[boxed].car),
        Some(([datum], Value::Nil(_))) => Ok(datum),
        _ => Err(malformed(rt, form, "(quote datum)")),
    }
}

/// The predicate, the consequent and the alternative, which is a constant if none is written.
#[inline]
pub fn if_parts(rt: &Runtime, form: Value) -> Result<(Value, Value, Value)> {
    if let Some(([predicate, consequent], rest)) = leading(rt, form) {
        match rt.split(rest) {
            Some((alternative, Value::Nil(_))) => return Ok((predicate, consequent, alternative)),
            None if rest.is_nil() => return Ok((predicate, consequent, rt.no_branch())),
            _ => {}
        }
    }
    Err(malformed(rt, form, "(if test consequent [alternative])"))
}

pub fn assignment_parts(rt: &Runtime, form: Value) -> Result<(Symbol, Value)> {
    match leading(rt, form) {
        Some(([Value::Symbol(name), value], Value::Nil(_))) => Ok((name, value)),
        _ => Err(malformed(rt, form, "(set! name expression)")),
    }
}

/// The name and the expression, which is a `lambda` for the procedure form.
pub fn definition_parts(rt: &mut Runtime, form: Value) -> Result<(Symbol, Value)> {
    if let Some(([mut target], mut body)) = leading(rt, form) {
        while let Some((name, parameters)) = rt.split(target) {
            let lambda = make_lambda(rt, parameters, body).at(form.site());
            (target, body) = (name, rt.list(&[lambda]));
        }
        if let (Value::Symbol(name), Some((value, Value::Nil(_)))) = (target, rt.split(body)) {
            return Ok((name, value));
        }
    }
    Err(malformed(rt, form, "(define name expression) or (define (name parameter ...) body ...)"))
}

/// The parameters and the body.
pub fn lambda_parts(rt: &mut Runtime, form: Value) -> Result<(Value, Value)> {
    match leading(rt, form) {
        Some(([parameters], body)) if is_sequence(rt, body) => {
            check_parameters(rt, parameters).map_err(|error| error.at(form.site()))?;
            Ok((parameters, body))
        }
        _ => Err(malformed(rt, form, "(lambda parameters body ...)")),
    }
}

pub fn begin_actions(rt: &Runtime, form: Value) -> Result<Value> {
    match leading(rt, form) {
        Some(([], actions)) if is_sequence(rt, actions) => Ok(actions),
        _ => Err(malformed(rt, form, "(begin expression ...)")),
    }
}

/// What follows the head of a combination, an `and` or an `or`.
#[inline]
pub fn operands(rt: &Runtime, form: Value) -> Result<Value> {
    match leading(rt, form) {
        Some(([], operands)) if is_list(rt, operands) => Ok(operands),
        _ => Err(bad_combination(rt, form)),
    }
}

/// Pushes the operator and operands of a combination.
#[inline(always)]
pub fn push_parts(rt: &Runtime, combination: Value, stack: &mut Vec<Value>) -> Result<()> {
    let mut rest = combination;
    while let Some((part, more)) = rt.split(rest) {
        stack.push(part);
        rest = more;
    }
    if rest.is_nil() && !combination.is_nil() {
        Ok(())
    } else {
        Err(bad_combination(rt, combination))
    }
}

#[cold]
fn bad_combination(rt: &Runtime, form: Value) -> Error {
    rt.bad_syntax(
        form,
        if form.is_nil() {
            "a combination needs an operator"
        } else {
            "a form must be a proper list"
        },
    )
}

/// The first `N` items after the head of a form, and the rest.
#[inline(always)]
fn leading<const N: usize>(rt: &Runtime, form: Value) -> Option<([Value; N], Value)> {
    let (_, mut rest) = rt.split(form)?;
    let mut items = [Value::NIL; N];
    for item in &mut items {
        (*item, rest) = rt.split(rest)?;
    }
    Some((items, rest))
}

#[inline]
fn is_list(rt: &Runtime, value: Value) -> bool {
    rt.measure(value).1.is_nil()
}

#[inline]
fn is_sequence(rt: &Runtime, value: Value) -> bool {
    !value.is_nil() && is_list(rt, value)
}

#[cold]
fn malformed(rt: &Runtime, form: Value, shape: &str) -> Error {
    rt.bad_syntax(form, &format!("expected {shape}"))
}

fn make_lambda(rt: &mut Runtime, parameters: Value, body: Value) -> Value {
    rt.list_onto(&[LAMBDA, parameters], body)
}
