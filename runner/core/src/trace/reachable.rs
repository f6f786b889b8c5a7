//! Finding what to draw: the objects that the global frame can reach, nearest first.

use std::collections::{HashMap, HashSet, VecDeque};

use evaldiff_runtime::{Env, Event, Observer, Promise, Runtime, Symbol, Thunk, Value};

use super::names::Names;
use super::notation::{self, brief, memoized};
use super::{Figure, Label, Node, NodeKind, NodeRow, Remark, Structure, Tracer};
use crate::engine::Outcome;
use crate::program::Problem;

pub const MOST_OBJECTS: usize = 50;
pub const MOST_BINDINGS: usize = 100;
pub const MOST_ELEMENTS: usize = 8;
/// How many cells of a structure are searched for something with an environment.
const MOST_SEARCHED: usize = 10_000;

const NAME_WIDTH: usize = 33;
const VALUE_WIDTH: usize = 33;
const CODE_WIDTH: usize = 46;
const CODE_LINES: usize = 6;

/// The heap after the last form, and the outcomes of the forms.
pub fn figure_of(tracer: Tracer<'_>) -> Result<(Figure, Vec<Outcome>), Problem> {
    let (history, outcomes, mut session) = tracer.observe(History::default(), |_, _, _| {})?;
    let (rt, history) = (&*session.runtime(), &history);
    let mut search = Search {
        rt,
        history,
        nodes: Vec::new(),
        known: HashMap::new(),
        unfilled: VecDeque::new(),
        first_with_code: HashMap::new(),
        is_cut: false,
    };
    search.add(
        Identity::Frame(Env::GLOBAL),
        Node::new(NodeKind::Frame(history.names.frame(Env::GLOBAL)), 0),
    );
    // A procedure defined at top level tells least, so it gets the room that is left.
    for (_, value) in search.variables(Env::GLOBAL).into_iter().take(MOST_BINDINGS) {
        if !matches!(value, Value::Procedure(id) if rt.heap[id].env == Env::GLOBAL) {
            search.row(None, value, 0);
        }
    }
    search.fill_boxes();
    search.nodes[0].rows = search.bindings(Env::GLOBAL, 0);
    Ok((Figure { nodes: search.nodes, is_cut: search.is_cut }, outcomes))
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

struct Search<'a> {
    rt: &'a Runtime,
    history: &'a History,
    nodes: Vec<Node>,
    known: HashMap<Identity, usize>,
    /// The boxes that have no rows yet.
    unfilled: VecDeque<(usize, Content)>,
    /// By the heap cell of a body, the environment of the first procedure drawn with it.
    first_with_code: HashMap<Identity, Env>,
    is_cut: bool,
}

enum Content {
    Frame(Env),
    Data(Value),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Identity {
    Frame(Env),
    Pair(usize),
    Vector(usize),
    Procedure(usize),
    Thunk(usize),
    Promise(usize),
}

impl Search<'_> {
    fn fill_boxes(&mut self) {
        while let Some((index, content)) = self.unfilled.pop_front() {
            self.nodes[index].rows = match content {
                Content::Frame(env) => self.bindings(env, index),
                Content::Data(value) => self.elements(value, index),
            };
        }
    }

    /// The node of a frame, with those around it. `None` if there is no room for them all.
    fn frame(&mut self, env: Env, referrer: usize) -> Option<usize> {
        let parent = |env: &Env| (*env != Env::GLOBAL).then(|| self.rt.heap[*env].parent);
        let missing: Vec<(Env, Option<Env>)> = std::iter::successors(Some(env), parent)
            .take_while(|&env| !self.known.contains_key(&Identity::Frame(env)))
            .map(|env| (env, parent(&env)))
            .collect();
        if self.nodes.len() + missing.len() >= MOST_OBJECTS {
            return None;
        }
        for (env, parent) in missing.into_iter().rev() {
            let parent = parent.map(|parent| self.known[&Identity::Frame(parent)]);
            let title = self.history.names.frame(env);
            // The objects that a list holds stay beside it, frames and all.
            let owner = match parent {
                Some(0) if matches!(self.nodes[referrer].kind, NodeKind::Data(_)) => referrer,
                _ => parent.unwrap_or(0),
            };
            let node = Node { env: parent, ..Node::new(NodeKind::Frame(title), owner) };
            let index = self.add(Identity::Frame(env), node);
            self.unfilled.push_back((index, Content::Frame(env)));
        }
        Some(self.known[&Identity::Frame(env)])
    }

