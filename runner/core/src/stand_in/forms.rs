//! Notations spelled out, and derived forms expanded into `lambda`, `if`, `define`, `set!` and `quote`.

use std::collections::BTreeSet;

use evaldiff_reader::{Datum, Kind};

use super::expansion::is_a_macro;
use super::rewriter::{Rewriter, Role, rewritten};
use crate::engine::{Construct, Feature, is_a_form};
use crate::program::{Program, defined_names};

const EMPTY: &str = "(quote ())";

pub fn can_expand(feature: &Feature) -> bool {
    use Construct::*;
    match feature {
        Feature::Name(name) => {
            name == "list"
                || is_a_form(name)
                    && !is_a_macro(feature)
                    && !["quote", "lambda", "define", "set!", "if", "define-record-type"]
                        .contains(&name.as_str())
        }
        Feature::Construct(
            Booleans | Strings | QuoteMark | Brackets | DottedPairs | ProcedureDefinition
            | LongBody,
        ) => true,
        Feature::Construct(InternalDefinition | NamedLet | OneArmedIf | Arrow) => true,
        Feature::Construct(
            Characters | NumberPrefixes | Vectors | Decimals | Fractions | LargeIntegers
            | WordIntegers | BigIntegers,
        ) => false,
        Feature::Construct(RestParameters | ParameterList) => false,
    }
}

/// One pass. What it writes may use `#f`, `begin` and bodies of several expressions, which the next
/// pass takes out if they too are unwanted.
pub fn expand(program: &Program, unwanted: &BTreeSet<Feature>, pass: usize) -> String {
    rewritten(program, &|rewriter, datum| Expander { rewriter, unwanted, pass }.expression(datum))
}

/// `(cons a (cons b tail))`
pub fn consed(items: impl DoubleEndedIterator<Item = String>, tail: &str) -> String {
    items.rfold(tail.into(), |rest, item| format!("(cons {item} {rest})"))
}

struct Expander<'a> {
    rewriter: &'a Rewriter<'a>,
    unwanted: &'a BTreeSet<Feature>,
    pass: usize,
}

