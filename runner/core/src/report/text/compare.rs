//! The report of `compare` for a terminal: a row for each form, then the explanations.

use std::collections::{BTreeSet, HashSet};
use std::fmt::Write;

use anstyle::Style;
use unicode_width::UnicodeWidthStr;

use super::{probe, snippet};
use crate::compare::Comparison;
use crate::engine::{Answer, Leeway, Outcome, UNSPECIFIED};
use crate::program::cut;
use crate::report::diff;
use crate::report::table::Table;
use crate::report::terminal::{BAD, BOLD, DIM, GOOD, NOTABLE, paint, paragraph, printable};
use crate::report::words::{count, differences_words, outcome_parts, title};

/// Below this many columns a cell is unreadable, and results go under their form instead.
const NARROWEST: usize = 12;
const FORM_WIDTH: usize = 60;
const GAP: &str = "  ";
/// How many characters of a value or of output a cell shows.
const CELL_CHARACTERS: usize = 160;

/// A program of more forms than this is cut to so many explanations, rows for each, and other errors.
const SHORT_PROGRAM: usize = 24;
const MOST_CAUSES: usize = 8;
const ROWS_A_CAUSE: usize = 3;
const MOST_ERRORS: usize = 4;

struct Row {
    /// The line number, with a mark if the results differ.
    label: String,
    style: Style,
    /// The form, then each result; a cell is a list of paragraphs.
    cells: Vec<Vec<String>>,
}

/// Unless it `shows_all`, an explanation is told once, and a long program is cut to what matters.
pub fn render(comparison: &Comparison, shows_all: bool, width: usize) -> String {
    let accounts = match shows_all {
        true => {
            comparison.diverging_forms().flat_map(|form| comparison.accounts_of(form)).collect()
        }
        false => comparison.accounts(),
    };
    let reached = Vec::from_iter(comparison.reached_forms());
    let is_folded = !shows_all && reached.len() > SHORT_PROGRAM;
    let (told, untold) =
        accounts.split_at(accounts.len().min(if is_folded { MOST_CAUSES } else { usize::MAX }));
    let examples = told.iter().flat_map(|one| one.forms.iter().copied().take(ROWS_A_CAUSE));
    let shown: BTreeSet<usize> = match is_folded {
        true => examples.chain(comparison.undecided_forms().take(ROWS_A_CAUSE)).collect(),
        false => reached.iter().copied().collect(),
    };

    let mut out = probe::introductions(&comparison.implementations, width);
    out += &table(comparison, &reached, &shown, width);
    if shown.iter().any(|&form| is_excused(comparison, form)) {
        let note = "~ not compared: only the book defines this result, or the run had ended";
        out += &paint(DIM, paragraph(note, "", width));
    }
    out += &errors(comparison, &shown, width);
    out.extend(told.iter().map(|account| snippet::account(comparison, account, width)));
    let style = if comparison.diverging_forms().next().is_none() { GOOD } else { NOTABLE };
    let hint = match untold.len() {
        _ if !is_folded => String::new(),
        0 => " --all shows every form.".into(),
        more => format!(" --all shows every form, and {}.", count(more, "more explanation")),
    };
    let summary = paragraph(&format!("{}.{hint}", differences_words(comparison)), "", width);
    format!("{out}\n{}\n", paint(style, summary.trim_end()))
}

/// The line for one of several files, if there is anything to say of it.
pub fn line(comparison: &Comparison) -> Option<String> {
    let first = comparison.diverging_forms().chain(comparison.undecided_forms()).next()?;
    let mut titles: Vec<String> = Vec::new();
    for title in comparison.accounts().iter().map(|one| title(one.factor)) {
        titles.extend((!titles.contains(&title)).then_some(title));
    }
    let about = if titles.is_empty() {
        String::new()
    } else {
        format!(" ({})", cut(&titles.join(", "), 100))
    };
    let (name, line) =
        (&comparison.program.source.name, comparison.program.form_place(first).line());
    Some(
        printable(&format!("{name}:{line}: {}{about}", differences_words(comparison)))
            .replace('\n', " ")
            + "\n",
    )
}

