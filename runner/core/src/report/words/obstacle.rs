//! Why an exercise is only started.

use super::lack_words;
use crate::exercise::Obstacle;
use crate::program::cut;
use crate::report::terminal::printable;

/// The most characters of a form that are shown.
const WIDTH: usize = 70;

pub fn obstacle_words(obstacle: &Obstacle) -> String {
    let code = |form: &str| format!("`{}`", printable(&cut(form, WIDTH)));
    match obstacle {
        Obstacle::Gap => "it needs something that only its own Scheme has".into(),
        Obstacle::Basics => {
            "it cannot be checked while a small program of the core's forms goes wrong".into()
        }
        Obstacle::Lacks(features) => {
            format!("it cannot be checked in full with {}", lack_words(features))
        }
        Obstacle::NeedsWrong(keyword) => format!("it needs {}, which is wrong", code(keyword)),
        Obstacle::OtherFault(form) => {
            format!("{} goes wrong, but the fault may lie elsewhere", code(form))
        }
        Obstacle::LaterExercise(form) => {
            format!("{} goes wrong in the code for a later exercise", code(form))
        }
        Obstacle::RewrittenRightly(form, into) => {
            format!("{} is rightly rewritten into {}, which goes wrong", code(form), code(into))
        }
        Obstacle::Refuses(form, Some(keyword)) => format!(
            "{} is an error; if its syntax is another, say so with `evaldiff-{keyword}`",
            code(form)
        ),
        Obstacle::Refuses(form, None) => {
            format!("{} is an error, perhaps because its design is another", code(form))
        }
        Obstacle::OtherEvaluator => "the answer may be meant for another of its evaluators".into(),
        Obstacle::ManyDesigns => "there are too many designs of it to check any one".into(),
        Obstacle::Skipped => "the case could not be run to its end; `check` says why".into(),
    }
}
