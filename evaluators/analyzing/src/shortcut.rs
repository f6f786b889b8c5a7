//! The fast path. Small expressions such as `(< (car x) 2)` are computed on the spot, and a call whose
//! operands are all small puts them straight into its frame. If the procedure's body is small too, as a
//! selector's is, the whole call is a small expression.
//!
//! It is sound because a shortcut has no effects. Whenever one cannot finish (a procedure has been
//! redefined, a variable has no value, an operand has the wrong type) it gives up, and the ordinary
//! code is executed from the start. Shortcuts nest only a few deep, so an expression is tried only a
//! few times, however many of those around it give up.
//!
//! Each `quicker_…` takes the ordinary code for an expression, and may just give it back. It does in an
//! observed run, which is how the tests run the suite without this file's work.

use std::rc::Rc;

use evaldiff_runtime::primitives::{self, Binary, Primitive, Unary};
use evaldiff_runtime::{Env, Operands, Runtime, Symbol, Value};

use crate::analyzer::Analyzer;
use crate::closures::Code;
use crate::machine::{Lambda, Lambdas, Step};

const MOST_NESTING: u8 = 8;

/// How to get an expression's value on the spot.
#[derive(Clone)]
#[repr(u8)]
pub enum Shortcut {
    None,
    Constant(Value),
    /// A variable in the innermost frame.
    Slot(usize),
    /// A lexical address (SICP 5.5.6): how many frames out, and which slot there.
    Outer(u32, u32),
    Global(Symbol),
    /// With its index among the lambdas.
    Lambda(u32, Computation),
    /// With how deep its calls nest.
    Call(u8, Computation),
    /// Any other call of a compound procedure. It may leave its body to be executed, so it is never a
    /// part of another shortcut.
    Enter(Entry),
}

type Computation = Rc<dyn Fn(&mut Runtime, Env) -> Option<Value>>;
type Entry = Rc<dyn Fn(&mut Runtime, &Lambdas, Env, usize) -> Progress>;

/// How far an expression got on the spot.
pub enum Progress {
    Done(Value),
    /// This is still to be executed.
    Left(Code, Env),
}

