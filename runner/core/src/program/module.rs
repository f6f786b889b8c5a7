//! A file that is brought in by `require` has names of its own, as a Racket module does.
//!
//! There is only one global environment, so they are renamed: `size` in `a.rkt` becomes `size@a.rkt`.
//! At its end the file gives its value to each name that it provides.

use std::collections::BTreeSet;

use evaldiff_reader::{Datum, Kind};
use evaldiff_runtime::primitives::global_bindings;

use super::Outline;

/// `None` for a file that says nothing of modules, all of whose names are shared.
pub fn with_own_names(forms: &[Datum], text: &str, suffix: &str) -> Option<Vec<Datum>> {
    let provided: Vec<&Datum> =
        forms.iter().filter(|form| matches!(form.head(), Some("provide" | "#%provide"))).collect();
    if provided.is_empty() && !text.lines().any(|line| line.starts_with("#lang")) {
        return None;
    }
    let outline = Outline::of(forms);
    let assignments = outline.special_forms.iter().filter(|(keyword, _)| *keyword == "set!");
    let assigned: BTreeSet<&str> =
        assignments.filter_map(|(_, form)| form.children().nth(1)?.as_symbol()).collect();
    let (mut places, mut exports) = (BTreeSet::new(), Vec::new());
    for binding in outline.bindings.iter().filter(|binding| binding.is_top_level) {
        let name = binding.name.as_symbol()?;
        let is_provided = provided.iter().any(|form| provides(form, name));
        // A copy of a variable would not follow its assignments.
        if !(is_provided && assigned.contains(name)) {
            let all = binding.uses.iter().chain(&binding.redefinitions).chain([&binding.name]);
            places.extend(all.map(|datum| datum.span.start));
            exports.extend(is_provided.then(|| definition(name, &format!("{name}{suffix}"))));
        }
    }
    // It keeps the built-ins that it uses, whatever another file defines later.
    let kept: BTreeSet<&str> = global_bindings()
        .map(|(name, _)| name)
        .filter(|name| outline.free.contains(name) && !assigned.contains(name))
        .collect();
    let uses = outline
        .free_uses
        .iter()
        .filter(|used| used.as_symbol().is_some_and(|name| kept.contains(name)));
    places.extend(uses.map(|datum| datum.span.start));

    let is_a_declaration = |form: &&Datum| {
        matches!(form.head(), Some("require" | "#%require" | "provide" | "#%provide"))
    };
    let (declarations, body): (Vec<&Datum>, Vec<&Datum>) = forms.iter().partition(is_a_declaration);
    let mut module: Vec<Datum> = declarations.into_iter().cloned().collect();
    module.extend(kept.iter().map(|name| definition(&format!("{name}{suffix}"), name)));
    module.extend(body.into_iter().map(|form| renamed(form, &places, suffix)));
    module.extend(exports);
    Some(module)
}

fn provides(specification: &Datum, name: &str) -> bool {
    let mut parts = specification.children().skip(1);
    match specification.head() {
        Some("all-defined" | "all-defined-out" | "all-defined-except") => {
            !parts.any(|part| provides(part, name))
        }
        Some("except-out") => {
            parts.next().is_some_and(|all| provides(all, name))
                && !parts.any(|part| provides(part, name))
        }
        _ => {
            specification.as_symbol() == Some(name)
                || specification.children().any(|part| provides(part, name))
        }
    }
}

fn renamed(datum: &Datum, places: &BTreeSet<usize>, suffix: &str) -> Datum {
    let all = |items: &[Datum]| items.iter().map(|item| renamed(item, places, suffix)).collect();
    let kind = match &datum.kind {
        Kind::Symbol(name) if places.contains(&datum.span.start) => {
            Kind::Symbol(format!("{name}{suffix}"))
        }
        Kind::List(items) => Kind::List(all(items)),
        Kind::Vector(items) => Kind::Vector(all(items)),
        Kind::Dotted(items, tail) => Kind::Dotted(all(items), renamed(tail, places, suffix).into()),
        other => other.clone(),
    };
    Datum { kind, span: datum.span }
}

fn definition(name: &str, value: &str) -> Datum {
    Kind::List(["define", name, value].map(|word| Kind::Symbol(word.into()).into()).into()).into()
}

/// A name as it was written.
pub fn written_name(name: &str) -> &str {
    name.rsplit_once('@')
        .filter(|(name, file)| !name.is_empty() && file.contains('.'))
        .map_or(name, |(name, _)| name)
}
