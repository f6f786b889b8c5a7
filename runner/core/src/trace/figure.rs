//! The environment model of SICP 3.2 over a stretch of a run: what diagrams are drawn from.
//!
//! One figure holds everything that any moment shows, so it is laid out once and nothing ever moves.

use std::ops::Range;

/// A step, counted from the first that is recorded.
pub type Moment = usize;
pub const NEVER: Moment = usize::MAX;

/// The first node is the global frame.
#[derive(Clone)]
pub struct Figure {
    pub nodes: Vec<Node>,
    /// Whether anything was left out.
    pub is_cut: bool,
}

#[derive(Clone)]
pub struct Node {
    pub kind: NodeKind,
    /// What a box holds, or the car and the cdr of a pair.
    pub rows: Vec<NodeRow>,
    /// The lines of a procedure's body, or of a delayed expression.
    pub code: Vec<String>,
    /// The frame that encloses it, or that it closes over.
    pub env: Option<usize>,
    /// Whether it points to the name of that frame, since an arrow all the way would cross much.
    pub names_its_env: bool,
    /// The node that it belongs beside.
    pub owner: usize,
    /// From when it is first seen until nothing can reach it.
    pub life: Range<Moment>,
}

#[derive(Clone)]
pub enum NodeKind {
    Frame(String),
    Pair,
    Vector,
    /// The procedure and arguments that a promise made by a primitive will apply.
    PromisedCall,
    /// `same_as` names the frame of an earlier procedure with this body.
    Procedure {
        parameters: String,
        same_as: Option<String>,
    },
    Thunk(String, Timeline<Progress>),
    Promise,
}

/// What has become of a thunk.
#[derive(Clone, Default, PartialEq)]
pub struct Progress {
    pub is_being_forced: bool,
    pub forcings: usize,
    pub value: Option<String>,
    pub reuses: usize,
}

#[derive(Clone)]
pub struct NodeRow {
    pub label: Option<String>,
    pub contents: Timeline<Content>,
}

#[derive(Clone, Default, PartialEq)]
pub struct Content {
    /// The value in brief.
    pub text: String,
    pub remark: Option<Remark>,
    /// The node of the value, which is drawn in place of the text.
    pub target: Option<usize>,
    /// The node of the thunk that gave the value.
    pub thunk: Option<usize>,
}

#[derive(Clone, PartialEq)]
pub enum Remark {
    /// It is bound, but has no value yet.
    NoValue,
    ForcedThunk(String),
    ForcedPromise,
    NotDrawn,
    /// So many rows are left out.
    More(usize),
}

/// Something that changes: each value, with the moment from which it holds.
#[derive(Clone, Default)]
pub struct Timeline<T>(pub Vec<(Moment, T)>);

impl<T: PartialEq> Timeline<T> {
    pub fn set(&mut self, moment: Moment, value: T) {
        self.0.pop_if(|(since, _)| *since == moment);
        if self.last() != Some(&value) {
            self.0.push((moment, value));
        }
    }

    pub fn last(&self) -> Option<&T> {
        self.0.last().map(|(_, value)| value)
    }

    pub fn spans(&self) -> impl Iterator<Item = (Range<Moment>, &T)> {
        let ends = self.0.iter().skip(1).map(|&(moment, _)| moment).chain([NEVER]);
        self.0.iter().zip(ends).map(|((from, value), to)| (*from..to, value))
    }
}

impl Node {
    /// Frames and vectors are boxes of rows. Pairs, procedures and thunks are two cells.
    pub fn is_box(&self) -> bool {
        matches!(self.kind, NodeKind::Frame(_) | NodeKind::Vector | NodeKind::PromisedCall)
    }

    pub fn is_pair(&self) -> bool {
        matches!(self.kind, NodeKind::Pair)
    }

    /// How long it points to its environment. A thunk that has its value lets go.
    pub fn hold_on_env(&self) -> Range<Moment> {
        let NodeKind::Thunk(_, progress) = &self.kind else { return self.life.start..NEVER };
        let kept = progress.spans().find(|(_, progress)| progress.value.is_some());
        self.life.start..kept.map_or(NEVER, |(during, _)| during.start)
    }
}

impl NodeRow {
    /// The nodes that it points to, each with when it does.
    pub fn arrows(&self) -> Vec<(Range<Moment>, usize)> {
        let mut arrows: Vec<(Range<Moment>, usize)> = Vec::new();
        for (during, content) in self.contents.spans() {
            match (arrows.last_mut(), content.pointee()) {
                (Some((before, same)), Some(to)) if (before.end, *same) == (during.start, to) => {
                    before.end = during.end
                }
                (_, to) => arrows.extend(to.map(|to| (during, to))),
            }
        }
        arrows
    }

    pub fn targets(&self) -> impl Iterator<Item = usize> {
        self.contents.0.iter().filter_map(|(_, content)| content.pointee())
    }
}

impl Content {
    pub fn pointee(&self) -> Option<usize> {
        self.target.or(self.thunk)
    }
}
