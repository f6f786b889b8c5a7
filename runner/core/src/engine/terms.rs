//! The terms on which an implementation is judged.

use evaldiff_runtime::Trait;

use super::Builtin;

#[derive(Clone)]
pub struct Terms {
    pub held_to: Standard,
    /// The built-in evaluator that is most like it.
    pub nearest: Builtin,
    /// The traits for which no one value describes it.
    pub other_traits: Vec<Trait>,
    /// The tags of the cases that it is not held to.
    pub skipped_tags: Vec<String>,
    pub gauge: Gauge,
    /// What starting a run costs, as a number of steps. Searches charge it against their effort.
    pub overhead: u64,
    /// The most bytes that are added to a form on the line that carries it.
    pub wrapping: usize,
}

/// How much is demanded of an implementation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standard {
    /// All of this language, down to kinds of error, limits and what only the book defines. To
    /// fall short of it is a bug in evaldiff.
    Ours,
    R5rs,
    /// As much of R5RS as the book's evaluator attempts.
    Book,
}

/// How to see whether a loop takes space.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gauge {
    /// It stops at a case's own limit on memory.
    MemoryLimit,
    /// It stops at a limit on the depth of its stack.
    StackLimit,
    /// A run gives its [`Usage`](super::Usage).
    Measured,
}
