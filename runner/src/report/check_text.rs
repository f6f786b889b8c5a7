//! The report of `check` for a terminal.

use std::collections::BTreeMap;
use std::fmt::Write;

use evaldiff_reader::Datum;
use evaldiff_runtime::Trait;
use unicode_width::UnicodeWidthStr;

use super::terminal::{BAD, BOLD, GOOD, NOTABLE, count, cut, pad, paint, printable};
use super::{check_todo, failure, probe};
use crate::check::{CaseReport, CheckReport, Details, Status, Verdict};

pub struct Layout {
    pub width: usize,
    pub lists_divergences: bool,
    pub shows_exchanges: bool,
    pub has_baseline: bool,
    /// The flags that a rerun of one case needs.
    pub rerun_flags: Vec<String>,
}

/// How many of an outside implementation's failures are shown in full. The rest get a line each.
const FAILURES_IN_FULL: usize = 10;

/// How much of a long command heads its column.
const NAME_CHARACTERS: usize = 48;

pub fn render(report: &CheckReport, layout: &Layout) -> String {
    let mut out = probe::introductions(&report.implementations, layout.width);
    if layout.lists_divergences {
        out.extend(report.cases.iter().map(divergences));
    }
    if !layout.has_baseline {
        out += &check_todo::missing(report, layout.width);
    }
    out += &failures(report, layout);
    out += &table(report);
    if layout.has_baseline {
        out += &check_todo::against_baseline(report);
    }
    out + &summary(report, layout)
}

/// For an outside implementation the smallest case comes first, as the easiest to learn from.
fn failures(report: &CheckReport, layout: &Layout) -> String {
    let is_shown =
        |verdict: &Verdict| verdict.status.fails_the_run() && !verdict.failures.is_empty();
    let mut failed: Vec<&CaseReport> =
        report.cases.iter().filter(|case| case.verdicts.iter().any(is_shown)).collect();
    let mut in_full = failed.len();
    if report.implementations.iter().any(|implementation| implementation.outside().is_some()) {
        failed.sort_by_cached_key(|case| {
            let forms = case.details.iter().flat_map(|details| details.case.program.forms.iter());
            forms.flat_map(Datum::descendants).count()
        });
        in_full = if layout.shows_exchanges { in_full } else { in_full.min(FAILURES_IN_FULL) };
    }
    let chosen = |case: &CaseReport| -> Vec<usize> {
        (0..case.verdicts.len()).filter(|&index| is_shown(&case.verdicts[index])).collect()
    };
    let (first, rest) = failed.split_at(in_full);
    let full =
        |case: &&CaseReport| failure::text(case, &chosen(case), &layout.rerun_flags, layout.width);
    let mut out: String = first.iter().map(full).collect();
    if !rest.is_empty() {
        out.extend(rest.iter().map(|case| failure::line(case, &chosen(case))));
        out += "\n--case NAME shows one of these in full, and --exchange what was sent and received.\n\n";
    }
    out
}

fn divergences(report: &CaseReport) -> String {
    let Some(Details { case, comparison }) = report.details.as_deref() else {
        return String::new();
    };
    let mut out = String::new();
    for declared in &report.declared {
        let place = case.program.form_place(declared.form);
        let traits: Vec<&str> = declared.traits.iter().map(|subject| subject.name()).collect();
        let name = paint(BOLD, printable(&format!("{}:{}", report.entry.name, place.line())));
        let _ = writeln!(
            out,
            "{name}  {}\n  {}",
            paint(NOTABLE, traits.join(", ")),
            printable(&place.excerpt(96))
        );
        let _ = writeln!(out, "{}", failure::answers(comparison, declared.form, "    "));
    }
    out
}

