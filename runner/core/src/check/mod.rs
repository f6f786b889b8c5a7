//! Checking a corpus of cases on some implementations.

mod baseline;
mod score;
mod shard;
mod skip;
mod space;
mod verdict;

use std::collections::BTreeMap;
use std::sync::atomic::Ordering;
use std::time::Duration;

use evaldiff_runtime::{Settings, Trait};
use rayon::iter::Either;
use rayon::prelude::*;

pub use baseline::Baseline;
pub use score::{Score, Totals};
pub use shard::Shard;
pub use skip::Skip;
pub use space::{Growth, with_rounds};
pub use verdict::{Failure, Mismatch, Status, Verdict};

use crate::case::{Case, Entry};
use crate::cause::Diagnosis;
use crate::compare::{Comparison, Depth, changes};
use crate::engine::{Aim, Declined, Implementation, Outcome, Run, Standard, in_parallel};
use crate::exercise::{Exercise, Progress, beyond_the_book};
use crate::program::{Clock, Problem, Program, ReadOptions};
use crate::stand_in::with_stand_ins;

#[derive(Clone, Default)]
pub struct Checker {
    pub implementations: Vec<Implementation>,
    pub settings: Settings,
    pub reading: ReadOptions,
    /// If there are any, a case needs one of them.
    pub tags: Vec<String>,
    pub keep: Keep,
    /// Whether a failure on an outside implementation keeps the raw exchange with it.
    pub keeps_exchanges: bool,
    /// Whether a case that needs something lacked is run with stand-ins.
    pub uses_stand_ins: bool,
    /// Whether what would be only a note, for being like the book, is a failure.
    pub is_strict: bool,
    /// With one, each verdict has the time that its run took.
    pub clock: Option<Clock>,
}

/// Which cases keep their source and outcomes for the report. Failures always do.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Keep {
    #[default]
    Failures,
    Divergences,
    /// Every case, with every divergence explained.
    Everything,
}

pub struct CheckReport {
    pub implementations: Vec<Implementation>,
    /// By name.
    pub cases: Vec<CaseReport>,
    /// The files that could not be read as cases.
    pub problems: Vec<(Entry, Problem)>,
    /// For each implementation, once they have been looked for.
    pub diagnoses: Vec<Vec<Diagnosis>>,
    /// The same, for an evaluator written in Scheme that was checked on the whole suite.
    pub exercises: Vec<Vec<Exercise>>,
}

pub struct CaseReport {
    pub entry: Entry,
    /// One for each implementation.
    pub verdicts: Vec<Verdict>,
    /// The forms of which the case expects different things from these implementations.
    pub declared: Vec<Declared>,
    pub details: Option<Box<Details>>,
}

pub struct Declared {
    pub form: usize,
    pub traits: Vec<Trait>,
}

pub struct Details {
    pub case: Case,
    pub comparison: Comparison,
}

struct Attempt {
    skip: Option<Skip>,
    with_stand_ins: Option<Program>,
    exchange: Option<String>,
    time: Duration,
}

impl Checker {
    /// `on_done` is called as each entry is finished with, in any order.
    pub fn check_all(&self, entries: Vec<Entry>, on_done: impl Fn() + Sync) -> CheckReport {
        let check = |entry: Entry| {
            let checked = match entry.case(self.reading) {
                Ok(case) => (self.selects(&case) && !self.was_interrupted())
                    .then(|| Either::Left(self.check(entry, case))),
                Err(problem) => Some(Either::Right((entry, problem))),
            };
            on_done();
            // A case that was cut short proves nothing.
            checked.filter(|_| !self.was_interrupted())
        };
        let checked = entries.into_par_iter().with_max_len(1).filter_map(check);
        let (cases, problems) = in_parallel(|| checked.partition_map(|either| either));
        self.report(cases, problems)
    }

    /// A report with no causes yet.
    pub fn report(
        &self,
        mut cases: Vec<CaseReport>,
        problems: Vec<(Entry, Problem)>,
    ) -> CheckReport {
        cases.sort_by(|a, b| a.entry.name.cmp(&b.entry.name));
        CheckReport {
            implementations: self.implementations.clone(),
            cases,
            problems,
            diagnoses: vec![Vec::new(); self.implementations.len()],
            exercises: vec![Vec::new(); self.implementations.len()],
        }
    }

    fn selects(&self, case: &Case) -> bool {
        self.tags.is_empty() || self.tags.iter().any(|wanted| case.has_tag(wanted))
    }

