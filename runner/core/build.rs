//! Builds the exercises into the crate.

#![allow(clippy::disallowed_methods, reason = "this runs when the crate is built")]

use std::fmt::Write;
use std::path::Path;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    embed("exercises")
}

/// Writes a table of the names and contents of the `.scm` files in a folder.
fn embed(folder: &str) -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed={folder}");
    let mut table = String::from("&[\n");
    for entry in std::fs::read_dir(std::path::absolute(folder)?)? {
        let path = entry?.path();
        if let Some(name) = path.file_name().and_then(|it| it.to_str()?.strip_suffix(".scm")) {
            writeln!(table, "    ({name:?}, include_bytes!({path:?})),")?;
        }
    }
    let table_path = Path::new(&std::env::var("OUT_DIR")?).join(format!("{folder}.rs"));
    Ok(std::fs::write(table_path, table + "]")?)
}
