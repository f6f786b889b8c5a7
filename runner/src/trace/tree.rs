//! One run as an indented tree of its steps.

use std::fmt::Write;

use anstyle::{AnsiColor, Style};
use evaldiff_reader::spelling;
use evaldiff_runtime::{Env, Event, Observer, Runtime, Settings, Symbol, Thunk, Value};

use super::names::Names;
use super::{notation, observe};
use crate::evaluator::Builtin;
use crate::outcome::{Answer, Outcome};
use crate::program::Program;
use crate::report::terminal::{BAD, BOLD, DIM, GOOD, NOTABLE, count, cut, paint, printable};

const CODE_WIDTH: usize = 60;
const VALUE_WIDTH: usize = 40;
/// How many arguments or bindings one line shows.
const MOST_ITEMS: usize = 12;
/// Deeper than this, the indentation starts again behind the number of levels left out.
const MOST_LEVELS: usize = 24;

const CALL: Style = AnsiColor::Cyan.on_default();
const THUNK: Style = AnsiColor::Magenta.on_default();

/// The first `most_events` steps of a run, and the outcomes of the whole of it.
pub fn render(
    builtin: Builtin,
    program: &Program,
    settings: &Settings,
    most_events: u64,
) -> (String, Vec<Outcome>) {
    let tree = Tree { most_events, ..Tree::default() };
    let end_form = |tree: &mut Tree, form, outcome: &Outcome| tree.end_form(program, form, outcome);
    let run = observe(builtin, program, settings, tree, end_form);
    let Tree { mut text, events, shows_temporaries, .. } = run.observer;
    if shows_temporaries {
        text += "Names such as %0 come from the rewriting of a derived form or of internal definitions.\n";
    }
    if events > most_events {
        let shown = count(most_events as usize, "event");
        let note = format!("The trace is cut at {shown} of {events}; --events N shows more.");
        let _ = writeln!(text, "{}", paint(NOTABLE, note));
    }
    (text, run.outcomes)
}

#[derive(Default)]
struct Tree {
    most_events: u64,
    /// How many lines the whole trace would have so far, headings and results aside.
    events: u64,
    names: Names,
    /// The forms that are over.
    text: String,
    /// The current form.
    lines: Vec<Line>,
    open: Vec<Open>,
    shows_temporaries: bool,
}

struct Line {
    level: usize,
    text: String,
}

