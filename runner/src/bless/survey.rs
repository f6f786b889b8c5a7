//! Running a program under every combination of switches that can matter to it.

use std::collections::HashMap;
use std::sync::LazyLock;

use evaldiff_runtime::{Settings, Trait, Traits};
use rayon::prelude::*;

use crate::compare::Comparison;
use crate::evaluator::{Builtin, EAGER, FAMILIES, LAZY};
use crate::explain::Depth;
use crate::implementation::Implementation;
use crate::outcome::{Answer, Outcome, UNSPECIFIED};
use crate::problem::Problem;
use crate::program::Program;
use crate::session::Session;
use crate::threads::in_parallel;

/// Every evaluator under every combination of its switches. The first is plain `eager`.
pub static COMBINATIONS: LazyLock<Vec<Builtin>> =
    LazyLock::new(|| FAMILIES.iter().flat_map(|family| family.combinations()).collect());

pub struct Survey {
    runs: HashMap<Traits, Vec<Outcome>>,
    /// For each of [`COMBINATIONS`], the traits of the run that stands for it.
    stand_ins: Vec<Traits>,
    /// For each form, whether its value is one that R5RS leaves open.
    unspecified: Vec<bool>,
}

impl Survey {
    /// Fails if an evaluator crashes, or two differ for no reason that traits give.
    pub fn take(program: &Program, settings: &Settings) -> Result<Survey, Problem> {
        let moot = moot_traits(program);
        let stand_in = |builtin: &Builtin| {
            moot.iter()
                .fold(*builtin, |builtin, &subject| builtin.with(builtin.family.defaults[subject]))
        };
        let stand_ins: Vec<Traits> =
            COMBINATIONS.iter().map(|builtin| stand_in(builtin).traits).collect();
        let needed: Vec<Builtin> = COMBINATIONS
            .iter()
            .copied()
            .filter(|builtin| stand_ins.contains(&builtin.traits))
            .collect();
        let run = |builtin: &Builtin| {
            (builtin.traits, Session::new(*builtin, program, settings).run_all(program))
        };
        let runs: HashMap<_, _> =
            in_parallel(|| needed.par_iter().with_max_len(1).map(run).collect());

        let compare = |builtins: &[Builtin]| {
            let implementations: Vec<Implementation> =
                builtins.iter().map(|&builtin| builtin.into()).collect();
            Comparison::new(
                program,
                &implementations,
                builtins.iter().map(|builtin| runs[&builtin.traits].clone()).collect(),
            )
        };
        for switches in EAGER.combinations().iter().filter(|eager| runs.contains_key(&eager.traits))
        {
            let alike = FAMILIES.map(|family| {
                stand_in(
                    &family
                        .builtin()
                        .with(switches.traits[Trait::Defines])
                        .with(switches.traits[Trait::Operands]),
                )
            });
            refuse_the_unexplained(compare(&alike), settings)?;
        }
        for builtin in &needed {
            refuse_the_unexplained(compare(&[*builtin]), settings)?;
        }

        let bare = Settings { unspecified_results: true, ..settings.clone() };
        let is_unspecified = |outcomes: [Outcome; 2]| {
            outcomes.iter().any(|outcome| outcome.answer == Answer::Value(UNSPECIFIED.into()))
        };
        let [eager, lazy] = [&EAGER, &LAZY]
            .map(|family| Session::new(family.builtin(), program, &bare).run_all(program));
        let by_head =
            program.forms.iter().map(|form| matches!(form.head(), Some("define" | "set!")));
        let unspecified = eager
            .into_iter()
            .zip(lazy)
            .zip(by_head)
            .map(|(both, by_head)| by_head || is_unspecified(both.into()))
            .collect();
        Ok(Survey { runs, stand_ins, unspecified })
    }

    /// A form's outcome under each of [`COMBINATIONS`].
    pub fn outcomes(&self, form: usize) -> impl Iterator<Item = (Traits, &Outcome)> {
        COMBINATIONS
            .iter()
            .zip(&self.stand_ins)
            .map(move |(builtin, stand_in)| (builtin.traits, &self.runs[stand_in][form]))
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
        if let Some(cause) = comparison.causes[form].iter().find(|cause| !cause.is_explained()) {
            let [a, b] = comparison.names(cause.between);
            return refuse(format!(
                "an unexplained divergence; see `evaldiff compare --on {a},{b}`"
            ));
        }
    }
    Ok(())
}

/// The traits that cannot affect this program, whatever the others are. Leaving them out matters
/// for a program that runs to its limit in every combination.
fn moot_traits(program: &Program) -> Vec<Trait> {
    if program.mentions(&["eval", "load", "require", "#%require"]) {
        return Vec::new();
    }
    let mut inner = program.forms.iter().flat_map(|form| form.descendants().skip(2));
    let has_inner_definition = inner.any(|datum| datum.as_symbol() == Some("define"));
    if has_inner_definition { Vec::new() } else { vec![Trait::Defines] }
}
