//! `evaldiff check`

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use evaldiff_runtime::Settings;

use super::choosing::Choosing;
use super::config::Connector;
use super::interrupted;
use super::options::Setup;
use super::selection::ALL_THREE;
use super::{Finish, TROUBLE, progress_bar, status};
use crate::console::screen_width;
use crate::console::{complain, print_styled, print_verbatim};
use crate::files::{FROM_DISK, IfItExists, save_file};
use crate::suite;
use evaldiff_core::case::Entry;
use evaldiff_core::check::{Baseline, CaseReport, Checker, Keep, Shard, Status};
use evaldiff_core::diagnose::{EFFORT, Scope, diagnose_report};
use evaldiff_core::engine::{Implementation, Standard};
use evaldiff_core::program::{Problem, Source};
use evaldiff_core::report::words::{count, summary, verdict_words};
use evaldiff_core::report::{html, json, junit, text};
use evaldiff_outside::catch_interrupts;

/// Run cases against their expectations
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  evaldiff check
  evaldiff check my-cases --on lazy,lazy+memo=off
  evaldiff check --tag sicp-4.2 --divergences
  evaldiff check --name defines/ --format json
  evaldiff check --evaluator mceval.scm
  evaldiff check --cmd 'python3 my_scheme.py'
  evaldiff check --cmd './scheme {}' --name forms/let --exchange
  evaldiff check --on guile --save-baseline known.txt
  evaldiff check --on guile --baseline known.txt --only-listed
  evaldiff check --on guile --baseline known.txt --shard 1/4 --format junit")]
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
    /// Only the I-th of N parts of the cases, split by a hash of their names
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// Known failures. Only a case that is newly broken or newly fixed fails the run
    #[arg(long, value_name = "FILE")]
    baseline: Option<PathBuf>,
    /// Run only the cases that the baseline lists
    #[arg(long, requires = "baseline")]
    only_listed: bool,
    /// Write the failures to a baseline, keeping the reasons that it has already
    #[arg(long, value_name = "FILE")]
    save_baseline: Option<PathBuf>,
    /// Show every cause, failure and missing feature of an outside implementation, not only the first few
    #[arg(long)]
    all: bool,
    /// Count as failures what would be notes: what R5RS allows, and what the book's own evaluator gets wrong too
    #[arg(long)]
    strict: bool,
    /// Show the cause with this number or id, and all its cases (repeatable)
    #[arg(long, value_name = "N")]
    cause: Vec<String>,
    /// Runs that the search for causes may take, besides a few for each failure
    #[arg(long, value_name = "N", default_value_t = EFFORT)]
    effort: usize,
    /// With each failure, show what an outside implementation was sent and what it replied
    #[arg(long)]
    exchange: bool,
    /// List each declared divergence with its answers
    #[arg(long)]
    divergences: bool,
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    #[command(flatten)]
    setup: Setup,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    Html,
    Junit,
}

