//! A small Scheme with faults that can be switched on, for showing that `fuzz` finds them.
//!
//! The test binary becomes it when given `--planted [FAULT…] FILE`. It runs the file, and stops at its first error.

use std::cell::RefCell;
use std::collections::HashMap;
use std::fmt;
use std::process::ExitCode;
use std::rc::Rc;

use evaldiff_reader::{Datum, Kind, read_all};

const FAULTS: [&str; 4] = ["dynamic-scope", "or-twice", "zero-is-false", "crash-in-let"];

const PRIMITIVES: [&str; 18] = [
    "+", "-", "*", "<", ">", "=", "cons", "car", "cdr", "list", "null?", "pair?", "not", "eq?",
    "display", "write", "newline", "error",
];

#[derive(Clone)]
enum Value<'a> {
    Number(i64),
    Boolean(bool),
    /// A symbol or a string.
    Text(&'a str),
    Nil,
    Pair(Rc<(Value<'a>, Value<'a>)>),
    Primitive(&'static str),
    Procedure(Rc<Procedure<'a>>),
}

struct Procedure<'a> {
    parameters: Vec<&'a str>,
    body: &'a [Datum],
    env: Env<'a>,
}

struct Frame<'a> {
    values: RefCell<HashMap<&'a str, Value<'a>>>,
    parent: Option<Env<'a>>,
    depth: usize,
}

type Env<'a> = Rc<Frame<'a>>;
type Evaluated<'a> = Result<Value<'a>, String>;

struct Interpreter {
    faults: Vec<String>,
}

pub fn main(mut faults: Vec<String>) -> ExitCode {
    let file = faults.pop().expect("usage: --planted [FAULT…] FILE");
    assert!(faults.iter().all(|fault| FAULTS.contains(&fault.as_str())), "faults: {FAULTS:?}");
    let text = std::fs::read_to_string(file).expect("the file should be readable");
    let run = |forms: Vec<Datum>| {
        let globals = frame(PRIMITIVES.map(|name| (name, Value::Primitive(name))), None);
        Interpreter { faults }.sequence(&forms, &globals).map(drop)
    };
    match read_all(&text).map_err(|error| error.message).and_then(run) {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("error: {message}");
            ExitCode::FAILURE
        }
    }
}

impl Interpreter {
    fn has(&self, fault: &str) -> bool {
        self.faults.iter().any(|planted| planted == fault)
    }

    fn is_true(&self, value: &Value<'_>) -> bool {
        match value {
            Value::Boolean(truth) => *truth,
            Value::Number(0) => !self.has("zero-is-false"),
            _ => true,
        }
    }

    fn eval<'a>(&self, expression: &'a Datum, env: &Env<'a>) -> Evaluated<'a> {
        let (operator, parts) = match &expression.kind {
            Kind::Symbol(name) => return Ok(owner(env, name)?.values.borrow()[&**name].clone()),
            Kind::List(items) => items.split_first().ok_or("empty combination")?,
            _ => return quoted(expression),
        };
        let keyword = operator.as_symbol().filter(|name| owner(env, name).is_err());
        match (keyword, parts) {
            (Some("quote"), [datum]) => quoted(datum),
            (Some("begin"), _) => self.sequence(parts, env),
            (Some("if"), [test, branches @ ..]) => {
                let taken = branches.get(usize::from(!self.is_true(&self.eval(test, env)?)));
                taken.map_or(Ok(Value::Boolean(false)), |branch| self.eval(branch, env))
            }
            (Some("lambda"), [parameters, body @ ..]) => {
                procedure(parameters.as_list().ok_or("no rest parameters")?, body, env)
            }
            (Some("define"), [target, rest @ ..]) => {
                let (name, value) = match target.as_list() {
                    Some([name, parameters @ ..]) => (name, procedure(parameters, rest, env)?),
                    _ => (target, self.sequence(rest, env)?),
                };
                env.values.borrow_mut().insert(name_of(name)?, value);
                Ok(Value::Text("ok"))
            }
            (Some("set!"), [name, value]) => {
                let (name, value) = (name_of(name)?, self.eval(value, env)?);
                owner(env, name)?.values.borrow_mut().insert(name, value);
                Ok(Value::Text("ok"))
            }
            (Some("let"), [bindings, body @ ..]) => {
                let bind = |binding: &'a Datum| match binding.as_list() {
                    Some([name, value]) => Ok((name_of(name)?, self.eval(value, env)?)),
                    _ => Err(String::from("bad binding")),
                };
                let bindings = bindings.as_list().ok_or("no named let")?;
                if bindings.len() == 2 && body.len() > 1 && self.has("crash-in-let") {
                    std::process::abort();
                }
                let values = bindings.iter().map(bind).collect::<Result<Vec<_>, _>>()?;
                self.sequence(body, &frame(values, Some(env)))
            }
            (Some("and"), _) => parts.iter().try_fold(Value::Boolean(true), |so_far, part| {
                if self.is_true(&so_far) { self.eval(part, env) } else { Ok(so_far) }
            }),
            (Some("or"), _) => {
                for part in parts {
                    let value = self.eval(part, env)?;
                    if self.is_true(&value) {
                        return if self.has("or-twice") { self.eval(part, env) } else { Ok(value) };
                    }
                }
                Ok(Value::Boolean(false))
            }
            _ => {
                let operator = self.eval(operator, env)?;
                let arguments = parts.iter().map(|operand| self.eval(operand, env));
                self.apply(operator, arguments.collect::<Result<_, _>>()?, env)
            }
        }
    }

    fn sequence<'a>(&self, forms: &'a [Datum], env: &Env<'a>) -> Evaluated<'a> {
        forms.iter().try_fold(Value::Nil, |_, form| self.eval(form, env))
    }

    fn apply<'a>(
        &self,
        operator: Value<'a>,
        given: Vec<Value<'a>>,
        env: &Env<'a>,
    ) -> Evaluated<'a> {
        match operator {
            // Dynamic scope can make a procedure call itself for ever.
            _ if env.depth > 200 => Err("recursion too deep".into()),
            Value::Primitive(name) => self.primitive(name, &given),
            Value::Procedure(called) if called.parameters.len() == given.len() => {
                let parent = if self.has("dynamic-scope") { env } else { &called.env };
                let values = called.parameters.iter().copied().zip(given);
                self.sequence(called.body, &frame(values, Some(parent)))
            }
            _ => Err(format!("cannot apply {operator} to {} arguments", given.len())),
        }
    }

    fn primitive<'a>(&self, name: &str, arguments: &[Value<'a>]) -> Evaluated<'a> {
        use Value::{Boolean, Nil, Number, Pair};
        let number = |value: &Value<'_>| if let Number(n) = value { Some(*n) } else { None };
        let numbers: Option<Vec<i64>> = arguments.iter().map(number).collect();
        Ok(match (name, arguments, numbers.as_deref()) {
            ("+", _, Some(all)) => Number(all.iter().sum()),
            ("*", _, Some(all)) => Number(all.iter().product()),
            ("-", _, Some([only])) => Number(-only),
            ("-", _, Some([first, rest @ ..])) => Number(first - rest.iter().sum::<i64>()),
            ("<", _, Some([a, b])) => Boolean(a < b),
            (">", _, Some([a, b])) => Boolean(a > b),
            ("=", _, Some([a, b])) => Boolean(a == b),
            ("cons", [first, rest], _) => cons(first.clone(), rest.clone()),
            ("car", [Pair(pair)], _) => pair.0.clone(),
            ("cdr", [Pair(pair)], _) => pair.1.clone(),
            ("list", ..) => arguments.iter().rfold(Nil, |rest, first| cons(first.clone(), rest)),
            ("null?", [value], _) => Boolean(matches!(value, Nil)),
            ("pair?", [value], _) => Boolean(matches!(value, Pair(_))),
            ("not", [value], _) => Boolean(!self.is_true(value)),
            ("eq?", [Pair(a), Pair(b)], _) => Boolean(Rc::ptr_eq(a, b)),
            ("eq?", [a, b], _) => Boolean(a.to_string() == b.to_string()),
            ("display" | "write", [value], _) => {
                print!("{value}");
                Nil
            }
            ("newline", [], _) => {
                println!();
                Nil
            }
            _ => return Err(format!("failure in {name}")),
        })
    }
}

