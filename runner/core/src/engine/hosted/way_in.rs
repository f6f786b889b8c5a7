//! How a reader's evaluator is called, and how that is found out: by trying each of their procedures
//! on a few expressions, with each thing that might be an environment.

use std::cmp::Reverse;
use std::fmt;

use evaldiff_reader::{Datum, Kind};
use evaldiff_runtime::{Site, Value};

use super::globals::{Global, globals};
use super::machine::Machine;
use crate::engine::Answer;
use crate::program::{Program, written_name};

/// The names by which a reader can say how it is called.
pub const DECLARED_ENTRY: &str = "evaldiff-eval";
pub const DECLARED_ENVIRONMENT: &str = "evaldiff-environment";

/// The book's names, which settle a tie.
const ENTRIES: [&str; 3] = ["actual-value", "eval", "analyze"];
const MAKER: &str = "setup-environment";
const GLOBAL: &str = "the-global-environment";

/// The underlying variables that hold an expression and its environment. No program can write these names.
const FORM: &str = " form";
const ENV: &str = " env";

/// Each gives 7. An evaluator with a bug gets most of the first group right, and a selector such as
/// `caddr` only a few. The second group needs a real environment, and the third tells apart the ways
/// into a lazy evaluator.
const FORMS: [&str; 6] =
    ["7", "(quote 7)", "(if 1 7 8)", "(begin 8 9 7)", "((lambda (x) 7) 8)", "((lambda (x) x) 7)"];
const GLOBALS: [&str; 4] =
    ["(define evaldiff-seven 7) evaldiff-seven", "(car (quote (7)))", "(+ 3 4)", "(if true 7 8)"];
const LAZINESS: [&str; 2] = ["((lambda ((x lazy)) x) 7)", "(car (cons 7 (evaldiff-unbound)))"];

/// How many of the first group it must get right.
const LEAST_RIGHT: usize = 3;

/// How many environments are tried, and on how many copies of the machine the procedures are sifted.
const MOST_ENVIRONMENTS: usize = 40;
const MOST_COPIES: usize = 100;

#[derive(Clone, Debug, PartialEq)]
pub struct WayIn {
    entry: String,
    shape: Shape,
    environment: Environment,
    /// The procedures that are called first, where the file leaves its table of forms empty.
    installers: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Shape {
    /// `(entry expression environment)`
    Evaluates,
    /// `((entry expression) environment)`
    Analyzes,
    /// `(entry expression)`
    KeepsItsEnvironment,
}

#[derive(Clone, Debug, PartialEq)]
enum Environment {
    MadeBy(String),
    HeldIn(String),
    Hidden,
}

impl WayIn {
    pub fn find(machine: &Machine) -> Option<WayIn> {
        let globals = globals(&mut machine.clone());
        WayIn::best(machine, &globals).or_else(|| {
            let mut installers = Vec::from_iter(
                globals.iter().filter(|one| one.is_an_installer).map(|one| one.name.clone()),
            );
            // A module's own name for one does no more than the name that it provides.
            installers.retain(|name| {
                written_name(name) == name
                    || !globals.iter().any(|one| one.name == written_name(name))
            });
            let mut installed = machine.copy_for_tests();
            install(&mut installed, &installers);
            Some(WayIn { installers, ..WayIn::best(&installed, &globals)? })
        })
    }

    fn best(machine: &Machine, globals: &[Global]) -> Option<WayIn> {
        let mut found: Vec<(WayIn, usize, &Global)> = Vec::new();
        let mut environments = Vec::from_iter(
            declared_or_all(globals, DECLARED_ENVIRONMENT).filter_map(Global::as_environment),
        );
        environments.sort_by_key(Environment::rank);
        environments.truncate(MOST_ENVIRONMENTS);
        environments.retain(|environment| environment.make(&mut machine.copy_for_tests()).is_ok());
        let entries = Vec::from_iter(declared_or_all(globals, DECLARED_ENTRY));
        for (entry, shape) in promising(&entries, &environments, machine) {
            let environments = match shape {
                Shape::KeepsItsEnvironment => &[Environment::Hidden][..],
                Shape::Evaluates | Shape::Analyzes => &environments,
            };
            for way in environments.iter().map(|environment| entry.way(shape, environment)) {
                found.extend(way.score(machine).map(|score| (way, score, entry)));
            }
        }
        let rank =
            |name: &str| ENTRIES.iter().position(|known| *known == name).unwrap_or(ENTRIES.len());
        // The loop shows which of several is meant, but one inherited from a loaded file may not force.
        let best = found.into_iter().min_by_key(|(way, score, entry)| {
            let (name, is_inner) =
                (written_name(&entry.name), way.shape == Shape::KeepsItsEnvironment);
            let usual = (
                name != ENTRIES[0],
                name != entry.name,
                !entry.is_in_a_loop,
                Reverse(*score),
                rank(name),
            );
            (is_inner, usual, way.shape, way.environment.rank())
        });
        best.map(|(way, ..)| way)
    }

