//! `evaldiff mark`

use std::path::{Path, PathBuf};

use evaldiff_runtime::{Limits, Settings};

use super::choosing::Choosing;
use super::config::Connector;
use super::options::{LimitChoice, Reading};
use super::{Finish, progress_bar, status};
use crate::console::{print_styled, print_verbatim, screen_width};
use crate::files::class::{Folder, base_files, submissions};
use evaldiff_core::case::Entry;
use evaldiff_core::check::{Checker, Keep};
use evaldiff_core::diagnose::{Scope, diagnose_report};
use evaldiff_core::engine::each_alone;
use evaldiff_core::mark::{Marks, Submission};
use evaldiff_core::program::{Problem, ReadOptions};
use evaldiff_core::report::{html, marks};

/// Several submissions run at once, and an evaluator from the book needs little.
const MEMORY: usize = 128 << 20;

/// Check each evaluator in a folder, and give a table of submissions by exercises
#[derive(clap::Args)]
#[command(
    mut_arg("memory", |memory| memory.help("Memory for each submission, as in 64M or 2G [default: 128M]")),
    after_help = "\
Examples:
  evaldiff mark class
  evaldiff mark class --base mceval.scm --format csv > marks.csv
  evaldiff mark class --assignment homework --format html > marks.html

Exit status: 1 if any submission is wrong or could not be run."
)]
pub struct Arguments {
    /// Each file or folder in it is one submission
    class: PathBuf,
    /// A file to load before each submission
    #[arg(long, value_name = "FILE")]
    base: Option<PathBuf>,
    /// A folder of cases, each of which is a column [default: the book's exercises]
    #[arg(long, value_name = "DIR")]
    assignment: Option<PathBuf>,
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    limits: LimitChoice,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Csv,
    Json,
    Html,
}

struct Marker<'a> {
    arguments: &'a Arguments,
    entries: Vec<Entry>,
    settings: Settings,
    /// The base, and the files that it loads.
    shared: Vec<PathBuf>,
}

pub fn main(arguments: Arguments) -> Finish {
    let (reading, paths) = (arguments.reading.options(), arguments.assignment.as_slice());
    let mut entries =
        Choosing { paths, parts_of_names: &[], names: &[], tags: &[], reading }.entries()?;
    // The tables try primitives, and a submission's are ours.
    entries.retain(|entry| !entry.is_from_a_table());
    entries
        .iter()
        .filter(|entry| !entry.is_built_in())
        .try_for_each(|entry| entry.case(reading).map(drop))?;
    let shared = arguments
        .base
        .as_deref()
        .map(|base| base_files(base, reading))
        .transpose()?
        .unwrap_or_default();
    let others = [&shared[..], paths].concat();
    let folders = submissions(&arguments.class, &others)?;
    let settings = arguments.limits.settings_over(Limits { memory: MEMORY, ..Limits::default() });
    let marker = Marker { arguments: &arguments, entries, settings, shared };

    let bar = progress_bar(folders.len());
    let rows = each_alone(&folders, |folder| (marker.mark(folder), bar.inc(1)).0);
    drop(bar);
    let cases = arguments
        .assignment
        .as_ref()
        .map(|_| marker.entries.iter().map(|it| it.name.clone()).collect());
    let marks = Marks::new(rows, cases);
    match arguments.format {
        Format::Text => print_styled(&marks::text(&marks, screen_width()))?,
        Format::Csv => print_verbatim(&marks::csv(&marks))?,
        Format::Json => print_verbatim(&marks::json(&marks))?,
        Format::Html => print_verbatim(&html::marks(&marks, &arguments.class.to_string_lossy()))?,
    }
    Ok(status(marks.is_clean()))
}

impl Marker<'_> {
    fn mark(&self, folder: &Folder) -> Submission {
        let mut submission = Submission { name: folder.name.clone(), ..Submission::default() };
        let reading =
            ReadOptions { files: folder.fenced(&self.shared), ..self.arguments.reading.options() };
        let results = folder
            .main_files(reading)
            .into_iter()
            .map(|file| self.check(&file, reading, &mut submission));
        // A file that holds no evaluator is no fault beside one that does.
        let result =
            results.reduce(|first, next| first.or_else(|problem| next.map_err(|_| problem)));
        if let Err(problem) =
            result.unwrap_or_else(|| Err(Problem::new("it has no file of Scheme")))
        {
            let why = problem.to_string();
            submission.error =
                Some(format!("could not be loaded: {}", why.lines().next().unwrap_or_default()));
        }
        submission
    }

    fn check(
        &self,
        file: &Path,
        reading: ReadOptions,
        submission: &mut Submission,
    ) -> Result<(), Problem> {
        let (base, memory) = (self.arguments.base.as_deref(), self.settings.limits.memory);
        let on = Connector { base, reading, memory, timeout: None, holds_to_r5rs: true }
            .evaluator(file)?;
        let trouble = on.source().and_then(|hosted| hosted.trouble_in_loading());
        submission.error = submission
            .error
            .take()
            .or(trouble.map(|why| format!("did not load to its end: {why}")));
        let is_an_assignment = self.arguments.assignment.is_some();
        let checker = Checker {
            implementations: vec![on],
            settings: self.settings.clone(),
            reading: self.arguments.reading.options(),
            uses_stand_ins: true,
            keep: if is_an_assignment { Keep::Everything } else { Keep::Failures },
            ..Checker::default()
        };
        let mut report = checker.check_all(self.entries.clone(), || {});
        let wants_suspects = matches!(self.arguments.format, Format::Json | Format::Html);
        let scope =
            Scope { is_the_whole_suite: !is_an_assignment, wants_suspects, ..Scope::default() };
        diagnose_report(&mut report, &self.settings, scope, |_| {});
        submission.add(&report, is_an_assignment);
        Ok(())
    }
}
