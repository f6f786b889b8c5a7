//! Limits on steps, memory and output, and the points at which the collector may run.

use std::cell::Cell;
use std::sync::atomic::Ordering;

use crate::{Error, HoldsValues, Id, Result, Runtime, Stop, Thunk, Value};

/// Steps and output are counted afresh for each top-level form.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    pub steps: Option<u64>,
    pub memory: usize,
    pub output: Option<usize>,
    /// How many continuations may wait at once. It is looked at only now and then.
    pub depth: Option<usize>,
}

impl Default for Limits {
    fn default() -> Limits {
        Limits { steps: Some(10_000_000), memory: 1 << 30, output: Some(16 << 20), depth: None }
    }
}

impl Limits {
    pub fn out_of_memory(&self) -> Error {
        Error::limit(format_args!("{} of memory", size_in_words(self.memory)))
    }
}

/// Work is counted in units of about one list element.
const UNITS_PER_STEP: i64 = 8;

/// A step only counts down; every limit is looked at when this much work has been done.
const UNITS_PER_POLL: i64 = 256 * UNITS_PER_STEP;

/// The least garbage worth collecting. It is small so that short-lived frames stay in the cache.
const LEAST_GARBAGE: usize = 384 << 10;

/// A small heap may hold this much garbage beyond its own size, and so be collected less often.
const SPARE: usize = 24 << 20;

#[derive(Clone, Default)]
pub(crate) struct Budget {
    /// Units left before the next poll.
    countdown: i64,
    /// The units that the form will have used when the countdown reaches zero.
    granted: i64,
    output: usize,
    /// The memory in use after the last collection.
    live: usize,
    /// Symbols and loaded files are never reclaimed.
    pub lasting_bytes: usize,
    /// Work that could not be counted down when it was done. The next poll counts it.
    pub owed: Cell<i64>,
}

impl Runtime {
    pub(crate) fn start_counting(&mut self) {
        (self.budget.countdown, self.budget.granted, self.budget.output) = (0, 0, 0);
        self.budget.owed.set(0);
    }

    /// The steps that the current top-level form has taken.
    pub fn steps_taken(&self) -> u64 {
        ((self.budget.granted - self.budget.countdown) / UNITS_PER_STEP) as u64
    }

    /// Counts a step. The collector may run, so everything that the evaluator still needs must be
    /// in `stack` or `continuations`.
    #[inline(always)]
    pub fn step(&mut self, stack: &[Value], continuations: &[impl HoldsValues]) -> Result<()> {
        self.step_holding(Value::NIL, stack, continuations)
    }

    /// Counts a step, unless it is time to look at the limits or to collect.
    #[inline(always)]
    pub fn step_without_collecting(&mut self) -> Option<()> {
        (self.budget.countdown >= UNITS_PER_STEP).then(|| self.budget.countdown -= UNITS_PER_STEP)
    }

    /// Takes back the steps of an attempt that gives up, since its work will be done again. The
    /// collector must not run in it.
    #[inline(always)]
    pub fn counted_if_done<T>(
        &mut self,
        attempt: impl FnOnce(&mut Runtime) -> Option<T>,
    ) -> Option<T> {
        let before = self.budget.countdown;
        let result = attempt(self);
        if result.is_none() {
            self.budget.countdown = before;
        }
        result
    }

    /// Counts a step, with `held` as one more root.
    #[inline(always)]
    pub fn step_holding(
        &mut self,
        held: Value,
        stack: &[Value],
        continuations: &[impl HoldsValues],
    ) -> Result<()> {
        self.budget.countdown -= UNITS_PER_STEP;
        self.checkpoint(held, stack, continuations)
    }

    /// Lets the collector run without counting a step.
    #[inline(always)]
    pub fn checkpoint(
        &mut self,
        held: Value,
        stack: &[Value],
        continuations: &[impl HoldsValues],
    ) -> Result<()> {
        if self.budget.countdown < 0 { self.poll(held, stack, continuations) } else { Ok(()) }
    }

    /// Counts a primitive's work. The collector does not run.
    #[inline]
    pub(crate) fn charge(&mut self, units: usize) -> Result<()> {
        self.budget.countdown -= (units as u64).min(1 << 48) as i64;
        if self.budget.countdown < 0 { self.units_left().map(drop) } else { Ok(()) }
    }

    /// Charges for `count` elements that a primitive is about to allocate at once.
    #[inline]
    pub(crate) fn reserve(&mut self, count: usize, bytes_each: usize) -> Result<()> {
        // The next poll comes soon enough for a few.
        if count > UNITS_PER_STEP as usize {
            self.check_room(count, bytes_each)?;
        }
        self.charge(count)
    }

