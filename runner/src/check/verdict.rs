//! Holding one implementation's outcomes to a case's expectations.

use crate::case::{Case, Expected};
use crate::compare::Comparison;
use crate::outcome::Answer;

#[derive(Clone, Debug)]
pub struct Verdict {
    pub status: Status,
    pub failures: Vec<Failure>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Pass,
    Fail,
    Crash,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Failure {
    pub form: usize,
    pub mismatch: Mismatch,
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
}

impl Status {
    pub fn name(self) -> &'static str {
        match self {
            Status::Pass => "pass",
            Status::Fail => "fail",
            Status::Crash => "crash",
        }
    }

    pub fn fails_the_run(self) -> bool {
        self != Status::Pass
    }
}

/// The verdict on the comparison's implementation with this index.
pub fn judge(case: &Case, comparison: &Comparison, index: usize) -> Verdict {
    let traits = comparison.implementations[index].traits();
    let mut failures = Vec::new();
    for (form, (expectations, outcome)) in
        case.expectations.iter().zip(&comparison.runs[index]).enumerate()
    {
        let mut fail = |mismatch: Mismatch| failures.push(Failure { form, mismatch });
        let (declared, output) = (expectations.answer(traits), expectations.output(traits));
        let expected = declared.unwrap_or(&Expected::AnyValue);
        if outcome.answer == Answer::NotReached && declared.is_none() && output.is_empty() {
            continue;
        }
        if !expected.is_met_by(&outcome.answer) {
            fail(Mismatch::Answer { expected: expected.clone(), actual: outcome.answer.clone() });
        } else if declared.is_none() && is_undeclared_divergence(case, comparison, index, form) {
            fail(Mismatch::Undeclared);
        }
        match outcome.answer {
            Answer::Crash(_) => return Verdict { status: Status::Crash, failures },
            Answer::NotReached => break,
            _ if outcome.answer.is_cut_off() || outcome.output == output => {}
            _ => fail(Mismatch::Output { expected: output.into(), actual: outcome.output.clone() }),
        }
    }
    Verdict { status: if failures.is_empty() { Status::Pass } else { Status::Fail }, failures }
}

fn is_undeclared_divergence(
    case: &Case,
    comparison: &Comparison,
    index: usize,
    form: usize,
) -> bool {
    let value_of = |index: usize| {
        let traits = comparison.implementations[index].builtin()?.traits;
        let answer = &comparison.runs[index][form].answer;
        (case.expectations[form].answer(traits).is_none() && Expected::AnyValue.is_met_by(answer))
            .then_some(answer)
    };
    value_of(index).is_some_and(|own| {
        (0..comparison.runs.len()).filter_map(value_of).any(|other| other != own)
    })
}
