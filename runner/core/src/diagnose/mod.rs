//! Factor what is wrong with an implementation, by experiment.
//!
//! A failure is put down to a cause only when an experiment on that very program shows it: see
//! [`Blame`]. Known mistakes then give the causes their names.

mod blame;
mod causes;
mod exercises;
mod experiments;
mod mistakes;
mod replay;
mod schedule;
mod suspects;

use std::collections::BTreeSet;

use evaldiff_reader::Datum;
use evaldiff_runtime::{ErrorKind, Settings, Traits};

pub use mistakes::MISTAKES;

use crate::case::{Case, Expected};
use crate::cause::{Blame, Diagnosis, Example, is_incidental};
use crate::check::{
    CaseReport, CheckReport, Details, Failure, Growth, Mismatch, Skip, Status, Verdict, with_rounds,
};
use crate::compare::{Comparison, Departure, Evidence};
use crate::engine::{Answer, Breakdown, Feature, Outcome, Standard, is_in_language, needs};
use crate::program::{Program, ReadOptions, defined_names, spliced};
use experiments::{Experiments, Seen};
use schedule::{FailedCase, Showing};

/// The runs that finding causes may take beyond one for each case.
const SPARE: usize = 1500;

/// Finds the causes of the failures on each implementation that is not a built-in evaluator. A case
/// that failed with stand-ins fails once its cause is known, and one that fails only by what R5RS
/// allows does not. `on_progress` is called for each failure looked into, with how many there are.
pub fn diagnose_report(
    report: &mut CheckReport,
    settings: &Settings,
    is_the_whole_suite: bool,
    on_progress: impl Fn(usize) + Sync,
) {
    let implementations = report.implementations.clone();
    let others: Vec<_> = implementations
        .iter()
        .enumerate()
        .filter(|(_, on)| on.terms.held_to != Standard::Ours)
        .collect();
    for (index, on) in others {
        let experiments = Experiments::new(on, settings, report.cases.len() + SPARE);
        let failed_cases: Vec<FailedCase> =
            report.cases.iter().filter_map(|case| failed_case(&experiments, case, index)).collect();
        let count = failed_cases.len();
        let mut diagnoses = experiments.diagnose(failed_cases, true, &|| on_progress(count));
        for case in &mut report.cases {
            settle(&mut case.verdicts[index], &case.entry.name, &mut diagnoses);
        }
        diagnoses.retain(|one| one.is_allowed || !one.cases.is_empty());
        if on.source().is_some() {
            report.exercises[index].extend(
                is_the_whole_suite
                    .then(|| experiments.exercises(&mut diagnoses))
                    .into_iter()
                    .flatten(),
            );
            let ran = |is_wanted: &dyn Fn(&CaseReport) -> bool| -> Vec<Program> {
                report
                    .cases
                    .iter()
                    .filter(|case| is_wanted(case))
                    .filter_map(|case| as_it_ran(case, index))
                    .collect()
            };
            let passing = ran(&|case| case.verdicts[index].has_passed());
            experiments.point_into_the_source(&mut diagnoses, passing, |one| {
                ran(&|case| one.cases.contains(&case.entry.name))
            });
        }
        report.diagnoses[index] = diagnoses;
    }
}

fn as_it_ran(case: &CaseReport, index: usize) -> Option<Program> {
    let read_again = || case.entry.program(ReadOptions::default()).ok();
    case.verdicts[index].with_stand_ins.clone().or_else(read_again)
}

