//! Placing the nodes, on a grid.
//!
//! Each node stands to the right of its owner, level with the row that refers to it, and a box is as
//! tall as it must be to face all that it owns. So most arrows are straight, and a larger heap makes
//! a longer picture rather than a wider one.

use unicode_width::UnicodeWidthStr;

use super::captions;
use crate::trace::{Figure, Node, NodeKind, NodeRow};

/// The side of a grid square, in pixels. All else here is in squares.
pub const SQUARE: i32 = 10;
/// The advance of a character, and the distance between lines of code, in pixels.
pub const CHARACTER: i32 = 8;
pub const LEADING: i32 = 16;

pub const MARGIN: i32 = 2;
const ROW: i32 = 2;
/// From the left of a pair of cells to its code.
pub const CODE_OFFSET: i32 = 5;
/// Between a box and what it owns.
const GUTTER: i32 = 6;
/// The room for a short arrow and the name of a frame, to the left of a node.
pub const FRAME_NAME: i32 = 6;
/// No arrow goes further up or down than this: it could not be followed by eye.
const FAR: i32 = 70;

pub type Point = (i32, i32);

#[derive(Clone, Default)]
pub struct Area {
    pub left: i32,
    pub top: i32,
    pub right: i32,
    pub bottom: i32,
    /// The middle line of each row.
    pub rows: Vec<i32>,
    /// Where the cells of a pair meet.
    pub middle: i32,
}

pub struct Layout {
    /// One for each node.
    pub places: Vec<Area>,
    pub width: i32,
    pub height: i32,
}

/// Where an arrow would be too long, the figure is given a name or a value in its place.
pub fn lay_out(figure: &mut Figure) -> Layout {
    let places = place_all(figure).places;
    for (node, place) in figure.nodes.iter_mut().zip(&places) {
        let is_far = |level: i32, other: usize| {
            (places[other].top - level).max(level - places[other].bottom) > FAR
        };
        let is_delayed = matches!(node.kind, NodeKind::Thunk(..) | NodeKind::Promise);
        node.names_its_env = node.env.is_some_and(|env| {
            env != node.owner && (env == 0 || is_delayed || is_far(place.top, env))
        });
        for (at, row) in node.rows.iter_mut().enumerate() {
            let level = place.rows.get(at).copied().unwrap_or(place.top);
            for (_, content) in &mut row.contents.0 {
                content.thunk.take_if(|thunk| is_far(level, *thunk));
                content.target.take_if(|target| is_far(level, *target));
            }
        }
    }
    place_all(figure)
}

fn place_all(figure: &Figure) -> Layout {
    let mut children = vec![Vec::new(); figure.nodes.len()];
    (1..figure.nodes.len()).for_each(|index| children[figure.nodes[index].owner].push(index));
    let places = vec![None; figure.nodes.len()];
    let mut placer = Placer { nodes: &figure.nodes, children: &children, places };
    let bottom = placer.place(0, MARGIN, MARGIN);
    let places: Vec<Area> = placer.places.into_iter().map(Option::unwrap_or_default).collect();
    let right = places.iter().map(|place| place.right).max().unwrap_or(0);
    Layout { places, width: right + MARGIN + 1, height: bottom + MARGIN + 1 }
}

impl Area {
    /// The level at which arrows arrive: that of a box's heading, or of the cell for code.
    pub fn entrance(&self) -> i32 {
        self.top + 1
    }

    /// The level at which the arrow to its environment leaves.
    pub fn exit(&self, node: &Node) -> i32 {
        self.entrance() + if node.is_box() { 0 } else { 2 }
    }
}

struct Placer<'a> {
    nodes: &'a [Node],
    /// What each owns.
    children: &'a [Vec<usize>],
    places: Vec<Option<Area>>,
}

