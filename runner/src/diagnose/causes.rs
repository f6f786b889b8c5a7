//! From many failures to a few causes.

use std::collections::{BTreeMap, BTreeSet};

use evaldiff_runtime::ErrorKind;
use rayon::prelude::*;

use super::MISTAKES;
use super::blame::Found;
use super::doctor::{Doctor, Wrong};
use super::mistakes::Mistake;
use crate::compare::{Blame, Diagnosis, Urgency, Witness, is_incidental};
use crate::engine::{Feature, in_parallel, is_a_form, is_in_language, needs};
use crate::program::{Outline, Program};

/// The hundredths of the budget by which each stage must be over. Blaming comes first, then a small
/// program for each cause, and what is left goes on the failures that nothing mended.
const BLAMING: u32 = 55;
const FIRST_SHRINKING: u32 = 75;
const WITNESSES: u32 = 92;

/// How many failures are looked into side by side, knowing only what earlier ones showed.
const AT_ONCE: usize = 8;

/// A program of this size may well be as small as it can be.
const FEW_ATOMS: usize = 20;

pub struct Patient {
    pub name: String,
    pub complaint: Complaint,
}

pub enum Complaint {
    Wrong(Box<Wrong>),
    /// What is wrong is known without an experiment.
    Settled(Blame, Option<Box<Witness>>),
}

/// The failures that have one cause.
#[derive(Default)]
struct Cluster {
    cases: Vec<String>,
    found: Vec<Found>,
    witness: Option<Witness>,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Key {
    Known(usize),
    Blamed(Blame),
}

impl Doctor<'_> {
    /// The causes, most urgent first. `on_progress` is called once for each patient.
    pub fn diagnose(
        &self,
        mut patients: Vec<Patient>,
        with_notes: bool,
        on_progress: &(dyn Fn() + Sync),
    ) -> Vec<Diagnosis> {
        patients.sort_by_cached_key(|one| one.wrong().map(|wrong| wrong.program.count_atoms()));
        let mut found: Vec<Option<Found>> = Vec::new();
        for some in patients.chunks(AT_ONCE) {
            let proven = proven(&found);
            let blame = |one: &Patient| {
                let found = one
                    .wrong()
                    .filter(|_| self.is_within(BLAMING))
                    .and_then(|wrong| self.blame(wrong, &proven));
                on_progress();
                found
            };
            found.extend(self.each(some, blame));
        }
        self.prefer_common_blames(&mut found);
        self.shrink_the_rest(&patients, &mut found, Some(2), FIRST_SHRINKING);
        // The small programs are remembered, so that clustering again afterwards costs nothing.
        self.each(
            &Vec::from_iter(self.cluster(&patients, &found, with_notes)),
            |(key, cluster)| self.witness(key, cluster),
        );
        self.shrink_the_rest(&patients, &mut found, None, 100);

        let clusters = Vec::from_iter(self.cluster(&patients, &found, with_notes));
        let mut diagnoses =
            merged(self.each(&clusters, |(key, cluster)| self.diagnosis(key, cluster)));
        diagnoses.sort_by_key(|one| (one.blame.urgency(), std::cmp::Reverse(one.cases.len())));
        diagnoses
    }

