//! Output, input, the clock and chance.

use std::collections::BTreeSet;

use dashu_int::{IBig, UBig};
use evaldiff_reader::{Number, Reader};

use super::Fact::{Prints, ReadsInput, UsesChance};
use super::{Primitive, plain};
use crate::{Chance, Error, ErrorKind, Event, Loaded, Result, Runtime, Site, Stop, Value};

/// Gives what `write` would print, as a string.
pub static SHOW: Primitive =
    plain("write", 1, 1, |rt, args| rt.make_string(rt.print(args[0], true)?.chars().collect()));

pub static PRIMITIVES: &[Primitive] = &[
    plain("display", 1, 2, |rt, args| emit(rt, args.get(1), rt.print(args[0], false)?))
        .that(Prints),
    plain("write", 1, 2, |rt, args| emit(rt, args.get(1), rt.print(args[0], true)?)).that(Prints),
    plain("write-line", 1, 2, |rt, args| emit(rt, args.get(1), rt.print(args[0], true)? + "\n"))
        .treated_in("SICP 1.2.6")
        .that(Prints),
    plain("write-char", 1, 2, |rt, args| emit(rt, args.get(1), rt.character(args[0])?.into()))
        .that(Prints),
    plain("newline", 0, 1, |rt, args| emit(rt, args.first(), "\n".into())).that(Prints),
    plain("read", 0, 1, read).that(ReadsInput),
    plain("peek-char", 0, 1, |rt, args| Ok(peek(rt, args)?.map_or(Value::EndOfFile, Value::from)))
        .that(ReadsInput),
    plain("read-char", 0, 1, |rt, args| {
        let Some(next) = peek(rt, args)? else { return Ok(Value::EndOfFile) };
        rt.world.consumed += next.len_utf8();
        Ok(next.into())
    })
    .that(ReadsInput),
    plain("char-ready?", 0, 1, |rt, args| {
        check_port(rt, args.first(), Value::InputPort).map(|()| Value::True)
    }),
    plain("eof-object?", 1, 1, |_, args| Ok((args[0] == Value::EndOfFile).into())),
    plain("current-input-port", 0, 0, |_, _| Ok(Value::InputPort)),
    plain("current-output-port", 0, 0, |_, _| Ok(Value::OutputPort)),
    plain("input-port?", 1, 1, |_, args| Ok((args[0] == Value::InputPort).into())),
    plain("output-port?", 1, 1, |_, args| Ok((args[0] == Value::OutputPort).into())),
    plain("runtime", 0, 0, runtime).treated_in("SICP 1.2.6").that(UsesChance),
    plain("random", 1, 1, random).treated_in("SICP 1.2.6").that(UsesChance),
];

/// What a program has seen of the outside.
#[derive(Clone)]
pub struct World {
    input: String,
    consumed: usize,
    fold_case: bool,
    chance: fastrand::Rng,
    fixed_draw: Option<u64>,
    pub widest_draw: Option<u64>,
    has_real_time: bool,
    /// Without it, the clock advances by `pace` hundredths of a second each time that it is read.
    ticks: u64,
    pace: u64,
    /// The files that have been loaded.
    pub loaded: BTreeSet<Site>,
    /// Those that are loading now, innermost last, each with the index of its next form.
    pub loading: Vec<(Loaded, usize)>,
}

impl World {
    pub fn new(chance: Chance, fold_case: bool) -> World {
        let (seed, fixed_draw, pace) = match chance {
            Chance::Real(seed) => (seed, None, 1),
            Chance::Seeded(seed) => (1985 + seed, None, 1 + seed),
            Chance::Always(draw) => (draw, Some(draw), 0),
        };
        World {
            input: String::new(),
            consumed: 0,
            fold_case,
            chance: fastrand::Rng::with_seed(seed),
            fixed_draw,
            widest_draw: None,
            has_real_time: matches!(chance, Chance::Real(_)),
            ticks: 0,
            pace,
            loaded: BTreeSet::new(),
            loading: Vec::new(),
        }
    }
}

