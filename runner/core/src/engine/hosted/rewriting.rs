//! What a reader's evaluator turns a form into. If that is right, a fault lies somewhere else.

use std::cell::RefCell;
use std::rc::Rc;

use evaldiff_reader::{Datum, Kind};
use evaldiff_runtime::{Event, Observer, Runtime, Site, Symbol, Value};

use super::globals::{globals, reached_from};
use super::machine::{Machine, Underlying};
use super::way_in::{list, symbol};
use super::{Hosted, LONG_VALUE};
use crate::engine::Answer;
use crate::program::{OURS, Program, written_name};

/// A form and a part of it, both of which their `eval` or `analyze` is handed.
const WHOLE: &str = "(if 1 7 8)";
const BRANCH: &str = "7";

/// A `let*` is rewritten once for each of its names. A loop that is rewritten into itself never ends.
const MOST_ROUNDS: usize = 8;

impl Hosted {
    /// The program with each use of the keyword rewritten by their procedure `evaldiff-KEYWORD`, if they have one.
    pub fn in_their_syntax(&self, keyword: &str, program: &Program) -> Option<Program> {
        let (mut machine, name) =
            (self.begin_briefly(self.underlying, program).ok()?, format!("evaldiff-{keyword}"));
        machine.global(&name)?;
        program.rewritten(&mut |form| match form.as_list() {
            Some([_, parts @ ..]) if form.head() == Some(keyword) => {
                call(&mut machine, &name, parts)
            }
            _ => Some(form),
        })
    }

    /// The program with each use of a derived form replaced by what their evaluator goes on to
    /// evaluate in its place. `None` if it does not work that way.
    pub fn as_they_rewrite(
        &self,
        program: &Program,
        is_a_use: &dyn Fn(&Datum) -> bool,
    ) -> Option<Program> {
        let has_a_use = |it: &Program| it.forms.iter().flat_map(Datum::descendants).any(is_a_use);
        has_a_use(program).then_some(())?;
        let mut machine = self.begin_briefly(Underlying::Plain, program).ok()?;
        let calls = self.calls(&mut machine, &Program::own(WHOLE).forms[0], None);
        let gets = |call: &Call, text: &str| {
            calls.iter().any(|it| it.procedure == call.procedure && it.first == text)
        };
        let dispatcher = calls.iter().find(|it| it.first == WHOLE && gets(it, BRANCH))?.procedure;
        let mut rewrite = |form: Datum| {
            if !is_a_use(&form) {
                return Some(form);
            }
            let [call, next, ..] = &self.calls(&mut machine, &form, Some(dispatcher))[..] else {
                return None;
            };
            // Only a tail call with the same environment stands for the whole form.
            (next.depth == call.depth && next.others == call.others).then(|| read(&next.first))?
        };
        std::iter::successors(Some(program.clone()), |it| {
            has_a_use(it).then(|| it.rewritten(&mut rewrite))?
        })
        .take(MOST_ROUNDS)
        .find(|it| !has_a_use(it))
    }

    /// Their procedures of one argument that have this word in their text, or call one that has.
    pub fn procedures_around(&self, word: &str) -> Vec<String> {
        let Ok(mut machine) = self.begin_briefly(self.underlying, &Program::own("")) else {
            return Vec::new();
        };
        let all = globals(&mut machine);
        let has_it =
            |site| self.definition_around(site).is_some_and(|it| it.1.text().contains(word));
        let with_it = Vec::from_iter(all.iter().filter(|it| has_it(it.site)));
        let comes_to_it = |name: &str| {
            let reached = reached_from(name, &all);
            with_it.iter().any(|it| reached.contains(written_name(&it.name)))
        };
        let found = all.iter().filter(|it| it.takes(1) && comes_to_it(&it.name));
        found.map(|it| it.name.clone()).collect()
    }

    /// The last form's answer, when this procedure of theirs, if any, only gives back its argument.
    pub fn answer_without(&self, procedure: Option<&str>, program: &Program) -> Option<Answer> {
        let mut machine = self.begin_briefly(self.underlying, program).ok()?;
        let identity = machine.global(&format!("identity{OURS}"))?;
        procedure.inspect(|name| machine.define(name, identity));
        let value = self.way.evaluate_text(&mut machine, &program.source.text).ok()?;
        Some(Answer::Value(self.in_our_words(machine.runtime().sketch(value, true, LONG_VALUE))))
    }

    /// The program with the body of each procedure replaced by what this procedure of theirs makes of it.
    pub fn with_bodies_through(&self, procedure: &str, program: &Program) -> Option<Program> {
        let mut machine = self.begin_briefly(self.underlying, program).ok()?;
        program.rewritten(&mut |form| match (form.head(), form.as_list()) {
            (Some(keyword @ ("lambda" | "define")), Some([first, names, body @ ..]))
                if keyword == "lambda" || names.as_symbol().is_none() =>
            {
                let made = call(&mut machine, procedure, &[Kind::List(body.into()).into()])?;
                let start = [first.clone(), names.clone()];
                Some(Kind::List([&start, made.as_list()?].concat()).into())
            }
            _ => Some(form),
        })
    }

    /// The calls of their procedures, or of `only` one, that evaluating the form makes.
    fn calls(&self, machine: &mut Machine, form: &Datum, only: Option<Symbol>) -> Vec<Call> {
        let calls = Rc::new(RefCell::new(Calls { only, made: Vec::new() }));
        machine.runtime().observer = Some(calls.clone());
        let _ = self.way.evaluate(machine, form);
        calls.take().made
    }
}

#[derive(Default)]
struct Calls {
    only: Option<Symbol>,
    made: Vec<Call>,
}

struct Call {
    procedure: Symbol,
    /// The first argument, as it is written.
    first: String,
    others: Vec<Value>,
    depth: usize,
}

impl Observer for Calls {
    fn observe(&mut self, event: Event<'_>, rt: &Runtime) {
        if let Event::Apply { call: [Value::Procedure(it), first, others @ ..], depth, .. } = event
            && let Some(procedure) = rt.heap[*it].name
            && self.only.is_none_or(|only| only == procedure && self.made.len() < 2)
        {
            let room = if self.only.is_some() { LONG_VALUE } else { WHOLE.len() };
            let first = rt.sketch(*first, true, room);
            self.made.push(Call { procedure, first, others: others.into(), depth });
        }
    }
}

/// What their procedure gives for these data, if that can be written and read again.
fn call(machine: &mut Machine, procedure: &str, arguments: &[Datum]) -> Option<Datum> {
    let quoted = arguments.iter().map(|it| list([symbol("quote"), it.clone()]));
    let call = Kind::List([symbol(procedure)].into_iter().chain(quoted).collect());
    let value = machine.run(&call.into(), Site::NONE).ok()?;
    read(&machine.runtime().sketch(value, true, LONG_VALUE))
}

fn read(text: &str) -> Option<Datum> {
    evaldiff_reader::read_all(text).ok()?.pop()
}
