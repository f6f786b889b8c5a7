//! Running forms on a built-in evaluator.

use std::cell::{Cell, RefCell};
use std::panic::{self, AssertUnwindSafe};
use std::rc::Rc;
use std::sync::Once;

use evaldiff_runtime::{Choice, Evaluator, Runtime, Settings, Stop};

use crate::evaluator::Builtin;
use crate::host::{ProgramHost, Sink};
use crate::outcome::{Answer, Outcome};
use crate::program::Program;

/// One evaluator with one global environment. It must live on a thread from [`crate::threads`].
pub struct Session {
    evaluator: Box<dyn Evaluator>,
    /// `None` when output goes straight to a sink.
    captured: Option<Rc<RefCell<Vec<u8>>>>,
    /// A script has no use for its forms' values, and printing one could force it or hit a limit.
    pub shows_values: bool,
    has_ended: bool,
}

impl Session {
    /// A session whose outcomes hold their output.
    pub fn new(builtin: Builtin, program: &Program, settings: &Settings) -> Session {
        let captured = Rc::new(RefCell::new(Vec::new()));
        Session {
            captured: Some(captured.clone()),
            ..Session::with_sink(builtin, program, settings, captured)
        }
    }

    pub fn with_sink(
        builtin: Builtin,
        program: &Program,
        settings: &Settings,
        sink: Sink,
    ) -> Session {
        let settings = Settings { fold_case: program.dialect.fold_case, ..settings.clone() };
        let mut rt =
            Runtime::new(builtin.traits, settings, Box::new(ProgramHost::new(program, sink)));
        rt.checks_early =
            builtin.traits.has(Choice::Early) && builtin.family.defaults.has(Choice::Late);
        Session {
            evaluator: (builtin.family.make)(rt),
            captured: None,
            shows_values: true,
            has_ended: false,
        }
    }

    pub fn runtime(&mut self) -> &mut Runtime {
        self.evaluator.runtime()
    }

    pub fn run_all(&mut self, program: &Program) -> Vec<Outcome> {
        (0..program.forms.len()).map(|index| self.run_form(program, index)).collect()
    }

    pub fn run_form(&mut self, program: &Program, index: usize) -> Outcome {
        if self.has_ended {
            return Outcome::silent(Answer::NotReached);
        }
        let answer = catch_panic(|| self.answer(program, index)).unwrap_or_else(Answer::Crash);
        self.has_ended = answer.ends_run();
        let output = self.captured.as_ref().map(|captured| captured.take()).unwrap_or_default();
        let output = String::from_utf8(output).unwrap_or_default();
        Outcome { output, steps: self.runtime().steps_taken(), ..Outcome::silent(answer) }
    }

    fn answer(&mut self, program: &Program, index: usize) -> Answer {
        let form = &program.forms[index];
        let value = self.evaluator.run_form(index, form, Program::START);
        let shown = value.and_then(|value| {
            if self.shows_values { self.evaluator.show(value) } else { Ok(String::new()) }
        });
        match shown.map_err(|error| *error.at(Program::START.plus(form.span.start)).0) {
            Ok(text) => Answer::Value(text),
            Err(Stop::Raised { kind, message, site }) => {
                Answer::Error { kind: Some(kind), message, site }
            }
            Err(Stop::Exit(status)) => Answer::Exit(status),
            Err(Stop::Interrupted) => Answer::Interrupted,
            Err(Stop::Demand(_)) => Answer::Crash("a lazy pair was left unforced".into()),
        }
    }
}

thread_local! {
    /// While a panic is being caught, where its report goes instead of standard error.
    static PANIC_REPORT: Cell<Option<String>> = const { Cell::new(None) };
}

/// Runs `work`, and turns a panic in it into a message.
pub fn catch_panic<T>(work: impl FnOnce() -> T) -> Result<T, String> {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let usual = panic::take_hook();
        panic::set_hook(Box::new(move |info| match PANIC_REPORT.take() {
            Some(_) => PANIC_REPORT.set(Some(info.to_string().replace('\n', " "))),
            None => usual(info),
        }));
    });
    let outer = PANIC_REPORT.replace(Some(String::new()));
    let result = panic::catch_unwind(AssertUnwindSafe(work));
    let report = PANIC_REPORT.replace(outer);
    result.map_err(|_| report.unwrap_or_default())
}
