//! What an experiment showed, as a sentence and the places that it points at.

use evaldiff_runtime::{Choice, Defines, Operands, Order, Trait, Traits};

use super::{Pointer, diagnosis_words, lack_words, lines_words, trait_names};
use crate::compare::{Became, Departure, Evidence, Factor, Spelling};
use crate::program::{Place, cut};

/// How much of an expression a sentence quotes.
pub const QUOTE_WIDTH: usize = 48;

#[derive(Default)]
pub struct Telling {
    pub text: String,
    pub pointers: Vec<Pointer>,
    /// What the experiment did in the places pointed at.
    pub confirmation: &'static str,
}

impl Telling {
    pub fn at(mut self, place: &Place, label: impl Into<String>) -> Telling {
        self.pointers.push(Pointer { place: place.clone(), label: label.into() });
        self
    }
}

pub fn tell(factor: &Factor) -> Telling {
    let confirmed_by =
        |confirmation, text: String| Telling { text, confirmation, pointers: Vec::new() };
    let say = |text: String| confirmed_by("", text);
    let unexplained =
        |why: &str| say(format!("This is unexplained: no set of traits accounts for it. {why}"));
    let quoted = |place: &Place| place.excerpt(QUOTE_WIDTH);
    match &factor.evidence {
        Evidence::TraitAlone(subject, traits) => say(in_general(*subject, *traits)),
        Evidence::Delayed(operand, became, strict) => {
            let (code, fate) = (quoted(operand), became_words(became));
            let text = match factor.subject == Some(Trait::Pairs) {
                true => format!(
                    "A strict `cons` evaluates the operand `{code}` at once; with lazy pairs it is {fate}."
                ),
                false if *strict == Order::Declared => format!(
                    "The parameter for the operand `{code}` is not declared lazy, so with `order=declared` the operand is evaluated before the call; in normal order it is {fate}."
                ),
                false => format!(
                    "Applicative order evaluates the operand `{code}` before the call; in normal order it is {fate}."
                ),
            };
            let telling =
                confirmed_by("not delaying", text).at(operand, format!("delayed, and {fate}"));
            match became {
                Became::ForcedAfterDefinition(name) | Became::ForcedAfterAssignment(name) => {
                    telling.at(name, "given its value here, in between")
                }
                _ => telling,
            }
        }
        Evidence::Repeated { operand, times, is_cut_off } => {
            let times = format!("{}{times} times", if *is_cut_off { "at least " } else { "" });
            let text = format!(
                "With memoization the operand `{}` is evaluated once; without it, {times}.",
                quoted(operand)
            );
            confirmed_by("not memoizing", text)
                .at(operand, format!("runs {times} unless it is memoized"))
        }
        Evidence::Declared(place) => {
            let text = format!(
                "`{}` declares that its operand is delayed, as in exercise 4.31. Only `order=declared` accepts that.",
                quoted(place)
            );
            confirmed_by("refusing the declaration", text).at(place, "a declared parameter")
        }
        Evidence::Forgotten(place) => {
            let text = format!(
                "A promise made by `{}` is forced more than once. If it is memoized, it is evaluated only the first time; if not, every time.",
                quoted(place)
            );
            confirmed_by("not memoizing", text).at(place, "evaluated again unless it is memoized")
        }
        Evidence::Dropped(place) => {
            let text = format!(
                "`{}` gives a thunk in the middle of a sequence. It is dropped unevaluated unless sequences are forced.",
                quoted(place)
            );
            confirmed_by("forcing", text).at(place, "forced or dropped")
        }
        Evidence::Reordered(place) => {
            let text = format!(
                "The result depends on whether the parts of `{}` are evaluated from the left or from the right.",
                quoted(place)
            );
            confirmed_by("reversing the order", text)
                .at(place, "the order of these operands matters")
        }
        Evidence::Malformed(place, message) => {
            let hint = if place.text() == "()" && factor.news.is_none() {
                " The empty list is written `'()`."
            } else {
                ""
            };
            let text = format!(
                "This form is malformed ({}).{hint} Analysis rejects it before any of its top-level form runs; direct evaluation fails only if and when it reaches it.",
                cut(message, 300)
            );
            confirmed_by("checking early", text).at(place, "malformed")
        }
        Evidence::KeywordRedefined { used, defined } => {
            let text = format!(
                "`{}` is still a keyword when this is analyzed; direct evaluation looks again when it runs, and finds the program's own definition.",
                defined.text()
            );
            confirmed_by("settling the keyword early", text)
                .at(used, "analyzed as a special form")
                .at(defined, "but defined here")
        }
        Evidence::EarlyUse { uses, defined, is_assignment, rules } => {
            let (name, verb) = (defined.text(), if *is_assignment { "assigned" } else { "read" });
            let [first, second] = rules.map(|rule| effect(rule, *is_assignment));
            let lines = lines_words(uses.iter().map(Place::line));
            let text = format!(
                "`{name}` is {verb} on {lines} before its definition on line {} has given it a value. Under {first}; under {second}.",
                defined.line()
            );
            let telling = confirmed_by("changing the rule for the definition", text);
            let mut telling = uses
                .iter()
                .fold(telling, |it, used| it.at(used, format!("`{name}` is {verb} here")))
                .at(defined, "and defined here");
            // Which of several uses matters is not known.
            telling.pointers.rotate_right(usize::from(uses.len() > 1));
            telling
        }
        Evidence::NotLookedInto => say("No trait has been found for this.".into()),
        Evidence::Crash(message) => unexplained(&format!("An implementation crashed: {message}")),
        Evidence::CutOff => unexplained(
            "A form was cut off at a limit, which implementations reach at different points; try a higher one.",
        ),
        Evidence::OwnBug => unexplained(
            "Between built-in evaluators this means a bug in evaldiff; please report it.",
        ),
        Evidence::Departures(departures)
            if departures.iter().any(|one| {
                one.diagnosis.is_some() || one.spelling.is_some() || !one.lacked.is_empty()
            }) =>
        {
            say(departures.iter().map(departure_words).collect::<String>().trim_end().into())
        }
        Evidence::Departures(departures) => {
            let doubts: String = departures.iter().map(departure_words).collect();
            unexplained(&(doubts + "They are different dialects, or one of the two is wrong here."))
        }
    }
}

