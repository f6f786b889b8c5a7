//! `evaldiff fuzz`

use std::path::PathBuf;
use std::sync::atomic::Ordering;

use super::Format;
use super::config::Connector;
use super::findings::save_example;
use super::interrupted;
use super::options::LimitChoice;
use super::selection::{ALL_THREE, Selection};
use super::{Finish, progress_bar, status};
use crate::console::screen_width;
use crate::console::{complain, print_styled, print_verbatim};
use crate::files::FROM_DISK;
use evaldiff_core::engine::Implementation;
use evaldiff_core::fuzz::{Fuzzer, LIMITS};
use evaldiff_core::program::Problem;
use evaldiff_core::report::words::count;
use evaldiff_core::report::{json, text};
use evaldiff_outside::catch_interrupts;

/// Compare implementations on generated programs, and show one small example of each finding
#[derive(clap::Args)]
#[command(
    mut_arg("steps", |steps| steps.help("Steps in one top-level form [default: 5000]")),
    mut_arg("memory", |memory| memory.help("Memory, as in 64M or 2G [default: 64M]")),
    mut_arg("max_output", |output| output.help("Output of one top-level form [default: 1M]")),
    after_help = "\
Examples:
  evaldiff fuzz
  evaldiff fuzz --on lazy,lazy+memo=off --seed 7 --count 100000
  evaldiff fuzz --on eager --cmd 'python3 my_scheme.py' --save found

Exit status: 1 only for a crash, or for a divergence that no set of traits accounts for."
)]
pub struct Arguments {
    /// Chooses the programs; the same seed gives the same report
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// How many programs to try
    #[arg(long, value_name = "N", default_value_t = 1000, value_parser = clap::value_parser!(u64).range(1..))]
    count: u64,
    /// Write each example into this folder as a case; no file is overwritten
    #[arg(long, value_name = "DIR")]
    save: Option<PathBuf>,
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    #[command(flatten)]
    selection: Selection,
    #[command(flatten)]
    limits: LimitChoice,
}

pub fn main(arguments: Arguments) -> Finish {
    let fuzzer = Fuzzer {
        implementations: two_or_more(
            &arguments.selection,
            arguments.selection.connector(FROM_DISK, &Default::default()),
        )?,
        settings: arguments.limits.settings_over(LIMITS),
        seed: arguments.seed,
        count: arguments.count,
    };
    // A folder that cannot be made is better found before a long run than after it.
    if let Some(folder) = &arguments.save {
        std::fs::create_dir_all(folder).map_err(|cause| Problem::in_file(folder, cause))?;
    }
    let bar = progress_bar(arguments.count as usize);
    let interrupt = catch_interrupts(true);
    let is_interrupted = || interrupt.load(Ordering::Relaxed);
    let mut report = fuzzer.run(|| bar.inc(1), is_interrupted);
    drop(bar);

    let saved = arguments.save.iter().try_for_each(|folder| {
        report.groups.iter_mut().try_for_each(|group| {
            let (path, refusal) =
                save_example(group, &text::fuzz::description(group), folder, &fuzzer.settings)?;
            if let Some(Problem { message, .. }) = refusal {
                complain(&Problem::in_file(
                    &path,
                    format!("saved with no expectations: {message}"),
                ));
            }
            group.saved_as = Some(path);
            Ok(())
        })
    });
    match arguments.format {
        Format::Text => print_styled(&text::fuzz::render(&report, screen_width()))?,
        Format::Json => print_verbatim(&json::fuzz::render(&report))?,
    }
    saved.map(|()| match is_interrupted() {
        true => interrupted(&count(report.totals.all() as usize, "program")),
        false => status(report.totals.faulty == 0),
    })
}

pub fn two_or_more(
    selection: &Selection,
    connector: Connector<'_>,
) -> Result<Vec<Implementation>, Problem> {
    let implementations = selection.resolve(ALL_THREE, connector)?;
    if implementations.len() < 2 {
        return Err(Problem::new("it takes two implementations to differ, as in --on eager,lazy"));
    }
    Selection::name_configurations(&implementations);
    Ok(implementations)
}
