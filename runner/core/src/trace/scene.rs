//! Keeping a figure up with a run. Each look at the heap adds what has come within reach, nearest
//! first, and notes what has changed and what has gone out of reach.

use std::collections::VecDeque;

use evaldiff_runtime::{Env, Event, HoldsValues, Id, Marker, Runtime, Symbol, Thunk, Value};
use rustc_hash::{FxHashMap, FxHashSet};

use super::names::Names;
use super::notation::{self, brief, memoized};
use super::objects::{Identity, Object, data_to_draw, forced, identity, promised};
use super::{Content, Figure, Moment, NEVER, Node, NodeKind, NodeRow, Progress, Remark, Timeline};
use crate::engine::is_underlying;

const MOST_BINDINGS: usize = 100;
const MOST_ELEMENTS: usize = 8;
/// Data and procedures stop at this many nodes, so that there is room for the frames and thunks to come.
const MOST_VALUES: usize = 250;
/// How many changed pairs and vectors are remembered.
const MOST_CHANGED: usize = 4000;

const NAME_WIDTH: usize = 33;
const VALUE_WIDTH: usize = 33;
const CODE_WIDTH: usize = 46;
const CODE_LINES: usize = 6;

pub struct Scene {
    pub figure: Figure,
    most_nodes: usize,
    values: usize,
    /// What each node stands for. These are kept alive, so that no identity passes to another object.
    objects: Vec<Object>,
    known: FxHashMap<Identity, usize>,
    changed: FxHashMap<Identity, Value>,
    /// A thunk is made before the frame that binds it. These will go beside the first that does.
    unclaimed: FxHashSet<usize>,
    being_forced: Vec<Id<Thunk>>,
    /// By node, and by symbol or position, the index of a row.
    rows: FxHashMap<(usize, usize), usize>,
    /// By symbol, how many globals were defined before it.
    global_order: FxHashMap<usize, usize>,
    /// By the heap cell of a body, the frame of the first procedure drawn with it.
    first_with_code: FxHashMap<Identity, String>,
}

/// One look at the heap.
struct Look<'a> {
    scene: &'a mut Scene,
    rt: &'a Runtime,
    names: &'a Names,
    moment: Moment,
    data: FxHashSet<Identity>,
    reached: FxHashSet<usize>,
    /// The nodes that have been reached, but not yet looked into.
    pending: VecDeque<usize>,
}

impl Scene {
    pub fn new(most_nodes: usize) -> Scene {
        let name = Names::default().frame(Env::GLOBAL);
        Scene {
            figure: Figure { nodes: vec![node(NodeKind::Frame(name), 0, 0)], is_cut: false },
            most_nodes,
            values: 0,
            objects: vec![Object::Frame(Env::GLOBAL)],
            known: FxHashMap::from_iter([(Identity::Frame(0), 0)]),
            changed: FxHashMap::default(),
            unclaimed: FxHashSet::default(),
            being_forced: Vec::new(),
            rows: FxHashMap::default(),
            global_order: FxHashMap::default(),
            first_with_code: FxHashMap::default(),
        }
    }

    /// Notes what the heap does not remember.
    pub fn note(&mut self, event: Event<'_>) {
        match event {
            Event::Define { name, env: Env::GLOBAL, .. } => {
                let earlier = self.global_order.len();
                self.global_order.entry(name.index()).or_insert(earlier);
            }
            Event::Mutate(object) => {
                if self.changed.len() == MOST_CHANGED {
                    self.changed.clear();
                }
                self.changed.extend(identity(object).map(|identity| (identity, object)));
            }
            _ => {}
        }
    }

    pub fn frame(&self, names: &Names, env: Env) -> Option<usize> {
        self.known.get(&Identity::Frame(names.frame_number(env))).copied()
    }

    pub fn object(&self, value: Value) -> Option<usize> {
        self.known.get(&identity(value)?).copied()
    }

    pub fn advance(
        &mut self,
        thunk: Id<Thunk>,
        moment: Moment,
        change: impl FnOnce(&mut Progress),
    ) {
        let node = self.object(Value::Thunk(thunk)).map(|index| &mut self.figure.nodes[index]);
        if let Some(Node { kind: NodeKind::Thunk(_, timeline), .. }) = node {
            let mut progress = timeline.last().cloned().unwrap_or_default();
            change(&mut progress);
            timeline.set(moment, progress);
        }
    }

