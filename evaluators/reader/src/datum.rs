//! The tree that the reader makes.

use std::fmt;
use std::ops::Range;

use crate::{Number, spelling};

/// A range of bytes in a source text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    pub start: usize,
    pub end: usize,
}

impl Span {
    pub fn range(self) -> Range<usize> {
        self.start..self.end
    }
}

/// A piece of Scheme data and where it stands. Equality ignores the position.
#[derive(Clone, Debug)]
pub struct Datum {
    pub kind: Kind,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Boolean(bool),
    Number(Number),
    Character(char),
    String(String),
    Symbol(String),
    List(Vec<Datum>),
    /// At least one item, then a tail that is not itself a list.
    Dotted(Vec<Datum>, Box<Datum>),
    Vector(Vec<Datum>),
    /// Another dialect's `#` syntax, such as `#:key`. It is an error to evaluate it.
    Foreign(String),
}

impl Datum {
    pub fn as_symbol(&self) -> Option<&str> {
        match &self.kind {
            Kind::Symbol(name) => Some(name),
            _ => None,
        }
    }

    pub fn as_list(&self) -> Option<&[Datum]> {
        match &self.kind {
            Kind::List(items) => Some(items),
            _ => None,
        }
    }

    /// The symbol that a list starts with.
    pub fn head(&self) -> Option<&str> {
        self.as_list()?.first()?.as_symbol()
    }

    /// The data directly inside this one, in order.
    pub fn children(&self) -> impl DoubleEndedIterator<Item = &Datum> {
        let (items, tail): (&[Datum], _) = match &self.kind {
            Kind::List(items) | Kind::Vector(items) => (items, None),
            Kind::Dotted(items, tail) => (items, Some(&**tail)),
            _ => (&[], None),
        };
        items.iter().chain(tail)
    }

    /// This datum and all those inside it, in the order of the source.
    pub fn descendants(&self) -> impl Iterator<Item = &Datum> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            let next = pending.pop()?;
            pending.extend(next.children().rev());
            Some(next)
        })
    }
}

/// Makes a datum that stands in no source.
impl From<Kind> for Datum {
    fn from(kind: Kind) -> Datum {
        Datum { kind, span: Span::default() }
    }
}

impl PartialEq for Datum {
    fn eq(&self, other: &Datum) -> bool {
        self.kind == other.kind
    }
}

/// Prints as `write` does, so equal data give equal text.
impl fmt::Display for Datum {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (opening, items, tail) = match &self.kind {
            Kind::Boolean(true) => return out.write_str("#t"),
            Kind::Boolean(false) => return out.write_str("#f"),
            Kind::Number(number) => return number.fmt(out),
            Kind::Character(character) => return out.write_str(&spelling::character(*character)),
            Kind::String(text) => return out.write_str(&spelling::string(text.chars())),
            Kind::Symbol(name) => return out.write_str(&spelling::symbol(name)),
            Kind::Foreign(text) => return out.write_str(text),
            Kind::List(items) => ("(", items, None),
            Kind::Dotted(items, tail) => ("(", items, Some(tail)),
            Kind::Vector(items) => ("#(", items, None),
        };
        out.write_str(opening)?;
        for (index, item) in items.iter().enumerate() {
            if index > 0 {
                out.write_str(" ")?;
            }
            item.fmt(out)?;
        }
        if let Some(tail) = tail {
            write!(out, " . {tail}")?;
        }
        out.write_str(")")
    }
}
