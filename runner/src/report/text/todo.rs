//! The parts of `check`'s report that tell an interpreter's author what to do next.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::fmt::Write;

use unicode_width::UnicodeWidthStr;

use crate::check::{CheckReport, Score, Skip, Status};
use crate::report::terminal::{BAD, BOLD, DIM, GOOD, paint, printable};
use crate::report::words::{count, feature_names, verdict_words};

/// How many missing features get a line each. The rest share a paragraph.
const LINES_OF_FEATURES: usize = 20;

/// What each implementation lacks, with what blocks most cases first.
pub fn missing(report: &CheckReport, width: usize) -> String {
    let mut out = String::new();
    for (index, implementation) in report.implementations.iter().enumerate() {
        let lacked = report.verdicts(index).flat_map(|verdict| match &verdict.skip {
            Some(Skip::Lacks(features)) => feature_names(features, "`"),
            _ => Vec::new(),
        });
        let lines: Vec<String> = tally(lacked)
            .into_iter()
            .map(|(feature, cases)| format!("no {feature}: {}", count(cases, "case")))
            .collect();
        if lines.is_empty() {
            continue;
        }
        let title = paint(BOLD, format!("Missing from {}", printable(&implementation.name)));
        let _ = writeln!(out, "{title} {}", paint(DIM, "(a case may need several of these)"));
        let (first, rest) = lines.split_at(lines.len().min(LINES_OF_FEATURES));
        out.extend(first.iter().map(|line| format!("  {line}\n")));
        // A line may break between the entries, but not inside one.
        let mut rows: Vec<String> = Vec::new();
        for entry in rest {
            match rows.last_mut().filter(|row| row.width() + entry.width() + 2 <= width) {
                Some(row) => row.extend(["; ", entry]),
                None => rows.push(format!("  {entry}")),
            }
        }
        out.extend(rows.iter().map(|row| format!("{row}\n")));
        out.push('\n');
    }
    out
}

/// The cases that are newly broken, and those that are newly fixed.
pub fn against_baseline(report: &CheckReport) -> String {
    let list = |title: &str, style: anstyle::Style, is_listed: fn(Status) -> bool| {
        let mut lines = Vec::new();
        for case in &report.cases {
            for (verdict, on) in case.verdicts.iter().zip(&report.implementations) {
                if is_listed(verdict.status) {
                    let line = format!(
                        "  {} on {}: {}\n",
                        case.entry.name,
                        on.name,
                        verdict_words(verdict)
                    );
                    lines.push(printable(&line));
                }
            }
        }
        match lines.len() {
            0 => String::new(),
            cases => format!("\n{}\n{}", paint(style, format!("{title}: {cases}")), lines.concat()),
        }
    };
    let is_broken = |status: Status| status.fails_the_run() && status != Status::Fixed;
    list("Newly broken", BAD.bold(), is_broken)
        + &list("Newly fixed", GOOD.bold(), |status| status == Status::Fixed)
}

/// Each outside implementation's score, and why cases were left out of it.
pub fn scores(report: &CheckReport) -> String {
    let mut out = String::new();
    let outside =
        report.implementations.iter().enumerate().filter(|on| !on.1.abilities().is_reference);
    for (index, implementation) in outside {
        let score @ Score { passed, counted, lacking } = Score::of(&report.cases, index);
        let wrong = score.wrong();
        let score =
            format!("{} passes {passed} of {}", implementation.name, count(counted, "case"));
        let _ = writeln!(
            out,
            "{}: {wrong} wrong, {lacking} skipped for what it lacks",
            paint(BOLD, printable(&score))
        );
        let uncounted = report.verdicts(index).filter(|verdict| !verdict.is_counted());
        for (reason, cases) in tally(uncounted.map(verdict_words)) {
            let line = format!("  not counted, {}: {}", count(cases, "case"), printable(&reason));
            let _ = writeln!(out, "{}", paint(DIM, line));
        }
        let unchecked = report
            .verdicts(index)
            .map(|verdict| if let Some(Skip::Unchecked(forms)) = verdict.skip { forms } else { 0 });
        if let forms @ 1.. = unchecked.sum() {
            let _ = writeln!(
                out,
                "{}",
                paint(DIM, format!("  {} could not be checked", count(forms, "expectation")))
            );
        }
    }
    out
}

/// Each distinct item with how often it comes, most often first.
fn tally<T: Ord>(items: impl Iterator<Item = T>) -> Vec<(T, usize)> {
    let mut counts = BTreeMap::new();
    items.for_each(|item| *counts.entry(item).or_default() += 1);
    let mut counts: Vec<(T, usize)> = counts.into_iter().collect();
    counts.sort_by_key(|&(_, count)| Reverse(count));
    counts
}
