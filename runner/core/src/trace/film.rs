//! A stretch of one run, with all that the stepper shows of each step.

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use evaldiff_runtime::{
    Env, Event, HoldsValues, Marker, Observer, Promise, Runtime, Settings, Site, Value,
};

use super::milestones::{Fingerprint, Spotter};
use super::objects::Object;
use super::scene::Scene;
use super::steps::{Open, Steps};
use super::{Figure, Milestone, PlacedStep, Step, Tracer, notation};
use crate::engine::{Answer, Outcome};
use crate::program::Problem;

/// How many nodes a figure has at most: of many steps, and of one.
const MOST_NODES: usize = 700;
const MOST_NODES_OF_A_STILL: usize = 100;
/// How many of the calls that wait are listed. Their frames are drawn, even if made before the film began.
const MOST_WAITING: usize = 12;
/// How many steps are shown of a form that is hurried.
const STEPS_OF_A_RUNAWAY: usize = 150;
/// How many characters are kept of what one step prints, and bytes of what came before the film.
const MOST_PRINTED: usize = 400;

pub struct Film {
    /// The number of its first step, and of the run's last if that was reached. Step 0 is the start.
    pub first: usize,
    pub total: Option<usize>,
    pub steps: Vec<PlacedStep>,
    /// One for each step.
    pub shots: Vec<Shot>,
    pub figure: Figure,
    /// The end of what was printed before its first step.
    pub earlier_output: String,
    /// The milestones that were passed, and the step of its first error.
    pub(super) milestones: Vec<(usize, Fingerprint)>,
    pub(super) first_error: Option<usize>,
}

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

/// What to record of a run.
#[derive(Default)]
pub struct Script {
    /// The numbers of the steps to keep.
    pub wanted: Range<usize>,
    /// The step at which the run is given up.
    pub horizon: usize,
    /// A step, and the outcomes of the run. After that step, a form that a limit will stop is cut short.
    pub hurries: Option<(usize, Vec<Outcome>)>,
}

/// The outcomes are the run's own only if it was neither given up nor hurried.
pub fn film_of(tracer: Tracer<'_>, script: Script) -> Result<(Film, Vec<Outcome>), Problem> {
    let mut camera = Camera::new(script, MOST_NODES);
    camera.steps.add(0, Site::NONE, &mut |_| {}, |_| Step::Start);
    camera.reel.shots.extend(camera.steps.kept.first().map(|_| Shot::default()));
    let settings = &Settings { interrupt: Some(camera.stop.clone()), ..tracer.settings.clone() };
    let (camera, outcomes) = Tracer { settings, ..tracer }.observe(camera, Camera::end_form)?;
    Ok((camera.into_film(), outcomes))
}

/// The environments as the last form leaves them, which after an error includes those of the calls that wait.
pub fn figure_of(tracer: Tracer<'_>) -> Result<(Figure, Vec<Outcome>), Problem> {
    let script = Script { wanted: usize::MAX..usize::MAX, horizon: usize::MAX, hurries: None };
    let (camera, outcomes) = tracer.observe(
        Camera::new(script, MOST_NODES_OF_A_STILL),
        |camera, form, answer, rt| {
            if form + 1 == tracer.program.forms.len() || answer.ends_run() {
                camera.steps.wanted = 0..usize::MAX;
            }
            camera.end_form(form, answer, rt);
        },
    )?;
    Ok((camera.reel.scene.figure, outcomes))
}

struct Camera {
    script: Script,
    steps: Steps,
    reel: Reel,
    /// A camera that keeps no steps is looking for the parting.
    spotter: Option<Spotter>,
    milestones: Vec<(usize, Fingerprint)>,
    first_error: Option<usize>,
    earlier_output: String,
    plumbing: Plumbing,
    /// Interrupts the current form. What that does until it notices is not followed.
    stop: Arc<AtomicBool>,
    form_start: usize,
    /// Whether the current form has changed anything that a later one could see.
    has_changed_state: bool,
}

struct Reel {
    scene: Scene,
    shots: Vec<Shot>,
    /// Whether the last step may have changed the heap since it was looked at.
    is_stale: bool,
}

/// Under `defines=simultaneous` a definition is wrapped in a procedure, which the program never wrote.
#[derive(Clone, Copy, PartialEq)]
enum Plumbing {
    None,
    BeingMade,
    BeingCalled,
}

impl Observer for Camera {
    fn observe(&mut self, event: Event<'_>, rt: &Runtime) {
        self.has_changed_state |= matches!(
            event,
            Event::Assign { .. } | Event::Mutate(_) | Event::Define { env: Env::GLOBAL, .. }
        );
        if self.stop.load(Relaxed) || self.is_given_up() || self.hurried_answer(rt.form).is_some() {
            return self.stop.store(true, Relaxed);
        }
        let milestone = self.spotter.as_mut().and_then(|spotter| spotter.spot(event, rt));
        if let (Plumbing::BeingCalled, Event::Frame(env)) = (self.plumbing, event) {
            self.plumbing = Plumbing::None;
            return self.steps.names.hide_frame(env, rt.heap[env].parent);
        }
        if self.plumbing == Plumbing::BeingCalled && matches!(event, Event::Apply { .. }) {
            return;
        }
        let is_shown = self.shows(event, rt);
        let (steps, reel) = (&mut self.steps, &mut self.reel);
        if steps.count < steps.wanted.end {
            reel.scene.note(event);
        }
        if let (Event::Output(text), true) = (event, steps.count < steps.wanted.start) {
            self.earlier_output += text;
            let surplus = self.earlier_output.len().saturating_sub(MOST_PRINTED);
            let start = (surplus..).find(|&at| self.earlier_output.is_char_boundary(at));
            self.earlier_output.drain(..start.unwrap_or(0));
        }
        steps.follow(event, is_shown, rt, &mut |steps| reel.shoot(steps, Some(event), rt));
        self.keep(milestone);
    }

