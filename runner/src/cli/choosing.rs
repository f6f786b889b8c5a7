//! Choosing the cases to check. A name or a tag that matches nothing is a slip, not a choice.

use std::path::PathBuf;

use crate::files::corpus;
use crate::suite;
use evaldiff_core::case::{Entry, Origin};
use evaldiff_core::program::{Problem, ReadOptions};

pub struct Choosing<'a> {
    /// With none, the built-in suite.
    pub paths: &'a [PathBuf],
    pub parts_of_names: &'a [String],
    pub names: &'a [String],
    pub tags: &'a [String],
    pub reading: ReadOptions,
}

impl Choosing<'_> {
    /// The entries that the paths and names choose. A case's tags are looked at when it is checked.
    pub fn entries(&self) -> Result<Vec<Entry>, Problem> {
        for path in self.paths.iter().filter(|path| path.as_os_str() != "-") {
            path.metadata().map_err(|cause| match cause.kind() {
                std::io::ErrorKind::NotFound => Problem::in_file(
                    path,
                    "no such file or folder (to choose cases by name, use --name)",
                ),
                _ => Problem::in_file(path, cause),
            })?;
        }
        let mut entries =
            if self.paths.is_empty() { suite::with_tables() } else { corpus::find(self.paths) };
        if entries.is_empty() {
            return Err(Problem::new("no case was found: there is no .scm file there"));
        }
        let require =
            |flag: &str, wanted: &[String], matches: &dyn Fn(&Entry, &str) -> bool| match wanted
                .iter()
                .find(|text| !entries.iter().any(|entry| matches(entry, text)))
            {
                Some(text) => Err(format!("no case is selected by --{flag} {text}")),
                None => Ok(()),
            };
        require("case", self.names, &|entry, name| entry.name == name)?;
        require("name", self.parts_of_names, &|entry, text| entry.name.contains(text))?;
        // Standard input can be read only once, and a file that cannot be read has its own error.
        require("tag", self.tags, &|entry, tag| {
            matches!(entry.origin, Origin::StandardInput(_))
                || entry.case(self.reading).map_or(entries.len() == 1, |case| case.has_tag(tag))
        })?;
        if !self.names.is_empty() || !self.parts_of_names.is_empty() {
            entries.retain(|entry| {
                self.names.contains(&entry.name)
                    || self.parts_of_names.iter().any(|text| entry.name.contains(text))
            });
        }
        Ok(entries)
    }
}
