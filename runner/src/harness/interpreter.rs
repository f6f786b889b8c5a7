//! The built-in suite as tests of somebody's interpreter, written in Rust.

use std::process::ExitCode;
use std::sync::{Arc, LazyLock};

use libtest_mimic::{Completion, Failed, Trial};

use super::{conclude, run};
use crate::check::{Checker, Status};
use crate::corpus::{self, Entry};
use crate::implementation::Implementation;
use crate::outcome::Answer;
use crate::outside::Reply;
use crate::program::Program;
use crate::threads::with_large_stack;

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
    let checker = Arc::new(LazyLock::new(move || Checker {
        implementations: vec![embed(fresh)],
        ..Checker::default()
    }));
    let trial = |entry: &Entry| {
        let (entry, checker, is_known) =
            (entry.clone(), checker.clone(), known_failures.contains(&entry.name.as_str()));
        Trial::ignorable_test(entry.name.clone(), move || {
            with_large_stack(|| check(&checker, entry, is_known))
        })
    };
    let mut trials: Vec<Trial> = entries.iter().map(trial).collect();
    for &name in
        known_failures.iter().filter(|&&name| entries.iter().all(|entry| entry.name != name))
    {
        trials.push(Trial::ignorable_test(name, || {
            Ok(Completion::ignored_with("the suite has no such case"))
        }));
    }
    // Without this, an interpreter that refuses everything would have nothing but ignored tests.
    trials.push(Trial::test("evaluates-a-number", move || {
        with_large_stack(|| evaluates_a_number(&checker))
    }));
    run(trials)
}

fn embed<I: Interpreter + 'static>(
    fresh: impl Fn() -> I + Send + Sync + 'static,
) -> Implementation {
    Implementation::embedded("interpreter", move || {
        let mut interpreter = fresh();
        Box::new(move |form| {
            let mut output = String::new();
            let result = interpreter.eval(form, &mut output);
            Reply { output, result }
        })
    })
}

fn check(checker: &Checker, entry: Entry, is_known: bool) -> Result<Completion, Failed> {
    let case = entry.case(checker.dialect)?;
    let report = checker.check(entry, case);
    match report.verdicts[0].status {
        Status::Skip => Ok(Completion::ignored_with(report.verdicts[0].reason())),
        Status::Pass if is_known => {
            Err("this case passes now; take it off the known failures".into())
        }
        _ if is_known => Ok(Completion::ignored_with("a known failure")),
        // The advice to rerun it with the binary does not apply here.
        _ => conclude(&report, 0, &[]).map(|()| Completion::Completed).map_err(|failed| {
            let message = failed.message().unwrap_or_default();
            message.rsplit_once("  rerun: ").map_or(message, |(failure, _)| failure).into()
        }),
    }
}

fn evaluates_a_number(checker: &Checker) -> Result<(), Failed> {
    let outcomes = checker.implementations[0]
        .run(&Program::from_text("<text>", "42".into())?, &checker.settings);
    match &outcomes[0].answer {
        Answer::Value(value) if value == "42" => Ok(()),
        other => Err(format!("`42` gave {other}").into()),
    }
}