    /// In parallel, unless the budget is in runs: which of them came last would then vary.
    fn each<T: Sync, R: Send>(&self, items: &[T], work: impl Fn(&T) -> R + Sync + Send) -> Vec<R> {
        match self.on.abilities().counts_steps {
            true => items.iter().map(work).collect(),
            false => in_parallel(|| items.par_iter().with_max_len(1).map(work).collect()),
        }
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
        patients: &[Patient],
        found: &mut [Option<Found>],
        most: Option<usize>,
        hundredths: u32,
    ) {
        let rest: Vec<(usize, &Wrong)> = (0..found.len())
            .filter(|&at| found[at].is_none())
            .filter_map(|at| Some((at, patients[at].wrong()?)))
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
            for (&(at, _), settled) in some.iter().zip(self.each(some, settle)) {
                found[at] = settled;
            }
        }
    }

    fn cluster(
        &self,
        patients: &[Patient],
        found: &[Option<Found>],
        with_notes: bool,
    ) -> BTreeMap<Key, Cluster> {
        let settled = patients.iter().filter_map(|one| {
            if let Complaint::Settled(blame, _) = &one.complaint {
                Some(blame.clone())
            } else {
                None
            }
        });
        let blames: BTreeSet<Blame> = proven(found).into_iter().chain(settled).collect();
        let is_in_question = |one: &Mistake| {
            with_notes && one.is_allowed || blames.iter().any(|blame| one.accounts_for(blame))
        };
        let made =
            self.each(&MISTAKES, |one| is_in_question(one).then(|| self.makes(one)).flatten());

        let made = widest(made);

        let mut clusters: BTreeMap<Key, Cluster> = BTreeMap::new();
        for (at, wrong) in
            made.iter().enumerate().filter(|(at, _)| with_notes && MISTAKES[*at].is_allowed)
        {
            clusters.extend(wrong.as_ref().map(|wrong| {
                (Key::Known(at), Cluster { witness: Some(wrong.witness()), ..Cluster::default() })
            }));
        }
        for (patient, found) in patients.iter().zip(found) {
            let mut keys: BTreeMap<Key, Option<Witness>> = BTreeMap::new();
            for blame in found.iter().flat_map(|found| &found.blames) {
                // One primitive can have two faults, which a single call of it tells apart.
                let is_one_call = matches!(blame, Blame::Feature(_))
                    && found.as_ref().is_some_and(|found| {
                        found.is_small
                            && found.wrong.program.forms[0].head().is_some_and(|name| {
                                *blame == Blame::Feature(Feature::Name(name.into()))
                                    && !is_a_form(name)
                            })
                    });
                let fits = |wrong: &&Wrong| {
                    !is_one_call
                        || found
                            .as_ref()
                            .is_some_and(|found| found.wrong.symptom() == wrong.symptom())
                };
                let known = (0..made.len()).filter(|&at| MISTAKES[at].accounts_for(blame));
                let known: Vec<_> = known
                    .filter_map(|at| {
                        Some((Key::Known(at), Some(made[at].as_ref().filter(fits)?.witness())))
                    })
                    .collect();
                keys.extend(
                    known.is_empty().then(|| (Key::Blamed(plainest(blame, &blames)), None)),
                );
                keys.extend(known);
            }
            if let Complaint::Settled(blame, witness) = &patient.complaint {
                let key = plainest(blame, &blames);
                keys.insert(
                    Key::Blamed(key.clone()),
                    witness.as_deref().filter(|_| key == *blame).cloned(),
                );
            }
            keys.extend(keys.is_empty().then_some((Key::Blamed(Blame::Unknown), None)));
            for (key, witness) in keys {
                let cluster = clusters.entry(key).or_default();
                cluster.cases.push(patient.name.clone());
                cluster.found.extend(found.clone());
                cluster.witness = cluster.witness.take().or(witness);
            }
        }
        clusters
    }

    fn witness(&self, key: &Key, cluster: &Cluster) -> Option<Witness> {
        let Key::Blamed(blame) = key else { return cluster.witness.clone() };
        let best = cluster.found.iter().min_by_key(|found| {
            (
                !found.blames.contains(blame),
                found.blames.len(),
                has_a_keyword_as_a_variable(&found.wrong.program),
                !found.is_small,
                found.wrong.program.count_atoms(),
            )
        });
        let shrunk = |found: &Found| {
            // With its other faults mended, the program can shrink only towards this one.
            let others = Vec::from_iter(found.blames.iter().filter(|one| *one != blame).cloned());
            let alone = match found.blames.len() {
                1 => Some(found.wrong.clone()),
                _ => self.repaired(&found.wrong.program, &others).and_then(|it| self.wrong(&it.0)),
            };
            let (wrong, blame) =
                (alone.as_ref().unwrap_or(&found.wrong), alone.as_ref().and(Some(blame)));
            match found.is_small {
                true => wrong.witness(),
                false => self.remembered(wrong, || self.shrunk(wrong, blame, WITNESSES)).witness(),
            }
        };
        best.map(shrunk).or(cluster.witness.clone())
    }

    fn diagnosis(&self, key: &Key, cluster: &Cluster) -> Diagnosis {
        let (blame, mistake) = match key {
            Key::Known(at) => (MISTAKES[*at].blames[0].clone(), Some(&MISTAKES[*at])),
            Key::Blamed(blame) => (blame.clone(), None),
        };
        let single_calls = cluster
            .found
            .iter()
            .filter(|found| found.is_small && blame.urgency() == Urgency::MissedError);
        let culprits: BTreeSet<&str> = single_calls
            .filter_map(|found| {
                found.wrong.program.forms.last()?.head().filter(|name| is_in_language(name))
            })
            .collect();
        let mut cases = cluster.cases.clone();
        cases.sort();
        Diagnosis {
            known: mistake.map(|one| one.known_as.clone()),
            witness: self.witness(key, cluster),
            culprits: culprits.into_iter().map(String::from).collect(),
            cases,
            is_allowed: mistake.is_some_and(|one| one.is_allowed)
                || blame == Blame::MissedError(ErrorKind::UnassignedVariable),
            blame,
        }
    }
}

