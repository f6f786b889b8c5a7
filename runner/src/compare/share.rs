//! Running a program in a small share of the memory allowed, beside other runs.

use evaldiff_runtime::{Env, Event, Observer, Runtime, Settings, Value};

use crate::engine::{Implementation, Outcome, Session, answer_of};
use crate::program::Program;

const SHARES: usize = 16;

/// How long a recursion is watched for a repeat, and how many calls apart the two may be.
const WATCHED_STEPS: u64 = 50_000;
const LONGEST_CYCLE: usize = 500;

/// `None` if it might have come out otherwise with all the memory.
pub fn run_in_a_share(
    on: &Implementation,
    program: &Program,
    settings: &Settings,
) -> Option<Vec<Outcome>> {
    let mut share = settings.clone();
    share.limits.memory /= SHARES;
    let Some(mut session) = on.open(program, &share, None) else {
        return Some(on.run(program, settings));
    };
    // A second run follows the first, but only as far as the last form that had to be watched.
    let (mut second, mut next) = (None, 0);
    let outcome = |form: usize| {
        let outcome = session.run_form(program, form);
        if !outcome.answer.is_cut_off()
            || settings.limits.steps.is_some_and(|most| outcome.steps >= most)
        {
            return Some(outcome);
        }
        (!on.traits().order.has_thunks() && outcome.steps > WATCHED_STEPS).then_some(())?;
        let second = second
            .get_or_insert_with(|| Session::of_experiment(on.traits(), None, program, &share));
        (std::mem::replace(&mut next, form + 1)..form)
            .for_each(|it| drop(second.run_form(program, it)));
        second.runtime().limits.steps = Some(WATCHED_STEPS);
        let (repeat, _) = second.observed(Repeat::default(), |it, _| it.run_form(program, form));
        second.runtime().limits = share.limits;
        let answer = answer_of(settings.limits.out_of_memory());
        repeat.is_found.then_some(Outcome { answer, ..outcome })
    };
    (0..program.forms.len()).map(outcome).collect()
}

/// Watches for a call that leads to the very same call before it returns, with nothing changed in
/// between. That goes on for ever, so more memory would not help. Exercise 1.6 ends up so.
#[derive(Default)]
struct Repeat {
    landmark: Option<Landmark>,
    is_found: bool,
}

struct Landmark {
    call: Vec<Value>,
    depth: usize,
    collections: u64,
    calls_since: usize,
}

impl Observer for Repeat {
    fn observe(&mut self, event: Event<'_>, rt: &Runtime) {
        let is_an_input =
            |name: &str| ["random", "runtime", "read", "read-char", "load"].contains(&name);
        match (event, &mut self.landmark) {
            (Event::Apply { call: call @ [Value::Procedure(_), ..], depth, .. }, Some(old))
                if old.collections == rt.heap.collections && old.calls_since < LONGEST_CYCLE =>
            {
                old.calls_since += 1;
                self.is_found |= depth > old.depth && call == old.call;
            }
            (Event::Apply { call: call @ [Value::Procedure(_), ..], depth, .. }, landmark) => {
                let collections = rt.heap.collections;
                *landmark =
                    Some(Landmark { call: call.into(), depth, collections, calls_since: 0 });
            }
            (Event::Return { depth, .. }, Some(old)) if depth <= old.depth => self.landmark = None,
            (Event::Apply { call: [Value::Primitive(it), ..], .. }, _) if is_an_input(it.name) => {
                self.landmark = None
            }
            (Event::Assign { previous, .. }, _) if previous.is_ready() => self.landmark = None,
            (Event::Mutate(_) | Event::Define { env: Env::GLOBAL, .. }, _) => self.landmark = None,
            _ => {}
        }
    }
}
