//! Recording a run: as a tree of its steps, beside another run, as counts, or with a figure of its
//! environments. Each of these is an observer, so the evaluators know of none of them.

mod alignment;
mod figure;
mod film;
mod milestones;
mod names;
mod notation;
mod objects;
mod reel;
mod scene;
mod stats;
mod stepping;
mod steps;
mod tree;

use evaldiff_runtime::{Observer, Runtime, Settings};

pub use alignment::{AlignedRow, Alignment, align};
pub use figure::{
    Content, Figure, Moment, NEVER, Node, NodeKind, NodeRow, Progress, Remark, Timeline,
};
pub use film::{Film, Script, figure_of, film_of};
pub use milestones::{Milestone, MilestoneKind};
pub use reel::{Shot, Waiting};
pub use stats::{Counts, counts_of};
pub use stepping::{MOST_STEPS, Stepping, step_through};
pub use steps::{MOST_ITEMS, PlacedStep, Slot, Step};
pub use tree::{Tree, tree_of};

use crate::compare::{Comparison, Depth};
use crate::engine::{Answer, Implementation, Outcome};
use crate::program::{Problem, Program};

/// What to record a run of.
#[derive(Clone, Copy)]
pub struct Tracer<'a> {
    pub implementation: &'a Implementation,
    pub program: &'a Program,
    pub settings: &'a Settings,
}

impl Tracer<'_> {
    /// Runs the program under an observer. `after_form` is told of each form that is reached.
    fn observe<T: Observer + 'static>(
        self,
        observer: T,
        after_form: impl Fn(&mut T, usize, &Answer, &Runtime),
    ) -> Result<(T, Vec<Outcome>), Problem> {
        let name = &self.implementation.name;
        let mut session =
            self.implementation.open(self.program, self.settings, None).ok_or(format!(
                "`{name}` is an outside implementation; only the built-in evaluators can be traced"
            ))?;
        Ok(session.observed(observer, |session, observer| {
            let run_form = |form: usize| {
                let outcome = session.run_form(self.program, form);
                if outcome.answer != Answer::NotReached {
                    after_form(
                        &mut observer.borrow_mut(),
                        form,
                        &outcome.answer,
                        session.runtime(),
                    );
                }
                outcome
            };
            (0..self.program.forms.len()).map(run_form).collect()
        }))
    }
}

/// Compares the outcomes of runs of one program, and explains the first form on which they differ.
pub fn explain_first_difference(tracers: &[Tracer<'_>], runs: Vec<Vec<Outcome>>) -> Comparison {
    let implementations = Vec::from_iter(tracers.iter().map(|one| one.implementation.clone()));
    let mut comparison = Comparison::new(tracers[0].program, &implementations, runs);
    let first = Vec::from_iter(comparison.diverging_forms().next());
    comparison.explain_forms(first, tracers[0].settings, Depth::Source);
    comparison
}
