//! Guards: `[order=applicative defines=scan-out|letrec]`.

use std::fmt;

use evaldiff_runtime::{Choice, Trait, Traits};

/// Holds when, for each condition, the trait has one of the choices. With no conditions it always holds.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Guard {
    /// In the order of [`Trait::ALL`].
    pub conditions: Vec<(Trait, Vec<Choice>)>,
}

impl Guard {
    /// Reads what stands between the brackets.
    pub fn parse(text: &str) -> Result<Guard, String> {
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
            Ok(Guard { conditions })
        }
    }

    pub fn holds(&self, traits: Traits) -> bool {
        self.conditions.iter().all(|(subject, choices)| choices.contains(&traits.get(*subject)))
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
