//! `evaldiff shrink`

use std::io::Write;
use std::process::ExitCode;
use std::time::Duration;

use super::fuzz::two_or_more;
use super::options::{LimitChoice, ProgramChoice, Reading};
use super::selection::Selection;
use super::{Finish, print_verbatim};
use crate::compare::Comparison;
use crate::fuzz::{count_atoms, divergences, shrink, text};
use crate::problem::Problem;
use crate::report::terminal::printable;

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
    selection: Selection,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    limits: LimitChoice,
}

pub fn main(arguments: Arguments) -> Finish {
    let implementations = two_or_more(&arguments.selection)?;
    let program = arguments.program.read(arguments.reading.dialect())?;
    let settings = arguments.limits.settings();
    let mut comparison = Comparison::run_in_parallel(&program, &implementations, &settings);
    let found = divergences(&mut comparison, &settings);
    let Some(divergence) = found.iter().min_by_key(|one| !one.reason.is_fault()) else {
        let names: Vec<&str> = implementations.iter().map(|one| one.name.as_str()).collect();
        let why = match comparison.diverging_forms().next() {
            None => "give the same results",
            Some(_) => "differ only in where a limit cuts them off",
        };
        let (name, names) = (&program.source.name, text::in_words(&names));
        return Err(Problem::new(format!("{name}: no divergence to shrink: {names} {why}")));
    };
    let spinner = indicatif::ProgressBar::new_spinner().with_message("shrinking");
    spinner.enable_steady_tick(Duration::from_millis(120));
    let shrunk = shrink(&comparison, divergence, &settings);
    spinner.finish_and_clear();

    let small = &shrunk.comparison.program;
    print_verbatim(&small.source.text)?;
    let note = format!(
        "{} ({}), from line {}: {} atoms down to {}{}\n",
        text::title(&divergence.reason),
        comparison.names(divergence.between).join(" vs "),
        program.form_place(divergence.form).line(),
        count_atoms(&program.forms),
        count_atoms(&small.forms),
        if shrunk.is_finished { "" } else { "; the search stopped early" },
    );
    // The note is a courtesy, and the program is already out.
    let _ = std::io::stderr().write_all(printable(&note).as_bytes());
    Ok(ExitCode::SUCCESS)
}
