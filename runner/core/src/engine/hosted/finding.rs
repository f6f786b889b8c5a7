//! Finding how a reader's evaluator is called: by trying each of their procedures on a few
//! expressions, with each thing that might be an environment.

use std::cmp::Reverse;

use evaldiff_runtime::Value;

use super::globals::{Global, driver_loop, globals, reached_from};
use super::loading::Loading;
use super::machine::Machine;
use super::way_in::{Environment, FORMS, GLOBAL, GLOBALS, Shape, WayIn, install};
use crate::program::{Program, written_name};

/// The names by which a reader can say how it is called.
pub const DECLARED_ENTRY: &str = "evaldiff-eval";
pub const DECLARED_ENVIRONMENT: &str = "evaldiff-environment";

/// The book's names, which settle a tie.
const ENTRIES: [&str; 4] = ["actual-value", "ambeval", "eval", "analyze"];
const MAKER: &str = "setup-environment";

/// Each with the number of arguments that its entry takes.
const SHAPES: [(Shape, usize); 5] = [
    (Shape::KeepsItsEnvironment, 1),
    (Shape::Evaluates, 2),
    (Shape::Analyzes, 1),
    (Shape::Searches, 4),
    (Shape::AnalyzesToSearch, 1),
];

/// Each gives 7, and tells apart the ways into a lazy evaluator.
const LAZINESS: [&str; 2] = ["((lambda ((x lazy)) x) 7)", "(car (cons 7 (evaldiff-unbound)))"];

/// How many of [`FORMS`] it must get right.
const LEAST_RIGHT: usize = 3;

/// How many environments are tried, and on how many copies of the machine the procedures are sifted.
const MOST_ENVIRONMENTS: usize = 40;
const MOST_COPIES: usize = 100;

impl WayIn {
    /// The way into the evaluator that the files' loop would call, and the names of any others.
    pub fn find(machine: &Machine, loading: &Loading) -> Option<(WayIn, Vec<String>)> {
        let globals = globals(&mut machine.clone());
        WayIn::best(machine, &globals, loading).or_else(|| {
            let installers = globals.iter().filter(|one| one.is_an_installer());
            let installers = Vec::from_iter(installers.map(|one| one.name.clone()));
            let mut installed = machine.copy_for_tests();
            install(&mut installed, &installers);
            let (way, others) = WayIn::best(&installed, &globals, loading)?;
            Some((WayIn { installers, ..way }, others))
        })
    }

    fn best(
        machine: &Machine,
        globals: &[Global],
        loading: &Loading,
    ) -> Option<(WayIn, Vec<String>)> {
        let mut found = WayIn::all(machine, globals);
        let driver = driver_loop(globals, loading);
        found.sort_by_key(|(way, score, entry)| {
            let name = written_name(&entry.name);
            let is_driven = driver.is_some_and(|it| it.uses.contains(name));
            // A loop that came with a loaded file knows nothing of an `ambeval` in the main one, and may not force.
            let is_meant = (
                is_driven && driver.is_some_and(Global::is_in_the_main_file),
                way.shape.is_nondeterministic() && (is_driven || entry.is_in_the_main_file()),
                name == ENTRIES[0],
                entry.is_visible,
                is_driven,
            );
            let usual = ENTRIES.iter().position(|known| *known == name).unwrap_or(ENTRIES.len());
            let is_inner = way.shape == Shape::KeepsItsEnvironment;
            (is_inner, Reverse((is_meant, *score)), usual, way.shape, way.environment.rank())
        });
        let mut distinct: Vec<(&WayIn, &Global)> = Vec::new();
        for (way, _, entry) in &found {
            let reaches = |a: &Global, b: &Global| {
                reached_from(&a.name, globals).contains(written_name(&b.name))
            };
            let is_the_same = |&(known, its_entry): &(&WayIn, &Global)| {
                its_entry.site == entry.site
                    || known.shape.is_nondeterministic() == way.shape.is_nondeterministic()
                        && (reaches(its_entry, entry) || reaches(entry, its_entry))
            };
            if distinct.is_empty()
                || way.shape != Shape::KeepsItsEnvironment && !distinct.iter().any(is_the_same)
            {
                distinct.push((way, entry));
            }
        }
        let ((best, _), others) = distinct.split_first()?;
        let in_the_loop = globals.iter().filter(|one| {
            one.takes(1) && driver.is_some_and(|it| it.uses.contains(written_name(&one.name)))
        });
        let mut forcing =
            in_the_loop.map(|it| WayIn { forcer: Some(it.name.clone()), ..(*best).clone() });
        Some((
            forcing
                .find(|it| it.score(machine) > Some(found[0].1))
                .unwrap_or_else(|| (*best).clone()),
            others.iter().map(|(_, it)| written_name(&it.name).into()).collect(),
        ))
    }