    fn mark_values(&self, marker: &mut Marker) {
        if self.steps.count < self.steps.wanted.end {
            self.reel.scene.mark_values(marker);
            for open in &self.steps.open {
                marker.code(open.work.as_slice(), open.env);
            }
        }
    }
}

impl Camera {
    fn new(script: Script, most_nodes: usize) -> Camera {
        Camera {
            steps: Steps { wanted: script.wanted.clone(), ..Steps::default() },
            reel: Reel { scene: Scene::new(most_nodes), shots: Vec::new(), is_stale: true },
            spotter: (script.wanted.end == 0).then(Spotter::default),
            milestones: Vec::new(),
            first_error: None,
            earlier_output: String::new(),
            plumbing: Plumbing::None,
            stop: Arc::default(),
            form_start: 0,
            has_changed_state: false,
            script,
        }
    }

    fn is_given_up(&self) -> bool {
        self.steps.count >= self.script.horizon
    }

    fn hurried_answer(&self, form: usize) -> Option<&Answer> {
        let (from, outcomes) = self.script.hurries.as_ref()?;
        let is_time = self.steps.count > self.form_start.max(*from) + STEPS_OF_A_RUNAWAY;
        Some(&outcomes[form].answer).filter(|answer| is_time && answer.is_cut_off())
    }

    /// Constants, the names of built-ins and the workings of a rewrite are not worth a step.
    fn shows(&mut self, event: Event<'_>, rt: &Runtime) -> bool {
        match event {
            Event::Eval { expression, .. }
            | Event::Execute { expression, .. }
            | Event::Analyze { expression, .. } => {
                let Some((operator, _)) = rt.split(expression) else { return false };
                let is_run = !matches!(event, Event::Analyze { .. });
                if is_run && matches!(operator, Value::Primitive(it) if it.name == "defer") {
                    self.plumbing = Plumbing::BeingMade;
                }
                expression.site() != Site::NONE && self.plumbing == Plumbing::None
            }
            Event::Lookup { name, value, env } => {
                if matches!(value, Value::Deferred(id) if matches!(rt.heap[id], Promise::Waiting(_)))
                {
                    self.plumbing = Plumbing::BeingCalled;
                }
                let is_built_in = matches!(value, Value::Primitive(_)) && env == Env::GLOBAL;
                !is_built_in && !rt.is_temporary(name)
            }
            Event::Define { name, .. } | Event::Assign { name, .. } => {
                self.plumbing = Plumbing::None;
                !rt.is_temporary(name)
            }
            _ => self.plumbing == Plumbing::None,
        }
    }

    fn end_form(&mut self, form: usize, answer: &Answer, rt: &Runtime) {
        if self.is_given_up() {
            return;
        }
        match self.hurried_answer(form).filter(|_| self.stop.swap(false, Relaxed)).cloned() {
            Some(answer) => self.end_in_a_hurry(answer),
            None => self.end_in_full(form, answer, rt),
        }
        self.steps.open.clear();
        (self.plumbing, self.form_start, self.has_changed_state) =
            (Plumbing::None, self.steps.count, false);
    }

    /// The heap is not what the form would have left, so the last shot stands. If it matters, the film ends.
    fn end_in_a_hurry(&mut self, answer: Answer) {
        self.reel.is_stale = true;
        let shots = &mut self.reel.shots;
        let last = shots.last().cloned().unwrap_or_default();
        let mut shot = Some(Shot { printed: String::new(), is_after_a_gap: true, ..last });
        self.steps.add(0, Site::NONE, &mut |_| shots.extend(shot.take()), |_| Step::End(answer));
        if self.has_changed_state {
            self.script.horizon = 0;
        }
    }

    fn end_in_full(&mut self, form: usize, answer: &Answer, rt: &Runtime) {
        let (steps, reel) = (&mut self.steps, &mut self.reel);
        let mut site = Site::NONE;
        if let Answer::Error { site: own, .. } = answer {
            site = own.or(steps.site());
            self.first_error.get_or_insert(steps.count);
        } else {
            steps.open.clear();
        }
        steps.add(0, site, &mut |steps| reel.shoot(steps, None, rt), |_| Step::End(answer.clone()));
        self.keep(Some(Milestone::end(form, answer)));
    }

    fn keep(&mut self, milestone: Option<Milestone>) {
        if let Some(milestone) = milestone.filter(|_| self.spotter.is_some()) {
            self.milestones.push((self.steps.count.saturating_sub(1), milestone.fingerprint()));
        }
    }

    fn into_film(self) -> Film {
        Film {
            first: self.steps.wanted.start,
            total: (!self.is_given_up()).then(|| self.steps.count - 1),
            steps: self.steps.kept,
            shots: self.reel.shots,
            figure: self.reel.scene.figure,
            earlier_output: self.earlier_output,
            milestones: self.milestones,
            first_error: self.first_error,
        }
    }
}

impl Reel {
    /// Records the state at the step that has just been kept. The end of a form has no event.
    fn shoot(&mut self, steps: &Steps, event: Option<Event<'_>>, rt: &Runtime) {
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
