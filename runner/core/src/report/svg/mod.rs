//! A figure of the environment model as a picture: laid out, joined by arrows, and written with
//! plain attributes and shapes, which every viewer understands.

mod captions;
mod layout;
mod routing;

use std::fmt::Write;

use maud::{Markup, html};
use unicode_width::UnicodeWidthStr;

use crate::trace::{Figure, Node, NodeKind};
use layout::{Area, CHARACTER, CODE_OFFSET, LEADING, MARGIN, Point, SQUARE, points_to_word_global};
use routing::Arrow;

const FONTS: &str = "'DejaVu Sans Mono', Menlo, Consolas, monospace";
const INK: &str = "#1f2430";
const QUIET: &str = "#666e7d";
const ENVIRONMENT: &str = "#2563b0";
/// From the middle of a line of text to its baseline.
const BASELINE: i32 = 4;

pub fn render(figure: &Figure) -> String {
    let (layout, note) = (layout::lay_out(figure), captions::note(figure));
    let arrows = &routing::route(figure, &layout);
    let note_width = note.as_ref().map_or(0, |note| note.width() as i32 * CHARACTER);
    let width = (layout.width * SQUARE).max(note_width + 2 * MARGIN * SQUARE);
    let height = layout.height * SQUARE + if note.is_some() { 2 * LEADING } else { 0 };
    let picture = html! {
        svg xmlns="http://www.w3.org/2000/svg" width=(width) height=(height) viewBox={ "0 0 " (width) " " (height) }
            role="img" font-family=(FONTS) font-size="13" fill=(INK) xml:space="preserve" {
            title { "Environment diagram" }
            rect width=(width) height=(height) fill="#ffffff" {} "\n"
            @for (node, place) in figure.nodes.iter().zip(&layout.places) {
                @if node.is_box() { (table(node, place)) } @else { (cells(node, place)) }
                @if points_to_word_global(node) {
                    @let (x, y) = (place.left * SQUARE, place.exit(node) * SQUARE);
                    (arrow(&[(x, y), (x - 18, y)], ENVIRONMENT))
                    text x=(x - 21) y=(y + BASELINE) text-anchor="end" font-size="11" fill=(ENVIRONMENT) { "global" }
                }
                "\n"
            }
            @for Arrow { is_to_environment, points } in arrows {
                @let points: Vec<Point> = points.iter().map(|(x, y)| (x * SQUARE, y * SQUARE)).collect();
                (arrow(&points, if *is_to_environment { ENVIRONMENT } else { INK })) "\n"
            }
            @if let Some(note) = &note {
                text x=(MARGIN * SQUARE) y=(height - LEADING) fill=(QUIET) { (note) }
            }
        }
    };
    // XML forbids these two as it does control characters, which never get this far.
    picture.into_string().replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}") + "\n"
}

/// A frame or a piece of data: a heading over rows.
fn table(node: &Node, place: &Area) -> Markup {
    let [left, top, right, bottom] =
        [place.left, place.top, place.right, place.bottom].map(|at| at * SQUARE);
    let (class, line, band, paper) = match node.kind {
        NodeKind::Frame(_) => ("frame", ENVIRONMENT, "#dbe8f9", "#f6f9fe"),
        _ => ("data", QUIET, "#e8eaee", "#fafafb"),
    };
    html! {
        g class=(class) {
            rect x=(left) y=(top) width=(right - left) height=(bottom - top) rx="4" fill=(paper) {}
            rect x=(left) y=(top) width=(right - left) height="22" rx="4" fill=(band) {}
            rect x=(left) y=(top) width=(right - left) height=(bottom - top) rx="4" fill="none" stroke=(line) stroke-width="1.5" {}
            text x=(left + SQUARE) y=(top + 16) font-weight="bold" { (captions::lines(node)[0].0) }
            @for (row, level) in node.rows.iter().zip(&place.rows) {
                @let (y, [label, value, remark]) = (level * SQUARE, captions::parts(row));
                text x=(left + SQUARE) y=(y + BASELINE) {
                    (label)
                    @if !value.is_empty() { " " (value) }
                    @if !remark.is_empty() { tspan fill=(QUIET) { " " (remark) } }
                }
                @if row.target.is_some() {
                    @let text = captions::row_width(row);
                    (tail((left + SQUARE + text as i32 * CHARACTER + 2, y), right, INK))
                }
            }
        }
    }
}

/// A procedure, thunk or promise: one cell that points to its code, over one that points to its environment.
fn cells(node: &Node, place: &Area) -> Markup {
    let (left, top) = (place.left * SQUARE, place.top * SQUARE);
    let (middle, upper, lower) = (left + SQUARE, top + SQUARE, top + 3 * SQUARE);
    let code = left + CODE_OFFSET * SQUARE;
    let is_procedure = matches!(node.kind, NodeKind::Procedure { .. });
    html! {
        g class=(if is_procedure { "procedure" } else { "delayed" }) {
            @for y in [upper, lower] {
                @if is_procedure {
                    circle cx=(middle) cy=(y) r=(SQUARE) fill="#fff3d1" stroke=(INK) stroke-width="1.3" {}
                } @else {
                    rect x=(left) y=(y - SQUARE) width=(2 * SQUARE) height=(2 * SQUARE) fill="#f1e4fb" stroke=(INK) stroke-width="1.3" {}
                }
            }
            (tail((middle, upper), middle + SQUARE, INK))
            (arrow(&[(middle + SQUARE, upper), (code - 5, upper)], INK))
            (tail((middle, lower), left, ENVIRONMENT))
            @for (index, (quiet, plain)) in captions::lines(node).iter().enumerate() {
                text x=(code) y=(upper + BASELINE + index as i32 * LEADING) style="white-space:pre" {
                    @if !quiet.is_empty() { tspan fill=(QUIET) { (quiet) } }
                    (plain)
                }
            }
        }
    }
}

/// The dot that a pointer starts from, and its way to the edge of the node.
fn tail((x, y): Point, edge: i32, colour: &str) -> Markup {
    html! {
        circle cx=(x) cy=(y) r="2.8" fill=(colour) {}
        path d={ "M" (x) " " (y) "H" (edge) } stroke=(colour) stroke-width="1.3" {}
    }
}

/// A line with rounded corners, and a head at its last point.
fn arrow(points: &[Point], colour: &str) -> Markup {
    const RADIUS: i32 = 5;
    const HEAD: i32 = 9;
    const BARB: i32 = 4;
    let towards = |from: Point, to: Point, distance: i32| {
        (from.0 + (to.0 - from.0).signum() * distance, from.1 + (to.1 - from.1).signum() * distance)
    };
    let &[.., before, tip] = points else { return html! {} };
    let mut line = format!("M{} {}", points[0].0, points[0].1);
    for corner in points.windows(3) {
        let [from, to] = [corner[0], corner[2]].map(|other| towards(corner[1], other, RADIUS));
        let _ = write!(
            line,
            "L{} {}Q{} {} {} {}",
            from.0, from.1, corner[1].0, corner[1].1, to.0, to.1
        );
    }
    let (x, y) = towards(tip, before, HEAD);
    let (dx, dy) = if y == tip.1 { (0, BARB) } else { (BARB, 0) };
    let head = format!("M{} {}L{} {}L{} {}Z", tip.0, tip.1, x + dx, y + dy, x - dx, y - dy);
    html! {
        path class="arrow" d={ (line) "L" (x) " " (y) } fill="none" stroke=(colour) stroke-width="1.3" {}
        path d=(head) fill=(colour) {}
    }
}
