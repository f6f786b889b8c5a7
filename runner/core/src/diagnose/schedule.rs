//! The order in which failures are looked into, and how the budget is shared among them.

use std::collections::{BTreeMap, BTreeSet};

use super::blame::Found;
use super::experiments::{Experiments, Wrong};
use crate::cause::{Blame, Diagnosis, Example};
use crate::engine::needs;

/// The hundredths of the budget by which each stage must be over. Blaming comes first, then a small
/// program for each cause, and what is left goes on the failures that nothing mended.
const BLAMING: u32 = 55;
const FIRST_SHRINKING: u32 = 75;
pub const EXAMPLES: u32 = 92;

/// How many failures are looked into side by side, knowing only what earlier ones showed.
const AT_ONCE: usize = 8;

/// A program of this size may well be as small as it can be.
const FEW_ATOMS: usize = 20;

pub struct FailedCase {
    pub name: String,
    pub showing: Showing,
}

pub enum Showing {
    Wrong(Box<Wrong>),
    /// What is wrong is known without an experiment.
    Settled(Blame, Option<Box<Example>>),
}

impl Experiments<'_> {
    /// The causes, most urgent first. `on_progress` is called once for each failed_case.
    pub fn diagnose(
        &self,
        mut failed_cases: Vec<FailedCase>,
        with_notes: bool,
        on_progress: &(dyn Fn() + Sync),
    ) -> Vec<Diagnosis> {
        failed_cases.sort_by_cached_key(|one| {
            one.wrong().map(|wrong| (self.is_long(&wrong.program), wrong.program.count_atoms()))
        });
        let mut found: Vec<Option<Found>> = Vec::new();
        for some in failed_cases.chunks(AT_ONCE) {
            let proven = proven(&found);
            let blame = |one: &FailedCase| {
                let found = one
                    .wrong()
                    .filter(|wrong| self.is_within(BLAMING) && !self.is_long(&wrong.program))
                    .and_then(|wrong| self.blame(wrong, &proven));
                on_progress();
                found
            };
            found.extend(some.iter().map(blame).collect::<Vec<_>>());
        }
        self.prefer_common_blames(&mut found);
        self.shrink_the_rest(&failed_cases, &mut found, Some(2), FIRST_SHRINKING);
        // Each cause gets its small program now, while there is time. Those are remembered.
        self.causes(&failed_cases, &found, with_notes);
        self.shrink_the_rest(&failed_cases, &mut found, None, 100);
        self.causes(&failed_cases, &found, with_notes)
    }

    /// Two stand-ins can mend one program. That which mends others too is the likelier cause.
    fn prefer_common_blames(&self, found: &mut [Option<Found>]) {
        let mut counts: BTreeMap<Blame, usize> = BTreeMap::new();
        let blames = found.iter().flatten().flat_map(|one| &one.blames);
        for blame in blames.filter(|blame| matches!(blame, Blame::Feature(_))) {
            *counts.entry(blame.clone()).or_default() += 1;
        }
        let is_lone = |one: &&mut Found| {
            !one.is_small && matches!(&one.blames[..], [only] if counts.get(only) == Some(&1))
        };
        for one in found.iter_mut().flatten().filter(is_lone) {
            let mut common = counts
                .iter()
                .filter(|(_, count)| **count > 1)
                .map(|(blame, _)| vec![blame.clone()]);
            if let Some(blames) = common.find(|blames| {
                self.is_within(FIRST_SHRINKING) && self.is_mended(&one.wrong.program, blames)
            }) {
                one.blames = blames;
            }
        }
    }

    /// Shrinks failures that have no blame yet. A small program may be mended where a large one was not.
    fn shrink_the_rest(
        &self,
        failed_cases: &[FailedCase],
        found: &mut [Option<Found>],
        most: Option<usize>,
        hundredths: u32,
    ) {
        let rest: Vec<(usize, &Wrong)> = (0..found.len())
            .filter(|&at| found[at].is_none())
            .filter_map(|at| Some((at, failed_cases[at].wrong()?)))
            .take(most.unwrap_or(usize::MAX))
            .collect();
        for some in rest.chunks(AT_ONCE).take_while(|_| self.is_within(hundredths)) {
            let proven = proven(found);
            let settle = |&(_, wrong): &(usize, &Wrong)| {
                self.is_within(hundredths).then_some(())?;
                self.blame(wrong, &proven).or_else(|| {
                    let before = wrong.program.count_atoms();
                    let wrong = self.shrunk(wrong, None, hundredths);
                    // A search that was cut short, or got nowhere, has not shown which features matter.
                    let is_telling = wrong.program.count_atoms() < before || before <= FEW_ATOMS;
                    (self.is_within(hundredths) && is_telling).then_some(())?;
                    let mended =
                        self.blame(&wrong, &proven).map(|found| Found { is_small: true, ..found });
                    let blames = vec![Blame::Program(
                        needs(&wrong.program).into_iter().collect(),
                        wrong.symptom(),
                    )];
                    mended.or(Some(Found { blames, wrong, is_small: true }))
                })
            };
            for (&(at, _), settled) in some.iter().zip(some.iter().map(settle).collect::<Vec<_>>())
            {
                found[at] = settled;
            }
        }
    }
}

impl FailedCase {
    fn wrong(&self) -> Option<&Wrong> {
        if let Showing::Wrong(wrong) = &self.showing { Some(wrong) } else { None }
    }
}

pub fn proven(found: &[Option<Found>]) -> BTreeSet<Blame> {
    found.iter().flatten().flat_map(|found| found.blames.clone()).collect()
}
