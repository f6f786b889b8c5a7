//! The primitive procedures: a table in each module.

mod arithmetic;
mod characters;
mod control;
mod equivalence;
mod eval;
mod facts;
mod folds;
mod io;
mod jumps;
mod lists;
mod numbers;
mod powers;
mod promises;
pub(crate) mod records;
mod shortcuts;
mod sort;
mod streams;
mod strings;
mod vectors;

pub(crate) use control::{APPLY, REFUSE};
pub(crate) use eval::{REQUIRE, copy_code};
pub use facts::{Fact, global_bindings, has_fact, section_of};
pub(crate) use io::{SHOW, World};
pub(crate) use jumps::{CALL_WITH_VALUES, throw};
pub(crate) use lists::{APPEND, LIST};
pub use lists::{IS_IMMUTABLE_PAIR, MUTABLE_CONS};
pub(crate) use promises::{CONS_STREAM, DEFER, MAKE_PROMISE};
pub use shortcuts::{Binary, Shortcut, Unary};
pub(crate) use vectors::LIST_TO_VECTOR;

use crate::request::Locals;
use crate::{Error, Request, Result, Runtime, Value};

/// Computes a value from its arguments. It may overwrite them to keep its place in a lazy list.
type Plain = fn(&mut Runtime, &mut [Value]) -> Result<Value>;

/// Needs the evaluator's help.
type Control = fn(&mut Runtime, &mut Locals<'_>) -> Result<Request>;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Body {
    Plain(Plain),
    Control(Control),
}

#[derive(Debug)]
pub struct Primitive {
    pub name: &'static str,
    pub shortcut: Shortcut,
    least: usize,
    most: usize,
    pub(crate) body: Body,
    /// A bit for each [`Fact`].
    facts: u16,
    /// Where it is treated, if not with the rest of its table.
    section: Option<&'static str>,
}

/// No upper bound on the number of arguments.
const ANY: usize = usize::MAX;

const fn plain(name: &'static str, least: usize, most: usize, body: Plain) -> Primitive {
    Primitive {
        name,
        shortcut: Shortcut::None,
        least,
        most,
        body: Body::Plain(body),
        facts: 0,
        section: None,
    }
}

/// A plain primitive that has no effects, and makes nothing much larger than its arguments.
const fn pure(name: &'static str, least: usize, most: usize, body: Plain) -> Primitive {
    Primitive { shortcut: Shortcut::Pure, ..plain(name, least, most, body) }
}

pub(crate) const fn control(
    name: &'static str,
    least: usize,
    most: usize,
    body: Control,
) -> Primitive {
    Primitive {
        name,
        shortcut: Shortcut::None,
        least,
        most,
        body: Body::Control(body),
        facts: 0,
        section: None,
    }
}

impl Primitive {
    const fn unary(self, operation: Unary) -> Primitive {
        Primitive { shortcut: Shortcut::Unary(operation), ..self }
    }

    const fn binary(self, operation: Binary) -> Primitive {
        Primitive { shortcut: Shortcut::Binary(operation), ..self }
    }

    const fn treated_in(self, section: &'static str) -> Primitive {
        Primitive { section: Some(section), ..self }
    }

    const fn that(self, fact: Fact) -> Primitive {
        Primitive { facts: self.facts | fact.bit(), ..self }
    }

    /// Whether it may call a procedure or evaluate an expression.
    pub fn needs_the_evaluator(&self) -> bool {
        matches!(self.body, Body::Control(_))
    }

    #[inline]
    pub fn is_cons(&self) -> bool {
        self.shortcut == Shortcut::Binary(Binary::Cons)
    }

    #[inline(always)]
    pub(crate) fn check_arity(&self, given: usize) -> Result<()> {
        if (self.least..=self.most).contains(&given) {
            Ok(())
        } else {
            Err(self.wrong_count(given))
        }
    }

    #[cold]
    fn wrong_count(&self, given: usize) -> Error {
        let most = (self.most != ANY).then_some(self.most);
        Error::arity(&format!("`{}`", self.name), self.least, most, given)
    }
}

impl PartialEq for Primitive {
    #[inline]
    fn eq(&self, other: &Primitive) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Runtime {
    /// An exact integer in `0..end`.
    fn index_below(&self, value: Value, end: usize) -> Result<usize> {
        // In a browser a `usize` has only 32 bits.
        let narrowed = |index: i64| usize::try_from(index).unwrap_or(usize::MAX - 1);
        match value {
            Value::Integer(index @ 0..) if narrowed(index) < end => Ok(narrowed(index)),
            _ if self.is_exact_integer(value) => Err(self.out_of_range(value, "is out of range")),
            _ => Err(self.wrong_type("an exact integer", value)),
        }
    }

    /// A number of elements. One too large for memory is a limit, not an error of range.
    fn count(&self, value: Value) -> Result<usize> {
        if matches!(value, Value::Big(_))
            && self.is_exact_integer(value)
            && self.float(value)? > 0.0
        {
            return Ok(usize::MAX);
        }
        self.index_below(value, usize::MAX)
    }

    /// Checks the procedure argument of a primitive, which might otherwise never call it.
    fn procedure(&self, value: Value) -> Result<Value> {
        if is_procedure(value) { Ok(value) } else { Err(self.not_a_procedure(value)) }
    }

    fn mutated(&self, object: Value) -> Result<Value> {
        self.note(|| crate::Event::Mutate(object));
        Ok(Value::Unspecified)
    }
}

fn is_procedure(value: Value) -> bool {
    matches!(value, Value::Procedure(_) | Value::Primitive(_) | Value::Continuation(_))
}
