//! Symbols, and the table of their names.
//!
//! Every keyword has a *pinned* twin: a symbol that prints the same, but that no program can write
//! and so none can bind. Derived forms expand into twins, which keeps `let` working where `lambda`
//! is a variable. The table starts with the twins, then the keywords, then the other known names.

use std::rc::Rc;
use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use crate::syntax::{BUILT_IN_MACROS, KEYWORDS};
use crate::{Site, primitives};

/// An index into the table, and the site where this occurrence stands. Equality ignores the site.
#[derive(Clone, Copy, Debug)]
pub struct Symbol(u64);

/// What stands between a name and its module. It is no character of any script.
pub const IN_MODULE: char = '\u{fdd0}';

/// A name that ends so has the value that the global environment starts with, whatever is defined later.
pub const BUILT_IN_MODULE: &str = "\u{fdd0}built-in";

impl Symbol {
    pub(crate) const OK: Symbol = Symbol::from_index(2 * KEYWORDS.len());

    pub(crate) const fn from_index(index: usize) -> Symbol {
        Symbol(index as u64)
    }

    /// The pinned twin of a keyword, for use in constants.
    pub(crate) const fn pinned(keyword: &str) -> Symbol {
        let mut index = 0;
        while !KEYWORDS[index].0.eq_ignore_ascii_case(keyword) {
            index += 1;
        }
        Symbol::from_index(index)
    }

    #[inline]
    pub fn index(self) -> usize {
        self.0 as u32 as usize
    }

    #[inline]
    pub fn site(self) -> Site {
        Site((self.0 >> 32) as u32)
    }

    pub fn at(self, site: Site) -> Symbol {
        Symbol(self.index() as u64 | u64::from(site.0) << 32)
    }

    /// Whether this is the pinned keyword, or the symbol that it is the twin of.
    #[inline(always)]
    pub(crate) fn spells(self, pinned: Symbol) -> bool {
        self == pinned || self.index() == pinned.index() + KEYWORDS.len()
    }

    /// The pinned twin, if this is a keyword or a twin.
    #[inline]
    pub fn twin(self) -> Option<Symbol> {
        (self.index() < 2 * KEYWORDS.len())
            .then(|| Symbol::from_index(self.index() % KEYWORDS.len()))
    }
}

impl PartialEq for Symbol {
    #[inline]
    fn eq(&self, other: &Symbol) -> bool {
        self.index() == other.index()
    }
}

/// The names that every runtime starts with. They are made once, which keeps a new runtime cheap.
struct Predefined {
    names: Vec<&'static str>,
    symbols: FxHashMap<&'static str, Symbol>,
}

static PREDEFINED: LazyLock<Predefined> = LazyLock::new(|| {
    let keywords = KEYWORDS.iter().map(|(name, _)| *name);
    let known = ["ok"].into_iter().chain(BUILT_IN_MACROS.map(|(name, _)| name));
    let variables = primitives::global_bindings().map(|(name, _)| name);
    let names: Vec<&str> = keywords.clone().chain(keywords).chain(known).chain(variables).collect();
    let readable = names.iter().enumerate().skip(KEYWORDS.len());
    let symbols = readable.map(|(index, name)| (*name, Symbol::from_index(index))).collect();
    Predefined { names, symbols }
});

#[derive(Clone, Default)]
pub(crate) struct Symbols {
    /// Each with the length of what was written of it.
    names: Vec<(Rc<str>, usize)>,
    symbols: FxHashMap<Rc<str>, Symbol>,
    /// The symbols that have capitals, by their lower-case spelling.
    capitalized: FxHashMap<String, Vec<Symbol>>,
}

impl Symbols {
    pub fn predefined_count() -> usize {
        PREDEFINED.names.len()
    }

    pub fn find(&self, name: &str) -> Option<Symbol> {
        PREDEFINED.symbols.get(name).or_else(|| self.symbols.get(name)).copied()
    }

    /// Adds a symbol. One that is not `readable` differs from any that a program can write.
    pub fn add(&mut self, name: &str, readable: bool) -> Symbol {
        let symbol = Symbol::from_index(Self::predefined_count() + self.names.len());
        let name: Rc<str> = name.into();
        if readable {
            self.symbols.insert(name.clone(), symbol);
            if name.chars().any(char::is_uppercase) {
                self.capitalized.entry(name.to_lowercase()).or_default().push(symbol);
            }
        }
        let written = name.find(IN_MODULE).unwrap_or(name.len());
        self.names.push((name, written));
        symbol
    }

    /// The symbols that are spelled like `name`, case aside.
    pub fn case_variants(&self, name: &str) -> impl Iterator<Item = Symbol> {
        let lower = name.to_lowercase();
        self.find(&lower)
            .into_iter()
            .chain(self.capitalized.get(&lower).into_iter().flatten().copied())
    }

    pub fn name(&self, symbol: Symbol) -> &str {
        match PREDEFINED.names.get(symbol.index()) {
            Some(name) => name,
            None => {
                let (name, written) = &self.names[symbol.index() - Self::predefined_count()];
                &name[..*written]
            }
        }
    }

    pub fn full_name(&self, symbol: Symbol) -> &str {
        match symbol.index().checked_sub(Self::predefined_count()) {
            Some(index) => &self.names[index].0,
            None => self.name(symbol),
        }
    }
}
