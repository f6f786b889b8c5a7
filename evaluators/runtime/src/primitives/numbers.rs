//! Kinds of number, exactness, rounding and conversion to text.

use dashu_base::{Abs, BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use evaldiff_reader::{Number, NumberError};

use super::arithmetic::check_size;
use super::{Primitive, plain, pure};
use crate::{Result, Runtime, Value};

pub static PRIMITIVES: &[Primitive] = &[
    pure("number?", 1, 1, is_number),
    plain("complex?", 1, 1, is_number),
    plain("real?", 1, 1, is_number),
    plain("rational?", 1, 1, |rt, args| match args[0] {
        Value::Float(float) => Ok(float.get().is_finite().into()),
        _ => is_number(rt, args),
    }),
    pure("integer?", 1, 1, |rt, args| match args[0] {
        Value::Float(float) => Ok((float.get().fract() == 0.0).into()),
        other => Ok(rt.is_exact_integer(other).into()),
    }),
    pure("exact?", 1, 1, |rt, args| Ok((!matches!(rt.number(args[0])?, Number::Float(_))).into())),
    pure("inexact?", 1, 1, |rt, args| Ok(matches!(rt.number(args[0])?, Number::Float(_)).into())),
    pure("exact->inexact", 1, 1, |rt, args| Ok(rt.float(args[0])?.into())),
    plain("inexact->exact", 1, 1, |rt, args| exactly(rt, args[0], &[], |ratio| ratio)),
    plain("numerator", 1, 1, |rt, args| {
        exactly(rt, args[0], args, |ratio| ratio.into_parts().0.into())
    }),
    plain("denominator", 1, 1, |rt, args| {
        exactly(rt, args[0], args, |ratio| ratio.into_parts().1.into())
    }),
    plain("floor", 1, 1, |rt, args| round(rt, args[0], f64::floor, RBig::floor)),
    plain("ceiling", 1, 1, |rt, args| round(rt, args[0], f64::ceil, RBig::ceil)),
    plain("truncate", 1, 1, |rt, args| round(rt, args[0], f64::trunc, RBig::trunc)),
    plain("round", 1, 1, |rt, args| round(rt, args[0], f64::round_ties_even, round_ties_even)),
    plain("rationalize", 2, 2, rationalize),
    plain("number->string", 1, 2, number_to_string),
    plain("string->number", 1, 2, string_to_number),
];

fn is_number(_: &mut Runtime, arguments: &mut [Value]) -> Result<Value> {
    Ok(matches!(arguments[0], Value::Integer(_) | Value::Float(_) | Value::Big(_)).into())
}

fn ratio(rt: &mut Runtime, value: Value) -> Result<RBig> {
    rt.number(value)?.to_ratio().ok_or_else(|| rt.out_of_range(value, "has no exact value"))
}

/// Applies `function` to the exact value. The result is inexact if any of `arguments` is.
fn exactly(
    rt: &mut Runtime,
    value: Value,
    arguments: &[Value],
    function: fn(RBig) -> RBig,
) -> Result<Value> {
    let ratio = ratio(rt, value)?;
    rt.result(function(ratio).into(), arguments)
}

fn round(
    rt: &mut Runtime,
    value: Value,
    on_float: fn(f64) -> f64,
    on_ratio: fn(&RBig) -> IBig,
) -> Result<Value> {
    match rt.number(value)? {
        Number::Integer(_) => Ok(value),
        Number::Float(float) => Ok(on_float(float).into()),
        Number::Rational(ratio) => {
            rt.charge_digits(4 * ratio.numerator().bit_len(), ratio.denominator().bit_len(), 0.5)?;
            rt.result(Number::Integer(on_ratio(&ratio)), &[])
        }
    }
}

fn round_ties_even(ratio: &RBig) -> IBig {
    let away_from_zero = ratio.round();
    let is_tie = *ratio.denominator() == UBig::from(2u8);
    if is_tie && away_from_zero.bit(0) { ratio.trunc() } else { away_from_zero }
}

fn rationalize(rt: &mut Runtime, arguments: &mut [Value]) -> Result<Value> {
    let unbounded = |value: Value| match value {
        Value::Float(float) => Some(float.get()).filter(|float| !float.is_finite()),
        _ => None,
    };
    arguments.iter().try_for_each(|&argument| rt.number(argument).map(drop))?;
    match (unbounded(arguments[0]), unbounded(arguments[1])) {
        (None, None) => {}
        (Some(target), None) => return Ok(target.into()),
        (None, Some(tolerance)) if !tolerance.is_nan() => return Ok(0.0.into()),
        _ => return Ok(f64::NAN.into()),
    }
    let (target, tolerance) = (ratio(rt, arguments[0])?, ratio(rt, arguments[1])?.abs());
    let bits = target.denominator().bit_len() + tolerance.denominator().bit_len();
    check_size(16 * bits, true)?;
    rt.charge_digits(64 * bits, bits, 1.0)?;
    let (low, high) = (&target - &tolerance, target + tolerance);
    // The library looks strictly between the bounds, and R5RS includes them.
    let inside = (low < high).then(|| RBig::simplest_in(low.clone(), high.clone()));
    let candidates = inside.into_iter().chain([low, high]);
    let simplest =
        candidates.min_by_key(|r| (r.denominator().clone(), r.numerator().unsigned_abs()));
    rt.result(simplest.unwrap_or_default().into(), arguments)
}

fn radix(rt: &Runtime, arguments: &[Value]) -> Result<u32> {
    let Some(&given) = arguments.get(1) else { return Ok(10) };
    match rt.index_below(given, 37)? {
        0 | 1 => Err(rt.out_of_range(given, "is not a radix")),
        radix => Ok(radix as u32),
    }
}

fn number_to_string(rt: &mut Runtime, arguments: &mut [Value]) -> Result<Value> {
    // A fast path: a small integer in radix 10 needs no big-number arithmetic.
    if let [Value::Integer(small)] = *arguments {
        return rt.make_string(small.to_string().bytes().map(char::from).collect());
    }
    let (number, radix) = (rt.number(arguments[0])?, radix(rt, arguments)?);
    rt.charge_digits(number.bits(), number.bits(), 0.5)?;
    let in_radix = |ratio: RBig| match (ratio.numerator().in_radix(radix as _), ratio.is_int()) {
        (whole, true) => whole.to_string(),
        (above, false) => format!("{above}/{}", ratio.denominator().in_radix(radix as _)),
    };
    let text = match (&number, (radix != 10).then(|| number.to_ratio()).flatten()) {
        (_, None) => number.to_string(),
        // Only radix 10 has a decimal point, so a float is written as the fraction that it is.
        (Number::Float(float), Some(ratio)) => {
            format!(
                "#i{}{}",
                if float.is_sign_negative() { "-" } else { "" },
                in_radix(ratio.abs())
            )
        }
        (_, Some(ratio)) => in_radix(ratio),
    };
    rt.make_string(text.chars().collect())
}

fn string_to_number(rt: &mut Runtime, arguments: &mut [Value]) -> Result<Value> {
    let text = rt.text(arguments[0])?;
    rt.charge_digits(4 * text.len(), 4 * text.len(), 0.5)?;
    match Number::parse(&text, radix(rt, arguments)?) {
        Ok(number) => rt.result(number, &[]),
        Err(NumberError::TooLarge) => check_size(usize::MAX, false).map(|()| Value::False),
        Err(_) => Ok(Value::False),
    }
}