    /// Fails if `count` more elements would certainly not fit.
    pub(crate) fn check_room(&self, count: usize, bytes_each: usize) -> Result<()> {
        // Part of the heap may be garbage, which cannot be collected inside a primitive.
        let (bytes, limit) = (count.saturating_mul(bytes_each), self.limits.memory);
        if bytes > limit || bytes.saturating_add(self.heap.bytes()) / 2 > limit {
            return Err(self.out_of_memory());
        }
        Ok(())
    }

    pub(crate) fn count_output(&mut self, bytes: usize) -> Result<()> {
        self.budget.output += bytes;
        match self.limits.output {
            Some(limit) if self.budget.output > limit => Err(self.out_of_output()),
            _ => self.charge(bytes),
        }
    }

    pub(crate) fn out_of_output(&self) -> Error {
        match self.limits.output {
            Some(limit) => Error::limit(format_args!("{} of output", size_in_words(limit))),
            None => self.out_of_memory(),
        }
    }

    /// The memory that is left, as of the last collection.
    pub(crate) fn room(&self) -> usize {
        self.limits.memory.saturating_sub(self.budget.live.max(self.budget.lasting_bytes))
    }

    pub(crate) fn out_of_memory(&self) -> Error {
        self.limits.out_of_memory()
    }

    #[cold]
    fn units_left(&self) -> Result<i64> {
        if self.interrupt.as_ref().is_some_and(|flag| flag.load(Ordering::Relaxed)) {
            return Err(Stop::Interrupted.into());
        }
        let Some(steps) = self.limits.steps else { return Ok(i64::MAX) };
        let allowed = i64::try_from(steps).unwrap_or(i64::MAX).saturating_mul(UNITS_PER_STEP);
        match allowed - (self.budget.granted - self.budget.countdown + self.budget.owed.get()) {
            ..0 => Err(Error::limit(format_args!("{steps} steps"))),
            left => Ok(left),
        }
    }

    #[cold]
    #[inline(never)]
    fn poll(
        &mut self,
        held: Value,
        stack: &[Value],
        continuations: &[impl HoldsValues],
    ) -> Result<()> {
        self.budget.countdown -= self.budget.owed.take();
        let slice = self.units_left()?.min(if self.collect_always { 0 } else { UNITS_PER_POLL });
        self.budget.granted += slice - self.budget.countdown;
        self.budget.countdown = slice;
        if let Some(depth) = self.limits.depth.filter(|&depth| continuations.len() > depth) {
            return Err(Error::limit(format_args!("a stack of {depth} calls")));
        }
        if self.collect_if_due(held, stack, continuations) && self.budget.live > self.limits.memory
        {
            return Err(self.out_of_memory());
        }
        Ok(())
    }

    /// Collects once memory has doubled, so the cost of collecting is in proportion to the work
    /// done. Near the limit it collects sooner, to notice soon after the limit is passed.
    pub(crate) fn collect_if_due(
        &mut self,
        held: Value,
        stack: &[Value],
        continuations: &[impl HoldsValues],
    ) -> bool {
        let (live, limit) = (self.budget.live, self.limits.memory);
        let headroom = (limit + limit / 16).saturating_sub(live).max(limit / 8);
        let garbage = (live + (3 * live).min(SPARE)).max(LEAST_GARBAGE);
        let outside = size_of_val(stack)
            + size_of_val(continuations)
            + self.budget.lasting_bytes
            + self.code_bytes;
        let is_due = self.heap.bytes() + outside >= live + garbage.min(headroom);
        if is_due || self.collect_always {
            let held = [held, self.newest_mark, self.winds];
            self.heap.collect(
                &[&held, &self.globals, &self.macros.meanings, &self.constants, stack],
                continuations,
                self.observer.as_slice(),
            );
            self.budget.live = self.heap.bytes() + outside;
        }
        is_due || self.collect_always
    }

    /// The bytes that are still needed, between two top-level forms.
    pub fn live_bytes(&mut self) -> usize {
        (self.newest_mark, self.winds) = Default::default();
        self.heap.collect(
            &[&self.globals, &self.macros.meanings, &self.constants],
            &[] as &[Value],
            self.observer.as_slice(),
        );
        self.budget.live = self.heap.bytes() + self.budget.lasting_bytes + self.code_bytes;
        self.budget.live
    }

    /// Whether a thunk can still be reached, between two top-level forms.
    pub fn holds_any(&mut self, thunks: impl IntoIterator<Item = Id<Thunk>>) -> bool {
        self.live_bytes();
        thunks.into_iter().any(|thunk| self.heap.has_marked(thunk))
    }
}

fn size_in_words(bytes: usize) -> String {
    let units = [(30, "GiB"), (20, "MiB"), (10, "KiB")];
    let fits = units.into_iter().find(|&(shift, _)| bytes > 0 && bytes.trailing_zeros() >= shift);
    let (shift, unit) = fits.unwrap_or((0, "bytes"));
    format!("{} {unit}", bytes >> shift)
}
