//! Evaluating forms as they are typed.

mod keyboard;
mod panel;
mod save;
mod submissions;

use std::sync::atomic::Ordering;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use evaldiff_runtime::Settings;

use crate::console::{OpenLine, Screen};
use evaldiff_core::engine::Implementation;
use evaldiff_core::program::{Input, Problem, Program, ReadOptions, Source};
use evaldiff_core::report::terminal::printable;
use evaldiff_core::report::text::repl as said;
use evaldiff_outside::catch_interrupts;
use keyboard::Keyboard;
use panel::Panel;
use submissions::{Submission, Submissions};

/// What messages call the text that was typed.
const SOURCE_NAME: &str = "<repl>";

/// Reads and answers forms to the end of the input, and gives the status to exit with.
pub fn converse(
    implementations: Vec<Implementation>,
    reading: ReadOptions,
    settings: Settings,
) -> Result<u8, Problem> {
    let interrupt = catch_interrupts(false);
    let settings = Settings { interrupt: Some(interrupt.clone()), ..settings };

    let keyboard = Keyboard::open(reading, interrupt.clone())?;
    let is_terminal = keyboard.is_terminal();
    let submissions = Arc::new(Mutex::new(Submissions::new(keyboard, reading)));
    let open_line = OpenLine::default();
    let mut blank = Program::new(Source::from_text(SOURCE_NAME, String::new()), reading)?;
    blank.input = Arc::new(
        Input::supplied({
            // The loop holds the submissions except while a new form runs, so a replay reads nothing new.
            let (submissions, open_line) = (submissions.clone(), open_line.clone());
            move || submissions.try_lock().ok()?.datum_for_program(&open_line)
        })
        .with_clock(crate::clock),
    );
    let mut panel =
        Panel::new(implementations, blank, settings.clone(), Screen::new(open_line), is_terminal);
    if is_terminal && panel.names().len() > 1 {
        panel.say(&said::greeting(&panel.names()));
    }

    let prompt = if panel.names().len() > 1 { "> " } else { "" };
    while !panel.has_ended() {
        let mut held = lock(&submissions);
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
        if !matches!(entry, Submission::Form(_)) {
            panel.settle(held.transcript())?;
        }
        match entry {
            Submission::Form(form) => {
                drop(held);
                panel.run(form);
                held = lock(&submissions);
                if interrupt.swap(false, Ordering::Relaxed) {
                    held.drop_rest_of_entry();
                }
                panel.show_if_due(held.transcript())?;
            }
            _ if panel.has_ended() => break,
            Submission::Cancelled => interrupt.store(false, Ordering::Relaxed),
            Submission::End => {
                panel.invite();
                break;
            }
            Submission::Unreadable(message) => panel.complain(&message),
            Submission::Command(line) => {
                match line.split_once(char::is_whitespace).unwrap_or((&line, "")) {
                    (":quit", "") => break,
                    (":help", "") => panel.say(said::HELP),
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
    panel.settle(lock(&submissions).transcript())?;
    panel.finish()
}

fn lock<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

fn input_problem(cause: impl std::fmt::Display) -> Problem {
    format!("cannot read the input: {cause}").into()
}
