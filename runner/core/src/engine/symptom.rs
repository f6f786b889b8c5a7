//! How two outcomes differ.

use super::{Answer, Leeway, Outcome};

/// How a fault shows. Telling these apart keeps a wrong value from shrinking into some unrelated error.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Symptom {
    Crash,
    Value,
    Output,
    Error,
    NoAnswer,
}

impl Symptom {
    pub fn name(self) -> &'static str {
        match self {
            Symptom::Crash => "crash",
            Symptom::Value => "value",
            Symptom::Output => "output",
            Symptom::Error => "error",
            Symptom::NoAnswer => "no-answer",
        }
    }

    pub fn of(outcomes: [&Outcome; 2]) -> Symptom {
        let either = |test: fn(&Answer) -> bool| outcomes.iter().any(|one| test(&one.answer));
        if either(|answer| matches!(answer, Answer::Crash(_))) {
            Symptom::Crash
        } else if either(Answer::is_cut_off) {
            Symptom::NoAnswer
        } else if outcomes[0].answer.same_as(&outcomes[1].answer) {
            Symptom::Output
        } else if either(|answer| matches!(answer, Answer::Error { .. })) {
            Symptom::Error
        } else if outcomes.iter().any(|one| one.leeway == Leeway::Value) {
            Symptom::Output
        } else {
            Symptom::Value
        }
    }
}
