//! A case file that has been found, but not read yet.

use std::borrow::Cow;
use std::path::PathBuf;

use super::Case;
use crate::program::{Problem, Program, ReadOptions, Source};

#[derive(Clone, Debug)]
pub struct Entry {
    /// Its path under the folder given, with `/` and without `.scm`.
    pub name: String,
    pub origin: Origin,
}

#[derive(Clone, Debug)]
pub enum Origin {
    Suite(Cow<'static, [u8]>),
    File(PathBuf),
    /// With the means to read it.
    StandardInput(fn(ReadOptions) -> Result<Source, Problem>),
    /// A file or folder that could not be looked into.
    Unreadable(Problem),
}

impl Entry {
    pub fn program(&self, reading: ReadOptions) -> Result<Program, Problem> {
        let source = match &self.origin {
            Origin::Suite(bytes) => {
                Source::from_bytes(format!("suite/{}.scm", self.name), bytes, reading)?
            }
            Origin::File(path) => Source::from_file(path, reading)?,
            Origin::StandardInput(read) => read(reading)?,
            Origin::Unreadable(problem) => return Err(problem.clone()),
        };
        Program::new(source, reading)
    }

    pub fn case(&self, reading: ReadOptions) -> Result<Case, Problem> {
        Case::parse(self.program(reading)?)
    }

    /// The first folder of its name.
    pub fn topic(&self) -> &str {
        self.name.split_once('/').map_or(".", |(topic, _)| topic)
    }
}
