//! Writing a finding as a case file.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use evaldiff_runtime::Settings;

use crate::files::{IfItExists, save_file};
use evaldiff_core::bless::bless;
use evaldiff_core::compare::Reason;
use evaldiff_core::fuzz::Group;
use evaldiff_core::program::Problem;

/// Writes the group's example into the folder, under a name that no other file has. A file that
/// already holds the same case is left to stand for it. If the built-in evaluators are themselves at
/// fault there are no expectations to write, and the problem that says why comes back with the path.
pub fn save_example(
    group: &Group,
    description: &str,
    folder: &Path,
    settings: &Settings,
) -> Result<(PathBuf, Option<Problem>), Problem> {
    let (text, refusal) = case_text(group, description, settings)?;
    let stem = match &group.reason {
        Reason::Traits(traits) => traits.iter().map(|one| one.name()).collect::<Vec<_>>().join("-"),
        Reason::Fault { symptom, .. } => format!("unexplained-{}", symptom.name()),
    };
    let path = write_new(folder, &stem, &text).map_err(|cause| Problem::in_file(folder, cause))?;
    Ok((path, refusal))
}

fn case_text(
    group: &Group,
    description: &str,
    settings: &Settings,
) -> Result<(String, Option<Problem>), Problem> {
    let comparison = &group.example.comparison;
    let header = format!(";; {description}\n;; tags: fuzz\n");
    let with_header = |extra: &str| {
        comparison.program.with_text(format!("{header}{extra}\n{}", comparison.program.source.text))
    };
    let mut draft = with_header("")?;
    let mut blessed = bless(&draft, settings);
    // An expectation of `limit` holds only under the limit that it was made with.
    if let (Ok(text), Some(steps)) = (&blessed, settings.limits.steps)
        && text.contains("error: limit")
    {
        draft = with_header(&format!(";; steps: {steps}\n"))?;
        blessed = bless(&draft, settings);
    }
    Ok(match blessed {
        Ok(text) => (text, None),
        Err(refusal) => (draft.source.text.clone(), Some(refusal)),
    })
}

fn write_new(folder: &Path, stem: &str, text: &str) -> io::Result<PathBuf> {
    let mut number = 1;
    loop {
        let suffix = if number == 1 { String::new() } else { format!("-{number}") };
        let path = folder.join(format!("{stem}{suffix}.scm"));
        match save_file(&path, text.as_bytes(), IfItExists::Refuse) {
            Ok(()) => return Ok(path),
            Err(error) if error.kind() != io::ErrorKind::AlreadyExists => return Err(error),
            Err(_) if path.is_file() && fs::read(&path).is_ok_and(|old| old == text.as_bytes()) => {
                return Ok(path);
            }
            Err(_) => number += 1,
        }
    }
}
