//! Equivalence, and the predicates on booleans.

use evaldiff_reader::Number;
use rustc_hash::FxHashMap;

use super::Fact::AsksIdentity;
use super::{Binary, Primitive, Unary, plain, pure};
use crate::lazy_pairs::Extent::Field;
use crate::printer::{Identity, identity};
use crate::{Result, Runtime, Value};

pub static PRIMITIVES: &[Primitive] = &[
    plain("eq?", 2, 2, |rt, args| Ok(rt.is_eqv(args[0], args[1]).into()))
        .that(AsksIdentity)
        .binary(Binary::IsEq),
    plain("eqv?", 2, 2, |rt, args| Ok(rt.is_eqv(args[0], args[1]).into()))
        .that(AsksIdentity)
        .binary(Binary::IsEq),
    pure("equal?", 2, 2, |rt, args| Ok(is_equal(rt, args)?.into())),
    plain("not", 1, 1, |_, args| Ok((!args[0].is_true()).into()))
        .treated_in("R5RS 6.3")
        .unary(Unary::Not),
    pure("false?", 1, 1, |_, args| Ok((!args[0].is_true()).into())).treated_in("SICP 4.1.3"),
    pure("boolean?", 1, 1, |_, args| Ok(matches!(args[0], Value::True | Value::False).into()))
        .treated_in("R5RS 6.3"),
];

impl Runtime {
    /// The commonest kinds come first, since `==` on any two values is a call.
    #[inline(always)]
    pub fn is_eqv(&self, a: Value, b: Value) -> bool {
        match (a, b) {
            _ if std::mem::discriminant(&a) != std::mem::discriminant(&b) => false,
            (Value::Symbol(a), Value::Symbol(b)) => a == b,
            (Value::Pair(a), Value::Pair(b)) => a == b,
            (Value::Vector(a), Value::Vector(b)) => a == b,
            (Value::Nil(_), _) => true,
            (Value::Big(a), Value::Big(b)) => self.are_same_number(&self.heap[a], &self.heap[b]),
            (Value::Float(x), Value::Float(y)) => x == y || x.get().is_nan() && y.get().is_nan(),
            _ => a == b,
        }
    }

    fn are_same_number(&self, a: &Option<Number>, b: &Option<Number>) -> bool {
        self.owe_for_digits(a.as_ref().map_or(0, Number::bits), 0, 0.0);
        a == b
    }
}

/// Comparisons made before `equal?` starts to look out for cycles and sharing.
const TRUSTED_COMPARISONS: usize = 1000;

/// Compares `both[0]` with `both[1]`, and moves them on to whatever alone is left to compare.
pub(super) fn is_equal(rt: &mut Runtime, both: &mut [Value]) -> Result<bool> {
    let mut assumed = Classes::default();
    let mut pending = Vec::new();
    let (mut a, mut b) = (both[0], both[1]);
    for count in 0.. {
        if pending.is_empty() {
            (both[0], both[1]) = (a, b);
        }
        match (a, b) {
            _ if rt.is_eqv(a, b) => {}
            (Value::Pair(_), Value::Pair(_))
            | (Value::Vector(_), Value::Vector(_))
            | (Value::Record(_), Value::Record(_))
                if count > TRUSTED_COMPARISONS && !assumed.join(a, b) => {}
            (Value::Pair(x), Value::Pair(y)) => {
                rt.charge(1)?;
                (a, b) = (rt.forced_car(x, Field)?, rt.forced_car(y, Field)?);
                pending.push(Rest::Cdrs(x, y));
                continue;
            }
            (Value::Vector(x), Value::Vector(y)) if rt.heap[x].len() == rt.heap[y].len() => {
                rt.charge(rt.heap[x].len())?;
                pending.push(Rest::Elements(x, y, 0));
            }
            (Value::Record(x), Value::Record(y))
                if rt.heap[x][0] == rt.heap[y][0] && rt.is_transparent(x) =>
            {
                rt.charge(rt.heap[x].len())?;
                pending.push(Rest::Elements(x, y, 1));
            }
            (Value::String(x), Value::String(y)) if rt.heap[x] == rt.heap[y] => {
                rt.charge(rt.heap[x].len())?
            }
            _ => return Ok(false),
        }
        (a, b) = match pending.pop() {
            None => break,
            Some(Rest::Cdrs(x, y)) => (rt.forced_cdr(x, Field)?, rt.forced_cdr(y, Field)?),
            Some(Rest::Elements(x, _, index)) if index == rt.heap[x].len() => {
                (Value::NIL, Value::NIL)
            }
            Some(Rest::Elements(x, y, index)) => {
                pending.push(Rest::Elements(x, y, index + 1));
                (rt.heap[x][index], rt.heap[y][index])
            }
        };
    }
    Ok(true)
}

/// What is still to be compared in two containers.
enum Rest {
    Cdrs(crate::Id<crate::Pair>, crate::Id<crate::Pair>),
    Elements(crate::Id<Vec<Value>>, crate::Id<Vec<Value>>, usize),
}

/// Objects taken to be equal, as a union-find forest. If two are not, the comparison that first
/// joined them finds that out.
#[derive(Default)]
struct Classes(FxHashMap<Identity, Identity>);

impl Classes {
    /// Says whether the two were in different classes.
    fn join(&mut self, a: Value, b: Value) -> bool {
        let [a, b] = [a, b].map(|value| self.root(identity(value).unwrap_or_default()));
        a != b && self.0.insert(a, b).is_none()
    }

    fn root(&mut self, mut member: Identity) -> Identity {
        while let Some(&parent) = self.0.get(&member) {
            let grandparent = self.0.get(&parent).copied().unwrap_or(parent);
            self.0.insert(member, grandparent);
            member = grandparent;
        }
        member
    }
}
