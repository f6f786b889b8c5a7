//! The runs that explanations are made of. Each gives `None` once the effort allowed has been spent.

use std::collections::HashMap;

use evaldiff_runtime::{Experiment, Observer, Operands, Order, Settings, Trait, Traits};

use crate::compare::Comparison;
use crate::engine::{Outcome, Session, Standard};
use crate::program::Program;

/// A form that ran out of steps somewhere would cost the whole limit in every experiment. There it
/// gets this many times the steps of the slowest run that did finish, and at least `LEAST_STEPS`.
const HEADROOM: u64 = 30;
const LEAST_STEPS: u64 = 20_000;

/// Running a form counts as this many more steps, so that a program of many small forms is bounded too.
const FORM_STEPS: u64 = 20;

pub struct Lab<'a> {
    pub program: &'a Program,
    comparison: &'a Comparison,
    settings: Settings,
    /// Each combination of traits is run once, and only as far as it is needed.
    runs: HashMap<(Traits, Manner), Run>,
    economizes: bool,
    effort_left: u64,
    pub is_spent: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Manner {
    AsItIs,
    /// The operator is evaluated first, no operand is delayed, and no parameter may be declared lazy.
    Strict,
}

#[derive(Default)]
struct Run {
    session: Option<Session>,
    outcomes: Vec<Outcome>,
}

impl<'a> Lab<'a> {
    pub fn new(comparison: &'a Comparison, settings: &Settings, effort: u64) -> Self {
        let mut lab = Lab {
            program: &comparison.program,
            comparison,
            settings: settings.clone(),
            runs: HashMap::new(),
            economizes: comparison.runs.iter().flatten().any(|outcome| outcome.answer.is_cut_off()),
            effort_left: effort,
            is_spent: false,
        };
        lab.keep_only_given_runs();
        lab
    }

    fn keep_only_given_runs(&mut self) {
        let given = self.comparison.implementations.iter().zip(&self.comparison.runs);
        let models =
            given.filter(|(on, _)| on.terms.held_to == Standard::Ours && on.nearest().is_model());
        let run = |outcomes: &Vec<Outcome>| Run { session: None, outcomes: outcomes.clone() };
        self.runs = models.map(|(on, it)| ((on.traits(), Manner::AsItIs), run(it))).collect();
    }

    /// Gives every form its full limit from now on. Says whether that changes anything.
    pub fn stop_economizing(&mut self) -> bool {
        let was_economizing = !self.is_spent && std::mem::take(&mut self.economizes);
        if was_economizing {
            self.keep_only_given_runs();
        }
        was_economizing
    }

    /// What a form gives when the program runs under these traits.
    pub fn outcome(&mut self, traits: Traits, form: usize) -> Option<Outcome> {
        self.outcome_in(Manner::AsItIs, traits, form)
    }

    pub fn gives(&mut self, traits: Traits, form: usize, outcome: &Outcome) -> bool {
        self.outcome(traits, form).is_some_and(|own| own.same_as(outcome))
    }

    /// Whether the lazy evaluator, with no operand delayed, gives what the eager one does. It is
    /// taken to if only one of them has been stopped by a limit.
    pub fn orders_agree(&mut self, applicative: Traits, other: Order, form: usize) -> Option<bool> {
        let manner = match applicative.operands {
            Operands::LeftToRight => Manner::AsItIs,
            Operands::RightToLeft => Manner::Strict,
        };
        let runs = [(applicative.with(other), Manner::Strict), (applicative, manner)];
        let [lazy, eager] = runs.map(|(traits, manner)| self.outcome_in(manner, traits, form));
        let cut_offs =
            |key| self.runs[key].outcomes[..=form].iter().map(|it| it.answer.is_cut_off());
        Some(lazy?.same_as(&eager?) || cut_offs(&runs[0]).ne(cut_offs(&runs[1])))
    }

    fn outcome_in(&mut self, manner: Manner, traits: Traits, last: usize) -> Option<Outcome> {
        let mut run = self.runs.remove(&(traits, manner)).unwrap_or_default();
        for form in run.outcomes.len()..=last {
            let session = run.session.get_or_insert_with(|| {
                let strict = Experiment {
                    records: false,
                    operator_first: true,
                    ..Experiment::new(Trait::Order)
                };
                let experiment = (manner == Manner::Strict).then_some(strict);
                Session::of_experiment(traits, experiment, self.program, &self.settings)
            });
            let is_cut_off = self.comparison.outcomes(form).any(|it| it.answer.is_cut_off());
            let Some(outcome) = self.run_form(session, form, self.economizes && is_cut_off) else {
                break;
            };
            run.outcomes.push(outcome);
        }
        let outcome = run.outcomes.get(last).cloned();
        self.runs.insert((traits, manner), run);
        outcome
    }

    /// Runs the program up to `form` with an experiment, and hands the experiment back filled in.
    pub fn experiment(
        &mut self,
        traits: Traits,
        form: usize,
        experiment: Experiment,
    ) -> Option<(Outcome, Experiment)> {
        let mut session = self.session(traits, Some(experiment));
        let outcome = self.run_up_to(&mut session, form)?;
        Some((outcome, session.runtime().experiment.take()?))
    }

    /// What a form gives if the program is read in lower case.
    pub fn folded(&mut self, traits: Traits, form: usize) -> Option<Outcome> {
        let mut folded = self.program.clone();
        folded.reading.fold_case = true;
        let folded = folded.with_text(folded.source.text.clone()).ok()?;
        let mut session = Session::of_experiment(traits, None, &folded, &self.settings);
        (0..=form)
            .try_fold(None, |_, it| self.run_form_of(&folded, &mut session, it, true).map(Some))?
    }

    pub fn session(&self, traits: Traits, experiment: Option<Experiment>) -> Session {
        Session::of_experiment(traits, experiment, self.program, &self.settings)
    }

    /// Runs the program up to `form` under an observer, and hands the observer back.
    pub fn observe<T: Observer + 'static>(
        &mut self,
        session: &mut Session,
        form: usize,
        observer: T,
    ) -> Option<T> {
        let (observer, outcome) = session.observed(observer, |it, _| self.run_up_to(it, form));
        outcome.map(|_| observer)
    }

    fn run_up_to(&mut self, session: &mut Session, last: usize) -> Option<Outcome> {
        (0..=last).try_fold(None, |_, form| self.run_form(session, form, true).map(Some))?
    }

    fn run_form(&mut self, session: &mut Session, form: usize, economize: bool) -> Option<Outcome> {
        self.run_form_of(self.program, session, form, economize)
    }

    fn run_form_of(
        &mut self,
        program: &Program,
        session: &mut Session,
        form: usize,
        economize: bool,
    ) -> Option<Outcome> {
        self.is_spent |= self.effort_left <= FORM_STEPS;
        if self.is_spent {
            return None;
        }
        let enough = LEAST_STEPS.max(HEADROOM * self.comparison.most_steps_to_finish(form));
        let usual = self.settings.limits.steps.unwrap_or(u64::MAX);
        let limit = if economize { enough.min(usual) } else { usual };
        session.runtime().limits.steps = Some(limit.min(self.effort_left));
        let outcome = session.run_form(program, form);
        self.is_spent = limit > self.effort_left && outcome.steps >= self.effort_left;
        self.effort_left = self.effort_left.saturating_sub(outcome.steps + FORM_STEPS);
        (!self.is_spent).then_some(outcome)
    }
}
