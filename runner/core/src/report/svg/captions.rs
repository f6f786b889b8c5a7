//! The text in a diagram.

use unicode_width::UnicodeWidthStr;

use crate::report::terminal::printable;
use crate::trace::{Content, Node, NodeKind, NodeRow, Progress, Remark};

pub const NOTE: &str = "There is no room for everything: … marks what is not drawn.";

/// The heading of a box, or the lines beside a pair of cells: each a quiet part, then a plain one.
pub fn lines(node: &Node) -> Vec<(String, String)> {
    let heading = |text: &str| (text.to_string(), String::new());
    let code = node.code.iter().map(|line| (String::new(), printable(line)));
    match &node.kind {
        NodeKind::Frame(name) => vec![heading(name)],
        NodeKind::Pair => Vec::new(),
        NodeKind::Vector => vec![heading("vector")],
        NodeKind::PromisedCall => vec![heading("promise to call")],
        NodeKind::Thunk(name, _) => {
            [heading(&format!("thunk {name}"))].into_iter().chain(code).collect()
        }
        NodeKind::Promise => [heading("promise")].into_iter().chain(code).collect(),
        NodeKind::Procedure { parameters, same_as } => {
            let body = same_as.as_ref().map(|frame| vec![format!("the same as in {frame}")]);
            let body =
                body.as_ref().unwrap_or(&node.code).iter().enumerate().map(|(index, line)| {
                    match index {
                        0 => ("body:".into(), printable(&format!(" {line}"))),
                        _ => (String::new(), printable(&format!("      {line}"))),
                    }
                });
            [("parameters:".into(), printable(&format!(" {parameters}")))]
                .into_iter()
                .chain(body)
                .collect()
        }
    }
}

/// The line under a thunk's expression.
pub fn progress(progress: &Progress) -> String {
    let times = |count: usize| if count > 1 { format!(" {count}×") } else { String::new() };
    match progress {
        Progress { value: Some(value), reuses: 0, .. } => printable(&format!("forced: {value}")),
        Progress { value: Some(value), reuses, .. } => {
            printable(&format!("reused{}: {value}", times(*reuses)))
        }
        Progress { is_being_forced: true, .. } => "being forced".into(),
        Progress { forcings: 0, .. } => "not forced".into(),
        Progress { forcings, .. } => format!("forced{}", times(*forcings)),
    }
}

/// A row's label, its value, and what is said quietly after them. Any may be empty.
pub fn parts(row: &NodeRow, content: &Content) -> [String; 3] {
    let label = row.label.as_ref().map(|label| format!("{label}:"));
    let value = if content.target.is_some() { "" } else { &content.text };
    let remark = match &content.remark {
        Some(Remark::ForcedThunk(name)) if content.thunk.is_none() => format!("({name}, forced)"),
        Some(Remark::ForcedPromise) => "(promise, forced)".into(),
        Some(Remark::NotDrawn) => "…".into(),
        Some(Remark::More(rows)) => format!("… {rows} more"),
        _ => String::new(),
    };
    [&label.unwrap_or_default(), value, &remark].map(printable)
}

/// The most columns that a row's text ever takes, with a space after each part and one for a dot.
pub fn row_width(row: &NodeRow) -> usize {
    let width = |content: &Content| {
        let parts = parts(row, content).into_iter().filter(|part| !part.is_empty());
        parts.map(|part| part.width() + 1).sum::<usize>() + usize::from(content.pointee().is_some())
    };
    row.contents.spans().map(|(_, content)| width(content)).max().unwrap_or(1)
}

/// What is written in a cell of a pair, unless it has a dot or the stroke of the empty list.
pub fn cell(content: &Content) -> Option<String> {
    let cut = if content.remark == Some(Remark::NotDrawn) { " …" } else { "" };
    (content.target.is_none() && content.text != "()").then(|| printable(&content.text) + cut)
}