/// A step that has begun and has no value yet.
struct Open {
    /// The number of continuations that were waiting when it began.
    depth: usize,
    line: usize,
    kind: Kind,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Expression,
    Primitive,
    Call,
    Force,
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
        let code = |expression: Value| notation::brief(rt, expression, CODE_WIDTH);
        match event {
            Event::Eval { expression, env, depth } | Event::Execute { expression, env, depth } => {
                let verb = if let Event::Eval { .. } = event { "eval" } else { "execute" };
                let place =
                    if rt.split(expression).is_some() { self.within(env) } else { String::new() };
                self.begin(Kind::Expression, depth, format!("{verb} {}{place}", code(expression)));
            }
            Event::Analyze { expression, depth } => {
                let text = format!("{} {}", paint(GOOD, "analyze"), code(expression));
                self.lines.push(Line { level: self.open.len() + depth, text });
            }
            Event::Apply { call, depth } => self.apply(call, depth, rt),
            Event::Return { value, depth } => self.finish(value, depth, rt),
            Event::Frame(env) => {
                let frame = &rt.heap[env];
                let bindings = frame.bindings().map(|(name, value)| self.binding(name, value, rt));
                let (bindings, name) = (listed(bindings), self.names.frame(env));
                let parent = self.names.frame(frame.parent);
                self.add(format!("{} {name} [{bindings}], parent {parent}", paint(CALL, "frame")));
            }
            Event::Lookup { name, value: Value::Absent, .. } => {
                self.add(format!("lookup {}: unbound", code(name.into())));
            }
            Event::Lookup { name, value, env } => {
                let (name, value) = (code(name.into()), self.value(value, rt));
                self.add(format!("lookup {name}{} → {value}", self.within(env)));
            }
            Event::Define { name, value, env } => {
                let binding = self.binding(name, value, rt);
                self.add(format!("{} {binding}{}", paint(NOTABLE, "define"), self.within(env)));
            }
            Event::Assign { name, value, previous, env } => {
                let (binding, was) = (self.binding(name, value, rt), self.value(previous, rt));
                self.add(format!(
                    "{} {binding}{}, was {was}",
                    paint(NOTABLE, "set!"),
                    self.within(env)
                ));
            }
            Event::Mutate(object) => {
                self.add(format!("{} to {}", paint(NOTABLE, "mutate"), self.value(object, rt)));
            }
            Event::Output(text) => {
                let text = printable(&spelling::string(cut(text, CODE_WIDTH).chars()));
                self.add(format!("{} {text}", paint(NOTABLE, "print")));
            }
            Event::Delay(thunk) | Event::Force { thunk, .. } | Event::Reuse(thunk) => {
                let content = match rt.heap[thunk] {
                    Thunk::Delayed(expression, env) => {
                        format!("= {}{}", code(expression), self.within(env))
                    }
                    Thunk::Evaluated(value) => format!("→ {}", self.value(value, rt)),
                };
                let name = self.names.thunk(thunk);
                let text = |verb: &str| format!("{} {name} {content}", paint(THUNK, verb));
                match event {
                    Event::Force { depth, .. } => self.begin(Kind::Force, depth, text("force")),
                    Event::Delay(_) => self.add(text("delay")),
                    _ => self.add(text("reuse")),
                }
            }
        }
    }

    /// A tail call takes the place of the call that made it, so a loop does not drift to the right.
    fn apply(&mut self, call: &[Value], depth: usize, rt: &Runtime) {
        let arguments = listed(call[1..].iter().map(|&argument| self.value(argument, rt)));
        let to = if arguments.is_empty() { "" } else { " to " };
        let what = format!("{}{to}{arguments}", notation::operator(rt, call[0]));
        let Value::Procedure(_) = call[0] else {
            return self.begin(Kind::Primitive, depth, format!("apply {what}"));
        };
        let first = self.open.partition_point(|open| open.depth < depth);
        let caller = self.open[first..].iter().position(|open| open.kind == Kind::Call);
        self.open.truncate(caller.map_or(self.open.len(), |caller| first + caller));
        let note = caller.map(|_| paint(DIM, " (tail call)")).unwrap_or_default();
        self.begin(Kind::Call, depth, format!("{} {what}{note}", paint(CALL, "apply")));
    }

    /// A value ends every step that began with as many continuations waiting, or more.
    fn finish(&mut self, value: Value, depth: usize, rt: &Runtime) {
        let first = self.open.partition_point(|open| open.depth < depth);
        let shown = self.value(value, rt);
        let mut is_shown = false;
        for (index, open) in self.open.split_off(first).into_iter().enumerate().rev() {
            match open.kind {
                Kind::Expression => {}
                Kind::Primitive if is_shown || value == Value::Unspecified => {}
                Kind::Primitive if open.line + 1 == self.lines.len() => {
                    let _ = write!(self.lines[open.line].text, " → {shown}");
                }
                Kind::Primitive | Kind::Call | Kind::Force => {
                    let text = format!("{} {shown}", paint(DIM, "└→"));
                    self.lines.push(Line { level: first + index, text });
                    is_shown = true;
                }
            }
        }
    }

    fn begin(&mut self, kind: Kind, depth: usize, text: String) {
        self.add(text);
        self.open.push(Open { depth, line: self.lines.len() - 1, kind });
    }

    fn add(&mut self, text: String) {
        self.lines.push(Line { level: self.open.len(), text });
    }

    fn within(&self, env: Env) -> String {
        paint(DIM, format_args!(" in {}", self.names.frame(env)))
    }

    fn value(&self, value: Value, rt: &Runtime) -> String {
        self.names.value(rt, value, VALUE_WIDTH)
    }

    fn binding(&mut self, name: Symbol, value: Value, rt: &Runtime) -> String {
        self.shows_temporaries |= rt.is_temporary(name);
        format!("{} = {}", self.value(name.into(), rt), self.value(value, rt))
    }

    fn end_form(&mut self, program: &Program, form: usize, outcome: &Outcome) {
        let is_cut = self.events > self.most_events;
        if is_cut && self.lines.is_empty() {
            return;
        }
        let place = program.form_place(form);
        let heading = format!("line {}: {}", place.line(), printable(&place.excerpt(CODE_WIDTH)));
        let _ = writeln!(self.text, "{}", paint(BOLD, heading));
        for Line { level, text } in self.lines.drain(..) {
            let skipped = level - level % MOST_LEVELS;
            let number = if skipped > 0 { format!("[{skipped}] ") } else { String::new() };
            let margin = paint(DIM, number + &"│ ".repeat(level - skipped));
            let _ = writeln!(self.text, "{margin}{text}");
        }
        self.open.clear();
        let style = if let Answer::Value(_) = outcome.answer { BOLD } else { BAD };
        let message = outcome.answer.message().map(|text| format!(": {text}")).unwrap_or_default();
        let result = printable(&cut(&format!("⇒ {}{message}", outcome.answer), 400));
        let _ =
            writeln!(self.text, "{}{}\n", if is_cut { "…\n" } else { "" }, paint(style, result));
    }
}

fn listed(items: impl Iterator<Item = String>) -> String {
    let mut items: Vec<String> = items.take(MOST_ITEMS + 1).collect();
    items.iter_mut().skip(MOST_ITEMS).for_each(|extra| *extra = "…".into());
    items.join(", ")
}
