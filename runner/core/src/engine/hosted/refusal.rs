//! What to say of a file in which no evaluator was found.

use std::fmt::Write;

use evaldiff_reader::Datum;
use evaldiff_runtime::ErrorKind;

use super::finding::{DECLARED_ENTRY, DECLARED_ENVIRONMENT};
use super::globals::globals;
use super::loading::Loading;
use super::machine::Machine;
use super::way_in::WayIn;
use crate::engine::Answer;
use crate::program::{NO_FILE, Problem, Program, cut, defined_names, written_name};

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
    // A form that failed while the files loaded may be only an example, unless it left a name unbound.
    let in_a_call = failure.as_ref().map(|(error, _)| error);
    let likeliest = match in_a_call.is_some_and(|error| !follows_from(error, loading, file)) {
        true => in_a_call,
        false => loading.errors.first().or(in_a_call),
    };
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
    let others = loading.errors.iter().filter(|&error| Some(error) != likeliest).take(ERRORS);
    let others: String = others.map(|error| format!("  {}\n", told(error))).collect();
    if !others.is_empty() {
        let _ = write!(text, "More forms failed while it loaded:\n{others}");
    }
    Problem::new(format!(
        "{text}If it adds to an evaluator in another file, give that with --base. To say how it is called, add\nthese lines with your own names:\n  \
         (define ({DECLARED_ENTRY} exp env) (my-eval exp env))\n  \
         (define ({DECLARED_ENVIRONMENT}) (my-setup-environment))"
    ))
}

/// Whether the error is an unbound name that the files would have defined, had they loaded.
fn follows_from(error: &Answer, loading: &Loading, file: &Program) -> bool {
    let is_unbound = error.error_kind() == Some(ErrorKind::UnboundVariable);
    let lacks_a_file = |it: &Answer| it.message().is_some_and(|it| it.contains(NO_FILE));
    let is_defined = |name: &str| {
        let defines =
            |form: &Datum| defined_names(form).into_iter().any(|it| written_name(it) == name);
        file.forms_of_each_file().iter().any(|forms| forms.iter().any(defines))
    };
    is_unbound
        && (loading.errors.iter().any(lacks_a_file)
            || error.place(file).is_none_or(|place| is_defined(place.text())))
}