/// The last line for several files.
pub fn total(differing: usize, files: usize) -> String {
    let (style, text) = match (differing, count(files, "file")) {
        (0, files) => (GOOD, format!("No differences in {files}.")),
        (1, files) => (NOTABLE, format!("1 of {files} differs. Compare it alone to see why.")),
        (_, files) => {
            (NOTABLE, format!("{differing} of {files} differ. Compare one alone to see why."))
        }
    };
    paint(style, text) + "\n"
}

fn table(
    comparison: &Comparison,
    reached: &[usize],
    shown: &BTreeSet<usize>,
    width: usize,
) -> String {
    let names = comparison.implementations.iter().map(|on| printable(&on.name));
    let cells = ["form".into()].into_iter().chain(names).map(|name| vec![name]).collect();
    let heading = Row { label: "line".into(), style: BOLD, cells };
    let rows = Vec::from_iter(
        [heading].into_iter().chain(shown.iter().map(|&form| row(comparison, form))),
    );
    let label_width = rows.iter().map(|row| row.label.width()).max().unwrap_or(0);
    let table = column_widths(&rows, width.saturating_sub(label_width)).map(|widths| Table {
        widths: [vec![label_width], widths].concat(),
        is_flush_right: |column| column == 0,
        gap: GAP,
    });
    let mut out = table
        .iter()
        .filter(|_| shown.len() == reached.len() || !shown.is_empty())
        .map(|it| side_by_side(&rows[0], it))
        .collect::<String>();
    let mut rest = rows[1..].iter();
    for forms in reached.chunk_by(|a, b| !shown.contains(a) && !shown.contains(b)) {
        out += &match (shown.contains(&forms[0]).then(|| rest.next()).flatten(), &table) {
            (Some(row), Some(table)) => side_by_side(row, table),
            (Some(row), None) => stacked(row, &rows[0], width),
            (None, _) => {
                paint(DIM, format!("{:>label_width$}{GAP}{}", "⋮", folded(comparison, forms)))
                    + "\n"
            }
        };
    }
    out
}

/// What stands for a run of forms that are left out.
fn folded(comparison: &Comparison, forms: &[usize]) -> String {
    let differing = forms.iter().filter(|&&form| comparison.diverges(form)).count();
    let all_fail = |form: usize| comparison.outcomes(form).all(|it| it.answer.message().is_some());
    let failing =
        forms.iter().filter(|&&form| !comparison.diverges(form) && all_fail(form)).count();
    let counts = [
        (forms.len() - differing - failing, "alike"),
        (failing, "failing alike"),
        (differing, "differing"),
    ];
    let parts = counts.iter().filter(|(number, _)| *number > 0);
    Vec::from_iter(parts.map(|&(number, how)| format!("{} {how}", count(number, "form"))))
        .join(", ")
}

fn row(comparison: &Comparison, form: usize) -> Row {
    let (place, diverges) = (comparison.program.form_place(form), comparison.diverges(form));
    let results: Vec<Vec<String>> = comparison.outcomes(form).map(outcome_parts).collect();
    let shown = |(index, part): (usize, &String)| {
        let others = results.iter().filter_map(|parts| parts.get(index)).cloned();
        printable(&diff::where_it_differs(part, others, CELL_CHARACTERS))
    };
    let cells = results.iter().map(|parts| parts.iter().enumerate().map(shown).collect());
    let mark = match diverges {
        true => "≠ ",
        false if is_excused(comparison, form) => "~ ",
        false => "",
    };
    Row {
        label: format!("{mark}{}", place.line()),
        style: if diverges { NOTABLE.bold() } else { Style::new() },
        cells: [vec![printable(&place.excerpt(FORM_WIDTH))]].into_iter().chain(cells).collect(),
    }
}

