//! The reasons for a divergence.

use evaldiff_runtime::{ErrorKind, Trait};

use super::evidence::{QUOTE_WIDTH, Telling, tell};
use super::{in_words, trait_names};
use crate::compare::{Evidence, Explanation, Factor, News, Reason};
use crate::engine::Symptom;
use crate::program::{Place, cut};

/// A place in the source, and what to write under it.
#[derive(PartialEq)]
pub struct Pointer {
    pub place: Place,
    pub label: String,
}

/// Where the book treats a trait.
pub fn section(subject: Trait) -> &'static str {
    match subject {
        Trait::Order => "SICP 4.2.1",
        Trait::Syntax => "SICP 4.1.7",
        Trait::Defines => "SICP 4.1.6",
        Trait::Operands => "SICP 4.1.1, exercise 4.1",
        Trait::Memo => "SICP 4.2.2, exercise 4.29",
        Trait::Sequence => "SICP 4.2.2, exercise 4.30",
        Trait::Pairs => "SICP 4.2.3",
        Trait::Promises => "SICP 3.5.1, exercise 3.52",
    }
}

fn subject_name(factor: &Factor) -> &'static str {
    match (factor.subject, &factor.evidence) {
        (Some(subject), _) => subject.name(),
        _ if factor.diagnosis().is_some() => "fault",
        (_, Evidence::NotLookedInto) => "not looked into",
        (_, Evidence::Departures(all)) if all.iter().any(|one| one.spelling.is_some()) => {
            "spelling"
        }
        (_, Evidence::Departures(all)) if all.iter().any(|one| !one.lacked.is_empty()) => "missing",
        _ => "unexplained",
    }
}

/// What a factor is about, in a few words. The news comes first.
pub fn title(factor: &Factor) -> String {
    let news = factor.news.as_ref().map(|News { kind, place, .. }| match kind {
        ErrorKind::UnboundVariable => format!("`{}` is unbound; ", place.excerpt(QUOTE_WIDTH)),
        _ => format!("`{}` cannot be evaluated; ", place.excerpt(QUOTE_WIDTH / 2)),
    });
    news.unwrap_or_default() + subject_name(factor)
}

fn news_words(News { message, place, failed_definition, .. }: &News) -> String {
    let what = match failed_definition {
        Some(form) => format!(
            "`{}` is unbound, because its definition on line {} failed",
            place.text(),
            form.line()
        ),
        None => cut(message, 300),
    };
    let stop = if what.ends_with('?') { "" } else { "." };
    format!("{what}{stop} The evaluators differ in whether, or when, they run into that.")
}

/// A reason in a few words: `order and defines`, `unexplained value on mine`.
pub fn reason_words(reason: &Reason) -> String {
    match reason {
        Reason::Traits(traits) => in_words(&trait_names(traits)),
        Reason::Fault { symptom, suspect } => {
            let what = match symptom {
                Symptom::Crash => "crash",
                Symptom::Value => "unexplained value",
                Symptom::Output => "unexplained output",
                Symptom::Error => "unexplained error, or lack of one,",
                Symptom::NoAnswer => "unexplained lack of an answer",
            };
            match suspect {
                Some(name) => format!("{what} on {name}"),
                None => what.trim_end_matches(',').into(),
            }
        }
    }
}

/// All the factors as one paragraph.
pub fn because(explanation: &Explanation) -> String {
    explanation.factors.iter().map(factor_words).collect::<Vec<_>>().join(" ")
}

pub fn factor_words(factor: &Factor) -> String {
    let earlier = factor.earlier.iter().map(|earlier| {
        format!(
            "This form differs only because an earlier one, on line {}, left different state.",
            earlier.line()
        )
    });
    let Telling { text, confirmation, .. } = tell(factor);
    let narrowing =
        factor.narrowing.iter().map(|found| match (found.is_confirmed, found.others.len()) {
            (false, _) => {
                "Changing this alone is not enough: other places are involved too.".into()
            }
            (true, 0) => format!("Confirmed by {confirmation} here alone."),
            (true, others) => {
                format!("Confirmed by {confirmation} in these {} places alone.", others + 1)
            }
        });
    let reference = factor.subject.map(|subject| format!("See {}.", section(subject)));
    let bound = factor
        .is_cut_short
        .then(|| "The search stopped at its bound, which `compare --effort` raises.".to_string());
    let (news, rest) =
        (factor.news.iter().map(news_words), narrowing.chain(bound).chain(reference));
    Vec::from_iter(earlier.chain(news).chain([text]).chain(rest)).join(" ")
}

/// The first is the source responsible. There is always one.
pub fn pointers(factor: &Factor) -> Vec<Pointer> {
    let mut telling = tell(factor);
    for other in factor.narrowing.iter().flat_map(|narrowing| &narrowing.others) {
        telling = telling.at(other, "and this");
    }
    if let Some(News { place, kind, .. }) = &factor.news {
        let label =
            if *kind == ErrorKind::UnboundVariable { "unbound" } else { "cannot be evaluated" };
        match telling.pointers.iter_mut().find(|it| it.place == *place) {
            Some(same) => same.label = format!("{label}; {}", same.label),
            None => telling = telling.at(place, label),
        }
    }
    if let Some(earlier) = &factor.earlier {
        let is_inside = |Pointer { place, .. }: &Pointer| {
            place.source.name == earlier.source.name
                && earlier.span.range().contains(&place.span.start)
        };
        if !telling.pointers.iter().any(is_inside) {
            telling = telling.at(earlier, "this earlier form left different state");
        }
    }
    match factor.subject {
        None => telling.at(&factor.form, "they differ here"),
        _ if telling.pointers.is_empty() || factor.earlier.is_some() => {
            telling.at(&factor.form, "the difference shows here")
        }
        _ => telling,
    }
    .pointers
}