/// What can be said when no one place was found.
fn in_general(subject: Trait, traits: Traits) -> String {
    let rule = match subject {
        Trait::Order if traits.order == Order::Declared => {
            "With `order=declared` the operator is evaluated first, and an operand is delayed only if its parameter is written `(name lazy)` or `(name lazy-memo)`."
        }
        Trait::Promises => {
            "A memoized promise is evaluated once; otherwise it is evaluated each time it is forced."
        }
        Trait::Order if traits.operands == Operands::RightToLeft => {
            "Applicative order evaluates every operand, here before the operator; normal order takes the operator first, and an operand only when its value is needed."
        }
        Trait::Order => {
            "Applicative order evaluates every operand before the call; normal order, only when its value is needed."
        }
        Trait::Syntax => {
            "Analysis looks at a whole top-level form before running any of it; direct evaluation looks at each part when it is reached."
        }
        Trait::Defines => {
            "The scoping rules differ on an internal name that is used before its definition has run."
        }
        Trait::Operands => "The operands of a combination are evaluated in opposite orders.",
        Trait::Memo => {
            "A memoized operand is evaluated once; otherwise it is evaluated each time it is used."
        }
        Trait::Sequence => "A thunk in the middle of a sequence is either forced or dropped.",
        Trait::Pairs => {
            "With lazy pairs, `cons` delays its operands, and printing stops after 20 elements."
        }
    };
    format!(
        "{rule} Changing `{}` accounts for the difference. Only the trait is known, and not the place.",
        subject.name()
    )
}

fn became_words(became: &Became) -> String {
    match became {
        Became::ForcedAfterDefinition(name) => {
            format!("forced after the definition of `{}`", name.text())
        }
        Became::ForcedAfterAssignment(name) => {
            format!("forced after an assignment to `{}`", name.text())
        }
        Became::ForcedAfterMutation => {
            "forced after an assignment to a pair, vector or string".into()
        }
        Became::ForcedInAnotherOrder => "forced in another order".into(),
        Became::NeedsItself => "needed in computing its own value".into(),
        Became::StopsWhenForced => "forced later, and the run stops in it only then".into(),
        Became::NotForcedBeforeStop => "not yet forced when the run stopped".into(),
        Became::NotNeededYet => "not needed so far".into(),
        Became::SometimesUnneeded { unneeded, delayed } => {
            format!("never needed in {unneeded} of its {delayed} calls")
        }
        Became::NeverNeeded => "never needed".into(),
        Became::Evaluated(times) => format!("evaluated {times} times"),
    }
}

fn effect(rule: Defines, is_assignment: bool) -> String {
    let effect = match (rule, is_assignment) {
        (Defines::Sequential, _) => "the name still means what it did before",
        (Defines::Letrec, false) => {
            "it is unassigned until all the leading definitions are computed"
        }
        (Defines::Letrec, true) => "the leading definitions are assigned afterwards, together",
        (Defines::Simultaneous, false) => "the definition is computed there and then",
        (Defines::ScanOut, false) => "it is already local, and unassigned",
        (Defines::ScanOut | Defines::Simultaneous, true) => "the assignment goes to the local name",
    };
    format!("{} {effect}", Choice::from(rule).name())
}

fn departure_words(departure: &Departure) -> String {
    let Departure { name, nearest, foreseen, lacked, .. } = departure;
    if let Some(diagnosis) = &departure.diagnosis {
        return format!("In {name}, {} ", diagnosis_words(diagnosis));
    }
    match &departure.spelling {
        Some(Spelling::Number { ours, theirs }) => {
            return format!(
                "The results are the same: `{theirs}` is {name}'s spelling of `{ours}`. "
            );
        }
        Some(Spelling::Case) => {
            return format!(
                "{name} reads symbols in lower case. With `--fold-case`, the built-in evaluators do too.  "
            );
        }
        None => {}
    }
    let difference = match departure.is_in_output {
        true => format!("prints {}", cut(&format!("{:?}", foreseen.output), 60)),
        false => format!("gives {}", cut(&foreseen.answer.to_string(), 60)),
    };
    let mut text = format!("The evaluator nearest to {name}, {nearest}, {difference}. ");
    text.extend((!lacked.is_empty()).then(|| format!("{name} has {}. ", lack_words(lacked))));
    for subject in trait_names(&departure.open_traits) {
        text +=
            &format!("The result depends on `{subject}`, and no value of that describes {name}. ");
    }
    text
}
