//! One failed case, in words.

use std::fmt::Write;

use super::snippet;
use crate::case::{Entry, Expected, Origin};
use crate::check::{CaseReport, Details, Failure, Mismatch, Status};
use crate::compare::Comparison;
use crate::program::cut;
use crate::report::diff::{self, DiffLine};
use crate::report::table::by_name;
use crate::report::terminal::{BAD, BOLD, DIM, paint, printable};
use crate::report::words::{
    count, growth_words, headline, outcome_line, skip_words, verdict_words,
};

/// How many lines of a failed form are shown.
const FORM_LINES: usize = 8;

/// How many of a case's forms are shown for an outside implementation. Later ones tend to fail only
/// because these did.
const FIRST_FORMS: usize = 3;

pub fn diff_lines(mismatch: &Mismatch) -> Vec<DiffLine> {
    match mismatch {
        Mismatch::Answer { expected: Expected::AnyValue, actual } => {
            diff::lines("any value", &actual.to_string(), false)
        }
        Mismatch::Answer { expected, actual } => {
            let (expected, actual) = (expected.to_string(), actual.to_string());
            diff::lines(&expected, &actual, expected.contains('"') || actual.contains('"'))
        }
        Mismatch::Output { expected, actual } => diff::lines(expected, actual, true),
        Mismatch::Space(growth) => {
            diff::lines("the same space for any number of rounds", &growth_words(growth), false)
        }
        Mismatch::Undeclared => Vec::new(),
    }
}

/// The failures of the chosen implementations, in order, each with all that had it.
pub fn grouped<'a>(report: &'a CaseReport, chosen: &[usize]) -> Vec<(&'a Failure, Vec<usize>)> {
    let mut all: Vec<(&Failure, usize)> = chosen
        .iter()
        .flat_map(|&index| {
            let verdict = &report.verdicts[index];
            verdict
                .failures
                .iter()
                .filter(|_| verdict.status != Status::Skip)
                .map(move |failure| (failure, index))
        })
        .collect();
    all.sort_by_key(|(failure, _)| failure.form);
    let mut groups: Vec<(&Failure, Vec<usize>)> = Vec::new();
    for (failure, index) in all {
        let mut of_form =
            groups.iter_mut().rev().take_while(|(known, _)| known.form == failure.form);
        match of_form.find(|(known, _)| *known == failure) {
            Some((_, indices)) => indices.push(index),
            None => groups.push((failure, vec![index])),
        }
    }
    groups
}

