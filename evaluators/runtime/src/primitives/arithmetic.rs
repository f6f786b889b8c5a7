//! The four operations, integer division and comparison, over the whole numeric tower.

use std::cmp::Ordering;

use dashu_base::{Gcd, UnsignedAbs};
use dashu_int::IBig;
use dashu_ratio::RBig;
use evaldiff_reader::{MAX_INTEGER_BITS, MAX_RATIONAL_BITS, Number};

use super::Binary::{self, Add, Divide, Multiply, Subtract};
use super::Fact::TakesAnyNumbers;
use super::{ANY, Primitive, Unary, plain, pure};
use crate::{Error, ErrorKind, Result, Runtime, Value};

const ZERO: Value = Value::Integer(0);
const ONE: Value = Value::Integer(1);

pub static PRIMITIVES: &[Primitive] = &[
    plain("+", 0, ANY, |rt, args| fold(rt, Add, ZERO, args)).that(TakesAnyNumbers).binary(Add),
    plain("*", 0, ANY, |rt, args| fold(rt, Multiply, ONE, args))
        .that(TakesAnyNumbers)
        .binary(Multiply),
    plain("-", 1, ANY, |rt, args| match *args {
        [only] => negate(rt, only),
        _ => fold(rt, Subtract, ZERO, args),
    })
    .that(TakesAnyNumbers)
    .binary(Subtract),
    plain("/", 1, ANY, |rt, args| match *args {
        [only] => rt.calculate(Divide, ONE, only),
        _ => fold(rt, Divide, ONE, args),
    })
    .binary(Divide),
    plain("=", 1, ANY, |rt, args| chain(rt, args, Ordering::is_eq))
        .that(TakesAnyNumbers)
        .binary(Binary::Equal),
    plain("<", 1, ANY, |rt, args| chain(rt, args, Ordering::is_lt))
        .that(TakesAnyNumbers)
        .binary(Binary::Less),
    plain(">", 1, ANY, |rt, args| chain(rt, args, Ordering::is_gt))
        .that(TakesAnyNumbers)
        .binary(Binary::Greater),
    plain("<=", 1, ANY, |rt, args| chain(rt, args, Ordering::is_le))
        .that(TakesAnyNumbers)
        .binary(Binary::AtMost),
    plain(">=", 1, ANY, |rt, args| chain(rt, args, Ordering::is_ge))
        .that(TakesAnyNumbers)
        .binary(Binary::AtLeast),
    plain("zero?", 1, 1, |rt, args| chain(rt, &[args[0], ZERO], Ordering::is_eq))
        .that(TakesAnyNumbers)
        .unary(Unary::IsZero),
    pure("positive?", 1, 1, |rt, args| chain(rt, &[args[0], ZERO], Ordering::is_gt))
        .that(TakesAnyNumbers),
    pure("negative?", 1, 1, |rt, args| chain(rt, &[args[0], ZERO], Ordering::is_lt))
        .that(TakesAnyNumbers),
    pure("max", 1, ANY, |rt, args| extreme(rt, args, Ordering::Greater)),
    pure("min", 1, ANY, |rt, args| extreme(rt, args, Ordering::Less)),
    plain("abs", 1, 1, |rt, args| abs(rt, args[0])).that(TakesAnyNumbers).unary(Unary::Abs),
    pure("inc", 1, 1, |rt, args| rt.calculate(Add, args[0], ONE))
        .treated_in("SICP 1.3.1")
        .that(TakesAnyNumbers),
    pure("1+", 1, 1, |rt, args| rt.calculate(Add, args[0], ONE))
        .treated_in("SICP 1.3.1")
        .that(TakesAnyNumbers),
    pure("dec", 1, 1, |rt, args| rt.calculate(Subtract, args[0], ONE))
        .treated_in("SICP 1.3.1")
        .that(TakesAnyNumbers),
    pure("-1+", 1, 1, |rt, args| rt.calculate(Subtract, args[0], ONE))
        .treated_in("SICP 1.3.1")
        .that(TakesAnyNumbers),
    plain("square", 1, 1, |rt, args| rt.calculate(Multiply, args[0], args[0]))
        .treated_in("SICP 1.1.4")
        .that(TakesAnyNumbers),
    plain("cube", 1, 1, |rt, args| fold(rt, Multiply, ONE, &[args[0]; 3]))
        .treated_in("SICP 1.3")
        .that(TakesAnyNumbers),
    plain("quotient", 2, 2, |rt, args| divide_integers(rt, args, |a, b| a / b))
        .binary(Binary::Quotient),
    plain("remainder", 2, 2, |rt, args| divide_integers(rt, args, |a, b| a % b))
        .binary(Binary::Remainder),
    pure("modulo", 2, 2, modulo),
    pure("even?", 1, 1, |rt, args| Ok(is_even(rt, args[0])?.into())),
    pure("odd?", 1, 1, |rt, args| Ok((!is_even(rt, args[0])?).into())),
    plain("gcd", 0, ANY, |rt, args| fold_divisors(rt, args, ZERO, gcd)),
    plain("lcm", 0, ANY, |rt, args| fold_divisors(rt, args, ONE, lcm)),
];