impl Expander<'_> {
    fn avoids(&self, construct: Construct) -> bool {
        self.unwanted.contains(&Feature::Construct(construct))
    }

    fn avoids_name(&self, name: &str) -> bool {
        self.unwanted.contains(&Feature::Name(name.into()))
    }

    fn text(&self, datum: &Datum) -> String {
        self.rewriter.text(datum)
    }

    fn temporary(&self) -> String {
        format!("t{}x{}", self.pass, self.rewriter.fresh_number())
    }

    fn expression(&self, datum: &Datum) -> Option<String> {
        let rewriter = self.rewriter;
        let expansion = match (rewriter.role(datum), &datum.kind) {
            (_, Kind::Boolean(truth)) if self.avoids(Construct::Booleans) => {
                Some(format!("(= 0 {})", u8::from(!truth)))
            }
            // A symbol is as good as a string to `display` or `error`.
            (_, Kind::String(text)) if self.avoids(Construct::Strings) => {
                let word = text.replace(|sign: char| !sign.is_ascii_alphanumeric(), "-");
                Some(format!(
                    "(quote {}{word})",
                    if word.starts_with(char::is_alphabetic) { "" } else { "s" }
                ))
            }
            (Role::Call, Kind::List(items))
                if datum.head() == Some("list") && rewriter.role(&items[0]) == Role::Free =>
            {
                self.avoids_name("list")
                    .then(|| consed(items[1..].iter().map(|item| self.text(item)), EMPTY))
            }
            (Role::SpecialForm(keyword), Kind::List(items)) => {
                self.special_form(keyword, &items[1..])
            }
            _ => None,
        };
        expansion.or_else(|| {
            let is_spelled_out =
                self.avoids(Construct::Brackets) && rewriter.written(datum).starts_with('[');
            datum
                .as_list()
                .filter(|_| is_spelled_out)
                .map(|items| format!("({})", rewriter.all(items)))
        })
    }

    /// `None` leaves the form as it is, as for one that is malformed.
    fn special_form(&self, keyword: &str, parts: &[Datum]) -> Option<String> {
        let (rewriter, is_unwanted) = (self.rewriter, self.avoids_name(keyword));
        let has_arrow =
            || parts.iter().flat_map(Datum::children).any(|part| part.as_symbol() == Some("=>"));
        Some(match (keyword, parts) {
            ("quote", [datum]) => self.quotation(datum)?,
            ("lambda", [parameters, body @ ..]) => {
                format!("(lambda {} {})", self.text(parameters), self.body(body)?)
            }
            ("define", [header, body @ ..]) if header.as_symbol().is_none() => {
                match self.avoids(Construct::ProcedureDefinition) {
                    true => self.definition(header, rewriter.all(body))?,
                    false => format!("(define {} {})", self.text(header), self.body(body)?),
                }
            }
            ("if", [_, _]) if self.avoids(Construct::OneArmedIf) => {
                // An unlikely value, so that taking the wrong branch does not come right by chance.
                format!("(if {} 7531)", rewriter.all(parts))
            }
            ("let", [name, bindings, body @ ..]) if name.as_symbol().is_some() => {
                (is_unwanted || self.avoids(Construct::NamedLet) || self.body(body).is_some())
                    .then_some(())?;
                self.repeat(&self.text(name), bindings, &rewriter.all(body))?
            }
            // A body that must change is simplest to change in a `lambda`.
            ("let" | "let*" | "letrec" | "letrec*", [bindings, body @ ..])
                if !body.is_empty() && (is_unwanted || self.body(body).is_some()) =>
            {
                self.binding_form(keyword, self.bindings(bindings)?, rewriter.all(body))
            }
            ("cond", [_, ..]) if is_unwanted || self.avoids(Construct::Arrow) && has_arrow() => {
                self.clauses(parts, None)?
            }
            _ if !is_unwanted => return None,
            ("case", [key, clauses @ ..]) => {
                let name = self.temporary();
                format!(
                    "((lambda ({name}) {}) {})",
                    self.clauses(clauses, Some(&name))?,
                    self.text(key)
                )
            }
            ("and" | "or", []) => if keyword == "and" { "#t" } else { "#f" }.into(),
            ("and" | "or" | "begin", [earlier @ .., last]) => {
                earlier.iter().rfold(self.text(last), |rest, part| match keyword {
                    "and" => format!("(if {} {rest} #f)", self.text(part)),
                    "or" => self.if_true(part, |value| value.into(), &rest),
                    _ => format!("((lambda ({}) {rest}) {})", self.temporary(), self.text(part)),
                })
            }
            ("when", [test, body @ ..]) => {
                format!("(if {} {} #f)", self.text(test), self.sequence(body)?)
            }
            ("unless", [test, body @ ..]) => {
                format!("(if {} #f {})", self.text(test), self.sequence(body)?)
            }
            ("do", [bindings, ending, commands @ ..]) => {
                let ((test, results), name) = (ending.as_list()?.split_first()?, self.temporary());
                let steps = bindings
                    .children()
                    .filter_map(|one| one.children().nth(2).or(one.children().next()));
                let again = format!("({name} {})", rewriter.all(steps));
                let again = if commands.is_empty() {
                    again
                } else {
                    format!("(begin {} {again})", rewriter.all(commands))
                };
                let result = self.sequence(results).unwrap_or("#f".into());
                self.repeat(&name, bindings, &format!("(if {} {result} {again})", self.text(test)))?
            }
            ("delay", [expression]) => {
                format!("(evaldiff-promise (lambda () {}))", self.text(expression))
            }
            ("cons-stream", [first, rest]) => {
                format!("(cons {} (delay {}))", self.text(first), self.text(rest))
            }
            ("quasiquote", [template]) => self.template(template, 1)?,
            _ => return None,
        })
    }

    fn quotation(&self, datum: &Datum) -> Option<String> {
        let must_be_built = |datum: &Datum| {
            datum.descendants().any(|part| match part.kind {
                Kind::Boolean(_) => self.avoids(Construct::Booleans),
                Kind::Dotted(..) => self.avoids(Construct::DottedPairs),
                _ => false,
            })
        };
        let quoted =
            |part: &Datum| self.quotation(part).unwrap_or_else(|| format!("(quote {part})"));
        Some(match &datum.kind {
            Kind::List(items) if must_be_built(datum) => consed(items.iter().map(quoted), EMPTY),
            Kind::Dotted(items, tail) if must_be_built(datum) => {
                consed(items.iter().map(quoted), &quoted(tail))
            }
            Kind::Boolean(_) if must_be_built(datum) => self.text(datum),
            _ if self.avoids(Construct::QuoteMark) || self.avoids(Construct::Brackets) => {
                format!("(quote {datum})")
            }
            _ => return None,
        })
    }

    /// `None` if the body can stay as it is.
    fn body(&self, body: &[Datum]) -> Option<String> {
        let is_definition = |form: &Datum| self.rewriter.role(form) == Role::SpecialForm("define");
        if !self.avoids(Construct::InternalDefinition) || !body.iter().any(is_definition) {
            return self
                .sequence(body)
                .filter(|_| body.len() > 1 && self.avoids(Construct::LongBody));
        }
        let step = |form: &Datum| match form.as_list() {
            Some([_, name, value]) if is_definition(form) && name.as_symbol().is_some() => {
                Some(format!("(set! {name} {})", self.text(value)))
            }
            Some([_, header, body @ ..]) if is_definition(form) => Some(
                self.definition(header, self.rewriter.all(body))?.replacen("define", "set!", 1),
            ),
            _ => Some(self.text(form)),
        };
        let names: BTreeSet<&str> =
            body.iter().filter(|form| is_definition(form)).flat_map(defined_names).collect();
        let steps = body.iter().map(step).collect::<Option<Vec<_>>>()?;
        Some(format!(
            "((lambda ({}) {}){})",
            Vec::from_iter(names.clone()).join(" "),
            steps.join(" "),
            " 0".repeat(names.len())
        ))
    }

    fn definition(&self, header: &Datum, body: String) -> Option<String> {
        let (name, parameters) = match &header.kind {
            Kind::Symbol(_) => return Some(format!("(define {} {body})", self.text(header))),
            Kind::List(items) => (items.first()?, format!("({})", self.rewriter.all(&items[1..]))),
            Kind::Dotted(items, rest) if items.len() == 1 => (&items[0], self.text(rest)),
            Kind::Dotted(items, rest) => {
                (&items[0], format!("({} . {})", self.rewriter.all(&items[1..]), self.text(rest)))
            }
            _ => return None,
        };
        self.definition(name, format!("(lambda {parameters} {body})"))
    }

    fn sequence(&self, expressions: &[Datum]) -> Option<String> {
        match expressions {
            [] => None,
            [only] => Some(self.text(only)),
            _ => Some(format!("(begin {})", self.rewriter.all(expressions))),
        }
    }

    /// The names, and their initial values.
    fn bindings(&self, bindings: &Datum) -> Option<(Vec<String>, Vec<String>)> {
        let parts = |binding: &Datum| match binding.as_list()? {
            [name, value, ..] => Some((self.text(name), self.text(value))),
            _ => None,
        };
        bindings.as_list()?.iter().map(parts).collect()
    }

    fn binding_form(
        &self,
        keyword: &str,
        (names, values): (Vec<String>, Vec<String>),
        body: String,
    ) -> String {
        let call = |names: &[String], body: &str, values: &[String]| {
            format!(
                "((lambda ({}) {body}){})",
                names.join(" "),
                values.iter().map(|value| format!(" {value}")).collect::<String>()
            )
        };
        let assignments = |values: &[String]| -> String {
            names
                .iter()
                .zip(values)
                .map(|(name, value)| format!("(set! {name} {value}) "))
                .collect()
        };
        let after = |steps: String| {
            call(&names, &(steps + &call(&[], &body, &[])), &vec!["0".into(); names.len()])
        };
        match keyword {
            "let*" if names.len() > 1 => (0..names.len())
                .rfold(body.clone(), |inner, at| call(&names[at..=at], &inner, &values[at..=at])),
            "letrec" if names.len() > 1 => {
                let temporaries: Vec<String> = names.iter().map(|_| self.temporary()).collect();
                after(call(&temporaries, &assignments(&temporaries), &values) + " ")
            }
            "letrec" | "letrec*" => after(assignments(&values)),
            _ => call(&names, &body, &values),
        }
    }

    /// A procedure that can call itself by `name`, called with the initial values.
    fn repeat(&self, name: &str, bindings: &Datum, body: &str) -> Option<String> {
        let (names, values) = self.bindings(bindings)?;
        let (names, values) = (names.join(" "), values.join(" "));
        Some(format!(
            "(((lambda ({name}) (set! {name} (lambda ({names}) {body})) {name}) 0) {values})"
        ))
    }

    fn if_true(&self, test: &Datum, then: impl Fn(&str) -> String, otherwise: &str) -> String {
        let value = self.temporary();
        format!(
            "((lambda ({value}) (if {value} {} {otherwise})) {})",
            then(&value),
            self.text(test)
        )
    }

    /// The clauses of a `cond`, or of a `case` whose key is in the variable given.
    fn clauses(&self, clauses: &[Datum], key: Option<&str>) -> Option<String> {
        let Some((clause, others)) = clauses.split_first() else { return Some("#f".into()) };
        let ((test, body), rest) = (clause.as_list()?.split_first()?, self.clauses(others, key)?);
        let is_word = |datum: &Datum, word: &str| {
            datum.as_symbol() == Some(word) && self.rewriter.role(datum) == Role::Other
        };
        Some(match (key, body) {
            _ if is_word(test, "else") => self.sequence(body).filter(|_| others.is_empty())?,
            (Some(key), _) => {
                format!("(if (memv {key} (quote {test})) {} {rest})", self.sequence(body)?)
            }
            (None, []) => self.if_true(test, |value| value.into(), &rest),
            (None, [arrow, receiver]) if is_word(arrow, "=>") => {
                self.if_true(test, |value| format!("({} {value})", self.text(receiver)), &rest)
            }
            (None, _) => format!("(if {} {} {rest})", self.text(test), self.sequence(body)?),
        })
    }

    fn template(&self, template: &Datum, depth: usize) -> Option<String> {
        match &template.kind {
            Kind::List(items) => self.template_items(items, EMPTY.into(), depth),
            Kind::Dotted(items, tail) => {
                self.template_items(items, self.template(tail, depth)?, depth)
            }
            Kind::Vector(items) => {
                Some(format!("(list->vector {})", self.template_items(items, EMPTY.into(), depth)?))
            }
            _ => Some(format!("(quote {template})")),
        }
    }

    fn template_items(&self, items: &[Datum], tail: String, depth: usize) -> Option<String> {
        let Some((first, others)) = items.split_first() else { return Some(tail) };
        let depth = match (first.as_symbol(), others) {
            (Some("unquote"), [inside]) if depth == 1 => return Some(self.text(inside)),
            (Some("unquote" | "unquote-splicing"), [_]) => depth.checked_sub(1)?,
            (Some("quasiquote"), [_]) => depth + 1,
            _ => depth,
        };
        let rest = self.template_items(others, tail, depth)?;
        Some(match (first.head(), first.as_list()) {
            (Some("unquote-splicing"), Some([_, inside])) if depth == 1 => {
                format!("(append {} {rest})", self.text(inside))
            }
            _ => format!("(cons {} {rest})", self.template(first, depth)?),
        })
    }
}
