//! The cases that are made from the tables in `runner/core/tables`. They have too many combinations to
//! write out, so `eager` supplies their expectations, and the tests confirm those on real Schemes.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use evaldiff_reader::{Datum, Kind, Number};
use evaldiff_runtime::{ErrorKind, Settings};

use crate::case::{Entry, Expected, Origin};
use crate::engine::{Answer, EAGER, Feature};
use crate::program::Program;

const FILES: [&str; 3] = [
    include_str!("../tables/edges.scm"),
    include_str!("../tables/scope.scm"),
    include_str!("../tables/positions.scm"),
];

/// A template with more combinations than this gives an even sample of them.
const MOST_OF_A_TEMPLATE: usize = 121;

/// Of the calls that are errors, a case keeps so many: each may cost a new process.
const MOST_ERRORS: usize = 2;

/// The digits of a float beyond so many characters, and what `roughly` marks, may be a little off.
const SHORT: usize = 8;
const TOLERANCE: f64 = 1e-5;

#[derive(Default)]
struct Table {
    /// What may stand in each hole.
    choices: BTreeMap<String, Vec<String>>,
    /// By the name of the case.
    templates: BTreeMap<String, Vec<String>>,
}

static TABLE: LazyLock<Table> = LazyLock::new(|| {
    let mut table = Table::default();
    for entry in Program::own(&FILES.concat()).forms.iter() {
        let head = entry.head().unwrap_or_default();
        let mut rest = entry.children().skip(1);
        if head.starts_with('<') {
            table.choices.insert(head.into(), rest.map(Datum::to_string).collect());
            continue;
        }
        for name in rest.next().into_iter().flat_map(Datum::children).map(Datum::to_string) {
            let templates = entry.children().skip(2).map(|it| it.to_string().replace('_', &name));
            table.templates.entry(format!("{head}/{name}")).or_default().extend(templates);
        }
    }
    table
});

pub fn entries() -> impl Iterator<Item = Entry> {
    TABLE.templates.keys().map(|name| Entry { name: name.clone(), origin: Origin::Table(case) })
}

/// The text of a case. Its smallest forms come first, and those with an open answer last.
fn case(name: &str) -> String {
    let subject = name.split_once('/').map_or(name, |(_, subject)| subject);
    let mut forms = Vec::from_iter(TABLE.templates[name].iter().flat_map(|it| sample(filled(it))));
    forms.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
    forms.dedup();
    let calls = Vec::from_iter(forms.iter().map(|form| without_mark(form).unwrap_or(form)));
    let (mut text, mut open) = (heading(name, subject), Vec::new());
    for ((form, call), answer) in forms.iter().zip(&calls).zip(answers(&calls.join("\n"))) {
        match answer {
            Answer::Value(value) if !value.ends_with("inf.0") && !value.ends_with("nan.0") => {
                text += &expecting(call, &value, without_mark(form).is_some())
            }
            _ => open.push(call.to_string()),
        }
    }
    open.truncate(MOST_ERRORS);
    open.extend(with_the_wrong_count(subject, &calls));
    open.iter().fold(text, |text, call| format!("{text}{call} ;=> {}\n", Expected::Anything))
}

fn heading(name: &str, subject: &str) -> String {
    let section = Feature::parse(subject).map_or("", |it| it.section());
    let tag = section.to_lowercase().replace(' ', "-");
    let what = match name.split('/').next() {
        Some("edges") => "at its edges",
        Some("scope") => "binds a variable",
        _ => "works wherever it stands",
    };
    format!(";; `{subject}` {what}.\n;; tags: {tag}\n")
}

/// Every way to fill the holes. `<same>` takes what the hole before it took.
fn filled(template: &str) -> Vec<String> {
    let holes =
        TABLE.choices.iter().filter_map(|(hole, all)| Some((template.find(hole)?, hole, all)));
    let Some((at, hole, choices)) = holes.min() else { return vec![template.into()] };
    let (before, after) = (&template[..at], &template[at + hole.len()..]);
    let with =
        |choice: &String| filled(&format!("{before}{choice}{}", after.replace("<same>", choice)));
    choices.iter().flat_map(with).collect()
}

/// Steps of the golden ratio fall evenly on the choices for each hole.
fn sample(all: Vec<String>) -> Vec<String> {
    if all.len() <= MOST_OF_A_TEMPLATE {
        return all;
    }
    let at = |step: usize| ((step as f64 * 0.618_033_988_75).fract() * all.len() as f64) as usize;
    (0..MOST_OF_A_TEMPLATE).map(|step| all[at(step)].clone()).collect()
}

fn without_mark(form: &str) -> Option<&str> {
    form.strip_prefix("(roughly ")?.strip_suffix(')')
}

fn answers(forms: &str) -> impl Iterator<Item = Answer> + use<> {
    let outcomes = EAGER.builtin().run(&Program::own(forms), &Settings::default());
    outcomes.into_iter().map(|outcome| outcome.answer)
}

/// A form and its expectation. R5RS fixes neither the precision of an inexact result, nor the sign or
/// the exactness of a zero that comes of inexact operands, so such a result need only be near.
fn expecting(call: &str, value: &str, is_rough: bool) -> String {
    let number = match evaldiff_reader::read_all(value).as_deref() {
        Ok([Datum { kind: Kind::Number(number), .. }]) => number.clone(),
        _ => return format!("{call} ;=> {value}\n"),
    };
    let (is_inexact, near) = (matches!(number, Number::Float(_)), number.to_float());
    if is_rough || is_inexact && value.len() > SHORT || near == 0.0 && call.contains('.') {
        let tolerance = near.abs().max(1.0) * TOLERANCE;
        return format!("(< (abs (- {call} {near:.7})) {tolerance:.7}) ;=> #t\n");
    }
    format!("{call} ;=> {value}\n")
}

/// Calls with too few operands, and one with too many.
fn with_the_wrong_count(subject: &str, calls: &[&str]) -> Vec<String> {
    let mut forms = calls.iter().map(|call| Program::own(call).forms[0].clone());
    let Some(model) = forms.find(|it| it.head() == Some(subject)) else { return Vec::new() };
    if !Feature::Name(subject.into()).is_in_the_library() {
        return Vec::new();
    }
    let operands = Vec::from_iter(model.children().skip(1).map(|it| format!(" {it}")));
    let call = |count| {
        format!("({subject}{})", String::from_iter(operands.iter().cycle().take(count).cloned()))
    };
    let mut calls = Vec::from_iter((0..=operands.len() + 1).map(call));
    let mut answers = answers(&calls.join("\n"));
    calls.retain(|_| answers.next().is_some_and(|it| it.error_kind() == Some(ErrorKind::Arity)));
    calls
}
