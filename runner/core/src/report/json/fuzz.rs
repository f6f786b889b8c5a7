//! The report of `fuzz` as JSON.

use serde_json::{Value, json};

use super::compare;
use crate::compare::Reason;
use crate::fuzz::{FuzzReport, Group};
use crate::report::words::trait_names;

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
        "traits": trait_names(group.reason.traits()),
        "programs": group.programs,
        "pairs": group.pairs.iter().map(|pair| pair.map(name)).collect::<Vec<_>>(),
        "example": comparison.program.source.text,
        "causes": compare::explanations(comparison, form),
    });
    if let Reason::Fault { symptom, suspect } = &group.reason {
        (finding["symptom"], finding["suspect"]) = (symptom.name().into(), json!(suspect));
    }
    if let Some(path) = &group.saved_as {
        finding["saved"] = path.display().to_string().into();
    }
    finding
}
