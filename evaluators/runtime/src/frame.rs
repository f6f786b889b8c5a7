//! Frames: making them, and giving them slots.

use crate::{Event, HoldsValues, Marker, Result, Runtime, Symbol, Value, syntax};

/// A frame on the heap, or the global environment.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Env(u32);

impl Env {
    pub const GLOBAL: Env = Env(0);

    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

const INLINE: usize = Frame::INLINE;

/// Bindings in numbered slots.
#[derive(Clone, Default)]
pub struct Frame {
    pub parent: Env,
    len: u32,
    /// Whether a procedure or a thunk refers to it, so that it may outlive its call.
    pub(crate) is_captured: bool,
    names: [u32; INLINE],
    values: [Value; INLINE],
    more: Option<Box<More>>,
}

/// The slots after the first few. They are boxed to keep the common frame small. A frame that is used
/// again keeps the box, and so may have old slots there beyond its length.
#[derive(Clone, Default)]
struct More(Vec<(Symbol, Value)>);

impl Frame {
    /// How many bindings a frame holds without an allocation of its own.
    pub const INLINE: usize = 4;

    #[inline(always)]
    pub fn get(&self, slot: usize) -> Value {
        if slot < INLINE { self.values[slot] } else { self.more()[slot - INLINE].1 }
    }

    #[inline(always)]
    pub fn set(&mut self, slot: usize, value: Value) {
        if slot < INLINE {
            self.values[slot] = value;
        } else if let Some(more) = &mut self.more {
            more.0[slot - INLINE].1 = value;
        }
    }

    #[inline(always)]
    pub fn slot_of(&self, name: Symbol) -> Option<usize> {
        let slot = match self.names.iter().position(|&index| index as usize == name.index()) {
            Some(slot) => slot,
            None => INLINE + self.more().iter().position(|(other, _)| *other == name)?,
        };
        (slot < self.slots()).then_some(slot)
    }

    #[inline(always)]
    pub fn slots(&self) -> usize {
        self.len as usize
    }

    /// The slots that are bindings, in order.
    pub fn bindings(&self) -> impl Iterator<Item = (Symbol, Value)> {
        let names = self.names.iter().map(|&index| Symbol::from_index(index as usize));
        let slots = names.zip(self.values).chain(self.more().iter().copied()).take(self.slots());
        slots.filter(|(_, value)| *value != Value::Absent)
    }

    #[inline(always)]
    fn more(&self) -> &[(Symbol, Value)] {
        self.more.as_ref().map_or(&[], |more| &more.0)
    }

    /// Copies the slots after the first few, and gives their size.
    #[inline(never)]
    fn take_more_from(&mut self, layout: &Frame) -> usize {
        let More(more) = &mut **self.more.get_or_insert_default();
        more.clear();
        more.extend_from_slice(&layout.more()[..layout.slots() - INLINE]);
        layout.outside_bytes()
    }

    #[inline]
    pub(crate) fn outside_bytes(&self) -> usize {
        self.slots().saturating_sub(INLINE) * size_of::<(Symbol, Value)>()
    }
}

impl HoldsValues for Frame {
    #[inline]
    fn mark_values(&self, marker: &mut Marker) {
        marker.env(self.parent);
        (0..self.slots()).for_each(|slot| marker.value(self.get(slot)));
    }
}

impl Runtime {
    /// An empty frame.
    #[inline(always)]
    pub fn make_frame(&mut self, parent: Env) -> Env {
        let env = self.claim_frame();
        self.empty_frame(env, parent)
    }

    /// A frame that still holds whatever it last held.
    #[inline(always)]
    pub fn claim_frame(&mut self) -> Env {
        Env(self.heap.frames.claim() as u32)
    }

    /// The same, for a call that is made while `depth` continuations wait.
    ///
    /// A fast path: the last call made at this depth has finished, or has just made this tail call.
    /// So unless something captured its frame, nothing refers to that frame, and it is used again.
    #[inline(always)]
    pub fn claim_call_frame(&mut self, depth: usize) -> Env {
        match self.heap.call_frames.get(depth) {
            Some(&last) if !self.heap[last].is_captured => last,
            _ => {
                let env = self.claim_frame();
                if depth >= self.heap.call_frames.len() {
                    self.heap.call_frames.resize(depth + 1, Env::GLOBAL);
                }
                self.heap.call_frames[depth] = env;
                env
            }
        }
    }

    #[inline(always)]
    pub fn empty_frame(&mut self, env: Env, parent: Env) -> Env {
        let frame = &mut self.heap[env];
        (frame.parent, frame.len, frame.is_captured) = (parent, 0, false);
        env
    }

    /// Gives a frame that was just claimed the slots of `layout`, the first of them holding `arguments`.
    #[inline(always)]
    pub fn lay_out_frame(&mut self, env: Env, parent: Env, layout: &Frame, arguments: &[Value]) {
        let frame = &mut self.heap.frames.cells[env.index()];
        (frame.parent, frame.len, frame.is_captured) = (parent, layout.len, false);
        frame.names = layout.names;
        if layout.slots() > arguments.len() {
            frame.values = layout.values;
        }
        if layout.slots() > INLINE {
            self.heap.outside_bytes += frame.take_more_from(layout);
        }
        for (slot, argument) in arguments.iter().enumerate() {
            frame.set(slot, *argument);
        }
    }

    /// Adds a slot to a frame that has none for `name`.
    #[inline(always)]
    pub fn add_binding_to_frame(&mut self, name: Symbol, value: Value, env: Env) {
        self.bound_locally[name.index()] = true;
        let frame = &mut self.heap[env];
        let slot = frame.slots();
        frame.len += 1;
        if slot < INLINE {
            (frame.names[slot], frame.values[slot]) = (name.index() as u32, value);
        } else {
            let More(more) = &mut **frame.more.get_or_insert_default();
            more.truncate(slot - INLINE);
            more.push((name, value));
            self.heap.outside_bytes += size_of::<(Symbol, Value)>();
        }
    }

    /// Gives `name` a slot in the first frame of `env`, if it has none, and puts `value` there.
    #[inline]
    pub fn bind(&mut self, name: Symbol, value: Value, env: Env) {
        match self.heap[env].slot_of(name) {
            Some(slot) => self.heap[env].set(slot, value),
            None => self.add_binding_to_frame(name, value, env),
        }
    }

    /// Binds a checked parameter list to `arguments` in an empty frame.
    #[inline(always)]
    pub fn extend_environment(
        &mut self,
        parameters: Value,
        arguments: &[Value],
        env: Env,
    ) -> Result<()> {
        let (mut names, mut values) = (parameters, arguments);
        while let (Some((parameter, more)), [value, rest @ ..]) = (self.split(names), values)
            && let Some(name) = syntax::parameter_name(self, parameter)
        {
            self.add_binding_to_frame(name, *value, env);
            (names, values) = (more, rest);
        }
        match names {
            Value::Nil(_) if values.is_empty() => {}
            Value::Symbol(rest) => {
                let list = self.list(values);
                self.add_binding_to_frame(rest, list, env);
            }
            _ => return Err(self.wrong_argument_count(parameters, arguments.len())),
        }
        self.note(|| Event::Frame(env));
        Ok(())
    }
}
