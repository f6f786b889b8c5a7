//! What a name means at a place in a form, and what it is called in the expansion.

use super::Expander;
use crate::syntax::KEYWORDS;
use crate::{Env, Result, Symbol, Value};

/// The index of the innermost frame, or `None` at the top level.
pub type Scope = Option<usize>;

pub struct Bindings {
    parent: Scope,
    names: Vec<(Symbol, Meaning)>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Meaning {
    /// Its name in the expansion, and the frame that binds it.
    Local(Symbol, usize),
    /// Its `syntax-rules` form, and the scope of that.
    Macro(Value, Scope),
    /// A global variable or a keyword.
    Global(Symbol),
}

impl Expander<'_> {
    pub fn frame(&mut self, parent: Scope) -> Scope {
        self.frames.push(Bindings { parent, names: Vec::new() });
        Some(self.frames.len() - 1)
    }

    /// Binds a variable, and gives its name in the expansion. At the top level an alias defines its original.
    pub fn bind(&mut self, name: Symbol, scope: Scope) -> Symbol {
        let original = self.original(name);
        let Some(frame) = scope else {
            self.rt.macros.set(original, Value::Absent);
            self.defined.push(original);
            return original.at(name.site());
        };
        let new = match self.frames[frame].names.iter().rfind(|(bound, _)| *bound == name) {
            Some((_, Meaning::Local(known, _))) => return known.at(name.site()),
            _ if self.clashing.contains(&original.index()) => self.rt.namesake(name),
            _ => name,
        };
        self.bound.extend([name.index(), new.index()]);
        self.frames[frame].names.push((name, Meaning::Local(new, frame)));
        new.at(name.site())
    }

    pub fn bind_macro(&mut self, name: Symbol, scope: Scope, (rules, home): (Value, Scope)) {
        self.has_changed = true;
        self.bound.extend(scope.map(|_| name.index()));
        match scope {
            Some(frame) => self.frames[frame].names.push((name, Meaning::Macro(rules, home))),
            None => self.rt.macros.set(self.original(name), rules),
        }
    }

    /// A new alias for a name in the template of a macro that was defined in `home`.
    pub fn alias(&mut self, name: Symbol, home: Scope) -> Symbol {
        let alias = self.rt.namesake(name);
        self.rt.macros.originals.insert(alias.index(), name);
        self.homes.insert(alias.index(), home);
        alias
    }

    /// The symbol that somebody wrote.
    pub fn original(&self, mut name: Symbol) -> Symbol {
        while let Some(&earlier) = self.rt.macros.originals.get(&name.index()) {
            name = earlier;
        }
        name
    }

    pub fn meaning(&self, mut name: Symbol, mut scope: Scope) -> Meaning {
        loop {
            match (self.find(name, scope), self.rt.macros.originals.get(&name.index())) {
                (Some(meaning), _) => return meaning,
                (None, Some(&earlier)) => {
                    (name, scope) = (earlier, self.homes.get(&name.index()).copied().flatten())
                }
                (None, None) => break,
            }
        }
        let name = self.rt.meant_by(name);
        match self.rt.macros.meaning(name) {
            rules @ Value::Pair(_) => Meaning::Macro(rules, None),
            _ => Meaning::Global(name),
        }
    }

    /// The global name that a value means, if it is no variable.
    pub fn word(&self, value: Value, scope: Scope) -> Option<Symbol> {
        let Value::Symbol(name) = value else { return None };
        let Meaning::Global(word) = self.meaning(name, scope) else { return None };
        (!self.rt.is_variable(word, Env::GLOBAL) && !self.defined.contains(&word)).then_some(word)
    }

    /// The keyword that a form starts with, or else nothing.
    pub fn keyword(&self, form: Value, scope: Scope) -> &'static str {
        let twin = self.rt.split(form).and_then(|(head, _)| self.word(head, scope)?.twin());
        twin.map_or("", |twin| KEYWORDS[twin.index()].0)
    }

    /// What a use of the name is in the expansion.
    pub fn reference(&mut self, name: Symbol, scope: Scope) -> Result<Value> {
        let meaning = self.meaning(name, scope);
        let (Meaning::Local(new, _) | Meaning::Global(new)) = meaning else {
            return Err(self.rt.bad_syntax(name.into(), "a macro is not a value"));
        };
        let pinned = self.word(name.into(), scope).and_then(Symbol::twin).filter(|_| new != name);
        if pinned.is_none() && self.is_hidden(new, meaning, scope) {
            self.clashing.insert(self.original(new).index());
        }
        self.has_changed |= new != name;
        Ok(pinned.unwrap_or(new).at(name.site()).into())
    }

    /// Whether the nearest variable that is called so in the expansion is another than the one meant.
    fn is_hidden(&self, new: Symbol, meant: Meaning, scope: Scope) -> bool {
        let mut meanings = self.bindings(new, scope).map(|(_, meaning)| meaning);
        meanings
            .find(|it| matches!(it, Meaning::Local(other, _) if *other == new))
            .is_some_and(|it| it != meant)
    }

    fn find(&self, name: Symbol, scope: Scope) -> Option<Meaning> {
        self.bindings(name, scope).find(|&(bound, _)| bound == name).map(|(_, meaning)| meaning)
    }

    /// Those among which the name may be, the nearest first.
    fn bindings(&self, name: Symbol, scope: Scope) -> impl Iterator<Item = (Symbol, Meaning)> {
        let scope = scope.filter(|_| self.bound.contains(&name.index()));
        let frames = std::iter::successors(scope, |&frame| self.frames[frame].parent);
        frames.flat_map(|frame| self.frames[frame].names.iter().rev().copied())
    }
}
