//! A program beside each implementation's answers, with the source responsible marked and explained.

use std::ops::Range;
use std::sync::Arc;

use maud::{Markup, html};

use crate::check::{CaseReport, Mismatch};
use crate::compare::Comparison;
use crate::explain::{Finding, section};
use crate::outcome::{Answer, Outcome, UNSPECIFIED};
use crate::program::Program;
use crate::report::terminal::{cut, outcome_parts, printable};
use crate::report::{diff, failure};
use crate::source::{Place, Source};

/// How many characters of a value or of output a cell shows.
const CELL_CHARACTERS: usize = 2000;

/// A row for each form. With the report of a case, its failures are shown under their forms.
pub fn render(comparison: &Comparison, case: Option<&CaseReport>) -> Markup {
    let everyone: Vec<usize> = (0..comparison.implementations.len()).collect();
    let failures = case.map(|case| failure::grouped(case, &everyone)).unwrap_or_default();
    let marked = marked_spans(comparison);
    let names = |indices: &[usize]| {
        let names: Vec<&str> =
            indices.iter().map(|&index| comparison.implementations[index].name.as_str()).collect();
        printable(&names.join(", "))
    };
    html! {
        div.listing style={ "--columns:" (everyone.len()) } {
            div.form.heading aria-hidden="true" {
                div { "program" }
                @for &index in &everyone { div { (names(&[index])) } }
            }
            @for (form, range) in passages(&comparison.program).into_iter().enumerate() {
                @let diverges = comparison.diverges(form);
                @let failed = &failures[failures.partition_point(|(failure, _)| failure.form < form)..];
                @let failed = &failed[..failed.partition_point(|(failure, _)| failure.form == form)];
                div.form.differs[diverges].failed[!failed.is_empty()] id=[case.is_none().then(|| format!("form-{form}"))] {
                    (source(&comparison.program.source, range, &marked))
                    @let first = &comparison.runs[0][form];
                    @if diverges || comparison.outcomes(form).any(|other| outcome_parts(other) != outcome_parts(first)) {
                        @for (index, outcome) in comparison.outcomes(form).enumerate() {
                            div.answer { span.who { (names(&[index])) } (answer(comparison, form, outcome)) }
                        }
                    } @else {
                        div.answer.shared {
                            @if everyone.len() > 1 { span.all { "same on all" } }
                            div { (answer(comparison, form, first)) }
                        }
                    }
                    @for (failure, indices) in failed {
                        (mismatch(&failure.mismatch, &names(indices)))
                    }
                    @for (finding, pairs) in findings(comparison, form) {
                        (explanation(finding, &pairs, &comparison.program))
                    }
                }
            }
        }
    }
}

/// Cuts the text into a passage for each form: the comments above it, the form, and its expectations.
fn passages(program: &Program) -> Vec<Range<usize>> {
    let text = &program.source.text;
    let mut start = 0;
    let passage = |index: usize| {
        let end = program.forms.get(index + 1).map_or(text.len(), |next| {
            let after = program.forms[index].span.end;
            let mut lines = text[after..next.span.start].split_inclusive('\n');
            let own_line = lines.next().map_or(0, str::len);
            let is_expectation = |line: &&str| {
                [";=>", ";prints", ";+"].iter().any(|sign| line.trim_start().starts_with(sign))
            };
            after + own_line + lines.take_while(is_expectation).map(str::len).sum::<usize>()
        });
        let whole = &text[start..end];
        let blank = &whole[..whole.len() - whole.trim_start().len()];
        let range = start + blank.rfind(['\n', '\r']).map_or(0, |last| last + 1)
            ..start + whole.trim_end().len();
        start = end;
        range
    };
    (0..program.forms.len()).map(passage).collect()
}

/// The stretches of the program's own text that explanations point at, in order, each with its label.
fn marked_spans(comparison: &Comparison) -> Vec<(Range<usize>, &str)> {
    let findings = comparison.causes.iter().flatten().flat_map(|cause| &cause.findings);
    let marks = findings
        .flat_map(|finding| &finding.marks)
        .filter(|mark| is_in(&mark.place, &comparison.program));
    let mut spans: Vec<_> =
        marks.map(|mark| (mark.place.span.range(), mark.label.as_str())).collect();
    spans.sort_by_key(|(range, _)| (range.start, std::cmp::Reverse(range.end)));
    spans.dedup_by_key(|(range, _)| range.clone());
    spans
}

fn is_in(place: &Place, program: &Program) -> bool {
    Arc::ptr_eq(&place.source, &program.source)
}

