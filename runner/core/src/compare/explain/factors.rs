//! Finding the source responsible, for each trait.

use evaldiff_runtime::{ErrorKind, Order, Trait, Traits};

use super::fate::Fates;
use super::lab::Lab;
use super::narrow::{Narrowed, narrow};
use super::{defines, syntax};
use crate::compare::{Became, Evidence, Factor, Narrowing, News};
use crate::engine::{Answer, Outcome};
use crate::program::{Place, defined_names};

/// What was seen at the first of the places, and the top-level form during which it made its difference.
pub struct Found {
    pub evidence: Evidence,
    pub narrowed: Narrowed,
    pub during: Option<usize>,
}

/// `pair` differs in `subject` alone, in the order of its choices, and gives different results for `form`.
pub fn find(lab: &mut Lab<'_>, form: usize, subject: Trait, pair: [Traits; 2]) -> Factor {
    let found =
        match subject {
            Trait::Order if pair[1].order == Order::Declared => declared_parameter(lab, form, pair),
            Trait::Order | Trait::Pairs => delayed_operand(lab, form, pair),
            Trait::Promises => narrow(lab, pair, subject, form)
                .and_then(|it| Found::at(lab, it, Evidence::Forgotten)),
            Trait::Syntax => syntax::find(lab, form, pair),
            Trait::Defines => defines::find(lab, form, pair),
            Trait::Memo => repeated_operand(lab, form, pair),
            Trait::Operands => narrow(lab, pair, subject, form)
                .and_then(|it| Found::at(lab, it, Evidence::Reordered)),
            Trait::Sequence => narrow(lab, pair, subject, form)
                .and_then(|it| Found::at(lab, it, Evidence::Dropped)),
        };
    let earlier = found.as_ref().and_then(|found| found.during).filter(|&during| during != form);
    let narrowing = found.as_ref().map(|Found { narrowed, .. }| Narrowing {
        others: narrowed.sites[1..].iter().filter_map(|&site| lab.program.place(site)).collect(),
        is_confirmed: narrowed.is_confirmed,
    });
    // What a scoping rule, analysis or a declaration makes unbound or malformed is the factor itself.
    let with_news = match subject {
        _ if matches!(found, Some(Found { evidence: Evidence::Declared(_), .. })) => &[],
        Trait::Defines => &[],
        Trait::Syntax => &pair[..1],
        _ => &pair[..],
    };
    let is_news = |it: &News| subject != Trait::Syntax || it.kind == ErrorKind::UnboundVariable;
    Factor {
        subject: Some(subject),
        news: news(lab, earlier.unwrap_or(form), with_news).filter(is_news),
        is_cut_short: found.is_none() && lab.is_spent,
        evidence: found.map_or(Evidence::TraitAlone(subject, pair[1]), |it| it.evidence),
        narrowing,
        form: lab.program.form_place(form),
        earlier: earlier.map(|form| lab.program.form_place(form)),
    }
}

impl Found {
    pub fn at(
        lab: &Lab<'_>,
        narrowed: Narrowed,
        evidence: impl FnOnce(Place) -> Evidence,
    ) -> Option<Found> {
        let evidence = evidence(lab.program.place(*narrowed.sites.first()?)?);
        Some(Found { evidence, during: narrowed.forms.iter().copied().max(), narrowed })
    }
}

/// An unbound name or a malformed form that stops one of the sides.
fn news(lab: &mut Lab<'_>, form: usize, sides: &[Traits]) -> Option<News> {
    sides.iter().find_map(|&traits| {
        let answer = lab.outcome(traits, form)?.answer;
        let kind = answer
            .error_kind()
            .filter(|it| matches!(it, ErrorKind::UnboundVariable | ErrorKind::Syntax))?;
        let (place, program) = (answer.place(lab.program)?, lab.program);
        let searched = if lab.is_spent { 0 } else { form };
        let has_failed = |earlier: &usize| {
            defined_names(&program.forms[*earlier]).contains(&place.text())
                && lab.outcome(traits, *earlier).is_some_and(|it| it.answer.message().is_some())
        };
        let failed_definition = (0..searched).rfind(has_failed).map(|it| program.form_place(it));
        Some(News { kind, message: answer.message()?.into(), place, failed_definition })
    })
}

/// Either the other side refuses a declaration, or it delays an operand that has none.
fn declared_parameter(
    lab: &mut Lab<'_>,
    form: usize,
    [other, declared]: [Traits; 2],
) -> Option<Found> {
    match narrow(lab, [declared, other], Trait::Order, form) {
        Some(narrowed) => Found::at(lab, narrowed, Evidence::Declared),
        None if other.order == Order::Normal => delayed_operand(lab, form, [declared, other]),
        None => None,
    }
}

fn delayed_operand(lab: &mut Lab<'_>, form: usize, [strict, lazy]: [Traits; 2]) -> Option<Found> {
    let mut narrowed = narrow(lab, [lazy, strict], Trait::Order, form)?;
    let mut session = lab.session(lazy, None);
    let fates = lab.observe(&mut session, form, Fates::of(&narrowed))?.0;
    let is_a_value = |outcome: Outcome| matches!(outcome.answer, Answer::Value(_));
    let has_stopped = !narrowed
        .forms
        .iter()
        .chain([&form])
        .all(|&it| lab.outcome(lazy, it).is_some_and(is_a_value));
    // The operand in which the run came to grief accounts for the result.
    let lead = fates.iter().position(|fate| has_stopped && fate.is_being_forced()).unwrap_or(0);
    narrowed.sites.get_mut(..=lead)?.rotate_right(1);
    let fate = &fates[lead];

    let change =
        fate.stale_read.and_then(|it| Some((lab.program.place(it.site)?, it.is_definition)));
    let unneeded = fate.delayed - fate.needed;
    let became = match change {
        _ if has_stopped && fate.is_circular => Became::NeedsItself,
        Some((name, true)) => Became::ForcedAfterDefinition(name),
        Some((name, false)) => Became::ForcedAfterAssignment(name),
        None if has_stopped && fate.is_being_forced() => Became::StopsWhenForced,
        None if unneeded == 0 => match fate.most_evaluations {
            times @ 2.. => Became::Evaluated(times),
            _ if fate.saw_mutation => Became::ForcedAfterMutation,
            _ => Became::ForcedInAnotherOrder,
        },
        None if has_stopped => Became::NotForcedBeforeStop,
        None if session.runtime().holds_any(fate.unforced()) => Became::NotNeededYet,
        None if fate.needed > 0 => Became::SometimesUnneeded { unneeded, delayed: fate.delayed },
        None => Became::NeverNeeded,
    };
    Found::at(lab, narrowed, |operand| Evidence::Delayed(operand, became, strict.order))
}

fn repeated_operand(lab: &mut Lab<'_>, form: usize, pair: [Traits; 2]) -> Option<Found> {
    let narrowed = narrow(lab, pair, Trait::Memo, form)?;
    let fates = lab.observe(&mut lab.session(pair[1], None), form, Fates::of(&narrowed))?;
    let times = fates.0.first()?.most_evaluations;
    let is_cut_off = lab.outcome(pair[1], form)?.answer.is_cut_off();
    Found::at(lab, narrowed, |operand| Evidence::Repeated { operand, times, is_cut_off })
}
