//! The phrases that more than one kind of report uses. Code in them stands between backquotes.

mod diagnosis;
mod evidence;
mod factor;
mod feature;
mod obstacle;
mod source;
mod verdict;

use evaldiff_reader::spelling;
use evaldiff_runtime::Trait;

pub use diagnosis::{
    diagnosis_words, excuse_words, expected_and_actual, mebibytes, reference, summary,
};
pub use factor::{Pointer, because, factor_words, pointers, reason_words, section, title};
pub use feature::{
    breakdown_words, feature_names, habit_words, lack_words, standing_name, standing_words,
};
pub use obstacle::obstacle_words;
pub use source::{call_lines, source_pieces, source_words};
pub use verdict::{growth_words, headline, skip_words, totals_words, verdict_words};

use crate::compare::Comparison;
use crate::engine::{Answer, Outcome, UNSPECIFIED};
use crate::program::{Problem, Program, cut};
use crate::report::terminal::printable;

/// `1 case`, `2 cases`.
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// `a`, `a and b`, `a, b and c`.
pub fn in_words(names: &[&str]) -> String {
    match names {
        [others @ .., last] if !others.is_empty() => format!("{} and {last}", others.join(", ")),
        _ => names.concat(),
    }
}

/// The parts of an outcome in words: what it printed, and its answer.
pub fn outcome_parts(outcome: &Outcome) -> Vec<String> {
    let mut parts = Vec::new();
    if !outcome.output.is_empty() && !outcome.answer.is_cut_off() {
        parts.push(format!("prints {}", spelling::string(outcome.output.chars())));
    }
    match &outcome.answer {
        Answer::Value(value) if value == UNSPECIFIED && !parts.is_empty() => {}
        Answer::Error { message, .. } if outcome.answer.is_cut_off() => parts.push(message.clone()),
        answer => parts.push(answer.to_string()),
    }
    parts
}

/// An outcome on one line.
pub fn outcome_line(outcome: &Outcome) -> String {
    let parts: Vec<String> =
        outcome_parts(outcome).iter().map(|part| printable(&cut(part, 200))).collect();
    parts.join(", then ")
}

/// `line 3`, `lines 3 and 4`, `lines 3, 4, … and 20 more`.
pub fn lines_words(lines: impl Iterator<Item = usize>) -> String {
    const MOST: usize = 6;
    let mut lines = Vec::from_iter(lines.map(|line| line.to_string()));
    lines.dedup();
    let noun = if lines.len() == 1 { "line" } else { "lines" };
    if lines.len() > MOST + 1 {
        lines.splice(MOST.., [format!("{} more", lines.len() - MOST)]);
    }
    format!("{noun} {}", in_words(&Vec::from_iter(lines.iter().map(String::as_str))))
}

/// `No differences in 3 forms` or `1 of 3 forms differs`, and which were not decided.
pub fn differences_words(comparison: &Comparison) -> String {
    let undecided = Vec::from_iter(comparison.undecided_forms());
    let forms = count(comparison.reached_forms().count() - undecided.len(), "form");
    let differences = match comparison.diverging_forms().count() {
        0 => format!("No differences in {forms}"),
        1 => format!("1 of {forms} differs"),
        differing => format!("{differing} of {forms} differ"),
    };
    let lines =
        lines_words(undecided.iter().map(|&form| comparison.program.form_place(form).line()));
    let why = "not decided, since every implementation hit a limit";
    match undecided.len() {
        0 => differences,
        1 => format!("{differences}. The form on {lines} was {why}"),
        _ => format!("{differences}. The forms on {lines} were {why}"),
    }
}

pub fn trait_names(traits: &[Trait]) -> Vec<&'static str> {
    traits.iter().map(|subject| subject.name()).collect()
}

/// `eager vs lazy, analyzing vs lazy`
pub fn pairs_words(pairs: &[[&str; 2]]) -> String {
    printable(&pairs.iter().map(|pair| pair.join(" vs ")).collect::<Vec<_>>().join(", "))
}

/// The error that stopped a script, at the expression that raised it if that is known.
pub fn script_error(program: &Program, form: usize, answer: &Answer, prefix: &str) -> Problem {
    let kind = match answer {
        Answer::Error { kind, .. } => kind.map(|kind| format!("{kind}: ")).unwrap_or_default(),
        other => format!("{other}: "),
    };
    let place = answer.place(program).unwrap_or_else(|| program.form_place(form));
    Problem::at(place, format!("{prefix}{kind}{}", answer.message().unwrap_or_default()))
}
