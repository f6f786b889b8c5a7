//! Explaining a divergence by experiment.
//!
//! First the program is run again with traits changed, to find a smallest set that turns one result
//! into the other. Then, for each trait in the set, it is run with the trait changed in part of the
//! program only, to find the source responsible.

mod defines;
mod fate;
mod findings;
mod lab;
mod narrow;

use std::collections::HashMap;

use evaldiff_runtime::{Settings, Trait, Traits};

use super::{Cause, Comparison, Departure, Evidence, Finding};
use crate::engine::{Answer, Outcome};
use lab::Lab;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Depth {
    /// Only which traits account for it, which takes a few runs for the whole program.
    Traits,
    /// The source responsible too, which takes several runs for each form.
    Source,
}

impl Comparison {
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
    /// Pairs that differ in the same way share a finding.
    findings: HashMap<(usize, Trait, [Outcome; 2]), Finding>,
}

impl<'a> Explainer<'a> {
    fn new(comparison: &'a Comparison, settings: &Settings) -> Self {
        Explainer { comparison, lab: Lab::new(comparison, settings), findings: HashMap::new() }
    }

    fn explain(&mut self, form: usize, between: [usize; 2], depth: Depth) -> Cause {
        let mut change = self.smallest_change(form, between);
        if change.is_none() && self.lab.stop_economizing() {
            change = self.smallest_change(form, between);
        }
        let findings = match (&change, depth) {
            (_, Depth::Traits) => Vec::new(),
            (None, _) => vec![self.unexplained(form, between)],
            (Some((from, traits, to)), _) => traits
                .iter()
                .map(|&subject| {
                    self.finding(form, subject, [to.with(from.get(subject)).normalized(), *to])
                })
                .collect(),
        };
        Cause { between, traits: change.map(|(_, traits, _)| traits).unwrap_or_default(), findings }
    }

    /// The first's traits, a smallest set to change, and the traits after the change.
    fn smallest_change(
        &mut self,
        form: usize,
        between: [usize; 2],
    ) -> Option<(Traits, Vec<Trait>, Traits)> {
        let comparison = self.comparison;
        let [froms, tos] = between.map(|index| comparison.implementations[index].possible_traits());
        let [first, second] = between.map(|index| &comparison.runs[index][form]);
        let mut trials = Vec::new();
        for from in froms {
            // The control: changing a trait means nothing unless the unchanged run gives the first result.
            if self.lab.gives(from, form, first) {
                let all = tos.iter().flat_map(|&to| changes(from, to));
                trials.extend(all.map(|(traits, changed)| (from, traits, changed)));
            }
        }
        trials.sort_by_key(|(_, traits, _)| traits.len());
        trials.into_iter().find(|&(from, _, changed)| {
            self.lab.gives(changed, form, second)
                && (from.order == changed.order
                    || self.orders_agree_when_strict(form, [from, changed]))
        })
    }

    /// Changing `order` changes the evaluator, so a fault in either could pass for it. It cannot
    /// if the lazy one, with no operand delayed, gives what the eager one does.
    fn orders_agree_when_strict(&mut self, form: usize, pair: [Traits; 2]) -> bool {
        let applicative = if !pair[0].order.has_thunks() { pair[0] } else { pair[1] };
        self.lab
            .strict_runs(applicative)
            .is_none_or(|[lazy, eager]| lazy[form].same_as(&eager[form]))
    }

    fn finding(&mut self, form: usize, subject: Trait, mut pair: [Traits; 2]) -> Finding {
        pair.sort_by_key(|traits| traits.get(subject));
        let outcomes =
            pair.map(|traits| Outcome { steps: 0, ..self.lab.run(traits)[form].clone() });
        let found = self.findings.entry((form, subject, outcomes));
        found.or_insert_with(|| findings::find(&mut self.lab, form, subject, pair)).clone()
    }

    fn unexplained(&mut self, form: usize, between: [usize; 2]) -> Finding {
        let comparison = self.comparison;
        let so_far = || {
            between
                .iter()
                .flat_map(|&index| &comparison.runs[index][..=form])
                .map(|outcome| &outcome.answer)
        };
        let is_own =
            between.iter().all(|&index| comparison.implementations[index].abilities().is_reference);
        let departures: Vec<Departure> =
            between.iter().filter_map(|&index| self.departure(form, index)).collect();
        let evidence = match so_far().find(|answer| matches!(answer, Answer::Crash(_))) {
            _ if !departures.is_empty() => Evidence::Departures(departures),
            Some(Answer::Crash(message)) => Evidence::Crash(message.clone()),
            _ if so_far().any(Answer::is_cut_off) => Evidence::CutOff,
            _ if is_own => Evidence::OwnBug,
            _ => Evidence::Departures(departures),
        };
        let form = comparison.program.form_place(form);
        Finding { subject: None, evidence, narrowing: None, form, earlier: None }
    }

    fn departure(&mut self, form: usize, index: usize) -> Option<Departure> {
        let (implementation, actual) =
            (&self.comparison.implementations[index], &self.comparison.runs[index][form]);
        let foreseen = self.lab.run(implementation.traits())[form].clone();
        if implementation.abilities().is_reference || foreseen.same_as(actual) {
            return None;
        }
        let possible = implementation.possible_traits();
        let mut open_traits = implementation.open_traits();
        open_traits.retain(|subject| {
            let mut changes = possible.iter().flat_map(|&traits| {
                subject.choices().map(move |choice| (traits, traits.with(choice)))
            });
            changes.any(|(traits, changed)| {
                let changed = self.lab.run(changed);
                !self.lab.gives(traits, form, &changed[form])
            })
        });
        Some(Departure {
            name: implementation.name.clone(),
            nearest: implementation.nearest().name(),
            is_in_output: foreseen.output != actual.output,
            foreseen,
            lacked: implementation.lacks(&self.comparison.program),
            open_traits,
            diagnosis: None,
        })
    }
}
