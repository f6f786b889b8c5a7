//! The environment model of SICP 3.2 at the end of a run: what a diagram is drawn from.

/// The first node is the global frame.
pub struct Figure {
    pub nodes: Vec<Node>,
    /// Whether anything was left out.
    pub is_cut: bool,
}

pub struct Node {
    pub kind: NodeKind,
    /// What a box holds.
    pub rows: Vec<NodeRow>,
    /// The lines of a procedure's body, or of a delayed expression.
    pub code: Vec<String>,
    /// The frame that encloses it, or that it closes over.
    pub env: Option<usize>,
    /// The box that it belongs beside.
    pub owner: usize,
}

#[derive(PartialEq)]
pub enum NodeKind {
    Frame(String),
    /// Data that hold something with an environment.
    Data(Structure),
    /// `same_as` names the frame of an earlier procedure with this body.
    Procedure {
        parameters: String,
        same_as: Option<String>,
    },
    Thunk(String),
    Promise,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Structure {
    /// The procedure and arguments that a promise made by a primitive will apply.
    PromisedCall,
    Vector,
    Stream,
    List,
    Pair,
}

#[derive(Default)]
pub struct NodeRow {
    pub label: Option<Label>,
    pub value: String,
    pub remark: Option<Remark>,
    pub target: Option<usize>,
}

pub enum Label {
    Variable(String),
    Index(usize),
    Car,
    Cdr,
    Rest,
}

pub enum Remark {
    ForcedThunk(String),
    ForcedPromise,
    NotDrawn,
    /// The rows that are left out, counted where that is known.
    More(Option<usize>),
}

impl Node {
    /// Frames and data are boxes. The others are a pair of cells: code and environment.
    pub fn is_box(&self) -> bool {
        matches!(self.kind, NodeKind::Frame(_) | NodeKind::Data(_))
    }
}
