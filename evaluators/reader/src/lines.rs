//! Byte offsets to lines and columns.

use crate::Span;

/// A line and a column in characters, both from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    pub line: usize,
    pub column: usize,
}

/// Where the lines of a text start. LF, CRLF and CR each end a line.
#[derive(Clone, Debug)]
pub struct Lines {
    starts: Vec<usize>,
    /// How many characters stand before each block of bytes, so that a column on a very long line
    /// is found without counting along it.
    characters_before: Vec<usize>,
}

const BLOCK: usize = 256;

impl Lines {
    pub fn new(text: &str) -> Lines {
        let bytes = text.as_bytes();
        let ends_line = |&at: &usize| {
            bytes[at] == b'\n' || bytes[at] == b'\r' && bytes.get(at + 1) != Some(&b'\n')
        };
        let starts = [0].into_iter().chain((0..bytes.len()).filter(ends_line).map(|at| at + 1));
        let mut characters_before = vec![0];
        for (index, block) in bytes.chunks(BLOCK).enumerate() {
            characters_before.push(characters_before[index] + count_characters(block));
        }
        Lines { starts: starts.collect(), characters_before }
    }

    pub fn line(&self, offset: usize) -> usize {
        self.starts.partition_point(|&start| start <= offset)
    }

    /// `text` is the text that this index was made from.
    pub fn position(&self, text: &str, offset: usize) -> Position {
        let characters = |end: usize| {
            self.characters_before[end / BLOCK]
                + count_characters(&text.as_bytes()[end - end % BLOCK..end])
        };
        let line = self.line(offset);
        let column = characters(offset.min(text.len())) - characters(self.starts[line - 1]) + 1;
        Position { line, column }
    }

    /// A line of `text`, with its line end.
    pub fn span(&self, text: &str, line: usize) -> Span {
        let start_of = |index: usize| self.starts.get(index).copied().unwrap_or(text.len());
        Span { start: start_of(line - 1), end: start_of(line) }
    }
}

fn count_characters(bytes: &[u8]) -> usize {
    bytes.iter().filter(|&&byte| byte & 0xc0 != 0x80).count()
}
