//! The heap: an arena for each kind of object. Objects never move.

mod arena;
mod collector;

use std::ops::{Index, IndexMut};

use evaldiff_reader::Number;

pub(crate) use arena::Arena;
pub use arena::Id;
pub use collector::{HoldsValues, Marker};

use crate::continuation::Captured;
use crate::{Env, Frame, Memo, Symbol, Value};

#[derive(Clone, Copy, Default)]
pub struct Pair {
    pub car: Value,
    pub cdr: Value,
}

/// A compound procedure.
#[derive(Clone, Copy, Default)]
pub struct Procedure {
    pub parameters: Value,
    /// The body as it was written, for printing.
    pub source: Value,
    /// The body to run: `source` after the scoping rule's rewrite, or the number of its analyzed code.
    pub body: Value,
    pub env: Env,
    /// The first name that it was defined with.
    pub name: Option<Symbol>,
}

/// What `delay` makes, and what stands for a definition under `defines=simultaneous`.
#[derive(Clone, Copy, Default)]
pub enum Promise {
    /// Holds a procedure of no arguments, or a list of a primitive and its arguments.
    Waiting(Value),
    /// A definition is being computed. A promise from `delay` may be re-entered, so it never has this state.
    #[default]
    Running,
    Kept(Value),
}

/// A delayed operand, with whether its parameter lets it keep its value. Once evaluated, it no
/// longer keeps its environment alive.
#[derive(Clone, Copy)]
pub enum Thunk {
    Delayed(Value, Env, Memo),
    Evaluated(Value),
}

impl Thunk {
    /// The memoized value, if there is one.
    #[inline]
    pub fn value(self) -> Option<Value> {
        match self {
            Thunk::Delayed(..) => None,
            Thunk::Evaluated(value) => Some(value),
        }
    }
}

impl Default for Thunk {
    fn default() -> Thunk {
        Thunk::Evaluated(Value::NIL)
    }
}

#[derive(Clone, Default)]
pub struct Heap {
    pairs: Arena<Pair>,
    pub(crate) frames: Arena<Frame>,
    procedures: Arena<Procedure>,
    promises: Arena<Promise>,
    thunks: Arena<Thunk>,
    strings: Arena<Vec<char>>,
    vectors: Arena<Vec<Value>>,
    numbers: Arena<Option<Number>>,
    continuations: Arena<Captured>,
    /// By depth of continuations, the frame of the last call made there since the last collection.
    pub(crate) call_frames: Vec<Env>,
    /// It is empty between captures, and kept only for its room.
    marker: Marker,
    /// What objects own outside their arenas.
    pub(crate) outside_bytes: usize,
    /// While this stays the same, no cell is given to another object.
    pub collections: u64,
}

impl Heap {
    #[inline(always)]
    pub fn cons(&mut self, car: Value, cdr: Value) -> Value {
        Value::Pair(self.pairs.add(Pair { car, cdr }))
    }

    #[inline(always)]
    pub fn make_procedure(
        &mut self,
        parameters: Value,
        source: Value,
        body: Value,
        env: Env,
    ) -> Value {
        self.capture(env);
        Value::Procedure(self.procedures.add(Procedure {
            parameters,
            source,
            body,
            env,
            name: None,
        }))
    }

    #[inline(always)]
    pub fn make_thunk(&mut self, expression: Value, env: Env, memo: Memo) -> Id<Thunk> {
        self.capture(env);
        self.thunks.add(Thunk::Delayed(expression, env, memo))
    }

    /// Records that an environment may outlive its call, so that none of its frames is used again.
    #[inline(always)]
    fn capture(&mut self, mut env: Env) {
        while !std::mem::replace(&mut self[env].is_captured, true) {
            env = self[env].parent;
        }
    }

    #[inline]
    pub(crate) fn make_promise(&mut self, procedure: Value) -> Id<Promise> {
        self.promises.add(Promise::Waiting(procedure))
    }

    pub(crate) fn make_literal(&mut self, datum: Value) -> Value {
        Value::Literal(self.pairs.add(Pair { car: datum, cdr: Value::NIL }))
    }

    pub(crate) fn make_string(&mut self, characters: Vec<char>) -> Value {
        self.outside_bytes += size_of_val(characters.as_slice());
        Value::String(self.strings.add(characters))
    }

    pub(crate) fn make_vector(&mut self, items: Vec<Value>) -> Value {
        self.outside_bytes += size_of_val(items.as_slice());
        Value::Vector(self.vectors.add(items))
    }

    /// For a vector, a record or multiple values. It uses the room that the cell's last owner had, if that fits.
    #[inline]
    pub(crate) fn copy_items(&mut self, items: &[Value]) -> Id<Vec<Value>> {
        self.outside_bytes += size_of_val(items);
        let id = Id::<Vec<Value>>::from_index(self.vectors.claim());
        if self[id].len() == items.len() {
            self[id].copy_from_slice(items)
        } else {
            self[id] = items.to_vec()
        }
        id
    }

    /// A cell that still holds whatever it last held.
    #[inline]
    pub(crate) fn claim_continuation(&mut self) -> Id<Captured> {
        Id::from_index(self.continuations.claim())
    }

    /// A number in its smallest representation.
    pub(crate) fn make_number(&mut self, number: Number) -> Value {
        match &number {
            Number::Float(float) => return (*float).into(),
            Number::Integer(integer) => {
                if let Ok(small) = i64::try_from(integer) {
                    return Value::Integer(small);
                }
            }
            Number::Rational(_) => {}
        }
        self.outside_bytes += number_bytes(&number);
        Value::Big(self.numbers.add(Some(number)))
    }

    /// The number that a value is, if it is one.
    pub fn number(&self, value: Value) -> Option<Number> {
        match value {
            Value::Integer(integer) => Some(integer.into()),
            Value::Float(float) => Some(Number::Float(float.get())),
            Value::Big(big) => self[big].clone(),
            _ => None,
        }
    }

    /// The memory in use, counting garbage made since the last collection.
    pub(crate) fn bytes(&self) -> usize {
        self.pairs.bytes()
            + self.frames.bytes()
            + self.procedures.bytes()
            + self.promises.bytes()
            + self.thunks.bytes()
            + self.strings.bytes()
            + self.vectors.bytes()
            + self.numbers.bytes()
            + self.continuations.bytes()
            + self.outside_bytes
    }
}

fn number_bytes(number: &Number) -> usize {
    match number {
        Number::Rational(ratio) => size_of_val(&**ratio) + number.bits() / 4,
        _ => number.bits() / 8,
    }
}

macro_rules! index_by {
    ($($id:ty => $arena:ident: $content:ty,)*) => {$(
        impl Index<$id> for Heap {
            type Output = $content;

            #[inline(always)]
            fn index(&self, id: $id) -> &$content {
                &self.$arena.cells[id.index()]
            }
        }

        impl IndexMut<$id> for Heap {
            #[inline(always)]
            fn index_mut(&mut self, id: $id) -> &mut $content {
                &mut self.$arena.cells[id.index()]
            }
        }
    )*};
}

index_by! {
    Id<Pair> => pairs: Pair,
    Env => frames: Frame,
    Id<Procedure> => procedures: Procedure,
    Id<Promise> => promises: Promise,
    Id<Thunk> => thunks: Thunk,
    Id<Vec<char>> => strings: Vec<char>,
    Id<Vec<Value>> => vectors: Vec<Value>,
    Id<Captured> => continuations: Captured,
    Id<Option<Number>> => numbers: Option<Number>,
}
