//! Numbers as they are read and written.

use std::fmt;

use dashu_base::BitTest;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

/// The largest exact integer. One multiplication at this size takes about a second, and nothing
/// can interrupt it.
pub const MAX_INTEGER_BITS: usize = 1 << 24;

/// The largest numerator or denominator. It is smaller because reducing a fraction is quadratic.
pub const MAX_RATIONAL_BITS: usize = 1 << 20;

#[derive(Clone, Debug)]
pub enum Number {
    Integer(IBig),
    /// Never a whole number.
    Rational(Box<RBig>),
    Float(f64),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NumberError {
    NotANumber,
    ZeroDenominator,
    TooLarge,
    Complex,
}

impl Number {
    /// Reads R5RS number syntax. A prefix such as `#x` overrides `radix`.
    pub fn parse(text: &str, mut radix: u32) -> Result<Number, NumberError> {
        // Most tokens are symbols, and their first character shows it.
        if !text.starts_with(|c: char| c.is_digit(radix) || "+-.#".contains(c)) {
            return Err(NumberError::NotANumber);
        }
        let lower = text.to_ascii_lowercase();
        let mut rest = lower.as_str();
        let (mut exact, mut has_radix) = (None, false);
        while let [b'#', marker, ..] = rest.as_bytes() {
            match marker {
                b'e' | b'i' if exact.is_none() => exact = Some(*marker == b'e'),
                b'b' if !has_radix => (radix, has_radix) = (2, true),
                b'o' if !has_radix => (radix, has_radix) = (8, true),
                b'd' if !has_radix => (radix, has_radix) = (10, true),
                b'x' if !has_radix => (radix, has_radix) = (16, true),
                _ => return Err(NumberError::NotANumber),
            }
            rest = &rest[2..];
        }
        match parse_real(rest, radix, exact == Some(true)) {
            Ok(number) if exact == Some(false) || exact.is_none() && rest.contains('#') => {
                let sign = if rest.starts_with('-') { -1.0 } else { 1.0 };
                Ok(Number::Float(number.to_float().copysign(sign)))
            }
            Err(NumberError::NotANumber) if is_complex(rest, radix) => Err(NumberError::Complex),
            other => other,
        }
    }

    /// The nearest float.
    pub fn to_float(&self) -> f64 {
        match self {
            Number::Integer(integer) => integer.to_f64().value(),
            Number::Rational(ratio) => ratio.to_f64().value(),
            Number::Float(float) => *float,
        }
    }

    /// The exact value, which infinities and NaN lack.
    pub fn to_ratio(&self) -> Option<RBig> {
        match self {
            Number::Integer(integer) => Some(integer.clone().into()),
            Number::Rational(ratio) => Some((**ratio).clone()),
            Number::Float(float) => RBig::try_from(*float).ok(),
        }
    }

    /// The size of an integer, or of a rational's larger half.
    pub fn bits(&self) -> usize {
        match self {
            Number::Integer(integer) => integer.bit_len(),
            Number::Rational(ratio) => {
                ratio.numerator().bit_len().max(ratio.denominator().bit_len())
            }
            Number::Float(_) => 64,
        }
    }
}

impl From<RBig> for Number {
    fn from(ratio: RBig) -> Number {
        if ratio.is_int() {
            Number::Integer(ratio.into_parts().0)
        } else {
            Number::Rational(Box::new(ratio))
        }
    }
}

impl From<i64> for Number {
    fn from(integer: i64) -> Number {
        Number::Integer(integer.into())
    }
}

/// Sameness as `eqv?` sees it: `2` is not `2.0`, `0.0` is not `-0.0`, and NaN is NaN.
impl PartialEq for Number {
    fn eq(&self, other: &Number) -> bool {
        match (self, other) {
            (Number::Integer(a), Number::Integer(b)) => a == b,
            (Number::Rational(a), Number::Rational(b)) => a == b,
            (Number::Float(a), Number::Float(b)) => {
                a.to_bits() == b.to_bits() || a.is_nan() && b.is_nan()
            }
            _ => false,
        }
    }
}

impl fmt::Display for Number {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Number::Integer(ref integer) => write!(out, "{integer}"),
            Number::Rational(ref ratio) => write!(out, "{ratio}"),
            Number::Float(x) if x.is_nan() => out.write_str("+nan.0"),
            Number::Float(f64::INFINITY) => out.write_str("+inf.0"),
            Number::Float(f64::NEG_INFINITY) => out.write_str("-inf.0"),
            Number::Float(x) if x != 0.0 && !(1e-7..1e21).contains(&x.abs()) => {
                write!(out, "{x:e}")
            }
            Number::Float(x) if x.fract() == 0.0 => write!(out, "{x}.0"),
            Number::Float(x) => write!(out, "{x}"),
        }
    }
}

