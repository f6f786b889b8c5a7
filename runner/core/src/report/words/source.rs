//! The calls that led to an error, and the suspects in an evaluator that is written in Scheme.

use super::count;
use crate::cause::Diagnosis;
use crate::engine::{Backtrace, Call};
use crate::program::Place;

/// Where a diagnosis's error was raised and how it came to that, or else its suspects. A line each.
pub fn source_words(diagnosis: &Diagnosis) -> Vec<String> {
    let mut lines = Vec::new();
    if let Some(Backtrace { place, calls, earlier }) = &diagnosis.backtrace {
        lines.extend(
            place.iter().map(|place| format!("raised at {place}: `{}`", place.excerpt(60))),
        );
        let file = place.as_ref();
        let call = |call: &Call| {
            let name = call.procedure.as_deref().unwrap_or("lambda");
            format!("`{name}` at {}", line_words(&call.place, file))
        };
        let calls =
            calls.iter().map(call).chain((*earlier > 0).then(|| format!("and {earlier} more")));
        let calls = Vec::from_iter(calls).join(", ");
        lines.extend((!calls.is_empty()).then(|| format!("calls, latest first: {calls}")));
    }
    let suspects = diagnosis
        .suspects
        .iter()
        .map(|one| format!("`{}` ({})", one.procedure, line_words(&one.place, None)));
    let suspects = Vec::from_iter(suspects).join(", ");
    lines.extend((!suspects.is_empty()).then(|| format!("suspects: {suspects}")));
    lines
}

/// A line for each call, the latest first. `position` says where a place is.
pub fn call_lines(backtrace: &Backtrace, position: impl Fn(&Place) -> String) -> Vec<String> {
    let line = |Call { procedure, place, times }: &Call| {
        let name = procedure.as_ref().map_or("a `lambda`".into(), |name| format!("`{name}`"));
        let times = if *times > 1 { format!(" {times} times") } else { String::new() };
        format!("in {name}, called{times} at {}: {}", position(place), place.excerpt(50))
    };
    let earlier = (backtrace.earlier > 0)
        .then(|| format!("and {}", count(backtrace.earlier, "earlier call")));
    backtrace.calls.iter().map(line).chain(earlier).collect()
}

/// `line 40` in the same file as `known`, and otherwise `mine.scm:40`.
fn line_words(place: &Place, known: Option<&Place>) -> String {
    let name = &place.source.name;
    match known.is_some_and(|known| known.source.name == *name) {
        true => format!("line {}", place.line()),
        false => format!("{}:{}", name.rsplit('/').next().unwrap_or(name), place.line()),
    }
}
