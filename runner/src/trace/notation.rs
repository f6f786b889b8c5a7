//! Values and code in little room. Nothing here forces a thunk, and a cycle ends where the room does.

use evaldiff_runtime::{Runtime, Thunk, Value};
use unicode_width::UnicodeWidthStr;

use crate::report::terminal::{cut, printable};

/// One line of about `width` characters at most. A procedure goes by its name, and a thunk that has
/// no value yet by its expression, as in `‹(+ 1 2)›`.
pub fn brief(rt: &Runtime, value: Value, width: usize) -> String {
    let mut writer = Writer { rt, width, text: String::new() };
    writer.value(value);
    printable(&cut(&writer.text, width))
}

/// What a call calls: the procedure's name, or else its `lambda`.
pub fn operator(rt: &Runtime, procedure: Value) -> String {
    const WIDTH: usize = 40;
    match procedure {
        Value::Builtin(builtin) => builtin.name.into(),
        Value::Procedure(id) => match rt.heap[id].name {
            Some(name) => brief(rt, name.into(), WIDTH),
            None => format!("(lambda {} …)", brief(rt, rt.heap[id].parameters, WIDTH)),
        },
        other => brief(rt, other, WIDTH),
    }
}

/// A body as indented code, in at most `most_lines` lines.
pub fn indented(rt: &Runtime, body: Value, width: usize, most_lines: usize) -> Vec<String> {
    let mut lines = Vec::new();
    for expression in rt.items(body).take(most_lines + 1) {
        lines.extend(broken(rt, expression, width, most_lines + 1));
    }
    if lines.len() > most_lines {
        lines.truncate(most_lines);
        lines[most_lines - 1] += " …";
    }
    lines
}

/// An expression that does not fit has its operands under one another. It may stop after `most_lines`.
fn broken(rt: &Runtime, expression: Value, width: usize, most_lines: usize) -> Vec<String> {
    const NARROWEST: usize = 16;
    let flat = brief(rt, expression, width + 1);
    let Some((head, operands)) = rt.split(expression) else { return vec![flat] };
    if flat.width() <= width || width < NARROWEST || rt.split(operands).is_none() {
        return vec![flat];
    }
    let (opening, parts) = match head {
        Value::Symbol(_) => (format!("({} ", brief(rt, head, width / 2)), operands),
        _ => ("(".into(), expression),
    };
    let has_body = ["(define ", "(lambda ", "(let", "(when ", "(unless ", "(do ", "(case "]
        .iter()
        .any(|keyword| opening.starts_with(keyword));
    let mut lines = Vec::new();
    for part in rt.items(parts) {
        if lines.len() >= most_lines {
            return lines;
        }
        let indent = if has_body && !lines.is_empty() { 2 } else { opening.width() };
        for line in broken(rt, part, width.saturating_sub(indent), most_lines - lines.len()) {
            let margin = if lines.is_empty() { opening.clone() } else { " ".repeat(indent) };
            lines.push(margin + &line);
        }
    }
    lines.last_mut().into_iter().for_each(|last| last.push(')'));
    lines
}

struct Writer<'rt> {
    rt: &'rt Runtime,
    width: usize,
    text: String,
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
            Value::Builtin(builtin) => self.text.extend(["<primitive ", builtin.name, ">"]),
            Value::Thunk(id) => match rt.heap[id] {
                Thunk::Evaluated(value) => self.value(value),
                Thunk::Delayed(expression, _) => self.between("‹", expression, "›"),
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
            && let ("quote", Some((datum, Value::Nil))) = (rt.name(head), rt.split(rest))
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