/// Every failure of the chosen implementations on a case. With `flags`, it ends with the
/// command that reruns the case.
pub fn text(
    report: &CaseReport,
    chosen: &[usize],
    flags: Option<&[String]>,
    width: usize,
) -> String {
    let groups = grouped(report, chosen);
    let details = report.details.as_deref().filter(|_| !groups.is_empty());
    let Some(Details { case, comparison }) = details else { return line(report, chosen) };
    let mut out =
        format!("{} {}\n", paint(BAD.bold(), "FAIL"), paint(BOLD, printable(&report.entry.name)));
    if !case.description.is_empty() {
        let _ = writeln!(out, "  {}", paint(DIM, printable(&case.description)));
    }
    for rewritten in chosen
        .iter()
        .map(|&index| &report.verdicts[index])
        .filter(|one| one.with_stand_ins.is_some())
    {
        let lacked = rewritten.skip.as_ref().map(skip_words).unwrap_or_default();
        let _ =
            writeln!(out, "  {}", paint(DIM, format!("run with stand-ins, since it has {lacked}")));
    }
    let forms: Vec<_> = groups.chunk_by(|a, b| a.0.form == b.0.form).collect();
    let is_brief = chosen.iter().all(|&index| {
        comparison.implementations[index].introduction().is_some()
            && report.verdicts[index].exchange.is_none()
    });
    let shown = if is_brief { forms.len().min(FIRST_FORMS) } else { forms.len() };
    for of_form in forms[..shown].iter().copied() {
        let form = of_form[0].0.form;
        let place = case.program.form_place(form);
        let _ = writeln!(out, "\n  {}", paint(BOLD, printable(&place.to_string())));
        let mut lines = place.text().lines().map(|line| cut(&line.replace('\t', "  "), 200));
        out.extend(lines.by_ref().take(FORM_LINES).map(|line| printable(&format!("    {line}\n"))));
        out.extend(lines.next().map(|_| "    …\n"));
        for (failure, indices) in of_form {
            let names: Vec<&str> = indices
                .iter()
                .map(|&index| comparison.implementations[index].name.as_str())
                .collect();
            let _ = write!(
                out,
                "  {} on {}",
                paint(BAD, headline(&failure.mismatch)),
                printable(&names.join(", "))
            );
            out += &detail(&failure.mismatch, comparison, form);
        }
        out += &textwrap::indent(
            &snippet::explanations(comparison, form, width.saturating_sub(2)),
            "  ",
        );
    }
    if shown < forms.len() {
        let more = count(forms.len() - shown, "more form");
        let _ = writeln!(out, "\n  {}", paint(DIM, format!("and {more}; --exchange shows all")));
    }
    for &index in chosen {
        if let Some(exchange) = &report.verdicts[index].exchange {
            let title =
                format!("exchange with {}", printable(&comparison.implementations[index].name));
            let exchange = textwrap::indent(&printable(exchange), "    ");
            let _ = write!(out, "\n  {}\n{exchange}", paint(BOLD, title));
        }
    }
    let rerun = flags.map(|flags| format!("  rerun: {}\n\n", rerun_command(&report.entry, flags)));
    out + "\n" + &printable(&rerun.unwrap_or_default())
}

/// The same on one line.
pub fn line(report: &CaseReport, chosen: &[usize]) -> String {
    let mut verdicts = chosen.iter().map(|&index| &report.verdicts[index]);
    let failed = verdicts.find(|verdict| verdict.status.fails_the_run());
    failed.map_or_else(String::new, |verdict| {
        let (name, reason) = (printable(&report.entry.name), printable(&verdict_words(verdict)));
        format!("{} {}: {reason}\n", paint(BAD.bold(), "FAIL"), paint(BOLD, name))
    })
}

fn detail(mismatch: &Mismatch, comparison: &Comparison, form: usize) -> String {
    if *mismatch == Mismatch::Undeclared {
        return format!(
            "; declare it with `;=>` lines, or run `evaldiff bless`\n{}",
            answers(comparison, form, "    ")
        );
    }
    let mut out = format!(
        " {}\n{}",
        paint(DIM, "(- expected, + actual)"),
        diff::text(&diff_lines(mismatch), "    ")
    );
    if let Mismatch::Answer { actual, .. } = mismatch
        && let Some(message) = actual.message()
    {
        let place = actual.place(&comparison.program);
        let at = place.map(|place| format!("{place}: ")).unwrap_or_default();
        out += &textwrap::indent(&printable(&format!("{at}{}\n", cut(message, 1000))), "      ");
    }
    out
}

/// Each implementation's outcome for a form, a line each.
pub fn answers(comparison: &Comparison, form: usize, indent: &str) -> String {
    let names = comparison.implementations.iter().map(|implementation| &implementation.name);
    by_name(names.zip(comparison.outcomes(form).map(outcome_line)), indent)
}

/// The command that checks just this case.
fn rerun_command(entry: &Entry, flags: &[String]) -> String {
    let selection = match &entry.origin {
        Origin::File(path) if path.to_string_lossy().starts_with('-') => {
            vec![format!("./{}", path.display())]
        }
        Origin::File(path) => vec![path.display().to_string()],
        Origin::StandardInput(_) => vec!["-".into()],
        Origin::Suite(_) | Origin::Table(_) | Origin::Text(_) | Origin::Unreadable(_) => {
            vec!["--case".into(), entry.name.clone()]
        }
    };
    format!("evaldiff check {}", shell_words::join(selection.iter().chain(flags)))
}
