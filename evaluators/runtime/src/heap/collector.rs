//! A marking collector. It keeps its own work lists, so no shape of data makes it recurse.

use super::{Heap, Id, Pair, Procedure, Promise, Thunk, number_bytes};
use crate::{Env, Value};

/// A free cell may keep so many bytes for its next owner.
const ROOM_TO_KEEP: usize = 128;

/// Something outside the heap that refers into it.
pub trait HoldsValues {
    fn mark_values(&self, marker: &mut Marker);
}

/// What has been reached but not yet looked into.
#[derive(Clone, Default)]
pub struct Marker {
    /// Pairs are the commonest by far, and this way each takes a quarter of the room.
    pairs: Vec<u32>,
    values: Vec<Value>,
    envs: Vec<Env>,
}

impl Marker {
    /// Those that it refers to directly.
    pub(crate) fn frames_in(holder: &(impl HoldsValues + ?Sized)) -> Vec<Env> {
        let mut marker = Marker::default();
        holder.mark_values(&mut marker);
        marker.envs
    }

    #[inline]
    pub fn value(&mut self, value: Value) {
        match value {
            Value::Nil(_) | Value::Integer(_) | Value::Symbol(_) | Value::Primitive(_) => {}
            Value::Pair(pair) | Value::Literal(pair) => self.pairs.push(pair.index() as u32),
            _ => self.values.push(value),
        }
    }

    #[inline]
    pub fn env(&mut self, env: Env) {
        self.envs.push(env);
    }

    /// Expressions that are still to be evaluated in `env`.
    #[inline]
    pub fn code(&mut self, expressions: &[Value], env: Env) {
        expressions.iter().for_each(|&expression| self.value(expression));
        self.env(env);
    }
}

impl HoldsValues for Value {
    #[inline]
    fn mark_values(&self, marker: &mut Marker) {
        marker.value(*self);
    }
}

impl Heap {
    /// Frees everything that cannot be reached from the roots.
    pub(crate) fn collect(
        &mut self,
        values: &[&[Value]],
        continuations: &[impl HoldsValues],
        observers: &[impl HoldsValues],
    ) {
        macro_rules! each_arena {
            ($method:ident: $($arena:ident)*) => { $(self.$arena.$method();)* };
        }
        each_arena!(unmark_all: pairs frames procedures promises thunks strings vectors numbers continuations);
        self.outside_bytes = 0;
        self.collections += 1;
        self.call_frames.clear();
        self.frames.mark(Env::GLOBAL.index());
        let mut marker = Marker::default();
        for roots in values {
            self.mark_from(roots, &mut marker);
        }
        self.mark_from(continuations, &mut marker);
        self.mark_from(observers, &mut marker);
        each_arena!(finish_marking: pairs frames procedures promises thunks strings vectors numbers continuations);
        self.strings.sweep(|_| false);
        self.numbers.sweep(|_| false);
        self.vectors.sweep(|it| size_of_val(it.as_slice()) <= ROOM_TO_KEEP);
        self.continuations.sweep(|it| it.outside_bytes() <= 4 * ROOM_TO_KEEP);
    }

    /// Records that the frames of these continuations may be needed after their calls have returned.
    pub(crate) fn keep_frames_of(&mut self, continuations: &[impl HoldsValues]) {
        for continuation in continuations {
            continuation.mark_values(&mut self.marker);
            while let Some(env) = self.marker.envs.pop() {
                self.capture(env);
            }
        }
        self.marker.pairs.clear();
        self.marker.values.clear();
    }

    /// Whether the last collection reached it.
    pub(crate) fn has_marked(&self, thunk: Id<Thunk>) -> bool {
        self.thunks.is_marked(thunk.index())
    }

    fn mark_from(&mut self, roots: &[impl HoldsValues], marker: &mut Marker) {
        for root in roots {
            root.mark_values(marker);
            loop {
                if let Some(value) = marker.values.pop() {
                    self.mark_value(value, marker);
                } else if let Some(pair) = marker.pairs.pop() {
                    self.mark_value(Value::Pair(Id::from_index(pair as usize)), marker);
                } else if let Some(env) = marker.envs.pop() {
                    self.mark_frame(env, marker);
                } else {
                    break;
                }
            }
        }
    }

    #[inline(always)]
    fn mark_frame(&mut self, env: Env, marker: &mut Marker) {
        if self.frames.mark(env.index()) {
            self.outside_bytes += self[env].outside_bytes();
            self[env].mark_values(marker);
        }
    }

    #[inline(always)]
    fn mark_value(&mut self, value: Value, marker: &mut Marker) {
        match value {
            Value::Pair(id) | Value::Literal(id) if self.pairs.mark(id.index()) => {
                let Pair { car, cdr } = self[id];
                marker.value(cdr);
                marker.value(car);
            }
            Value::Procedure(id) if self.procedures.mark(id.index()) => {
                let Procedure { parameters, source, body, env, .. } = self[id];
                marker.code(&[parameters, source, body], env);
            }
            Value::Promise(id) | Value::Deferred(id) if self.promises.mark(id.index()) => {
                if let Promise::Waiting(content) | Promise::Kept(content) = self[id] {
                    marker.value(content);
                }
            }
            Value::Thunk(id) if self.thunks.mark(id.index()) => match self[id] {
                Thunk::Delayed(expression, env, _) => {
                    marker.value(expression);
                    marker.env(env);
                }
                Thunk::Evaluated(value) => marker.value(value),
            },
            Value::String(id) if self.strings.mark(id.index()) => {
                self.outside_bytes += size_of_val(self[id].as_slice());
            }
            Value::Vector(id) | Value::Values(id) | Value::Record(id)
                if self.vectors.mark(id.index()) =>
            {
                self.outside_bytes += size_of_val(self[id].as_slice());
                self[id].iter().for_each(|&item| marker.value(item));
            }
            Value::Continuation(id) if self.continuations.mark(id.index()) => {
                self.outside_bytes += self[id].outside_bytes();
                self[id].mark_values(marker);
            }
            Value::Big(id) if self.numbers.mark(id.index()) => {
                self.outside_bytes += self[id].as_ref().map_or(0, number_bytes);
            }
            _ => {}
        }
    }
}
