//! What the REPL says.

use evaldiff_runtime::Order;

use super::{failure, snippet};
use crate::compare::Comparison;
use crate::engine::{Answer, Outcome};
use crate::program::cut;
use crate::report::terminal::{BAD, DIM, NOTABLE, paint, printable};
use crate::report::words::count;

pub const HELP: &str = "\
At the prompt:
  :save FILE  write what was typed as a case, with its expectations
  :help       show this
  :quit       leave, as Ctrl-D and (exit) do
  Ctrl-C      stop the form that is running, or drop the one being typed";

pub fn greeting(names: &[&str]) -> String {
    paint(DIM, printable(&format!("Evaluating on {}. :help lists the commands.", names.join(", "))))
}

/// The book's prompt.
pub fn invitation(order: Order) -> String {
    format!("\n{}", announcement(order, "input"))
}

fn announcement(order: Order, what: &str) -> String {
    paint(DIM, format!(";;; {} {what}:", if order.has_thunks() { "L-Eval" } else { "M-Eval" }))
}

pub fn complaint(message: &str) -> String {
    paint(BAD, format!(";;; error: {}", printable(message)))
}

pub fn interruption() -> String {
    paint(NOTABLE, ";;; interrupted")
}

/// `order` is that of an evaluator on its own, and `place` is where an error was raised.
pub fn answer(answer: &Answer, order: Option<Order>, place: Option<String>) -> String {
    match (answer, order) {
        (Answer::Value(value), None) => printable(value),
        (Answer::Value(value), Some(order)) => {
            announcement(order, "value") + "\n" + &printable(value)
        }
        _ => {
            let message = answer.message().map(|text| format!(": {text}")).unwrap_or_default();
            let at = place
                .map(|place| format!("\n{}", paint(DIM, printable(&format!(";;; at {place}")))));
            paint(BAD, printable(&format!(";;; {answer}{message}"))) + &at.unwrap_or_default()
        }
    }
}

pub fn call(line: &str) -> String {
    paint(DIM, printable(&format!(";;; {line}")))
}

pub fn dispute(
    comparison: &Comparison,
    form: usize,
    width: usize,
    place_of: impl Fn(&Answer) -> Option<String>,
) -> String {
    let heading = format!(";;; they differ on {}", comparison.program.form_place(form).excerpt(60));
    let mut parts = vec![
        paint(NOTABLE.bold(), printable(&heading)) + "\n",
        failure::answers(comparison, form, "  "),
    ];
    for Outcome { answer, .. } in comparison.outcomes(form).filter(|one| !one.answer.is_cut_off()) {
        let at = place_of(answer).map(|place| format!(", at {place}")).unwrap_or_default();
        let error = answer
            .message()
            .map(|text| paint(DIM, printable(&format!(";;; {}{at}", cut(text, 400)))) + "\n");
        parts.extend(error.filter(|error| !parts.contains(error)));
    }
    parts.concat() + &snippet::explanations(comparison, form, width)
}

pub fn saved(file: &str, kept: usize, interrupted: usize) -> String {
    let left_out =
        (interrupted > 0).then(|| format!(", without {}", count(interrupted, "interrupted form")));
    format!(";;; saved {} to {file}{}", count(kept, "form"), left_out.unwrap_or_default())
}
