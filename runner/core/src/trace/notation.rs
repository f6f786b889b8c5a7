//! Values and code in little room. Nothing here forces a thunk, and a cycle ends where the room does.

use evaldiff_runtime::{Promise, Runtime, Thunk, Value};

use crate::program::{Code, cut, indented};

/// One line of at most `width` columns. A procedure goes by its name, and a thunk that has no value
/// yet by its expression, as in `‹(+ 1 2)›`.
pub fn brief(rt: &Runtime, value: Value, width: usize) -> String {
    Sketch::of(rt, value, width).text
}

#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Sketch {
    pub text: String,
    /// Whether a part of what it shows is delayed, and so may yet turn out to be any value.
    pub is_delayed: bool,
}

impl Sketch {
    pub fn of(rt: &Runtime, value: Value, width: usize) -> Sketch {
        let mut writer = Writer { rt, width, text: String::new(), is_delayed: false };
        writer.value(value);
        Sketch { text: cut(&writer.text, width), is_delayed: writer.is_delayed }
    }
}

/// What a call calls: the procedure's name, or else its `lambda`.
pub fn operator(rt: &Runtime, procedure: Value) -> String {
    const WIDTH: usize = 41;
    match procedure {
        Value::Primitive(primitive) => primitive.name.into(),
        Value::Procedure(id) => match rt.heap[id].name {
            Some(name) => brief(rt, name.into(), WIDTH),
            None => format!("(lambda {} …)", brief(rt, rt.heap[id].parameters, WIDTH)),
        },
        other => brief(rt, other, WIDTH),
    }
}

/// A body as indented code, in at most `most_lines` lines.
pub fn code_lines(rt: &Runtime, body: Value, width: usize, most_lines: usize) -> Vec<String> {
    let expressions = rt.items(body).take(most_lines + 1);
    let text: String =
        expressions.map(|value| indented(&HeapCode { rt, value }, 0, width) + "\n").collect();
    let mut lines: Vec<String> =
        text.lines().take(most_lines + 1).map(|line| cut(line, width + 2)).collect();
    if lines.len() > most_lines {
        lines.truncate(most_lines);
        lines[most_lines - 1] += " …";
    }
    lines
}

struct HeapCode<'rt> {
    rt: &'rt Runtime,
    value: Value,
}

impl Code for HeapCode<'_> {
    fn on_one_line(&self) -> String {
        const WIDER_THAN_ANY_LINE: usize = 200;
        brief(self.rt, self.value, WIDER_THAN_ANY_LINE)
    }

    fn symbol(&self) -> Option<&str> {
        if let Value::Symbol(name) = self.value { Some(self.rt.name(name)) } else { None }
    }

    fn items(&self) -> Vec<Self> {
        let items: Vec<Self> =
            self.rt.items(self.value).map(|value| HeapCode { value, ..*self }).collect();
        if items.first().and_then(Code::symbol) == Some("quote") { Vec::new() } else { items }
    }
}

struct Writer<'rt> {
    rt: &'rt Runtime,
    width: usize,
    text: String,
    is_delayed: bool,
}

impl Writer<'_> {
    fn is_full(&self) -> bool {
        self.text.len() > self.width && self.text.chars().count() > self.width
    }

    fn value(&mut self, value: Value) {
        let rt = self.rt;
        match value {
            _ if self.is_full() => {}
            Value::Pair(_) => self.list(value),
            Value::Literal(id) => self.value(rt.heap[id].car),
            Value::Vector(id) => {
                self.text += "#(";
                for (index, &item) in rt.heap[id].iter().take(self.width).enumerate() {
                    self.text += if index > 0 { " " } else { "" };
                    self.value(item);
                }
                self.text.push(')');
            }
            Value::Procedure(id) => {
                let procedure = rt.heap[id];
                self.between(
                    "<procedure ",
                    procedure.name.map_or(procedure.parameters, Value::from),
                    ">",
                );
            }
            Value::Primitive(primitive) => self.text.extend(["<primitive ", primitive.name, ">"]),
            Value::Thunk(id) => match rt.heap[id] {
                Thunk::Evaluated(value) => self.value(value),
                Thunk::Delayed(expression, ..) => {
                    self.is_delayed = true;
                    self.between("‹", expression, "›")
                }
            },
            Value::Deferred(id) => match rt.heap[id] {
                Promise::Kept(value) => self.value(value),
                _ => self.text += "*deferred*",
            },
            atom => self.text += &rt.sketch(atom, true, self.width + 1),
        }
    }

    fn between(&mut self, before: &str, value: Value, after: &str) {
        self.text += before;
        self.value(value);
        self.text += after;
    }

    fn list(&mut self, mut list: Value) {
        let rt = self.rt;
        if let Some((Value::Symbol(head), rest)) = rt.split(list)
            && let ("quote", Some((datum, Value::Nil(_)))) = (rt.name(head), rt.split(rest))
        {
            return self.between("'", datum, "");
        }
        let mut separator = "(";
        while let Some((item, rest)) = rt.split(list).filter(|_| !self.is_full()) {
            self.between(std::mem::replace(&mut separator, " "), item, "");
            list = memoized(rt, rest);
        }
        if !list.is_nil() {
            self.between(" . ", list, "");
        }
        self.text.push(')');
    }
}

/// The value of a thunk that has one, and anything else as it is.
pub fn memoized(rt: &Runtime, value: Value) -> Value {
    match value {
        Value::Thunk(thunk) => rt.heap[thunk].value().unwrap_or(value),
        _ => value,
    }
}
