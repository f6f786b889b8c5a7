//! What a program takes for granted: the names that it uses without binding them, and the kinds of
//! syntax that it is written in.

use std::collections::BTreeSet;

use evaldiff_reader::{Datum, Kind, Number};

use super::features::syntax;
use crate::program::Program;

#[derive(Default)]
pub struct Uses<'a> {
    /// Keywords among them.
    pub free: BTreeSet<&'a str>,
    pub syntax: BTreeSet<&'static str>,
    pub assigns_a_free_name: bool,
}

struct Walk<'a> {
    uses: Uses<'a>,
    text: &'a str,
    /// The names defined so far at top level, then the local ones.
    bound: Vec<&'a str>,
    /// A procedure's body may use any top-level name, since it runs later.
    globals: BTreeSet<&'a str>,
    is_in_body: bool,
    /// In a program that uses `eval`, quoted data may be code.
    evaluates_data: bool,
}

impl<'a> Uses<'a> {
    pub fn of(program: &'a Program) -> Uses<'a> {
        let globals: BTreeSet<&str> = program.forms.iter().flat_map(defined_names).collect();
        let mut walk = Walk {
            uses: Uses::default(),
            text: &program.source.text,
            bound: Vec::new(),
            evaluates_data: program.mentions(&["eval"]) && !globals.contains("eval"),
            globals,
            is_in_body: false,
        };
        for form in program.forms.iter() {
            form.descendants().for_each(|datum| walk.literal(datum));
            walk.expression(form);
            walk.bound.extend(defined_names(form));
        }
        walk.uses
    }
}

/// The names that a form defines in the frame where it stands.
pub fn defined_names(form: &Datum) -> Vec<&str> {
    match form.head() {
        Some("define") => {
            let target = form.children().nth(1);
            target
                .and_then(|target| target.descendants().find_map(Datum::as_symbol))
                .into_iter()
                .collect()
        }
        Some("begin" | "if" | "when" | "unless") => {
            form.children().flat_map(defined_names).collect()
        }
        _ => Vec::new(),
    }
}

impl<'a> Walk<'a> {
    fn literal(&mut self, datum: &Datum) {
        let written = &self.text[datum.span.range()];
        self.uses.syntax.extend(match &datum.kind {
            Kind::Boolean(_) => Some(syntax::BOOLEANS),
            Kind::String(_) => Some(syntax::STRINGS),
            Kind::Character(_) => Some(syntax::CHARACTERS),
            Kind::Vector(_) => Some(syntax::VECTORS),
            Kind::Number(Number::Float(_)) => Some(syntax::FLOATS),
            Kind::Number(Number::Rational(_)) => Some(syntax::RATIONALS),
            Kind::Symbol(_) if written == "'" => Some(syntax::QUOTE_MARK),
            Kind::Symbol(_) if matches!(written, "`" | "," | ",@") => Some("quasiquote"),
            _ => None,
        });
    }

    fn is_bound(&self, name: &str) -> bool {
        self.bound.contains(&name) || self.is_in_body && self.globals.contains(name)
    }

    fn need(&mut self, feature: &'static str, is_needed: bool) {
        self.uses.syntax.extend(is_needed.then_some(feature));
    }

    fn expressions(&mut self, expressions: impl IntoIterator<Item = &'a Datum>) {
        expressions.into_iter().for_each(|expression| self.expression(expression));
    }

