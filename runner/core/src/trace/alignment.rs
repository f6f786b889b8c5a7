//! Two runs side by side, and where they first part.
//!
//! The runs go in step on two threads, so the parting is found however late it comes, and only the
//! milestones around it are kept.

use std::collections::VecDeque;
use std::sync::mpsc::sync_channel;

use similar::{Algorithm, DiffOp, capture_diff_slices};

use super::milestones::{self};
use super::{Milestone, MilestoneKind, Tracer};
use crate::engine::{Outcome, with_large_stack};
use crate::program::Problem;

pub struct Alignment {
    /// How many rows, all alike, come before the first that is kept.
    pub skipped: u64,
    pub rows: Vec<AlignedRow>,
    /// Whether more rows would follow.
    pub is_cut: bool,
}

/// A milestone of either run, or one of each.
pub struct AlignedRow(pub [Option<Milestone>; 2]);

/// Aligns two runs in at most `most_rows` rows, and gives the outcomes of each.
pub fn align(
    tracers: [Tracer<'_>; 2],
    most_rows: usize,
) -> Result<(Alignment, Vec<Vec<Outcome>>), Problem> {
    std::thread::scope(|scope| {
        let [(left, first), (right, second)] = tracers.map(|tracer| {
            let (sender, receiver) = sync_channel(4);
            let run = move || with_large_stack(|| milestones::send(tracer, sender));
            (receiver.into_iter().flatten(), scope.spawn(run))
        });
        let are_strict = tracers.iter().all(|one| !one.implementation.traits().order.has_thunks());
        let alignment = Alignment::of([left, right], are_strict, most_rows);
        let outcomes = [first, second]
            .map(|thread| thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        Ok((alignment, outcomes.into_iter().collect::<Result<_, _>>()?))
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
            alike.push_back(AlignedRow([left.next(), right.next()]));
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
        let mut rows: Vec<AlignedRow> = alike.into_iter().skip(surplus).chain(parted).collect();
        let is_cut = rows.len() > most_rows;
        rows.truncate(most_rows);
        Alignment { skipped: skipped + surplus as u64, rows, is_cut }
    }
}

impl AlignedRow {
    pub fn is_alike(&self) -> bool {
        matches!(&self.0, [Some(left), Some(right)] if left.is_like(right))
    }

    pub fn form(&self) -> usize {
        self.0.iter().flatten().map(|milestone| milestone.form).min().unwrap_or(0)
    }
}

/// Pairs the milestones of each form by a diff. Values help to tell calls apart, unless one run delays them.
fn pair_up(runs: [Vec<Milestone>; 2], are_strict: bool) -> Vec<AlignedRow> {
    // A diff can take quadratic time, so very long runs are paired a stretch at a time.
    const STRETCH: usize = 4000;
    let mut runs = runs.map(VecDeque::from);
    let mut rows = Vec::new();
    while let Some(form) = runs.iter().filter_map(|run| Some(run.front()?.form)).min() {
        let [left, right] = runs.each_ref().map(|run| {
            // Two ends always pair up, whatever their answers.
            let key = |milestone: &Milestone| match &milestone.kind {
                MilestoneKind::End(_) => None,
                kind => Some((kind.clone(), are_strict.then(|| milestone.values.clone()))),
            };
            run.iter()
                .take_while(|milestone| milestone.form == form)
                .take(STRETCH)
                .map(key)
                .collect::<Vec<_>>()
        });
        for operation in capture_diff_slices(Algorithm::Myers, &left, &right) {
            let lengths =
                [DiffOp::old_range, DiffOp::new_range].map(|range| range(&operation).len());
            for index in 0..lengths[0].max(lengths[1]) {
                let take = |side: usize| (index < lengths[side]).then(|| runs[side].pop_front())?;
                rows.push(AlignedRow([0, 1].map(take)));
            }
        }
    }
    rows
}
