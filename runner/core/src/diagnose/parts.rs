//! The parts of a program that can be tried on their own: its text as data, its constants, its calls
//! of primitives, and its depth. One that goes wrong alone is a fault that the program runs into.

use std::collections::BTreeSet;

use evaldiff_reader::{Datum, Kind, read_all};
use evaldiff_runtime::ErrorKind;

use super::notation::{expression_for, is_a_mark, kind_of};
use super::search::Search;
use super::trials::{Trial, Wrong};
use crate::cause::{Blame, Side};
use crate::engine::{Answer, Conduct, Feature, Outcome};
use crate::program::{Program, has_a_newer_escape};
use crate::stand_in::respaced;

/// How many parts of one program are tried, and how many that go wrong are looked into.
const MOST_PARTS: usize = 60;
const MOST_WRONG_PARTS: usize = 4;

/// Calls nested less deep than this overflow nothing, and fewer steps than this take no time.
const SHALLOW: usize = 60;
const BRIEF: u64 = 200;

/// It makes 2 to the power of `n` calls, at little depth.
const TREE: &str = "(define f (lambda (n) (if (= n 0) 0 (+ (f (- n 1)) (f (- n 1))))))";

impl Search<'_> {
    /// Something in the program that is misread, or in its result that is misprinted.
    pub fn wrong_notation(&self, failing: &Wrong) -> Option<(Blame, Wrong)> {
        let Program { source, forms, .. } = &failing.program;
        let written = |datum: &Datum| expression_for(datum, &source.text[datum.span.range()]);
        let atoms = forms.iter().flat_map(Datum::descendants).filter(|it| {
            it.children().next().is_none()
                && it.as_symbol().is_none()
                && !is_a_mark(&source.text[it.span.range()])
        });
        // The reader of an evaluator that is written in Scheme is our own.
        let whole = forms.iter().filter(|_| self.trials.on.source().is_none());
        let texts = Vec::from_iter(atoms.chain(whole).map(written));
        let blamed = |wrong: Wrong| self.trials.blame_notation(wrong);
        let misread = self
            .wrong_parts(texts)
            .map(blamed)
            .find(|it| matches!(it.0, Blame::Notation(Side::Reader, _)));
        misread.or_else(|| self.wrong_spacing(failing)).or_else(|| {
            let [result] = &read_all(&failing.expected.answer.to_string()).ok()?[..] else {
                return None;
            };
            let alone =
                self.wrong_parts(vec![expression_for(result, &result.to_string())]).next()?;
            // A result that cannot even be written down and read back shows nothing of what made it.
            let are_values =
                [&alone, failing].iter().all(|it| matches!(it.actual.answer, Answer::Value(_)));
            let is_alike = alone.actual.answer.same_as(&failing.actual.answer);
            Some(blamed(alone)).filter(|(blame, _)| match blame {
                Blame::Notation(Side::Reader, kind) if kind.ends_with("numbers") => are_values,
                Blame::Notation(Side::Reader, _) => are_values && is_alike,
                _ => is_alike,
            })
        })
    }

    /// A form that is right once it has no comments, and one space between its parts.
    fn wrong_spacing(&self, failing: &Wrong) -> Option<(Blame, Wrong)> {
        let (plain, forms) = (respaced(&failing.program), failing.forms());
        let is_odd = |(a, b): (&str, &&str)| a.split_whitespace().ne(b.split_whitespace());
        (self.trials.on.source().is_none() && plain.lines().zip(&forms).any(is_odd))
            .then_some(())?;
        matches!(self.trials.of_text(&plain), Trial::Right).then_some(())?;
        let alone = self.trials.of_text(forms.last()?).wrong();
        // A list that is written with a dot has lost that too.
        let dots = |text: &str| text.split_whitespace().filter(|it| *it == ".").count();
        let kind = if dots(&plain) < dots(&forms.join(" ")) { "dotted pairs" } else { "spacing" };
        Some((Blame::Notation(Side::Reader, kind), alone.unwrap_or_else(|| failing.clone())))
    }

    /// A call of a primitive that is wrong with constants for operands.
    pub fn wrong_call(&self, failing: &Wrong, conduct: &Conduct) -> Option<(Blame, Wrong)> {
        let mut calls =
            Vec::from_iter(conduct.calls.iter().map(|call| format!("({})", call.join(" "))));
        let raises =
            |text: &String| self.trials.nearest(&Program::own(text))[0].answer.message().is_some();
        // An error that does not come is this program's fault only if it is the one that it missed.
        let raising =
            calls.pop_if(|last| raises(last)).filter(|_| failing.missed_error().is_some());
        calls.retain(|call| !raises(call));
        calls.drain(..calls.len().saturating_sub(MOST_PARTS));
        let wrong = self
            .wrong_parts(calls)
            .next()
            .or_else(|| self.wrong_parts(Vec::from_iter(raising)).next())?;
        if let Some(found) = self.wrong_notation(&wrong).or_else(|| self.wrong_datum(&wrong)) {
            return Some(found);
        }
        let name = wrong.program.forms[0].head()?;
        let blame = match blame_for_a_missed_error(&wrong) {
            Some(blame) => blame,
            None if self.trials.on.source().is_some_and(|it| it.is_our_primitive(name)) => {
                Blame::PrimitiveCalls
            }
            None => Blame::Feature(Feature::Name(name.into())),
        };
        Some((blame, wrong))
    }

    /// For a call with an operand that fails by itself, one that writes a datum which the printer gets
    /// wrong anyway, or one that gives a pair whose parts are right.
    fn wrong_datum(&self, call: &Wrong) -> Option<(Blame, Wrong)> {
        let (form, trials) = (&call.program.forms[0], &self.trials);
        let quoted = form.children().filter(|it| it.head() == Some("quote"));
        let mut alone = quoted.filter_map(|it| trials.of_text(&it.to_string()).wrong());
        if let Some(operand) =
            alone.find(|it| it.actual.answer.message().is_some() || trials.on.source().is_some())
        {
            return Some(trials.blame_notation(operand));
        }
        if matches!(form.head(), Some("write" | "display")) {
            return Some(
                trials
                    .blame_notation(trials.of_text(&form.children().nth(1)?.to_string()).wrong()?),
            );
        }
        let result = read_all(&call.expected.answer.to_string())
            .ok()?
            .pop()
            .filter(|it| it.children().count() > 0 && !matches!(it.kind, Kind::Vector(_)))?;
        let is_right =
            |part: &str| matches!(trials.of_text(&format!("({part} {form})")), Trial::Right);
        (is_right("car") && is_right("cdr"))
            .then(|| (Blame::Notation(Side::Printer, kind_of(&result, "")), call.clone()))
    }

    /// A plain loop or recursion, about as large as the program's, that fails too.
    pub fn wrong_size(&self, failing: &Wrong, conduct: &Conduct) -> Option<(Blame, Wrong)> {
        failing.actual.answer.message()?;
        let tree =
            |calls: u64| self.trials.of_text(&format!("{TREE} (f {})", calls.max(1).ilog2()));
        if failing.hangs() && conduct.steps > BRIEF && matches!(tree(8), Trial::Right) {
            // Steps do not count the work of primitives, so the loop is made longer.
            if let Some(slow) = tree((4 * conduct.steps).min(1 << 16)).wrong().filter(Wrong::hangs)
            {
                return Some((Blame::Slow, slow));
            }
        }
        let attempt = |blame: Blame, step: &str, depth: usize| {
            let trial = |n: usize| {
                self.trials
                    .of_text(&format!("(define f (lambda (n) (if (= n 0) 0 {step})))\n(f {n})"))
            };
            (depth >= SHALLOW && matches!(trial(2), Trial::Right)).then_some(())?;
            // The program's calls may each take several times the frames that these do.
            let depths = [1, 4].map(|times| times * depth.next_power_of_two());
            let (depth, wrong) =
                depths.into_iter().find_map(|depth| Some((depth, trial(depth).wrong()?)))?;
            let is_alike = first_words(&wrong.actual) == first_words(&failing.actual);
            (is_alike && matches!(tree(depth as u64 / 2), Trial::Right)).then_some((blame, wrong))
        };
        let is_a_loop = conduct.most_nested > 2 * conduct.deepest;
        let as_a_loop = is_a_loop
            .then(|| attempt(Blame::TailCall(Vec::new()), "(f (- n 1))", conduct.most_nested));
        as_a_loop.flatten().or_else(|| attempt(Blame::Depth, "(+ 1 (f (- n 1)))", conduct.deepest))
    }

    /// Those of some forms that go wrong alone. They are run together first, since most are right.
    fn wrong_parts(&self, mut texts: Vec<String>) -> impl Iterator<Item = Wrong> {
        let mut seen = BTreeSet::new();
        texts.retain(|text| !has_a_newer_escape(text) && seen.insert(text.clone()));
        texts.truncate(MOST_PARTS);
        texts.retain(|text| {
            Program::from_text("<part>", text.clone()).is_ok_and(|part| {
                part.forms.len() == 1
                    && self.trials.on.lacks(&part).is_empty()
                    && self.blocker(&part).is_none()
            })
        });
        let next = move || {
            (!texts.is_empty()).then_some(())?;
            let together = self.trials.wrong(&Program::own(&texts.join("\n")))?;
            let text = texts.drain(..together.program.forms.len()).next_back()?;
            Some(self.trials.wrong(&Program::own(&text)))
        };
        std::iter::from_fn(next).take(MOST_WRONG_PARTS).flatten()
    }
}

pub fn blame_for_a_missed_error(wrong: &Wrong) -> Option<Blame> {
    let kind = wrong.missed_error().filter(|&kind| kind != ErrorKind::Limit)?;
    let has_broken_down = wrong.actual.answer.is_a_breakdown();
    Some(if has_broken_down { Blame::BreakdownAtError(kind) } else { Blame::MissedError(kind) })
}

/// Enough of a message to know it again, whatever numbers and code it quotes.
fn first_words(outcome: &Outcome) -> Vec<&str> {
    let words = outcome.answer.message().unwrap_or_default().split_whitespace();
    words.filter(|word| word.chars().all(char::is_alphabetic)).take(4).collect()
}
