//! Getting source from bytes, streams and files.

use std::io::Read;
use std::path::Path;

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

    /// Reads no further than it takes to know that the source is too large.
    pub fn from_stream(
        name: String,
        stream: impl Read,
        reading: ReadOptions,
    ) -> Result<Source, Problem> {
        let mut bytes = Vec::new();
        let read = stream.take(MAX_SOURCE_BYTES as u64 + 1).read_to_end(&mut bytes);
        read.map_err(|cause| format!("{name}: {cause}"))?;
        Source::from_bytes(name, &bytes, reading)
    }

    pub fn from_file(path: &Path, reading: ReadOptions) -> Result<Source, Problem> {
        let file = std::fs::File::open(path).map_err(|cause| Problem::in_file(path, cause))?;
        Ok(Source {
            path: Some(path.into()),
            ..Source::from_stream(path.display().to_string(), file, reading)?
        })
    }
}