impl Patient {
    fn wrong(&self) -> Option<&Wrong> {
        if let Complaint::Wrong(wrong) = &self.complaint { Some(wrong) } else { None }
    }
}

/// Causes that shrink to one and the same program are one. A known mistake names it best, and
/// then a detour.
fn merged(mut diagnoses: Vec<Diagnosis>) -> Vec<Diagnosis> {
    diagnoses.sort_by_key(|one| (one.known.is_none(), !matches!(one.blame, Blame::Aspect(_))));
    let mut kept: Vec<Diagnosis> = Vec::new();
    for one in diagnoses {
        let program = |it: &Diagnosis| it.witness.as_ref().map(|witness| witness.program.clone());
        let is_the_same = |other: &&mut Diagnosis| {
            one.known.is_none() && one.witness.is_some() && program(other) == program(&one)
        };
        match kept.iter_mut().find(is_the_same) {
            Some(same) => {
                same.cases.extend(one.cases);
                same.cases.sort();
                same.cases.dedup();
            }
            None => kept.push(one),
        }
    }
    kept
}

/// Which known mistakes are made, without those that a wider one explains.
fn widest(made: Vec<Option<Wrong>>) -> Vec<Option<Wrong>> {
    let names: Vec<&String> = MISTAKES
        .iter()
        .zip(&made)
        .filter_map(|(one, wrong)| wrong.as_ref().and(Some(&one.name)))
        .collect();
    let is_widest = |one: &Mistake| one.within.as_ref().is_none_or(|wider| !names.contains(&wider));
    MISTAKES.iter().zip(made).map(|(one, wrong)| wrong.filter(|_| is_widest(one))).collect()
}

/// Such a program is apt to shrink into one that shows only that.
fn has_a_keyword_as_a_variable(program: &Program) -> bool {
    Outline::of(&program.forms)
        .bindings
        .iter()
        .any(|one| one.name.as_symbol().is_some_and(is_a_form))
}

fn proven(found: &[Option<Found>]) -> BTreeSet<Blame> {
    found.iter().flatten().flat_map(|found| found.blames.clone()).collect()
}

/// A program that has all the telling features of a smaller one that is wrong shows nothing new.
fn plainest(blame: &Blame, all: &BTreeSet<Blame>) -> Blame {
    // The stand-in for `cons-stream` brings that for `delay` with it, so it mends `delay`'s faults too.
    let [delay, stream] =
        ["delay", "cons-stream"].map(|name| Blame::Feature(Feature::Name(name.into())));
    if *blame == stream && all.contains(&delay) {
        return delay;
    }
    let is_within = |fewer: &[Feature], more: &[Feature]| {
        fewer.iter().all(|one| is_incidental(one) || more.contains(one))
    };
    let telling = |features: &[Feature]| features.iter().filter(|one| !is_incidental(one)).count();
    let size = |other: &Blame| match (other, blame) {
        (Blame::Program(fewer, _), Blame::Program(more, _))
            if is_within(fewer, more) && (telling(fewer) > 0 || telling(more) == 0) =>
        {
            Some(fewer.len())
        }
        (Blame::TailCall(fewer), Blame::TailCall(more))
            if fewer.iter().all(|one| more.contains(one)) =>
        {
            Some(fewer.len())
        }
        _ => None,
    };
    all.iter()
        .filter_map(|other| Some((size(other)?, other)))
        .min()
        .map_or(blame, |(_, other)| other)
        .clone()
}
