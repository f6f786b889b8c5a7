//! Reading the values that an outside implementation prints.

use evaldiff_reader::{Datum, Kind, read_all};

use crate::engine::{Habit, UNSPECIFIED};

/// The ways in which an interpreter's printed values depart from `write`. They are a matter of its
/// REPL, and no fault of its evaluator.
#[derive(Clone, Debug, Default)]
pub struct Notation {
    /// Words for `#t`, `#f` and `()`, such as `True` and `nil`.
    pub words: Vec<(String, Kind)>,
    /// Lists print as `['a', 'b']`.
    pub has_commas: bool,
    /// Symbols and lists print after a quotation mark.
    pub has_leading_quote: bool,
    pub has_capitals: bool,
    /// The empty list prints as nothing at all.
    pub has_blank_empty_list: bool,
    /// Strings print as `display` has them.
    pub has_bare_strings: bool,
}

/// The text as the built-in evaluators would print the same datum, or as it is if it is not one.
pub fn canonical(text: &str) -> String {
    match read_all(text).as_deref() {
        Ok([datum]) => datum.to_string(),
        _ if text.trim().is_empty() => UNSPECIFIED.into(),
        _ => text.trim().into(),
    }
}

impl Notation {
    /// A notation can print two values alike, as `"a"` and `a`. Then it is taken to mean `foreseen`.
    pub fn read(&self, text: &str, foreseen: Option<&str>) -> String {
        let plain = self.plain(text);
        let printed = canonical(&plain);
        if let Some(foreseen) = foreseen
            && let Ok([datum]) = read_all(foreseen).as_deref()
        {
            let bare = self.has_bare_strings;
            let prints_so = |(strings, characters)| {
                let spelled = self.spell(datum, strings, characters);
                canonical(&spelled) == printed && (!bare || comments_agree(&spelled, &plain))
            };
            if printed == foreseen || [(bare, bare), (bare, false)].into_iter().any(prints_so) {
                return foreseen.into();
            }
        }
        match read_all(&plain).as_deref_mut() {
            Ok([datum]) => {
                self.translate(datum);
                datum.to_string()
            }
            _ => printed,
        }
    }

    pub fn habits(&self) -> Vec<Habit> {
        let word = |(word, kind): &(String, Kind)| Habit::Spells(kind.clone().into(), word.clone());
        let flags = [
            (self.has_commas, Habit::CommasInLists),
            (self.has_leading_quote, Habit::LeadingQuotes),
            (self.has_capitals, Habit::Capitals),
            (self.has_blank_empty_list, Habit::BlankEmptyList),
            (self.has_bare_strings, Habit::BareStrings),
        ];
        let flagged = flags.into_iter().filter(|flag| flag.0).map(|flag| flag.1);
        self.words.iter().map(word).chain(flagged).collect()
    }

    fn plain(&self, text: &str) -> String {
        let mut text = text.trim();
        if self.has_leading_quote {
            text = text.strip_prefix('\'').unwrap_or(text);
        }
        let mut text = text.to_string();
        if self.has_commas && text.starts_with(['[', '(']) {
            text = text.replace(',', " ").replace('\'', "");
        }
        if self.has_capitals {
            let parts = text.split('"').enumerate();
            let lowered = parts.map(|(at, part)| match at % 2 {
                0 if !part.contains("#\\") => part.to_lowercase(),
                _ => part.into(),
            });
            text = lowered.collect::<Vec<_>>().join("\"");
        }
        text
    }

    /// The datum in this notation, apart from what [`Notation::plain`] undoes.
    fn spell(&self, datum: &Datum, bare_strings: bool, bare_characters: bool) -> String {
        let spell = |datum: &Datum| self.spell(datum, bare_strings, bare_characters);
        let all = |items: &[Datum]| items.iter().map(spell).collect::<Vec<_>>().join(" ");
        if let Some((word, _)) = self.words.iter().find(|(_, kind)| *kind == datum.kind) {
            return word.clone();
        }
        match &datum.kind {
            Kind::String(text) | Kind::Symbol(text) if bare_strings => text.clone(),
            Kind::Character(character) if bare_characters => character.to_string(),
            Kind::List(items) if items.is_empty() && self.has_blank_empty_list => String::new(),
            Kind::List(items) => format!("({})", all(items)),
            Kind::Dotted(items, tail) => format!("({} . {})", all(items), spell(tail)),
            Kind::Vector(items) => format!("#({})", all(items)),
            _ => datum.to_string(),
        }
    }

    fn translate(&self, datum: &mut Datum) {
        match &mut datum.kind {
            Kind::Symbol(name) => {
                if let Some((_, kind)) = self.words.iter().find(|(word, _)| word == name) {
                    datum.kind = kind.clone();
                }
            }
            Kind::List(items) | Kind::Vector(items) => {
                items.iter_mut().for_each(|item| self.translate(item));
            }
            Kind::Dotted(items, tail) => {
                items.iter_mut().chain([&mut **tail]).for_each(|item| self.translate(item));
            }
            _ => {}
        }
    }
}

/// Reading drops what follows a semicolon, which in a bare string is a part of the value.
fn comments_agree(a: &str, b: &str) -> bool {
    let comment = |text: &str| text.split_once(';').map(|(_, rest)| rest.trim().to_string());
    comment(a) == comment(b)
}
