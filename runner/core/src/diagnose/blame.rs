//! Finding what one failure is down to, by changing the program until it comes right.

use std::collections::BTreeSet;

use evaldiff_reader::Datum;
use evaldiff_runtime::ErrorKind;

use super::experiments::{Experiments, Seen, Wrong};
use crate::cause::{Blame, Urgency, is_incidental};
use crate::engine::{Aspect, Construct, Feature, needs};
use crate::program::Program;
use crate::shrink::Reducer;
use crate::stand_in::{can_stand_in, with_detour, with_room_for, with_stand_ins};

/// What a failure was put down to.
#[derive(Clone)]
pub struct Found {
    /// There are several if it takes them all to mend it.
    pub blames: Vec<Blame>,
    pub wrong: Wrong,
    /// Whether `wrong` is already as small as it needs to be.
    pub is_small: bool,
}

impl Experiments<'_> {
    /// `proven` are the blames of other failures, which are the likeliest.
    pub fn blame(&self, failing: &Wrong, proven: &BTreeSet<Blame>) -> Option<Found> {
        let small =
            |(blame, wrong): (Blame, Wrong)| Found { blames: vec![blame], wrong, is_small: true };
        let whole = |blames: Vec<Blame>| Found { blames, wrong: failing.clone(), is_small: false };
        if let Some(message) = self.on.source().and_then(|hosted| hosted.slip(&failing.program)) {
            // A slip in the code for one form is that form's fault.
            let is_of_a_form = |one: &Blame| {
                matches!(one, Blame::Feature(it) if !is_incidental(it))
                    && one.urgency() == Urgency::Core
            };
            let slip = Blame::Slip(message);
            let repair = (!proven.contains(&slip))
                .then(|| self.repair(&failing.program, proven, true))
                .flatten();
            return Some(whole(
                repair.filter(|blames| blames.iter().all(is_of_a_form)).unwrap_or(vec![slip]),
            ));
        }
        let conduct = self.conduct(&failing.program);
        if let Some(found) =
            self.replay(failing, &conduct).or_else(|| self.overflow(failing, &conduct))
        {
            return Some(small(found));
        }
        if let Some(found) = self.crashing_feature(failing) {
            return Some(small(found));
        }
        let missed =
            failing.missed_error().map(|kind| match failing.actual.answer.is_a_breakdown() {
                true => Blame::BreakdownAtError,
                false => Blame::MissedError(kind),
            });
        // Some other fault may have led the program past the place of its error. A malformed form is
        // another matter, since rewriting leaves it as it is.
        if failing.missed_error() == Some(ErrorKind::Syntax) {
            return missed.map(|blame| whole(vec![blame]));
        }
        let is_thorough = missed.as_ref().is_none_or(|blame| !proven.contains(blame));
        let repair = self.repair(&failing.program, proven, is_thorough);
        // A stand-in for a library procedure mends a missed error merely by raising it. So can the
        // detours round branches and tests, and one that changes how many operands a call has.
        let only_raises = |one: &Blame| match one {
            Blame::Aspect(Aspect::Branches) => true,
            Blame::Aspect(Aspect::Truth) if !proven.contains(one) => true,
            Blame::Aspect(_) => failing.missed_error() == Some(ErrorKind::Arity),
            _ => one.urgency() == Urgency::Library,
        };
        repair
            .filter(|blames| missed.is_none() || !blames.iter().all(only_raises))
            .or(missed.map(|blame| vec![blame]))
            .map(whole)
    }

    /// A feature of the program's whose probe crashed, with the same words.
    fn crashing_feature(&self, failing: &Wrong) -> Option<(Blame, Wrong)> {
        let needed = needs(&failing.program);
        let mut alike =
            self.on.breakdowns().into_iter().filter(|one| one.answer == failing.actual.answer);
        alike.find_map(|one| {
            Some((
                Blame::Feature(one.feature.filter(|feature| needed.contains(feature))?),
                self.wrong(&Program::own(&one.program))?,
            ))
        })
    }

    /// The stand-ins or the detour that make the program right. Only what is `proven` is tried unless
    /// it `is_thorough`.
    pub fn repair(
        &self,
        program: &Program,
        proven: &BTreeSet<Blame>,
        is_thorough: bool,
    ) -> Option<Vec<Blame>> {
        let is_proven = |blame: &Blame| proven.contains(blame);
        let mut features: Vec<Blame> =
            needs(program).into_iter().filter(can_stand_in).map(Blame::Feature).collect();
        let mut aspects = Aspect::ALL.map(Blame::Aspect).to_vec();
        let (layout, others) = (aspects.remove(0), aspects);
        if !is_thorough && !features.iter().chain(&others).any(is_proven) {
            return None;
        }
        // Every rewrite drops comments, so that alone is the control for them all.
        if self.is_mended(program, std::slice::from_ref(&layout)) {
            return Some(vec![layout]);
        }
        // A stand-in for the form whose keyword is shadowed would mend it too.
        let keywords = [Blame::Aspect(Aspect::Keywords)];
        if self.is_mended(program, &keywords) {
            return Some(keywords.into());
        }
        let is_enough = |blame: &&Blame| self.is_mended(program, std::slice::from_ref(blame));
        features.sort_by_key(|blame| !is_proven(blame));
        if let Some(blame) = features.iter().filter(|blame| is_proven(blame)).find(is_enough) {
            return Some(vec![self.narrowest(program, blame)]);
        }
        features.retain(|blame| self.repaired(program, std::slice::from_ref(blame)).is_some());
        // A stand-in may itself run into the fault, so one can succeed where all together do not.
        let telling: Vec<Blame> = features
            .iter()
            .filter(|blame| !matches!(blame, Blame::Feature(one) if is_incidental(one)))
            .cloned()
            .collect();
        if !telling.is_empty() && self.is_mended(program, &telling) {
            return Some(
                self.fewest(program, telling)
                    .iter()
                    .map(|blame| self.narrowest(program, blame))
                    .collect(),
            );
        }
        if let Some(at) = others.iter().position(|blame| is_proven(blame) && is_enough(&blame)) {
            // The later detours take in those for spelling and names, and the last takes in that for assignment.
            let taken_in = |blame: &&Blame| {
                matches!(
                    (blame, &others[at]),
                    (
                        Blame::Aspect(Aspect::Spelling | Aspect::Names | Aspect::Assignment),
                        Blame::Aspect(Aspect::Closures)
                    ) | (Blame::Aspect(Aspect::Spelling), Blame::Aspect(Aspect::Names))
                )
            };
            return Some(vec![
                others.iter().filter(taken_in).find(is_enough).unwrap_or(&others[at]).clone(),
            ]);
        }
        let rest = features.iter().chain(&others).filter(|_| is_thorough && self.is_within(100));
        if let Some(blame) = rest.clone().find(is_enough) {
            return Some(vec![self.narrowest(program, blame)]);
        }
        let together: Vec<Blame> =
            telling.iter().chain(others.iter().filter(|blame| is_proven(blame))).cloned().collect();
        (together.len() > telling.len() && together.len() > 1 && self.is_mended(program, &together))
            .then(|| self.fewest(program, together))
    }

    /// Expanding `let` or `cond` expands a named `let` or an `=>` too, which may be all that is wrong.
    fn narrowest(&self, program: &Program, blame: &Blame) -> Blame {
        let parts: &[Construct] = match blame {
            Blame::Feature(Feature::Name(name)) if name == "let" => &[Construct::NamedLet],
            Blame::Feature(Feature::Name(name)) if name == "cond" => &[Construct::Arrow],
            _ => &[],
        };
        let mut parts = parts.iter().map(|&part| Blame::Feature(Feature::Construct(part)));
        parts
            .find(|part| self.is_mended(program, std::slice::from_ref(part)))
            .unwrap_or_else(|| blame.clone())
    }

    /// A part of `enough` that still mends the program, and from which nothing can be left out.
    fn fewest(&self, program: &Program, mut enough: Vec<Blame>) -> Vec<Blame> {
        while enough.len() > 2 {
            let (first, second) = enough.split_at(enough.len() / 2);
            let Some(half) = [first, second].into_iter().find(|half| self.is_mended(program, half))
            else {
                break;
            };
            enough = half.to_vec();
        }
        for at in (0..enough.len()).rev() {
            let without = [&enough[..at], &enough[at + 1..]].concat();
            if !without.is_empty() && self.is_mended(program, &without) {
                enough = without;
            }
        }
        enough
    }

    pub fn is_mended(&self, program: &Program, blames: &[Blame]) -> bool {
        let is_right = |program: &Program| self.is_right(program);
        self.repaired(program, blames).is_some_and(|(repaired, control)| {
            is_right(&repaired) && !control.as_ref().is_some_and(is_right)
        })
    }

    /// The program with a stand-in or a detour for each of these. `None` if that changes nothing.
    /// A detour that expands forms on its way comes with a control, which has only that done.
    pub fn repaired(
        &self,
        program: &Program,
        blames: &[Blame],
    ) -> Option<(Program, Option<Program>)> {
        self.may_rewrite(program).then_some(())?;
        let needed = needs(program);
        let feature = |blame: &Blame| {
            if let Blame::Feature(feature) = blame { Some(feature.clone()) } else { None }
        };
        let swapped: BTreeSet<Feature> =
            blames.iter().filter_map(feature).filter(|one| needed.contains(one)).collect();
        let mut repaired = match swapped.is_empty() {
            true => None,
            false => Some(with_stand_ins(program, &swapped, self.on, &self.settings)?),
        };
        let mut control = None;
        for blame in blames {
            let so_far = repaired.as_ref().unwrap_or(program);
            if let Blame::Aspect(aspect) = blame
                && let Some([expanded, after]) =
                    with_detour(so_far, *aspect, self.on, &self.settings)
            {
                control = Some(expanded).filter(|expanded| expanded.forms != so_far.forms);
                repaired = Some(after);
            }
        }
        Some((repaired?, control))
    }

    /// A smaller program that goes wrong in the same way, and that the same repair mends.
    pub fn shrunk(&self, wrong: &Wrong, blame: Option<&Blame>, hundredths: u32) -> Wrong {
        let manner = |wrong: &Wrong| (wrong.missed_error(), wrong.actual.answer.is_a_breakdown());
        let settings =
            with_room_for(&self.on.nearest().run(&wrong.program, &self.settings), &self.settings);
        let features = needs(&wrong.program);
        let errors = |program: &Program| -> Vec<_> {
            self.on
                .nearest()
                .run(program, &settings)
                .iter()
                .filter_map(|one| one.answer.error_kind())
                .collect()
        };
        let (allowed, mut best) = (errors(&wrong.program), wrong.clone());
        let repair = blame
            .filter(|blame| matches!(blame, Blame::Feature(_) | Blame::Aspect(_)))
            .map(std::slice::from_ref);
        let mut keeps = |program: &Program| {
            self.is_within(hundredths).then_some(())?;
            let raised = errors(program);
            let is_fair = !program.forms.is_empty()
                && raised.iter().all(|kind| allowed.contains(kind))
                && wrong.missed_error().is_none_or(|kind| raised.contains(&kind))
                && needs(program).iter().all(|one| features.contains(one) || is_incidental(one))
                && !has_a_stray_unquote(program)
                && !self.conduct(program).is_improper
                && self.on.lacks(program).is_empty()
                && repair.is_none_or(|repair| self.repaired(program, repair).is_some());
            let found = is_fair.then(|| self.wrong(program)).flatten().filter(|found| {
                manner(found) == manner(wrong)
                    && (!matches!(blame, Some(Blame::Slip(_)))
                        || found.actual.answer == wrong.actual.answer)
                    && repair.is_none_or(|repair| self.is_mended(&found.program, repair))
            });
            Some(found.map(|found| best = found).is_some())
        };
        let mut reducer = Reducer::new(&wrong.program);
        if reducer.start(wrong.program.forms.len() - 1, &mut keeps) {
            reducer.descend(&mut keeps);
        }
        let is_the_same = |alone: &Wrong| {
            manner(alone) == manner(wrong)
                && alone.expected.same_as(&wrong.expected)
                && repair.is_none_or(|repair| self.is_mended(&alone.program, repair))
        };
        let is_stuck = best.program.forms == wrong.program.forms;
        is_stuck.then(|| self.last_form_alone(wrong)).flatten().filter(is_the_same).unwrap_or(best)
    }

    /// An error that is slow to come passes for a hang in a hurried experiment. This one is not hurried.
    fn last_form_alone(&self, wrong: &Wrong) -> Option<Wrong> {
        let last = wrong.program.forms.len() - 1;
        (last > 0 && !wrong.actual.answer.is_cut_off() && self.is_within(100)).then_some(())?;
        let alone = wrong.program.with_text(wrong.program.form_place(last).text().into()).ok()?;
        let Seen::Wrong(alone) = self.judge(&alone, &self.on.run(&alone, &self.settings)) else {
            return None;
        };
        Some(*alone)
    }
}

/// The standard says nothing of a template in which `unquote` is not a form with one operand.
fn has_a_stray_unquote(program: &Program) -> bool {
    let is_a_mark =
        |datum: &Datum| matches!(datum.as_symbol(), Some("unquote" | "unquote-splicing"));
    let mut data = program.forms.iter().flat_map(Datum::descendants);
    data.any(|datum| {
        datum
            .children()
            .rev()
            .enumerate()
            .any(|(from_the_end, part)| is_a_mark(part) && from_the_end != 1)
    })
}
