//! The built-in suite as tests of somebody's interpreter, written in Rust.

mod arguments;
mod driver;
mod subject;
mod worker;

use std::process::ExitCode;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use evaldiff_core::engine::with_large_stack;
use libtest_mimic::{Completion, Trial};

use subject::Subject;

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
/// The interpreter runs in other processes of the same test binary, so a stack overflow or an endless
/// loop fails its own case and no other.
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
    static CALLS: AtomicUsize = AtomicUsize::new(0);
    let call = CALLS.fetch_add(1, Ordering::Relaxed);
    match std::env::var(driver::WORKER) {
        Ok(chosen) if chosen == call.to_string() => worker::serve(fresh),
        Ok(_) => ExitCode::SUCCESS,
        Err(_) => run_tests(&Arc::new(Subject::new(call, known_failures))),
    }
}

fn run_tests(subject: &Arc<Subject>) -> ExitCode {
    let (mut arguments, filters) = arguments::read();
    let mut names = subject.test_names();
    names.retain(|name| {
        let matches = |it: &String| if arguments.exact { name == it } else { name.contains(it) };
        filters.is_empty() || filters.iter().any(matches)
    });
    // nextest asks in advance which tests are ignored, and takes any other that does not fail to have
    // passed. Only running them tells, so that is done here.
    let only_the_ignored = std::mem::take(&mut arguments.ignored);
    if only_the_ignored {
        names = subject.those_ignored(names);
    }
    let must_not_pass = only_the_ignored && arguments.exact;
    let trial = |name: String| {
        let subject = subject.clone();
        Trial::ignorable_test(name.clone(), move || {
            match with_large_stack(|| subject.test(&name))? {
                Completion::Ignored { reason } if must_not_pass => {
                    Err(format!("this case cannot be run: {}", reason.unwrap_or_default()).into())
                }
                completion => Ok(completion),
            }
        })
    };
    let conclusion = libtest_mimic::run(&arguments, names.into_iter().map(trial).collect());
    print!("{}", with_large_stack(|| subject.causes()));
    conclusion.exit_code()
}
