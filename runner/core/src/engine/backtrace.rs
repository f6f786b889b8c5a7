//! The calls that led to an error. They are found by running the form again under an observer, so
//! an ordinary run pays nothing for them.

use std::cell::RefCell;
use std::rc::Rc;

use evaldiff_runtime::{Event, Observer, Runtime, Settings, Site, Symbol, Value};
use rustc_hash::FxHashSet;

use super::{Answer, Builtin, Implementation, Outcome, Session, Sink};
use crate::program::{Place, Program};

/// How many of the latest calls are kept.
const MOST_CALLS: usize = 8;

#[derive(Clone, Debug, PartialEq)]
pub struct Backtrace {
    /// Where the error was raised.
    pub place: Option<Place>,
    /// The latest first.
    pub calls: Vec<Call>,
    /// How many earlier ones are left out.
    pub earlier: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Call {
    /// The name that the procedure was defined with.
    pub procedure: Option<String>,
    pub place: Place,
    /// How many times in a row it was made, each inside the last.
    pub times: usize,
}

impl Backtrace {
    /// A program is not run again if it took more steps than this.
    pub const MOST_STEPS: u64 = 20_000_000;

    /// For the error of the last of these `outcomes`, which the program had on this implementation.
    /// `None` if that cannot be watched, or cannot be made to take the same course again.
    pub fn of(
        outcomes: &[Outcome],
        program: &Program,
        on: &Implementation,
        settings: &Settings,
    ) -> Option<Backtrace> {
        let (last, earlier) = outcomes.split_last().filter(|(last, _)| last.steps > 0)?;
        let Answer::Error { site, .. } = last.answer else { return None };
        let silence: Sink = Rc::new(RefCell::new(std::io::sink()));
        let mut session = on.open(program, settings, None).map(|_| {
            // Unlike `analyzing`, the model can be observed from any form on.
            Session::new(Builtin::model(on.traits()), program, settings, Some(silence))
        })?;
        let run = |session: &mut Session, form: usize| {
            let room = outcomes[form].steps.saturating_mul(2) + 1000;
            session.runtime().limits.steps = Some(room.min(settings.limits.steps.unwrap_or(room)));
            session.run_form(program, form).answer
        };
        (0..earlier.len()).for_each(|form| drop(run(&mut session, form)));
        let (calls, answer) =
            session.observed(CallStack::default(), |it, _| run(it, earlier.len()));
        let is_the_same = program.input.is_all_kept()
            && answer.same_as(&last.answer)
            && (answer.is_cut_off() || answer.place(program) == last.answer.place(program));
        is_the_same.then(|| calls.backtrace(site, program, session.runtime()))
    }
}

/// The calls that have not returned. Tail calls are among them, but a loop is kept only once.
#[derive(Default)]
pub struct CallStack {
    calls: Vec<Pending>,
    /// The depth and the site of each of them. No two have the same.
    places: FxHashSet<(usize, Site)>,
}

struct Pending {
    procedure: Option<Symbol>,
    site: Site,
    depth: usize,
}

impl Observer for CallStack {
    fn observe(&mut self, event: Event<'_>, rt: &Runtime) {
        match event {
            Event::Apply { call: &[Value::Procedure(procedure), ..], site, depth } => {
                while self.places.contains(&(depth, site)) {
                    self.pop();
                }
                self.places.insert((depth, site));
                self.calls.push(Pending { procedure: rt.heap[procedure].name, site, depth });
            }
            Event::Return { depth, .. } | Event::Jump { depth } => {
                while self.calls.last().is_some_and(|one| one.depth >= depth) {
                    self.pop();
                }
            }
            _ => {}
        }
    }
}

impl CallStack {
    fn pop(&mut self) {
        if let Some(Pending { depth, site, .. }) = self.calls.pop() {
            self.places.remove(&(depth, site));
        }
    }

    /// For a run of `program` that has just stopped at `site`.
    pub fn backtrace(&self, site: Site, program: &Program, rt: &Runtime) -> Backtrace {
        let mut backtrace = Backtrace { place: program.place(site), calls: Vec::new(), earlier: 0 };
        for same in self.calls.chunk_by(|a, b| a.site == b.site).rev() {
            if backtrace.calls.len() == MOST_CALLS {
                backtrace.earlier += same.len();
                continue;
            }
            let procedure = same[0].procedure.map(|name| rt.name(name).to_string());
            // A `let` or a `do` is a call too, but not one that its author wrote.
            let is_written = |place: &Place| procedure.is_some() || !starts_with_a_keyword(place);
            if let Some(place) = program.place(same[0].site).filter(is_written) {
                backtrace.calls.push(Call { procedure, place, times: same.len() });
            }
        }
        backtrace
    }
}

fn starts_with_a_keyword(place: &Place) -> bool {
    place.text().split(['(', '[', ' ', '\t', '\r', '\n']).nth(1).is_some_and(super::is_a_form)
}