impl Runtime {
    pub(super) fn number(&self, value: Value) -> Result<Number> {
        let number = self.heap.number(value).ok_or_else(|| self.wrong_type("a number", value))?;
        self.owe_for_digits(number.bits(), 0, 0.0);
        Ok(number)
    }

    pub(super) fn float(&self, value: Value) -> Result<f64> {
        Ok(self.number(value)?.to_float())
    }

    pub(super) fn is_exact_integer(&self, value: Value) -> bool {
        match value {
            Value::Big(big) => matches!(self.heap[big], Some(Number::Integer(_))),
            _ => matches!(value, Value::Integer(_)),
        }
    }

    /// An integer, exact or not.
    fn integer(&self, value: Value) -> Result<IBig> {
        match self.heap.number(value) {
            Some(Number::Integer(integer)) => Some(integer),
            Some(Number::Float(float)) if float.fract() == 0.0 => IBig::try_from(float).ok(),
            _ => None,
        }
        .ok_or_else(|| self.wrong_type("an integer", value))
    }

    /// The value for a result, which is a float if any of the arguments was.
    pub(super) fn result(&mut self, number: Number, arguments: &[Value]) -> Result<Value> {
        if arguments.iter().any(|argument| matches!(argument, Value::Float(_))) {
            return Ok(number.to_float().into());
        }
        check_size(number.bits(), matches!(number, Number::Rational(_)))?;
        Ok(self.heap.make_number(number))
    }

    /// Charges for work on numbers of these sizes. It grows with the larger size times the smaller
    /// to the power `growth`: 0 for adding, about 0.5 for multiplying, and 1 for a common divisor.
    pub(super) fn charge_digits(
        &mut self,
        a_bits: usize,
        b_bits: usize,
        growth: f64,
    ) -> Result<()> {
        self.charge(digit_work(a_bits, b_bits, growth))
    }

    /// The same, where the runtime cannot be changed.
    pub(crate) fn owe_for_digits(&self, a_bits: usize, b_bits: usize, growth: f64) {
        self.budget.owed.update(|owed| owed + digit_work(a_bits, b_bits, growth) as i64);
    }

