//! Sorting the differences in one comparison by their reasons.

use evaldiff_reader::Datum;
use evaldiff_runtime::{Experiment, Settings, Trait, Traits};

use super::{Comparison, Depth};
use crate::engine::{Answer, Builtin, Implementation, Outcome, Session, Symptom};
use crate::program::Program;

/// How many calls are tried in the other order before their order is taken not to matter.
const MOST_REVERSED: usize = 200;

#[derive(Clone, Debug)]
pub struct Divergence {
    pub form: usize,
    /// Indices into the comparison's implementations.
    pub between: [usize; 2],
    pub reason: Reason,
}

/// What the findings of `fuzz` are grouped by, and what shrinking keeps. Faults sort first.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reason {
    /// No set of traits accounts for it. The suspect is the one of the pair that crashed, or that
    /// does not do what a built-in evaluator with its traits does.
    Fault {
        symptom: Symptom,
        suspect: Option<String>,
    },
    Traits(Vec<Trait>),
}

impl Reason {
    pub fn is_fault(&self) -> bool {
        matches!(self, Reason::Fault { .. })
    }

    pub fn traits(&self) -> &[Trait] {
        match self {
            Reason::Traits(traits) => traits,
            Reason::Fault { .. } => &[],
        }
    }
}

/// The divergences in order of form. A pair's first fault is its last entry, since the two may be in
/// different states from there on.
pub fn divergences(comparison: &mut Comparison, settings: &Settings) -> Vec<Divergence> {
    comparison.explain(settings, Depth::Traits);
    let (mut found, mut parted) = (Vec::new(), Vec::new());
    for (form, explanations) in comparison.explanations.iter().enumerate() {
        for explanation in explanations {
            let between = explanation.between;
            if parted.contains(&between) {
                continue;
            }
            let reason = if explanation.is_explained() {
                Some(Reason::Traits(explanation.traits.clone()))
            } else {
                parted.push(between);
                fault(comparison, form, between, settings)
            };
            found.extend(reason.map(|reason| Divergence { form, between, reason }));
        }
    }
    found
}

/// `None` if the difference may come from nothing but where a limit fell, or from a trait on which
/// one of the two goes its own way.
fn fault(
    comparison: &Comparison,
    form: usize,
    between: [usize; 2],
    settings: &Settings,
) -> Option<Reason> {
    let runs = between.map(|index| &comparison.runs[index]);
    let symptom = Symptom::of(runs.map(|run| &run[form]));
    let is_close = |outcome: &Outcome| {
        !outcome.answer.is_cut_off()
            && settings.limits.steps.is_some_and(|limit| outcome.steps > limit / 10)
    };
    let was_cut_off = runs.iter().flat_map(|run| &run[..form]).any(|one| one.answer.is_cut_off());
    if symptom != Symptom::Crash && was_cut_off
        || symptom == Symptom::NoAnswer && runs.iter().any(|run| is_close(&run[form]))
    {
        return None;
    }
    let suspect = between.into_iter().find(|&index| {
        let own = &comparison.runs[index][form];
        if symptom == Symptom::Crash {
            return matches!(own.answer, Answer::Crash(_));
        }
        let traits = comparison.implementations[index].traits();
        !Builtin::model(traits).run(&comparison.program, settings)[form].same_as(own)
    });
    let suspect = suspect.map(|index| &comparison.implementations[index]);
    let is_excused = |one| rests_on_an_odd_trait(one, &comparison.program, form, settings);
    if symptom != Symptom::Crash && suspect.is_some_and(is_excused) {
        return None;
    }
    Some(Reason::Fault { symptom, suspect: suspect.map(|one| one.name.clone()) })
}

/// Whether the results up to `form` depend on a trait of which no value describes the implementation.
fn rests_on_an_odd_trait(
    implementation: &Implementation,
    program: &Program,
    form: usize,
    settings: &Settings,
) -> bool {
    let traits = implementation.traits();
    let nearest = Builtin::model(traits).run(program, settings);
    let differs = |traits: Traits, experiment: Option<Experiment>| {
        let other = Session::of_experiment(traits, experiment, program, settings).run_all(program);
        (0..=form).any(|form| !other[form].same_as(&nearest[form]))
    };
    // An order chosen call by call can matter even where the two uniform orders happen to agree.
    let differs_if_reversed = |call: &Datum| {
        let sites = Some([Program::START.plus(call.span.start)].into());
        differs(traits, Some(Experiment { sites, ..Experiment::new(Trait::Operands) }))
    };
    let calls = program.forms[..=form].iter().rev().flat_map(Datum::descendants);
    implementation.possible_traits().into_iter().skip(1).any(|other| differs(other, None))
        || implementation.terms.other_traits.contains(&Trait::Operands)
            && calls
                .filter(|call| call.as_list().is_some())
                .take(MOST_REVERSED)
                .any(differs_if_reversed)
}
