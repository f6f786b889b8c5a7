//! Reports as one self-contained page. All but the stepper can be read without their scripts.

mod causes;
mod listing;
mod marks;
mod matrix;
mod stepper;

use maud::{DOCTYPE, Markup, PreEscaped, html};

use crate::check::CheckReport;
use crate::compare::Comparison;
use crate::mark::Marks;
use crate::report::terminal::printable;
use crate::report::words::differences_words;
use crate::trace::Stepping;

/// The page may use what is in it, and fetch nothing.
const POLICY: &str =
    "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

pub fn check(report: &CheckReport) -> String {
    let body = html! {
        (matrix::render(report))
        (causes::sources(report))
        script { (PreEscaped(include_str!("filter.js"))) }
    };
    page("check", "", &body)
}

pub fn marks(marks: &Marks, folder: &str) -> String {
    page("mark", &printable(folder), &marks::render(marks))
}

pub fn compare(comparison: &Comparison) -> String {
    page("compare", &printable(&comparison.program.source.name), &comparison_alone(comparison))
}

/// For a page that has `page.css` already.
pub fn comparison_alone(comparison: &Comparison) -> Markup {
    let differing: Vec<usize> = comparison.diverging_forms().collect();
    html! {
        p.verdict {
            @if differing.is_empty() {
                strong.good { (differences_words(comparison)) "." }
            } @else {
                strong.notable { (differences_words(comparison)) ":" }
                @for &form in &differing {
                    " " a href={ "#form-" (form) } { "line\u{a0}" (comparison.program.form_place(form).line()) }
                }
            }
        }
        (listing::render(comparison, None))
    }
}

/// `comparison` has the outcomes of the same runs, explained as far as the first that differ.
pub fn stepper(stepping: &Stepping, comparison: &Comparison) -> String {
    let body = html! {
        style { (PreEscaped(include_str!("stepper.css"))) }
        (stepper::render(stepping, comparison))
        script type="module" { (PreEscaped(include_str!("stepper.js"))) }
    };
    page("trace", &printable(&comparison.program.source.name), &body)
}

fn page(command: &str, subject: &str, body: &Markup) -> String {
    let page = html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                meta http-equiv="Content-Security-Policy" content=(POLICY);
                link rel="icon" href="data:,";
                title { (format!("evaldiff {command} {subject}").trim_end()) }
                style { (PreEscaped(include_str!("page.css"))) }
            }
            body {
                main {
                    h1 { "evaldiff " (command) " " span.quiet { (subject) } }
                    (body)
                }
            }
        }
    };
    page.into_string() + "\n"
}
