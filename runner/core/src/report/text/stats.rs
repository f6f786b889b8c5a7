//! The counts of `trace --stats`.

use crate::engine::Implementation;
use crate::report::table::Table;
use crate::report::terminal::{BOLD, paint, printable};
use crate::trace::Counts;

/// A column for each implementation.
pub fn render(implementations: &[Implementation], runs: &[Counts]) -> String {
    let names = implementations.iter().map(|on| paint(BOLD, printable(&on.name)));
    let row = |label: &str, count: fn(&Counts) -> u64| -> Vec<String> {
        [label.into()].into_iter().chain(runs.iter().map(|run| count(run).to_string())).collect()
    };
    let rows = [
        [String::new()].into_iter().chain(names).collect(),
        row("syntax dispatches", |run| run.dispatches),
        row("variable lookups", |run| run.lookups),
        row("procedure calls", |run| run.calls),
        row("built-in calls", |run| run.primitive_calls),
        row("frames", |run| run.frames),
        row("thunks made", |run| run.thunks_made),
        row("thunks forced", |run| run.thunks_forced),
        row("thunks reused", |run| run.thunks_reused),
    ];
    Table::fitting(&rows, |column| column > 0).lines(&rows, "")
}
