//! `evaldiff probe`

use super::Finish;
use super::Format;
use super::selection::{ALL_THREE, Selection};
use super::status;
use crate::console::screen_width;
use crate::console::{print_styled, print_verbatim};
use crate::files::FROM_DISK;
use evaldiff_core::report::{json, text};

/// Find out an implementation's traits, and show the program behind each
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

pub fn main(arguments: Arguments) -> Finish {
    let connector = arguments.selection.connector(FROM_DISK, &Default::default());
    let implementations = arguments.selection.resolve_alone(ALL_THREE, connector)?;
    match arguments.format {
        Format::Text => print_styled(&text::probe::render(&implementations, screen_width()))?,
        Format::Json => print_verbatim(&json::probe::render(&implementations))?,
    }
    Ok(status(implementations.iter().all(|on| on.breakdowns().is_empty())))
}
