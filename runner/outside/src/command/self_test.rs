//! Testing a way of talking to an interpreter, so that its faults are not taken for the interpreter's.

use super::CommandDriver;
use super::handshake::with_job;
use evaldiff_core::engine::outside::Allowance;
use evaldiff_core::engine::outside::Driver;
use evaldiff_core::engine::{Answer, Outcome, Run};

impl CommandDriver {
    /// Says what could not be done, if anything.
    pub(super) fn test_the_protocol(&self, allowance: &Allowance) -> Result<(), String> {
        let run = |text: &str| with_job(text, allowance, |job| self.run(job));
        let fail =
            |what: &str, run: Run| Err(format!("{what}\n{}", run.exchange.unwrap_or_default()));

        let number = run("8642");
        if !is_the_number(number.outcomes.first()) {
            return fail("evaldiff could not get the value of a number from it.", number);
        }
        let has_printer = self.channels[0].style.printer.is_some();
        let output =
            run(if has_printer { "(evaldiff-print 8642) 8642" } else { "(display 8642) display" });
        let has_run = |one: &Outcome| matches!(one.answer, Answer::Value(_));
        // A `display` that only gives its operand back, for the REPL to show, hides nothing from us.
        let is_seen = output.outcomes.first().is_some_and(|one| one.output.contains("8642"))
            || !has_printer && is_the_number(output.outcomes.first());
        let could_print = has_printer
            || self.errors.complaints.len() < 2 && output.outcomes.first().is_some_and(has_run);
        if could_print && !is_seen {
            return fail("evaldiff could not see what it prints on standard output.", output);
        }
        Ok(())
    }

    /// It may quit or even crash at an error. But if it goes on, the next answer should be right.
    pub(super) fn is_followed_past_an_error(&self, allowance: &Allowance) -> bool {
        let outcomes = with_job("(8642 1) 8642", allowance, |job| self.run(job)).outcomes;
        let goes_on = outcomes.get(1).filter(|one| matches!(one.answer, Answer::Value(_)));
        goes_on.is_none() || is_the_number(goes_on)
    }
}

fn is_the_number(outcome: Option<&Outcome>) -> bool {
    outcome.is_some_and(|one| {
        one.output.is_empty()
            && matches!(&one.answer, Answer::Value(text) if text.trim_end_matches(".0") == "8642")
    })
}
