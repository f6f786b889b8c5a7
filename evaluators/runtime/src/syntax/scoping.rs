//! Internal definitions (SICP 4.1.6). Each scoping rule is one rewrite of a body, after which every
//! evaluator treats definitions sequentially.

use rustc_hash::{FxHashMap, FxHashSet};

use super::derived::make_nullary;
use super::{Consequence, DEFINE, Keyword, keyword};
use crate::primitives::DEFER;
use crate::{Defines, Env, Result, Runtime, Symbol, Trait, Value, syntax};

/// The body to run for a `lambda` in `env`, under the `defines` trait.
#[inline]
pub fn scope_body(rt: &mut Runtime, parameters: Value, body: Value, env: Env) -> Value {
    if rt.may_scan_out() { scan_out_defines(rt, parameters, body, env) } else { body }
}

/// Each name is given its own rule, which differs from the others' only in an experiment.
fn scan_out_defines(rt: &mut Runtime, parameters: Value, body: Value, env: Env) -> Value {
    let scope = scope_of(rt, parameters, env);
    let (mut prologue, mut rules) = (Vec::new(), FxHashMap::default());
    for name in definitions(rt, body, scope) {
        let rule = rt.by_trait_or_experiment().scoping_rule(name);
        if rule.binds_in_advance() {
            prologue.push(make_define(rt, name, Value::Unassigned(name)));
        }
        if matches!(rule, Defines::Letrec | Defines::Simultaneous) {
            rules.insert(name.index(), rule);
        }
    }
    if rules.is_empty() {
        return rt.list_onto(&prologue, body);
    }
    let mut statements = statements(rt, body, scope);
    defer_definitions(rt, &mut statements, scope, &mut rules, &mut prologue);
    compute_leading_definitions_first(rt, &mut statements, scope, &rules);
    rt.list(&[prologue, statements].concat())
}

/// `(define %1 value) ... (define name %1) ... rest ...`
fn compute_leading_definitions_first(
    rt: &mut Runtime,
    statements: &mut Vec<Value>,
    scope: Env,
    rules: &FxHashMap<usize, Defines>,
) {
    let (mut leading, mut assignments) = (0, Vec::new());
    while let Some((name, value)) =
        statements.get(leading).and_then(|&it| as_definition(rt, it, scope))
    {
        if rules.get(&name.index()) == Some(&Defines::Letrec) {
            let temporary = rt.temporary(leading + 1);
            statements[leading] = make_define(rt, temporary, value);
            assignments.push(make_define(rt, name, temporary.into()));
        }
        leading += 1;
    }
    statements.splice(leading..leading, assignments);
}

/// For each name's first definition, `%1` is deferred to compute the value and the name is deferred
/// to read `%1`. The definition itself becomes `(define name %1)`, so the value is computed once
/// whichever comes first.
fn defer_definitions(
    rt: &mut Runtime,
    statements: &mut [Value],
    scope: Env,
    rules: &mut FxHashMap<usize, Defines>,
    prologue: &mut Vec<Value>,
) {
    for (index, statement) in statements.iter_mut().enumerate() {
        let Some((name, value)) = as_definition(rt, *statement, scope) else { continue };
        // A value that itself defines something must run in this frame, so it cannot be deferred.
        let alone = rt.list(&[value]);
        if rules.get(&name.index()) == Some(&Defines::Simultaneous)
            && definitions(rt, alone, scope).is_empty()
        {
            rules.remove(&name.index());
            let temporary = rt.temporary(index + 1);
            for (variable, expression) in
                [(temporary, value), (name, temporary.at(name.site()).into())]
            {
                let procedure = make_nullary(rt, expression, name.site());
                let call = rt.list(&[Value::Primitive(&DEFER), procedure]);
                prologue.push(make_define(rt, variable, call));
            }
            *statement = make_define(rt, name, temporary.at(name.site()).into());
        }
    }
}

/// A frame in which the parameters are variables, for reading a body without running it.
pub fn scope_of(rt: &mut Runtime, parameters: Value, env: Env) -> Env {
    let scope = rt.make_frame(env);
    let names: Vec<Value> = rt.items(parameters).chain([rt.measure(parameters).1]).collect();
    for name in names {
        if let Some(name) = syntax::parameter_name(rt, name) {
            rt.add_binding_to_frame(name, Value::Unspecified, scope);
        }
    }
    scope
}

