//! Derived forms. An expansion uses only pinned keywords, temporaries and primitives themselves, so
//! nothing that a program binds can change its meaning.

use super::{
    BEGIN, IF, Keyword, SET, check_parameters, is_list, is_sequence, keyword, leading, make_lambda,
    malformed,
};
use crate::primitives::{CONS_STREAM, MAKE_PROMISE};
use crate::{Env, Result, Runtime, Site, Value};

pub fn when_to_if(rt: &mut Runtime, form: Value, _: Env) -> Result<Value> {
    let (test, body) = head_and_body(rt, form, "(when test expression ...)")?;
    let body = rt.heap.cons(BEGIN, body);
    Ok(rt.list(&[IF, test, body]).at(form.site()))
}

pub fn unless_to_if(rt: &mut Runtime, form: Value, _: Env) -> Result<Value> {
    let (test, body) = head_and_body(rt, form, "(unless test expression ...)")?;
    let body = rt.heap.cons(BEGIN, body);
    Ok(rt.list(&[IF, test, rt.no_branch(), body]).at(form.site()))
}

/// `((lambda (name ...) body ...) value ...)`
pub fn let_to_combination(rt: &mut Runtime, form: Value, _: Env) -> Result<Value> {
    const SHAPE: &str = "(let [name] ((name value) ...) body ...)";
    let (bindings, body) = head_and_body(rt, form, SHAPE)?;
    if let (Value::Symbol(_), Some((real_bindings, body))) = (bindings, rt.split(body))
        && is_sequence(rt, body)
    {
        let (names, values) = unzip_bindings(rt, form, real_bindings, SHAPE)?;
        return make_loop(rt, bindings, &names, &values, body, form.site());
    }
    let (names, values) = unzip_bindings(rt, form, bindings, SHAPE)?;
    make_let(rt, &names, &values, body, form.site())
}

pub fn let_star_to_nested_lets(rt: &mut Runtime, form: Value, _: Env) -> Result<Value> {
    const SHAPE: &str = "(let* ((name value) ...) body ...)";
    let (bindings, body) = head_and_body(rt, form, SHAPE)?;
    let (names, values) = unzip_bindings(rt, form, bindings, SHAPE)?;
    let last = names.len().saturating_sub(1);
    let mut nested = make_let(rt, &names[last..], &values[last..], body, form.site())?;
    for index in (0..last).rev() {
        let body = rt.list(&[nested]);
        nested = make_let(rt, &[names[index]], &[values[index]], body, form.site())?;
    }
    Ok(nested)
}

/// Like `letrec*`, but the values pass through temporaries, so that all are computed first.
pub fn letrec_to_assignments(rt: &mut Runtime, form: Value, env: Env) -> Result<Value> {
    let (mut names, values, mut rest) =
        letrec_parts(rt, form, "(letrec ((name value) ...) body ...)")?;
    if names.len() < 2 {
        return make_assignments(rt, &names, &zip(&names, &values), rest, form.site());
    }
    let temporaries: Vec<Value> =
        (0..names.len()).map(|index| rt.temporary(index).into()).collect();
    let mut assignments = zip(&names, &temporaries);
    let may_return_twice = |value: &&Value| {
        matches!(value, Value::Pair(_))
            && !matches!(keyword(rt, **value, env), Some(Keyword::Lambda | Keyword::Quote))
    };
    if values.iter().filter(may_return_twice).count() < 2 {
        assignments.splice(..0, zip(&temporaries, &values));
        names.extend(temporaries);
    } else {
        // A continuation of a later value must find the earlier ones as they were when it was
        // captured. So each return of a value puts it in a new frame.
        let returned = rt.temporary(names.len()).into();
        let mut frames = Value::Unspecified;
        for (temporary, value) in zip(&temporaries, &values).into_iter().rev() {
            assignments.insert(0, (temporary, returned));
            frames = make_assignments(rt, &[temporary], &assignments, frames, form.site())?;
            assignments = vec![(returned, value)];
        }
        names.push(returned);
        rest = rt.list(&[BEGIN, frames, rest]);
    }
    make_assignments(rt, &names, &assignments, rest, form.site())
}

/// `(let ((name *unassigned*) ...) (set! name value) ... (let () body ...))`
pub fn letrec_star_to_assignments(rt: &mut Runtime, form: Value, _: Env) -> Result<Value> {
    let (names, values, body) = letrec_parts(rt, form, "(letrec* ((name value) ...) body ...)")?;
    make_assignments(rt, &names, &zip(&names, &values), body, form.site())
}

fn letrec_parts(
    rt: &mut Runtime,
    form: Value,
    shape: &str,
) -> Result<(Vec<Value>, Vec<Value>, Value)> {
    let (bindings, body) = head_and_body(rt, form, shape)?;
    let (names, values) = unzip_bindings(rt, form, bindings, shape)?;
    Ok((names, values, make_let(rt, &[], &[], body, form.site())?))
}

fn zip(names: &[Value], values: &[Value]) -> Vec<(Value, Value)> {
    names.iter().copied().zip(values.iter().copied()).collect()
}

