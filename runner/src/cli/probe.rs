//! `evaldiff probe`

use std::process::ExitCode;

use super::selection::{ALL_THREE, Selection};
use super::{Finish, print_styled, print_verbatim};
use crate::report::{probe, terminal};

/// Find out an implementation's traits, and show the program behind each finding
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  evaldiff probe --on mit,guile
  evaldiff probe --cmd 'python3 my_scheme.py'
  evaldiff probe --on chez --format json")]
pub struct Arguments {
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    #[command(flatten)]
    selection: Selection,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
}

pub fn main(arguments: Arguments) -> Finish {
    let implementations = arguments.selection.resolve_alone(ALL_THREE)?;
    let probed: Vec<_> = implementations.iter().map(|on| (on, on.probe())).collect();
    match arguments.format {
        Format::Text => print_styled(&probe::text(&probed, terminal::width()))?,
        Format::Json => print_verbatim(&probe::json(&probed))?,
    }
    Ok(ExitCode::SUCCESS)
}