    /// Adds, subtracts, multiplies or divides.
    pub(super) fn calculate(&mut self, operation: Binary, a: Value, b: Value) -> Result<Value> {
        fn on<T>(operation: Binary, a: T, b: T) -> T
        where
            T: std::ops::Add<Output = T>
                + std::ops::Sub<Output = T>
                + std::ops::Mul<Output = T>
                + std::ops::Div<Output = T>,
        {
            match operation {
                Add => a + b,
                Subtract => a - b,
                Multiply => a * b,
                _ => a / b,
            }
        }
        if let Some(value) = self.binary_shortcut(operation, a, b) {
            return Ok(value);
        }
        let (x, y) = (self.number(a)?, self.number(b)?);
        if operation == Divide && b == ZERO {
            return Err(self.division_by_zero(a));
        }
        let (x_bits, y_bits) = (x.bits(), y.bits());
        let number = match (x, y) {
            (x @ Number::Float(_), y) | (x, y @ Number::Float(_)) => {
                let floats = [x.to_float(), y.to_float()];
                let are_lost = floats.iter().any(|one| !one.is_normal());
                // An exact number beyond the range of floats may still give a result within it.
                match are_lost.then(|| ordinary(&x).zip(ordinary(&y))).flatten() {
                    Some((x, y)) => {
                        self.charge_digits(x_bits + y_bits, 1024, 1.0)?;
                        Number::Float(on(operation, x, y).to_f64().value())
                    }
                    None => Number::Float(on(operation, floats[0], floats[1])),
                }
            }
            (Number::Integer(x), Number::Integer(y)) if operation != Divide => {
                if operation == Multiply {
                    check_size((x_bits + y_bits).saturating_sub(1), false)?;
                }
                self.charge_digits(x_bits, y_bits, if operation == Multiply { 0.5 } else { 0.0 })?;
                Number::Integer(on(operation, x, y))
            }
            (x, y) => {
                check_size(x_bits.min(y_bits), true)?;
                self.charge_digits(2 * x_bits + 1024, y_bits, 1.0)?;
                on(operation, x.to_ratio().unwrap_or_default(), y.to_ratio().unwrap_or_default())
                    .into()
            }
        };
        self.result(number, &[])
    }

    /// Compares exactly, even a float with an exact number. NaN has no order.
    pub(super) fn compare(&mut self, a: Value, b: Value) -> Result<Option<Ordering>> {
        if let (Value::Integer(a), Value::Integer(b)) = (a, b) {
            return Ok(Some(a.cmp(&b)));
        }
        let (x, y) = (self.number(a)?, self.number(b)?);
        if matches!(x, Number::Rational(_)) || matches!(y, Number::Rational(_)) {
            self.charge_digits(x.bits(), y.bits(), 0.5)?;
        }
        Ok(match (&x, &y) {
            (Number::Integer(x), Number::Integer(y)) => Some(x.cmp(y)),
            (Number::Float(x), Number::Float(y)) => x.partial_cmp(y),
            (Number::Float(x), _) if !x.is_finite() => x.partial_cmp(&0.0),
            (_, Number::Float(y)) if !y.is_finite() => 0.0.partial_cmp(y),
            _ => x.to_ratio().partial_cmp(&y.to_ratio()),
        })
    }

    pub(super) fn division_by_zero(&self, dividend: Value) -> Error {
        Error::new(
            ErrorKind::DivisionByZero,
            format!("cannot divide {} by zero", self.describe(dividend)),
        )
    }
}

fn digit_work(a_bits: usize, b_bits: usize, growth: f64) -> usize {
    let (larger, smaller) = (a_bits.max(b_bits) / 64, a_bits.min(b_bits) / 64);
    if larger <= 1 {
        0
    } else {
        (larger as f64 * (smaller as f64 + 1.0).powf(growth) / 4.0) as usize
    }
}

/// The exact value of a number, unless it is zero, an infinity or NaN.
fn ordinary(number: &Number) -> Option<RBig> {
    number.to_ratio().filter(|ratio| !ratio.is_zero())
}

pub(super) fn check_size(bits: usize, is_rational: bool) -> Result<()> {
    let (most, what) = if is_rational {
        (MAX_RATIONAL_BITS, "a rational")
    } else {
        (MAX_INTEGER_BITS, "an integer")
    };
    if bits > most { Err(Error::limit(format_args!("{most} bits for {what}"))) } else { Ok(()) }
}

