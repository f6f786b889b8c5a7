//! Reaching the forms after an error, on an implementation that quits at one.

use evaldiff_runtime::Settings;

use super::{Allowance, Job, Outside, forecast};
use crate::engine::{Answer, Leeway, Outcome, Run};
use crate::program::Program;

impl Outside {
    /// After an error that made it quit, runs the program again without the forms that failed. A
    /// later outcome counts only if leaving those out makes no difference to it on the nearest evaluator.
    pub(super) fn run_to_the_end(
        &self,
        program: &Program,
        settings: &Settings,
        allowance: &Allowance,
    ) -> Run {
        let attempt = |program: &Program| {
            let forecast = forecast::of(program, self.probe.nearest, settings);
            let run = self.run_job(&Job {
                allowance: allowance.clone(),
                ..self.job(program, &forecast, settings)
            });
            (run, forecast)
        };
        let (mut run, forecast) = attempt(program);
        let reached = |outcomes: &[Outcome]| {
            outcomes.iter().take_while(|one| one.answer != Answer::NotReached).count()
        };
        let (mut latest, mut left_out) = (run.outcomes.clone(), Vec::new());
        while (1..latest.len()).contains(&reached(&latest)) {
            let done = reached(&latest);
            let failed = done - 1;
            let is_an_error = |one: &Outcome| {
                matches!(one.answer, Answer::Error { .. }) && !one.answer.is_cut_off()
            };
            let was_allowed =
                is_an_error(&forecast[failed]) || forecast[failed].leeway == Leeway::Whole;
            if !is_an_error(&latest[failed]) || !was_allowed || left_out.contains(&failed) {
                break;
            }
            left_out.push(failed);
            let (again, foreseen) = attempt(&program.without(&left_out));
            for form in
                (done..latest.len()).filter(|&form| foreseen[form].is_just_like(&forecast[form]))
            {
                run.outcomes[form] = again.outcomes[form].clone();
            }
            run.exchange.iter_mut().zip(again.exchange).for_each(|(all, more)| *all += &more);
            latest = again.outcomes;
        }
        run
    }
}
