//! `evaldiff bless`

use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::Arc;

use super::config::Connector;
use super::options::{LimitChoice, Reading};
use super::{Finish, TROUBLE};
use crate::console::{complain, print_styled};
use crate::files::{IfItExists, corpus, save_file};
use evaldiff_core::bless::{bless, bless_on};
use evaldiff_core::case::{Entry, Origin};
use evaldiff_core::program::{Problem, Program, ReadOptions, Source};
use evaldiff_core::report::text;

/// Write expectations into cases, from every combination of the built-in evaluators' switches
///
/// Only expectation lines that are wrong or missing change. Read the diff: bless records what the
/// evaluators do, and only you can say whether that is what the case should show.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  evaldiff bless suite/strictness/my-case.scm
  evaldiff bless --dry-run my-cases
  evaldiff bless homework --evaluator solution.scm")]
pub struct Arguments {
    /// Programs or case files, or folders of them
    #[arg(required = true)]
    paths: Vec<PathBuf>,
    /// Print the diff, and write nothing
    #[arg(long)]
    dry_run: bool,
    /// Write what this evaluator does instead, so that cases can use forms which only it has
    #[arg(long, value_name = "FILE")]
    evaluator: Option<PathBuf>,
    /// A file to load before the evaluator
    #[arg(long, value_name = "FILE", requires = "evaluator")]
    base: Option<PathBuf>,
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
    let (base, reading) = (arguments.base.as_deref(), arguments.reading.options());
    let connector = Connector {
        base,
        reading,
        timeout: None,
        memory: settings.limits.memory,
        holds_to_r5rs: false,
    };
    let on = arguments.evaluator.as_deref().map(|file| connector.evaluator(file)).transpose()?;
    let bless = |program: &Program| match &on {
        Some(on) => bless_on(program, on, &settings),
        None => bless(program, &settings),
    };
    let (mut changed, mut refused) = (0, 0);
    for entry in &entries {
        match bless_entry(entry, reading, &bless, arguments.dry_run) {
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

/// Blesses a file, unless it `is_a_dry_run`. Gives its source and its new text, if they differ.
fn bless_entry(
    entry: &Entry,
    reading: ReadOptions,
    bless: &dyn Fn(&Program) -> Result<String, Problem>,
    is_a_dry_run: bool,
) -> Result<Option<(Arc<Source>, String)>, Problem> {
    if let Origin::StandardInput(_) = entry.origin {
        return Err(Problem::new("bless rewrites files, so it cannot take standard input"));
    }
    let program = entry.program(reading)?;
    let (blessed, source) = (bless(&program)?, program.source);
    if blessed == source.text {
        return Ok(None);
    }
    let bytes = source.storage.encode(&blessed).ok_or_else(|| {
        format!("{}: an expectation has a character that the file's encoding lacks", source.name)
    })?;
    match source.path.as_deref().filter(|_| !is_a_dry_run) {
        Some(path) if !path.is_file() => {
            Err(Problem::in_file(path, "not a file that may be written"))?
        }
        Some(path) => save_file(path, &bytes, IfItExists::Replace)
            .map_err(|cause| Problem::in_file(path, cause))?,
        None => {}
    }
    Ok(Some((source, blessed)))
}
