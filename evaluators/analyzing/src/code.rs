//! Analyzed code. A [`Node`] is what the book's execution procedure closes over; it is data so
//! that execution can stop and resume without the Rust stack.

use std::ops::Index;

use evaldiff_runtime::{Env, Frame, Id, Procedure, Runtime, Site, Symbol, Value};

use crate::shortcut::Shortcut;

#[derive(Clone, Copy)]
pub struct NodeId(u32);

/// A tag of its own is quicker to dispatch on than one packed into a field.
#[derive(Clone, Copy)]
#[repr(u8)]
pub enum Node {
    Constant(Value),
    /// Its address is in its shortcut. The name serves when the slot there has no value.
    Variable(Symbol),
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
    /// Its shortcut makes the procedure, and never gives up.
    Lambda,
    Sequence {
        first: NodeId,
        rest: NodeId,
    },
    Application(Application),
    /// An application whose parts all have shortcuts, and its node for when one gives up.
    DirectCall(Application, NodeId),
    /// A call of a primitive that has a shortcut, and the application to execute if that gives up.
    SmallCall(NodeId),
    /// Tells the observer which expression `node` came from. Only an observed run has these.
    Observed {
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

impl Address {
    #[inline(always)]
    pub fn frame(self, rt: &Runtime, env: Env) -> Env {
        (0..self.depth).fold(env, |env, _| rt.heap[env].parent)
    }
}

/// The operator and operands are `count` entries of [`Code::parts`], in the order of evaluation.
#[derive(Clone, Copy)]
pub struct Application {
    pub first: u32,
    pub count: u32,
    pub site: Site,
}

#[derive(Clone)]
pub struct Lambda {
    pub parameters: Value,
    pub required: usize,
    pub has_rest: bool,
    /// The slots of a call's frame: the parameters, then every name that the body can define.
    pub layout: Frame,
    pub body: NodeId,
}

#[derive(Clone, Default)]
pub struct Code {
    pub nodes: Vec<(Node, Shortcut)>,
    pub parts: Vec<(NodeId, Shortcut)>,
    pub lambdas: Vec<Lambda>,
}

impl Code {
    pub fn add(&mut self, node: Node) -> NodeId {
        self.add_with(node, Shortcut::None)
    }

    pub fn add_with(&mut self, node: Node, shortcut: Shortcut) -> NodeId {
        let id = NodeId(self.nodes.len() as u32);
        self.nodes.push((node, shortcut));
        id
    }

    #[inline(always)]
    pub fn shortcut(&self, id: NodeId) -> &Shortcut {
        &self.nodes[id.0 as usize].1
    }

    #[inline(always)]
    pub fn parts_of(&self, application: Application) -> &[(NodeId, Shortcut)] {
        &self.parts[application.first as usize..][..application.count as usize]
    }

    /// A procedure's code and environment. In place of a body it has an index into `lambdas`.
    #[inline(always)]
    pub fn open(&self, rt: &Runtime, procedure: Id<Procedure>) -> (&Lambda, Env) {
        match rt.heap[procedure] {
            Procedure { body: Value::Integer(index), env, .. } => {
                (&self.lambdas[index as usize], env)
            }
            _ => unreachable!("every procedure comes from an analyzed lambda"),
        }
    }
}

impl Index<NodeId> for Code {
    type Output = Node;

    #[inline(always)]
    fn index(&self, id: NodeId) -> &Node {
        &self.nodes[id.0 as usize].0
    }
}
