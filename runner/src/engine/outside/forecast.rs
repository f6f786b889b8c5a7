//! Which results an outside implementation can be held to.
//!
//! The nearest built-in evaluator runs the program twice: as the book has it, and with `ok` and the
//! `#f` of a branch not taken left unspecified, as R5RS has them. What changes rests on the book alone.

use evaldiff_runtime::{Settings, Traits};

use crate::engine::{Answer, Builtin, Engine, Leeway, Outcome, UNSPECIFIED};
use crate::program::Program;

/// Text that shows a value which every system prints in its own way.
const OPAQUE: [&str; 9] = [
    UNSPECIFIED,
    "<promise>",
    "<procedure-env>",
    "(primitive ",
    "<environment>",
    "<eof>",
    "<input-port>",
    "<output-port>",
    "#0=",
];

/// A form that tosses one coin gives the same answer in this many runs once in 256 times.
const RUNS_BY_CHANCE: usize = 8;

/// The built-in evaluator's outcomes, each with the leeway that another system is due.
pub fn of(program: &Program, traits: Traits, settings: &Settings) -> Vec<Outcome> {
    // The outside implementation gets no input, and a script that never ends must still get to it.
    let mut program = program.clone();
    program.input = Default::default();
    let mut settings = settings.clone();
    let defaults = Settings::default().limits;
    settings.limits.steps = settings.limits.steps.or(defaults.steps);
    settings.limits.output = settings.limits.output.or(defaults.output);
    let run = |settings: &Settings| Builtin::model(traits).run(&program, settings);

    let mut forecast = run(&settings);
    let by_chance = if program.mentions(&["random", "runtime"]) { RUNS_BY_CHANCE } else { 0 };
    let variations =
        std::iter::repeat_n(Settings { repeatable: false, ..settings.clone() }, by_chance)
            .chain([Settings { unspecified_results: true, ..settings.clone() }]);
    for variation in variations {
        for (outcome, varied) in forecast.iter_mut().zip(run(&variation)) {
            outcome.leeway = outcome.leeway.max(leeway(outcome, &varied));
        }
    }
    forecast
}

fn leeway(usual: &Outcome, varied: &Outcome) -> Leeway {
    let is_opaque = |text: &str| OPAQUE.iter().any(|sign| text.contains(sign));
    match (&usual.answer, &varied.answer) {
        (a, b) if a.is_cut_off() && b.is_cut_off() => Leeway::None,
        _ if usual.output != varied.output || is_opaque(&varied.output) => Leeway::Whole,
        (Answer::Value(a), Answer::Value(b)) if a != b || is_opaque(b) => Leeway::Value,
        (Answer::Error { .. }, Answer::Error { .. }) => Leeway::None,
        (a, b) if a.same_as(b) => Leeway::None,
        _ => Leeway::Whole,
    }
}
