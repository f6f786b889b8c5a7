//! Writing a program out again, with some expressions replaced.

use std::cell::Cell;
use std::collections::HashMap;
use std::ptr::from_ref;

use evaldiff_reader::{Datum, Kind};

use crate::program::{Outline, Program};

/// Gives an expression's new text, or `None` to leave it as it is and look inside it.
pub type Rule<'a> = &'a dyn Fn(&Rewriter<'_>, &Datum) -> Option<String>;

pub struct Rewriter<'a> {
    pub outline: Outline<'a>,
    source: &'a str,
    rule: Rule<'a>,
    roles: HashMap<*const Datum, Role<'a>>,
    names_made: Cell<usize>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Role<'a> {
    SpecialForm(&'a str),
    Call,
    /// A name where it is bound, with the index of the binding.
    Declaration(usize),
    Use(usize),
    Free,
    /// Data, or a part of a form's own syntax.
    Other,
}

/// The program's forms, one to a line. Comments go, but the spelling of everything else stays.
pub fn rewritten(program: &Program, rule: Rule<'_>) -> String {
    let (outline, mut roles) = (Outline::of(&program.forms), HashMap::new());
    for (index, binding) in outline.bindings.iter().enumerate() {
        let names = binding.redefinitions.iter().chain([&binding.name]);
        roles.extend(names.map(|&name| (from_ref(name), Role::Declaration(index))));
        roles.extend(binding.uses.iter().map(|&name| (from_ref(name), Role::Use(index))));
    }
    roles.extend(outline.free_uses.iter().map(|&name| (from_ref(name), Role::Free)));
    roles.extend(
        outline
            .special_forms
            .iter()
            .map(|&(keyword, form)| (from_ref(form), Role::SpecialForm(keyword))),
    );
    let operators: std::collections::HashSet<_> =
        outline.calls.iter().map(|call| call.as_ptr()).collect();
    let lists = program.forms.iter().flat_map(Datum::descendants);
    let calls = lists
        .filter(|datum| datum.as_list().is_some_and(|items| operators.contains(&items.as_ptr())));
    roles.extend(calls.map(|call| (from_ref(call), Role::Call)));
    let rewriter =
        Rewriter { outline, source: &program.source.text, rule, roles, names_made: Cell::new(0) };
    program.forms.iter().map(|form| rewriter.text(form) + "\n").collect()
}

impl<'a> Rewriter<'a> {
    pub fn role(&self, datum: &Datum) -> Role<'a> {
        self.roles.get(&from_ref(datum)).copied().unwrap_or(Role::Other)
    }

    pub fn text(&self, datum: &Datum) -> String {
        (self.rule)(self, datum).unwrap_or_else(|| match self.role(datum) {
            Role::SpecialForm("quote") => self.as_written(datum, &|part| self.data(part)),
            _ => self.as_written(datum, &|part| self.text(part)),
        })
    }

    pub fn all<'d>(&self, data: impl IntoIterator<Item = &'d Datum>) -> String {
        data.into_iter().map(|datum| self.text(datum)).collect::<Vec<_>>().join(" ")
    }

    /// A datum with nothing in it replaced.
    pub fn data(&self, datum: &Datum) -> String {
        self.as_written(datum, &|part| self.data(part))
    }

    /// A number that no other call gives, for a new name.
    pub fn fresh_number(&self) -> usize {
        self.names_made.replace(self.names_made.get() + 1)
    }

    pub fn written(&self, datum: &Datum) -> &str {
        &self.source[datum.span.range()]
    }

    fn as_written(&self, datum: &Datum, inside: &dyn Fn(&Datum) -> String) -> String {
        let written = self.written(datum);
        let all = |items: &[Datum]| items.iter().map(inside).collect::<Vec<_>>().join(" ");
        let (open, close) = if written.starts_with('[') { ('[', ']') } else { ('(', ')') };
        match &datum.kind {
            Kind::List(items) if written.starts_with(['\'', '`', ',']) => {
                self.written(&items[0]).to_string() + &all(&items[1..])
            }
            Kind::List(items) => format!("{open}{}{close}", all(items)),
            Kind::Dotted(items, tail) => format!("{open}{} . {}{close}", all(items), inside(tail)),
            Kind::Vector(items) => format!("#({})", all(items)),
            // In `(a . 'b)` the mark stands for a symbol that is no longer first in its list.
            Kind::Symbol(name) if written.starts_with(['\'', '`', ',']) => name.clone(),
            _ => written.into(),
        }
    }
}
