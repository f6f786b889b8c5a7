//! Writing a case's expectations from what the built-in evaluators do.

mod cover;
mod edit;
mod from_one;
pub mod survey;

use evaldiff_reader::spelling;
use evaldiff_runtime::Settings;

use crate::case::{Case, Expected, Guard};
use crate::engine::{Answer, Outcome, UNSPECIFIED};
use crate::program::{Problem, Program};
use edit::{Directive, Editor};
pub use from_one::bless_on;
use survey::Survey;

/// The program's text with expectations that hold on every combination of switches. Only the
/// expectations that were wrong or missing are changed.
pub fn bless(program: &Program, settings: &Settings) -> Result<String, Problem> {
    let case = Case::parse_draft(program.clone())?;
    let Some(last) = program.forms.len().checked_sub(1) else {
        return Err(Problem::at(program.source.point(0), "there is no form to expect anything of"));
    };
    let survey = Survey::take(program, &case.settings(settings))?;
    let always = Guard::always(&case.program);
    let mut editor = Editor::new(&case);
    for (form, expectations) in case.expectations.iter().enumerate() {
        if !outputs_hold(&case, &survey, form) {
            let (old, new) = (&expectations.outputs, output_lines(&survey, form, &always));
            editor.replace(form, Directive::Prints, old, new, |text| {
                spelling::string(text.chars())
            })?;
        }
        if !answers_hold(&case, &survey, form) {
            let (old, new) = (&expectations.answers, answer_lines(&survey, form, &always));
            editor.replace(form, Directive::Answer, old, new, Expected::to_string)?;
        }
    }
    let mut blessed = Case::parse_draft(program.with_text(editor.finish())?)?;
    if !blessed.has_expectations() {
        // A case must expect something, even if it only defines things.
        let form = (0..=last).rfind(|&form| {
            survey.outcomes(form).all(|(_, outcome)| outcome.answer != Answer::NotReached)
        });
        let mut editor = Editor::new(&blessed);
        let any = vec![(always, Expected::AnyValue)];
        editor.replace(form.unwrap_or(0), Directive::Answer, &[], any, Expected::to_string)?;
        blessed = Case::parse_draft(program.with_text(editor.finish())?)?;
    }
    let is_wrong = |&form: &usize| {
        !outputs_hold(&blessed, &survey, form) || !answers_hold(&blessed, &survey, form)
    };
    match (0..=last).find(is_wrong).or((!blessed.has_expectations()).then_some(last)) {
        Some(form) => Err(Problem::at(
            program.form_place(form),
            "no expectation written after this form would hold; nothing was changed",
        )),
        None => Ok(blessed.program.source.text.clone()),
    }
}

fn outputs_hold(case: &Case, survey: &Survey, form: usize) -> bool {
    let expectations = &case.expectations[form];
    survey.outcomes(form).all(|(traits, outcome)| {
        outcome.answer.is_cut_off() || expectations.output(traits) == outcome.output
    })
}

/// Where no line holds, a case that is being blessed may give only a value not worth writing down.
fn answers_hold(case: &Case, survey: &Survey, form: usize) -> bool {
    let expectations = &case.expectations[form];
    let mut unwritten = None;
    survey.outcomes(form).all(|(traits, outcome)| match expectations.answer(traits) {
        Some(expected) => expected.is_met_by(&outcome.answer),
        None if outcome.answer == Answer::NotReached => true,
        None => {
            survey.expected(form, &outcome.answer) == Expected::AnyValue
                && *unwritten.get_or_insert(&outcome.answer) == &outcome.answer
        }
    })
}

fn output_lines(survey: &Survey, form: usize, always: &Guard) -> Vec<(Guard, String)> {
    let printed = |one: &Outcome| (!one.answer.is_cut_off()).then(|| one.output.clone());
    let wanted: Vec<_> = survey.outcomes(form).map(|(_, outcome)| printed(outcome)).collect();
    cover::fewest_lines(&wanted, Some(&String::new()), always)
}

fn answer_lines(survey: &Survey, form: usize, always: &Guard) -> Vec<(Guard, Expected)> {
    let answers = || survey.outcomes(form).map(|(_, outcome)| &outcome.answer);
    let wanted: Vec<_> = answers().map(|answer| Some(survey.expected(form, answer))).collect();
    // `_` may go unwritten only if the values that it stands for are all the same.
    let mut unwritten = answers().filter(|answer| {
        **answer != Answer::NotReached && survey.expected(form, answer) == Expected::AnyValue
    });
    let first = unwritten.next();
    let may_be_implied = unwritten.all(|answer| Some(answer) == first);
    cover::fewest_lines(&wanted, may_be_implied.then_some(&Expected::AnyValue), always)
}

impl Survey {
    /// What to expect of a form that gave this answer. The result of a definition or of `display` is
    /// not recorded, since other Schemes have their own.
    fn expected(&self, form: usize, answer: &Answer) -> Expected {
        match answer {
            Answer::Value(value)
                if value == UNSPECIFIED || value == "ok" && self.has_unspecified_result(form) =>
            {
                Expected::AnyValue
            }
            Answer::Value(value) => Expected::Value(value.clone()),
            Answer::Error { kind: Some(kind), .. } => Expected::Error(*kind),
            _ => Expected::AnyValue,
        }
    }
}
