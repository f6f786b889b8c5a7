//! Calls of primitives.

use evaldiff_runtime::primitives::{self, Binary, Primitive, Unary};
use evaldiff_runtime::{Operands, Pairs, Runtime, Site, Symbol, Value};

use super::{Computation, Shortcut, Small, computation, nesting_around, values};
use crate::analyzer::Analyzer;
use crate::closures::{Application, Code};
use crate::machine::{Continuation, Step};

/// The primitive that a call had as its operator when it was analyzed.
#[derive(Clone, Copy)]
pub struct Operator {
    primitive: &'static Primitive,
    /// The global variable that held it.
    name: Option<Symbol>,
    /// How many primitives had been redefined by then.
    redefined: u64,
}

impl Operator {
    pub fn of(rt: &Runtime, operator: &Shortcut) -> Option<Operator> {
        let (name, value) = match *operator {
            Shortcut::Global(name) => (Some(name), rt.global(name)),
            Shortcut::Constant(value) => (None, value),
            _ => return None,
        };
        let Value::Primitive(primitive) = value else { return None };
        Some(Operator { primitive, name, redefined: rt.primitives_redefined })
    }

    /// `None` if the variable now holds something else.
    #[inline(always)]
    fn check(&self, rt: &Runtime) -> Option<()> {
        let holds_it =
            |name| matches!(rt.global(name), Value::Primitive(now) if now == self.primitive);
        (self.redefined == rt.primitives_redefined || self.name.is_none_or(holds_it)).then_some(())
    }
}

/// Compiles a copy of `$make` for each operation, so that none is chosen at run time.
macro_rules! for_each_operation {
    ($chosen:expr, $kind:ident { $($operation:ident)* }, $constant:ident => $make:expr) => {
        match $chosen { $($kind::$operation => { const $constant: $kind = $kind::$operation; $make })* }
    };
}

/// The same for the commonest kinds of operand, and one copy for all the others.
macro_rules! for_each_kind {
    ($operand:ident: $($kind:pat),+ => $make:expr) => {
        match $operand.clone() { $($kind => $make,)+ $operand => $make }
    };
}

/// The shortcut for a call of a primitive, if it has one, and how deep that nests.
pub fn primitive_call(operator: Operator, operands: &[Shortcut]) -> Option<(u8, Computation)> {
    let nesting = nesting_around(operands)?;
    let compute = match (operator.primitive.shortcut, operands) {
        (primitives::Shortcut::Unary(chosen), [a]) => for_each_operation!(
            chosen, Unary { Car Cdr IsNull IsPair Not IsZero Abs Delay Force },
            OPERATION => unary(operator, a, |rt, a| rt.unary_shortcut(OPERATION, a))
        ),
        (primitives::Shortcut::Binary(chosen), [a, b]) => for_each_operation!(
            chosen,
            Binary {
                Add Subtract Multiply Divide Quotient Remainder
                Equal Less Greater AtMost AtLeast Cons IsEq VectorRef StringRef IsSameCharacter
            },
            OPERATION => binary(operator, a, b, |rt, a, b| rt.binary_shortcut(OPERATION, a, b))
        ),
        (primitives::Shortcut::Binary(chosen), [_, _, more @ ..]) if chosen.folds() => {
            let (nesting, first_two) = primitive_call(operator, &operands[..2])?;
            return primitive_call(
                operator,
                &[&[Shortcut::Call(nesting, first_two)], more].concat(),
            );
        }
        (primitives::Shortcut::Pure, [_]) => pure::<1>(operator, operands)?,
        (primitives::Shortcut::Pure, [_, _]) => pure::<2>(operator, operands)?,
        (primitives::Shortcut::Pure, [_, _, _]) => pure::<3>(operator, operands)?,
        (primitives::Shortcut::Pure, _) => pure::<4>(operator, operands)?,
        _ => return None,
    };
    Some((nesting, compute))
}

