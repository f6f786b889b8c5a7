//! The ways in which evaluation stops short of a value.

use std::fmt;

use crate::lazy_pairs::Demand;
use crate::{Runtime, Site, Value};

pub type Result<T> = std::result::Result<T, Error>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum ErrorKind {
    UnboundVariable,
    UnassignedVariable,
    NotAProcedure,
    Arity,
    Type,
    Range,
    DivisionByZero,
    Syntax,
    User,
    Limit,
}

impl ErrorKind {
    pub const ALL: [ErrorKind; 10] = {
        use ErrorKind::*;
        [
            UnboundVariable,
            UnassignedVariable,
            NotAProcedure,
            Arity,
            Type,
            Range,
            DivisionByZero,
            Syntax,
            User,
            Limit,
        ]
    };

    /// Its name in case files and reports.
    pub fn name(self) -> &'static str {
        match self {
            ErrorKind::UnboundVariable => "unbound-variable",
            ErrorKind::UnassignedVariable => "unassigned-variable",
            ErrorKind::NotAProcedure => "not-a-procedure",
            ErrorKind::Arity => "arity",
            ErrorKind::Type => "type",
            ErrorKind::Range => "range",
            ErrorKind::DivisionByZero => "division-by-zero",
            ErrorKind::Syntax => "syntax",
            ErrorKind::User => "user",
            ErrorKind::Limit => "limit",
        }
    }
}

impl fmt::Display for ErrorKind {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.name())
    }
}

/// Boxed, so that a result is no larger than a value.
#[derive(Debug)]
pub struct Error(pub Box<Stop>);

#[derive(Debug)]
pub enum Stop {
    /// The program is at fault.
    Raised { kind: ErrorKind, message: String, site: Site },
    /// The program called `exit`.
    Exit(i32),
    /// The user interrupted it, or its output can no longer be written.
    Interrupted,
    /// A primitive met a delayed part of a pair. This never leaves the runtime.
    Demand(Demand),
}

impl Error {
    #[cold]
    pub fn new(kind: ErrorKind, message: impl Into<String>) -> Error {
        Stop::Raised { kind, message: message.into(), site: Site::NONE }.into()
    }

    /// Gives the error a position, unless it has a closer one.
    #[cold]
    pub fn at(mut self, fallback: Site) -> Error {
        if let Stop::Raised { site, .. } = &mut *self.0 {
            *site = site.or(fallback);
        }
        self
    }

    /// Where it was raised, if it is an error of syntax.
    pub(crate) fn syntax_site(&self) -> Option<Site> {
        match *self.0 {
            Stop::Raised { kind: ErrorKind::Syntax, site, .. } => Some(site),
            _ => None,
        }
    }

    #[cold]
    pub fn limit(what: impl fmt::Display) -> Error {
        Error::new(ErrorKind::Limit, format!("no answer within {what}"))
    }

    #[cold]
    pub(crate) fn arity(procedure: &str, least: usize, most: Option<usize>, given: usize) -> Error {
        let count = match most {
            Some(most) if most == least => least.to_string(),
            Some(most) => format!("{least} to {most}"),
            None => format!("at least {least}"),
        };
        let plural = if most.unwrap_or(least) == 1 { "" } else { "s" };
        let message = format!("{procedure} takes {count} argument{plural} but was given {given}");
        Error::new(ErrorKind::Arity, message)
    }
}

impl From<Stop> for Error {
    fn from(stop: Stop) -> Error {
        Error(Box::new(stop))
    }
}

/// Errors that show the offending value.
impl Runtime {
    #[cold]
    pub(crate) fn wrong_type(&self, expected: &str, value: Value) -> Error {
        Error::new(ErrorKind::Type, format!("expected {expected}, got {}", self.describe(value)))
    }

    #[cold]
    pub(crate) fn out_of_range(&self, value: Value, problem: &str) -> Error {
        Error::new(ErrorKind::Range, format!("{} {problem}", self.describe(value)))
    }

    #[cold]
    pub fn bad_syntax(&self, form: Value, problem: &str) -> Error {
        Error::new(ErrorKind::Syntax, format!("{problem}: {}", self.describe(form))).at(form.site())
    }

    #[cold]
    pub fn not_a_procedure(&self, value: Value) -> Error {
        Error::new(ErrorKind::NotAProcedure, format!("{} is not a procedure", self.describe(value)))
    }

    #[cold]
    pub fn wrong_argument_count(&self, parameters: Value, given: usize) -> Error {
        let (required, has_rest) = self.arity(parameters);
        let procedure = format!("(lambda {} ...)", self.describe(parameters));
        Error::arity(&procedure, required, (!has_rest).then_some(required), given)
    }
}
