//! How `write` spells characters, strings and symbols so that they read back.

use std::borrow::Cow;

use crate::lexer::{is_blank, is_delimiter, stray_character};
use crate::{Number, NumberError};

/// Where a character has two names, the first is the one written.
pub(crate) const CHARACTER_NAMES: [(&str, char); 14] = [
    ("space", ' '),
    ("newline", '\n'),
    ("tab", '\t'),
    ("return", '\r'),
    ("null", '\0'),
    ("alarm", '\x07'),
    ("backspace", '\x08'),
    ("escape", '\x1b'),
    ("delete", '\x7f'),
    ("page", '\x0c'),
    ("nul", '\0'),
    ("linefeed", '\n'),
    ("altmode", '\x1b'),
    ("rubout", '\x7f'),
];

pub fn character(character: char) -> String {
    match CHARACTER_NAMES.iter().find(|(_, named)| *named == character) {
        Some((name, _)) => format!("#\\{name}"),
        None if is_unprintable(character) || is_blank(character) => {
            format!("#\\x{:x}", character as u32)
        }
        None => format!("#\\{character}"),
    }
}

pub fn string(characters: impl Iterator<Item = char>) -> String {
    between('"', characters)
}

pub fn symbol(name: &str) -> Cow<'_, str> {
    let is_odd =
        |c: char| is_delimiter(c) || c == '|' || is_unprintable(c) || stray_character(c).is_some();
    let needs_bars = matches!(name, "" | ".")
        || name.starts_with(['#', '\'', '`', ',']) && !name.starts_with("#%")
        || name.chars().any(is_odd)
        || Number::parse(name, 10) != Err(NumberError::NotANumber);
    if needs_bars { between('|', name.chars()).into() } else { name.into() }
}

fn between(quote: char, characters: impl Iterator<Item = char>) -> String {
    let mut text = String::from(quote);
    for character in characters {
        match character {
            '\n' => text.push_str("\\n"),
            '\t' => text.push_str("\\t"),
            '\r' => text.push_str("\\r"),
            c if c == quote || c == '\\' => text.extend(['\\', c]),
            c if is_unprintable(c) => text.push_str(&format!("\\x{:x};", c as u32)),
            c => text.push(c),
        }
    }
    text.push(quote);
    text
}

fn is_unprintable(character: char) -> bool {
    character.is_control() || crate::is_undecoded(character)
}
