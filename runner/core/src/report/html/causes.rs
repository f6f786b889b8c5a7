//! The causes of each implementation's failures, with links to their cases.

use maud::{Markup, html};

use super::listing::prose;
use crate::cause::Diagnosis;
use crate::check::CheckReport;
use crate::exercise::{Exercise, Progress};
use crate::program::cut;
use crate::report::terminal::printable;
use crate::report::words::{
    count, excuse_words, expected_and_actual, reference, source_words, summary,
};

pub fn render(report: &CheckReport) -> Markup {
    html! {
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
                ol { @for one in diagnoses.iter().filter(|one| !one.is_a_note()) { (item(one)) } }
                ul { @for note in diagnoses.iter().filter(|one| one.is_a_note()) { (item(note)) } }
            }
        }
    }
}

fn exercise(Exercise { number, title, progress }: &Exercise, diagnoses: &[Diagnosis]) -> Markup {
    let (class, causes) = match progress {
        Progress::Wrong(causes) => ("bad", &causes[..]),
        Progress::Done => ("good", &[][..]),
        Progress::Started => ("notable", &[][..]),
        Progress::NotStarted => ("quiet", &[][..]),
    };
    html! {
        li {
            (number) ", " (prose(title)) ": " span class=(class) { (progress.name()) }
            @for &at in causes { "; " (prose(&summary(&diagnoses[at]))) }
        }
    }
}

fn item(diagnosis: &Diagnosis) -> Markup {
    html! {
        li {
            (cause(diagnosis))
            @if !diagnosis.cases.is_empty() {
                details {
                    summary { (count(diagnosis.cases.len(), "case")) }
                    @for name in &diagnosis.cases { a href={ "#case/" (printable(name).replace('%', "%25")) } { (printable(name)) } " " }
                }
            }
        }
    }
}

pub fn cause(diagnosis: &Diagnosis) -> Markup {
    html! {
        @if diagnosis.is_a_note() { span.notable { "Note, " (excuse_words(diagnosis)) ": " } }
        strong { (prose(&summary(diagnosis))) }
        @if let Some(section) = reference(diagnosis) { " " span.quiet { (section) } }
        @if let Some(example) = &diagnosis.example {
            @let [expected, actual] = expected_and_actual(example).map(|text| printable(&cut(&text, 400)));
            pre { (printable(&example.program)) }
            p { "should give " code.good { (expected) } ", but gives " code.bad { (actual) } @if let Some(message) = example.actual.answer.message() { ": " (prose(&cut(message, 300))) } }
        }
        @for line in source_words(diagnosis) { p { (prose(&line)) } }
    }
}
