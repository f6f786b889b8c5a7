//! Standard output and standard error.

use std::io::{self, BufWriter, IsTerminal, Stdout, Write};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use anstream::{AutoStream, ColorChoice};

use evaldiff_core::program::Problem;
use evaldiff_core::report::terminal::unpainted;
use evaldiff_core::report::text::snippet;

/// The terminal's width, or else `COLUMNS`, or else 100.
pub fn screen_width() -> usize {
    let measured =
        terminal_size::terminal_size_of(std::io::stdout()).map(|(width, _)| usize::from(width.0));
    measured.or_else(|| std::env::var("COLUMNS").ok()?.parse().ok()).unwrap_or(100).max(20)
}

/// Prints a text report, in colour only on a terminal and not under `NO_COLOR`.
pub fn print_styled(text: &str) -> Result<(), Problem> {
    written(anstream::stdout().write_all(text.as_bytes()))
}

/// Prints a document exactly.
pub fn print_verbatim(text: &str) -> Result<(), Problem> {
    written(io::stdout().write_all(text.as_bytes()).and_then(|()| io::stdout().flush()))
}

/// A reader that has gone away, as `head` does, is no problem.
fn written(result: io::Result<()>) -> Result<(), Problem> {
    match result {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(format!("cannot write the output: {error}").into())
        }
        _ => Ok(()),
    }
}

pub fn complain(problem: &Problem) {
    remark(&snippet::problem(problem, screen_width()));
}

/// Prints on standard error. If that cannot be written there is nobody left to tell.
pub fn remark(text: &str) {
    let _ = anstream::stderr().write_all(text.as_bytes());
}

/// Standard output as a running program has it: at once on a terminal, and in blocks otherwise.
pub struct Screen {
    stream: BufWriter<Stdout>,
    is_terminal: bool,
    has_colour: bool,
    open_line: OpenLine,
    /// The first failure to write. Nothing is written after it.
    pub error: Option<io::Error>,
}

/// What has been printed on the cursor's line. The line editor clears that line, so when a program
/// asks a question and reads, the editor needs the question as its prompt.
#[derive(Clone, Default)]
pub struct OpenLine(Arc<Mutex<Vec<u8>>>);

impl OpenLine {
    /// Enough for any question.
    const MOST_BYTES: usize = 1024;

    pub fn take(&self) -> String {
        String::from_utf8_lossy(&std::mem::take(&mut *self.held())).into_owned()
    }

    fn held(&self) -> MutexGuard<'_, Vec<u8>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn push(&self, bytes: &[u8]) {
        let mut line = self.held();
        let last_end = bytes.iter().rposition(|&byte| byte == b'\n');
        if last_end.is_some() {
            line.clear();
        }
        let room = OpenLine::MOST_BYTES - line.len();
        line.extend(bytes[last_end.map_or(0, |end| end + 1)..].iter().take(room));
    }
}

impl Screen {
    pub fn new(open_line: OpenLine) -> Screen {
        Screen {
            stream: BufWriter::new(io::stdout()),
            is_terminal: io::stdout().is_terminal(),
            has_colour: AutoStream::choice(&io::stdout()) != ColorChoice::Never,
            open_line,
            error: None,
        }
    }

    /// Prints styled text on lines of its own.
    pub fn say(&mut self, text: &str) {
        self.end_line();

        self.print(&(if self.has_colour { text.into() } else { unpainted(text) } + "\n"));
    }

    pub fn end_line(&mut self) {
        if !self.open_line.take().is_empty() {
            self.print("\n");
        }
    }

    /// Prints text exactly. A failure is kept in `error`.
    pub fn print(&mut self, text: &str) {
        let _ = self.write_all(text.as_bytes());
    }

    /// The terminal has echoed a Ctrl-C.
    pub fn note_interrupt(&mut self) {
        if self.is_terminal {
            self.open_line.push(b"^C");
        }
    }

    /// Flushes, and gives the first failure, of which the program was only told to stop.
    pub fn finish(&mut self) -> Result<(), Problem> {
        let flushed = self.flush();
        written(self.error.take().map_or(flushed, Err))
    }

    fn attempt(
        &mut self,
        action: impl FnOnce(&mut BufWriter<Stdout>) -> io::Result<()>,
    ) -> io::Result<()> {
        if self.error.is_none() {
            self.error = action(&mut self.stream).err();
        }
        self.error.as_ref().map_or(Ok(()), |error| Err(error.kind().into()))
    }
}

impl Write for Screen {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.open_line.push(bytes);
        self.attempt(|stream| stream.write_all(bytes))?;
        if self.is_terminal {
            self.flush()?;
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.attempt(BufWriter::flush)
    }
}
