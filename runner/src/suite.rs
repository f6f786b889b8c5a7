//! The built-in suite. A debug build reads it from its folder, so that adding a case compiles nothing.

use evaldiff_core::case::{Entry, Origin};

#[derive(rust_embed::Embed)]
#[cfg_attr(has_suite_link, folder = "suite")]
#[cfg_attr(not(has_suite_link), folder = "../suite")]
struct Folder;

/// Its cases, by name.
pub fn entries() -> Vec<Entry> {
    let entry = |path: &str| {
        let (name, extension) = path.rsplit_once('.')?;
        // Editors and macOS leave hidden files beside people's own.
        let is_hidden = name.starts_with('.') || name.contains("/.");
        (extension.eq_ignore_ascii_case("scm") && !is_hidden).then_some(())?;
        Some(Entry { name: name.into(), origin: Origin::Suite(Folder::get(path)?.data) })
    };
    let mut entries: Vec<Entry> = Folder::iter().filter_map(|path| entry(&path)).collect();
    entries.sort_by(|a, b| a.name.cmp(&b.name));
    entries
}
