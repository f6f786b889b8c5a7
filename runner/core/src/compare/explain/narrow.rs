//! Narrowing a trait down to the places where it matters.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use evaldiff_runtime::{Experiment, Site, Trait, Traits};

use super::lab::Lab;
use crate::engine::{Answer, Outcome};

/// The search gives up after finding this many places that are all needed.
const MOST_NEEDED: usize = 6;

/// Where reversing a trait is enough to change a form's result.
pub struct Narrowed {
    /// The one that best accounts for the result comes first.
    pub sites: Vec<Site>,
    /// The top-level forms during which it matters.
    pub forms: Vec<usize>,
    /// Whether these sites alone give the other result. If not, more are involved.
    pub is_confirmed: bool,
}

/// Finds where `subject` must be changed for `form` to give under `base` what it gives under `other`.
pub fn narrow(
    lab: &mut Lab<'_>,
    [base, other]: [Traits; 2],
    subject: Trait,
    form: usize,
) -> Option<Narrowed> {
    let (before, target) = (lab.outcome(base, form)?, lab.outcome(other, form)?);
    let change = Experiment { rule: other.defines, ..Experiment::new(subject) };
    let (outcome, everywhere) = lab.experiment(base, form, change.clone())?;
    if !outcome.same_as(&target) {
        return None;
    }
    // Another error of the same kind, raised elsewhere, would be a different story.
    let is_exact = raised_at(&outcome) == raised_at(&target);
    let are_alike =
        |a: &Outcome, b: &Outcome| a.same_as(b) && (!is_exact || raised_at(a) == raised_at(b));
    // The likeliest come first: compound expressions before variables that only pass a thunk on,
    // and what the form itself does before what earlier forms did.
    let latest_form: BTreeMap<Site, usize> = everywhere
        .consulted
        .iter()
        .map(|&(form, site)| (site, form))
        .collect::<BTreeSet<_>>()
        .into_iter()
        .collect();
    let mut sites: Vec<Site> =
        latest_form.keys().copied().filter(|&site| site != Site::NONE).collect();
    let is_variable = |site: Site| {
        lab.program.place(site).is_none_or(|place| !place.text().ends_with([')', ']']))
    };
    sites.sort_by_cached_key(|&site| (is_variable(site), Reverse(latest_form[&site])));

    let mut gives = |wanted: &Outcome, sites: &[Site], forms: Option<BTreeSet<usize>>| {
        let sites = Some(sites.iter().copied().collect());
        let experiment = Experiment { sites, forms, records: false, ..change.clone() };
        Some(are_alike(&lab.experiment(base, form, experiment)?.0, wanted))
    };
    // Code built for `eval` has no sites, so it cannot be narrowed and is changed throughout.
    let and_unsited = |sites: &[Site]| [sites, &[Site::NONE]].concat();
    let (mut sites, is_whole) = needed(&sites, |sites| gives(&target, &and_unsited(sites), None))?;
    let is_confirmed = is_whole && gives(&target, &sites, None)?;
    // A place that makes a difference on its own comes before those that only matter after it.
    if sites.len() > 1 {
        sites.sort_by_cached_key(|&site| gives(&before, &[site], None) != Some(false));
    }

    let involved =
        everywhere.consulted.iter().filter(|(_, site)| sites.contains(site) || sites.is_empty());
    let forms: BTreeSet<usize> = involved.map(|&(form, _)| form).collect();
    let mut forms: Vec<usize> = forms.into_iter().rev().collect();
    // A scoping rule is applied when a procedure is made, and not when it makes its difference.
    if forms.len() > 1 && is_confirmed && subject != Trait::Defines {
        let fewer =
            needed(&forms, |forms| gives(&target, &sites, Some(forms.iter().copied().collect())));
        forms = fewer.filter(|(_, is_enough)| *is_enough).map_or(forms, |(fewer, _)| fewer);
    }
    Some(Narrowed { sites, forms, is_confirmed })
}

fn raised_at(outcome: &Outcome) -> Option<Site> {
    let Answer::Error { site, .. } = outcome.answer else { return None };
    (!outcome.answer.is_cut_off()).then_some(site)
}

/// A small subset of `candidates` that `suffices`, given that all together do, and whether the
/// search got to the end. Each round finds the shortest prefix that is enough, by doubling and
/// then halving; the last of that prefix is needed, and all after it are not.
fn needed<T: Copy>(
    mut candidates: &[T],
    mut suffices: impl FnMut(&[T]) -> Option<bool>,
) -> Option<(Vec<T>, bool)> {
    let mut chosen: Vec<T> = Vec::new();
    while !candidates.is_empty() && !suffices(&chosen)? {
        if chosen.len() == MOST_NEEDED {
            return Some((chosen, false));
        }
        let (mut too_few, mut enough) = (0, candidates.len());
        while enough - too_few > 1 {
            let count = (2 * too_few + 1).min(too_few.midpoint(enough));
            *if suffices(&[&chosen, &candidates[..count]].concat())? {
                &mut enough
            } else {
                &mut too_few
            } = count;
        }
        chosen.insert(0, candidates[enough - 1]);
        candidates = &candidates[..enough - 1];
    }
    Some((chosen, true))
}
