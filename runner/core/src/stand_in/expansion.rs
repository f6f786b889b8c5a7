//! Our own expansion of a program's macros, as text.

use evaldiff_runtime::{Runtime, Settings, Site, Value};

use crate::engine::{EAGER, Feature, Session};
use crate::program::Program;

const KEYWORDS: [&str; 8] = [
    "define-syntax",
    "let-syntax",
    "letrec-syntax",
    "syntax-rules",
    "let-values",
    "let*-values",
    "define-values",
    "receive",
];

pub fn is_a_macro(feature: &Feature) -> bool {
    KEYWORDS.contains(&feature.name())
}

/// A form for each of the program's. `None` if one cannot be expanded.
pub fn expanded(program: &Program) -> Option<Program> {
    let mut session = Session::new(EAGER.builtin(), program, &Settings::default(), None);
    let (rt, mut text) = (session.runtime(), String::new());
    for (index, form) in program.forms.iter().enumerate() {
        let form = rt.import(form, Site::NONE);
        match rt.expand_macros(form).ok()? {
            same if same == form => text += program.form_place(index).text(),
            expansion => write(rt, expansion, &mut text),
        }
        text.push('\n');
    }
    program.with_text(text).ok()
}

/// A variable that a macro brought in gets a name of its own.
fn write(rt: &Runtime, mut value: Value, text: &mut String) {
    match value {
        Value::Symbol(name)
            if name.twin().is_none() && rt.find_symbol(rt.full_name(name)) != Some(name) =>
        {
            *text += &format!("{}-v{}", rt.name(name), name.index());
        }
        Value::Primitive(primitive) => *text += primitive.name,
        Value::Pair(_) => {
            let mut before = "(";
            while let Some((item, rest)) = rt.split(value) {
                *text += std::mem::replace(&mut before, " ");
                write(rt, item, text);
                value = rest;
            }
            if !value.is_nil() {
                *text += " . ";
                write(rt, value, text);
            }
            text.push(')');
        }
        _ => *text += &rt.sketch(value, true, 10_000),
    }
}
