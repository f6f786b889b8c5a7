//! What a reader's files define.

use evaldiff_runtime::{Runtime, Value};

use super::machine::{Machine, is_underlying};
use crate::program::written_name;

/// One of their global variables.
pub struct Global {
    pub name: String,
    /// For a procedure: how many arguments it needs, and whether it takes more.
    pub arity: Option<(usize, bool)>,
    /// Whether a procedure that calls `read` mentions it.
    pub is_in_a_loop: bool,
    /// Whether it is a procedure of no arguments that seems to fill a table of forms.
    pub is_an_installer: bool,
}

/// The procedures and compound data that their files define.
pub fn globals(machine: &mut Machine) -> Vec<Global> {
    let rt = &*machine.runtime();
    let bodies = rt.program_globals().filter_map(|(_, value)| match value {
        Value::Procedure(procedure) => Some(symbols(rt, rt.heap[procedure].source)),
        _ => None,
    });
    let in_loops: Vec<&str> = bodies.filter(|body| body.contains(&"read")).flatten().collect();
    let global = |(name, value): (_, Value)| {
        let arity = match value {
            Value::Procedure(procedure) => Some(rt.arity(rt.heap[procedure].parameters)),
            Value::Pair(_) | Value::Vector(_) => None,
            _ => return None,
        };
        let name = rt.name(name);
        let fills_a_table = matches!(value, Value::Procedure(procedure) if symbols(rt, rt.heap[procedure].source).contains(&"put"));
        let is_an_installer =
            arity == Some((0, false)) && (fills_a_table || name.starts_with("install"));
        (!is_underlying(rt, name, value)).then(|| Global {
            name: name.into(),
            arity,
            is_an_installer,
            is_in_a_loop: in_loops.contains(&written_name(name)),
        })
    };
    rt.program_globals().filter_map(global).collect()
}

/// The names that a body uses, outside what it quotes.
fn symbols(rt: &Runtime, body: Value) -> Vec<&str> {
    let (mut pending, mut names) = (vec![body], Vec::new());
    while let Some(part) = pending.pop() {
        match (part, rt.split(part)) {
            (Value::Symbol(name), _) => names.push(written_name(rt.name(name))),
            (_, Some((Value::Symbol(head), _))) if rt.name(head) == "quote" => {}
            _ => pending.extend(rt.items(part)),
        }
    }
    names
}
