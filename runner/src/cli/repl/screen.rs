//! Standard output, shared by the REPL's own lines and by what the program prints.

use std::io::{self, BufWriter, IsTerminal, Stdout, Write};

use anstream::{AutoStream, ColorChoice};

pub struct Screen {
    stream: BufWriter<Stdout>,
    is_terminal: bool,
    has_colour: bool,
    is_mid_line: bool,
    /// The first failure to write. Nothing is written after it.
    pub error: Option<io::Error>,
}

impl Screen {
    pub fn new() -> Screen {
        Screen {
            stream: BufWriter::new(io::stdout()),
            is_terminal: io::stdout().is_terminal(),
            has_colour: AutoStream::choice(&io::stdout()) != ColorChoice::Never,
            is_mid_line: false,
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
        if self.is_mid_line {
            self.print("\n");
        }
    }

    /// Prints text exactly. A failure is kept in `error`.
    pub fn print(&mut self, text: &str) {
        let _ = self.write_all(text.as_bytes());
    }

    /// The terminal has echoed a Ctrl-C.
    pub fn note_interrupt(&mut self) {
        self.is_mid_line |= self.is_terminal;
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
        self.is_mid_line = bytes.last().map_or(self.is_mid_line, |&last| last != b'\n');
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
