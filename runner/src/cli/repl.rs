//! `evaldiff repl`

use std::process::ExitCode;

use super::Finish;
use super::options::Setup;
use super::selection::ALL_THREE;
use super::selection::Selection;
use crate::repl::converse;
use evaldiff_core::report::text::repl::HELP;

/// Evaluate forms as they are typed, on one evaluator or on several side by side
#[derive(clap::Args)]
#[command(after_help = format!("\
Examples:
  evaldiff repl
  evaldiff repl --on lazy
  evaldiff repl --on lazy,lazy+memo=off < session.scm

{HELP}"))]
pub struct Arguments {
    #[command(flatten)]
    setup: Setup,
}

pub fn main(arguments: Arguments) -> Finish {
    let Setup { selection, reading, limits } = &arguments.setup;
    let implementations = selection.resolve(ALL_THREE, arguments.setup.connector())?;
    Selection::name_configurations(&implementations);
    converse(implementations, reading.options(), limits.settings()).map(ExitCode::from)
}
