//! The state of one running program, apart from its evaluator's stacks.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::sync::atomic::AtomicBool;
use std::sync::{Arc, LazyLock};

use crate::budget::Budget;
use crate::primitives::{self, World};
use crate::symbol::Symbols;
use crate::syntax::Macros;
use crate::{
    BUILT_IN_MODULE, Env, Error, ErrorKind, Experiment, Heap, Host, Limits, Observer, Result,
    Symbol, Trait, Traits, Value,
};

#[derive(Clone)]
pub struct Settings {
    pub limits: Limits,
    pub chance: Chance,
    /// Whether `read` folds case.
    pub fold_case: bool,
    /// Makes `ok` and the `#f` of a branch not taken `<unspecified>`, as R5RS has them. What a
    /// program then does differently rests on the book alone.
    pub unspecified_results: bool,
    /// Changes how a procedure, a promise, a cycle and the like print. Every system has its own way,
    /// so output that then differs cannot be asked of another.
    pub disguises_opaque_values: bool,
    /// Collects at every step, to expose a missing root.
    pub collect_always: bool,
    /// Stops the current form while it is set.
    pub interrupt: Option<Arc<AtomicBool>>,
}

/// What `random` and `runtime` give.
#[derive(Clone, Copy)]
pub enum Chance {
    /// The host's clock, and draws from this seed.
    Real(u64),
    /// The same sequence on every run.
    Seeded(u64),
    /// Every draw is this number, or the highest possible if that is lower.
    Always(u64),
}

impl Default for Settings {
    fn default() -> Settings {
        Settings {
            limits: Limits::default(),
            chance: Chance::Seeded(0),
            disguises_opaque_values: false,
            fold_case: false,
            unspecified_results: false,
            collect_always: false,
            interrupt: None,
        }
    }
}

#[derive(Clone)]
pub struct Runtime {
    pub heap: Heap,
    pub traits: Traits,
    pub limits: Limits,
    pub observer: Option<Rc<RefCell<dyn Observer>>>,
    pub experiment: Option<Experiment>,
    /// Values that analyzed code refers to, which the collector must keep.
    pub constants: Vec<Value>,
    /// The size of that code, which counts towards the limit on memory.
    pub code_bytes: usize,
    /// Whether the evaluator analyzes forms. For one that does not, the runtime gives `syntax=early`.
    pub is_analyzed: bool,
    /// Whether `load` passes over a file that is in the middle of loading.
    pub skips_circular_loads: bool,
    /// Whether `()` needs no quotation mark, as in MIT Scheme.
    pub takes_nil_for_a_constant: bool,
    /// Whether equal strings in a file are one object, as in Racket.
    pub shares_strings: bool,
    pub(crate) switches_used: [Cell<bool>; Trait::ALL.len()],
    pub(crate) host: Rc<RefCell<Box<dyn Host>>>,
    pub(crate) world: World,
    pub(crate) budget: Budget,
    pub(crate) collect_always: bool,
    pub(crate) interrupt: Option<Arc<AtomicBool>>,
    /// The index of the current top-level form.
    pub form: usize,
    pub(crate) symbols: Symbols,
    /// By symbol: its global value, and whether any frame has had it.
    pub(crate) globals: Vec<Value>,
    pub(crate) bound_locally: Vec<bool>,
    temporaries: Vec<Symbol>,
    pub(crate) macros: Macros,
    /// The latest continuation whose mark is still among the evaluator's, and the calls of `dynamic-wind` in progress.
    pub(crate) newest_mark: Value,
    pub(crate) winds: Value,
    /// How many continuations have been captured.
    pub captures: u64,
    /// How often a global variable that held a primitive has been changed.
    pub primitives_redefined: u64,
    unspecified_results: bool,
    pub(crate) disguises_opaque_values: bool,
}

impl Runtime {
    pub fn new(traits: Traits, settings: Settings, host: Box<dyn Host>) -> Runtime {
        let mut rt = Runtime {
            heap: Heap::default(),
            traits: traits.normalized(),
            limits: settings.limits,
            observer: None,
            experiment: None,
            constants: Vec::new(),
            code_bytes: 0,
            is_analyzed: false,
            skips_circular_loads: false,
            takes_nil_for_a_constant: false,
            shares_strings: false,
            switches_used: Default::default(),
            host: Rc::new(RefCell::new(host)),
            world: World::new(settings.chance, settings.fold_case),
            budget: Budget::default(),
            collect_always: settings.collect_always,
            interrupt: settings.interrupt,
            form: 0,
            symbols: Symbols::default(),
            globals: Runtime::initial_globals().to_vec(),
            bound_locally: vec![false; Symbols::predefined_count()],
            temporaries: Vec::new(),
            macros: Macros::default(),
            newest_mark: Value::NIL,
            winds: Value::NIL,
            captures: 0,
            primitives_redefined: 0,
            unspecified_results: settings.unspecified_results,
            disguises_opaque_values: settings.disguises_opaque_values,
        };
        // The first frame stays empty: its index stands for the global environment.
        rt.make_frame(Env::GLOBAL);
        rt.heap[Env::GLOBAL].is_captured = true;
        rt
    }

