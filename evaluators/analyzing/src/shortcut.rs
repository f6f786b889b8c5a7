//! The fast path: small expressions such as `(< (car x) 2)` are computed on the spot, with no
//! continuation and no stack, by closures much like the book's execution procedures.
//!
//! It is sound because it has no effects. Whenever it cannot finish (a primitive has been redefined,
//! a variable has no value, an operand has the wrong type) it gives up, and the expression is
//! executed from the start in the ordinary way. The closures nest only a few deep, so an
//! expression is tried only a few times, however many of those around it give up.

use std::rc::Rc;

use evaldiff_runtime::primitives::{self, Binary, Primitive, Unary};
use evaldiff_runtime::{Env, Runtime, Symbol, Value};

use crate::Analyzing;
use crate::code::{Address, Application, NodeId};

/// The most operands that a direct call takes.
const FEW: usize = 4;

const MOST_NESTING: u8 = 8;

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
    /// With how deep its calls nest.
    Call(u8, Procedure),
}

type Procedure = Rc<dyn Fn(&mut Runtime, Env) -> Option<Value>>;

/// A global that was a primitive when the call was analyzed.
#[derive(Clone, Copy)]
struct Operator(Symbol, &'static Primitive);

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
        Shortcut::Call(0, Rc::new(procedure))
    }

    /// The shortcut for an application whose operator and operands all have one.
    pub fn for_call(rt: &Runtime, parts: &[Shortcut]) -> Option<Shortcut> {
        let (&Shortcut::Global(name), operands) = parts.split_first()? else { return None };
        let Value::Primitive(primitive) = rt.global(name) else { return None };
        let operator = Operator(name, primitive);
        let (one, two) = (operands.try_into().ok(), operands.try_into().ok());
        let nesting =
            |part: &Shortcut| if let Shortcut::Call(nesting, _) = part { *nesting } else { 0 };
        let nesting = operands.iter().map(nesting).max().filter(|&most| most < MOST_NESTING)? + 1;
        let procedure = match (primitive.shortcut, one) {
            (primitives::Shortcut::None, _) => return None,
            (primitives::Shortcut::Unary(chosen), _) => for_each_operation!(
                chosen, Unary { Car Cdr IsNull IsPair Not IsZero Abs },
                OPERATION => unary(operator, one?, |rt, a| rt.unary_shortcut(OPERATION, a))
            ),
            (primitives::Shortcut::Binary(chosen), _) => for_each_operation!(
                chosen,
                Binary {
                    Add Subtract Multiply Divide Quotient Remainder
                    Equal Less Greater AtMost AtLeast Cons IsEq VectorRef
                },
                OPERATION => binary(operator, two?, |rt, a, b| rt.binary_shortcut(OPERATION, a, b))
            ),
            (primitives::Shortcut::Pure, Some(one)) => {
                unary(operator, one, move |rt, a| rt.try_pure(primitive, &mut [a]))
            }
            (primitives::Shortcut::Pure, None) => {
                binary(operator, two?, move |rt, a, b| rt.try_pure(primitive, &mut [a, b]))
            }
        };
        Some(Shortcut::Call(nesting, procedure))
    }

    #[inline(always)]
    pub fn value(&self, rt: &mut Runtime, env: Env) -> Option<Value> {
        match *self {
            Shortcut::None => None,
            Shortcut::Constant(value) => Some(value),
            Shortcut::Slot(slot) => rt.heap[env].get(slot).ready(),
            Shortcut::Outer(address) => {
                rt.heap[address.frame(rt, env)].get(address.slot as usize).ready()
            }
            Shortcut::Global(name) => rt.global(name).ready(),
            Shortcut::Call(_, ref procedure) => procedure(rt, env),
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
        let mut arguments = [Value::NIL; FEW];
        let arguments = arguments.get_mut(..operands.len())?;
        for (argument, (_, operand)) in arguments.iter_mut().zip(operands) {
            *argument = operand.value(rt, env)?;
        }
        rt.step_without_collecting()?;
        let frame = rt.make_call_frame(parent, depth);
        rt.lay_out_frame(frame, &lambda.layout, arguments);
        Some((lambda.body, frame))
    }
}

impl Operator {
    #[inline(always)]
    fn is_redefined(self, rt: &Runtime) -> bool {
        !matches!(rt.global(self.0), Value::Primitive(now) if now == self.1)
    }
}

fn unary(
    operator: Operator,
    operands: &[Shortcut; 1],
    operate: impl Fn(&mut Runtime, Value) -> Option<Value> + 'static,
) -> Procedure {
    let [a] = operands.clone();
    Rc::new(move |rt, env| {
        let a = a.value(rt, env)?;
        if operator.is_redefined(rt) { None } else { operate(rt, a) }
    })
}

/// A variable and a constant, as in `(- n 1)`, are common enough for a closure of their own.
fn binary(
    operator: Operator,
    operands: &[Shortcut; 2],
    operate: impl Fn(&mut Runtime, Value, Value) -> Option<Value> + 'static,
) -> Procedure {
    match operands.clone() {
        [Shortcut::Slot(slot), Shortcut::Constant(b)] => Rc::new(move |rt, env| {
            let a = rt.heap[env].get(slot).ready()?;
            if operator.is_redefined(rt) { None } else { operate(rt, a, b) }
        }),
        [a, b] => Rc::new(move |rt, env| {
            let (a, b) = (a.value(rt, env)?, b.value(rt, env)?);
            if operator.is_redefined(rt) { None } else { operate(rt, a, b) }
        }),
    }
}
