//! The runs that explanations are made of.

use std::collections::HashMap;
use std::rc::Rc;

use evaldiff_runtime::{Experiment, Observer, Operands, Order, Settings, Trait, Traits};

use crate::compare::Comparison;
use crate::engine::{Outcome, Session};
use crate::program::Program;

/// A form that ran out of steps somewhere would cost the whole limit in every experiment. There it
/// gets this many times the steps of the slowest run that did finish, and at least `LEAST_STEPS`.
const HEADROOM: u64 = 30;
const LEAST_STEPS: u64 = 20_000;

/// The steps that may be spent on pointing at source, in one program. Running a form counts as
/// `FORM_STEPS` more, so that a program of many small forms is bounded too.
const EFFORT: u64 = 20_000_000;
const FORM_STEPS: u64 = 20;

type Run = Rc<[Outcome]>;

pub struct Lab<'a> {
    pub program: &'a Program,
    comparison: &'a Comparison,
    settings: Settings,
    /// Each combination of traits is run once.
    runs: HashMap<Traits, Run>,
    strict_runs: HashMap<Traits, Option<[Run; 2]>>,
    economizes: bool,
    effort_left: u64,
}

impl<'a> Lab<'a> {
    pub fn new(comparison: &'a Comparison, settings: &Settings) -> Self {
        let mut lab = Lab {
            program: &comparison.program,
            comparison,
            settings: settings.clone(),
            runs: HashMap::new(),
            strict_runs: HashMap::new(),
            economizes: comparison.runs.iter().flatten().any(|outcome| outcome.answer.is_cut_off()),
            effort_left: EFFORT,
        };
        lab.keep_only_given_runs();
        lab
    }

    fn keep_only_given_runs(&mut self) {
        let given = self.comparison.implementations.iter().zip(&self.comparison.runs);
        let models = given.filter(|(implementation, _)| {
            implementation.abilities().is_reference && implementation.nearest().is_model()
        });
        self.runs = models
            .map(|(implementation, run)| (implementation.traits(), run.as_slice().into()))
            .collect();
        self.strict_runs.clear();
    }

    /// Gives every form its full limit from now on. Says whether that changes anything.
    pub fn stop_economizing(&mut self) -> bool {
        let was_economizing = std::mem::take(&mut self.economizes);
        if was_economizing {
            self.keep_only_given_runs();
        }
        was_economizing
    }

    /// The outcomes of the whole program under these traits.
    pub fn run(&mut self, traits: Traits) -> Run {
        if !self.runs.contains_key(&traits) {
            let run = self.run_whole(traits, None);
            self.runs.insert(traits, run);
        }
        self.runs[&traits].clone()
    }

    pub fn gives(&mut self, traits: Traits, form: usize, outcome: &Outcome) -> bool {
        self.run(traits)[form].same_as(outcome)
    }

    /// Runs of the lazy evaluator with no operand delayed, and of the eager one taking operators
    /// first, which ought to agree. `None` if a limit got in the way of the first.
    pub fn strict_runs(&mut self, applicative: Traits) -> Option<[Run; 2]> {
        if !self.strict_runs.contains_key(&applicative) {
            let everywhere = Experiment { records: false, ..Experiment::new(Trait::Order) };
            let lazy = self.run_whole(applicative.with(Order::Normal), Some(everywhere.clone()));
            let eager = match applicative.operands == Operands::RightToLeft {
                true => self.run_whole(
                    applicative,
                    Some(Experiment { operator_first: true, ..everywhere }),
                ),
                false => self.run(applicative),
            };
            let is_fair = lazy
                .iter()
                .zip(&*eager)
                .all(|(lazy, eager)| lazy.answer.is_cut_off() == eager.answer.is_cut_off());
            self.strict_runs.insert(applicative, is_fair.then_some([lazy, eager]));
        }
        self.strict_runs[&applicative].clone()
    }

    /// Runs the program up to `form` with an experiment, and hands the experiment back filled in.
    /// `None` when the effort allowed has been spent.
    pub fn experiment(
        &mut self,
        traits: Traits,
        form: usize,
        experiment: Experiment,
    ) -> Option<(Outcome, Experiment)> {
        let mut session =
            Session::of_experiment(traits, Some(experiment), self.program, &self.settings);
        let outcome = self.run_up_to(&mut session, form)?;
        Some((outcome, session.runtime().experiment.take()?))
    }

    /// Runs the program up to `form` under an observer, and hands the observer back.
    pub fn observe<T: Observer + 'static>(
        &mut self,
        traits: Traits,
        form: usize,
        observer: T,
    ) -> Option<T> {
        let (observer, outcome) =
            Session::of_experiment(traits, None, self.program, &self.settings)
                .observed(observer, |session, _| self.run_up_to(session, form));
        outcome.map(|_| observer)
    }

    fn run_whole(&self, traits: Traits, experiment: Option<Experiment>) -> Run {
        let mut session = Session::of_experiment(traits, experiment, self.program, &self.settings);
        let is_cut_off =
            |form: usize| self.comparison.outcomes(form).any(|outcome| outcome.answer.is_cut_off());
        (0..self.program.forms.len())
            .map(|form| self.run_form(&mut session, form, self.economizes && is_cut_off(form)))
            .collect()
    }

    fn run_up_to(&mut self, session: &mut Session, last: usize) -> Option<Outcome> {
        let mut outcome = None;
        for form in 0..=last {
            self.effort_left = self.effort_left.checked_sub(FORM_STEPS)?;
            let steps = outcome.insert(self.run_form(session, form, true)).steps;
            self.effort_left = self.effort_left.saturating_sub(steps);
        }
        outcome
    }

    fn run_form(&self, session: &mut Session, form: usize, economize: bool) -> Outcome {
        let finished =
            self.comparison.outcomes(form).filter(|outcome| !outcome.answer.is_cut_off());
        let enough =
            LEAST_STEPS.max(HEADROOM * finished.map(|outcome| outcome.steps).max().unwrap_or(0));
        let limit = self.settings.limits.steps;
        session.runtime().limits.steps =
            if economize { Some(enough.min(limit.unwrap_or(enough))) } else { limit };
        session.run_form(self.program, form)
    }
}
