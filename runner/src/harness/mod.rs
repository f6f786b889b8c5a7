//! Running cases as the tests of `cargo test`, through libtest-mimic.

mod interpreter;
mod own_corpus;

use std::process::ExitCode;

use libtest_mimic::{Arguments, Failed, Trial};

pub use interpreter::{Interpreter, test_interpreter};
pub use own_corpus::test_corpus;

use crate::check::CaseReport;
use crate::report::failure;

const WIDTH: usize = 100;

fn run(trials: Vec<Trial>) -> ExitCode {
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}

/// Passes or fails as the case did on the implementation with this index.
fn conclude(report: &CaseReport, index: usize, rerun_flags: &[String]) -> Result<(), Failed> {
    if !report.verdicts[index].status.fails_the_run() {
        return Ok(());
    }
    Err(anstream::adapter::strip_str(&failure::text(report, &[index], rerun_flags, WIDTH)).into())
}
