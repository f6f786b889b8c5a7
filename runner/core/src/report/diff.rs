//! Differences between two texts.

use similar::{ChangeTag, TextDiff};

use crate::program::{cut, shared_length};
use crate::report::terminal::{BAD, DIM, GOOD, paint, printable};

const CONTEXT_LINES: usize = 3;
const MOST_LINES: usize = 60;

/// A diff can take quadratic time, so it looks only this far beyond the first difference.
const COMPARED_LINES: usize = 2000;

const LONGEST_LINE: usize = 240;

pub struct DiffLine {
    /// `-` for expected only, `+` for actual only, a space for both, and `…` for lines left out.
    pub sign: char,
    pub text: String,
}

/// The lines that differ, with some around them. In output, where it counts, white space is made visible.
pub fn lines(expected: &str, actual: &str, shows_white_space: bool) -> Vec<DiffLine> {
    let [expected_lines, actual_lines] =
        [expected, actual].map(|text| Vec::from_iter(text.split_inclusive('\n')));
    let alike = expected_lines.iter().zip(&actual_lines).take_while(|(a, b)| a == b).count();
    let end = |lines: &[&str]| lines.len().min(alike + COMPARED_LINES);
    let diff = TextDiff::from_slices(
        &expected_lines[..end(&expected_lines)],
        &actual_lines[..end(&actual_lines)],
    );
    let gap = || DiffLine { sign: '…', text: String::new() };
    let first_difference = expected.chars().zip(actual.chars()).take_while(|(a, b)| a == b);
    let column = first_difference
        .fold(0, |column, (character, _)| if character == '\n' { 0 } else { column + 1 });
    let mut lines = Vec::new();
    for (index, group) in diff.grouped_ops(CONTEXT_LINES).iter().enumerate() {
        lines.extend((index > 0).then(gap));
        for change in group.iter().flat_map(|operation| diff.iter_changes(operation)) {
            if lines.len() >= MOST_LINES {
                lines.push(gap());
                return lines;
            }
            let sign = match change.tag() {
                ChangeTag::Delete => '-',
                ChangeTag::Insert => '+',
                ChangeTag::Equal => ' ',
            };
            let text = around(change.value(), column, LONGEST_LINE);
            let text =
                if shows_white_space { visible(&text) } else { text.trim_end_matches('\n').into() };
            lines.push(DiffLine { sign, text: printable(&text) });
        }
    }
    lines
}

/// At most `most` characters of a text, chosen so that the one at `column` is among them.
fn around(text: &str, column: usize, most: usize) -> String {
    match text.char_indices().nth(column.saturating_sub(most / 4)) {
        Some((start @ 1.., _)) if column > most / 2 && text.chars().nth(most).is_some() => {
            format!("…{}", cut(&text[start..], most))
        }
        _ => cut(text, most),
    }
}

/// A long text from near where it first differs from one of the others.
pub fn where_it_differs(own: &str, others: impl Iterator<Item = String>, most: usize) -> String {
    let shared = others.filter(|other| other != own).map(|other| shared_length(own, &other));
    around(own, shared.min().unwrap_or(0), most)
}

fn visible(text: &str) -> String {
    text.replace(' ', "·").replace('\t', "→").replace('\n', "↵").replace('\u{a0}', "⍽")
}

pub fn text(lines: &[DiffLine], indent: &str) -> String {
    let painted = |line: &DiffLine| {
        let style = match line.sign {
            '-' => BAD,
            '+' => GOOD,
            _ => DIM,
        };
        format!("{indent}{}\n", paint(style, format_args!("{} {}", line.sign, line.text)))
    };
    lines.iter().map(painted).collect()
}
