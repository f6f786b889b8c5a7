//! Why outcomes differ, as data.

use evaldiff_runtime::{Defines, Operands, Trait};

use super::Diagnosis;
use crate::engine::{Feature, Outcome};
use crate::program::Place;

/// Why two implementations differ on a form.
#[derive(Clone)]
pub struct Cause {
    /// Indices into the comparison's implementations.
    pub between: [usize; 2],
    /// A smallest set which, changed on the first, gives the second's result. Empty if none does.
    pub traits: Vec<Trait>,
    /// One for each trait, or one that says it is unexplained. Empty at [`Depth::Traits`].
    pub findings: Vec<Finding>,
}

impl Cause {
    pub fn is_explained(&self) -> bool {
        !self.traits.is_empty()
    }
}

#[derive(Clone, PartialEq)]
pub struct Finding {
    /// `None` for an unexplained divergence.
    pub subject: Option<Trait>,
    pub evidence: Evidence,
    pub narrowing: Option<Narrowing>,
    /// The form whose results differ.
    pub form: Place,
    /// The earlier form that left different state, if this form differs only because of it.
    pub earlier: Option<Place>,
}

/// What the search for the source established, besides the place that the evidence names.
#[derive(Clone, PartialEq)]
pub struct Narrowing {
    pub others: Vec<Place>,
    /// Whether changing the trait in these places alone gives the other result.
    pub is_confirmed: bool,
}

#[derive(Clone, PartialEq)]
pub enum Evidence {
    /// The trait accounts for it, but no one place was found.
    TraitAlone(Trait, Operands),
    Delayed(Place, Became),
    /// Without memoization it ran this often, or more often if the run was cut off.
    Repeated {
        operand: Place,
        times: usize,
        is_cut_off: bool,
    },
    /// An expression in the middle of a sequence gave a thunk.
    Dropped(Place),
    /// A combination whose order of evaluation matters.
    Reordered(Place),
    /// With the analyzer's message.
    Malformed(Place, String),
    KeywordRedefined {
        used: Place,
        defined: Place,
    },
    /// An internal name is used before its definition has run.
    EarlyUse {
        name: String,
        used: Place,
        defined: Place,
        is_assignment: bool,
        rules: [Defines; 2],
    },
    Crash(String),
    /// It is unexplained, and a form had reached a limit.
    CutOff,
    /// It is unexplained, between two evaluators that should both be right.
    OwnBug,
    Departures(Vec<Departure>),
}

/// What became of the thunks made from an operand.
#[derive(Clone, PartialEq)]
pub enum Became {
    /// It read the name that was defined here in the meantime.
    ForcedAfterDefinition(Place),
    ForcedAfterAssignment(Place),
    ForcedAfterMutation,
    ForcedInAnotherOrder,
    NotNeededYet,
    SometimesUnneeded {
        unneeded: usize,
        delayed: usize,
    },
    NeverNeeded,
    Evaluated(usize),
}

/// How an implementation departs on a form from the built-in evaluator nearest to it.
#[derive(Clone, PartialEq)]
pub struct Departure {
    pub name: String,
    pub nearest: String,
    pub foreseen: Outcome,
    pub is_in_output: bool,
    pub lacked: Vec<Feature>,
    /// The traits that the result depends on, and of which no value describes it.
    pub open_traits: Vec<Trait>,
    /// What is wrong with it, once that has been looked for and found.
    pub diagnosis: Option<Box<Diagnosis>>,
}
