//! The ways to make a program smaller. An edit is only a proposal: one that breaks the program's
//! shape, or makes it no smaller, is turned down before anything runs.

use std::collections::VecDeque;
use std::ops::Range;

use evaldiff_reader::{Datum, Kind, Span};

use crate::program::{Binding, Outline, Parameter, Program, spliced};

/// Replacements of parts of a program's text.
#[derive(Clone, Default)]
pub struct Edit(Vec<(Range<usize>, String)>);

/// Gives the edits for the place with this number, boldest first, or `None` after the last place.
pub type Pass = fn(&Program, usize) -> Option<Vec<Edit>>;

/// In the order in which they are tried.
pub const PASSES: [Pass; 5] = [drop_forms, simplify, remove_binding, flatten, extract];

/// How many parts or calls are tried for one place.
const MOST_ALTERNATIVES: usize = 40;

impl Edit {
    fn replacing(span: Span, text: impl ToString) -> Edit {
        Edit::default().and(span, text)
    }

    fn and(mut self, span: Span, text: impl ToString) -> Edit {
        self.0.push((span.range(), format!(" {} ", text.to_string())));
        self
    }

    pub fn apply(self, text: &str) -> String {
        spliced(text, self.0)
    }
}

/// Edits that each put an expression with a visible effect in one place.
pub fn tell_tales(program: &Program) -> impl Iterator<Item = Edit> {
    in_forms(program).map(|(_, datum)| Edit::replacing(datum.span, "(display 0)"))
}

/// Drops half of the top-level forms, then a quarter, and so on down to each one. Later forms go
/// first, since they may need earlier ones.
fn drop_forms(program: &Program, place: usize) -> Option<Vec<Edit>> {
    runs(&program.forms).nth(place).map(|run| vec![Edit::replacing(run, "")])
}

