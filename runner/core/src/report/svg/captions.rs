//! The text in a diagram.

use unicode_width::UnicodeWidthStr;

use crate::report::terminal::printable;
use crate::trace::{
    Figure, Label, MOST_BINDINGS, MOST_ELEMENTS, MOST_OBJECTS, Node, NodeKind, NodeRow, Remark,
    Structure,
};

/// The heading of a box, or the lines beside a pair of cells: each a quiet part, then a plain one.
pub fn lines(node: &Node) -> Vec<(String, String)> {
    let heading = |text: &str| (text.to_string(), String::new());
    let code = node.code.iter().map(|line| (String::new(), printable(line)));
    match &node.kind {
        NodeKind::Frame(name) => vec![heading(name)],
        NodeKind::Data(structure) => vec![heading(match structure {
            Structure::PromisedCall => "promise to call",
            Structure::Vector => "vector",
            Structure::Stream => "stream",
            Structure::List => "list",
            Structure::Pair => "pair",
        })],
        NodeKind::Thunk(name) => {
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

/// A row's label, its value, and what is said quietly after them. Any may be empty.
pub fn parts(row: &NodeRow) -> [String; 3] {
    let label = row.label.as_ref().map(|label| match label {
        Label::Variable(name) => format!("{name}:"),
        Label::Index(index) => format!("{index}:"),
        Label::Car => "car:".into(),
        Label::Cdr => "cdr:".into(),
        Label::Rest => "rest:".into(),
    });
    let remark = row.remark.as_ref().map(|remark| match remark {
        Remark::ForcedThunk(name) => format!("({name}, forced)"),
        Remark::ForcedPromise => "(promise, forced)".into(),
        Remark::NotDrawn => "…".into(),
        Remark::More(Some(rows)) => format!("… {rows} more"),
        Remark::More(None) => "… more".into(),
    });
    [&label.unwrap_or_default(), &row.value, &remark.unwrap_or_default()]
        .map(|part| printable(part))
}

/// The columns that a row's text takes, with a space after each part.
pub fn row_width(row: &NodeRow) -> usize {
    parts(row).iter().filter(|part| !part.is_empty()).map(|part| part.width() + 1).sum()
}

pub fn note(figure: &Figure) -> Option<String> {
    figure.is_cut.then(|| format!("Cut at {MOST_OBJECTS} objects, {MOST_BINDINGS} bindings a frame and {MOST_ELEMENTS} elements a list: … marks what is not drawn."))
}
