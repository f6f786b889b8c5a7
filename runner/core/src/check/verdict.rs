//! Holding one implementation's outcomes to a case's expectations.

use std::time::Duration;

use evaldiff_runtime::{Trait, Traits};

use super::{Growth, Skip};
use crate::case::{Case, Expectations, Expected};
use crate::compare::Comparison;
use crate::engine::{Answer, Implementation, Leeway, Outcome, Standard};
use crate::program::Program;

#[derive(Clone)]
pub struct Verdict {
    pub status: Status,
    pub failures: Vec<Failure>,
    pub skip: Option<Skip>,
    /// What an outside implementation was sent and what it replied, if it failed and that was asked for.
    pub exchange: Option<String>,
    /// The case as it was run with stand-ins for what is lacked. It passed so unless it has failures.
    pub with_stand_ins: Option<Program>,
    /// The forms that were not run, since they need something that is lacked or rest on an error.
    pub left_out: Vec<usize>,
    pub time: Duration,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Pass,
    Fail,
    Crash,
    /// An outside implementation was stopped for its time or its output.
    Timeout,
    Skip,
    /// It fails, as the baseline says.
    Known,
    /// It passes, but is in the baseline.
    Fixed,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Failure {
    pub form: usize,
    pub mismatch: Mismatch,
    /// Whether R5RS allows what the form did.
    pub is_customary: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Mismatch {
    Answer {
        expected: Expected,
        actual: Answer,
    },
    Output {
        expected: String,
        actual: String,
    },
    /// No `;=>` line holds, and the built-in evaluators gave different values.
    Undeclared,
    /// A loop of tail calls takes space.
    Space(Growth),
}

impl Status {
    pub fn name(self) -> &'static str {
        match self {
            Status::Pass => "pass",
            Status::Fail => "fail",
            Status::Crash => "crash",
            Status::Timeout => "timeout",
            Status::Skip => "skip",
            Status::Known => "known",
            Status::Fixed => "fixed",
        }
    }

    pub fn fails_the_run(self) -> bool {
        self.is_broken() || self == Status::Fixed
    }

    pub fn is_broken(self) -> bool {
        matches!(self, Status::Fail | Status::Crash | Status::Timeout)
    }
}

impl Verdict {
    pub fn skipped(skip: Skip) -> Verdict {
        let status = if let Skip::Hangs(_) = skip { Status::Timeout } else { Status::Skip };
        Verdict { skip: Some(skip), ..Verdict::of(status, Vec::new()) }
    }

    fn of(status: Status, failures: Vec<Failure>) -> Verdict {
        Verdict {
            status,
            failures,
            skip: None,
            exchange: None,
            with_stand_ins: None,
            left_out: Vec::new(),
            time: Duration::ZERO,
        }
    }

    /// The verdict once a case's last form has been seen to keep its callers.
    pub fn with_growth(mut self, form: usize, growth: Growth) -> Verdict {
        self.failures.retain(|failure| failure.form != form);
        self.failures.push(Failure {
            form,
            mismatch: Mismatch::Space(growth),
            is_customary: false,
        });
        Verdict {
            status: if self.status == Status::Crash { self.status } else { Status::Fail },
            ..self
        }
    }

    pub fn has_passed(&self) -> bool {
        matches!(self.status, Status::Pass | Status::Fixed)
    }

    /// Whether it fails, but only in ways that R5RS allows.
    pub fn is_customary(&self) -> bool {
        !self.failures.is_empty() && self.failures.iter().all(|it| it.is_customary)
    }

