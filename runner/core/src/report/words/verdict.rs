//! Verdicts in a few words.

use super::{breakdown_words, lack_words, mebibytes, trait_names};
use crate::case::Expected;
use crate::check::{Growth, Mismatch, Skip, Status, Totals, Verdict};
use crate::engine::{Answer, DIALECT_TAG, Declined};
use crate::program::cut;

/// Why it is not a plain pass.
pub fn verdict_words(verdict: &Verdict) -> String {
    match (&verdict.skip, verdict.failures.first()) {
        (Some(skip), Some(failure)) if verdict.status != Status::Skip => {
            let how = if verdict.with_stand_ins.is_some() { "with stand-ins" } else { "in part" };
            format!("{}, {how} ({})", headline(&failure.mismatch), skip_words(skip))
        }
        (Some(skip), _) => skip_words(skip),
        (_, Some(failure)) => headline(&failure.mismatch).into(),
        _ if verdict.status == Status::Fixed => "passes, but is in the baseline".into(),
        _ => "passes".into(),
    }
}

/// What went wrong, in a few words.
pub fn headline(mismatch: &Mismatch) -> &'static str {
    let (expected, actual) = match mismatch {
        Mismatch::Answer { expected, actual } => (expected, actual),
        Mismatch::Output { .. } => return "wrong output",
        Mismatch::Space(_) => return "tail calls take space",
        Mismatch::Undeclared => return "undeclared divergence",
    };
    match (expected, actual) {
        (_, Answer::Crash(_)) => "crashed",
        (_, Answer::NotReached) => "never reached",
        _ if actual.is_cut_off() => "no answer",
        (Expected::Error(_), Answer::Error { .. }) => "wrong kind of error",
        (Expected::Error(_), _) => "expected an error",
        (_, Answer::Error { .. }) => "unexpected error",
        _ => "wrong value",
    }
}

pub fn skip_words(skip: &Skip) -> String {
    match skip {
        Skip::Lacks(features) => lack_words(features),
        Skip::Tag(tag) if tag == DIALECT_TAG => {
            format!("rests on choices beyond R5RS (tagged `{tag}`)")
        }
        Skip::Tag(tag) => format!("tagged `{tag}`"),
        Skip::Hangs(breakdown) => breakdown_words(breakdown),
        Skip::Unchecked(_) => {
            "the run stopped early, and what follows rests on the form that did not finish".into()
        }
        Skip::Blocked => "needs something that cannot be tested until a cause is mended".into(),
        Skip::TooSlow => "it is too slow to finish in time".into(),
        Skip::Allowed => "fails only in a way that R5RS allows".into(),
        Skip::Declined(Declined::OurPrimitives) => {
            "would only test evaldiff's own primitives".into()
        }
        Skip::Declined(Declined::OwnPairs) => {
            "uses lists, which it makes in a way of its own".into()
        }
        Skip::Declined(Declined::TooLong) => {
            "takes too long on an evaluator written in Scheme".into()
        }
        Skip::LikeTheBook(why) => format!("fails like the book's evaluator, {why}"),
        Skip::Limit => "expects a limit to be reached".into(),
        Skip::Declined(Declined::Input) => "reads standard input, which carries the forms".into(),
        Skip::BookOnly => "expects only what the book alone defines".into(),
        Skip::Other(traits) => {
            format!("depends on a trait with no known value ({})", trait_names(traits).join(", "))
        }
    }
}

/// `3 passed, 1 failed, 2 skipped`
pub fn totals_words(Totals { passed, failed, mended, known, skipped }: Totals) -> String {
    let others = [(mended, "mended"), (known, "known to fail"), (skipped, "skipped")].into_iter();
    let others =
        others.filter(|(cases, _)| *cases > 0).map(|(cases, what)| format!(", {cases} {what}"));
    format!("{passed} passed, {failed} failed{}", others.collect::<String>())
}

pub fn growth_words(growth: &Growth) -> String {
    match growth {
        Growth::Overflow(rounds, answer) => format!(
            "{rounds} rounds end in: {}",
            cut(answer.message().unwrap_or(&answer.to_string()), 120)
        ),
        Growth::Bytes(rounds, bytes) => format!(
            "{rounds} rounds take {} more than as many calls in short loops",
            mebibytes(*bytes)
        ),
    }
}
