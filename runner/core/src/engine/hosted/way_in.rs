//! How a reader's evaluator is called.

use std::fmt;

use evaldiff_reader::{Datum, Kind};
use evaldiff_runtime::{Site, Value};

use super::machine::Machine;
use crate::engine::Answer;
use crate::program::{OURS, Program, written_name};

pub const GLOBAL: &str = "the-global-environment";

/// The underlying variables that hold an expression and its environment. No program can write these names.
const FORM: &str = " form";
const ENV: &str = " env";

/// Each gives 7. An evaluator with a bug gets most of the first group right, and a selector such as
/// `caddr` only a few. The second group needs a real environment.
pub const FORMS: [&str; 6] =
    ["7", "(quote 7)", "(if 1 7 8)", "(begin 8 9 7)", "((lambda (x) 7) 8)", "((lambda (x) x) 7)"];
pub const GLOBALS: [&str; 4] =
    ["(define evaldiff-seven 7) evaldiff-seven", "(car (quote (7)))", "(+ 3 4)", "(if true 7 8)"];

#[derive(Clone, Debug, PartialEq)]
pub struct WayIn {
    pub entry: String,
    pub shape: Shape,
    pub environment: Environment,
    /// The procedures that are called first, where the file leaves its table of forms empty.
    pub installers: Vec<String>,
    /// What their loop calls on the entry's result, where that may be a thunk.
    pub forcer: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Shape {
    /// `(entry expression environment)`
    Evaluates,
    /// `((entry expression) environment)`
    Analyzes,
    /// `(entry expression environment succeed fail)`
    Searches,
    /// `((entry expression) environment succeed fail)`
    AnalyzesToSearch,
    /// `(entry expression)`
    KeepsItsEnvironment,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Environment {
    MadeBy(String),
    HeldIn(String),
    Hidden,
}

impl WayIn {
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
        if self.shape.is_nondeterministic() && form.as_symbol() == Some("try-again") {
            return machine.run(&list([searcher()]), Site::NONE);
        }
        let form = machine.runtime().import(form, Site::NONE);
        self.evaluate_value(machine, form)
    }

    pub fn evaluate_value(&self, machine: &mut Machine, form: Value) -> Result<Value, Answer> {
        machine.define(FORM, form);
        let mut call = self.call(symbol(FORM), symbol(ENV));
        call.splice(..0, self.shape.is_nondeterministic().then(searcher));
        machine.run(&Kind::List(call).into(), Site::NONE)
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
        let forms = crate::engine::feature::FORMS.iter().map(|(_, text)| text);
        let more = [
            "(let again ((x 7)) x)",
            "(cond (7 => (lambda (x) x)))",
            "((lambda () (define x 7) x))",
        ];
        FORMS.iter().chain(&GLOBALS).chain(forms).chain(&more).any(|test| {
            machine.take_output();
            self.evaluate_text(&mut machine, test).is_ok() && !machine.take_output().is_empty()
        })
    }

    /// The underlying steps that it takes over one small call, or 0 if that goes wrong.
    pub fn steps_of_a_call(&self, machine: &Machine) -> u64 {
        let mut machine = machine.copy_for_tests();
        let call =
            self.begin(&mut machine).and_then(|()| self.evaluate_text(&mut machine, FORMS[5]));
        call.map_or(0, |_| machine.runtime().steps_taken())
    }

    /// The parts of the call, but for any continuations.
    fn call(&self, form: Datum, environment: Datum) -> Vec<Datum> {
        let entry = symbol(&self.entry);
        let call = match self.shape {
            Shape::Evaluates | Shape::Searches => vec![entry, form, environment],
            Shape::Analyzes | Shape::AnalyzesToSearch => vec![list([entry, form]), environment],
            Shape::KeepsItsEnvironment => vec![entry, form],
        };
        match &self.forcer {
            Some(forcer) => vec![symbol(forcer), Kind::List(call).into()],
            None => call,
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
        self.installers
            .iter()
            .try_for_each(|name| write!(out, "{} ", list([symbol(written_name(name))])))?;
        let forcer = self.forcer.as_deref().map(|it| written_name(it).into());
        let shown = WayIn { entry: written_name(&self.entry).into(), forcer, ..self.clone() };
        let mut call = shown.call(symbol("EXP"), environment);
        if self.shape.is_nondeterministic() {
            call.extend(["SUCCEED", "FAIL"].map(symbol));
        }
        Datum::from(Kind::List(call)).fmt(out)
    }
}

impl Shape {
    pub fn is_nondeterministic(self) -> bool {
        matches!(self, Shape::Searches | Shape::AnalyzesToSearch)
    }
}

impl Environment {
    pub fn make(&self, machine: &mut Machine) -> Result<Option<Value>, Answer> {
        match self {
            Environment::MadeBy(maker) => machine.run(&list([symbol(maker)]), Site::NONE).map(Some),
            Environment::HeldIn(variable) => machine.run(&symbol(variable), Site::NONE).map(Some),
            Environment::Hidden => Ok(None),
        }
    }
}

pub fn install(machine: &mut Machine, installers: &[String]) {
    installers.iter().for_each(|name| drop(machine.run(&list([symbol(name)]), Site::NONE)));
}

/// It makes a call with two continuations added, or with no call tries the last one again.
fn searcher() -> Datum {
    symbol(&format!("evaldiff-search{OURS}"))
}

pub fn symbol(name: &str) -> Datum {
    Kind::Symbol(name.into()).into()
}

pub fn list<const N: usize>(items: [Datum; N]) -> Datum {
    Kind::List(items.into()).into()
}