    fn add(&mut self, identity: Identity, node: Node) -> usize {
        self.known.insert(identity, self.nodes.len());
        self.nodes.push(node);
        self.nodes.len() - 1
    }

    fn variables(&self, env: Env) -> Vec<(Symbol, Value)> {
        let rt = self.rt;
        if env != Env::GLOBAL {
            return rt.heap[env].bindings().filter(|(name, _)| !rt.is_temporary(*name)).collect();
        }
        let mut globals: Vec<_> = rt.program_globals().collect();
        globals.retain(|&(name, value)| !crate::engine::is_underlying(rt, name, value));
        globals.sort_by_key(|(name, _)| self.history.global_order.get(&name.index()));
        globals
    }

    fn bindings(&mut self, env: Env, index: usize) -> Vec<NodeRow> {
        let variables = self.variables(env);
        let mut rows = Vec::new();
        for &(name, value) in variables.iter().take(MOST_BINDINGS) {
            let label = Some(Label::Variable(brief(self.rt, name.into(), NAME_WIDTH)));
            rows.push(self.row(label, value, index));
        }
        if variables.len() > MOST_BINDINGS {
            rows.push(self.omission(Remark::More(Some(variables.len() - MOST_BINDINGS))));
        }
        rows
    }

    /// A row for each element, and one for the tail of a list that does not end in `()`.
    fn elements(&mut self, data: Value, index: usize) -> Vec<NodeRow> {
        let rt = self.rt;
        let (mut items, mut tail) = (Vec::new(), data);
        if let Value::Vector(vector) = data {
            items.extend(rt.heap[vector].iter().take(MOST_ELEMENTS + 1));
            tail = Value::NIL;
        }
        while let Some((item, rest)) = rt.split(tail).filter(|_| items.len() <= MOST_ELEMENTS) {
            items.push(item);
            tail = forced(rt, rest);
            if identity(tail).is_some_and(|identity| self.known.contains_key(&identity)) {
                break;
            }
        }
        let is_pair = self.nodes[index].kind == NodeKind::Data(Structure::Pair);
        let label =
            |position: usize| Some(if is_pair { Label::Car } else { Label::Index(position) });
        let shown = items.iter().take(MOST_ELEMENTS).enumerate();
        let mut rows: Vec<NodeRow> =
            shown.map(|(at, &item)| self.row(label(at), item, index)).collect();
        if items.len() > MOST_ELEMENTS {
            rows.push(self.omission(Remark::More(None)));
        } else if !tail.is_nil() {
            rows.push(self.row(Some(if is_pair { Label::Cdr } else { Label::Rest }), tail, index));
        }
        rows
    }

    fn omission(&mut self, remark: Remark) -> NodeRow {
        self.is_cut = true;
        NodeRow { remark: Some(remark), ..NodeRow::default() }
    }

    /// Plain data is written in the row. Anything else gets an arrow, if there is room for it.
    fn row(&mut self, label: Option<Label>, held: Value, referrer: usize) -> NodeRow {
        let value = forced(self.rt, held);
        let remark = match held {
            Value::Thunk(thunk) if value != held => {
                Some(Remark::ForcedThunk(self.history.names.thunk(thunk)))
            }
            Value::Promise(_) if value != held => Some(Remark::ForcedPromise),
            _ => None,
        };
        let text = brief(self.rt, value, VALUE_WIDTH);
        let Some(identity) = identity(value).filter(|_| holds_environment(self.rt, value)) else {
            return NodeRow { label, value: text, remark, target: None };
        };
        match self.known.get(&identity).copied().or_else(|| self.object(identity, value, referrer))
        {
            None => NodeRow { label, value: text, ..self.omission(Remark::NotDrawn) },
            target => NodeRow { label, value: String::new(), remark, target },
        }
    }

