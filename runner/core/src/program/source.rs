//! Source texts, and places in them.

use std::fmt;
use std::path::PathBuf;
use std::sync::Arc;

use evaldiff_reader::{Lines, Position, Span, Storage};

use super::cut;

#[derive(Debug)]
pub struct Source {
    /// What messages call it.
    pub name: String,
    pub path: Option<PathBuf>,
    pub text: String,
    pub storage: Storage,
    pub(super) lines: Lines,
}

impl Source {
    pub fn from_text(name: impl Into<String>, text: String) -> Source {
        Source {
            name: name.into(),
            path: None,
            lines: Lines::new(&text),
            text,
            storage: Storage::UTF_8,
        }
    }

    /// The same source with other text.
    pub fn with_text(&self, text: String) -> Source {
        Source {
            path: self.path.clone(),
            storage: self.storage,
            ..Source::from_text(&self.name, text)
        }
    }

    pub fn line_at(&self, offset: usize) -> usize {
        self.lines.line(offset)
    }

    /// A line, with its line end.
    pub fn line_span(&self, line: usize) -> Span {
        self.lines.span(&self.text, line)
    }

    pub fn place(self: &Arc<Source>, span: Span) -> Place {
        Place { source: self.clone(), span }
    }

    /// The place of the one character at `offset`.
    pub fn point(self: &Arc<Source>, offset: usize) -> Place {
        let width = self.text[offset..].chars().next().map_or(0, char::len_utf8);
        self.place(Span { start: offset, end: offset + width })
    }
}

/// A stretch of a source. It prints as `file:line:column`.
#[derive(Clone, Debug)]
pub struct Place {
    pub source: Arc<Source>,
    pub span: Span,
}

impl Place {
    pub fn position(&self) -> Position {
        self.source.lines.position(&self.source.text, self.span.start)
    }

    pub fn line(&self) -> usize {
        self.source.line_at(self.span.start)
    }

    pub fn text(&self) -> &str {
        &self.source.text[self.span.range()]
    }

    /// The text on one line of at most `width` columns.
    pub fn excerpt(&self, width: usize) -> String {
        let words = self.text().split_whitespace().take(width + 1);
        cut(&words.collect::<Vec<_>>().join(" "), width)
    }
}

impl PartialEq for Place {
    fn eq(&self, other: &Place) -> bool {
        Arc::ptr_eq(&self.source, &other.source) && self.span == other.span
    }
}

impl fmt::Display for Place {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Position { line, column } = self.position();
        write!(out, "{}:{line}:{column}", self.source.name)
    }
}
