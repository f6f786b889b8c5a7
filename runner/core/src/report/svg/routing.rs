//! Arrows. Each takes the cheapest way along the grid that goes through no node, where turns,
//! crossings and running close to something all cost extra.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap};
use std::ops::RangeInclusive;

use super::layout::{Area, Layout, Point, WORD_GLOBAL, points_to_word_global};
use crate::trace::Figure;

const STEP: u32 = 2;
const CLOSE: u32 = 3;
const TURN: u32 = 12;
const CROSSING: u32 = 24;
/// For each square shared with an arrow to the same node, and to another.
const MERGING: u32 = 6;
const OVERLAP: u32 = 400;

const EAST: Point = (1, 0);
const WEST: Point = (-1, 0);
const SOUTH: Point = (0, 1);
const NORTH: Point = (0, -1);

pub struct Arrow {
    /// Whether it leads to an environment, rather than from a binding to its value.
    pub is_to_environment: bool,
    /// Its start on the edge of a node, its corners, and its end on the edge of another.
    pub points: Vec<Point>,
}

pub fn route(figure: &Figure, layout: &Layout) -> Vec<Arrow> {
    let mut wanted = Vec::new();
    for (index, (node, place)) in figure.nodes.iter().zip(&layout.places).enumerate() {
        for (row, &level) in node.rows.iter().zip(&place.rows) {
            wanted.extend(row.target.map(|target| {
                (figure.nodes[target].owner != index, ((place.right, level), EAST), target)
            }));
        }
        let start = ((place.left, place.exit(node)), WEST);
        let env = node.env.filter(|_| !points_to_word_global(node));
        wanted.extend(env.map(|env| (env != node.owner, start, env)));
    }
    // The straight ones go first, so that the others go round them.
    wanted.sort_by_key(|&(is_roundabout, ..)| is_roundabout);

    let mut grid = Grid::new(layout);
    for (node, place) in figure.nodes.iter().zip(&layout.places) {
        grid.block(place.left..=place.right, place.top..=place.bottom);
        if points_to_word_global(node) {
            let level = place.exit(node);
            grid.block(place.left - WORD_GLOBAL..=place.left, level - 1..=level);
        }
    }
    for &(_, start, target) in &wanted {
        grid.occupy(advance(start), target);
    }
    let arrow = |(_, start, target): (bool, Heading, usize)| {
        let is_to_environment = start.1 == WEST;
        let ends = ends(&layout.places[target], figure.nodes[target].is_box(), is_to_environment);
        let path = grid.cheapest_path(start, &ends, target)?;
        path.iter().for_each(|&heading| grid.occupy(heading, target));
        let corners = path.windows(2).filter(|pair| pair[0].1 != pair[1].1).map(|pair| pair[0].0);
        let points = [start.0].into_iter().chain(corners).chain([path.last()?.0]).collect();
        Some(Arrow { is_to_environment, points })
    };
    wanted.into_iter().filter_map(arrow).collect()
}

/// A point, and the direction in which it was reached.
type Heading = (Point, Point);

fn advance(((x, y), direction): Heading) -> Heading {
    ((x + direction.0, y + direction.1), direction)
}

/// Where an arrow to a node may end.
fn ends(place: &Area, is_box: bool, is_to_environment: bool) -> Vec<Heading> {
    let entrance = ((place.left, place.entrance()), EAST);
    if !is_box {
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

    fn occupy(&mut self, (point, direction): Heading, target: usize) {
        if let Some(index) = self.index(point) {
            self.squares[index].arrows[axis(direction)] = Some(target);
        }
    }

    fn cost(&self, (point, direction): Heading, target: usize) -> u32 {
        let arrows = self.square(point).arrows;
        let along = arrows[axis(direction)]
            .map_or(0, |other| if other == target { MERGING } else { OVERLAP });
        let across = arrows[1 - axis(direction)].map_or(0, |_| CROSSING);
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
        let mut came_from: HashMap<Heading, Heading> = HashMap::new();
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
                if is_open && !came_from.contains_key(&next) {
                    let spent =
                        spent + turning + self.cost(next, target) + if forks { OVERLAP } else { 0 };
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
