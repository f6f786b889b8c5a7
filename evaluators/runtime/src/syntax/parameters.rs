//! Lists of parameters, with the declarations of exercise 4.31.

use rustc_hash::FxHashSet;

use crate::{Memo, Result, Runtime, Symbol, Value};

/// Up to this many names are compared with each other; more go in a set.
const FEW: usize = 16;

/// The name in `name`, `(name lazy)` or `(name lazy-memo)`.
#[inline(always)]
pub fn parameter_name(rt: &Runtime, parameter: Value) -> Option<Symbol> {
    match rt.split(parameter).map_or(parameter, |(name, _)| name) {
        Value::Symbol(name) => Some(name),
        _ => None,
    }
}

/// For `(name lazy)` or `(name lazy-memo)`, whether the operand's thunk keeps its value.
pub fn declaration(rt: &Runtime, parameter: Value) -> Option<Memo> {
    let (Value::Symbol(_), rest) = rt.split(parameter)? else { return None };
    let (Value::Symbol(word), Value::Nil(_)) = rt.split(rest)? else { return None };
    match rt.name(word) {
        "lazy" => Some(Memo::Off),
        "lazy-memo" => Some(Memo::On),
        _ => None,
    }
}

pub(super) fn check_parameters(rt: &mut Runtime, parameters: Value) -> Result<()> {
    let mut later_names = FxHashSet::default();
    let (mut rest, mut count) = (parameters, 0);
    while !rest.is_nil() {
        let (parameter, more) = rt.split(rest).unwrap_or((rest, Value::NIL));
        let name = match parameter {
            Value::Symbol(name) => name,
            _ => declared_name(rt, parameter)?,
        };
        if !rt.is_ever_local(name) {
            rt.refuse_foreign(name)?;
        }
        let mut earlier = rt.items(parameters).take(count.min(FEW));
        if earlier.any(|earlier| parameter_name(rt, earlier) == Some(name))
            || count >= FEW && !later_names.insert(name.index())
        {
            return Err(rt.bad_syntax(name.into(), "a name is bound twice"));
        }
        (rest, count) = (more, count + 1);
    }
    Ok(())
}

#[cold]
fn declared_name(rt: &mut Runtime, parameter: Value) -> Result<Symbol> {
    let Some(name) = declaration(rt, parameter).and(parameter_name(rt, parameter)) else {
        return Err(rt.bad_syntax(parameter, "a parameter must be a name"));
    };
    if !rt.by_trait_or_experiment().accepts_declaration(parameter.site()) {
        let problem = "a parameter must be a name, except on `lazy+order=declared`";
        return Err(rt.bad_syntax(parameter, problem));
    }
    Ok(name)
}
