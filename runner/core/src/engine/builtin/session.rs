//! Running forms on a built-in evaluator.

use std::cell::{Cell, RefCell};
use std::panic::{self, AssertUnwindSafe};
use std::rc::Rc;
use std::sync::Once;

use evaldiff_runtime::{
    Error, ErrorKind, Evaluator, Experiment, Observer, Runtime, Settings, Stop, Traits,
};

use super::host::ProgramHost;
use crate::engine::underlying::define_underlying;
use crate::engine::{Answer, Builtin, Outcome, Sink};
use crate::program::{Foresight, Program};

/// One evaluator with one global environment. It must live on a thread from [`crate::engine::threads`].
pub struct Session {
    evaluator: Box<dyn Evaluator>,
    captured: Rc<RefCell<Vec<u8>>>,
    /// A script has no use for its forms' values, and printing one could force it or hit a limit.
    pub shows_values: bool,
    has_ended: bool,
}

impl Session {
    /// Without a sink, the outcomes hold the output.
    pub fn new(
        builtin: Builtin,
        program: &Program,
        settings: &Settings,
        sink: Option<Sink>,
    ) -> Session {
        let captured = Rc::new(RefCell::new(Vec::new()));
        let sink = sink.unwrap_or_else(|| captured.clone());
        let host = ProgramHost::new(program, sink);
        let settings = Settings { fold_case: program.reading.fold_case, ..settings.clone() };
        let mut evaluator = (builtin.family.make)(Runtime::new(builtin.traits, settings, host));
        let foresight = program.foresight.get_or_init(|| Foresight {
            definitions: evaluator.runtime().foresee(&program.forms).into_iter().cloned().collect(),
            asks_for_a_dialect: program.asks_for_a_dialect(),
        });
        evaluator.runtime().foresee(&foresight.definitions);
        if foresight.asks_for_a_dialect {
            define_underlying(&mut *evaluator);
        }
        Session { evaluator, captured, shows_values: true, has_ended: false }
    }

    /// On the model for these traits.
    pub fn of_experiment(
        traits: Traits,
        experiment: Option<Experiment>,
        program: &Program,
        settings: &Settings,
    ) -> Session {
        let mut session = Session::new(Builtin::model(traits), program, settings, None);
        session.runtime().experiment = experiment;
        session
    }

    /// Does `work` with an observer watching, and hands the observer back.
    pub fn observed<T: Observer + 'static, R>(
        &mut self,
        observer: T,
        work: impl FnOnce(&mut Session, &RefCell<T>) -> R,
    ) -> (T, R) {
        let shared = Rc::new(RefCell::new(observer));
        self.runtime().observer = Some(shared.clone());
        let result = work(self, &shared);
        self.runtime().observer = None;
        let observer = Rc::into_inner(shared).expect("only the runtime shares the observer");
        (observer.into_inner(), result)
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
        let output = String::from_utf8(self.captured.take()).unwrap_or_default();
        Outcome { output, steps: self.runtime().steps_taken(), ..Outcome::silent(answer) }
    }

    fn answer(&mut self, program: &Program, index: usize) -> Answer {
        let form = &program.forms[index];
        let value = match program.raw_text(index).map(evaldiff_reader::read_all) {
            Some(Err(unreadable)) => Err(Error::new(ErrorKind::Syntax, unreadable.message)),
            _ => self.evaluator.run_form(index, form, Program::START),
        };
        let shown = value.and_then(|value| {
            if self.shows_values { self.evaluator.show(value) } else { Ok(String::new()) }
        });
        shown.map_or_else(
            |error| answer_of(error.at(Program::START.plus(form.span.start))),
            Answer::Value,
        )
    }
}

pub fn answer_of(error: Error) -> Answer {
    match *error.0 {
        Stop::Raised { kind, message, site } => Answer::Error { kind: Some(kind), message, site },
        Stop::Exit(status) => Answer::Exit(status),
        Stop::Interrupted => Answer::Interrupted,
        Stop::Demand(_) => Answer::Crash("a lazy pair was left unforced".into()),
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
