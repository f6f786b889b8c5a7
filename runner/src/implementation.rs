//! Anything that can run a program, under the name that the user gave it.

use evaldiff_runtime::{Settings, Traits};

use crate::evaluator::{Builtin, FAMILIES};
use crate::outcome::Outcome;
use crate::problem::Problem;
use crate::program::Program;
use crate::session::Session;

#[derive(Clone, Debug)]
pub struct Implementation {
    /// As it was typed.
    pub name: String,
    engine: Builtin,
}

impl Implementation {
    /// Finds what an entry of `--on` stands for.
    pub fn named(name: &str) -> Result<Implementation, Problem> {
        let known = || FAMILIES.map(|family| family.name).join(", ");
        let engine = Builtin::parse(name)
            .ok_or_else(|| format!("unknown implementation `{name}`; choose from {}", known()))??;
        Ok(Implementation { name: name.into(), engine })
    }

    /// The three evaluators with no switches.
    pub fn defaults() -> Vec<Implementation> {
        FAMILIES.iter().map(|family| family.builtin().into()).collect()
    }

    pub fn builtin(&self) -> Option<Builtin> {
        Some(self.engine)
    }

    pub fn traits(&self) -> Traits {
        self.engine.traits
    }

    /// Runs the forms in order in one fresh environment, and gives an outcome for each.
    pub fn run(&self, program: &Program, settings: &Settings) -> Vec<Outcome> {
        Session::new(self.engine, program, settings).run_all(program)
    }
}

impl From<Builtin> for Implementation {
    fn from(builtin: Builtin) -> Implementation {
        Implementation { name: builtin.name(), engine: builtin }
    }
}
