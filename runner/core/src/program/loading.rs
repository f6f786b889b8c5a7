//! Finding and reading the files that a program loads.

use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

use evaldiff_reader::{Datum, Reader};
use evaldiff_runtime::{Error, ErrorKind, Loaded, Site};

use super::module::{self, Module, Names};
use super::{Found, Problem, Program, Source, defined_names};

pub struct LoadedFile {
    identity: PathBuf,
    pub start: Site,
    pub source: Arc<Source>,
    pub forms: Arc<[Datum]>,
    bytes: usize,
    /// What `require` runs, once that has been worked out.
    module: Option<Module>,
}

/// Sites below this are kept for the program's own text, which grows in a REPL.
const FIRST_LOADED_SITE: u32 = 1 << 28;

/// How the message starts when a `load` finds nothing.
pub const NO_FILE: &str = "there is no file";

/// What a module provides is looked for before it is run, within these bounds.
const MOST_MODULE_BYTES: usize = 256 << 20;
const MOST_NESTED_MODULES: usize = 200;

/// How far up the rest of a path is looked for.
const FOLDERS_ABOVE: usize = 3;

/// What a file takes in memory, besides two copies of its text.
const BYTES_A_LINE: usize = 32;
const BYTES_A_TOKEN: usize = 3 * size_of::<Datum>();

impl Program {
    /// Reads the file that a `load` at `from` names. `None` if it would take more than `room` bytes.
    pub fn load(&self, name: &str, from: Site, room: usize) -> Result<Option<Loaded>, Error> {
        let (loader, ..) = self.file_at(from);
        let folder = loader.path.as_deref().and_then(Path::parent).unwrap_or(Path::new(""));
        let find = |path: PathBuf| self.reading.files.find(&path).map(|found| (path, found));
        let Some((path, found)) = places_to_look(name, folder).find_map(find) else {
            let message = format!("{NO_FILE} {:?}", folder.join(name));
            return Err(Error::new(ErrorKind::Range, message));
        };
        self.load_found(&path, found, room)
    }

    /// As a `load` does, for a file that the user has named.
    pub fn load_path(&self, path: &Path) -> Result<Loaded, Problem> {
        let trouble = |why: &str| Problem::in_file(path, why);
        let found =
            self.reading.files.find(path).ok_or_else(|| trouble("there is no such file"))?;
        Program::new(Source::from_file(path, self.reading)?, self.reading)?;
        self.load_found(path, found, usize::MAX)
            .ok()
            .flatten()
            .ok_or_else(|| trouble("it is too large"))
    }

    fn load_found(&self, path: &Path, found: Found, room: usize) -> Result<Option<Loaded>, Error> {
        let Found { identity, bytes } = found;
        let path: PathBuf = path.components().filter(|part| *part != Component::CurDir).collect();
        let mut loaded = self.loaded_files();
        if let Some(known) = loaded.iter().find(|known| known.identity == identity) {
            return Ok(Some(Loaded {
                forms: known.forms.clone(),
                start: known.start,
                bytes: known.bytes,
            }));
        }
        let file = self.read_within(&path, bytes, room);
        let file = file.map_err(|problem| Error::new(ErrorKind::Syntax, problem.to_string()))?;
        let Some((Program { source, forms, .. }, bytes)) = file else { return Ok(None) };
        let start =
            Site(loaded.last().map_or(FIRST_LOADED_SITE, |last| {
                last.start.0 + last.source.text.len() as u32 + 1
            }));
        if u32::try_from(start.0 as usize + source.text.len() + 1).is_err() {
            return Err(Error::limit("4 GiB of loaded source"));
        }
        loaded.push(LoadedFile {
            identity,
            start,
            source,
            forms: forms.clone(),
            bytes,
            module: None,
        });
        Ok(Some(Loaded { forms, start, bytes }))
    }

    pub fn is_in_its_own_text(site: Site) -> bool {
        (Program::START.0..FIRST_LOADED_SITE).contains(&site.0)
    }

    /// A loaded file as `require` runs it.
    pub fn as_module(&self, file: Loaded) -> Loaded {
        Loaded { forms: self.module(&file, &[]).forms, ..file }
    }

