//! Values to text. The printer keeps its own stack, and labels cycles.

use std::fmt::Write;

use evaldiff_reader::spelling;
use rustc_hash::FxHashMap;

use crate::lazy_pairs::Extent;
use crate::{Id, Pair, Result, Runtime, Thunk, Value};

/// Where printing stops under `pairs=lazy`: in one list, in nesting, and in all.
const LAZY_ELEMENTS: usize = 20;
const LAZY_DEPTH: usize = 20;
const LAZY_TOTAL: usize = 2000;

impl Runtime {
    /// The text of `write`, or of `display`. A lazy pair that it meets is demanded.
    pub(crate) fn print(&self, value: Value, for_write: bool) -> Result<String> {
        let is_lazy = matches!(value, Value::Pair(_) | Value::Vector(_)) && self.pair_is_lazy();
        let labels = if is_lazy { FxHashMap::default() } else { self.find_cycles(value) };
        let most = self.limits.output.unwrap_or(self.limits.memory / 4);
        let text =
            Printer { is_lazy, labels, ..Printer::new(self, for_write) }.print(value, most)?;
        if text.len() > most { Err(self.out_of_output()) } else { Ok(text) }
    }

    /// A short rendering for a message.
    pub fn describe(&self, value: Value) -> String {
        self.sketch(value, true, 100)
    }

    /// At most about `width` characters of a value. It forces nothing, and cannot fail.
    pub fn sketch(&self, value: Value, for_write: bool, width: usize) -> String {
        let printer = Printer { sketch_width: Some(width), ..Printer::new(self, for_write) };
        let mut text = printer.print(value, 4 * width).unwrap_or_default();
        if let Some((cut, _)) = text.char_indices().nth(width) {
            text.replace_range(cut.., "...");
        }
        text
    }

    /// The objects that contain themselves, each with no label yet.
    fn find_cycles(&self, root: Value) -> FxHashMap<Identity, Option<usize>> {
        let mut cyclic = FxHashMap::default();
        let mut is_open: FxHashMap<Identity, bool> = FxHashMap::default();
        let mut pending = vec![(root, false)];
        while let Some((value, is_leaving)) = pending.pop() {
            let Some(key) = identity(value) else { continue };
            match is_open.get(&key) {
                _ if is_leaving => drop(is_open.insert(key, false)),
                Some(true) => drop(cyclic.insert(key, None)),
                Some(false) => {}
                None => {
                    is_open.insert(key, true);
                    pending.push((value, true));
                    let mut enter = |parts: &[Value]| {
                        let compound = parts.iter().rev().filter(|part| identity(**part).is_some());
                        pending.extend(compound.map(|&part| (part, false)));
                    };
                    match value {
                        Value::Pair(id) | Value::Literal(id) => {
                            enter(&[self.heap[id].car, self.heap[id].cdr])
                        }
                        Value::Vector(id) | Value::Values(id) => enter(&self.heap[id]),
                        Value::Record(id) if self.is_transparent(id) => enter(&self.heap[id]),
                        Value::Procedure(id) => enter(&[self.heap[id].source]),
                        _ => {}
                    }
                }
            }
        }
        cyclic
    }
}

/// Tells apart the objects that can contain others.
pub(crate) type Identity = usize;

pub(crate) fn identity(value: Value) -> Option<Identity> {
    match value {
        Value::Pair(id) | Value::Literal(id) => Some(3 * id.index()),
        Value::Vector(id) | Value::Values(id) | Value::Record(id) => Some(3 * id.index() + 1),
        Value::Procedure(id) => Some(3 * id.index() + 2),
        _ => None,
    }
}

enum Task {
    Value(Value),
    Text(&'static str),
    /// The cdr of this pair, which is the nth of its list.
    Tail(Id<Pair>, usize),
    VectorFrom(Id<Vec<Value>>, usize),
}

struct Printer<'rt> {
    rt: &'rt Runtime,
    for_write: bool,
    is_lazy: bool,
    sketch_width: Option<usize>,
    labels: FxHashMap<Identity, Option<usize>>,
    labels_used: usize,
    elements: usize,
    tasks: Vec<Task>,
    text: String,
}

impl<'rt> Printer<'rt> {
    fn new(rt: &'rt Runtime, for_write: bool) -> Self {
        Printer {
            rt,
            for_write,
            is_lazy: false,
            sketch_width: None,
            labels: FxHashMap::default(),
            labels_used: 0,
            elements: 0,
            tasks: Vec::new(),
            text: String::new(),
        }
    }

    /// Stops early once the text is longer than `most` bytes.
    fn print(mut self, value: Value, most: usize) -> Result<String> {
        self.value(value)?;
        while self.text.len() <= most {
            match self.tasks.pop() {
                None => break,
                Some(Task::Value(value)) => self.value(value)?,
                Some(Task::Text(text)) => self.text.push_str(text),
                Some(Task::Tail(pair, count)) => self.tail(pair, count)?,
                Some(Task::VectorFrom(vector, index)) => match self.rt.heap[vector].get(index) {
                    None => self.text.push(')'),
                    Some(&item) => {
                        self.text.push_str(if index > 0 { " " } else { "" });
                        self.tasks.extend([Task::VectorFrom(vector, index + 1), Task::Value(item)]);
                    }
                },
            }
        }
        Ok(self.text)
    }

