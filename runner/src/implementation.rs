//! Anything that can run a program, under the name that the user gave it.

use std::sync::Arc;
use std::time::Duration;

use evaldiff_runtime::{Choice, Settings, Trait, Traits};

use crate::evaluator::{ANALYZING, Builtin, FAMILIES};
use crate::outcome::Outcome;
use crate::outside::{Config, Options, Outside, PRESETS, Probe, Reply};
use crate::problem::Problem;
use crate::program::Program;
use crate::session::Session;

#[derive(Clone, Debug)]
pub struct Implementation {
    /// As it was typed.
    pub name: String,
    engine: Engine,
}

#[derive(Clone, Debug)]
enum Engine {
    Builtin(Builtin),
    Outside(Arc<Outside>),
}

impl Implementation {
    /// Finds what an entry of `--on` stands for. An outside implementation is started and probed.
    pub fn named(name: &str, timeout: Option<Duration>) -> Result<Implementation, Problem> {
        if let Some(builtin) = Builtin::parse(name) {
            return Ok(Implementation { name: name.into(), engine: Engine::Builtin(builtin?) });
        }
        let config = Config::find()?;
        let outside = config.as_ref().and_then(|config| config.connect(name, timeout));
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
        Ok(Implementation::from_outside(name, outside?))
    }

    pub fn command(command: &str, timeout: Option<Duration>) -> Result<Implementation, Problem> {
        let outside = Outside::command(command, None, Options { timeout, ..Options::default() })?;
        Ok(Implementation::from_outside(command, outside))
    }

    /// One in this process. `fresh` makes an environment, which takes the text of one form at a time.
    pub fn embedded(
        name: &str,
        fresh: impl Fn() -> Box<dyn FnMut(&str) -> Reply> + Send + Sync + 'static,
    ) -> Implementation {
        Implementation::from_outside(name, Outside::embedded(fresh, Options::default()))
    }

    pub fn from_outside(name: &str, outside: Outside) -> Implementation {
        Implementation { name: name.into(), engine: Engine::Outside(Arc::new(outside)) }
    }

    /// The three evaluators with no switches.
    pub fn defaults() -> Vec<Implementation> {
        FAMILIES.iter().map(|family| family.builtin().into()).collect()
    }

    pub fn builtin(&self) -> Option<Builtin> {
        if let Engine::Builtin(builtin) = self.engine { Some(builtin) } else { None }
    }

    pub fn outside(&self) -> Option<&Outside> {
        if let Engine::Outside(outside) = &self.engine { Some(outside) } else { None }
    }

    /// Its own traits, or those of the built-in evaluator nearest to it.
    pub fn traits(&self) -> Traits {
        match &self.engine {
            Engine::Builtin(builtin) => builtin.traits,
            Engine::Outside(outside) => outside.probe.nearest,
        }
    }

    /// The traits for which no one value describes it.
    pub fn other_traits(&self) -> &[Trait] {
        self.outside().map_or(&[], |outside| &outside.probe.others)
    }

    /// [`Implementation::traits`], then every other way to fill in those that are `other`.
    pub fn possible_traits(&self) -> Vec<Traits> {
        self.outside().map_or_else(|| vec![self.traits()], |outside| outside.probe.candidates())
    }

    /// The built-in evaluator that is most like it.
    pub fn nearest(&self) -> Builtin {
        let traits = self.traits();
        self.builtin().unwrap_or_else(|| {
            match traits.has(Choice::Applicative) && traits.has(Choice::Early) {
                true => Builtin { family: &ANALYZING, traits },
                false => Builtin::model(traits),
            }
        })
    }

    pub fn probe(&self) -> Probe {
        match &self.engine {
            Engine::Builtin(builtin) => Probe::of_builtin(*builtin),
            Engine::Outside(outside) => outside.probe.clone(),
        }
    }

    pub fn version(&self) -> Option<&str> {
        self.outside()?.version()
    }

    /// What the program needs and it has not, each in words that can follow "no".
    pub fn lacks(&self, program: &Program) -> Vec<String> {
        self.outside().map_or_else(Vec::new, |outside| outside.lacks(program))
    }

    /// Runs the forms in order in one fresh environment, and gives an outcome for each.
    pub fn run(&self, program: &Program, settings: &Settings) -> Vec<Outcome> {
        match &self.engine {
            Engine::Builtin(builtin) => Session::new(*builtin, program, settings).run_all(program),
            Engine::Outside(outside) => outside.run(program, settings).outcomes,
        }
    }
}

impl From<Builtin> for Implementation {
    fn from(builtin: Builtin) -> Implementation {
        Implementation { name: builtin.name(), engine: Engine::Builtin(builtin) }
    }
}
