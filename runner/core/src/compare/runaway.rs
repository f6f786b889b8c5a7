//! Proving that a recursion in applicative order never ends, so that more memory would not help it.
//!
//! The proof is a call that leads to another call of the same procedure before it returns, with
//! nothing changed in between that could send the second a different way. The second then leads to a
//! third, and so on. There are two kinds of such a round:
//!
//! - The arguments are the very same. The square root of exercise 1.6 ends up so.
//! - They differ only in numbers, no test is consulted, and no primitive is called that could fail on
//!   other numbers. The factorial of exercise 4.25 is so from its start.

use evaldiff_runtime::primitives::{Fact, Primitive};
use evaldiff_runtime::{Env, Event, Observer, Runtime, Value};

use crate::engine::is_a_form;

/// How many calls a round may have in it.
const LONGEST_ROUND: usize = 500;

/// The special forms that go the same way whatever values they meet.
const STRAIGHT_FORMS: [&str; 7] = ["quote", "lambda", "define", "set!", "begin", "let", "let*"];

/// A primitive with one of these facts depends on something besides its arguments, or changes it.
const UNREPEATABLE: [Fact; 5] =
    [Fact::ReadsInput, Fact::UsesChance, Fact::Mutates, Fact::Evaluates, Fact::KnowsOurObjects];

#[derive(Default)]
pub struct Runaway {
    round: Option<Round>,
    pub is_proved: bool,
}

/// A call that has not returned, and what has happened since it was made.
struct Round {
    call: Vec<Value>,
    depth: usize,
    /// After a collection, another object may be where an argument was.
    collections: u64,
    calls: usize,
    /// The next round has its own, so these may be changed.
    new_frames: Vec<Env>,
    /// Whether it would have gone the same way with other numbers.
    is_straight: bool,
}

impl Observer for Runaway {
    fn observe(&mut self, event: Event<'_>, rt: &Runtime) {
        self.round.take_if(|round| !round.goes_on_after(event, rt));
        let Event::Apply { call: call @ [Value::Procedure(_), ..], depth, .. } = event else {
            return;
        };
        match &self.round {
            Some(round) => self.is_proved |= depth > round.depth && round.is_repeated_by(call, rt),
            None => {
                self.round = Some(Round {
                    call: call.into(),
                    depth,
                    collections: rt.heap.collections,
                    calls: 0,
                    new_frames: Vec::new(),
                    is_straight: true,
                })
            }
        }
    }
}

impl Round {
    /// Takes note of an event, and says whether the round could still prove anything.
    fn goes_on_after(&mut self, event: Event<'_>, rt: &Runtime) -> bool {
        match event {
            _ if self.collections != rt.heap.collections => return false,
            Event::Jump { .. } => return false,
            Event::Return { depth, .. } => return depth > self.depth,
            Event::Assign { env, .. } | Event::Define { env, .. } => {
                return self.new_frames.contains(&env);
            }
            // Reading a definition that was put off computes it, and so changes it.
            Event::Lookup { value, .. } => return value.is_ready(),
            Event::Apply { call: [Value::Primitive(primitive), arguments @ ..], .. } => {
                self.is_straight &= cannot_fail(primitive, arguments, rt);
                return !UNREPEATABLE.iter().any(|&fact| primitive.has(fact));
            }
            Event::Apply { .. } => self.calls += 1,
            Event::Frame(env) => self.new_frames.push(env),
            Event::Eval { expression, env, .. } => {
                if let Some((Value::Symbol(head), _)) = rt.split(expression)
                    && !rt.is_variable(head, env)
                {
                    let head = rt.name(head);
                    self.is_straight &= !is_a_form(head) || STRAIGHT_FORMS.contains(&head);
                }
            }
            _ => {}
        }
        self.calls < LONGEST_ROUND
    }

    fn is_repeated_by(&self, call: &[Value], rt: &Runtime) -> bool {
        let is_as_good = |(&first, &second): (&Value, &Value)| {
            first == second || self.is_straight && is_a_number(first, rt) && is_a_number(second, rt)
        };
        call.len() == self.call.len() && self.call.iter().zip(call).all(is_as_good)
    }
}

/// Whether a call that has worked would work with any other numbers in place of its own.
fn cannot_fail(primitive: &Primitive, arguments: &[Value], rt: &Runtime) -> bool {
    primitive.is_cons()
        || primitive.has(Fact::Prints)
        || primitive.has(Fact::TakesAnyNumbers)
            && arguments.iter().all(|&argument| is_a_number(argument, rt))
}

fn is_a_number(value: Value, rt: &Runtime) -> bool {
    rt.heap.number(value).is_some()
}
