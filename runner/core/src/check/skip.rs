//! The cases that an outside implementation is not held to.

use evaldiff_runtime::{ErrorKind, Trait};

use super::with_rounds;
use crate::case::{Case, Expected};
use crate::engine::{Breakdown, Declined, Feature, Implementation, Standard, needs};

/// A loop is judged by so many rounds, since it is shortened for whatever is slow.
const SOME_ROUNDS: u64 = 30;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Skip {
    /// This kind and the next count against the score.
    Lacks(Vec<Feature>),
    /// It needs something whose probe hung, and fails without waiting as long again.
    Hangs(Breakdown),
    Tag(String),
    Limit,
    Declined(Declined),
    /// Everything that the case expects is something that only the book defines.
    BookOnly,
    /// The result depends on these traits, for which no value describes the implementation.
    Other(Vec<Trait>),
    /// It quit at an error, or met a gap in its underlying Scheme, and so many later expectations rest on what the failed form did.
    Unchecked(usize),
    /// It fails only by a fault that R5RS allows.
    Allowed,
    /// It needs something that may only seem to be missing, because of a fault below it.
    Blocked,
    /// It ran out of time only by being slow.
    TooSlow,
    /// An evaluator written in Scheme fails it only as the book's own does, for this reason.
    LikeTheBook(&'static str),
}

/// Why the case is not worth running. A tag that is `asked_for` is no reason.
pub fn before_running(
    case: &Case,
    is_built_in: bool,
    on: &Implementation,
    asked_for: &[String],
) -> Option<Skip> {
    // A user's own case is run, however little it may show.
    let applies =
        |why: &Declined| is_built_in || !matches!(why, Declined::OurPrimitives | Declined::TooLong);
    let mut tags = on.terms.skipped_tags.iter().filter(|tag| !asked_for.contains(tag));
    let expects_limit = |traits| {
        let limit = Expected::Error(ErrorKind::Limit);
        case.expectations.iter().any(|form| form.answer(traits) == Some(&limit))
    };
    if let Some(tag) = tags.find(|tag| case.has_tag(tag)) {
        Some(Skip::Tag(tag.into()))
    } else if on.terms.held_to != Standard::Ours
        && on.possible_traits().into_iter().any(expects_limit)
    {
        Some(Skip::Limit)
    } else if let Some(why) = on
        .declines(with_rounds(case, SOME_ROUNDS).as_ref().unwrap_or(&case.program))
        .filter(applies)
    {
        Some(Skip::Declined(why))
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
