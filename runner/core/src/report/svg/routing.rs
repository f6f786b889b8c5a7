//! Arrows. Each takes the cheapest way along the grid that goes through no node, where turns,
//! crossings and running close to something all cost extra.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::{Range, RangeInclusive};

use rustc_hash::FxHashMap;

use super::layout::{Area, FRAME_NAME, Layout, Point};
use crate::trace::{Figure, Moment, Node};

const STEP: u32 = 2;
const CLOSE: u32 = 3;
const TURN: u32 = 12;
const CROSSING: u32 = 24;
/// For each square shared with an arrow to the same node, and to another.
const MERGING: u32 = 6;
const OVERLAP: u32 = 400;
/// The squares at the end of an arrow that its head lies on.
const HEAD: usize = 2;
/// How far above or below both its ends an arrow may go.
const DETOUR: i32 = 40;

const EAST: Point = (1, 0);
const WEST: Point = (-1, 0);
const SOUTH: Point = (0, 1);
const NORTH: Point = (0, -1);

pub struct Arrow {
    /// The node that it leaves, and when.
    pub from: usize,
    pub during: Range<Moment>,
    /// Whether it leads to an environment, rather than from a binding to its value.
    pub is_to_environment: bool,
    /// Its start on the edge of a node, its corners, and its end on the edge of another.
    pub points: Vec<Point>,
}

/// Where arrows leave a node, and their targets. No two of them are shown at once.
struct Pointer {
    from: usize,
    start: Heading,
    arrows: Vec<(Range<Moment>, usize)>,
}

pub fn route(figure: &Figure, layout: &Layout) -> Vec<Arrow> {
    let (mut pointers, mut grid) = (Vec::new(), Grid::new(layout));
    for (from, (node, place)) in figure.nodes.iter().zip(&layout.places).enumerate() {
        grid.block(place.left..=place.right, place.top..=place.bottom);
        for (at, row) in node.rows.iter().enumerate() {
            let mut add = |start: Heading, arrows| pointers.push(Pointer { from, start, arrows });
            if node.is_pair() && at == 0 {
                let is_above = |&(_, target): &(_, usize)| layout.places[target].top < place.top;
                let (up, down) = row.arrows().into_iter().partition(is_above);
                add(((place.left + 1, place.top), NORTH), up);
                add(((place.left + 1, place.bottom), SOUTH), down);
            } else {
                let level = place.rows.get(at).copied().unwrap_or(place.entrance());
                add(((place.right, level), EAST), row.arrows());
            }
        }
        let level = place.exit(node);
        if node.names_its_env {
            grid.block(place.left - FRAME_NAME..=place.left, level - 1..=level);
        } else if let Some(env) = node.env {
            let (start, arrows) = (((place.left, level), WEST), vec![(node.hold_on_env(), env)]);
            pointers.push(Pointer { from, start, arrows });
        }
    }
    pointers.retain(|pointer| !pointer.arrows.is_empty());
    // The straight ones go first, so that the others go round them.
    pointers.sort_by_key(|&Pointer { from, start, ref arrows }| match start.1 {
        WEST => arrows[0].1 != figure.nodes[from].owner,
        _ => figure.nodes[arrows[0].1].owner != from,
    });
    for pointer in &pointers {
        grid.occupy(advance(pointer.start), Some(pointer.arrows[0].1));
    }
    let mut routed = Vec::new();
    for Pointer { from, start, arrows } in pointers {
        let (is_to_environment, mut paths) = (start.1 == WEST, FxHashMap::default());
        grid.occupy(advance(start), None);
        for (during, target) in arrows {
            let path: &Vec<Heading> = paths.entry(target).or_insert_with(|| {
                let ends = ends(&layout.places[target], &figure.nodes[target], is_to_environment);
                grid.cheapest_path(start, &ends, target).unwrap_or_default()
            });
            let turns = path.windows(2).filter(|pair| pair[0].1 != pair[1].1);
            let points = [&start].into_iter().chain(turns.map(|pair| &pair[0])).chain(path.last());
            let mut points = Vec::from_iter(points.map(|heading| heading.0));
            // The arrow of a car starts at its dot.
            points[0].1 -= start.1.1;
            routed.push(Arrow { from, during, is_to_environment, points });
        }
        for (target, path) in paths {
            path.iter().rev().take(HEAD).for_each(|&(point, _)| grid.note_head(point));
            path.into_iter().for_each(|heading| grid.occupy(heading, Some(target)));
        }
    }
    routed
}

/// A point, and the direction in which it was reached.
type Heading = (Point, Point);

fn advance(((x, y), direction): Heading) -> Heading {
    ((x + direction.0, y + direction.1), direction)
}

