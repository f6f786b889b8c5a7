//! `evaldiff compare`

use super::options::{LimitChoice, ProgramChoice, Reading};
use super::selection::{ALL_THREE, Selection};
use super::{Finish, print_styled, print_verbatim, status};
use crate::compare::Comparison;
use crate::explain::Depth;
use crate::report::{compare_json, compare_text, html, terminal};

/// Run a program on each implementation, side by side, and explain the differences
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  evaldiff compare -e '(define (try a b) (if (= a 0) 1 b)) (try 0 (/ 1 0))'
  evaldiff compare exercise.scm --on lazy,lazy+memo=off
  evaldiff compare exercise.scm --format html > exercise.html")]
pub struct Arguments {
    #[command(flatten)]
    program: ProgramChoice,
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    #[command(flatten)]
    selection: Selection,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    limits: LimitChoice,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    Html,
}

pub fn main(arguments: Arguments) -> Finish {
    let implementations = arguments.selection.resolve(ALL_THREE)?;
    let program = arguments.program.read(arguments.reading.dialect())?;
    let settings = arguments.limits.settings();
    let mut comparison = Comparison::run_in_parallel(&program, &implementations, &settings);
    comparison.explain(&settings, Depth::Source);
    match arguments.format {
        Format::Text => print_styled(&compare_text::render(&comparison, terminal::width()))?,
        Format::Html => print_verbatim(&html::compare(&comparison))?,
        Format::Json => print_verbatim(&compare_json::render(&comparison))?,
    }
    Ok(status(comparison.diverging_forms().next().is_none() && !comparison.has_crash()))
}
