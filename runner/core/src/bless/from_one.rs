//! Writing a case's expectations from what one implementation does, such as a teacher's solution.

use evaldiff_reader::spelling;
use evaldiff_runtime::{ErrorKind, Settings};

use super::edit::{Directive, Editor};
use crate::case::{Case, Expected, Guard};
use crate::engine::{Answer, Implementation, Leeway};
use crate::program::{Problem, Program};

/// Only the expectations that were wrong for it, or missing, are changed.
pub fn bless_on(
    program: &Program,
    on: &Implementation,
    settings: &Settings,
) -> Result<String, Problem> {
    let case = Case::parse_draft(program.clone())?;
    let settings = case.settings(settings);
    let (ours, always) = (on.forecast(program, &settings), Guard::always(program));
    let (mut editor, mut expects_something) = (Editor::new(&case), case.has_expectations());
    for (form, outcome) in on.run(program, &settings).iter().enumerate() {
        let is_data =
            |text: &str| evaldiff_reader::read_all(text).is_ok() && !text.contains(['…', '<']);
        let is_a_statement = matches!(program.forms[form].head(), Some("define" | "set!"));
        let expected = match &outcome.answer {
            Answer::Value(value)
                if outcome.leeway == Leeway::None
                    && !is_a_statement
                    && value != "ok"
                    && is_data(value) =>
            {
                Expected::Value(value.clone())
            }
            Answer::Value(_) => Expected::AnyValue,
            // The kind is only for the reader, since another implementation's errors have none.
            error @ Answer::Error { .. } if !error.is_cut_off() => Expected::Error(
                ours[form]
                    .answer
                    .error_kind()
                    .filter(|&it| it != ErrorKind::Limit)
                    .unwrap_or(ErrorKind::User),
            ),
            other => {
                let why = other.message().map_or_else(|| other.to_string(), String::from);
                return Err(Problem::at(
                    program.form_place(form),
                    format!("{} gives no answer to record: {why}", on.name),
                ));
            }
        };
        let (old, is_last) = (&case.expectations[form], form + 1 == program.forms.len());
        if old.output(on.traits()) != outcome.output {
            let new = Vec::from_iter(
                Some((always.clone(), outcome.output.clone())).filter(|it| !it.1.is_empty()),
            );
            editor.replace(form, Directive::Prints, &old.outputs, new, |text| {
                spelling::string(text.chars())
            })?;
        }
        expects_something |= !outcome.output.is_empty() || expected != Expected::AnyValue;
        let is_implied = expected == Expected::AnyValue && (expects_something || !is_last);
        if !old.answer(on.traits()).map_or(is_implied, |it| it.is_met_by(&outcome.answer)) {
            editor.replace(
                form,
                Directive::Answer,
                &old.answers,
                vec![(always.clone(), expected)],
                Expected::to_string,
            )?;
        }
    }
    Ok(Case::parse(program.with_text(editor.finish())?)?.program.source.text.clone())
}
