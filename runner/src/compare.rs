//! Running one program on several implementations, and finding where they part.

use evaldiff_runtime::Settings;

use crate::explain::{Cause, Depth, Explainer};
use crate::implementation::Implementation;
use crate::outcome::{Answer, Outcome};
use crate::program::Program;
use crate::threads::all_at_once;

/// The usual three start together even on two cores, where taking turns would leave one idle for
/// half the time. No more do, since each may use all the memory allowed.
const AT_ONCE: usize = 3;

#[derive(Clone, Debug)]
pub struct Comparison {
    pub program: Program,
    /// In `--on` order, as are the runs.
    pub implementations: Vec<Implementation>,
    /// For each implementation, an outcome for each form.
    pub runs: Vec<Vec<Outcome>>,
    /// For each form, a cause for each pair that differs on it. Empty until they are explained.
    pub causes: Vec<Vec<Cause>>,
}

impl Comparison {
    pub fn new(
        program: &Program,
        implementations: &[Implementation],
        runs: Vec<Vec<Outcome>>,
    ) -> Comparison {
        let causes = vec![Vec::new(); program.forms.len()];
        Comparison {
            program: program.clone(),
            implementations: implementations.to_vec(),
            runs,
            causes,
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

    pub fn run_in_parallel(
        program: &Program,
        implementations: &[Implementation],
        settings: &Settings,
    ) -> Comparison {
        let run = |implementation: &Implementation| implementation.run(program, settings);
        let runs =
            implementations.chunks(AT_ONCE).flat_map(|some| all_at_once(some, run)).collect();
        Comparison::new(program, implementations, runs)
    }

    /// Finds the causes of every divergence.
    pub fn explain(&mut self, settings: &Settings, depth: Depth) {
        self.explain_forms(self.diverging_forms().collect(), settings, depth);
    }

    pub fn explain_forms(&mut self, forms: Vec<usize>, settings: &Settings, depth: Depth) {
        if forms.is_empty() {
            return;
        }
        let mut explainer = Explainer::new(self, settings);
        let mut explain = |form: usize| -> Vec<Cause> {
            self.differing_pairs(form)
                .map(|between| explainer.explain(form, between, depth))
                .collect()
        };
        let found: Vec<_> = forms.into_iter().map(|form| (form, explain(form))).collect();
        for (form, causes) in found {
            self.causes[form] = causes;
        }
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

    pub fn has_crash(&self) -> bool {
        self.runs.iter().flatten().any(|outcome| matches!(outcome.answer, Answer::Crash(_)))
    }

    pub fn names(&self, between: [usize; 2]) -> [&str; 2] {
        between.map(|index| self.implementations[index].name.as_str())
    }
}
