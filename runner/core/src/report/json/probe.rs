//! The report of `probe` as JSON.

use serde_json::{Map, Value, json};

use crate::engine::{Implementation, Probe, ProbeAnswer, ProbedTrait, Standing};
use crate::report::words::{breakdown_words, standing_name};

pub fn render(implementations: &[Implementation]) -> String {
    let evidence = |ProbeAnswer { program, answer, fits }: &ProbeAnswer| {
        let fits: Vec<&str> = fits.iter().map(|choice| choice.name()).collect();
        json!({"program": program, "answer": answer.to_string(), "fits": fits})
    };
    let one = |implementation: &Implementation| {
        let probe = &implementation.probe();
        let mut fields = description(implementation, probe);
        fields["evidence"] = by_trait(probe, |found| found.evidence.iter().map(evidence).collect());
        (implementation.name.clone(), fields)
    };
    let implementations: Map<String, Value> = implementations.iter().map(one).collect();
    format!("{}\n", json!({"version": 1, "implementations": implementations}))
}

/// Each outside implementation's traits and version, by name.
pub fn summaries(implementations: &[Implementation]) -> Value {
    let one =
        |on: &Implementation| Some((on.name.clone(), description(on, &on.introduction()?.probe)));
    implementations.iter().filter_map(one).collect()
}

fn description(implementation: &Implementation, probe: &Probe) -> Value {
    let traits = by_trait(probe, |probed| match probed.standing {
        Standing::Untested => "other".into(),
        standing => standing_name(standing).into(),
    });
    let mut fields = json!({"traits": traits, "nearest": implementation.nearest().name()});
    let known = implementation.introduction();
    if let Some(version) = known.as_ref().and_then(|known| known.version.as_deref()) {
        fields["version"] = version.into();
    }
    let untested = probe.traits.iter().filter(|one| one.standing == Standing::Untested);
    fields["untested"] = untested.map(|one| one.subject.name()).collect();
    fields["breakdowns"] = implementation.breakdowns().iter().map(breakdown_words).collect();
    if let Some(path) = known.and_then(|known| known.configuration) {
        fields["configuration"] = path.display().to_string().into();
    }
    fields
}

fn by_trait(probe: &Probe, value: impl Fn(&ProbedTrait) -> Value) -> Value {
    probe.traits.iter().map(|probed| (probed.subject.name(), value(probed))).collect()
}