pub fn main(arguments: Arguments) -> Finish {
    let Setup { selection, reading, limits } = &arguments.setup;
    let Arguments { paths, name: parts_of_names, case: names, tag: tags, .. } = &arguments;
    let mut entries =
        Choosing { paths, parts_of_names, names, tags, reading: reading.options() }.entries()?;
    entries.retain(|entry| arguments.shard.is_none_or(|shard| shard.holds(&entry.name)));
    let baseline = arguments.baseline.as_deref().map(read_baseline).transpose()?;
    let read_or_start = |path: &Path| match path.try_exists() {
        Ok(false) => Ok(Baseline::default()),
        _ => read_baseline(path),
    };
    let mut saved = arguments.save_baseline.as_deref().map(read_or_start).transpose()?;
    let connector = Connector { holds_to_r5rs: true, ..arguments.setup.connector() };
    let checker = Checker {
        implementations: selection.resolve_alone(ALL_THREE, connector)?,
        clock: Some(crate::clock),
        keeps_exchanges: arguments.exchange,
        uses_stand_ins: true,
        is_strict: arguments.strict,
        settings: Settings { interrupt: Some(catch_interrupts(true)), ..limits.settings() },
        reading: reading.options(),
        tags: arguments.tag.clone(),
        keep: match arguments.format {
            Format::Html => Keep::Everything,
            _ if arguments.divergences => Keep::Divergences,
            _ => Keep::Failures,
        },
    };
    let all = &checker.implementations;
    // The tables' expectations come from a built-in evaluator, and hosted ones use its primitives.
    let wants_tables = all.iter().any(|on| on.terms.held_to == Standard::R5rs);
    let is_wanted = |it: &Entry| wants_tables || !it.is_from_a_table() || names.contains(&it.name);
    entries.retain(is_wanted);
    if let (Some(baseline), true) = (&baseline, arguments.only_listed) {
        entries.retain(|it| all.iter().any(|on| baseline.reason(&on.name, &it.name).is_some()));
    }
    let bar = progress_bar(entries.len());
    let mut report = checker.check_all(entries, || bar.inc(1));
    let whole = suite::with_tables().into_iter().filter(is_wanted).map(|entry| entry.name);
    let is_the_whole_suite = whole.eq(report.cases.iter().map(|case| case.entry.name.clone()));

    bar.reset();
    bar.set_message("finding causes ");
    let scope = Scope {
        effort: arguments.effort,
        is_the_whole_suite,
        is_strict: arguments.strict,
        wants_suspects: true,
    };
    diagnose_report(&mut report, &checker.settings, scope, |failures| {
        bar.set_length(failures as u64);
        bar.inc(1)
    });
    drop(bar);

    report.problems.iter().for_each(|(_, problem)| complain(problem));
    // One shard of a small corpus may well be empty, and so may a baseline.
    if report.cases.is_empty()
        && report.problems.is_empty()
        && arguments.shard.is_none()
        && !arguments.only_listed
        && !checker.was_interrupted()
    {
        return Err(Problem::new("no case is selected; check --name, --case and --tag"));
    }
    if let (Some(saved), Some(path)) = (&mut saved, &arguments.save_baseline) {
        saved.update(&report, |case, index| {
            let cause = report.diagnoses_of(case, index).find(|one| one.example.is_some());
            cause.map_or_else(
                || verdict_words(&case.verdicts[index]),
                |it| summary(it).replace('\n', " "),
            )
        });
        save_file(path, saved.text().as_bytes(), IfItExists::Replace)
            .map_err(|cause| Problem::in_file(path, cause))?;
    }
    let baseline = baseline.or(saved);
    if let Some(baseline) = &baseline {
        report.cases.iter_mut().for_each(|case| baseline.apply(case, &report.implementations));
    }
    let rerun_flags = arguments.rerun_flags(&report.implementations);
    match arguments.format {
        Format::Html => print_verbatim(&html::check(&report))?,
        Format::Json => print_verbatim(&json::check::render(&report))?,
        Format::Junit => print_verbatim(&junit::render(&report, &rerun_flags))?,
        Format::Text if report.cases.is_empty() && !report.problems.is_empty() => {}
        Format::Text => {
            let wishes = text::check::Wishes {
                width: screen_width(),
                lists_divergences: arguments.divergences,
                shows_exchanges: arguments.exchange,
                baseline: baseline.clone(),
                rerun_flags,
                shows_all: arguments.all,
                causes: arguments.cause.clone(),
                command: Arguments::command(),
            };
            print_styled(&text::check::render(&report, &wishes))?;
        }
    }
    let has_checked =
        report.cases.iter().flat_map(|case| &case.verdicts).any(|one| one.status != Status::Skip);
    match baseline {
        _ if checker.was_interrupted() => Ok(interrupted(&count(report.cases.len(), "case"))),
        _ if !report.problems.is_empty() => Ok(ExitCode::from(TROUBLE)),
        Some(_) => Ok(status(!report.cases.iter().any(CaseReport::has_failed))),
        None if !has_checked && !report.cases.is_empty() && report.is_clean() => {
            Err(Problem::new("every selected case was skipped, so nothing was checked"))
        }
        None => Ok(status(report.is_clean())),
    }
}

fn read_baseline(path: &Path) -> Result<Baseline, Problem> {
    Baseline::parse(Source::from_file(path, FROM_DISK)?)
}

impl Arguments {
    /// The command as it was typed, without the flags that choose what to show.
    fn command() -> Vec<String> {
        let mut words: Vec<String> =
            std::env::args_os().skip(1).map(|word| word.to_string_lossy().into()).collect();
        while let Some(at) = words.iter().position(|word| word.starts_with("--cause")) {
            words.drain(at..words.len().min(at + if words[at] == "--cause" { 2 } else { 1 }));
        }
        [vec!["evaldiff".into()], words].concat()
    }

    /// Asking for a tag undoes its being skipped, so a rerun may need the tags too.
    fn rerun_flags(&self, implementations: &[Implementation]) -> Vec<String> {
        let skips_tags = implementations.iter().any(|on| !on.terms.skipped_tags.is_empty());
        let tags = self.tag.iter().filter(|_| skips_tags).map(|tag| format!("--tag={tag}"));
        let Setup { selection, reading, limits } = &self.setup;
        [
            selection.flags(),
            Vec::from_iter(self.strict.then(|| "--strict".into())),
            tags.collect(),
            reading.flags(),
            limits.flags(),
        ]
        .concat()
    }
}
