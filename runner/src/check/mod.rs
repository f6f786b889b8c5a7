//! Checking a corpus of cases on some implementations.

mod baseline;
mod shard;
mod skip;
mod verdict;

use evaldiff_runtime::{Settings, Trait};
use rayon::prelude::*;

pub use baseline::Baseline;
pub use shard::Shard;
pub use skip::Skip;
pub use verdict::{Failure, Mismatch, Status, Verdict};

use crate::case::Case;
use crate::compare::Comparison;
use crate::corpus::Entry;
use crate::explain::{Depth, changes};
use crate::implementation::Implementation;
use crate::outcome::Outcome;
use crate::problem::Problem;
use crate::source::Dialect;
use crate::threads::in_parallel;

#[derive(Clone, Default)]
pub struct Checker {
    pub implementations: Vec<Implementation>,
    pub settings: Settings,
    pub dialect: Dialect,
    /// If there are any, a case needs one of them.
    pub tags: Vec<String>,
    pub keep: Keep,
    /// Whether a failure on an outside implementation keeps the raw exchange with it.
    pub keeps_exchanges: bool,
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

enum Attempt {
    Made { exchange: Option<String> },
    Skipped(Skip),
}

impl Checker {
    /// `on_done` is called as each entry is finished with, in any order.
    pub fn check_all(&self, entries: Vec<Entry>, on_done: impl Fn() + Sync) -> CheckReport {
        let check = |entry: Entry| {
            let checked = match entry.case(self.dialect) {
                Ok(case) => self.selects(&case).then(|| Ok(self.check(entry, case))),
                Err(problem) => Some(Err((entry, problem))),
            };
            on_done();
            checked
        };
        let checked: Vec<_> =
            in_parallel(|| entries.into_par_iter().with_max_len(1).filter_map(check).collect());
        let mut report = CheckReport {
            implementations: self.implementations.clone(),
            cases: Vec::new(),
            problems: Vec::new(),
        };
        for result in checked {
            match result {
                Ok(case) => report.cases.push(case),
                Err(problem) => report.problems.push(problem),
            }
        }
        report
    }

    fn selects(&self, case: &Case) -> bool {
        self.tags.is_empty() || self.tags.iter().any(|wanted| has_tag(case, wanted))
    }

    pub fn check(&self, entry: Entry, case: Case) -> CaseReport {
        let settings = case.settings(&self.settings);
        let (runs, attempts): (_, Vec<_>) =
            self.implementations.iter().map(|on| self.attempt(on, &case, &settings)).unzip();
        let mut comparison = Comparison::new(&case.program, &self.implementations, runs);
        let judge = |(index, attempt)| match attempt {
            Attempt::Skipped(skip) => Verdict::skipped(skip),
            Attempt::Made { exchange } => {
                let verdict = verdict::judge(&case, &comparison, index);
                let is_wanted = self.keeps_exchanges && !verdict.failures.is_empty();
                Verdict { exchange: exchange.filter(|_| is_wanted), ..verdict }
            }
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
        implementation: &Implementation,
        case: &Case,
        settings: &Settings,
    ) -> (Vec<Outcome>, Attempt) {
        let Some(outside) = implementation.outside() else {
            return (implementation.run(&case.program, settings), Attempt::Made { exchange: None });
        };
        if let Some(skip) = skip::before_running(case, outside, &self.tags) {
            return (vec![Outcome::excused(); case.program.forms.len()], Attempt::Skipped(skip));
        }
        let run = outside.run(&case.program, settings);
        (run.outcomes, Attempt::Made { exchange: Some(run.exchange) })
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
    /// Each case's verdict on the implementation with this index.
    pub fn verdicts(&self, index: usize) -> impl Iterator<Item = &Verdict> {
        self.cases.iter().map(move |case| &case.verdicts[index])
    }
}

impl CaseReport {
    pub fn has_failed(&self) -> bool {
        self.verdicts.iter().any(|verdict| verdict.status.fails_the_run())
    }
}

/// A case tagged `sicp-4.2.1` has `sicp-4.2` too.
fn has_tag(case: &Case, wanted: &str) -> bool {
    let mut rests = case.tags.iter().filter_map(|tag| tag.strip_prefix(wanted));
    rests.any(|rest| rest.is_empty() || rest.starts_with(['.', '-']))
}
