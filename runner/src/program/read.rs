//! Getting source from bytes, streams and files.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use evaldiff_reader::{Encoding, MAX_SOURCE_BYTES, decode};

use super::{Problem, Source};

/// How source is read.
#[derive(Clone, Copy, Debug, Default)]
pub struct ReadOptions {
    pub encoding: Option<Encoding>,
    pub fold_case: bool,
}

impl Source {
    pub fn from_bytes(name: String, bytes: &[u8], reading: ReadOptions) -> Result<Source, Problem> {
        let (text, storage) =
            decode(bytes, reading.encoding).map_err(|cause| format!("{name}: {cause}"))?;
        Ok(Source { storage, ..Source::from_text(name, text) })
    }

    pub fn from_stream(
        name: String,
        stream: impl Read,
        reading: ReadOptions,
    ) -> Result<Source, Problem> {
        let bytes = read_bytes(stream).map_err(|cause| format!("{name}: {cause}"))?;
        Source::from_bytes(name, &bytes, reading)
    }

    pub fn from_file(path: &Path, reading: ReadOptions) -> Result<Source, Problem> {
        Source::from_stored(path, Source::stored_in(path)?, reading)
    }

    pub(super) fn stored_in(path: &Path) -> Result<Vec<u8>, Problem> {
        File::open(path).and_then(read_bytes).map_err(|cause| Problem::in_file(path, cause))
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

/// The files of Scheme under a folder, in order of name; or the one file, whatever its extension.
pub fn programs_at(path: &Path) -> impl Iterator<Item = Result<PathBuf, Problem>> {
    let is_scheme = |path: &Path| {
        let extension = path.extension().unwrap_or_default();
        ["scm", "rkt", "ss", "sch"].iter().any(|known| extension.eq_ignore_ascii_case(known))
    };
    walkdir::WalkDir::new(path).sort_by_file_name().into_iter().filter_map(move |entry| match entry
    {
        Ok(it) if it.path().is_dir() => None,
        Ok(it) => (it.depth() == 0 || it.path().is_file() && is_scheme(it.path()))
            .then(|| Ok(it.into_path())),
        Err(error) => {
            let path = error.path().unwrap_or(path).to_owned();
            Some(Err(Problem::in_file(&path, error.into_io_error()?)))
        }
    })
}

/// Reads no further than it takes to know that the source is too large.
fn read_bytes(stream: impl Read) -> std::io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    stream.take(MAX_SOURCE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}
