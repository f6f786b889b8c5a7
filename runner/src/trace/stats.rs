//! Counts of what runs do, which show what analysis and memoization save.

use std::fmt::Write;

use evaldiff_runtime::{Event, Observer, Runtime, Settings, Value};
use unicode_width::UnicodeWidthStr;

use super::observe;
use crate::evaluator::Builtin;
use crate::outcome::Outcome;
use crate::program::Program;
use crate::report::terminal::{BOLD, pad, paint, printable};

const ROWS: [&str; 8] = [
    "syntax dispatches",
    "variable lookups",
    "procedure calls",
    "built-in calls",
    "frames",
    "thunks made",
    "thunks forced",
    "thunks reused",
];

/// A count for each of [`ROWS`].
#[derive(Default)]
pub struct Counts([u64; ROWS.len()]);

pub fn count(builtin: Builtin, program: &Program, settings: &Settings) -> (Counts, Vec<Outcome>) {
    let run = observe(builtin, program, settings, Counts::default(), |_, _, _| {});
    (run.observer, run.outcomes)
}

/// A column for each named run.
pub fn table(columns: &[(&str, Counts)]) -> String {
    let label_width = ROWS.iter().map(|label| label.len()).max().unwrap_or(0);
    let mut lines: Vec<String> =
        [""].iter().chain(&ROWS).map(|label| pad(label, label_width)).collect();
    for (name, Counts(counts)) in columns {
        let cells: Vec<String> =
            [printable(name)].into_iter().chain(counts.iter().map(u64::to_string)).collect();
        let width = cells.iter().map(|cell| cell.width()).max().unwrap_or(0);
        for (line, cell) in lines.iter_mut().zip(cells) {
            let _ = write!(line, "  {}{cell}", " ".repeat(width - cell.width()));
        }
    }
    lines[0] = paint(BOLD, &lines[0]);
    lines.join("\n") + "\n"
}

impl Observer for Counts {
    fn observe(&mut self, event: Event<'_>, _: &Runtime) {
        let [dispatches, lookups, calls, builtin_calls, frames, made, forced, reused] = &mut self.0;
        *match event {
            Event::Eval { .. } | Event::Analyze { .. } => dispatches,
            Event::Lookup { .. } => lookups,
            Event::Apply { call: [Value::Procedure(_), ..], .. } => calls,
            Event::Apply { call: [Value::Builtin(_), ..], .. } => builtin_calls,
            Event::Frame(_) => frames,
            Event::Delay(_) => made,
            Event::Force { .. } => forced,
            Event::Reuse(_) => reused,
            _ => return,
        } += 1;
    }
}