fn frame<'a>(
    values: impl IntoIterator<Item = (&'a str, Value<'a>)>,
    parent: Option<&Env<'a>>,
) -> Env<'a> {
    let depth = parent.map_or(0, |parent| parent.depth + 1);
    Rc::new(Frame {
        values: RefCell::new(values.into_iter().collect()),
        parent: parent.cloned(),
        depth,
    })
}

/// The nearest frame that has the name.
fn owner<'e, 'a>(env: &'e Env<'a>, name: &str) -> Result<&'e Env<'a>, String> {
    std::iter::successors(Some(env), |frame| frame.parent.as_ref())
        .find(|frame| frame.values.borrow().contains_key(name))
        .ok_or_else(|| format!("unbound variable {name}"))
}

fn procedure<'a>(parameters: &'a [Datum], body: &'a [Datum], env: &Env<'a>) -> Evaluated<'a> {
    let parameters = parameters.iter().map(name_of).collect::<Result<_, _>>()?;
    Ok(Value::Procedure(Rc::new(Procedure { parameters, body, env: env.clone() })))
}

fn name_of(datum: &Datum) -> Result<&str, String> {
    datum.as_symbol().ok_or_else(|| format!("{datum} is not a name"))
}

fn cons<'a>(first: Value<'a>, rest: Value<'a>) -> Value<'a> {
    Value::Pair(Rc::new((first, rest)))
}

fn quoted(datum: &Datum) -> Evaluated<'_> {
    match &datum.kind {
        Kind::Boolean(truth) => Ok(Value::Boolean(*truth)),
        Kind::Symbol(text) | Kind::String(text) => Ok(Value::Text(text)),
        Kind::List(items) => {
            items.iter().try_rfold(Value::Nil, |rest, first| Ok(cons(quoted(first)?, rest)))
        }
        _ => datum.to_string().parse().map(Value::Number).map_err(|_| format!("no {datum} here")),
    }
}

impl fmt::Display for Value<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Value::Number(number) => write!(out, "{number}"),
            Value::Boolean(truth) => out.write_str(if *truth { "#t" } else { "#f" }),
            Value::Text(text) => out.write_str(text),
            Value::Nil => out.write_str("()"),
            Value::Primitive(_) | Value::Procedure(_) => out.write_str("#<procedure>"),
            Value::Pair(pair) => {
                write!(out, "({}", pair.0)?;
                let mut rest = &pair.1;
                while let Value::Pair(pair) = rest {
                    write!(out, " {}", pair.0)?;
                    rest = &pair.1;
                }
                if matches!(rest, Value::Nil) {
                    write!(out, ")")
                } else {
                    write!(out, " . {rest})")
                }
            }
        }
    }
}