    pub fn check(&self, entry: Entry, case: Case) -> CaseReport {
        let settings = case.settings(&self.settings);
        let (runs, attempts): (_, Vec<_>) = self
            .implementations
            .iter()
            .map(|on| self.attempt(on, &entry, &case, &settings))
            .unzip();
        let mut comparison = Comparison::new(&case.program, &self.implementations, runs);
        let judge = |(index, Attempt { skip, with_stand_ins, exchange, time })| {
            let found = || verdict::judge(&case, &comparison, index);
            let verdict = match (skip, with_stand_ins) {
                (None, _) => {
                    space::with_growth(found(), &case, &self.implementations[index], &self.settings)
                }
                (Some(skip), None) => Verdict::skipped(skip),
                // It stays skipped, unless a cause is found for its failures.
                (Some(skip), rewritten) => {
                    let found = found();
                    Verdict {
                        with_stand_ins: rewritten.filter(|_| found.skip.is_none()),
                        failures: found.failures,
                        ..Verdict::skipped(skip)
                    }
                }
            };
            let on = &self.implementations[index];
            let may_be_excused = on.terms.held_to == Standard::Book
                && entry.is_built_in()
                && !self.is_strict
                && !verdict.failures.is_empty();
            let excuse =
                may_be_excused.then(|| beyond_the_book(&case.program, on, &settings)).flatten();
            let verdict = excuse.map_or(verdict, |why| Verdict::skipped(Skip::LikeTheBook(why)));
            let is_wanted = self.keeps_exchanges && !verdict.failures.is_empty();
            Verdict { exchange: exchange.filter(|_| is_wanted), time, ..verdict }
        };
        let verdicts: Vec<Verdict> = attempts.into_iter().enumerate().map(judge).collect();
        let declared = self.declared(&case);

        let has_failed = |form: usize| {
            verdicts
                .iter()
                .flat_map(|verdict| &verdict.failures)
                .any(|failure| failure.form == form)
        };
        let worth_explaining = comparison
            .diverging_forms()
            .filter(|&form| self.keep == Keep::Everything || has_failed(form));
        comparison.explain_forms(worth_explaining.collect(), &settings, Depth::Source);

        let is_kept = match self.keep {
            _ if verdicts.iter().any(|verdict| !verdict.failures.is_empty()) => true,
            Keep::Failures => false,
            Keep::Divergences => !declared.is_empty(),
            Keep::Everything => true,
        };
        CaseReport {
            entry,
            verdicts,
            declared,
            details: is_kept.then(|| Box::new(Details { case, comparison })),
        }
    }

    fn attempt(
        &self,
        on: &Implementation,
        entry: &Entry,
        case: &Case,
        settings: &Settings,
    ) -> (Vec<Outcome>, Attempt) {
        let (skip, count) = (
            skip::before_running(case, entry.is_built_in(), on, &self.tags),
            case.program.forms.len(),
        );
        // The space that a stand-in takes says nothing of the implementation.
        let may_stand_in =
            self.uses_stand_ins && matches!(skip, Some(Skip::Lacks(_))) && case.memory.is_none();
        let rewritten = may_stand_in
            .then(|| with_stand_ins(&case.program, &Default::default(), on, settings))
            .flatten()
            .filter(|program| on.declines(program) != Some(Declined::TooLong));
        let short = space::with_a_short_stack(case, on, &self.settings);
        let (own, settings) =
            short.as_ref().map_or((&case.program, settings), |(it, limits)| (it, limits));
        let now = || self.clock.map_or(Duration::ZERO, |clock| clock());
        let start = now();
        let Run { mut outcomes, exchange, .. } =
            match rewritten.as_ref().or(skip.is_none().then_some(own)) {
                // One faulty primitive can make every stand-in loop, and each would cost a timeout.
                Some(program) if rewritten.is_some() => on.run_for(Aim::Hurried, program, settings),
                Some(program) => on.run_for(Aim::EveryForm, program, settings),
                None => Run { outcomes: vec![Outcome::excused(); count], ..Run::default() },
            };
        outcomes.drain(..outcomes.len() - count);
        (outcomes, Attempt { skip, with_stand_ins: rewritten, exchange, time: now() - start })
    }

    pub fn was_interrupted(&self) -> bool {
        self.settings.interrupt.as_ref().is_some_and(|flag| flag.load(Ordering::Relaxed))
    }

    /// A declared divergence is put down to the fewest traits that change what is expected.
    fn declared(&self, case: &Case) -> Vec<Declared> {
        let all: Vec<_> = self.implementations.iter().map(Implementation::traits).collect();
        let mut declared = Vec::new();
        for (form, expected) in case.expectations.iter().enumerate() {
            let pairs = all
                .iter()
                .enumerate()
                .flat_map(|(index, &a)| all[index + 1..].iter().map(move |&b| (a, b)));
            let causes = pairs.filter(|&(a, b)| !expected.are_alike(a, b)).filter_map(|(a, b)| {
                changes(a, b).into_iter().find(|&(_, changed)| expected.are_alike(changed, b))
            });
            let mut traits: Vec<Trait> = causes.flat_map(|(traits, _)| traits).collect();
            traits.sort();
            traits.dedup();
            if !traits.is_empty() {
                declared.push(Declared { form, traits });
            }
        }
        declared
    }
}

impl CheckReport {
    /// Whether no case failed, no exercise is wrong, no fault was found, and no probe brought an implementation down.
    pub fn is_clean(&self) -> bool {
        !self.cases.iter().any(CaseReport::has_failed)
            && !self
                .exercises
                .iter()
                .flatten()
                .any(|one| matches!(one.progress, Progress::Wrong(_)))
            && self.diagnoses.iter().flatten().all(|one| one.is_a_note())
            && self.implementations.iter().all(|on| on.breakdowns().is_empty())
    }

    /// Each case's verdict on the implementation with this index.
    pub fn verdicts(&self, index: usize) -> impl Iterator<Item = &Verdict> {
        self.cases.iter().map(move |case| &case.verdicts[index])
    }

    /// The causes of a case's failure on the implementation with this index.
    pub fn diagnoses_of(
        &self,
        case: &CaseReport,
        index: usize,
    ) -> impl Iterator<Item = &Diagnosis> {
        self.diagnoses[index].iter().filter(|one| one.cases.binary_search(&case.entry.name).is_ok())
    }

    pub fn topics(&self) -> BTreeMap<&str, Vec<&CaseReport>> {
        let mut topics: BTreeMap<&str, Vec<&CaseReport>> = BTreeMap::new();
        self.cases.iter().for_each(|case| topics.entry(case.entry.topic()).or_default().push(case));
        topics
    }
}

impl CaseReport {
    pub fn has_failed(&self) -> bool {
        self.verdicts.iter().any(|verdict| verdict.status.fails_the_run())
    }
}
