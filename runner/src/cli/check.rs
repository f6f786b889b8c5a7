//! `evaldiff check`

use std::path::PathBuf;
use std::process::ExitCode;

use super::options::Setup;
use super::selection::ALL_THREE;
use super::{Finish, TROUBLE, progress_bar, status};
use crate::case::{Entry, corpus};
use crate::check::{Baseline, CaseReport, Checker, Keep, Shard};
use crate::engine::Implementation;
use crate::program::Problem;
use crate::report::console::{complain, print_styled, print_verbatim};
use crate::report::terminal::screen_width;
use crate::report::words::verdict_words;
use crate::report::{html, json, junit, text};

/// Run cases against their expectations
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  evaldiff check
  evaldiff check my-cases --on lazy,lazy+memo=off
  evaldiff check --tag sicp-4.2 --divergences
  evaldiff check --name defines/ --format json
  evaldiff check --cmd 'python3 my_scheme.py'
  evaldiff check --cmd './scheme {}' --name forms/let --exchange
  evaldiff check --on guile --save-baseline known.txt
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
    /// Write the failures to a baseline, keeping the reasons that it has already
    #[arg(long, value_name = "FILE")]
    save_baseline: Option<PathBuf>,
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
    let mut entries = arguments.entries()?;
    let is_any_named = !entries.is_empty();
    entries.retain(|entry| arguments.shard.is_none_or(|shard| shard.holds(&entry.name)));
    let baseline = arguments.baseline.as_deref().map(Baseline::read).transpose()?;
    let mut saved = arguments.save_baseline.as_deref().map(Baseline::read_or_start).transpose()?;
    let checker = Checker {
        implementations: selection.resolve_alone(ALL_THREE)?,
        keeps_exchanges: arguments.exchange,
        settings: limits.settings(),
        reading: reading.options(),
        tags: arguments.tag.clone(),
        keep: match arguments.format {
            Format::Html => Keep::Everything,
            _ if arguments.divergences => Keep::Divergences,
            _ => Keep::Failures,
        },
    };
    let bar = progress_bar(entries.len());
    let mut report = checker.check_all(entries, || bar.inc(1));
    drop(bar);

    report.problems.iter().for_each(|(_, problem)| complain(problem));
    // One shard of a small corpus may well be empty.
    let is_empty_shard = arguments.shard.is_some() && is_any_named;
    if report.cases.is_empty() && report.problems.is_empty() && !is_empty_shard {
        return Err(Problem::new("no case is selected; check --name, --case and --tag"));
    }
    if let (Some(saved), Some(path)) = (&mut saved, &arguments.save_baseline) {
        saved.update(&report, arguments.selects_all(), verdict_words);
        saved.save(path)?;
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
                has_baseline: baseline.is_some(),
                rerun_flags,
            };
            print_styled(&text::check::render(&report, &wishes))?;
        }
    }
    Ok(if report.problems.is_empty() {
        status(!report.cases.iter().any(CaseReport::has_failed))
    } else {
        ExitCode::from(TROUBLE)
    })
}

impl Arguments {
    /// Whether a case that is not in the report is not in the corpus.
    fn selects_all(&self) -> bool {
        let filters = [&self.name, &self.case, &self.tag];
        filters.iter().all(|filter| filter.is_empty())
            && self.shard.is_none()
            && self.paths.iter().all(|path| path.is_dir())
    }

    /// Asking for a tag undoes its being skipped, so an outside implementation needs those too.
    fn rerun_flags(&self, implementations: &[Implementation]) -> Vec<String> {
        let has_outside = implementations.iter().any(|on| !on.abilities().is_reference);
        let tags = self.tag.iter().filter(|_| has_outside).map(|tag| format!("--tag={tag}"));
        let Setup { selection, reading, limits } = &self.setup;
        [selection.flags(), tags.collect(), reading.flags(), limits.flags()].concat()
    }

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
