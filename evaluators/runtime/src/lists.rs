//! Building and walking lists.

use smallvec::SmallVec;

use crate::lazy_pairs::Extent;
use crate::{Id, Pair, Result, Runtime, Value};

/// Most lists are short, and their items then need no allocation.
pub(crate) type Items = SmallVec<[Value; 8]>;

impl Runtime {
    /// The car and cdr of a pair, as they are stored.
    #[inline(always)]
    pub fn split(&self, value: Value) -> Option<(Value, Value)> {
        let Value::Pair(pair) = value else { return None };
        let Pair { car, cdr } = self.heap[pair];
        Some((car, cdr))
    }

    /// The items of a list that is known to end, such as a piece of source.
    #[inline]
    pub fn items(&self, mut list: Value) -> impl Iterator<Item = Value> {
        std::iter::from_fn(move || {
            let (item, rest) = self.split(list)?;
            list = rest;
            Some(item)
        })
    }

    /// How many pairs a piece of source starts with, and what follows them.
    #[inline]
    pub(crate) fn measure(&self, mut list: Value) -> (usize, Value) {
        let mut length = 0;
        while let Some((_, rest)) = self.split(list) {
            (length, list) = (length + 1, rest);
        }
        (length, list)
    }

    /// How many parameters are required, and whether a rest parameter follows.
    #[inline]
    pub fn arity(&self, parameters: Value) -> (usize, bool) {
        let (required, rest) = self.measure(parameters);
        (required, !rest.is_nil())
    }

    #[inline]
    pub fn list(&mut self, items: &[Value]) -> Value {
        self.list_onto(items, Value::NIL)
    }

    #[inline]
    pub(crate) fn list_onto(&mut self, items: &[Value], tail: Value) -> Value {
        items.iter().rev().fold(tail, |rest, &item| self.heap.cons(item, rest))
    }

    /// Visits the items of a program's list, which may be circular, and returns what ends it.
    #[inline]
    pub(crate) fn walk(
        &mut self,
        list: Value,
        extent: Extent,
        mut visit: impl FnMut(Value),
    ) -> Result<Value> {
        let (mut rest, mut guard) = (list, CycleGuard::default());
        while let Value::Pair(pair) = rest {
            if guard.has_seen(rest) {
                return Err(self.wrong_type("a list that ends", list));
            }
            let keeps_delayed = extent == Extent::Spine;
            visit(if keeps_delayed { self.heap[pair].car } else { self.forced_car(pair, extent)? });
            rest = self.forced_cdr(pair, extent)?;
        }
        self.charge(guard.count)?;
        Ok(rest)
    }

    /// The items of a proper list.
    #[inline]
    pub(crate) fn list_items(&mut self, list: Value, extent: Extent) -> Result<Items> {
        let mut items = Items::new();
        match self.walk(list, extent, |item| items.push(item))? {
            Value::Nil(_) => Ok(items),
            _ => Err(self.wrong_type("a list", list)),
        }
    }

    /// The length of a proper list.
    pub(crate) fn length(&mut self, list: Value, extent: Extent) -> Result<usize> {
        let mut length = 0;
        match self.walk(list, extent, |_| length += 1)? {
            Value::Nil(_) => Ok(length),
            _ => Err(self.wrong_type("a list", list)),
        }
    }

    /// A new list of `items`, charged for.
    #[inline]
    pub(crate) fn make_list(&mut self, items: &[Value], tail: Value) -> Result<Value> {
        self.reserve(items.len(), size_of::<Pair>())?;
        Ok(self.list_onto(items, tail))
    }
}

/// Notices when a walk comes round again, by Brent's method.
#[derive(Default)]
pub(crate) struct CycleGuard {
    landmark: Option<Id<Pair>>,
    pub count: usize,
}

impl CycleGuard {
    #[inline]
    pub fn has_seen(&mut self, value: Value) -> bool {
        let Value::Pair(pair) = value else { return false };
        let seen = Some(pair) == self.landmark;
        self.count += 1;
        if self.count.is_power_of_two() {
            self.landmark = Some(pair);
        }
        seen
    }
}
