//! Implementations that are not evaldiff's own.
//!
//! A [`Driver`] gets forms to one and outcomes back. All the rest is the same for every driver:
//! probing its traits, finding what it lacks, and deciding which results can be compared.

mod batch;
mod command;
mod embedded;
mod forecast;
mod habit;
mod host_check;
mod notation;
mod preset;
mod process;
mod resume;
mod signals;
mod trials;

use std::path::Path;
use std::sync::{Arc, Mutex, OnceLock};
use std::time::Duration;

use evaldiff_runtime::{Choice, ErrorKind, Settings, Site, Trait, Traits};

pub use embedded::{Fresh, Reply};
pub use habit::Habit;
pub use preset::PRESETS;
pub use signals::catch_interrupts;

use super::{
    Abilities, Answer, Breakdown, Builtin, Engine, Feature, Hosted, Leeway, Outcome, Probe, Run,
    needs, needs_when_run,
};
use crate::program::{Problem, Program, ReadOptions};
use process::{Allowance, Ending};

/// The tag of cases that rest on this language's choices beyond R5RS.
pub const DIALECT_TAG: &str = "dialect";

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(10);

/// The cap on output where the settings have none. It is all held in memory.
const MOST_OUTPUT: usize = 256 << 20;

/// How many characters of each stream a transcript keeps.
const TRANSCRIPT_CHARACTERS: usize = 20_000;

pub struct Outside {
    driver: Box<dyn Driver>,
    options: Options,
    probe: Probe,
    known: Mutex<trials::Known>,
    /// Held while features are being tried.
    trying: Mutex<()>,
    unbound: OnceLock<Answer>,
}

/// What the user may say about an implementation.
#[derive(Clone, Default)]
pub struct Options {
    pub prelude: Option<Program>,
    pub timeout: Option<Duration>,
    /// These are taken on trust, in place of what the probe finds. `None` is `other`.
    pub traits: Vec<(Trait, Option<Choice>)>,
    pub skipped_tags: Vec<String>,
    /// The file that says all this, if it is in a folder above the current one.
    pub configuration: Option<std::path::PathBuf>,
}

pub(super) trait Driver: Send + Sync {
    /// Runs the prelude and then the forms in a fresh environment. The outcomes stop where the run did.
    fn run(&self, job: &Job<'_>) -> Run;

    /// All that it prints when it is given just this text, if it takes text.
    fn reply_to(&self, _: &str, _: &Allowance) -> Option<String> {
        None
    }

    fn version(&self) -> Option<&str> {
        None
    }

    fn habits(&self) -> Vec<Habit> {
        Vec::new()
    }

    fn hosted(&self) -> Option<&Hosted> {
        None
    }

    /// Whether the forms arrive on standard input, where the program's own `read` would take them.
    fn uses_standard_input(&self) -> bool {
        false
    }
}

pub(super) struct Job<'a> {
    pub program: &'a Program,
    pub settings: &'a Settings,
    /// What the nearest built-in evaluator does with each form.
    pub forecast: &'a [Outcome],
    allowance: Allowance,
    /// Whether to stop at the first error.
    is_a_script: bool,
}

impl Outside {
    /// `None` if no preset has this name.
    pub fn preset(name: &str, options: Options) -> Option<Result<Outside, Problem>> {
        let preset = PRESETS.iter().find(|preset| preset.name == name)?;
        Some(preset.connect(&options).and_then(|driver| Outside::checked(driver, options)))
    }

    /// The command runs in `folder`, or else in the current one.
    pub fn command(
        command: &str,
        folder: Option<std::path::PathBuf>,
        options: Options,
    ) -> Result<Outside, Problem> {
        let driver = command::CommandDriver::connect(command, folder.clone(), &options)?;
        let outside = Outside::checked(driver, options)?;
        host_check::refuse_a_host(&outside, command, &folder.unwrap_or_default())?;
        Ok(outside)
    }

    /// One that is written in Scheme.
    pub fn evaluator(
        path: &Path,
        reading: ReadOptions,
        options: Options,
    ) -> Result<Outside, Problem> {
        Ok(Outside::probed(Hosted::load(path, reading)?, options))
    }

    /// One that lives in this process.
    pub fn embedded(fresh: Arc<Fresh>) -> Outside {
        Outside::probed(embedded::Embedded(fresh), Options::default())
    }

    fn probed(driver: impl Driver + 'static, options: Options) -> Outside {
        let (driver, probe) = (Box::new(driver), Probe::assumed(Traits::EAGER));
        let (known, trying, unbound) = Default::default();
        let mut outside = Outside { driver, options, probe, known, trying, unbound };
        outside.probe =
            Probe::take(|texts| outside.run_those_it_can(texts), &outside.options.traits);
        outside
    }

