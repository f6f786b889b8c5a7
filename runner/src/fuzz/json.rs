//! The report of `fuzz` as JSON.

use serde_json::{Value, json};

use super::{FuzzReport, Group, Reason};
use crate::report::compare_json;

pub fn render(report: &FuzzReport) -> String {
    let findings: Vec<Value> = report.groups.iter().map(|group| finding(report, group)).collect();
    let document = json!({
        "version": 1,
        "seed": report.seed,
        "programs": report.totals.all(),
        "explained": report.totals.explained,
        "unexplained": report.totals.faulty,
        "findings": findings,
    });
    format!("{document:#}\n")
}

fn finding(report: &FuzzReport, group: &Group) -> Value {
    let (comparison, form) = (&group.example.comparison, group.example.form);
    let name = |index: usize| report.implementations[index].name.as_str();
    let mut finding = json!({
        "traits": group.reason.traits().iter().map(|subject| subject.name()).collect::<Vec<_>>(),
        "programs": group.programs,
        "pairs": group.pairs.iter().map(|pair| pair.map(name)).collect::<Vec<_>>(),
        "example": comparison.program.source.text,
        "causes": compare_json::causes(comparison, form),
    });
    if let Reason::Fault { symptom, suspect } = &group.reason {
        (finding["symptom"], finding["suspect"]) = (symptom.name().into(), json!(suspect));
    }
    if let Some(path) = &group.saved_as {
        finding["saved"] = path.display().to_string().into();
    }
    finding
}
