//! Getting source from bytes and from files.

use std::io;
use std::path::{Path, PathBuf};

use evaldiff_reader::{Encoding, decode};

use super::{Problem, Source};

/// How source is read, and from where. By default there are no files.
#[derive(Clone, Copy)]
pub struct ReadOptions {
    pub encoding: Option<Encoding>,
    pub fold_case: bool,
    pub quote_ends_a_symbol: bool,
    pub files: &'static dyn Files,
}

/// The files that can be read.
pub trait Files: Sync {
    /// `None` unless the path names a file.
    fn find(&self, path: &Path) -> Option<Found>;

    /// It need not read beyond the first byte that makes a source too large.
    fn read(&self, path: &Path) -> io::Result<Vec<u8>>;
}

pub struct Found {
    /// The same for every path to one file.
    pub identity: PathBuf,
    pub bytes: usize,
}

struct NoFiles;

impl Files for NoFiles {
    fn find(&self, _: &Path) -> Option<Found> {
        None
    }

    fn read(&self, _: &Path) -> io::Result<Vec<u8>> {
        Err(io::ErrorKind::NotFound.into())
    }
}

impl Default for ReadOptions {
    fn default() -> ReadOptions {
        ReadOptions {
            encoding: None,
            fold_case: false,
            quote_ends_a_symbol: false,
            files: &NoFiles,
        }
    }
}

impl Source {
    pub fn from_bytes(name: String, bytes: &[u8], reading: ReadOptions) -> Result<Source, Problem> {
        let (text, storage) =
            decode(bytes, reading.encoding).map_err(|cause| format!("{name}: {cause}"))?;
        Ok(Source { storage, ..Source::from_text(name, text) })
    }

    pub fn from_file(path: &Path, reading: ReadOptions) -> Result<Source, Problem> {
        Source::from_stored(path, Source::stored_in(path, reading)?, reading)
    }

    pub(super) fn stored_in(path: &Path, reading: ReadOptions) -> Result<Vec<u8>, Problem> {
        reading.files.read(path).map_err(|cause| Problem::in_file(path, cause))
    }

    pub(super) fn from_stored(
        path: &Path,
        bytes: Vec<u8>,
        reading: ReadOptions,
    ) -> Result<Source, Problem> {
        let source = Source::from_bytes(path.display().to_string(), &bytes, reading)?;
        Ok(Source { path: Some(path.into()), ..source })
    }
}
