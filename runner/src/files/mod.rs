//! The disk and standard input, which the core is handed.

pub mod class;
pub mod corpus;
mod save;

use std::fs::File;
use std::io::{self, BufRead, Read};
use std::path::{Path, PathBuf};

use evaldiff_core::program::{Files, Found, Input, Problem, ReadOptions, Source};
use evaldiff_reader::MAX_SOURCE_BYTES;

pub use save::{IfItExists, save_file};

/// Reads files from the disk, in the usual way.
pub const FROM_DISK: ReadOptions =
    ReadOptions { encoding: None, fold_case: false, quote_ends_a_symbol: false, files: &Disk };

struct Disk;

impl Files for Disk {
    fn find(&self, path: &Path) -> Option<Found> {
        let bytes = match path.metadata() {
            Ok(file) if file.is_file() => usize::try_from(file.len()).unwrap_or(usize::MAX),
            // Reading it gives the better message.
            Err(cause) if cause.kind() == io::ErrorKind::PermissionDenied => 0,
            _ => return None,
        };
        Some(Found { identity: path.canonicalize().unwrap_or_else(|_| path.into()), bytes })
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        read_bytes(File::open(path)?)
    }
}

/// The files of Scheme under a folder, in order of name; or the one file, whatever its extension.
/// A link that leads nowhere is among them, so that reading it says so.
pub fn programs_at(path: &Path) -> impl Iterator<Item = Result<PathBuf, Problem>> {
    let is_wanted = |path: &Path| {
        let extension = path.extension().unwrap_or_default();
        ["scm", "rkt", "ss", "sch"].iter().any(|known| extension.eq_ignore_ascii_case(known))
            && (path.is_file() || !path.exists() && !corpus::is_litter_name(path))
    };
    walkdir::WalkDir::new(path).sort_by_file_name().into_iter().filter_map(move |entry| match entry
    {
        Ok(it) if it.path().is_dir() => None,
        Ok(it) => (it.depth() == 0 || is_wanted(it.path())).then(|| Ok(it.into_path())),
        Err(error) => {
            let path = error.path().unwrap_or(path).to_owned();
            Some(Err(Problem::in_file(&path, error.into_io_error()?)))
        }
    })
}

/// All of standard input, as source.
pub fn read_standard_input(reading: ReadOptions) -> Result<Source, Problem> {
    let bytes = read_bytes(io::stdin()).map_err(|cause| format!("<stdin>: {cause}"))?;
    Source::from_bytes("<stdin>".into(), &bytes, reading)
}

/// Standard input, as a program's own.
pub fn standard_input() -> Input {
    // The end is kept as an empty chunk, so that a terminal is not asked again for each run.
    Input::supplied(|| Some(read_lines_at_hand().unwrap_or_default())).with_clock(crate::clock)
}

/// Waits for one line, and takes the others that came with it.
fn read_lines_at_hand() -> io::Result<String> {
    let mut input = io::stdin().lock();
    let mut bytes = input.fill_buf()?.to_vec();
    input.consume(bytes.len());
    if bytes.last().is_some_and(|&last| last != b'\n') {
        input.take(MAX_SOURCE_BYTES as u64).read_until(b'\n', &mut bytes)?;
    }
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}

/// Reads no further than it takes to know that the source is too large.
fn read_bytes(stream: impl Read) -> std::io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    stream.take(MAX_SOURCE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}
