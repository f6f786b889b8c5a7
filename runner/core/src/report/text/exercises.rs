//! How far an evaluator has come with the book's exercises.

use crate::cause::Diagnosis;
use crate::exercise::{Exercise, Progress};
use crate::report::terminal::{BAD, BOLD, DIM, GOOD, NOTABLE, paint, paragraph};
use crate::report::words::{obstacle_words, summary};

/// A line for each that has been begun, and one for all the others.
pub fn render(exercises: &[Exercise], diagnoses: &[Diagnosis], width: usize) -> String {
    if exercises.is_empty() {
        return String::new();
    }
    let (others, begun): (Vec<_>, Vec<_>) =
        exercises.iter().partition(|one| one.progress == Progress::NotStarted);
    let mut out = paint(BOLD, "Exercises") + "\n";
    for Exercise { number, title, progress } in begun {
        let cause = |&at: &usize| {
            let number = 1 + diagnoses[..at].iter().filter(|one| !one.is_a_note()).count();
            format!("{} (cause {number})", summary(&diagnoses[at]))
        };
        let (style, text) = match progress {
            Progress::Wrong(causes) => (BAD, Vec::from_iter(causes.iter().map(cause)).join("; ")),
            Progress::Started(why) => (NOTABLE, format!("{title}: {}", obstacle_words(why))),
            Progress::Done | Progress::NotStarted => (GOOD, title.clone()),
        };
        let text = paragraph(&text, &" ".repeat(17), width);
        out += &format!(
            "  {number:<5} {} {}",
            paint(style, format!("{:<8}", progress.name())),
            text.trim_start()
        );
    }
    if !others.is_empty() {
        let numbers = Vec::from_iter(others.iter().map(|one| one.number.as_str())).join(", ");
        out += &(paint(DIM, paragraph(&format!("not started: {numbers}"), "  ", width).trim_end())
            + "\n");
    }
    out + "\n"
}
