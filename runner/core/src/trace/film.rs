//! Recording a stretch of one run for the stepper: which steps, and when to stop.

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use evaldiff_runtime::{
    Env, Event, HoldsValues, Marker, Observer, Promise, Runtime, Settings, Site, Value,
};

use super::milestones::{Fingerprint, Spotter};
use super::reel::{MOST_NODES, MOST_PRINTED, Reel, Shot};
use super::scene::Scene;
use super::steps::Steps;
use super::{Figure, Milestone, PlacedStep, Step, Tracer};
use crate::engine::{Answer, Outcome};
use crate::program::Problem;

/// How many nodes the figure of one moment has at most.
const MOST_NODES_OF_A_STILL: usize = 100;
/// How many steps are shown of a form that is hurried.
const STEPS_OF_A_RUNAWAY: usize = 150;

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
