//! Library procedures defined in Scheme, from what an implementation has.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use evaldiff_reader::Datum;

use super::forms::{can_expand, expand};
use super::rewriter::{Role, rewritten};
use crate::engine::{Construct, Feature, Implementation, is_in_language, needs};
use crate::program::{Outline, Program, defined_names};

/// What an expanded `delay` calls.
const PROMISE: &str = "evaldiff-promise";

/// The definitions in order, each with its name. They have no derived forms left in them, so that a
/// fault in one of those cannot spoil them.
static LIBRARY: LazyLock<Vec<(String, Program)>> = LazyLock::new(|| {
    let mut library = Program::own(include_str!("library.scm"));
    for pass in ['a', 'b', 'c'].map(|letter| letter as usize) {
        let is_kept = |feature: &Feature| match feature {
            Feature::Name(name) => ["begin", "delay"].contains(&name.as_str()),
            Feature::Construct(construct) => matches!(
                construct,
                Construct::Booleans | Construct::Strings | Construct::InternalDefinition
            ),
        };
        let derived = needs(&library).into_iter().filter(|one| can_expand(one) && !is_kept(one));
        library = Program::own(&expand(&library, &derived.collect(), pass));
    }
    let entry = |form: &Datum| (defined_names(form).concat(), Program::own(&form.to_string()));
    library.forms.iter().map(entry).collect()
});

pub fn has(name: &str) -> bool {
    LIBRARY.iter().any(|(known, _)| known == name)
}

/// Whether the program calls a helper of the stand-ins that has yet to be defined.
pub fn wants_a_helper(program: &Program) -> bool {
    let defined: Vec<&str> = program.forms.iter().flat_map(defined_names).collect();
    let makes_promises = program.mentions(&[PROMISE]);
    let is_wanted = |name: &str| is_a_helper(name, makes_promises) && !defined.contains(&name);
    Outline::of(&program.forms).free.iter().any(|name| is_wanted(name))
}

/// Only the stand-in for `force` knows the promises of the stand-in for `delay`.
fn is_a_helper(name: &str, makes_promises: bool) -> bool {
    let forces = name == "force" || name.starts_with("stream-");
    has(name) && (!is_in_language(name) || makes_promises && forces)
}

/// The program after definitions of the unwanted names that it uses. A name that is not `lacked` gets
/// a new one, since the implementation's own procedures may depend on the old.
pub fn supply(
    program: &Program,
    unwanted: &BTreeSet<Feature>,
    lacked: &[Feature],
    on: &Implementation,
) -> Option<Program> {
    let is_lacked =
        |name: &str| !is_in_language(name) || lacked.contains(&Feature::Name(name.into()));
    let new_name =
        |name: &str| if is_lacked(name) { name.into() } else { format!("evaldiff-{name}") };
    let outline = Outline::of(&program.forms);
    let makes_promises = program.mentions(&[PROMISE]);
    let is_replaced = |name: &str| {
        is_a_helper(name, makes_promises)
            || has(name) && unwanted.contains(&Feature::Name(name.into()))
    };
    let mut text = String::new();
    for &name in outline.free.iter().filter(|name| is_replaced(name)) {
        let mut choices = LIBRARY.iter().filter(|(known, _)| known == name);
        let can_be_made = |feature: &Feature| {
            super::can_stand_in(feature) && *feature != Feature::Name(name.into())
        };
        let (_, definition) =
            choices.find(|(_, definition)| on.lacks(definition).iter().all(can_be_made))?;
        text += &rewritten(definition, &|rewriter, datum| {
            (datum.as_symbol() == Some(name) && rewriter.role(datum) != Role::Other)
                .then(|| new_name(name))
        });
    }
    text += &rewritten(program, &|rewriter, datum| {
        datum
            .as_symbol()
            .filter(|name| rewriter.role(datum) == Role::Free && is_replaced(name))
            .map(new_name)
    });
    program.with_text(text).ok()
}
