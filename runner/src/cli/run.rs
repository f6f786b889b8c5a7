//! `evaldiff run`

use std::cell::RefCell;
use std::process::ExitCode;
use std::rc::Rc;

use evaldiff_runtime::{Chance, Limits, Settings};

use super::Finish;
use super::options::{ProgramChoice, Setup};
use crate::engine::Answer;
use crate::report::console::{OpenLine, Screen, complain};
use crate::report::words::script_error;

/// Run a program as a script: only its own output, stopping at the first error
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  evaldiff run script.scm
  evaldiff run --on lazy -e '(display (+ 1 2))'")]
pub struct Arguments {
    #[command(flatten)]
    program: ProgramChoice,
    #[command(flatten)]
    setup: Setup,
}

pub fn main(arguments: Arguments) -> Finish {
    let Setup { selection, reading, limits } = &arguments.setup;
    let implementation = selection.resolve_one("analyzing", reading.options())?;
    let program = arguments.program.read(reading.options())?;
    let unlimited = Limits { steps: None, output: None, ..Limits::default() };
    let settings = Settings { chance: Chance::Real, ..limits.settings_over(unlimited) };

    let output = Rc::new(RefCell::new(Screen::new(OpenLine::default())));
    let stops = |(_, answer): &(usize, Answer)| !matches!(answer, Answer::Value(_));
    let stop =
        if let Some(mut session) = implementation.open(&program, &settings, Some(output.clone())) {
            session.shows_values = false;
            (0..program.forms.len())
                .map(|form| (form, session.run_form(&program, form).answer))
                .find(stops)
        } else {
            let outcomes = implementation.run_script(&program, &settings).into_iter();
            let printed = outcomes.inspect(|outcome| output.borrow_mut().print(&outcome.output));
            printed.map(|outcome| outcome.answer).enumerate().find(stops)
        };
    output.borrow_mut().finish()?;

    Ok(match stop {
        // Only a closed pipe interrupts a script.
        None | Some((_, Answer::Interrupted)) => ExitCode::SUCCESS,
        Some((_, Answer::Exit(status))) => ExitCode::from(status as u8),
        Some((form, answer)) => {
            complain(&script_error(&program, form, &answer, ""));
            ExitCode::FAILURE
        }
    })
}
