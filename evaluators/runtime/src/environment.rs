//! Environments (SICP 4.1.3): finding, changing and defining variables in a chain of frames that
//! ends in the table of globals.

use crate::{Env, Error, ErrorKind, Event, Result, Runtime, Symbol, Value};

impl Runtime {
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

    /// What the nearest binding of `name` holds, which may be no value (see [`Value::ready`]).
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

    #[inline]
    pub fn set_variable_value(&mut self, name: Symbol, value: Value, env: Env) -> Result<Value> {
        let (env, previous) = match self.locate(name, env) {
            Some((frame, slot)) => {
                let previous = self.heap[frame].get(slot);
                self.heap[frame].set(slot, value);
                (frame, previous)
            }
            None if self.global(name) == Value::Absent => return Err(self.unbound(name, env)),
            None => (Env::GLOBAL, self.replace_global(name, value)),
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
            self.replace_global(name, value);
        } else {
            self.bind(name, value, env);
        }
        self.name_procedure(value, name);
        self.note(|| Event::Define { name, value, env });
        self.ok()
    }

    #[inline]
    fn replace_global(&mut self, name: Symbol, value: Value) -> Value {
        let previous = std::mem::replace(&mut self.globals[name.index()], value);
        if let Value::Primitive(_) = previous {
            self.primitives_redefined += 1;
        }
        previous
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
}
