//! Finding the engine that a name stands for, in `evaldiff.toml` among other places.

use std::collections::BTreeMap;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use evaldiff_reader::Span;
use evaldiff_runtime::{Choice, Trait};
use serde::Deserialize;
use toml::Spanned;

use crate::files::FROM_DISK;
use evaldiff_core::engine::outside::{Options, Outside};
use evaldiff_core::engine::{Builtin, FAMILIES, Hosted, Implementation};
use evaldiff_core::program::{Problem, Program, ReadOptions, Source};
use evaldiff_outside::{PRESETS, command, preset};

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

/// What the command line says about reaching any implementation.
#[derive(Clone, Copy)]
pub struct Connector<'a> {
    /// What is loaded before an evaluator's own file.
    pub base: Option<&'a Path>,
    /// It overrides the file's.
    pub timeout: Option<Duration>,
    pub reading: ReadOptions,
    pub memory: usize,
    pub holds_to_r5rs: bool,
}

impl Connector<'_> {
    /// Finds what an entry of `--on` stands for. An outside implementation is started and probed.
    pub fn named(self, name: &str) -> Result<Implementation, Problem> {
        if let Some(builtin) = Builtin::parse(name) {
            return Ok(Implementation::new(name, builtin?));
        }
        let config = Config::find()?;
        let outside = config.as_ref().and_then(|config| config.connect(name, self));
        let Some(outside) = outside.or_else(|| preset(name, self.options())) else {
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

    pub fn command(self, text: &str) -> Result<Implementation, Problem> {
        Ok(Implementation::new(text, command(text, None, self.options(), FROM_DISK)?))
    }

    pub fn evaluator(self, file: &Path) -> Result<Implementation, Problem> {
        Ok(Implementation::new(&file.to_string_lossy(), self.hosted(file, self.options())?))
    }

    fn hosted(self, path: &Path, options: Options) -> Result<Outside, Problem> {
        let file = Program::new(Source::from_file(path, self.reading)?, self.reading)?;
        Outside::probed(Hosted::load(file, self.base, self.memory)?, options)
    }

    fn options(self) -> Options {
        Options { timeout: self.timeout, is_held_to_r5rs: self.holds_to_r5rs, ..Options::default() }
    }
}

impl Config {
    /// The file in the current folder, or else the nearest one above it.
    fn find() -> Result<Option<Config>, Problem> {
        let depth = std::env::current_dir().map_or(1, |folder| folder.ancestors().count());
        for (up, path) in (0..depth).map(|up| (up, Path::new(&"../".repeat(up)).join(FILE_NAME))) {
            if !path.is_file() {
                continue;
            }
            // Anybody can leave a file in a folder such as /tmp, and it names commands to run.
            if up > 0 && has_another_owner(&path) {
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
        let source = Arc::new(Source::from_file(path, FROM_DISK)?);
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

    fn names(&self) -> impl Iterator<Item = &str> {
        self.file.implementations.keys().map(|name| name.get_ref().as_str())
    }

    /// `None` if the file does not have the name.
    fn connect(&self, name: &str, connector: Connector<'_>) -> Option<Result<Outside, Problem>> {
        let (key, described) = self.file.implementations.get_key_value(name)?;
        Some(self.options(described).and_then(|mut options| {
            options.timeout = connector.timeout.or(options.timeout);
            options.is_held_to_r5rs = connector.holds_to_r5rs;
            if let Some(file) = &described.evaluator {
                if described.command.is_some() || described.prelude.is_some() {
                    let message = "an `evaluator` cannot have a `command` or a `prelude` too";
                    return Err(problem(&self.source, file.span(), message));
                }
                let beside = self.source.path.as_deref().unwrap_or(Path::new(""));
                return connector.hosted(&beside.with_file_name("").join(file.get_ref()), options);
            }
            match &described.command {
                Some(text) => command(text, Some(self.folder.clone()), options, FROM_DISK),
                None => preset(name, options).unwrap_or_else(|| {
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
            let source = Source::from_file(&self.folder.join(path.get_ref()), FROM_DISK);
            let source = source.map_err(|cause| at(path.span())(cause.message))?;
            Program::new(source, FROM_DISK)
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
            ..Options::default()
        })
    }
}

#[cfg(unix)]
fn has_another_owner(path: &Path) -> bool {
    use std::os::unix::fs::MetadataExt;
    let mut file_and_link = [path.metadata(), path.symlink_metadata()].into_iter().flatten();
    file_and_link.any(|it| it.uid() != rustix::process::geteuid().as_raw())
}

/// No command is ever run there.
#[cfg(not(unix))]
fn has_another_owner(_: &Path) -> bool {
    false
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
