//! Finding case files on disk.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use evaldiff_core::case::{Entry, Origin};
use evaldiff_core::program::Problem;
use walkdir::{DirEntry, WalkDir};

use super::read_standard_input;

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
        return vec![Entry {
            name: "-".into(),
            origin: Origin::StandardInput(read_standard_input),
        }];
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
pub(super) fn is_litter_name(path: &Path) -> bool {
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
