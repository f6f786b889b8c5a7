//! How far an evaluator has come with one of the book's exercises.

#[derive(Clone, Debug)]
pub struct Exercise {
    /// As in `4.16`.
    pub number: String,
    pub title: String,
    pub progress: Progress,
}

/// Of two ways to read an exercise, the one under which it has come further counts.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Progress {
    NotStarted,
    /// It has a part of it, or a syntax of its own, or a fault in the core keeps it from being checked.
    Started,
    /// With the indices of the diagnoses.
    Wrong(Vec<usize>),
    Done,
}

impl Progress {
    pub fn name(&self) -> &'static str {
        match self {
            Progress::NotStarted => "not started",
            Progress::Started => "started",
            Progress::Wrong(_) => "wrong",
            Progress::Done => "done",
        }
    }
}
