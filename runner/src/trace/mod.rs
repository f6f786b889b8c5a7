//! Showing a run: as a tree of its steps, beside another run, as counts, or as a picture of the
//! environments that it leaves. Each of these is an observer, so the evaluators know of none of them.

pub mod alignment;
pub mod diagram;
mod milestones;
mod names;
mod notation;
pub mod stats;
pub mod tree;

use std::cell::RefCell;
use std::rc::Rc;

use evaldiff_runtime::{Observer, Settings};

use crate::evaluator::Builtin;
use crate::outcome::{Answer, Outcome};
use crate::program::Program;
use crate::session::Session;

/// A run that is over, with its heap as the program left it.
struct Observed<T> {
    observer: T,
    session: Session,
    outcomes: Vec<Outcome>,
}

/// Runs a program under an observer. `after_form` is told of each form that is reached.
fn observe<T: Observer + 'static>(
    builtin: Builtin,
    program: &Program,
    settings: &Settings,
    observer: T,
    after_form: impl Fn(&mut T, usize, &Outcome),
) -> Observed<T> {
    let shared = Rc::new(RefCell::new(observer));
    let mut session = Session::new(builtin, program, settings);
    session.runtime().observer = Some(shared.clone());
    let run_form = |form: usize| {
        let outcome = session.run_form(program, form);
        if outcome.answer != Answer::NotReached {
            after_form(&mut shared.borrow_mut(), form, &outcome);
        }
        outcome
    };
    let outcomes = (0..program.forms.len()).map(run_form).collect();
    session.runtime().observer = None;
    let observer = Rc::into_inner(shared).expect("only the runtime shares the observer");
    Observed { observer: observer.into_inner(), session, outcomes }
}
