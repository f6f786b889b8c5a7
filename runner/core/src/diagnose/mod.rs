//! Finding what is wrong with an implementation, from the ground up.
//!
//! First the channel is tested, and then the known mistakes are looked for, a rung at a time. Each
//! failure then goes under a cause whose repair mends it, or is blocked by one that has no repair. Only
//! what is left starts a cause of its own. docs/causes.md has more.

mod channel;
mod failures;
mod ladder;
mod notation;
mod parts;
mod repairs;
mod search;
mod shrinking;
mod suspects;
mod trials;

use std::cmp::Reverse;
use std::collections::BTreeSet;

use evaldiff_runtime::Settings;
use rayon::prelude::*;

pub use ladder::MISTAKES;

use crate::cause::{Blame, Diagnosis, Example, Excuse, Rung};
use crate::check::{CaseReport, CheckReport, Skip, Status, Verdict, settle};
use crate::compare::{Comparison, Departure, Evidence};
use crate::engine::outside::smallest_use;
use crate::engine::{Answer, Feature, Implementation, Standard, in_parallel, needs};
use crate::exercise::{exercises, like_the_book};
use crate::program::{Program, ReadOptions, defined_names};
use failures::Failure;
use search::{Cause, Placing, Search};
use trials::{Trials, Wrong};

/// The runs that a search may take, unless more are asked for, and some more for each failure.
pub const EFFORT: usize = 3000;
const RUNS_A_FAILURE: usize = 6;

/// How many failures are placed side by side, knowing only the causes of earlier ones.
const AT_ONCE: usize = 16;

/// How far to look.
#[derive(Clone, Copy)]
pub struct Scope {
    pub effort: usize,
    /// With the whole suite, a fault is reported even if no case fails by it, and so are the exercises.
    pub is_the_whole_suite: bool,
    pub is_strict: bool,
    pub wants_suspects: bool,
}

impl Default for Scope {
    fn default() -> Scope {
        Scope { effort: EFFORT, is_the_whole_suite: false, is_strict: false, wants_suspects: true }
    }
}

/// Finds the causes of the failures on each implementation that is not a built-in evaluator. A case
/// that failed with stand-ins fails once its cause is known, and one that fails only by what R5RS
/// allows does not. `on_progress` is called for each failure looked into, with how many there are.
pub fn diagnose_report(
    report: &mut CheckReport,
    settings: &Settings,
    scope: Scope,
    on_progress: impl Fn(usize) + Sync,
) {
    for (index, on) in report.implementations.clone().iter().enumerate() {
        if on.terms.held_to == Standard::Ours {
            continue;
        }
        let failed = report.verdicts(index).filter(|it| !it.failures.is_empty()).count();
        let mut search =
            Search::new(on, settings, scope.effort.saturating_add(RUNS_A_FAILURE * failed));
        let failure = |case: &CaseReport| {
            Some((case.entry.name.clone(), search.trials.failure_of(case, index)?))
        };
        let failures: Vec<_> =
            in_parallel(|| report.cases.par_iter().filter_map(failure).collect());
        let count = failures.len();
        let mut diagnoses = search.run(failures, scope.is_the_whole_suite, &|| on_progress(count));
        let is_lenient = !scope.is_strict && report.cases.iter().all(|it| it.entry.is_built_in());
        for one in diagnoses.iter_mut().filter(|_| is_lenient) {
            one.excuse = like_the_book(one, on, settings).map(Excuse::LikeTheBook).or(one.excuse);
        }
        settle(&mut report.cases, index, &mut diagnoses, is_lenient);
        report.cases.iter_mut().for_each(|it| search.doubt_what_is_lacked(&mut it.verdicts[index]));
        let stands_alone = |one: &Diagnosis| {
            let is_wanted = scope.is_the_whole_suite || one.rung == Rung::Channel;
            one.blame == Blame::SometimesDies || one.example.is_some() && is_wanted
        };
        diagnoses.retain(|one| !one.cases.is_empty() || stands_alone(one));
        diagnoses.sort_by_key(|one| (one.rung, Reverse(one.cases.len())));
        if scope.is_the_whole_suite {
            let is_explained = |program: &Program| search.explains(program);
            report.exercises[index] = exercises(on, settings, &mut diagnoses, &is_explained);
        }
        let ran = |is_wanted: &dyn Fn(&CaseReport) -> bool| -> Vec<Program> {
            let as_it_ran = |case: &CaseReport| {
                let read_again = || case.entry.program(ReadOptions::default()).ok();
                case.verdicts[index].with_stand_ins.clone().or_else(read_again)
            };
            report.cases.iter().filter(|case| is_wanted(case)).filter_map(as_it_ran).collect()
        };
        if scope.wants_suspects {
            search.point_into_the_source(
                &mut diagnoses,
                || ran(&|case| case.verdicts[index].has_passed()),
                |one| ran(&|case| one.cases.contains(&case.entry.name)),
            );
        }
        report.diagnoses[index] = diagnoses;
    }
}

