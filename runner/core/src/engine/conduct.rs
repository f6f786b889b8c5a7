//! What a program does when it runs, beyond what its text shows.

use std::collections::BTreeSet;

use evaldiff_reader::Datum;
use evaldiff_runtime::primitives::{Fact, Primitive, section_of};
use evaldiff_runtime::syntax::KEYWORDS;
use evaldiff_runtime::{
    Env, ErrorKind, Event, Observer, Runtime, Settings, Site, Symbol, Traits, Value,
};
use rustc_hash::FxHashSet;

use super::{Session, is_in_language};
use crate::program::{Outline, Program, is_a_definition};

/// How many calls of each primitive are kept, and how long each may be.
const CALLS_OF_EACH: usize = 8;
const LONGEST_CALL: usize = 90;

/// Something that a program does, which no one feature stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Act {
    /// It calls a procedure that it made.
    Calls,
    CallsOfPrimitives,
    /// It evaluates an operand that is not a constant.
    Operands,
    Tests,
    /// It reads a local variable from a frame other than the first.
    OuterFrames,
    /// It reads a variable that holds `#f`.
    FalseVariables,
    SecondRuns,
    SecondDefinitions,
    /// It binds or assigns the name of a built-in procedure.
    RedefinedBuiltIns,
    /// It prints, assigns or mutates.
    Effects,
    Output,
    /// It calls a continuation, and does so with other than one value.
    Jumps,
    JumpsWithValues,
    /// It forces a thunk that is already being forced.
    ReenteredThunks,
    /// It could tell an object from a copy.
    Identity,
    Numbers,
    /// It makes a pair whose cdr is no list.
    DottedValues,
    Errors,
    AfterErrors,
    /// It has a `cond` clause with only a test.
    BareTests,
    DefinitionsInLetrec,
    MalformedForms,
    KeywordsAsVariables,
    /// It binds `true` or `false`, or mentions `*unassigned*`.
    TheBooksOwnNames,
}

/// Each under its name in a known mistake.
pub const ACTS: [(&str, Act); 24] = [
    ("calls", Act::Calls),
    ("calls-of-primitives", Act::CallsOfPrimitives),
    ("operands", Act::Operands),
    ("tests", Act::Tests),
    ("outer-frames", Act::OuterFrames),
    ("false-variables", Act::FalseVariables),
    ("second-runs", Act::SecondRuns),
    ("second-definitions", Act::SecondDefinitions),
    ("redefined-built-ins", Act::RedefinedBuiltIns),
    ("effects", Act::Effects),
    ("output", Act::Output),
    ("jumps", Act::Jumps),
    ("jumps-with-values", Act::JumpsWithValues),
    ("reentered-thunks", Act::ReenteredThunks),
    ("identity", Act::Identity),
    ("numbers", Act::Numbers),
    ("dotted-values", Act::DottedValues),
    ("errors", Act::Errors),
    ("after-errors", Act::AfterErrors),
    ("bare-tests", Act::BareTests),
    ("definitions-in-letrec", Act::DefinitionsInLetrec),
    ("malformed-forms", Act::MalformedForms),
    ("keywords-as-variables", Act::KeywordsAsVariables),
    ("the-books-own-names", Act::TheBooksOwnNames),
];

#[derive(Default)]
pub struct Conduct {
    pub acts: BTreeSet<Act>,
    /// Calls of primitives that could be made again alone, latest last: a name, then expressions.
    pub calls: Vec<Vec<String>>,
    /// The most calls that were in progress at once, with tail calls and without.
    pub most_nested: usize,
    pub deepest: usize,
    pub steps: u64,
    /// Whether it does what R5RS forbids or leaves open, such as changing a constant, or mapping over
    /// lists of different lengths.
    pub is_improper: bool,
    /// The continuations that each call in progress has under it.
    nesting: Vec<usize>,
    /// The same for each thunk that is being forced, with its cell.
    forcing: Vec<(usize, usize)>,
    env: Option<Env>,
    evaluated: FxHashSet<Site>,
    defined: FxHashSet<(usize, usize)>,
    constants: Vec<Value>,
}

