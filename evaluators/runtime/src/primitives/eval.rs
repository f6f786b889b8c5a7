//! `eval` and `load`, which hand expressions back to the evaluator.

use evaldiff_reader::MAX_NESTING;

use super::{ANY, Primitive, control, plain};
use crate::lazy_pairs::Extent::Elements;
use crate::request::Locals;
use crate::{Action, Error, Request, Result, Runtime, Value};

/// What `require` becomes: it loads each file that has not been loaded yet.
pub static REQUIRE: Primitive =
    control("require", 0, ANY, |rt, locals| load_files(rt, locals, true));

pub static PRIMITIVES: &[Primitive] = &[
    control("eval", 1, 2, eval),
    control("load", 1, 1, |rt, locals| load_files(rt, locals, false)),
    plain("scheme-report-environment", 1, 1, report_environment),
    plain("null-environment", 1, 1, report_environment),
    plain("interaction-environment", 0, 0, |_, _| Ok(Value::Environment)),
];

/// How many files may be in the middle of loading at once.
const MAX_LOAD_DEPTH: usize = 200;

fn report_environment(rt: &mut Runtime, arguments: &mut [Value]) -> Result<Value> {
    match rt.index_below(arguments[0], 6)? {
        5 => Ok(Value::Environment),
        _ => Err(rt.out_of_range(arguments[0], "is not a known version")),
    }
}

fn eval(rt: &mut Runtime, locals: &mut Locals<'_>) -> Result<Request> {
    if let Some(&other) = locals.get(1).filter(|&&env| env != Value::Environment) {
        return Err(rt.wrong_type("an environment", other));
    }
    let code = copy_code(rt, locals[0], 0, false)?.at(locals[0].site().or(locals.site));
    locals.finish_with(Action::Eval(rt.prepare_form(code)?))
}

/// Evaluators take it that code is a finite tree which nothing changes. This makes it so.
fn copy_code(rt: &mut Runtime, code: Value, depth: usize, mut in_template: bool) -> Result<Value> {
    if depth > MAX_NESTING {
        return Err(Error::limit(format_args!("{MAX_NESTING} levels of nesting")));
    }
    let mut items = Vec::new();
    let tail = match code {
        Value::Pair(_) => rt.walk(code, Elements, |item| items.push(item))?,
        Value::Vector(vector) if in_template => {
            items.clone_from(&rt.heap[vector]);
            Value::Nil
        }
        _ => return Ok(code),
    };
    if let [Value::Symbol(head), ..] = items[..] {
        in_template |= rt.name(head) == "quasiquote";
        if let ("quote", [_, datum @ Value::Pair(_)], false) =
            (rt.name(head), &mut items[..], in_template)
        {
            *datum = rt.heap.make_literal(*datum);
        }
    }
    for item in &mut items {
        *item = copy_code(rt, *item, depth + 1, in_template)?;
    }
    if let Value::Vector(_) = code {
        return rt.make_vector(items);
    }
    let tail = copy_code(rt, tail, depth + 1, in_template)?;
    Ok(rt.make_list(&items, tail)?.at(code.site()))
}

fn load_files(rt: &mut Runtime, locals: &mut Locals<'_>, only_once: bool) -> Result<Request> {
    if rt.world.load_depth >= MAX_LOAD_DEPTH {
        return Err(Error::limit(format_args!("{MAX_LOAD_DEPTH} nested loads")));
    }
    let mut forms = Vec::new();
    for &name in locals.iter() {
        let name = rt.text(name)?;
        let file = rt.host.load(&name, locals.site)?;
        if rt.world.loaded.insert(file.start) || !only_once {
            rt.reserve(file.forms.last().map_or(0, |form| form.span.end), size_of::<Value>())?;
            forms.extend(file.forms.iter().map(|form| rt.import(form, file.start)));
        }
    }
    rt.world.load_depth += 1;
    locals.push(rt.list(&forms));
    load_next(rt, locals, Value::Nil)
}

/// The forms that are left are the last local.
fn load_next(rt: &mut Runtime, locals: &mut Locals<'_>, _: Value) -> Result<Request> {
    let last = locals.len() - 1;
    let Some((form, rest)) = rt.split(locals[last]) else {
        rt.world.load_depth -= 1;
        return locals.finish(Value::Unspecified);
    };
    locals[last] = rest;
    locals.perform(Action::Eval(rt.prepare_form(form)?), load_next)
}
