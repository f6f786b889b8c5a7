//! Giving a reader's evaluator the primitives that its table lacks. Each is made in the likeness of
//! one that it has, so it does not matter how they are represented.

use std::collections::BTreeSet;

use evaldiff_runtime::primitives::{Fact, Primitive, global_bindings, has_fact};
use evaldiff_runtime::{Runtime, Value};

use super::machine::Machine;
use super::way_in::WayIn;
use crate::engine::Answer;

/// How far into one of their primitives ours is looked for.
const DEPTH: usize = 6;

/// A name that no evaluator has.
const NOVEL: &str = "evaldiff-novel";

#[derive(Default)]
pub struct Primitives {
    /// The names of this language that their global environment has.
    pub present: BTreeSet<&'static str>,
    /// Those of them that are simply the underlying primitive of that name.
    borrowed: BTreeSet<&'static str>,
    method: Option<Method>,
    /// Whether their predicates give the symbols `true` and `false`, as SICP 4.1.1 allows. Ours would not.
    pub give_symbols: bool,
}

enum Method {
    /// Entries are added to the list in this variable and to those made from it, before an environment is made.
    Table(String),
    /// Each is defined through their evaluator, in the likeness of the primitive with this name.
    Definitions(&'static str),
}

/// A primitive, and the name to give it.
type Named = (&'static str, &'static Primitive);

impl Primitives {
    pub fn of(machine: &Machine, way: &WayIn) -> Primitives {
        let (mut found, mut copy) = (Primitives::default(), machine.copy_for_tests());
        let _ = way.begin(&mut copy);
        let is_strict = way.evaluate_text(&mut copy, NOVEL).is_err();
        for (name, primitive) in all() {
            let Ok(value) = way.evaluate_text(&mut copy, &evaldiff_reader::spelling::symbol(name))
            else {
                continue;
            };
            let inside = primitive_in(copy.runtime(), value, DEPTH);
            // Where an unbound name has a value too, only a primitive shows that one is bound.
            found.present.extend((is_strict || inside.is_some()).then_some(name));
            found.borrowed.extend((inside == Some(primitive)).then_some(name));
        }
        let mut gives = |text: &str| {
            way.evaluate_text(&mut copy, text).map(|it| copy.runtime().sketch(it, true, 9))
        };
        if gives("(= 1 2)").is_ok_and(|it| it == "false")
            && gives("(if (= 1 2) 1 2)").is_ok_and(|it| it == "2")
        {
            return Primitives { give_symbols: true, ..found };
        }
        let mut copy = machine.copy_for_tests();
        let rt = &*copy.runtime();
        let tables = rt.program_globals().filter(|&(_, value)| model_entry(rt, value).is_some());
        let methods = tables.map(|(name, _)| Method::Table(rt.full_name(name).into()));
        let methods =
            Vec::from_iter(methods.chain(found.borrowed.first().copied().map(Method::Definitions)));
        let novel = Vec::from_iter(all().filter(|one| one.0 == "abs").map(|(_, one)| (NOVEL, one)));
        let gives = |method: &Method, text: &str| {
            let mut copy = machine.copy_for_tests();
            method
                .begin(&mut copy, way, &novel)
                .and_then(|()| way.evaluate_text(&mut copy, text))
                .ok()
        };
        let can_call =
            |method: &Method| gives(method, &format!("({NOVEL} -7)")) == Some(Value::Integer(7));
        let calls_its_own = |method: &Method| {
            ["(car (quote (7)))", "(+ 3 4)"]
                .iter()
                .any(|call| gives(method, call) == Some(Value::Integer(7)))
        };
        // One that cannot call any primitive is given them all the same, so that its fault shows.
        let will_do = |method: &Method| {
            can_call(method)
                || !calls_its_own(method) && is_strict && gives(method, NOVEL).is_some()
        };
        found.method = methods.into_iter().find(will_do);
        found
    }

    pub fn can_supply(&self) -> bool {
        self.method.is_some()
    }

    pub fn supplies(&self, name: &str) -> bool {
        self.can_supply()
            && !self.present.contains(name)
            && all().any(|(known, one)| known == name && fits_any_evaluator(one))
    }

    /// Whether calling this name runs none of their own code.
    pub fn is_ours(&self, name: &str) -> bool {
        self.borrowed.contains(name) || self.supplies(name)
    }

