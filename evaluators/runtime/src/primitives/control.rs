//! `apply`, and the primitives that end a form or a program.

use super::Fact::{Exits, KnowsOurObjects, UsesPairs};
use super::{ANY, Primitive, control, is_procedure, plain, pure};
use crate::lazy_pairs::Extent::Elements;
use crate::request::Locals;
use crate::{Error, ErrorKind, Request, Result, Runtime, Stop, Value};

/// What an unsupported form becomes.
pub static REFUSE: Primitive =
    plain("refuse", 1, 1, |rt, args| Err(Error::new(ErrorKind::Syntax, rt.text(args[0])?)));

pub static APPLY: Primitive = control("apply", 2, ANY, apply);

pub static PRIMITIVES: &[Primitive] = &[
    pure("procedure?", 1, 1, |_, args| Ok(is_procedure(args[0]).into())).that(KnowsOurObjects),
    plain("identity", 1, 1, |_, args| Ok(args[0])).treated_in("SICP 1.3.1"),
    control("apply", 2, ANY, apply).that(UsesPairs),
    control("without-interrupts", 1, 1, |_, locals| locals.tail_call(locals[0], &[]))
        .treated_in("SICP 3.4.2"),
    plain("error", 0, ANY, |rt, args| Err(user_error(rt, args))).treated_in("SICP 1.3.3"),
    plain("assert", 1, ANY, |rt, args| match args {
        [Value::False] => Err(Error::new(ErrorKind::User, "assertion failed")),
        [Value::False, message @ ..] => Err(user_error(rt, message)),
        _ => Ok(Value::Unspecified),
    })
    .treated_in("R6RS 11.14"),
    plain("exit", 0, 1, |rt, args| {
        let status = match *args {
            [] | [Value::True] => 0,
            [Value::False] => 1,
            [Value::Integer(status)] => status as u8,
            _ => return Err(rt.wrong_type("an exit status", args[0])),
        };
        Err(Stop::Exit(status.into()).into())
    })
    .treated_in("R7RS 6.14")
    .that(Exits),
];

fn apply(rt: &mut Runtime, locals: &mut Locals<'_>) -> Result<Request> {
    let last = locals.len() - 1;
    let mut arguments = rt.list_items(locals[last], Elements)?;
    arguments.insert_from_slice(0, &locals[1..last]);
    locals.tail_call(locals[0], &arguments)
}

/// The message is displayed, and the irritants are written.
fn user_error(rt: &Runtime, arguments: &[Value]) -> Error {
    let words = arguments
        .iter()
        .take(100)
        .enumerate()
        .map(|(index, &word)| rt.sketch(word, index > 0, 1000));
    Error::new(ErrorKind::User, words.collect::<Vec<_>>().join(" "))
}
