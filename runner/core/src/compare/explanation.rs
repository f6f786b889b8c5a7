//! Why outcomes differ, as data.

use evaldiff_runtime::{Defines, ErrorKind, Order, Trait, Traits};

use crate::cause::Diagnosis;
use crate::engine::{Feature, Outcome};
use crate::program::Place;

/// Why two implementations differ on a form.
#[derive(Clone)]
pub struct Explanation {
    /// Indices into the comparison's implementations.
    pub between: [usize; 2],
    /// A smallest set which, changed on the first, gives the second's result. Empty if none does.
    pub traits: Vec<Trait>,
    /// One for each trait, or one that says it is unexplained. Empty at [`Depth::Traits`].
    pub factors: Vec<Factor>,
}

impl Explanation {
    pub fn is_explained(&self) -> bool {
        !self.traits.is_empty()
    }
}

#[derive(Clone, PartialEq)]
pub struct Factor {
    /// `None` for an unexplained divergence.
    pub subject: Option<Trait>,
    pub news: Option<News>,
    pub evidence: Evidence,
    /// Whether the search stopped at its bound before it had finished.
    pub is_cut_short: bool,
    pub narrowing: Option<Narrowing>,
    /// The form whose results differ.
    pub form: Place,
    /// The earlier form that left different state, if this form differs only because of it.
    pub earlier: Option<Place>,
}

impl Factor {
    /// The places at which the trait was changed in the experiment. The first accounts for the result.
    pub fn places(&self) -> Vec<&Place> {
        let first = match &self.evidence {
            Evidence::Delayed(place, ..)
            | Evidence::Repeated { operand: place, .. }
            | Evidence::Dropped(place)
            | Evidence::Declared(place)
            | Evidence::Forgotten(place)
            | Evidence::Reordered(place)
            | Evidence::Malformed(place, _)
            | Evidence::KeywordRedefined { used: place, .. }
            | Evidence::EarlyUse { defined: place, .. } => Some(place),
            _ => None,
        };
        first.into_iter().chain(self.narrowing.iter().flat_map(|it| &it.others)).collect()
    }
}

/// An unbound name, or an unsupported or malformed form, that stops one of the two. It matters more
/// to the program's author than the trait does.
#[derive(Clone, PartialEq)]
pub struct News {
    pub kind: ErrorKind,
    pub message: String,
    pub place: Place,
    /// The earlier form that was to define the name.
    pub failed_definition: Option<Place>,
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
    /// The trait accounts for it, but no one place was found. With the second side's traits.
    TraitAlone(Trait, Traits),
    /// With the order of the side that did not delay it.
    Delayed(Place, Became, Order),
    /// Without memoization it ran this often, or more often if the run was cut off.
    Repeated {
        operand: Place,
        times: usize,
        is_cut_off: bool,
    },
    /// A parameter that says how its operand is passed.
    Declared(Place),
    /// What made a promise that is forced more than once.
    Forgotten(Place),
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
        uses: Vec<Place>,
        defined: Place,
        is_assignment: bool,
        rules: [Defines; 2],
    },
    Crash(String),
    /// The search stopped before it had found the traits.
    NotLookedInto,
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
    /// It was needed in the course of its own evaluation.
    NeedsItself,
    /// The error or the limit came while it was being forced.
    StopsWhenForced,
    /// The form was stopped by an error or a limit.
    NotForcedBeforeStop,
    /// It is still held, so a later form may force it.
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
    pub spelling: Option<Spelling>,
    pub lacked: Vec<Feature>,
    /// The traits that the result depends on, and of which no value describes it.
    pub open_traits: Vec<Trait>,
    /// What is wrong with it, once that has been looked for and found.
    pub diagnosis: Option<Box<Diagnosis>>,
}

/// A difference that is only in how something is written.
#[derive(Clone, PartialEq)]
pub enum Spelling {
    Number {
        ours: String,
        theirs: String,
    },
    /// It reads symbols in lower case.
    Case,
}

impl Factor {
    /// The implementation that it blames, and what is wrong with that.
    pub fn diagnosis(&self) -> Option<(&str, &Diagnosis)> {
        let Evidence::Departures(departures) = &self.evidence else { return None };
        departures.iter().find_map(|one| Some((one.name.as_str(), one.diagnosis.as_deref()?)))
    }
}
