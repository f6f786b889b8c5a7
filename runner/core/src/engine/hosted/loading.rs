//! Loading a reader's files, although some of their forms fail, never end, or start a loop.

use std::sync::Arc;
use std::sync::atomic::Ordering;

use evaldiff_reader::{Datum, Kind, spelling};
use evaldiff_runtime::primitives::IS_IMMUTABLE_PAIR;
use evaldiff_runtime::{BUILT_IN_MODULE, ErrorKind, Limits, Loaded, Site, Value};

use super::machine::{Machine, Underlying, stopping_at_input};
use crate::engine::underlying::define_underlying;
use crate::engine::{Answer, is_a_form};
use crate::program::{OURS, Outline, Place, Program, ReadOptions, defined_names, written_name};

/// The steps that one form of their files gets, which an example may use up.
const STEPS_TO_LOAD: u64 = 2_000_000;

/// As in MIT Scheme, where `map` starts at the end of its list too.
const MAP_FROM_THE_RIGHT: &str = "(define map (let ((map map) (reverse reverse) (apply apply))
    (lambda (f . lists) (reverse (apply map f (map reverse lists))))))";

/// How many unbound names in one definition are given a placeholder.
const MOST_PLACEHOLDERS: usize = 20;

/// A reader's file, and what is loaded before it.
pub struct Files {
    pub main: Program,
    pub base: Option<Loaded>,
    /// What they may take while they load.
    pub memory: usize,
}

impl Files {
    /// The main file read again, if the files use a name such as `cons'` that none of them defines.
    /// To their own Scheme it was two data.
    pub fn read_with_quotes_apart(&self) -> Option<Program> {
        let (main, files) = (&self.main, self.main.forms_of_each_file());
        let is_defined = |name: &str| {
            files.iter().flat_map(|forms| forms.iter()).any(|it| defined_names(it).contains(&name))
        };
        let has_one = |forms: &Arc<[Datum]>| {
            Outline::of(forms).free.iter().any(|name| name.contains('\'') && !is_defined(name))
        };
        (!main.reading.quote_ends_a_symbol && files.iter().any(has_one)).then_some(())?;
        let reading = ReadOptions { quote_ends_a_symbol: true, ..main.reading };
        Program::new(main.source.with_text(main.source.text.clone()), reading).ok()
    }
}

/// What went on while the files loaded.
#[derive(Default)]
pub struct Loading {
    /// The errors, each of which ended one top-level form.
    pub errors: Vec<Answer>,
    pub has_read_input: bool,
    /// The procedure whose call last waited for input.
    pub started_loop: Option<String>,
}

impl Machine {
    /// Runs every form of the files and of those that they load. A form that waits for input is stopped.
    pub fn load(theirs: &Files, underlying: Underlying) -> (Machine, Loading) {
        let limits =
            Limits { steps: Some(STEPS_TO_LOAD), memory: theirs.memory, ..Limits::default() };
        let (file, settings, is_waiting) = stopping_at_input(&theirs.main, limits);
        let mut machine = Machine::new(&file, underlying, settings);
        machine.is_waiting = is_waiting;
        machine.runtime().skips_circular_loads = true;
        machine.runtime().takes_nil_for_a_constant = true;
        machine.runtime().shares_strings =
            file.source.text.lines().any(|it| it.starts_with("#lang"));
        define_underlying(machine.evaluator());
        machine.runtime().foresee(&file.forms);
        if underlying == Underlying::RightToLeft {
            let _ = machine.run(&Program::own(MAP_FROM_THE_RIGHT).forms[0], Site::NONE);
            let map = machine.global("map").unwrap_or_default();
            machine.define(&format!("map{BUILT_IN_MODULE}"), map);
        }

        let (mut loading, mut with_a_loop) = (Loading::default(), Vec::new());
        let main = Loaded { forms: file.forms.clone(), start: Program::START, bytes: 0 };
        let mut files =
            Vec::from_iter([main].into_iter().chain(theirs.base.clone()).map(|it| (it, 0)));
        while let Some((loaded, next)) = files.pop() {
            let Some(form) = loaded.forms.get(next) else { continue };
            if with_a_loop.contains(&loaded.start) && machine.is_for_the_loop(form) {
                files.push((loaded, next + 1));
                continue;
            }
            let error = machine.run(form, loaded.start).err();
            let has_read = machine.is_waiting.load(Ordering::Relaxed);
            files.push((loaded, next + 1));
            // A file that loads itself would otherwise go on from every level that it reached.
            for unfinished in machine.runtime().unfinished_loads() {
                if files.iter().all(|(open, _)| open.start != unfinished.0.start) {
                    files.push(unfinished);
                }
            }
            let (innermost, next) = files[files.len() - 1].clone();
            let latest = &innermost.forms[next.saturating_sub(1)];
            match error.filter(|one| one.message().is_some()) {
                _ if has_read => {
                    loading.has_read_input = true;
                    with_a_loop.push(innermost.start);
                    loading.started_loop = latest.head().map(String::from);
                }
                Some(error) if latest.head() == Some("define") => {
                    machine.define_despite(error.clone(), latest, innermost.start, &file);
                    loading.errors.push(error);
                }
                error => loading.errors.extend(error),
            }
            machine.take_output();
        }
        machine.adopt_their_dialect(&file);
        machine.runtime().skips_circular_loads = false;
        machine.own_bytes = machine.runtime().live_bytes();
        (machine, loading)
    }

