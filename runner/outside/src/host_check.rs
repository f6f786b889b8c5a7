//! Noticing a command that loads an evaluator into a real Scheme but never starts its loop. The
//! real Scheme then answers, and would get the evaluator's marks.
//!
//! The evaluator's own procedures give it away: they are bound in the host, and not in the language
//! that the evaluator runs.

use std::path::{Path, PathBuf};

use evaldiff_reader::Datum;

use evaldiff_core::engine::outside::Outside;
use evaldiff_core::engine::{Engine, Feature, is_in_language};
use evaldiff_core::program::{Outline, Problem, Program, ReadOptions, Source, defined_names};

/// The book's names, for a command that names no file.
const BOOK: [&str; 3] = ["driver-loop", "eval-sequence", "lookup-variable-value"];

/// How many files are looked through.
const MOST_FILES: usize = 50;

/// A file larger than this is a program in machine code.
const MOST_BYTES: usize = 1 << 20;

pub fn refuse_a_host(
    outside: &Outside,
    command: &str,
    files: &[Program],
    prelude: Option<&Program>,
) -> Result<(), Problem> {
    let mut names: Vec<String> = files.iter().flat_map(evaluator_names).collect();
    names.truncate(5);
    names.extend(BOOK.map(String::from));
    let prelude = prelude.iter().flat_map(|prelude| prelude.forms.iter());
    let own: Vec<&str> = prelude.flat_map(defined_names).collect();
    names.retain(|name| !own.contains(&name.as_str()));
    let features: Vec<Feature> = names.iter().cloned().map(Feature::Name).collect();
    let missing = outside.missing(&|| features.clone());
    let breakdowns = outside.introduction().map(|known| known.breakdowns).unwrap_or_default();
    let crashed =
        |feature: &Feature| breakdowns.iter().any(|one| one.feature.as_ref() == Some(feature));
    match features.iter().zip(&names).find(|(name, _)| !missing.contains(name) && !crashed(name)) {
        None => Ok(()),
        Some((_, name)) => Err(Problem::new(format!(
            "the host Scheme is answering, not the evaluator that `{command}` loads: the evaluator's own \
             `{name}` is bound where the cases would run. Start its loop at the end of the file, as \
             with `(driver-loop)`"
        ))),
    }
}

/// The Scheme files that a command names, and those that they load.
pub fn files_named(command: &str, folder: &Path, reading: ReadOptions) -> Vec<Program> {
    let words = shell_words::split(command).unwrap_or_default();
    let parts = words
        .iter()
        .flat_map(|word| word.split([' ', '"', '\'', '=', '(', ')']).chain([word.as_str()]));
    let may_be_source =
        |path: &PathBuf| reading.files.find(path).is_some_and(|file| file.bytes <= MOST_BYTES);
    let read = |part: &str| {
        let mut paths =
            ["", ".scm"].into_iter().map(|ending| folder.join(format!("{part}{ending}")));
        let source = Source::from_file(&paths.find(may_be_source)?, reading).ok()?;
        Program::new(source, reading).ok()
    };
    let (mut files, mut next): (Vec<Program>, _) = (parts.filter_map(read).collect(), 0);
    while let Some(file) = files.get(next).filter(|_| next < MOST_FILES).cloned() {
        files.extend(file.load_operands().filter_map(|(_, name)| file.loaded_program(name)));
        next += 1;
    }
    files
}

/// The procedures that show the file to be an evaluator: a loop that reads, or a dispatch on syntax.
fn evaluator_names(file: &Program) -> Vec<String> {
    let has =
        |form: &Datum, name: &str| form.descendants().any(|part| part.as_symbol() == Some(name));
    // A loop that hands its forms to the host's `eval` may well share the host's names.
    if Outline::of(&file.forms).free.contains("eval") && file.mentions(&["read"]) {
        return Vec::new();
    }
    let is_telling = |form: &&Datum| {
        let is_loop = has(form, "read")
            && defined_names(form)
                .iter()
                .any(|name| name.contains("loop") || name.contains("repl"));
        let is_named_so = defined_names(form)
            .iter()
            .any(|name| name.contains("eval") || name.contains("analyze"));
        is_loop || is_named_so && (has(form, "cond") || has(form, "case"))
    };
    let names = file.forms.iter().filter(is_telling).flat_map(defined_names);
    names.filter(|name| !is_in_language(name)).map(String::from).collect()
}
