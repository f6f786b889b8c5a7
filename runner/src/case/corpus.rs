//! Finding case files, on disk or built into the binary.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

use super::Case;
use crate::program::{Problem, Program, ReadOptions, Source};

static SUITE: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/suite.rs"));

/// A case file that has not been read yet.
#[derive(Clone, Debug)]
pub struct Entry {
    /// Its path under the folder given, with `/` and without `.scm`.
    pub name: String,
    pub origin: Origin,
}

#[derive(Clone, Debug)]
pub enum Origin {
    Suite(&'static [u8]),
    File(PathBuf),
    StandardInput,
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
            Origin::StandardInput => {
                Source::from_stream("<stdin>".into(), std::io::stdin(), reading)?
            }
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

/// The built-in suite, by name.
pub fn suite() -> Vec<Entry> {
    let mut entries: Vec<Entry> = SUITE
        .iter()
        .map(|&(name, bytes)| Entry { name: name.into(), origin: Origin::Suite(bytes) })
        .collect();
    entries.sort_by(|a, b| a.name.cmp(&b.name));
    entries
}

/// The `.scm` files under each folder, and each other path whatever its extension, by name.
pub fn find(paths: &[PathBuf]) -> Vec<Entry> {
    let mut entries: Vec<Entry> = paths.iter().flat_map(|path| entries_at(path)).collect();
    // Where two paths give the same name, the whole path tells them apart.
    let mut uses: HashMap<String, usize> = HashMap::new();
    entries.iter().for_each(|entry| *uses.entry(entry.name.clone()).or_default() += 1);
    for entry in entries.iter_mut().filter(|entry| uses[&entry.name] > 1) {
        if let Origin::File(path) = &entry.origin {
            entry.name = whole_name(path);
        }
    }
    entries.sort_by(|a, b| a.name.cmp(&b.name));
    entries.dedup_by(|a, b| a.name == b.name);
    entries
}

fn entries_at(root: &Path) -> Vec<Entry> {
    if root == Path::new("-") {
        return vec![Entry { name: "-".into(), origin: Origin::StandardInput }];
    }
    if !root.is_dir() {
        let name = name_of(root.file_name().map_or(root, Path::new));
        return vec![Entry { name, origin: Origin::File(root.into()) }];
    }
    let relative = |path: &Path| name_of(path.strip_prefix(root).unwrap_or(path));
    let walk =
        WalkDir::new(root).follow_links(true).into_iter().filter_entry(|entry| !is_litter(entry));
    walk.filter_map(|found| match found {
        Ok(entry) => (entry.file_type().is_file() && is_scheme(entry.path())).then(|| Entry {
            name: relative(entry.path()),
            origin: Origin::File(entry.into_path()),
        }),
        // What a link back up leads to has been found already, and a broken link matters only if it
        // was to be a case.
        Err(error) if error.loop_ancestor().is_some() => None,
        Err(error)
            if error
                .path()
                .is_some_and(|path| !path.exists() && !is_scheme(path) || is_litter_name(path)) =>
        {
            None
        }
        Err(error) => Some(Entry {
            name: error.path().map(relative).unwrap_or_default(),
            origin: Origin::Unreadable(Problem::new(error.to_string())),
        }),
    })
    .collect()
}

fn is_litter(entry: &DirEntry) -> bool {
    entry.depth() > 0 && is_litter_name(entry.path())
}

/// What version control, Emacs and macOS leave beside people's files.
fn is_litter_name(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    name == ".git" || name.starts_with(".#") || name.starts_with("._")
}

fn is_scheme(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("scm"))
}

fn name_of(path: &Path) -> String {
    if is_scheme(path) { with_slashes(&path.with_extension("")) } else { with_slashes(path) }
}

/// Bytes that are not UTF-8 are spelled out, so that no two paths have the same name.
fn whole_name(path: &Path) -> String {
    let chunks = path.as_os_str().as_encoded_bytes().utf8_chunks();
    chunks.map(|chunk| format!("{}{}", chunk.valid(), chunk.invalid().escape_ascii())).collect()
}

fn with_slashes(path: &Path) -> String {
    path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/")
}
