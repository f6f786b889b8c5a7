//! Source texts, and places in them.

use std::fmt;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use evaldiff_reader::{Encoding, Lines, MAX_SOURCE_BYTES, Position, Span, Storage, decode};

use crate::problem::Problem;

/// How source is read.
#[derive(Clone, Copy, Debug, Default)]
pub struct Dialect {
    pub encoding: Option<Encoding>,
    pub fold_case: bool,
}

#[derive(Debug)]
pub struct Source {
    /// What messages call it.
    pub name: String,
    pub path: Option<PathBuf>,
    pub text: String,
    pub storage: Storage,
    lines: Lines,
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

    pub fn from_bytes(name: String, bytes: &[u8], dialect: Dialect) -> Result<Source, Problem> {
        let (text, storage) =
            decode(bytes, dialect.encoding).map_err(|cause| format!("{name}: {cause}"))?;
        Ok(Source { storage, ..Source::from_text(name, text) })
    }

    /// Reads no further than it takes to know that the source is too large.
    pub fn from_stream(
        name: String,
        stream: impl Read,
        dialect: Dialect,
    ) -> Result<Source, Problem> {
        let mut bytes = Vec::new();
        let read = stream.take(MAX_SOURCE_BYTES as u64 + 1).read_to_end(&mut bytes);
        read.map_err(|cause| format!("{name}: {cause}"))?;
        Source::from_bytes(name, &bytes, dialect)
    }

    pub fn from_file(path: &Path, dialect: Dialect) -> Result<Source, Problem> {
        let file = std::fs::File::open(path).map_err(|cause| Problem::in_file(path, cause))?;
        Ok(Source {
            path: Some(path.into()),
            ..Source::from_stream(path.display().to_string(), file, dialect)?
        })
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

    /// The text on one line of at most `width` characters.
    pub fn excerpt(&self, width: usize) -> String {
        let words =
            self.text().split_whitespace().flat_map(|word| [' '].into_iter().chain(word.chars()));
        let mut characters: Vec<char> = words.skip(1).take(width + 1).collect();
        if characters.len() > width {
            characters.splice(width.saturating_sub(1).., ['…']);
        }
        characters.into_iter().collect()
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
