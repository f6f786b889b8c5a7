//! Finding divergences in generated programs.

pub mod generate;

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use evaldiff_runtime::{Limits, Order, Settings};
use rayon::prelude::*;

use crate::compare::{Comparison, Divergence, Reason, divergences};
use crate::diagnose::diagnose_comparison;
use crate::engine::{Implementation, Standard, in_parallel};
use crate::program::Program;
use crate::shrink::{Shrunk, shrink};
use generate::{Generator, Ingredient};

/// A generated program that ends does so in far fewer steps.
pub const LIMITS: Limits =
    Limits { steps: Some(5_000), memory: 64 << 20, output: Some(1 << 20), depth: None };

pub struct Fuzzer {
    pub implementations: Vec<Implementation>,
    pub settings: Settings,
    pub seed: u64,
    pub count: u64,
}

pub struct FuzzReport {
    pub implementations: Vec<Implementation>,
    pub seed: u64,
    pub totals: ProgramCounts,
    /// Faults first, and then the commonest.
    pub groups: Vec<Group>,
}

/// Numbers of programs. Each is counted once.
#[derive(Clone, Copy, Default)]
pub struct ProgramCounts {
    pub agreeing: u64,
    pub explained: u64,
    pub faulty: u64,
}

/// The divergences that have one reason.
pub struct Group {
    pub reason: Reason,
    pub programs: u64,
    /// The pairs that differed for this reason.
    pub pairs: BTreeSet<[usize; 2]>,
    /// Explained down to its source.
    pub example: Shrunk,
    pub saved_as: Option<PathBuf>,
}

/// What some of the programs showed. Tallies merge to the same whatever the order.
#[derive(Default)]
struct Tally {
    totals: ProgramCounts,
    sightings: BTreeMap<Reason, Sightings>,
}

struct Sightings {
    programs: u64,
    pairs: BTreeSet<[usize; 2]>,
    /// Whether the best program hit a limit, its length and its number. One that only runs past the
    /// low limit makes a poor example.
    rank: (bool, usize, u64),
    best: (Comparison, Divergence),
}

impl Fuzzer {
    /// Calls `on_program` as each program is done with, and starts no more once it `must_stop`.
    pub fn run(
        &self,
        on_program: impl Fn() + Sync,
        must_stop: impl Fn() -> bool + Sync,
    ) -> FuzzReport {
        let generator = self.generator();
        let try_program = |mut tally: Tally, number: u64| {
            let program = self.program(&generator, number);
            let mut comparison = Comparison::run(&program, &self.implementations, &self.settings);
            let found = divergences(&mut comparison, &self.settings);
            tally.record(number, &comparison, found);
            on_program();
            tally
        };
        in_parallel(|| {
            let tallies = (0..self.count)
                .into_par_iter()
                .take_any_while(|_| !must_stop())
                .fold(Tally::default, try_program);
            let Tally { totals, sightings } = tallies.reduce(Tally::default, Tally::merge);
            let groups = sightings.into_par_iter().map(|(reason, seen)| self.group(reason, seen));
            let mut groups = one_for_each_cause(groups.collect());
            groups.sort_by_key(|group| (!group.reason.is_fault()).then_some(!group.programs));
            FuzzReport {
                implementations: self.implementations.clone(),
                seed: self.seed,
                totals,
                groups,
            }
        })
    }

    /// Those that are not held to all of our language, and so must be given portable programs.
    fn outsiders(&self) -> impl Iterator<Item = &Implementation> {
        self.implementations.iter().filter(|one| one.terms.held_to != Standard::Ours)
    }

    fn generator(&self) -> Generator {
        // An outside implementation may make anything of a declaration that it does not know.
        let declares = |one: &Implementation| one.traits().order == Order::Declared;
        let has_declarations =
            self.implementations.iter().any(declares) && self.outsiders().all(declares);
        let mut without = Vec::from_iter((!has_declarations).then_some(Ingredient::Declarations));
        if self.outsiders().next().is_none() {
            return Generator::new(|_| true, &without);
        }
        // Answers are remembered, so asking about everything at once saves a process for each form.
        self.outsiders().for_each(|one| drop(one.lacks(&Generator::sample())));
        let can_run = |sample: &Program| self.outsiders().all(|one| one.lacks(sample).is_empty());
        without.push(Ingredient::Unportable);
        Generator::new(can_run, &without)
    }

    /// An outside implementation is spared programs that should loop on it, each of which would cost
    /// a timeout and show nothing.
    fn program(&self, generator: &Generator, number: u64) -> Program {
        const DRAWS: u64 = 8;
        let draw = |again: u64| generator.program(self.seed, number ^ again << 60);
        let ends = |program: &Program| {
            let mut outcomes =
                self.outsiders().flat_map(|one| one.nearest().run(program, &self.settings));
            !outcomes.any(|outcome| outcome.answer.is_cut_off())
        };
        (0..DRAWS).map(draw).find(ends).unwrap_or_else(|| draw(0))
    }

    fn group(&self, reason: Reason, sightings: Sightings) -> Group {
        let Sightings { programs, pairs, best: (comparison, divergence), .. } = sightings;
        let mut example = shrink(&comparison, &divergence, &self.settings);
        diagnose_comparison(&mut example.comparison, &self.settings);
        Group { reason, programs, pairs, example, saved_as: None }
    }
}

/// One fault can show as a wrong value in one program, and as an error in another.
fn one_for_each_cause(all: Vec<Group>) -> Vec<Group> {
    let key = |it: &Group| it.example.cause().map(|(on, cause)| (on.to_string(), cause.id.clone()));
    let mut groups: Vec<Group> = Vec::new();
    for group in all {
        match groups.iter_mut().find(|it| key(it).is_some() && key(it) == key(&group)) {
            Some(earlier) => {
                earlier.programs += group.programs;
                earlier.pairs.extend(group.pairs);
            }
            None => groups.push(group),
        }
    }
    groups
}

impl ProgramCounts {
    pub fn all(self) -> u64 {
        self.agreeing + self.explained + self.faulty
    }
}

impl Tally {
    fn record(&mut self, number: u64, comparison: &Comparison, mut found: Vec<Divergence>) {
        found.sort_by(|a, b| a.reason.cmp(&b.reason));
        *match found.first() {
            None => &mut self.totals.agreeing,
            Some(worst) if worst.reason.is_fault() => &mut self.totals.faulty,
            Some(_) => &mut self.totals.explained,
        } += 1;
        let hit_a_limit = comparison.runs.iter().flatten().any(|one| one.answer.is_cut_off());
        for alike in found.chunk_by(|a, b| a.reason == b.reason) {
            let sightings = Sightings {
                programs: 1,
                pairs: alike.iter().map(|divergence| divergence.between).collect(),
                rank: (hit_a_limit, comparison.program.source.text.len(), number),
                best: (comparison.clone(), alike[0].clone()),
            };
            self.add(alike[0].reason.clone(), sightings);
        }
    }

    fn merge(mut self, other: Tally) -> Tally {
        self.totals.agreeing += other.totals.agreeing;
        self.totals.explained += other.totals.explained;
        self.totals.faulty += other.totals.faulty;
        other.sightings.into_iter().for_each(|(reason, more)| self.add(reason, more));
        self
    }

    fn add(&mut self, reason: Reason, more: Sightings) {
        let Some(known) = self.sightings.get_mut(&reason) else {
            self.sightings.insert(reason, more);
            return;
        };
        known.programs += more.programs;
        known.pairs.extend(more.pairs);
        if more.rank < known.rank {
            (known.rank, known.best) = (more.rank, more.best);
        }
    }
}
