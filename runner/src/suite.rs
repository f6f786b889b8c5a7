//! The built-in suite. A debug build reads it from its folder, so that adding a case compiles nothing.

use evaldiff_core::case::Entry;

#[derive(rust_embed::Embed)]
#[cfg_attr(has_suite_link, folder = "suite")]
#[cfg_attr(not(has_suite_link), folder = "../suite")]
struct Folder;

/// Its cases, by name.
pub fn entries() -> Vec<Entry> {
    Entry::of_the_suite(Folder::iter(), |path| Some(Folder::get(path)?.data))
}

/// The same, with the cases that are made from tables.
pub fn with_tables() -> Vec<Entry> {
    let mut entries = Vec::from_iter(entries().into_iter().chain(evaldiff_core::table::entries()));
    entries.sort_by(|a, b| a.name.cmp(&b.name));
    entries
}
