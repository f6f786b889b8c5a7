//! The marks of a class: a row for each submission, and a column for each exercise or case.

use crate::cause::{Blame, Diagnosis};
use crate::check::{CaseReport, CheckReport, Skip, Status};
use crate::exercise::{Exercise, Obstacle, Progress, numbers};

pub struct Marks {
    pub columns: Vec<String>,
    pub submissions: Vec<Submission>,
}

#[derive(Default)]
pub struct Submission {
    pub name: String,
    /// An exercise that leaves the choice of forms open has one for each form.
    pub exercises: Vec<Exercise>,
    pub diagnoses: Vec<Diagnosis>,
    /// Why it could not be run, or not to its end.
    pub error: Option<String>,
}

impl Marks {
    /// With no `cases`, the columns are the book's exercises that apply to some submission.
    pub fn new(submissions: Vec<Submission>, cases: Option<Vec<String>>) -> Marks {
        let applies = |number: &&str| submissions.iter().any(|it| it.progress(number).is_some());
        let columns = cases
            .unwrap_or_else(|| numbers().into_iter().filter(applies).map(String::from).collect());
        Marks { columns, submissions }
    }

    pub fn is_clean(&self) -> bool {
        self.submissions.iter().all(|one| one.error.is_none() && one.faults().next().is_none())
    }
}

impl Submission {
    /// Adds what one of its evaluators showed. Of several, the one that has come furthest with an
    /// exercise counts. For an assignment, each case is an exercise.
    pub fn add(&mut self, report: &CheckReport, is_an_assignment: bool) {
        let mut exercises = match is_an_assignment {
            true => {
                report.cases.iter().map(|case| as_an_exercise(case, &report.diagnoses[0])).collect()
            }
            false => report.exercises[0].clone(),
        };
        let mut places = Vec::new();
        for diagnosis in &report.diagnoses[0] {
            places.push(self.diagnoses.iter().position(|it| it.id == diagnosis.id).unwrap_or_else(
                || {
                    self.diagnoses.push(diagnosis.clone());
                    self.diagnoses.len() - 1
                },
            ));
        }
        for exercise in &mut exercises {
            if let Progress::Wrong(causes) = &mut exercise.progress {
                causes.iter_mut().for_each(|at| *at = places[*at]);
            }
        }
        for same in exercises.chunk_by(|a, b| a.number == b.number) {
            if overall(same.iter()) > self.progress(&same[0].number) {
                self.exercises.retain(|it| it.number != same[0].number);
                self.exercises.extend_from_slice(same);
            }
        }
    }

    /// `None` for an exercise that is not for its kind of evaluator.
    pub fn progress(&self, column: &str) -> Option<Progress> {
        overall(self.exercises.iter().filter(|it| it.number == column))
    }

    /// A form that it has not begun is no fault.
    pub fn faults(&self) -> impl Iterator<Item = &Diagnosis> {
        self.diagnoses
            .iter()
            .filter(|one| !one.is_a_note() && !matches!(one.blame, Blame::OwnForm(_, false)))
    }
}

/// An exercise of several forms is wrong if any of them is.
fn overall<'a>(forms: impl Iterator<Item = &'a Exercise>) -> Option<Progress> {
    forms.map(|it| it.progress.clone()).reduce(|a, b| match (a, b) {
        (Progress::Wrong(some), Progress::Wrong(more)) => Progress::Wrong([some, more].concat()),
        (wrong @ Progress::Wrong(_), _) | (_, wrong @ Progress::Wrong(_)) => wrong,
        (a, b) => a.max(b),
    })
}

fn as_an_exercise(case: &CaseReport, diagnoses: &[Diagnosis]) -> Exercise {
    let (name, verdict) = (&case.entry.name, &case.verdicts[0]);
    let causes =
        Vec::from_iter((0..diagnoses.len()).filter(|&at| diagnoses[at].cases.contains(name)));
    let is_absent = |&at: &usize| matches!(diagnoses[at].blame, Blame::OwnForm(_, false));
    let progress = match (verdict.status, &verdict.skip) {
        _ if verdict.has_passed() => Progress::Done,
        (Status::Skip, Some(Skip::Lacks(_))) => Progress::NotStarted,
        (Status::Skip, _) => Progress::Started(Obstacle::Skipped),
        _ if causes.iter().any(is_absent) => Progress::NotStarted,
        _ => Progress::Wrong(causes),
    };
    let title = case.details.as_ref().map(|it| it.case.description.clone()).unwrap_or_default();
    Exercise { number: name.clone(), title, progress }
}
