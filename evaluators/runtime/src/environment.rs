//! Environments (SICP 4.1.3): chains of frames that end in the table of global variables.

use crate::{Error, ErrorKind, Event, Marker, Result, Runtime, Symbol, Trace, Value, builtins};

/// A frame on the heap, or the global environment.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Env(u32);

impl Env {
    pub const GLOBAL: Env = Env(0);

    #[inline]
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

/// How many bindings a frame holds without an allocation of its own.
const INLINE: usize = 4;

/// Bindings in numbered slots.
#[derive(Clone, Default)]
pub struct Frame {
    pub parent: Env,
    len: u32,
    names: [u32; INLINE],
    values: [Value; INLINE],
    more: Box<[(u32, Value)]>,
}

impl Frame {
    #[inline(always)]
    pub fn get(&self, slot: usize) -> Value {
        if slot < INLINE { self.values[slot] } else { self.more[slot - INLINE].1 }
    }

    #[inline(always)]
    pub fn set(&mut self, slot: usize, value: Value) {
        *if slot < INLINE { &mut self.values[slot] } else { &mut self.more[slot - INLINE].1 } =
            value;
    }

    #[inline]
    pub fn slot_of(&self, name: Symbol) -> Option<usize> {
        (0..self.len as usize).find(|&slot| self.name(slot) == name)
    }

    pub fn slots(&self) -> usize {
        self.len as usize
    }

    /// The slots that are bindings, in order.
    pub fn bindings(&self) -> impl Iterator<Item = (Symbol, Value)> {
        let slots = (0..self.len as usize).map(|slot| (self.name(slot), self.get(slot)));
        slots.filter(|(_, value)| *value != Value::Absent)
    }

    #[inline(always)]
    fn name(&self, slot: usize) -> Symbol {
        let index = if slot < INLINE { self.names[slot] } else { self.more[slot - INLINE].0 };
        Symbol::from_index(index as usize)
    }

    #[inline]
    pub(crate) fn outside_bytes(&self) -> usize {
        size_of_val(&*self.more)
    }
}

impl Trace for Frame {
    #[inline]
    fn trace(&self, marker: &mut Marker) {
        marker.env(self.parent);
        (0..self.len as usize).for_each(|slot| marker.value(self.get(slot)));
    }
}

impl Runtime {
    /// An empty frame.
    #[inline(always)]
    pub fn make_frame(&mut self, parent: Env) -> Env {
        let env = Env(self.heap.frames.claim() as u32);
        let frame = &mut self.heap[env];
        (frame.parent, frame.len) = (parent, 0);
        if !frame.more.is_empty() {
            frame.more = Box::default();
        }
        env
    }

    /// A new frame with the slots of `layout`, the first of them holding `arguments`.
    #[inline(always)]
    pub fn instantiate_frame(&mut self, layout: &Frame, arguments: &[Value], parent: Env) -> Env {
        let env = Env(self.heap.frames.claim() as u32);
        self.heap.outside_bytes += layout.outside_bytes();
        let frame = &mut self.heap[env];
        (frame.parent, frame.len, frame.names) = (parent, layout.len, layout.names);
        if layout.len as usize > arguments.len() {
            frame.values = layout.values;
        }
        if frame.more.len() + layout.more.len() > 0 {
            frame.more.clone_from(&layout.more);
        }
        for (slot, &argument) in arguments.iter().enumerate() {
            frame.set(slot, argument);
        }
        env
    }

    /// Adds a slot to a frame that has none for `name`.
    #[inline(always)]
    pub fn add_binding_to_frame(&mut self, name: Symbol, value: Value, env: Env) {
        self.bound_locally[name.index()] = true;
        let frame = &mut self.heap[env];
        let slot = frame.len as usize;
        frame.len += 1;
        if slot < INLINE {
            (frame.names[slot], frame.values[slot]) = (name.index() as u32, value);
        } else {
            self.add_binding_outside(slot - INLINE, (name.index() as u32, value), env);
        }
    }

    #[inline(never)]
    fn add_binding_outside(&mut self, index: usize, binding: (u32, Value), env: Env) {
        if index == self.heap[env].more.len() {
            let mut more = std::mem::take(&mut self.heap[env].more).into_vec();
            let added = index.max(INLINE);
            more.resize(index + added, binding);
            self.heap.outside_bytes += added * size_of_val(&binding);
            self.heap[env].more = more.into();
        }
        self.heap[env].more[index] = binding;
    }

    /// Gives `name` a slot in the first frame of `env`, if it has none, puts `value` there, and returns the slot.
    #[inline]
    pub fn bind(&mut self, name: Symbol, value: Value, env: Env) -> usize {
        let slot = self.heap[env].slot_of(name);
        match slot {
            Some(slot) => self.heap[env].set(slot, value),
            None => self.add_binding_to_frame(name, value, env),
        }
        slot.unwrap_or(self.heap[env].slots() - 1)
    }

    /// A frame that binds a checked parameter list to `arguments`.
    #[inline]
    pub fn extend_environment(
        &mut self,
        parameters: Value,
        arguments: &[Value],
        base: Env,
    ) -> Result<Env> {
        let env = self.make_frame(base);
        let (mut names, mut values) = (parameters, arguments);
        while let (Some((Value::Symbol(name), more)), [value, rest @ ..]) =
            (self.split(names), values)
        {
            self.add_binding_to_frame(name, *value, env);
            (names, values) = (more, rest);
        }
        match names {
            Value::Nil if values.is_empty() => {}
            Value::Symbol(rest) => {
                let list = self.list(values);
                self.add_binding_to_frame(rest, list, env);
            }
            _ => return Err(self.wrong_argument_count(parameters, arguments.len())),
        }
        self.note(|| Event::Frame(env));
        Ok(env)
    }

