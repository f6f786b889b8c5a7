//! What the page may ask for. Each is a command of the binary.

use std::path::Path;

use evaldiff_core::bless::bless;
use evaldiff_core::case::Entry;
use evaldiff_core::check::Checker;
use evaldiff_core::compare::{Comparison, Depth};
use evaldiff_core::diagnose::{Scope, diagnose_report};
use evaldiff_core::engine::outside::{Options, Outside};
use evaldiff_core::engine::{Builtin, FAMILIES, Family, Hosted, Implementation};
use evaldiff_core::program::{Problem, Program, ReadOptions, Source};
use evaldiff_core::report::{html, json};
use evaldiff_core::trace::{MOST_STEPS, Tracer, step_through};
use evaldiff_runtime::{Choice, Limits, Settings, Trait};
use serde_json::{Value, json};

use crate::files::Dropped;

#[derive(rust_embed::Embed)]
#[folder = "../../suite"]
struct Suite;

#[derive(serde::Deserialize)]
pub struct Request {
    command: Command,
    /// The text of the program, or for `check` the name of the evaluator's file.
    program: String,
    on: Vec<String>,
    files: Dropped,
    /// As `--steps`.
    steps: Option<u64>,
}

#[derive(serde::Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Command {
    /// The evaluators, and the values of each one's switches.
    Switches,
    Compare,
    CompareAsJson,
    Trace,
    Bless,
    Check,
}

impl Request {
    pub fn reply(self) -> Result<Value, Problem> {
        let usual = Limits::default();
        let limits = Limits { steps: self.steps.or(usual.steps), ..usual };
        let (reading, settings) =
            (self.files.reading(), &Settings { limits, ..Settings::default() });
        let on = self.on.iter().map(|name| built_in(name)).collect::<Result<Vec<_>, _>>()?;
        let program = || Program::new(Source::from_text("program", self.program.clone()), reading);
        let compare = |program: Program| {
            let mut comparison = Comparison::run_in_parallel(&program, &on, settings);
            comparison.explain(settings, Depth::Source);
            comparison
        };
        Ok(match self.command {
            Command::Switches => Value::from_iter(FAMILIES.map(|it| (it.name, switches(it)))),
            Command::Compare => html::comparison_alone(&compare(program()?)).into_string().into(),
            Command::CompareAsJson => json::compare::render(&compare(program()?)).into(),
            Command::Trace => {
                let program = &program()?;
                let tracer = |implementation| Tracer { implementation, program, settings };
                let (stepping, comparison) =
                    step_through(&Vec::from_iter(on.iter().map(tracer)), MOST_STEPS)?;
                html::stepper(&stepping, &comparison).into()
            }
            Command::Bless => bless(&program()?, settings)?.into(),
            Command::Check => check(&self.program, reading, settings)?.into(),
        })
    }
}

fn built_in(name: &str) -> Result<Implementation, Problem> {
    let unknown = || Err(format!("`{name}` is not one of the three evaluators"));
    Ok(Implementation::new(name, Builtin::parse(name).unwrap_or_else(unknown)?))
}

fn switches(family: &Family) -> Value {
    let values = |subject: Trait| {
        let all = Vec::from_iter(family.choices(subject).map(Choice::name));
        (subject.name(), json!({"usual": family.defaults.get(subject).name(), "all": all}))
    };
    family.switches().map(values).collect()
}

fn check(name: &str, reading: ReadOptions, settings: &Settings) -> Result<String, Problem> {
    let file = Program::new(Source::from_file(Path::new(name), reading)?, reading)?;
    let hosted = Hosted::load(file, None, settings.limits.memory)?;
    let engine = Outside::probed(hosted, Options { is_held_to_r5rs: true, ..Options::default() })?;
    let implementations = vec![Implementation::new(name, engine)];
    let checker = Checker { implementations, reading, uses_stand_ins: true, ..Checker::default() };
    let suite = Entry::of_the_suite(Suite::iter(), |path| Some(Suite::get(path)?.data));
    let mut report = checker.check_all(suite, || {});
    let scope = Scope { is_the_whole_suite: true, ..Scope::default() };
    diagnose_report(&mut report, settings, scope, |_| {});
    Ok(html::check(&report))
}
