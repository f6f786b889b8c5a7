//! Implementations that are not evaldiff's own.
//!
//! A [`Driver`] gets forms to one and outcomes back. All the rest is the same for every driver:
//! probing its traits, finding what it lacks, and deciding which results can be compared.

mod batch;
mod driver;
mod forecast;
mod habit;
pub mod notation;
mod resume;
mod trials;

use std::path::PathBuf;
use std::sync::{Mutex, OnceLock};
use std::time::Duration;

use evaldiff_runtime::{Choice, ErrorKind, Settings, Trait, Traits};

pub use driver::{
    Allowance, DEFAULT_TIMEOUT, Driver, Job, Manner, cut_off, error, form_text, form_texts,
    no_answer_within,
};
pub use habit::Habit;
pub use trials::smallest_use;

use super::{
    Aim, Answer, Builtin, Declined, Engine, Feature, Hosted, Introduction, Leeway, Outcome, Probe,
    Run, Terms,
};
use crate::program::{Problem, Program};

/// The tag of cases that rest on this language's choices beyond R5RS.
pub const DIALECT_TAG: &str = "dialect";

/// The cap on output where the settings have none. It is all held in memory.
const MOST_OUTPUT: usize = 256 << 20;

/// The output that a run may have besides what is foreseen: some in any case, and more for each form
/// and step, since an interpreter may print as it works. A runaway that prints is then soon stopped.
const LEAST_OUTPUT: usize = 1 << 20;
const OUTPUT_A_STEP: usize = 1 << 10;

pub struct Outside {
    driver: Box<dyn Driver>,
    options: Options,
    probe: Probe,
    known: Mutex<trials::Known>,
    /// Held while features are being tried.
    trying: Mutex<()>,
    unbound: OnceLock<Answer>,
    at_errors: OnceLock<trials::AtErrors>,
}

/// What the user may say about an implementation.
#[derive(Clone, Default)]
pub struct Options {
    pub prelude: Option<Program>,
    pub timeout: Option<Duration>,
    /// These are taken on trust, in place of what the probe finds. `None` is `other`.
    pub traits: Vec<(Trait, Option<Choice>)>,
    /// Whether a trait that it was only probed to have is no excuse for what R5RS forbids.
    pub is_held_to_r5rs: bool,
    pub skipped_tags: Vec<String>,
    /// The file that says all this, if it is in a folder above the current one.
    pub configuration: Option<PathBuf>,
}

impl Outside {
    /// Finds its traits. It is refused if its prelude fails, which would otherwise show as a hundred
    /// failures elsewhere.
    pub fn probed(driver: impl Driver + 'static, options: Options) -> Result<Outside, Problem> {
        let (driver, probe) = (Box::new(driver), Probe::assumed(Traits::EAGER));
        let (known, trying, unbound, at_errors) = Default::default();
        let mut outside = Outside { driver, options, probe, known, trying, unbound, at_errors };
        outside.probe =
            Probe::take(|texts| outside.run_those_it_can(texts), &outside.options.traits);
        if outside.options.is_held_to_r5rs {
            outside.probe.hold_to_r5rs();
        }
        if let Some(prelude) = &outside.options.prelude {
            let outcomes = outside.run_for(Aim::EveryForm, prelude, &Settings::default()).outcomes;
            if let Some((form, message)) =
                (0..outcomes.len()).find_map(|form| Some((form, outcomes[form].answer.message()?)))
            {
                let message = format!("this form of the prelude fails: {message}");
                return Err(Problem::at(prelude.form_place(form), message));
            }
        }
        Ok(outside)
    }