    /// Notes that these thunks are being forced, and no others.
    pub fn note_forcing(&mut self, objects: &[Object], moment: Moment) {
        let thunks = objects.iter().filter_map(|object| match object {
            Object::Value(Value::Thunk(thunk)) => Some(*thunk),
            _ => None,
        });
        for thunk in std::mem::replace(&mut self.being_forced, thunks.clone().collect()) {
            self.advance(thunk, moment, |progress| progress.is_being_forced = false);
        }
        thunks.for_each(|it| self.advance(it, moment, |progress| progress.is_being_forced = true));
    }

    /// `in_use` is what the evaluator holds, beside the global frame.
    pub fn look(&mut self, rt: &Runtime, names: &Names, in_use: &[Object], moment: Moment) {
        let mut globals = Vec::from_iter(rt.program_globals());
        globals.retain(|&(name, value)| !is_underlying(rt, name, value));
        globals.sort_by_key(|(name, _)| self.global_order.get(&name.index()));
        let roots = globals.iter().map(|&(_, value)| Object::Value(value));
        let data = data_to_draw(rt, roots.chain(in_use.iter().copied()), |identity| {
            self.changed.contains_key(&identity) || self.known.contains_key(&identity)
        });
        let (reached, pending) = (FxHashSet::from_iter([0]), VecDeque::new());
        let mut look = Look { scene: self, rt, names, moment, data, reached, pending };
        // A procedure defined at top level tells least, so it gets the room that is left.
        for &(_, value) in globals.iter().take(MOST_BINDINGS) {
            if !matches!(value, Value::Procedure(id) if rt.heap[id].env == Env::GLOBAL) {
                look.content(value, 0, false);
            }
        }
        for &object in in_use {
            match object {
                Object::Frame(env) => look.frame(env, 0),
                Object::Value(value) => look.object(value, None),
            };
        }
        look.follow_all();
        look.bindings(0, &globals);
        look.follow_all();
        // What is reached again was never gone: the evaluator was holding it.
        for (index, node) in look.scene.figure.nodes.iter_mut().enumerate() {
            let is_reached = look.reached.contains(&index);
            node.life.end = if is_reached { NEVER } else { node.life.end.min(moment) };
            // A thunk may get its value just as it goes out of reach.
            if let (NodeKind::Thunk(_, timeline), Object::Value(Value::Thunk(id))) =
                (&mut node.kind, look.scene.objects[index])
                && let (Some(last), Some(value)) = (timeline.last(), rt.heap[id].value())
                && (is_reached || last.value.is_none())
            {
                let value = Some(brief(rt, value, VALUE_WIDTH));
                timeline.set(moment, Progress { value, ..last.clone() });
            }
        }
    }
}

impl HoldsValues for Scene {
    fn mark_values(&self, marker: &mut Marker) {
        self.changed.values().for_each(|&value| marker.value(value));
        for &object in &self.objects {
            match object {
                Object::Frame(env) => marker.env(env),
                Object::Value(value) => marker.value(value),
            }
        }
    }
}