fn failed_case(
    experiments: &Experiments<'_>,
    report: &CaseReport,
    index: usize,
) -> Option<FailedCase> {
    let (verdict, name) = (&report.verdicts[index], report.entry.name.clone());
    if let Some(Skip::Hangs(Breakdown { feature, program, answer })) = &verdict.skip {
        let expected =
            experiments.on.nearest().run(&Program::own(program), &experiments.settings).pop()?;
        let example = Example {
            program: program.clone(),
            expected,
            actual: Outcome::silent(answer.clone()),
            extra_bytes: None,
        };
        return Some(FailedCase {
            name,
            showing: Showing::Settled(Blame::Feature(feature.clone()?), Some(example.into())),
        });
    }
    // An early read that R5RS lets pass must not hide a failure that it does not.
    let failure = verdict.failures.iter().min_by_key(|failure| is_an_unassigned_read(failure))?;
    let Details { case, comparison } = report.details.as_deref()?;
    let program = verdict.with_stand_ins.as_ref().unwrap_or(&case.program);
    let showing = if let Mismatch::Space(growth) = &failure.mismatch {
        loop_showing(case, growth, &comparison.runs[index][failure.form])
    } else if let Some(wrong) = with_rounds(case, 4).and_then(|short| experiments.wrong(&short)) {
        // A long loop that goes wrong is quicker to experiment on as a short one.
        Showing::Wrong(wrong.into())
    } else {
        // The definitions of stand-ins come first, and are not compared.
        let mut outcomes = vec![Outcome::excused(); program.forms.len() - case.program.forms.len()];
        outcomes.extend_from_slice(&comparison.runs[index][..=failure.form]);
        let extra = program.forms.len() - case.program.forms.len();
        let passed_over: Vec<usize> = verdict
            .failures
            .iter()
            .map(|earlier| earlier.form + extra)
            .filter(|&form| form + 1 < outcomes.len())
            .collect();
        passed_over.iter().for_each(|&form| outcomes[form] = Outcome::excused());
        let blanks = passed_over
            .iter()
            .collect::<BTreeSet<_>>()
            .into_iter()
            .map(|&form| (program.forms[form].span.range(), " 0 ".into()));
        let program = program
            .with_text(spliced(&program.up_to(outcomes.len() - 1).source.text, blanks.collect()))
            .ok()?;
        match experiments.judge(&program, &outcomes) {
            Seen::Wrong(wrong) => Showing::Wrong(wrong),
            _ if experiments.on.forecast(&case.program, &experiments.settings)[failure.form]
                .same_as(&comparison.runs[index][failure.form]) =>
            {
                Showing::Settled(Blame::Expectation, None)
            }
            _ => Showing::Settled(Blame::Unknown, None),
        }
    };
    Some(FailedCase { name, showing })
}

fn loop_showing(case: &Case, growth: &Growth, outcome: &Outcome) -> Showing {
    let (rounds, actual, extra_bytes) = match growth {
        Growth::Overflow(rounds, answer) => (rounds, Outcome::silent(answer.clone()), None),
        Growth::Bytes(rounds, bytes) => (rounds, outcome.clone(), Some(*bytes)),
    };
    let mut forms: Vec<String> = case
        .program
        .forms
        .iter()
        .map(|form| case.program.source.text[form.span.range()].into())
        .collect();
    let call = case.program.forms.last().and_then(Datum::head).unwrap_or_default();
    forms.splice(forms.len() - 1.., [format!("({call} {rounds})")]);
    let value = case
        .expectations
        .last()
        .and_then(|form| form.answer(Traits::EAGER))
        .map(Expected::to_string);
    let expected = Outcome::silent(Answer::Value(value.unwrap_or_default()));
    let is_in_every_loop = |feature: &Feature| matches!(feature, Feature::Name(name) if name == "if" || is_incidental(feature));
    let features =
        needs(&case.program).into_iter().filter(|feature| !is_in_every_loop(feature)).collect();
    Showing::Settled(
        Blame::TailCall(features),
        Some(Example { program: forms.join("\n"), expected, actual, extra_bytes }.into()),
    )
}

