//! Running a program in a small share of the memory allowed, beside other runs.

use evaldiff_runtime::Settings;

use super::runaway::Runaway;
use crate::engine::{Implementation, Outcome, Session, answer_of};
use crate::program::Program;

const SHARES: usize = 16;

/// How long a recursion is watched.
const WATCHED_STEPS: u64 = 20_000;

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
        let (runaway, _) = second.observed(Runaway::default(), |it, _| it.run_form(program, form));
        second.runtime().limits = share.limits;
        let answer = answer_of(settings.limits.out_of_memory());
        runaway.is_proved.then_some(Outcome { answer, ..outcome })
    };
    (0..program.forms.len()).map(outcome).collect()
}
