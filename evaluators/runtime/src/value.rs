//! Scheme values. Expressions are values too, as in the book.

use evaldiff_reader::Number;

use crate::continuation::Captured;
use crate::primitives::Primitive;
use crate::{Id, Pair, Procedure, Promise, Symbol, Thunk};

/// Every payload is one machine word of the same kind, so a value travels in two registers. That
/// is why floats and characters are wrapped, and booleans are two variants. `==` is identity.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    Nil(Nil),
    False,
    True,
    Integer(i64),
    Float(Float),
    /// A rational, or an integer too large for `Integer`.
    Big(Id<Option<Number>>),
    Character(Character),
    Symbol(Symbol),
    String(Id<Vec<char>>),
    Pair(Id<Pair>),
    Vector(Id<Vec<Value>>),
    Procedure(Id<Procedure>),
    Primitive(&'static Primitive),
    Promise(Id<Promise>),
    Continuation(Id<Captured>),
    /// None, or several.
    Values(Id<Vec<Value>>),
    /// Its type, and then its fields. A type is a vector of its name and whether it is transparent.
    Record(Id<Vec<Value>>),
    Unspecified,
    Environment,
    EndOfFile,
    InputPort,
    OutputPort,
    /// A delayed operand. Only the lazy evaluator makes these.
    Thunk(Id<Thunk>),
    /// Quoted data inside code given to `eval`, boxed in a car so that it is never taken for code.
    Literal(Id<Pair>),
    /// What a variable holds while it is bound but has no value. The symbol is the name in its definition.
    Unassigned(Symbol),
    /// What a variable holds while its definition waits to be computed (`defines=simultaneous`).
    Deferred(Id<Promise>),
    /// What a slot holds while it is no binding at all.
    Absent,
}

const _: () = assert!(size_of::<Value>() == 16);

/// The empty list has only a site, which equality ignores.
#[derive(Clone, Copy, Debug)]
pub struct Nil(u64);

impl PartialEq for Nil {
    #[inline]
    fn eq(&self, _: &Nil) -> bool {
        true
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Float(u64);

impl Float {
    #[inline]
    pub fn get(self) -> f64 {
        f64::from_bits(self.0)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Character(u64);

impl Character {
    pub fn get(self) -> char {
        char::from_u32(self.0 as u32).unwrap_or(char::REPLACEMENT_CHARACTER)
    }
}

/// Where an expression starts: an offset into the host's sources, laid end to end from 1.
///
/// A site rides in the spare half of a symbol, of an empty list or of a reference to a pair. So it
/// follows an expression through every rewrite, and the heap needs no table of positions.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Site(pub u32);

impl Site {
    pub const NONE: Site = Site(0);

    /// The site of the byte at `offset`, in a source that starts here.
    pub fn plus(self, offset: usize) -> Site {
        Site(self.0 + offset as u32)
    }

    pub fn or(self, fallback: Site) -> Site {
        if self == Site::NONE { fallback } else { self }
    }
}

impl Default for Value {
    fn default() -> Value {
        Value::NIL
    }
}

impl Value {
    pub const NIL: Value = Value::Nil(Nil(0));

    #[inline]
    pub fn is_true(self) -> bool {
        !matches!(self, Value::False)
    }

    #[inline]
    pub fn is_nil(self) -> bool {
        matches!(self, Value::Nil(_))
    }

    /// Whether a variable that holds this can simply be read.
    #[inline(always)]
    pub fn is_ready(self) -> bool {
        !matches!(self, Value::Unassigned(_) | Value::Deferred(_) | Value::Absent)
    }

    #[inline(always)]
    pub fn ready(self) -> Option<Value> {
        self.is_ready().then_some(self)
    }

    /// The symbol that a value is known to be.
    #[inline]
    pub fn symbol(self) -> Symbol {
        let Value::Symbol(symbol) = self else { unreachable!("only a symbol was kept here") };
        symbol
    }

    #[inline]
    pub fn site(self) -> Site {
        match self {
            Value::Symbol(symbol) => symbol.site(),
            Value::Pair(pair) => pair.site(),
            Value::Nil(Nil(site)) => Site(site as u32),
            _ => Site::NONE,
        }
    }

    /// The same value, as an expression that stands at `site`.
    pub fn at(self, site: Site) -> Value {
        match self {
            Value::Symbol(symbol) => Value::Symbol(symbol.at(site)),
            Value::Pair(pair) => Value::Pair(pair.at(site)),
            Value::Nil(_) => Value::Nil(Nil(site.0.into())),
            other => other,
        }
    }
}

impl From<bool> for Value {
    #[inline]
    fn from(truth: bool) -> Value {
        if truth { Value::True } else { Value::False }
    }
}

impl From<f64> for Value {
    #[inline]
    fn from(float: f64) -> Value {
        Value::Float(Float(float.to_bits()))
    }
}

impl From<char> for Value {
    fn from(character: char) -> Value {
        Value::Character(Character(character.into()))
    }
}

impl From<usize> for Value {
    fn from(count: usize) -> Value {
        Value::Integer(count as i64)
    }
}

impl From<Symbol> for Value {
    fn from(symbol: Symbol) -> Value {
        Value::Symbol(symbol)
    }
}
