//! A case file that has been found, but not read yet.

use std::borrow::Cow;
use std::collections::BTreeSet;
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
    /// With the means to get a file of the built-in suite by its path.
    Suite(fn(&str) -> Option<Cow<'static, [u8]>>),
    /// With the means to write out a case of the built-in tables. Its forms are independent.
    Table(fn(&str) -> String),
    Text(String),
    File(PathBuf),
    /// With the means to read it.
    StandardInput(fn(ReadOptions) -> Result<Source, Problem>),
    /// A file or folder that could not be looked into.
    Unreadable(Problem),
}

impl Entry {
    /// The cases of the built-in suite in order of name, from the paths of its files and the means to read one.
    pub fn of_the_suite(
        paths: impl Iterator<Item = Cow<'static, str>>,
        get: fn(&str) -> Option<Cow<'static, [u8]>>,
    ) -> Vec<Entry> {
        let names = paths.filter_map(|path| Some(path.strip_suffix(".scm")?.to_string()));
        // Editors and macOS leave hidden files beside people's own.
        let names = names.filter(|name| !name.starts_with('.') && !name.contains("/."));
        let entry = |name: String| Entry { name, origin: Origin::Suite(get) };
        BTreeSet::from_iter(names).into_iter().map(entry).collect()
    }

    pub fn program(&self, reading: ReadOptions) -> Result<Program, Problem> {
        let source = match &self.origin {
            Origin::Suite(get) => {
                let name = format!("suite/{}.scm", self.name);
                let bytes = get(&format!("{}.scm", self.name))
                    .ok_or_else(|| format!("{name}: it cannot be read"))?;
                Source::from_bytes(name, &bytes, reading)?
            }
            Origin::Table(write) => Source::from_text(&self.name, write(&self.name)),
            Origin::Text(text) => Source::from_text(&self.name, text.clone()),
            Origin::File(path) => Source::from_file(path, reading)?,
            Origin::StandardInput(read) => read(reading)?,
            Origin::Unreadable(problem) => return Err(problem.clone()),
        };
        Program::new(source, reading)
    }

    pub fn case(&self, reading: ReadOptions) -> Result<Case, Problem> {
        Case::parse(self.program(reading)?)
    }

    pub fn is_built_in(&self) -> bool {
        matches!(self.origin, Origin::Suite(_) | Origin::Table(_))
    }

    pub fn is_from_a_table(&self) -> bool {
        matches!(self.origin, Origin::Table(_))
    }

    /// The first folder of its name.
    pub fn topic(&self) -> &str {
        self.name.split_once('/').map_or(".", |(topic, _)| topic)
    }
}