fn runtime(rt: &mut Runtime, _: &mut [Value]) -> Result<Value> {
    rt.world.widest_draw.get_or_insert(0);
    rt.world.ticks += rt.world.pace;
    let real = rt.world.has_real_time.then(|| rt.host.borrow_mut().read_clock()).flatten();
    Ok(real.map_or(rt.world.ticks as f64 / 100.0, |time| time.as_secs_f64()).into())
}

fn check_port(rt: &Runtime, given: Option<&Value>, port: Value) -> Result<()> {
    match given {
        Some(&other) if other != port => Err(rt.wrong_type(&rt.describe(port), other)),
        _ => Ok(()),
    }
}

fn emit(rt: &mut Runtime, port: Option<&Value>, text: String) -> Result<Value> {
    check_port(rt, port, Value::OutputPort)?;
    rt.count_output(text.len())?;
    rt.note(|| Event::Output(&text));
    rt.host.borrow_mut().write(&text).map_err(|_| Stop::Interrupted)?;
    Ok(Value::Unspecified)
}

/// Says whether there was more input to fetch.
fn fetch(rt: &mut Runtime) -> Result<bool> {
    let Some(more) = rt.host.borrow_mut().read_more() else { return Ok(false) };
    rt.world.input.drain(..std::mem::take(&mut rt.world.consumed));
    rt.world.input += &more;
    rt.check_room(rt.world.input.len(), size_of::<Value>())?;
    Ok(true)
}

fn peek(rt: &mut Runtime, arguments: &[Value]) -> Result<Option<char>> {
    check_port(rt, arguments.first(), Value::InputPort)?;
    while rt.world.consumed == rt.world.input.len() && fetch(rt)? {}
    Ok(rt.world.input[rt.world.consumed..].chars().next())
}

fn read(rt: &mut Runtime, arguments: &mut [Value]) -> Result<Value> {
    check_port(rt, arguments.first(), Value::InputPort)?;
    loop {
        let unread = &rt.world.input[rt.world.consumed..];
        let mut reader = Reader::new(unread).fold_case(rt.world.fold_case);
        let (result, length) = (reader.read(), reader.offset());
        let wants_more = result.as_ref().map_or_else(|error| error.unfinished, Option::is_none);
        if wants_more && fetch(rt)? {
            continue;
        }
        rt.world.consumed += length;
        rt.charge(length)?;
        return match result {
            Ok(datum) => Ok(datum.map_or(Value::EndOfFile, |datum| rt.import(&datum, Site::NONE))),
            Err(error) => {
                Err(Error::new(ErrorKind::Syntax, format!("in the input: {}", error.message)))
            }
        };
    }
}

fn random(rt: &mut Runtime, arguments: &mut [Value]) -> Result<Value> {
    let width = if let Value::Integer(bound @ 1..) = arguments[0] { bound as u64 } else { 0 };
    rt.world.widest_draw = rt.world.widest_draw.max(Some(width));
    let fixed = rt.world.fixed_draw;
    match (arguments[0], rt.number(arguments[0])?) {
        (Value::Integer(bound @ 1..), _) => {
            let fixed = fixed.map(|draw| draw.min(width - 1) as i64);
            Ok(Value::Integer(fixed.unwrap_or_else(|| rt.world.chance.i64(0..bound))))
        }
        (_, Number::Float(bound)) if bound > 0.0 => {
            let fixed = fixed.map(|draw| (draw as f64 / u64::MAX as f64).min(1.0 - f64::EPSILON));
            Ok((fixed.unwrap_or_else(|| rt.world.chance.f64()) * bound).into())
        }
        (_, ref number @ Number::Integer(ref bound)) if *bound > IBig::ZERO => {
            rt.charge_digits(number.bits(), 0, 0.0)?;
            // The spare bytes make the bias of the remainder negligible.
            let mut bytes = vec![0; number.bits() / 8 + 16];
            rt.world.chance.fill(&mut bytes);
            rt.result(Number::Integer(IBig::from(UBig::from_le_bytes(&bytes)) % bound), &[])
        }
        (other, Number::Rational(_)) => Err(rt.wrong_type("an integer or a float", other)),
        (other, _) => Err(rt.out_of_range(other, "is not positive")),
    }
}
