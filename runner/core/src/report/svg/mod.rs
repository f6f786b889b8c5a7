//! A figure of the environment model as a picture: laid out, joined by arrows, and written with
//! plain attributes and shapes, which every viewer understands.

mod captions;
mod layout;
mod routing;

use std::fmt::Write;
use std::ops::Range;

use maud::{Markup, html};
use unicode_width::UnicodeWidthStr;

use crate::trace::{Content, Figure, Moment, NEVER, Node, NodeKind, Progress, Remark};
use layout::{Area, CHARACTER, CODE_OFFSET, LEADING, MARGIN, Point, SQUARE};
use routing::Arrow;

const FONTS: &str = "'DejaVu Sans Mono', Menlo, Consolas, monospace";
const INK: &str = "#1f2430";
const QUIET: &str = "#666e7d";
const ENVIRONMENT: &str = "#2563b0";
const MISSING: &str = "#b3202c";
const DELAYED: &str = "#7a2ea8";
/// From the middle of a line of text to its baseline.
const BASELINE: i32 = 4;

/// Which moments of a figure a picture shows.
#[derive(Clone, Copy)]
pub enum View {
    Last,
    /// A part that comes or goes has `data-during`, and one that fades has `data-fades`, for a script to act on.
    All,
}

pub fn render(figure: &Figure, view: View) -> String {
    let figure = &mut figure.clone();
    let layout = layout::lay_out(figure);
    let note_width = if figure.is_cut { captions::NOTE.width() as i32 * CHARACTER } else { 0 };
    let width = (layout.width * SQUARE).max(note_width + 2 * MARGIN * SQUARE);
    let height = layout.height * SQUARE + if figure.is_cut { 2 * LEADING } else { 0 };
    let picture = html! {
        svg xmlns="http://www.w3.org/2000/svg" width=(width) height=(height) viewBox={ "0 0 " (width) " " (height) }
            role="img" font-family=(FONTS) font-size="13" fill=(INK) stroke-width="1.3" xml:space="preserve" {
            title { "Environment diagram" }
            rect width=(width) height=(height) fill="#ffffff" {} "\n"
            @for (node, place) in figure.nodes.iter().zip(&layout.places) {
                (view.part_of(node, node.life.start..NEVER, html! {
                    @if node.is_box() { (view.table(node, place)) }
                    @else if node.is_pair() { (view.pair(node, place)) }
                    @else { (view.cells(node, place)) }
                    @if let (true, Some(env)) = (node.names_its_env, node.env) {
                        @let (x, y) = (place.left * SQUARE, place.exit(node) * SQUARE);
                        (view.during(node, node.hold_on_env(), html! {
                            (arrow(&[(x, y), (x - 18, y)], ENVIRONMENT))
                            text x=(x - 21) y=(y + BASELINE) text-anchor="end" font-size="11" fill=(ENVIRONMENT) {
                                (captions::lines(&figure.nodes[env])[0].0)
                            }
                        }))
                    }
                }))
                "\n"
            }
            @for Arrow { from, during, is_to_environment, points } in routing::route(figure, &layout) {
                @let points: Vec<Point> = points.iter().map(|(x, y)| (x * SQUARE, y * SQUARE)).collect();
                @let colour = if is_to_environment { ENVIRONMENT } else { INK };
                (view.part_of(&figure.nodes[from], during, arrow(&points, colour))) "\n"
            }
            @if figure.is_cut {
                text x=(MARGIN * SQUARE) y=(height - LEADING) fill=(QUIET) { (captions::NOTE) }
            }
        }
    };
    // XML forbids these two as it does control characters, which never get this far.
    picture.into_string().replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}") + "\n"
}

impl View {
    /// Something that fades when `node` goes out of reach.
    fn part_of(self, node: &Node, during: Range<Moment>, part: Markup) -> Markup {
        let fades = Some(node.life.end).filter(|&end| end != NEVER);
        html! {
            @match self {
                View::All => g data-during=(written(during)) data-fades=[fades] { (part) },
                View::Last if during.end != NEVER => {},
                View::Last if fades.is_some() => g opacity="0.4" { (part) },
                View::Last => (part),
            }
        }
    }

    /// Something inside `node`.
    fn during(self, node: &Node, during: Range<Moment>, part: Markup) -> Markup {
        html! {
            @match self {
                View::All if during != (node.life.start..NEVER) => g data-during=(written(during)) { (part) },
                _ if during.end == NEVER => (part),
                _ => {},
            }
        }
    }

