//! Tokens to data. Open lists wait on a stack of their own, so nesting costs no recursion.

use crate::lexer::{Lexer, Token};
use crate::{Datum, Kind, MAX_NESTING, Span};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadError {
    pub offset: usize,
    pub message: String,
    /// Whether more text could still make this a datum.
    pub unfinished: bool,
}

impl ReadError {
    pub(crate) fn new(offset: usize, message: impl Into<String>) -> ReadError {
        ReadError { offset, message: message.into(), unfinished: false }
    }

    pub(crate) fn unfinished(offset: usize, message: impl Into<String>) -> ReadError {
        ReadError { unfinished: true, ..ReadError::new(offset, message) }
    }
}

/// Reads every datum in `text`.
pub fn read_all(text: &str) -> Result<Vec<Datum>, ReadError> {
    Reader::new(text).read_rest()
}

pub struct Reader<'text> {
    lexer: Lexer<'text>,
}

/// Something that has begun and waits for more data.
enum Open {
    List { close: char, items: Vec<Datum>, dot: Option<usize> },
    Vector(Vec<Datum>),
    Abbreviation(Datum),
    DatumComment,
    ForeignPrefix(String),
}

impl<'text> Reader<'text> {
    pub fn new(text: &'text str) -> Self {
        Reader { lexer: Lexer::new(text) }
    }

    /// Reads symbols in lower case, until a `#!no-fold-case`.
    pub fn fold_case(mut self, fold: bool) -> Self {
        self.lexer.fold_case = fold;
        self
    }

    /// Reads `cons'a` as two data, as MIT Scheme and Racket do. In Guile it is one symbol.
    pub fn quote_ends_a_symbol(mut self, ends: bool) -> Self {
        self.lexer.quote_ends_a_symbol = ends;
        self
    }

    /// Reads another dialect's `#` syntax as [`Kind::Foreign`], where it would be an error.
    pub fn keep_foreign(mut self) -> Self {
        self.lexer.keeps_foreign = true;
        self
    }

    /// How far the reader has come.
    pub fn offset(&self) -> usize {
        self.lexer.offset
    }

    /// The `;` comments passed so far, without their line ends.
    pub fn line_comments(&self) -> &[Span] {
        &self.lexer.line_comments
    }

    /// How many tokens are left, up to the first that is wrong. It keeps none of them.
    pub fn count_tokens(mut self) -> usize {
        let next = || {
            self.lexer.line_comments.clear();
            self.lexer.next_token().ok()?
        };
        std::iter::from_fn(next).count()
    }

    pub fn read_rest(&mut self) -> Result<Vec<Datum>, ReadError> {
        std::iter::from_fn(|| self.read().transpose()).collect()
    }

    /// The next datum, or `None` at the end of the text.
    pub fn read(&mut self) -> Result<Option<Datum>, ReadError> {
        let mut open: Vec<(Open, usize)> = Vec::new();
        while let Some((token, start)) = self.lexer.next_token()? {
            let span = Span { start, end: self.lexer.offset };
            let mut finished = None;
            match token {
                Token::Atom(kind) => finished = Some(Datum { kind, span }),
                Token::Close(bracket) => finished = Some(close(open.pop(), bracket, span)?),
                Token::Open(close) => {
                    open.push((Open::List { close, items: Vec::new(), dot: None }, start));
                }
                Token::OpenVector => open.push((Open::Vector(Vec::new()), start)),
                Token::DatumComment => open.push((Open::DatumComment, start)),
                Token::ForeignPrefix(text) => open.push((Open::ForeignPrefix(text), start)),
                Token::Abbreviation(name) => {
                    let keyword = Datum { kind: Kind::Symbol(name.into()), span };
                    open.push((Open::Abbreviation(keyword), start));
                }
                Token::Dot => match open.last_mut() {
                    Some((Open::List { items, dot: dot @ None, .. }, _)) if !items.is_empty() => {
                        *dot = Some(items.len());
                    }
                    _ => return Err(ReadError::new(start, "a dot does not belong here")),
                },
            }
            if open.len() > MAX_NESTING {
                let message = format!("the source is nested deeper than {MAX_NESTING} levels");
                return Err(ReadError::new(start, message));
            }
            if let Some(whole) = finished.and_then(|datum| deliver(datum, &mut open)) {
                return Ok(Some(whole));
            }
        }
        let Some(&(_, start)) = open.first() else { return Ok(None) };
        let in_list =
            open.iter().any(|(open, _)| matches!(open, Open::List { .. } | Open::Vector(_)));
        let problem = if in_list {
            "unclosed parenthesis: the form that opens here never ends"
        } else {
            "no datum follows this"
        };
        Err(ReadError::unfinished(start, problem))
    }
}

/// Hands a finished datum to what waits for it, or back if nothing does.
fn deliver(mut datum: Datum, open: &mut Vec<(Open, usize)>) -> Option<Datum> {
    loop {
        if let Some((Open::List { items, .. } | Open::Vector(items), _)) = open.last_mut() {
            items.push(datum);
            return None;
        }
        match open.pop() {
            None => return Some(datum),
            Some((Open::Abbreviation(keyword), start)) => {
                let span = Span { start, end: datum.span.end };
                datum = Datum { kind: Kind::List(vec![keyword, datum]), span };
            }
            Some((Open::ForeignPrefix(prefix), start)) => {
                datum = Datum {
                    kind: Kind::Foreign(format!("{prefix}{datum}")),
                    span: Span { start, end: datum.span.end },
                };
            }
            Some(_datum_comment) => return None,
        }
    }
}

fn close(open: Option<(Open, usize)>, bracket: char, at: Span) -> Result<Datum, ReadError> {
    let fail = |problem: String| Err(ReadError::new(at.start, problem));
    let Some((open, start)) = open else {
        return fail(format!("this `{bracket}` closes nothing"));
    };
    let kind = match open {
        Open::Abbreviation(_) | Open::DatumComment | Open::ForeignPrefix(_) => {
            return fail(format!("a datum is missing before this `{bracket}`"));
        }
        Open::Vector(_) if bracket != ')' => return fail("expected `)`, not `]`".into()),
        Open::List { close, .. } if bracket != close => {
            return fail(format!("expected `{close}`, not `{bracket}`"));
        }
        Open::Vector(items) => Kind::Vector(items),
        Open::List { mut items, dot: None, .. } => {
            items.shrink_to_fit();
            Kind::List(items)
        }
        Open::List { mut items, dot: Some(dot), .. } => match items.pop() {
            Some(tail) if items.len() == dot => join(items, tail),
            _ => return fail("exactly one datum must follow the dot".into()),
        },
    };
    Ok(Datum { kind, span: Span { start, end: at.end } })
}

/// `(a . (b c))` is `(a b c)`.
fn join(mut items: Vec<Datum>, tail: Datum) -> Kind {
    match tail.kind {
        Kind::List(more) => {
            items.extend(more);
            Kind::List(items)
        }
        Kind::Dotted(more, end) => {
            items.extend(more);
            Kind::Dotted(items, end)
        }
        _ => Kind::Dotted(items, Box::new(tail)),
    }
}
