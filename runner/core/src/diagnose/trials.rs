//! Running programs on one implementation, within a budget of runs.

use std::collections::HashMap;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};

use evaldiff_runtime::{ErrorKind, Settings, Traits};

use crate::cause::Example;
use crate::engine::{Aim, Answer, Builtin, Conduct, Implementation, Outcome};
use crate::program::Program;

/// The steps that a form gets on the nearest evaluator.
const STEPS: u64 = 300_000;

/// A run counts as one more for each so many steps that it takes, and as many more if it never answers.
const STEPS_A_RUN: u64 = 500;
const RUNS_A_HANG: usize = 25;

pub struct Trials<'a> {
    pub on: &'a Implementation,
    pub settings: Settings,
    /// It is not a time, so that the result is the same however busy the machine is.
    budget: usize,
    spent: AtomicUsize,
    seen: Mutex<HashMap<(String, bool), Trial>>,
}

#[derive(Clone)]
pub enum Trial {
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

impl<'a> Trials<'a> {
    pub fn new(on: &'a Implementation, settings: &Settings, budget: usize) -> Trials<'a> {
        let mut settings = settings.clone();
        settings.limits.steps = Some(settings.limits.steps.unwrap_or(STEPS).min(STEPS));
        Trials { on, settings, budget, spent: AtomicUsize::new(0), seen: Mutex::default() }
    }

    /// Work that is done in parallel must not ask, since its order varies.
    pub fn has_room(&self) -> bool {
        !self.is_interrupted() && self.spent.load(Ordering::Relaxed) < self.budget
    }

    pub fn is_interrupted(&self) -> bool {
        self.settings.interrupt.as_ref().is_some_and(|flag| flag.load(Ordering::Relaxed))
    }

    /// Runs the program once, and sets it against the nearest evaluator. Only in the search for a
    /// hang `is_hurried`, since being slow must not pass for anything else.
    pub fn run(&self, program: &Program, is_hurried: bool) -> Trial {
        let key = (program.source.text.clone(), is_hurried);
        if let Some(known) = self.seen().get(&key) {
            return known.clone();
        }
        let aim = if is_hurried { Aim::Hurried } else { Aim::EveryForm };
        let outcomes = self.on.run_for(aim, program, &self.settings).outcomes;
        let trial = self.judge(program, &outcomes);
        if self.seen().insert(key, trial.clone()).is_none() {
            let steps: u64 = self.nearest(program).iter().map(|one| one.steps).sum();
            let hangs = outcomes.iter().filter(|one| one.answer.is_cut_off()).count();
            let cost = 1 + (steps / STEPS_A_RUN) as usize + RUNS_A_HANG * hangs;
            self.spent.fetch_add(cost, Ordering::Relaxed);
        }
        trial
    }

    pub fn is_right(&self, program: &Program) -> bool {
        matches!(self.run(program, false), Trial::Right)
    }

    pub fn wrong(&self, program: &Program) -> Option<Wrong> {
        self.run(program, false).wrong()
    }

    /// The trial of a text that evaldiff made, unless it needs something that is lacked.
    pub fn of_text(&self, text: &str) -> Trial {
        let program = Program::from_text("<trial>", text.into()).ok();
        let program = program.filter(|program| self.on.lacks(program).is_empty());
        program.map_or(Trial::Unclear, |program| self.run(&program, false))
    }

    pub fn nearest(&self, program: &Program) -> Vec<Outcome> {
        Builtin::model(self.on.traits()).run(program, &self.settings)
    }

    pub fn conduct(&self, program: &Program) -> Conduct {
        Conduct::of(program, self.on.traits(), &self.settings)
    }

    /// Whether it goes wrong in this way twice, when it is typed into a fresh start.
    pub fn recurs_when_typed(&self, Wrong { program, actual, .. }: &Wrong) -> bool {
        (0..2).all(|_| self.on.repeats(program, &self.settings, actual))
    }

    /// The programs that came out right.
    pub fn right_programs(&self) -> Vec<Program> {
        let seen = self.seen();
        let right = seen.iter().filter(|(_, trial)| matches!(trial, Trial::Right));
        right
            .filter_map(|((text, _), _)| Program::from_text("<trial>", text.clone()).ok())
            .collect()
    }

    pub fn judge(&self, program: &Program, outcomes: &[Outcome]) -> Trial {
        let nearest = self.nearest(program);
        let Some(form) = (0..outcomes.len()).find(|&form| !outcomes[form].same_as(&nearest[form]))
        else {
            let is_unreached = |one: &Outcome| one.answer == Answer::NotReached;
            let was_reached = |(own, due)| !is_unreached(own) || is_unreached(due);
            let is_whole = outcomes.iter().zip(&nearest).all(was_reached);
            return if is_whole { Trial::Right } else { Trial::Unclear };
        };
        // A malformed form is malformed whatever the forms before it did.
        let is_malformed = nearest[form].answer.error_kind() == Some(ErrorKind::Syntax);
        let first = if is_malformed { form } else { 0 };
        let differs = |traits: Traits| {
            let other = Builtin::model(traits).run(program, &self.settings);
            (first..=form).any(|form| !other[form].same_as(&nearest[form]))
        };
        if nearest[form].answer.is_cut_off()
            || outcomes[form].answer == Answer::Interrupted
            || self.on.source().is_some_and(|it| it.would_misread(program))
            || !matches!(outcomes[form].answer, Answer::Crash(_))
                && self.on.possible_traits().into_iter().skip(1).any(differs)
        {
            return Trial::Unclear;
        }
        let (expected, actual) = (nearest[form].clone(), outcomes[form].clone());
        Trial::Wrong(Box::new(Wrong { program: program.up_to(form), expected, actual }))
    }

    fn seen(&self) -> MutexGuard<'_, HashMap<(String, bool), Trial>> {
        self.seen.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Trial {
    pub fn wrong(self) -> Option<Wrong> {
        if let Trial::Wrong(wrong) = self { Some(*wrong) } else { None }
    }
}

impl Wrong {
    pub fn hangs(&self) -> bool {
        self.actual.answer.is_cut_off()
    }

    /// The kind of error that was due and did not come.
    pub fn missed_error(&self) -> Option<ErrorKind> {
        self.expected
            .answer
            .error_kind()
            .filter(|_| !self.actual.answer.same_as(&self.expected.answer))
    }

    /// The text of each form.
    pub fn forms(&self) -> Vec<&str> {
        let Program { source, forms, .. } = &self.program;
        forms.iter().map(|form| &source.text[form.span.range()]).collect()
    }

    pub fn example(&self) -> Example {
        let (expected, mut actual) = (self.expected.clone(), self.actual.clone());
        // It may have been hurried when it was found, though not when it was confirmed.
        if let (Answer::Error { message, .. }, true) = (&mut actual.answer, self.hangs()) {
            message.truncate(message.find(" within ").unwrap_or(message.len()));
        }
        Example { program: self.forms().join("\n"), expected, actual, extra_bytes: None }
    }
}
