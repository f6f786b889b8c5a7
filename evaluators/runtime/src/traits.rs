//! The traits that describe an implementation, and the choices for each.

use std::fmt;
use std::ops::Index;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Trait {
    Order,
    Syntax,
    Defines,
    Operands,
    Memo,
    Sequence,
    Pairs,
}

/// One value of one trait.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Choice {
    Applicative,
    Normal,
    Late,
    Early,
    Sequential,
    ScanOut,
    Letrec,
    Simultaneous,
    LeftToRight,
    RightToLeft,
    MemoOn,
    MemoOff,
    Unforced,
    Forced,
    StrictPairs,
    LazyPairs,
}

const CHOICES: [(Choice, Trait, &str); 16] = [
    (Choice::Applicative, Trait::Order, "applicative"),
    (Choice::Normal, Trait::Order, "normal"),
    (Choice::Late, Trait::Syntax, "late"),
    (Choice::Early, Trait::Syntax, "early"),
    (Choice::Sequential, Trait::Defines, "sequential"),
    (Choice::ScanOut, Trait::Defines, "scan-out"),
    (Choice::Letrec, Trait::Defines, "letrec"),
    (Choice::Simultaneous, Trait::Defines, "simultaneous"),
    (Choice::LeftToRight, Trait::Operands, "left-to-right"),
    (Choice::RightToLeft, Trait::Operands, "right-to-left"),
    (Choice::MemoOn, Trait::Memo, "on"),
    (Choice::MemoOff, Trait::Memo, "off"),
    (Choice::Unforced, Trait::Sequence, "unforced"),
    (Choice::Forced, Trait::Sequence, "forced"),
    (Choice::StrictPairs, Trait::Pairs, "strict"),
    (Choice::LazyPairs, Trait::Pairs, "lazy"),
];

impl Trait {
    pub const ALL: [Trait; 7] = {
        use Trait::*;
        [Order, Syntax, Defines, Operands, Memo, Sequence, Pairs]
    };

    pub fn name(self) -> &'static str {
        ["order", "syntax", "defines", "operands", "memo", "sequence", "pairs"][self as usize]
    }

    pub fn choices(self) -> impl Iterator<Item = Choice> + Clone {
        CHOICES.iter().filter(move |entry| entry.1 == self).map(|entry| entry.0)
    }

    /// Whether the trait means anything only in normal order.
    pub fn needs_normal_order(self) -> bool {
        matches!(self, Trait::Memo | Trait::Sequence | Trait::Pairs)
    }

    /// The trait with this name, or a message that lists them.
    pub fn parse(name: &str) -> Result<Trait, String> {
        Trait::ALL.into_iter().find(|known| known.name() == name).ok_or_else(|| {
            format!(
                "unknown trait `{name}`; the traits are {}",
                Trait::ALL.map(Trait::name).join(", ")
            )
        })
    }

    /// This trait's choice with this name, or a message that lists them.
    pub fn parse_choice(self, name: &str) -> Result<Choice, String> {
        self.choices().find(|choice| choice.name() == name).ok_or_else(|| {
            let known: Vec<&str> = self.choices().map(Choice::name).collect();
            format!(
                "unknown value `{name}` for {}; its values are {}",
                self.name(),
                known.join(", ")
            )
        })
    }
}

impl Choice {
    #[inline]
    pub const fn of(self) -> Trait {
        CHOICES[self as usize].1
    }

    pub fn name(self) -> &'static str {
        CHOICES[self as usize].2
    }
}

/// Prints as `trait=value`.
impl fmt::Display for Choice {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}={}", self.of().name(), self.name())
    }
}

/// A choice for every trait.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Traits([Choice; 7]);

impl Traits {
    pub const EAGER: Traits = {
        use Choice::*;
        Traits([Applicative, Late, Sequential, LeftToRight, MemoOn, Unforced, StrictPairs])
    };
    pub const ANALYZING: Traits = Traits::EAGER.with(Choice::Early).with(Choice::ScanOut);
    pub const LAZY: Traits = Traits::EAGER.with(Choice::Normal);

    #[inline]
    pub fn has(&self, choice: Choice) -> bool {
        self[choice.of()] == choice
    }

    pub const fn with(mut self, choice: Choice) -> Traits {
        self.0[choice.of() as usize] = choice;
        self
    }

    /// The same behaviour, with the traits that it cannot show at their defaults.
    pub fn normalized(self) -> Traits {
        let is_moot =
            |subject: &Trait| subject.needs_normal_order() && self.has(Choice::Applicative);
        Trait::ALL
            .into_iter()
            .filter(is_moot)
            .fold(self, |traits, moot| traits.with(Traits::EAGER[moot]))
    }
}

impl Index<Trait> for Traits {
    type Output = Choice;

    #[inline]
    fn index(&self, subject: Trait) -> &Choice {
        &self.0[subject as usize]
    }
}
