//! What a reader's files define.

use std::collections::{BTreeSet, HashMap};

use evaldiff_runtime::{Runtime, Site, Value};

use super::loading::Loading;
use super::machine::Machine;
use crate::engine::is_underlying;
use crate::program::{Program, written_name};

/// One of their global variables.
pub struct Global {
    pub name: String,
    /// Whether its name means it in the main file.
    pub is_visible: bool,
    /// For a procedure: how many arguments it needs, and whether it takes more.
    pub arity: Option<(usize, bool)>,
    /// Where a procedure's text is.
    pub site: Site,
    /// The names that a procedure uses.
    pub uses: BTreeSet<String>,
}

/// The procedures and compound data that their files define.
pub fn globals(machine: &mut Machine) -> Vec<Global> {
    let rt = &*machine.runtime();
    let global = |(name, value): (_, Value)| {
        let (arity, source) = match value {
            Value::Procedure(it) => (Some(rt.arity(rt.heap[it].parameters)), rt.heap[it].source),
            Value::Pair(_) | Value::Vector(_) => (None, Value::NIL),
            _ => return None,
        };
        let is_visible =
            rt.find_symbol(rt.name(name)).is_some_and(|plain| rt.meant_by(plain) == name);
        let name = (!is_underlying(rt, name, value)).then(|| rt.full_name(name))?;
        let site =
            rt.items(source).map(Value::site).find(|&it| it != Site::NONE).unwrap_or(Site::NONE);
        Some(Global { name: name.into(), is_visible, arity, site, uses: names_in(rt, source) })
    };
    rt.program_globals().filter_map(global).collect()
}

/// The procedure that reads expressions for the user: the one that the files start, or else the last.
pub fn driver_loop<'a>(globals: &'a [Global], loading: &Loading) -> Option<&'a Global> {
    let loops = globals.iter().filter(|one| one.uses.contains("read"));
    loops.max_by_key(|one| {
        let name = written_name(&one.name);
        let is_started = loading.started_loop.as_ref().is_some_and(|it| *it == one.name)
            || loading.started_loop.as_deref() == Some(name) && one.is_visible;
        (is_started, one.is_in_the_main_file(), one.is_visible, name == "driver-loop", one.site)
    })
}

/// The names of the procedures that this one may come to call, and its own.
pub fn reached_from<'a>(name: &'a str, globals: &'a [Global]) -> BTreeSet<&'a str> {
    let by_name: HashMap<&str, &Global> =
        globals.iter().map(|it| (written_name(&it.name), it)).collect();
    let (mut reached, mut pending) = (BTreeSet::new(), vec![written_name(name)]);
    while let Some(name) = pending.pop() {
        if let Some(global) = by_name.get(name).filter(|_| reached.insert(name)) {
            pending.extend(global.uses.iter().map(String::as_str));
        }
    }
    reached
}

impl Global {
    pub fn takes(&self, count: usize) -> bool {
        self.arity
            .is_some_and(|(required, has_rest)| required == count || has_rest && required < count)
    }

    /// Whether it is a procedure of no arguments that seems to fill a table of forms.
    pub fn is_an_installer(&self) -> bool {
        self.arity == Some((0, false))
            && (self.uses.contains("put") || self.name.starts_with("install"))
    }

    pub fn is_in_the_main_file(&self) -> bool {
        Program::is_in_its_own_text(self.site)
    }
}

/// The names that a body uses, outside what it quotes.
fn names_in(rt: &Runtime, body: Value) -> BTreeSet<String> {
    let (mut pending, mut names) = (vec![body], BTreeSet::new());
    while let Some(part) = pending.pop() {
        match (part, rt.split(part)) {
            (Value::Symbol(name), _) => drop(names.insert(rt.name(name).into())),
            (_, Some((Value::Symbol(head), _))) if rt.name(head) == "quote" => {}
            _ => pending.extend(rt.items(part)),
        }
    }
    names
}
