//! All the predefined names, and what is known of each. Whoever needs to know what a primitive does
//! asks here, and keeps no list of names.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::{
    Primitive, arithmetic, characters, control, equivalence, eval, folds, io, jumps, lists,
    numbers, powers, promises, sort, streams, strings, vectors,
};
use crate::Value;
use Fact::{KnowsOurObjects, UsesPairs};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fact {
    Prints,
    ReadsInput,
    /// It draws a random number, or reads the clock.
    UsesChance,
    Mutates,
    /// It runs code that is not in the program's text.
    Evaluates,
    Exits,
    /// It can tell an object from a copy.
    AsksIdentity,
    /// No numbers make it fail, and what it gives is a number for all of them or for none.
    TakesAnyNumbers,
    /// It takes or makes pairs.
    UsesPairs,
    /// It takes or makes this runtime's procedures, promises or environments.
    KnowsOurObjects,
}

/// Each table, with where the standard or the book treats it and the facts of all its entries.
const TABLES: [(&[Primitive], &str, &[Fact]); 16] = [
    (arithmetic::PRIMITIVES, "R5RS 6.2", &[]),
    (numbers::PRIMITIVES, "R5RS 6.2", &[]),
    (powers::PRIMITIVES, "R5RS 6.2", &[]),
    (equivalence::PRIMITIVES, "R5RS 6.1", &[]),
    (lists::PRIMITIVES, "R5RS 6.3", &[UsesPairs]),
    (characters::PRIMITIVES, "R5RS 6.3", &[]),
    (strings::PRIMITIVES, "R5RS 6.3", &[]),
    (vectors::PRIMITIVES, "R5RS 6.3", &[]),
    (control::PRIMITIVES, "R5RS 6.4", &[]),
    (jumps::PRIMITIVES, "R5RS 6.4", &[KnowsOurObjects]),
    (folds::PRIMITIVES, "SICP 2.2.3", &[UsesPairs]),
    (sort::PRIMITIVES, "SICP 2.2.3", &[UsesPairs]),
    (eval::PRIMITIVES, "R5RS 6.5", &[KnowsOurObjects]),
    (promises::PRIMITIVES, "R5RS 6.4", &[KnowsOurObjects]),
    (streams::PRIMITIVES, "SICP 3.5.1", &[KnowsOurObjects, UsesPairs]),
    (io::PRIMITIVES, "R5RS 6.6", &[]),
];

const VARIABLES: [(&str, Value, &str); 6] = [
    ("true", Value::True, "SICP 4.1.4"),
    ("false", Value::False, "SICP 4.1.4"),
    ("nil", Value::NIL, "SICP 2.2.1"),
    ("the-empty-stream", Value::NIL, "SICP 3.5.1"),
    ("user-initial-environment", Value::Environment, "SICP 4.1.5"),
    ("system-global-environment", Value::Environment, "SICP 4.1.5"),
];

/// By name: the facts and the section.
static KNOWN: LazyLock<FxHashMap<&str, (u16, &str)>> = LazyLock::new(|| {
    let mut known = FxHashMap::from_iter(VARIABLES.map(|(name, _, section)| (name, (0, section))));
    for (table, section, facts) in TABLES {
        let shared = facts.iter().fold(0, |bits, fact| bits | fact.bit());
        for primitive in table {
            known.insert(
                primitive.name,
                (primitive.facts | shared, primitive.section.unwrap_or(section)),
            );
        }
    }
    known
});

/// Every name that the global environment starts with, and its value.
pub fn global_bindings() -> impl Iterator<Item = (&'static str, Value)> {
    let primitives = TABLES.into_iter().flat_map(|(table, ..)| table);
    primitives
        .map(|primitive| (primitive.name, Value::Primitive(primitive)))
        .chain(VARIABLES.map(|(name, value, _)| (name, value)))
}

/// Whether there is a primitive of this name, of which this is true.
pub fn has_fact(name: &str, fact: Fact) -> bool {
    KNOWN.get(name).is_some_and(|(facts, _)| facts & fact.bit() != 0)
}

/// Where the standard or the book treats a predefined name.
pub fn section_of(name: &str) -> Option<&'static str> {
    KNOWN.get(name).map(|&(_, section)| section)
}

impl Primitive {
    pub fn has(&self, fact: Fact) -> bool {
        self.facts & fact.bit() != 0 || has_fact(self.name, fact)
    }
}

impl Fact {
    pub(super) const fn bit(self) -> u16 {
        1 << self as u16
    }
}