    fn object(&mut self, identity: Identity, value: Value, referrer: usize) -> Option<usize> {
        let rt = self.rt;
        let code = |body: Value| notation::code_lines(rt, body, CODE_WIDTH, CODE_LINES);
        let (kind, env, code) = match (value, promised(rt, value)) {
            (Value::Procedure(id), _) => {
                let (procedure, lines) = (rt.heap[id], code(rt.heap[id].source));
                let body = self::identity(procedure.source)?;
                self.frame(procedure.env, referrer)?;
                let first = *self.first_with_code.entry(body).or_insert(procedure.env);
                let same_as = (first != procedure.env && lines.len() > 1)
                    .then(|| self.history.names.frame(first));
                let parameters = brief(rt, procedure.parameters, CODE_WIDTH - 5);
                (NodeKind::Procedure { parameters, same_as }, procedure.env, lines)
            }
            (Value::Thunk(id), _) => {
                let Thunk::Delayed(expression, env, _) = rt.heap[id] else { return None };
                (
                    NodeKind::Thunk(self.history.names.thunk(id)),
                    env,
                    vec![brief(rt, expression, CODE_WIDTH + 1)],
                )
            }
            (_, Some(Value::Procedure(id))) => {
                (NodeKind::Promise, rt.heap[id].env, code(rt.heap[id].source))
            }
            (_, call) => return self.data(identity, value, call, referrer),
        };
        let frame = self.frame(env, referrer)?;
        // It goes beside its environment, unless only something further in refers to it.
        let mut around = std::iter::successors(Some(referrer), |&index| {
            (index > 0).then(|| self.nodes[index].owner)
        });
        let is_bound_there = self.variables(env).iter().any(|&(_, bound)| bound == value);
        let owner =
            if !is_bound_there && around.any(|index| index == frame) { referrer } else { frame };
        Some(self.add(identity, Node { env: Some(frame), code, ..Node::new(kind, owner) }))
    }

    /// `call` is what a promise that a primitive made will apply: a procedure and its arguments.
    fn data(
        &mut self,
        identity: Identity,
        value: Value,
        call: Option<Value>,
        referrer: usize,
    ) -> Option<usize> {
        if self.nodes.len() >= MOST_OBJECTS {
            return None;
        }
        let structure = match self.rt.split(value).map(|(_, rest)| memoized(self.rt, rest)) {
            None if call.is_some() => Structure::PromisedCall,
            None => Structure::Vector,
            Some(Value::Promise(_)) => Structure::Stream,
            Some(Value::Pair(_) | Value::Nil(_)) => Structure::List,
            Some(_) => Structure::Pair,
        };
        let index = self.add(identity, Node::new(NodeKind::Data(structure), referrer));
        self.unfilled.push_back((index, Content::Data(call.unwrap_or(value))));
        Some(index)
    }
}

impl Node {
    fn new(kind: NodeKind, owner: usize) -> Node {
        Node { kind, rows: Vec::new(), code: Vec::new(), env: None, owner }
    }
}

fn identity(value: Value) -> Option<Identity> {
    Some(match value {
        Value::Pair(id) => Identity::Pair(id.index()),
        Value::Vector(id) => Identity::Vector(id.index()),
        Value::Procedure(id) => Identity::Procedure(id.index()),
        Value::Thunk(id) => Identity::Thunk(id.index()),
        Value::Promise(id) => Identity::Promise(id.index()),
        _ => return None,
    })
}

/// The value of a thunk or a promise that has one, and anything else as it is.
fn forced(rt: &Runtime, value: Value) -> Value {
    let value = memoized(rt, value);
    match value {
        Value::Promise(id) | Value::Deferred(id) => match rt.heap[id] {
            Promise::Kept(kept) => memoized(rt, kept),
            _ => value,
        },
        _ => value,
    }
}

/// What a promise that has not been forced is waiting to call.
fn promised(rt: &Runtime, value: Value) -> Option<Value> {
    let Value::Promise(id) = value else { return None };
    let Promise::Waiting(call) = rt.heap[id] else { return None };
    Some(call)
}

/// Whether a value is or contains a procedure, a thunk or a promise that is still waiting.
fn holds_environment(rt: &Runtime, value: Value) -> bool {
    let (mut pending, mut seen) = (vec![value], HashSet::new());
    while let Some(value) = pending.pop().filter(|_| seen.len() < MOST_SEARCHED) {
        let value = forced(rt, value);
        match value {
            _ if !identity(value).is_some_and(|identity| seen.insert(identity)) => {}
            Value::Pair(id) => pending.extend([rt.heap[id].cdr, rt.heap[id].car]),
            Value::Vector(id) => pending.extend(rt.heap[id].iter().take(MOST_SEARCHED)),
            Value::Promise(_) if promised(rt, value).is_none() => {}
            _ => return true,
        }
    }
    false
}
