//! Turning what failed into programs that can be experimented on.

use evaldiff_runtime::{ErrorKind, Traits};

use super::trials::{Trials, Wrong};
use crate::case::{Case, Expected};
use crate::cause::{Blame, Example, is_incidental};
use crate::check::{CaseReport, Details, Growth, Mismatch, Skip, with_rounds};
use crate::engine::{Answer, Breakdown, Outcome, Symptom, needs};
use crate::program::Program;

pub enum Failure {
    Wrong(Wrong),
    /// What is wrong was seen when the case was checked.
    Settled(Blame, Option<Example>),
}

impl Failure {
    pub fn wrong(&self) -> Option<&Wrong> {
        if let Failure::Wrong(wrong) = self { Some(wrong) } else { None }
    }
}

impl Trials<'_> {
    pub fn failure_of(&self, report: &CaseReport, index: usize) -> Option<Failure> {
        let verdict = &report.verdicts[index];
        if let Some(Skip::Hangs(Breakdown { program, answer, .. })) = &verdict.skip {
            let program = Program::own(program);
            let (expected, actual) =
                (self.nearest(&program).pop()?, Outcome::silent(answer.clone()));
            return Some(Failure::Wrong(Wrong { program, expected, actual }));
        }
        // What R5RS lets pass must not hide a later failure, if that was seen without it too.
        let failure =
            verdict.failures.iter().min_by_key(|it| verdict.left_out.contains(&it.form))?;
        let Details { case, comparison } = report.details.as_deref()?;
        let run = &comparison.runs[index][..=failure.form];
        if let Mismatch::Space(growth) = &failure.mismatch {
            return self.failure_of_a_loop(case, growth, &run[failure.form]);
        }
        let actual = &run[failure.form];
        let example = || Example::from_case(case, failure.form, self.on.traits(), actual);
        let blame = match case.program.raw_text(failure.form) {
            Some(_) => Some(Blame::MalformedText(Symptom::of([&example().expected, actual]))),
            None => self.foreign_keyword(case, failure.form).map(|keyword| {
                let is_there = actual.answer.message().is_none()
                    || self.on.source().is_some_and(|it| it.has_keyword(&keyword));
                Blame::OwnForm(keyword, is_there)
            }),
        };
        if let Some(blame) = blame {
            let program = case.program.up_to(failure.form);
            return Some(match (0..2).all(|_| self.on.repeats(&program, &self.settings, actual)) {
                true => Failure::Settled(blame, Some(example())),
                false => Failure::Settled(Blame::DidNotRecur, None),
            });
        }
        if report.entry.is_from_a_table() {
            let alone = Program::own(case.program.form_place(failure.form).text());
            let wrong = self.judge(&alone, std::slice::from_ref(actual)).wrong();
            return Some(wrong.map_or(Failure::Settled(Blame::Unknown, None), Failure::Wrong));
        }
        // A long loop that goes wrong is quicker to experiment on as a short one.
        if let Some(wrong) = with_rounds(case, 4).and_then(|short| self.wrong(&short)) {
            return Some(Failure::Wrong(wrong));
        }
        // The definitions of stand-ins come first, and are not compared.
        let program = verdict.with_stand_ins.as_ref().unwrap_or(&case.program);
        let extra = program.forms.len() - case.program.forms.len();
        let mut outcomes = [&vec![Outcome::excused(); extra], run].concat();
        let others = verdict.failures.iter().map(|it| it.form).chain(verdict.left_out.clone());
        let earlier = Vec::from_iter(others.filter(|&it| it < failure.form).map(|it| it + extra));
        earlier.iter().for_each(|&form| outcomes[form] = Outcome::excused());
        let program = program.up_to(outcomes.len() - 1).without(&earlier);
        let is_as_foreseen =
            || self.on.forecast(&case.program, &self.settings)[failure.form].same_as(actual);
        Some(match self.judge(&program, &outcomes).wrong() {
            Some(wrong) => Failure::Wrong(wrong),
            None if is_as_foreseen() => Failure::Settled(Blame::Expectation, None),
            None => Failure::Settled(Blame::Unknown, None),
        })
    }

    /// What stops the nearest evaluator by this form, where the case expects it to go on. No evaluator
    /// of ours can then say what a part of the case should give.
    fn foreign_keyword(&self, case: &Case, form: usize) -> Option<String> {
        let outcomes = self.nearest(&case.program).into_iter().zip(&case.expectations);
        outcomes.take(form + 1).find_map(|(Outcome { answer, .. }, expectations)| {
            let is_expected =
                expectations.answer(self.on.traits()).is_some_and(|it| it.is_met_by(&answer));
            let is_unknown =
                matches!(answer.error_kind()?, ErrorKind::UnboundVariable | ErrorKind::Syntax);
            let place = answer.place(&case.program).filter(|_| is_unknown && !is_expected)?;
            place
                .text()
                .split(['(', ')', ' ', '\n'])
                .find(|word| !word.is_empty())
                .map(String::from)
        })
    }

    fn failure_of_a_loop(
        &self,
        case: &Case,
        growth: &Growth,
        outcome: &Outcome,
    ) -> Option<Failure> {
        let (rounds, actual, extra_bytes) = match growth {
            Growth::Overflow(rounds, answer) => (rounds, Outcome::silent(answer.clone()), None),
            Growth::Bytes(rounds, bytes) => (rounds, outcome.clone(), Some(*bytes)),
        };
        let value = case.expectations.last()?.answer(Traits::EAGER).map(Expected::to_string);
        let expected = Outcome::silent(Answer::Value(value.unwrap_or_default()));
        let example = Wrong { program: with_rounds(case, *rounds)?, expected, actual }.example();
        let features =
            needs(&case.program).into_iter().filter(|it| it.name() != "if" && !is_incidental(it));
        Some(Failure::Settled(
            Blame::TailCall(features.collect()),
            Some(Example { extra_bytes, ..example }),
        ))
    }
}