/// The primitive that a call had as its operator when it was analyzed, and the global that held it.
#[derive(Clone, Copy)]
struct Operator(Option<Symbol>, &'static Primitive);

impl Shortcut {
    #[inline(always)]
    fn value(&self, rt: &mut Runtime, env: Env) -> Option<Value> {
        match *self {
            Shortcut::None | Shortcut::Enter(_) => None,
            Shortcut::Constant(value) => Some(value),
            Shortcut::Slot(slot) => rt.heap[env].get(slot).ready(),
            Shortcut::Outer(frames, slot) => {
                let frame = (0..frames).fold(env, |env, _| rt.heap[env].parent);
                rt.heap[frame].get(slot as usize).ready()
            }
            Shortcut::Global(name) => rt.global(name).ready(),
            Shortcut::Lambda(_, ref compute) | Shortcut::Call(_, ref compute) => compute(rt, env),
        }
    }

    /// The value, or else `None` with no step counted.
    #[inline(always)]
    fn attempt(&self, rt: &mut Runtime, env: Env) -> Option<Value> {
        rt.counted_if_done(|rt| self.value(rt, env))
    }

    /// Does what it can of `code`, for which `depth` continuations would wait.
    #[inline(always)]
    pub fn start(
        &self,
        code: Code,
        rt: &mut Runtime,
        lambdas: &Lambdas,
        env: Env,
        depth: usize,
    ) -> Progress {
        match self {
            Shortcut::Enter(enter) => enter(rt, lambdas, env, depth),
            _ => self.attempt(rt, env).map_or(Progress::Left(code, env), Progress::Done),
        }
    }
}

impl Analyzer<'_> {
    pub fn quicker_constant(&mut self, ordinary: Code, value: Value) -> Code {
        self.set_shortcut(ordinary, Shortcut::Constant(value));
        ordinary
    }

    pub fn quicker_variable(&mut self, ordinary: Code, name: Symbol, mut scope: Env) -> Code {
        let mut frames = 0;
        while scope != self.top && self.rt.is_ever_local(name) {
            match self.rt.heap[scope].slot_of(name) {
                Some(slot) if frames == 0 => return self.trying(Shortcut::Slot(slot), ordinary),
                Some(slot) => return self.trying(Shortcut::Outer(frames, slot as u32), ordinary),
                None => (scope, frames) = (self.rt.heap[scope].parent, frames + 1),
            }
        }
        self.trying(Shortcut::Global(name), ordinary)
    }

    pub fn quicker_lambda(
        &mut self,
        ordinary: Code,
        parameters: Value,
        source: Value,
        lambda: usize,
    ) -> Code {
        let make = move |rt: &mut Runtime, env: Env| {
            Some(rt.heap.make_procedure(parameters, source, lambda.into(), env))
        };
        self.set_shortcut(ordinary, Shortcut::Lambda(lambda as u32, Rc::new(make)));
        ordinary
    }

    pub fn quicker_branch(&mut self, ordinary: Code, parts: [Code; 3]) -> Code {
        let parts = parts.map(|part| self.shortcut(part));
        if let Some(nesting) = nesting_around(&parts) {
            let [test, yes, no] = parts;
            let choose = move |rt: &mut Runtime, env: Env| {
                if test.value(rt, env)?.is_true() { yes.value(rt, env) } else { no.value(rt, env) }
            };
            self.set_shortcut(ordinary, Shortcut::Call(nesting, Rc::new(choose)));
        }
        ordinary
    }

    pub fn quicker_either(&mut self, ordinary: Code, parts: [Code; 2]) -> Code {
        let parts = parts.map(|part| self.shortcut(part));
        if let Some(nesting) = nesting_around(&parts) {
            let [first, rest] = parts;
            let choose = move |rt: &mut Runtime, env: Env| match first.value(rt, env)? {
                Value::False => rest.value(rt, env),
                value => Some(value),
            };
            self.set_shortcut(ordinary, Shortcut::Call(nesting, Rc::new(choose)));
        }
        ordinary
    }

    pub fn quicker_call(&mut self, ordinary: Code, parts: &[Code]) -> Code {
        let mut parts: Vec<Shortcut> = parts.iter().map(|&part| self.shortcut(part)).collect();
        if self.rt.traits.operands == Operands::RightToLeft {
            parts.reverse();
        }
        if parts.iter().any(|part| matches!(part, Shortcut::None | Shortcut::Enter(_))) {
            return ordinary;
        }
        let operator = parts.remove(0);
        match (Operator::of(self.rt, &operator), parts.len()) {
            (Some(operator), _) => primitive_call(operator, &parts)
                .map_or(ordinary, |shortcut| self.trying(shortcut, ordinary)),
            (None, 0) => self.direct_call::<0>(operator, parts, ordinary),
            (None, 1) => self.direct_call::<1>(operator, parts, ordinary),
            (None, 2) => self.direct_call::<2>(operator, parts, ordinary),
            (None, 3) => self.direct_call::<3>(operator, parts, ordinary),
            (None, 4) => self.direct_call::<4>(operator, parts, ordinary),
            (None, 5) => self.direct_call::<5>(operator, parts, ordinary),
            (None, _) => ordinary,
        }
    }

    /// Code that tries the shortcut first.
    fn trying(&mut self, shortcut: Shortcut, ordinary: Code) -> Code {
        if self.rt.is_observed() {
            return ordinary;
        }
        let own = shortcut.clone();
        let code = self.execution(move |machine, env| {
            Ok(own.attempt(&mut machine.rt, env).map_or(Step::Execute(ordinary, env), Step::Return))
        });
        self.set_shortcut(code, shortcut);
        code
    }

    fn direct_call<const COUNT: usize>(
        &mut self,
        operator: Shortcut,
        operands: Vec<Shortcut>,
        ordinary: Code,
    ) -> Code {
        let Ok(operands) = <[Shortcut; COUNT]>::try_from(operands) else { return ordinary };
        if let Some(shortcut) = self.small_call(&operator, &operands) {
            return self.trying(shortcut, ordinary);
        }
        let call = (operator.clone(), operands.clone());
        let code = self.execution(move |machine, env| {
            let (depth, (operator, operands)) = (machine.depth(), &call);
            Ok(match enter(&mut machine.rt, &machine.lambdas, operator, operands, env, depth) {
                Some((lambda, frame)) => Step::Execute(lambda.body, frame),
                None => Step::Execute(ordinary, env),
            })
        });
        let entry = move |rt: &mut Runtime, lambdas: &Lambdas, env: Env, depth: usize| {
            let Some((lambda, frame)) = enter(rt, lambdas, &operator, &operands, env, depth) else {
                return Progress::Left(ordinary, env);
            };
            let value = lambda.shortcut.attempt(rt, frame);
            value.map_or(Progress::Left(lambda.body, frame), Progress::Done)
        };
        self.set_shortcut(code, Shortcut::Enter(Rc::new(entry)));
        code
    }

    /// A call of a procedure that is defined already, and whose whole body has a shortcut.
    fn small_call<const COUNT: usize>(
        &self,
        operator: &Shortcut,
        operands: &[Shortcut; COUNT],
    ) -> Option<Shortcut> {
        let Shortcut::Global(name) = *operator else { return None };
        let Value::Procedure(known) = self.rt.global(name) else { return None };
        let index = Lambdas::index(&self.rt.heap[known]);
        let (lambda, operands) = (self.lambdas.get(index).clone(), operands.clone());
        let nesting = nesting_around(operands.iter().chain([&lambda.shortcut]))?;
        (!lambda.has_rest && lambda.required == COUNT).then_some(())?;
        let call = move |rt: &mut Runtime, env: Env| {
            let Value::Procedure(now) = rt.global(name) else { return None };
            (Lambdas::index(&rt.heap[now]) == index).then_some(())?;
            let arguments = values(&operands, rt, env)?;
            rt.step_without_collecting()?;
            let frame = rt.make_frame(rt.heap[now].env);
            rt.lay_out_frame(frame, &lambda.layout, &arguments);
            lambda.shortcut.value(rt, frame)
        };
        Some(Shortcut::Call(nesting, Rc::new(call)))
    }
}

