//! Saying the same thing in less Scheme.
//!
//! A rewritten program is used only if it gives the same results as the original on the nearest
//! built-in evaluator. So a rule here need not be right for every program, only for most.

mod built;
mod detours;
mod expansion;
mod forms;
mod library;
mod nearer;
mod rewriter;

use std::collections::BTreeSet;

use evaldiff_runtime::{Limits, Settings};

pub use built::built;
pub use detours::with_detour;
pub use nearer::{in_the_form_below, the_form_below};

use crate::engine::{Answer, Conduct, Feature, Implementation, Leeway, Outcome, needs};
use crate::program::Program;

/// A stand-in may use another. This many passes reach the bottom.
const MOST_PASSES: usize = 12;

/// The program's forms, one to a line, with no comments and one space between their parts.
pub fn respaced(program: &Program) -> String {
    rewriter::rewritten(program, &|_, _| None)
}

/// Whether there is a stand-in for the feature.
pub fn can_stand_in(feature: &Feature) -> bool {
    expansion::is_a_macro(feature)
        || forms::can_expand(feature)
        || matches!(feature, Feature::Name(name) if library::has(name))
}

/// The program with stand-ins for the `swapped` features, and for whatever the implementation lacks.
/// Any definitions come first, and then a form for each of the program's own.
pub fn with_stand_ins(
    program: &Program,
    swapped: &BTreeSet<Feature>,
    on: &Implementation,
    settings: &Settings,
) -> Option<Program> {
    let rewritten = rewrite(program, swapped, on)?;
    is_faithful(program, &rewritten, on, settings).then_some(rewritten)
}

fn rewrite(program: &Program, swapped: &BTreeSet<Feature>, on: &Implementation) -> Option<Program> {
    let (mut program, mut swapped) = (program.clone(), swapped.clone());
    // Their stand-ins know only the promises of the stand-in for `delay`.
    if swapped.iter().any(|it| matches!(it.name(), "cons-stream" | "force")) {
        swapped.insert(Feature::Name("delay".into()));
    }
    for pass in 0..MOST_PASSES {
        let lacked = on.lacks(&program);
        let mut unwanted: BTreeSet<Feature> =
            needs(&program).intersection(&swapped).cloned().collect();
        unwanted.extend(lacked.iter().cloned());
        if unwanted.is_empty() && pass > 0 && !library::wants_a_helper(&program) {
            return Some(program);
        }
        unwanted.iter().all(can_stand_in).then_some(())?;
        if unwanted.iter().any(expansion::is_a_macro) {
            program = expansion::expanded(&program)?;
            continue;
        }
        program = program.with_text(forms::expand(&program, &unwanted, pass)).ok()?;
        program = library::supply(&program, &unwanted, &lacked, on)?;
    }
    None
}

/// Settings for a changed program, which may well loop where the one with these outcomes did not.
pub fn with_room_for(outcomes: &[Outcome], settings: &Settings) -> Settings {
    const HEADROOM: u64 = 20;
    const LEAST_STEPS: u64 = 3000;
    let most = outcomes.iter().map(|outcome| outcome.steps).max().unwrap_or(0);
    let steps = settings.limits.steps.unwrap_or(u64::MAX).min(LEAST_STEPS + HEADROOM * most);
    Settings { limits: Limits { steps: Some(steps), ..settings.limits }, ..settings.clone() }
}

fn is_faithful(
    original: &Program,
    rewritten: &Program,
    on: &Implementation,
    settings: &Settings,
) -> bool {
    let before = on.forecast(original, settings);
    let room = with_room_for(&before, settings);
    let after = on.forecast(rewritten, &room);
    let (definitions, after) = after.split_at(after.len() - before.len());
    let is_value = |outcome: &Outcome| matches!(outcome.answer, Answer::Value(_));
    let is_kept = |(before, after): (&Outcome, &Outcome)| {
        let answers_agree = match (&before.answer, &after.answer) {
            (Answer::Value(_), Answer::Value(_)) if before.leeway == Leeway::Value => true,
            (Answer::Error { .. }, Answer::Error { .. }) => {
                before.answer.is_cut_off() == after.answer.is_cut_off()
            }
            (a, b) => a == b,
        };
        before.leeway == Leeway::Whole
            || after.leeway <= before.leeway && before.output == after.output && answers_agree
    };
    let is_improper = |it: &Program| Conduct::of(it, on.traits(), &room).is_improper;
    definitions.iter().all(is_value)
        && before.iter().zip(after).all(is_kept)
        && (!is_improper(rewritten) || is_improper(original))
}
