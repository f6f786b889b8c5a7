//! The report of `compare` for a terminal: a row for each form, then the explanations.

use std::collections::HashSet;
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
use crate::report::words::{differences_words, outcome_parts};

/// Below this many columns a cell is unreadable, and results go under their form instead.
const NARROWEST: usize = 12;
const FORM_WIDTH: usize = 60;
const GAP: &str = "  ";
/// How many characters of a value or of output a cell shows.
const CELL_CHARACTERS: usize = 160;

struct Row {
    /// The line number, with a mark if the results differ.
    label: String,
    style: Style,
    /// The form, then each result; a cell is a list of paragraphs.
    cells: Vec<Vec<String>>,
}

pub fn render(comparison: &Comparison, width: usize) -> String {
    let names =
        comparison.implementations.iter().map(|implementation| printable(&implementation.name));
    let heading = Row {
        label: "line".into(),
        style: BOLD,
        cells: ["form".into()].into_iter().chain(names).map(|name| vec![name]).collect(),
    };
    let rows: Vec<Row> = [heading]
        .into_iter()
        .chain(comparison.reached_forms().map(|form| row(comparison, form)))
        .collect();
    let label_width = rows.iter().map(|row| row.label.width()).max().unwrap_or(0);
    let mut out = match column_widths(&rows, width.saturating_sub(label_width)) {
        Some(widths) => {
            let table = Table {
                widths: [vec![label_width], widths].concat(),
                is_flush_right: |column| column == 0,
                gap: GAP,
            };
            rows.iter().map(|row| side_by_side(row, &table)).collect()
        }
        None => rows[1..].iter().map(|row| stacked(row, &rows[0], width)).collect::<String>(),
    };
    out.insert_str(0, &probe::introductions(&comparison.implementations, width));
    if comparison.reached_forms().any(|form| is_excused(comparison, form)) {
        let note = "~ not compared: only the book defines this result, or the run had ended";
        out += &paint(DIM, paragraph(note, "", width));
    }
    out += &errors(comparison, width);
    out.extend(comparison.diverging_forms().map(|form| snippet::causes(comparison, form, width)));
    let style = if comparison.diverging_forms().next().is_none() { GOOD } else { NOTABLE };
    format!("{out}\n{}\n", paint(style, differences_words(comparison) + "."))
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

/// The messages of the errors in the table, once each.
fn errors(comparison: &Comparison, width: usize) -> String {
    let mut seen = HashSet::new();
    let mut out = String::new();
    for form in comparison.reached_forms() {
        for outcome in comparison.outcomes(form).filter(|outcome| !outcome.answer.is_cut_off()) {
            let Some(message) = outcome.answer.message() else { continue };
            let site = outcome.answer.place(&comparison.program);
            let text = format!(
                "{}: {}",
                site.unwrap_or_else(|| comparison.program.form_place(form)),
                cut(message, 400)
            );
            if seen.insert(text.clone()) {
                let style = if matches!(outcome.answer, Answer::Crash(_)) { BAD } else { DIM };
                let _ = writeln!(out, "{}", paint(style, paragraph(&text, "", width).trim_end()));
            }
        }
    }
    if out.is_empty() { out } else { format!("\n{out}") }
}
