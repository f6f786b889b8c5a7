//! Checking a corpus of cases on some implementations.

mod attempt;
mod baseline;
mod score;
mod sections;
mod settle;
mod shard;
mod skip;
mod space;
pub(crate) mod together;
mod verdict;

use std::collections::BTreeMap;
use std::sync::atomic::Ordering;

use evaldiff_runtime::{Settings, Trait};
use rayon::iter::Either;
use rayon::prelude::*;

pub use baseline::Baseline;
pub use score::{Score, Totals};
pub use sections::{SECTIONS, Section};
pub use settle::settle;
pub use shard::Shard;
pub use skip::Skip;
pub use space::{Growth, with_rounds};
pub use verdict::{Failure, Mismatch, Status, Verdict};

use crate::case::{Case, Entry};
use crate::cause::Diagnosis;
use crate::compare::{Comparison, Depth, changes};
use crate::engine::{Implementation, Standard, in_parallel};
use crate::exercise::{Exercise, Progress, beyond_the_book};
use crate::program::{Clock, Problem, ReadOptions};
use attempt::Attempt;

const HANGS_WAITED_FOR: usize = 2;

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
    /// Whether what would be only a note is a failure.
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
    /// Where it counts in the R5RS score, if there is one: an index into [`SECTIONS`].
    pub section: Option<usize>,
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

impl Checker {
    /// `on_done` is called as each entry is finished with, in any order.
    pub fn check_all(&self, entries: Vec<Entry>, on_done: impl Fn() + Sync) -> CheckReport {
        let is_the_suite_outside = entries.iter().all(Entry::is_built_in)
            && self.implementations.iter().any(|on| on.terms.held_to == Standard::R5rs);
        let check = |entries: Vec<Entry>| {
            let (count, mut cases, mut problems) = (entries.len(), Vec::new(), Vec::new());
            for entry in entries {
                match entry.case(self.reading) {
                    Ok(case) => cases.extend(self.selects(&case).then_some((entry, case))),
                    Err(problem) => problems.push(Either::Right((entry, problem))),
                }
            }
            cases.retain(|_| !self.was_interrupted());
            let mut checked = self.check_some(cases, is_the_suite_outside);
            (0..count).for_each(|_| on_done());
            // A case that was cut short proves nothing.
            checked.retain(|_| !self.was_interrupted());
            Vec::from_iter(checked.into_iter().map(Either::Left).chain(problems))
        };
        let at_once = if is_the_suite_outside { together::AT_ONCE } else { 1 };
        let checked = entries.into_par_iter().chunks(at_once).with_max_len(1).flat_map_iter(check);
        let (cases, problems) = in_parallel(|| checked.partition_map(|either| either));
        let mut report = self.report(cases, problems);
        if is_the_suite_outside {
            in_parallel(|| self.wait_for_the_hurried(&mut report.cases));
        }
        report
    }

    /// One bug can make a hundred cases hang, so the light ones were hurried. The first few that ran
    /// out of time now get all of it. If any of those then answers, so may the rest, and they do too.
    fn wait_for_the_hurried(&self, cases: &mut [CaseReport]) {
        let has_timed_out =
            |case: &CaseReport| case.verdicts.iter().any(|it| it.status == Status::Timeout);
        let again = |report: &mut &mut CaseReport| {
            let Some(details) = report.details.as_ref().filter(|_| !self.was_interrupted()) else {
                return;
            };
            let patient = self.check(report.entry.clone(), details.case.clone());
            if !self.was_interrupted() {
                **report = patient;
            }
        };
        let mut late = Vec::from_iter(cases.iter_mut().filter(|it| has_timed_out(it)));
        let count = late.len().min(HANGS_WAITED_FOR);
        let (first, rest) = late.split_at_mut(count);
        first.par_iter_mut().for_each(again);
        if !first.iter().all(|it| has_timed_out(it)) {
            rest.par_iter_mut().for_each(again);
        }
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
        self.check_some(vec![(entry, case)], false).remove(0)
    }

    fn check_some(&self, cases: Vec<(Entry, Case)>, is_hurried: bool) -> Vec<CaseReport> {
        let attempts = |on: &Implementation| self.attempts(on, &cases, is_hurried).into_iter();
        let mut attempts = Vec::from_iter(self.implementations.iter().map(attempts));
        let conclude = |(entry, case)| {
            self.conclude(entry, case, attempts.iter_mut().filter_map(Iterator::next).collect())
        };
        cases.into_iter().map(conclude).collect()
    }

    /// With an attempt for each implementation.
    fn conclude(&self, entry: Entry, case: Case, mut attempts: Vec<Attempt>) -> CaseReport {
        let settings = case.settings(&self.settings);
        let runs = attempts.iter_mut().map(|it| std::mem::take(&mut it.outcomes)).collect();
        let mut comparison = Comparison::new(&case.program, &self.implementations, runs);
        let judge = |(index, attempt): (usize, Attempt)| Verdict {
            time: attempt.time,
            ..self.verdict(&entry, &case, &comparison, index, attempt)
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
        let is_scored = entry.is_built_in()
            && self.implementations.iter().any(|on| on.terms.held_to == Standard::R5rs);
        CaseReport {
            section: is_scored.then(|| sections::section_of(&case)).flatten(),
            entry,
            verdicts,
            declared,
            details: is_kept.then(|| Box::new(Details { case, comparison })),
        }
    }

    fn verdict(
        &self,
        entry: &Entry,
        case: &Case,
        comparison: &Comparison,
        index: usize,
        Attempt { skip, exchange, with_stand_ins, left_out, has_run, .. }: Attempt,
    ) -> Verdict {
        let (on, found) = (&self.implementations[index], verdict::judge(case, comparison, index));
        let verdict = match skip {
            None => space::with_growth(found, case, on, &self.settings),
            // It stays skipped, unless a cause is found for its failures.
            Some(skip) if with_stand_ins.is_some() && found.skip.is_none() => {
                Verdict { with_stand_ins, failures: found.failures, ..Verdict::skipped(skip) }
            }
            Some(skip) if has_run && found.status.fails_the_run() => {
                Verdict { skip: Some(skip), ..found }
            }
            Some(skip) => Verdict::skipped(skip),
        };
        if verdict.failures.is_empty() {
            return Verdict { left_out, ..verdict };
        }
        let may_be_excused = on.terms.held_to == Standard::Book && self.is_lenient(on, entry);
        let excuse = || beyond_the_book(&case.program, on, &case.settings(&self.settings));
        match may_be_excused.then(excuse).flatten() {
            Some(why) => Verdict::skipped(Skip::LikeTheBook(why)),
            None => {
                Verdict { left_out, exchange: exchange.filter(|_| self.keeps_exchanges), ..verdict }
            }
        }
    }

    /// A user's own case always means what it says.
    fn is_lenient(&self, on: &Implementation, entry: &Entry) -> bool {
        on.terms.held_to != Standard::Ours && entry.is_built_in() && !self.is_strict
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

    /// The score on R5RS alone, and on each section that has cases, for one that is held to it.
    pub fn r5rs_score(&self, index: usize) -> Option<(Score, Vec<(Section, Score)>)> {
        let score = |section: Option<usize>| Score::on_r5rs(&self.cases, index, section);
        let mut sections =
            Vec::from_iter((0..SECTIONS.len()).map(|at| (SECTIONS[at], score(Some(at)))));
        sections.retain(|(_, score)| score.counted > 0);
        let is_held_to_it = self.implementations[index].terms.held_to == Standard::R5rs;
        (is_held_to_it && !sections.is_empty()).then(|| (score(None), sections))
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
