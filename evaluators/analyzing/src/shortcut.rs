//! The fast path: small expressions such as `(< (car x) 2)` are computed on the spot, with no
//! continuation and no stack, by closures much like the book's execution procedures.
//!
//! It is sound because it has no effects. Whenever it cannot finish (a built-in has been redefined,
//! a variable has no value, an operand has the wrong type) it gives up, and the expression is
//! executed from the start in the ordinary way.

use std::rc::Rc;

use evaldiff_runtime::builtins::{self, Binary, Builtin, Unary};
use evaldiff_runtime::{Env, Runtime, Symbol, Value};

use crate::Analyzing;
use crate::code::{Address, Application, NodeId};

/// How deep calls may nest in a shortcut. It bounds both the recursion and the work lost by giving up.
const MAX_HEIGHT: u8 = 6;

/// How to get a node's value on the spot.
#[derive(Clone)]
#[repr(u8)]
pub enum Shortcut {
    None,
    Constant(Value),
    /// A variable in the innermost frame.
    Slot(usize),
    Outer(Address),
    Global(Symbol),
    Call {
        height: u8,
        procedure: Procedure,
    },
}

type Procedure = Rc<dyn Fn(&mut Runtime, Env) -> Option<Value>>;

/// A global that was a built-in when the call was analyzed.
#[derive(Clone, Copy)]
struct Operator(Symbol, &'static Builtin);

/// Compiles a copy of `$make` for each operation, so that none is chosen at run time.
macro_rules! for_each_operation {
    ($chosen:expr, $kind:ident { $($operation:ident)* }, $constant:ident => $make:expr) => {
        match $chosen { $($kind::$operation => { const $constant: $kind = $kind::$operation; $make })* }
    };
}

impl Shortcut {
    pub fn for_lambda(parameters: Value, source: Value, index: usize) -> Shortcut {
        let procedure = move |rt: &mut Runtime, env| {
            Some(rt.heap.make_procedure(parameters, source, index.into(), env))
        };
        Shortcut::Call { height: 1, procedure: Rc::new(procedure) }
    }

    /// The shortcut for an application, given those for its operator and operands.
    pub fn for_call(rt: &Runtime, parts: &[Shortcut]) -> Option<Shortcut> {
        let (&Shortcut::Global(name), operands) = parts.split_first()? else { return None };
        let Value::Builtin(builtin) = rt.global(name) else { return None };
        let operator = Operator(name, builtin);
        let height =
            operands.iter().try_fold(0, |tallest, operand| Some(operand.height()?.max(tallest)))?
                + 1;
        let procedure = match (builtin.shortcut, operands) {
            (builtins::Shortcut::Unary(chosen), [a]) => for_each_operation!(
                chosen, Unary { Car Cdr IsNull IsPair Not IsZero Abs },
                OPERATION => unary(operator, a, |rt, a| rt.unary_shortcut(OPERATION, a))
            ),
            (builtins::Shortcut::Binary(chosen), [a, b]) => for_each_operation!(
                chosen,
                Binary { Add Subtract Multiply Divide Quotient Remainder Equal Less Greater AtMost AtLeast Cons IsEq VectorRef },
                OPERATION => binary(operator, a, b, |rt, a, b| rt.binary_shortcut(OPERATION, a, b))
            ),
            (builtins::Shortcut::Pure, [a]) => {
                unary(operator, a, move |rt, a| rt.try_pure(builtin, &mut [a]))
            }
            (builtins::Shortcut::Pure, [a, b]) => {
                binary(operator, a, b, move |rt, a, b| rt.try_pure(builtin, &mut [a, b]))
            }
            _ => return None,
        };
        Some(Shortcut::Call { height, procedure })
    }

    /// `None` if it cannot be part of a larger shortcut.
    fn height(&self) -> Option<u8> {
        match *self {
            Shortcut::None | Shortcut::Call { height: MAX_HEIGHT, .. } => None,
            Shortcut::Call { height, .. } => Some(height),
            _ => Some(0),
        }
    }

    #[inline(always)]
    pub fn value(&self, rt: &mut Runtime, env: Env) -> Option<Value> {
        match *self {
            Shortcut::None => None,
            Shortcut::Constant(value) => Some(value),
            Shortcut::Slot(slot) => slot_value(rt, slot, env),
            Shortcut::Outer(address) => {
                slot_value(rt, address.slot as usize, address.frame(rt, env))
            }
            Shortcut::Global(name) => Some(rt.global(name)).filter(|value| value.is_ready()),
            Shortcut::Call { ref procedure, .. } => procedure(rt, env),
        }
    }
}

impl Analyzing {
    /// Calls a compound procedure with its few arguments going straight into its frame, and gives
    /// the body and the frame.
    #[inline(always)]
    pub(crate) fn enter_directly(
        &mut self,
        application: Application,
        env: Env,
    ) -> Option<(NodeId, Env)> {
        let (rt, depth) = (&mut self.rt, self.continuations.len());
        let ((_, operator), operands) = self.code.parts_of(application).split_first()?;
        let Value::Procedure(procedure) = operator.value(rt, env)? else { return None };
        let (lambda, parent) = self.code.open(rt, procedure);
        if lambda.has_rest || lambda.required != operands.len() {
            return None;
        }
        macro_rules! enter {
            ($($operand:ident)*) => {{
                let arguments = [$($operand.1.value(rt, env)?),*];
                rt.step_without_collecting()?;
                let frame = rt.make_call_frame(parent, depth);
                rt.lay_out_frame(frame, &lambda.layout, &arguments);
                Some((lambda.body, frame))
            }};
        }
        match operands {
            [a] => enter!(a),
            [a, b] => enter!(a b),
            [a, b, c] => enter!(a b c),
            [a, b, c, d] => enter!(a b c d),
            _ => None,
        }
    }
}

impl Operator {
    #[inline(always)]
    fn check_unchanged(self, rt: &Runtime) -> Option<()> {
        matches!(rt.global(self.0), Value::Builtin(now) if now == self.1).then_some(())
    }
}

#[inline(always)]
fn slot_value(rt: &Runtime, slot: usize, env: Env) -> Option<Value> {
    Some(rt.heap[env].get(slot)).filter(|value| value.is_ready())
}

fn unary(
    operator: Operator,
    a: &Shortcut,
    operate: impl Fn(&mut Runtime, Value) -> Option<Value> + 'static,
) -> Procedure {
    let a = a.clone();
    Rc::new(move |rt, env| {
        operator.check_unchanged(rt)?;
        let a = a.value(rt, env)?;
        operate(rt, a)
    })
}

/// A variable and a constant, as in `(- n 1)`, are common enough for a closure of their own.
fn binary(
    operator: Operator,
    a: &Shortcut,
    b: &Shortcut,
    operate: impl Fn(&mut Runtime, Value, Value) -> Option<Value> + 'static,
) -> Procedure {
    match (a.clone(), b.clone()) {
        (Shortcut::Slot(slot), Shortcut::Constant(b)) => Rc::new(move |rt, env| {
            operator.check_unchanged(rt)?;
            operate(rt, slot_value(rt, slot, env)?, b)
        }),
        (a, b) => Rc::new(move |rt, env| {
            operator.check_unchanged(rt)?;
            let (a, b) = (a.value(rt, env)?, b.value(rt, env)?);
            operate(rt, a, b)
        }),
    }
}
