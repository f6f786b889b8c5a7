//! Keeping a divergence while a program is reduced.

use evaldiff_runtime::ErrorKind;

use super::edits::tell_tales;
use super::{Goal, Reducer};
use crate::compare::Comparison;
use crate::engine::{Feature, Implementation, Standard};
use crate::program::Program;

/// A program of more atoms than this may go on shrinking by showing its divergence in a new way. A
/// smaller one is better left to show it as its author's did.
const SMALL_ENOUGH: usize = 10;
const MOST_DISPLAYS: usize = 12;

/// A candidate gets this many times the steps that the best program so far took, and some more.
const HEADROOM: u64 = 4;
const LEAST_STEPS: u64 = 1_000;

/// The work that one search may do, counted in steps run and bytes read. It is not a time, so that
/// the result is the same on every machine.
const EFFORT: u64 = 400_000_000;

/// Waiting for a run that never answers costs as much as starting this many.
const RUNS_IN_A_TIMEOUT: u64 = 333;

pub struct Search<'a> {
    reducer: Reducer,
    judge: Judge<'a>,
}

/// Says whether a candidate still has the divergence.
struct Judge<'a> {
    pair: &'a [Implementation],
    /// The goal, with a step limit that follows the best program down.
    quick: Goal,
    limit: u64,
    /// A goal that each better program must meet as well.
    check: Option<&'a Goal>,
    /// The kinds of error that the best program so far raises, and what it uses that is lacked.
    best: Option<(Vec<ErrorKind>, Vec<Feature>)>,
    allows_new_errors: bool,
    effort_left: u64,
}

impl<'a> Search<'a> {
    pub fn new(original: &'a Comparison, goal: &Goal, check: Option<&'a Goal>) -> Self {
        let mut judge = Judge {
            pair: &original.implementations,
            quick: goal.clone(),
            limit: goal.settings.limits.steps.unwrap_or(u64::MAX),
            check,
            best: None,
            allows_new_errors: false,
            effort_left: EFFORT,
        };
        // Only the steps of a built-in evaluator tell how many are enough for one.
        if original.implementations.iter().any(|one| one.terms.held_to == Standard::Ours) {
            judge.lower_limit(most_steps(original));
        }
        Search { reducer: Reducer::new(&original.program), judge }
    }

    /// The smallest program found, and whether the search came to its end. `form` is the one that
    /// diverges in the original.
    pub fn run(mut self, form: usize) -> Option<(Program, bool)> {
        self.reducer.start(form, &mut |program| self.judge.keeps(program)).then_some(())?;
        self.descend();
        if self.is_large() && !self.judge.quick.reason.is_fault() {
            self.judge.allows_new_errors = true;
            self.reducer.allow("display");
            self.descend();
            while self.is_large() && self.try_a_display() {}
        }
        Some((self.reducer.best, self.judge.effort_left > 0))
    }

    fn descend(&mut self) {
        self.reducer.descend(&mut |program| self.judge.keeps(program));
    }

    fn is_large(&self) -> bool {
        self.reducer.best.count_atoms() > SMALL_ENOUGH
    }

    /// A program may need a counter or a long loop to show what one `display` in the right place
    /// would. This tries one in each place, though that makes it no smaller, and descends from there.
    fn try_a_display(&mut self) -> bool {
        let start = self.reducer.best.clone();
        let (limit, best) = (self.judge.quick.settings.limits.steps, self.judge.best.clone());
        let mut tries_left = MOST_DISPLAYS;
        for edit in tell_tales(&start) {
            if tries_left > 0
                && self.reducer.try_sideways(edit, &mut |program| self.judge.keeps(program))
            {
                tries_left -= 1;
                self.descend();
                if self.reducer.best.count_atoms() < start.count_atoms() {
                    return true;
                }
                self.reducer.go_back_to(&start);
                (self.judge.quick.settings.limits.steps, self.judge.best) = (limit, best.clone());
            }
        }
        false
    }
}

impl Judge<'_> {
    fn keeps(&mut self, program: &Program) -> Option<bool> {
        self.effort_left =
            self.effort_left.checked_sub(1)?.saturating_sub(program.source.text.len() as u64);
        let lacked: Vec<Feature> = self.pair.iter().flat_map(|one| one.lacks(program)).collect();
        if self
            .best
            .as_ref()
            .is_some_and(|(_, known)| lacked.iter().any(|one| !known.contains(one)))
        {
            return Some(false);
        }
        // Built-in evaluators go first, so that a loop is turned down before any process waits on it.
        let models = self.quick.pair.each_ref().map(|one| one.nearest().into());
        let mut comparison = Comparison::run(program, &models, &self.quick.settings);
        self.pay_for(&comparison);
        let outcomes = comparison.runs.iter().flatten();
        let errors: Vec<ErrorKind> =
            outcomes.filter_map(|outcome| outcome.answer.error_kind()).collect();
        let is_new = |kind: &ErrorKind| {
            let is_allowed = self.allows_new_errors && *kind != ErrorKind::Limit;
            !is_allowed && self.best.as_ref().is_some_and(|(known, _)| !known.contains(kind))
        };
        if errors.iter().any(is_new) {
            return Some(false);
        }
        let steps = most_steps(&comparison);
        if self.quick.pair.iter().any(|one| one.terms.held_to != Standard::Ours) {
            comparison = self.quick.run(program);
            self.pay_for(&comparison);
        }
        let is_kept = self.quick.form_in(&mut comparison).is_some() && self.passes_check(program);
        if is_kept {
            self.lower_limit(steps);
            self.best = Some((errors, lacked));
        }
        Some(is_kept)
    }

    fn passes_check(&mut self, program: &Program) -> bool {
        let Some(goal) = self.check else { return true };
        let mut comparison = goal.run(program);
        self.pay_for(&comparison);
        goal.form_in(&mut comparison).is_some()
    }

    fn lower_limit(&mut self, steps: u64) {
        self.quick.settings.limits.steps = Some(self.limit.min(LEAST_STEPS + HEADROOM * steps));
    }

    fn pay_for(&mut self, comparison: &Comparison) {
        for (implementation, run) in comparison.implementations.iter().zip(&comparison.runs) {
            let runs =
                if run.iter().any(|one| one.answer.is_cut_off()) { RUNS_IN_A_TIMEOUT } else { 1 };
            let steps: u64 = run.iter().map(|outcome| outcome.steps).sum();
            self.spend(steps + runs * implementation.terms.overhead);
        }
    }

    fn spend(&mut self, effort: u64) {
        self.effort_left = self.effort_left.saturating_sub(effort);
    }
}

/// The steps of the slowest form that came to an end.
fn most_steps(comparison: &Comparison) -> u64 {
    let finished = comparison.runs.iter().flatten().filter(|one| !one.answer.is_cut_off());
    finished.map(|outcome| outcome.steps).max().unwrap_or(0)
}
