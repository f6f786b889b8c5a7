//! What to say of a file in which no evaluator was found.

use std::fmt::Write;

use super::machine::{Loading, Machine};
use super::way_in::{DECLARED_ENTRY, DECLARED_ENVIRONMENT, WayIn};
use crate::engine::Answer;
use crate::program::{Problem, Program, cut};

/// How many of the errors while loading are shown.
const ERRORS: usize = 3;

pub fn explain(file: &Program, machine: &mut Machine, loading: &Loading) -> Problem {
    let told = |error: &Answer| {
        let place = error.place(file).map(|place| format!("{place}: ")).unwrap_or_default();
        format!("{place}{}", cut(error.message().unwrap_or_default(), 200))
    };
    let mut text = format!(
        "{}: cannot tell how to call the evaluator\n\
         It looked for a procedure of an expression and an environment, such as `eval`, `actual-value` or\n\
         `analyze`, and for an environment, such as `(setup-environment)` or `the-global-environment`.\n\
         Under no names did a pair of these evaluate expressions as simple as `(if 1 7 8)`.\n",
        file.source.name
    );
    if let Some(way) = WayIn::usual(machine)
        && let Some(error) = way.first_error(machine)
    {
        let _ = writeln!(text, "`{way}` fails:\n  {}", told(&error));
    }
    if !loading.errors.is_empty() {
        text += "These forms failed while it loaded:\n";
        text.extend(loading.errors.iter().take(ERRORS).map(|error| format!("  {}\n", told(error))));
    }
    Problem::new(format!(
        "{text}To say how it is called, `load` any other files that it needs, and add these lines with your own names:\n  \
         (define ({DECLARED_ENTRY} exp env) (my-eval exp env))\n  \
         (define ({DECLARED_ENVIRONMENT}) (my-setup-environment))"
    ))
}
