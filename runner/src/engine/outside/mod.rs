//! Implementations that are not evaldiff's own.
//!
//! A [`Driver`] gets forms to one and outcomes back. All the rest is the same for every driver:
//! probing its traits, finding what it lacks, and deciding which results can be compared.

mod command;

mod embedded;

mod forecast;

mod notation;
mod preset;
mod process;
mod trials;

use std::collections::HashMap;
use std::sync::{Arc, Mutex, OnceLock};
use std::time::Duration;

use evaldiff_reader::Datum;
use evaldiff_runtime::{Choice, ErrorKind, Settings, Site, Trait, Traits};

pub use embedded::{Fresh, Reply};
pub use preset::PRESETS;

use super::probe::decisive;
use super::{Abilities, Answer, Builtin, Engine, Feature, Leeway, Outcome, Probe, Run, needs};
use crate::program::{Problem, Program};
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
    /// Whether it has each form or procedure that has been asked about.
    features: Mutex<HashMap<Feature, bool>>,
    is_forgiving: OnceLock<bool>,
}

/// What the user may say about an implementation.
#[derive(Clone, Default)]
pub struct Options {
    pub prelude: Option<Program>,
    pub timeout: Option<Duration>,
    /// These are taken on trust, in place of what the probe finds. `None` is `other`.
    pub traits: Vec<(Trait, Option<Choice>)>,
    pub skipped_tags: Vec<String>,
}

/// Something that was found out about talking to an implementation.
#[derive(Clone, Debug, PartialEq)]
pub enum Habit {
    TakesAFile,
    IsARepl,
    WritesValues,
    PrintsValues,
    EchoesValues,
    PrintsTheLastValue,
    RunsOnThroughErrors,
    HushesErrors,
    SurvivesErrors,
    QuitsAtErrors,
    QuitsAtSomeErrors,
    /// It prints this datum as this word.
    Spells(Datum, String),
    CommasInLists,
    LeadingQuotes,
    Capitals,
    BareStrings,
}

trait Driver: Send + Sync {
    /// Runs the prelude and then the forms in a fresh environment. The outcomes stop where the run did.
    fn run(&self, job: &Job<'_>) -> Run;

    fn version(&self) -> Option<&str> {
        None
    }

    fn habits(&self) -> Vec<Habit> {
        Vec::new()
    }

    /// Whether the forms arrive on standard input, where the program's own `read` would take them.
    fn uses_standard_input(&self) -> bool {
        false
    }
}

struct Job<'a> {
    program: &'a Program,
    /// What the nearest built-in evaluator does with each form.
    forecast: &'a [Outcome],
    allowance: Allowance,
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
        Outside::checked(command::CommandDriver::connect(command, folder, &options)?, options)
    }

    /// One that lives in this process.
    pub fn embedded(fresh: Arc<Fresh>) -> Outside {
        Outside::probed(embedded::Embedded(fresh), Options::default())
    }

    fn probed(driver: impl Driver + 'static, options: Options) -> Outside {
        let (driver, probe) = (Box::new(driver), Probe::assumed(Traits::EAGER));
        let mut outside = Outside {
            driver,
            options,
            probe,
            features: Mutex::default(),
            is_forgiving: OnceLock::new(),
        };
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

    /// The answer of each program for which it has all that is needed.
    fn run_those_it_can(&self, texts: &[&str]) -> Vec<Option<Answer>> {
        // Answers are remembered, so asking about everything at once saves a process for each.
        self.lacks(&Program::own(&texts.join("\n")));
        let can_run = |text: &&str| self.lacks(&Program::own(text)).is_empty();
        let runnable: Vec<&str> = texts.iter().copied().filter(can_run).collect();
        let mut answers = self.run_each(&runnable, false).into_iter();
        texts.iter().map(|text| if can_run(text) { answers.next() } else { None }).collect()
    }

    fn run_as_forecast(&self, program: &Program, forecast: &[Outcome], settings: &Settings) -> Run {
        let allowance = self.options.allowance(settings);
        let mut run = self.driver.run(&Job { program, forecast, allowance });
        // The form that ended the run is the one to agree or differ on, not those after it.
        let has_exited =
            matches!(run.outcomes.last(), Some(Outcome { answer: Answer::Exit(_), .. }));
        let unreached =
            if has_exited { Outcome::silent(Answer::NotReached) } else { Outcome::excused() };
        run.outcomes.resize(program.forms.len(), unreached);
        run
    }

    /// Runs small independent programs, as many in one process as it survives, and gives the
    /// answer of each one's last form, or of its first that fails.
    fn run_each(&self, texts: &[&str], shows_every_value: bool) -> Vec<Answer> {
        let mut results = Vec::new();
        while results.len() < texts.len() {
            let rest = &texts[results.len()..];
            let program = Program::own(&rest.join("\n"));
            let mut forecast = forecast::of(&program, Traits::EAGER, &Settings::default());
            if shows_every_value {
                forecast.iter_mut().for_each(|outcome| outcome.leeway = Leeway::None);
            }
            let run = self.run_as_forecast(&program, &forecast, &Settings::default());
            let mut outcomes = run.outcomes.into_iter();
            for (index, text) in rest.iter().enumerate() {
                let own: Vec<_> = outcomes.by_ref().take(Program::own(text).forms.len()).collect();
                if index > 0 && own[0].answer == Answer::NotReached {
                    break;
                }
                results.push(decisive(own));
            }
        }
        results
    }
}

impl Engine for Outside {
    /// Gives an outcome for each form, with the leeway that comparisons must allow it.
    fn run_recorded(&self, program: &Program, settings: &Settings) -> Run {
        let forecast = forecast::of(program, self.probe.nearest, settings);
        let mut run = self.run_as_forecast(program, &forecast, settings);
        for (outcome, foreseen) in run.outcomes.iter_mut().zip(&forecast) {
            if matches!(outcome.answer, Answer::Value(_) | Answer::Error { kind: None, .. }) {
                outcome.leeway = foreseen.leeway;
            }
        }
        run
    }

    fn abilities(&self) -> Abilities {
        Abilities {
            is_reference: false,
            counts_steps: false,
            has_input: !self.driver.uses_standard_input(),
        }
    }

    fn nearest(&self) -> Builtin {
        Builtin::nearest_to(self.probe.nearest)
    }

    fn probe(&self) -> Probe {
        self.probe.clone()
    }

    fn other_traits(&self) -> &[Trait] {
        &self.probe.others
    }

    fn lacks(&self, program: &Program) -> Vec<Feature> {
        self.missing(needs(program).into_iter().collect())
    }

    fn skipped_tags(&self) -> Vec<&str> {
        self.options.skipped_tags.iter().map(String::as_str).chain([DIALECT_TAG]).collect()
    }

    fn version(&self) -> Option<&str> {
        self.driver.version()
    }

    fn habits(&self) -> Vec<Habit> {
        self.driver.habits()
    }
}

impl Options {
    /// A script, which has no limit on its steps, has none on its time unless the user set one.
    fn allowance(&self, settings: &Settings) -> Allowance {
        Allowance {
            time: self.timeout.or(settings.limits.steps.map(|_| DEFAULT_TIMEOUT)),
            bytes: settings.limits.output.unwrap_or(MOST_OUTPUT),
            interrupt: settings.interrupt.clone(),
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
