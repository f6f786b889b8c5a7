//! What came of one top-level form on one implementation.

use std::fmt;

use evaldiff_runtime::{ErrorKind, Site};

use crate::program::{Place, Program};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Outcome {
    pub output: String,
    pub answer: Answer,
    /// The steps that it took, where they are known.
    pub steps: u64,
    pub leeway: Leeway,
}

/// How much of an outside implementation's outcome is not compared, because only the book defines it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Leeway {
    None,
    /// Any value will do, but not an error or other output.
    Value,
    Whole,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Answer {
    /// The value as `write` prints it, so that equal data are equal text.
    Value(String),
    /// An outside implementation's errors have no kind and no site.
    Error { kind: Option<ErrorKind>, message: String, site: Site },
    /// The form called `exit`.
    Exit(i32),
    /// The implementation itself broke down.
    Crash(String),
    /// The user stopped it.
    Interrupted,
    /// An earlier form ended the run.
    NotReached,
}

/// How a value that nothing specifies prints.
pub const UNSPECIFIED: &str = "<unspecified>";

impl Outcome {
    pub fn silent(answer: Answer) -> Outcome {
        Outcome { output: String::new(), answer, steps: 0, leeway: Leeway::None }
    }

    /// For a form that an outside implementation never ran, and is not blamed for.
    pub fn excused() -> Outcome {
        Outcome { leeway: Leeway::Whole, ..Outcome::silent(Answer::NotReached) }
    }

    /// As [`Outcome::same_as`], but one crash is like another, and so are two addresses of an object.
    pub fn is_like(&self, other: &Outcome) -> bool {
        let masked = |text: &str| text.replace(|it: char| it.is_ascii_hexdigit(), "");
        self.same_as(other)
            || match (&self.answer, &other.answer) {
                (Answer::Crash(_), Answer::Crash(_)) => true,
                (Answer::Value(own), Answer::Value(others)) => {
                    ["<", "#[", "@"].iter().any(|mark| own.contains(mark))
                        && masked(own) == masked(others)
                }
                _ => false,
            }
    }

    /// As [`Outcome::same_as`], but leeway excuses nothing.
    pub fn is_just_like(&self, other: &Outcome) -> bool {
        (&self.output, self.leeway) == (&other.output, other.leeway)
            && self.answer.same_as(&other.answer)
    }

    /// Whether no program or case could tell the two apart. Messages are not compared, and neither
    /// is the output of a form that was cut off.
    pub fn same_as(&self, other: &Outcome) -> bool {
        match (self.leeway.max(other.leeway), &self.answer, &other.answer) {
            (Leeway::Whole, ..) => true,
            (Leeway::Value, Answer::Value(_), Answer::Value(_)) => self.output == other.output,
            (_, own, others) => {
                own.same_as(others) && (own.is_cut_off() || self.output == other.output)
            }
        }
    }
}

impl Answer {
    pub fn same_as(&self, other: &Answer) -> bool {
        match (self, other) {
            (Answer::Error { kind: Some(a), .. }, Answer::Error { kind: Some(b), .. }) => a == b,
            (Answer::Error { .. }, Answer::Error { .. }) => self.is_cut_off() == other.is_cut_off(),
            (Answer::Crash(_), _) => false,
            _ => self == other,
        }
    }

    pub fn error_kind(&self) -> Option<ErrorKind> {
        match self {
            Answer::Error { kind, .. } => *kind,
            _ => None,
        }
    }

    /// Whether the form was stopped from outside rather than coming to an end.
    pub fn is_cut_off(&self) -> bool {
        self.error_kind() == Some(ErrorKind::Limit) || *self == Answer::Interrupted
    }

    /// Whether the implementation crashed, or never answered.
    pub fn is_a_breakdown(&self) -> bool {
        matches!(self, Answer::Crash(_)) || self.is_cut_off()
    }

    /// Whether no later form runs.
    pub fn ends_run(&self) -> bool {
        matches!(self, Answer::Exit(_) | Answer::Crash(_) | Answer::NotReached)
    }

    /// Where its error was raised, if it is an error and that is known.
    pub fn place(&self, program: &Program) -> Option<Place> {
        let Answer::Error { site, .. } = self else { return None };
        program.place(*site)
    }

    pub fn message(&self) -> Option<&str> {
        match self {
            Answer::Error { message, .. } | Answer::Crash(message) => Some(message),
            _ => None,
        }
    }
}

/// Prints as a case file would expect it, without the message.
impl fmt::Display for Answer {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Answer::Value(text) => out.write_str(text),
            Answer::Error { kind: Some(kind), .. } => write!(out, "error: {kind}"),
            Answer::Error { kind: None, .. } => out.write_str("error"),
            Answer::Exit(status) => write!(out, "(exit {status})"),
            Answer::Crash(_) => out.write_str("crash"),
            Answer::Interrupted => out.write_str("interrupted"),
            Answer::NotReached => out.write_str("not reached"),
        }
    }
}
