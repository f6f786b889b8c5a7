//! A file that is brought in by `require` has names of its own, as a Racket module does.
//!
//! There is only one global environment, so each of its names gets the module as a hidden ending, and
//! each name that it imports is replaced by the full name that this stands for.

use std::collections::{BTreeMap, HashMap, HashSet};

use evaldiff_reader::{Datum, Kind};
use evaldiff_runtime::primitives::section_of;
use evaldiff_runtime::{BUILT_IN_MODULE, IN_MODULE, is_elsewhere};

use super::Outline;
use super::definitions::structure;

/// The names of the library that stands in for those of other Schemes end in this.
pub const OURS: &str = "\u{fdd0}evaldiff";

/// Names, each with the full name that it stands for.
pub type Names = BTreeMap<String, String>;

/// What a file provides, by the name that a `require` gives it.
pub type Provided<'a> = &'a dyn Fn(&str) -> Names;

#[derive(Clone)]
pub struct Module {
    pub forms: std::sync::Arc<[Datum]>,
    pub exports: Names,
}

/// What a module can provide.
struct Scope<'a> {
    own: Names,
    imported: Names,
    structures: Vec<(&'a Datum, Vec<String>)>,
    provided: Provided<'a>,
}

/// A file that says nothing of modules shares all its names.
pub fn is_a_module(forms: &[Datum], text: &str) -> bool {
    forms.iter().any(is_a_provide) || text.lines().any(|line| line.starts_with("#lang"))
}

fn is_a_provide(form: &Datum) -> bool {
    matches!(form.head(), Some("provide" | "#%provide"))
}

fn is_a_require(form: &Datum) -> bool {
    matches!(form.head(), Some("require" | "#%require"))
}

impl Module {
    /// `name` tells it from every other module.
    pub fn new(forms: &[Datum], name: &str, provided: Provided<'_>) -> Module {
        let outline = Outline::of(forms);
        let (mut own, mut renamed) = (Names::new(), HashMap::new());
        for binding in outline.bindings.iter().filter(|binding| binding.is_top_level) {
            let Some(written) = binding.name.as_symbol() else { continue };
            let full = format!("{written}{IN_MODULE}{name}");
            let all = binding.uses.iter().chain(&binding.redefinitions).chain([&binding.name]);
            renamed.extend(all.map(|datum| (datum.span.start, full.clone())));
            own.insert(written.into(), full);
        }
        let structures = Vec::from_iter(forms.iter().filter_map(structure));
        let in_full = |written: &str| format!("{written}{IN_MODULE}{name}");
        for (written, procedures) in &structures {
            renamed.extend(written.as_symbol().map(|it| (written.span.start, in_full(it))));
            own.extend(procedures.iter().map(|it| (it.clone(), in_full(it))));
        }
        // A module may define a `require` of its own, for `amb`.
        let has_its_own = own.contains_key("require");
        let is_a_declaration = |form: &Datum| {
            is_a_provide(form)
                || is_a_require(form) && !(form.head() == Some("require") && has_its_own)
        };
        let requires = forms.iter().filter(|form| is_a_require(form) && is_a_declaration(form));
        let imported: Names = requires.flat_map(|form| imports(form, provided)).collect();
        let keywords = outline.special_forms.iter().filter_map(|(_, form)| form.children().next());
        // It keeps the library's names too, unless a file that it takes in may define one.
        let takes_in_a_file = forms.iter().any(|it| matches!(it.head(), Some("load" | "include")));
        let in_the_library =
            |name: &str| (is_elsewhere(name) && !takes_in_a_file).then(|| format!("{name}{OURS}"));
        for used in outline.free_uses.iter().copied().chain(keywords) {
            let Some(written) = used.as_symbol() else { continue };
            let full = own.get(written).or(imported.get(written)).cloned();
            if let Some(full) =
                full.or_else(|| built_in(written)).or_else(|| in_the_library(written))
            {
                renamed.entry(used.span.start).or_insert(full);
            }
        }
        let specifications =
            forms.iter().filter(|form| is_a_provide(form)).flat_map(|form| form.children().skip(1));
        let scope = Scope { own, imported, structures, provided };
        let exports = specifications.flat_map(|it| exported(it, &scope)).collect();
        let (declarations, body): (Vec<&Datum>, Vec<&Datum>) =
            forms.iter().partition(|form| is_a_declaration(form));
        let body = body.into_iter().map(|form| with_full_names(form, &renamed));
        Module { forms: declarations.into_iter().cloned().chain(body).collect(), exports }
    }
}

/// The names that one `require` brings in.
pub fn imports(require: &Datum, provided: Provided<'_>) -> Names {
    require
        .children()
        .skip(1)
        .flat_map(|specification| selected(specification, provided).0)
        .collect()
}

