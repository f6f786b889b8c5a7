//! Watching a reader's evaluator at work, in order to point into its source.

use std::cell::RefCell;
use std::rc::Rc;

use evaldiff_runtime::{ErrorKind, Event, Observer, Runtime, Settings, Site};
use rustc_hash::FxHashSet;

use super::Hosted;
use super::machine::{Machine, Underlying};
use crate::engine::backtrace::CallStack;
use crate::engine::{Answer, Backtrace};
use crate::program::{Place, Program};

/// A form whose error is being looked into is stopped here.
const BRIEF_STEPS: u64 = 200_000;

/// By now a form has run nearly all the code that it is going to.
const COVERED_STEPS: u64 = 10_000;

/// The expressions of their files that a run evaluated.
#[derive(Default)]
pub struct Coverage(pub FxHashSet<Site>);

impl Hosted {
    pub fn coverage(&self, program: &Program) -> Coverage {
        Coverage(self.coverage_of_each_form(program).into_iter().flat_map(|it| it.0).collect())
    }

    pub(super) fn coverage_of_each_form(&self, program: &Program) -> Vec<Coverage> {
        let Ok(mut machine) = self.begin_briefly(Underlying::Plain, program) else {
            return Vec::new();
        };
        let coverage = Rc::new(RefCell::new(Coverage::default()));
        machine.runtime().observer = Some(coverage.clone());
        machine.runtime().limits.steps = Some(COVERED_STEPS * self.slowness);
        let cover = |form| {
            let _ = self.way.evaluate(&mut machine, form);
            coverage.take()
        };
        program.forms.iter().map(cover).collect()
    }

    /// Whether `trial` runs some of their code that `control` does not.
    pub fn tells_apart(&self, trial: &Program, control: &Program) -> bool {
        !self.coverage(trial).0.is_subset(&self.coverage(control).0)
    }

    /// The calls in their files that lead to the error of the program's last form, if it has one.
    pub fn backtrace(&self, program: &Program) -> Option<Backtrace> {
        let ((last, others), mut machine) =
            (program.forms.split_last()?, self.begin_briefly(Underlying::Plain, program).ok()?);
        others.iter().for_each(|form| drop(self.way.evaluate(&mut machine, form)));
        let calls = Rc::new(RefCell::new(CallStack::default()));
        machine.runtime().observer = Some(calls.clone());
        let error = self.way.evaluate(&mut machine, last).err().filter(|one| !one.is_cut_off())?;
        let Answer::Error { site, .. } = error else { return None };
        Some(calls.take().backtrace(site, &self.files.main, machine.runtime()))
    }

    /// The message of the last form's error, if their own code is plainly wrong there: it has an
    /// unbound name, a malformed form or parentheses too many, or calls one of its own procedures with too few or too many.
    pub fn slip(&self, program: &Program) -> Option<String> {
        let error = self.last_error(program)?;
        let is_a_slip = match error.error_kind()? {
            ErrorKind::UnboundVariable | ErrorKind::UnassignedVariable | ErrorKind::Syntax => true,
            ErrorKind::Arity => error.message()?.starts_with("(lambda"),
            ErrorKind::NotAProcedure => error.place(&self.files.main)?.text().starts_with("(("),
            _ => false,
        };
        is_a_slip.then(|| self.located(error).message().map(String::from))?
    }

    /// Where the last form stops, if their own code takes apart something that is no pair.
    pub fn stumble(&self, program: &Program) -> Option<String> {
        let error =
            self.last_error(program).filter(|it| it.error_kind() == Some(ErrorKind::Type))?;
        let Answer::Error { site, .. } = error else { return None };
        let (place, (primitive, _)) =
            (error.place(&self.files.main)?, error.message()?.split_once(':')?);
        place.text().starts_with(&format!("({primitive} ")).then(|| format!("site {}", site.0))
    }

    fn last_error(&self, program: &Program) -> Option<Answer> {
        let mut machine = self.begin_briefly(self.underlying, program).ok()?;
        program.forms.iter().map(|form| self.way.evaluate(&mut machine, form)).last()?.err()
    }

    /// The top-level form of their files that has this expression in it, and the name that it defines.
    pub fn definition_around(&self, site: Site) -> Option<(Option<String>, Place)> {
        self.files.main.definition_around(site)
    }

    pub(super) fn begin_briefly(
        &self,
        underlying: Underlying,
        program: &Program,
    ) -> Result<Machine, Answer> {
        let mut settings = Settings::default();
        settings.limits.steps = Some(BRIEF_STEPS);
        self.begin(underlying, program, &settings)
    }
}

impl Observer for Coverage {
    fn observe(&mut self, event: Event<'_>, _: &Runtime) {
        if let Event::Eval { expression, .. } = event {
            self.0.insert(expression.site());
        }
    }
}
