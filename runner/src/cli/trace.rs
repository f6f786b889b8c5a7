//! `evaldiff trace`

use std::path::{Path, PathBuf};

use super::options::{ProgramChoice, Setup};
use super::{Finish, status};
use crate::console::screen_width;
use crate::console::{complain, print_styled, print_verbatim};
use crate::files::{IfItExists, save_file};
use evaldiff_core::compare::{Comparison, Depth};
use evaldiff_core::engine::Outcome;
use evaldiff_core::program::{Problem, Program};
use evaldiff_core::report::words::script_error;
use evaldiff_core::report::{svg, text};
use evaldiff_core::trace::{Tracer, align, counts_of, figure_of, tree_of};

/// Show the steps of a run, where two runs part, or the environments that a run leaves
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  evaldiff trace -e '(define (square x) (* x x)) (square 3)'
  evaldiff trace exercise.scm --on eager,lazy
  evaldiff trace fib.scm --stats --on eager,analyzing,lazy,lazy+memo=off
  evaldiff trace account.scm --diagram account.svg

The default evaluator is eager.")]
pub struct Arguments {
    #[command(flatten)]
    program: ProgramChoice,
    /// Cut the trace at this many events
    #[arg(long, value_name = "N", default_value_t = 1000, conflicts_with_all = ["stats", "diagram"])]
    #[arg(value_parser = clap::value_parser!(u32).range(1..))]
    events: u32,
    /// Count dispatches, calls, frames and thunks instead, for any number of evaluators
    #[arg(long, conflicts_with = "diagram")]
    stats: bool,
    /// Draw the environments as they stand at the end instead; - is standard output
    #[arg(long, value_name = "FILE.svg")]
    diagram: Option<PathBuf>,
    #[command(flatten)]
    setup: Setup,
}

pub fn main(arguments: Arguments) -> Finish {
    let Setup { selection, reading, limits } = &arguments.setup;
    let implementations = selection.resolve(&["eager"], arguments.setup.connector())?;
    let program = &arguments.program.read(reading.options())?;
    let settings = &limits.settings();
    let tracers: Vec<Tracer<'_>> = implementations
        .iter()
        .map(|implementation| Tracer { implementation, program, settings })
        .collect();
    match (&arguments.diagram, tracers.as_slice()) {
        _ if arguments.stats => {
            let (counts, runs): (Vec<_>, Vec<_>) =
                tracers.into_iter().map(counts_of).collect::<Result<_, _>>()?;
            print_styled(&text::stats::render(&implementations, &counts))?;
            let failed = implementations.iter().zip(&runs).filter(|(on, outcomes)| {
                reports_error(program, outcomes, &format!("on {}, ", on.name))
            });
            Ok(status(failed.count() == 0))
        }
        (Some(path), &[tracer]) => draw(tracer, path),
        (Some(_), _) => Err(Problem::new("--diagram takes one evaluator")),
        (None, &[tracer]) => {
            let (tree, outcomes) = tree_of(tracer, arguments.events.into())?;
            print_styled(&text::tree::render(&tree, program))?;
            Ok(status(!reports_error(program, &outcomes, "")))
        }
        (None, &[first, second]) => {
            let (alignment, runs) = align([first, second], arguments.events as usize)?;
            let mut comparison = Comparison::new(program, &implementations, runs);
            let parting = comparison.diverging_forms().next();
            comparison.explain_forms(Vec::from_iter(parting), settings, Depth::Source);
            print_styled(&text::alignment::render(&alignment, &comparison, screen_width()))?;
            Ok(status(parting.is_none()))
        }
        (None, _) => {
            Err(Problem::new("a trace takes one evaluator or two; --stats takes any number"))
        }
    }
}

fn draw(tracer: Tracer<'_>, path: &Path) -> Finish {
    // A slip in the order of the arguments must not cost somebody their program.
    let is_svg = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("svg"));
    if !is_svg && path.metadata().is_ok_and(|file| file.is_file() && file.len() > 0) {
        return Err(Problem::in_file(
            path,
            "this file exists and is not a .svg, so it is left alone",
        ));
    }
    let (figure, outcomes) = figure_of(tracer)?;
    let svg = svg::render(&figure);
    if path == Path::new("-") {
        print_verbatim(&svg)?;
    } else {
        save_file(path, svg.as_bytes(), IfItExists::Replace)
            .map_err(|cause| Problem::in_file(path, cause))?;
    }
    Ok(status(!reports_error(tracer.program, &outcomes, "")))
}

/// Reports the first error of a run on standard error, and says whether there was one.
fn reports_error(program: &Program, outcomes: &[Outcome], prefix: &str) -> bool {
    let mut answers = outcomes.iter().map(|outcome| &outcome.answer).enumerate();
    let error = answers.find(|(_, answer)| answer.message().is_some());
    error
        .inspect(|(form, answer)| complain(&script_error(program, *form, answer, prefix)))
        .is_some()
}
