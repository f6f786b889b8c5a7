//! What the stepper shows beside each step: the figure, the calls that wait, and the output.

use evaldiff_runtime::{Event, Runtime, Value};

use super::notation;
use super::objects::Object;
use super::scene::Scene;
use super::steps::{Open, Steps};

/// How many nodes the figure of a film has at most.
pub const MOST_NODES: usize = 700;
/// How many of the calls that wait are listed. Their frames are drawn, even if made before the film began.
const MOST_WAITING: usize = 12;
/// How many characters are kept of what one step prints, and bytes of what came before the film.
pub const MOST_PRINTED: usize = 400;

#[derive(Clone, Default)]
pub struct Shot {
    pub form: usize,
    /// The nodes of the frame that it is in, and of what it makes, reads or changes.
    pub frame: Option<usize>,
    pub subject: Option<usize>,
    /// The innermost first.
    pub waiting: Vec<Waiting>,
    pub more_waiting: usize,
    pub printed: String,
    /// Whether the steps just before it are left out, because their form runs into a limit.
    pub is_after_a_gap: bool,
}

/// A call, or the forcing of a thunk, that has no value yet.
#[derive(Clone)]
pub struct Waiting {
    /// The index of its step, or else the name of its procedure or thunk.
    pub step: Result<usize, String>,
    /// The frame that a call has made.
    pub frame: Option<String>,
}

pub struct Reel {
    pub scene: Scene,
    pub shots: Vec<Shot>,
    /// Whether the last step may have changed the heap since it was looked at.
    pub is_stale: bool,
}

impl Reel {
    /// Records the state at the step that has just been kept. The end of a form has no event.
    pub fn shoot(&mut self, steps: &Steps, event: Option<Event<'_>>, rt: &Runtime) {
        let (scene, names, moment) = (&mut self.scene, &steps.names, self.shots.len());
        let with_work = steps.open.iter().rev().filter(|open| open.work.is_some());
        let innermost = Vec::from_iter(with_work.clone().take(MOST_WAITING));
        let thunk = match event {
            Some(Event::Delay(id) | Event::Force { thunk: id, .. } | Event::Reuse(id)) => Some(id),
            _ => None,
        };
        let is_quiet = matches!(
            event,
            Some(Event::Eval { .. } | Event::Execute { .. } | Event::Lookup { .. })
        );
        if std::mem::replace(&mut self.is_stale, !is_quiet) || !is_quiet {
            let drawn =
                with_work.take(MOST_NODES).filter(|it| scene.frame(names, it.env).is_some());
            let mut in_use = Vec::from_iter(drawn.chain(innermost.clone()).flat_map(held));
            in_use.reverse();
            in_use.push(Object::Frame(steps.env()));
            in_use.extend(thunk.map(|id| Object::Value(Value::Thunk(id))));
            scene.look(rt, names, &in_use, moment);
            scene.note_forcing(&in_use[..in_use.len() - usize::from(thunk.is_some())], moment);
        }
        let mut shot = Shot {
            form: rt.form,
            frame: scene.frame(names, steps.env()),
            subject: thunk.and_then(|id| scene.object(Value::Thunk(id))),
            ..Shot::default()
        };
        match event {
            Some(Event::Force { thunk, .. }) => scene.advance(thunk, moment, |it| it.forcings += 1),
            Some(Event::Reuse(thunk)) => scene.advance(thunk, moment, |it| it.reuses += 1),
            Some(Event::Mutate(object)) => shot.subject = scene.object(object),
            Some(Event::Lookup { env, .. } | Event::Assign { env, .. }) => {
                shot.subject = scene.frame(names, env)
            }
            Some(Event::Output(text)) => shot.printed = first_characters(text),
            _ => {}
        }
        shot.waiting = innermost.iter().map(|open| waiting(open, steps, rt)).collect();
        shot.more_waiting = steps.open.last().map_or(0, |open| open.waiting) - innermost.len();
        self.shots.push(shot);
    }
}

fn held(open: &Open) -> impl Iterator<Item = Object> + use<> {
    let thunk = open.work.filter(|work| matches!(work, Value::Thunk(_)));
    thunk.map(Object::Value).into_iter().chain([Object::Frame(open.env)])
}

fn waiting(open: &Open, steps: &Steps, rt: &Runtime) -> Waiting {
    let step = open.number.and_then(|number| number.checked_sub(steps.wanted.start));
    let name = || match open.work {
        Some(Value::Thunk(thunk)) => steps.names.thunk(thunk),
        work => notation::operator(rt, work.unwrap_or_default()),
    };
    let is_new = open.number == Some(steps.count - 1);
    let has_frame = matches!(open.work, Some(Value::Procedure(_))) && !is_new;
    Waiting { step: step.ok_or_else(name), frame: has_frame.then(|| steps.names.frame(open.env)) }
}

fn first_characters(text: &str) -> String {
    match text.char_indices().nth(MOST_PRINTED) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}
