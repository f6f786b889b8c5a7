//! `:save FILE`

use std::path::Path;
use std::sync::atomic::Ordering;

use evaldiff_runtime::Settings;

use super::panel::Panel;
use super::said;
use super::submissions::Transcript;
use crate::files::{IfItExists, save_file};
use evaldiff_core::bless::bless;
use evaldiff_core::program::{Problem, Program, Source};

/// Writes the forms so far as a new case, and says what it did.
pub fn save(
    file: &str,
    panel: &Panel,
    transcript: &Transcript,
    settings: &Settings,
) -> Result<String, Problem> {
    let file = file.trim();
    let file = file.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(file);
    if file.is_empty() {
        return Err(Problem::new(":save needs the name of a file"));
    }
    let path = Path::new(file);
    if path.symlink_metadata().is_ok() {
        return Err(Problem::in_file(path, "this file exists, and :save replaces none"));
    }
    let typed = panel.program(transcript)?;
    let kept: Vec<usize> =
        (0..typed.forms.len()).filter(|&form| !panel.was_interrupted(form)).collect();
    if kept.is_empty() {
        return Err(Problem::new("there is no form to save yet"));
    }

    let mut source = Source::from_text(file, draft(&typed, &kept, settings));
    source.path = Some(path.into());
    let text = bless(&Program::new(source, typed.reading)?, settings);
    if settings.interrupt.as_ref().is_some_and(|flag| flag.swap(false, Ordering::Relaxed)) {
        return Err(Problem::new("interrupted; nothing was saved"));
    }
    let text = text?;
    save_file(path, text.as_bytes(), IfItExists::Refuse)
        .map_err(|cause| Problem::in_file(path, cause))?;
    Ok(said::saved(file, kept.len(), typed.forms.len() - kept.len()))
}

/// The forms, each on lines of its own, with the comments around them. The case must run the same
/// without this session's flags, so it carries them.
fn draft(typed: &Program, kept: &[usize], settings: &Settings) -> String {
    let source = &typed.source.text;
    let mut text = String::new();
    if !source.trim_start().starts_with(';') {
        text += ";; Typed into `evaldiff repl`.\n";
    }
    if let Some(steps) =
        settings.limits.steps.filter(|_| settings.limits.steps != Settings::default().limits.steps)
    {
        text += &format!(";; steps: {steps}\n");
    }
    if typed.reading.fold_case {
        text += "#!fold-case\n";
    }
    let mut end = 0;
    for (index, form) in typed.forms.iter().enumerate() {
        push_comments(&mut text, &source[end..form.span.start]);
        end = form.span.end;
        if kept.binary_search(&index).is_ok() {
            text += &source[form.span.range()];
        }
    }
    push_comments(&mut text, &source[end..]);
    text.trim().to_string() + "\n"
}

/// A comment on a form's own line stays there, and a blank line comes before the rest.
fn push_comments(text: &mut String, gap: &str) {
    let (same_line, below) = match gap.split_once('\n') {
        Some(parts) if !text.is_empty() && !text.ends_with('\n') => parts,
        _ => ("", gap),
    };
    *text += same_line.trim_end();
    text.truncate(text.trim_end_matches('\n').len());
    *text += "\n\n";
    if !below.trim().is_empty() {
        text.extend([below.trim(), "\n"]);
    }
}
