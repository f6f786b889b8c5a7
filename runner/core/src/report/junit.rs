//! The report of `check` as JUnit XML: a suite for each implementation.

use std::time::Duration;

use maud::{Markup, PreEscaped, html};

use super::text::{causes, failure};
use crate::check::{CheckReport, Status, Verdict};
use crate::report::terminal::{printable, unpainted};
use crate::report::words::{summary, verdict_words};

const WIDTH: usize = 100;

/// `flags` go into the commands that rerun the cases.
pub fn render(report: &CheckReport, flags: &[String]) -> String {
    let suites = 0..report.implementations.len();
    // Jenkins's schema has no count of skipped tests here.
    let [tests, _, failures, errors] = counts(report, suites.clone());
    let time = seconds(suites.clone().flat_map(|index| report.verdicts(index)));
    let document = html! {
        (PreEscaped("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"))
        testsuites name="evaldiff" tests=(tests) failures=(failures) errors=(errors) time=(time) {
            "\n" @for index in suites { (suite(report, index, flags)) "\n" }
        }
    };
    // XML has no way to write these characters.
    printable(&document.into_string()).replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}") + "\n"
}

fn suite(report: &CheckReport, index: usize, flags: &[String]) -> Markup {
    let on = &report.implementations[index];
    let [tests, skipped, failures, errors] = counts(report, index..index + 1);
    html! {
        testsuite name=(on.name) tests=(tests) skipped=(skipped) errors=(errors) failures=(failures) time=(seconds(report.verdicts(index))) {
            "\n" @if let Some(version) = on.introduction().and_then(|it| it.version) { properties { property name="version" value=(version) {} } "\n" }
            @for case in &report.cases {
                @let verdict = &case.verdicts[index];
                @let cause = report.diagnoses_of(case, index).next().map(|one| format!(": {}", summary(one)));
                @let (message, kind) = (verdict_words(verdict) + &cause.unwrap_or_default(), verdict.status.name());
                @let text = || unpainted(&(causes::of_case(report, case, index, WIDTH) + &failure::text(case, &[index], Some(flags), WIDTH)));
                testcase name=(case.entry.name) classname=(on.name) time=(seconds([verdict])) {
                    @match Element::of(verdict.status) {
                        None => {}
                        Some(Element::Skipped) => skipped message=(message) type=(kind) {},
                        Some(Element::Failure) => failure message=(message) type=(kind) { (text()) },
                        Some(Element::Error) => error message=(message) type=(kind) { (text()) },
                    }
                } "\n"
            }
            @for (entry, problem) in &report.problems {
                testcase name=(entry.name) classname=(on.name) time=(seconds([])) { error message=(problem) {} } "\n"
            }
        }
    }
}

fn seconds<'a>(verdicts: impl IntoIterator<Item = &'a Verdict>) -> String {
    format!("{:.3}", verdicts.into_iter().map(|one| one.time).sum::<Duration>().as_secs_f64())
}

#[derive(Clone, Copy, PartialEq)]
enum Element {
    Skipped,
    Failure,
    Error,
}

impl Element {
    fn of(status: Status) -> Option<Element> {
        match status {
            Status::Pass => None,
            Status::Skip | Status::Known => Some(Element::Skipped),
            Status::Fail | Status::Fixed => Some(Element::Failure),
            Status::Crash | Status::Timeout => Some(Element::Error),
        }
    }
}

/// How many tests these suites have, and how many of them have each [`Element`].
fn counts(report: &CheckReport, suites: std::ops::Range<usize>) -> [usize; 4] {
    let unread = suites.len() * report.problems.len();
    let all: Vec<_> = suites
        .flat_map(|index| report.verdicts(index))
        .map(|one| Element::of(one.status))
        .collect();
    let having = |element: Element| all.iter().filter(|&&found| found == Some(element)).count();
    [
        all.len() + unread,
        having(Element::Skipped),
        having(Element::Failure),
        having(Element::Error) + unread,
    ]
}