fn settle(verdict: &mut Verdict, case: &str, diagnoses: &mut [Diagnosis]) {
    let mut own: Vec<&mut Diagnosis> =
        diagnoses.iter_mut().filter(|one| one.cases.iter().any(|name| name == case)).collect();
    let is_allowed = !own.is_empty() && own.iter().all(|one| one.is_allowed);
    if let Some(rewritten) = &verdict.with_stand_ins {
        // The stand-ins themselves may be too deep for it, or may be what should have raised an error.
        let has_definitions = rewritten
            .forms
            .iter()
            .flat_map(defined_names)
            .any(|name| is_in_language(name) || name.starts_with("evaldiff-"));
        let is_its_own = |one: &&mut Diagnosis| match &one.blame {
            Blame::Unknown | Blame::Expectation | Blame::Depth | Blame::TailCall(_) => false,
            Blame::MissedError(_) | Blame::BreakdownAtError => !has_definitions && !one.is_allowed,
            _ => !one.is_allowed,
        };
        match own.iter().any(is_its_own) {
            true => verdict.status = Status::Fail,
            false => own.iter_mut().for_each(|one| one.cases.retain(|name| name != case)),
        }
    } else if is_allowed {
        *verdict = Verdict::skipped(Skip::Allowed);
    }
}

fn is_an_unassigned_read(failure: &Failure) -> bool {
    matches!(
        failure.mismatch,
        Mismatch::Answer { expected: Expected::Error(ErrorKind::UnassignedVariable), .. }
    )
}

/// Gives a diagnosis to each departure of an implementation from its nearest evaluator, where one is found.
pub fn diagnose_comparison(comparison: &mut Comparison, settings: &Settings) {
    let Comparison { program, implementations, runs, explanations, .. } = comparison;
    let factors = explanations.iter_mut().enumerate().flat_map(|(form, of_form)| {
        of_form.iter_mut().flat_map(|one| &mut one.factors).map(move |factor| (form, factor))
    });
    let mut departures: Vec<(usize, &mut Departure)> = Vec::new();
    for (form, factor) in factors {
        if let Evidence::Departures(some) = &mut factor.evidence {
            departures.extend(
                some.iter_mut()
                    .filter(|it| it.spelling.is_none())
                    .map(|departure| (form, departure)),
            );
        }
    }
    for (on, run) in implementations.iter().zip(runs) {
        let mut own: Vec<_> =
            departures.iter_mut().filter(|(_, departure)| departure.name == on.name).collect();
        let forms: BTreeSet<usize> = own.iter().map(|(form, _)| *form).collect();
        let Some(experiments) = (!forms.is_empty()).then(|| Experiments::new(on, settings, SPARE))
        else {
            continue;
        };
        let failed_case = |&form: &usize| {
            // Earlier forms that went wrong are left out, unless they define something.
            let earlier = forms
                .range(..form)
                .filter(|&&earlier| defined_names(&program.forms[earlier]).is_empty());
            let blanks: Vec<_> = earlier
                .map(|&earlier| (program.forms[earlier].span.range(), " 0 ".into()))
                .collect();
            let seen = match blanks.is_empty() {
                true => experiments.judge(&program.up_to(form), &run[..=form]),
                false => experiments.see(
                    &program
                        .with_text(spliced(&program.up_to(form).source.text, blanks))
                        .ok()
                        .filter(|_| experiments.is_within(30))?,
                ),
            };
            let Seen::Wrong(wrong) = seen else { return None };
            let is_lacking = matches!(wrong.actual.answer, Answer::Error { .. })
                && !on.lacks(&wrong.program).is_empty();
            (!is_lacking)
                .then(|| FailedCase { name: form.to_string(), showing: Showing::Wrong(wrong) })
        };
        let mut diagnoses =
            experiments.diagnose(forms.iter().filter_map(failed_case).collect(), false, &|| {});
        experiments.point_into_the_source(&mut diagnoses, Vec::new(), |_| Vec::new());
        for (form, departure) in &mut own {
            let found = diagnoses
                .iter()
                .find(|one| one.example.is_some() && one.cases.contains(&form.to_string()));
            departure.diagnosis =
                found.map(|one| Diagnosis { cases: Vec::new(), ..one.clone() }.into());
        }
    }
}
