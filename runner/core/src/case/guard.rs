//! Guards: `[order=applicative defines=scan-out|letrec]`.

use std::fmt;

use evaldiff_runtime::{Choice, Order, Trait, Traits};

use crate::program::Program;

/// Holds when, for each condition, the trait has one of the choices. With no conditions it always holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Guard {
    /// In the order of [`Trait::ALL`].
    pub conditions: Vec<(Trait, Vec<Choice>)>,
    /// Whether the program that it stands in declares no parameter lazy.
    pub declares_nothing: bool,
}

impl Guard {
    /// The guard with no conditions, for a line in this program.
    pub fn always(program: &Program) -> Guard {
        Guard {
            conditions: Vec::new(),
            declares_nothing: !program.mentions(&["lazy", "lazy-memo"]),
        }
    }

    /// Reads what stands between the brackets, for a line that would otherwise hold `always`.
    pub fn parse(text: &str, always: &Guard) -> Result<Guard, String> {
        let mut conditions: Vec<(Trait, Vec<Choice>)> = Vec::new();
        for condition in text.split_whitespace() {
            let (name, values) = condition
                .split_once('=')
                .ok_or_else(|| format!("expected trait=value in a guard, not `{condition}`"))?;
            let subject = Trait::parse(name)?;
            if conditions.iter().any(|(earlier, _)| *earlier == subject) {
                return Err(format!(
                    "the guard names {name} twice; write alternatives as {name}=a|b"
                ));
            }
            let mut choices = values
                .split('|')
                .map(|value| subject.parse_choice(value))
                .collect::<Result<Vec<_>, _>>()?;
            choices.sort();
            conditions.push((subject, choices));
        }
        conditions.sort();
        if conditions.is_empty() {
            Err("the guard is empty".into())
        } else {
            Ok(Guard { conditions, ..*always })
        }
    }

    /// With nothing declared, `order=declared` is applicative order, except that from the right it still
    /// takes the operator first. So a guard for applicative order covers it, unless it names `operands`.
    pub fn holds(&self, traits: Traits) -> bool {
        let is_met = |traits: Traits| {
            self.conditions.iter().all(|(subject, choices)| choices.contains(&traits.get(*subject)))
        };
        is_met(traits)
            || traits.order == Order::Declared
                && self.declares_nothing
                && self.conditions.iter().all(|(subject, _)| *subject != Trait::Operands)
                && is_met(traits.with(Order::Applicative))
    }
}

/// Prints with its brackets and a space after them, or as nothing.
impl fmt::Display for Guard {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let condition = |(subject, choices): &(Trait, Vec<Choice>)| {
            format!(
                "{}={}",
                subject.name(),
                choices.iter().map(|choice| choice.name()).collect::<Vec<_>>().join("|")
            )
        };
        match self.conditions.iter().map(condition).collect::<Vec<_>>().join(" ") {
            none if none.is_empty() => Ok(()),
            conditions => write!(out, "[{conditions}] "),
        }
    }
}
