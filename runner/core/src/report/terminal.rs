//! Colours, widths, and keeping a program's text from acting on the terminal.

use std::fmt::Display;

use anstyle::{AnsiColor, Style};
use evaldiff_reader::is_undecoded;

use crate::program::Program;

pub const BOLD: Style = Style::new().bold();
pub const DIM: Style = Style::new().dimmed();
pub const BAD: Style = AnsiColor::Red.on_default();
pub const GOOD: Style = AnsiColor::Green.on_default();
pub const NOTABLE: Style = AnsiColor::Yellow.on_default();

pub fn paint(style: Style, text: impl Display) -> String {
    format!("{style}{text}{style:#}")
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

/// A paragraph, wrapped and indented.
pub fn paragraph(text: &str, indent: &str, width: usize) -> String {
    let options = textwrap::Options::new(width).initial_indent(indent).subsequent_indent(indent);
    let options = options.word_splitter(textwrap::WordSplitter::NoHyphenation);
    textwrap::fill(&printable(text), options.word_separator(textwrap::WordSeparator::AsciiSpace))
        + "\n"
}

/// The text without its colours.
pub fn unpainted(text: &str) -> String {
    anstream::adapter::strip_str(text).to_string()
}

/// `line 3: (the form)`
pub fn form_heading(program: &Program, form: usize, width: usize) -> String {
    let place = program.form_place(form);
    printable(&format!("line {}: {}", place.line(), place.excerpt(width)))
}