    /// The way of the book's names, if the files have those. It shows why nothing was found.
    pub fn usual(machine: &mut Machine) -> Option<WayIn> {
        let globals = globals(machine);
        let has = |name: &&str| globals.iter().any(|global| global.name == *name);
        let entry = [DECLARED_ENTRY].into_iter().chain(ENTRIES).find(has)?;
        let environment = match [DECLARED_ENVIRONMENT, MAKER].into_iter().find(has) {
            Some(maker) => Environment::MadeBy(maker.into()),
            None => Environment::HeldIn([GLOBAL].into_iter().find(has)?.into()),
        };
        let shape = if entry == "analyze" { Shape::Analyzes } else { Shape::Evaluates };
        Some(WayIn { entry: entry.into(), shape, environment, installers: Vec::new() })
    }

    /// Makes the environment in which the forms that follow are evaluated.
    pub fn begin(&self, machine: &mut Machine) -> Result<(), Answer> {
        install(machine, &self.installers);
        let Some(environment) = self.environment.make(machine)? else { return Ok(()) };
        machine.define(ENV, environment);
        // Their own procedures may use this name for the environment that programs run in.
        machine.replace_globals(
            |name, held| name == GLOBAL && !matches!(held, Value::Procedure(_)),
            environment,
        );
        Ok(())
    }

    pub fn evaluate(&self, machine: &mut Machine, form: &Datum) -> Result<Value, Answer> {
        let form = machine.runtime().import(form, Site::NONE);
        self.evaluate_value(machine, form)
    }

    pub fn evaluate_value(&self, machine: &mut Machine, form: Value) -> Result<Value, Answer> {
        machine.define(FORM, form);
        machine.run(&self.call(symbol(FORM), symbol(ENV)), Site::NONE)
    }

    /// The value of the last form of one of evaldiff's own programs.
    pub fn evaluate_text(&self, machine: &mut Machine, text: &str) -> Result<Value, Answer> {
        Program::own(text).forms.iter().try_fold(Value::NIL, |_, form| self.evaluate(machine, form))
    }

    /// The error of the first test that has one.
    pub fn first_error(&self, machine: &Machine) -> Option<Answer> {
        let mut machine = machine.copy_for_tests();
        let begun = self.begin(&mut machine).err();
        begun.or_else(|| {
            FORMS
                .iter()
                .chain(&GLOBALS)
                .find_map(|test| self.evaluate_text(&mut machine, test).err())
        })
    }

    /// Whether it prints anything while it evaluates what should be silent.
    pub fn chatters(&self, machine: &Machine) -> bool {
        let mut machine = machine.copy_for_tests();
        let _ = self.begin(&mut machine);
        machine.take_output();
        FORMS.iter().chain(&GLOBALS).for_each(|test| drop(self.evaluate_text(&mut machine, test)));
        !machine.take_output().is_empty()
    }

    /// The underlying steps that it takes over one small call, or 0 if that goes wrong.
    pub fn steps_of_a_call(&self, machine: &Machine) -> u64 {
        let mut machine = machine.copy_for_tests();
        let call =
            self.begin(&mut machine).and_then(|()| self.evaluate_text(&mut machine, FORMS[5]));
        call.map_or(0, |_| machine.runtime().steps_taken())
    }

    /// How many tests it gets right, if that is enough for an evaluator.
    fn score(&self, machine: &Machine) -> Option<usize> {
        let mut machine = machine.copy_for_tests();
        self.begin(&mut machine).ok()?;
        let mut is_right =
            |test: &&&str| self.evaluate_text(&mut machine, test) == Ok(Value::Integer(7));
        let [forms, globals, laziness] = [&FORMS[..], &GLOBALS, &LAZINESS]
            .map(|tests| tests.iter().filter(&mut is_right).count());
        (forms >= LEAST_RIGHT && globals > 0).then_some(forms + globals + laziness)
    }