    /// Makes a fresh environment, with those of the `wanted` names that must be supplied. A book's
    /// frame is searched from end to end, so it would be slow with all of them.
    pub fn begin(
        &self,
        machine: &mut Machine,
        way: &WayIn,
        wanted: &BTreeSet<&str>,
    ) -> Result<(), Answer> {
        let supplied: Vec<Named> =
            all().filter(|(name, _)| wanted.contains(name) && self.supplies(name)).collect();
        match &self.method {
            Some(method) => method.begin(machine, way, &supplied),
            None => way.begin(machine),
        }
    }
}

impl Method {
    fn begin(&self, machine: &mut Machine, way: &WayIn, supplied: &[Named]) -> Result<(), Answer> {
        match self {
            Method::Table(variable) => {
                let (table, rt) = (machine.global(variable).unwrap_or_default(), machine.runtime());
                if let Some((at, model)) = model_entry(rt, table) {
                    let length = rt.items(table).count();
                    let is_as_long =
                        |list: &Value| rt.items(*list).take(length + 1).count() == length;
                    for list in Vec::from_iter(
                        rt.program_globals().map(|(_, value)| value).filter(is_as_long),
                    ) {
                        lengthen(rt, list, length, (at, model), supplied);
                    }
                }
                way.begin(machine)
            }
            Method::Definitions(model) => {
                way.begin(machine)?;
                supplied.iter().try_for_each(|&named| {
                    let (theirs, rt) = (way.evaluate_text(machine, model)?, machine.runtime());
                    let made = likeness(rt, theirs, model, named, DEPTH);
                    let [define, name, quote] =
                        ["define", named.0, "quote"].map(|word| rt.intern(word).into());
                    let quoted = rt.list(&[quote, made]);
                    let definition = rt.list(&[define, name, quoted]);
                    way.evaluate_value(machine, definition).map(drop)
                })
            }
        }
    }
}

fn all() -> impl Iterator<Item = Named> {
    global_bindings().filter_map(|(name, value)| match value {
        Value::Primitive(primitive) => Some((name, primitive)),
        _ => None,
    })
}

/// The others know only the underlying Scheme's procedures, promises or environments.
fn fits_any_evaluator(primitive: &Primitive) -> bool {
    !primitive.needs_the_evaluator() && !has_fact(primitive.name, Fact::KnowsOurObjects)
}

/// Adds to a list of this `length` whose item at the model's index is about that primitive.
fn lengthen(
    rt: &mut Runtime,
    list: Value,
    length: usize,
    (at, model): (usize, &str),
    supplied: &[Named],
) {
    let item = rt.items(list).nth(at).unwrap_or_default();
    let is_about_it = match item {
        Value::Symbol(name) => rt.name(name) == model,
        _ => primitive_in(rt, item, DEPTH).is_some_and(|one| one.name == model),
    };
    let last = (1..length).fold(list, |pair, _| rt.split(pair).map_or(pair, |(_, rest)| rest));
    // Two variables may hold the one list, which has then been lengthened already.
    if let (true, Value::Pair(last), Some((_, Value::Nil(_)))) = (is_about_it, last, rt.split(last))
    {
        let more =
            Vec::from_iter(supplied.iter().map(|&named| likeness(rt, item, model, named, DEPTH)));
        rt.heap[last].cdr = rt.list(&more);
    }
}

/// The index of an entry such as `(car ⟨primitive car⟩)` in a list, and its name.
fn model_entry(rt: &Runtime, table: Value) -> Option<(usize, &'static str)> {
    const MOST_ENTRIES: usize = 2000;
    rt.items(table).nth(MOST_ENTRIES).is_none().then_some(())?;
    rt.items(table).enumerate().find_map(|(at, entry)| {
        let (Value::Symbol(name), rest) = rt.split(entry)? else { return None };
        let primitive = primitive_in(rt, rest, DEPTH).filter(|one| one.name == rt.name(name))?;
        Some((at, primitive.name))
    })
}

fn primitive_in(rt: &Runtime, value: Value, depth: usize) -> Option<&'static Primitive> {
    if let Value::Primitive(primitive) = value {
        return Some(primitive);
    }
    let (car, cdr) = rt.split(value).filter(|_| depth > 0)?;
    primitive_in(rt, car, depth / 2).or_else(|| primitive_in(rt, cdr, depth - 1))
}

/// A copy of `value` with another primitive and name in place of the `model`.
fn likeness(rt: &mut Runtime, value: Value, model: &str, named: Named, depth: usize) -> Value {
    match (value, rt.split(value)) {
        (Value::Primitive(primitive), _) if primitive.name == model => Value::Primitive(named.1),
        (Value::Symbol(name), _) if rt.name(name) == model => rt.intern(named.0).into(),
        (_, Some((car, cdr))) if depth > 0 => {
            let [car, cdr] = [car, cdr].map(|part| likeness(rt, part, model, named, depth - 1));
            rt.heap.cons(car, cdr)
        }
        _ => value,
    }
}
