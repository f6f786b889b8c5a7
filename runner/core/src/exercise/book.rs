//! The list in `runner/core/exercises/like-the-book.txt`.

use evaldiff_runtime::primitives::global_bindings;
use evaldiff_runtime::{Limits, Order, Settings, Value};

use crate::cause::{Blame, Diagnosis, Example, Rung};
use crate::engine::{Act, Conduct, EAGER, Feature, Implementation, needs};
use crate::program::{Outline, Program, defined_names};

const LIST: &str = include_str!("../../exercises/like-the-book.txt");

/// What is listed shows early in a run, if it does not show in the text.
const STEPS: u64 = 2000;

fn reason_for(is_it: impl Fn(&str) -> bool) -> Option<&'static str> {
    let mut entries = LIST.lines().filter_map(|line| line.split_once(' '));
    entries.find(|(listed, _)| is_it(listed)).map(|(_, why)| why.trim())
}

/// Why the book's evaluator makes no attempt at such a program, if it does not.
pub fn beyond_the_book(
    program: &Program,
    on: &Implementation,
    settings: &Settings,
) -> Option<&'static str> {
    let limits = Limits { steps: Some(STEPS), ..settings.limits };
    let mut conduct = Conduct::of(program, on.traits(), &Settings { limits, ..settings.clone() });
    let hosted = on.source()?;
    let mut bound =
        Outline::of(&program.forms).bindings.into_iter().filter_map(|it| it.name.as_symbol());
    conduct
        .acts
        .extend(bound.any(|name| hosted.has_keyword(name)).then_some(Act::KeywordsAsVariables));
    reason_for(|listed| listed.strip_prefix('+').is_some_and(|act| conduct.does(act)))
}

/// Why the book's evaluator has this fault too, if it has.
pub fn like_the_book(
    diagnosis: &Diagnosis,
    on: &Implementation,
    settings: &Settings,
) -> Option<&'static str> {
    let (hosted, example) = (on.source()?, diagnosis.example.as_ref()?);
    let is_only_eager = |example: &Example| {
        let eager = EAGER.builtin().run(&example.as_program(), settings);
        on.traits().order == Order::Normal
            && eager.last().is_some_and(|it| it.same_as(&example.actual))
    };
    let is_quoted_with_cons = |example: &Example| {
        let program = example.as_program();
        on.traits().order == Order::Normal
            && hosted.quotes("cons")
            && program.mentions(&["quote"])
            && program.forms.iter().any(|form| defined_names(form) == ["cons"])
    };
    let needed = needs(&example.as_program());
    let hands_over_a_procedure = global_bindings().any(|(name, value)| {
        matches!(value, Value::Primitive(it) if it.needs_the_evaluator())
            && hosted.is_our_primitive(name)
            && needed.contains(&Feature::Name(name.into()))
    });
    let id = match &diagnosis.blame {
        Blame::Feature(Feature::Name(name)) if hosted.is_our_primitive(name) => {
            "underlying-procedure"
        }
        _ if hands_over_a_procedure => "underlying-procedure",
        _ if is_quoted_with_cons(example) => "quotation-is-copied",
        _ if diagnosis.rung == Rung::DerivedForms && is_only_eager(example) => "forced-early",
        _ => &diagnosis.id,
    };
    reason_for(|listed| {
        listed.strip_suffix('*').map_or(listed == id, |start| id.starts_with(start))
    })
    .or_else(|| beyond_the_book(&example.as_program(), on, settings))
}
