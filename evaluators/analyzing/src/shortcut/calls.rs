//! Calls whose operands are all small.

use evaldiff_runtime::{Env, Operands, Runtime, Site, Value};

use super::primitives::{Operator, primitive_call};
use super::{Computation, Shortcut, Small, computation, nesting_around, values};
use crate::analyzer::Analyzer;
use crate::closures::{Application, Code, index_of_lambda};
use crate::machine::Step;

impl Analyzer<'_> {
    pub fn quicker_call(
        &mut self,
        ordinary: Code,
        codes: &[Code],
        application: Application,
    ) -> Code {
        let site = application.site;
        let mut parts: Vec<Shortcut> = codes.iter().map(|&part| self.shortcut(part)).collect();
        if self.rt.traits.operands == Operands::RightToLeft {
            parts.reverse();
        }
        if parts.iter().any(|part| matches!(part, Shortcut::None)) {
            return self.call_around_others(codes, application, ordinary).unwrap_or(ordinary);
        }
        let operator = parts.remove(0);
        let primitive = Operator::of(self.rt, &operator);
        if let Some((nesting, call)) = primitive.and_then(|it| primitive_call(it, &parts)) {
            return self.trying(call, |call| Shortcut::Call(nesting, call), ordinary);
        }
        match parts.len() {
            0 => self.direct_call::<0>(operator, parts, site, ordinary),
            1 => self.direct_call::<1>(operator, parts, site, ordinary),
            2 => self.direct_call::<2>(operator, parts, site, ordinary),
            3 => self.direct_call::<3>(operator, parts, site, ordinary),
            4 => self.direct_call::<4>(operator, parts, site, ordinary),
            5 => self.direct_call::<5>(operator, parts, site, ordinary),
            _ => ordinary,
        }
    }

    fn direct_call<const COUNT: usize>(
        &mut self,
        operator: Shortcut,
        operands: Vec<Shortcut>,
        site: Site,
        ordinary: Code,
    ) -> Code {
        let Ok(operands) = <[Shortcut; COUNT]>::try_from(operands) else { return ordinary };
        if let Some(primitive) = Operator::of(self.rt, &operator) {
            return self.call_with_effects(primitive, operands, site, ordinary);
        }
        if let Some((nesting, call)) = self.small_call(&operator, &operands) {
            return self.trying(call, |call| Shortcut::Call(nesting, call), ordinary);
        }
        match operator {
            Shortcut::Lambda(index, _) => self.enter_let(index as usize, operands, ordinary),
            Shortcut::Global(name) => self.enter(name, operands, ordinary),
            Shortcut::Address(address) => self.enter(address, operands, ordinary),
            operator => self.enter(operator, operands, ordinary),
        }
    }

    /// Starts a call of a compound procedure.
    fn enter<const COUNT: usize>(
        &mut self,
        operator: impl Small,
        operands: [Shortcut; COUNT],
        ordinary: Code,
    ) -> Code {
        self.closures.add_execution(move |machine, closures, env| {
            let (depth, rt) = (machine.depth(), &mut machine.rt);
            let entered = rt.counted_if_done(|rt| {
                let arguments = values(&operands, rt, env)?;
                let Value::Procedure(procedure) = operator.value(rt, env)? else { return None };
                let (lambda, parent) =
                    (closures.lambda_of(&rt.heap[procedure]), rt.heap[procedure].env);
                lambda.takes_just(COUNT).then_some(())?;
                rt.step_without_collecting()?;
                let frame = rt.claim_call_frame(depth);
                rt.lay_out_frame(frame, parent, &lambda.layout, &arguments);
                Some(Step::Execute(lambda.body, frame))
            });
            Ok(entered.unwrap_or(Step::Execute(ordinary, env)))
        })
    }

    /// The `lambda` of a `let` need not even make a procedure.
    fn enter_let<const COUNT: usize>(
        &mut self,
        index: usize,
        operands: [Shortcut; COUNT],
        ordinary: Code,
    ) -> Code {
        let lambda = self.closures.lambdas[index].clone();
        if !lambda.takes_just(COUNT) {
            return ordinary;
        }
        self.execution(move |machine, env| {
            let entered = machine.rt.counted_if_done(|rt| {
                let arguments = values(&operands, rt, env)?;
                rt.step_without_collecting()?;
                // The frame that a call would use again may be `env` itself, which the body still needs.
                let frame = rt.claim_frame();
                rt.lay_out_frame(frame, env, &lambda.layout, &arguments);
                Some(Step::Execute(lambda.body, frame))
            });
            Ok(entered.unwrap_or(Step::Execute(ordinary, env)))
        })
    }

    /// A call of a procedure that is defined already, and whose whole body has a shortcut.
    fn small_call<const COUNT: usize>(
        &self,
        operator: &Shortcut,
        operands: &[Shortcut; COUNT],
    ) -> Option<(u8, Computation)> {
        let Shortcut::Global(name) = *operator else { return None };
        let Value::Procedure(known) = self.rt.global(name) else { return None };
        let index = index_of_lambda(&self.rt.heap[known]);
        let (lambda, operands) = (self.closures.lambdas[index].clone(), operands.clone());
        let body = self.shortcut(lambda.body);
        let nesting = nesting_around(operands.iter().chain([&body]))?;
        lambda.takes_just(COUNT).then_some(())?;
        let call = move |rt: &mut Runtime, env: Env| {
            let arguments = values(&operands, rt, env)?;
            let Value::Procedure(now) = rt.global(name) else { return None };
            (index_of_lambda(&rt.heap[now]) == index).then_some(())?;
            rt.step_without_collecting()?;
            let (parent, frame) = (rt.heap[now].env, rt.claim_frame());
            rt.lay_out_frame(frame, parent, &lambda.layout, &arguments);
            body.value(rt, frame)
        };
        Some((nesting, computation(call)))
    }
}
