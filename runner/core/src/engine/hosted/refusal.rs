//! What to say of a file in which no evaluator was found.

use std::fmt::Write;

use super::finding::{DECLARED_ENTRY, DECLARED_ENVIRONMENT};
use super::globals::globals;
use super::machine::{Loading, Machine};
use super::way_in::WayIn;
use crate::engine::Answer;
use crate::program::{Problem, Program, cut, written_name};

/// How many of the errors while loading are shown.
const ERRORS: usize = 3;

/// What else chapters 4 and 5 build: a name that gives it away, what it is, and what can be done.
const OTHER_SYSTEMS: [(&str, &str, &str); 3] = [
    (
        "qeval",
        "a query system (SICP 4.4)",
        "Its language is not Scheme, so no case applies to it. `evaldiff run` runs the file, and\n\
         `evaldiff check` runs cases of your own that `load` it and call `qeval`.",
    ),
    (
        "eceval",
        "an evaluator for a register machine (SICP 5.4)",
        "It takes its expressions from `read`, so check it as a REPL. Make a file that loads it, defines\n\
         `the-global-environment` and calls `(start eceval)`, and give --cmd 'evaldiff run THAT-FILE'.",
    ),
    (
        "make-machine",
        "a register-machine simulator (SICP 5.2)",
        "It evaluates no Scheme, so no case applies to it. `evaldiff run` runs the file, and\n\
         `evaldiff check` runs cases of your own that `load` it and make machines.",
    ),
];

/// What the files hold besides evaluators, and what can be done with that.
pub fn other_system(machine: &Machine) -> Option<(&'static str, &'static str)> {
    let names = globals(&mut machine.clone());
    let is_there =
        |(name, ..): &&(&str, _, _)| names.iter().any(|it| written_name(&it.name) == *name);
    OTHER_SYSTEMS.iter().find(is_there).map(|&(_, what, advice)| (what, advice))
}

/// The error with its place.
pub fn told(error: &Answer, file: &Program) -> String {
    let place = error.place(file).map(|place| format!("{place}: ")).unwrap_or_default();
    format!("{place}{}", cut(error.message().unwrap_or_default(), 200))
}

/// The first line is enough of a reason by itself.
pub fn explain(file: &Program, machine: &mut Machine, loading: &Loading) -> Problem {
    let (name, told) = (&file.source.name, |error: &Answer| told(error, file));
    let usual = WayIn::usual(machine);
    if let Some((what, advice)) = other_system(machine) {
        return Problem::new(format!(
            "{name}: this is {what}, and has no evaluator to call\n{advice}"
        ));
    }
    let failure = usual.and_then(|way| Some((way.first_error(machine)?, way)));
    let likeliest = loading.errors.first().or(failure.as_ref().map(|(error, _)| error));
    let mut text = format!(
        "{name}: cannot tell how to call the evaluator{}\n\
         It looked for a procedure of an expression and an environment, such as `eval`, `actual-value`,\n\
         `analyze` or `ambeval`, and for an environment, such as `(setup-environment)`.\n\
         Under no names did a pair of these evaluate expressions as simple as `(if 1 7 8)`.\n",
        likeliest.map(|error| format!("; {}", told(error))).unwrap_or_default()
    );
    if let Some((error, way)) = &failure {
        let _ = writeln!(text, "`{way}` fails:\n  {}", told(error));
    }
    if loading.errors.len() > 1 {
        text += "More forms failed while it loaded:\n";
        text.extend(
            loading.errors[1..].iter().take(ERRORS).map(|error| format!("  {}\n", told(error))),
        );
    }
    Problem::new(format!(
        "{text}If it adds to an evaluator in another file, give that with --base. To say how it is called, add\nthese lines with your own names:\n  \
         (define ({DECLARED_ENTRY} exp env) (my-eval exp env))\n  \
         (define ({DECLARED_ENVIRONMENT}) (my-setup-environment))"
    ))
}
