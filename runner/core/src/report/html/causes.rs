//! The causes of each implementation's failures, with links to their cases.

use std::sync::Arc;

use maud::{Markup, html};

use super::listing::{prose, shown};
use crate::cause::Diagnosis;
use crate::check::CheckReport;
use crate::exercise::{Exercise, Progress};
use crate::program::{Place, Source, cut};
use crate::report::terminal::{printable, unpainted};
use crate::report::text::{probe, todo};
use crate::report::words::{
    count, excuse_words, expected_and_actual, obstacle_words, reference, source_pieces, summary,
};

const WIDTH: usize = 110;

pub fn render(report: &CheckReport) -> Markup {
    let files = &files(report);
    html! {
        @for (index, on) in report.implementations.iter().enumerate().filter(|(_, on)| on.introduction().is_some()) {
            @let text = probe::introductions(std::slice::from_ref(on), WIDTH) + &todo::score(report, index, false, WIDTH);
            section.causes { pre { (unpainted(&text).trim_end()) } }
        }
        @for (index, exercises) in report.exercises.iter().enumerate().filter(|(_, all)| !all.is_empty()) {
            section.causes {
                h2 { "Exercises in " (printable(&report.implementations[index].name)) }
                @let (others, begun): (Vec<_>, Vec<_>) = exercises.iter().partition(|one| one.progress == Progress::NotStarted);
                ul { @for one in begun { (exercise(one, &report.diagnoses[index])) } }
                @if !others.is_empty() {
                    p.quiet { "Not started: " (Vec::from_iter(others.iter().map(|one| one.number.as_str())).join(", ")) }
                }
            }
        }
        @for (on, diagnoses) in report.implementations.iter().zip(&report.diagnoses).filter(|(_, all)| !all.is_empty()) {
            section.causes {
                h2 { "What is wrong with " (printable(&on.name)) }
                ol { @for one in diagnoses.iter().filter(|one| !one.is_a_note()) { (item(one, files)) } }
                ul { @for note in diagnoses.iter().filter(|one| one.is_a_note()) { (item(note, files)) } }
            }
        }
    }
}

/// The files of an evaluator that its causes point into, with numbered lines.
pub fn sources(report: &CheckReport) -> Markup {
    html! {
        @for (file, source) in files(report).iter().enumerate() {
            section.file {
                h2 { (printable(&source.name)) }
                pre.source {
                    @for line in 1..=source.line_at(source.text.len()) {
                        span id={ "file-" (file) "-line-" (line) } data-line=(line) {
                            (shown(source.text[source.line_span(line).range()].trim_end())) "\n"
                        }
                    }
                }
            }
        }
    }
}

fn files(report: &CheckReport) -> Vec<Arc<Source>> {
    let pieces = report.diagnoses.iter().flatten().flat_map(source_pieces).flatten();
    pieces.filter_map(|(_, place)| place).fold(Vec::new(), |mut files, place| {
        files.extend(index_of(&files, place).is_none().then(|| place.source.clone()));
        files
    })
}

fn index_of(files: &[Arc<Source>], place: &Place) -> Option<usize> {
    files.iter().position(|file| file.name == place.source.name)
}

fn exercise(Exercise { number, title, progress }: &Exercise, diagnoses: &[Diagnosis]) -> Markup {
    let (class, causes) = match progress {
        Progress::Wrong(causes) => ("bad", &causes[..]),
        Progress::Done => ("good", &[][..]),
        Progress::Started(_) => ("notable", &[][..]),
        Progress::NotStarted => ("quiet", &[][..]),
    };
    html! {
        li {
            (number) ", " (prose(title)) ": " span class=(class) { (progress.name()) }
            @if let Progress::Started(why) = progress { "; " (prose(&obstacle_words(why))) }
            @for &at in causes { "; " (prose(&summary(&diagnoses[at]))) }
        }
    }
}

fn item(diagnosis: &Diagnosis, files: &[Arc<Source>]) -> Markup {
    html! {
        li {
            (cause(diagnosis, files))
            @if !diagnosis.cases.is_empty() {
                details {
                    summary { (count(diagnosis.cases.len(), "case")) }
                    @for name in &diagnosis.cases { a href={ "#case/" (printable(name).replace('%', "%25")) } { (printable(name)) } " " }
                }
            }
        }
    }
}

/// A place links to its line, if it is in one of the `files` that the page lists.
pub fn cause(diagnosis: &Diagnosis, files: &[Arc<Source>]) -> Markup {
    html! {
        @if diagnosis.is_a_note() { span.notable { "Note, " (excuse_words(diagnosis)) ": " } }
        strong { (prose(&summary(diagnosis))) }
        @if let Some(section) = reference(diagnosis) { " " span.quiet { (section) } }
        @if let Some(example) = &diagnosis.example {
            @let [expected, actual] = expected_and_actual(example).map(|text| printable(&cut(&text, 400)));
            pre { (printable(&example.program)) }
            p { "should give " code.good { (expected) } ", but gives " code.bad { (actual) } @if let Some(message) = example.actual.answer.message() { ": " (prose(&cut(message, 300))) } }
        }
        @for line in source_pieces(diagnosis) {
            p {
                @for (text, place) in line {
                    @match place.and_then(|place| Some((index_of(files, place)?, place.line()))) {
                        Some((file, line)) => a.place href={ "#file-" (file) "-line-" (line) } { (prose(&text)) },
                        None => (prose(&text)),
                    }
                }
            }
        }
    }
}
