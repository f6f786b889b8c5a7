//! Which results an outside implementation can be held to.
//!
//! The nearest built-in evaluator runs the program as the book has it. Then it runs it again with
//! what R5RS leaves open changed: `ok`, the `#f` of a branch not taken, how a procedure prints, and
//! what `random` draws. A result that changes rests on the book alone, or on chance.

use evaldiff_runtime::{Chance, Settings, Traits};

use crate::engine::{Answer, Builtin, Leeway, Outcome, Session};
use crate::program::Program;

/// How many other sequences of random numbers are tried.
const SEEDS: u64 = 8;

/// Every draw below this is tried too, and the highest.
const MOST_DRAWS: u64 = 128;

/// No more draws are tried after this many steps in all.
const EFFORT: u64 = 20_000_000;

/// The built-in evaluator's outcomes, each with the leeway that another system is due.
pub fn of(program: &Program, traits: Traits, settings: &Settings) -> Vec<Outcome> {
    // The outside implementation gets no input, and a script that never ends must still get to it.
    let mut program = program.clone();
    program.input = Default::default();
    let mut settings = settings.clone();
    let defaults = Settings::default().limits;
    settings.limits.steps = settings.limits.steps.or(defaults.steps);
    settings.limits.output = settings.limits.output.or(defaults.output);
    let model = Builtin::model(traits);
    let mut session = Session::new(model, &program, &settings, None);
    let mut forecast = session.run_all(&program);

    let bare =
        Settings { unspecified_results: true, disguises_opaque_values: true, ..settings.clone() };
    allow_for(&mut forecast, &model.run(&program, &bare));
    if let Some(widest) = session.runtime().widest_draw() {
        let steps = forecast.iter().map(|outcome| outcome.steps).sum::<u64>() * 10 + 10_000;
        settings.limits.steps = settings.limits.steps.min(Some(steps));
        let draws = [0, u64::MAX].into_iter().map(Chance::Always);
        let draws = draws
            .chain((1..=SEEDS).map(Chance::Seeded))
            .chain((1..widest.min(MOST_DRAWS)).map(Chance::Always));
        for chance in draws.take((EFFORT / steps).max(4) as usize) {
            let mut varied = model.run(&program, &Settings { chance, ..settings.clone() });
            // A loop that waits for some draw never ends if they are all the same.
            varied.truncate(varied.iter().take_while(|one| !one.answer.is_cut_off()).count());
            allow_for(&mut forecast, &varied);
        }
    }
    forecast
}

fn allow_for(forecast: &mut [Outcome], variation: &[Outcome]) {
    for (usual, varied) in forecast.iter_mut().zip(variation) {
        usual.leeway = usual.leeway.max(match (&usual.answer, &varied.answer) {
            (a, b) if a.is_cut_off() && b.is_cut_off() => Leeway::None,
            _ if usual.output != varied.output => Leeway::Whole,
            (Answer::Value(a), Answer::Value(b)) if a != b => Leeway::Value,
            (Answer::Error { .. }, Answer::Error { .. }) => Leeway::None,
            (a, b) if a.same_as(b) => Leeway::None,
            _ => Leeway::Whole,
        });
    }
}
