//! The built-in evaluators and their switches.

use evaldiff_analyzing::Analyzing;
use evaldiff_eager::Eager;
use evaldiff_lazy::Lazy;
use evaldiff_runtime::{Choice, Evaluator, Runtime, Trait, Traits};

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
        let is_normal = self.defaults.has(Choice::Normal);
        let applies = move |subject: &Trait| {
            matches!(subject, Trait::Defines | Trait::Operands)
                || subject.needs_normal_order() && is_normal
        };
        Trait::ALL.into_iter().filter(applies)
    }

    /// This evaluator under every combination of its switches.
    pub fn combinations(&'static self) -> Vec<Builtin> {
        self.switches().fold(vec![self.builtin()], |so_far, subject| {
            so_far
                .iter()
                .flat_map(|builtin| subject.choices().map(|choice| builtin.with(choice)))
                .collect()
        })
    }
}

impl Builtin {
    /// Reads `lazy+memo=off+defines=scan-out`. Gives `None` if it does not start with an evaluator's name.
    pub fn parse(text: &str) -> Option<Result<Builtin, String>> {
        let mut words = text.split('+');
        let name = words.next()?;
        let family = FAMILIES.into_iter().find(|family| family.name == name)?;
        let mut seen = Vec::new();
        Some(words.try_fold(family.builtin(), |builtin, switch| {
            let (name, value) = switch.split_once('=').unwrap_or((switch, ""));
            let Some(subject) = family.switches().find(|subject| subject.name() == name) else {
                let describe = |subject: Trait| {
                    format!(
                        "{}={}",
                        subject.name(),
                        subject.choices().map(Choice::name).collect::<Vec<_>>().join("|")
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
        }))
    }

    /// An evaluator for any combination of traits, even one that no switch gives. It is never
    /// `analyzing`, so a fault in that one cannot pass for a difference of `syntax`.
    pub fn model(traits: Traits) -> Builtin {
        Builtin {
            family: if traits.has(Choice::Normal) { &LAZY } else { &EAGER },
            traits: traits.normalized(),
        }
    }

    pub fn is_model(&self) -> bool {
        std::ptr::eq(self.family, Builtin::model(self.traits).family)
    }

    pub fn with(self, choice: Choice) -> Builtin {
        Builtin { traits: self.traits.with(choice), ..self }
    }

    /// The shortest name that `--on` would take for it.
    pub fn name(&self) -> String {
        let changed = Trait::ALL
            .into_iter()
            .filter(|&subject| self.traits[subject] != self.family.defaults[subject]);
        changed.fold(self.family.name.into(), |name, subject| {
            format!("{name}+{}", self.traits[subject])
        })
    }
}
