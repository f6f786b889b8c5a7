//! An example of running your own interpreter over the suite. This one is barely begun: it has
//! integers, booleans, `if`, `define`, `+` and `<`. The cases that need more show as ignored.

use std::collections::HashMap;
use std::process::ExitCode;

use evaldiff_reader::{Datum, Kind, read_all};

pub fn main() -> ExitCode {
    evaldiff::test_interpreter(Calculator::default, &[])
}

impl evaldiff::Interpreter for Calculator {
    fn eval(&mut self, form: &str, _output: &mut String) -> Result<String, String> {
        let data = read_all(form).map_err(|error| error.message)?;
        Ok(match self.evaluate(&data[0])? {
            Value::Integer(integer) => integer.to_string(),
            Value::Boolean(truth) => if truth { "#t" } else { "#f" }.into(),
        })
    }
}

#[derive(Default)]
pub struct Calculator {
    variables: HashMap<String, Value>,
}

#[derive(Clone, Copy, PartialEq)]
enum Value {
    Integer(i128),
    Boolean(bool),
}

impl Calculator {
    fn evaluate(&mut self, expression: &Datum) -> Result<Value, String> {
        let unknown = || format!("cannot evaluate {expression}");
        match (&expression.kind, expression.head(), expression.as_list()) {
            (Kind::Boolean(truth), ..) => Ok(Value::Boolean(*truth)),
            (Kind::Number(number), ..) => {
                number.to_string().parse().map(Value::Integer).map_err(|_| unknown())
            }
            (Kind::Symbol(name), ..) => self.variables.get(name).copied().ok_or_else(unknown),
            (_, Some("if"), Some([_, test, consequent, alternative])) => {
                let is_false = self.evaluate(test)? == Value::Boolean(false);
                self.evaluate(if is_false { alternative } else { consequent })
            }
            (_, Some("define"), Some([_, name, value])) => {
                let value = self.evaluate(value)?;
                self.variables.insert(name.as_symbol().ok_or_else(unknown)?.into(), value);
                Ok(value)
            }
            (_, Some("+"), Some([_, operands @ ..])) => {
                Ok(Value::Integer(self.integers(operands)?.iter().sum()))
            }
            (_, Some("<"), Some([_, operands @ ..])) => {
                Ok(Value::Boolean(self.integers(operands)?.is_sorted_by(|a, b| a < b)))
            }
            _ => Err(unknown()),
        }
    }

    fn integers(&mut self, operands: &[Datum]) -> Result<Vec<i128>, String> {
        let integer = |operand| match self.evaluate(operand)? {
            Value::Integer(integer) => Ok(integer),
            Value::Boolean(_) => Err(format!("{operand} is not a number")),
        };
        operands.iter().map(integer).collect()
    }
}
