//! An engine under a name.

use std::collections::HashMap;
use std::ops::Deref;
use std::path::PathBuf;
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use evaldiff_runtime::{Settings, Trait, Traits};

use super::{
    Aim, Answer, Breakdown, Builtin, Engine, Feature, Outcome, Probe, Standard, Terms, needs,
    needs_when_run,
};
use crate::program::Program;

/// For how many programs it is remembered what they need.
const MOST_REMEMBERED: usize = 20_000;

#[derive(Clone)]
pub struct Implementation {
    /// The name that the user gave it.
    pub name: String,
    pub terms: Arc<Terms>,
    engine: Arc<dyn Engine>,
    remembered: Arc<Mutex<HashMap<String, Vec<Outcome>>>>,
}

impl Implementation {
    pub fn new(name: &str, engine: impl Engine + 'static) -> Implementation {
        let (name, terms) = (name.into(), engine.terms().into());
        Implementation { name, terms, engine: Arc::new(engine), remembered: Arc::default() }
    }

    pub fn run(&self, program: &Program, settings: &Settings) -> Vec<Outcome> {
        self.run_for(Aim::EveryForm, program, settings).outcomes
    }

    /// For one of evaldiff's own programs, which many searches ask about.
    pub fn run_once(&self, program: &Program, settings: &Settings) -> Vec<Outcome> {
        let remembered = || self.remembered.lock().unwrap_or_else(PoisonError::into_inner);
        let known = remembered().get(&program.source.text).cloned();
        let outcomes = known.unwrap_or_else(|| self.run(program, settings));
        if outcomes.iter().all(|one| one.answer != Answer::Interrupted) {
            remembered().insert(program.source.text.clone(), outcomes.clone());
        }
        outcomes
    }

    /// What it should give, with the leeway that it is due.
    pub fn forecast(&self, program: &Program, settings: &Settings) -> Vec<Outcome> {
        self.run_for(Aim::Forecast, program, settings).outcomes
    }

    /// What the program needs and it has not.
    pub fn lacks(&self, program: &Program) -> Vec<Feature> {
        self.missing(&|| {
            // Every implementation is asked about the same cases, and each case more than once.
            type Key = (String, Option<PathBuf>, Traits);
            static NEEDED: LazyLock<Mutex<HashMap<Key, Vec<Feature>>>> =
                LazyLock::new(Mutex::default);
            let needed = || NEEDED.lock().unwrap_or_else(PoisonError::into_inner);
            let key = (program.source.text.clone(), program.source.path.clone(), self.traits());
            if let Some(known) = needed().get(&key) {
                return known.clone();
            }
            let found = Vec::from_iter(&needs(program) | &needs_when_run(program, self.traits()));
            if needed().len() >= MOST_REMEMBERED {
                needed().clear();
            }
            needed().insert(key, found.clone());
            found
        })
    }

    /// Its traits, with the evidence for each.
    pub fn probe(&self) -> Probe {
        self.introduction().map_or_else(|| self.nearest().probe(), |known| known.probe)
    }

    /// The probes so far that made it crash or hang.
    pub fn breakdowns(&self) -> Vec<Breakdown> {
        self.introduction().map(|known| known.breakdowns).unwrap_or_default()
    }

    pub fn nearest(&self) -> Builtin {
        self.terms.nearest
    }

    pub fn traits(&self) -> Traits {
        self.nearest().traits
    }

    /// The traits on which it is not held to one value. R5RS lets each malformed form be noticed at
    /// any time, so only our own language fixes `syntax`.
    pub fn open_traits(&self) -> Vec<Trait> {
        let mut open = self.terms.other_traits.clone();
        if self.terms.held_to != Standard::Ours && !open.contains(&Trait::Syntax) {
            open.push(Trait::Syntax);
        }
        open
    }

    /// Its traits, then every other way to fill in those that are open.
    pub fn possible_traits(&self) -> Vec<Traits> {
        let mut possible = vec![self.traits()];
        for subject in self.open_traits() {
            let choices = subject.choices().filter(|&choice| !self.traits().has(choice));
            let more = choices.flat_map(|choice| possible.iter().map(move |all| all.with(choice)));
            possible.extend(more.collect::<Vec<_>>());
        }
        possible
    }
}

impl Deref for Implementation {
    type Target = dyn Engine;

    fn deref(&self) -> &Self::Target {
        &*self.engine
    }
}

impl From<Builtin> for Implementation {
    fn from(builtin: Builtin) -> Implementation {
        Implementation::new(&builtin.name(), builtin)
    }
}