    /// A mistake in the prelude would otherwise show as a hundred failures elsewhere.
    fn checked(driver: impl Driver + 'static, options: Options) -> Result<Outside, Problem> {
        let outside = Outside::probed(driver, options);
        if let Some(prelude) = &outside.options.prelude {
            let outcomes = outside.run(prelude, &Settings::default());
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
        Job {
            program,
            settings,
            forecast,
            allowance: self.options.allowance(settings),
            is_a_script: false,
        }
    }

    /// Gives an outcome for each form, with the leeway that comparisons must allow it.
    fn run_job(&self, job: &Job<'_>) -> Run {
        let mut run = self.driver.run(job);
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
}

impl Engine for Outside {
    fn run_recorded(&self, program: &Program, settings: &Settings) -> Run {
        self.run_to_the_end(program, settings, &self.options.allowance(settings))
    }

    fn run_within(&self, program: &Program, settings: &Settings, time: Duration) -> Vec<Outcome> {
        let usual = self.options.allowance(settings);
        self.run_to_the_end(
            program,
            settings,
            &Allowance { time: usual.time.min(Some(time)), ..usual },
        )
        .outcomes
    }

    fn run_script(&self, program: &Program, settings: &Settings) -> Vec<Outcome> {
        // No value is wanted.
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

    fn reply_to(&self, text: &str, settings: &Settings) -> Option<String> {
        self.driver.reply_to(text, &self.options.allowance(settings))
    }

    fn run_measured(&self, program: &Program, settings: &Settings) -> Run {
        // These programs are long, and only their last form has a value to show.
        let mut forecast = vec![Outcome::excused(); program.forms.len()];
        forecast.last_mut().into_iter().for_each(|last| last.leeway = Leeway::None);
        let mut job = self.job(program, &forecast, settings);
        job.allowance.measures_memory = true;
        self.run_job(&job)
    }

    fn breakdowns(&self) -> Vec<Breakdown> {
        let mut breakdowns = self.known().breakdowns.clone();
        breakdowns.sort_by(|a, b| a.program.cmp(&b.program));
        breakdowns
    }

    fn configuration(&self) -> Option<&Path> {
        self.options.configuration.as_deref()
    }

    fn abilities(&self) -> Abilities {
        Abilities {
            is_reference: false,
            counts_steps: self.hosted().is_some(),
            has_input: !self.driver.uses_standard_input(),
        }
    }

    fn nearest(&self) -> Builtin {
        Builtin::nearest_to(self.probe.nearest)
    }

    fn forecast(&self, program: &Program, settings: &Settings) -> Vec<Outcome> {
        forecast::of(program, self.probe.nearest, settings)
    }

    fn probe(&self) -> Probe {
        self.probe.clone()
    }

    fn hold_to_r5rs(&mut self) {
        self.probe.hold_to_r5rs();
    }

    fn other_traits(&self) -> &[Trait] {
        &self.probe.others
    }

    fn lacks(&self, program: &Program) -> Vec<Feature> {
        let mut needed = needs(program);
        needed.extend(needs_when_run(program, self.probe.nearest));
        self.missing(needed.into_iter().collect())
    }

    fn lacks_of(&self, features: &[Feature]) -> Vec<Feature> {
        self.missing(features.to_vec())
    }

    fn skipped_tags(&self) -> Vec<&str> {
        self.options.skipped_tags.iter().map(String::as_str).chain([DIALECT_TAG]).collect()
    }

    fn version(&self) -> Option<&str> {
        self.driver.version()
    }

    fn hosted(&self) -> Option<&Hosted> {
        self.driver.hosted()
    }

    fn habits(&self) -> Vec<Habit> {
        let mut habits = self.driver.habits();
        habits.extend(
            self.known().runs_only_the_first_of_a_body.then_some(Habit::RunsOnlyTheFirstOfABody),
        );
        habits
    }
}

impl Options {
    /// A script, which has no limit on its steps, has none on its time unless the user set one.
    fn allowance(&self, settings: &Settings) -> Allowance {
        Allowance {
            time: self.timeout.or(settings.limits.steps.map(|_| DEFAULT_TIMEOUT)),
            bytes: settings.limits.output.unwrap_or(MOST_OUTPUT),
            interrupt: settings.interrupt.clone(),
            measures_memory: false,
        }
    }
}

impl Job<'_> {
    /// Printing a value that is not compared can only do harm: it may be circular.
    fn wants_value(&self, form: usize) -> bool {
        self.forecast[form].leeway == Leeway::None
    }

    /// The answer of the form during which the process ended. `last_words` are what it said then.
    fn answer_at_end(&self, form: usize, ending: &Ending, last_words: &str) -> Answer {
        match (ending, &self.forecast[form].answer) {
            (Ending::Exited(status), Answer::Exit(_)) => Answer::Exit(*status),
            (Ending::Interrupted, _) => Answer::Interrupted,
            (Ending::OutOfTime(_) | Ending::TooMuchOutput(_), _) => cut_off(ending.to_string()),
            _ if last_words.is_empty() => Answer::Crash(ending.to_string()),
            _ => Answer::Crash(format!("{ending}: {last_words}")),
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

fn error(message: impl Into<String>) -> Answer {
    Answer::Error { kind: None, message: message.into(), site: Site::NONE }
}

fn cut_off(message: String) -> Answer {
    Answer::Error { kind: Some(ErrorKind::Limit), message, site: Site::NONE }
}

/// A form as it was written, unless the reader was told to read it otherwise.
fn form_text(program: &Program, form: usize) -> String {
    let datum = &program.forms[form];
    let folds = program.reading.fold_case
        || program.source.text.contains("#!fold-case") && {
            let alone = evaldiff_reader::read_all(&program.source.text[datum.span.range()]);
            alone.is_ok_and(|alone| alone.first() != Some(datum))
        };
    if folds { datum.to_string() } else { program.source.text[datum.span.range()].into() }
}

fn form_texts(program: &Program) -> impl Iterator<Item = String> {
    (0..program.forms.len()).map(|form| form_text(program, form))
}
