//! The report of `compare` for a terminal: a row for each form, then the explanations.

use std::collections::HashSet;
use std::fmt::Write;

use anstyle::Style;
use unicode_width::UnicodeWidthStr;

use super::terminal::{
    BAD, BOLD, DIM, GOOD, NOTABLE, count, cut, outcome_parts, pad, paint, paragraph, printable,
};
use super::{diff, probe, snippet};
use crate::compare::Comparison;
use crate::outcome::{Answer, Leeway, Outcome, UNSPECIFIED};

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
        Some(widths) => rows.iter().map(|row| side_by_side(row, label_width, &widths)).collect(),
        None => rows[1..].iter().map(|row| stacked(row, &rows[0], width)).collect::<String>(),
    };
    out.insert_str(0, &probe::introductions(&comparison.implementations, width));
    if comparison.reached_forms().any(|form| is_excused(comparison, form)) {
        let note = "~ not compared: only the book defines this result, or the run had ended";
        out += &paint(DIM, paragraph(note, "", width));
    }
    out += &errors(comparison, width);
    out.extend(comparison.diverging_forms().map(|form| snippet::causes(comparison, form, width)));
    let forms = count(rows.len() - 1, "form");
    let verdict = match comparison.diverging_forms().count() {
        0 => paint(GOOD, format!("No differences in {forms}.")),
        1 => paint(NOTABLE, format!("1 of {forms} differs.")),
        differing => paint(NOTABLE, format!("{differing} of {forms} differ.")),
    };
    format!("{out}\n{verdict}\n")
}

fn row(comparison: &Comparison, form: usize) -> Row {
    let (place, diverges) = (comparison.program.form_place(form), comparison.diverges(form));
    let results: Vec<Vec<String>> = comparison.outcomes(form).map(outcome_parts).collect();
    // A long result is shown from near where it first differs from another.
    let shown = |(index, part): (usize, &String)| {
        let others =
            results.iter().filter_map(|parts| parts.get(index)).filter(|other| *other != part);
        let shared = others
            .map(|other| other.chars().zip(part.chars()).take_while(|(a, b)| a == b).count())
            .min();
        printable(&diff::around(part, shared.unwrap_or(0), CELL_CHARACTERS))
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

fn side_by_side(row: &Row, label_width: usize, widths: &[usize]) -> String {
    let wrap = |(cell, &width): (&Vec<String>, &usize)| -> Vec<String> {
        let options = textwrap::Options::new(width)
            .word_separator(textwrap::WordSeparator::AsciiSpace)
            .word_splitter(textwrap::WordSplitter::NoHyphenation);
        cell.iter().flat_map(|text| textwrap::wrap(text, &options)).map(String::from).collect()
    };
    let cells: Vec<Vec<String>> = row.cells.iter().zip(widths).map(wrap).collect();
    let mut out = String::new();
    for index in 0..cells.iter().map(Vec::len).max().unwrap_or(0) {
        let mut line = format!("{:>label_width$}", if index == 0 { &row.label } else { "" });
        for (cell, &width) in cells.iter().zip(widths) {
            line.extend([GAP, &pad(cell.get(index).map_or("", String::as_str), width)]);
        }
        let _ = writeln!(out, "{}", paint(row.style, line.trim_end()));
    }
    out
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
            let site = comparison.program.error_place(&outcome.answer);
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
