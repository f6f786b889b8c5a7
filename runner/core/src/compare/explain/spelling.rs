//! Results that are the same but for how they are written.

use crate::compare::Spelling;
use crate::engine::{Answer, Outcome};

/// `folded` gives what the nearest evaluator does when it reads the program in lower case.
pub fn find(
    foreseen: &Outcome,
    actual: &Outcome,
    folded: impl FnOnce() -> Option<Outcome>,
) -> Option<Spelling> {
    if let Some([ours, theirs]) = respelled(foreseen, actual).into_iter().flatten().next() {
        return Some(Spelling::Number { ours, theirs });
    }
    folded().and_then(|folded| respelled(&folded, actual)).map(|_| Spelling::Case)
}

/// The numbers that are written differently, if nothing else differs.
fn respelled(ours: &Outcome, theirs: &Outcome) -> Option<Vec<[String; 2]>> {
    let mut as_theirs = Outcome { output: theirs.output.clone(), ..ours.clone() };
    let mut numbers = in_texts(&ours.output, &theirs.output)?;
    if let (false, Answer::Value(a), Answer::Value(b)) =
        (as_theirs.same_as(theirs), &ours.answer, &theirs.answer)
    {
        numbers.extend(in_texts(a, b)?);
        as_theirs.answer = theirs.answer.clone();
    }
    as_theirs.same_as(theirs).then_some(numbers)
}

fn in_texts(mut ours: &str, mut theirs: &str) -> Option<Vec<[String; 2]>> {
    let mut numbers = Vec::new();
    while ours != theirs {
        let lengths = match (decimal(ours), decimal(theirs)) {
            (Some((a, x)), Some((b, y))) if x == y => {
                numbers.extend((a != b).then(|| [a.into(), b.into()]));
                [a.len(), b.len()]
            }
            _ => [ours.chars().next().filter(|&it| theirs.starts_with(it))?.len_utf8(); 2],
        };
        (ours, theirs) = (&ours[lengths[0]..], &theirs[lengths[1]..]);
    }
    Some(numbers)
}

/// The inexact number that the text starts with.
fn decimal(text: &str) -> Option<(&str, f64)> {
    const LONGEST: usize = 40;
    let most = text.bytes().take(LONGEST).take_while(|it| b"0123456789.e+-".contains(it)).count();
    let prefixes = (1..=most).rev().map(|length| &text[..length]);
    prefixes.filter(|it| it.contains(['.', 'e'])).find_map(|it| Some((it, it.parse().ok()?)))
}
