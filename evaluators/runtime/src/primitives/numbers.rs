//! Kinds of number, exactness, rounding, powers and conversion to text.

use dashu_base::{Abs, BitTest, EstimatedLog2, Sign, SquareRootRem, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use evaldiff_reader::{Number, NumberError};

use super::arithmetic::check_size;
use super::{Primitive, plain, pure};
use crate::{Error, Result, Runtime, Value};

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
    plain("exact?", 1, 1, |rt, args| Ok((!matches!(rt.number(args[0])?, Number::Float(_))).into())),
    plain("inexact?", 1, 1, |rt, args| Ok(matches!(rt.number(args[0])?, Number::Float(_)).into())),
    plain("exact->inexact", 1, 1, |rt, args| Ok(rt.float(args[0])?.into())),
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
    plain("exp", 1, 1, |rt, args| real_function(rt, args[0], f64::exp)),
    plain("log", 1, 1, log),
    plain("sin", 1, 1, |rt, args| Ok(rt.float(args[0])?.sin().into())),
    plain("cos", 1, 1, |rt, args| Ok(rt.float(args[0])?.cos().into())),
    plain("tan", 1, 1, |rt, args| Ok(rt.float(args[0])?.tan().into())),
    plain("asin", 1, 1, |rt, args| real_function(rt, args[0], f64::asin)),
    plain("acos", 1, 1, |rt, args| real_function(rt, args[0], f64::acos)),
    plain("atan", 1, 2, |rt, args| match *args {
        [y, x] => Ok(rt.float(y)?.atan2(rt.float(x)?).into()),
        _ => real_function(rt, args[0], f64::atan),
    }),
    plain("sqrt", 1, 1, sqrt),
    plain("expt", 2, 2, expt),
    plain("number->string", 1, 2, number_to_string),
    plain("string->number", 1, 2, string_to_number),
];

fn is_number(_: &mut Runtime, arguments: &mut [Value]) -> Result<Value> {
    Ok(matches!(arguments[0], Value::Integer(_) | Value::Float(_) | Value::Big(_)).into())
}

fn ratio(rt: &mut Runtime, value: Value) -> Result<RBig> {
    let number = rt.number(value)?;
    rt.charge_digits(number.bits(), 0, 0.0)?;
    number.to_ratio().ok_or_else(|| rt.out_of_range(value, "has no exact value"))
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
        Number::Rational(ratio) => rt.result(Number::Integer(on_ratio(&ratio)), &[]),
    }
}

fn round_ties_even(ratio: &RBig) -> IBig {
    let away_from_zero = ratio.round();
    let is_tie = *ratio.denominator() == UBig::from(2u8);
    if is_tie && away_from_zero.bit(0) { ratio.trunc() } else { away_from_zero }
}

fn rationalize(rt: &mut Runtime, arguments: &mut [Value]) -> Result<Value> {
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

fn would_be_complex(rt: &Runtime, value: Value) -> Error {
    rt.out_of_range(value, "has no real result, and complex numbers are not supported")
}

fn real_function(rt: &Runtime, value: Value, function: impl Fn(f64) -> f64) -> Result<Value> {
    let argument = rt.float(value)?;
    let result = function(argument);
    if result.is_nan() && !argument.is_nan() {
        Err(would_be_complex(rt, value))
    } else {
        Ok(result.into())
    }
}

/// An integer beyond the range of floats, as a float times an even power of two.
fn scaled(rt: &Runtime, value: Value) -> Result<(f64, usize)> {
    Ok(match rt.number(value)? {
        Number::Integer(integer) if integer.bit_len() > 1000 => {
            let shift = (integer.bit_len() - 128) & !1;
            ((integer >> shift).to_f64().value(), shift)
        }
        other => (other.to_float(), 0),
    })
}

fn log(rt: &mut Runtime, arguments: &mut [Value]) -> Result<Value> {
    let (mantissa, shift) = scaled(rt, arguments[0])?;
    real_function(rt, arguments[0], |_| mantissa.ln() + shift as f64 * std::f64::consts::LN_2)
}

fn sqrt(rt: &mut Runtime, arguments: &mut [Value]) -> Result<Value> {
    let number = rt.number(arguments[0])?;
    if let Some(ratio) = number.to_ratio().filter(|_| !matches!(number, Number::Float(_))) {
        if ratio.sign() == Sign::Negative {
            return Err(would_be_complex(rt, arguments[0]));
        }
        rt.charge_digits(number.bits(), number.bits(), 0.5)?;
        let (above, above_rest) = ratio.numerator().unsigned_abs().sqrt_rem();
        let (below, below_rest) = ratio.denominator().sqrt_rem();
        if above_rest.is_zero() && below_rest.is_zero() {
            return rt.result(RBig::from_parts(above.into(), below).into(), &[]);
        }
    }
    let (mantissa, shift) = scaled(rt, arguments[0])?;
    real_function(rt, arguments[0], |_| mantissa.sqrt() * (shift as f64 / 2.0).exp2())
}

fn expt(rt: &mut Runtime, arguments: &mut [Value]) -> Result<Value> {
    let (base, exponent) = match (rt.number(arguments[0])?, rt.number(arguments[1])?) {
        (base @ (Number::Integer(_) | Number::Rational(_)), Number::Integer(exponent)) => {
            (base, exponent)
        }
        (_, exponent) if exponent.to_float().is_nan() => return Ok(f64::NAN.into()),
        (_, exponent) => {
            return real_function(rt, arguments[0], |base| base.powf(exponent.to_float()));
        }
    };
    let is_negative = exponent.sign() == Sign::Negative;
    let exponent = match arguments[0] {
        Value::Integer(0) if is_negative => return Err(rt.division_by_zero(Value::Integer(1))),
        // Only the parity of the exponent matters, however large it is.
        Value::Integer(-1..=1) if !exponent.is_zero() => 2 - isize::from(exponent.bit(0)),
        _ => isize::try_from(&exponent).unwrap_or(isize::MAX),
    };
    let ratio = base.to_ratio().unwrap_or_default();
    let size = ratio.numerator().log2_est().max(ratio.denominator().log2_est());
    let bits = (f64::from(size) * exponent.unsigned_abs() as f64) as usize;
    check_size(bits, is_negative || !ratio.is_int())?;
    rt.charge_digits(bits, bits, 0.5)?;
    rt.result(ratio.pow(exponent).into(), &[])
}

fn radix(rt: &Runtime, arguments: &[Value]) -> Result<u32> {
    let Some(&given) = arguments.get(1) else { return Ok(10) };
    match rt.index_below(given, 37)? {
        0 | 1 => Err(rt.out_of_range(given, "is not a radix")),
        radix => Ok(radix as u32),
    }
}

fn number_to_string(rt: &mut Runtime, arguments: &mut [Value]) -> Result<Value> {
    let (number, radix) = (rt.number(arguments[0])?, radix(rt, arguments)?);
    rt.charge_digits(number.bits(), number.bits(), 0.5)?;
    let text = match &number {
        _ if radix == 10 => number.to_string(),
        Number::Integer(integer) => integer.in_radix(radix as _).to_string(),
        Number::Rational(ratio) => {
            format!(
                "{}/{}",
                ratio.numerator().in_radix(radix as _),
                ratio.denominator().in_radix(radix as _)
            )
        }
        Number::Float(_) => {
            return Err(rt.out_of_range(arguments[0], "can be written only in radix 10"));
        }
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
