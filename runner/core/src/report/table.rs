//! Text in columns.

use textwrap::core::display_width;

use crate::report::terminal::printable;

pub struct Table {
    pub widths: Vec<usize>,
    /// Whether the column with this index is aligned on the right.
    pub is_flush_right: fn(usize) -> bool,
    pub gap: &'static str,
}

impl Table {
    /// Columns as wide as their widest cells, which may be painted.
    pub fn fitting(rows: &[Vec<String>], is_flush_right: fn(usize) -> bool) -> Table {
        let widest =
            |column: usize| rows.iter().map(|row| display_width(&row[column])).max().unwrap_or(0);
        let widths = (0..rows.first().map_or(0, Vec::len)).map(widest).collect();
        Table { widths, is_flush_right, gap: "  " }
    }

    /// One row, with no line end.
    pub fn line(&self, cells: &[String]) -> String {
        let padded = |(column, (cell, width)): (usize, (&String, &usize))| {
            let room = " ".repeat(width.saturating_sub(display_width(cell)));
            if (self.is_flush_right)(column) { room + cell } else { format!("{cell}{room}") }
        };
        let cells: Vec<String> = cells.iter().zip(&self.widths).enumerate().map(padded).collect();
        cells.join(self.gap).trim_end().into()
    }

    pub fn lines(&self, rows: &[Vec<String>], indent: &str) -> String {
        rows.iter().map(|row| format!("{indent}{}\n", self.line(row))).collect()
    }
}

/// A line for each name and its text, with the texts under one another.
pub fn by_name(rows: impl IntoIterator<Item = (impl AsRef<str>, String)>, indent: &str) -> String {
    let rows: Vec<_> =
        rows.into_iter().map(|(name, text)| vec![printable(name.as_ref()), text]).collect();
    Table::fitting(&rows, |_| false).lines(&rows, indent)
}
