//! The parts of `check`'s report that tell an interpreter's author what to do next.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::fmt::Write;

use unicode_width::UnicodeWidthStr;

use crate::cause::Diagnosis;
use crate::check::{CheckReport, Score, Section, Skip};
use crate::engine::Feature;
use crate::report::terminal::{BOLD, DIM, NOTABLE, paint, paragraph, printable};
use crate::report::words::{count, feature_names, lack_words, verdict_words};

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
        out += &rows(rest, width);
        out.push('\n');
    }
    out
}

/// A paragraph whose lines break between the entries, but not inside one.
fn rows(entries: &[String], width: usize) -> String {
    let mut rows: Vec<String> = Vec::new();
    for entry in entries {
        match rows.last_mut().filter(|row| row.width() + entry.width() + 2 <= width) {
            Some(row) => row.extend(["; ", entry]),
            None => rows.push(format!("  {entry}")),
        }
    }
    rows.iter().map(|row| format!("{row}\n")).collect()
}

/// The few missing features that would let most cases run. A case that needs several is shared among them.
pub fn most_wanted(report: &CheckReport, index: usize, width: usize) -> String {
    const SHOWN: usize = 5;
    let mut wanted: BTreeMap<&Feature, (usize, usize)> = BTreeMap::new();
    for verdict in report.verdicts(index) {
        if let Some(Skip::Lacks(features)) = &verdict.skip {
            for feature in features {
                let (share, cases) = wanted.entry(feature).or_default();
                (*share, *cases) = (*share + 1000 / features.len(), *cases + 1);
            }
        }
    }
    let mut wanted = Vec::from_iter(wanted);
    wanted.sort_by_key(|&(_, worth)| Reverse(worth));
    let line = |&(feature, (_, cases)): &(&Feature, (usize, usize))| {
        format!("{}: {}", lack_words(std::slice::from_ref(feature)), count(cases, "case"))
    };
    let more = wanted
        .get(SHOWN..)
        .filter(|rest| !rest.is_empty())
        .map(|rest| format!("and {} more", rest.len()));
    let lines: Vec<String> = wanted.iter().take(SHOWN).map(line).chain(more).collect();
    if lines.is_empty() {
        String::new()
    } else {
        format!(
            "\n{}\n{}",
            paint(BOLD, "Most worth adding"),
            paragraph(&lines.join("; "), "  ", width)
        )
    }
}

/// An implementation's score, and why cases were left out of it.
pub fn score(report: &CheckReport, index: usize, is_whole: bool, width: usize) -> String {
    let score @ Score { passed, counted, passed_with_stand_ins, .. } =
        Score::of(&report.cases, index);
    let name = printable(&report.implementations[index].name);
    let line = |title: String, score: Score| {
        format!("{title}: {} wrong, {} skipped for what it lacks\n", score.wrong(), score.lacking)
    };
    let in_all = format!("passes {passed} of {}", count(counted, "case"));
    let mut out = match report.r5rs_score(index) {
        None => line(paint(BOLD, format!("{name} {in_all}")), score),
        Some((alone, sections)) => {
            let title =
                format!("{name} passes {} of {}", alone.passed, count(alone.counted, "R5RS case"));
            let section = |((number, title), score): &(Section, Score)| {
                format!("{number} {title} {}/{}", score.passed, score.counted).trim().to_string()
            };
            let optional = report.implementations[index].missing(&|| Feature::OPTIONAL.into());
            let optional = (!optional.is_empty()).then(|| {
                let lacks = lack_words(&optional);
                paragraph(
                    &format!("It has {lacks}. R5RS allows that, so this score leaves them out."),
                    "  ",
                    width,
                )
            });
            line(paint(BOLD, title), alone)
                + &rows(&Vec::from_iter(sections.iter().map(section)), width)
                + &optional.unwrap_or_default()
                + &line(format!("With the book's names and other extras, it {in_all}"), score)
        }
    };
    let mut remarks = Vec::from_iter(
        (passed_with_stand_ins > 0)
            .then(|| format!("{passed_with_stand_ins} of those skipped pass with stand-ins")),
    );
    let uncounted = report.verdicts(index).filter(|verdict| !verdict.is_counted());
    match report.cases.len() - counted {
        _ if is_whole => remarks.extend(
            tally(uncounted.map(verdict_words))
                .iter()
                .map(|(reason, cases)| format!("not counted, {}: {reason}", count(*cases, "case"))),
        ),
        0 => {}
        cases => remarks.push(format!("{} not counted", count(cases, "case"))),
    }
    let unchecked = report
        .verdicts(index)
        .map(|one| if let Some(Skip::Unchecked(forms)) = one.skip { forms } else { 0 });
    if let forms @ 1.. = unchecked.sum() {
        remarks.push(format!("{} could not be checked", count(forms, "expectation")));
    }
    if !remarks.is_empty() {
        out += &(paint(
            DIM,
            printable(&format!("  {}", remarks.join(if is_whole { "\n  " } else { "; " }))),
        ) + "\n");
    }
    out
}

/// One line for all that the book's own evaluator would get wrong too.
pub fn like_the_book(report: &CheckReport, index: usize, width: usize) -> String {
    let cases =
        report.verdicts(index).filter(|one| matches!(one.skip, Some(Skip::LikeTheBook(_)))).count();
    if cases == 0 && !report.diagnoses[index].iter().any(Diagnosis::is_like_the_book) {
        return String::new();
    }
    let text = format!(
        "note: it has shortcomings that the book's evaluator has too ({}); --all shows them, and --strict counts them",
        count(cases, "case")
    );
    paint(NOTABLE, paragraph(&text, "", width).trim_end()) + "\n"
}

/// Each distinct item with how often it comes, most often first.
fn tally<T: Ord>(items: impl Iterator<Item = T>) -> Vec<(T, usize)> {
    let mut counts = BTreeMap::new();
    items.for_each(|item| *counts.entry(item).or_default() += 1);
    let mut counts: Vec<(T, usize)> = counts.into_iter().collect();
    counts.sort_by_key(|&(_, count)| Reverse(count));
    counts
}
