//! Hygienic macros. A top-level form is expanded once, before any evaluator sees it.
//!
//! Each name that a template brings in becomes an *alias*: a new symbol that prints the same. If the
//! expansion binds the alias, it is a variable that the program cannot name. If not, it means what its
//! name meant where the macro was defined. `scopes.rs` says what names mean, `rules.rs` rewrites one use
//! of a macro, and `walk.rs` goes through a form.

mod built_in;
mod rules;
mod scopes;
mod walk;

use evaldiff_reader::Datum;
use rustc_hash::{FxHashMap, FxHashSet};

pub use built_in::BUILT_IN_MACROS;

use crate::{Error, MAX_ANALYSIS_DEPTH, Result, Runtime, Symbol, Value};
use scopes::{Bindings, Scope};

/// How deep expansion may recurse. A browser gives a small stack, and no way to ask for more.
const MOST_LEVELS: usize = if cfg!(target_family = "wasm") { 500 } else { MAX_ANALYSIS_DEPTH };

/// How many uses of macros one top-level form may come to.
const MOST_EXPANSIONS: usize = 200_000;

/// The keywords that define macros are among those from the first of these to the last.
const DEFINERS: [Symbol; 2] = [Symbol::pinned("define-syntax"), Symbol::pinned("letrec-syntax")];

/// What lasts from one top-level form to the next.
#[derive(Clone, Default)]
pub struct Macros {
    /// By symbol: a global macro's `syntax-rules` form, or the symbol that an imported name stands for.
    pub(crate) meanings: Vec<Value>,
    /// By alias: the symbol in the template.
    originals: FxHashMap<usize, Symbol>,
    /// The names of built-in macros that the program is going to define for itself.
    foreseen: Vec<Symbol>,
    /// The names that the program has tried to define with another macro system.
    pub(crate) refused: Vec<Symbol>,
}

struct Expander<'rt> {
    rt: &'rt mut Runtime,
    frames: Vec<Bindings>,
    /// By alias: the scope in which its macro was defined.
    homes: FxHashMap<usize, Scope>,
    /// The names of the program's variables that would hide a variable which a template means.
    clashing: FxHashSet<usize>,
    /// The globals that this form defines.
    defined: Vec<Symbol>,
    /// Every name that some frame has, as written or as renamed. Only these need to be looked for there.
    bound: FxHashSet<usize>,
    /// What the heap held when the expansion began.
    bytes_before: usize,
    expansions: usize,
    has_changed: bool,
    depth: usize,
}

impl Runtime {
    /// A form that uses no macro comes back as it is.
    pub fn expand_macros(&mut self, form: Value) -> Result<Value> {
        if !self.may_use_macros(form) {
            return Ok(form);
        }
        // A variable is renamed only if it is seen to clash, which takes a second try.
        let mut clashing = FxHashSet::default();
        loop {
            let (frames, homes, defined, bound) = Default::default();
            let known = clashing.len();
            let mut expander = Expander {
                bytes_before: self.heap.bytes(),
                bound,
                rt: self,
                frames,
                homes,
                clashing,
                defined,
                expansions: 0,
                has_changed: false,
                depth: 0,
            };
            let expansion = expander.expression(form, None)?;
            if expander.clashing.len() == known {
                return Ok(if expander.has_changed { expansion } else { form });
            }
            clashing = expander.clashing;
        }
    }