/// Makes the frame for a call of a compound procedure. The `lambda` of a `let` need not even make one.
#[inline(always)]
fn enter<'a, const COUNT: usize>(
    rt: &mut Runtime,
    lambdas: &'a Lambdas,
    operator: &Shortcut,
    operands: &[Shortcut; COUNT],
    env: Env,
    depth: usize,
) -> Option<(&'a Lambda, Env)> {
    let (lambda, parent, arguments) = rt.counted_if_done(|rt| {
        let (lambda, parent) = match operator {
            Shortcut::Lambda(index, _) => (lambdas.get(*index as usize), None),
            _ => {
                let Value::Procedure(procedure) = operator.value(rt, env)? else { return None };
                (lambdas.of(&rt.heap[procedure]), Some(rt.heap[procedure].env))
            }
        };
        (!lambda.has_rest && lambda.required == COUNT).then_some(())?;
        let arguments = values(operands, rt, env)?;
        rt.step_without_collecting()?;
        Some((lambda, parent, arguments))
    })?;
    let frame = match parent {
        Some(parent) => rt.make_call_frame(parent, depth),
        // The frame that a call would use again may be `env` itself, which the body still needs.
        None => rt.make_frame(env),
    };
    rt.lay_out_frame(frame, &lambda.layout, &arguments);
    Some((lambda, frame))
}

