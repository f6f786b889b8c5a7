//! The causes of each implementation's failures, with links to their cases.

use maud::{Markup, html};

use super::listing::prose;
use crate::cause::Diagnosis;
use crate::check::{CheckReport, Exercise, Progress};
use crate::program::cut;
use crate::report::terminal::printable;
use crate::report::words::{count, expected_and_actual, reference, source_words, summary};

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
                ol { @for cause in diagnoses.iter().filter(|one| !one.is_allowed) { (item(cause)) } }
                ul { @for note in diagnoses.iter().filter(|one| one.is_allowed) { (item(note)) } }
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
            @for &cause in causes { "; " (prose(&summary(&diagnoses[cause]))) }
        }
    }
}

fn item(diagnosis: &Diagnosis) -> Markup {
    html! {
        li {
            @if diagnosis.is_allowed { span.notable { "Note, allowed by R5RS: " } }
            strong { (prose(&summary(diagnosis))) }
            @if let Some(section) = reference(diagnosis) { " " span.quiet { (section) } }
            @if let Some(example) = &diagnosis.example {
                @let [expected, actual] = expected_and_actual(example).map(|text| printable(&cut(&text, 400)));
                pre { (printable(&example.program)) }
                p { "should give " code.good { (expected) } ", but gives " code.bad { (actual) } }
            }
            @for line in source_words(diagnosis) { p { (prose(&line)) } }
            @if !diagnosis.cases.is_empty() {
                details {
                    summary { (count(diagnosis.cases.len(), "case")) }
                    @for name in &diagnosis.cases { a href={ "#case/" (printable(name).replace('%', "%25")) } { (printable(name)) } " " }
                }
            }
        }
    }
}
