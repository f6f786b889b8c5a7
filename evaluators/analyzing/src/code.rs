//! Analyzed code. A [`Node`] is what the book's execution procedure closes over; it is data so
//! that execution can stop and resume without the Rust stack.

use std::ops::Index;

use evaldiff_runtime::builtins::{Binary, Builtin, Unary};
use evaldiff_runtime::{Frame, Site, Symbol, Value};

#[derive(Clone, Copy)]
pub struct NodeId(u32);

#[derive(Clone, Copy)]
pub enum Node {
    Constant(Value),
    Local(Symbol, Address),
    Global(Symbol),
    /// With no address, the variable is global.
    Assignment {
        name: Symbol,
        address: Option<Address>,
        value: NodeId,
    },
    /// With no slot, the variable is global.
    Definition {
        name: Symbol,
        slot: Option<u32>,
        value: NodeId,
    },
    If {
        predicate: NodeId,
        consequent: NodeId,
        alternative: NodeId,
    },
    Or {
        first: NodeId,
        rest: NodeId,
    },
    /// A `cond` clause with `=>`, and the clauses after it.
    Arrow {
        test: NodeId,
        receiver: NodeId,
        alternative: NodeId,
        site: Site,
    },
    /// `clauses` is the first of a chain of `CaseClause`s, which ends in the code for `else`.
    Case {
        key: NodeId,
        clauses: NodeId,
    },
    CaseClause {
        data: Value,
        body: NodeId,
        next: NodeId,
    },
    /// An index into [`Code::lambdas`].
    Lambda(u32),
    Sequence {
        first: NodeId,
        rest: NodeId,
    },
    Application(Application),
    /// An `application` that may have a shortcut, as long as `name` still means `builtin`.
    Unary {
        operation: Unary,
        name: Symbol,
        builtin: &'static Builtin,
        operand: NodeId,
        application: NodeId,
    },
    Binary {
        operation: Binary,
        name: Symbol,
        builtin: &'static Builtin,
        operands: [NodeId; 2],
        application: NodeId,
    },
    /// Tells the observer which expression `node` came from. Only an observed run has these.
    Traced {
        expression: Value,
        node: NodeId,
    },
}

/// A lexical address: how many frames out, and which slot there.
#[derive(Clone, Copy)]
pub struct Address {
    pub depth: u32,
    pub slot: u32,
}

/// The operator and operands are `count` entries of [`Code::parts`], in the order of evaluation.
#[derive(Clone, Copy)]
pub struct Application {
    pub first: u32,
    pub count: u32,
    pub is_reversed: bool,
    pub site: Site,
}

pub struct Lambda {
    pub parameters: Value,
    pub source: Value,
    pub required: usize,
    pub has_rest: bool,
    /// The slots of a call's frame: the parameters, then every name that the body can define.
    pub layout: Frame,
    pub body: NodeId,
}

#[derive(Default)]
pub struct Code {
    pub nodes: Vec<Node>,
    pub parts: Vec<NodeId>,
    pub lambdas: Vec<Lambda>,
}

impl Code {
    pub fn add(&mut self, node: Node) -> NodeId {
        let id = NodeId(self.nodes.len() as u32);
        self.nodes.push(node);
        id
    }

    pub fn bytes(&self) -> usize {
        [size_of_val(&*self.nodes), size_of_val(&*self.parts), size_of_val(&*self.lambdas)]
            .iter()
            .sum()
    }
}

impl Index<NodeId> for Code {
    type Output = Node;

    #[inline(always)]
    fn index(&self, id: NodeId) -> &Node {
        &self.nodes[id.0 as usize]
    }
}