/// Every name that `body` can define in its own frame, in order. A malformed form defines nothing.
pub fn definitions(rt: &mut Runtime, body: Value, scope: Env) -> Vec<Symbol> {
    let scope = rt.make_frame(scope);
    let (mut names, mut seen) = (Vec::new(), FxHashSet::default());
    let mut pending: Vec<Value> = rt.items(body).collect();
    pending.reverse();
    while let Some(expression) = pending.pop() {
        let already = pending.len();
        match subexpressions(rt, expression, scope, &mut pending) {
            Ok(Some(name)) if seen.insert(name.index()) => {
                rt.add_binding_to_frame(name, Value::Unspecified, scope);
                names.push(name);
                rt.use_switch(Trait::Defines);
            }
            Ok(_) => {}
            Err(_) => pending.truncate(already),
        }
        pending[already..].reverse();
    }
    names
}

/// Adds to `parts` the subexpressions that run in the same frame as `expression`, and returns the
/// name that it defines, if any.
pub(super) fn subexpressions(
    rt: &mut Runtime,
    expression: Value,
    scope: Env,
    parts: &mut Vec<Value>,
) -> Result<Option<Symbol>> {
    match keyword(rt, expression, scope) {
        None if matches!(expression, Value::Pair(_) | Value::Nil(_)) => {
            syntax::push_parts(rt, expression, parts)?
        }
        None | Some(Keyword::Lambda) => {}
        Some(Keyword::Quote) => drop(syntax::text_of_quotation(rt, expression)?),
        Some(Keyword::Define) => {
            let (name, value) = syntax::definition_parts(rt, expression)?;
            parts.push(value);
            return Ok(Some(name));
        }
        Some(Keyword::Set) => parts.push(syntax::assignment_parts(rt, expression)?.1),
        Some(Keyword::If) => parts.extend(<[Value; 3]>::from(syntax::if_parts(rt, expression)?)),
        Some(Keyword::And | Keyword::Or) => {
            parts.extend(rt.items(syntax::operands(rt, expression)?))
        }
        Some(Keyword::Begin) => parts.extend(rt.items(syntax::begin_actions(rt, expression)?)),
        Some(Keyword::Cond) => {
            for clause in rt.items(syntax::cond_clauses(rt, expression, scope)?) {
                let clause = syntax::cond_clause(rt, clause, scope)?;
                parts.extend(clause.test);
                match clause.consequence {
                    Consequence::TestValue => {}
                    Consequence::Receiver(receiver) => parts.push(receiver),
                    Consequence::Body(body) => parts.extend(rt.items(body)),
                }
            }
        }
        Some(Keyword::Case) => {
            let (key, clauses) = syntax::case_parts(rt, expression, scope)?;
            parts.push(key);
            for clause in rt.items(clauses) {
                parts.extend(rt.items(syntax::case_clause(rt, clause, scope)?.1));
            }
        }
        Some(Keyword::Derived(expand)) => parts.push(expand(rt, expression, scope)?),
    }
    Ok(None)
}

/// The expressions of a body, with each `begin` among them opened up.
fn statements(rt: &Runtime, body: Value, scope: Env) -> Vec<Value> {
    let (mut statements, mut pending) = (Vec::new(), vec![body]);
    while let Some(list) = pending.pop() {
        let Some((first, rest)) = rt.split(list) else { continue };
        pending.push(rest);
        let is_begin = matches!(keyword(rt, first, scope), Some(Keyword::Begin));
        match is_begin.then(|| syntax::begin_actions(rt, first)) {
            Some(Ok(actions)) => pending.push(actions),
            _ => statements.push(first),
        }
    }
    statements
}

fn as_definition(rt: &mut Runtime, statement: Value, scope: Env) -> Option<(Symbol, Value)> {
    let Keyword::Define = keyword(rt, statement, scope)? else { return None };
    syntax::definition_parts(rt, statement).ok()
}

fn make_define(rt: &mut Runtime, name: Symbol, value: Value) -> Value {
    rt.list(&[DEFINE, name.into(), value])
}
