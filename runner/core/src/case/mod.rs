//! A case: a program, and what each of its forms is expected to do.

mod directive;
mod entry;
mod guard;
mod parse;
mod size;

use std::fmt;

use evaldiff_reader::Span;
use evaldiff_runtime::{ErrorKind, Settings, Traits};

pub use entry::{Entry, Origin};
pub use guard::Guard;
pub use size::parse_size;

use crate::engine::{Answer, Outcome};
use crate::program::Program;

#[derive(Clone)]
pub struct Case {
    pub program: Program,
    /// The first comment.
    pub description: String,
    pub tags: Vec<String>,
    pub steps: Option<u64>,
    pub memory: Option<usize>,
    /// One for each form.
    pub expectations: Vec<Expectations>,
}

#[derive(Clone, Debug, Default)]
pub struct Expectations {
    /// The `;=>` lines.
    pub answers: Vec<Line<Expected>>,
    /// The `;prints` lines.
    pub outputs: Vec<Line<String>>,
}

#[derive(Clone, Debug)]
pub struct Line<T> {
    pub guard: Guard,
    pub expected: T,
    /// The comment, with any `;+` lines that continue it.
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Expected {
    AnyValue,
    /// Any value, output or error, but not a crash or a hang.
    Anything,
    /// As `write` prints it.
    Value(String),
    Error(ErrorKind),
}

impl Case {
    /// The settings to run it with: its own `steps` and `memory` lines override the limits.
    pub fn settings(&self, given: &Settings) -> Settings {
        let mut settings = given.clone();
        settings.limits.steps = self.steps.or(given.limits.steps);
        settings.limits.memory = self.memory.unwrap_or(given.limits.memory);
        settings
    }

    /// A case tagged `sicp-4.2.1` has `sicp-4.2` too.
    pub fn has_tag(&self, wanted: &str) -> bool {
        let mut rests = self.tags.iter().filter_map(|tag| tag.strip_prefix(wanted));
        rests.any(|rest| rest.is_empty() || rest.starts_with(['.', '-']))
    }

    /// The text of a `;; label: text` line, which means nothing to the case itself.
    pub fn field(&self, label: &str) -> Option<&str> {
        let mut lines = self.program.source.text.lines();
        lines.find_map(|line| {
            Some(line.strip_prefix(";; ")?.strip_prefix(label)?.strip_prefix(':')?.trim())
        })
    }

    pub fn has_expectations(&self) -> bool {
        self.expectations.iter().any(|form| !form.is_empty())
    }
}

impl Expectations {
    pub fn is_empty(&self) -> bool {
        self.answers.is_empty() && self.outputs.is_empty()
    }

    /// With no line that holds, the form must give some value.
    pub fn answer(&self, traits: Traits) -> Option<&Expected> {
        last_that_holds(&self.answers, traits)
    }

    pub fn output(&self, traits: Traits) -> &str {
        last_that_holds(&self.outputs, traits).map_or("", String::as_str)
    }

    /// Whether the same is expected of implementations with these traits.
    pub fn are_alike(&self, a: Traits, b: Traits) -> bool {
        let answer = |traits: Traits| self.answer(traits).unwrap_or(&Expected::AnyValue);
        answer(a) == answer(b)
            && (self.output(a) == self.output(b) || *answer(a) == Expected::Error(ErrorKind::Limit))
    }
}

fn last_that_holds<T>(lines: &[Line<T>], traits: Traits) -> Option<&T> {
    lines.iter().rfind(|line| line.guard.holds(traits)).map(|line| &line.expected)
}

impl Expected {
    /// An error of no known kind meets any kind but `limit`.
    pub fn is_met_by(&self, answer: &Answer) -> bool {
        match (self, answer) {
            (Expected::AnyValue, Answer::Value(_) | Answer::Exit(_)) => true,
            (Expected::Anything, _) => !answer.is_a_breakdown() && *answer != Answer::NotReached,
            (Expected::Value(expected), Answer::Value(actual)) => expected == actual,
            (Expected::Error(expected), Answer::Error { kind, .. }) => {
                kind.map_or(*expected != ErrorKind::Limit, |kind| kind == *expected)
            }
            _ => false,
        }
    }

    /// Whether R5RS allows this answer in its place. It need not signal any error that a case can make
    /// (1.3.2), and lets these two procedures give an inexact result for exact integers (6.2.3).
    /// `output` is what should be printed.
    pub fn is_only_customary(&self, output: &str, actual: &Outcome, program: &Program) -> bool {
        match (self, &actual.answer) {
            (Expected::Error(ErrorKind::User | ErrorKind::Limit), _) => false,
            (Expected::Error(_), Answer::Value(_)) => true,
            // It went past the error, and came to another.
            (Expected::Error(_), Answer::Error { .. }) if !actual.answer.is_cut_off() => {
                actual.output.strip_prefix(output).is_some_and(|more| !more.is_empty())
            }
            (Expected::Value(exact), Answer::Value(value)) if value != exact => {
                [value.replace(".0", ""), value.replace("-0.0", "0")].contains(exact)
                    && program.mentions(&["/", "sqrt"])
            }
            _ => false,
        }
    }
}

/// Prints as it is written after `;=>`.
impl fmt::Display for Expected {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Expected::AnyValue => out.write_str("_"),
            Expected::Anything => out.write_str("_ or error"),
            Expected::Value(text) if text == "_" || text.starts_with("error:") => {
                write!(out, "|{text}|")
            }
            Expected::Value(text) => out.write_str(text),
            Expected::Error(kind) => write!(out, "error: {kind}"),
        }
    }
}
