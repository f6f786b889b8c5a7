//! Making `load` find a file beside the program, wherever the command runs.

use std::io::Write;

use evaldiff_reader::spelling;
use tempfile::TempPath;

use evaldiff_core::program::{Program, spliced};

/// Files that load each other in a circle are followed this far.
const MOST_LEVELS: usize = 8;

/// The program with a whole path in each `load`. A file that itself loads is copied with the same
/// change, and the copies last as long as `copies` does.
pub fn with_whole_paths(
    program: &Program,
    copies: &mut Vec<TempPath>,
    level: usize,
) -> Option<Program> {
    let mut paths = Vec::new();
    for (operand, name) in program.load_operands().filter(|_| level < MOST_LEVELS) {
        let Some(file) = program.loaded_program(name) else { continue };
        let mut path = std::path::absolute(file.source.path.as_ref()?).ok()?;
        if let Some(changed) = with_whole_paths(&file, copies, level + 1) {
            let mut copy = super::temporary_file().ok()?;
            copy.write_all(changed.source.text.as_bytes()).ok()?;
            path = copy.path().into();
            copies.push(copy.into_temp_path());
        }
        paths.push((operand.span.range(), spelling::string(path.to_string_lossy().chars())));
    }
    (!paths.is_empty()).then(|| program.with_text(spliced(&program.source.text, paths)))?.ok()
}
