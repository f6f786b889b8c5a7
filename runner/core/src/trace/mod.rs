//! Recording a run: as a tree of its steps, beside another run, as counts, or as a figure of the
//! environments that it leaves. Each of these is an observer, so the evaluators know of none of them.

mod alignment;
mod figure;
mod milestones;
mod names;
mod notation;
mod reachable;
mod stats;
mod tree;

use evaldiff_runtime::{Observer, Settings};

pub use alignment::{AlignedRow, Alignment, align};
pub use figure::{Figure, Label, Node, NodeKind, NodeRow, Remark, Structure};
pub use milestones::{Milestone, MilestoneKind};
pub use reachable::{MOST_BINDINGS, MOST_ELEMENTS, MOST_OBJECTS, figure_of};
pub use stats::{Counts, counts_of};
pub use tree::{MOST_ITEMS, Slot, Step, Tree, tree_of};

use crate::engine::{Answer, Implementation, Outcome, Session};
use crate::program::{Problem, Program};

/// What to record a run of.
#[derive(Clone, Copy)]
pub struct Tracer<'a> {
    pub implementation: &'a Implementation,
    pub program: &'a Program,
    pub settings: &'a Settings,
}

impl Tracer<'_> {
    /// Runs the program under an observer. `after_form` is told of each form that is reached. The
    /// session has the heap as the program left it.
    fn observe<T: Observer + 'static>(
        self,
        observer: T,
        after_form: impl Fn(&mut T, usize, &Answer),
    ) -> Result<(T, Vec<Outcome>, Session), Problem> {
        let name = &self.implementation.name;
        let mut session =
            self.implementation.open(self.program, self.settings, None).ok_or(format!(
                "`{name}` is an outside implementation; only the built-in evaluators can be traced"
            ))?;
        let (observer, outcomes) = session.observed(observer, |session, observer| {
            let run_form = |form: usize| {
                let outcome = session.run_form(self.program, form);
                if outcome.answer != Answer::NotReached {
                    after_form(&mut observer.borrow_mut(), form, &outcome.answer);
                }
                outcome
            };
            (0..self.program.forms.len()).map(run_form).collect()
        });
        Ok((observer, outcomes, session))
    }
}
