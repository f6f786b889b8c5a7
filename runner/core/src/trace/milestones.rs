//! The calls and effects of a run: the part of it that any two evaluators can be compared on.

use std::hash::BuildHasher;
use std::num::NonZeroU32;
use std::sync::mpsc::SyncSender;

use evaldiff_runtime::{Event, Observer, Promise, Runtime, Site, Value};
use rustc_hash::FxBuildHasher;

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

/// A milestone in a few bytes: a hash of what it is, and of its values unless they are delayed.
pub struct Fingerprint(u32, [Option<NonZeroU32>; 3]);

impl Fingerprint {
    pub fn is_like(&self, other: &Fingerprint) -> bool {
        self.0 == other.0 && self.1.iter().zip(other.1).all(|(a, b)| a.zip(b).is_none() || *a == b)
    }
}

impl Milestone {
    pub fn end(form: usize, answer: &Answer) -> Milestone {
        let mut compared = answer.clone();
        if let Answer::Error { message, site, .. } = &mut compared {
            *site = Site::NONE;
            message.retain(|_| answer.is_cut_off());
        }
        Milestone { form, kind: MilestoneKind::End(compared), values: Vec::new() }
    }

    /// The last hash stands for all the values after the second.
    pub fn fingerprint(&self) -> Fingerprint {
        let hash = |(from, count): (usize, usize)| {
            let values = Vec::from_iter(self.values.iter().skip(from).take(count));
            let hash = NonZeroU32::new(FxBuildHasher.hash_one(&values) as u32);
            hash.filter(|_| !values.iter().any(|value| value.is_delayed))
        };
        let what = FxBuildHasher.hash_one((self.form, &self.kind, self.values.len()));
        Fingerprint(what as u32, [(0, 1), (1, 1), (2, usize::MAX)].map(hash))
    }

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
    let recorder =
        Recorder { sender: Some(sender), batch: Vec::new(), spotter: Spotter::default() };
    let (mut recorder, outcomes) = tracer.observe(recorder, |recorder, form, answer, _| {
        recorder.add(Milestone::end(form, answer))
    })?;
    recorder.flush();
    Ok(outcomes)
}

struct Recorder {
    sender: Option<SyncSender<Vec<Milestone>>>,
    batch: Vec<Milestone>,
    spotter: Spotter,
}

/// Picks the milestones out of a run's events.
#[derive(Default)]
pub struct Spotter {
    /// The next call computes a deferred definition, and is none of the program's.
    skips_call: bool,
}

impl Spotter {
    pub fn spot(&mut self, event: Event<'_>, rt: &Runtime) -> Option<Milestone> {
        let (kind, values) = match &event {
            Event::Lookup { value: Value::Deferred(definition), .. } => {
                self.skips_call = matches!(rt.heap[*definition], Promise::Waiting(_));
                return None;
            }
            Event::Apply { .. } if std::mem::take(&mut self.skips_call) => return None,
            Event::Apply { call: [operator @ Value::Procedure(id), arguments @ ..], .. } => {
                let site = rt.items(rt.heap[*id].source).next().map_or(Site::NONE, Value::site);
                (MilestoneKind::Call(notation::operator(rt, *operator), site), arguments)
            }
            // The placeholders and temporaries of a rewrite are not the program's effects.
            Event::Define { name, value, .. } | Event::Assign { name, value, .. } => {
                if !value.is_ready() || rt.is_temporary(*name) {
                    return None;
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
            _ => return None,
        };
        let values = values.iter().map(|&value| Sketch::of(rt, value, VALUE_WIDTH)).collect();
        Some(Milestone { form: rt.form, kind, values })
    }
}

impl Observer for Recorder {
    fn observe(&mut self, event: Event<'_>, rt: &Runtime) {
        if let Some(milestone) = self.sender.as_ref().and_then(|_| self.spotter.spot(event, rt)) {
            self.add(milestone);
        }
    }
}

impl Recorder {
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