fn fold(
    rt: &mut Runtime,
    operation: Binary,
    identity: Value,
    arguments: &[Value],
) -> Result<Value> {
    match *arguments {
        [] => Ok(identity),
        [only] => rt.number(only).map(|_| only),
        [first, ref rest @ ..] => {
            rest.iter().try_fold(first, |so_far, &next| rt.calculate(operation, so_far, next))
        }
    }
}

fn negate(rt: &mut Runtime, value: Value) -> Result<Value> {
    rt.calculate(Multiply, value, Value::Integer(-1))
}

fn abs(rt: &mut Runtime, value: Value) -> Result<Value> {
    match value {
        Value::Float(float) => Ok(float.get().abs().into()),
        _ if rt.compare(value, ZERO)? == Some(Ordering::Less) => negate(rt, value),
        _ => Ok(value),
    }
}

/// Every argument is checked, even once the answer is known.
fn chain(rt: &mut Runtime, arguments: &[Value], holds: fn(Ordering) -> bool) -> Result<Value> {
    rt.number(arguments[0])?;
    let mut all_hold = true;
    for pair in arguments.windows(2) {
        all_hold &= rt.compare(pair[0], pair[1])?.is_some_and(holds);
    }
    Ok(all_hold.into())
}

fn extreme(rt: &mut Runtime, arguments: &[Value], better: Ordering) -> Result<Value> {
    let mut best = arguments[0];
    for &next in arguments {
        match rt.compare(next, best)? {
            None => best = f64::NAN.into(),
            Some(order) if order == better => best = next,
            Some(_) => {}
        }
    }
    rt.result(rt.number(best)?, arguments)
}

fn divide_integers(
    rt: &mut Runtime,
    arguments: &[Value],
    operation: fn(IBig, IBig) -> IBig,
) -> Result<Value> {
    let (a, b) = (rt.integer(arguments[0])?, rt.integer(arguments[1])?);
    if b.is_zero() {
        return Err(rt.division_by_zero(arguments[0]));
    }
    rt.charge_digits(bits(&a), bits(&b), 0.5)?;
    rt.result(Number::Integer(operation(a, b)), arguments)
}

fn modulo(rt: &mut Runtime, arguments: &mut [Value]) -> Result<Value> {
    match *arguments {
        [Value::Integer(a), Value::Integer(b @ 1..)] => Ok(Value::Integer(a.rem_euclid(b))),
        _ => divide_integers(rt, arguments, |a, b| (a % &b + &b) % b),
    }
}

fn is_even(rt: &mut Runtime, value: Value) -> Result<bool> {
    if let Value::Integer(small) = value {
        return Ok(small % 2 == 0);
    }
    let integer = rt.integer(value)?;
    rt.charge_digits(bits(&integer), 0, 0.0)?;
    Ok(integer.trailing_zeros() != Some(0))
}

fn fold_divisors(
    rt: &mut Runtime,
    arguments: &[Value],
    identity: Value,
    operation: fn(IBig, IBig) -> IBig,
) -> Result<Value> {
    let mut so_far = rt.integer(identity)?;
    for &argument in arguments {
        let next = rt.integer(argument)?;
        check_size(bits(&so_far).min(bits(&next)), true)?;
        rt.charge_digits(bits(&so_far), bits(&next), 1.0)?;
        so_far = operation(so_far, next);
    }
    rt.result(Number::Integer(so_far), arguments)
}

fn gcd(a: IBig, b: IBig) -> IBig {
    if a.is_zero() && b.is_zero() { a } else { a.gcd(b).into() }
}

fn lcm(a: IBig, b: IBig) -> IBig {
    if a.is_zero() { a } else { (&a / gcd(a.clone(), b.clone()) * b).unsigned_abs().into() }
}

fn bits(integer: &IBig) -> usize {
    dashu_base::BitTest::bit_len(integer)
}
