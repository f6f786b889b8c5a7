//! The report of `compare` as JSON.

use evaldiff_reader::is_undecoded;
use serde_json::{Map, Value, json};

use super::probe;
use crate::compare::{Comparison, Explanation};
use crate::engine::{Answer, Implementation, Leeway, Outcome, UNSPECIFIED};
use crate::program::{Place, Problem, Program};
use crate::report::words::{because, pointers, trait_names};

pub fn render(comparison: &Comparison) -> String {
    let implementations = probe::summaries(&comparison.implementations);
    format!(
        "{{\"version\":1,\"forms\":{},\"implementations\":{implementations}}}\n",
        forms(comparison)
    )
}

/// One of several files.
pub fn file(comparison: &Comparison) -> String {
    let (name, diverges) =
        (json!(comparison.program.source.name), comparison.diverging_forms().next().is_some());
    format!("{{\"file\":{name},\"diverges\":{diverges},\"forms\":{}}}", forms(comparison))
}

pub fn files(files: &[String], problems: &[Problem], implementations: &[Implementation]) -> String {
    let errors: Value =
        problems.iter().map(|problem| json!({"message": problem.to_string()})).collect();
    let (files, implementations) = (files.join(",\n"), probe::summaries(implementations));
    format!(
        "{{\"version\":1,\"files\":[\n{files}\n],\"errors\":{errors},\"implementations\":{implementations}}}\n"
    )
}

fn forms(comparison: &Comparison) -> String {
    let forms = comparison.reached_forms().map(|form| {
        let place = comparison.program.form_place(form);
        let names =
            comparison.implementations.iter().map(|implementation| implementation.name.clone());
        let results = comparison.outcomes(form).map(|outcome| result(outcome, &comparison.program));
        let form = json!({
            "line": place.line(),
            "source": source(&place),
            "diverges": comparison.diverges(form),
            "results": names.zip(results).collect::<Map<_, _>>(),
            "causes": explanations(comparison, form),
        });
        form.to_string()
    });
    format!("[\n{}\n]", forms.collect::<Vec<_>>().join(",\n"))
}

/// A form's text, the same however its file was stored.
pub fn source(place: &Place) -> Value {
    place.text().replace("\r\n", "\n").replace('\r', "\n").replace(is_undecoded, "\u{fffd}").into()
}

fn result(outcome: &Outcome, program: &Program) -> Value {
    let mut result = json!({"output": outcome.output});
    let (field, text) = match &outcome.answer {
        Answer::Value(value) => ("value", value.as_str()),
        Answer::Exit(status) => {
            result["exit"] = json!(status);
            ("value", UNSPECIFIED)
        }
        Answer::Error { kind, .. } => ("error", kind.map_or("error", |kind| kind.name())),
        Answer::Crash(_) => ("error", "crash"),
        Answer::Interrupted => ("error", "interrupted"),
        Answer::NotReached => ("error", "not-reached"),
    };
    result[field] = text.into();
    if outcome.leeway != Leeway::None {
        result["compared"] = false.into();
    }
    if let Some(message) = outcome.answer.message() {
        result["message"] = message.into();
    }
    if let Some(place) = outcome.answer.place(program) {
        add_position(&mut result, &place, program);
    }
    result
}

pub fn explanations(comparison: &Comparison, form: usize) -> Value {
    let explanation = |explanation: &Explanation| {
        let traits: Vec<&str> = trait_names(&explanation.traits);
        let mut fields =
            json!({"between": comparison.names(explanation.between), "traits": traits});
        if let Some(pointer) = explanation.factors.iter().flat_map(pointers).next() {
            add_position(&mut fields, &pointer.place, &comparison.program);
        }
        if let Some(earlier) = explanation.factors.iter().find_map(|factor| factor.earlier.as_ref())
        {
            fields["earlier_line"] = earlier.line().into();
        }
        if let Some((on, diagnosis)) = explanation.factors.iter().find_map(|it| it.diagnosis()) {
            fields["diagnosis"] = super::diagnosis::fields(on, diagnosis);
        }
        if explanation.factors.iter().any(|factor| factor.is_cut_short) {
            fields["search_stopped"] = true.into();
        }
        fields["because"] = because(explanation).into();
        fields
    };
    comparison.explanations[form].iter().map(explanation).collect()
}

/// The file is named only if it is one that the program loaded.
fn add_position(fields: &mut Value, place: &Place, program: &Program) {
    let position = place.position();
    (fields["line"], fields["column"]) = (position.line.into(), position.column.into());
    if place.source.name != program.source.name {
        fields["file"] = place.source.name.as_str().into();
    }
}
