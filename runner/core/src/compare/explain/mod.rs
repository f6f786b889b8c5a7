//! Explaining a divergence by experiment.
//!
//! First the program is run again with traits changed, to find a smallest set that turns one result
//! into the other. Then, for each trait in the set, it is run with the trait changed in part of the
//! program only, to find the source responsible.

mod defines;
mod factors;
mod fate;
mod lab;
mod narrow;
mod spelling;
mod syntax;

use std::collections::HashMap;

use evaldiff_runtime::{ErrorKind, Settings, Trait, Traits};

use super::{Comparison, Departure, Evidence, Explanation, Factor};
use crate::engine::{Answer, Outcome, Standard};
use lab::Lab;

/// The steps that a search to [`Depth::Source`] may take for one program, unless more are asked for.
/// It also gets enough to run the forms that finished a few times, which finding the traits takes.
pub const EFFORT: u64 = 10_000_000;
const FREE_RUNS: u64 = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Depth {
    /// Only which traits account for it, which takes a few runs for the whole program.
    Traits,
    /// The source responsible too, which takes several runs for each form.
    Source,
}

impl Comparison {
    /// Finds the explanations of every divergence.
    pub fn explain(&mut self, settings: &Settings, depth: Depth) {
        self.explain_forms(self.diverging_forms().collect(), settings, depth);
    }

    pub fn explain_forms(&mut self, forms: Vec<usize>, settings: &Settings, depth: Depth) {
        if forms.is_empty() {
            return;
        }
        let steps: u64 =
            (0..=forms[forms.len() - 1]).map(|form| self.most_steps_to_finish(form)).sum();
        let effort = match depth {
            Depth::Source => self.effort.saturating_add(FREE_RUNS * steps),
            Depth::Traits => u64::MAX,
        };
        let lab = Lab::new(self, settings, effort);
        let mut explainer = Explainer { comparison: self, lab, factors: HashMap::new() };
        // The traits of all come first. A name that one side has not defined is seldom a new explanation,
        // so such forms are narrowed last.
        let pairs =
            forms.iter().flat_map(|&form| self.differing_pairs(form).map(move |it| (form, it)));
        let mut changes =
            Vec::from_iter(pairs.map(|(form, it)| (form, it, explainer.change(form, it))));
        changes.sort_by_cached_key(|&(form, ..)| form != forms[0] && self.lacks_a_name(form));
        let explanations = changes.into_iter().map(|(form, between, change)| {
            let factors = match (&change, depth) {
                (_, Depth::Traits) => Vec::new(),
                (Ok(change), Depth::Source) => explainer.factors(form, change),
                (&Err(why), Depth::Source) => vec![explainer.unexplained(form, between, why)],
            };
            (
                form,
                Explanation {
                    between,
                    traits: change.map(|it| it.traits).unwrap_or_default(),
                    factors,
                },
            )
        });
        let explanations = Vec::from_iter(explanations);
        drop(explainer);
        forms.iter().for_each(|&form| self.explanations[form].clear());
        explanations
            .into_iter()
            .for_each(|(form, explanation)| self.explanations[form].push(explanation));
    }

    fn most_steps_to_finish(&self, form: usize) -> u64 {
        let finished = self.outcomes(form).filter(|it| !it.answer.is_cut_off());
        finished.map(|it| it.steps).max().unwrap_or(0)
    }

    fn lacks_a_name(&self, form: usize) -> bool {
        self.outcomes(form).any(|it| it.answer.error_kind() == Some(ErrorKind::UnboundVariable))
    }
}

/// A smallest set of traits which, changed on the first of two, gives the second's result.
struct Change {
    from: Traits,
    traits: Vec<Trait>,
    to: Traits,
}

#[derive(Clone, Copy, PartialEq)]
enum NoChange {
    Exists,
    /// The effort allowed ran out first.
    WasFound,
}

/// Every way to take some traits from `to`, fewest first. Among equals the narrower traits come
/// first: leaving normal order also undoes `memo=off`, but `memo` is the better reason.
pub fn changes(from: Traits, to: Traits) -> Vec<(Vec<Trait>, Traits)> {
    let differing: Vec<Trait> = Trait::ALL
        .into_iter()
        .rev()
        .filter(|&subject| from.get(subject) != to.get(subject))
        .collect();
    let mut subsets: Vec<usize> = (1..1 << differing.len()).collect();
    subsets.sort_by_key(|subset| subset.count_ones());
    let change = |subset: usize| {
        let chosen: Vec<Trait> = (0..differing.len())
            .rev()
            .filter(|bit| subset >> bit & 1 == 1)
            .map(|bit| differing[bit])
            .collect();
        let changed = chosen.iter().fold(from, |traits, &subject| traits.with(to.get(subject)));
        (chosen, changed.normalized())
    };
    subsets.into_iter().map(change).collect()
}

