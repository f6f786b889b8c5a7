//! Colours, widths, and keeping a program's text from acting on the terminal.

use std::fmt::Display;

use anstyle::{AnsiColor, Style};
use evaldiff_reader::{is_undecoded, spelling};
use unicode_width::UnicodeWidthStr;

use crate::outcome::{Answer, Outcome, UNSPECIFIED};

pub const BOLD: Style = Style::new().bold();
pub const DIM: Style = Style::new().dimmed();
pub const BAD: Style = AnsiColor::Red.on_default();
pub const GOOD: Style = AnsiColor::Green.on_default();
pub const NOTABLE: Style = AnsiColor::Yellow.on_default();

pub fn paint(style: Style, text: impl Display) -> String {
    format!("{style}{text}{style:#}")
}

/// The terminal's width, or else `COLUMNS`, or else 100.
pub fn width() -> usize {
    let measured =
        terminal_size::terminal_size_of(std::io::stdout()).map(|(width, _)| usize::from(width.0));
    measured.or_else(|| std::env::var("COLUMNS").ok()?.parse().ok()).unwrap_or(100).max(20)
}

/// Pads on the right to `width` columns.
pub fn pad(text: &str, width: usize) -> String {
    format!("{text}{}", " ".repeat(width.saturating_sub(text.width())))
}

/// The text with control characters, other than line ends, made visible.
pub fn printable(text: &str) -> String {
    let visible = |character: char| match character {
        '\n' => character,
        '\0'..='\x1f' => {
            char::from_u32(0x2400 + character as u32).unwrap_or(char::REPLACEMENT_CHARACTER)
        }
        _ if character.is_control() || is_undecoded(character) => char::REPLACEMENT_CHARACTER,
        _ => character,
    };
    text.chars().map(visible).collect()
}

/// At most `most` characters of the text, with `…` if that is not all of it.
pub fn cut(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}

/// A paragraph, wrapped and indented.
pub fn paragraph(text: &str, indent: &str, width: usize) -> String {
    let options = textwrap::Options::new(width).initial_indent(indent).subsequent_indent(indent);
    textwrap::fill(&printable(text), options.word_separator(textwrap::WordSeparator::AsciiSpace))
        + "\n"
}

/// `1 case`, `2 cases`.
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// The parts of an outcome in words: what it printed, and its answer.
pub fn outcome_parts(outcome: &Outcome) -> Vec<String> {
    let mut parts = Vec::new();
    if !outcome.output.is_empty() && !outcome.answer.is_cut_off() {
        parts.push(format!("prints {}", spelling::string(outcome.output.chars())));
    }
    match &outcome.answer {
        Answer::Value(value) if value == UNSPECIFIED && !parts.is_empty() => {}
        Answer::Error { message, .. } if outcome.answer.is_cut_off() => parts.push(message.clone()),
        answer => parts.push(answer.to_string()),
    }
    parts
}

/// An outcome on one line.
pub fn outcome_line(outcome: &Outcome) -> String {
    let parts: Vec<String> =
        outcome_parts(outcome).iter().map(|part| printable(&cut(part, 200))).collect();
    parts.join(", then ")
}