/// Puts a constant or one of its own parts in the place of a datum, or drops some of its items.
fn simplify(program: &Program, place: usize) -> Option<Vec<Edit>> {
    let (_, datum) = in_forms(program).nth(place)?;
    let mut replacements = ["0", "1", "#f", "(quote ())"].map(String::from).to_vec();
    match &datum.kind {
        Kind::Number(number) => {
            let half = number.to_string().parse::<i128>().map(|whole| (whole / 2).to_string());
            replacements.extend(["2".into()].into_iter().chain(half));
        }
        Kind::String(_) => replacements.extend([r#""""#, r#""a""#].map(String::from)),
        Kind::Dotted(items, _) => replacements.push(format!("({})", joined(items))),
        _ => {}
    }
    let mut nearest: VecDeque<&Datum> = datum.children().collect();
    for _ in 0..MOST_ALTERNATIVES {
        let Some(part) = nearest.pop_front() else { break };
        replacements.push(part.to_string());
        nearest.extend(part.children());
    }
    let replaced = replacements.into_iter().map(|text| Edit::replacing(datum.span, text));
    let items = match &datum.kind {
        Kind::List(items) | Kind::Dotted(items, _) | Kind::Vector(items) => items.as_slice(),
        _ => &[],
    };
    Some(replaced.chain(runs(items).map(|run| Edit::replacing(run, ""))).collect())
}

/// Removes a definition, a binding or a parameter with its operands, and puts its value or a
/// constant where it was used.
fn remove_binding(program: &Program, place: usize) -> Option<Vec<Edit>> {
    let outline = Outline::of(&program.forms);
    let binding = outline.bindings.get(place)?;
    let operand_sets = match binding.parameter {
        Some(parameter) => operand_sets(&outline, parameter),
        None => vec![Vec::new()],
    };
    let mut edits = Vec::new();
    for operands in operand_sets {
        let without = Edit::replacing(binding.declaration.span, "");
        let without = operands.iter().fold(without, |edit, operand| edit.and(operand.span, ""));
        let given = operands.iter().take(2).map(ToString::to_string);
        for value in value_of(binding).into_iter().chain(given).chain(["0".into(), "1".into()]) {
            let uses = binding.uses.iter();
            edits.push(uses.fold(without.clone(), |edit, used| edit.and(used.span, &value)));
        }
    }
    Some(edits)
}

/// Puts the last items of a form, such as its body, among the items around it. The bindings of a
/// `let` become top-level definitions.
fn flatten(program: &Program, place: usize) -> Option<Vec<Edit>> {
    let (form, datum) = in_forms(program).nth(place)?;
    let items = datum.as_list().unwrap_or_default();
    let splice = |skipped: usize| Some(Edit::replacing(datum.span, joined(items.get(skipped..)?)));
    let mut edits: Vec<Edit> = (1..=2).filter_map(splice).collect();
    if let [_, bindings, ..] = items
        && datum.head().is_some_and(|keyword| keyword.starts_with("let"))
    {
        let define = |binding: &Datum| Some(format!("(define {})", joined(binding.as_list()?)));
        let definitions: String = bindings.children().filter_map(define).collect();
        let before = Span { end: form.span.start, ..form.span };
        edits.extend(splice(2).map(|edit| edit.and(before, definitions)));
    }
    Some(edits)
}

/// Makes an inner expression the last top-level form, with zeros for the local names around it.
fn extract(program: &Program, place: usize) -> Option<Vec<Edit>> {
    let (form, datum) = in_forms(program).nth(place)?;
    if datum.as_list().is_none() {
        return Some(Vec::new());
    }
    let is_inside = |outer: &Datum, inner: &Datum| outer.span.range().contains(&inner.span.start);
    let outline = Outline::of(&program.forms);
    let is_lost = |bound: &&Binding| is_inside(form, bound.name) && !is_inside(datum, bound.name);
    let uses = outline.bindings.iter().filter(is_lost).flat_map(|binding| &binding.uses);
    let alone = Edit::replacing(Span { start: form.span.start, end: datum.span.start }, "")
        .and(Span { start: datum.span.end, end: program.source.text.len() }, "");
    Some(vec![uses.fold(alone, |edit, used| edit.and(used.span, "0"))])
}

/// The sets of operands that may be the ones passed for a parameter.
fn operand_sets<'a>(outline: &Outline<'a>, parameter: Parameter<'a>) -> Vec<Vec<&'a Datum>> {
    let Parameter { procedure, position, count } = parameter;
    let is_it = |datum: &Datum| datum.span == procedure.span;
    let named = outline.bindings.iter().find(|binding| {
        is_it(binding.name) || binding.declaration.children().last().is_some_and(is_it)
    });
    let uses = named.map_or(&[][..], |binding| &binding.uses);
    let is_known =
        |call: &&&[Datum]| is_it(&call[0]) || uses.iter().any(|used| used.span == call[0].span);
    let operand = |call: &&'a [Datum]| call.get(position + 1);
    let known = || outline.calls.iter().filter(is_known);
    let mut sets: Vec<Vec<_>> = vec![known().filter_map(operand).collect()];
    if known().count() < uses.len().max(1) {
        // The procedure is passed around, so any call of a value that the program made may reach it.
        let possible = outline.calls.iter().filter(|call| {
            call.len() == count + 1
                && call[0].as_symbol().is_none_or(|name| !outline.free.contains(name))
        });
        let possible: Vec<&Datum> = possible.filter_map(operand).collect();
        sets.extend(possible.iter().take(MOST_ALTERNATIVES).map(|&only| vec![only]));
        sets.push(possible);
    }
    sets
}

fn value_of(binding: &Binding<'_>) -> Option<String> {
    match binding.declaration.as_list()? {
        [name, value, ..] if name.span == binding.name.span => Some(value.to_string()),
        [_, name, value] if name.span == binding.name.span => Some(value.to_string()),
        [_, header, body @ ..] => {
            let parameters = match &header.kind {
                Kind::List(items) => format!("({})", joined(&items[1..])),
                Kind::Dotted(items, rest) if items.len() == 1 => rest.to_string(),
                Kind::Dotted(items, rest) => format!("({} . {rest})", joined(&items[1..])),
                _ => return None,
            };
            Some(format!("(lambda {parameters} {})", joined(body)))
        }
        _ => None,
    }
}

/// Every datum, after the top-level form that it is in.
fn in_forms(program: &Program) -> impl Iterator<Item = (&Datum, &Datum)> {
    program.forms.iter().flat_map(|form| form.descendants().map(move |datum| (form, datum)))
}

/// Runs of neighbouring items, longest and latest first.
fn runs(items: &[Datum]) -> impl Iterator<Item = Span> {
    let halve = |&length: &usize| (length > 1).then(|| length.div_ceil(2));
    let lengths = std::iter::successors(Some(items.len().div_ceil(2).max(1)), halve);
    let chunks = lengths.flat_map(|length| items.rchunks(length));
    chunks.map(|run| Span { start: run[0].span.start, end: run[run.len() - 1].span.end })
}

fn joined(items: &[Datum]) -> String {
    items.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
}