/// Explains the divergences of one comparison, sharing runs between them.
struct Explainer<'a> {
    comparison: &'a Comparison,
    lab: Lab<'a>,
    /// Pairs that differ in the same way share a factor.
    factors: HashMap<(usize, Trait, [Option<Outcome>; 2]), Factor>,
}

impl Explainer<'_> {
    fn change(&mut self, form: usize, between: [usize; 2]) -> Result<Change, NoChange> {
        let change = self.smallest_change(form, between).or_else(|| {
            self.lab.stop_economizing().then(|| self.smallest_change(form, between))?
        });
        change.ok_or(if self.lab.is_spent { NoChange::WasFound } else { NoChange::Exists })
    }

    fn smallest_change(&mut self, form: usize, between: [usize; 2]) -> Option<Change> {
        let comparison = self.comparison;
        let [froms, tos] = between.map(|index| comparison.implementations[index].possible_traits());
        let [first, second] = between.map(|index| &comparison.runs[index][form]);
        let mut trials = Vec::new();
        for from in froms {
            // The control: changing a trait means nothing unless the unchanged run gives the first result.
            if self.lab.gives(from, form, first) {
                let all = tos.iter().flat_map(|&to| changes(from, to));
                trials.extend(all.map(|(traits, to)| Change { from, traits, to }));
            }
        }
        trials.sort_by_key(|change| change.traits.len());
        trials.into_iter().find(|&Change { from, to, .. }| {
            // Leaving applicative order changes the evaluator, so a fault in either could pass for it.
            let (applicative, other) =
                if from.order.has_thunks() { (to, from) } else { (from, to) };
            self.lab.gives(to, form, second)
                && (from.order.has_thunks() == to.order.has_thunks()
                    || self.lab.orders_agree(applicative, other.order, form) == Some(true))
        })
    }

    fn factors(&mut self, form: usize, Change { from, traits, to }: &Change) -> Vec<Factor> {
        let factor = |&subject: &Trait| {
            let mut pair = [to.with(from.get(subject)).normalized(), *to];
            pair.sort_by_key(|traits| traits.get(subject));
            let outcomes =
                pair.map(|traits| Some(Outcome { steps: 0, ..self.lab.outcome(traits, form)? }));
            let found = self.factors.entry((form, subject, outcomes));
            found.or_insert_with(|| factors::find(&mut self.lab, form, subject, pair)).clone()
        };
        traits.iter().map(factor).collect()
    }

    fn unexplained(&mut self, form: usize, between: [usize; 2], why: NoChange) -> Factor {
        let comparison = self.comparison;
        let so_far = || {
            between
                .iter()
                .flat_map(|&index| &comparison.runs[index][..=form])
                .map(|outcome| &outcome.answer)
        };
        let mut others = between.to_vec();
        others.retain(|&index| comparison.implementations[index].terms.held_to != Standard::Ours);
        let departures: Vec<Departure> =
            others.iter().filter_map(|&index| self.departure(form, index)).collect();
        let evidence = match so_far().find(|answer| matches!(answer, Answer::Crash(_))) {
            _ if !departures.is_empty() => Evidence::Departures(departures),
            Some(Answer::Crash(message)) => Evidence::Crash(message.clone()),
            _ if why == NoChange::WasFound => Evidence::NotLookedInto,
            _ if so_far().any(Answer::is_cut_off) => Evidence::CutOff,
            _ if others.is_empty() => Evidence::OwnBug,
            _ => Evidence::Departures(departures),
        };
        let form = comparison.program.form_place(form);
        Factor {
            subject: None,
            news: None,
            is_cut_short: why == NoChange::WasFound,
            evidence,
            narrowing: None,
            form,
            earlier: None,
        }
    }

    fn departure(&mut self, form: usize, index: usize) -> Option<Departure> {
        let (implementation, actual) =
            (&self.comparison.implementations[index], &self.comparison.runs[index][form]);
        let foreseen = self.lab.outcome(implementation.traits(), form)?;
        if foreseen.same_as(actual) {
            return None;
        }
        let possible = implementation.possible_traits();
        let mut open_traits = implementation.open_traits();
        open_traits.retain(|subject| {
            let mut changes = possible.iter().flat_map(|&traits| {
                subject.choices().map(move |choice| (traits, traits.with(choice)))
            });
            changes.any(|(traits, changed)| {
                self.lab.outcome(changed, form).is_some_and(|it| !self.lab.gives(traits, form, &it))
            })
        });
        Some(Departure {
            name: implementation.name.clone(),
            nearest: implementation.nearest().name(),
            spelling: spelling::find(&foreseen, actual, || {
                self.lab.folded(implementation.traits(), form)
            }),
            is_in_output: foreseen.output != actual.output,
            foreseen,
            lacked: implementation.lacks(&self.comparison.program),
            open_traits,
            diagnosis: None,
        })
    }
}