/// Gives a diagnosis to each departure of an implementation from its nearest evaluator, where one is found.
pub fn diagnose_comparison(comparison: &mut Comparison, settings: &Settings) {
    let Comparison { program, implementations, runs, explanations, .. } = comparison;
    let mut departures: Vec<(usize, &mut Departure)> = Vec::new();
    for (form, of_form) in explanations.iter_mut().enumerate() {
        for factor in of_form.iter_mut().flat_map(|one| &mut one.factors) {
            if let Evidence::Departures(some) = &mut factor.evidence {
                departures.extend(
                    some.iter_mut().filter(|it| it.spelling.is_none()).map(|it| (form, it)),
                );
            }
        }
    }
    for (on, run) in implementations.iter().zip(runs) {
        let own = Vec::from_iter(departures.iter_mut().filter(|(_, it)| it.name == on.name));
        let forms: BTreeSet<usize> = own.iter().map(|(form, _)| *form).collect();
        let mut search = Search::new(on, settings, EFFORT);
        let failure = |&form: &usize| {
            // Earlier forms that went wrong are left out, unless they define something.
            let mut earlier = Vec::from_iter(forms.range(..form).copied());
            earlier.retain(|&it| defined_names(&program.forms[it]).is_empty());
            let wrong = match earlier.is_empty() {
                true => search.trials.judge(&program.up_to(form), &run[..=form]).wrong()?,
                false if search.trials.has_room() => {
                    search.trials.wrong(&program.up_to(form).without(&earlier))?
                }
                false => return None,
            };
            let is_lacking = matches!(wrong.actual.answer, Answer::Error { .. })
                && !on.lacks(&wrong.program).is_empty();
            (!is_lacking).then(|| (form.to_string(), Failure::Wrong(wrong)))
        };
        let failures = Vec::from_iter(forms.iter().filter_map(failure));
        let mut diagnoses = search.run(failures, false, &|| {});
        diagnoses.retain(|one| !one.cases.is_empty() && one.rung != Rung::Unknown);
        search.point_into_the_source(&mut diagnoses, Vec::new, |_| Vec::new());
        for (form, departure) in own {
            let found = diagnoses.iter().find(|one| one.cases.contains(&form.to_string()));
            let alone = |one: &Diagnosis| Diagnosis {
                cases: Vec::new(),
                blocks: Vec::new(),
                ..one.clone()
            };
            departure.diagnosis = found.map(|one| alone(one).into());
        }
    }
}

