//! The report of `probe`, and the lines that introduce an outside implementation in other reports.

use std::fmt::Write;

use crate::engine::{Habit, Implementation, Introduction, ProbeAnswer, ProbedTrait, Standing};
use crate::report::terminal::{BAD, BOLD, DIM, NOTABLE, paint, paragraph, printable};
use crate::report::words::{breakdown_words, habit_words, section, standing_name, standing_words};

pub fn render(implementations: &[Implementation], width: usize) -> String {
    let one = |on: &Implementation| {
        describe(on, width) + &on.probe().traits.iter().map(evidence).collect::<String>()
    };
    implementations.iter().map(one).collect::<Vec<_>>().join("\n")
}

/// Each outside implementation's version, habits and traits.
pub fn introductions(implementations: &[Implementation], width: usize) -> String {
    let introduce = |on: &Implementation| on.introduction().map(|_| describe(on, width) + "\n");
    implementations.iter().filter_map(introduce).collect()
}

fn describe(implementation: &Implementation, width: usize) -> String {
    let known = implementation.introduction();
    let mut habits = known.as_ref().map(|known| known.habits.clone()).unwrap_or_default();
    let call =
        habits.first().filter(|first| matches!(first, Habit::IsCalledAs(_))).map(habit_words);
    habits.drain(..usize::from(call.is_some()));
    let version = known
        .as_ref()
        .and_then(|known| known.version.as_deref())
        .map(|version| format!(": {}", printable(version)));
    let name = paint(BOLD, printable(&implementation.name));
    let mut out = format!(
        "{name}{}\n",
        version.or(call.map(|call| printable(&format!(" {call}")))).unwrap_or_default()
    );
    let traits: Vec<String> = implementation
        .probe()
        .traits
        .iter()
        .map(|probed| {
            let apart = standing_words(probed.standing)
                .filter(|_| matches!(probed.standing, Standing::OperatorApart(_)));
            let note = apart.map(|words| format!(" ({words})")).unwrap_or_default();
            format!("{}={}{note}", probed.subject.name(), standing_name(probed.standing))
        })
        .collect();
    out += &paragraph(&format!("traits: {}", traits.join(" ")), "  ", width);
    if let Some(known) = &known {
        out += &paragraph(&format!("nearest: {}", implementation.nearest().name()), "  ", width);
        if let habits @ [_, ..] = &habits.iter().map(habit_words).collect::<Vec<_>>()[..] {
            out += &paragraph(&format!("it {}", habits.join("; ")), "  ", width);
        }
        let breakdowns = known.breakdowns.iter();
        out.extend(breakdowns.map(|one| {
            paint(BAD, paragraph(&breakdown_words(one), "  ", width).trim_end()) + "\n"
        }));
        out.extend(configuration(known).map(|text| format!("  {text}\n")));
    }
    out
}

/// A file in a folder above is easily forgotten, and says what command to run.
pub fn configuration(known: &Introduction) -> Option<String> {
    known.configuration.as_ref().map(|path| printable(&format!("described in {}", path.display())))
}

fn evidence(probed: &ProbedTrait) -> String {
    let title = format!("{} = {}", probed.subject.name(), standing_name(probed.standing));
    let source = if probed.is_declared { "as declared; " } else { "" };
    let note = paint(DIM, format!("({source}{})", section(probed.subject)));
    let mut out = format!("\n  {} {note}\n", paint(NOTABLE.bold(), title));
    out.extend(standing_words(probed.standing).map(|words| format!("    {words}\n")));
    for ProbeAnswer { program, answer, fits } in &probed.evidence {
        let fits: Vec<&str> = fits.iter().map(|choice| choice.name()).collect();
        let fits = if fits.is_empty() { "no value".into() } else { fits.join(", ") };
        let (program, answer) = (textwrap::indent(program, "    "), printable(&answer.to_string()));
        let note = paint(DIM, format!("(fits {fits})"));
        let _ = writeln!(out, "{program}\n      => {}  {note}", paint(BOLD, answer));
    }
    out
}
