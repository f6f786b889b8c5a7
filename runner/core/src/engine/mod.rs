//! Whatever runs a program and gives outcomes. The floors above see only [`Implementation`].

mod aspect;
mod backtrace;
mod builtin;
mod conduct;
mod feature;
mod hosted;
mod implementation;
mod outcome;
pub mod outside;
mod probe;
mod symptom;
mod terms;
mod threads;
mod underlying;

use std::path::PathBuf;
use std::time::Duration;

use evaldiff_runtime::Settings;

pub use aspect::Aspect;
pub use backtrace::{Backtrace, Call};
pub use builtin::{
    ANALYZING, Builtin, EAGER, FAMILIES, Family, LAZY, Session, Sink, answer_of, catch_panic,
};
pub use conduct::{ACTS, Act, Conduct};
pub use feature::{
    Construct, Feature, compared_by, is_a_form, is_in_language, needs, needs_of_each_form,
    needs_when_run, written_feature,
};
pub use hosted::{Coverage, Hosted};
pub use implementation::Implementation;
pub use outcome::{Answer, Leeway, Outcome, UNSPECIFIED};
pub use outside::{DIALECT_TAG, Habit};
pub use probe::{Probe, ProbeAnswer, ProbedTrait, Standing};
pub use symptom::Symptom;
pub use terms::{Gauge, Standard, Terms};
pub use threads::{all_at_once, each_alone, in_parallel, with_large_stack};
pub use underlying::is_underlying;

use crate::program::Program;

pub trait Engine: Send + Sync {
    /// Runs the forms in order in one fresh environment, and gives an outcome for each.
    fn run_for(&self, aim: Aim, program: &Program, settings: &Settings) -> Run;

    fn terms(&self) -> Terms;

    /// Those of the `needed` features that it has not.
    fn missing(&self, _needed: &dyn Fn() -> Vec<Feature>) -> Vec<Feature> {
        Vec::new()
    }

    /// Why running the program on it would show nothing, if that is so.
    fn declines(&self, _: &Program) -> Option<Declined> {
        None
    }

    /// Whether the last form has this `wrong` outcome again, when the program is typed as it is
    /// into a fresh start that is given all its time.
    fn repeats(&self, program: &Program, settings: &Settings, wrong: &Outcome) -> bool {
        let outcomes = self.run_for(Aim::EveryForm, program, settings).outcomes;
        outcomes.last().is_some_and(|last| last.is_like(wrong))
    }

    /// What had to be found out about it, so far.
    fn introduction(&self) -> Option<Introduction> {
        None
    }

    /// An environment that takes a form at a time and can be observed, if it can give one. Without a
    /// sink, the outcomes hold the output.
    fn open(&self, _: &Program, _: &Settings, _: Option<Sink>) -> Option<Session> {
        None
    }

    /// Its source and the means to watch that run, if it is written in Scheme.
    fn source(&self) -> Option<&Hosted> {
        None
    }
}

/// What a run is for. An engine may treat them all alike.
#[derive(Clone, Copy, PartialEq)]
pub enum Aim {
    EveryForm,
    /// No value is wanted, and nothing after the first error.
    Script,
    /// It may well never end, and is not waited for long.
    Hurried,
    /// Only the last value is wanted, and what the run uses.
    Measure,
    /// What it should give, with the leeway that it is due.
    Forecast,
}

#[derive(Default)]
pub struct Run {
    pub outcomes: Vec<Outcome>,
    /// What was sent and what came back, if it runs elsewhere.
    pub exchange: Option<String>,
    pub usage: Usage,
}

/// What a run took, if it was measured and the system tells.
#[derive(Clone, Copy, Debug, Default)]
pub struct Usage {
    pub peak_bytes: u64,
    /// Unlike the time on a clock, it does not grow when the machine is busy.
    pub processor_time: Duration,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Declined {
    /// Its `read` would take the forms that follow.
    Input,
    /// An evaluator written in Scheme would only hand it to our own primitives.
    OurPrimitives,
    /// It uses lists, which such an evaluator makes in a way of its own.
    OwnPairs,
    /// It would take too long on one evaluator that runs on another.
    TooLong,
}

pub struct Introduction {
    pub version: Option<String>,
    pub probe: Probe,
    pub habits: Vec<Habit>,
    /// The probes that made it crash or hang.
    pub breakdowns: Vec<Breakdown>,
    /// The `evaldiff.toml` that describes it, if that is in a folder above the current one.
    pub configuration: Option<PathBuf>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Breakdown {
    /// The feature that the program was to show, if any.
    pub feature: Option<Feature>,
    pub program: String,
    pub answer: Answer,
}
