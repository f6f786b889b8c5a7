//! The world that a built-in evaluator sees: its output, its input and its files.

use std::cell::RefCell;
use std::io::{self, Write};
use std::rc::Rc;
use std::time::Duration;

use evaldiff_runtime::{Host, Loaded, Site};

use crate::program::Program;

/// Where a program's output goes.
pub type Sink = Rc<RefCell<dyn Write>>;

pub struct ProgramHost {
    program: Program,
    sink: Sink,
    chunks_read: usize,
    readings: usize,
}

impl ProgramHost {
    pub fn new(program: &Program, sink: Sink) -> Box<ProgramHost> {
        Box::new(ProgramHost { program: program.clone(), sink, chunks_read: 0, readings: 0 })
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

    fn read_clock(&mut self) -> Option<Duration> {
        self.readings += 1;
        self.program.input.reading(self.readings - 1)
    }

    fn load(
        &mut self,
        name: &str,
        from: Site,
        is_required: bool,
        room: usize,
    ) -> evaldiff_runtime::Result<Option<Loaded>> {
        let file = self.program.load(name, from, room)?;
        Ok(file.map(|file| if is_required { self.program.as_module(file) } else { file }))
    }

    fn imports(&mut self, site: Site) -> Vec<(String, String)> {
        self.program.imports_at(site).into_iter().collect()
    }
}
