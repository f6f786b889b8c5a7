//! The report of `check`: topics against implementations, which open into cases.

use std::collections::BTreeSet;

use evaldiff_runtime::Trait;
use maud::{Markup, html};

use super::listing::{self, prose};
use crate::check::{CaseReport, CheckReport, Details, Score, Status, Totals, Verdict};
use crate::report::terminal::printable;
use crate::report::words::{count, summary, totals_words, verdict_words};

pub fn render(report: &CheckReport) -> Markup {
    let names: Vec<String> = report
        .implementations
        .iter()
        .map(|implementation| printable(&implementation.name))
        .collect();
    let all: Vec<&CaseReport> = report.cases.iter().collect();
    let (topics, totals) = (report.topics(), Totals::of(&report.cases));
    html! {
        p.verdict {
            strong class=(if totals.failed + report.problems.len() == 0 { "good" } else { "bad" }) {
                (totals_words(totals))
            }
            " of " (count(all.len(), "case")) " on " (names.join(", "))
        }
        @if !report.problems.is_empty() {
            div.note.mismatch {
                p { strong.bad { (count(report.problems.len(), "file")) " could not be read" } }
                ul { @for (_, problem) in &report.problems { li { (prose(&problem.to_string())) } } }
            }
        }
        (super::causes::render(report))
        (filters(&all))
        div.matrix style={ "--columns:" (names.len()) } {
            div.row.heading aria-hidden="true" {
                span.name { "topic" }
                span.traits { "diverge" }
                @for name in &names { span.cell { (name) } }
            }
            @for (topic, cases) in &topics {
                details.topic open[topics.len() == 1 || cases.iter().any(|case| case.has_failed())] {
                    summary.row { (scores(topic, cases, &names)) }
                    @for one in cases { (case(one, &names, report)) "\n" }
                }
            }
            div.row.total { (scores("total", &all, &names)) }
        }
    }
}

/// The controls are hidden until the script shows that it runs.
fn filters(cases: &[&CaseReport]) -> Markup {
    let seen = cases.iter().flat_map(|case| &case.verdicts).map(|verdict| verdict.status.name());
    let statuses: BTreeSet<&str> = seen.chain([Status::Pass.name(), Status::Fail.name()]).collect();
    html! {
        form #filters role="search" hidden {
            label { "Status" select #status { option value="" { "any" } @for status in statuses { option { (status) } } } }
            label {
                "Trait"
                select #trait {
                    option value="" { "any or none" }
                    option value="*" { "any divergence" }
                    @for subject in Trait::ALL { option { (subject.name()) } }
                }
            }
            label.wide { "Text" input #text type="search" placeholder="name, source or answer (press /)"; }
            button type="reset" { "Clear" }
            output #count aria-live="polite" {}
        }
    }
}

fn scores(title: &str, cases: &[&CaseReport], names: &[String]) -> Markup {
    let diverging = cases.iter().filter(|case| !traits(case).is_empty()).count();
    html! {
        span.name { (printable(title)) }
        span.traits { @if diverging > 0 { span.notable { (diverging) span.unseen { " diverge" } } } }
        @for (index, name) in names.iter().enumerate() {
            @let Score { passed, counted, .. } = Score::of(cases.iter().copied(), index);
            @let verdicts = cases.iter().map(|case| &case.verdicts[index]).filter(|verdict| verdict.is_counted());
            span.cell.(tone(verdicts.map(|verdict| verdict.status))) {
                span.unseen { (name) " " } (passed) "/" (counted)
            }
        }
    }
}

fn tone(statuses: impl Iterator<Item = Status>) -> &'static str {
    let others: Vec<Status> = statuses.filter(|&status| status != Status::Pass).collect();
    match others.iter().any(|status| status.fails_the_run()) {
        true => "bad",
        false if others.is_empty() => "good",
        false => "mixed",
    }
}

/// The traits that a case's expectations depend on, and those that explain what it did.
fn traits(report: &CaseReport) -> BTreeSet<&'static str> {
    let causes =
        report.details.iter().flat_map(|details| details.comparison.explanations.iter().flatten());
    let declared = report.declared.iter().flat_map(|declared| &declared.traits);
    declared.chain(causes.flat_map(|cause| &cause.traits)).map(|subject| subject.name()).collect()
}

fn case(report: &CaseReport, names: &[String], whole: &CheckReport) -> Markup {
    let statuses: Vec<&str> = report.verdicts.iter().map(|verdict| verdict.status.name()).collect();
    let traits = Vec::from_iter(traits(report));
    let name = printable(&report.entry.name);
    html! {
        details.case id={ "case/" (name) } data-status=(statuses.join(" ")) data-traits=(traits.join(" ")) {
            summary.row {
                span.name { (name.split_once('/').map_or(name.as_str(), |(_, within)| within)) }
                span.traits { @for subject in &traits { span.trait { (subject) } " " } }
                @for (verdict, name) in report.verdicts.iter().zip(names) {
                    span.cell.(tone([verdict.status].into_iter())) { span.unseen { (name) " " } (verdict.status.name()) }
                }
            }
            @if let Some(Details { case, comparison }) = report.details.as_deref() {
                div.body {
                    p.quiet { (printable(&case.program.source.name)) }
                    @for (verdict, name) in report.verdicts.iter().zip(names) {
                        @if verdict.status != Status::Pass { (reason(verdict, name)) }
                    }
                    @for cause in (0..names.len()).flat_map(|index| whole.diagnoses_of(report, index)) {
                        div.reason { strong { "cause: " } (prose(&summary(cause))) }
                    }
                    (listing::render(comparison, Some(report)))
                }
            }
        }
    }
}

fn reason(verdict: &Verdict, name: &str) -> Markup {
    html! {
        div.reason {
            strong class=(tone([verdict.status].into_iter())) { (verdict.status.name()) }
            " on " (name) ": " (prose(&verdict_words(verdict)))
            @if let Some(exchange) = &verdict.exchange {
                details { summary { "what it was sent, and its reply" } pre { (printable(exchange)) } }
            }
        }
    }
}