impl Look<'_> {
    fn follow_all(&mut self) {
        let rt = self.rt;
        while let Some(index) = self.pending.pop_front() {
            let mut env = self.scene.figure.nodes[index].env;
            match self.scene.objects[index] {
                Object::Frame(env) => {
                    let named = rt.heap[env].bindings().filter(|(name, _)| !rt.is_temporary(*name));
                    self.bindings(index, &Vec::from_iter(named));
                }
                Object::Value(Value::Pair(id)) => {
                    for (position, part) in
                        [rt.heap[id].car, rt.heap[id].cdr].into_iter().enumerate()
                    {
                        let content = self.content(memoized(rt, part), index, position == 1);
                        self.set(index, position, || None, content);
                    }
                }
                Object::Value(Value::Vector(id)) => self.elements(index, &rt.heap[id]),
                Object::Value(Value::Thunk(id)) => {
                    env = env.filter(|_| rt.heap[id].value().is_none())
                }
                Object::Value(value) => {
                    if let Some(call @ Value::Pair(_)) = promised(rt, value) {
                        self.elements(index, &Vec::from_iter(rt.items(call)));
                    }
                }
            }
            if let Some(env) = env {
                self.reach(env);
            }
        }
    }

    fn bindings(&mut self, index: usize, variables: &[(Symbol, Value)]) {
        let rt = self.rt;
        for &(name, value) in variables.iter().take(MOST_BINDINGS) {
            let content = self.content(value, index, false);
            self.set(index, name.index(), || Some(brief(rt, name.into(), NAME_WIDTH)), content);
        }
        self.omit(index, variables.len().saturating_sub(MOST_BINDINGS));
    }

    fn elements(&mut self, index: usize, items: &[Value]) {
        for (position, &item) in items.iter().take(MOST_ELEMENTS).enumerate() {
            let content = self.content(item, index, false);
            self.set(index, position, || Some(position.to_string()), content);
        }
        self.omit(index, items.len().saturating_sub(MOST_ELEMENTS));
    }

    fn omit(&mut self, index: usize, rows: usize) {
        if rows > 0 {
            self.scene.figure.is_cut = true;
            let content = Content { remark: Some(Remark::More(rows)), ..Content::default() };
            self.set(index, usize::MAX, || None, content);
        }
    }

    fn set(&mut self, index: usize, key: usize, label: impl Fn() -> Option<String>, to: Content) {
        let rows = &mut self.scene.figure.nodes[index].rows;
        let row = *self.scene.rows.entry((index, key)).or_insert_with(|| {
            rows.push(NodeRow { label: label(), contents: Timeline::default() });
            rows.len() - 1
        });
        rows[row].contents.set(self.moment, to);
    }

    /// Plain data is written in place, but a list that is drawn is drawn to its end.
    fn content(&mut self, held: Value, holder: usize, is_a_cdr: bool) -> Content {
        let value = forced(self.rt, held);
        let (mut remark, thunk) = match held {
            _ if !value.is_ready() => (Some(Remark::NoValue), None),
            Value::Thunk(id) if value != held => {
                (Some(Remark::ForcedThunk(self.names.thunk(id))), self.object(held, Some(holder)))
            }
            Value::Promise(_) if value != held => (Some(Remark::ForcedPromise), None),
            _ => (None, None),
        };
        for env in self.rt.frames_of(value).take(MOST_BINDINGS) {
            self.frame(env, 0);
        }
        let is_drawn = match value {
            Value::Pair(_) if is_a_cdr => true,
            Value::Pair(_) | Value::Vector(_) => identity(value)
                .is_some_and(|one| self.data.contains(&one) || self.scene.known.contains_key(&one)),
            Value::Promise(_) => promised(self.rt, value).is_some(),
            _ => identity(value).is_some(),
        };
        let target = is_drawn.then(|| self.object(value, Some(holder))).flatten();
        if is_drawn && target.is_none() {
            (remark, self.scene.figure.is_cut) = (Some(Remark::NotDrawn), true);
        }
        Content { text: self.names.value(self.rt, value, VALUE_WIDTH), remark, target, thunk }
    }

    /// The node of a frame, with those around it. `None` if there is no room for them all.
    fn frame(&mut self, env: Env, holder: usize) -> Option<usize> {
        let (rt, names) = (self.rt, self.names);
        let is_missing = |env: &Env| self.scene.frame(names, *env).is_none();
        let around = std::iter::successors(Some(env), |&env| Some(rt.heap[env].parent));
        let missing = Vec::from_iter(around.take_while(is_missing).take(self.scene.most_nodes));
        for &env in missing.iter().rev() {
            // A frame that is not shown goes by its parent's name.
            if self.scene.frame(names, env).is_none() {
                let parent = self.scene.frame(names, rt.heap[env].parent)?;
                // The objects that a list holds stay beside it, frames and all.
                let is_data = !matches!(self.scene.objects[holder], Object::Frame(_));
                let owner = if parent == 0 && is_data { holder } else { parent };
                let frame = node(NodeKind::Frame(names.frame(env)), owner, self.moment);
                self.add(Object::Frame(env), Node { env: Some(parent), ..frame })?;
            }
        }
        self.scene.frame(names, env).map(|index| self.reach(index))
    }

    /// The node of a value. It is made, if there is room, beside what holds it or its environment.
    fn object(&mut self, value: Value, holder: Option<usize>) -> Option<usize> {
        if let Some(index) = self.scene.object(value) {
            if let Some(holder) = holder.filter(|_| self.scene.unclaimed.remove(&index)) {
                self.scene.figure.nodes[index].owner = holder;
            }
            return Some(self.reach(index));
        }
        let rt = self.rt;
        let code = |body: Value| notation::code_lines(rt, body, CODE_WIDTH, CODE_LINES);
        let (kind, env, code) = match (value, promised(rt, value)) {
            (Value::Thunk(id), _) => {
                let Thunk::Delayed(expression, env, _) = rt.heap[id] else { return None };
                let progress = Timeline(vec![(self.moment, Progress::default())]);
                let code = vec![brief(rt, expression, CODE_WIDTH + 1)];
                (NodeKind::Thunk(self.names.thunk(id), progress), Some(env), code)
            }
            _ if self.scene.values >= MOST_VALUES => return None,
            (Value::Procedure(id), _) => return self.procedure(value, rt.heap[id].env, holder?),
            (_, Some(Value::Procedure(id))) => {
                (NodeKind::Promise, Some(rt.heap[id].env), code(rt.heap[id].source))
            }
            (_, Some(_)) => (NodeKind::PromisedCall, None, Vec::new()),
            (Value::Vector(_), _) => (NodeKind::Vector, None, Vec::new()),
            _ if self.pairs_up_to(holder?) >= MOST_ELEMENTS => return None,
            _ => (NodeKind::Pair, None, Vec::new()),
        };
        let env = match env {
            Some(env) => Some(self.frame(env, 0)?),
            None => None,
        };
        let made = node(kind, holder.or(env)?, self.moment);
        let index = self.add(Object::Value(value), Node { env, code, ..made })?;
        self.scene.unclaimed.extend(holder.is_none().then_some(index));
        Some(self.reach(index))
    }

    fn procedure(&mut self, value: Value, env: Env, holder: usize) -> Option<usize> {
        let (rt, Value::Procedure(id)) = (self.rt, value) else { return None };
        let (frame, name) = (self.frame(env, holder)?, self.names.frame(env));
        let code = notation::code_lines(rt, rt.heap[id].source, CODE_WIDTH, CODE_LINES);
        let body = identity(rt.heap[id].source)?;
        let first = self.scene.first_with_code.entry(body).or_insert_with(|| name.clone());
        let same_as = (*first != name && code.len() > 1).then(|| first.clone());
        let parameters = brief(rt, rt.heap[id].parameters, CODE_WIDTH - 5);
        // It goes beside its environment, unless only something further in refers to it.
        let is_bound_there = match env {
            Env::GLOBAL => rt.heap[id].name.is_some_and(|name| rt.global(name) == value),
            _ => rt.heap[env].bindings().any(|(_, bound)| bound == value),
        };
        let is_inside = self.owners(holder).any(|index| index == frame);
        let owner = if is_inside && !is_bound_there { holder } else { frame };
        let made = node(NodeKind::Procedure { parameters, same_as }, owner, self.moment);
        let index = self.add(Object::Value(value), Node { env: Some(frame), code, ..made })?;
        Some(self.reach(index))
    }

    /// A node, its owner, and so on.
    fn owners(&self, index: usize) -> impl Iterator<Item = usize> {
        let nodes = &self.scene.figure.nodes;
        std::iter::successors(Some(index), |&index| (index > 0).then(|| nodes[index].owner))
    }

    fn pairs_up_to(&self, index: usize) -> usize {
        self.owners(index).take_while(|&one| self.scene.figure.nodes[one].is_pair()).count()
    }

    fn add(&mut self, object: Object, node: Node) -> Option<usize> {
        let scene = &mut *self.scene;
        let index = scene.objects.len();
        if index >= scene.most_nodes {
            scene.figure.is_cut = true;
            return None;
        }
        let identity = match object {
            Object::Frame(env) => Identity::Frame(self.names.frame_number(env)),
            Object::Value(value) => identity(value)?,
        };
        scene.values += usize::from(!matches!(node.kind, NodeKind::Frame(_) | NodeKind::Thunk(..)));
        scene.known.insert(identity, index);
        scene.objects.push(object);
        scene.figure.nodes.push(node);
        Some(index)
    }

    fn reach(&mut self, index: usize) -> usize {
        if self.reached.insert(index) {
            self.pending.push_back(index);
        }
        index
    }
}

fn node(kind: NodeKind, owner: usize, moment: Moment) -> Node {
    let (rows, code) = (Vec::new(), Vec::new());
    Node { kind, rows, code, env: None, names_its_env: false, owner, life: moment..NEVER }
}
