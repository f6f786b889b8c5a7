//! The built-in evaluators and their switches.

mod host;
mod session;

use evaldiff_analyzing::Analyzing;
use evaldiff_eager::Eager;
use evaldiff_lazy::Lazy;
use evaldiff_runtime::{Choice, Evaluator, Order, Runtime, Settings, Syntax, Trait, Traits};

pub use host::{ProgramHost, Sink};
pub use session::{Session, answer_of, catch_panic};

use super::{Aim, Engine, Gauge, Outcome, Run, Standard, Terms};
use crate::program::Program;

/// One of the three evaluators, with its switches set.
#[derive(Clone, Copy, Debug)]
pub struct Builtin {
    pub family: &'static Family,
    pub traits: Traits,
}

#[derive(Debug)]
pub struct Family {
    pub name: &'static str,
    pub defaults: Traits,
    pub make: fn(Runtime) -> Box<dyn Evaluator>,
}

pub static EAGER: Family =
    Family { name: "eager", defaults: Traits::EAGER, make: |rt| Box::new(Eager::new(rt)) };
pub static ANALYZING: Family = Family {
    name: "analyzing",
    defaults: Traits::ANALYZING,
    make: |rt| Box::new(Analyzing::new(rt)),
};
pub static LAZY: Family =
    Family { name: "lazy", defaults: Traits::LAZY, make: |rt| Box::new(Lazy::new(rt)) };

pub static FAMILIES: [&Family; 3] = [&EAGER, &ANALYZING, &LAZY];

impl Family {
    pub fn builtin(&'static self) -> Builtin {
        Builtin { family: self, traits: self.defaults }
    }

    /// The traits that can be switched on this evaluator.
    pub fn switches(&self) -> impl Iterator<Item = Trait> {
        Trait::ALL.into_iter().filter(|&subject| self.choices(subject).nth(1).is_some())
    }

    /// The values of a trait that this evaluator can have.
    pub fn choices(&self, subject: Trait) -> impl Iterator<Item = Choice> {
        let Traits { order, syntax, .. } = self.defaults;
        subject.choices().filter(move |&choice| match choice {
            Choice::Order(other) => other.has_thunks() == order.has_thunks(),
            Choice::Syntax(other) => other == syntax,
            Choice::Defines(_) | Choice::Operands(_) | Choice::Promises(_) => true,
            Choice::Memo(_) | Choice::Sequence(_) | Choice::Pairs(_) => {
                order.has_thunks() || self.defaults.has(choice)
            }
        })
    }

    /// This evaluator under every combination of its switches.
    pub fn combinations(&'static self) -> Vec<Builtin> {
        let mut all = self.switches().fold(vec![self.builtin()], |so_far, subject| {
            so_far
                .iter()
                .flat_map(|builtin| self.choices(subject).map(|choice| builtin.with(choice)))
                .collect()
        });
        all.retain(|builtin| builtin.traits == builtin.traits.normalized());
        all
    }
}

impl Builtin {
    /// Reads `lazy+memo=off+defines=scan-out`. Gives `None` if it does not start with an evaluator's name.
    pub fn parse(text: &str) -> Option<Result<Builtin, String>> {
        let mut words = text.split('+');
        let name = words.next()?;
        let family = FAMILIES.into_iter().find(|family| family.name == name)?;
        let mut seen = Vec::new();
        let switched = words.try_fold(family.builtin(), |builtin, switch| {
            let (name, value) = switch.split_once('=').unwrap_or((switch, ""));
            let is_meant = |subject: &Trait| {
                let is_its_own = |choice| family.choices(*subject).any(|own| own == choice);
                subject.name() == name && subject.parse_choice(value).map_or(true, is_its_own)
            };
            let Some(subject) = family.switches().find(is_meant) else {
                let describe = |subject: Trait| {
                    format!(
                        "{}={}",
                        subject.name(),
                        family.choices(subject).map(Choice::name).collect::<Vec<_>>().join("|")
                    )
                };
                let known: Vec<String> = family.switches().map(describe).collect();
                return Err(format!(
                    "`{switch}` is not a switch of {}; its switches are {}",
                    family.name,
                    known.join(", ")
                ));
            };
            if seen.contains(&subject) {
                return Err(format!("`{text}` sets {name} twice"));
            }
            seen.push(subject);
            Ok(builtin.with(subject.parse_choice(value)?))
        });
        Some(switched.and_then(|builtin| {
            let (asked, possible) = (builtin.traits, builtin.traits.normalized());
            match Trait::ALL.into_iter().find(|&it| asked.get(it) != possible.get(it)) {
                Some(moot) => Err(format!(
                    "`{}` is a switch of normal order, and does not go with `{}`",
                    asked.get(moot),
                    Choice::from(asked.order)
                )),
                None => Ok(builtin),
            }
        }))
    }

    /// An evaluator for any combination of traits, even one that no switch gives. It is never
    /// `analyzing`, so a fault in that one cannot pass for a difference of `syntax`.
    pub fn model(traits: Traits) -> Builtin {
        Builtin {
            family: match traits.order {
                Order::Applicative => &EAGER,
                Order::Normal | Order::Declared => &LAZY,
            },
            traits: traits.normalized(),
        }
    }

    /// The same, but by a name that `--on` takes if there is one.
    pub fn nearest_to(traits: Traits) -> Builtin {
        match (traits.order, traits.syntax) {
            (Order::Applicative, Syntax::Early) => Builtin { family: &ANALYZING, traits },
            (Order::Applicative, Syntax::Late) | (Order::Normal | Order::Declared, _) => {
                Builtin::model(traits)
            }
        }
    }

    pub fn run(&self, program: &Program, settings: &Settings) -> Vec<Outcome> {
        Session::new(*self, program, settings, None).run_all(program)
    }

    pub fn is_model(&self) -> bool {
        std::ptr::eq(self.family, Builtin::model(self.traits).family)
    }

    pub fn with(self, choice: impl Into<Choice>) -> Builtin {
        Builtin { traits: self.traits.with(choice), ..self }
    }

    /// The shortest name that `--on` would take for it.
    pub fn name(&self) -> String {
        let changed = Trait::ALL
            .into_iter()
            .filter(|&subject| self.traits.get(subject) != self.family.defaults.get(subject));
        changed.fold(self.family.name.into(), |name, subject| {
            format!("{name}+{}", self.traits.get(subject))
        })
    }
}

impl Engine for Builtin {
    fn run_for(&self, _: Aim, program: &Program, settings: &Settings) -> Run {
        Run { outcomes: self.run(program, settings), ..Run::default() }
    }

    fn terms(&self) -> Terms {
        Terms {
            held_to: Standard::Ours,
            nearest: *self,
            other_traits: Vec::new(),
            skipped_tags: Vec::new(),
            gauge: Gauge::MemoryLimit,
            overhead: 0,
            wrapping: 0,
        }
    }

    fn open(&self, program: &Program, settings: &Settings, sink: Option<Sink>) -> Option<Session> {
        Some(Session::new(*self, program, settings, sink))
    }
}
