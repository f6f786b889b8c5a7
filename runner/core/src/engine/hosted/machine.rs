//! A built-in evaluator with a reader's files loaded into it. A copy of one is a fresh start.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use evaldiff_analyzing::Analyzing;
use evaldiff_eager::Eager;
use evaldiff_reader::Datum;
use evaldiff_runtime::{Env, Evaluator, Limits, Operands, Runtime, Settings, Site, Traits, Value};

use crate::engine::Answer;
use crate::engine::builtin::{ProgramHost, answer_of, catch_panic};
use crate::program::{Input, Program};

/// What a test of how their evaluator is called may take.
const STEPS_TO_TEST: u64 = 200_000;
const BYTES_TO_TEST: usize = 16 << 20;

/// Which built-in evaluator is the underlying Scheme.
#[derive(Clone, Copy, PartialEq)]
pub enum Underlying {
    Quick,
    /// It can be observed at any time, and notices a malformed form only when that runs.
    Plain,
    RightToLeft,
}

#[derive(Clone)]
pub struct Machine {
    evaluator: Either,
    output: Rc<RefCell<Vec<u8>>>,
    /// What the loaded files hold, which is not counted against a program's limit.
    pub(super) own_bytes: usize,
    /// A program with no text and no input, which finds files as theirs does.
    blank: Program,
    /// Whether the last form asked for input, where that stops a form.
    pub(super) is_waiting: Arc<AtomicBool>,
}

#[derive(Clone)]
enum Either {
    Analyzing(Analyzing),
    Eager(Eager),
}

impl Machine {
    pub(super) fn new(file: &Program, underlying: Underlying, settings: Settings) -> Machine {
        let output = Rc::new(RefCell::new(Vec::new()));
        let runtime =
            |traits: Traits| Runtime::new(traits, settings, ProgramHost::new(file, output.clone()));
        let evaluator = match underlying {
            Underlying::Quick => Either::Analyzing(Analyzing::new(runtime(Traits::ANALYZING))),
            Underlying::Plain => Either::Eager(Eager::new(runtime(Traits::EAGER))),
            Underlying::RightToLeft => {
                Either::Eager(Eager::new(runtime(Traits::EAGER.with(Operands::RightToLeft))))
            }
        };
        let mut blank = Program::own("");
        blank.reading.files = file.reading.files;
        Machine { evaluator, output, own_bytes: 0, blank, is_waiting: Arc::default() }
    }

    /// A copy whose input is the program's. It can load no files but those that they could.
    pub fn copy_for(&self, program: &Program, settings: &Settings) -> Machine {
        let mut copy =
            Machine { output: Rc::default(), is_waiting: Arc::default(), ..self.clone() };
        let mut program = program.clone();
        program.reading.files = self.blank.reading.files;
        let host = ProgramHost::new(&program, copy.output.clone());
        copy.runtime().restart(settings, host);
        copy.runtime().limits.memory = settings.limits.memory.saturating_add(self.own_bytes);
        copy
    }

    /// A copy that gives up soon, or as soon as it asks for input.
    pub fn copy_for_tests(&self) -> Machine {
        let limits =
            Limits { steps: Some(STEPS_TO_TEST), memory: BYTES_TO_TEST, ..Limits::default() };
        let (blank, settings, is_waiting) = stopping_at_input(&self.blank, limits);
        Machine { is_waiting, ..self.copy_for(&blank, &settings) }
    }

    pub(super) fn evaluator(&mut self) -> &mut dyn Evaluator {
        match &mut self.evaluator {
            Either::Analyzing(evaluator) => evaluator,
            Either::Eager(evaluator) => evaluator,
        }
    }

    pub fn runtime(&mut self) -> &mut Runtime {
        self.evaluator().runtime()
    }

    /// The value is good only until the next form runs, unless it is given a name.
    pub fn run(&mut self, form: &Datum, start: Site) -> Result<Value, Answer> {
        self.is_waiting.store(false, Ordering::Relaxed);
        catch_panic(|| self.evaluator().run_form(0, form, start))
            .map_err(Answer::Crash)?
            .map_err(answer_of)
    }

    pub fn global(&mut self, name: &str) -> Option<Value> {
        let rt = self.runtime();
        let name = rt.intern(name);
        rt.global(rt.meant_by(name)).ready()
    }

    pub fn define(&mut self, name: &str, value: Value) {
        let rt = self.runtime();
        let name = rt.intern(name);
        rt.define_variable(name, value, Env::GLOBAL);
    }

    /// Gives a new value to each global variable that `is_chosen` by its written name and its value.
    pub fn replace_globals(&mut self, is_chosen: impl Fn(&str, Value) -> bool, value: Value) {
        let rt = self.runtime();
        let chosen = rt.program_globals().filter(|&(name, held)| is_chosen(rt.name(name), held));
        for (name, _) in Vec::from_iter(chosen) {
            rt.define_variable(name, value, Env::GLOBAL);
        }
    }

    pub fn take_output(&mut self) -> String {
        String::from_utf8(self.output.take()).unwrap_or_default()
    }
}

/// The program and the settings with which asking for input sets the flag, and so stops the form.
pub(super) fn stopping_at_input(
    program: &Program,
    limits: Limits,
) -> (Program, Settings, Arc<AtomicBool>) {
    let (is_waiting, mut program) = (Arc::<AtomicBool>::default(), program.clone());
    let flag = is_waiting.clone();
    program.input = Arc::new(Input::supplied(move || {
        flag.store(true, Ordering::Relaxed);
        Some("0\n".into())
    }));
    let interrupt = Some(is_waiting.clone());
    (program, Settings { limits, interrupt, ..Settings::default() }, is_waiting)
}
