//! What a program is told of the world: its standard input, and the time.

use std::sync::{Mutex, PoisonError};
use std::time::Duration;

/// A program's input. It is read only when a run asks, and kept so that every run sees the same.
#[derive(Default)]
pub struct Input {
    /// `None` is empty input.
    supply: Option<Box<dyn Fn() -> Option<String> + Send + Sync>>,
    chunks: Mutex<Vec<String>>,
    /// Without one, `runtime` counts its own calls.
    clock: Option<Clock>,
    readings: Mutex<Vec<Duration>>,
}

/// Gives the time since some moment.
pub type Clock = fn() -> Duration;

/// How many readings of the clock are kept.
const MOST_READINGS: usize = 1 << 20;

impl Input {
    /// `supply` gives more whole lines. `None` ends the input for now, and an empty text for good.
    pub fn supplied(supply: impl Fn() -> Option<String> + Send + Sync + 'static) -> Input {
        Input { supply: Some(Box::new(supply)), ..Input::default() }
    }

    pub fn with_clock(self, clock: Clock) -> Input {
        Input { clock: Some(clock), ..self }
    }

    /// What the clock said when it was read for the time with this index.
    pub fn reading(&self, index: usize) -> Option<Duration> {
        let clock = self.clock?;
        let mut readings = self.readings.lock().unwrap_or_else(PoisonError::into_inner);
        if index == readings.len() && index < MOST_READINGS {
            readings.push(clock());
        }
        Some(readings.get(index).copied().unwrap_or_else(clock))
    }

    /// Whether another run would be told all that the first was.
    pub fn is_all_kept(&self) -> bool {
        self.readings.lock().unwrap_or_else(PoisonError::into_inner).len() < MOST_READINGS
    }

    pub fn chunk(&self, index: usize) -> Option<String> {
        let mut chunks = self.chunks.lock().unwrap_or_else(PoisonError::into_inner);
        if index == chunks.len() {
            chunks.push(self.supply.as_ref()?()?);
        }
        chunks.get(index).filter(|chunk| !chunk.is_empty()).cloned()
    }
}
