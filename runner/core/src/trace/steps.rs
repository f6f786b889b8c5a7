//! Turning the events of a run into steps that a reader can follow, each inside those that wait for it.

use std::ops::Range;

use evaldiff_runtime::{Env, Event, Runtime, Site, Symbol, Thunk, Value};

use super::names::Names;
use super::notation;
use crate::engine::Answer;
use crate::program::cut;

const CODE_WIDTH: usize = 61;
const VALUE_WIDTH: usize = 41;
/// How many arguments or bindings one step shows. It has one more if there are others.
pub const MOST_ITEMS: usize = 12;
/// In a recursion that is deeper than this, the outermost steps are forgotten, and get no return.
const MOST_OPEN: usize = 200_000;

/// Code and values are in brief. Frames and thunks go by their names.
#[derive(Clone)]
pub enum Step {
    /// Nothing has run yet.
    Start,
    /// The code, and its frame unless it is a constant.
    Eval(String, Option<String>),
    Execute(String, Option<String>),
    Analyze(String),
    /// The operator and the arguments.
    Call(String, Vec<String>),
    TailCall(String, Vec<String>),
    /// The same, and its value if nothing happened in between.
    Primitive(String, Vec<String>, Option<String>),
    Return(String),
    /// A continuation has been called, and the steps that it leaves get no value.
    Jump,
    /// Its name, its parent's, and its names and values.
    Frame(String, String, Vec<[String; 2]>),
    Unbound(String),
    Lookup(Slot),
    Define(Slot),
    /// With the value that it had.
    Assign(Slot, String),
    Mutate(String),
    Print(String),
    Delay(Slot),
    Force(Slot),
    /// A thunk and its value.
    Reuse(String, String),
    /// A top-level form is over.
    End(Answer),
}

/// A variable with its value, or a thunk with its code.
#[derive(Clone)]
pub struct Slot {
    pub name: String,
    pub content: String,
    pub frame: String,
}

pub struct PlacedStep {
    pub step: Step,
    /// How many steps it is inside.
    pub level: usize,
    pub site: Site,
}

/// A step that has begun and has no value yet.
#[derive(Clone, Copy)]
pub struct Open {
    /// The number of continuations that were waiting when it began.
    depth: usize,
    /// Which step of the run it is, unless it is hidden.
    pub number: Option<usize>,
    /// The procedure that it applies, or the thunk that it forces.
    pub work: Option<Value>,
    /// The environment and the level of the steps inside it.
    pub env: Env,
    inner_level: usize,
    /// How many of the steps that are open, as far in as this one, have such work.
    pub waiting: usize,
    site: Site,
}

#[derive(Default)]
pub struct Steps {
    pub names: Names,
    pub open: Vec<Open>,
    pub count: usize,
    /// The numbers of the steps to keep. The others are only counted.
    pub wanted: Range<usize>,
    pub kept: Vec<PlacedStep>,
    pub shows_temporaries: bool,
}

/// Is told of each step that is kept, while the steps around it are still open.
pub type Watcher<'a> = &'a mut dyn FnMut(&Steps);

impl Steps {
    /// An event that is not shown makes no step, but is still followed.
    pub fn follow(&mut self, event: Event<'_>, is_shown: bool, rt: &Runtime, watcher: Watcher<'_>) {
        self.names.note(event);
        let (mut site, mut level) = (self.site(), self.level());
        let (mut begun, mut caller) = (None, None);
        match event {
            Event::Return { value, depth } => return self.finish(value, depth, rt, watcher),
            Event::Eval { expression, env, depth } | Event::Execute { expression, env, depth } => {
                (site, begun) = (expression.site().or(site), Some((depth, None, env)));
            }
            Event::Analyze { expression, depth } => {
                (site, level) = (expression.site().or(site), level + depth);
            }
            Event::Apply { call, site: own, depth } => {
                (site, begun) = (own.or(site), Some((depth, Some(call[0]), self.env())));
                if let Value::Procedure(_) = call[0] {
                    caller = self.leave_caller(depth);
                    level = self.level();
                }
            }
            Event::Delay(thunk) | Event::Force { thunk, .. } => {
                if let Thunk::Delayed(expression, env, _) = rt.heap[thunk] {
                    site = expression.site().or(site);
                    if let Event::Force { depth, .. } = event {
                        begun = Some((depth, Some(Value::Thunk(thunk)), env));
                    }
                }
            }
            Event::Frame(env) => self.open.last_mut().into_iter().for_each(|call| call.env = env),
            // A definition that a rewrite has made has only the place of its name.
            Event::Define { name, .. }
                if self.open.last().is_some_and(|it| it.number.is_none()) =>
            {
                site = name.site().or(site)
            }
            Event::Jump { depth } => self.open.truncate(self.first_at(depth)),
            _ => {}
        }
        if let Some((depth, work, env)) = begun {
            if self.open.len() == 2 * MOST_OPEN {
                self.open.drain(..MOST_OPEN);
            }
            let waiting = self.open.last().map_or(0, |open| open.waiting);
            self.open.push(Open {
                depth,
                number: is_shown.then_some(self.count),
                work,
                env,
                inner_level: level + usize::from(is_shown),
                waiting: waiting + usize::from(work.is_some()),
                site: caller.map_or(site, |caller| caller.site),
            });
        }
        if is_shown {
            self.add(level, site, watcher, |steps| steps.describe(event, caller.is_some(), rt));
        }
    }

