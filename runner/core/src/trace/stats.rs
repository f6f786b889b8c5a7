//! Counts of what runs do, which show what analysis and memoization save.

use evaldiff_runtime::{Event, Observer, Runtime, Value};

use super::Tracer;
use crate::engine::Outcome;
use crate::program::Problem;

#[derive(Default)]
pub struct Counts {
    pub dispatches: u64,
    pub lookups: u64,
    pub calls: u64,
    pub primitive_calls: u64,
    pub frames: u64,
    pub thunks_made: u64,
    pub thunks_forced: u64,
    pub thunks_reused: u64,
}

pub fn counts_of(tracer: Tracer<'_>) -> Result<(Counts, Vec<Outcome>), Problem> {
    tracer.observe(Counts::default(), |_, _, _, _| {})
}

impl Observer for Counts {
    fn observe(&mut self, event: Event<'_>, _: &Runtime) {
        *match event {
            Event::Eval { .. } | Event::Analyze { .. } => &mut self.dispatches,
            Event::Lookup { .. } => &mut self.lookups,
            Event::Apply { call: [Value::Procedure(_), ..], .. } => &mut self.calls,
            Event::Apply { call: [Value::Primitive(_), ..], .. } => &mut self.primitive_calls,
            Event::Frame(_) => &mut self.frames,
            Event::Delay(_) => &mut self.thunks_made,
            Event::Force { .. } => &mut self.thunks_forced,
            Event::Reuse(_) => &mut self.thunks_reused,
            _ => return,
        } += 1;
    }
}
