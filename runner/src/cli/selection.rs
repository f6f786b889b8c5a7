//! The options that choose implementations.

use std::path::{Path, PathBuf};
use std::time::Duration;

use evaldiff_runtime::Settings;
use rayon::prelude::*;

use super::config::{Connector, parse_timeout};
use crate::console::remark;
use evaldiff_core::engine::{Habit, Implementation, in_parallel};
use evaldiff_core::program::{Problem, ReadOptions};
use evaldiff_core::report::terminal::printable;
use evaldiff_core::report::text::probe::configuration;
use evaldiff_core::report::words::habit_words;

pub const ALL_THREE: &[&str] = &["eager", "analyzing", "lazy"];

#[derive(clap::Args)]
#[command(next_help_heading = "Implementations")]
pub struct Selection {
    /// Implementations, separated by commas: eager, analyzing or lazy, with switches as in
    /// lazy+memo=off+defines=scan-out; mit, guile, chez or racket; or a name from evaldiff.toml
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    on: Vec<String>,
    /// Another interpreter: a REPL, or with {} a command that takes a file. It is split into words,
    /// not given to a shell (repeatable)
    #[arg(long, value_name = "COMMAND")]
    cmd: Vec<String>,
    /// An evaluator written in Scheme, such as the book's. It runs on a built-in one (repeatable)
    #[arg(long, value_name = "FILE")]
    evaluator: Vec<String>,
    /// A file to load before each --evaluator, for one that is only a fragment
    #[arg(long, value_name = "FILE")]
    base: Option<PathBuf>,
    /// Seconds that an outside implementation may take over one program [default: 10; none in `run`]
    #[arg(long, value_name = "SECONDS", value_parser = parse_timeout)]
    timeout: Option<Duration>,
}

impl Selection {
    pub fn connector(&self, reading: ReadOptions, settings: &Settings) -> Connector<'_> {
        let memory = settings.limits.memory;
        Connector {
            base: self.base.as_deref(),
            timeout: self.timeout,
            reading,
            memory,
            holds_to_r5rs: false,
        }
    }

    /// The implementations of `--on`, or else those named in `default`, and then each `--cmd` and `--evaluator`.
    pub fn resolve(
        &self,
        default: &[&str],
        connector: Connector<'_>,
    ) -> Result<Vec<Implementation>, Problem> {
        let mut names: Vec<&str> = self.on.iter().map(|name| name.trim()).collect();
        if names.is_empty() {
            names = default.to_vec();
        }
        let named = names.len();
        let flag = |index: usize| match index.checked_sub(named) {
            None => "--on",
            Some(later) if later < self.cmd.len() => "--cmd",
            Some(_) => "--evaluator",
        };
        names.extend(self.cmd.iter().chain(&self.evaluator).map(String::as_str));
        if let Some(index) = (0..names.len()).find(|&index| names[..index].contains(&names[index]))
        {
            return Err(format!("{} names `{}` twice", flag(index), names[index]).into());
        }
        let connect = |(index, name): (usize, &&str)| match flag(index) {
            "--on" => connector.named(name),
            "--cmd" => connector.command(name),
            _ => connector.evaluator(Path::new(name)),
        };
        // Only outside implementations take long enough to start to be worth the threads.
        let connected: Vec<_> = match names.iter().all(|name| ALL_THREE.contains(name)) {
            true => names.iter().enumerate().map(connect).collect(),
            false => in_parallel(|| names.par_iter().enumerate().map(connect).collect()),
        };
        connected.into_iter().collect()
    }

    /// As [`Selection::resolve`], but a `--cmd` or an `--evaluator` takes the place of the default.
    pub fn resolve_alone(
        &self,
        default: &[&str],
        connector: Connector<'_>,
    ) -> Result<Vec<Implementation>, Problem> {
        self.resolve(
            if self.cmd.is_empty() && self.evaluator.is_empty() { default } else { &[] },
            connector,
        )
    }

    /// For a command that takes exactly one.
    pub fn resolve_one(
        &self,
        default: &str,
        connector: Connector<'_>,
    ) -> Result<Implementation, Problem> {
        if self.on.len() + self.cmd.len() + self.evaluator.len() > 1 {
            return Err(Problem::new(
                "this command takes one implementation; `compare` takes several",
            ));
        }
        Ok(self
            .resolve_alone(&[default], connector)
            .inspect(|all| Selection::name_configurations(all))?
            .remove(0))
    }

    /// For a command whose report does not introduce its implementations.
    pub fn name_configurations(implementations: &[Implementation]) {
        for on in implementations {
            let Some(known) = on.introduction() else { continue };
            let call = known.habits.iter().find(|habit| matches!(habit, Habit::IsCalledAs(_)));
            let facts = configuration(&known)
                .map(|text| format!("is {text}"))
                .into_iter()
                .chain(call.map(habit_words));
            facts.for_each(|fact| remark(&printable(&format!("{} {fact}\n", on.name))));
        }
    }

    /// The flags that make the same choice again.
    pub fn flags(&self) -> Vec<String> {
        let on = (!self.on.is_empty()).then(|| ["--on".into(), self.on.join(",")]);
        let commands = self.cmd.iter().map(|command| ["--cmd".into(), command.clone()]);
        let files = self.evaluator.iter().map(|file| ["--evaluator".into(), file.clone()]);
        let timeout = self.timeout.map(|time| ["--timeout".into(), time.as_secs_f64().to_string()]);
        let base = self.base.iter().map(|file| ["--base".into(), file.display().to_string()]);
        on.into_iter().chain(commands).chain(files).chain(base).chain(timeout).flatten().collect()
    }
}
