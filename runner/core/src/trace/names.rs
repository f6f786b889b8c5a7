//! The names of frames (E1, E2, …) and thunks (T1, T2, …), in the order in which they are made.

use evaldiff_runtime::{Env, Event, Id, Runtime, Thunk, Value};
use rustc_hash::FxHashMap;

use super::notation;

/// The heap reuses its cells, so a name is given when an object is made and replaces the last one.
#[derive(Default)]
pub struct Names {
    frames: FxHashMap<Env, u64>,
    frames_made: u64,
    thunks: FxHashMap<usize, u64>,
    thunks_made: u64,
}

impl Names {
    pub fn note(&mut self, event: Event<'_>) {
        match event {
            Event::Frame(env) => {
                self.frames_made += 1;
                self.frames.insert(env, self.frames_made);
            }
            Event::Delay(thunk) => {
                self.thunks_made += 1;
                self.thunks.insert(thunk.index(), self.thunks_made);
            }
            _ => {}
        }
    }

    /// A frame that is not to be shown goes by the name of its parent.
    pub fn hide_frame(&mut self, env: Env, parent: Env) {
        self.frames.insert(env, self.frame_number(parent));
    }

    /// The global frame is 0.
    pub fn frame_number(&self, env: Env) -> u64 {
        self.frames.get(&env).copied().unwrap_or(0)
    }

    pub fn frame(&self, env: Env) -> String {
        match self.frame_number(env) {
            0 => "global".into(),
            number => format!("E{number}"),
        }
    }

    pub fn thunk(&self, thunk: Id<Thunk>) -> String {
        self.thunks
            .get(&thunk.index())
            .map_or_else(|| "thunk".into(), |number| format!("T{number}"))
    }

    /// A value in brief, or the name of a thunk.
    pub fn value(&self, rt: &Runtime, value: Value, width: usize) -> String {
        match value {
            Value::Thunk(thunk) => self.thunk(thunk),
            _ => notation::brief(rt, value, width),
        }
    }
}
