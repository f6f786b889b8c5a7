//! Roots, powers, logarithms and trigonometry.

use dashu_base::{BitTest, EstimatedLog2, Sign, SquareRootRem, UnsignedAbs};
use dashu_int::UBig;
use dashu_ratio::RBig;
use evaldiff_reader::Number;

use super::arithmetic::check_size;
use super::{Primitive, plain};
use crate::{Error, Result, Runtime, Value};

pub static PRIMITIVES: &[Primitive] = &[
    plain("exp", 1, 1, |rt, args| real_function(rt, args[0], f64::exp)),
    plain("log", 1, 1, log),
    plain("sin", 1, 1, |rt, args| Ok(rt.float(args[0])?.sin().into())),
    plain("cos", 1, 1, |rt, args| Ok(rt.float(args[0])?.cos().into())),
    plain("tan", 1, 1, |rt, args| Ok(rt.float(args[0])?.tan().into())),
    plain("asin", 1, 1, |rt, args| real_function(rt, args[0], f64::asin)),
    plain("acos", 1, 1, |rt, args| real_function(rt, args[0], f64::acos)),
    plain("atan", 1, 2, |rt, args| match *args {
        [y, x] => atan2(rt, y, x),
        _ => real_function(rt, args[0], f64::atan),
    }),
    plain("sqrt", 1, 1, sqrt),
    plain("expt", 2, 2, expt),
];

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

/// A number as a float times an even power of two. The power is 0 unless it is beyond the range of floats.
fn scaled(rt: &Runtime, value: Value) -> Result<(f64, f64)> {
    const KEPT: usize = 128;
    let leading = |whole: &UBig| (whole << KEPT >> whole.bit_len()).to_f64().value();
    let number = rt.number(value)?;
    let float = number.to_float();
    let is_lost = !float.is_normal() && matches!(value, Value::Big(_));
    let Some(ratio) = is_lost.then(|| number.to_ratio()).flatten() else { return Ok((float, 0.0)) };
    let (above, below) = (ratio.numerator().unsigned_abs(), ratio.denominator());
    let shift = above.bit_len() as f64 - below.bit_len() as f64;
    let odd = shift.rem_euclid(2.0);
    let size = leading(&above) / leading(below) * odd.exp2();
    Ok((if ratio.sign() == Sign::Negative { -size } else { size }, shift - odd))
}

fn atan2(rt: &Runtime, y: Value, x: Value) -> Result<Value> {
    let ((y, y_shift), (x, x_shift)) = (scaled(rt, y)?, scaled(rt, x)?);
    let apart = (y_shift - x_shift).clamp(-1000.0, 1000.0);
    Ok((y * apart.min(0.0).exp2()).atan2(x * (-apart).min(0.0).exp2()).into())
}

/// A power with a float in it, or with an exponent that is a fraction.
fn inexact_power(rt: &Runtime, base: Value, exponent: &Number) -> Result<Value> {
    let ((mantissa, shift), power) = (scaled(rt, base)?, exponent.to_float());
    let scale = if shift == 0.0 { 1.0 } else { (shift * power).exp2() };
    let size = if scale.is_normal() { scale * mantissa.abs().powf(power) } else { scale };
    // A float cannot tell whether a large integer is odd.
    let sign = match exponent {
        Number::Integer(whole) if whole.bit(0) => mantissa.signum(),
        Number::Integer(_) => 1.0,
        _ if mantissa == 0.0 || mantissa.is_infinite() => mantissa.powf(power).signum(),
        _ => mantissa.signum().powf(power),
    };
    real_function(rt, base, |_| sign * size)
}

fn log(rt: &mut Runtime, arguments: &mut [Value]) -> Result<Value> {
    let (mantissa, shift) = scaled(rt, arguments[0])?;
    real_function(rt, arguments[0], |_| mantissa.ln() + shift * std::f64::consts::LN_2)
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
    real_function(rt, arguments[0], |_| mantissa.sqrt() * (shift / 2.0).exp2())
}

fn expt(rt: &mut Runtime, arguments: &mut [Value]) -> Result<Value> {
    let (base, exponent) = match (rt.number(arguments[0])?, rt.number(arguments[1])?) {
        (base @ (Number::Integer(_) | Number::Rational(_)), Number::Integer(exponent)) => {
            (base, exponent)
        }
        (_, exponent) if exponent.to_float().is_nan() => return Ok(f64::NAN.into()),
        (_, exponent) => return inexact_power(rt, arguments[0], &exponent),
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