    fn call(&self, form: Datum, environment: Datum) -> Datum {
        let entry = symbol(&self.entry);
        match self.shape {
            Shape::Evaluates => list([entry, form, environment]),
            Shape::Analyzes => list([list([entry, form]), environment]),
            Shape::KeepsItsEnvironment => list([entry, form]),
        }
    }
}

/// Prints as the call that is made, such as `(eval EXP (setup-environment))`.
impl fmt::Display for WayIn {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let environment = match &self.environment {
            Environment::MadeBy(maker) => list([symbol(written_name(maker))]),
            Environment::HeldIn(variable) => symbol(written_name(variable)),
            Environment::Hidden => list([]),
        };
        self.installers.iter().try_for_each(|name| write!(out, "{} ", list([symbol(name)])))?;
        self.call(symbol("EXP"), environment).fmt(out)
    }
}

impl Global {
    fn takes(&self, count: usize) -> bool {
        self.arity
            .is_some_and(|(required, has_rest)| required == count || has_rest && required < count)
    }

    fn way(&self, shape: Shape, environment: &Environment) -> WayIn {
        let (entry, environment) = (self.name.clone(), environment.clone());
        WayIn { entry, shape, environment, installers: Vec::new() }
    }

    fn as_environment(&self) -> Option<Environment> {
        match self.arity {
            None => Some(Environment::HeldIn(self.name.clone())),
            Some(_) if self.takes(0) => Some(Environment::MadeBy(self.name.clone())),
            Some(_) => None,
        }
    }
}

impl Environment {
    fn make(&self, machine: &mut Machine) -> Result<Option<Value>, Answer> {
        match self {
            Environment::MadeBy(maker) => machine.run(&list([symbol(maker)]), Site::NONE).map(Some),
            Environment::HeldIn(variable) => machine.run(&symbol(variable), Site::NONE).map(Some),
            Environment::Hidden => Ok(None),
        }
    }

    /// A new environment is better than one that examples have run in.
    fn rank(&self) -> (bool, bool, bool) {
        match self {
            Environment::MadeBy(name) => {
                (!name.contains("env"), false, written_name(name) != MAKER)
            }
            Environment::HeldIn(name) => {
                (!name.contains("env"), true, written_name(name) != GLOBAL)
            }
            Environment::Hidden => (true, true, true),
        }
    }
}

/// The entries that evaluate two of the forms, with one of the likeliest environments. Nearly every
/// procedure is ruled out here. A copy of the machine takes longer the more of them there are, so in
/// a large file several share one.
fn promising<'a>(
    entries: &[&'a Global],
    environments: &[Environment],
    machine: &Machine,
) -> Vec<(&'a Global, Shape)> {
    let forms = FORMS.map(Program::own);
    let is_likely =
        |entry: &Global| entry.is_in_a_loop || ENTRIES.contains(&written_name(&entry.name));
    let mut found = Vec::new();
    for (shape, count) in
        [(Shape::KeepsItsEnvironment, 1), (Shape::Evaluates, 2), (Shape::Analyzes, 1)]
    {
        let environments = match shape {
            Shape::KeepsItsEnvironment => &[Environment::Hidden][..],
            Shape::Evaluates | Shape::Analyzes => &environments[..environments.len().min(3)],
        };
        let mut left = Vec::from_iter(entries.iter().copied().filter(|entry| entry.takes(count)));
        for environment in environments {
            let (share, mut tried, mut copy) = (left.len().div_ceil(MOST_COPIES), 0, None);
            left.retain(|entry| {
                let way = entry.way(shape, environment);
                if tried % share == 0 || is_likely(entry) {
                    let mut fresh = machine.copy_for_tests();
                    copy = way.begin(&mut fresh).is_ok().then_some(fresh);
                }
                tried += 1;
                let Some(copy) = &mut copy else { return true };
                let is_right =
                    |form: &&Program| way.evaluate(copy, &form.forms[0]) == Ok(Value::Integer(7));
                let is_promising = forms.iter().filter(is_right).nth(1).is_some();
                found.extend(is_promising.then_some((*entry, shape)));
                !is_promising
            });
        }
    }
    found
}

fn install(machine: &mut Machine, installers: &[String]) {
    installers.iter().for_each(|name| drop(machine.run(&list([symbol(name)]), Site::NONE)));
}

fn declared_or_all<'a>(
    globals: &'a [Global],
    declared: &'a str,
) -> impl Iterator<Item = &'a Global> {
    let is_declared = globals.iter().any(|global| global.name == declared);
    globals.iter().filter(move |global| !is_declared || global.name == declared)
}

fn symbol(name: &str) -> Datum {
    Kind::Symbol(name.into()).into()
}

fn list<const N: usize>(items: [Datum; N]) -> Datum {
    Kind::List(items.into()).into()
}