/// Topics against implementations: passed out of all, and how many cases declare a divergence.
fn table(report: &CheckReport) -> String {
    let mut topics: BTreeMap<&str, Vec<&CaseReport>> = BTreeMap::new();
    report.cases.iter().for_each(|case| topics.entry(case.entry.topic()).or_default().push(case));
    let row = |topic: &str, cases: &[&CaseReport]| {
        let scores = (0..report.implementations.len()).map(|index| {
            let verdicts = || cases.iter().map(|case| &case.verdicts[index]);
            let passed = verdicts().filter(|verdict| verdict.has_passed()).count();
            let counted = verdicts().filter(|verdict| verdict.is_counted()).count();
            (format!("{passed}/{counted}"), if passed == counted { GOOD } else { BAD.bold() })
        });
        let diverging = cases.iter().filter(|case| !case.declared.is_empty()).count();
        let diverging = if diverging == 0 { String::new() } else { diverging.to_string() };
        [(printable(topic), anstyle::Style::new())]
            .into_iter()
            .chain(scores)
            .chain([(diverging, NOTABLE)])
            .collect()
    };
    let names = report.implementations.iter().map(|implementation| implementation.name.as_str());
    let last = if report.implementations.len() > 1 { "diverge" } else { "" };
    let heading = ["topic"]
        .into_iter()
        .chain(names)
        .chain([last])
        .map(|name| (printable(&cut(name, NAME_CHARACTERS)), BOLD));
    let mut rows: Vec<Vec<(String, anstyle::Style)>> = vec![heading.collect()];
    rows.extend(topics.iter().map(|(topic, cases)| row(topic, cases)));
    rows.push(row("total", &report.cases.iter().collect::<Vec<_>>()));

    let widths: Vec<usize> = (0..rows[0].len())
        .map(|column| rows.iter().map(|row| row[column].0.width()).max().unwrap_or(0))
        .collect();
    let mut out = String::new();
    for row in rows {
        out += &paint(row[0].1, pad(&row[0].0, widths[0]));
        for ((text, style), width) in
            row.iter().zip(&widths).skip(1).filter(|((text, _), _)| !text.is_empty())
        {
            let _ = write!(out, "  {}{}", " ".repeat(width - text.width()), paint(*style, text));
        }
        out.push('\n');
    }
    out
}

fn summary(report: &CheckReport, layout: &Layout) -> String {
    let mut out = String::from("\n");
    let declaring = report.cases.iter().filter(|case| !case.declared.is_empty()).count();
    if declaring > 0 {
        let by_trait = Trait::ALL.into_iter().filter_map(|subject| {
            let has_it = |case: &&CaseReport| {
                case.declared.iter().any(|declared| declared.traits.contains(&subject))
            };
            let cases = report.cases.iter().filter(has_it).count();
            (cases > 0).then(|| format!("{} {cases}", subject.name()))
        });
        let hint = if layout.lists_divergences { "" } else { " (--divergences lists them)" };
        let by_trait = paint(NOTABLE, by_trait.collect::<Vec<_>>().join(", "));
        let _ =
            writeln!(out, "Declared divergences in {}: {by_trait}{hint}", count(declaring, "case"));
    }
    let failed = report.cases.iter().filter(|case| case.has_failed()).count();
    let having = |status: Status, count_of: fn(&CaseReport, Status) -> bool| {
        report.cases.iter().filter(|case| !case.has_failed() && count_of(case, status)).count()
    };
    let known =
        having(Status::Known, |case, status| case.verdicts.iter().any(|one| one.status == status));
    let skipped =
        having(Status::Skip, |case, status| case.verdicts.iter().all(|one| one.status == status));
    out += &check_todo::scores(report);
    let passed = report.cases.len() - failed - known - skipped;
    let mut totals = format!("{passed} passed, {failed} failed");
    for (cases, what) in [(known, "known to fail"), (skipped, "skipped")] {
        if cases > 0 {
            let _ = write!(totals, ", {cases} {what}");
        }
    }
    if !report.problems.is_empty() {
        let _ = write!(totals, "; {} could not be read", count(report.problems.len(), "file"));
    }
    let style = if failed + report.problems.len() == 0 { GOOD } else { BAD };
    out + &paint(style.bold(), totals) + "\n"
}
