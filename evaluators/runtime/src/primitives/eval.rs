//! `eval` and `load`, which hand expressions back to the evaluator.

use evaldiff_reader::MAX_NESTING;

use super::Fact::Evaluates;
use super::{ANY, Primitive, control, plain};
use crate::lazy_pairs::Extent::Elements;
use crate::request::Locals;
use crate::{Action, Error, Request, Result, Runtime, Value};

/// What `require` becomes: it loads each file that has not been loaded yet.
pub static REQUIRE: Primitive = control("require", 0, ANY, load_files).that(Evaluates);

pub static PRIMITIVES: &[Primitive] = &[
    control("eval", 1, 2, eval).that(Evaluates),
    control("load", 1, 1, load_files).treated_in("R5RS 6.6").that(Evaluates),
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
pub(crate) fn copy_code(
    rt: &mut Runtime,
    code: Value,
    depth: usize,
    mut in_template: bool,
) -> Result<Value> {
    if depth > MAX_NESTING {
        return Err(Error::limit(format_args!("{MAX_NESTING} levels of nesting")));
    }
    let mut items = Vec::new();
    let tail = match code {
        Value::Pair(_) => rt.walk(code, Elements, |item| items.push(item))?,
        Value::Vector(vector) if in_template => {
            items.clone_from(&rt.heap[vector]);
            Value::NIL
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

/// The last local is the list of the names that are left.
fn load_files(rt: &mut Runtime, locals: &mut Locals<'_>) -> Result<Request> {
    let names = rt.list(locals);
    locals.push(names);
    next_file(rt, locals)
}

fn next_file(rt: &mut Runtime, locals: &mut Locals<'_>) -> Result<Request> {
    let (last, only_once) =
        (locals.len() - 1, locals.stack[locals.base] == Value::Primitive(&REQUIRE));
    while let Some((name, rest)) = rt.split(locals[last]) {
        if rt.world.loading.len() >= MAX_LOAD_DEPTH {
            return Err(Error::limit(format_args!("{MAX_LOAD_DEPTH} nested loads")));
        }
        let name = rt.text(name)?;
        let file = rt.host.borrow_mut().load(&name, locals.site, only_once, rt.limits.memory)?;
        let file = file.ok_or_else(|| rt.out_of_memory())?;
        locals[last] = rest;
        let is_new = !rt.world.loaded.contains(&file.start);
        if is_new && file.bytes > rt.room() {
            return Err(rt.out_of_memory());
        } else if is_new {
            rt.world.loaded.insert(file.start);
            rt.budget.lasting_bytes += file.bytes;
        }
        let is_loading = rt.world.loading.iter().any(|(open, _)| open.start == file.start);
        if is_new || !(only_once || is_loading && rt.skips_circular_loads) {
            rt.charge(file.forms.last().map_or(0, |form| form.span.end))?;
            rt.foresee(&file.forms);
            rt.world.loading.push((file, 0));
            return locals.perform(Action::Return(Value::NIL), next_form);
        }
    }
    locals.finish(Value::Unspecified)
}

fn next_form(rt: &mut Runtime, locals: &mut Locals<'_>, _: Value) -> Result<Request> {
    let unfinished = rt.world.loading.pop().filter(|(file, next)| *next < file.forms.len());
    let Some((file, next)) = unfinished else { return next_file(rt, locals) };
    let form = rt.import(&file.forms[next], file.start);
    rt.world.loading.push((file, next + 1));
    locals.perform(Action::Eval(rt.prepare_form(form)?), next_form)
}
