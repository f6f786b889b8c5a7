//! What is wrong with an implementation, as data.

use evaldiff_runtime::ErrorKind;

use crate::engine::{Aspect, Backtrace, Construct, Feature, Outcome, Symptom, is_a_form};
use crate::program::{Place, Program};

#[derive(Clone, PartialEq)]
pub struct Diagnosis {
    pub blame: Blame,
    /// The known mistake that it makes, if it is one.
    pub known: Option<KnownAs>,
    /// A cause that was not established has none.
    pub example: Option<Example>,
    /// For a missed error, the primitives that were seen to miss it. For a feature, any other whose
    /// stand-in mends the program just as well.
    pub culprits: Vec<String>,
    pub cases: Vec<String>,
    /// Whether R5RS allows it, which makes it a note and no failure.
    pub is_allowed: bool,
    /// For an evaluator written in Scheme: how it came to raise the program's error, or else which
    /// of its procedures are the likeliest to be at fault.
    pub backtrace: Option<Backtrace>,
    pub suspects: Vec<Suspect>,
}

#[derive(Clone, PartialEq)]
pub struct Suspect {
    /// The name that it defines, or else how it starts.
    pub procedure: String,
    pub place: Place,
}

#[derive(Clone, PartialEq)]
pub struct KnownAs {
    pub summary: String,
    pub section: String,
}

/// A program that has been run on the implementation, and whose last form went wrong.
#[derive(Clone, PartialEq)]
pub struct Example {
    pub program: String,
    pub expected: Outcome,
    pub actual: Outcome,
    /// For a loop that gives the right answer: the memory that it should not have taken.
    pub extra_bytes: Option<u64>,
}

impl Example {
    pub fn as_program(&self) -> Program {
        Program::own(&self.program)
    }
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
    /// The source of an evaluator that is written in Scheme is plainly wrong, with this message.
    Slip(String),
    /// Such an evaluator gets a call of one of our own primitives wrong.
    PrimitiveCalls,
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
            | Blame::Slip(_)
            | Blame::PrimitiveCalls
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
