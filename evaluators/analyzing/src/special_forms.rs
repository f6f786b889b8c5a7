//! The special forms. What stands before a closure is done once, and the closure at each execution.

use std::rc::Rc;

use evaldiff_runtime::syntax::{self, Clause, Consequence};
use evaldiff_runtime::{Env, Result, Site, Value};

use crate::analyzer::Analyzer;
use crate::closures::{Code, Lambda};
use crate::machine::Step;

pub type Rule = fn(&mut Analyzer<'_>, Value, Env) -> Result<Code>;

/// A new special form is one function below, and one entry here.
pub const SPECIAL_FORMS: &[(&str, Rule)] = &[
    ("quote", analyze_quoted),
    ("set!", analyze_assignment),
    ("define", analyze_definition),
    ("if", analyze_if),
    ("lambda", analyze_lambda),
    ("begin", analyze_begin),
    ("cond", analyze_cond),
    ("case", analyze_case),
    ("and", analyze_and),
    ("or", analyze_or),
];

fn analyze_quoted(analyzer: &mut Analyzer<'_>, form: Value, _: Env) -> Result<Code> {
    Ok(analyzer.analyze_self_evaluating(syntax::text_of_quotation(analyzer.rt, form)?))
}

fn analyze_assignment(analyzer: &mut Analyzer<'_>, form: Value, scope: Env) -> Result<Code> {
    let (name, value) = syntax::assignment_parts(analyzer.rt, form)?;
    let value = analyzer.analyze(value, scope)?;
    let code = analyzer.execute_then(value, move |machine, value, env| {
        Ok(Step::Return(machine.rt.set_variable_value(name, value, env)?))
    });
    Ok(analyzer.quicker_assignment(code, name, scope, value))
}

fn analyze_definition(analyzer: &mut Analyzer<'_>, form: Value, scope: Env) -> Result<Code> {
    let (name, value) = syntax::definition_parts(analyzer.rt, form)?;
    // A procedure can call itself, so its name is a variable already in its own body.
    if syntax::is_lambda(analyzer.rt, value, scope) {
        analyzer.declare(name, scope);
    }
    let value = analyzer.analyze(value, scope)?;
    analyzer.declare(name, scope);
    Ok(analyzer.execute_then(value, move |machine, value, env| {
        Ok(Step::Return(machine.rt.define_variable(name, value, env)))
    }))
}

fn analyze_if(analyzer: &mut Analyzer<'_>, form: Value, scope: Env) -> Result<Code> {
    let (predicate, consequent, alternative) = syntax::if_parts(analyzer.rt, form)?;
    let predicate = analyzer.analyze(predicate, scope)?;
    let consequent = analyzer.analyze(consequent, scope)?;
    let alternative = analyzer.analyze(alternative, scope)?;
    Ok(branch(analyzer, predicate, consequent, alternative))
}

fn branch(analyzer: &mut Analyzer<'_>, predicate: Code, yes: Code, no: Code) -> Code {
    let code = analyzer.execute_then(predicate, move |_, test, env| {
        Ok(Step::Execute(if test.is_true() { yes } else { no }, env))
    });
    analyzer.quicker_branch(code, [predicate, yes, no])
}

fn analyze_lambda(analyzer: &mut Analyzer<'_>, form: Value, outer: Env) -> Result<Code> {
    let (parameters, source) = syntax::lambda_parts(analyzer.rt, form)?;
    let scanned = analyzer.scan_out_defines(parameters, source, outer);
    let body = analyzer.analyze_sequence(scanned.expressions, scanned.scope)?;
    let ((required, has_rest), layout) = (analyzer.rt.arity(parameters), analyzer.layout(&scanned));
    let lambda = analyzer.closures.lambdas.len();
    analyzer.closures.lambdas.push(Lambda { parameters, required, has_rest, layout, body });
    analyzer.keep(parameters);
    analyzer.keep(source);
    let code = analyzer.execution(move |machine, env| {
        Ok(Step::Return(machine.rt.heap.make_procedure(parameters, source, lambda.into(), env)))
    });
    Ok(analyzer.quicker_lambda(code, parameters, source, lambda))
}

fn analyze_begin(analyzer: &mut Analyzer<'_>, form: Value, scope: Env) -> Result<Code> {
    analyzer.analyze_sequence(syntax::begin_actions(analyzer.rt, form)?, scope)
}

/// The clauses are analyzed from the first, and then joined from the last, as in `cond->if`.
fn analyze_cond(analyzer: &mut Analyzer<'_>, form: Value, scope: Env) -> Result<Code> {
    let clauses = syntax::cond_clauses(analyzer.rt, form, scope)?;
    let mut analyzed = Vec::new();
    for clause in Vec::from_iter(analyzer.rt.items(clauses)) {
        let Clause { test, consequence } = syntax::cond_clause(analyzer.rt, clause, scope)?;
        let test = test.map(|test| analyzer.analyze(test, scope)).transpose()?;
        let then = match consequence {
            Consequence::TestValue => None,
            Consequence::Receiver(receiver) => Some(analyzer.analyze(receiver, scope)?),
            Consequence::Body(body) => Some(analyzer.analyze_sequence(body, scope)?),
        };
        analyzed.push((test, consequence, then));
    }
    let no_branch = analyzer.analyze_self_evaluating(analyzer.rt.no_branch());
    Ok(analyzed.into_iter().rfold(no_branch, |rest, clause| match clause {
        (None, _, otherwise) => otherwise.unwrap_or(rest),
        (Some(test), _, None) => either(analyzer, test, rest),
        (Some(test), Consequence::Receiver(source), Some(receiver)) => {
            arrow(analyzer, test, receiver, rest, source.site())
        }
        (Some(test), _, Some(body)) => branch(analyzer, test, body, rest),
    }))
}

/// `(test => receiver)`. The test's value waits on the stack while the receiver is computed.
fn arrow(analyzer: &mut Analyzer<'_>, test: Code, receiver: Code, rest: Code, site: Site) -> Code {
    let call = analyzer.execute_then(receiver, move |machine, procedure, _| {
        let base = machine.stack.len() - 1;
        machine.stack.insert(base, procedure);
        Ok(Step::Apply(base, site))
    });
    analyzer.execute_then(test, move |machine, test, env| {
        if !test.is_true() {
            return Ok(Step::Execute(rest, env));
        }
        machine.stack.push(test);
        Ok(Step::Execute(call, env))
    })
}

fn analyze_case(analyzer: &mut Analyzer<'_>, form: Value, scope: Env) -> Result<Code> {
    let (key, clauses) = syntax::case_parts(analyzer.rt, form, scope)?;
    let key = analyzer.analyze(key, scope)?;
    let (mut analyzed, mut otherwise) =
        (Vec::new(), analyzer.analyze_self_evaluating(analyzer.rt.no_branch()));
    for clause in Vec::from_iter(analyzer.rt.items(clauses)) {
        let (data, body) = syntax::case_clause(analyzer.rt, clause, scope)?;
        let body = analyzer.analyze_sequence(body, scope)?;
        match data {
            Some(data) => analyzed.push((analyzer.keep(data), body)),
            None => otherwise = body,
        }
    }
    let clauses: Rc<[(Value, Code)]> = analyzed.into();
    Ok(analyzer.execute_then(key, move |machine, key, env| {
        let rt = &machine.rt;
        let chosen = clauses.iter().find(|(data, _)| rt.items(*data).any(|it| rt.is_eqv(it, key)));
        Ok(Step::Execute(chosen.map_or(otherwise, |&(_, body)| body), env))
    }))
}

fn analyze_and(analyzer: &mut Analyzer<'_>, form: Value, scope: Env) -> Result<Code> {
    let mut all = analyzer.analyze_each(syntax::operands(analyzer.rt, form)?, scope)?;
    let last = all.pop().unwrap_or_else(|| analyzer.analyze_self_evaluating(Value::True));
    let no = analyzer.analyze_self_evaluating(Value::False);
    Ok(all.into_iter().rfold(last, |rest, first| branch(analyzer, first, rest, no)))
}

fn analyze_or(analyzer: &mut Analyzer<'_>, form: Value, scope: Env) -> Result<Code> {
    let mut all = analyzer.analyze_each(syntax::operands(analyzer.rt, form)?, scope)?;
    let last = all.pop().unwrap_or_else(|| analyzer.analyze_self_evaluating(Value::False));
    Ok(all.into_iter().rfold(last, |rest, first| either(analyzer, first, rest)))
}

fn either(analyzer: &mut Analyzer<'_>, first: Code, rest: Code) -> Code {
    let code = analyzer.execute_then(first, move |_, value, env| {
        Ok(if value.is_true() { Step::Return(value) } else { Step::Execute(rest, env) })
    });
    analyzer.quicker_either(code, [first, rest])
}
