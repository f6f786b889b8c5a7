//! A program's standard input.

use std::io::{self, BufRead, Read};
use std::sync::{Mutex, PoisonError};

use evaldiff_reader::MAX_SOURCE_BYTES;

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

    pub fn chunk(&self, index: usize) -> Option<String> {
        let mut chunks = self.chunks.lock().unwrap_or_else(PoisonError::into_inner);
        if index == chunks.len() {
            chunks.push(self.supply.as_ref()?()?);
        }
        chunks.get(index).filter(|chunk| !chunk.is_empty()).cloned()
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
