//! Cutting a program down to what a divergence needs.

mod edits;

mod reducer;
mod search;

pub use reducer::Reducer;

use evaldiff_runtime::Settings;

use crate::cause::Diagnosis;
use crate::compare::{Comparison, Depth, Divergence, Factor, Reason, divergences};
use crate::engine::Implementation;
use crate::program::{Program, lay_out};
use search::Search;

pub struct Shrunk {
    /// The small program on the two implementations.
    pub comparison: Comparison,
    /// The form on which they differ.
    pub form: usize,
    /// Whether the search ran out of edits to try, rather than out of effort.
    pub is_finished: bool,
}

/// What must stay true of the program.
#[derive(Clone)]
struct Goal {
    pair: [Implementation; 2],
    reason: Reason,
    settings: Settings,
}

/// A smallest program that edits can reach on which the same pair differs for the same reason.
pub fn shrink(comparison: &Comparison, divergence: &Divergence, settings: &Settings) -> Shrunk {
    let goal = Goal {
        pair: divergence.between.map(|index| comparison.implementations[index].clone()),
        reason: divergence.reason.clone(),
        settings: settings.clone(),
    };
    let runs = divergence.between.map(|index| comparison.runs[index].clone());
    let original = Comparison::new(&comparison.program, &goal.pair, runs.into());
    // Most edits fail, many by looping, so the search takes short cuts: a low step limit, and built-in
    // evaluators in place of outside ones. If they mislead it, it starts again with the real pair, and
    // checks each step under the real limit.
    let mut quick = goal.clone();
    if !goal.reason.is_fault() {
        quick.pair = goal.pair.each_ref().map(|one| one.nearest().into());
    }
    let attempt = |quick: &Goal, check: Option<&Goal>| {
        let (program, is_finished) = Search::new(&original, quick, check).run(divergence.form)?;
        let laid_out = program.with_text(lay_out(&program.forms)).ok()?;
        let is_readable =
            |one: &Implementation| one.lacks(&laid_out).len() <= one.lacks(&program).len();
        let program = if goal.pair.iter().all(is_readable) { laid_out } else { program };
        let mut comparison = goal.run(&program);
        let form = goal.form_in(&mut comparison)?;
        Some(Shrunk { comparison, form, is_finished })
    };
    let shrunk = attempt(&quick, None).or_else(|| attempt(&goal, Some(&goal)));
    let mut shrunk = shrunk.unwrap_or(Shrunk {
        comparison: original,
        form: divergence.form,
        is_finished: false,
    });
    shrunk.comparison.explain_forms(vec![shrunk.form], settings, Depth::Source);
    shrunk
}

impl Shrunk {
    /// The implementation that is at fault and why, once the comparison has been diagnosed.
    pub fn cause(&self) -> Option<(&str, &Diagnosis)> {
        let explanations = self.comparison.explanations[self.form].iter();
        explanations.flat_map(|one| &one.factors).find_map(Factor::diagnosis)
    }
}

impl Goal {
    fn run(&self, program: &Program) -> Comparison {
        Comparison::run(program, &self.pair, &self.settings)
    }

    /// The first form on which the pair differs for the reason.
    fn form_in(&self, comparison: &mut Comparison) -> Option<usize> {
        let found = divergences(comparison, &self.settings);
        found.into_iter().find(|found| found.reason == self.reason).map(|found| found.form)
    }
}