#[inline(always)]
fn values<const COUNT: usize>(
    operands: &[Shortcut; COUNT],
    rt: &mut Runtime,
    env: Env,
) -> Option<[Value; COUNT]> {
    let mut values = [Value::NIL; COUNT];
    for (value, operand) in values.iter_mut().zip(operands) {
        *value = operand.value(rt, env)?;
    }
    Some(values)
}

/// Compiles a copy of `$make` for each operation, so that none is chosen at run time.
macro_rules! for_each_operation {
    ($chosen:expr, $kind:ident { $($operation:ident)* }, $constant:ident => $make:expr) => {
        match $chosen { $($kind::$operation => { const $constant: $kind = $kind::$operation; $make })* }
    };
}

/// The shortcut for a call of a primitive, if it has one.
fn primitive_call(operator: Operator, operands: &[Shortcut]) -> Option<Shortcut> {
    let (one, two) = (operands.try_into().ok(), operands.try_into().ok());
    let nesting = nesting_around(operands)?;
    let computation = match operator.1.shortcut {
        primitives::Shortcut::None => return None,
        primitives::Shortcut::Unary(chosen) => for_each_operation!(
            chosen, Unary { Car Cdr IsNull IsPair Not IsZero Abs Delay Force },
            OPERATION => unary(operator, one?, |rt, a| rt.unary_shortcut(OPERATION, a))
        ),
        primitives::Shortcut::Binary(chosen) if chosen.folds() && operands.len() > 2 => {
            let first_two = primitive_call(operator, &operands[..2])?;
            return primitive_call(operator, &[&[first_two], &operands[2..]].concat());
        }
        primitives::Shortcut::Binary(chosen) => for_each_operation!(
            chosen,
            Binary {
                Add Subtract Multiply Divide Quotient Remainder
                Equal Less Greater AtMost AtLeast Cons IsEq VectorRef StringRef IsSameCharacter
            },
            OPERATION => binary(operator, two?, |rt, a, b| rt.binary_shortcut(OPERATION, a, b))
        ),
        primitives::Shortcut::Pure => match operands.len() {
            1 => pure::<1>(operator, operands)?,
            2 => pure::<2>(operator, operands)?,
            3 => pure::<3>(operator, operands)?,
            _ => pure::<4>(operator, operands)?,
        },
    };
    Some(Shortcut::Call(nesting, computation))
}

/// How deep a shortcut that is made of these would nest, if there can be one.
fn nesting_around<'a>(parts: impl IntoIterator<Item = &'a Shortcut>) -> Option<u8> {
    parts.into_iter().try_fold(1, |most, part| match *part {
        Shortcut::None | Shortcut::Enter(_) | Shortcut::Call(MOST_NESTING, _) => None,
        Shortcut::Call(nesting, _) => Some(most.max(nesting + 1)),
        _ => Some(most),
    })
}

impl Operator {
    fn of(rt: &Runtime, operator: &Shortcut) -> Option<Operator> {
        let (name, value) = match *operator {
            Shortcut::Global(name) => (Some(name), rt.global(name)),
            Shortcut::Constant(value) => (None, value),
            _ => return None,
        };
        let Value::Primitive(primitive) = value else { return None };
        Some(Operator(name, primitive))
    }

    #[inline(always)]
    fn is_redefined(self, rt: &Runtime) -> bool {
        self.0
            .is_some_and(|name| !matches!(rt.global(name), Value::Primitive(now) if now == self.1))
    }
}

fn pure<const COUNT: usize>(operator: Operator, operands: &[Shortcut]) -> Option<Computation> {
    let operands = <&[Shortcut; COUNT]>::try_from(operands).ok()?.clone();
    Some(Rc::new(move |rt, env| {
        let mut arguments = values(&operands, rt, env)?;
        if operator.is_redefined(rt) { None } else { rt.try_pure(operator.1, &mut arguments) }
    }))
}

fn unary(
    operator: Operator,
    operands: &[Shortcut; 1],
    operate: impl Fn(&mut Runtime, Value) -> Option<Value> + 'static,
) -> Computation {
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
) -> Computation {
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