impl Conduct {
    pub fn of(program: &Program, traits: Traits, settings: &Settings) -> Conduct {
        let mut session = Session::of_experiment(traits, None, program, settings);
        let (mut conduct, outcomes) =
            session.observed(Conduct::default(), |session, _| session.run_all(program));
        let error = outcomes.iter().position(|one| one.answer.message().is_some());
        conduct.acts.extend(error.map(|_| Act::Errors));
        conduct.note(Act::AfterErrors, error.is_some_and(|form| form + 1 < outcomes.len()));
        conduct.note_text(program);
        conduct.note(
            Act::MalformedForms,
            outcomes.iter().any(|it| it.answer.error_kind() == Some(ErrorKind::Syntax)),
        );
        Conduct { steps: outcomes.iter().map(|one| one.steps).sum(), ..conduct }
    }

    /// Whether it does what a word of [`ACTS`] says.
    pub fn does(&self, word: &str) -> bool {
        ACTS.iter().any(|(name, act)| *name == word && self.acts.contains(act))
    }

    /// What counts even in code that never runs, since an evaluator may analyze that.
    fn note_text(&mut self, program: &Program) {
        let Outline { special_forms, bindings, malformed, .. } = Outline::of(&program.forms);
        for (keyword, form) in special_forms {
            let is_bare = |clause: &Datum| clause.children().count() == 1;
            self.note(Act::BareTests, keyword == "cond" && form.children().any(is_bare));
            self.note(
                Act::DefinitionsInLetrec,
                keyword == "letrec" && form.children().any(is_a_definition),
            );
        }
        let bound = Vec::from_iter(bindings.iter().filter_map(|one| one.name.as_symbol()));
        self.note(Act::RedefinedBuiltIns, bound.iter().any(|name| section_of(name).is_some()));
        self.note(Act::MalformedForms, !malformed.is_empty());
        self.note(
            Act::KeywordsAsVariables,
            KEYWORDS.iter().any(|it| bound.contains(&it.0))
                || bound.contains(&"else")
                || bound.contains(&"=>"),
        );
        self.note(
            Act::TheBooksOwnNames,
            bound.contains(&"true")
                || bound.contains(&"false")
                || program.mentions(&["*unassigned*"]),
        );
    }

    fn note(&mut self, act: Act, has_happened: bool) {
        self.acts.extend(has_happened.then_some(act));
    }

    fn note_expression(&mut self, expression: Value, rt: &Runtime) {
        let head = |form: Value| match rt.split(form) {
            Some((Value::Symbol(head), _)) => rt.name(head),
            _ => "",
        };
        // What a derived form is rewritten to has that form's site, so only variables are counted.
        let is_counted = expression.site() != Site::NONE && matches!(expression, Value::Symbol(_));
        let is_again = is_counted && !self.evaluated.insert(expression.site());
        self.note(Act::SecondRuns, is_again);
        self.note(Act::Tests, ["if", "cond", "case", "and", "or"].contains(&head(expression)));
        let is_compound = |part: Value| matches!(part, Value::Pair(_) | Value::Symbol(_));
        let is_a_call = rt.split(expression).is_some() && !super::is_a_form(head(expression));
        self.note(Act::Operands, is_a_call && rt.items(expression).skip(1).any(is_compound));
        let constant = match head(expression) {
            "quote" => rt.items(expression).nth(1),
            _ => rt.split(expression).is_none().then_some(expression),
        };
        if self.constants.len() < LONGEST_CALL {
            self.constants.extend(constant.filter(is_an_object));
        }
    }

    fn note_primitive(&mut self, primitive: &Primitive, arguments: &[Value], rt: &Runtime) {
        self.note(Act::CallsOfPrimitives, true);
        let asks_identity =
            primitive.has(Fact::AsksIdentity) && arguments.iter().take(1).any(is_an_object);
        self.note(Act::Identity, asks_identity || primitive.has(Fact::Mutates));
        let is_dotted = !matches!(arguments, [_, Value::Pair(_) | Value::Nil(_)]);
        self.note(Act::DottedValues, primitive.is_cons() && is_dotted);
        let lengths =
            arguments.iter().skip(1).map(|&list| rt.items(list).take(LONGEST_CALL).count());
        self.is_improper |= match primitive.name {
            "map" | "for-each" => lengths.collect::<BTreeSet<_>>().len() > 1,
            "unquote-splicing" => !matches!(arguments, [Value::Pair(_) | Value::Nil(_), ..]),
            "force" => !matches!(arguments, [Value::Promise(_)]),
            "=" | "<" | ">" | "<=" | ">=" => arguments.len() < 2,
            "eval" => matches!(arguments, [_] | [Value::Primitive(_) | Value::Procedure(_), _]),
            "eq?" | "memq" | "assq" => {
                matches!(arguments, [Value::Float(_) | Value::Big(_) | Value::Character(_), _])
            }
            _ => false,
        };
        let depends_on_more =
            [Fact::Mutates, Fact::ReadsInput, Fact::UsesChance, Fact::Evaluates, Fact::Exits];
        if asks_identity
            || !is_in_language(primitive.name)
            || depends_on_more.iter().any(|&it| primitive.has(it))
        {
            return;
        }
        let operands = arguments.iter().map(|&value| expression_for(value, rt));
        let call: Option<Vec<String>> =
            [Some(primitive.name.into())].into_iter().chain(operands).collect();
        let Some(call) = call.filter(|call| call.concat().len() <= LONGEST_CALL) else { return };
        self.calls.retain(|earlier| *earlier != call);
        // A loop should not crowd out the calls of other primitives.
        let alike =
            Vec::from_iter((0..self.calls.len()).filter(|&at| self.calls[at][0] == call[0]));
        if alike.len() >= CALLS_OF_EACH {
            self.calls.remove(alike[CALLS_OF_EACH / 2]);
        }
        self.calls.push(call);
    }

