//! The calls and effects of a run: the part of it that any two evaluators can be compared on.

use std::sync::mpsc::SyncSender;

use evaldiff_reader::spelling;
use evaldiff_runtime::{Event, Observer, Promise, Runtime, Settings, Site, Value};

use super::{notation, observe};
use crate::evaluator::Builtin;
use crate::outcome::{Answer, Outcome};
use crate::program::Program;
use crate::report::terminal::printable;

/// Values that are alike for this many characters are taken to be the same.
const VALUE_WIDTH: usize = 200;
const BATCH: usize = 512;

pub struct Milestone {
    pub form: usize,
    /// What happens, as in `call f` or `set! x`.
    pub action: String,
    /// Tells apart procedures of the same name.
    pub site: Site,
    pub values: Vec<Operand>,
}

pub struct Operand {
    pub text: String,
    /// One that is delayed, in whole or in part, may yet turn out to be any value.
    pub is_delayed: bool,
}

impl Milestone {
    pub fn is_like(&self, other: &Milestone) -> bool {
        let agree = |(a, b): (&Operand, &Operand)| a.is_delayed || b.is_delayed || a.text == b.text;
        (self.form, &self.action, self.site) == (other.form, &other.action, other.site)
            && self.values.len() == other.values.len()
            && self.values.iter().zip(&other.values).all(agree)
    }

    pub fn text(&self) -> String {
        let values: Vec<&str> = self.values.iter().map(|value| value.text.as_str()).collect();
        format!("{} {}", self.action, values.join(", ")).trim_end().into()
    }
}

/// Runs a program to its end, and sends its milestones for as long as somebody receives them.
pub fn send(
    builtin: Builtin,
    program: &Program,
    settings: &Settings,
    sender: SyncSender<Vec<Milestone>>,
) -> Vec<Outcome> {
    let recorder = Recorder { sender: Some(sender), batch: Vec::new(), skips_call: false };
    let mut run = observe(builtin, program, settings, recorder, Recorder::end_form);
    run.observer.flush();
    run.outcomes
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
        let brief = |value: Value| notation::brief(rt, value, VALUE_WIDTH);
        let mut site = Site::NONE;
        let (action, values) = match &event {
            Event::Lookup { value: Value::Deferred(definition), .. } => {
                self.skips_call = matches!(rt.heap[*definition], Promise::Waiting(_));
                return;
            }
            Event::Apply { .. } if std::mem::take(&mut self.skips_call) => return,
            Event::Apply { call: [operator @ Value::Procedure(id), arguments @ ..], .. } => {
                site = rt.items(rt.heap[*id].source).next().map_or(Site::NONE, Value::site);
                let with = if arguments.is_empty() { "" } else { " with" };
                (format!("call {}{with}", notation::operator(rt, *operator)), arguments)
            }
            // The placeholders and temporaries of a rewrite are not the program's effects.
            Event::Define { name, value, .. } | Event::Assign { name, value, .. } => {
                if !value.is_ready() || rt.is_temporary(*name) {
                    return;
                }
                let verb = if let Event::Define { .. } = event { "define" } else { "set!" };
                (format!("{verb} {} =", brief((*name).into())), std::slice::from_ref(value))
            }
            Event::Mutate(object) => ("mutate to".into(), std::slice::from_ref(object)),
            Event::Output(text) => {
                (format!("print {}", printable(&spelling::string(text.chars()))), &[][..])
            }
            _ => return,
        };
        let operand = |&value: &Value| {
            let text = brief(value);
            Operand { is_delayed: !matches!(value, Value::String(_)) && text.contains('‹'), text }
        };
        self.add(Milestone {
            form: rt.form,
            action,
            site,
            values: values.iter().map(operand).collect(),
        });
    }
}

impl Recorder {
    fn end_form(&mut self, form: usize, outcome: &Outcome) {
        let action = match &outcome.answer {
            Answer::Error { message, .. } if outcome.answer.is_cut_off() => format!("⇒ {message}"),
            answer => format!("⇒ {answer}"),
        };
        self.add(Milestone {
            form,
            action: printable(&action),
            site: Site::NONE,
            values: Vec::new(),
        });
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
