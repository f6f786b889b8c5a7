//! The parts of an evaluator that no one form or procedure stands for. Each is described by the
//! detour that goes round it.

/// A later one may mend what an earlier one does, so they are tried in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Aspect {
    /// A variable that has a keyword's name gets another.
    Keywords,
    /// Every name of a variable is changed for a plain one, the same wherever it stands.
    Spelling,
    /// Every test is compared with `#f`.
    Truth,
    /// A procedure of no parameters gets one, and so does each call of it.
    EmptyCalls,
    /// `if` chooses between two procedures, and the one chosen is called.
    Branches,
    /// No two variables have the same name.
    Names,
    /// A variable that is assigned lives in a pair.
    Assignment,
    /// A procedure is handed the variables around it, as arguments.
    Closures,
}

impl Aspect {
    pub const ALL: [Aspect; 8] = {
        use Aspect::*;
        [Keywords, Spelling, Truth, EmptyCalls, Branches, Names, Assignment, Closures]
    };

    /// Its name in the file of a known mistake.
    pub fn name(self) -> &'static str {
        match self {
            Aspect::Keywords => "keywords",
            Aspect::Spelling => "spelling",
            Aspect::Truth => "truth",
            Aspect::EmptyCalls => "empty-calls",
            Aspect::Branches => "branches",
            Aspect::Names => "names",
            Aspect::Assignment => "assignment",
            Aspect::Closures => "closures",
        }
    }
}
