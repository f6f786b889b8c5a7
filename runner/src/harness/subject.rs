//! The interpreter under test, and what each of its tests comes to.

use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};

use evaldiff_core::case::Entry;
use evaldiff_core::check::{CaseReport, CheckReport, Checker, Status};
use evaldiff_core::diagnose::diagnose_report;
use evaldiff_core::engine::outside::{Options, Outside};
use evaldiff_core::engine::{Answer, Implementation, all_at_once};
use evaldiff_core::program::Program;
use evaldiff_core::report::terminal::unpainted;
use evaldiff_core::report::text::{causes, failure};
use evaldiff_core::report::words::{breakdown_words, verdict_words};
use libtest_mimic::{Completion, Failed};

use super::driver::Workers;
use crate::suite;

const WIDTH: usize = 100;

/// Without this test, an interpreter that refuses everything would have nothing but ignored ones.
const LEAST_TEST: &str = "evaluates-a-number";

pub struct Subject {
    call: usize,
    entries: Vec<Entry>,
    known_failures: Vec<String>,
    /// It is probed only when a test runs, and not when the tests are merely listed.
    checker: OnceLock<Checker>,
    failed: Mutex<Vec<CaseReport>>,
}

impl Subject {
    pub fn new(call: usize, known_failures: &[&str]) -> Subject {
        Subject {
            call,
            entries: suite::with_tables(),
            known_failures: known_failures.iter().map(|&name| name.into()).collect(),
            checker: OnceLock::new(),
            failed: Mutex::default(),
        }
    }

    pub fn test_names(&self) -> Vec<String> {
        let unknown = self.known_failures.iter().filter(|name| self.entry(name).is_none());
        let names = self.entries.iter().map(|entry| &entry.name).chain(unknown);
        names.cloned().chain([LEAST_TEST.into()]).collect()
    }

    pub fn those_ignored(&self, names: Vec<String>) -> Vec<String> {
        let threads = std::thread::available_parallelism().map_or(1, usize::from);
        let shares: Vec<usize> = (0..threads).collect();
        let mut ignored = all_at_once(&shares, |&share| {
            let own = names.iter().skip(share).step_by(threads);
            let is_ignored =
                |name: &&String| matches!(self.test(name), Ok(Completion::Ignored { .. }));
            own.filter(is_ignored).cloned().collect::<Vec<_>>()
        })
        .concat();
        self.failed().clear();
        ignored.sort();
        ignored
    }

    pub fn test(&self, name: &str) -> Result<Completion, Failed> {
        let entry = match self.entry(name) {
            Some(entry) => entry,
            None if name == LEAST_TEST => return self.evaluates_a_number(),
            None => return Ok(Completion::ignored_with("the suite has no such case")),
        };
        let checker = self.checker();
        let case = checker.check(entry.clone(), entry.case(checker.reading)?);
        let is_known = self.known_failures.iter().any(|known| known == name);
        match case.verdicts[0].status {
            Status::Skip => Ok(Completion::ignored_with(verdict_words(&case.verdicts[0]))),
            Status::Pass if is_known => {
                Err("this case passes now; take it off the known failures".into())
            }
            Status::Pass => Ok(Completion::Completed),
            _ if is_known => Ok(Completion::ignored_with("a known failure")),
            _ => self.conclude_failure(case),
        }
    }

    /// The causes of all the failures so far, if there were any.
    pub fn causes(&self) -> String {
        let failed = std::mem::take(&mut *self.failed());
        if failed.is_empty() {
            return String::new();
        }
        let report = self.diagnosed(failed);
        format!(
            "causes:\n\n{}\n",
            unpainted(&causes::render(&report.diagnoses[0], false, &[], WIDTH))
        )
    }

    /// Its cause may turn out to be something that R5RS allows.
    fn conclude_failure(&self, case: CaseReport) -> Result<Completion, Failed> {
        let mut report = self.diagnosed(vec![case]);
        let case = report.cases.remove(0);
        if case.verdicts[0].status == Status::Skip {
            return Ok(Completion::ignored_with(verdict_words(&case.verdicts[0])));
        }
        let text =
            failure::text(&case, &[0], None, WIDTH) + &causes::of_case(&report, &case, 0, WIDTH);
        self.failed().push(case);
        Err(unpainted(&text).into())
    }

    fn diagnosed(&self, cases: Vec<CaseReport>) -> CheckReport {
        let mut report = self.checker().report(cases, Vec::new());
        diagnose_report(&mut report, &self.checker().settings, Default::default(), |_| {});
        report
    }

    fn evaluates_a_number(&self) -> Result<Completion, Failed> {
        let Checker { implementations, settings, .. } = self.checker();
        let on = &implementations[0];
        match (&on.run(&Program::own("42"), settings)[0].answer, on.breakdowns().first()) {
            (Answer::Value(value), None) if value == "42" => Ok(Completion::Completed),
            (Answer::Value(value), Some(one)) if value == "42" => Err(breakdown_words(one).into()),
            (other, _) => {
                Err(format!("`42` gave {other} {}", other.message().unwrap_or_default()).into())
            }
        }
    }

    fn checker(&self) -> &Checker {
        self.checker.get_or_init(|| {
            let options = Options { is_held_to_r5rs: true, ..Options::default() };
            let outside = Outside::probed(Workers::for_call(self.call), options);
            let outside = outside.expect("only a prelude can be refused, and it has none");
            let implementations = vec![Implementation::new("interpreter", outside)];
            Checker { implementations, ..Checker::default() }
        })
    }

    fn entry(&self, name: &str) -> Option<&Entry> {
        self.entries.iter().find(|entry| entry.name == name)
    }

    fn failed(&self) -> MutexGuard<'_, Vec<CaseReport>> {
        self.failed.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
