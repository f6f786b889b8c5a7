//! Running experiments on one implementation, within a budget.

use std::collections::HashMap;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};

use evaldiff_runtime::{ErrorKind, Settings, Traits};

use crate::cause::Example;
use crate::engine::Symptom;
use crate::engine::{Aim, Answer, Builtin, Implementation, Outcome};
use crate::program::Program;

/// The steps that an experiment's form gets on the nearest evaluator.
const STEPS: u64 = 300_000;

/// An experiment counts as one more run for each so many steps that it takes.
const STEPS_A_RUN: u64 = 100;

/// A program that takes more steps than this is looked into last.
const LONG_STEPS: u64 = 500;

pub struct Experiments<'a> {
    pub on: &'a Implementation,
    pub settings: Settings,
    /// How many runs may be made. It is not a time, so that the result is the same every time.
    budget: usize,
    runs: AtomicUsize,
    seen: Mutex<HashMap<String, Seen>>,
    shrunk: Mutex<HashMap<String, Wrong>>,
}

#[derive(Clone)]
pub enum Seen {
    Right,
    Wrong(Box<Wrong>),
    /// It did not get to the end, or the result rests on a trait that has no known value.
    Unclear,
}

/// A program whose last form is the first to go wrong.
#[derive(Clone)]
pub struct Wrong {
    pub program: Program,
    pub expected: Outcome,
    pub actual: Outcome,
}

impl<'a> Experiments<'a> {
    pub fn new(on: &'a Implementation, settings: &Settings, budget: usize) -> Experiments<'a> {
        let mut settings = settings.clone();
        settings.limits.steps = Some(settings.limits.steps.unwrap_or(STEPS).min(STEPS));
        Experiments {
            on,
            settings,
            budget,
            runs: AtomicUsize::new(0),
            seen: Mutex::default(),
            shrunk: Mutex::default(),
        }
    }

    /// Whether less than this many hundredths of the budget have gone.
    pub fn is_within(&self, hundredths: u32) -> bool {
        let is_interrupted =
            self.settings.interrupt.as_ref().is_some_and(|flag| flag.load(Ordering::Relaxed));
        !is_interrupted
            && self.runs.load(Ordering::Relaxed) * 100 < self.budget * hundredths as usize
    }

    /// Runs the program, and sets it against the nearest evaluator.
    pub fn see(&self, program: &Program) -> Seen {
        let seen = || self.seen.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(known) = seen().get(&program.source.text) {
            return known.clone();
        }
        let outcomes = self.on.run_for(Aim::Experiment, program, &self.settings).outcomes;
        let found = self.judge(program, &outcomes);
        if seen().insert(program.source.text.clone(), found.clone()).is_none() {
            self.runs.fetch_add(cost_in_runs(&outcomes), Ordering::Relaxed);
        }
        found
    }

    /// Counts the runs on the nearest evaluator that it takes to rewrite a program, and says whether
    /// there is room for them.
    pub fn may_rewrite(&self, program: &Program) -> bool {
        !self.is_long(program) || {
            self.runs.fetch_add((self.steps_of(program) / STEPS_A_RUN) as usize, Ordering::Relaxed);
            self.is_within(100)
        }
    }

    /// Whether each experiment on it would take far longer than most.
    pub fn is_long(&self, program: &Program) -> bool {
        self.steps_of(program) > LONG_STEPS
    }

    fn steps_of(&self, program: &Program) -> u64 {
        self.on.nearest().run(program, &self.settings).iter().map(|one| one.steps).sum()
    }

    /// What `shrink` gave the first time that it was asked about this program.
    pub fn remembered(&self, wrong: &Wrong, shrink: impl FnOnce() -> Wrong) -> Wrong {
        let (shrunk, text) = (
            || self.shrunk.lock().unwrap_or_else(PoisonError::into_inner),
            &wrong.program.source.text,
        );
        let known = shrunk().get(text).cloned();
        let small = known.unwrap_or_else(shrink);
        shrunk().insert(text.clone(), small.clone());
        small
    }

    /// The programs of the experiments that came out right.
    pub fn right_programs(&self) -> Vec<Program> {
        let seen = self.seen.lock().unwrap_or_else(PoisonError::into_inner);
        let right = seen.iter().filter(|(_, seen)| matches!(seen, Seen::Right));
        right
            .filter_map(|(text, _)| Program::from_text("<experiment>", text.clone()).ok())
            .collect()
    }

    pub fn is_right(&self, program: &Program) -> bool {
        matches!(self.see(program), Seen::Right)
    }

    pub fn wrong(&self, program: &Program) -> Option<Wrong> {
        if let Seen::Wrong(wrong) = self.see(program) { Some(*wrong) } else { None }
    }

    pub fn judge(&self, program: &Program, outcomes: &[Outcome]) -> Seen {
        let run = |traits: Traits| Builtin::model(traits).run(program, &self.settings);
        let nearest = run(self.on.traits());
        let Some(form) = (0..outcomes.len()).find(|&form| !outcomes[form].same_as(&nearest[form]))
        else {
            let was_reached = |form: usize| {
                outcomes[form].answer != Answer::NotReached
                    || nearest[form].answer == Answer::NotReached
            };
            return if (0..outcomes.len()).all(was_reached) { Seen::Right } else { Seen::Unclear };
        };
        // A malformed form is malformed whatever the forms before it did.
        let first =
            if nearest[form].answer.error_kind() == Some(ErrorKind::Syntax) { form } else { 0 };
        let is_open =
            |other: Vec<Outcome>| (first..=form).any(|form| !other[form].same_as(&nearest[form]));
        if nearest[form].answer.is_cut_off()
            || outcomes[form].answer == Answer::Interrupted
            || !matches!(outcomes[form].answer, Answer::Crash(_))
                && self.on.possible_traits().into_iter().skip(1).map(run).any(is_open)
        {
            return Seen::Unclear;
        }
        let (expected, actual) = (nearest[form].clone(), outcomes[form].clone());
        Seen::Wrong(Box::new(Wrong { program: program.up_to(form), expected, actual }))
    }
}

/// A long run counts as several, and one that never answers has used all that it was allowed.
fn cost_in_runs(outcomes: &[Outcome]) -> usize {
    const HANGING: u64 = 10;
    let cost = |one: &Outcome| match one.answer.is_cut_off() {
        true => HANGING * (one.steps + STEPS_A_RUN),
        false => one.steps,
    };
    1 + (outcomes.iter().map(cost).sum::<u64>() / STEPS_A_RUN) as usize
}

impl Wrong {
    pub fn symptom(&self) -> Symptom {
        Symptom::of([&self.expected, &self.actual])
    }

    /// The kind of error that was due and did not come.
    pub fn missed_error(&self) -> Option<ErrorKind> {
        self.expected
            .answer
            .error_kind()
            .filter(|_| !self.actual.answer.same_as(&self.expected.answer))
    }

    pub fn example(&self) -> Example {
        let forms =
            self.program.forms.iter().map(|form| &self.program.source.text[form.span.range()]);
        let (expected, actual) = (self.expected.clone(), self.actual.clone());
        Example {
            program: forms.collect::<Vec<_>>().join("\n"),
            expected,
            actual,
            extra_bytes: None,
        }
    }
}
