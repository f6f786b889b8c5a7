//! The special forms that a reader has added, and the names that their rewritings bring in.

use std::collections::BTreeSet;

use evaldiff_reader::{Datum, Kind, spelling};
use evaldiff_runtime::Site;

use super::Hosted;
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

    /// A symbol is a keyword if it is no variable, and a form that starts with it runs code which a
    /// call of an unbound name does not.
    pub(super) fn find_keywords(&self) -> Vec<String> {
        let mut symbols = self.quoted.clone();
        symbols.retain(|name| {
            (is_a_form(name) || !is_in_language(name)) && spelling::symbol(name) == *name
        });
        let names =
            Vec::from_iter([NO_KEYWORD.into()].into_iter().chain(symbols).take(MOST_SYMBOLS));
        let text: String = names.iter().map(|name| format!("{name} ({name} 1 2)\n")).collect();
        let covered = self.coverage_of_each_form(&Program::own(&text));
        let is_like_the_control = |at: usize| covered[at].0.is_subset(&covered[at % 2].0);
        let is_a_keyword =
            |&at: &usize| is_like_the_control(2 * at) && !is_like_the_control(2 * at + 1);
        (1..covered.len() / 2).filter(is_a_keyword).map(|at| names[at].clone()).collect()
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

    /// The program with each use of the keyword rewritten by their procedure `evaldiff-KEYWORD`, if they have one.
    pub fn in_their_syntax(&self, keyword: &str, program: &Program) -> Option<Program> {
        let (mut machine, name) =
            (self.begin_briefly(self.underlying, program).ok()?, format!("evaldiff-{keyword}"));
        machine.global(&name)?;
        let mut rewrite = |operands: &[Datum]| {
            let quoted: String = operands.iter().map(|it| format!(" (quote {it})")).collect();
            let form = machine
                .run(&Program::own(&format!("({name}{quoted})")).forms[0], Site::NONE)
                .ok()?;
            evaldiff_reader::read_all(&machine.runtime().sketch(form, true, super::LONG_VALUE))
                .ok()?
                .pop()
        };
        let forms = program
            .forms
            .iter()
            .map(|form| Some(rewritten(form, keyword, &mut rewrite)?.to_string() + "\n"));
        program.with_text(forms.collect::<Option<String>>()?).ok()
    }
}

fn rewritten(
    form: &Datum,
    keyword: &str,
    rewrite: &mut dyn FnMut(&[Datum]) -> Option<Datum>,
) -> Option<Datum> {
    let Some(parts) = form.as_list() else { return Some(form.clone()) };
    let parts: Vec<Datum> =
        parts.iter().map(|it| rewritten(it, keyword, rewrite)).collect::<Option<_>>()?;
    if form.head() == Some(keyword) { rewrite(&parts[1..]) } else { Some(Kind::List(parts).into()) }
}

pub fn quoted_symbols(forms: &[Datum]) -> Vec<String> {
    let Outline { data, special_forms, .. } = Outline::of(forms);
    let cases = special_forms.iter().filter(|(keyword, _)| *keyword == "case");
    let clauses = cases.flat_map(|(_, form)| form.children().skip(2));
    let keys = clauses.flat_map(|clause| clause.children().take(1)).flat_map(Datum::children);
    data.into_iter().chain(keys).filter_map(Datum::as_symbol).map(String::from).collect()
}
