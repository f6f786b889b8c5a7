//! The cases that an outside implementation is not held to.

use evaldiff_runtime::{ErrorKind, Trait};

use crate::case::{Case, Expected};
use crate::engine::{Breakdown, Feature, Implementation, needs};
use crate::program::{Outline, Program};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Skip {
    /// This kind and the next count against the score.
    Lacks(Vec<Feature>),
    /// It needs something whose probe hung, and fails without waiting as long again.
    Hangs(Breakdown),
    Tag(String),
    Limit,
    Input,
    /// Everything that the case expects is something that only the book defines.
    BookOnly,
    /// The result depends on these traits, for which no value describes the implementation.
    Other(Vec<Trait>),
    /// It quit at an error, and so many later expectations rest on what the failed form did.
    Unchecked(usize),
    /// It fails only by a fault that R5RS allows.
    Allowed,
}

/// Why the case is not worth running. A tag that is `asked_for` is no reason.
pub fn before_running(case: &Case, on: &Implementation, asked_for: &[String]) -> Option<Skip> {
    let mut tags =
        on.skipped_tags().into_iter().filter(|tag| !asked_for.iter().any(|asked| asked == tag));
    let expects_limit = |traits| {
        let limit = Expected::Error(ErrorKind::Limit);
        case.expectations.iter().any(|form| form.answer(traits) == Some(&limit))
    };
    if let Some(tag) = tags.find(|tag| case.has_tag(tag)) {
        Some(Skip::Tag(tag.into()))
    } else if !on.abilities().is_reference && on.possible_traits().into_iter().any(expects_limit) {
        Some(Skip::Limit)
    } else if !on.abilities().has_input && reads(&case.program) {
        Some(Skip::Input)
    } else {
        let lacked = on.lacks(&case.program);
        let is_needed = |one: &Breakdown| {
            one.feature.as_ref().is_some_and(|it| needs(&case.program).contains(it))
        };
        let hang =
            || on.breakdowns().into_iter().find(|one| one.answer.is_cut_off() && is_needed(one));
        if lacked.is_empty() { hang().map(Skip::Hangs) } else { Some(Skip::Lacks(lacked)) }
    }
}

fn reads(program: &Program) -> bool {
    Outline::of(&program.forms)
        .free
        .iter()
        .any(|&name| matches!(name, "read" | "read-char" | "peek-char"))
}
