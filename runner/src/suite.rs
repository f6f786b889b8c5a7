//! The built-in suite. A debug build reads it from its folder, so that adding a case compiles nothing.

use evaldiff_core::case::{Entry, Origin};

#[derive(rust_embed::Embed)]
#[cfg_attr(has_suite_link, folder = "suite")]
#[cfg_attr(not(has_suite_link), folder = "../suite")]
struct Folder;

/// Its cases, by name.
pub fn entries() -> Vec<Entry> {
    let entry = |path: &str| {
        let name = path.strip_suffix(".scm")?;
        // Editors and macOS leave hidden files beside people's own.
        let is_hidden = name.starts_with('.') || name.contains("/.");
        let get = |name: &str| Some(Folder::get(&format!("{name}.scm"))?.data);
        (!is_hidden).then(|| Entry { name: name.into(), origin: Origin::Suite(get) })
    };
    let mut entries: Vec<Entry> = Folder::iter().filter_map(|path| entry(&path)).collect();
    entries.sort_by(|a, b| a.name.cmp(&b.name));
    entries
}

/// The same, with the cases that are made from tables.
pub fn with_tables() -> Vec<Entry> {
    let mut entries = Vec::from_iter(entries().into_iter().chain(evaldiff_core::table::entries()));
    entries.sort_by(|a, b| a.name.cmp(&b.name));
    entries
}
