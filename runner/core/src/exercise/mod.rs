//! How far an evaluator has come with the book's exercises, and what the book gets wrong itself.

mod answer;
mod attempt;
mod book;

use evaldiff_runtime::Settings;

pub use book::{beyond_the_book, like_the_book};

use crate::cause::Diagnosis;
use crate::engine::Implementation;
use crate::program::Program;
use answer::{ANSWERS, RightAnswer};
use attempt::{Attempt, Examiner};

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

/// The number of each exercise that can be checked, in the book's order.
pub fn numbers() -> Vec<&'static str> {
    ANSWERS.chunk_by(|a, b| a.number == b.number).map(|same| same[0].number).collect()
}

/// A fault that only an exercise shows is added to the `diagnoses`. `is_explained` says whether a
/// program runs into one of those.
pub fn exercises(
    on: &Implementation,
    settings: &Settings,
    diagnoses: &mut Vec<Diagnosis>,
    is_explained: &dyn Fn(&Program) -> bool,
) -> Vec<Exercise> {
    let Some(hosted) = on.source() else { return Vec::new() };
    let mut examiner = Examiner { on, hosted, settings, is_explained, broken: Vec::new() };
    let is_same = |a: &RightAnswer, b: &RightAnswer| (a.number, a.title()) == (b.number, b.title());
    let mut exercises = Vec::new();
    for answers in ANSWERS.chunk_by(is_same).filter(|answers| answers[0].is_for(on, hosted)) {
        let attempts = answers.iter().flat_map(|answer| examiner.attempts(answer, diagnoses));
        let progress = match attempts.reduce(Attempt::further) {
            Some(Attempt::Fails(_, fault)) => {
                diagnoses.push(*fault);
                Progress::Wrong(vec![diagnoses.len() - 1])
            }
            Some(Attempt::Is(progress)) => progress,
            Some(Attempt::Unclear(_)) => Progress::Started,
            None => Progress::NotStarted,
        };
        if let Progress::Wrong(_) = progress {
            examiner.broken.extend(answers[0].case.field("keyword"));
        }
        let (number, title) = (answers[0].number.into(), answers[0].title().into());
        exercises.push(Exercise { number, title, progress });
    }
    exercises.chunk_by(|a, b| a.number == b.number).flat_map(those_begun).collect()
}

/// An exercise that leaves the choice of forms open lists those that were chosen.
fn those_begun(same: &[Exercise]) -> Vec<Exercise> {
    let begun =
        Vec::from_iter(same.iter().filter(|one| one.progress != Progress::NotStarted).cloned());
    let titles = Vec::from_iter(same.iter().map(|one| one.title.as_str())).join(", ");
    if begun.is_empty() { vec![Exercise { title: titles, ..same[0].clone() }] } else { begun }
}
