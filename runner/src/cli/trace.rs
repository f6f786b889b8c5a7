//! `evaldiff trace`

use std::path::{Path, PathBuf};

use super::options::{ProgramChoice, Setup};
use super::{Finish, status};
use crate::console::screen_width;
use crate::console::{complain, print_styled, print_verbatim};
use crate::files::{IfItExists, save_file};
use evaldiff_core::engine::Outcome;
use evaldiff_core::program::{Problem, Program};
use evaldiff_core::report::words::script_error;
use evaldiff_core::report::{html, svg, text};
use evaldiff_core::trace::{
    MOST_STEPS, Script, Tracer, align, counts_of, explain_first_difference, figure_of, film_of,
    step_through, tree_of,
};

/// Show the steps of a run, where runs part, or the environments at a step
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  evaldiff trace -e '(define (square x) (* x x)) (square 3)'
  evaldiff trace exercise.scm --on eager,lazy
  evaldiff trace exercise.scm --on eager,lazy --format html > steps.html
  evaldiff trace fib.scm --stats --on eager,analyzing,lazy,lazy+memo=off
  evaldiff trace account.scm --diagram account.svg

The default evaluator is eager.")]
pub struct Arguments {
    #[command(flatten)]
    program: ProgramChoice,
    /// html is a page that steps through the runs of any number of evaluators
    #[arg(long, value_enum, default_value = "text", conflicts_with_all = ["stats", "diagram"])]
    format: Format,
    /// Cut the trace at this many events [default: 1000, or 2000 steps on a page]
    #[arg(long, value_name = "N", conflicts_with_all = ["stats", "diagram"])]
    #[arg(value_parser = clap::value_parser!(u32).range(1..))]
    events: Option<u32>,
    /// Count dispatches, calls, frames and thunks instead, for any number of evaluators
    #[arg(long, conflicts_with = "diagram")]
    stats: bool,
    /// Draw the environments as they stand at the end instead; - is standard output
    #[arg(long, value_name = "FILE.svg")]
    diagram: Option<PathBuf>,
    /// Draw them at this step, as the page of --format html numbers it
    #[arg(long, value_name = "N", requires = "diagram")]
    step: Option<u32>,
    #[command(flatten)]
    setup: Setup,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    Text,
    Html,
}

/// A diagram of a step also has, faded, what went out of reach in so many steps before it.
const STEPS_BEFORE: usize = 200;

pub fn main(arguments: Arguments) -> Finish {
    let Setup { selection, reading, limits } = &arguments.setup;
    let implementations = selection.resolve(&["eager"], arguments.setup.connector())?;
    let program = &arguments.program.read(reading.options())?;
    let settings = &limits.settings();
    let tracers: Vec<Tracer<'_>> = implementations
        .iter()
        .map(|implementation| Tracer { implementation, program, settings })
        .collect();
    let events = arguments.events.unwrap_or(1000);
    match (&arguments.diagram, tracers.as_slice()) {
        _ if arguments.format == Format::Html => {
            let most_steps = arguments.events.map_or(MOST_STEPS, |events| events as usize);
            let (stepping, comparison) = step_through(&tracers, most_steps)?;
            print_verbatim(&html::stepper(&stepping, &comparison))?;
            Ok(status(match comparison.runs.as_slice() {
                [outcomes] => !reports_error(program, outcomes, ""),
                _ => comparison.diverging_forms().next().is_none(),
            }))
        }
        _ if arguments.stats => {
            let (counts, runs): (Vec<_>, Vec<_>) =
                tracers.into_iter().map(counts_of).collect::<Result<_, _>>()?;
            print_styled(&text::stats::render(&implementations, &counts))?;
            let failed = implementations.iter().zip(&runs).filter(|(on, outcomes)| {
                reports_error(program, outcomes, &format!("on {}, ", on.name))
            });
            Ok(status(failed.count() == 0))
        }
        (Some(path), &[tracer]) => draw(tracer, path, arguments.step),
        (Some(_), _) => Err(Problem::new("--diagram takes one evaluator")),
        (None, &[tracer]) => {
            let (tree, outcomes) = tree_of(tracer, events.into())?;
            print_styled(&text::tree::render(&tree, program))?;
            Ok(status(!reports_error(program, &outcomes, "")))
        }
        (None, &[first, second]) => {
            let (alignment, runs) = align([first, second], events as usize)?;
            let comparison = explain_first_difference(&tracers, runs);
            print_styled(&text::alignment::render(&alignment, &comparison, screen_width()))?;
            Ok(status(comparison.diverging_forms().next().is_none()))
        }
        (None, _) => Err(Problem::new(
            "a trace takes one evaluator or two; --stats and --format html take any number",
        )),
    }
}

fn draw(tracer: Tracer<'_>, path: &Path, step: Option<u32>) -> Finish {
    // A slip in the order of the arguments must not cost somebody their program.
    let is_svg = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("svg"));
    if !is_svg && path.metadata().is_ok_and(|file| file.is_file() && file.len() > 0) {
        return Err(Problem::in_file(
            path,
            "this file exists and is not a .svg, so it is left alone",
        ));
    }
    let (figure, outcomes) = match step.map(|step| step as usize) {
        None => figure_of(tracer)?,
        Some(step) => {
            let wanted = step.saturating_sub(STEPS_BEFORE)..step + 1;
            let (film, outcomes) =
                film_of(tracer, Script { wanted, horizon: usize::MAX, hurries: None })?;
            if let Some(last) = film.total.filter(|&last| last < step) {
                return Err(format!("--step {step}: the last step is {last}").into());
            }
            (film.figure, outcomes)
        }
    };
    let svg = svg::render(&figure, svg::View::Last);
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
