//! Finding the source responsible, for each trait.

use evaldiff_reader::Datum;
use evaldiff_runtime::syntax::KEYWORDS;
use evaldiff_runtime::{ErrorKind, Trait, Traits};

use super::defines;
use super::fate::Fate;
use super::lab::Lab;
use super::narrow::{Narrowed, narrow};
use crate::compare::{Became, Evidence, Finding, Narrowing};
use crate::engine::Answer;
use crate::program::Place;

/// Evidence, and the top-level form during which the trait made its difference.
type Found = (Evidence, Option<Narrowing>, Option<usize>);

/// `pair` differs in `subject` alone, in the order of its choices, and gives different results for `form`.
pub fn find(lab: &mut Lab<'_>, form: usize, subject: Trait, pair: [Traits; 2]) -> Finding {
    let in_one_place = |(evidence, during): (Evidence, usize)| (evidence, None, Some(during));
    let found = match subject {
        Trait::Order | Trait::Pairs => delayed_operand(lab, form, pair),
        Trait::Syntax => early_check(lab, form, pair).map(in_one_place),
        Trait::Defines => defines::find(lab, form, pair).map(in_one_place),
        Trait::Memo => repeated_operand(lab, form, pair),
        Trait::Operands => narrowed_place(lab, pair, subject, form)
            .map(|(narrowed, place)| with_others(lab, &narrowed, Evidence::Reordered(place))),
        Trait::Sequence => narrowed_place(lab, pair, subject, form)
            .map(|(narrowed, place)| with_others(lab, &narrowed, Evidence::Dropped(place))),
    };
    let (evidence, narrowing, during) =
        found.unwrap_or((Evidence::TraitAlone(subject, pair[0].operands), None, None));
    let earlier = during.filter(|&during| during != form).map(|form| lab.program.form_place(form));
    Finding {
        subject: Some(subject),
        evidence,
        narrowing,
        form: lab.program.form_place(form),
        earlier,
    }
}

fn narrowed_place(
    lab: &mut Lab<'_>,
    [base, target]: [Traits; 2],
    subject: Trait,
    form: usize,
) -> Option<(Narrowed, Place)> {
    let target = lab.run(target);
    let narrowed = narrow(lab, base, subject, form, &target[form])?;
    let place = lab.program.place(*narrowed.sites.first()?)?;
    Some((narrowed, place))
}

fn with_others(lab: &Lab<'_>, narrowed: &Narrowed, evidence: Evidence) -> Found {
    let others = narrowed.sites[1..].iter().filter_map(|&site| lab.program.place(site)).collect();
    let narrowing = Narrowing { others, is_confirmed: narrowed.is_confirmed };
    (evidence, Some(narrowing), narrowed.forms.iter().copied().max())
}

fn delayed_operand(lab: &mut Lab<'_>, form: usize, [strict, lazy]: [Traits; 2]) -> Option<Found> {
    let (narrowed, operand) = narrowed_place(lab, [lazy, strict], Trait::Order, form)?;
    let fate = lab.observe(lazy, form, Fate::of(narrowed.sites[0], &narrowed.forms))?;
    let change = fate
        .stale_read
        .and_then(|change| Some((lab.program.place(change.site)?, change.is_definition)));
    let unneeded = fate.delayed - fate.needed;
    let became = match change {
        Some((name, true)) => Became::ForcedAfterDefinition(name),
        Some((name, false)) => Became::ForcedAfterAssignment(name),
        None if unneeded > 0 && !narrowed.forms.contains(&form) => Became::NotNeededYet,
        None if unneeded > 0 && fate.needed > 0 => {
            Became::SometimesUnneeded { unneeded, delayed: fate.delayed }
        }
        None if fate.needed == 0 => Became::NeverNeeded,
        None if fate.most_evaluations > 1 => Became::Evaluated(fate.most_evaluations),
        None if fate.saw_mutation => Became::ForcedAfterMutation,
        None => Became::ForcedInAnotherOrder,
    };
    Some(with_others(lab, &narrowed, Evidence::Delayed(operand, became)))
}

fn repeated_operand(lab: &mut Lab<'_>, form: usize, pair: [Traits; 2]) -> Option<Found> {
    let (narrowed, operand) = narrowed_place(lab, pair, Trait::Memo, form)?;
    let times =
        lab.observe(pair[1], form, Fate::of(narrowed.sites[0], &narrowed.forms))?.most_evaluations;
    let is_cut_off = lab.run(pair[1])[form].answer.is_cut_off();
    Some(with_others(lab, &narrowed, Evidence::Repeated { operand, times, is_cut_off }))
}

fn early_check(
    lab: &mut Lab<'_>,
    form: usize,
    [late, early]: [Traits; 2],
) -> Option<(Evidence, usize)> {
    let early = lab.run(early);
    let during = narrow(lab, late, Trait::Syntax, form, &early[form])?.forms.into_iter().max()?;
    let evidence = match &early[during].answer {
        Answer::Error { kind: Some(ErrorKind::Syntax), message, site } => {
            Evidence::Malformed(lab.program.place(*site)?, message.clone())
        }
        _ => keyword_redefined(lab, during, form)?,
    };
    Some((evidence, during))
}

/// A use of a keyword in the form `during`, and a definition of it from there up to `form`.
fn keyword_redefined(lab: &Lab<'_>, during: usize, form: usize) -> Option<Evidence> {
    let forms = &lab.program.forms[during..=form];
    let definitions =
        forms.iter().flat_map(Datum::descendants).filter(|datum| datum.head() == Some("define"));
    let mut names = definitions.filter_map(|definition| {
        definition.children().nth(1)?.descendants().find(|part| part.as_symbol().is_some())
    });
    names.find_map(|name| {
        let keyword = KEYWORDS.iter().find(|(keyword, _)| name.as_symbol() == Some(keyword))?.0;
        let used = forms[0]
            .descendants()
            .find(|datum| datum.head() == Some(keyword) && datum.span.end <= name.span.start)?;
        let [used, defined] = [used, name].map(|datum| lab.program.source.place(datum.span));
        Some(Evidence::KeywordRedefined { used, defined })
    })
}
