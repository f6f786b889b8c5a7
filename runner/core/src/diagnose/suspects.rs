//! Pointing into the source of an evaluator that is written in Scheme.
//!
//! An expression of its source is suspect if it runs for the programs that go wrong, and seldom for
//! those that come out right. A procedure is as suspect as the most suspect expression in it.

use std::collections::BTreeMap;

use evaldiff_runtime::Site;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::MISTAKES;
use super::search::Search;
use crate::cause::{Blame, Diagnosis, Suspect};
use crate::engine::{Coverage, Hosted, in_parallel};
use crate::program::Program;

const MOST_SUSPECTS: usize = 3;

/// How many programs ran each expression.
struct Tally {
    programs: usize,
    runs: FxHashMap<Site, usize>,
}

impl Search<'_> {
    /// `passing` are programs that it gets right, and `failing` gives those of a diagnosis's cases.
    pub fn point_into_the_source(
        &self,
        diagnoses: &mut [Diagnosis],
        passing: impl FnOnce() -> Vec<Program>,
        failing: impl Fn(&Diagnosis) -> Vec<Program>,
    ) {
        let is_wanted = |one: &Diagnosis| {
            one.example.is_some() && !one.is_a_note() && one.blame != Blame::Depth
        };
        let Some(hosted) = self.trials.on.source().filter(|_| diagnoses.iter().any(is_wanted))
        else {
            return;
        };
        // With no cases to go by, the known mistakes' programs are small ones of every kind.
        let (trials, mut passing) = (&self.trials, passing());
        let programs = MISTAKES.iter().map(|one| &one.case.program);
        let is_right = |one: &&Program| trials.on.lacks(one).is_empty() && trials.is_right(one);
        passing.extend(programs.filter(is_right).cloned());
        passing.extend(trials.right_programs());
        let passing = Tally::of(hosted, &passing);
        for diagnosis in diagnoses.iter_mut().filter(|one| is_wanted(one)) {
            let Some(example) = &diagnosis.example else { continue };
            let program = example.as_program();
            diagnosis.backtrace =
                example.actual.answer.message().and_then(|_| hosted.backtrace(&program));
            diagnosis.suspects = suspects(
                hosted,
                &hosted.coverage(&program),
                &Tally::of(hosted, &failing(diagnosis)),
                &passing,
            );
        }
    }
}

impl Tally {
    fn of(hosted: &Hosted, programs: &[Program]) -> Tally {
        let covered: Vec<Coverage> =
            in_parallel(|| programs.par_iter().map(|one| hosted.coverage(one)).collect());
        let mut runs = FxHashMap::default();
        covered.iter().flat_map(|one| &one.0).for_each(|&site| *runs.entry(site).or_default() += 1);
        Tally { programs: programs.len(), runs }
    }

    /// Neither 0 nor 1, however few the programs are.
    fn share(&self, site: Site) -> f64 {
        (self.runs.get(&site).copied().unwrap_or(0) + 1) as f64 / (self.programs + 1) as f64
    }
}

fn suspects(hosted: &Hosted, example: &Coverage, failing: &Tally, passing: &Tally) -> Vec<Suspect> {
    // By where each definition starts: its highest score, and how many of its expressions ran.
    let mut definitions: BTreeMap<(String, usize), (f64, usize, Suspect)> = BTreeMap::new();
    for &site in &example.0 {
        let Some((name, place)) = hosted.definition_around(site) else { continue };
        let key = (place.source.name.clone(), place.span.start);
        let suspect = || Suspect { procedure: name.unwrap_or_else(|| place.excerpt(30)), place };
        let (score, size, _) = definitions.entry(key).or_insert_with(|| (0.0, 0, suspect()));
        (*score, *size) = (score.max(failing.share(site).powi(2) / passing.share(site)), *size + 1);
    }
    // A selector runs just when the procedure that uses it does, but has less room for a bug.
    let mut ranked = Vec::from_iter(definitions.into_values());
    ranked.sort_by(|a, b| b.0.total_cmp(&a.0).then(b.1.cmp(&a.1)));
    ranked.into_iter().take(MOST_SUSPECTS).map(|(.., suspect)| suspect).collect()
}
