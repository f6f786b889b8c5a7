//! What to say of a name that is not bound.

use std::sync::LazyLock;

use rustc_hash::FxHashSet;

use crate::{Env, Error, ErrorKind, Runtime, Symbol, syntax};

/// A shorter name is near too many others. One this long may be two slips from the right one.
const SHORT: usize = 4;
const LONG: usize = 10;

/// The procedures of Racket, MIT Scheme and Guile that a reader's file is likely to call.
const ELSEWHERE: &str = include_str!("elsewhere.txt");
const IS_ELSEWHERE: &str = "Racket, MIT Scheme or Guile has it, and this language does not";

/// Whether an error's message says that this language lacks something, and not that a program is wrong.
pub fn is_about_a_gap(message: &str) -> bool {
    message.contains("not supported") || message.ends_with(IS_ELSEWHERE)
}

/// Whether other Schemes have a procedure of this name.
pub fn is_elsewhere(name: &str) -> bool {
    static NAMES: LazyLock<FxHashSet<&str>> =
        LazyLock::new(|| ELSEWHERE.split_whitespace().collect());
    NAMES.contains(name)
}

impl Runtime {
    #[cold]
    pub(crate) fn unbound(&self, name: Symbol, env: Env) -> Error {
        if let Err(foreign) = self.refuse_foreign(name) {
            return foreign;
        }
        let message = format!("`{}` is unbound{}", self.name(name), self.hint(name, env));
        Error::new(ErrorKind::UnboundVariable, message).at(name.site())
    }

    fn hint(&self, name: Symbol, env: Env) -> String {
        let text = self.name(name);
        let has_a_meaning = |other: &Symbol| {
            let can_be_written = self.find_symbol(self.name(*other)) == Some(*other);
            let is_bound = self.is_variable(*other, env) || self.meant_by(*other) != *other;
            can_be_written && (other.twin().is_some() || is_bound) && self.name(*other) != text
        };
        if self.macros.refused.contains(&name) {
            ": it was to be a macro of a kind that is not supported".into()
        } else if syntax::is_of_another_dialect(text) {
            ": it is a form of another dialect, which is not supported".into()
        } else if let Some(feature) = unsupported(text) {
            format!(": {feature} are not supported")
        } else if text.rsplit(':').next().is_some_and(is_elsewhere) {
            format!(": {IS_ELSEWHERE}")
        } else if text == "amb" {
            ": it needs the evaluator of SICP 4.3, which is not built in. The book's code has one, \
             ch4-ambeval.scm, which `--evaluator` takes"
                .into()
        } else if let Some(other) = self.symbols.case_variants(text).find(has_a_meaning) {
            format!("; `{}` differs only in case (--fold-case ignores case)", self.name(other))
        } else if name.twin().is_some() {
            ": it is a special form, not a value".into()
        } else if let Some(other) = self.near_names(text).into_iter().find(has_a_meaning) {
            format!("; did you mean `{}`?", self.name(other))
        } else {
            String::new()
        }
    }

    /// The symbols that `text` may be a slip for: the nearest first, and of those the newest.
    fn near_names(&self, text: &str) -> Vec<Symbol> {
        let most_slips = match text.len() {
            ..SHORT | 100.. => return Vec::new(),
            SHORT..LONG => 1,
            LONG.. => 2,
        };
        let slips = |symbol: Symbol| {
            let other = self.name(symbol);
            let is_alike = other.len().abs_diff(text.len()) <= most_slips;
            let slips = is_alike.then(|| strsim::osa_distance(text, other))?;
            (slips <= most_slips).then_some((slips, symbol))
        };
        // Two slips leave the first letter or the last as it was, unless both are at the ends.
        let is_near = |symbol: &Symbol| {
            let (other, own) = (self.name(*symbol).as_bytes(), text.as_bytes());
            other.first() == own.first() || other.last() == own.last()
        };
        let symbols = (0..self.globals.len()).rev().map(Symbol::from_index).filter(is_near);
        let mut near = Vec::from_iter(symbols.filter_map(slips));
        near.sort_by_key(|&(slips, _)| slips);
        near.into_iter().map(|(_, symbol)| symbol).collect()
    }
}

/// The feature that a standard name belongs to, if the language leaves it out.
fn unsupported(name: &str) -> Option<&'static str> {
    Some(match name {
        "make-rectangular" | "make-polar" | "real-part" | "imag-part" | "magnitude" | "angle" => {
            "complex numbers"
        }
        "open-input-file"
        | "open-output-file"
        | "close-input-port"
        | "close-output-port"
        | "call-with-input-file"
        | "call-with-output-file"
        | "with-input-from-file"
        | "with-output-to-file"
        | "transcript-on"
        | "transcript-off" => "file ports",
        _ => return None,
    })
}
