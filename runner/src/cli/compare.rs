//! `evaldiff compare`

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use super::options::{ProgramChoice, Setup};
use super::selection::{ALL_THREE, Selection};
use super::{Finish, TROUBLE, status};
use crate::console::screen_width;
use crate::console::{complain, print_styled, print_verbatim};
use crate::files::programs_at;
use evaldiff_core::compare::{Comparison, Depth, EFFORT};
use evaldiff_core::diagnose::diagnose_comparison;
use evaldiff_core::engine::Implementation;
use evaldiff_core::program::{Problem, Program, Source};
use evaldiff_core::report::{html, json, text};

/// Run a program on each implementation, side by side, and explain the differences
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  evaldiff compare -e '(define (try a b) (if (= a 0) 1 b)) (try 0 (/ 1 0))'
  evaldiff compare exercise.scm --on lazy,lazy+memo=off
  evaldiff compare exercise.scm --on eager --evaluator mceval.scm
  evaldiff compare exercise.scm --format html > exercise.html
  evaldiff compare solutions/")]
pub struct Arguments {
    #[command(flatten)]
    program: ProgramChoice,
    /// More files. With several, or a folder, each file that differs gets one line
    more: Vec<PathBuf>,
    /// Show every form of a long program, and an explanation again for each form that it affects
    #[arg(long)]
    all: bool,
    /// Steps that the search for explanations may take, for each program
    #[arg(long, value_name = "N", default_value_t = EFFORT)]
    effort: u64,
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
}

pub fn main(arguments: Arguments) -> Finish {
    let Setup { selection, reading, .. } = &arguments.setup;
    let implementations = selection.resolve(ALL_THREE, arguments.setup.connector())?;
    if !arguments.more.is_empty() || arguments.program.file.as_deref().is_some_and(Path::is_dir) {
        return several(&arguments, &implementations);
    }
    let comparison =
        arguments.compare(&arguments.program.read(reading.options())?, &implementations);
    match arguments.format {
        Format::Text => {
            print_styled(&text::compare::render(&comparison, arguments.all, screen_width()))?
        }
        Format::Html => print_verbatim(&html::compare(&comparison))?,
        Format::Json => print_verbatim(&json::compare::render(&comparison))?,
    }
    Ok(status(is_clean(&comparison)))
}

/// The files get no input. One that cannot be read is reported, and the others still run.
fn several(arguments: &Arguments, implementations: &[Implementation]) -> Finish {
    let reading = arguments.setup.reading.options();
    if arguments.format == Format::Html {
        return Err(Problem::new("--format html takes one file"));
    }
    Selection::name_configurations(implementations);
    let (mut reports, mut problems, mut files, mut differing) = (Vec::new(), Vec::new(), 0, 0);
    for path in arguments.program.file.iter().chain(&arguments.more).flat_map(|it| programs_at(it))
    {
        match path.and_then(|path| Program::new(Source::from_file(&path, reading)?, reading)) {
            Ok(program) => {
                let comparison = arguments.compare(&program, implementations);
                (files, differing) = (files + 1, differing + usize::from(!is_clean(&comparison)));
                match arguments.format {
                    Format::Json => reports.push(json::compare::file(&comparison)),
                    _ => print_styled(&text::compare::line(&comparison).unwrap_or_default())?,
                }
            }
            Err(problem) => {
                complain(&problem);
                problems.push(problem);
            }
        }
    }
    if files == 0 && problems.is_empty() {
        return Err(Problem::new("there is no .scm, .rkt, .ss or .sch file to compare"));
    }
    match arguments.format {
        Format::Json => {
            print_verbatim(&json::compare::files(&reports, &problems, implementations))?
        }
        _ => print_styled(&text::compare::total(differing, files))?,
    }
    Ok(if problems.is_empty() { status(differing == 0) } else { ExitCode::from(TROUBLE) })
}

impl Arguments {
    fn compare(&self, program: &Program, implementations: &[Implementation]) -> Comparison {
        let settings = self.setup.limits.settings();
        let mut comparison = Comparison::run_in_parallel(program, implementations, &settings);
        comparison.effort = self.effort;
        comparison.explain(&settings, Depth::Source);
        diagnose_comparison(&mut comparison, &settings);
        comparison
    }
}

fn is_clean(comparison: &Comparison) -> bool {
    comparison.diverging_forms().next().is_none() && !comparison.has_crash()
}