    /// The names that the `require` at this site brings in, unless it is in a module that has them already.
    pub fn imports_at(&self, site: Site) -> Names {
        let (source, forms, start) = self.file_at(site);
        let is_resolved =
            self.loaded_files().iter().any(|it| it.start == start && it.module.is_some());
        let is_a_module = module::is_a_module(&forms, &source.text);
        let require = forms
            .iter()
            .find(|form| start.plus(form.span.start) == site)
            .filter(|_| !(is_resolved && is_a_module));
        let mut names = require
            .map(|form| module::imports(form, &|name| self.provided(name, site, &[])))
            .unwrap_or_default();
        // What a module defines hides what it imports, even before the definition.
        forms
            .iter()
            .filter(|_| is_a_module)
            .flat_map(defined_names)
            .for_each(|own| drop(names.remove(own)));
        names.retain(|name, meant| name != meant);
        names
    }

    /// `asking` are the files whose modules wait for this one. A circle of them provides nothing.
    fn provided(&self, name: &str, from: Site, asking: &[Site]) -> Names {
        let file = self.load(name, from, MOST_MODULE_BYTES).ok().flatten();
        let file =
            file.filter(|it| !asking.contains(&it.start) && asking.len() < MOST_NESTED_MODULES);
        file.map(|it| self.module(&it, asking).exports).unwrap_or_default()
    }

    fn module(&self, file: &Loaded, asking: &[Site]) -> Module {
        let known = self
            .loaded_files()
            .iter()
            .find(|it| it.start == file.start)
            .and_then(|it| it.module.clone());
        known.unwrap_or_else(|| {
            let asking = [asking, &[file.start]].concat();
            let module = match module::is_a_module(&file.forms, &self.file_at(file.start).0.text) {
                true => Module::new(&file.forms, &file.start.0.to_string(), &|name| {
                    self.provided(name, file.start, &asking)
                }),
                false => Module { forms: file.forms.clone(), exports: Names::new() },
            };
            let mut loaded = self.loaded_files();
            loaded
                .iter_mut()
                .filter(|it| it.start == file.start)
                .for_each(|it| it.module = Some(module.clone()));
            module
        })
    }

    /// A file and the memory that it takes. Each stage is weighed before it is made.
    fn read_within(
        &self,
        path: &Path,
        stored_bytes: usize,
        room: usize,
    ) -> Result<Option<(Program, usize)>, Problem> {
        let mut bytes = stored_bytes.saturating_mul(2);
        if bytes > room {
            return Ok(None);
        }
        let stored = Source::stored_in(path, self.reading)?;
        bytes += BYTES_A_LINE * stored.iter().filter(|byte| b"\r\n".contains(byte)).count();
        if bytes > room {
            return Ok(None);
        }
        let source = Source::from_stored(path, stored, self.reading)?;
        bytes += BYTES_A_TOKEN * Reader::new(&source.text).keep_foreign().count_tokens();
        (bytes <= room).then(|| Ok((Program::new(source, self.reading)?, bytes))).transpose()
    }
}

/// Beside the file that loads it, or else under the current folder, with or without `.scm`. A path
/// that was right only on its author's machine is then tried without its first parts, beside that
/// file and in the folders above.
fn places_to_look(name: &str, folder: &Path) -> impl Iterator<Item = PathBuf> {
    let parts = Vec::from_iter(name.split(['/', '\\']).filter(|part| !part.is_empty()));
    let mut places = vec![(folder.to_owned(), name.to_string()), (PathBuf::new(), name.into())];
    let is_from_a_root = !parts.contains(&"..");
    for first in (0..parts.len()).filter(|_| is_from_a_root) {
        let is_only_its_end = first > 0 && first + 1 == parts.len();
        let levels = if is_only_its_end { 1 } else { FOLDERS_ABOVE + 1 };
        places.extend(
            (0..levels).map(|up| (folder.join("../".repeat(up)), parts[first..].join("/"))),
        );
    }
    places.into_iter().flat_map(|(folder, name)| {
        ["", ".scm", ".SCM"].map(|it| folder.join(format!("{name}{it}")))
    })
}
