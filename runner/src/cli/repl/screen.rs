//! Standard output, shared by the REPL's own lines and by what the program prints.

use std::io::{self, BufWriter, IsTerminal, Stdout, Write};
use std::sync::{Arc, Mutex};

use anstream::{AutoStream, ColorChoice};

use super::lock;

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
        String::from_utf8_lossy(&std::mem::take(&mut *lock(&self.0))).into_owned()
    }

    fn push(&self, bytes: &[u8]) {
        let mut line = lock(&self.0);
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
        let plain = || anstream::adapter::strip_str(text).to_string();
        self.print(&(if self.has_colour { text.into() } else { plain() } + "\n"));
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
