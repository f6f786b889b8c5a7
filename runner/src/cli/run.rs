//! `evaldiff run`

use std::cell::RefCell;
use std::process::ExitCode;
use std::rc::Rc;

use evaldiff_runtime::{Chance, Limits, Settings};

use super::Finish;
use super::options::{ProgramChoice, Setup};
use crate::console::{OpenLine, Screen, complain, remark};
use evaldiff_core::engine::{Aim, Answer, Backtrace, Outcome};
use evaldiff_core::program::Place;
use evaldiff_core::report::terminal::printable;
use evaldiff_core::report::words::{call_lines, script_error};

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
    let implementation = selection.resolve_one("analyzing", arguments.setup.connector())?;
    let program = arguments.program.read(reading.options())?;
    let unlimited = Limits { steps: None, output: None, ..Limits::default() };
    let settings =
        Settings { chance: Chance::Real(fastrand::u64(..)), ..limits.settings_over(unlimited) };

    let output = Rc::new(RefCell::new(Screen::new(OpenLine::default())));
    let stops = |outcome: &Outcome| !matches!(outcome.answer, Answer::Value(_));
    let mut outcomes: Vec<Outcome> = Vec::new();
    if let Some(mut session) = implementation.open(&program, &settings, Some(output.clone())) {
        session.shows_values = false;
        while outcomes.len() < program.forms.len() && !outcomes.last().is_some_and(stops) {
            outcomes.push(session.run_form(&program, outcomes.len()));
        }
    } else {
        outcomes = implementation.run_for(Aim::Script, &program, &settings).outcomes;
        outcomes.truncate(outcomes.iter().position(stops).map_or(usize::MAX, |form| form + 1));
        outcomes.iter().for_each(|outcome| output.borrow_mut().print(&outcome.output));
    }
    output.borrow_mut().finish()?;

    Ok(match outcomes.last().map(|outcome| &outcome.answer) {
        // Only a closed pipe interrupts a script.
        None | Some(Answer::Value(_) | Answer::Interrupted) => ExitCode::SUCCESS,
        Some(&Answer::Exit(status)) => ExitCode::from(status as u8),
        Some(answer) => {
            complain(&script_error(&program, outcomes.len() - 1, answer, ""));
            let steps: u64 = outcomes.iter().map(|outcome| outcome.steps).sum();
            if steps <= Backtrace::MOST_STEPS {
                let calls = Backtrace::of(&outcomes, &program, &implementation, &settings);
                let lines = calls.iter().flat_map(|calls| call_lines(calls, Place::to_string));
                lines.for_each(|line| remark(&format!("  {}\n", printable(&line))));
            }
            ExitCode::FAILURE
        }
    })
}