    /// Every way that is good enough for an evaluator, with its score and its entry.
    fn all<'a>(machine: &Machine, globals: &'a [Global]) -> Vec<(WayIn, usize, &'a Global)> {
        let environments = declared_or_all(globals, DECLARED_ENVIRONMENT);
        let mut environments = Vec::from_iter(environments.filter_map(Global::as_environment));
        environments.sort_by_key(Environment::rank);
        environments.truncate(MOST_ENVIRONMENTS);
        environments.retain(|environment| environment.make(&mut machine.copy_for_tests()).is_ok());
        let entries = Vec::from_iter(declared_or_all(globals, DECLARED_ENTRY));
        let mut found = Vec::new();
        for (entry, shape) in promising(&entries, &environments, machine) {
            let environments = match shape {
                Shape::KeepsItsEnvironment => &[Environment::Hidden][..],
                _ => &environments,
            };
            for way in environments.iter().map(|environment| entry.way(shape, environment)) {
                found.extend(way.score(machine).map(|score| (way, score, entry)));
            }
        }
        found
    }

    /// The way of the book's names, if the files have those. It shows why nothing was found.
    pub fn usual(machine: &mut Machine) -> Option<WayIn> {
        let globals = globals(machine);
        let has = |name: &&str| globals.iter().any(|global| global.name == *name);
        let entry = [DECLARED_ENTRY].into_iter().chain(ENTRIES).find(has)?;
        let environment = match [DECLARED_ENVIRONMENT, MAKER].into_iter().find(has) {
            Some(maker) => Environment::MadeBy(maker.into()),
            None => Environment::HeldIn([GLOBAL].into_iter().find(has)?.into()),
        };
        let shape = match entry {
            "analyze" => Shape::Analyzes,
            "ambeval" => Shape::Searches,
            _ => Shape::Evaluates,
        };
        Some(WayIn {
            entry: entry.into(),
            shape,
            environment,
            installers: Vec::new(),
            forcer: None,
        })
    }

    /// How many tests it gets right, if that is enough for an evaluator.
    fn score(&self, machine: &Machine) -> Option<usize> {
        let mut machine = machine.copy_for_tests();
        self.begin(&mut machine).ok()?;
        let mut is_right =
            |test: &&&str| self.evaluate_text(&mut machine, test) == Ok(Value::Integer(7));
        let [forms, globals, laziness] = [&FORMS[..], &GLOBALS, &LAZINESS]
            .map(|tests| tests.iter().filter(&mut is_right).count());
        (forms >= LEAST_RIGHT && globals > 0).then_some(forms + globals + laziness)
    }
}

impl Global {
    fn way(&self, shape: Shape, environment: &Environment) -> WayIn {
        let (entry, environment) = (self.name.clone(), environment.clone());
        WayIn { entry, shape, environment, installers: Vec::new(), forcer: None }
    }

    fn as_environment(&self) -> Option<Environment> {
        match self.arity {
            None => Some(Environment::HeldIn(self.name.clone())),
            Some(_) if self.takes(0) => Some(Environment::MadeBy(self.name.clone())),
            Some(_) => None,
        }
    }
}

impl Environment {
    /// A new environment is better than one that examples have run in.
    fn rank(&self) -> (bool, bool, bool) {
        match self {
            Environment::MadeBy(name) => {
                (!name.contains("env"), false, written_name(name) != MAKER)
            }
            Environment::HeldIn(name) => {
                (!name.contains("env"), true, written_name(name) != GLOBAL)
            }
            Environment::Hidden => (true, true, true),
        }
    }
}

/// The entries that evaluate two of the forms, with one of the likeliest environments. Nearly every
/// procedure is ruled out here. A copy of the machine takes longer the more of them there are, so in
/// a large file several share one.
fn promising<'a>(
    entries: &[&'a Global],
    environments: &[Environment],
    machine: &Machine,
) -> Vec<(&'a Global, Shape)> {
    let forms = FORMS.map(Program::own);
    let is_likely = |entry: &Global| ENTRIES.contains(&written_name(&entry.name));
    let mut found = Vec::new();
    for (shape, count) in SHAPES {
        let environments = match shape {
            Shape::KeepsItsEnvironment => &[Environment::Hidden][..],
            _ => &environments[..environments.len().min(3)],
        };
        let mut left = Vec::from_iter(entries.iter().copied().filter(|entry| entry.takes(count)));
        for environment in environments {
            let (share, mut tried, mut copy) = (left.len().div_ceil(MOST_COPIES), 0, None);
            left.retain(|entry| {
                let way = entry.way(shape, environment);
                if tried % share == 0 || is_likely(entry) {
                    let mut fresh = machine.copy_for_tests();
                    copy = way.begin(&mut fresh).is_ok().then_some(fresh);
                }
                tried += 1;
                let Some(copy) = &mut copy else { return true };
                let is_right =
                    |form: &&Program| way.evaluate(copy, &form.forms[0]) == Ok(Value::Integer(7));
                let is_promising = forms.iter().filter(is_right).nth(1).is_some();
                found.extend(is_promising.then_some((*entry, shape)));
                !is_promising
            });
        }
    }
    found
}

fn declared_or_all<'a>(
    globals: &'a [Global],
    declared: &'a str,
) -> impl Iterator<Item = &'a Global> {
    let is_declared = globals.iter().any(|global| global.name == declared);
    globals.iter().filter(move |global| !is_declared || global.name == declared)
}