    fn value(&mut self, value: Value) -> Result<()> {
        if self.rt.disguises_opaque_values && self.is_opaque(value) {
            self.text.push('?');
        }
        if let Some(label) = identity(value).and_then(|key| self.labels.get_mut(&key)) {
            if let Some(number) = label {
                self.text += &format!("#{number}#");
                return Ok(());
            }
            self.text += &format!("#{}=", label.insert(self.labels_used));
            self.labels_used += 1;
        }
        let heap = &self.rt.heap;
        let is_cut = self.tasks.len() >= LAZY_DEPTH || self.elements >= LAZY_TOTAL;
        match value {
            _ if self.is_lazy && is_cut && identity(value).is_some() => self.text.push_str("..."),
            Value::Pair(pair) => self.element("(", pair, 1)?,
            Value::Vector(vector) => {
                self.text.push_str("#(");
                self.tasks.push(Task::VectorFrom(vector, 0));
            }
            Value::Record(id) => {
                let (name, is_transparent) = self.rt.record_type(heap[id][0]);
                self.text.push_str(if is_transparent { "#(struct:" } else { "#<" });
                let rest = if is_transparent { Task::VectorFrom(id, 1) } else { Task::Text(">") };
                self.tasks.extend([rest, Task::Value(name)]);
            }
            Value::Values(id) => {
                let spaced =
                    heap[id].iter().flat_map(|&value| [Task::Text(" "), Task::Value(value)]);
                self.text.push_str("<values");
                self.tasks
                    .extend(spaced.chain([Task::Text(">")]).collect::<Vec<_>>().into_iter().rev());
            }
            Value::Procedure(id) => {
                self.text.push_str("(compound-procedure ");
                self.tasks.extend([Task::Text(" <procedure-env>)"), Task::Value(heap[id].source)]);
                self.tasks.extend([Task::Text(" "), Task::Value(heap[id].parameters)]);
            }
            Value::Literal(id) => self.tasks.push(Task::Value(heap[id].car)),
            Value::Thunk(id) => self.tasks.push(match heap[id] {
                Thunk::Evaluated(value) => Task::Value(value),
                Thunk::Delayed(..) => Task::Text("<thunk>"),
            }),
            atom => self.atom(atom),
        }
        Ok(())
    }

    /// Whether the standard leaves open how the value prints.
    fn is_opaque(&self, value: Value) -> bool {
        use Value::*;
        matches!(
            value,
            Procedure(_)
                | Primitive(_)
                | Promise(_)
                | Continuation(_)
                | Values(_)
                | Record(_)
                | Unspecified
                | Environment
                | EndOfFile
                | InputPort
                | OutputPort
        ) || identity(value).is_some_and(|key| self.labels.contains_key(&key))
    }

    fn element(&mut self, before: &str, pair: Id<Pair>, count: usize) -> Result<()> {
        let car = if self.is_lazy {
            self.rt.forced_car(pair, Extent::Field)?
        } else {
            self.rt.heap[pair].car
        };
        self.elements += 1;
        self.text.push_str(before);
        self.tasks.extend([Task::Tail(pair, count), Task::Value(car)]);
        Ok(())
    }

    fn tail(&mut self, pair: Id<Pair>, count: usize) -> Result<()> {
        let cdr = match self.rt.forced_cdr(pair, Extent::Field) {
            Err(_) if !self.is_lazy => self.rt.heap[pair].cdr,
            forced => forced?,
        };
        match cdr {
            Value::Nil(_) => self.text.push(')'),
            Value::Pair(_)
                if self.is_lazy && (count >= LAZY_ELEMENTS || self.elements >= LAZY_TOTAL) =>
            {
                self.text.push_str(" ...)");
            }
            Value::Pair(next)
                if identity(cdr).is_none_or(|key| !self.labels.contains_key(&key)) =>
            {
                self.element(" ", next, count + 1)?;
            }
            _ => {
                self.text.push_str(" . ");
                self.tasks.extend([Task::Text(")"), Task::Value(cdr)]);
            }
        }
        Ok(())
    }

    fn atom(&mut self, value: Value) {
        let (rt, text) = (self.rt, &mut self.text);
        match value {
            Value::Character(c) if self.for_write => text.push_str(&spelling::character(c.get())),
            Value::Character(c) => text.push(c.get()),
            Value::Symbol(name) if self.for_write => {
                text.push_str(&spelling::symbol(rt.name(name)))
            }
            Value::Symbol(name) => text.push_str(rt.name(name)),
            Value::String(id) => {
                let most = self.sketch_width.map_or(usize::MAX, |width| width + 1);
                let characters = rt.heap[id].iter().copied().take(most);
                if self.for_write {
                    text.push_str(&spelling::string(characters))
                } else {
                    text.extend(characters)
                }
            }
            Value::Primitive(primitive) => text.extend(["(primitive ", primitive.name, ")"]),
            Value::Nil(_) => text.push_str("()"),
            Value::True => text.push_str("#t"),
            Value::False => text.push_str("#f"),
            Value::Promise(_) => text.push_str("<promise>"),
            Value::Continuation(_) => text.push_str("<continuation>"),
            Value::Environment => text.push_str("<environment>"),
            Value::EndOfFile => text.push_str("<eof>"),
            Value::InputPort => text.push_str("<input-port>"),
            Value::OutputPort => text.push_str("<output-port>"),
            Value::Unassigned(_) | Value::Deferred(_) | Value::Absent => {
                text.push_str("*unassigned*")
            }
            _ => match rt.heap.number(value) {
                Some(huge) if self.sketch_width.is_some() && huge.bits() > 4096 => {
                    text.push_str(&format!("<a number of {} bits>", huge.bits()));
                }
                Some(number) => {
                    rt.owe_for_digits(number.bits(), number.bits(), 0.5);
                    let _ = write!(text, "{number}");
                }
                None => text.push_str("<unspecified>"),
            },
        }
    }
}
