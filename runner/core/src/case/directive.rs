//! Telling directives from other comments, and from near misses.

use super::parse_size;

#[derive(Debug, PartialEq, Eq)]
pub enum Comment<'text> {
    Answer(&'text str),
    Prints(&'text str),
    Continuation(&'text str),
    Tags(&'text str),
    Steps(&'text str),
    Memory(usize),
    /// Looks like an attempt at the directive given.
    NearMiss(&'static str),
    Prose(&'text str),
}

/// `comment` starts with its semicolon. A `;+` means something only after an expectation.
pub fn classify(comment: &str, follows_expectation: bool) -> Comment<'_> {
    let comment = comment.trim_end();
    let words = comment.trim_start_matches(';').trim_start();
    let is_tight = comment.len() - words.len() == 1;
    let (first, rest) =
        words.split_at(words.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(words.len()));
    let is_spaced = |text: &str| text.is_empty() || text.starts_with(char::is_whitespace);
    // A no-break space between the semicolons and the word is as good as a plain one.
    let is_header = comment
        .strip_suffix(words)
        .is_some_and(|lead| lead.starts_with(";;") && lead.trim_end() == ";;" && lead != ";;");
    if let Some(payload) = comment.strip_prefix(";=>").filter(|payload| !payload.starts_with('>')) {
        return Comment::Answer(payload);
    }
    if let Some(payload) =
        comment.strip_prefix(";+").filter(|payload| follows_expectation || is_spaced(payload))
    {
        return Comment::Continuation(payload.strip_prefix(' ').unwrap_or(payload));
    }
    match (first, rest.strip_prefix(':')) {
        ("prints", None) if is_tight => return Comment::Prints(rest),
        ("tags", Some(payload)) if is_header => return Comment::Tags(payload),
        ("steps", Some(payload)) if is_header => return Comment::Steps(payload),
        // With anything but a size after it, this is a sentence.
        ("memory", Some(payload)) if is_header => {
            if let Ok(bytes) = parse_size(payload.trim()) {
                return Comment::Memory(bytes);
            }
        }
        _ => {}
    }
    let payload = rest.trim_start().trim_start_matches(':').trim_start();
    match first.to_ascii_lowercase().as_str() {
        "print" | "prints" | "printed" | "output" | "outputs" | "pritns" | "prnts"
            if starts_like_output(payload) =>
        {
            Comment::NearMiss(";prints")
        }
        "print" | "prints" if is_tight && !is_prose(payload) => Comment::NearMiss(";prints"),
        "tag" | "tags" if rest.trim_start().starts_with(':') && !is_sentence(payload) => {
            Comment::NearMiss(";; tags:")
        }
        "steps" | "step"
            if payload.parse::<u64>().is_ok() && (first.len() == 5 || rest.starts_with(':')) =>
        {
            Comment::NearMiss(";; steps:")
        }
        "" if after_arrow(words).is_some_and(|payload| !is_prose(payload)) => {
            Comment::NearMiss(";=>")
        }
        "" if follows_expectation && words.strip_prefix('+').is_some_and(is_spaced) => {
            Comment::NearMiss(";+")
        }
        _ => Comment::Prose(words),
    }
}

fn after_arrow(words: &str) -> Option<&str> {
    let arrows = ["=>", "==>", "===>", "= >", "->", "-->", "⇒", "→", ">=", "=<", "= "];
    arrows.into_iter().find_map(|arrow| words.strip_prefix(arrow)).map(str::trim_start)
}

/// A guard, or a string and nothing after it.
fn starts_like_output(payload: &str) -> bool {
    payload.starts_with('[') || payload.starts_with(['"', '“']) && payload.ends_with(['"', '”'])
}

/// Several words that do not begin as a datum, a guard or an error would.
fn is_prose(payload: &str) -> bool {
    payload.split_whitespace().count() > 2
        && payload.starts_with(char::is_alphabetic)
        && !payload.starts_with("error")
}

fn is_sentence(payload: &str) -> bool {
    is_prose(payload) && payload.ends_with('.')
}
