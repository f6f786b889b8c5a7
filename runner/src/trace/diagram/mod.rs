//! The environment model of SICP 3.2 as a picture: what is reachable is surveyed, laid out, joined
//! by arrows, and written as SVG.

mod layout;
mod routing;
mod survey;
mod svg;

use std::collections::HashMap;

use evaldiff_runtime::{Env, Event, Observer, Runtime, Settings};

use super::names::Names;
use super::observe;
use crate::evaluator::Builtin;
use crate::outcome::Outcome;
use crate::program::Program;

/// The picture of the heap after the last form, and the outcomes of the forms.
pub fn draw(builtin: Builtin, program: &Program, settings: &Settings) -> (String, Vec<Outcome>) {
    let mut run = observe(builtin, program, settings, History::default(), |_, _, _| {});
    let figure = survey::survey(run.session.runtime(), &run.observer);
    let layout = layout::lay_out(&figure);
    let arrows = routing::route(&figure, &layout);
    (svg::render(&figure, &layout, &arrows), run.outcomes)
}

/// What the heap does not remember.
#[derive(Default)]
struct History {
    names: Names,
    /// By symbol, how many globals were defined before it.
    global_order: HashMap<usize, usize>,
}

impl Observer for History {
    fn observe(&mut self, event: Event<'_>, _: &Runtime) {
        self.names.note(event);
        if let Event::Define { name, env: Env::GLOBAL, .. } = event {
            let earlier = self.global_order.len();
            self.global_order.entry(name.index()).or_insert(earlier);
        }
    }
}

/// What is to be drawn. The first node is the global frame.
struct Figure {
    nodes: Vec<Node>,
    /// Says what was left out, if anything was.
    note: Option<String>,
}

struct Node {
    kind: Kind,
    /// The heading of a box, or the first line beside a pair of cells.
    title: String,
    /// What a box holds.
    rows: Vec<Row>,
    /// The code beside a pair of cells.
    code: Vec<String>,
    /// The frame that encloses it, or that it closes over.
    env: Option<usize>,
    /// The box that it is drawn to the right of.
    owner: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Frame,
    /// A list, vector or stream that holds something with an environment.
    Data,
    Procedure,
    /// A thunk or a promise that has not been forced.
    Delayed,
}

struct Row {
    label: String,
    value: String,
    /// Said quietly, after the value.
    remark: String,
    target: Option<usize>,
}

impl Node {
    /// An arrow all the way back to the global frame would cross much, so it points to the word instead.
    fn points_to_word_global(&self) -> bool {
        self.env == Some(0) && self.owner != 0
    }
}

impl Kind {
    /// The other kinds are a pair of cells: code and environment.
    fn is_box(self) -> bool {
        matches!(self, Kind::Frame | Kind::Data)
    }
}

impl Row {
    fn parts(&self) -> impl Iterator<Item = &String> {
        [&self.label, &self.value, &self.remark].into_iter().filter(|part| !part.is_empty())
    }
}
