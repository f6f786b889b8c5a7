//! Tests that need an interpreter in another process. This binary is also each of those interpreters.

/// Those after `slow:` run only with `--include-ignored`.
macro_rules! trials {
    ($($test:ident),* $(; slow: $($slow:ident),*)? $(,)?) => {
        vec![
            $(crate::trial(stringify!($test), $test),)*
            $($(crate::trial(stringify!($slow), $slow).with_ignored_flag(true),)*)?
        ]
    };
}

#[path = "../../examples/calculator.rs"]
mod calculator;
mod library;
#[cfg(unix)]
mod outside;

use std::process::ExitCode;

use libtest_mimic::{Arguments, Trial};

fn main() -> ExitCode {
    if let Some(status) = library::be_a_conformance_test() {
        return status;
    }
    #[cfg(unix)]
    if let Some(status) = outside::be_an_interpreter() {
        return status;
    }
    let trials = library::trials().into_iter();
    #[cfg(unix)]
    let trials = trials.chain(outside::trials());
    let (arguments, trials) = (Arguments::from_args(), Vec::from_iter(trials));
    // `cargo test NAME` is mostly for a case, whose result should not be pushed off the screen.
    match trials.iter().all(|trial| arguments.is_filtered_out(trial)) {
        true => ExitCode::SUCCESS,
        false => libtest_mimic::run(&arguments, trials).exit_code(),
    }
}

fn trial(name: &str, test: impl FnOnce() + Send + 'static) -> Trial {
    Trial::test(name, move || {
        test();
        Ok(())
    })
}