    /// The frame and slot of the nearest local binding of `name`.
    #[inline(always)]
    fn locate(&self, name: Symbol, mut env: Env) -> Option<(Env, usize)> {
        if !self.is_ever_local(name) {
            return None;
        }
        while env != Env::GLOBAL {
            let frame = &self.heap[env];
            match frame.slot_of(name) {
                Some(slot) if !matches!(frame.get(slot), Value::Absent) => {
                    return Some((env, slot));
                }
                _ => env = frame.parent,
            }
        }
        None
    }

    /// Whether any frame has ever had this name. If none has, there is no need to search them.
    #[inline(always)]
    pub fn is_ever_local(&self, name: Symbol) -> bool {
        self.bound_locally[name.index()]
    }

    #[inline(always)]
    pub fn global(&self, name: Symbol) -> Value {
        self.globals[name.index()]
    }

    /// What the nearest binding of `name` holds, which may be no value (see [`Value::is_ready`]).
    #[inline(always)]
    pub fn peek(&self, name: Symbol, env: Env) -> Value {
        match self.locate(name, env) {
            Some((frame, slot)) => self.heap[frame].get(slot),
            None => self.global(name),
        }
    }

    #[inline]
    pub fn is_variable(&self, name: Symbol, env: Env) -> bool {
        !matches!(self.peek(name, env), Value::Absent)
    }

    /// The value of a variable, or a [`Value::Deferred`] that the evaluator must compute.
    #[inline]
    pub fn lookup_variable_value(&mut self, name: Symbol, env: Env) -> Result<Value> {
        let value = self.peek(name, env);
        if self.is_observed() {
            let env = self.locate(name, env).map_or(Env::GLOBAL, |(frame, _)| frame);
            self.note(|| Event::Lookup { name, value, env });
        }
        match value {
            Value::Absent => Err(self.unbound(name, env)),
            Value::Unassigned(_) => Err(self.unassigned(name)),
            _ => Ok(value),
        }
    }

    pub fn set_variable_value(&mut self, name: Symbol, value: Value, env: Env) -> Result<Value> {
        let (env, previous) = match self.locate(name, env) {
            Some((frame, slot)) => {
                let previous = self.heap[frame].get(slot);
                self.heap[frame].set(slot, value);
                (frame, previous)
            }
            None if self.global(name) == Value::Absent => return Err(self.unbound(name, env)),
            None => (Env::GLOBAL, std::mem::replace(&mut self.globals[name.index()], value)),
        };
        if let Value::Unassigned(_) = previous {
            self.name_procedure(value, name);
        }
        self.note(|| Event::Assign { name, value, previous, env });
        Ok(self.ok())
    }

    #[inline]
    pub fn define_variable(&mut self, name: Symbol, value: Value, env: Env) -> Value {
        if env == Env::GLOBAL {
            self.globals[name.index()] = value;
        } else {
            self.bind(name, value, env);
        }
        self.defined(name, value, env)
    }

    /// Defines `name` in the slot that analysis gave it.
    #[inline]
    pub fn define_slot(&mut self, name: Symbol, slot: usize, value: Value, env: Env) -> Value {
        self.heap[env].set(slot, value);
        self.defined(name, value, env)
    }

    #[inline]
    fn defined(&mut self, name: Symbol, value: Value, env: Env) -> Value {
        self.name_procedure(value, name);
        self.note(|| Event::Define { name, value, env });
        self.ok()
    }

    #[inline]
    fn name_procedure(&mut self, value: Value, name: Symbol) {
        if let Value::Procedure(procedure) = value
            && self.heap[procedure].name.is_none()
            && !self.is_temporary(name)
        {
            self.heap[procedure].name = Some(name);
        }
    }

    /// The global variables that the program has defined or changed.
    pub fn program_globals(&self) -> impl Iterator<Item = (Symbol, Value)> {
        let initial = Runtime::initial_globals().iter().chain(std::iter::repeat(&Value::Absent));
        let globals = self.globals.iter().zip(initial).enumerate();
        globals
            .filter(|(_, (now, was))| now != was)
            .map(|(index, (now, _))| (Symbol::from_index(index), *now))
    }

    #[cold]
    pub(crate) fn unassigned(&self, name: Symbol) -> Error {
        let message = format!("`{}` is used before it has a value", self.name(name));
        Error::new(ErrorKind::UnassignedVariable, message).at(name.site())
    }

    #[cold]
    fn unbound(&self, name: Symbol, env: Env) -> Error {
        let text = self.name(name);
        let is_look_alike = |other: &Symbol| {
            (other.twin().is_some() || self.is_variable(*other, env)) && *other != name
        };
        let look_alike = self.symbols.case_variants(text).find(is_look_alike);
        let hint = if let Some(feature) = builtins::unsupported(text) {
            format!(": {feature} are not supported")
        } else if let Some(other) = look_alike {
            format!("; `{}` differs only in case (--fold-case ignores case)", self.name(other))
        } else if name.twin().is_some() {
            ": it is a special form, not a value".into()
        } else {
            String::new()
        };
        Error::new(ErrorKind::UnboundVariable, format!("`{text}` is unbound{hint}")).at(name.site())
    }
}
