//! Derived forms that interpreters often rewrite into other derived forms, and so share their faults.

use evaldiff_reader::Datum;

use super::rewriter::{Rewriter, Role, rewritten};
use crate::engine::Feature;
use crate::program::Program;

/// The feature that this one is commonly rewritten into.
pub fn the_form_below(feature: &Feature) -> Option<Feature> {
    Feature::parse(match feature.name() {
        "let*" | "letrec" | "letrec*" | "named-let" => "let",
        "do" => "named-let",
        "case" => "cond",
        "cons-stream" => "delay",
        _ => return None,
    })
}

/// The program with each use of the feature rewritten so.
pub fn in_the_form_below(program: &Program, feature: &Feature) -> Option<Program> {
    let rule = |rewriter: &Rewriter<'_>, datum: &Datum| {
        let (Role::SpecialForm(keyword), Some([_, parts @ ..])) =
            (rewriter.role(datum), datum.as_list())
        else {
            return None;
        };
        let is_named = keyword == "let" && parts.first()?.as_symbol().is_some();
        let name = if is_named { "named-let" } else { keyword };
        (name == feature.name()).then(|| rewrite(name, parts, rewriter))?
    };
    program.with_text(rewritten(program, &rule)).ok()
}

fn rewrite(name: &str, parts: &[Datum], rewriter: &Rewriter<'_>) -> Option<String> {
    let (first, rest) = parts.split_first()?;
    // The parts of each item of a list, put into a pattern.
    let each = |list: &Datum, pattern: &dyn Fn(&[String]) -> Option<String>| -> Option<String> {
        let texts = |item: &Datum| Vec::from_iter(item.children().map(|part| rewriter.text(part)));
        list.children().map(|item| Some(pattern(&texts(item))? + " ")).collect()
    };
    let body = rewriter.all(rest);
    Some(match name {
        "let*" if first.children().next().is_none() => format!("(let () {body})"),
        "let*" => first
            .children()
            .rfold(body, |inner, one| format!("(let ({}) {inner})", rewriter.text(one))),
        "letrec" | "letrec*" => format!(
            "(let ({}) {}{body})",
            each(first, &|it| Some(format!("({} 0)", it.first()?)))?,
            each(first, &|it| Some(format!("(set! {})", it.join(" "))))?
        ),
        "named-let" => {
            let (bindings, body) = (rest.first()?, rewriter.all(&rest[1..]));
            let [names, values] = [0, 1].map(|at| each(bindings, &|it| it.get(at).cloned()));
            format!(
                "((let (({first} 0)) (set! {first} (lambda ({}) {body})) {first}) {})",
                names?, values?
            )
        }
        "do" => {
            let (test, results) = rest.first()?.as_list()?.split_first()?;
            format!(
                "(let evaldiff-loop ({}) (if {} (begin 0 {}) (begin {} (evaldiff-loop {}))))",
                each(first, &|it| Some(format!("({})", it.get(..2)?.join(" "))))?,
                rewriter.text(test),
                rewriter.all(results),
                rewriter.all(&rest[1..]),
                each(first, &|it| it.get(2).or(it.first()).cloned())?
            )
        }
        "case" => {
            let clause = |clause: &Datum| {
                let (data, body) = clause.as_list()?.split_first()?;
                let test = if data.as_symbol().is_some() {
                    "else".into()
                } else {
                    format!("(memv evaldiff-key (quote {data}))")
                };
                Some(format!("({test} {})", rewriter.all(body)))
            };
            let clauses: String = rest.iter().map(clause).collect::<Option<_>>()?;
            format!("((lambda (evaldiff-key) (cond {clauses})) {})", rewriter.text(first))
        }
        _ => format!("(cons {} (delay {body}))", rewriter.text(first)),
    })
}
