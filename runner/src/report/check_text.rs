//! The report of `check` for a terminal.

use std::collections::BTreeMap;
use std::fmt::Write;

use evaldiff_runtime::Trait;
use unicode_width::UnicodeWidthStr;

use super::failure;
use super::terminal::{BAD, BOLD, GOOD, NOTABLE, count, pad, paint, printable};
use crate::check::{CaseReport, CheckReport, Details, Status};

pub struct Layout {
    pub width: usize,
    pub lists_divergences: bool,
    /// The flags that a rerun of one case needs.
    pub rerun_flags: Vec<String>,
}

pub fn render(report: &CheckReport, layout: &Layout) -> String {
    let everyone: Vec<usize> = (0..report.implementations.len()).collect();
    let mut out = String::new();
    if layout.lists_divergences {
        out.extend(report.cases.iter().map(divergences));
    }
    for case in report.cases.iter().filter(|case| case.has_failed()) {
        out += &failure::text(case, &everyone, &layout.rerun_flags, layout.width);
    }
    out + &table(report) + &summary(report, layout)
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
            let passed =
                cases.iter().filter(|case| case.verdicts[index].status == Status::Pass).count();
            (
                format!("{passed}/{}", cases.len()),
                if passed == cases.len() { GOOD } else { BAD.bold() },
            )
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
    let heading =
        ["topic"].into_iter().chain(names).chain(["diverge"]).map(|name| (printable(name), BOLD));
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
    let mut totals = format!("{} passed, {failed} failed", report.cases.len() - failed);
    if !report.problems.is_empty() {
        let _ = write!(totals, "; {} could not be read", count(report.problems.len(), "file"));
    }
    let style = if failed + report.problems.len() == 0 { GOOD } else { BAD };
    out + &paint(style.bold(), totals) + "\n"
}
