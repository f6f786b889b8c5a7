//! Builds the suite, the known mistakes and the exercises into the binary.

use std::fmt::Write;
use std::path::{Path, PathBuf};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // A package has its own copy, by way of the `suite` link. A checkout may lack links.
    let package = PathBuf::from(std::env::var("CARGO_MANIFEST_DIR")?);
    let suite = ["../suite", "suite"].map(|folder| package.join(folder));
    let suite = if suite[1].is_dir() { &suite[1] } else { &suite[0] }.canonicalize()?;

    println!("cargo::rustc-env=EVALDIFF_SUITE={}", suite.display());

    embed(&suite, "suite.rs")?;
    embed(&package.join("exercises"), "exercises.rs")?;
    embed(&package.join("mistakes"), "mistakes.rs")
}

/// Writes a table of the names and contents of the `.scm` files under a folder.
fn embed(folder: &Path, table_name: &str) -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed={}", folder.display());
    let mut table = String::from("&[\n");
    for entry in walkdir::WalkDir::new(folder).follow_links(true) {
        let path = entry?.into_path();
        if path.is_file()
            && path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("scm"))
        {
            let name = path.strip_prefix(folder)?.with_extension("");
            let name: Vec<_> = name.iter().map(|part| part.to_string_lossy()).collect();
            writeln!(table, "    ({:?}, include_bytes!({path:?})),", name.join("/"))?;
        }
    }
    std::fs::write(Path::new(&std::env::var("OUT_DIR")?).join(table_name), table + "]")?;
    Ok(())
}
