//! A program beside each implementation's answers, with the source responsible marked and explained.

use std::ops::Range;
use std::sync::Arc;

use maud::{Markup, html};

use crate::check::{CaseReport, Mismatch};
use crate::compare::{Account, Comparison, Factor};
use crate::engine::{Answer, Outcome, UNSPECIFIED};
use crate::program::{Place, Program, Source, cut};
use crate::report::diff;
use crate::report::terminal::printable;
use crate::report::text::failure;
use crate::report::words::{factor_words, headline, outcome_parts, pairs_words, pointers, title};

/// How many characters of a value or of output a cell shows.
const CELL_CHARACTERS: usize = 2000;

/// A row for each form. With the report of a case, its failures are shown under their forms.
pub fn render(comparison: &Comparison, case: Option<&CaseReport>) -> Markup {
    let everyone: Vec<usize> = (0..comparison.implementations.len()).collect();
    let failures = case.map(|case| failure::grouped(case, &everyone)).unwrap_or_default();
    let marked = marked_spans(comparison);
    let (all, mut accounts) =
        (comparison.accounts(), vec![Vec::new(); comparison.explanations.len()]);
    all.iter().for_each(|one| one.forms.iter().for_each(|&form| accounts[form].push(one)));
    let names = |indices: &[usize]| {
        let names: Vec<&str> =
            indices.iter().map(|&index| comparison.implementations[index].name.as_str()).collect();
        printable(&names.join(", "))
    };
    html! {
        div.listing style={ "--columns:" (everyone.len()) } {
            div.form.heading aria-hidden="true" {
                div { "program" }
                @for &index in &everyone { div { @for part in names(&[index]).split_inclusive(['+', '=']) { (part) wbr; } } }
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
                    @for account in &accounts[form] {
                        @if account.forms[0] == form {
                            (note(account.factor, &account.pairs, &comparison.program))
                        } @else {
                            (reminder(account, &comparison.program))
                        }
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
fn marked_spans(comparison: &Comparison) -> Vec<(Range<usize>, String)> {
    let factors =
        comparison.explanations.iter().flatten().flat_map(|explanation| &explanation.factors);
    let marks =
        factors.flat_map(pointers).filter(|pointer| is_in(&pointer.place, &comparison.program));
    let mut spans: Vec<_> =
        marks.map(|pointer| (pointer.place.span.range(), pointer.label)).collect();
    spans.sort_by_key(|(range, _)| (range.start, std::cmp::Reverse(range.end)));
    spans.dedup_by_key(|(range, _)| range.clone());
    spans
}

fn is_in(place: &Place, program: &Program) -> bool {
    Arc::ptr_eq(&place.source, &program.source)
}

/// Numbered lines. Where marks nest, the innermost gives the label.
fn source(source: &Source, passage: Range<usize>, marked: &[(Range<usize>, String)]) -> Markup {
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
pub fn shown(text: &str) -> String {
    text.split('\t').map(printable).collect::<Vec<_>>().join("\t")
}

fn answer(comparison: &Comparison, form: usize, outcome: &Outcome) -> Markup {
    let excerpt = |part: fn(&Outcome) -> String| {
        let others = comparison.outcomes(form).map(part);
        shown(&diff::where_it_differs(&part(outcome), others, CELL_CHARACTERS))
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
                strong.bad { (headline(mismatch)) } " on " (names)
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

/// For a form whose explanation has been told at an earlier one.
fn reminder(account: &Account<'_>, program: &Program) -> Markup {
    html! {
        div.note.explanation {
            p {
                span.trait { (prose(&title(account.factor))) }
                " " span.quiet { "the same explanation as on line " (program.form_place(account.forms[0]).line()) }
            }
        }
    }
}

pub fn note(factor: &Factor, pairs: &[[&str; 2]], program: &Program) -> Markup {
    html! {
        div.note.explanation {
            p {
                span.trait { (prose(&title(factor))) }
                " " span.quiet { (pairs_words(pairs)) }
            }
            p { (prose(&factor_words(factor))) }
            ul {
                @for pointer in pointers(factor) {
                    li {
                        span.quiet {
                            @if is_in(&pointer.place, program) { "line " (pointer.place.line()) } @else { (printable(&pointer.place.to_string())) }
                        }
                        " " code { mark { (printable(&pointer.place.excerpt(80))) } }
                        @if !pointer.label.is_empty() { " — " (prose(&pointer.label)) }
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
