//! The report of `check` as JUnit XML: a suite for each implementation.

use quick_junit::{NonSuccessKind, Report, TestCase, TestCaseStatus, TestSuite};

use super::failure;
use super::terminal::printable;
use crate::check::{CaseReport, CheckReport, Status};
use crate::problem::Problem;

const WIDTH: usize = 100;

/// `flags` go into the commands that rerun the cases.
pub fn render(report: &CheckReport, flags: &[String]) -> Result<String, Problem> {
    let mut document = Report::new("evaldiff");
    for (index, implementation) in report.implementations.iter().enumerate() {
        let mut suite = TestSuite::new(as_text(&implementation.name));
        if let Some(version) = implementation.version() {
            suite.add_property(("version", version));
        }
        let checked = report.cases.iter().map(|case| (&case.entry, status(case, index, flags)));
        let unread = report.problems.iter().map(|(entry, problem)| {
            let mut status = TestCaseStatus::non_success(NonSuccessKind::Error);
            status.set_message(as_text(&problem.to_string()));
            (entry, status)
        });
        for (entry, status) in checked.chain(unread) {
            let mut case = TestCase::new(as_text(&entry.name), status);
            case.set_classname(as_text(&implementation.name));
            suite.add_test_case(case);
        }
        document.add_test_suite(suite);
    }
    document.to_string().map_err(|cause| format!("cannot write the XML: {cause}").into())
}

fn status(case: &CaseReport, index: usize, flags: &[String]) -> TestCaseStatus {
    let verdict = &case.verdicts[index];
    let mut status = match verdict.status {
        Status::Pass => return TestCaseStatus::success(),
        Status::Skip | Status::Known => TestCaseStatus::skipped(),
        Status::Fail | Status::Fixed => TestCaseStatus::non_success(NonSuccessKind::Failure),
        Status::Crash | Status::Timeout => TestCaseStatus::non_success(NonSuccessKind::Error),
    };
    status.set_type(verdict.status.name()).set_message(as_text(&verdict.reason()));
    if verdict.status.fails_the_run() {
        let text = failure::text(case, &[index], flags, WIDTH);
        status.set_description(as_text(&anstream::adapter::strip_str(&text).to_string()));
    }
    status
}

/// XML has no way to write these characters.
fn as_text(text: &str) -> String {
    printable(text).replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
}
