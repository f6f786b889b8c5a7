//! What happens around the evaluation of a top-level form, whichever evaluator does it.

use evaldiff_reader::{Datum, Kind};

use crate::primitives::{REQUIRE, SHOW};
use crate::syntax::{self, QUOTE};
use crate::{Env, ErrorKind, Loaded, Result, Runtime, Site, Stop, Value};

pub trait Evaluator {
    fn runtime(&mut self) -> &mut Runtime;

    /// The actual value of an expression in the global environment.
    fn evaluate(&mut self, expression: Value) -> Result<Value>;

    /// Runs the top-level form with this index, from a source whose first byte is at `start`.
    fn run_form(&mut self, index: usize, form: &Datum, start: Site) -> Result<Value> {
        let rt = self.runtime();
        rt.form = index;
        rt.world.loading.clear();
        (rt.newest_mark, rt.winds) = Default::default();
        rt.start_counting();
        rt.collect_if_due(Value::NIL, &[], &[] as &[Value]);
        let expression = rt.import(form, start);
        let result = rt.prepare_form(expression).and_then(|expression| self.evaluate(expression));
        result.map_err(|error| {
            if let Stop::Raised { kind: ErrorKind::Limit, .. } | Stop::Interrupted = *error.0 {
                // A runaway leaves much garbage, and another evaluator may need the room.
                self.runtime().live_bytes();
            }
            error.at(start.plus(form.span.start))
        })
    }

    /// The value of a top-level form as `write` prints it.
    fn show(&mut self, value: Value) -> Result<String> {
        let rt = self.runtime();
        if !matches!(value, Value::Pair(_) | Value::Vector(_)) || !rt.pair_is_lazy() {
            return rt.print(value, true);
        }
        // Printing forces lazy pairs, which takes the evaluator.
        let quoted = rt.list(&[QUOTE, value]);
        let call = rt.list(&[Value::Primitive(&SHOW), quoted]);
        let text = self.evaluate(call)?;
        self.runtime().print(text, false)
    }
}

impl Runtime {
    /// Puts a datum on the heap. With a `start`, its symbols and lists know their sites.
    pub fn import(&mut self, datum: &Datum, start: Site) -> Value {
        // Data with another dialect's syntax in them cannot be made, so they stand for that syntax alone.
        let is_data = matches!(datum.kind, Kind::Vector(_))
            || matches!(datum.head(), Some("quote" | "quasiquote"));
        let foreign =
            is_data.then(|| datum.descendants().find(|part| matches!(part.kind, Kind::Foreign(_))));
        let datum = foreign.flatten().unwrap_or(datum);
        let value = match &datum.kind {
            Kind::Foreign(text) => self.foreign_symbol(text).into(),
            Kind::Boolean(truth) => (*truth).into(),
            Kind::Number(number) => self.heap.make_number(number.clone()),
            Kind::Character(character) => (*character).into(),
            Kind::String(text) if self.shares_strings && start != Site::NONE => {
                self.shared_string(text)
            }
            Kind::String(text) => self.heap.make_string(text.chars().collect()),
            Kind::Symbol(name) => self.intern(name).into(),
            Kind::List(items) => self.import_list(items, Value::NIL, start),
            Kind::Dotted(items, tail) => {
                let tail = self.import(tail, start);
                self.import_list(items, tail, start)
            }
            Kind::Vector(items) => {
                let items = items.iter().map(|item| self.import(item, start)).collect();
                self.heap.make_vector(items)
            }
        };
        if start == Site::NONE { value } else { value.at(start.plus(datum.span.start)) }
    }

    /// It is kept in a global variable that no program names.
    fn shared_string(&mut self, text: &str) -> Value {
        let name = self.intern(&format!(" string {text}"));
        if !self.global(name).is_ready() {
            self.globals[name.index()] = self.heap.make_string(text.chars().collect());
        }
        self.global(name)
    }

    fn import_list(&mut self, items: &[Datum], tail: Value, start: Site) -> Value {
        items.iter().rev().fold(tail, |rest, item| {
            let item = self.import(item, start);
            self.heap.cons(item, rest)
        })
    }

    /// The files that the last form's error left half loaded, innermost last, each with the index of its next form.
    pub fn unfinished_loads(&mut self) -> Vec<(Loaded, usize)> {
        std::mem::take(&mut self.world.loading)
    }

    /// What the evaluator is given for a top-level form of a file, or for the argument of `eval`.
    pub(crate) fn prepare_form(&mut self, form: Value) -> Result<Value> {
        let form = match self.module_declaration(form) {
            Some(call) => call,
            None => self.expand_macros(form)?,
        };
        if self.may_check_early() {
            syntax::check_early(self, form)?;
        }
        Ok(form)
    }

    /// Turns `require` and its kin into a call that loads the local files they name. They are not
    /// keywords, because programs from SICP 4.3 define a `require` of their own.
    fn module_declaration(&mut self, form: Value) -> Option<Value> {
        let (Value::Symbol(head), specifications) = self.split(form)? else { return None };
        let mut call = vec![Value::Primitive(&REQUIRE)];
        match self.name(head) {
            _ if self.is_variable(head, Env::GLOBAL) => return None,
            "require" | "#%require" => {
                call.extend(self.items(specifications).flat_map(|it| self.local_files(it)));
                let imports = self.host.borrow_mut().imports(form.site());
                imports.iter().for_each(|(name, meant)| self.import_name(name, meant));
            }
            "provide" | "#%provide" | "import" | "use-modules" | "load-option" => {}
            _ => return None,
        }
        Some(self.list(&call).at(form.site()))
    }

    /// The file names in `"name"`, `(file "name")`, `(prefix-in a: "name")` and the like.
    fn local_files(&self, specification: Value) -> Vec<Value> {
        match self.split(specification) {
            Some((Value::Symbol(head), _)) if ["lib", "planet"].contains(&self.name(head)) => {
                Vec::new()
            }
            Some((_, parts)) => self.items(parts).flat_map(|part| self.local_files(part)).collect(),
            None => {
                Vec::from_iter(matches!(specification, Value::String(_)).then_some(specification))
            }
        }
    }
}
