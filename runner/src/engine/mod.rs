//! Whatever runs a program and gives outcomes. The floors above see only [`Engine`].

mod aspect;
mod backtrace;
mod builtin;
mod config;
mod feature;
mod hosted;
mod outcome;
mod outside;
mod probe;
mod threads;

use std::ops::Deref;
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use evaldiff_runtime::{Settings, Trait, Traits};

pub use aspect::Aspect;
pub use backtrace::{Backtrace, Call};
pub use builtin::{Builtin, EAGER, FAMILIES, Family, LAZY, Session, Sink, answer_of};
pub use config::parse_timeout;
pub use feature::{
    Construct, Feature, is_a_form, is_in_language, needs, needs_when_run, written_feature,
};
pub use hosted::{Coverage, Hosted};
pub use outcome::{Answer, Leeway, Outcome, UNSPECIFIED};
pub use outside::{DIALECT_TAG, Habit, Reply, catch_interrupts};
pub use probe::{Probe, ProbeAnswer, ProbedTrait, Standing};
pub use threads::{all_at_once, in_parallel, thread_pool, with_large_stack};

use crate::program::Program;

pub trait Engine: Send + Sync {
    /// Runs the forms in order in one fresh environment, and gives an outcome for each.
    fn run(&self, program: &Program, settings: &Settings) -> Vec<Outcome> {
        self.run_recorded(program, settings).outcomes
    }

    fn run_recorded(&self, program: &Program, settings: &Settings) -> Run;

    /// Runs a program as a script, which stops at its first error.
    fn run_script(&self, program: &Program, settings: &Settings) -> Vec<Outcome> {
        self.run(program, settings)
    }

    /// Runs a program that should be quick, and gives up on it after this long if it keeps time.
    fn run_within(&self, program: &Program, settings: &Settings, _: Duration) -> Vec<Outcome> {
        self.run(program, settings)
    }

    /// Runs a program on its own, and gives the most bytes that it took too, if that can be seen.
    fn run_measured(&self, program: &Program, settings: &Settings) -> Run {
        self.run_recorded(program, settings)
    }

    /// All that it prints when it is given this text with nothing around the forms, if it runs elsewhere.
    fn reply_to(&self, _: &str, _: &Settings) -> Option<String> {
        None
    }

    fn abilities(&self) -> Abilities;

    /// The built-in evaluator that is most like it.
    fn nearest(&self) -> Builtin;

    /// What it should give, with the leeway that it is due. It does not run.
    fn forecast(&self, program: &Program, settings: &Settings) -> Vec<Outcome> {
        self.nearest().run(program, settings)
    }

    /// Its traits, with the evidence for each.
    fn probe(&self) -> Probe;

    /// From now on, a trait that it was only probed to have does not excuse what R5RS forbids.
    fn hold_to_r5rs(&mut self) {}

    /// An environment that takes a form at a time and can be observed, if it can give one. Without a
    /// sink, the outcomes hold the output.
    fn open(&self, _: &Program, _: &Settings, _: Option<Sink>) -> Option<Session> {
        None
    }

    /// The traits for which no one value describes it.
    fn other_traits(&self) -> &[Trait] {
        &[]
    }

    /// What the program needs and it has not.
    fn lacks(&self, _: &Program) -> Vec<Feature> {
        Vec::new()
    }

    /// Those of the features that it has not.
    fn lacks_of(&self, _: &[Feature]) -> Vec<Feature> {
        Vec::new()
    }

    /// The probes so far that made it crash or hang.
    fn breakdowns(&self) -> Vec<Breakdown> {
        Vec::new()
    }

    /// The `evaldiff.toml` that describes it, if that is in a folder above the current one.
    fn configuration(&self) -> Option<&Path> {
        None
    }

    /// The tags of the cases that it is not held to.
    fn skipped_tags(&self) -> Vec<&str> {
        Vec::new()
    }

    fn version(&self) -> Option<&str> {
        None
    }

    /// Its source and the means to watch it run, if it is written in Scheme.
    fn hosted(&self) -> Option<&Hosted> {
        None
    }

    /// What was found out about talking to it.
    fn habits(&self) -> Vec<Habit> {
        Vec::new()
    }
}

#[derive(Clone, Copy)]
pub struct Abilities {
    /// Whether it implements just this language, down to kinds of error and what only the book
    /// defines. It is then held to every case, and a fault in it is a bug in evaldiff.
    pub is_reference: bool,
    /// Whether it stops at limits on steps and memory, rather than at a time.
    pub counts_steps: bool,
    /// Whether a program's `read` has input of its own, and does not take the forms that follow.
    pub has_input: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Breakdown {
    /// The feature that the program was to show, if any.
    pub feature: Option<Feature>,
    pub program: String,
    pub answer: Answer,
}

#[derive(Default)]
pub struct Run {
    pub outcomes: Vec<Outcome>,
    /// What was sent and what came back, if it runs elsewhere.
    pub exchange: Option<String>,
    pub peak_bytes: Option<u64>,
}

/// An engine, under the name that the user gave it.
#[derive(Clone)]
pub struct Implementation {
    pub name: String,
    engine: Arc<dyn Engine>,
}

impl Implementation {
    pub fn new(name: &str, engine: impl Engine + 'static) -> Implementation {
        Implementation { name: name.into(), engine: Arc::new(engine) }
    }

    /// As `check` wants it. This takes effect only on one that has not been cloned.
    pub fn held_to_r5rs(mut self) -> Implementation {
        Arc::get_mut(&mut self.engine).into_iter().for_each(Engine::hold_to_r5rs);
        self
    }

    pub fn traits(&self) -> Traits {
        self.nearest().traits
    }

    /// The traits on which it is not held to one value. `syntax` is among them for any implementation
    /// but our own, since R5RS lets each malformed form be noticed at any time.
    pub fn open_traits(&self) -> Vec<Trait> {
        let mut open = self.other_traits().to_vec();
        open.extend(
            (!self.abilities().is_reference && !open.contains(&Trait::Syntax))
                .then_some(Trait::Syntax),
        );
        open
    }

    /// Its traits, then every other way to fill in those that are open.
    pub fn possible_traits(&self) -> Vec<Traits> {
        let mut possible = vec![self.traits()];
        for subject in self.open_traits() {
            let choices = subject.choices().filter(|&choice| !self.traits().has(choice));
            let more = choices.flat_map(|choice| possible.iter().map(move |all| all.with(choice)));
            possible.extend(more.collect::<Vec<_>>());
        }
        possible
    }
}

impl Deref for Implementation {
    type Target = dyn Engine;

    fn deref(&self) -> &Self::Target {
        &*self.engine
    }
}

impl From<Builtin> for Implementation {
    fn from(builtin: Builtin) -> Implementation {
        Implementation::new(&builtin.name(), builtin)
    }
}
