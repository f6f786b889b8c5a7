//! The built-in suite as tests of somebody's interpreter, written in Rust.

mod libtest;

use std::process::{Command, ExitCode};
use std::sync::{Arc, LazyLock};
use std::time::Duration;

use crate::case::{Entry, corpus};
use crate::check::{Checker, Skip, Status};
use crate::diagnose::diagnose_report;
use crate::engine::{Answer, Implementation, Reply, with_large_stack};
use crate::program::Program;
use crate::report::terminal::unpainted;
use crate::report::text::{causes, failure};
use crate::report::words::{breakdown_words, skip_words, verdict_words};
use libtest::Conclusion;

const WIDTH: usize = 100;

/// Set, it makes the test binary print the causes of this case's failure. That takes programs which
/// nobody has tried, and a stack overflow in one of them should not end the other tests.
const PATIENT: &str = "EVALDIFF_DIAGNOSE";

/// The status with which it says that R5RS allows the failure.
const ALLOWED: u8 = 3;

/// Without this test, an interpreter that refuses everything would have nothing but ignored ones.
const LEAST_TEST: &str = "evaluates-a-number";

/// A Scheme interpreter with one global environment.
pub trait Interpreter {
    /// Evaluates the text of one top-level form, and appends whatever it prints to `output`.
    ///
    /// Returns the value as `write` would print it, or the message of an error. After an error the
    /// interpreter is given the next form, in the same environment.
    fn eval(&mut self, form: &str, output: &mut String) -> Result<String, String>;
}

/// Runs the built-in suite on an interpreter, as the `main` of a test that has `harness = false`.
///
/// `fresh` is called for each case. The interpreter is held to the expectations for its own traits,
/// as `evaldiff check --cmd` would hold it. A case that needs something it lacks shows as ignored,
/// with the reason. A case named in `known_failures` must fail, so that the list stays true.
///
/// ```no_run
/// struct Mine;
///
/// impl evaldiff::Interpreter for Mine {
///     fn eval(&mut self, form: &str, _output: &mut String) -> Result<String, String> {
///         form.parse::<i64>().map(|n| n.to_string()).map_err(|_| "only numbers so far".into())
///     }
/// }
///
/// fn main() -> std::process::ExitCode {
///     evaldiff::test_interpreter(|| Mine, &["numbers/a-case-that-fails-for-now"])
/// }
/// ```
pub fn test_interpreter<I: Interpreter + 'static>(
    fresh: impl Fn() -> I + Send + Sync + 'static,
    known_failures: &[&str],
) -> ExitCode {
    let entries = corpus::suite();
    // It is probed only when a test runs, and not when the tests are merely listed.
    let checker =
        LazyLock::new(|| Checker { implementations: vec![embed(fresh)], ..Checker::default() });
    let entry = |name: &str| entries.iter().find(|entry| entry.name == name);
    if let Some(entry) = std::env::var(PATIENT).ok().and_then(|name| entry(&name)) {
        return with_large_stack(|| print_causes(&checker, entry));
    }
    let names = entries.iter().map(|entry| entry.name.as_str());
    let unknown = known_failures.iter().copied().filter(|name| entry(name).is_none());
    let run = |name: &str| match entry(name) {
        Some(entry) => check(&checker, entry, known_failures.contains(&name)),
        None if name == LEAST_TEST => evaluates_a_number(&checker),
        None => Conclusion::Ignored("the suite has no such case".into()),
    };
    let is_skipped = |entry: &Entry| {
        entry.case(checker.reading).is_ok_and(|case| {
            checker.foresee_skip(&case, 0).is_some_and(|skip| !matches!(skip, Skip::Hangs(_)))
        })
    };
    let is_ignored = |name: &str| name != LEAST_TEST && entry(name).is_none_or(is_skipped);
    libtest::main(names.chain(unknown).chain([LEAST_TEST]).collect(), is_ignored, run)
}

fn embed<I: Interpreter + 'static>(
    fresh: impl Fn() -> I + Send + Sync + 'static,
) -> Implementation {
    Implementation::embedded(
        "interpreter",
        Arc::new(move || {
            let mut interpreter = fresh();
            Box::new(move |form| {
                let mut output = String::new();
                let result = interpreter.eval(form, &mut output);
                Reply { output, result }
            })
        }),
    )
}

fn check(checker: &Checker, entry: &Entry, is_known: bool) -> Conclusion {
    let report = match entry.case(checker.reading) {
        Ok(case) => checker.check(entry.clone(), case),
        Err(problem) => return Conclusion::Failed(problem.to_string()),
    };
    match report.verdicts[0].status {
        Status::Skip => Conclusion::Ignored(verdict_words(&report.verdicts[0])),
        Status::Pass if is_known => {
            Conclusion::Failed("this case passes now; take it off the known failures".into())
        }
        Status::Pass => Conclusion::Passed,
        _ if is_known => Conclusion::Ignored("a known failure".into()),
        _ => {
            let this = std::env::current_exe()
                .map(|this| Command::new(this).env(PATIENT, &entry.name).output());
            let found = this.ok().and_then(Result::ok);
            if found.as_ref().is_some_and(|found| found.status.code() == Some(ALLOWED.into())) {
                return Conclusion::Ignored(skip_words(&Skip::Allowed));
            }
            let printed = found
                .map(|found| String::from_utf8_lossy(&found.stdout).into_owned())
                .unwrap_or_default();
            let causes = printed.rsplit_once(PATIENT).map_or("", |(_, causes)| causes);
            Conclusion::Failed(unpainted(&failure::text(&report, &[0], None, WIDTH)) + causes)
        }
    }
}

/// The causes follow the variable's name, which sets them off from anything else that is printed.
fn print_causes(checker: &Checker, entry: &Entry) -> ExitCode {
    let mut report = checker.check_all(vec![entry.clone()], || {});
    diagnose_report(&mut report, &checker.settings, Duration::ZERO, |_| {});
    print!(
        "{PATIENT}{}",
        String::from_iter(report.cases.iter().map(|case| causes::of_case(&report, case, 0, WIDTH)))
    );
    let is_allowed = report.verdicts(0).any(|verdict| verdict.skip == Some(Skip::Allowed));
    ExitCode::from(if is_allowed { ALLOWED } else { 0 })
}

fn evaluates_a_number(checker: &Checker) -> Conclusion {
    match &checker.implementations[0].run(&Program::own("42"), &checker.settings)[0].answer {
        Answer::Value(value) if value == "42" => {
            match checker.implementations[0].breakdowns().first() {
                Some(breakdown) => Conclusion::Failed(breakdown_words(breakdown)),
                None => Conclusion::Passed,
            }
        }
        other => Conclusion::Failed(format!("`42` gave {other}")),
    }
}
