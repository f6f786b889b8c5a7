//! The macros that every program has: the forms for multiple values and for records. They are not
//! keywords, since programs have procedures of their own called `receive` or `struct`.

use crate::primitives::records::{GET_FIELD, IS_RECORD, MAKE_RECORD, MAKE_TYPE, SET_FIELD};
use crate::primitives::{APPLY, CALL_WITH_VALUES, Primitive};
use crate::syntax::{
    BEGIN, DEFINE, QUOTE, SET, is_list, is_sequence, leading, make_lambda, malformed,
};
use crate::{Result, Runtime, Symbol, Value};

/// It gives `None` for what is better taken as a call.
type Rewrite = fn(&mut Runtime, Value) -> Result<Option<Value>>;

/// Their symbols follow `ok` in the table.
pub const BUILT_IN_MACROS: [(&str, Rewrite); 7] = [
    ("receive", receive),
    ("let-values", |rt, form| let_values(rt, form, true)),
    ("let*-values", |rt, form| let_values(rt, form, false)),
    ("define-values", define_values),
    ("define-record-type", define_record_type),
    ("struct", |rt, form| Ok(racket_struct(rt, form, ""))),
    ("define-struct", |rt, form| Ok(racket_struct(rt, form, "make-"))),
];

pub fn find(name: Symbol) -> Option<Rewrite> {
    Some(BUILT_IN_MACROS.get(name.index().checked_sub(Symbol::OK.index() + 1)?)?.1)
}

fn receive(rt: &mut Runtime, form: Value) -> Result<Option<Value>> {
    let parts = leading(rt, form).filter(|&(_, body)| is_sequence(rt, body));
    Ok(parts.map(|([names, producer], body)| with_values(rt, producer, names, body, form)))
}

/// `(call-with-values (lambda () producer) (lambda names body ...))`
fn with_values(rt: &mut Runtime, producer: Value, names: Value, body: Value, form: Value) -> Value {
    let producer = rt.list(&[producer]);
    let parts = [(Value::NIL, producer), (names, body)]
        .map(|(names, body)| make_lambda(rt, names, body).at(form.site()));
    call(rt, &CALL_WITH_VALUES, &parts).at(form.site())
}

/// If the bindings `are_parallel`, all the values are first put in lists, and then the names are bound by `apply`.
fn let_values(rt: &mut Runtime, form: Value, are_parallel: bool) -> Result<Option<Value>> {
    let binding = |it: Value| {
        <[Value; 2]>::try_from(Vec::from_iter(rt.items(it))).ok().filter(|_| is_list(rt, it))
    };
    let parts = leading(rt, form)
        .filter(|&([bindings], body)| is_list(rt, bindings) && is_sequence(rt, body));
    let parts = parts.and_then(|([bindings], body)| {
        Some((rt.items(bindings).map(binding).collect::<Option<Vec<_>>>()?, body))
    });
    let (mut bindings, body) = parts
        .ok_or_else(|| malformed(rt, form, "(let-values ((names expression) ...) body ...)"))?;
    let innermost = make_lambda(rt, Value::NIL, body).at(form.site());
    let mut inner = rt.list(&[innermost]).at(form.site());
    for [names, _] in bindings.iter_mut().filter(|_| are_parallel) {
        let (list, body) = (fresh(rt, "values"), rt.list(&[inner]));
        let binder = make_lambda(rt, std::mem::replace(names, list), body).at(form.site());
        inner = call(rt, &APPLY, &[binder, list]).at(form.site());
    }
    for [names, producer] in bindings.into_iter().rev() {
        let body = rt.list(&[inner]);
        inner = with_values(rt, producer, names, body, form);
    }
    Ok(Some(inner))
}

/// `(begin (define name #f) ... (receive (new ...) expression (set! name new) ...))`
fn define_values(rt: &mut Runtime, form: Value) -> Result<Option<Value>> {
    let fail = |rt: &Runtime| malformed(rt, form, "(define-values names expression)");
    let Some(([names, producer], Value::Nil(_))) = leading(rt, form) else { return Err(fail(rt)) };
    let rest = Some(rt.measure(names).1).filter(|it| !it.is_nil());
    let (mut definitions, mut assignments, mut parameters) = (vec![BEGIN], Vec::new(), Vec::new());
    for name in Vec::from_iter(rt.items(names).chain(rest)) {
        let Value::Symbol(symbol) = name else { return Err(fail(rt)) };
        let new = rt.namesake(symbol).into();
        definitions.push(rt.list(&[DEFINE, name, Value::False]));
        assignments.push(rt.list(&[SET, name, new]));
        parameters.push(new);
    }
    assignments.push(rt.list(&[QUOTE, rt.ok()]));
    let rest = rest.and_then(|_| parameters.pop()).unwrap_or_default();
    let (parameters, body) = (rt.list_onto(&parameters, rest), rt.list(&assignments));
    definitions.push(with_values(rt, producer, parameters, body, form));
    Ok(Some(rt.list(&definitions).at(form.site())))
}

/// The names in a record type. `#f` stands for a procedure that it does not have.
struct RecordType {
    name: Value,
    is_transparent: bool,
    constructor: Value,
    /// The fields that the constructor takes.
    given: Vec<Value>,
    predicate: Value,
    /// Each with its accessor and its modifier.
    fields: Vec<[Value; 3]>,
}

