//! The cases that an outside implementation is not held to.

use std::fmt;

use evaldiff_runtime::{ErrorKind, Trait};

use super::has_tag;
use crate::case::{Case, Expected};
use crate::outside::{DIALECT_TAG, Outside};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Skip {
    /// The only kind that counts against the score.
    Lacks(Vec<String>),
    Tag(String),
    Limit,
    Input,
    /// Everything that the case expects is something that only the book defines.
    BookOnly,
    /// The result depends on these traits, for which no value describes the implementation.
    Other(Vec<Trait>),
}

/// Why the case is not worth running. A tag that is `asked_for` is no reason.
pub fn before_running(case: &Case, outside: &Outside, asked_for: &[String]) -> Option<Skip> {
    let mut tags = outside.skipped_tags().filter(|tag| !asked_for.iter().any(|asked| asked == tag));
    let expects_limit = |traits| {
        let limit = Expected::Error(ErrorKind::Limit);
        case.expectations.iter().any(|form| form.answer(traits) == Some(&limit))
    };
    if let Some(tag) = tags.find(|tag| has_tag(case, tag)) {
        Some(Skip::Tag(tag.into()))
    } else if outside.probe.candidates().into_iter().any(expects_limit) {
        Some(Skip::Limit)
    } else if outside.would_misread(&case.program) {
        Some(Skip::Input)
    } else {
        Some(outside.lacks(&case.program)).filter(|lacked| !lacked.is_empty()).map(Skip::Lacks)
    }
}

impl fmt::Display for Skip {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Skip::Lacks(features) => write!(out, "no {}", features.join(", no ")),
            Skip::Tag(tag) if tag == DIALECT_TAG => {
                write!(out, "rests on choices beyond R5RS (tagged `{tag}`)")
            }
            Skip::Tag(tag) => write!(out, "tagged `{tag}`"),
            Skip::Limit => out.write_str("expects a limit to be reached"),
            Skip::Input => out.write_str("reads standard input, which carries the forms"),
            Skip::BookOnly => out.write_str("expects only what the book alone defines"),
            Skip::Other(traits) => {
                let names: Vec<String> =
                    traits.iter().map(|subject| format!("{}=other", subject.name())).collect();
                write!(out, "depends on a trait with no one value ({})", names.join(" "))
            }
        }
    }
}