    fn job<'a>(
        &self,
        program: &'a Program,
        forecast: &'a [Outcome],
        settings: &'a Settings,
    ) -> Job<'a> {
        let allowance = self.options.allowance(settings);
        Job { program, settings, forecast, allowance, is_a_script: false }
    }

    /// Gives an outcome for each form, with the leeway that comparisons must allow it.
    fn run_job(&self, job: &Job<'_>) -> Run {
        let room = |it: &Outcome| {
            let work = usize::try_from(it.steps + 1).unwrap_or(usize::MAX);
            let text = it.output.len() + it.answer.to_string().len();
            work.saturating_mul(OUTPUT_A_STEP).saturating_add(4 * text)
        };
        let mut allowance = job.allowance.clone();
        if !job.is_a_script {
            let bytes = job.forecast.iter().map(room).fold(LEAST_OUTPUT, usize::saturating_add);
            allowance.bytes = allowance.bytes.min(bytes);
        }
        let mut run = self.driver.run(&Job { allowance, ..*job });
        for (outcome, foreseen) in run.outcomes.iter_mut().zip(job.forecast) {
            if matches!(outcome.answer, Answer::Value(_) | Answer::Error { kind: None, .. }) {
                outcome.leeway = if was_noticed_early(outcome, foreseen) {
                    Leeway::Whole
                } else {
                    foreseen.leeway
                };
            }
        }
        // The form that ended the run is the one to agree or differ on, not those after it.
        let has_exited =
            matches!(run.outcomes.last(), Some(Outcome { answer: Answer::Exit(_), .. }));
        let unreached =
            if has_exited { Outcome::silent(Answer::NotReached) } else { Outcome::excused() };
        run.outcomes.resize(job.program.forms.len(), unreached);
        run
    }

    fn run_script(&self, program: &Program, settings: &Settings) -> Vec<Outcome> {
        let mut forecast = forecast::of(program, self.probe.nearest, settings);
        forecast.iter_mut().for_each(|outcome| outcome.leeway = Leeway::Value);
        // One that keeps its output in a buffer shows no error while a later form runs on.
        let error = forecast.iter().position(|one| matches!(one.answer, Answer::Error { .. }));
        let run = |program: &Program| {
            self.run_job(&Job { is_a_script: true, ..self.job(program, &forecast, settings) })
                .outcomes
        };
        let up_to_it = error.map(|form| run(&program.up_to(form)));
        let has_stopped = |outcomes: &Vec<Outcome>| {
            outcomes.len() == forecast.len()
                || outcomes.iter().any(|one| !matches!(one.answer, Answer::Value(_)))
        };
        up_to_it.filter(has_stopped).unwrap_or_else(|| run(program))
    }

    fn run_measured(&self, program: &Program, settings: &Settings) -> Run {
        // These programs are long, and only their last form has a value to show.
        let mut forecast = vec![Outcome::excused(); program.forms.len()];
        forecast.last_mut().into_iter().for_each(|last| last.leeway = Leeway::None);
        let mut job = self.job(program, &forecast, settings);
        (job.allowance.is_measured, job.allowance.is_fresh) = (true, true);
        self.run_job(&job)
    }
}

impl Engine for Outside {
    fn run_for(&self, aim: Aim, program: &Program, settings: &Settings) -> Run {
        let usual = self.options.allowance(settings);
        let giving = |outcomes: Vec<Outcome>| Run { outcomes, ..Run::default() };
        match aim {
            Aim::EveryForm => self.run_to_the_end(program, settings, &usual),
            Aim::Hurried => self.run_to_the_end(program, settings, &usual.hurried()),
            Aim::Script => giving(self.run_script(program, settings)),
            Aim::Measure => self.run_measured(program, settings),
            Aim::Forecast => giving(forecast::of(program, self.probe.nearest, settings)),
        }
    }

    fn terms(&self) -> Terms {
        let Manner { held_to, gauge, overhead, wrapping, .. } = self.driver.manner();
        Terms {
            held_to,
            nearest: Builtin::nearest_to(self.probe.nearest),
            other_traits: self.probe.others.clone(),
            skipped_tags: [&self.options.skipped_tags[..], &[DIALECT_TAG.into()]].concat(),
            gauge,
            overhead,
            wrapping,
        }
    }

    fn missing(&self, needed: &dyn Fn() -> Vec<Feature>) -> Vec<Feature> {
        self.missing_of(needed())
    }

    fn repeats(&self, program: &Program, settings: &Settings, wrong: &Outcome) -> bool {
        let forecast = forecast::of(program, self.probe.nearest, settings);
        let mut job = self.job(program, &forecast, settings);
        job.allowance.is_fresh = true;
        self.driver.repeats_when_typed(&job, wrong).unwrap_or_else(|| {
            let last = self.run_to_the_end(program, settings, &job.allowance).outcomes.pop();
            last.is_some_and(|last| last.answer != Answer::NotReached && last.is_like(wrong))
        })
    }

    fn declines(&self, program: &Program) -> Option<Declined> {
        self.driver.declines(program, self.probe.nearest)
    }

    fn introduction(&self) -> Option<Introduction> {
        let (Manner { version, mut habits, .. }, known) = (self.driver.manner(), self.known());
        habits
            .extend(known.runs_only_the_first_of_a_body.then_some(Habit::RunsOnlyTheFirstOfABody));
        let mut breakdowns = known.breakdowns.clone();
        breakdowns.sort_by(|a, b| a.program.cmp(&b.program));
        let configuration = self.options.configuration.clone();
        Some(Introduction { version, probe: self.probe.clone(), habits, breakdowns, configuration })
    }

    fn source(&self) -> Option<&Hosted> {
        self.driver.source()
    }
}

impl Options {
    /// A script, which has no limit on its steps, has none on its time unless the user set one.
    pub fn allowance(&self, settings: &Settings) -> Allowance {
        Allowance {
            time: self.timeout.or(settings.limits.steps.map(|_| DEFAULT_TIMEOUT)),
            bytes: settings.limits.output.unwrap_or(MOST_OUTPUT),
            interrupt: settings.interrupt.clone(),
            is_measured: false,
            is_fresh: false,
        }
    }
}

/// A compiler may see a bad call or an unbound name before the operands around it have run.
fn was_noticed_early(outcome: &Outcome, foreseen: &Outcome) -> bool {
    use ErrorKind::{Arity, NotAProcedure, UnboundVariable};
    matches!(foreseen.answer.error_kind(), Some(Arity | NotAProcedure | UnboundVariable))
        && matches!(outcome.answer, Answer::Error { .. })
        && foreseen.output.strip_prefix(&outcome.output).is_some_and(|rest| !rest.is_empty())
}