    /// The book has its reader type a lazy `cons`, and much else, into the loop. An `eval` or an
    /// `apply` is still meant for the underlying Scheme.
    fn is_for_the_loop(&mut self, form: &Datum) -> bool {
        defined_names(form).into_iter().any(|name| match self.global(name) {
            Some(Value::Primitive(held)) => held.name == name && !held.needs_the_evaluator(),
            _ => false,
        })
    }

    /// Gives a few names the meaning that the loaded files show them to have in their own Scheme.
    fn adopt_their_dialect(&mut self, file: &Program) {
        // A table that a procedure makes has not been tried yet.
        for forms in file.forms_of_each_file() {
            let entries = forms.iter().flat_map(Datum::descendants).filter_map(name_of_an_entry);
            entries.for_each(|name| self.define_placeholder(name));
        }
        // Files that ask `mpair?` mean Racket's `pair?`, which is false of a mutable pair.
        let asks = |form: &Datum| form.descendants().any(|it| it.head() == Some("mpair?"));
        if file.forms_of_each_file().iter().any(|forms| forms.iter().any(asks)) {
            for name in ["pair?".into(), format!("pair?{BUILT_IN_MODULE}")] {
                if let Some(Value::Primitive(_)) = self.global(&name) {
                    self.define(&name, Value::Primitive(&IS_IMMUTABLE_PAIR));
                }
            }
        }
        // Where their Scheme has no `error`, they write one that prints and returns, and mean it to stop.
        if let Some(ours) = self.global(&format!("error{BUILT_IN_MODULE}")) {
            self.replace_globals(
                |name, held| name == "error" && matches!(held, Value::Procedure(_)),
                ours,
            );
        }
    }

    /// A table of primitives may name some that only their own Scheme has. Each becomes a procedure
    /// that fails, so that the rest of the table can be made.
    fn define_despite(&mut self, mut error: Answer, form: &Datum, start: Site, file: &Program) {
        let lean = without_keyword_entries(form);
        if lean != *form {
            let Err(next) = self.run(&lean, start) else { return };
            error = next;
        }
        let form = &lean;
        for _ in 0..MOST_PLACEHOLDERS {
            let place = error
                .place(file)
                .filter(|_| error.error_kind() == Some(ErrorKind::UnboundVariable));
            let is_an_entry = |name: &&str| {
                let mut operands = form.descendants().flat_map(|part| part.children().skip(1));
                !is_a_form(name)
                    && operands.any(|operand| operand.as_symbol().map(written_name) == Some(name))
            };
            let Some(name) = place.as_ref().map(Place::text).filter(is_an_entry) else { return };
            self.define_placeholder(name);
            let Err(next) = self.run(form, start) else { return };
            error = next;
        }
    }

    fn define_placeholder(&mut self, name: &str) {
        if self.global(name).is_none() && !is_a_form(name) {
            let message = spelling::string(format!("`{name}` is unbound").chars());
            let placeholder =
                format!("(define ({} . ignored) (error {message}))", spelling::symbol(name));
            let _ = self.run(&Program::own(&placeholder).forms[0], Site::NONE);
            // A module looks for a name of some other Scheme in our library.
            let placeholder = self.global(name).unwrap_or_default();
            self.define(&format!("{name}{OURS}"), placeholder);
        }
    }
}

/// Gauche lets a table have an entry such as `(list 'if if)`, which no evaluator then looks up.
fn without_keyword_entries(form: &Datum) -> Datum {
    let Some(parts) = form.as_list() else { return form.clone() };
    let kept = parts.iter().filter(|it| !name_of_an_entry(it).is_some_and(is_a_form));
    Datum { kind: Kind::List(kept.map(without_keyword_entries).collect()), span: form.span }
}

/// For an entry of a table, such as `(list 'sleep sleep)`.
fn name_of_an_entry(entry: &Datum) -> Option<&str> {
    let [_, quoted, name] = entry.as_list()? else { return None };
    let is_its_name =
        quoted.head() == Some("quote") && quoted.children().nth(1)?.as_symbol() == name.as_symbol();
    name.as_symbol().filter(|_| is_its_name && matches!(entry.head(), Some("list" | "cons")))
}
