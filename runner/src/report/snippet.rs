//! Annotated source.

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use evaldiff_reader::is_undecoded;

use super::terminal::{BAD, BOLD, NOTABLE, paint, paragraph, printable};
use crate::compare::Comparison;
use crate::explain::{Finding, Mark, section};
use crate::problem::Problem;
use crate::source::Place;

/// A line longer than this is named but not shown.
const LONGEST_LINE: usize = 4000;

/// The lines that the marks are on, with the marks under them. The first mark is the main one.
pub fn annotated(marks: &[Mark], width: usize) -> String {
    let mut group = Group::with_level(Level::NOTE);
    let mut files: Vec<&str> = Vec::new();
    for first in marks {
        let source = &first.place.source;
        if files.contains(&source.name.as_str()) {
            continue;
        }
        files.push(&source.name);
        let in_file: Vec<&Mark> =
            marks.iter().filter(|mark| mark.place.source.name == source.name).collect();
        let line_of = |mark: &&Mark| source.line_span(mark.place.line());
        if in_file.iter().map(line_of).any(|line| line.range().len() > LONGEST_LINE) {
            return marks
                .iter()
                .map(|mark| printable(&format!(" --> {}: {}\n", mark.place, mark.label)))
                .collect();
        }
        let start = in_file.iter().map(line_of).map(|line| line.start).min().unwrap_or(0);
        let end = in_file.iter().map(line_of).map(|line| line.end).max().unwrap_or(0);
        let mut snippet = Snippet::source(showable(&source.text[start..end]))
            .line_start(source.line_at(start))
            .path(printable(&source.name));
        for mark in in_file {
            let kind =
                if mark == &marks[0] { AnnotationKind::Primary } else { AnnotationKind::Context };
            // An expression of several lines is marked on its first.
            let length = mark.place.text().find(['\r', '\n']).unwrap_or(mark.place.text().len());
            let from = mark.place.span.start - start;
            let label = Some(printable(&mark.label)).filter(|label| !label.is_empty());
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
pub fn message_at(place: Option<&Place>, message: &str, width: usize) -> String {
    let Some(place) = place else { return format!("{}\n", printable(message)) };
    let shown = annotated(&[Mark { place: place.clone(), label: String::new() }], width);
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

/// The explanations of a form. Pairs that have the same one share it.
pub fn causes(comparison: &Comparison, form: usize, width: usize) -> String {
    let mut findings: Vec<(&Finding, Vec<String>)> = Vec::new();
    for cause in &comparison.causes[form] {
        let pair = comparison.names(cause.between).join(" vs ");
        for finding in &cause.findings {
            match findings.iter_mut().find(|(known, _)| *known == finding) {
                Some((_, pairs)) => pairs.push(pair.clone()),
                None => findings.push((finding, vec![pair.clone()])),
            }
        }
    }
    let explanation = |(finding, pairs): (&Finding, Vec<String>)| {
        let (title, text) = match finding.subject {
            Some(subject) => (
                paint(NOTABLE.bold(), subject.name()),
                format!("{} See {}.", finding.text, section(subject)),
            ),
            None => (paint(BAD.bold(), "unexplained"), finding.text.clone()),
        };
        let line = comparison.program.form_place(form).line();
        let heading = format!(
            "{} {title} ({})",
            paint(BOLD, format!("line {line}:")),
            printable(&pairs.join(", "))
        );
        format!(
            "\n{}\n{}{}",
            textwrap::fill(&heading, width),
            annotated(&finding.marks, width),
            paragraph(&text, "  ", width)
        )
    };
    findings.into_iter().map(explanation).collect()
}