/// Where an arrow to a node may end.
fn ends(place: &Area, node: &Node, is_to_environment: bool) -> Vec<Heading> {
    let entrance = ((place.left, place.entrance()), EAST);
    if node.is_pair() {
        let above = [place.left + 1, place.right - 1].map(|x| ((x, place.top), SOUTH));
        let below = [place.left + 1, place.right - 1].map(|x| ((x, place.bottom), NORTH));
        let is_free = node.rows.first().is_none_or(|car| car.targets().next().is_none());
        let sides = [above, below]
            .into_iter()
            .flat_map(|side| side.into_iter().skip(usize::from(!is_free)));
        return sides.chain([entrance]).collect();
    }
    if !node.is_box() {
        return vec![
            entrance,
            ((place.left + 1, place.top), SOUTH),
            ((place.left + 1, place.top + 4), NORTH),
        ];
    }
    let across = (place.left + 2..place.right - 1)
        .flat_map(|x| [((x, place.top), SOUTH), ((x, place.bottom), NORTH)]);
    let side = (place.top + 1..place.bottom).map(|y| ((place.right, y), WEST));
    across
        .chain(side.filter(|_| is_to_environment))
        .chain((!is_to_environment).then_some(entrance))
        .collect()
}

struct Grid<'a> {
    layout: &'a Layout,
    squares: Vec<Square>,
}

#[derive(Clone, Copy, Default)]
struct Square {
    is_blocked: bool,
    has_a_head: bool,
    /// The target of the arrow that runs across it, and of the one that runs up or down.
    arrows: [Option<usize>; 2],
}

impl<'a> Grid<'a> {
    fn new(layout: &'a Layout) -> Self {
        let squares = vec![Square::default(); (layout.width * layout.height) as usize];
        Grid { layout, squares }
    }

    fn block(&mut self, across: RangeInclusive<i32>, down: RangeInclusive<i32>) {
        for point in down.flat_map(|y| across.clone().map(move |x| (x, y))) {
            if let Some(index) = self.index(point) {
                self.squares[index].is_blocked = true;
            }
        }
    }

    fn index(&self, (x, y): Point) -> Option<usize> {
        let Layout { width, height, .. } = *self.layout;
        ((1..width).contains(&x) && (1..height).contains(&y)).then(|| (y * width + x) as usize)
    }

    fn square(&self, point: Point) -> Square {
        let outside = Square { is_blocked: true, ..Square::default() };
        self.index(point).map_or(outside, |index| self.squares[index])
    }

    fn occupy(&mut self, (point, direction): Heading, target: Option<usize>) {
        if let Some(index) = self.index(point) {
            self.squares[index].arrows[axis(direction)] = target;
        }
    }

    fn note_head(&mut self, point: Point) {
        if let Some(index) = self.index(point) {
            self.squares[index].has_a_head = true;
        }
    }

    fn cost(&self, (point, direction): Heading, target: usize) -> u32 {
        let Square { arrows, has_a_head, .. } = self.square(point);
        let along = arrows[axis(direction)]
            .map_or(0, |other| if other == target { MERGING } else { OVERLAP });
        let across =
            arrows[1 - axis(direction)].map_or(0, |_| if has_a_head { OVERLAP } else { CROSSING });
        let is_close = sideways(direction).into_iter().any(|side| {
            let beside = self.square(advance((point, side)).0);
            beside.is_blocked || beside.arrows[axis(direction)].is_some()
        });
        STEP + along + across + if is_close { CLOSE } else { 0 }
    }

    /// The A* search. The path leaves out `start`.
    fn cheapest_path(
        &self,
        start: Heading,
        ends: &[Heading],
        target: usize,
    ) -> Option<Vec<Heading>> {
        let goal = &self.layout.places[target];
        let estimate = |((x, y), _): Heading| {
            let across = (goal.left - x).max(x - goal.right).max(0);
            STEP * (across + (goal.top - y).max(y - goal.bottom).max(0)) as u32
        };
        let levels = start.0.1.min(goal.top) - DETOUR..=start.0.1.max(goal.bottom) + DETOUR;
        let mut came_from: FxHashMap<Heading, Heading> = FxHashMap::default();
        let mut frontier = BinaryHeap::from([Reverse((0, 0, advance(start), start))]);
        while let Some(Reverse((_, spent, here, before))) = frontier.pop() {
            if came_from.contains_key(&here) {
                continue;
            }
            came_from.insert(here, before);
            if ends.contains(&here) {
                let back =
                    std::iter::successors(Some(here), |heading| came_from.get(heading).copied());
                let mut path: Vec<Heading> = back.take_while(|&heading| heading != start).collect();
                path.reverse();
                return Some(path);
            }
            let [left, right] = sideways(here.1);
            for (direction, turning) in [(here.1, 0), (left, TURN), (right, TURN)] {
                let next = advance((here.0, direction));
                // An arrowhead needs a straight run, and a corner on another arrow would look like a fork.
                let is_open =
                    !self.square(next.0).is_blocked || turning == 0 && ends.contains(&next);
                let forks = turning > 0
                    && self.square(here.0).arrows.iter().flatten().any(|&other| other != target);
                let is_crossed = self.square(here.0).arrows[1 - axis(direction)].is_some();
                let is_confusing = forks || is_crossed && ends.contains(&next);
                if is_open && levels.contains(&next.0.1) && !came_from.contains_key(&next) {
                    let spent = spent
                        + turning
                        + self.cost(next, target)
                        + if is_confusing { OVERLAP } else { 0 };
                    frontier.push(Reverse((spent + estimate(next), spent, next, here)));
                }
            }
        }
        None
    }
}

fn axis(direction: Point) -> usize {
    usize::from(direction.0 == 0)
}

fn sideways((x, y): Point) -> [Point; 2] {
    [(y, x), (-y, -x)]
}
