//! The world that a built-in evaluator sees: its output, its input and its files.

use std::cell::RefCell;
use std::io::{self, BufRead, Read, Write};
use std::rc::Rc;
use std::sync::{Mutex, PoisonError};

use evaldiff_reader::MAX_SOURCE_BYTES;
use evaldiff_runtime::{Host, Loaded, Site};

use crate::program::Program;

/// A program's input. It is read only when a run asks, and kept so that every run sees the same.
#[derive(Default)]
pub struct Input {
    /// `None` is empty input.
    supply: Option<Box<dyn Fn() -> Option<String> + Send + Sync>>,
    chunks: Mutex<Vec<String>>,
}

impl Input {
    pub fn standard() -> Input {
        // The end is kept as an empty chunk, so that a terminal is not asked again for each run.
        Input::supplied(|| Some(read_lines_at_hand().unwrap_or_default()))
    }

    /// `supply` gives more whole lines. `None` ends the input for now, and an empty text for good.
    pub fn supplied(supply: impl Fn() -> Option<String> + Send + Sync + 'static) -> Input {
        Input { supply: Some(Box::new(supply)), chunks: Mutex::default() }
    }

    fn chunk(&self, index: usize) -> Option<String> {
        let mut chunks = self.chunks.lock().unwrap_or_else(PoisonError::into_inner);
        if index == chunks.len() {
            chunks.push(self.supply.as_ref()?()?);
        }
        chunks.get(index).filter(|chunk| !chunk.is_empty()).cloned()
    }
}

impl std::fmt::Debug for Input {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.debug_struct("Input").field("chunks", &self.chunks).finish_non_exhaustive()
    }
}

/// Waits for one line, and takes the others that came with it.
fn read_lines_at_hand() -> io::Result<String> {
    let mut input = io::stdin().lock();
    let mut bytes = input.fill_buf()?.to_vec();
    input.consume(bytes.len());
    if bytes.last().is_some_and(|&last| last != b'\n') {
        input.take(MAX_SOURCE_BYTES as u64).read_until(b'\n', &mut bytes)?;
    }
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}

/// Where a program's output goes.
pub type Sink = Rc<RefCell<dyn Write>>;

pub struct ProgramHost {
    program: Program,
    sink: Sink,
    chunks_read: usize,
}

impl ProgramHost {
    pub fn new(program: &Program, sink: Sink) -> ProgramHost {
        ProgramHost { program: program.clone(), sink, chunks_read: 0 }
    }
}

impl Host for ProgramHost {
    fn write(&mut self, text: &str) -> io::Result<()> {
        self.sink.borrow_mut().write_all(text.as_bytes())
    }

    fn read_more(&mut self) -> Option<String> {
        // A prompt must show before the program waits for the answer.
        self.sink.borrow_mut().flush().ok()?;
        let chunk = self.program.input.chunk(self.chunks_read)?;
        self.chunks_read += 1;
        Some(chunk)
    }

    fn load(&mut self, name: &str, from: Site) -> evaldiff_runtime::Result<Loaded> {
        self.program.load(name, from)
    }
}
