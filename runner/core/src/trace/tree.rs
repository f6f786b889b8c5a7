//! One run as a tree of its steps.

use evaldiff_runtime::{Event, Observer, Runtime, Symbol, Thunk, Value};

use super::names::Names;
use super::{Tracer, notation};
use crate::engine::{Answer, Outcome};
use crate::program::{Problem, cut};

const CODE_WIDTH: usize = 61;
const VALUE_WIDTH: usize = 41;
/// How many arguments or bindings one step shows. It has one more if there are others.
pub const MOST_ITEMS: usize = 12;

#[derive(Default)]
pub struct Tree {
    pub forms: Vec<FormSteps>,
    pub most_events: u64,
    /// How many steps the whole trace would have so far, results aside.
    pub events: u64,
    pub shows_temporaries: bool,
    names: Names,
    /// The current form's steps.
    steps: Vec<(usize, Step)>,
    open: Vec<Open>,
}

pub struct FormSteps {
    pub form: usize,
    /// Each with how many steps it is inside.
    pub steps: Vec<(usize, Step)>,
    pub is_cut: bool,
    pub answer: Answer,
}

/// Code and values are in brief. Frames and thunks go by their names.
pub enum Step {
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
}

/// A variable with its value, or a thunk with its code.
pub struct Slot {
    pub name: String,
    pub content: String,
    pub frame: String,
}

/// A step that has begun and has no value yet.
struct Open {
    /// The number of continuations that were waiting when it began.
    depth: usize,
    step: usize,
}

/// The first `most_events` steps of a run, and the outcomes of the whole of it.
pub fn tree_of(tracer: Tracer<'_>, most_events: u64) -> Result<(Tree, Vec<Outcome>), Problem> {
    let (tree, outcomes, _) =
        tracer.observe(Tree { most_events, ..Tree::default() }, Tree::end_form)?;
    Ok((tree, outcomes))
}

impl Observer for Tree {
    fn observe(&mut self, event: Event<'_>, rt: &Runtime) {
        self.events += match event {
            // The lookup that follows stands for the variable.
            Event::Eval { expression: Value::Symbol(_), .. }
            | Event::Execute { expression: Value::Symbol(_), .. } => return,
            Event::Return { .. } => 0,
            _ => 1,
        };
        if self.events <= self.most_events {
            self.names.note(event);
            self.record(event, rt);
        }
    }
}

impl Tree {
    fn record(&mut self, event: Event<'_>, rt: &Runtime) {
        let names = &self.names;
        let code = |expression: Value| notation::brief(rt, expression, CODE_WIDTH);
        let shown = |value: Value| names.value(rt, value, VALUE_WIDTH);
        let mut noted = |name: Symbol| {
            self.shows_temporaries |= rt.is_temporary(name);
            shown(name.into())
        };
        let slot = |name, content, env| Slot { name, content, frame: names.frame(env) };
        let step = match event {
            Event::Eval { expression, env, depth } | Event::Execute { expression, env, depth } => {
                let step = if let Event::Eval { .. } = event { Step::Eval } else { Step::Execute };
                let frame = rt.split(expression).map(|_| names.frame(env));
                return self.begin(depth, step(code(expression), frame));
            }
            Event::Analyze { expression, depth } => {
                return self.steps.push((self.open.len() + depth, Step::Analyze(code(expression))));
            }
            Event::Apply { call, depth, .. } => return self.apply(call, depth, rt),
            Event::Return { value, depth } => return self.finish(value, depth, rt),
            Event::Jump { depth } => {
                self.steps.push((self.open.len(), Step::Jump));
                return self.open.retain(|open| open.depth < depth);
            }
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
                let thunk = |expression, env| slot(names.thunk(id), code(expression), env);
                match (rt.heap[id], event) {
                    (Thunk::Evaluated(value), _) => Step::Reuse(names.thunk(id), shown(value)),
                    (Thunk::Delayed(expression, env, _), Event::Force { depth, .. }) => {
                        return self.begin(depth, Step::Force(thunk(expression, env)));
                    }
                    (Thunk::Delayed(expression, env, _), _) => Step::Delay(thunk(expression, env)),
                }
            }
        };
        self.steps.push((self.open.len(), step));
    }

    /// A tail call takes the place of the call that made it, so a loop does not drift to the right.
    fn apply(&mut self, call: &[Value], depth: usize, rt: &Runtime) {
        let shown = call[1..].iter().take(MOST_ITEMS + 1);
        let arguments = shown.map(|&value| self.names.value(rt, value, VALUE_WIDTH)).collect();
        let operator = notation::operator(rt, call[0]);
        let Value::Procedure(_) = call[0] else {
            return self.begin(depth, Step::Primitive(operator, arguments, None));
        };
        let first = self.open.partition_point(|open| open.depth < depth);
        let is_call =
            |open: &Open| matches!(self.steps[open.step].1, Step::Call(..) | Step::TailCall(..));
        let caller = self.open[first..].iter().position(is_call);
        self.open.truncate(caller.map_or(self.open.len(), |caller| first + caller));
        self.begin(
            depth,
            (if caller.is_some() { Step::TailCall } else { Step::Call })(operator, arguments),
        );
    }

    /// A value ends every step that began with as many continuations waiting, or more.
    fn finish(&mut self, value: Value, depth: usize, rt: &Runtime) {
        let first = self.open.partition_point(|open| open.depth < depth);
        let shown = self.names.value(rt, value, VALUE_WIDTH);
        let mut is_shown = false;
        for (index, open) in self.open.split_off(first).into_iter().enumerate().rev() {
            let is_last = open.step + 1 == self.steps.len();
            match &mut self.steps[open.step].1 {
                Step::Eval(..) | Step::Execute(..) => {}
                Step::Primitive(..) if is_shown || value == Value::Unspecified => {}
                Step::Primitive(.., value) if is_last => *value = Some(shown.clone()),
                _ => {
                    self.steps.push((first + index, Step::Return(shown.clone())));
                    is_shown = true;
                }
            }
        }
    }

    fn begin(&mut self, depth: usize, step: Step) {
        self.steps.push((self.open.len(), step));
        self.open.push(Open { depth, step: self.steps.len() - 1 });
    }

    fn end_form(&mut self, form: usize, answer: &Answer) {
        let (is_cut, steps) = (self.events > self.most_events, std::mem::take(&mut self.steps));
        if !is_cut || !steps.is_empty() {
            self.forms.push(FormSteps { form, steps, is_cut, answer: answer.clone() });
        }
        self.open.clear();
    }
}