/// The names, and whether they come from a library. A library is taken to have the built-ins, and whatever else is asked of it.
fn selected(specification: &Datum, provided: Provided<'_>) -> (Names, bool) {
    let parts = Vec::from_iter(specification.children().skip(1));
    let pick = |source: &Datum, wanted: Vec<(&str, &str)>, keeps_the_rest: bool| {
        let (mut names, is_a_library) = selected(source, provided);
        let meant = |old: &str| {
            names
                .get(old)
                .cloned()
                .or_else(|| built_in(old).filter(|_| is_a_library))
                .unwrap_or_else(|| old.into())
        };
        let chosen = Vec::from_iter(wanted.iter().map(|&(old, new)| (new.to_string(), meant(old))));
        let olds = HashSet::<&str>::from_iter(wanted.iter().map(|&(old, _)| old));
        names.retain(|name, _| keeps_the_rest && !olds.contains(name.as_str()));
        // A library's own name for something adds nothing to what every program has.
        names.extend(
            chosen.into_iter().filter(|(new, full)| !(is_a_library && written_name(full) == new)),
        );
        (names, is_a_library)
    };
    match (specification.head(), &specification.kind, &parts[..]) {
        (_, Kind::String(file), _)
        | (Some("file"), _, [Datum { kind: Kind::String(file), .. }]) => (provided(file), false),
        (Some("only-in" | "only"), _, [source, rest @ ..]) => pick(source, renamings(rest), false),
        (Some("rename-in"), _, [source, rest @ ..]) => pick(source, renamings(rest), true),
        (Some("rename"), _, [source, new, old]) => {
            pick(source, Vec::from_iter(old.as_symbol().zip(new.as_symbol())), false)
        }
        (Some("except-in" | "all-except"), _, [source, rest @ ..]) => {
            let (mut names, is_a_library) = selected(source, provided);
            renamings(rest).iter().for_each(|(name, _)| drop(names.remove(*name)));
            (names, is_a_library)
        }
        (Some("prefix-in" | "prefix"), _, [prefix, source]) => {
            let (mut names, is_a_library) = selected(source, provided);
            let all = evaldiff_runtime::primitives::global_bindings().filter(|_| is_a_library);
            names.extend(all.filter_map(|(name, _)| Some((name.into(), built_in(name)?))));
            (prefixed(prefix, names), false)
        }
        (Some("combine-in"), ..) => (imports(specification, provided), false),
        _ => (Names::new(), true),
    }
}

/// The names that one part of a `provide` gives.
fn exported(specification: &Datum, scope: &Scope<'_>) -> Names {
    let Scope { own, imported, structures, provided } = scope;
    let parts = Vec::from_iter(specification.children().skip(1));
    let all =
        |parts: &[&Datum]| -> Names { parts.iter().flat_map(|it| exported(it, scope)).collect() };
    let under = |(old, new): (&str, &str)| {
        (
            new.to_string(),
            own.get(old).or(imported.get(old)).map_or(old, String::as_str).to_string(),
        )
    };
    let without = |mut names: Names, gone: Names| {
        names.retain(|name, _| !gone.contains_key(name));
        names
    };
    match (specification.head(), &parts[..]) {
        (Some("all-defined-out" | "all-defined" | "all-defined-except"), gone) => {
            without(own.clone(), all(gone))
        }
        (Some("struct-out"), [name]) => {
            let named = structures.iter().filter(|(it, _)| it.as_symbol() == name.as_symbol());
            named.flat_map(|(_, procedures)| procedures).map(|it| under((it, it))).collect()
        }
        (Some("except-out"), [names, gone @ ..]) => without(all(&[names]), all(gone)),
        (Some("rename-out"), pairs) => renamings(pairs).into_iter().map(under).collect(),
        (Some("rename"), [old, new]) => {
            old.as_symbol().zip(new.as_symbol()).map(under).into_iter().collect()
        }
        (Some("prefix-out"), [prefix, names]) => prefixed(prefix, all(&[names])),
        (Some("all-from-out" | "all-from"), _) => imports(specification, provided),
        (Some("contract-out"), clauses) => {
            all(&Vec::from_iter(clauses.iter().filter_map(|it| it.children().next())))
        }
        (Some(_), parts) => all(parts),
        (None, _) => {
            specification.as_symbol().map(|name| under((name, name))).into_iter().collect()
        }
    }
}

/// The old name and the new one, for each `name` or `[old new]`.
fn renamings<'a>(parts: &[&'a Datum]) -> Vec<(&'a str, &'a str)> {
    let renaming = |part: &&'a Datum| match part.as_list() {
        Some([old, new]) => old.as_symbol().zip(new.as_symbol()),
        _ => part.as_symbol().zip(part.as_symbol()),
    };
    parts.iter().filter_map(renaming).collect()
}

fn prefixed(prefix: &Datum, names: Names) -> Names {
    names.into_iter().map(|(name, full)| (format!("{prefix}{name}"), full)).collect()
}

/// A module keeps the built-ins that it uses, whatever another file defines.
fn built_in(name: &str) -> Option<String> {
    section_of(name).map(|_| format!("{name}{BUILT_IN_MODULE}"))
}

fn with_full_names(datum: &Datum, renamed: &HashMap<usize, String>) -> Datum {
    let all = |items: &[Datum]| items.iter().map(|item| with_full_names(item, renamed)).collect();
    let kind = match &datum.kind {
        Kind::Symbol(name) => Kind::Symbol(renamed.get(&datum.span.start).unwrap_or(name).clone()),
        Kind::List(items) => Kind::List(all(items)),
        Kind::Vector(items) => Kind::Vector(all(items)),
        Kind::Dotted(items, tail) => {
            Kind::Dotted(all(items), with_full_names(tail, renamed).into())
        }
        other => other.clone(),
    };
    Datum { kind, span: datum.span }
}

/// A name without its module.
pub fn written_name(name: &str) -> &str {
    name.split(IN_MODULE).next().unwrap_or(name)
}
