//! `evaldiff bless`

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use evaldiff_runtime::Settings;
use similar::TextDiff;

use super::options::{LimitChoice, Reading};
use super::{Finish, TROUBLE, complain, print_styled};
use crate::bless::bless;
use crate::corpus::{self, Entry, Origin};
use crate::problem::Problem;
use crate::report::terminal::{BAD, GOOD, count, paint, printable};
use crate::source::Source;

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
        match bless_entry(entry, &arguments, &settings) {
            Ok(has_changed) => changed += usize::from(has_changed),
            Err(problem) => {
                complain(&problem);
                refused += 1;
            }
        }
    }
    let verb = if arguments.dry_run { "would change" } else { "changed" };
    let refusals = if refused == 0 { String::new() } else { format!(", {refused} refused") };
    print_styled(&format!(
        "{} {verb}, {} already right{refusals}\n",
        count(changed, "file"),
        entries.len() - changed - refused
    ))?;
    Ok(if refused == 0 { ExitCode::SUCCESS } else { ExitCode::from(TROUBLE) })
}

/// Says whether the file needed a change.
fn bless_entry(entry: &Entry, arguments: &Arguments, settings: &Settings) -> Result<bool, Problem> {
    if let Origin::StandardInput = entry.origin {
        return Err(Problem::new("bless rewrites files, so it cannot take standard input"));
    }
    let program = entry.program(arguments.reading.dialect())?;
    let (source, blessed) = (&program.source, bless(&program, settings)?);
    if blessed == source.text {
        return Ok(false);
    }
    let bytes = source.storage.encode(&blessed).ok_or_else(|| {
        format!("{}: an expectation has a character that the file's encoding lacks", source.name)
    })?;
    if let Some(path) = source.path.as_deref().filter(|_| !arguments.dry_run) {
        replace_file(path, &bytes).map_err(|cause| Problem::in_file(path, cause))?;
    }
    print_styled(&diff(source, &blessed))?;
    Ok(true)
}

/// Writes through links, and refuses a file that is read-only.
fn replace_file(path: &Path, bytes: &[u8]) -> std::io::Result<()> {
    let path = path.canonicalize()?;
    let metadata = path.metadata()?;
    if !metadata.is_file() || metadata.permissions().readonly() {
        return Err(std::io::Error::other("not a file that may be written"));
    }
    crate::atomic_file::replace(&path, bytes)
}

fn diff(source: &Source, new: &str) -> String {
    let [old, new] = [&source.text, new]
        .map(|text| text.replace("\r\n", "\n").replace('\r', "\n").replace('\t', "    "));
    let diff = TextDiff::from_lines(&old, &new);
    let text = printable(
        &diff
            .unified_diff()
            .missing_newline_hint(false)
            .header(&source.name, &source.name)
            .to_string(),
    );
    let painted = |line: &str| match line.chars().next() {
        Some('+') => paint(GOOD, line) + "\n",
        Some('-') => paint(BAD, line) + "\n",
        _ => format!("{line}\n"),
    };
    text.lines().map(painted).collect()
}
