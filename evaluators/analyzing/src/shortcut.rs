//! The fast path: small expressions such as `(< (car x) 2)` are computed on the spot, with no
//! continuation and no stack.
//!
//! It is sound because it has no effects. Whenever it cannot finish (a built-in has been redefined,
//! a variable has no value, a number is too large) it gives up, and the expression is executed from
//! the start in the ordinary way.

use evaldiff_runtime::builtins::{Builtin, Shortcut};
use evaldiff_runtime::{Env, Runtime, Symbol, Value};

use crate::code::{Address, Code, Node, NodeId};

/// How deep a shortcut may nest. It bounds both the recursion here and the work lost by giving up.
const MAX_HEIGHT: usize = 6;

/// Gives an application a shortcut, if it calls a built-in that has one on operands that do.
pub fn with_shortcut(
    rt: &Runtime,
    code: &mut Code,
    application: NodeId,
    parts: &[NodeId],
) -> NodeId {
    let Node::Global(name) = code[parts[0]] else { return application };
    let Value::Builtin(builtin) = rt.global(name) else { return application };
    match (builtin.shortcut, &parts[1..]) {
        (_, operands) if !operands.iter().all(|&operand| is_small(code, operand, MAX_HEIGHT)) => {
            application
        }
        (Shortcut::Unary(operation), &[operand]) => {
            code.add(Node::Unary { operation, name, builtin, operand, application })
        }
        (Shortcut::Binary(operation), &[a, b]) => {
            code.add(Node::Binary { operation, name, builtin, operands: [a, b], application })
        }
        _ => application,
    }
}

fn is_small(code: &Code, node: NodeId, height: usize) -> bool {
    let operands = match &code[node] {
        Node::Constant(_) | Node::Local(..) | Node::Global(_) => return true,
        Node::Unary { operand, .. } => std::slice::from_ref(operand),
        Node::Binary { operands, .. } => operands,
        _ => return false,
    };
    height
        .checked_sub(1)
        .is_some_and(|lower| operands.iter().all(|&operand| is_small(code, operand, lower)))
}

/// The value of a node, if it can be had on the spot.
#[inline(always)]
pub fn value_at_hand(rt: &mut Runtime, code: &Code, node: NodeId, env: Env) -> Option<Value> {
    let value = match code[node] {
        Node::Constant(value) => return Some(value),
        Node::Local(_, address) => rt.heap[frame_at(rt, address, env)].get(address.slot as usize),
        Node::Global(name) => rt.global(name),
        Node::Unary { .. } | Node::Binary { .. } => {
            return call_at_hand(rt, code, &code[node], env);
        }
        _ => return None,
    };
    value.is_ready().then_some(value)
}

#[inline(never)]
fn call_at_hand(rt: &mut Runtime, code: &Code, node: &Node, env: Env) -> Option<Value> {
    match *node {
        Node::Unary { operation, name, builtin, operand, .. } if still_means(rt, name, builtin) => {
            let a = value_at_hand(rt, code, operand, env)?;
            rt.unary_shortcut(operation, a)
        }
        Node::Binary { operation, name, builtin, operands: [a, b], .. }
            if still_means(rt, name, builtin) =>
        {
            let a = value_at_hand(rt, code, a, env)?;
            let b = value_at_hand(rt, code, b, env)?;
            rt.binary_shortcut(operation, a, b)
        }
        _ => None,
    }
}

#[inline(always)]
fn still_means(rt: &Runtime, name: Symbol, builtin: &Builtin) -> bool {
    matches!(rt.global(name), Value::Builtin(now) if now == builtin)
}

#[inline(always)]
pub fn frame_at(rt: &Runtime, address: Address, env: Env) -> Env {
    (0..address.depth).fold(env, |env, _| rt.heap[env].parent)
}
