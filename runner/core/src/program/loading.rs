//! Finding and reading the files that a program loads.

use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

use evaldiff_reader::{Datum, Reader};
use evaldiff_runtime::{Error, ErrorKind, Loaded, Site};

use super::{Found, Problem, Program, Source, module};

pub struct LoadedFile {
    identity: PathBuf,
    pub start: Site,
    pub source: Arc<Source>,
    pub forms: Arc<[Datum]>,
    bytes: usize,
    /// What `require` runs, once that has been worked out.
    module: Option<Arc<[Datum]>>,
}

/// Sites below this are kept for the program's own text, which grows in a REPL.
const FIRST_LOADED_SITE: u32 = 1 << 28;

/// What a file takes in memory, besides two copies of its text.
const BYTES_A_LINE: usize = 32;
const BYTES_A_TOKEN: usize = 3 * size_of::<Datum>();

impl Program {
    /// Reads the file that a `load` at `from` names: beside the file that loads it, or else under
    /// the current folder, with or without `.scm`. `None` if it would take more than `room` bytes.
    pub fn load(&self, name: &str, from: Site, room: usize) -> Result<Option<Loaded>, Error> {
        let (loader, ..) = self.file_at(from);
        let folder = loader.path.as_deref().and_then(Path::parent).unwrap_or(Path::new(""));
        let endings = ["", ".scm", ".SCM"];
        let mut paths = [folder, Path::new("")]
            .into_iter()
            .flat_map(|folder| endings.map(|ending| folder.join(format!("{name}{ending}"))));
        let Some((path, Found { identity, bytes })) =
            paths.find_map(|path| self.reading.files.find(&path).map(|found| (path, found)))
        else {
            return Err(Error::new(
                ErrorKind::Range,
                format!("there is no file {:?}", folder.join(name)),
            ));
        };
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

    /// A loaded file as `require` runs it.
    pub fn as_module(&self, file: Loaded) -> Loaded {
        let mut loaded = self.loaded_files();
        let Some(at) = loaded.iter().position(|known| known.start == file.start) else {
            return file;
        };
        let name = |file: &LoadedFile| {
            file.identity.file_name().unwrap_or_default().to_string_lossy().to_string()
        };
        let namesakes =
            loaded[..at].iter().filter(|other| name(other) == name(&loaded[at])).count();
        let suffix = format!("@{}{}", name(&loaded[at]), "*".repeat(namesakes));
        let LoadedFile { module, source, .. } = &mut loaded[at];
        let own = || {
            module::with_own_names(&file.forms, &source.text, &suffix)
                .map_or(file.forms.clone(), Arc::from)
        };
        Loaded { forms: module.get_or_insert_with(own).clone(), ..file }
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