fn parse_real(text: &str, radix: u32, exact: bool) -> Result<Number, NumberError> {
    match text {
        "+inf.0" if !exact => return Ok(Number::Float(f64::INFINITY)),
        "-inf.0" if !exact => return Ok(Number::Float(f64::NEG_INFINITY)),
        "+nan.0" | "-nan.0" if !exact => return Ok(Number::Float(f64::NAN)),
        _ => {}
    }
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
    let magnitude = if is_digits(unsigned.trim_end_matches('#'), radix) {
        Number::Integer(parse_digits(unsigned, radix, MAX_INTEGER_BITS)?.into())
    } else if let Some((above, below)) = unsigned.split_once('/') {
        let above = parse_digits(above, radix, MAX_RATIONAL_BITS)?;
        let below = parse_digits(below, radix, MAX_RATIONAL_BITS)?;
        if below.is_zero() {
            return Err(NumberError::ZeroDenominator);
        }
        RBig::from_parts(above.into(), below).into()
    } else if radix == 10 {
        parse_decimal(unsigned, exact)?
    } else {
        return Err(NumberError::NotANumber);
    };
    Ok(match magnitude {
        positive if !text.starts_with('-') => positive,
        Number::Integer(integer) => Number::Integer(-integer),
        Number::Rational(ratio) => (-*ratio).into(),
        Number::Float(float) => Number::Float(-float),
    })
}

fn parse_decimal(text: &str, exact: bool) -> Result<Number, NumberError> {
    let (mantissa, exponent) = text.split_once(['e', 's', 'f', 'd', 'l']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = format!("{whole}{fraction}");
    if !is_digits(digits.trim_end_matches('#'), 10)
        || !is_digits(exponent.strip_prefix(['+', '-']).unwrap_or(exponent), 10)
    {
        return Err(NumberError::NotANumber);
    }
    if !exact {
        let float = format!("{mantissa}e{exponent}").replace('#', "0").parse();
        return float.map(Number::Float).map_err(|_| NumberError::NotANumber);
    }
    let exponent: i32 = exponent.parse().map_err(|_| NumberError::TooLarge)?;
    let scale = exponent as isize - fraction.len() as isize;
    if scale.unsigned_abs() > MAX_RATIONAL_BITS / 4 {
        return Err(NumberError::TooLarge);
    }
    let digits = parse_digits(&digits, 10, MAX_RATIONAL_BITS)?;
    Ok((RBig::from(digits) * RBig::from(10).pow(scale)).into())
}

/// R5RS lets `#` stand for trailing digits that are not known.
fn parse_digits(text: &str, radix: u32, most_bits: usize) -> Result<UBig, NumberError> {
    if !is_digits(text.trim_end_matches('#'), radix) {
        return Err(NumberError::NotANumber);
    }
    if (text.len() - 1) as f64 * f64::from(radix).log2() > most_bits as f64 {
        return Err(NumberError::TooLarge);
    }
    UBig::from_str_radix(&text.replace('#', "0"), radix).map_err(|_| NumberError::NotANumber)
}

fn is_digits(text: &str, radix: u32) -> bool {
    !text.is_empty() && text.chars().all(|c| c.is_digit(radix))
}

fn is_complex(text: &str, radix: u32) -> bool {
    let is_real = |part: &str| parse_real(part, radix, false).is_ok();
    if let Some((magnitude, angle)) = text.split_once('@') {
        return is_real(magnitude) && is_real(angle);
    }
    let Some(parts) = text.strip_suffix('i') else { return false };
    // The imaginary part starts at the last sign, or the one before if it has an exponent.
    parts.rmatch_indices(['+', '-']).take(2).any(|(at, _)| {
        let (real, imaginary) = parts.split_at(at);
        (real.is_empty() || is_real(real)) && (imaginary.len() == 1 || is_real(imaginary))
    })
}
