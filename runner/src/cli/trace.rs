//! `evaldiff trace`

use std::path::{Path, PathBuf};

use evaldiff_runtime::Settings;

use super::options::{LimitChoice, ProgramChoice, Reading};
use super::selection::Selection;
use super::{Finish, complain, print_styled, print_verbatim, status};
use crate::compare::Comparison;
use crate::evaluator::Builtin;
use crate::explain::Depth;
use crate::implementation::Implementation;
use crate::outcome::Outcome;
use crate::problem::Problem;
use crate::program::Program;
use crate::report::{snippet, terminal};
use crate::trace::{alignment, diagram, stats, tree};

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
    selection: Selection,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    limits: LimitChoice,
}

pub fn main(arguments: Arguments) -> Finish {
    let implementations = arguments.selection.resolve(&["eager"])?;
    let builtins: Vec<Builtin> = implementations.iter().map(traceable).collect::<Result<_, _>>()?;
    let program = arguments.program.read(arguments.reading.dialect())?;
    let settings = arguments.limits.settings();
    match (&arguments.diagram, builtins.as_slice()) {
        _ if arguments.stats => {
            let (mut columns, mut runs) = (Vec::new(), Vec::new());
            for (implementation, &builtin) in implementations.iter().zip(&builtins) {
                let (counts, outcomes) = stats::count(builtin, &program, &settings);
                columns.push((implementation.name.as_str(), counts));
                runs.push(outcomes);
            }
            print_styled(&stats::table(&columns))?;
            let failed = implementations.iter().zip(&runs).filter(|(implementation, outcomes)| {
                reports_error(&program, outcomes, &format!("on {}, ", implementation.name))
            });
            Ok(status(failed.count() == 0))
        }
        (Some(path), &[builtin]) => draw(builtin, &program, &settings, path),
        (Some(_), _) => Err(Problem::new("--diagram takes one evaluator")),
        (None, &[builtin]) => {
            let (text, outcomes) =
                tree::render(builtin, &program, &settings, arguments.events.into());
            print_styled(&text)?;
            Ok(status(!reports_error(&program, &outcomes, "")))
        }
        (None, &[first, second]) => {
            let most_rows = arguments.events as usize;
            let (alignment, runs) =
                alignment::align([first, second], &program, &settings, most_rows);
            let mut comparison = Comparison::new(&program, &implementations, runs.into());
            print_styled(&alignment.render(&program, comparison.names([0, 1]), terminal::width()))?;
            let Some(form) = comparison.diverging_forms().next() else {
                print_styled("Every form has the same output and result on both.\n")?;
                return Ok(status(true));
            };
            comparison.explain_forms(vec![form], &settings, Depth::Source);
            print_styled(&snippet::causes(&comparison, form, terminal::width()))?;
            Ok(status(false))
        }
        (None, _) => {
            Err(Problem::new("a trace takes one evaluator or two; --stats takes any number"))
        }
    }
}

fn traceable(implementation: &Implementation) -> Result<Builtin, Problem> {
    let name = &implementation.name;
    implementation.builtin().ok_or_else(|| {
        format!("`{name}` is an outside implementation; only the built-in evaluators can be traced")
            .into()
    })
}

fn draw(builtin: Builtin, program: &Program, settings: &Settings, path: &Path) -> Finish {
    // A slip in the order of the arguments must not cost somebody their program.
    let is_svg = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("svg"));
    if !is_svg && path.metadata().is_ok_and(|file| file.is_file() && file.len() > 0) {
        return Err(Problem::in_file(
            path,
            "this file exists and is not a .svg, so it is left alone",
        ));
    }
    let (svg, outcomes) = diagram::draw(builtin, program, settings);
    if path == Path::new("-") {
        print_verbatim(&svg)?;
    } else {
        std::fs::write(path, svg).map_err(|cause| Problem::in_file(path, cause))?;
    }
    Ok(status(!reports_error(program, &outcomes, "")))
}

/// Reports the first error of a run on standard error, and says whether there was one.
fn reports_error(program: &Program, outcomes: &[Outcome], prefix: &str) -> bool {
    let mut answers = outcomes.iter().map(|outcome| &outcome.answer).enumerate();
    let Some((form, answer)) = answers.find(|(_, answer)| answer.message().is_some()) else {
        return false;
    };
    let place = program.error_place(answer);
    let kind = answer.error_kind().map_or("crash", |kind| kind.name());
    let message = format!("{prefix}{kind}: {}", answer.message().unwrap_or_default());
    complain(&Problem::at(place.unwrap_or_else(|| program.form_place(form)), message));
    true
}
