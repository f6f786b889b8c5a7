//! One run as a tree of its steps.

use evaldiff_runtime::{Event, Observer, Runtime, Value};

use super::steps::Steps;
use super::{PlacedStep, Tracer};
use crate::engine::{Answer, Outcome};
use crate::program::Problem;

#[derive(Default)]
pub struct Tree {
    pub forms: Vec<FormSteps>,
    pub most_events: u64,
    /// How many steps the whole trace would have so far, results aside.
    pub events: u64,
    steps: Steps,
}

pub struct FormSteps {
    pub form: usize,
    pub steps: Vec<PlacedStep>,
    pub is_cut: bool,
    pub answer: Answer,
}

/// The first `most_events` steps of a run, and the outcomes of the whole of it.
pub fn tree_of(tracer: Tracer<'_>, most_events: u64) -> Result<(Tree, Vec<Outcome>), Problem> {
    let mut tree = Tree { most_events, ..Tree::default() };
    tree.steps.wanted = 0..usize::MAX;
    tracer.observe(tree, |tree, form, answer, _| tree.end_form(form, answer))
}

impl Observer for Tree {
    fn observe(&mut self, event: Event<'_>, rt: &Runtime) {
        self.events += match event {
            // The lookup that follows stands for the variable.
            Event::Eval { expression: Value::Symbol(_), .. }
            | Event::Execute { expression: Value::Symbol(_), .. } => return,
            Event::Return { .. } => 0,
            _ => 1,
        };
        if self.events <= self.most_events {
            self.steps.follow(event, true, rt, &mut |_| {});
        }
    }
}

impl Tree {
    pub fn shows_temporaries(&self) -> bool {
        self.steps.shows_temporaries
    }

    fn end_form(&mut self, form: usize, answer: &Answer) {
        let (is_cut, steps) =
            (self.events > self.most_events, std::mem::take(&mut self.steps.kept));
        if !is_cut || !steps.is_empty() {
            self.forms.push(FormSteps { form, steps, is_cut, answer: answer.clone() });
        }
        self.steps.open.clear();
    }
}
