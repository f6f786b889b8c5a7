//! Two runs side by side, and where they first part.
//!
//! The runs go in step on two threads, so the parting is found however late it comes, and only the
//! milestones around it are kept.

use std::collections::VecDeque;
use std::fmt::Write;
use std::sync::mpsc::sync_channel;
use std::time::{Duration, Instant};

use evaldiff_runtime::{Choice, Settings};
use similar::{Algorithm, DiffOp, capture_diff_slices_deadline};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::milestones::{self, Milestone};
use crate::evaluator::Builtin;
use crate::outcome::Outcome;
use crate::program::Program;
use crate::report::diff;
use crate::report::terminal::{BOLD, DIM, GOOD, NOTABLE, count, pad, paint, printable};
use crate::threads::with_large_stack;

pub struct Alignment {
    /// How many rows, all alike, come before the first that is kept.
    skipped: u64,
    rows: Vec<Row>,
    /// Whether more rows would follow.
    is_cut: bool,
}

/// A milestone of either run, or one of each.
struct Row([Option<Milestone>; 2]);

/// Aligns two runs in at most `most_rows` rows, and gives the outcomes of each.
pub fn align(
    builtins: [Builtin; 2],
    program: &Program,
    settings: &Settings,
    most_rows: usize,
) -> (Alignment, [Vec<Outcome>; 2]) {
    std::thread::scope(|scope| {
        let [(left, first), (right, second)] = builtins.map(|builtin| {
            let (sender, receiver) = sync_channel(4);
            let run =
                move || with_large_stack(|| milestones::send(builtin, program, settings, sender));
            (receiver.into_iter().flatten(), scope.spawn(run))
        });
        let are_strict = builtins.iter().all(|builtin| builtin.traits.has(Choice::Applicative));
        let alignment = Alignment::of([left, right], are_strict, most_rows);
        let outcomes = [first, second]
            .map(|thread| thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        (alignment, outcomes)
    })
}

impl Alignment {
    fn of(
        runs: [impl Iterator<Item = Milestone>; 2],
        are_strict: bool,
        most_rows: usize,
    ) -> Alignment {
        let [mut left, mut right] = runs.map(Iterator::peekable);
        let (mut alike, mut skipped) = (VecDeque::new(), 0);
        while left.peek().zip(right.peek()).is_some_and(|(a, b)| a.is_like(b)) {
            alike.push_back(Row([left.next(), right.next()]));
            if alike.len() > most_rows {
                alike.pop_front();
                skipped += 1;
            }
        }
        // More is read than is shown, so that the last rows shown can find their partners.
        let rest = [left, right].map(|run| run.take(most_rows.saturating_mul(2)).collect());
        let parted = pair_up(rest, are_strict);
        let room_for_alike = most_rows.saturating_sub(parted.len()).max(most_rows / 2);
        let surplus = alike.len().saturating_sub(room_for_alike);
        let mut rows: Vec<Row> = alike.into_iter().skip(surplus).chain(parted).collect();
        let is_cut = rows.len() > most_rows;
        rows.truncate(most_rows);
        Alignment { skipped: skipped + surplus as u64, rows, is_cut }
    }

    pub fn render(&self, program: &Program, names: [&str; 2], width: usize) -> String {
        let names = names.map(printable);
        let texts: Vec<[String; 2]> = self.rows.iter().map(Row::texts).collect();
        let widest = texts.iter().chain([&names]).map(|[left, _]| left.width()).max().unwrap_or(0);
        let room = width.saturating_sub(5).max(20);
        let left_width = widest.min(room / 2);
        let columns = |[left, right]: &[String; 2], sign: char| {
            let left = pad(&fit(left, left_width), left_width);
            format!("  {left} {sign} {}", fit(right, room - left_width)).trim_end().to_string()
        };
        let parting = self.rows.iter().position(|row| !row.is_alike());

        let mut out = paint(BOLD, columns(&names, ' ')) + "\n";
        if self.skipped > 0 {
            let note = format!("… {} alike in both", count(self.skipped as usize, "earlier event"));
            let _ = writeln!(out, "{}", paint(DIM, note));
        }
        for (index, (row, texts)) in self.rows.iter().zip(&texts).enumerate() {
            if index == 0 || self.rows[index - 1].form() != row.form() {
                let place = program.form_place(row.form());
                let heading = format!("line {}: {}", place.line(), printable(&place.excerpt(room)));
                let _ = writeln!(out, "{}", paint(BOLD, fit(&heading, room)));
            }
            if parting == Some(index) {
                let _ = writeln!(out, "  {}", paint(NOTABLE.bold(), "── they first part here ──"));
            }
            let line = match &row.0 {
                _ if row.is_alike() => columns(texts, '│'),
                [Some(_), None] => paint(NOTABLE, columns(texts, '<')),
                [None, Some(_)] => paint(NOTABLE, columns(texts, '>')),
                _ => paint(NOTABLE, columns(texts, '≠')),
            };
            let _ = writeln!(out, "{line}");
        }
        if self.is_cut || self.skipped > 0 {
            let shown = count(self.rows.len(), "event");
            let note = format!("The trace is cut at {shown}; --events N shows more.");
            let _ = writeln!(out, "{}", paint(NOTABLE, note));
        }
        format!("{out}\n{}\n", self.verdict(program, &names, parting))
    }

    fn verdict(&self, program: &Program, names: &[String; 2], parting: Option<usize>) -> String {
        let Some(parting) = parting else {
            return paint(GOOD, "They make the same calls and have the same effects.");
        };
        let next = [0, 1].map(|side| {
            let next = self.rows[parting..].iter().find_map(|row| row.0[side].as_ref());
            let otherwise = if self.is_cut { "…" } else { "nothing more" };
            next.map_or_else(|| otherwise.into(), Milestone::text)
        });
        let shared = next[0].chars().zip(next[1].chars()).take_while(|(a, b)| a == b).count();
        let line = program.form_place(self.rows[parting].form()).line();
        let widest = names[0].width().max(names[1].width());
        let heading = paint(NOTABLE.bold(), format!("They first part in the form on line {line}:"));
        names.iter().zip(&next).fold(heading, |out, (name, text)| {
            format!("{out}\n  {}  {}", pad(name, widest), diff::around(text, shared, 160))
        })
    }
}

impl Row {
    fn is_alike(&self) -> bool {
        matches!(&self.0, [Some(left), Some(right)] if left.is_like(right))
    }

    fn form(&self) -> usize {
        self.0.iter().flatten().map(|milestone| milestone.form).min().unwrap_or(0)
    }

    fn texts(&self) -> [String; 2] {
        self.0.each_ref().map(|side| side.as_ref().map(Milestone::text).unwrap_or_default())
    }
}

/// Pairs the milestones of each form by a diff. Values help to tell calls apart, unless one run delays them.
fn pair_up(runs: [Vec<Milestone>; 2], are_strict: bool) -> Vec<Row> {
    // A diff of very long runs settles for a coarser answer rather than take quadratic time.
    let deadline = Instant::now() + Duration::from_secs(5);
    let mut runs = runs.map(VecDeque::from);
    let mut rows = Vec::new();
    while let Some(form) = runs.iter().filter_map(|run| Some(run.front()?.form)).min() {
        let [left, right] = runs.each_ref().map(|run| {
            let key = |milestone: &Milestone| match &milestone.action {
                action if action.starts_with('⇒') => ("⇒".into(), milestone.site),
                _ if are_strict => (milestone.text(), milestone.site),
                action => (action.clone(), milestone.site),
            };
            run.iter().take_while(|milestone| milestone.form == form).map(key).collect::<Vec<_>>()
        });
        for operation in
            capture_diff_slices_deadline(Algorithm::Myers, &left, &right, Some(deadline))
        {
            let lengths =
                [DiffOp::old_range, DiffOp::new_range].map(|range| range(&operation).len());
            for index in 0..lengths[0].max(lengths[1]) {
                let take = |side: usize| (index < lengths[side]).then(|| runs[side].pop_front())?;
                rows.push(Row([0, 1].map(take)));
            }
        }
    }
    rows
}

/// At most `width` columns of the text, with `…` if that is not all of it.
fn fit(text: &str, width: usize) -> String {
    if text.width() <= width {
        return text.into();
    }
    let mut used = 0;
    let fits = |character: &char| {
        used += character.width().unwrap_or(0);
        used < width
    };
    text.chars().take_while(fits).chain(['…']).collect()
}
