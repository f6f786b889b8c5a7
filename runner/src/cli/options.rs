//! The options that say what to read, and within what limits to run it.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use evaldiff_reader::Encoding;
use evaldiff_runtime::{Limits, Settings};

use super::config::Connector;
use super::selection::Selection;
use crate::files::{FROM_DISK, read_standard_input, standard_input};
use evaldiff_core::case::parse_size;
use evaldiff_core::program::{Problem, Program, ReadOptions, Source};

// What to run a program on, how to read it, and within what limits.
#[derive(clap::Args)]
pub struct Setup {
    #[command(flatten)]
    pub selection: Selection,
    #[command(flatten)]
    pub reading: Reading,
    #[command(flatten)]
    pub limits: LimitChoice,
}

impl Setup {
    pub fn connector(&self) -> Connector<'_> {
        self.selection.connector(self.reading.options(), &self.limits.settings())
    }
}

#[derive(clap::Args)]
#[group(required = true, multiple = false)]
pub struct ProgramChoice {
    /// The program, with any extension; - is standard input
    pub file: Option<PathBuf>,
    /// The program, as text
    #[arg(short = 'e', value_name = "TEXT", allow_hyphen_values = true)]
    text: Option<String>,
}

impl ProgramChoice {
    /// The program, with standard input as its input.
    pub fn read(&self, reading: ReadOptions) -> Result<Program, Problem> {
        let source = match self.file.as_deref() {
            Some(path) if path == Path::new("-") => read_standard_input(reading)?,
            Some(path) => Source::from_file(path, reading)?,
            None => Source::from_text("<text>", self.text.clone().unwrap_or_default()),
        };
        let mut program = Program::new(source, reading)?;
        program.input = Arc::new(standard_input());
        Ok(program)
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Reading")]
pub struct Reading {
    /// Read symbols in lower case, as MIT Scheme does
    #[arg(long)]
    fold_case: bool,
    /// The encoding of source that is not UTF-8 or UTF-16, such as gbk or cp1252
    #[arg(long, value_name = "NAME")]
    encoding: Option<Encoding>,
}

impl Reading {
    pub fn options(&self) -> ReadOptions {
        ReadOptions { encoding: self.encoding, fold_case: self.fold_case, ..FROM_DISK }
    }

    /// The flags that read the same way again.
    pub fn flags(&self) -> Vec<String> {
        let fold_case = self.fold_case.then(|| "--fold-case".into());
        fold_case
            .into_iter()
            .chain(self.encoding.map(|encoding| format!("--encoding={encoding}")))
            .collect()
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Limits")]
pub struct LimitChoice {
    /// Steps in one top-level form [default: 10000000; none in `run`]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    steps: Option<u64>,
    /// Memory, as in 64M or 2G [default: 1G]
    #[arg(long, value_name = "SIZE", value_parser = parse_size)]
    memory: Option<usize>,
    /// Output of one top-level form [default: 16M; none in `run`]
    #[arg(long, value_name = "SIZE", value_parser = parse_size)]
    max_output: Option<usize>,
}

impl LimitChoice {
    pub fn settings(&self) -> Settings {
        self.settings_over(Limits::default())
    }

    pub fn settings_over(&self, defaults: Limits) -> Settings {
        let limits = Limits {
            steps: self.steps.or(defaults.steps),
            memory: self.memory.unwrap_or(defaults.memory),
            output: self.max_output.or(defaults.output),
            ..defaults
        };
        Settings { limits, ..Settings::default() }
    }

    /// The flags that set the same limits again.
    pub fn flags(&self) -> Vec<String> {
        let steps = self.steps.map(|steps| format!("--steps={steps}"));
        let memory = self.memory.map(|bytes| format!("--memory={bytes}"));
        [steps, memory, self.max_output.map(|bytes| format!("--max-output={bytes}"))]
            .into_iter()
            .flatten()
            .collect()
    }
}
