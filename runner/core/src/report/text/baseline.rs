//! What has changed since a baseline, by cause.

use std::collections::BTreeMap;

use super::causes;
use crate::cause::Diagnosis;
use crate::check::{Baseline, CheckReport, Status};
use crate::report::terminal::{BAD, BOLD, DIM, GOOD, paint, paragraph, printable};
use crate::report::words::{count, verdict_words};

/// How many cases are named under a cause that is mended.
const NAMED: usize = 6;

/// The causes that break cases which the baseline does not list, and then those that it knows.
pub fn causes(
    report: &CheckReport,
    index: usize,
    is_whole: bool,
    chosen: &[String],
    width: usize,
) -> String {
    let is_broken = |name: &String| {
        let found = report.cases.binary_search_by(|case| case.entry.name.cmp(name));
        found.is_ok_and(|at| report.cases[at].verdicts[index].status.is_broken())
    };
    let all = &report.diagnoses[index];
    let is_new = |one: &Diagnosis| one.cases.iter().any(is_broken);
    let list = |title: String, is_listed: &dyn Fn(&Diagnosis) -> bool| match causes::render_some(
        all, is_listed, is_whole, chosen, width,
    ) {
        text if text.is_empty() => text,
        text => format!("{title}\n{text}\n"),
    };
    list(paint(BAD.bold(), "New"), &is_new)
        + &list(paint(BOLD, "To mend next"), &|one| !is_new(one))
}

/// The cases that are newly broken, and then the mended ones under the reasons that they were listed for.
pub fn changes(report: &CheckReport, baseline: &Baseline, width: usize) -> String {
    let mut broken = Vec::new();
    // By implementation and reason: the cases that pass now, and how many still fail.
    let mut listed: BTreeMap<(&str, &str), (Vec<&str>, usize)> = BTreeMap::new();
    for case in &report.cases {
        for (verdict, on) in case.verdicts.iter().zip(&report.implementations) {
            let (name, reason) = (&case.entry.name, baseline.reason(&on.name, &case.entry.name));
            let (mended, left) = listed.entry((&on.name, reason.unwrap_or_default())).or_default();
            match verdict.status {
                Status::Fixed => mended.push(name),
                Status::Known => *left += 1,
                status if status.is_broken() => {
                    broken.push(format!("  {name} on {}: {}\n", on.name, verdict_words(verdict)))
                }
                _ => {}
            }
        }
    }
    listed.retain(|_, (mended, _)| !mended.is_empty());
    let mut out = String::new();
    if !broken.is_empty() {
        let title = paint(BAD.bold(), format!("Newly broken: {}", broken.len()));
        out += &format!("\n{title}\n{}", printable(&broken.concat()));
    }
    if !listed.is_empty() {
        let cases: usize = listed.values().map(|(mended, _)| mended.len()).sum();
        out += &format!("\n{}\n", paint(GOOD.bold(), format!("Mended: {cases}")));
        for ((on, reason), (mended, left)) in &listed {
            let reason = if reason.is_empty() { "no reason was given" } else { reason };
            let on =
                if report.implementations.len() > 1 { format!(" on {on}") } else { String::new() };
            let left = if *left > 0 { format!("; {left} more still fail") } else { String::new() };
            out += &paragraph(
                &format!("{reason} ({}{on}{left})", count(mended.len(), "case")),
                "  ",
                width,
            );
            let more = if mended.len() > NAMED { " …" } else { "" };
            let names = mended[..mended.len().min(NAMED)].join(" ") + more;
            out += &(paint(DIM, paragraph(&names, "    ", width).trim_end()) + "\n");
        }
        out += "--save-baseline takes these off the list.\n";
    }
    out
}