    fn expression(&mut self, expression: &'a Datum) {
        if let Some(name) = expression.as_symbol().filter(|name| !self.is_bound(name)) {
            self.uses.free.insert(name);
        }
        let Some([head, operands @ ..]) = expression.as_list() else { return };
        self.expression(head);
        match (head.as_symbol().filter(|name| !self.is_bound(name)), operands) {
            (Some("quote"), [datum]) => self.data(datum, false),
            (Some("quasiquote"), [template]) => self.data(template, true),
            (Some("lambda"), [parameters, body @ ..]) => {
                self.need(syntax::REST, parameters.as_list().is_none());
                self.body(symbols(parameters), body);
            }
            (Some("define"), [target, body @ ..]) if target.as_symbol().is_none() => {
                self.need(syntax::PROCEDURE_DEFINITION, true);
                self.need(syntax::REST, matches!(target.kind, Kind::Dotted(..)));
                self.body(symbols(target), body);
            }
            (Some("define"), [_, value @ ..]) => self.expressions(value),
            (Some("let"), [name, bindings, body @ ..]) if name.as_symbol().is_some() => {
                self.need(syntax::NAMED_LET, true);
                self.bindings(symbols(name), bindings, false, body);
            }
            (Some(keyword @ ("let" | "let*" | "letrec" | "letrec*")), [bindings, body @ ..]) => {
                self.bindings(Vec::new(), bindings, keyword != "let", body);
            }
            (Some("do"), [bindings, ending, commands @ ..]) => {
                let outer = self.bound.len();
                self.bound.extend(bound_names(bindings));
                self.expressions(
                    bindings.children().flat_map(|binding| binding.children().skip(1)),
                );
                self.expressions(ending.children().chain(commands));
                self.bound.truncate(outer);
            }
            (Some("cond"), clauses) => clauses.iter().for_each(|clause| self.clause(clause, 0)),
            (Some("case"), [key, clauses @ ..]) => {
                self.expression(key);
                clauses.iter().for_each(|clause| self.clause(clause, 1));
            }
            (keyword, _) => {
                self.need(syntax::ONE_ARMED_IF, keyword == Some("if") && operands.len() == 2);
                let target = operands.first().and_then(Datum::as_symbol);
                self.uses.assigns_a_free_name |=
                    keyword == Some("set!") && target.is_some_and(|name| !self.is_bound(name));
                self.expressions(operands);
            }
        }
    }

    fn clause(&mut self, clause: &'a Datum, data: usize) {
        for part in clause.children().skip(data) {
            match part.as_symbol() {
                Some("=>") => self.need(syntax::ARROW, !self.is_bound("=>")),
                Some("else") => {}
                _ => self.expression(part),
            }
        }
    }

    fn bindings(
        &mut self,
        mut names: Vec<&'a str>,
        bindings: &'a Datum,
        values_see_names: bool,
        body: &'a [Datum],
    ) {
        let outer = self.bound.len();
        self.bound.extend(bound_names(bindings).filter(|_| values_see_names));
        self.expressions(bindings.children().flat_map(|binding| binding.children().skip(1)));
        self.bound.truncate(outer);
        names.extend(bound_names(bindings));
        self.body(names, body);
    }

    fn body(&mut self, names: Vec<&'a str>, body: &'a [Datum]) {
        self.need(syntax::LONG_BODY, body.len() > 1);
        self.need(syntax::INTERNAL_DEFINE, body.iter().any(|form| form.head() == Some("define")));
        let (outer, was_in_body) =
            (self.bound.len(), std::mem::replace(&mut self.is_in_body, true));
        self.bound.extend(names.into_iter().chain(body.iter().flat_map(defined_names)));
        self.expressions(body);
        self.bound.truncate(outer);
        self.is_in_body = was_in_body;
    }

    fn data(&mut self, datum: &'a Datum, is_template: bool) {
        match datum.head() {
            Some("unquote" | "unquote-splicing") if is_template => {
                self.expressions(datum.children().skip(1));
            }
            head => {
                self.need(syntax::DOTTED, matches!(datum.kind, Kind::Dotted(..)));
                let name = head.filter(|name| self.evaluates_data && !self.globals.contains(name));
                self.uses.free.extend(name);
                datum.children().for_each(|part| self.data(part, is_template));
            }
        }
    }
}

fn symbols(datum: &Datum) -> Vec<&str> {
    datum.descendants().filter_map(Datum::as_symbol).collect()
}

fn bound_names(bindings: &Datum) -> impl Iterator<Item = &str> {
    bindings.children().filter_map(Datum::head)
}
