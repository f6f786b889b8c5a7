//! The report of `probe`, and the lines that introduce an outside implementation in other reports.

use std::fmt::Write;

use crate::engine::{Implementation, ProbeAnswer, ProbedTrait};
use crate::report::terminal::{BOLD, DIM, NOTABLE, paint, paragraph, printable};
use crate::report::words::{habit_words, section};

pub fn render(implementations: &[Implementation], width: usize) -> String {
    let one = |on: &Implementation| {
        describe(on, width) + &on.probe().traits.iter().map(finding).collect::<String>()
    };
    implementations.iter().map(one).collect::<Vec<_>>().join("\n")
}

/// Each outside implementation's version, habits and traits.
pub fn introductions(implementations: &[Implementation], width: usize) -> String {
    let introduce =
        |on: &Implementation| (!on.abilities().is_reference).then(|| describe(on, width) + "\n");
    implementations.iter().filter_map(introduce).collect()
}

fn describe(implementation: &Implementation, width: usize) -> String {
    let version = implementation.version().map(|version| format!(": {}", printable(version)));
    let name = paint(BOLD, printable(&implementation.name));
    let mut out = format!("{name}{}\n", version.unwrap_or_default());
    let traits: Vec<String> = implementation
        .probe()
        .traits
        .iter()
        .map(|finding| format!("{}={}", finding.subject.name(), finding.value()))
        .collect();
    out += &paragraph(&format!("traits: {}", traits.join(" ")), "  ", width);
    if !implementation.abilities().is_reference {
        out += &paragraph(&format!("nearest: {}", implementation.nearest().name()), "  ", width);
        if let habits @ [_, ..] =
            &implementation.habits().iter().map(habit_words).collect::<Vec<_>>()[..]
        {
            out += &paragraph(&format!("it {}", habits.join("; ")), "  ", width);
        }
    }
    out
}

fn finding(finding: &ProbedTrait) -> String {
    let title = format!("{} = {}", finding.subject.name(), finding.value());
    let source = if finding.is_declared { "as declared; " } else { "" };
    let note = paint(DIM, format!("({source}{})", section(finding.subject)));
    let mut out = format!("\n  {} {note}\n", paint(NOTABLE.bold(), title));
    if finding.evidence.is_empty() {
        out += "    it lacks what the programs for this trait need\n";
    }
    for ProbeAnswer { program, answer, fits } in &finding.evidence {
        let fits: Vec<&str> = fits.iter().map(|choice| choice.name()).collect();
        let fits = if fits.is_empty() { "no value".into() } else { fits.join(", ") };
        let (program, answer) = (textwrap::indent(program, "    "), printable(&answer.to_string()));
        let note = paint(DIM, format!("(fits {fits})"));
        let _ = writeln!(out, "{program}\n      => {}  {note}", paint(BOLD, answer));
    }
    out
}
