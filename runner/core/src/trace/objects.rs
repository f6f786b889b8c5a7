//! The objects of the heap as a diagram sees them, and which data it draws as boxes and pointers.

use std::collections::VecDeque;

use evaldiff_runtime::{Env, Promise, Runtime, Thunk, Value};
use rustc_hash::{FxHashMap, FxHashSet};

use super::notation::memoized;

/// How many references are followed in the search for sharing, nearest first.
const MOST_SEARCHED: usize = 5000;

#[derive(Clone, Copy)]
pub enum Object {
    Frame(Env),
    Value(Value),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Identity {
    Frame(u64),
    Pair(usize),
    Vector(usize),
    Procedure(usize),
    Thunk(usize),
    Promise(usize),
}

pub fn identity(value: Value) -> Option<Identity> {
    Some(match value {
        Value::Pair(id) => Identity::Pair(id.index()),
        Value::Vector(id) => Identity::Vector(id.index()),
        Value::Procedure(id) => Identity::Procedure(id.index()),
        Value::Thunk(id) => Identity::Thunk(id.index()),
        Value::Promise(id) => Identity::Promise(id.index()),
        _ => return None,
    })
}

/// The value of a thunk or a promise that has one, and anything else as it is.
pub fn forced(rt: &Runtime, value: Value) -> Value {
    let value = memoized(rt, value);
    match value {
        Value::Promise(id) | Value::Deferred(id) => match rt.heap[id] {
            Promise::Kept(kept) => memoized(rt, kept),
            _ => value,
        },
        _ => value,
    }
}

/// What a promise that has not been forced is waiting to call.
pub fn promised(rt: &Runtime, value: Value) -> Option<Value> {
    let Value::Promise(id) = value else { return None };
    let Promise::Waiting(call) = rt.heap[id] else { return None };
    Some(call)
}

/// The pairs and vectors that text would misrepresent: those that are shared, or `stand_out`, or hold
/// something with an environment, and those that lead to any of these.
pub fn data_to_draw(
    rt: &Runtime,
    roots: impl Iterator<Item = Object>,
    stands_out: impl Fn(Identity) -> bool,
) -> FxHashSet<Identity> {
    let mut pending = VecDeque::from_iter(roots.map(|root| (root, None)));
    let mut holders: FxHashMap<Identity, Vec<Option<Identity>>> = FxHashMap::default();
    let (mut frames, mut found) = (FxHashSet::from_iter([Env::GLOBAL]), Vec::new());
    for _ in 0..MOST_SEARCHED {
        let Some((object, holder)) = pending.pop_front() else { break };
        let value = match object {
            Object::Value(value) => forced(rt, value),
            Object::Frame(env) => {
                if frames.insert(env) {
                    let values = rt.heap[env].bindings().map(|(_, value)| Object::Value(value));
                    let parent = Object::Frame(rt.heap[env].parent);
                    pending.extend(values.chain([parent]).map(|object| (object, None)));
                }
                continue;
            }
        };
        let Some(own) = identity(value) else { continue };
        let held_by = holders.entry(own).or_default();
        held_by.push(holder);
        let is_data = matches!(value, Value::Pair(_) | Value::Vector(_));
        if !is_data || held_by.len() > 1 || stands_out(own) {
            found.push(own);
        }
        let part = |value: Value| (Object::Value(value), Some(own));
        match value {
            _ if held_by.len() > 1 || pending.len() > MOST_SEARCHED => {}
            Value::Pair(id) => pending.extend([rt.heap[id].car, rt.heap[id].cdr].map(part)),
            Value::Vector(id) => pending.extend(rt.heap[id].iter().take(100).copied().map(part)),
            Value::Procedure(id) => pending.push_back((Object::Frame(rt.heap[id].env), None)),
            Value::Thunk(id) => {
                if let Thunk::Delayed(_, env, _) = rt.heap[id] {
                    pending.push_back((Object::Frame(env), None));
                }
            }
            _ => pending.extend(promised(rt, value).map(part)),
        }
    }
    let mut drawn = FxHashSet::default();
    while let Some(one) = found.pop() {
        if drawn.insert(one) {
            found.extend(holders[&one].iter().flatten());
        }
    }
    drawn
}
