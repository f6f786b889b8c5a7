//! Finding the engine that a name stands for, in `evaldiff.toml` among other places.

use std::collections::BTreeMap;
use std::ops::Range;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use evaldiff_reader::Span;
use evaldiff_runtime::{Choice, Trait};
use serde::Deserialize;
use toml::Spanned;

use super::outside::{Fresh, Options, Outside, PRESETS};
use super::{Builtin, FAMILIES, Implementation};
use crate::program::{Problem, Program, ReadOptions, Source};

const FILE_NAME: &str = "evaldiff.toml";

struct Config {
    source: Arc<Source>,
    /// Commands run here, and paths start here.
    folder: PathBuf,
    file: File,
    is_above: bool,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    #[serde(default)]
    implementations: BTreeMap<Spanned<String>, Described>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Described {
    command: Option<String>,
    evaluator: Option<Spanned<PathBuf>>,
    prelude: Option<Spanned<PathBuf>>,
    timeout: Option<Spanned<f64>>,
    #[serde(default)]
    traits: BTreeMap<Spanned<String>, Spanned<String>>,
    #[serde(default)]
    skip: Vec<String>,
}

impl Implementation {
    /// Finds what an entry of `--on` stands for. An outside implementation is started and probed.
    pub fn named(
        name: &str,
        timeout: Option<Duration>,
        reading: ReadOptions,
    ) -> Result<Implementation, Problem> {
        if let Some(builtin) = Builtin::parse(name) {
            return Ok(Implementation::new(name, builtin?));
        }
        let config = Config::find()?;
        let outside = config.as_ref().and_then(|config| config.connect(name, timeout, reading));
        let outside =
            outside.or_else(|| Outside::preset(name, Options { timeout, ..Options::default() }));
        let Some(outside) = outside else {
            let mut known = FAMILIES.map(|family| family.name).to_vec();
            known.extend(PRESETS.iter().map(|preset| preset.name));
            let configured = config.iter().flat_map(Config::names);
            known.extend(configured.filter(|name| !known.contains(name)).collect::<Vec<_>>());
            let known = known.join(", ");
            return Err(format!(
                "unknown implementation `{name}`; choose from {known}, or give a command with --cmd"
            )
            .into());
        };
        Ok(Implementation::new(name, outside?))
    }

    pub fn command(command: &str, timeout: Option<Duration>) -> Result<Implementation, Problem> {
        let outside = Outside::command(command, None, Options { timeout, ..Options::default() })?;
        Ok(Implementation::new(command, outside))
    }

    pub fn evaluator(file: &str, reading: ReadOptions) -> Result<Implementation, Problem> {
        Ok(Implementation::new(
            file,
            Outside::evaluator(Path::new(file), reading, Options::default())?,
        ))
    }

    pub fn embedded(name: &str, fresh: Arc<Fresh>) -> Implementation {
        Implementation::new(name, Outside::embedded(fresh)).held_to_r5rs()
    }
}

impl Config {
    /// The file in the current folder, or else the nearest one above it.
    pub fn find() -> Result<Option<Config>, Problem> {
        let depth = std::env::current_dir().map_or(1, |folder| folder.ancestors().count());
        for (up, path) in (0..depth).map(|up| (up, Path::new(&"../".repeat(up)).join(FILE_NAME))) {
            let Some(file) = path.metadata().ok().filter(|found| found.is_file()) else { continue };
            // Anybody can leave a file in a folder such as /tmp, and it names commands to run.
            let owners =
                [file.uid(), path.symlink_metadata().map_or(file.uid(), |link| link.uid())];
            if up > 0 && owners.iter().any(|&owner| owner != rustix::process::geteuid().as_raw()) {
                let whole = path.canonicalize().unwrap_or(path);
                return Err(Problem::in_file(
                    &whole,
                    "another user owns this file, so it is not used; put an evaldiff.toml of your own in the current folder",
                ));
            }
            return Ok(Some(Config { is_above: up > 0, ..Config::read(&path)? }));
        }
        Ok(None)
    }

