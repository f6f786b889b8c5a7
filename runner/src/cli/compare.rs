//! `evaldiff compare`

use super::options::{ProgramChoice, Setup};
use super::selection::ALL_THREE;
use super::{Finish, status};
use crate::compare::{Comparison, Depth};
use crate::diagnose::diagnose_comparison;
use crate::report::console::{print_styled, print_verbatim};
use crate::report::terminal::screen_width;
use crate::report::{html, json, text};

/// Run a program on each implementation, side by side, and explain the differences
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  evaldiff compare -e '(define (try a b) (if (= a 0) 1 b)) (try 0 (/ 1 0))'
  evaldiff compare exercise.scm --on lazy,lazy+memo=off
  evaldiff compare exercise.scm --on eager --evaluator mceval.scm
  evaldiff compare exercise.scm --format html > exercise.html")]
pub struct Arguments {
    #[command(flatten)]
    program: ProgramChoice,
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    #[command(flatten)]
    setup: Setup,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    Html,
}

pub fn main(arguments: Arguments) -> Finish {
    let Setup { selection, reading, limits } = &arguments.setup;
    let implementations = selection.resolve(ALL_THREE, reading.options())?;
    let program = arguments.program.read(reading.options())?;
    let settings = limits.settings();
    let mut comparison = Comparison::run_in_parallel(&program, &implementations, &settings);
    comparison.explain(&settings, Depth::Source);
    diagnose_comparison(&mut comparison, &settings);
    match arguments.format {
        Format::Text => print_styled(&text::compare::render(&comparison, screen_width()))?,
        Format::Html => print_verbatim(&html::compare(&comparison))?,
        Format::Json => print_verbatim(&json::compare::render(&comparison))?,
    }
    Ok(status(comparison.diverging_forms().next().is_none() && !comparison.has_crash()))
}
