//! The special forms that a reader has added, and the names that their rewritings bring in.

use std::collections::BTreeSet;

use evaldiff_reader::{Datum, spelling};

use super::{Coverage, Hosted};
use crate::engine::{is_a_form, is_in_language};
use crate::program::{Outline, Program};

/// A name that is a keyword to no evaluator.
const NO_KEYWORD: &str = "evaldiff-no-keyword";

/// How many of the symbols that their files quote are tried as keywords.
const MOST_SYMBOLS: usize = 600;

impl Hosted {
    pub fn has_keyword(&self, name: &str) -> bool {
        self.keywords.iter().any(|it| it == name)
    }

    /// Those that this language has not.
    pub fn own_keywords(&self) -> impl Iterator<Item = &str> {
        self.keywords.iter().map(String::as_str).filter(|name| !is_in_language(name))
    }

    pub fn quotes(&self, name: &str) -> bool {
        self.quoted.contains(name)
    }

    /// A symbol is a keyword if a form that starts with it runs code which a call does not: a call of
    /// its value if it has one, and else a call of an unbound name.
    pub(super) fn find_keywords(&self) -> Vec<String> {
        let mut symbols = self.quoted.clone();
        symbols.retain(|name| {
            (is_a_form(name) || !is_in_language(name)) && spelling::symbol(name) == *name
        });
        let names =
            Vec::from_iter([NO_KEYWORD.into()].into_iter().chain(symbols).take(MOST_SYMBOLS));
        let trials = |name: &String| format!("{name} ({name} 1 2) ((begin {name}) 1 2)\n");
        let covered =
            self.coverage_of_each_form(&Program::own(&String::from_iter(names.iter().map(trials))));
        let Some([unbound, unbound_call, _]) = covered.first_chunk() else { return Vec::new() };
        let is_a_keyword = |[alone, form, call]: &[Coverage; 3]| {
            let is_bound = !alone.0.is_subset(&unbound.0);
            let is_a_call =
                |site| unbound_call.0.contains(site) || is_bound && call.0.contains(site);
            !form.0.iter().all(is_a_call)
        };
        let tried = names.into_iter().zip(covered.as_chunks().0);
        tried.filter(|(_, covered)| is_a_keyword(covered)).map(|(name, _)| name).collect()
    }

    /// The names that are quoted in code which runs for the `program` and not for the `control`. If
    /// one is put into a rewritten form, it can capture a variable of the program's.
    pub fn helper_names(&self, program: &Program, control: &Program) -> BTreeSet<String> {
        let sites = &self.coverage(program).0 - &self.coverage(control).0;
        let places = sites.into_iter().filter_map(|site| self.files.main.place(site));
        let quotations = places.filter(|place| {
            place.text().starts_with(['\'', '`']) || place.text().starts_with("(quote ")
        });
        let forms = quotations.filter_map(|place| evaldiff_reader::read_all(place.text()).ok());
        let mut names = BTreeSet::from_iter(forms.flat_map(|forms| quoted_symbols(&forms)));
        // A name such as `%loop` is the usual way to keep clear of a program's own.
        names.retain(|name| {
            name.starts_with(char::is_alphabetic)
                && spelling::symbol(name) == *name
                && !is_in_language(name)
                && !["else", "unquote", "unquote-splicing"].contains(&name.as_str())
                && !self.keywords.contains(name)
        });
        names
    }
}

pub fn quoted_symbols(forms: &[Datum]) -> Vec<String> {
    let Outline { data, special_forms, .. } = Outline::of(forms);
    let cases = special_forms.iter().filter(|(keyword, _)| *keyword == "case");
    let clauses = cases.flat_map(|(_, form)| form.children().skip(2));
    let keys = clauses.flat_map(|clause| clause.children().take(1)).flat_map(Datum::children);
    data.into_iter().chain(keys).filter_map(Datum::as_symbol).map(String::from).collect()
}
