//! The calls that led to an error, and the suspects in an evaluator that is written in Scheme.

use super::count;
use crate::cause::Diagnosis;
use crate::engine::{Backtrace, Call};
use crate::program::Place;

/// A line of text in pieces, some of which name a place.
pub type Pieces<'a> = Vec<(String, Option<&'a Place>)>;

/// Where a diagnosis's error was raised and how it came to that, or else its suspects. A line each.
pub fn source_words(diagnosis: &Diagnosis) -> Vec<String> {
    let line = |pieces: Pieces<'_>| pieces.into_iter().map(|(text, _)| text).collect();
    source_pieces(diagnosis).into_iter().map(line).collect()
}

pub fn source_pieces(diagnosis: &Diagnosis) -> Vec<Pieces<'_>> {
    fn listed<'a>(title: &str, items: Pieces<'a>) -> Option<Pieces<'a>> {
        let before = [title].into_iter().chain(std::iter::repeat(", "));
        let pieces = before.zip(items).flat_map(|(before, item)| [(before.into(), None), item]);
        Some(Vec::from_iter(pieces)).filter(|pieces| !pieces.is_empty())
    }
    let mut lines = Vec::new();
    if let Some(Backtrace { place, calls, earlier }) = &diagnosis.backtrace {
        let raised = place.iter().map(|it| (format!("{it}: `{}`", it.excerpt(60)), Some(it)));
        lines.extend(listed("raised at ", raised.collect()));
        let calls = calls.iter().map(|call| {
            let name = call.procedure.as_deref().unwrap_or("lambda");
            (format!("`{name}` at {}", line_words(&call.place, place.as_ref())), Some(&call.place))
        });
        let more = (*earlier > 0).then(|| (format!("and {earlier} more"), None));
        lines.extend(listed("calls, latest first: ", calls.chain(more).collect()));
    }
    let suspects = diagnosis.suspects.iter().map(|one| {
        (format!("`{}` ({})", one.procedure, line_words(&one.place, None)), Some(&one.place))
    });
    lines.extend(listed("suspects: ", suspects.collect()));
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
