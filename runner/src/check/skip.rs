//! The cases that an outside implementation is not held to.

use evaldiff_reader::{Datum, Kind};
use evaldiff_runtime::syntax::KEYWORDS;
use evaldiff_runtime::{ErrorKind, Settings, Trait};

use super::with_rounds;
use crate::case::{Case, Expected};
use crate::engine::{Breakdown, Construct, Engine, Feature, Implementation, needs};
use crate::program::{Outline, Program};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Skip {
    /// This kind and the next count against the score.
    Lacks(Vec<Feature>),
    /// It needs something whose probe hung, and fails without waiting as long again.
    Hangs(Breakdown),
    Tag(String),
    Limit,
    Input,
    /// Everything that the case expects is something that only the book defines.
    BookOnly,
    /// The result depends on these traits, for which no value describes the implementation.
    Other(Vec<Trait>),
    /// It quit at an error, and so many later expectations rest on what the failed form did.
    Unchecked(usize),
    /// It fails only by a fault that R5RS allows.
    Allowed,
    /// An evaluator written in Scheme would only hand it to our own primitives.
    OurPrimitives,
    /// It uses lists, which such an evaluator makes in a way of its own.
    OwnPairs,
    /// It would take too long on one evaluator that runs on another.
    TooLong,
    /// Such an evaluator does not pass it, but nor does the book's try to.
    BeyondTheBook,
}

/// The most steps that a case may take, if it is to be run on an evaluator written in Scheme.
const MOST_HOSTED_STEPS: u64 = 2500;

/// Why the case is not worth running. A tag that is `asked_for` is no reason.
pub fn before_running(case: &Case, on: &Implementation, asked_for: &[String]) -> Option<Skip> {
    let mut tags =
        on.skipped_tags().into_iter().filter(|tag| !asked_for.iter().any(|asked| asked == tag));
    let expects_limit = |traits| {
        let limit = Expected::Error(ErrorKind::Limit);
        case.expectations.iter().any(|form| form.answer(traits) == Some(&limit))
    };
    if let Some(tag) = tags.find(|tag| case.has_tag(tag)) {
        Some(Skip::Tag(tag.into()))
    } else if !on.abilities().is_reference && on.possible_traits().into_iter().any(expects_limit) {
        Some(Skip::Limit)
    } else if !on.abilities().has_input && reads(&case.program) {
        Some(Skip::Input)
    } else if let Some(skip) = of_hosted(case, on) {
        Some(skip)
    } else {
        let lacked = on.lacks(&case.program);
        let is_needed = |one: &Breakdown| {
            one.feature.as_ref().is_some_and(|it| needs(&case.program).contains(it))
        };
        let hang =
            || on.breakdowns().into_iter().find(|one| one.answer.is_cut_off() && is_needed(one));
        if lacked.is_empty() { hang().map(Skip::Hangs) } else { Some(Skip::Lacks(lacked)) }
    }
}

fn of_hosted(case: &Case, on: &Implementation) -> Option<Skip> {
    let hosted = on.hosted()?;
    let has_lists = || {
        let is_a_list = |datum: &&Datum| matches!(datum.kind, Kind::List(_) | Kind::Dotted(..));
        Outline::of(&case.program.forms).data.iter().any(is_a_list)
            || needs(&case.program).iter().any(is_about_lists)
    };
    if hosted.runs_only_our_primitives(&case.program) {
        Some(Skip::OurPrimitives)
    } else if is_too_long(with_rounds(case, 1).as_ref().unwrap_or(&case.program), on) {
        Some(Skip::TooLong)
    } else {
        (hosted.has_own_pairs() && has_lists()).then_some(Skip::OwnPairs)
    }
}

pub fn is_too_long(program: &Program, on: &Implementation) -> bool {
    let mut settings = Settings::default();
    settings.limits.steps = Some(MOST_HOSTED_STEPS);
    on.hosted().is_some()
        && on.nearest().run(program, &settings).iter().any(|one| one.answer.is_cut_off())
}

/// Whether the case is about the shape of forms, or uses a keyword or the book's marker for something else.
pub fn is_beyond_the_book(case: &Case) -> bool {
    let outline = Outline::of(&case.program.forms);
    let mut answers = case.expectations.iter().flat_map(|form| &form.answers);
    let is_a_keyword = |name: &str| KEYWORDS.iter().any(|(keyword, _)| *keyword == name);
    answers.any(|line| line.expected == Expected::Error(ErrorKind::Syntax))
        || !outline.malformed.is_empty()
        || case.program.mentions(&["*unassigned*"])
        || outline.bindings.iter().filter_map(|one| one.name.as_symbol()).any(is_a_keyword)
}

fn reads(program: &Program) -> bool {
    Outline::of(&program.forms)
        .free
        .iter()
        .any(|&name| matches!(name, "read" | "read-char" | "peek-char"))
}

fn is_about_lists(feature: &Feature) -> bool {
    let name = match feature {
        Feature::Name(name) => name,
        Feature::Construct(it) => {
            return matches!(it, Construct::RestParameters | Construct::ParameterList);
        }
    };
    let is_an_accessor = name.starts_with('c') && name.ends_with('r') && name.contains(['a', 'd']);
    let words = "cons list pair null append reverse map for-each apply filter fold reduce sort iota stream mem ass";
    is_an_accessor || words.split(' ').any(|word| name.contains(word))
}