impl<'a> Search<'a> {
    fn new(on: &'a Implementation, settings: &Settings, budget: usize) -> Search<'a> {
        Search { trials: Trials::new(on, settings, budget), causes: Vec::new() }
    }

    /// Every cause that it finds, each with the names of its failures.
    fn run(
        &mut self,
        mut failures: Vec<(String, Failure)>,
        is_thorough: bool,
        on_progress: &dyn Fn(),
    ) -> Vec<Diagnosis> {
        if failures.is_empty() && !is_thorough {
            return Vec::new();
        }
        self.test_the_channel();
        let used: BTreeSet<Feature> = failures
            .iter()
            .filter_map(|(_, it)| it.wrong())
            .flat_map(|it| needs(&it.program))
            .collect();
        // A mistake in a form or a procedure that no failure uses explains none of them.
        let is_used = |word: &&str| Feature::parse(word).is_none_or(|it| used.contains(&it));
        self.climb(|it| {
            is_thorough || it.rung <= Rung::Core || it.words("blames").iter().any(is_used)
        });
        failures.sort_by_cached_key(|(_, failure)| match failure {
            Failure::Wrong(it) => {
                (it.missed_error().is_some(), it.hangs(), it.program.count_atoms())
            }
            Failure::Settled(blame, _) => (false, true, blame.id().len()),
        });
        for some in failures.chunks(AT_ONCE) {
            let has_room = self.trials.has_room();
            let place = |(_, failure): &(String, Failure)| {
                self.place(failure.wrong().filter(|_| has_room)?)
            };
            let placings: Vec<_> =
                in_parallel(|| some.par_iter().with_max_len(1).map(place).collect());
            for ((name, failure), placing) in some.iter().zip(placings) {
                let placing = match failure {
                    Failure::Wrong(wrong) => self.explain(wrong, placing),
                    Failure::Settled(blame, example) => {
                        let known = self.find(blame).or_else(|| self.with_fewer_features(blame));
                        Placing::Under(vec![known.unwrap_or_else(|| {
                            self.causes
                                .push(Cause::new(Diagnosis::new(blame.clone(), example.clone())));
                            self.causes.len() - 1
                        })])
                    }
                };
                self.record(name, placing);
                on_progress();
            }
        }
        self.merge_those_found_too_early();
        let mut diagnoses = Vec::from_iter(self.causes.iter().map(|cause| cause.diagnosis.clone()));
        diagnoses
            .iter_mut()
            .flat_map(|it| [&mut it.cases, &mut it.blocks])
            .for_each(|it| *it = Vec::from_iter(BTreeSet::from_iter(it.drain(..))));
        diagnoses
    }

    /// Whether the program runs into a fault that lies below whatever it is about.
    fn explains(&self, program: &Program) -> bool {
        let is_below = |wrong: Wrong| {
            let mut features = needs(program).into_iter().map(Blame::Feature);
            self.place(&wrong).is_some()
                || features.any(|it| self.same_fault_below(&it, &wrong).is_some())
        };
        !self.trials.is_right(program)
            && (self.blocker(program).is_some() || self.trials.wrong(program).is_some_and(is_below))
    }

    /// A feature whose smallest use runs into a fault was not shown to be missing.
    fn doubt_what_is_lacked(&self, verdict: &mut Verdict) {
        if let (Status::Skip, Some(Skip::Lacks(features))) = (verdict.status, &mut verdict.skip) {
            features.retain(|one| self.blocker(&smallest_use(one)).is_none());
            if features.is_empty() {
                *verdict = Verdict::skipped(Skip::Blocked);
            }
        }
    }

    /// A cause with no sentence may turn out to follow from one that was found after it.
    fn merge_those_found_too_early(&mut self) {
        for at in (0..self.causes.len()).rev() {
            let mut cause = self.causes.remove(at);
            let Diagnosis { known, blame, example, cases, .. } = &mut cause.diagnosis;
            let is_vague = known.is_none()
                && matches!(
                    blame,
                    Blame::Program(_) | Blame::BreakdownAtError(_) | Blame::Feature(_)
                );
            let as_wrong = |it: &Example| Wrong {
                program: it.as_program(),
                expected: it.expected.clone(),
                actual: it.actual.clone(),
            };
            let wider = |wrong: Wrong| match self.place(&wrong) {
                Some(Placing::Blocked(other)) => Some(other),
                Some(Placing::Under(others)) => Some(others[0]),
                // Expanding its forms may be enough to mend it, but a fault in the core is known to be there.
                _ => self.causes.iter().position(|other| {
                    let repaired = self.trials.repaired(&wrong.program, &other.repair);
                    other.diagnosis.rung == Rung::Core
                        && repaired.is_some_and(|(it, _)| self.trials.is_right(&it))
                }),
            };
            match example.as_ref().filter(|_| is_vague).map(as_wrong).and_then(wider) {
                Some(other) => {
                    cases.iter().for_each(|name| self.record(name, Placing::Blocked(other)))
                }
                None => self.causes.insert(at, cause),
            }
        }
    }

    fn record(&mut self, name: &str, placing: Placing) {
        match placing {
            Placing::Under(causes) => {
                causes.iter().for_each(|&at| self.causes[at].diagnosis.cases.push(name.into()))
            }
            Placing::Blocked(at) => {
                let Diagnosis { cases, blocks, .. } = &mut self.causes[at].diagnosis;
                [cases, blocks].into_iter().for_each(|list| list.push(name.into()));
            }
            Placing::Part(..) => unreachable!("a part that goes wrong is made a cause"),
        }
    }
}
