//! How far an evaluator has come with the book's exercises, and what the book gets wrong itself.

mod answer;
mod attempt;
mod book;
mod judge;
mod obstacle;

use std::cell::OnceCell;

use evaldiff_runtime::Settings;

pub use book::{beyond_the_book, like_the_book};

use crate::cause::Diagnosis;
use crate::engine::{Feature, Implementation};
use crate::program::Program;
use answer::{ANSWERS, RightAnswer};
use judge::{Attempt, Examiner};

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
    Started(Obstacle),
    /// With the indices of the diagnoses.
    Wrong(Vec<usize>),
    Done,
}

/// Why an attempt can be called neither done nor wrong. A text is a form that it fails.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Obstacle {
    /// It needs something that the underlying Scheme has not.
    Gap,
    /// Even a small program of the core's forms goes wrong.
    Basics,
    Lacks(Vec<Feature>),
    /// It needs this keyword, whose exercise is wrong.
    NeedsWrong(String),
    OtherFault(String),
    LaterExercise(String),
    /// With what it is rewritten into.
    RewrittenRightly(String, String),
    /// With the keyword whose syntax they can declare.
    Refuses(String, Option<String>),
    OtherEvaluator,
    ManyDesigns,
    /// For a case of an assignment.
    Skipped,
}

impl Progress {
    pub fn name(&self) -> &'static str {
        match self {
            Progress::NotStarted => "not started",
            Progress::Started(_) => "started",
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
    let mut examiner = Examiner {
        on,
        hosted,
        settings,
        diagnoses,
        is_explained,
        broken: Vec::new(),
        can_choose: false,
        scans: OnceCell::new(),
    };
    let is_same = |a: &RightAnswer, b: &RightAnswer| (a.number, a.title()) == (b.number, b.title());
    let (mut exercises, mut faults) = (Vec::new(), Vec::new());
    for answers in ANSWERS.chunk_by(is_same).filter(|answers| answers[0].is_for(on, hosted)) {
        let attempts = answers.iter().flat_map(|answer| examiner.attempts(answer));
        let progress = match attempts.reduce(Attempt::further) {
            Some(Attempt::Fails(_, fault)) => {
                faults.push(*fault);
                Progress::Wrong(vec![diagnoses.len() + faults.len() - 1])
            }
            Some(Attempt::Is(progress)) => progress,
            Some(Attempt::Unclear(_, obstacle)) => Progress::Started(obstacle),
            None => Progress::NotStarted,
        };
        if let Progress::Wrong(_) = progress {
            examiner.broken.extend(answers[0].keyword());
        }
        examiner.can_choose |= answers[0].number == "amb" && progress == Progress::Done;
        let (number, title) = (answers[0].number.into(), answers[0].title().into());
        exercises.push(Exercise { number, title, progress });
    }
    diagnoses.extend(faults);
    exercises.chunk_by(|a, b| a.number == b.number).flat_map(those_begun).collect()
}

/// An exercise that leaves the choice of forms open lists those that were chosen.
fn those_begun(same: &[Exercise]) -> Vec<Exercise> {
    let begun =
        Vec::from_iter(same.iter().filter(|one| one.progress != Progress::NotStarted).cloned());
    let titles = Vec::from_iter(same.iter().map(|one| one.title.as_str())).join(", ");
    if begun.is_empty() { vec![Exercise { title: titles, ..same[0].clone() }] } else { begun }
}
