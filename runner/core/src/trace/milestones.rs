//! The calls and effects of a run: the part of it that any two evaluators can be compared on.

use std::sync::mpsc::SyncSender;

use evaldiff_runtime::{Event, Observer, Promise, Runtime, Site, Value};

use super::Tracer;
use super::notation::{self, Sketch};
use crate::engine::{Answer, Outcome};
use crate::program::Problem;

/// Values that are alike for this many characters are taken to be the same.
const VALUE_WIDTH: usize = 201;
const BATCH: usize = 512;

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Milestone {
    pub form: usize,
    pub kind: MilestoneKind,
    pub values: Vec<Sketch>,
}

#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum MilestoneKind {
    /// The site tells apart procedures of the same name.
    Call(String, Site),
    Define(String),
    Assign(String),
    Mutate,
    Print(String),
    /// The form is over. An error keeps only what is compared of it.
    End(Answer),
}

impl Milestone {
    pub fn is_like(&self, other: &Milestone) -> bool {
        let agree = |(a, b): (&Sketch, &Sketch)| a.is_delayed || b.is_delayed || a == b;
        (self.form, &self.kind, self.values.len()) == (other.form, &other.kind, other.values.len())
            && self.values.iter().zip(&other.values).all(agree)
    }
}

/// Runs a program to its end, and sends its milestones for as long as somebody receives them.
pub fn send(
    tracer: Tracer<'_>,
    sender: SyncSender<Vec<Milestone>>,
) -> Result<Vec<Outcome>, Problem> {
    let recorder = Recorder { sender: Some(sender), batch: Vec::new(), skips_call: false };
    let (mut recorder, outcomes, _) = tracer.observe(recorder, Recorder::end_form)?;
    recorder.flush();
    Ok(outcomes)
}

struct Recorder {
    sender: Option<SyncSender<Vec<Milestone>>>,
    batch: Vec<Milestone>,
    /// The next call computes a deferred definition, and is none of the program's.
    skips_call: bool,
}

impl Observer for Recorder {
    fn observe(&mut self, event: Event<'_>, rt: &Runtime) {
        if self.sender.is_none() {
            return;
        }
        let (kind, values) = match &event {
            Event::Lookup { value: Value::Deferred(definition), .. } => {
                self.skips_call = matches!(rt.heap[*definition], Promise::Waiting(_));
                return;
            }
            Event::Apply { .. } if std::mem::take(&mut self.skips_call) => return,
            Event::Apply { call: [operator @ Value::Procedure(id), arguments @ ..], .. } => {
                let site = rt.items(rt.heap[*id].source).next().map_or(Site::NONE, Value::site);
                (MilestoneKind::Call(notation::operator(rt, *operator), site), arguments)
            }
            // The placeholders and temporaries of a rewrite are not the program's effects.
            Event::Define { name, value, .. } | Event::Assign { name, value, .. } => {
                if !value.is_ready() || rt.is_temporary(*name) {
                    return;
                }
                let kind = if let Event::Define { .. } = event {
                    MilestoneKind::Define
                } else {
                    MilestoneKind::Assign
                };
                (
                    kind(notation::brief(rt, (*name).into(), VALUE_WIDTH)),
                    std::slice::from_ref(value),
                )
            }
            Event::Mutate(object) => (MilestoneKind::Mutate, std::slice::from_ref(object)),
            Event::Output(text) => (MilestoneKind::Print(text.to_string()), &[][..]),
            _ => return,
        };
        let values = values.iter().map(|&value| Sketch::of(rt, value, VALUE_WIDTH)).collect();
        self.add(Milestone { form: rt.form, kind, values });
    }
}

impl Recorder {
    fn end_form(&mut self, form: usize, answer: &Answer) {
        let mut compared = answer.clone();
        if let Answer::Error { message, site, .. } = &mut compared {
            *site = Site::NONE;
            message.retain(|_| answer.is_cut_off());
        }
        self.add(Milestone { form, kind: MilestoneKind::End(compared), values: Vec::new() });
    }

    fn add(&mut self, milestone: Milestone) {
        self.batch.push(milestone);
        if self.batch.len() == BATCH {
            self.flush();
        }
    }

    fn flush(&mut self) {
        let batch = std::mem::take(&mut self.batch);
        self.sender = self.sender.take().filter(|sender| sender.send(batch).is_ok());
    }
}