    fn read(path: &Path) -> Result<Config, Problem> {
        let source = Arc::new(Source::from_file(path, ReadOptions::default())?);
        let file = toml::from_str(&source.text).map_err(|error: toml::de::Error| {
            problem(&source, error.span().unwrap_or_default(), error.message())
        })?;
        let folder = std::path::absolute(path).map_err(|cause| Problem::in_file(path, cause))?;
        let config = Config { source, folder: folder.with_file_name(""), file, is_above: false };
        for name in config.file.implementations.keys() {
            if Builtin::parse(name.get_ref()).is_some() || name.get_ref().contains(',') {
                let message = "a name cannot be a built-in evaluator's, or have a comma in it";
                return Err(problem(&config.source, name.span(), message));
            }
        }
        Ok(config)
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.file.implementations.keys().map(|name| name.get_ref().as_str())
    }

    /// `None` if the file does not have the name. A `timeout` given here overrides the file's.
    pub fn connect(
        &self,
        name: &str,
        timeout: Option<Duration>,
        reading: ReadOptions,
    ) -> Option<Result<Outside, Problem>> {
        let (key, described) = self.file.implementations.get_key_value(name)?;
        Some(self.options(described).and_then(|mut options| {
            options.timeout = timeout.or(options.timeout);
            if let Some(file) = &described.evaluator {
                if described.command.is_some() || described.prelude.is_some() {
                    let message = "an `evaluator` cannot have a `command` or a `prelude` too";
                    return Err(problem(&self.source, file.span(), message));
                }
                let beside = self.source.path.as_deref().unwrap_or(Path::new(""));
                return Outside::evaluator(
                    &beside.with_file_name("").join(file.get_ref()),
                    reading,
                    options,
                );
            }
            match &described.command {
                Some(command) => Outside::command(command, Some(self.folder.clone()), options),
                None => Outside::preset(name, options).unwrap_or_else(|| {
                    let message = format!(
                        "`{name}` is not a preset, so it needs a `command` or an `evaluator`"
                    );
                    Err(problem(&self.source, key.span(), &message))
                }),
            }
        }))
    }

    fn options(&self, described: &Described) -> Result<Options, Problem> {
        let at = |span: Range<usize>| move |message: String| problem(&self.source, span, &message);
        let prelude = described.prelude.as_ref().map(|path| {
            let source =
                Source::from_file(&self.folder.join(path.get_ref()), ReadOptions::default());
            let source = source.map_err(|cause| at(path.span())(cause.message))?;
            Program::new(source, ReadOptions::default())
        });
        let timeout = described.timeout.as_ref().map(|seconds| {
            parse_timeout(&seconds.get_ref().to_string()).map_err(at(seconds.span()))
        });
        let declared = |(name, value): (&Spanned<String>, &Spanned<String>)| {
            let subject = Trait::parse(name.get_ref()).map_err(at(name.span()))?;
            let choice: Option<Choice> = match value.get_ref().as_str() {
                "other" => None,
                known => Some(subject.parse_choice(known).map_err(at(value.span()))?),
            };
            Ok((subject, choice))
        };
        Ok(Options {
            prelude: prelude.transpose()?,
            timeout: timeout.transpose()?,
            traits: described.traits.iter().map(declared).collect::<Result<_, Problem>>()?,
            skipped_tags: described.skip.clone(),
            configuration: self
                .is_above
                .then(|| self.folder.canonicalize().unwrap_or_default().join(FILE_NAME)),
        })
    }
}

pub fn parse_timeout(seconds: &str) -> Result<Duration, String> {
    let seconds = seconds.strip_suffix('s').unwrap_or(seconds).parse().ok();
    seconds
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())
        .filter(|time| !time.is_zero())
        .ok_or_else(|| "expected a positive number of seconds, such as 5 or 0.5".into())
}

fn problem(source: &Arc<Source>, span: Range<usize>, message: &str) -> Problem {
    Problem::at(source.place(Span { start: span.start, end: span.end }), message)
}
