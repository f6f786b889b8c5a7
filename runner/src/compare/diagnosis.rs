//! What is wrong with an implementation, as data.

use evaldiff_runtime::ErrorKind;

use super::Symptom;
use crate::engine::{Aspect, Construct, Feature, Outcome, is_a_form};

#[derive(Clone, PartialEq)]
pub struct Diagnosis {
    pub blame: Blame,
    /// The known mistake that it makes, if it is one.
    pub known: Option<KnownAs>,
    /// A cause that was not established has none.
    pub witness: Option<Witness>,
    /// The primitives that were seen to miss an error.
    pub culprits: Vec<String>,
    pub cases: Vec<String>,
    /// Whether R5RS allows it, which makes it a note and no failure.
    pub is_allowed: bool,
}

#[derive(Clone, PartialEq)]
pub struct KnownAs {
    pub summary: String,
    pub section: String,
}

/// A program that has been run on the implementation, and whose last form went wrong.
#[derive(Clone, PartialEq)]
pub struct Witness {
    pub program: String,
    pub expected: Outcome,
    pub actual: Outcome,
    /// For a loop that gives the right answer: the memory that it should not have taken.
    pub extra_bytes: Option<u64>,
}

/// What the experiments put a failure down to.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Blame {
    /// A stand-in for it mends the program, or a call of it that the program makes is wrong on its own.
    Feature(Feature),
    /// A detour round it mends the program.
    Aspect(Aspect),
    /// A constant of this kind comes back as something else.
    Constant(Option<Feature>),
    /// Nothing mends it. It shrinks to a program that has only these features.
    Program(Vec<Feature>, Symptom),
    /// A tail call in a loop that has these features, besides `if`, keeps its caller.
    TailCall(Vec<Feature>),
    /// Plain recursion as deep as the program's fails in the same way.
    Depth,
    MissedError(ErrorKind),
    /// It crashes or hangs where it should report an error.
    BreakdownAtError,
    /// The nearest built-in evaluator does the same, so it is the case that is in doubt.
    Expectation,
    Unknown,
}

/// What to mend first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Urgency {
    Core,
    Library,
    MissedError,
    Shape,
    Unknown,
}

impl Blame {
    pub fn urgency(&self) -> Urgency {
        let is_library =
            |feature: &Feature| matches!(feature, Feature::Name(name) if !is_a_form(name));
        match self {
            Blame::Aspect(Aspect::Keywords) | Blame::MissedError(ErrorKind::Syntax) => {
                Urgency::Shape
            }
            Blame::Feature(feature) if is_library(feature) => Urgency::Library,
            Blame::Program(features, _)
                if features.iter().any(|one| is_library(one) && !is_incidental(one)) =>
            {
                Urgency::Library
            }
            Blame::Feature(_)
            | Blame::Aspect(_)
            | Blame::Constant(_)
            | Blame::Program(..)
            | Blame::TailCall(_) => Urgency::Core,
            Blame::Depth => Urgency::Library,
            Blame::MissedError(_) | Blame::BreakdownAtError => Urgency::MissedError,
            Blame::Expectation | Blame::Unknown => Urgency::Unknown,
        }
    }
}

/// Whether programs use the feature merely to have something to show.
pub fn is_incidental(feature: &Feature) -> bool {
    match feature {
        Feature::Name(name) => [
            "define", "lambda", "quote", "display", "list", "cons", "car", "cdr", "+", "-", "*",
            "=",
        ]
        .contains(&name.as_str()),
        Feature::Construct(construct) => matches!(
            construct,
            Construct::ProcedureDefinition
                | Construct::QuoteMark
                | Construct::Booleans
                | Construct::LongBody
        ),
    }
}
