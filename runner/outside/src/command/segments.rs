//! Taking an interpreter's output apart at the signposts.

use super::script::{Signpost, Style};

/// What was printed on account of one form.
#[derive(Debug)]
pub struct Segment<'a> {
    /// From the signpost before the form to the signpost after it, or to the value if that never came.
    /// An interpreter that rejects a form whole prints neither.
    pub during: &'a str,
    pub has_started: bool,
    /// Between the signposts around the value. `None` if the run ended first.
    pub shown: Option<&'a str>,
}

/// What an interpreter prints on either side of something: prompts, prefixes and line ends.
#[derive(Clone, Debug, Default)]
pub struct Noise {
    pub before: String,
    pub after: String,
}

/// A segment for the greeting and for each form that finished, then one for whatever is left.
pub fn split<'a>(mut out: &'a str, style: &Style) -> Vec<Segment<'a>> {
    let [start, stop, open, close] =
        [Signpost::Start, Signpost::Stop, Signpost::Open, Signpost::Close]
            .map(|signpost| style.token(signpost));
    let mut segments = Vec::new();
    loop {
        let (before, rest) = split_at(out, open).unwrap_or((out, ""));
        let closed = split_at(rest, close);
        let during = split_at(before, start).map(|(_, during)| after_last(during, start));
        let has_started = during.is_some();
        let during = during.unwrap_or_else(|| after_last(before, close));
        segments.push(Segment {
            during: split_at(during, stop).map_or(during, |(during, _)| during),
            has_started,
            shown: closed.map(|(shown, _)| after_last(shown, open)),
        });
        match closed {
            Some((_, rest)) => out = rest,
            None => return segments,
        }
    }
}

/// Says whether `count` segments have closed, or one has that shows a failure if `failure_ends` it.
/// It looks at each byte of a growing output only once.
pub fn counter(
    style: &Style,
    count: usize,
    failure_ends: bool,
) -> impl FnMut(&[u8]) -> bool + Clone + use<> {
    let tokens =
        [Signpost::Open, Signpost::Close, Signpost::Failed].map(|signpost| style.token(signpost));
    let (mut seen, mut position, mut opened) = (0, 0, 0);
    move |out| {
        while let Some(at) = find(&out[position..], tokens[seen % 2]) {
            position += at + tokens[seen % 2].len();
            seen += 1;
            if seen % 2 == 1 {
                opened = position;
            } else if failure_ends && find(&out[opened..position], tokens[2]).is_some() {
                return true;
            }
        }
        position = position.max(out.len().saturating_sub(tokens[seen % 2].len()));
        seen / 2 >= count
    }
}

/// The text before and after the first `token`, which may be printed in capitals.
pub fn split_at<'a>(text: &'a str, token: &str) -> Option<(&'a str, &'a str)> {
    find(text.as_bytes(), token).map(|at| (&text[..at], &text[at + token.len()..]))
}

/// A REPL prints a signpost twice if its `display` returns what it is given.
fn after_last<'a>(mut text: &'a str, token: &str) -> &'a str {
    while let Some((_, rest)) = split_at(text, token) {
        text = rest;
    }
    text
}

fn find(text: &[u8], token: &str) -> Option<usize> {
    text.windows(token.len()).position(|window| window.eq_ignore_ascii_case(token.as_bytes()))
}

impl Noise {
    /// What surrounds `sample` in `text`.
    pub fn around(text: &str, sample: &str) -> Option<Noise> {
        let (before, after) = split_at(text, sample)?;
        Some(Noise { before: before.into(), after: after.into() })
    }

    /// The text without as much of the noise before it as is there.
    pub fn strip_before<'a>(&self, text: &'a str) -> &'a str {
        &text[shared(text.chars(), self.before.chars()).0..]
    }

    /// The text without as much of the noise after it as is there, and whether that was all of it.
    pub fn strip_after<'a>(&self, text: &'a str) -> (&'a str, bool) {
        let (length, is_whole) = shared(text.chars().rev(), self.after.chars().rev());
        (&text[..text.len() - length], is_whole)
    }
}

/// How many bytes at the start of `text` follow `pattern`, and whether the pattern was used up.
/// Prompts may count, so a number inside the pattern stands for any number.
fn shared(text: impl Iterator<Item = char>, pattern: impl Iterator<Item = char>) -> (usize, bool) {
    let (mut text, mut pattern, mut length) = (text.peekable(), pattern.peekable(), 0);
    while let Some(expected) = pattern.next() {
        let is_number = expected.is_ascii_digit();
        match text.next() {
            Some(found) if found == expected || is_number && found.is_ascii_digit() => {
                length += found.len_utf8();
            }
            _ => return (length, false),
        }
        while is_number && pattern.next_if(char::is_ascii_digit).is_some() {}
        while is_number && text.next_if(char::is_ascii_digit).is_some() {
            length += 1;
        }
    }
    (length, true)
}
