//! `evaldiff bless`

use std::path::PathBuf;
use std::process::ExitCode;

use super::options::{LimitChoice, Reading};
use super::{Finish, TROUBLE};
use crate::bless::bless_entry;
use crate::case::corpus;
use crate::program::Problem;
use crate::report::console::{complain, print_styled};
use crate::report::text;

/// Write expectations into cases, from every combination of the built-in evaluators' switches
///
/// Only expectation lines that are wrong or missing change. Read the diff: bless records what the
/// evaluators do, and only you can say whether that is what the case should show.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  evaldiff bless suite/strictness/my-case.scm
  evaldiff bless --dry-run my-cases")]
pub struct Arguments {
    /// Programs or case files, or folders of them
    #[arg(required = true)]
    paths: Vec<PathBuf>,
    /// Print the diff, and write nothing
    #[arg(long)]
    dry_run: bool,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    limits: LimitChoice,
}

pub fn main(arguments: Arguments) -> Finish {
    let entries = corpus::find(&arguments.paths);
    if entries.is_empty() {
        return Err(Problem::new("no case was found: there is no .scm file there"));
    }
    let settings = arguments.limits.settings();
    let (mut changed, mut refused) = (0, 0);
    for entry in &entries {
        match bless_entry(entry, arguments.reading.options(), &settings, arguments.dry_run) {
            Ok(None) => {}
            Ok(Some((source, blessed))) => {
                print_styled(&text::bless::changes_made(&source, &blessed))?;
                changed += 1;
            }
            Err(problem) => {
                complain(&problem);
                refused += 1;
            }
        }
    }
    print_styled(&text::bless::totals(entries.len(), changed, refused, arguments.dry_run))?;
    Ok(if refused == 0 { ExitCode::SUCCESS } else { ExitCode::from(TROUBLE) })
}