    fn note_definition(&mut self, name: Symbol, env: Env, rt: &Runtime) {
        let is_again = !self.defined.insert((name.index(), env.index()));
        let is_built_in = env == Env::GLOBAL && is_in_language(rt.name(name));
        self.note(Act::SecondDefinitions, is_again || is_built_in);
    }
}

impl Observer for Conduct {
    fn observe(&mut self, event: Event<'_>, rt: &Runtime) {
        match event {
            Event::Eval { expression, env, .. } => {
                self.env = Some(env);
                self.note_expression(expression, rt);
            }
            Event::Apply { call: [Value::Primitive(primitive), arguments @ ..], .. } => {
                self.note_primitive(primitive, arguments, rt);
            }
            Event::Apply { call: [Value::Continuation(_), values @ ..], .. } => {
                self.note(Act::Jumps, true);
                self.note(Act::JumpsWithValues, values.len() != 1);
            }
            Event::Apply { depth, .. } => {
                self.note(Act::Calls, true);
                self.nesting.push(depth);
                self.most_nested = self.most_nested.max(self.nesting.len());
                self.deepest = self.deepest.max(depth);
            }
            Event::Return { value, depth } => {
                self.note(Act::Numbers, matches!(value, Value::Integer(_)));
                while self.nesting.pop_if(|began| *began >= depth).is_some() {}
                while self.forcing.pop_if(|(began, _)| *began >= depth).is_some() {}
            }
            Event::Force { thunk, depth } => {
                let mut outer = self.forcing.iter().rev().take(LONGEST_CALL);
                let is_again = outer.any(|&(_, cell)| cell == thunk.index());
                self.note(Act::ReenteredThunks, is_again);
                self.forcing.push((depth, thunk.index()));
            }
            Event::Jump { depth } => self.nesting.retain(|&began| began < depth),
            Event::Lookup { value, env, .. } => {
                self.note(Act::OuterFrames, env != Env::GLOBAL && Some(env) != self.env);
                self.note(Act::FalseVariables, value == Value::False);
            }
            Event::Frame(env) => {
                self.defined.retain(|&(_, frame)| frame != env.index());
                let given =
                    rt.heap[env].bindings().filter(|it| !matches!(it.1, Value::Unassigned(_)));
                self.defined.extend(given.map(|(name, _)| (name.index(), env.index())));
            }
            Event::Define { name, env, .. } => self.note_definition(name, env, rt),
            Event::Mutate(object) => {
                self.note(Act::Effects, true);
                self.is_improper |= self.constants.contains(&object);
            }
            Event::Assign { name, .. } => {
                self.note(Act::Effects, true);
                self.note(Act::RedefinedBuiltIns, is_in_language(rt.name(name)));
            }
            Event::Output(_) => self.acts.extend([Act::Effects, Act::Output]),
            _ => {}
        }
    }
}

/// Whether a copy of it would not be `eq?` to it.
fn is_an_object(value: &Value) -> bool {
    matches!(
        value,
        Value::Pair(_) | Value::String(_) | Value::Vector(_) | Value::Big(_) | Value::Float(_)
    )
}

/// An expression for plain data, or for one of the primitives that every program may use.
fn expression_for(value: Value, rt: &Runtime) -> Option<String> {
    if let Value::Primitive(Primitive { name: name @ ("list" | "cons" | "+"), .. }) = value {
        return Some(name.to_string());
    }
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
