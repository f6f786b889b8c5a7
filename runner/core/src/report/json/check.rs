//! The report of `check` as JSON.

use serde_json::{Value, json};

use super::{compare, probe};
use crate::check::{CaseReport, CheckReport, Failure, Mismatch, Score, Skip, Status};
use crate::report::words::{feature_names, growth_words, headline, skip_words};

pub fn render(report: &CheckReport) -> String {
    // A large corpus is written a result at a time, and not held as one tree.
    let results = report.cases.iter().flat_map(|case| {
        report
            .implementations
            .iter()
            .enumerate()
            .map(move |(index, on)| result(case, index, &on.name).to_string())
    });
    let errors = report.problems.iter().map(|(entry, problem)| {
        let position = problem.place.as_ref().map(|place| place.position());
        json!({
            "case": entry.name,
            "line": position.map(|at| at.line),
            "column": position.map(|at| at.column),
            "message": problem.to_string(),
        })
    });
    let diagnoses = |are_notes: bool| -> Value {
        let all = report
            .implementations
            .iter()
            .zip(&report.diagnoses)
            .flat_map(|(on, all)| all.iter().map(move |one| (on, one)));
        all.filter(|(_, one)| one.is_a_note() == are_notes)
            .map(|(on, one)| super::diagnosis::fields(&on.name, one))
            .collect()
    };
    let exercises = report.implementations.iter().enumerate().flat_map(|(index, on)| {
        report.exercises[index]
            .iter()
            .map(move |one| super::diagnosis::exercise(&on.name, one, &report.diagnoses[index]))
    });
    let results = results.collect::<Vec<_>>().join(",\n");
    format!(
        "{{\"version\":1,\"results\":[\n{results}\n],\"errors\":{},\"implementations\":{},\n\"diagnoses\":{},\n\"notes\":{},\n\"exercises\":{},\n\"r5rs\":{}}}\n",
        errors.collect::<Value>(),
        probe::summaries(&report.implementations),
        diagnoses(false),
        diagnoses(true),
        exercises.collect::<Value>(),
        (0..report.implementations.len())
            .filter_map(|it| r5rs_score(report, it))
            .collect::<Value>()
    )
}

fn r5rs_score(report: &CheckReport, index: usize) -> Option<Value> {
    let fields = |mut fields: Value, score: Score| {
        (fields["passed"], fields["counted"]) = (score.passed.into(), score.counted.into());
        fields
    };
    let (whole, sections) = report.r5rs_score(index)?;
    let section =
        |((number, title), score)| fields(json!({"section": number, "title": title}), score);
    let mut all = fields(json!({"on": report.implementations[index].name}), whole);
    all["sections"] = sections.into_iter().map(section).collect();
    Some(all)
}

fn result(case: &CaseReport, index: usize, on: &str) -> Value {
    let verdict = &case.verdicts[index];
    let mut result = json!({"case": case.entry.name, "on": on, "status": verdict.status.name()});
    if let Some(skip) = &verdict.skip {
        result["reason"] = skip_words(skip).into();
    }
    if let Some(Skip::Lacks(features)) = &verdict.skip {
        result["missing"] = feature_names(features, "").into();
    }
    if let Some(Skip::Unchecked(forms)) = verdict.skip {
        result["unchecked"] = forms.into();
    }
    if verdict.with_stand_ins.is_some() {
        result["with_stand_ins"] = if verdict.failures.is_empty() { "pass" } else { "fail" }.into();
    }
    if !verdict.left_out.is_empty() {
        result["forms_left_out"] = verdict.left_out.len().into();
    }
    if let Some(exchange) = &verdict.exchange {
        result["exchange"] = exchange.as_str().into();
    }
    if !verdict.failures.is_empty() && verdict.status != Status::Skip {
        result["failures"] =
            verdict.failures.iter().map(|failure| failure_of(case, failure)).collect();
    }
    result
}

fn failure_of(case: &CaseReport, failure: &Failure) -> Value {
    let mut fields = json!({"problem": headline(&failure.mismatch)});
    match &failure.mismatch {
        Mismatch::Answer { expected, actual } => {
            (fields["expected"], fields["actual"]) =
                (expected.to_string().into(), actual.to_string().into());
            if let Some(message) = actual.message() {
                fields["message"] = message.into();
            }
        }
        Mismatch::Output { expected, actual } => {
            (fields["expected"], fields["actual"]) = (json!(expected), json!(actual))
        }
        Mismatch::Space(growth) => fields["message"] = growth_words(growth).into(),
        Mismatch::Undeclared => {}
    }
    if let Some(details) = &case.details {
        let place = details.case.program.form_place(failure.form);
        (fields["line"], fields["source"]) = (place.line().into(), compare::source(&place));
        fields["causes"] = compare::explanations(&details.comparison, failure.form);
    }
    fields
}
