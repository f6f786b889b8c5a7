//! Running a program under every combination of switches that can matter to it.

use std::collections::HashSet;
use std::sync::LazyLock;

use evaldiff_runtime::{Settings, Trait, Traits};
use rayon::prelude::*;

use crate::compare::{Comparison, Depth};
use crate::engine::{
    Answer, Builtin, EAGER, FAMILIES, Family, Implementation, LAZY, Outcome, Session, UNSPECIFIED,
    in_parallel,
};
use crate::program::{Problem, Program};

/// Every evaluator under every combination of its switches. The first is plain `eager`.
pub static COMBINATIONS: LazyLock<Vec<Builtin>> =
    LazyLock::new(|| FAMILIES.iter().flat_map(|family| family.combinations()).collect());

pub struct Survey {
    pub runs: Vec<SurveyRun>,
    /// For each of [`COMBINATIONS`], the run that stands for it.
    chosen: Vec<usize>,
    /// For each form, whether its value is one that R5RS leaves open.
    unspecified: Vec<bool>,
}

pub struct SurveyRun {
    builtin: Builtin,
    outcomes: Vec<Outcome>,
    /// The traits that turned out not to matter to it.
    moot: Vec<Trait>,
}

impl SurveyRun {
    fn stands_for(&self, other: &Builtin) -> bool {
        let agrees = |subject: &Trait| {
            self.moot.contains(subject)
                || self.builtin.traits.get(*subject) == other.traits.get(*subject)
        };
        Trait::ALL.iter().all(agrees)
    }
}

/// A run with a switch on shows whether that switch mattered, so such runs go first.
fn try_family(family: &'static Family, program: &Program, settings: &Settings) -> Vec<SurveyRun> {
    let mut runs: Vec<SurveyRun> = Vec::new();
    for builtin in family.combinations().into_iter().rev() {
        if !runs.iter().any(|run| run.stands_for(&builtin)) {
            let mut session = Session::new(builtin, program, settings, None);
            let outcomes = session.run_all(program);
            let moot =
                Trait::ALL.into_iter().filter(|&one| session.runtime().is_independent_of(one));
            runs.push(SurveyRun { builtin, outcomes, moot: moot.collect() });
        }
    }
    runs
}

impl Survey {
    /// Fails if an evaluator crashes, or two differ for no reason that traits give.
    pub fn take(program: &Program, settings: &Settings) -> Result<Survey, Problem> {
        let of_family = |family: &&'static Family| try_family(family, program, settings);
        let runs: Vec<SurveyRun> =
            in_parallel(|| FAMILIES.par_iter().flat_map_iter(of_family).collect());
        let run_for = |builtin: &Builtin| {
            runs.iter().position(|run| run.stands_for(builtin)).expect("each combination has a run")
        };
        let compare = |builtins: &[Builtin]| {
            let implementations: Vec<Implementation> =
                builtins.iter().map(|&builtin| builtin.into()).collect();
            let outcomes = builtins.iter().map(|builtin| runs[run_for(builtin)].outcomes.clone());
            refuse_the_unexplained(
                Comparison::new(program, &implementations, outcomes.collect()),
                settings,
            )
        };
        let mut compared = HashSet::new();
        for Builtin { traits, .. } in EAGER.combinations() {
            let alike = FAMILIES.map(|family| {
                family.builtin().with(traits.defines).with(traits.operands).with(traits.promises)
            });
            if compared.insert(alike.each_ref().map(run_for)) {
                compare(&alike)?;
            }
        }
        runs.iter().try_for_each(|run| compare(&[run.builtin]))?;
        let chosen = COMBINATIONS.iter().map(run_for).collect();

        let bare = Settings { unspecified_results: true, ..settings.clone() };
        let is_unspecified = |outcomes: [Outcome; 2]| {
            outcomes.iter().any(|outcome| outcome.answer == Answer::Value(UNSPECIFIED.into()))
        };
        let [eager, lazy] = [&EAGER, &LAZY].map(|family| family.builtin().run(program, &bare));
        let by_head =
            program.forms.iter().map(|form| matches!(form.head(), Some("define" | "set!")));
        let unspecified = eager
            .into_iter()
            .zip(lazy)
            .zip(by_head)
            .map(|(both, by_head)| by_head || is_unspecified(both.into()))
            .collect();
        Ok(Survey { runs, chosen, unspecified })
    }

    /// A form's outcome under each of [`COMBINATIONS`].
    pub fn outcomes(&self, form: usize) -> impl Iterator<Item = (Traits, &Outcome)> {
        COMBINATIONS
            .iter()
            .zip(&self.chosen)
            .map(move |(builtin, &run)| (builtin.traits, &self.runs[run].outcomes[form]))
    }

    pub fn has_unspecified_result(&self, form: usize) -> bool {
        self.unspecified[form]
    }
}

pub fn refuse_the_unexplained(
    mut comparison: Comparison,
    settings: &Settings,
) -> Result<(), Problem> {
    let (program, implementations) =
        (comparison.program.clone(), comparison.implementations.clone());
    comparison.explain(settings, Depth::Traits);
    for form in 0..program.forms.len() {
        let refuse = |what: String| {
            Err(Problem::at(program.form_place(form), format!("refusing to record {what}")))
        };
        for (outcome, implementation) in comparison.outcomes(form).zip(&implementations) {
            if let Answer::Crash(message) = &outcome.answer {
                return refuse(format!("a crash of {}: {message}", implementation.name));
            }
        }
        if let Some(cause) =
            comparison.explanations[form].iter().find(|cause| !cause.is_explained())
        {
            let [a, b] = comparison.names(cause.between);
            return refuse(format!(
                "an unexplained divergence; see `evaldiff compare --on {a},{b}`"
            ));
        }
    }
    Ok(())
}