fn unary(
    operator: Operator,
    a: &Shortcut,
    operate: impl Fn(&mut Runtime, Value) -> Option<Value> + 'static,
) -> Computation {
    for_each_kind!(a: Shortcut::Slot(a), Shortcut::Call(_, a) => computation(move |rt, env| {
        operator.check(rt)?;
        let a = a.value(rt, env)?;
        operate(rt, a)
    }))
}

fn binary(
    operator: Operator,
    a: &Shortcut,
    b: &Shortcut,
    operate: impl Fn(&mut Runtime, Value, Value) -> Option<Value> + 'static,
) -> Computation {
    for_each_kind!(a: Shortcut::Slot(a), Shortcut::Call(_, a) => {
        for_each_kind!(b: Shortcut::Slot(b), Shortcut::Constant(b) => computation(move |rt, env| {
            operator.check(rt)?;
            let (a, b) = (a.value(rt, env)?, b.value(rt, env)?);
            operate(rt, a, b)
        }))
    })
}

fn pure<const COUNT: usize>(operator: Operator, operands: &[Shortcut]) -> Option<Computation> {
    let operands = <&[Shortcut; COUNT]>::try_from(operands).ok()?.clone();
    Some(computation(move |rt, env| {
        operator.check(rt)?;
        let mut arguments = values(&operands, rt, env)?;
        rt.try_pure(operator.primitive, &mut arguments)
    }))
}

impl Analyzer<'_> {
    /// A call such as `(cons (car x) (f x))`. The stack is kept as for any application, in case the
    /// outermost loop has to finish it.
    pub(super) fn call_around_others(
        &mut self,
        parts: &[Code],
        application: Application,
        ordinary: Code,
    ) -> Option<Code> {
        let [operator, a, b] = <[Code; 3]>::try_from(parts).ok()?.map(|it| self.closures.part(it));
        let operator = Operator::of(self.rt, &operator.shortcut)?;
        let primitives::Shortcut::Binary(operation) = operator.primitive.shortcut else {
            return None;
        };
        (self.rt.traits.operands == Operands::LeftToRight).then_some(())?;
        Some(self.closures.add_execution(move |machine, closures, env| {
            if operator.check(&machine.rt).is_none() {
                return Ok(Step::Execute(ordinary, env));
            }
            let (base, waiting) =
                (machine.stack.len(), |done| Continuation::Part { application, done, env });
            machine.stack.push(Value::Primitive(operator.primitive));
            let a = match machine.execute_part(closures, &a, env, waiting(1))? {
                Step::Return(value) => value,
                other => return Ok(other),
            };
            machine.stack.push(a);
            let b = match machine.execute_part(closures, &b, env, waiting(2))? {
                Step::Return(value) => value,
                other => return Ok(other),
            };
            let Some(value) = machine.rt.binary_shortcut(operation, a, b) else {
                machine.stack.push(b);
                return Ok(Step::Apply(base, application.site));
            };
            machine.stack.truncate(base);
            Ok(Step::Return(value))
        }))
    }

    /// A call such as `(vector-set! v i 0)` is no shortcut, since it cannot be tried twice. Its
    /// operands can still go straight to the primitive.
    pub(super) fn call_with_effects<const COUNT: usize>(
        &mut self,
        operator: Operator,
        operands: [Shortcut; COUNT],
        site: Site,
        ordinary: Code,
    ) -> Code {
        if operator.primitive.needs_the_evaluator() || self.rt.traits.pairs == Pairs::Lazy {
            return ordinary;
        }
        self.execution(move |machine, env| {
            let rt = &mut machine.rt;
            let Some(mut arguments) = rt
                .counted_if_done(|rt| operator.check(rt).and_then(|()| values(&operands, rt, env)))
            else {
                return Ok(Step::Execute(ordinary, env));
            };
            let value = rt
                .apply_at_once(operator.primitive, &mut arguments)
                .map_err(|error| error.at(site))?;
            Ok(value.map_or(Step::Execute(ordinary, env), Step::Return))
        })
    }
}
