//! Implementations that are not evaldiff's own.
//!
//! A [`Driver`] gets forms to one and outcomes back. All the rest is the same for every driver:
//! probing its traits, finding what it lacks, and deciding which results can be compared.

mod command;
mod config;
mod embedded;
mod features;
mod forecast;
mod needs;
mod notation;
mod preset;
mod probe;
mod process;

use std::collections::HashMap;
use std::fmt;
use std::sync::Mutex;
use std::time::Duration;

use evaldiff_runtime::{Choice, ErrorKind, Settings, Site, Trait, Traits};

pub use config::{Config, parse_timeout};
pub use embedded::Reply;
pub use preset::PRESETS;
pub use probe::{Evidence, Finding, Probe};

use crate::outcome::{Answer, Leeway, Outcome};
use crate::problem::Problem;
use crate::program::Program;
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
    pub probe: Probe,
    /// Whether it has each form or procedure that has been asked about.
    features: Mutex<HashMap<String, bool>>,
}

/// What the user may say about an implementation.
#[derive(Clone, Debug, Default)]
pub struct Options {
    pub prelude: Option<Program>,
    pub timeout: Option<Duration>,
    /// These are taken on trust, in place of what the probe finds. `None` is `other`.
    pub traits: Vec<(Trait, Option<Choice>)>,
    pub skipped_tags: Vec<String>,
}

pub struct Run {
    pub outcomes: Vec<Outcome>,
    /// What was sent and what came back.
    pub exchange: String,
}

trait Driver: Send + Sync {
    /// Runs the prelude and then the forms in a fresh environment. The outcomes stop where the run did.
    fn run(&self, job: &Job<'_>) -> Run;

    fn version(&self) -> Option<&str> {
        None
    }

    /// What was found out about talking to it, a clause each.
    fn habits(&self) -> Vec<String> {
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
        Outside::checked(command::Interpreter::connect(command, folder, &options)?, options)
    }

    /// One that lives in this process. `fresh` makes an environment, which takes the text of forms.
    pub fn embedded(
        fresh: impl Fn() -> Box<dyn FnMut(&str) -> Reply> + Send + Sync + 'static,
        options: Options,
    ) -> Outside {
        Outside::probed(embedded::Embedded::new(fresh, &options), options)
    }

    fn probed(driver: impl Driver + 'static, options: Options) -> Outside {
        let (driver, probe) = (Box::new(driver), Probe::assumed(Traits::EAGER));
        let mut outside = Outside { driver, options, probe, features: Mutex::default() };
        outside.probe = Probe::of_outside(&outside);
        outside
    }

    /// A mistake in the prelude would otherwise show as a hundred failures elsewhere.
    fn checked(driver: impl Driver + 'static, options: Options) -> Result<Outside, Problem> {
        let outside = Outside::probed(driver, options);
        if let Some(prelude) = &outside.options.prelude {
            let outcomes = outside.run(prelude, &Settings::default()).outcomes;
            if let Some((form, message)) =
                (0..outcomes.len()).find_map(|form| Some((form, outcomes[form].answer.message()?)))
            {
                let message = format!("this form of the prelude fails: {message}");
                return Err(Problem::at(prelude.form_place(form), message));
            }
        }
        Ok(outside)
    }

    /// Gives an outcome for each form, with the leeway that comparisons must allow it.
    pub fn run(&self, program: &Program, settings: &Settings) -> Run {
        let forecast = forecast::of(program, self.probe.nearest, settings);
        let mut run = self.run_as_forecast(program, &forecast, settings);
        for (outcome, foreseen) in run.outcomes.iter_mut().zip(&forecast) {
            if matches!(outcome.answer, Answer::Value(_) | Answer::Error { kind: None, .. }) {
                outcome.leeway = foreseen.leeway;
            }
        }
        run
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
    /// outcome of each one's last form, or of its first that fails.
    fn run_each(&self, texts: &[&str], shows_every_value: bool) -> Vec<Outcome> {
        let mut results = Vec::new();
        while results.len() < texts.len() {
            let rest = &texts[results.len()..];
            let program = own_program(&rest.join("\n"));
            let mut forecast = forecast::of(&program, Traits::EAGER, &Settings::default());
            if shows_every_value {
                forecast.iter_mut().for_each(|outcome| outcome.leeway = Leeway::None);
            }
            let run = self.run_as_forecast(&program, &forecast, &Settings::default());
            let mut outcomes = run.outcomes.into_iter();
            for (index, text) in rest.iter().enumerate() {
                let own: Vec<_> = outcomes.by_ref().take(own_program(text).forms.len()).collect();
                if index > 0 && own[0].answer == Answer::NotReached {
                    break;
                }
                results.push(probe::decisive(own));
            }
        }
        results
    }

    pub fn version(&self) -> Option<&str> {
        self.driver.version()
    }

    pub fn habits(&self) -> Vec<String> {
        self.driver.habits()
    }

    pub fn skipped_tags(&self) -> impl Iterator<Item = &str> {
        self.options.skipped_tags.iter().map(String::as_str).chain([DIALECT_TAG])
    }

    /// Whether the program would read evaldiff's forms as its own input.
    pub fn would_misread(&self, program: &Program) -> bool {
        let reads = |name: &str| matches!(name, "read" | "read-char" | "peek-char");
        self.driver.uses_standard_input()
            && needs::Uses::of(program).free.iter().any(|name| reads(name))
    }
}

impl fmt::Debug for Outside {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Outside").field("probe", &self.probe).finish_non_exhaustive()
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

/// A program that is a part of evaldiff.
fn own_program(text: &str) -> Program {
    Program::from_text("<probe>", text.into()).expect("evaldiff's own programs should be readable")
}

/// A form as it was written, unless the reader was told to read it otherwise.
fn form_text(program: &Program, form: usize) -> String {
    let datum = &program.forms[form];
    let folds = program.dialect.fold_case
        || program.source.text.contains("#!fold-case") && {
            let alone = evaldiff_reader::read_all(&program.source.text[datum.span.range()]);
            alone.is_ok_and(|alone| alone.first() != Some(datum))
        };
    if folds { datum.to_string() } else { program.source.text[datum.span.range()].into() }
}

fn form_texts(program: &Program) -> impl Iterator<Item = String> {
    (0..program.forms.len()).map(|form| form_text(program, form))
}
