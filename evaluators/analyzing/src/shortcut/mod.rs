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
//! observed run, which is how the tests run the suite without this folder's work.

mod calls;
mod conditionals;
mod primitives;

use std::rc::Rc;

use evaldiff_runtime::{Env, Frame, Runtime, Symbol, Value};

use crate::analyzer::Analyzer;
use crate::closures::{Code, Shared};
use crate::machine::Step;
pub use conditionals::Choice;

const MOST_NESTING: u8 = 8;

/// How to get an expression's value on the spot.
#[derive(Clone)]
#[repr(u8)]
pub enum Shortcut {
    None,
    Constant(Value),
    Slot(Slot),
    Address(Address),
    Global(Symbol),
    /// With its index among the lambdas.
    Lambda(u32, Computation),
    /// With how deep its calls nest.
    Call(u8, Computation),
}

/// One of the first few variables in the innermost frame.
#[derive(Clone, Copy)]
pub struct Slot(usize);

/// A lexical address (SICP 5.5.6): how many frames out, and which slot there.
#[derive(Clone, Copy)]
pub struct Address(u32, u32);

type Computation = Shared<dyn Fn(&mut Runtime, Env) -> Option<Value>>;

fn computation(compute: impl Fn(&mut Runtime, Env) -> Option<Value> + 'static) -> Computation {
    Rc::new(Box::new(compute))
}

/// A shortcut, or one kind of them. A closure that is compiled for a kind need not ask which it has.
trait Small: 'static {
    fn value(&self, rt: &mut Runtime, env: Env) -> Option<Value>;
}

impl Small for Shortcut {
    #[inline(always)]
    fn value(&self, rt: &mut Runtime, env: Env) -> Option<Value> {
        match self {
            Shortcut::None => None,
            Shortcut::Constant(value) => Some(*value),
            Shortcut::Slot(slot) => slot.value(rt, env),
            Shortcut::Address(address) => address.value(rt, env),
            Shortcut::Global(name) => name.value(rt, env),
            Shortcut::Lambda(_, compute) | Shortcut::Call(_, compute) => compute(rt, env),
        }
    }
}

impl Small for Value {
    #[inline(always)]
    fn value(&self, _: &mut Runtime, _: Env) -> Option<Value> {
        Some(*self)
    }
}

impl Small for Slot {
    #[inline(always)]
    fn value(&self, rt: &mut Runtime, env: Env) -> Option<Value> {
        rt.heap[env].get(self.0 % Frame::INLINE).ready()
    }
}

impl Small for Address {
    #[inline(always)]
    fn value(&self, rt: &mut Runtime, env: Env) -> Option<Value> {
        rt.heap[self.frame(rt, env)].get(self.1 as usize).ready()
    }
}

impl Small for Symbol {
    #[inline(always)]
    fn value(&self, rt: &mut Runtime, _: Env) -> Option<Value> {
        rt.global(*self).ready()
    }
}

impl Small for Computation {
    #[inline(always)]
    fn value(&self, rt: &mut Runtime, env: Env) -> Option<Value> {
        self(rt, env)
    }
}

impl Address {
    #[inline(always)]
    fn frame(self, rt: &Runtime, env: Env) -> Env {
        (0..self.0).fold(env, |env, _| rt.heap[env].parent)
    }
}

impl Shortcut {
    /// The value, or else `None` with no step counted.
    #[inline(always)]
    pub fn attempt(&self, rt: &mut Runtime, env: Env) -> Option<Value> {
        rt.counted_if_done(|rt| self.value(rt, env))
    }
}

impl Analyzer<'_> {
    pub fn quicker_constant(&mut self, ordinary: Code, value: Value) -> Code {
        self.closures.set_shortcut(ordinary, Shortcut::Constant(value));
        ordinary
    }

    pub fn quicker_variable(&mut self, ordinary: Code, name: Symbol, scope: Env) -> Code {
        match self.address_of(name, scope) {
            Some(Address(0, slot)) if (slot as usize) < Frame::INLINE => {
                self.trying(Slot(slot as usize), Shortcut::Slot, ordinary)
            }
            Some(address) => self.trying(address, Shortcut::Address, ordinary),
            None => self.trying(name, Shortcut::Global, ordinary),
        }
    }

    /// Of a local variable that has a value already. A first value may give a procedure its name.
    pub fn quicker_assignment(
        &mut self,
        ordinary: Code,
        name: Symbol,
        scope: Env,
        value: Code,
    ) -> Code {
        let (address, value) = (self.address_of(name, scope), self.shortcut(value));
        let Some(address) = address.filter(|_| !matches!(value, Shortcut::None)) else {
            return ordinary;
        };
        self.execution(move |machine, env| {
            let rt = &mut machine.rt;
            let Some(value) = address.value(rt, env).and_then(|_| value.attempt(rt, env)) else {
                return Ok(Step::Execute(ordinary, env));
            };
            let frame = address.frame(rt, env);
            rt.heap[frame].set(address.1 as usize, value);
            Ok(Step::Return(rt.ok()))
        })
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
        self.closures.set_shortcut(ordinary, Shortcut::Lambda(lambda as u32, computation(make)));
        ordinary
    }

    fn shortcut(&self, code: Code) -> Shortcut {
        self.closures.part(code).shortcut
    }

    /// `None` for a global variable.
    fn address_of(&self, name: Symbol, mut scope: Env) -> Option<Address> {
        let mut frames = 0;
        while scope != self.top && self.rt.is_ever_local(name) {
            match self.rt.heap[scope].slot_of(name) {
                Some(slot) => return Some(Address(frames, slot as u32)),
                None => (scope, frames) = (self.rt.heap[scope].parent, frames + 1),
            }
        }
        None
    }

    /// Code that tries the shortcut first.
    fn trying<Kind: Small + Clone>(
        &mut self,
        small: Kind,
        as_shortcut: impl Fn(Kind) -> Shortcut,
        ordinary: Code,
    ) -> Code {
        if self.rt.is_observed() {
            return ordinary;
        }
        let shortcut = as_shortcut(small.clone());
        let code = self.execution(move |machine, env| {
            let value = machine.rt.counted_if_done(|rt| small.value(rt, env));
            Ok(value.map_or(Step::Execute(ordinary, env), Step::Return))
        });
        self.closures.set_shortcut(code, shortcut);
        code
    }
}

/// How deep a shortcut that is made of these would nest, if there can be one.
fn nesting_around<'a>(parts: impl IntoIterator<Item = &'a Shortcut>) -> Option<u8> {
    parts.into_iter().try_fold(1, |most, part| match *part {
        Shortcut::None | Shortcut::Call(MOST_NESTING, _) => None,
        Shortcut::Call(nesting, _) => Some(most.max(nesting + 1)),
        _ => Some(most),
    })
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
