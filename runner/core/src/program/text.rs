//! Cutting and splicing text.

use std::ops::Range;

use unicode_width::UnicodeWidthChar;

/// At most `width` columns of the text, the last of them `…` if that is not all of it.
pub fn cut(text: &str, width: usize) -> String {
    let (mut used, mut end) = (0, 0);
    for (at, character) in text.char_indices() {
        if used < width {
            end = at;
        }
        // A control character is shown as a sign, which takes a column.
        used += character.width().unwrap_or(1).max(1);
        if used > width {
            return format!("{}…", &text[..end]);
        }
    }
    text.into()
}

/// How many characters two texts start with in common.
pub fn shared_length(a: &str, b: &str) -> usize {
    a.chars().zip(b.chars()).take_while(|(a, b)| a == b).count()
}

/// The text with parts of it replaced. A part that lies inside another is ignored.
pub fn spliced(text: &str, mut replacements: Vec<(Range<usize>, String)>) -> String {
    // At one position an insertion comes first, and then the widest replacement.
    replacements.sort_by_key(|(part, _)| (part.start, !part.is_empty(), !part.end));
    let (mut edited, mut done) = (String::new(), 0);
    for (part, replacement) in &replacements {
        if part.start >= done {
            edited.extend([&text[done..part.start], replacement]);
            done = part.end;
        }
    }
    edited + &text[done..]
}