impl Placer<'_> {
    /// Places a node and all that it owns, and gives the lowest level that they take.
    fn place(&mut self, index: usize, left: i32, top: i32) -> i32 {
        let node = &self.nodes[index];
        let mut place = Area { left, top, right: left + width(node), ..Area::default() };
        if node.is_pair() {
            return self.place_pair(index, left, top);
        }
        if !node.is_box() {
            let is_thunk = matches!(node.kind, NodeKind::Thunk(..));
            let lines = captions::lines(node).len() as i32 + i32::from(is_thunk);
            place.bottom = top + squares(lines * LEADING + 2).max(4);
            return self.places[index].insert(place).bottom;
        }
        // `level` is that of the last row, and `free` the first at which the gutter is unused.
        let (mut level, mut free) = (top + 1, top + 1);
        let children = &self.children[index];
        let has_name = children.iter().any(|&child| self.nodes[child].names_its_env);
        let column = place.right + GUTTER + if has_name { FRAME_NAME / 2 } else { 0 };
        let targets = node.rows.iter().flat_map(NodeRow::targets);
        let bound = Vec::from_iter(targets.filter_map(|it| self.unplaced_child_towards(index, it)));
        let mut loose = children.iter().filter(|child| !bound.contains(child)).peekable();
        for row in &node.rows {
            level += ROW + i32::from(place.rows.is_empty());
            // The picture grows downwards: what was made before an arrow stands above it.
            let since = row.arrows().first().map_or(0, |(during, _)| during.start);
            while let Some(&child) = loose.next_if(|&&it| self.nodes[it].life.start < since) {
                if self.places[child].is_none() {
                    free = self.place(child, column, free - 1) + 3;
                }
            }
            if let Some(target) = row.targets().next() {
                level = level.max(free);
                match self.unplaced_child_towards(index, target) {
                    None => free = level + ROW,
                    Some(child) if child == target => {
                        free = self.place(child, column, level - 1) + 3
                    }
                    // The arrow passes over the child to something at its top, or else under it.
                    Some(child) if self.is_placed_first(child, target) => {
                        free = self.place(child, column, level + 2) + 3;
                    }
                    Some(child) => {
                        level = self.place(child, column, level - 1) + 2;
                        free = level + 3;
                    }
                }
                for later in row.targets() {
                    if let Some(child) = self.unplaced_child_towards(index, later) {
                        free = self.place(child, column, free - 1) + 3;
                    }
                }
                free = self.place_referred_to(index, column, free);
            }
            place.rows.push(level);
        }
        for &child in children {
            if self.places[child].is_none() {
                free = self.place(child, column, free - 1) + 3;
            }
        }
        let exits = children.iter().filter_map(|&child| {
            let node = &self.nodes[child];
            Some(self.places[child].as_ref()?.exit(node)).filter(|_| node.env == Some(index))
        });
        place.bottom = exits.fold(level, i32::max) + 2;
        self.places[index].insert(place).bottom.max(free - 3)
    }

    /// As in the book, the cdr goes to the right and the car below.
    fn place_pair(&mut self, index: usize, left: i32, top: i32) -> i32 {
        let (node, children) = (&self.nodes[index], &self.children[index]);
        let [car, cdr] = [0, 1].map(|cell| node.rows.get(cell).map_or(ROW, cell_width));
        let (middle, right) = (left + car, left + car + cdr);
        let place = Area { left, top, right, bottom: top + ROW, middle, rows: Vec::new() };
        let mut bottom = self.places[index].insert(place).bottom + 1;
        let room = |child: usize| if self.nodes[child].names_its_env { FRAME_NAME } else { 0 };
        let cdrs = node.rows.iter().skip(1).flat_map(NodeRow::targets);
        let cdrs = cdrs.filter(|target| children.contains(target));
        if let Some(next) = cdrs.min_by_key(|&target| !self.nodes[target].is_pair()) {
            bottom = self.place(next, right + 3 + room(next), top);
        }
        for &child in children {
            if self.places[child].is_none() {
                bottom = self.place(child, left + room(child), bottom + 2);
            }
        }
        bottom
    }

    /// Places the boxes of `owner` that placed nodes refer to, so that those arrows are short.
    fn place_referred_to(&mut self, owner: usize, column: i32, mut free: i32) -> i32 {
        loop {
            let mut placed: Vec<usize> =
                (0..self.nodes.len()).filter(|&index| self.places[index].is_some()).collect();
            placed.sort_by_key(|&index| self.places[index].as_ref().map(|place| -place.top));
            let mut targets =
                placed.iter().flat_map(|&index| &self.nodes[index].rows).flat_map(NodeRow::targets);
            let is_bound_here = |child: usize| {
                self.nodes[owner]
                    .rows
                    .iter()
                    .flat_map(NodeRow::targets)
                    .any(|target| self.unplaced_child_towards(owner, target) == Some(child))
            };
            let next = targets.find_map(|target| {
                self.unplaced_child_towards(owner, target)
                    .filter(|&child| self.nodes[child].is_box() && !is_bound_here(child))
            });
            let Some(child) = next else { return free };
            free = self.place(child, column, free) + 3;
        }
    }

    /// The node that `owner` owns and that is, or in the end owns, `target`.
    fn unplaced_child_towards(&self, owner: usize, mut target: usize) -> Option<usize> {
        while target > 0 && self.nodes[target].owner != owner {
            target = self.nodes[target].owner;
        }
        (target > 0 && self.places[target].is_none()).then_some(target)
    }

    /// Whether nothing will stand above `target` among the things that `owner` owns.
    fn is_placed_first(&self, owner: usize, target: usize) -> bool {
        let mut targets = self.nodes[owner].rows.iter().flat_map(NodeRow::targets);
        let first = targets.find_map(|target| self.unplaced_child_towards(owner, target));
        first.is_none() || first == self.unplaced_child_towards(owner, target)
    }
}

fn width(node: &Node) -> i32 {
    let rows = node.rows.iter().map(|row| captions::row_width(row) - 1);
    let lines =
        captions::lines(node).into_iter().map(|(quiet, plain)| quiet.width() + plain.width());
    let progress = match &node.kind {
        NodeKind::Thunk(_, all) => all.spans().map(|(_, it)| captions::progress(it).width()).max(),
        _ => None,
    };
    let text = squares(rows.chain(lines).chain(progress).max().unwrap_or(0) as i32 * CHARACTER);
    if node.is_box() { (text + 3).max(10) } else { CODE_OFFSET + text }
}

fn cell_width(cell: &NodeRow) -> i32 {
    let texts = cell.contents.spans().filter_map(|(_, content)| captions::cell(content));
    texts.map(|text| squares(text.width() as i32 * CHARACTER + 8)).fold(ROW, i32::max)
}

fn squares(pixels: i32) -> i32 {
    (pixels + SQUARE - 1) / SQUARE
}
