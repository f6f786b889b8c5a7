//! `evaldiff shrink`

use std::process::ExitCode;
use std::time::Duration;

use super::Finish;
use super::fuzz::two_or_more;
use super::options::{ProgramChoice, Setup};
use crate::console::{print_verbatim, remark};
use evaldiff_core::compare::{Comparison, divergences};
use evaldiff_core::diagnose::diagnose_comparison;
use evaldiff_core::program::Problem;
use evaldiff_core::report::text;
use evaldiff_core::report::words::in_words;
use evaldiff_core::shrink::shrink;

/// Print the smallest program that keeps a program's divergence
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  evaldiff shrink exercise.scm --on eager,lazy
  evaldiff shrink exercise.scm --on lazy,lazy+memo=off | evaldiff compare - --on lazy,lazy+memo=off
  evaldiff shrink big.scm --on eager --cmd 'python3 my_scheme.py' > small.scm

It keeps the first unexplained divergence, or else the first of any kind.
Exit status: 0 when it prints a program; 2 when there is no divergence to keep.")]
pub struct Arguments {
    #[command(flatten)]
    program: ProgramChoice,
    #[command(flatten)]
    setup: Setup,
}

pub fn main(arguments: Arguments) -> Finish {
    let Setup { selection, reading, limits } = &arguments.setup;
    let implementations = two_or_more(selection, arguments.setup.connector())?;
    let program = arguments.program.read(reading.options())?;
    let settings = limits.settings();
    let mut comparison = Comparison::run_in_parallel(&program, &implementations, &settings);
    let found = divergences(&mut comparison, &settings);
    let Some(divergence) = found.iter().min_by_key(|one| !one.reason.is_fault()) else {
        let names: Vec<&str> = implementations.iter().map(|one| one.name.as_str()).collect();
        let why = match comparison.diverging_forms().next() {
            None => "give the same results",
            Some(_) => "differ only in where a limit cuts them off",
        };
        let (name, names) = (&program.source.name, in_words(&names));
        return Err(Problem::new(format!("{name}: no divergence to shrink: {names} {why}")));
    };
    let spinner = indicatif::ProgressBar::new_spinner().with_message("shrinking");
    spinner.enable_steady_tick(Duration::from_millis(120));
    let mut shrunk = shrink(&comparison, divergence, &settings);
    diagnose_comparison(&mut shrunk.comparison, &settings);
    spinner.finish_and_clear();

    print_verbatim(&shrunk.comparison.program.source.text)?;
    remark(&text::fuzz::shrinking(&comparison, divergence, &shrunk));
    Ok(ExitCode::SUCCESS)
}
