//! The world outside a runtime.

use std::sync::Arc;
use std::time::Duration;

use evaldiff_reader::Datum;

use crate::{Result, Site};

pub trait Host {
    /// Takes the program's output. An error ends the program.
    fn write(&mut self, text: &str) -> std::io::Result<()>;

    /// More of standard input, in whole lines, or `None` at its end.
    fn read_more(&mut self) -> Option<String>;

    /// The time since some moment, if there is a clock.
    fn read_clock(&mut self) -> Option<Duration>;

    /// Reads the file that a `load` or a `require` at `from` names. `None` if that would take more
    /// than `room` bytes.
    fn load(
        &mut self,
        name: &str,
        from: Site,
        is_required: bool,
        room: usize,
    ) -> Result<Option<Loaded>>;

    /// The names that the `require` at this site brings into the global environment, each with the
    /// full name that it stands for.
    fn imports(&mut self, _: Site) -> Vec<(String, String)> {
        Vec::new()
    }
}

#[derive(Clone)]
pub struct Loaded {
    pub forms: Arc<[Datum]>,
    /// The site of the file's first byte. The same file always has the same one.
    pub start: Site,
    /// About how much memory its text and forms take.
    pub bytes: usize,
}
