//! Fast paths for the commonest calls of primitives.
//!
//! A shortcut either gives just what the primitive would, or declines without any effect, and then
//! the primitive runs. So errors, big numbers and lazy pairs are all handled in one place.

use super::Primitive;
use crate::{Promise, Runtime, Value};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shortcut {
    None,
    /// The primitive itself has no effects, so it may be tried and tried again.
    Pure,
    Unary(Unary),
    Binary(Binary),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unary {
    Car,
    Cdr,
    IsNull,
    IsPair,
    Not,
    IsZero,
    Abs,
    Delay,
    Force,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binary {
    Add,
    Subtract,
    Multiply,
    Divide,
    Quotient,
    Remainder,
    Equal,
    Less,
    Greater,
    AtMost,
    AtLeast,
    Cons,
    IsEq,
    VectorRef,
    StringRef,
    IsSameCharacter,
}

impl Binary {
    /// Whether `(op a b c)` is `(op (op a b) c)`.
    pub fn folds(self) -> bool {
        matches!(self, Binary::Add | Binary::Subtract | Binary::Multiply | Binary::Divide)
    }
}

impl Runtime {
    #[inline(always)]
    pub(crate) fn shortcut(&mut self, primitive: &Primitive, arguments: &[Value]) -> Option<Value> {
        match (primitive.shortcut, arguments) {
            (Shortcut::Unary(operation), &[a]) => self.unary_shortcut(operation, a),
            (Shortcut::Binary(operation), &[a, b]) => self.binary_shortcut(operation, a, b),
            _ => None,
        }
    }

    /// Calls a [`Shortcut::Pure`] primitive, and declines where it would fail.
    #[inline(always)]
    pub fn try_pure(&mut self, primitive: &Primitive, arguments: &mut [Value]) -> Option<Value> {
        self.call_plain(primitive, arguments).ok()?
    }

    #[inline(always)]
    pub fn unary_shortcut(&mut self, operation: Unary, a: Value) -> Option<Value> {
        Some(match (operation, a) {
            (Unary::Car, Value::Pair(pair)) => self.heap[pair].car,
            (Unary::Cdr, Value::Pair(pair)) => self.heap[pair].cdr,
            (Unary::IsNull, _) => a.is_nil().into(),
            (Unary::IsPair, _) => matches!(a, Value::Pair(_)).into(),
            (Unary::Not, _) => (!a.is_true()).into(),
            (Unary::IsZero, Value::Integer(a)) => (a == 0).into(),
            (Unary::Abs, Value::Integer(a)) => Value::Integer(a.checked_abs()?),
            (Unary::Delay, _) => Value::Promise(self.heap.make_promise(a)),
            (Unary::Force, Value::Promise(promise)) => match self.heap[promise] {
                Promise::Kept(value) => value,
                Promise::Waiting(_) | Promise::Running => return None,
            },
            _ => return None,
        })
    }

    #[inline(always)]
    pub fn binary_shortcut(&mut self, operation: Binary, a: Value, b: Value) -> Option<Value> {
        match (operation, a, b) {
            (Binary::Cons, ..) => Some(self.heap.cons(a, b)),
            (_, Value::Integer(a), Value::Integer(b)) => on_integers(operation, a, b),
            (Binary::IsEq, ..) => Some(self.is_eqv(a, b).into()),
            (Binary::VectorRef, Value::Vector(vector), Value::Integer(index)) => {
                self.heap[vector].get(usize::try_from(index).ok()?).copied()
            }
            (Binary::StringRef, Value::String(string), Value::Integer(index)) => {
                self.heap[string].get(usize::try_from(index).ok()?).map(|&it| it.into())
            }
            (Binary::IsSameCharacter, Value::Character(a), Value::Character(b)) => {
                Some((a == b).into())
            }
            _ => on_floats(operation, exactly_as_float(a)?, exactly_as_float(b)?),
        }
    }
}

#[inline(always)]
fn on_integers(operation: Binary, a: i64, b: i64) -> Option<Value> {
    Some(match operation {
        Binary::Add => Value::Integer(a.checked_add(b)?),
        Binary::Subtract => Value::Integer(a.checked_sub(b)?),
        Binary::Multiply => Value::Integer(a.checked_mul(b)?),
        Binary::Divide if a.checked_rem(b)? == 0 => Value::Integer(a / b),
        Binary::Quotient => Value::Integer(a.checked_div(b)?),
        Binary::Remainder => Value::Integer(a.checked_rem(b)?),
        Binary::Equal | Binary::IsEq => (a == b).into(),
        Binary::Less => (a < b).into(),
        Binary::Greater => (a > b).into(),
        Binary::AtMost => (a <= b).into(),
        Binary::AtLeast => (a >= b).into(),
        _ => return None,
    })
}

#[inline(always)]
fn on_floats(operation: Binary, a: f64, b: f64) -> Option<Value> {
    Some(match operation {
        Binary::Add => (a + b).into(),
        Binary::Subtract => (a - b).into(),
        Binary::Multiply => (a * b).into(),
        Binary::Divide if b != 0.0 => (a / b).into(),
        Binary::Equal => (a == b).into(),
        Binary::Less => (a < b).into(),
        Binary::Greater => (a > b).into(),
        Binary::AtMost => (a <= b).into(),
        Binary::AtLeast => (a >= b).into(),
        _ => return None,
    })
}

#[inline(always)]
fn exactly_as_float(value: Value) -> Option<f64> {
    match value {
        Value::Float(float) => Some(float.get()),
        Value::Integer(integer) if integer.unsigned_abs() <= 1 << f64::MANTISSA_DIGITS => {
            Some(integer as f64)
        }
        _ => None,
    }
}
