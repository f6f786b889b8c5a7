//! `evaldiff repl`

mod console;
mod keyboard;
mod panel;
mod save;
mod screen;

use std::process::ExitCode;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use evaldiff_runtime::Settings;

use super::Finish;
use super::options::{LimitChoice, Reading};
use super::selection::{ALL_THREE, Selection};
use crate::host::Input;
use crate::problem::Problem;
use crate::program::Program;
use crate::report::terminal::{DIM, paint, printable};
use crate::source::Source;
use console::{Console, Entry};
use keyboard::Keyboard;
use panel::Panel;
use screen::{OpenLine, Screen};

/// Evaluate forms as they are typed, on one evaluator or on several side by side
#[derive(clap::Args)]
#[command(after_help = format!("\
Examples:
  evaldiff repl
  evaldiff repl --on lazy
  evaldiff repl --on lazy,lazy+memo=off < session.scm

{HELP}"))]
pub struct Arguments {
    #[command(flatten)]
    selection: Selection,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    limits: LimitChoice,
}

const HELP: &str = "\
At the prompt:
  :save FILE  write what was typed as a case, with its expectations
  :help       show this
  :quit       leave, as Ctrl-D and (exit) do
  Ctrl-C      stop the form that is running, or drop the one being typed";

/// What messages call the text that was typed.
const SOURCE_NAME: &str = "<repl>";

pub fn main(arguments: Arguments) -> Finish {
    let implementations = arguments.selection.resolve(ALL_THREE)?;
    let dialect = arguments.reading.dialect();
    let interrupt = Arc::new(AtomicBool::new(false));
    signal_hook::flag::register(signal_hook::consts::SIGINT, interrupt.clone())
        .map_err(|cause| format!("cannot catch Ctrl-C: {cause}"))?;
    let settings = Settings { interrupt: Some(interrupt.clone()), ..arguments.limits.settings() };

    let keyboard = Keyboard::open(dialect, interrupt.clone())?;
    let is_terminal = keyboard.is_terminal();
    let console = Arc::new(Mutex::new(Console::new(keyboard, dialect)));
    let open_line = OpenLine::default();
    let mut blank = Program::new(Source::from_text(SOURCE_NAME, String::new()), dialect)?;
    blank.input = Arc::new(Input::supplied({
        // The loop holds the console except while a new form runs, so a replay reads nothing new.
        let (console, open_line) = (console.clone(), open_line.clone());
        move || console.try_lock().ok()?.datum_for_program(&open_line)
    }));
    let mut panel =
        Panel::new(implementations, blank, settings.clone(), Screen::new(open_line), is_terminal);
    if is_terminal && panel.names().len() > 1 {
        let greeting =
            format!("Evaluating on {}. :help lists the commands.", panel.names().join(", "));
        panel.say(&paint(DIM, printable(&greeting)));
    }

    let prompt = if panel.names().len() > 1 { "> " } else { "" };
    while !panel.has_ended() {
        let mut held = lock(&console);
        let entry = match held.entry_at_hand()? {
            Some(entry) => entry,
            None => {
                panel.settle(held.transcript())?;
                if panel.has_ended() {
                    break;
                }
                panel.invite();
                interrupt.store(false, Ordering::Relaxed);
                held.wait_for_entry(prompt)?
            }
        };
        if !matches!(entry, Entry::Form(_)) {
            panel.settle(held.transcript())?;
        }
        match entry {
            Entry::Form(form) => {
                drop(held);
                panel.run(form);
                held = lock(&console);
                if interrupt.swap(false, Ordering::Relaxed) {
                    held.drop_rest_of_entry();
                }
                panel.show_if_due(held.transcript())?;
            }
            _ if panel.has_ended() => break,
            Entry::Cancelled => interrupt.store(false, Ordering::Relaxed),
            Entry::End => {
                panel.invite();
                break;
            }
            Entry::Unreadable(message) => panel.complain(&message),
            Entry::Command(line) => {
                match line.split_once(char::is_whitespace).unwrap_or((&line, "")) {
                    (":quit", "") => break,
                    (":help", "") => panel.say(HELP),
                    (":save", file) => match save::save(file, &panel, held.transcript(), &settings)
                    {
                        Ok(done) => panel.say(&printable(&done)),
                        Err(problem) => panel.complain(&problem.to_string()),
                    },
                    _ => panel.complain(&format!("`{line}` is not a command; :help lists them")),
                }
            }
        }
    }
    panel.settle(lock(&console).transcript())?;
    panel.finish().map(ExitCode::from)
}

fn lock<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

fn input_problem(cause: impl std::fmt::Display) -> Problem {
    format!("cannot read the input: {cause}").into()
}