    /// Takes note of any of these forms that defines a name such as `receive`, since an earlier one may call it.
    /// It gives those forms, which are all that another run needs to be shown.
    pub fn foresee<'a>(&mut self, forms: &'a [Datum]) -> Vec<&'a Datum> {
        let is_noted = |form: &&Datum| {
            let name = form.descendants().filter_map(Datum::as_symbol).nth(1);
            let name =
                name.and_then(|it| self.find_symbol(it)).filter(|&it| built_in::find(it).is_some());
            self.macros.foreseen.extend(name);
            name.is_some()
        };
        forms.iter().filter(|form| form.head() == Some("define")).filter(is_noted).collect()
    }

    /// What a global name stands for: itself, unless it has been imported.
    pub fn meant_by(&self, name: Symbol) -> Symbol {
        if let Value::Symbol(meant) = self.macros.meaning(name) { meant } else { name }
    }

    pub(crate) fn import_name(&mut self, name: &str, meant: &str) {
        let (name, meant) = (self.intern(name), self.intern(meant));
        self.macros.set(name, meant.into());
    }

    fn may_use_macros(&self, mut form: Value) -> bool {
        while let Some((first, rest)) = self.split(form) {
            if self.may_use_macros(first) {
                return true;
            }
            form = rest;
        }
        match form {
            Value::Symbol(name) => {
                let defines = |twin: Symbol| {
                    (DEFINERS[0].index()..=DEFINERS[1].index()).contains(&twin.index())
                };
                name.twin().is_some_and(defines)
                    || built_in::find(name).is_some()
                    || self.macros.meaning(name) != Value::Absent
            }
            // A vector may be circular, so it is not looked into. In a quasiquote it can have code in it.
            Value::Vector(_) => !self.macros.meanings.is_empty(),
            _ => false,
        }
    }
}

impl Macros {
    fn meaning(&self, name: Symbol) -> Value {
        self.meanings.get(name.index()).copied().unwrap_or(Value::Absent)
    }

    fn set(&mut self, name: Symbol, meaning: Value) {
        self.meanings.resize(self.meanings.len().max(name.index() + 1), Value::Absent);
        self.meanings[name.index()] = meaning;
    }
}

impl Expander<'_> {
    /// Does some work one level further in. Nothing is collected during an expansion, so all of it must fit.
    fn deeper<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.depth >= MOST_LEVELS {
            return Err(Error::limit(format_args!("{MOST_LEVELS} levels of nesting")));
        }
        self.rt.charge(1)?;
        if self.rt.heap.bytes().saturating_sub(self.bytes_before) > self.rt.room() {
            return Err(self.rt.out_of_memory());
        }
        self.depth += 1;
        let result = work(self);
        self.depth -= 1;
        result
    }

    fn count_expansion(&mut self) -> Result<()> {
        (self.expansions, self.has_changed) = (self.expansions + 1, true);
        match self.expansions > MOST_EXPANSIONS {
            true => Err(Error::limit(format_args!("{MOST_EXPANSIONS} expansions of macros"))),
            false => Ok(()),
        }
    }

    /// A copy of a list with each item changed, given its position. What ends the list is taken as data.
    fn map(
        &mut self,
        list: Value,
        mut change: impl FnMut(&mut Self, usize, Value) -> Result<Value>,
    ) -> Result<Value> {
        let (mut items, mut rest) = (Vec::new(), list);
        while let Some((item, more)) = self.rt.split(rest) {
            items.push(change(self, items.len(), item)?);
            rest = more;
        }
        let end = self.datum(rest)?;
        Ok(self.rt.make_list(&items, end)?.at(list.site()))
    }

    /// The value with no alias left in it.
    fn datum(&mut self, value: Value) -> Result<Value> {
        match value {
            Value::Symbol(name) => Ok(self.original(name).at(name.site()).into()),
            Value::Pair(_) => self.deeper(|it| it.map(value, |it, _, item| it.datum(item))),
            Value::Vector(_) => self.in_a_vector(value, Self::datum),
            _ => Ok(value),
        }
    }

    /// Changes a vector as `change` does a list.
    fn in_a_vector(
        &mut self,
        vector: Value,
        change: impl FnOnce(&mut Self, Value) -> Result<Value>,
    ) -> Result<Value> {
        let items = self.as_list(vector)?;
        let changed = self.deeper(|it| change(it, items))?;
        self.rt.make_vector(self.rt.items(changed).collect())
    }

    fn as_list(&mut self, vector: Value) -> Result<Value> {
        let Value::Vector(items) = vector else { return Ok(vector) };
        self.rt.make_list(&self.rt.heap[items].clone(), Value::NIL)
    }
}
