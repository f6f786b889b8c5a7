//! The report of `probe`, and the lines that introduce an outside implementation in other reports.

use std::fmt::Write;

use serde_json::{Map, Value, json};

use super::terminal::{BOLD, DIM, NOTABLE, paint, paragraph, printable};
use crate::explain::section;
use crate::implementation::Implementation;
use crate::outside::{Evidence, Finding, Probe};

pub fn text(probed: &[(&Implementation, Probe)], width: usize) -> String {
    let one = |(implementation, probe): &(&Implementation, Probe)| {
        let findings = probe.findings.iter().map(finding);
        describe(implementation, probe, width) + &findings.collect::<String>()
    };
    probed.iter().map(one).collect::<Vec<_>>().join("\n")
}

pub fn json(probed: &[(&Implementation, Probe)]) -> String {
    let evidence = |Evidence { program, answer, fits }: &Evidence| {
        let fits: Vec<&str> = fits.iter().map(|choice| choice.name()).collect();
        json!({"program": program, "answer": answer.to_string(), "fits": fits})
    };
    let one = |(implementation, probe): &(&Implementation, Probe)| {
        let mut fields = summary(implementation, probe);
        fields["evidence"] = by_trait(probe, |found| found.evidence.iter().map(evidence).collect());
        (implementation.name.clone(), fields)
    };
    let implementations: Map<String, Value> = probed.iter().map(one).collect();
    format!("{}\n", json!({"version": 1, "implementations": implementations}))
}

/// Each outside implementation's traits and version, by name.
pub fn summaries(implementations: &[Implementation]) -> Value {
    let one = |on: &Implementation| Some((on.name.clone(), summary(on, &on.outside()?.probe)));
    implementations.iter().filter_map(one).collect()
}

fn summary(implementation: &Implementation, probe: &Probe) -> Value {
    let traits = by_trait(probe, |finding| finding.value().into());
    let mut fields = json!({"traits": traits, "nearest": implementation.nearest().name()});
    if let Some(version) = implementation.version() {
        fields["version"] = version.into();
    }
    fields
}

fn by_trait(probe: &Probe, value: impl Fn(&Finding) -> Value) -> Value {
    probe.findings.iter().map(|finding| (finding.subject.name(), value(finding))).collect()
}

/// Each outside implementation's version, habits and traits.
pub fn introductions(implementations: &[Implementation], width: usize) -> String {
    let introduce = |on: &Implementation| Some(describe(on, &on.outside()?.probe, width) + "\n");
    implementations.iter().filter_map(introduce).collect()
}

fn describe(implementation: &Implementation, probe: &Probe, width: usize) -> String {
    let version = implementation.version().map(|version| format!(": {}", printable(version)));
    let name = paint(BOLD, printable(&implementation.name));
    let mut out = format!("{name}{}\n", version.unwrap_or_default());
    let traits: Vec<String> = probe
        .findings
        .iter()
        .map(|finding| format!("{}={}", finding.subject.name(), finding.value()))
        .collect();
    out += &paragraph(&format!("traits: {}", traits.join(" ")), "  ", width);
    if let Some(outside) = implementation.outside() {
        out += &paragraph(&format!("nearest: {}", implementation.nearest().name()), "  ", width);
        if let habits @ [_, ..] = &outside.habits()[..] {
            out += &paragraph(&format!("it {}", habits.join("; ")), "  ", width);
        }
    }
    out
}

fn finding(finding: &Finding) -> String {
    let title = format!("{} = {}", finding.subject.name(), finding.value());
    let source = if finding.is_declared { "as declared; " } else { "" };
    let note = paint(DIM, format!("({source}{})", section(finding.subject)));
    let mut out = format!("\n  {} {note}\n", paint(NOTABLE.bold(), title));
    if finding.evidence.is_empty() {
        out += "    it lacks what the programs for this trait need\n";
    }
    for Evidence { program, answer, fits } in &finding.evidence {
        let fits: Vec<&str> = fits.iter().map(|choice| choice.name()).collect();
        let fits = if fits.is_empty() { "no value".into() } else { fits.join(", ") };
        let (program, answer) = (textwrap::indent(program, "    "), printable(&answer.to_string()));
        let note = paint(DIM, format!("(fits {fits})"));
        let _ = writeln!(out, "{program}\n      => {}  {note}", paint(BOLD, answer));
    }
    out
}