    /// A frame or a vector: a heading over rows.
    fn table(self, node: &Node, place: &Area) -> Markup {
        let [left, top, right, bottom] = pixels(place);
        let (class, line, band, paper) = match node.kind {
            NodeKind::Frame(_) => ("frame", ENVIRONMENT, "#dbe8f9", "#f6f9fe"),
            _ => ("data", QUIET, "#e8eaee", "#fafafb"),
        };
        html! {
            g class=(class) {
                rect x=(left) y=(top) width=(right - left) height=(bottom - top) rx="4" fill=(paper) stroke=(line) {}
                rect x=(left + 1) y=(top + 1) width=(right - left - 2) height="21" rx="3" fill=(band) {}
                text x=(left + SQUARE) y=(top + 16) font-weight="bold" { (captions::lines(node)[0].0) }
                @for (row, level) in node.rows.iter().zip(&place.rows) {
                    @let y = level * SQUARE;
                    @for (during, content) in row.contents.spans() {
                        @let [label, value, remark] = captions::parts(row, content);
                        (self.during(node, during, html! {
                            text x=(left + SQUARE) y=(y + BASELINE) {
                                (label)
                                @if content.remark == Some(Remark::NoValue) {
                                    tspan fill=(MISSING) font-style="italic" { " " (value) }
                                } @else if !value.is_empty() { " " (value) }
                                @if !remark.is_empty() { tspan fill=(QUIET) { " " (remark) } }
                            }
                            @if content.pointee().is_some() { (tail((right - SQUARE, y), (right, y), INK)) }
                        }))
                    }
                }
            }
        }
    }

    /// The two cells of a pair. Each has a value, a dot, or the stroke of the empty list.
    fn pair(self, node: &Node, place: &Area) -> Markup {
        let ([left, top, right, bottom], middle) = (pixels(place), place.middle * SQUARE);
        let y = top + SQUARE;
        let cell = |content: &Content, is_car: bool| {
            let (from, to) = if is_car { (left, middle) } else { (middle, right) };
            match (captions::cell(content), content.target) {
                (Some(text), _) => {
                    html! { text x=((from + to) / 2) y=(y + BASELINE) text-anchor="middle" { (text) } }
                }
                (_, None) => {
                    html! { path d={ "M" (from) " " (bottom) "L" (to) " " (top) } stroke=(INK) {} }
                }
                _ if is_car => tail((left + SQUARE, y), (left + SQUARE, y), INK),
                _ => tail((right - SQUARE, y), (right, y), INK),
            }
        };
        html! {
            g class="pair" {
                rect x=(left) y=(top) width=(right - left) height=(bottom - top) fill="#eaf6ec" stroke=(INK) {}
                path d={ "M" (middle) " " (top) "V" (bottom) } stroke=(INK) {}
                @for (at, row) in node.rows.iter().enumerate() {
                    @for (during, content) in row.contents.spans() {
                        (self.during(node, during, cell(content, at == 0)))
                    }
                }
            }
        }
    }

    /// A procedure, thunk or promise: one cell that points to its code, over one that points to its environment.
    fn cells(self, node: &Node, place: &Area) -> Markup {
        let [left, top, ..] = pixels(place);
        let (middle, upper, lower) = (left + SQUARE, top + SQUARE, top + 3 * SQUARE);
        let (code, lines) = (left + CODE_OFFSET * SQUARE, captions::lines(node));
        let baseline = |line: usize| upper + BASELINE + line as i32 * LEADING;
        let is_procedure = matches!(node.kind, NodeKind::Procedure { .. });
        let progress = |progress: &Progress| {
            html! {
                text x=(code) y=(baseline(lines.len())) fill=(DELAYED) font-weight=[progress.is_being_forced.then_some("bold")] {
                    (captions::progress(progress))
                }
            }
        };
        html! {
            g class=(if is_procedure { "procedure" } else { "delayed" }) {
                @for y in [upper, lower] {
                    @if is_procedure {
                        circle cx=(middle) cy=(y) r=(SQUARE) fill="#fff3d1" stroke=(INK) {}
                    } @else {
                        rect x=(left) y=(y - SQUARE) width=(2 * SQUARE) height=(2 * SQUARE) fill="#f1e4fb" stroke=(INK) {}
                    }
                }
                (tail((middle, upper), (middle + SQUARE, upper), INK))
                (arrow(&[(middle + SQUARE, upper), (code - 5, upper)], INK))
                (self.during(node, node.hold_on_env(), tail((middle, lower), (left, lower), ENVIRONMENT)))
                @for (index, (quiet, plain)) in lines.iter().enumerate() {
                    text x=(code) y=(baseline(index)) style="white-space:pre" {
                        @if !quiet.is_empty() { tspan fill=(QUIET) { (quiet) } }
                        (plain)
                    }
                }
                @if let NodeKind::Thunk(_, all) = &node.kind {
                    @for (during, one) in all.spans() { (self.during(node, during, progress(one))) }
                }
            }
        }
    }
}

/// Its first moment, and the one after its last if it has one.
fn written(during: Range<Moment>) -> String {
    match during.end {
        NEVER => during.start.to_string(),
        end => format!("{} {end}", during.start),
    }
}

fn pixels(place: &Area) -> [i32; 4] {
    [place.left, place.top, place.right, place.bottom].map(|at| at * SQUARE)
}

/// The dot that a pointer starts from, and its way to the edge of the node.
fn tail((x, y): Point, edge: Point, colour: &str) -> Markup {
    html! {
        circle cx=(x) cy=(y) r="2.8" fill=(colour) {}
        path d={ "M" (x) " " (y) "L" (edge.0) " " (edge.1) } stroke=(colour) {}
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
        path class="arrow" d={ (line) "L" (x) " " (y) } fill="none" stroke=(colour) {}
        path d=(head) fill=(colour) {}
    }
}
