//! Changing verdicts by what their causes turned out to be.

use super::{CaseReport, Skip, Status, Verdict};
use crate::cause::{Blame, Diagnosis, Excuse, Rung};
use crate::engine::is_in_language;
use crate::program::defined_names;

/// For the implementation with this index. Unless it `is_lenient`, only being slow is excused.
pub fn settle(
    cases: &mut [CaseReport],
    index: usize,
    diagnoses: &mut [Diagnosis],
    is_lenient: bool,
) {
    let breaks_the_standard = |name: &String| {
        let case = cases.iter().find(|case| case.entry.name == *name);
        case.is_some_and(|it| {
            it.verdicts[index].status.is_broken() && !it.verdicts[index].is_customary()
        })
    };
    for one in diagnoses.iter_mut().filter(|one| one.blame != Blame::Slow) {
        // That an error is let pass excuses nothing else that comes of the same fault.
        let does_worse = one.example.as_ref().is_some_and(|it| it.is_customary())
            && one.cases.iter().any(breaks_the_standard);
        one.excuse.take_if(|it| *it == Excuse::Allowed && (!is_lenient || does_worse));
    }
    for CaseReport { entry, verdicts, .. } in cases {
        let own = diagnoses.iter_mut().filter(|one| one.cases.contains(&entry.name));
        settle_one(&mut verdicts[index], &entry.name, own.collect(), is_lenient);
    }
}

fn settle_one(
    verdict: &mut Verdict,
    case: &String,
    mut own: Vec<&mut Diagnosis>,
    is_lenient: bool,
) {
    let is_allowed = is_lenient && verdict.is_customary();
    let take_out = |one: &mut Diagnosis| {
        [&mut one.cases, &mut one.blocks].into_iter().for_each(|list| list.retain(|it| it != case))
    };
    if let Some(rewritten) = &verdict.with_stand_ins {
        // The stand-ins themselves may be too deep for it, or may be what should have raised an error.
        let mut defined = rewritten.forms.iter().flat_map(defined_names);
        let has_definitions =
            defined.any(|name| is_in_language(name) || name.starts_with("evaldiff-"));
        let is_its_own = |one: &&mut Diagnosis| match &one.blame {
            _ if one.is_a_note() || one.example.is_none() || one.blocks.contains(case) => false,
            Blame::Depth | Blame::TailCall(_) => false,
            Blame::BreakdownAtError(_) => !has_definitions,
            _ => one.rung != Rung::MissedErrors || !has_definitions,
        };
        match !is_allowed && own.iter().any(is_its_own) {
            true => verdict.status = Status::Fail,
            false => own.into_iter().for_each(take_out),
        }
    } else if is_allowed || !own.is_empty() && own.iter().all(|one| one.is_a_note()) {
        let lacks = verdict.skip.take().filter(|it| matches!(it, Skip::Lacks(_)));
        *verdict =
            Verdict::skipped(lacks.unwrap_or(match own.first().map(|it| (&it.blame, it.excuse)) {
                Some((Blame::Slow, _)) => Skip::TooSlow,
                Some((_, Some(Excuse::LikeTheBook(why)))) => Skip::LikeTheBook(why),
                _ => Skip::Allowed,
            }));
        own.retain(|one| !one.is_a_note());
        own.into_iter().for_each(take_out);
    }
}