/// Whether the results look different but count as the same. A definition's is not worth a mark.
fn is_excused(comparison: &Comparison, form: usize) -> bool {
    let is_excused = |outcome: &Outcome| match (outcome.leeway, &outcome.answer) {
        (Leeway::Value, Answer::Value(value)) => value != UNSPECIFIED,
        (leeway, _) => leeway == Leeway::Whole,
    };
    !comparison.diverges(form) && comparison.outcomes(form).any(is_excused)
}

/// Narrows the widest columns until all fit.
fn column_widths(rows: &[Row], room: usize) -> Option<Vec<usize>> {
    let widest = |column: usize| {
        rows.iter().flat_map(|row| &row.cells[column]).map(|text| text.width()).max().unwrap_or(0)
    };
    let natural: Vec<usize> = (0..rows[0].cells.len()).map(widest).collect();
    let capped = |cap: usize| natural.iter().map(|&width| width.min(cap)).collect::<Vec<_>>();
    (NARROWEST..=room.min(CELL_CHARACTERS))
        .rev()
        .map(capped)
        .find(|widths| widths.iter().map(|width| width + GAP.len()).sum::<usize>() <= room)
}

fn side_by_side(row: &Row, table: &Table) -> String {
    let wrap = |(cell, &width): (&Vec<String>, &usize)| -> Vec<String> {
        let options = textwrap::Options::new(width)
            .word_separator(textwrap::WordSeparator::AsciiSpace)
            .word_splitter(textwrap::WordSplitter::NoHyphenation);
        cell.iter().flat_map(|text| textwrap::wrap(text, &options)).map(String::from).collect()
    };
    let cells: Vec<Vec<String>> = row.cells.iter().zip(&table.widths[1..]).map(wrap).collect();
    let line = |index: usize| {
        let label = if index == 0 { row.label.clone() } else { String::new() };
        let parts = cells.iter().map(|cell| cell.get(index).cloned().unwrap_or_default());
        paint(row.style, table.line(&[label].into_iter().chain(parts).collect::<Vec<_>>())) + "\n"
    };
    (0..cells.iter().map(Vec::len).max().unwrap_or(0)).map(line).collect()
}

fn stacked(row: &Row, heading: &Row, width: usize) -> String {
    let mut out = paragraph(&format!("{}: {}", row.label, row.cells[0].concat()), "", width);
    for (name, cell) in heading.cells.iter().zip(&row.cells).skip(1) {
        out += &paragraph(&format!("{}: {}", name.concat(), cell.join(", then ")), "    ", width);
    }
    paint(row.style, out.trim_end()) + "\n"
}

/// The messages of the errors, once each. Of the forms that are not `shown`, only the first few have theirs.
fn errors(comparison: &Comparison, shown: &BTreeSet<usize>, width: usize) -> String {
    let (mut seen, mut hidden, mut out) = (HashSet::new(), 0, String::new());
    for form in comparison.reached_forms() {
        for outcome in comparison.outcomes(form).filter(|outcome| !outcome.answer.is_cut_off()) {
            let Some(message) = outcome.answer.message() else { continue };
            let site = outcome.answer.place(&comparison.program);
            let place = site.unwrap_or_else(|| comparison.program.form_place(form));
            let text = format!("{place}: {}", cut(message, 400));
            let is_new =
                seen.insert(text.clone()) && (seen.insert(message.into()) || shown.contains(&form));
            hidden += usize::from(is_new && !shown.contains(&form));
            if is_new && (shown.contains(&form) || hidden <= MOST_ERRORS) {
                let style = if matches!(outcome.answer, Answer::Crash(_)) { BAD } else { DIM };
                let _ = writeln!(out, "{}", paint(style, paragraph(&text, "", width).trim_end()));
            }
        }
    }
    if hidden > MOST_ERRORS {
        let _ = writeln!(
            out,
            "{}",
            paint(DIM, format!("and {}", count(hidden - MOST_ERRORS, "other error")))
        );
    }
    if out.is_empty() { out } else { format!("\n{out}") }
}