/// `(let loop ((name init) ...) (if test (begin result ...) (begin command ... (loop step ...))))`
pub fn do_to_loop(rt: &mut Runtime, form: Value, _: Env) -> Result<Value> {
    let fail = |rt: &Runtime| {
        malformed(rt, form, "(do ((name init [step]) ...) (test result ...) command ...)")
    };
    let Some(([bindings, exit], commands)) = leading(rt, form) else { return Err(fail(rt)) };
    let Some((test, results)) = rt.split(exit) else { return Err(fail(rt)) };
    if ![bindings, results, commands].iter().all(|&part| is_list(rt, part)) {
        return Err(fail(rt));
    }
    let name = rt.temporary(0).into();
    let (mut names, mut inits, mut again) = (Vec::new(), Vec::new(), vec![name]);
    for binding in rt.items(bindings) {
        let parts: Vec<Value> = rt.items(binding).collect();
        let (&[variable @ Value::Symbol(_), init] | &[variable @ Value::Symbol(_), init, _], true) =
            (parts.as_slice(), is_list(rt, binding))
        else {
            return Err(fail(rt));
        };
        names.push(variable);
        inits.push(init);
        again.push(*parts.get(2).unwrap_or(&variable));
    }
    let mut round: Vec<Value> = [BEGIN].into_iter().chain(rt.items(commands)).collect();
    round.push(rt.list(&again).at(form.site()));
    let round = rt.list(&round);
    let finish = if results.is_nil() { rt.no_branch() } else { rt.heap.cons(BEGIN, results) };
    let choice = rt.list(&[IF, test, finish, round]);
    let body = rt.list(&[choice]);
    make_loop(rt, name, &names, &inits, body, form.site())
}

pub fn delay_to_promise(rt: &mut Runtime, form: Value, _: Env) -> Result<Value> {
    let Some(([expression], Value::Nil(_))) = leading(rt, form) else {
        return Err(malformed(rt, form, "(delay expression)"));
    };
    let procedure = make_nullary(rt, expression, form.site());
    Ok(rt.list(&[Value::Primitive(&MAKE_PROMISE), procedure]).at(form.site()))
}

pub fn cons_stream_to_pair(rt: &mut Runtime, form: Value, _: Env) -> Result<Value> {
    let Some(([head, tail], Value::Nil(_))) = leading(rt, form) else {
        return Err(malformed(rt, form, "(cons-stream head tail)"));
    };
    let procedure = make_nullary(rt, tail, form.site());
    Ok(rt.list(&[Value::Primitive(&CONS_STREAM), head, procedure]).at(form.site()))
}

/// `(lambda () expression)`. Its body has the site, where a promise of it can find that.
pub(super) fn make_nullary(rt: &mut Runtime, expression: Value, site: Site) -> Value {
    let body = rt.list(&[expression]).at(site);
    make_lambda(rt, Value::NIL, body)
}

fn make_let(
    rt: &mut Runtime,
    names: &[Value],
    values: &[Value],
    body: Value,
    site: Site,
) -> Result<Value> {
    let (lambda, operands) = (make_checked_lambda(rt, names, body, site)?, rt.list(values));
    Ok(rt.heap.cons(lambda, operands).at(site))
}

/// A named `let`: the operands are outside the scope of the name.
fn make_loop(
    rt: &mut Runtime,
    name: Value,
    names: &[Value],
    values: &[Value],
    body: Value,
    site: Site,
) -> Result<Value> {
    let (lambda, operands) = (make_checked_lambda(rt, names, body, site)?, rt.list(values));
    let operator = make_assignments(rt, &[name], &[(name, lambda)], name, site)?;
    Ok(rt.heap.cons(operator, operands).at(site))
}

/// A repeated name is found now, because the operands may run before the `lambda` is looked at.
fn make_checked_lambda(
    rt: &mut Runtime,
    names: &[Value],
    body: Value,
    site: Site,
) -> Result<Value> {
    let parameters = rt.list(names);
    check_parameters(rt, parameters)?;
    Ok(make_lambda(rt, parameters, body).at(site))
}

/// Binds `names` without values, makes the assignments, and ends with `last`.
fn make_assignments(
    rt: &mut Runtime,
    names: &[Value],
    assignments: &[(Value, Value)],
    last: Value,
    site: Site,
) -> Result<Value> {
    let mut body: Vec<Value> =
        assignments.iter().map(|&(name, value)| rt.list(&[SET, name, value])).collect();
    body.push(last);
    let body = rt.list(&body);
    let placeholder = |name: &Value| {
        if let Value::Symbol(name) = name { Value::Unassigned(*name) } else { *name }
    };
    make_let(rt, names, &names.iter().map(placeholder).collect::<Vec<_>>(), body, site)
}

fn head_and_body(rt: &Runtime, form: Value, shape: &str) -> Result<(Value, Value)> {
    match leading(rt, form) {
        Some(([head], body)) if is_sequence(rt, body) => Ok((head, body)),
        _ => Err(malformed(rt, form, shape)),
    }
}

fn unzip_bindings(
    rt: &Runtime,
    form: Value,
    bindings: Value,
    shape: &str,
) -> Result<(Vec<Value>, Vec<Value>)> {
    let parts = |binding: Value| match (rt.split(binding)?, leading(rt, binding)?) {
        ((name @ Value::Symbol(_), _), ([value], Value::Nil(_))) => Some((name, value)),
        _ => None,
    };
    let unzipped: Option<_> = rt.items(bindings).map(parts).collect();
    unzipped.filter(|_| is_list(rt, bindings)).ok_or_else(|| malformed(rt, form, shape))
}