    /// Keeps all that has been defined, but takes new limits, chance, input and output.
    pub fn restart(&mut self, settings: &Settings, host: Box<dyn Host>) {
        (self.limits, self.interrupt) = (settings.limits, settings.interrupt.clone());
        self.world = World::new(settings.chance, settings.fold_case);
        self.host = Rc::new(RefCell::new(host));
    }

    pub(crate) fn initial_globals() -> &'static [Value] {
        static GLOBALS: LazyLock<Vec<Value>> = LazyLock::new(|| {
            let values: Vec<Value> =
                primitives::global_bindings().map(|(_, value)| value).collect();
            [vec![Value::Absent; Symbols::predefined_count() - values.len()], values].concat()
        });
        &GLOBALS
    }

    /// The value of a definition or an assignment.
    #[inline]
    pub fn ok(&self) -> Value {
        if self.unspecified_results { Value::Unspecified } else { Value::Symbol(Symbol::OK) }
    }

    /// The value of a conditional with no branch to take.
    #[inline]
    pub fn no_branch(&self) -> Value {
        if self.unspecified_results { Value::Unspecified } else { Value::False }
    }

    /// The largest whole bound that `random` has been given, if the run has used chance or the clock.
    pub fn widest_draw(&self) -> Option<u64> {
        self.world.widest_draw
    }

    pub fn find_symbol(&self, name: &str) -> Option<Symbol> {
        self.symbols.find(name)
    }

    pub fn intern(&mut self, name: &str) -> Symbol {
        self.symbols.find(name).unwrap_or_else(|| self.add_symbol(name, true))
    }

    /// As it was written.
    pub fn name(&self, symbol: Symbol) -> &str {
        self.symbols.name(symbol)
    }

    /// With its module, if it belongs to one.
    pub fn full_name(&self, symbol: Symbol) -> &str {
        self.symbols.full_name(symbol)
    }

    /// A symbol that prints as this one does, and differs from every other.
    pub(crate) fn namesake(&mut self, symbol: Symbol) -> Symbol {
        let name = self.name(symbol).to_string();
        self.add_symbol(&name, false)
    }

    /// A variable for a rewrite's own use, which no program can name.
    pub(crate) fn temporary(&mut self, number: usize) -> Symbol {
        while self.temporaries.len() <= number {
            let symbol = self.add_symbol(&format!("%{}", self.temporaries.len()), false);
            self.temporaries.push(symbol);
        }
        self.temporaries[number]
    }

    #[inline]
    pub fn is_temporary(&self, symbol: Symbol) -> bool {
        self.temporaries.binary_search_by_key(&symbol.index(), |known| known.index()).is_ok()
    }

    /// A variable that stands for another dialect's `#` syntax, and that nothing can bind.
    pub(crate) fn foreign_symbol(&mut self, text: &str) -> Symbol {
        self.add_symbol(text, false)
    }

    /// The error for a symbol that is one of those.
    pub(crate) fn refuse_foreign(&self, symbol: Symbol) -> Result<()> {
        let text = self.name(symbol);
        if !text.starts_with('#') || self.symbols.find(text) == Some(symbol) {
            return Ok(());
        }
        let text: String = text.chars().take(40).collect();
        let message = format!("`{text}` is not supported: it is the syntax of another dialect");
        Err(Error::new(ErrorKind::Syntax, message).at(symbol.site()))
    }

    fn add_symbol(&mut self, name: &str, readable: bool) -> Symbol {
        const TABLE_ENTRY_BYTES: usize = 96;
        self.budget.lasting_bytes += name.len() + TABLE_ENTRY_BYTES;
        let built_in = name.strip_suffix(BUILT_IN_MODULE).and_then(|name| self.symbols.find(name));
        let value = built_in.and_then(|it| Runtime::initial_globals().get(it.index()));
        self.globals.push(value.copied().unwrap_or(Value::Absent));
        self.bound_locally.push(false);
        self.symbols.add(name, readable)
    }
}