fn define_record_type(rt: &mut Runtime, form: Value) -> Result<Option<Value>> {
    let read = |([name, constructor, predicate], fields): ([Value; 3], Value)| {
        let field = |it: Value| {
            let mut parts = rt.items(it).chain(matches!(it, Value::Symbol(_)).then_some(it));
            [(); 3].map(|()| parts.next().unwrap_or(Value::False))
        };
        let fields = Vec::from_iter(rt.items(fields).map(field));
        let all = Vec::from_iter(fields.iter().map(|[name, ..]| *name));
        let (constructor, given) = rt
            .split(constructor)
            .map_or((constructor, all.clone()), |(it, given)| (it, rt.items(given).collect()));
        let name = rt.split(name).map_or(name, |(name, _)| name);
        let procedures = [constructor, predicate].into_iter().chain(fields.concat());
        let is_sound = all.iter().chain([&name]).all(|it| matches!(it, Value::Symbol(_)))
            && procedures.into_iter().all(|it| matches!(it, Value::Symbol(_) | Value::False))
            && given.iter().all(|it| all.contains(it));
        is_sound.then_some(RecordType {
            name,
            is_transparent: false,
            constructor,
            given,
            predicate,
            fields,
        })
    };
    let shape = "(define-record-type name (constructor field ...) predicate (field accessor [modifier]) ...)";
    let record = leading(rt, form)
        .filter(|_| is_list(rt, form))
        .and_then(read)
        .ok_or_else(|| malformed(rt, form, shape))?;
    Ok(Some(record.definitions(rt).at(form.site())))
}

/// One with no parent, whose only options are `#:mutable` and `#:transparent`.
fn racket_struct(rt: &mut Runtime, form: Value, maker: &str) -> Option<Value> {
    let ([Value::Symbol(name), fields], options) =
        leading(rt, form).filter(|&([_, it], _)| is_list(rt, it))?
    else {
        return None;
    };
    let word =
        |it: Value| if let Value::Symbol(it) = it { Some(rt.name(it).to_string()) } else { None };
    let options: Vec<String> = rt.items(options).map(word).collect::<Option<_>>()?;
    options.iter().all(|it| ["#:mutable", "#:transparent"].contains(&it.as_str())).then_some(())?;
    let field = |it: Value| match rt.split(it) {
        Some((name, _)) => Some((name, word(name)?, true)),
        None => Some((it, word(it)?, options.iter().any(|it| it == "#:mutable"))),
    };
    let (fields, text) =
        (rt.items(fields).map(field).collect::<Option<Vec<_>>>()?, rt.name(name).to_string());
    // In a module, they are the module's own, as the name is.
    let module = rt.full_name(name)[text.len()..].to_string();
    let mut named = |text: String| Value::from(rt.intern(&(text + &module)).at(name.site()));
    let record = RecordType {
        name: name.into(),
        is_transparent: options.iter().any(|it| it == "#:transparent"),
        constructor: if maker.is_empty() { name.into() } else { named(format!("{maker}{text}")) },
        given: fields.iter().map(|(it, ..)| *it).collect(),
        predicate: named(format!("{text}?")),
        fields: Vec::from_iter(fields.iter().map(|(it, field, is_mutable)| {
            [
                *it,
                named(format!("{text}-{field}")),
                if *is_mutable { named(format!("set-{text}-{field}!")) } else { Value::False },
            ]
        })),
    };
    Some(record.definitions(rt).at(form.site()))
}

impl RecordType {
    /// A definition of the type, under a name that the program cannot write, and one of each procedure.
    fn definitions(&self, rt: &mut Runtime) -> Value {
        let [of_type, record, value] = ["type", "record", "value"].map(|name| fresh(rt, name));
        let quoted = rt.list(&[QUOTE, self.name]);
        let made = call(rt, &MAKE_TYPE, &[quoted, self.is_transparent.into()]);
        let mut forms = vec![BEGIN, rt.list(&[DEFINE, of_type, made])];
        let mut define = |name: Value,
                          parameters: &[Value],
                          primitive: &'static Primitive,
                          operands: &[Value]| {
            let (header, body) = (
                rt.list(&[&[name], parameters].concat()),
                call(rt, primitive, &[&[of_type], operands].concat()),
            );
            forms.extend(name.is_true().then(|| rt.list(&[DEFINE, header, body])));
        };
        let initial = self
            .fields
            .iter()
            .map(|[name, ..]| if self.given.contains(name) { *name } else { Value::False });
        define(self.constructor, &self.given, &MAKE_RECORD, &Vec::from_iter(initial));
        define(self.predicate, &[value], &IS_RECORD, &[value]);
        for (index, &[_, accessor, modifier]) in (1_usize..).zip(&self.fields) {
            define(accessor, &[record], &GET_FIELD, &[record, index.into()]);
            define(modifier, &[record, value], &SET_FIELD, &[record, index.into(), value]);
        }
        rt.list(&forms)
    }
}

fn call(rt: &mut Runtime, primitive: &'static Primitive, operands: &[Value]) -> Value {
    rt.list(&[&[Value::Primitive(primitive)], operands].concat())
}

fn fresh(rt: &mut Runtime, name: &str) -> Value {
    let symbol = rt.intern(name);
    rt.namesake(symbol).into()
}
