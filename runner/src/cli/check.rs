//! `evaldiff check`

use std::path::PathBuf;
use std::process::ExitCode;

use super::options::{LimitChoice, Reading};
use super::selection::{ALL_THREE, Selection};
use super::{Finish, TROUBLE, complain, print_styled, print_verbatim, progress_bar, status};
use crate::check::{CaseReport, Checker, Keep};
use crate::corpus::{self, Entry};
use crate::problem::Problem;
use crate::report::{check_json, check_text, html, terminal};

/// Run cases against their expectations
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  evaldiff check
  evaldiff check my-cases --on lazy,lazy+memo=off
  evaldiff check --tag sicp-4.2 --divergences
  evaldiff check --name defines/ --format json")]
pub struct Arguments {
    /// Case files, or folders of them [default: the built-in suite]
    paths: Vec<PathBuf>,
    /// Only cases whose name contains this text (repeatable)
    #[arg(long, value_name = "TEXT", alias = "filter")]
    name: Vec<String>,
    /// Only the case with exactly this name (repeatable)
    #[arg(long, value_name = "NAME")]
    case: Vec<String>,
    /// Only cases with this tag; sicp-4.2 includes sicp-4.2.1 (repeatable)
    #[arg(long, value_delimiter = ',')]
    tag: Vec<String>,
    /// List each declared divergence with its answers
    #[arg(long)]
    divergences: bool,
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    #[command(flatten)]
    selection: Selection,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    limits: LimitChoice,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    Html,
}

pub fn main(arguments: Arguments) -> Finish {
    let checker = Checker {
        implementations: arguments.selection.resolve(ALL_THREE)?,
        settings: arguments.limits.settings(),
        dialect: arguments.reading.dialect(),
        tags: arguments.tag.clone(),
        keep: match arguments.format {
            Format::Html => Keep::Everything,
            _ if arguments.divergences => Keep::Divergences,
            _ => Keep::Failures,
        },
    };
    let entries = arguments.entries()?;
    let bar = progress_bar(entries.len());
    let report = checker.check_all(entries, || bar.inc(1));
    drop(bar);

    report.problems.iter().for_each(|(_, problem)| complain(problem));
    if report.cases.is_empty() && report.problems.is_empty() {
        return Err(Problem::new("no case is selected; check --name, --case and --tag"));
    }
    match arguments.format {
        Format::Html => print_verbatim(&html::check(&report))?,
        Format::Json => print_verbatim(&check_json::render(&report))?,
        Format::Text if report.cases.is_empty() => {}
        Format::Text => {
            let rerun_flags =
                [arguments.selection.flags(), arguments.reading.flags(), arguments.limits.flags()]
                    .concat();
            let layout = check_text::Layout {
                width: terminal::width(),
                lists_divergences: arguments.divergences,
                rerun_flags,
            };
            print_styled(&check_text::render(&report, &layout))?;
        }
    }
    Ok(if report.problems.is_empty() {
        status(!report.cases.iter().any(CaseReport::has_failed))
    } else {
        ExitCode::from(TROUBLE)
    })
}

impl Arguments {
    fn entries(&self) -> Result<Vec<Entry>, Problem> {
        if let Some(missing) =
            self.paths.iter().find(|path| !path.exists() && path.as_os_str() != "-")
        {
            return Err(Problem::in_file(
                missing,
                "no such file or folder (to choose cases by name, use --name)",
            ));
        }
        let mut entries =
            if self.paths.is_empty() { corpus::suite() } else { corpus::find(&self.paths) };
        if entries.is_empty() {
            return Err(Problem::new("no case was found: there is no .scm file there"));
        }
        if !self.name.is_empty() || !self.case.is_empty() {
            entries.retain(|entry| {
                self.case.contains(&entry.name)
                    || self.name.iter().any(|text| entry.name.contains(text))
            });
        }
        Ok(entries)
    }
}
