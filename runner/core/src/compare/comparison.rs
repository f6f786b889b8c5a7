//! One program's outcomes on several implementations.

use evaldiff_runtime::Settings;

use super::share::run_in_a_share;
use super::{EFFORT, Explanation};
use crate::engine::{Answer, Implementation, Outcome, all_at_once};
use crate::program::Program;

/// The usual three start together even on two cores, where taking turns would leave one idle for
/// half the time.
const AT_ONCE: usize = 3;

#[derive(Clone)]
pub struct Comparison {
    pub program: Program,
    /// In `--on` order, as are the runs.
    pub implementations: Vec<Implementation>,
    /// For each implementation, an outcome for each form.
    pub runs: Vec<Vec<Outcome>>,
    /// For each form, an explanation for each pair that differs on it. Empty until they are explained.
    pub explanations: Vec<Vec<Explanation>>,
    /// The steps that explaining it may take.
    pub effort: u64,
}

impl Comparison {
    pub fn new(
        program: &Program,
        implementations: &[Implementation],
        runs: Vec<Vec<Outcome>>,
    ) -> Comparison {
        let explanations = vec![Vec::new(); program.forms.len()];
        Comparison {
            program: program.clone(),
            implementations: implementations.to_vec(),
            runs,
            explanations,
            effort: EFFORT,
        }
    }

    /// Runs the implementations one after another, for a caller that is itself one of many in parallel.
    pub fn run(
        program: &Program,
        implementations: &[Implementation],
        settings: &Settings,
    ) -> Comparison {
        let runs = implementations
            .iter()
            .map(|implementation| implementation.run(program, settings))
            .collect();
        Comparison::new(program, implementations, runs)
    }

    /// One that needs more than a share of the memory starts again alone, so that the limit holds for
    /// the whole process.
    pub fn run_in_parallel(
        program: &Program,
        implementations: &[Implementation],
        settings: &Settings,
    ) -> Comparison {
        let run = |on: &Implementation| run_in_a_share(on, program, settings);
        let small =
            Vec::from_iter(implementations.chunks(AT_ONCE).flat_map(|some| all_at_once(some, run)));
        let runs = small.into_iter().zip(implementations);
        let runs = runs.map(|(run, on)| run.unwrap_or_else(|| on.run(program, settings))).collect();
        Comparison::new(program, implementations, runs)
    }

    /// Each implementation's outcome for a form.
    pub fn outcomes(&self, form: usize) -> impl Iterator<Item = &Outcome> {
        self.runs.iter().map(move |run| &run[form])
    }

    /// The forms that some implementation reached.
    pub fn reached_forms(&self) -> impl Iterator<Item = usize> {
        (0..self.program.forms.len())
            .filter(|&form| self.outcomes(form).any(|outcome| outcome.answer != Answer::NotReached))
    }

    pub fn differing_pairs(&self, form: usize) -> impl Iterator<Item = [usize; 2]> {
        let count = self.runs.len();
        let pairs =
            (0..count).flat_map(move |first| (first + 1..count).map(move |second| [first, second]));
        pairs.filter(move |&[first, second]| {
            !self.runs[first][form].same_as(&self.runs[second][form])
        })
    }

    pub fn diverges(&self, form: usize) -> bool {
        self.differing_pairs(form).next().is_some()
    }

    pub fn diverging_forms(&self) -> impl Iterator<Item = usize> {
        (0..self.program.forms.len()).filter(|&form| self.diverges(form))
    }

    /// The forms on which every implementation was stopped by a limit.
    pub fn undecided_forms(&self) -> impl Iterator<Item = usize> {
        let is_cut_off = |outcome: &Outcome| outcome.answer.is_cut_off();
        (0..self.program.forms.len()).filter(move |&form| self.outcomes(form).all(is_cut_off))
    }

    pub fn has_crash(&self) -> bool {
        self.runs.iter().flatten().any(|outcome| matches!(outcome.answer, Answer::Crash(_)))
    }

    pub fn names(&self, between: [usize; 2]) -> [&str; 2] {
        between.map(|index| self.implementations[index].name.as_str())
    }
}
