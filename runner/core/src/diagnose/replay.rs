//! Making a program's calls of primitives again, one by one and with constants for operands. One that
//! goes wrong on its own is a fault that the program ran into.

use std::collections::BTreeSet;

use evaldiff_reader::Datum;
use evaldiff_runtime::primitives::{Fact, has_fact};
use evaldiff_runtime::{Event, Observer, Runtime, Value};

use super::experiments::{Experiments, Wrong};
use crate::cause::Blame;
use crate::engine::{Construct, Feature, Session, is_in_language, written_feature};
use crate::program::Program;

/// How many of a program's calls are made again, and how long each may be.
const MOST_CALLS: usize = 60;
const LONGEST_CALL: usize = 90;

/// Calls nested less deep than this overflow nothing.
const SHALLOW: usize = 60;

/// What the nearest evaluator did with a program.
#[derive(Default)]
pub struct Conduct {
    /// Each is a primitive's name and its operands, latest last.
    calls: Vec<Vec<String>>,
    /// The continuations that each call in progress has under it, tail calls too.
    nesting: Vec<usize>,
    most_nested: usize,
    deepest: usize,
    /// The objects that stand in the program's text.
    constants: Vec<Value>,
    /// Whether it does what R5RS forbids: changes a constant, maps over lists of different lengths, or
    /// calls `eval` with no environment.
    pub is_improper: bool,
}

impl Observer for Conduct {
    fn observe(&mut self, event: Event<'_>, rt: &Runtime) {
        if let Event::Apply { call: [Value::Primitive(primitive), _, rest @ ..], .. } = event {
            let lengths = rest.iter().map(|&list| rt.items(list).take(LONGEST_CALL).count());
            self.is_improper |= match primitive.name {
                "map" | "for-each" => lengths.collect::<BTreeSet<_>>().len() > 1,
                "eval" => rest.is_empty(),
                _ => false,
            };
        }
        match event {
            Event::Apply { call: [Value::Primitive(primitive), arguments @ ..], .. }
                if can_be_repeated(primitive.name, arguments) =>
            {
                let operands = arguments.iter().map(|&value| constant(rt, value));
                let call: Option<Vec<String>> =
                    [Some(primitive.name.into())].into_iter().chain(operands).collect();
                if let Some(call) = call.filter(|call| call.concat().len() <= LONGEST_CALL) {
                    self.calls.retain(|earlier| *earlier != call);
                    // A loop should not crowd out the calls of other primitives.
                    let alike =
                        |other: &Vec<String>| (&other[0], other.len()) == (&call[0], call.len());
                    if self.calls.iter().filter(|other| alike(other)).count() >= MOST_CALLS / 6 {
                        self.calls.remove(self.calls.iter().position(alike).unwrap_or(0));
                    }
                    self.calls.push(call);
                }
            }
            Event::Apply { call: [Value::Procedure(_), ..], depth, .. } => {
                self.nesting.push(depth);
                (self.most_nested, self.deepest) =
                    (self.most_nested.max(self.nesting.len()), self.deepest.max(depth));
            }
            Event::Eval { expression, .. } if self.constants.len() < MOST_CALLS => {
                let is_quotation = matches!(rt.split(expression), Some((Value::Symbol(head), _)) if rt.name(head) == "quote");
                let constant = if is_quotation {
                    rt.items(expression).nth(1)
                } else {
                    rt.split(expression).is_none().then_some(expression)
                };
                self.constants.extend(constant.filter(|one| {
                    matches!(one, Value::Pair(_) | Value::String(_) | Value::Vector(_))
                }));
            }
            Event::Mutate(object) => self.is_improper |= self.constants.contains(&object),
            Event::Return { depth, .. } => {
                while self.nesting.pop_if(|began| *began >= depth).is_some() {}
            }
            _ => {}
        }
    }
}

/// A copy of an object will not do where its identity matters, and some calls have other effects.
fn can_be_repeated(name: &str, arguments: &[Value]) -> bool {
    let is_an_object = |value: &Value| {
        matches!(
            value,
            Value::Pair(_) | Value::String(_) | Value::Vector(_) | Value::Big(_) | Value::Float(_)
        )
    };
    let asks_identity =
        has_fact(name, Fact::AsksIdentity) && arguments.first().is_some_and(is_an_object);
    let has_effects =
        [Fact::Mutates, Fact::ReadsInput, Fact::UsesChance, Fact::Evaluates, Fact::Exits]
            .into_iter()
            .any(|fact| has_fact(name, fact));
    is_in_language(name) && !asks_identity && !has_effects
}

/// An expression for plain data.
fn constant(rt: &Runtime, value: Value) -> Option<String> {
    let (mut pending, mut looked_at) = (vec![value], 0);
    while let Some(part) = pending.pop() {
        looked_at += 1;
        match part {
            _ if looked_at > LONGEST_CALL => return None,
            Value::Pair(pair) => pending.extend([rt.heap[pair].car, rt.heap[pair].cdr]),
            Value::Vector(vector) => pending.extend(rt.heap[vector].iter().take(LONGEST_CALL)),
            Value::Nil(_) | Value::True | Value::False | Value::Symbol(_) | Value::String(_) => {}
            // R5RS has names for no other characters that cannot be seen.
            Value::Character(c) if matches!(c.get(), ' '..='~' | '\n') => {}
            _ => drop(rt.heap.number(part)?),
        }
    }
    let text = rt.sketch(value, true, 2 * LONGEST_CALL);
    let is_quoted =
        matches!(value, Value::Nil(_) | Value::Symbol(_) | Value::Pair(_) | Value::Vector(_));
    Some(if is_quoted { format!("(quote {text})") } else { text })
}

