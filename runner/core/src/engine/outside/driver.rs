//! What it takes to reach a new kind of implementation: a way to get forms to it and outcomes back.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use evaldiff_runtime::{ErrorKind, Settings, Site, Traits};

use crate::engine::{Answer, Declined, Gauge, Habit, Hosted, Leeway, Outcome, Run, Standard};
use crate::program::Program;

pub const DEFAULT_TIMEOUT: Duration = Duration::from_secs(10);

pub trait Driver: Send + Sync {
    /// Runs the prelude and then the forms in a fresh environment. The outcomes stop where the run did.
    fn run(&self, job: &Job<'_>) -> Run;

    fn manner(&self) -> Manner {
        Manner::default()
    }

    /// Whether the last form has this outcome with nothing put around the forms. `None` from a
    /// driver that never puts anything there.
    fn repeats_when_typed(&self, _: &Job<'_>, _: &Outcome) -> Option<bool> {
        None
    }

    /// For an implementation with these traits.
    fn declines(&self, _: &Program, _: Traits) -> Option<Declined> {
        None
    }

    fn source(&self) -> Option<&Hosted> {
        None
    }
}

/// What a driver knows of its implementation. The default suits another program.
pub struct Manner {
    pub held_to: Standard,
    pub gauge: Gauge,
    pub overhead: u64,
    pub wrapping: usize,
    pub version: Option<String>,
    pub habits: Vec<Habit>,
}

pub struct Job<'a> {
    pub program: &'a Program,
    pub settings: &'a Settings,
    /// What the nearest built-in evaluator does with each form.
    pub forecast: &'a [Outcome],
    pub allowance: Allowance,
    /// Whether to stop at the first error.
    pub is_a_script: bool,
}

/// What another program may use in one run.
#[derive(Clone, Debug)]
pub struct Allowance {
    pub time: Option<Duration>,
    /// Of standard output and standard error together.
    pub bytes: usize,
    pub interrupt: Option<Arc<AtomicBool>>,
    pub is_measured: bool,
    /// Whether it must be a process that has run nothing else.
    pub is_fresh: bool,
}

impl Allowance {
    /// For a run that may well never end.
    pub fn hurried(&self) -> Allowance {
        Allowance { time: self.time.map(|time| time / 10), ..self.clone() }
    }
}

impl Default for Manner {
    fn default() -> Manner {
        Manner {
            held_to: Standard::R5rs,
            gauge: Gauge::Measured,
            overhead: 100_000,
            wrapping: 0,
            version: None,
            habits: Vec::new(),
        }
    }
}

impl Job<'_> {
    /// Printing a value that is not compared can only do harm: it may be circular.
    pub fn wants_value(&self, form: usize) -> bool {
        self.forecast[form].leeway == Leeway::None
    }
}

pub fn no_answer_within(time: Duration) -> String {
    format!("no answer within {} s", time.as_secs_f64())
}

pub fn error(message: impl Into<String>) -> Answer {
    Answer::Error { kind: None, message: message.into(), site: Site::NONE }
}

pub fn cut_off(message: String) -> Answer {
    Answer::Error { kind: Some(ErrorKind::Limit), message, site: Site::NONE }
}

/// A form as it was written, unless the reader was told to read it otherwise.
pub fn form_text(program: &Program, form: usize) -> String {
    if let Some(text) = program.raw_text(form) {
        return text.into();
    }
    let datum = &program.forms[form];
    let folds = program.reading.fold_case
        || program.source.text.contains("#!fold-case") && {
            let alone = evaldiff_reader::read_all(&program.source.text[datum.span.range()]);
            alone.is_ok_and(|alone| alone.first() != Some(datum))
        };
    if folds { datum.to_string() } else { program.source.text[datum.span.range()].into() }
}

pub fn form_texts(program: &Program) -> impl Iterator<Item = String> {
    (0..program.forms.len()).map(|form| form_text(program, form))
}
