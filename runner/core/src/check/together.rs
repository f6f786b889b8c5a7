//! Running several cases in one process, since starting an interpreter takes longer than most cases do.
//!
//! Such a run can only pass a case. One that is not plainly right in it is run alone, as if this had
//! not happened.

use evaldiff_runtime::Settings;

use crate::case::Case;
use crate::engine::{Aim, Answer, Habit, Implementation, Outcome, Standard, is_in_language};
use crate::program::{Outline, Program, defined_names};

/// How many cases are offered for one run.
pub const AT_ONCE: usize = 16;

/// Even a slow interpreter gets through so many steps and atoms in a small part of its timeout.
const LIGHT: u64 = 2000;

pub fn is_light(program: &Program, forecast: &[Outcome]) -> bool {
    forecast.iter().map(|it| it.steps).sum::<u64>() + program.count_atoms() as u64 <= LIGHT
}

/// Whether it has no limits of its own, and leaves the built-in names alone: its own `assoc` could
/// hide a faulty one from the next case.
pub fn can_share(case: &Case) -> bool {
    let Outline { special_forms, .. } = Outline::of(&case.program.forms);
    let assigned = special_forms.iter().filter(|(keyword, _)| *keyword == "set!");
    let assigned = assigned.filter_map(|(_, form)| form.children().nth(1)?.as_symbol());
    let mut changed = case.program.forms.iter().flat_map(defined_names).chain(assigned);
    (case.steps, case.memory) == (None, None)
        && !case.program.mentions(&["eval", "load", "read", "evaldiff-text"])
        && !changed.any(is_in_language)
}

/// For each program, its outcomes if it gave just what it should among the others.
pub fn right_together(
    on: &Implementation,
    programs: &[Option<&Program>],
    settings: &Settings,
) -> Vec<Option<Vec<Outcome>>> {
    let habits = on.introduction().map(|it| it.habits).unwrap_or_default();
    let goes_on = |it: &Outcome| match it.answer {
        Answer::Value(_) => true,
        Answer::Error { .. } => habits.contains(&Habit::SurvivesErrors) && !it.answer.is_cut_off(),
        _ => false,
    };
    let forecast = |program: &Option<&Program>| {
        let program = program.filter(|_| on.terms.held_to == Standard::R5rs)?;
        Some(on.forecast(program, settings))
            .filter(|it| it.iter().all(goes_on) && is_light(program, it))
    };
    let forecasts = Vec::from_iter(programs.iter().map(forecast));
    let chosen = programs.iter().zip(&forecasts).filter(|(_, forecast)| forecast.is_some());
    let texts =
        Vec::from_iter(chosen.filter_map(|(it, _)| Some(it.as_ref()?.source.text.as_str())));
    if texts.len() < 2 {
        return vec![None; programs.len()];
    }
    let all = Program::own(&texts.join("\n"));
    let mut outcomes = on.run_for(Aim::Hurried, &all, settings).outcomes.into_iter();
    let if_right = |forecast: Option<Vec<Outcome>>| {
        let due = forecast?;
        let own = Vec::from_iter(outcomes.by_ref().take(due.len()));
        let is_right = |(own, due): (&Outcome, &Outcome)| {
            own.answer != Answer::NotReached && own.leeway == due.leeway && own.same_as(due)
        };
        own.iter().zip(&due).all(is_right).then_some(own)
    };
    forecasts.into_iter().map(if_right).collect()
}