    /// Whether the case is a part of the implementation's score.
    pub fn is_counted(&self) -> bool {
        matches!(self.skip, None | Some(Skip::Lacks(_) | Skip::Hangs(_)))
    }
}

/// The verdict on the comparison's implementation with this index.
pub fn judge(case: &Case, comparison: &Comparison, index: usize) -> Verdict {
    let implementation = &comparison.implementations[index];
    let possible = implementation.possible_traits();
    let (mut failures, mut status) = (Vec::new(), Status::Fail);
    let (mut skip, mut has_evidence, mut unchecked) = (None, false, 0);
    for (form, (expectations, outcome)) in
        case.expectations.iter().zip(&comparison.runs[index]).enumerate()
    {
        if outcome.leeway == Leeway::Whole {
            let is_open = expectations.answer(possible[0]) == Some(&Expected::Anything);
            let expects_something = !expectations.is_empty() && !is_open;
            unchecked += usize::from(outcome.answer == Answer::NotReached && expects_something);
            continue;
        }
        has_evidence |= !expectations.is_empty()
            && (outcome.leeway == Leeway::None || !expectations.outputs.is_empty());
        let mut found = failures_of(case, implementation, form, outcome);
        let broke_down = match &outcome.answer {
            Answer::Crash(_) => Some(Status::Crash),
            answer if answer.is_cut_off() && implementation.terms.held_to != Standard::Ours => {
                Some(Status::Timeout)
            }
            _ => None,
        };
        if found.is_empty() && is_undeclared_divergence(case, comparison, index, form) {
            found.push(Failure { form, mismatch: Mismatch::Undeclared, is_customary: false });
        } else if !found.is_empty() && broke_down.is_none() {
            let open = deciding_traits(expectations, &possible, &implementation.open_traits());
            // No declared answer fits, so the state that later forms expect may not hold either.
            if !open.is_empty() {
                skip = Some(Skip::Other(open));
                break;
            }
        }
        let has_failed = !found.is_empty();
        failures.extend(found);
        if broke_down.is_some() || has_failed && outcome.answer == Answer::NotReached {
            status = broke_down.unwrap_or(status);
            break;
        }
    }
    match skip {
        _ if !failures.is_empty() => Verdict::of(status, failures),
        Some(skip) => Verdict::skipped(skip),
        None if unchecked > 0 => Verdict::skipped(Skip::Unchecked(unchecked)),
        None if !has_evidence && case.has_expectations() => Verdict::skipped(Skip::BookOnly),
        None => Verdict::of(Status::Pass, failures),
    }
}

/// How one form's outcome falls short, with the traits that suit it best.
pub fn failures_of(
    case: &Case,
    on: &Implementation,
    form: usize,
    outcome: &Outcome,
) -> Vec<Failure> {
    let expectations = &case.expectations[form];
    let under = |traits: Traits| (mismatches(expectations, traits, outcome), traits);
    let best = on.possible_traits().into_iter().map(under).min_by_key(|(found, _)| found.len());
    let Some((found, traits)) = best.filter(|_| outcome.leeway != Leeway::Whole) else {
        return Vec::new();
    };
    let is_customary = !found.is_empty()
        && expectations.answer(traits).is_some_and(|expected| {
            expected.is_only_customary(expectations.output(traits), outcome, &case.program)
        });
    found.into_iter().map(|mismatch| Failure { form, mismatch, is_customary }).collect()
}

fn mismatches(expectations: &Expectations, traits: Traits, outcome: &Outcome) -> Vec<Mismatch> {
    let (declared, output) = (expectations.answer(traits), expectations.output(traits));
    if outcome.answer == Answer::NotReached && declared.is_none() && output.is_empty() {
        return Vec::new();
    }
    let expected = match declared {
        Some(Expected::Value(_)) if outcome.leeway == Leeway::Value => &Expected::AnyValue,
        declared => declared.unwrap_or(&Expected::AnyValue),
    };
    let mut found = Vec::new();
    if !expected.is_met_by(&outcome.answer) {
        found.push(Mismatch::Answer { expected: expected.clone(), actual: outcome.answer.clone() });
    }
    let has_ended = matches!(outcome.answer, Answer::Crash(_) | Answer::NotReached);
    let is_compared = !has_ended && !outcome.answer.is_cut_off() && *expected != Expected::Anything;
    if is_compared && outcome.output != output {
        found.push(Mismatch::Output { expected: output.into(), actual: outcome.output.clone() });
    }
    found
}

/// Those of the `open` traits whose value changes what is expected.
fn deciding_traits(expectations: &Expectations, possible: &[Traits], open: &[Trait]) -> Vec<Trait> {
    let decides = |subject: &Trait| {
        possible.iter().any(|&traits| {
            subject.choices().any(|choice| !expectations.are_alike(traits, traits.with(choice)))
        })
    };
    open.iter().copied().filter(decides).collect()
}

fn is_undeclared_divergence(
    case: &Case,
    comparison: &Comparison,
    index: usize,
    form: usize,
) -> bool {
    let value_of = |index: usize| {
        let on = &comparison.implementations[index];
        let traits = (on.terms.held_to == Standard::Ours).then(|| on.traits())?;
        let answer = &comparison.runs[index][form].answer;
        (case.expectations[form].answer(traits).is_none() && Expected::AnyValue.is_met_by(answer))
            .then_some(answer)
    };
    value_of(index).is_some_and(|own| {
        (0..comparison.runs.len()).filter_map(value_of).any(|other| other != own)
    })
}
