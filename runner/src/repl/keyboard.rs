//! Where the REPL's text comes from: a line editor on a terminal, and otherwise standard input as it is.

use std::io::{self, BufRead, BufReader, IsTerminal, Read};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{Receiver, RecvTimeoutError, SyncSender, sync_channel};
use std::time::Duration;

use evaldiff_reader::{MAX_SOURCE_BYTES, decode, read_all};
use rustyline::error::ReadlineError;
use rustyline::history::MemHistory;
use rustyline::validate::{ValidationContext, ValidationResult, Validator};
use rustyline::{Config, Editor};

use super::input_problem;
use evaldiff_core::program::{Problem, ReadOptions};

pub struct Keyboard {
    device: Device,
    interrupt: Arc<AtomicBool>,
}

enum Device {
    Terminal(Box<Editor<WholeForms, MemHistory>>),
    /// A thread reads ahead, so that the REPL can tell whether more is at hand.
    Pipe(Receiver<Result<String, Problem>>),
}

pub enum Typed {
    /// Whole lines.
    Text(String),
    Cancelled,
    End,
}

impl Keyboard {
    pub fn open(reading: ReadOptions, interrupt: Arc<AtomicBool>) -> Result<Keyboard, Problem> {
        let device = if io::stdin().is_terminal() {
            let config = Config::builder().auto_add_history(true).max_history_size(10_000);
            let config = config.map_err(input_problem)?.build();
            let history = MemHistory::with_config(&config);
            let mut editor = Editor::with_history(config, history).map_err(input_problem)?;
            editor.set_helper(Some(WholeForms));
            Device::Terminal(Box::new(editor))
        } else {
            let (sender, receiver) = sync_channel(256);
            std::thread::spawn(move || read_ahead(&sender, reading));
            Device::Pipe(receiver)
        };
        Ok(Keyboard { device, interrupt })
    }

    pub fn is_terminal(&self) -> bool {
        matches!(self.device, Device::Terminal(_))
    }

    /// Text that can be had without waiting.
    pub fn at_hand(&mut self) -> Result<Option<String>, Problem> {
        match &self.device {
            Device::Terminal(_) => Ok(None),
            Device::Pipe(receiver) => receiver.try_recv().ok().transpose(),
        }
    }

    pub fn wait(&mut self, prompt: &str) -> Result<Typed, Problem> {
        match &mut self.device {
            Device::Terminal(editor) => match editor.readline(prompt) {
                Ok(text) => Ok(Typed::Text(text + "\n")),
                Err(ReadlineError::Eof) => Ok(Typed::End),
                Err(ReadlineError::Interrupted) => {
                    self.interrupt.store(true, Ordering::Relaxed);
                    Ok(Typed::Cancelled)
                }
                Err(ReadlineError::Io(cause)) if cause.kind() == io::ErrorKind::InvalidData => {
                    Ok(Typed::Cancelled)
                }
                Err(cause) => Err(input_problem(cause)),
            },
            // With nothing running and nothing being typed, Ctrl-C can only mean the REPL itself.
            Device::Pipe(receiver) => loop {
                match receiver.recv_timeout(Duration::from_millis(100)) {
                    Ok(text) => return text.map(Typed::Text),
                    Err(RecvTimeoutError::Timeout) if !self.interrupt.load(Ordering::Relaxed) => {}
                    Err(_) => return Ok(Typed::End),
                }
            },
        }
    }
}

fn read_ahead(sender: &SyncSender<Result<String, Problem>>, reading: ReadOptions) {
    let mut input = BufReader::with_capacity(64 << 10, io::stdin());
    loop {
        let mut bytes = Vec::new();
        let first = input.by_ref().take(MAX_SOURCE_BYTES as u64 + 1).read_until(b'\n', &mut bytes);
        let whole =
            input.buffer().iter().rposition(|&byte| byte == b'\n').map_or(0, |last| last + 1);
        bytes.extend(&input.buffer()[..whole]);
        input.consume(whole);
        let text = match first {
            Ok(0) => return,
            Ok(_) => decode(&bytes, reading.encoding).map(|(text, _)| text).map_err(input_problem),
            Err(cause) => Err(input_problem(cause)),
        };
        if sender.send(text).is_err() {
            return;
        }
    }
}

/// Makes Enter start a new line while a form is open, so that the form is edited and recalled whole.
struct WholeForms;

impl Validator for WholeForms {
    fn validate(&self, context: &mut ValidationContext) -> rustyline::Result<ValidationResult> {
        let text = context.input();
        let is_open = !text.trim_start().starts_with(':')
            && read_all(text).is_err_and(|error| error.unfinished);
        Ok(if is_open { ValidationResult::Incomplete } else { ValidationResult::Valid(None) })
    }
}

impl rustyline::Helper for WholeForms {}

impl rustyline::highlight::Highlighter for WholeForms {}

impl rustyline::hint::Hinter for WholeForms {
    type Hint = String;
}

impl rustyline::completion::Completer for WholeForms {
    type Candidate = String;
}