impl Experiments<'_> {
    pub fn conduct(&self, program: &Program) -> Conduct {
        let mut session = Session::of_experiment(self.on.traits(), None, program, &self.settings);
        session.observed(Conduct::default(), |session, _| session.run_all(program)).0
    }

    /// A call or a constant of the program's that is wrong on its own.
    pub fn replay(&self, failing: &Wrong, conduct: &Conduct) -> Option<(Blame, Wrong)> {
        let written = |datum: &Datum| failing.program.source.text[datum.span.range()].to_string();
        let last = failing.program.forms.last()?;
        let is_an_atom = |datum: &&Datum| {
            datum.children().next().is_none()
                && written_feature(datum, &failing.program.source.text)
                    != Some(Feature::Construct(Construct::QuoteMark))
        };
        let atoms = failing.program.forms.iter().flat_map(Datum::descendants).filter(is_an_atom);
        let oddly_spelled = atoms.filter(|atom| {
            written(atom) != atom.to_string() && !written(atom).starts_with(['`', ',', '(', '['])
        });
        let mut texts: Vec<String> = oddly_spelled
            .map(|atom| {
                if atom.as_symbol().is_some() {
                    format!("(quote {})", written(atom))
                } else {
                    written(atom)
                }
            })
            .collect();
        texts.extend(
            (last.head() == Some("quote")
                || last.as_list().is_none() && last.as_symbol().is_none())
            .then(|| written(last)),
        );
        let constants = texts.len();
        let calls: Vec<&Vec<String>> = conduct.calls.iter().rev().take(MOST_CALLS).collect();
        texts.extend(calls.iter().map(|call| format!("({})", call.join(" "))));

        // An error that does not come is this program's fault only if it is the one that it missed.
        let is_relevant = |at: &usize| {
            let program = Program::from_text("<replay>", texts[*at].clone());
            program.is_ok_and(|program| {
                let raises = self
                    .on
                    .nearest()
                    .run(&program, &self.settings)
                    .iter()
                    .any(|one| one.answer.error_kind().is_some());
                (!raises || *at == constants && failing.missed_error().is_some())
                    && self.on.lacks(&program).is_empty()
            })
        };
        let chosen: Vec<usize> = (0..texts.len()).filter(is_relevant).collect();
        let all: String = chosen.iter().map(|&at| format!("{}\n", texts[at])).collect();
        let at = chosen
            [self.wrong(&Program::own(chosen.first().map(|_| &all)?))?.program.forms.len() - 1];
        let wrong = self.wrong(&Program::own(&texts[at]))?;
        let Some(call) = at.checked_sub(constants).map(|at| calls[at]) else {
            return Some(wrong_constant(wrong));
        };
        if let Some(operand) =
            call[1..].iter().find_map(|operand| self.wrong(&Program::own(operand)))
        {
            // A constant that is only misprinted raises no error.
            let is_the_cause = failing.actual.answer.message().is_none()
                || operand.actual.answer.message().is_some();
            return is_the_cause.then(|| wrong_constant(operand));
        }
        let blame = match wrong.missed_error() {
            Some(_) if wrong.actual.answer.is_a_breakdown() => Blame::BreakdownAtError,
            Some(kind) => Blame::MissedError(kind),
            None if self.on.source().is_some_and(|it| it.is_our_primitive(&call[0])) => {
                Blame::PrimitiveCalls
            }
            None => Blame::Feature(Feature::Name(call[0].clone())),
        };
        Some((blame, wrong))
    }

    /// A plain loop or recursion, about as deep as the program's, that fails with the same words.
    pub fn overflow(&self, failing: &Wrong, conduct: &Conduct) -> Option<(Blame, Wrong)> {
        let words = |wrong: &Wrong| -> Option<BTreeSet<String>> {
            let words = wrong.actual.answer.message()?.split_whitespace();
            Some(
                words
                    .filter(|word| word.chars().all(char::is_alphabetic))
                    .take(4)
                    .map(String::from)
                    .collect(),
            )
        };
        let attempt = |blame: Blame, step: &str, depth: usize| {
            let program = |n: usize| {
                Program::own(&format!("(define f (lambda (n) (if (= n 0) 0 {step})))\n(f {n})"))
            };
            (depth >= SHALLOW
                && self.on.lacks(&program(2)).is_empty()
                && self.is_right(&program(2)))
            .then_some(())?;
            // The program's calls may each take several times the frames that these do.
            let depths = [1, 4].map(|times| times * depth.next_power_of_two());
            let (depth, wrong) =
                depths.into_iter().find_map(|depth| Some((depth, self.wrong(&program(depth))?)))?;
            // The control makes as many calls at little depth, so that a mere lack of time is not blamed.
            let tree = "(define f (lambda (n) (if (= n 0) 0 (+ (f (- n 1)) (f (- n 1))))))";
            self.is_right(&Program::own(&format!("{tree} (f {})", depth.ilog2() - 1)))
                .then_some(())?;
            (words(&wrong)? == words(failing)?).then_some((blame, wrong))
        };
        let is_a_loop = conduct.most_nested > 2 * conduct.deepest;
        let as_a_loop = is_a_loop
            .then(|| attempt(Blame::TailCall(Vec::new()), "(f (- n 1))", conduct.most_nested))
            .flatten();
        as_a_loop.or_else(|| attempt(Blame::Depth, "(+ 1 (f (- n 1)))", conduct.deepest))
    }
}

fn wrong_constant(wrong: Wrong) -> (Blame, Wrong) {
    let kinds = wrong
        .program
        .forms
        .iter()
        .flat_map(Datum::descendants)
        .filter_map(|datum| written_feature(datum, &wrong.program.source.text));
    let kind = kinds.last();
    (Blame::Constant(kind), wrong)
}