    pub fn add(
        &mut self,
        level: usize,
        site: Site,
        watcher: Watcher<'_>,
        step: impl FnOnce(&mut Steps) -> Step,
    ) {
        self.count += 1;
        if self.wanted.contains(&(self.count - 1)) {
            let step = step(self);
            self.kept.push(PlacedStep { step, level, site });
            watcher(self);
        }
    }

    pub fn env(&self) -> Env {
        self.open.last().map_or(Env::GLOBAL, |open| open.env)
    }

    pub fn site(&self) -> Site {
        self.open.last().map_or(Site::NONE, |open| open.site)
    }

    fn level(&self) -> usize {
        self.open.last().map_or(0, |open| open.inner_level)
    }

    fn first_at(&self, depth: usize) -> usize {
        self.open.partition_point(|open| open.depth < depth)
    }

    /// A tail call takes the place of the call that made it, so a loop does not drift to the right.
    fn leave_caller(&mut self, depth: usize) -> Option<Open> {
        let is_call = |&at: &usize| matches!(self.open[at].work, Some(Value::Procedure(_)));
        let at = (self.first_at(depth)..self.open.len()).find(is_call)?;
        self.open.drain(at..).next()
    }

    /// A value ends every step that began with as many continuations waiting, or more.
    fn finish(&mut self, value: Value, depth: usize, rt: &Runtime, watcher: Watcher<'_>) {
        let mut is_shown = false;
        while let Some(open) = self.open.pop_if(|open| open.depth >= depth) {
            let (Some(number), Some(work)) = (open.number, open.work) else { continue };
            let is_primitive = !matches!(work, Value::Procedure(_) | Value::Thunk(_));
            let shown = |steps: &Steps| steps.names.value(rt, value, VALUE_WIDTH);
            if is_primitive && (is_shown || value == Value::Unspecified) {
            } else if !is_primitive || number + 1 < self.count {
                self.add(self.level(), open.site, watcher, |steps| Step::Return(shown(steps)));
                is_shown = true;
            } else if self.wanted.contains(&number) {
                let shown = shown(self);
                if let Some(PlacedStep { step: Step::Primitive(.., value), .. }) =
                    self.kept.last_mut()
                {
                    *value = Some(shown);
                }
            }
        }
    }

    fn describe(&mut self, event: Event<'_>, is_a_tail_call: bool, rt: &Runtime) -> Step {
        let names = &self.names;
        let code = |expression: Value| notation::brief(rt, expression, CODE_WIDTH);
        let shown = |value: Value| names.value(rt, value, VALUE_WIDTH);
        let mut noted = |name: Symbol| {
            self.shows_temporaries |= rt.is_temporary(name);
            shown(name.into())
        };
        let slot = |name, content, env| Slot { name, content, frame: names.frame(env) };
        match event {
            Event::Eval { expression, env, .. } | Event::Execute { expression, env, .. } => {
                let step = if let Event::Eval { .. } = event { Step::Eval } else { Step::Execute };
                step(code(expression), rt.split(expression).map(|_| names.frame(env)))
            }
            Event::Analyze { expression, .. } => Step::Analyze(code(expression)),
            Event::Apply { call, .. } => {
                let operator = notation::operator(rt, call[0]);
                let arguments = call[1..].iter().take(MOST_ITEMS + 1).copied().map(shown).collect();
                match call[0] {
                    Value::Procedure(_) if is_a_tail_call => Step::TailCall(operator, arguments),
                    Value::Procedure(_) => Step::Call(operator, arguments),
                    _ => Step::Primitive(operator, arguments, None),
                }
            }
            Event::Return { value, .. } => Step::Return(shown(value)),
            Event::Jump { .. } => Step::Jump,
            Event::Frame(env) => {
                let bindings = rt.heap[env].bindings().take(MOST_ITEMS + 1);
                let bindings = bindings.map(|(name, value)| [noted(name), shown(value)]).collect();
                Step::Frame(names.frame(env), names.frame(rt.heap[env].parent), bindings)
            }
            Event::Lookup { name, value: Value::Absent, .. } => Step::Unbound(code(name.into())),
            Event::Lookup { name, value, env } => {
                Step::Lookup(slot(code(name.into()), shown(value), env))
            }
            Event::Define { name, value, env } => {
                Step::Define(slot(noted(name), shown(value), env))
            }
            Event::Assign { name, value, previous, env } => {
                Step::Assign(slot(noted(name), shown(value), env), shown(previous))
            }
            Event::Mutate(object) => Step::Mutate(shown(object)),
            Event::Output(text) => Step::Print(cut(text, CODE_WIDTH)),
            Event::Delay(id) | Event::Force { thunk: id, .. } | Event::Reuse(id) => {
                match rt.heap[id] {
                    Thunk::Evaluated(value) => Step::Reuse(names.thunk(id), shown(value)),
                    Thunk::Delayed(expression, env, _) => {
                        let step =
                            if let Event::Delay(_) = event { Step::Delay } else { Step::Force };
                        step(slot(names.thunk(id), code(expression), env))
                    }
                }
            }
        }
    }
}
