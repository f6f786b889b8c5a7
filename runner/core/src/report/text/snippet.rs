//! Annotated source.

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use evaldiff_reader::is_undecoded;

use crate::compare::{Account, Comparison};
use crate::program::{Place, Problem};
use crate::report::terminal::{BAD, BOLD, NOTABLE, paint, paragraph, printable};
use crate::report::words::{Pointer, factor_words, lines_words, pairs_words, pointers, title};

/// A line longer than this is named but not shown.
const LONGEST_LINE: usize = 4000;

/// The lines that the pointers are on, with their labels. The first pointer is the main one.
pub fn annotated(pointers: &[Pointer], width: usize) -> String {
    let mut group = Group::with_level(Level::NOTE);
    let mut files: Vec<&str> = Vec::new();
    for first in pointers {
        let source = &first.place.source;
        if files.contains(&source.name.as_str()) {
            continue;
        }
        files.push(&source.name);
        let in_file: Vec<&Pointer> =
            pointers.iter().filter(|pointer| pointer.place.source.name == source.name).collect();
        let line_of = |pointer: &&Pointer| source.line_span(pointer.place.line());
        if in_file.iter().map(line_of).any(|line| line.range().len() > LONGEST_LINE) {
            return pointers
                .iter()
                .map(|pointer| printable(&format!(" --> {}: {}\n", pointer.place, pointer.label)))
                .collect();
        }
        let start = in_file.iter().map(line_of).map(|line| line.start).min().unwrap_or(0);
        let end = in_file.iter().map(line_of).map(|line| line.end).max().unwrap_or(0);
        let mut snippet = Snippet::source(showable(&source.text[start..end]))
            .line_start(source.line_at(start))
            .path(printable(&source.name));
        for pointer in in_file {
            let kind = if pointer == &pointers[0] {
                AnnotationKind::Primary
            } else {
                AnnotationKind::Context
            };
            // An expression of several lines is marked on its first.
            let length =
                pointer.place.text().find(['\r', '\n']).unwrap_or(pointer.place.text().len());
            let from = pointer.place.span.start - start;
            let label = Some(printable(&pointer.label)).filter(|label| !label.is_empty());
            snippet = snippet.annotation(kind.span(from..from + length).label(label));
        }
        group = group.element(snippet);
    }
    Renderer::styled().term_width(width.max(40)).render(&[group]) + "\n"
}

/// The same bytes in the same places, with lone carriage returns as line ends and undecoded bytes blank.
fn showable(text: &str) -> String {
    let text = text.replace("\r\n", " \n").replace('\r', "\n");
    text.replace(is_undecoded, "\u{fffd}?")
        .replace(|c: char| matches!(c, '\u{80}'..='\u{9f}'), "??")
}

/// `file:line:column: message`, and the line.
fn message_at(place: Option<&Place>, message: &str, width: usize) -> String {
    let Some(place) = place else { return format!("{}\n", printable(message)) };
    let shown = annotated(&[Pointer { place: place.clone(), label: String::new() }], width);
    let below_heading: String = shown.split_inclusive('\n').skip(1).collect();
    format!("{}\n{below_heading}", printable(&format!("{place}: {message}")))
}

pub fn problem(problem: &Problem, width: usize) -> String {
    format!(
        "{}: {}",
        paint(BAD.bold(), "error"),
        message_at(problem.place.as_ref(), &problem.message, width)
    )
}

/// The explanations of one form.
pub fn explanations(comparison: &Comparison, form: usize, width: usize) -> String {
    comparison.accounts_of(form).iter().map(|one| account(comparison, one, width)).collect()
}

pub fn account(comparison: &Comparison, account: &Account<'_>, width: usize) -> String {
    let Account { factor, pairs, forms } = account;
    let style = if factor.subject.is_some() { NOTABLE } else { BAD };
    let lines = lines_words(forms.iter().map(|&form| comparison.program.form_place(form).line()));
    let title = paint(style.bold(), printable(&title(factor)));
    let heading = format!("{} {title} ({})", paint(BOLD, lines + ":"), pairs_words(pairs));
    format!(
        "\n{}\n{}{}",
        textwrap::fill(&heading, width),
        annotated(&pointers(factor), width),
        paragraph(&factor_words(factor), "  ", width)
    )
}