/// Numbered lines. Where marks nest, the innermost gives the label.
fn source(source: &Source, passage: Range<usize>, marked: &[(Range<usize>, &str)]) -> Markup {
    let before = |offset: usize| marked.partition_point(|(range, _)| range.start < offset);
    let marked = &marked[before(passage.start)..before(passage.end)];
    let line = |number: usize| {
        let whole = source.line_span(number);
        let start = whole.start.max(passage.start);
        let text = source.text[start..whole.end.min(passage.end)].trim_end_matches(['\r', '\n']);
        let (indented, end) = (start + text.len() - text.trim_start().len(), start + text.len());
        let edges = marked.iter().flat_map(|(range, _)| [range.start, range.end]);
        let mut cuts: Vec<usize> =
            edges.chain([start, indented, end]).map(|at| at.clamp(start, end)).collect();
        cuts.sort_unstable();
        cuts.dedup();
        html! {
            span.comment[text.trim_start().starts_with(';')] data-line=(number) {
                @for piece in cuts.windows(2) {
                    @let text = shown(&source.text[piece[0]..piece[1]]);
                    @match marked.iter().rfind(|(range, _)| range.contains(&piece[0]) && piece[0] >= indented) {
                        Some((_, label)) => mark title=(printable(label)) { (text) },
                        None => (text),
                    }
                }
                "\n"
            }
        }
    };
    html! {
        pre.source { @for number in source.line_at(passage.start)..=source.line_at(passage.end) { (line(number)) } }
    }
}

/// Tabs stay as they are, because a page can show them.
fn shown(text: &str) -> String {
    text.split('\t').map(printable).collect::<Vec<_>>().join("\t")
}

fn answer(comparison: &Comparison, form: usize, outcome: &Outcome) -> Markup {
    // A long text is shown from near where it first differs from another.
    let excerpt = |part: fn(&Outcome) -> String| {
        let own = part(outcome);
        let others = comparison.outcomes(form).map(part).filter(|other| *other != own);
        let shared =
            others.map(|other| other.chars().zip(own.chars()).take_while(|(a, b)| a == b).count());
        shown(&diff::around(&own, shared.min().unwrap_or(0), CELL_CHARACTERS))
    };
    let prints = !outcome.output.is_empty() && !outcome.answer.is_cut_off();
    html! {
        @if prints {
            div.output { span.quiet { "prints" } samp { (excerpt(|outcome| outcome.output.clone())) } }
        }
        @match &outcome.answer {
            Answer::Value(value) if value == UNSPECIFIED && prints => {}
            Answer::Value(_) | Answer::Exit(_) => code { (excerpt(|outcome| outcome.answer.to_string())) },
            Answer::NotReached => small { "not run" },
            other => {
                code.bad { (other) }
                @if let Some(message) = other.message() { small { (printable(&cut(message, 400))) } }
            }
        }
    }
}

fn mismatch(mismatch: &Mismatch, names: &str) -> Markup {
    let lines = failure::diff_lines(mismatch);
    html! {
        div.note.mismatch {
            p {
                strong.bad { (mismatch.headline()) } " on " (names)
                @if !lines.is_empty() { " " span.quiet { "(- expected, + actual)" } }
            }
            @if !lines.is_empty() {
                pre.diff {
                    @for line in lines {
                        span.expected[line.sign == '-'].actual[line.sign == '+'] { (line.sign) " " (line.text) "\n" }
                    }
                }
            }
        }
    }
}

/// The findings for a form, each with the pairs that have it.
fn findings(comparison: &Comparison, form: usize) -> Vec<(&Finding, String)> {
    let causes = &comparison.causes[form];
    let mut distinct: Vec<&Finding> = Vec::new();
    for finding in causes.iter().flat_map(|cause| &cause.findings) {
        distinct.extend((!distinct.contains(&finding)).then_some(finding));
    }
    let pairs = |finding: &Finding| {
        let having = causes.iter().filter(|cause| cause.findings.contains(finding));
        having
            .map(|cause| comparison.names(cause.between).join(" vs "))
            .collect::<Vec<_>>()
            .join(", ")
    };
    distinct.into_iter().map(|finding| (finding, pairs(finding))).collect()
}

fn explanation(finding: &Finding, pairs: &str, program: &Program) -> Markup {
    html! {
        div.note.explanation {
            p {
                span.trait { (finding.subject.map_or("unexplained", |subject| subject.name())) }
                " " span.quiet { (printable(pairs)) }
            }
            p {
                (prose(&finding.text))
                @if let Some(subject) = finding.subject { " See " (section(subject)) "." }
            }
            ul {
                @for mark in &finding.marks {
                    li {
                        span.quiet {
                            @if is_in(&mark.place, program) { "line " (mark.place.line()) } @else { (printable(&mark.place.to_string())) }
                        }
                        " " code { mark { (printable(&mark.place.excerpt(80))) } }
                        @if !mark.label.is_empty() { " — " (prose(&mark.label)) }
                    }
                }
            }
        }
    }
}

/// Text in which code stands between backquotes. If the code has some too, it is left as it is.
pub fn prose(text: &str) -> Markup {
    let text = printable(text);
    html! {
        @if text.matches('`').count() % 2 == 1 { (text) } @else {
            @for (index, part) in text.split('`').enumerate() {
                @if index % 2 == 1 { code { (part) } } @else { (part) }
            }
        }
    }
}
