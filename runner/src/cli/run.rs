//! `evaldiff run`

use std::cell::RefCell;
use std::io::{self, Write};
use std::process::ExitCode;
use std::rc::Rc;

use evaldiff_runtime::{Limits, Settings};

use super::options::{LimitChoice, ProgramChoice, Reading};
use super::selection::Selection;
use super::{Finish, complain, written};
use crate::outcome::Answer;
use crate::problem::Problem;
use crate::session::Session;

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
    selection: Selection,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    limits: LimitChoice,
}

pub fn main(arguments: Arguments) -> Finish {
    let implementation = arguments.selection.resolve_one("analyzing")?;
    let program = arguments.program.read(arguments.reading.dialect())?;
    let unlimited = Limits { steps: None, output: None, ..Limits::default() };
    let settings = Settings { repeatable: false, ..arguments.limits.settings_over(unlimited) };

    let output = Rc::new(RefCell::new(StandardOutput::new()));
    let stops = |(_, answer): &(usize, Answer)| !matches!(answer, Answer::Value(_));
    let stop = if let Some(builtin) = implementation.builtin() {
        let mut session = Session::with_sink(builtin, &program, &settings, output.clone());
        session.shows_values = false;
        (0..program.forms.len())
            .map(|form| (form, session.run_form(&program, form).answer))
            .find(stops)
    } else {
        let outcomes = implementation.run(&program, &settings).into_iter();
        let printed = outcomes
            .inspect(|outcome| drop(output.borrow_mut().write_all(outcome.output.as_bytes())));
        printed.map(|outcome| outcome.answer).enumerate().find(stops)
    };
    written(output.borrow_mut().finish())?;

    Ok(match stop {
        // Only a closed pipe interrupts a script.
        None | Some((_, Answer::Interrupted)) => ExitCode::SUCCESS,
        Some((_, Answer::Exit(status))) => ExitCode::from(status as u8),
        Some((form, answer)) => {
            let place = program.error_place(&answer);
            let kind =
                answer.error_kind().map_or_else(|| answer.to_string(), |kind| kind.to_string());
            let message = match &answer {
                Answer::Error { kind: None, message, .. } => message.clone(),
                _ => format!("{kind}: {}", answer.message().unwrap_or_default()),
            };
            complain(&Problem::at(place.unwrap_or_else(|| program.form_place(form)), message));
            ExitCode::FAILURE
        }
    })
}

/// Standard output: at once on a terminal, and in blocks otherwise. It keeps its first error,
/// because the program is only told to stop.
pub struct StandardOutput {
    stream: io::BufWriter<io::Stdout>,
    is_terminal: bool,
    error: Option<io::Error>,
}

impl StandardOutput {
    pub fn new() -> StandardOutput {
        let is_terminal = io::IsTerminal::is_terminal(&io::stdout());
        StandardOutput { stream: io::BufWriter::new(io::stdout()), is_terminal, error: None }
    }

    pub fn finish(&mut self) -> io::Result<()> {
        self.error.take().map_or_else(|| self.stream.flush(), Err)
    }
}

impl Write for StandardOutput {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let result = self
            .stream
            .write_all(bytes)
            .and_then(|()| if self.is_terminal { self.flush() } else { Ok(()) });
        result.map(|()| bytes.len()).map_err(|error| self.error.insert(error).kind().into())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.stream.flush()
    }
}
