//! The traits that describe an implementation, and the choices for each.
//!
//! Each trait is an enum of its own, so a `match` on one must name every value. Add a trait or a
//! value to the table below, and the compiler lists the decisions that have yet to be taken.

use std::fmt;

/// Makes an enum for each trait, and [`Trait`], [`Choice`] and [`Traits`] from them all.
macro_rules! traits {
    ($($field:ident: $subject:ident { $($value:ident = $name:literal),+ })+) => {
        $(
            #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
            pub enum $subject { $($value),+ }

            impl From<$subject> for Choice {
                fn from(value: $subject) -> Choice { Choice::$subject(value) }
            }
        )+

        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub enum Trait { $($subject),+ }

        /// One value of one trait.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub enum Choice { $($subject($subject)),+ }

        /// A choice for every trait.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub struct Traits { $(pub $field: $subject),+ }

        impl Trait {
            pub const ALL: [Trait; [$(Trait::$subject),+].len()] = [$(Trait::$subject),+];

            pub fn name(self) -> &'static str {
                match self { $(Trait::$subject => stringify!($field)),+ }
            }

            /// The first is the one that `eager` has.
            pub fn choices(self) -> impl DoubleEndedIterator<Item = Choice> + Clone {
                let all: &[Choice] = match self {
                    $(Trait::$subject => &[$(Choice::$subject($subject::$value)),+]),+
                };
                all.iter().copied()
            }
        }

        impl Choice {
            pub fn of(self) -> Trait {
                match self { $(Choice::$subject(_) => Trait::$subject),+ }
            }

            pub fn name(self) -> &'static str {
                match self { $($(Choice::$subject($subject::$value) => $name,)+)+ }
            }
        }

        impl Traits {
            pub fn get(self, subject: Trait) -> Choice {
                match subject { $(Trait::$subject => self.$field.into()),+ }
            }

            pub fn with(mut self, choice: impl Into<Choice>) -> Traits {
                match choice.into() { $(Choice::$subject(value) => self.$field = value),+ }
                self
            }
        }
    };
}

traits! {
    order: Order { Applicative = "applicative", Normal = "normal", Declared = "declared" }
    syntax: Syntax { Late = "late", Early = "early" }
    defines: Defines {
        Sequential = "sequential", ScanOut = "scan-out", Letrec = "letrec", Simultaneous = "simultaneous"
    }
    operands: Operands { LeftToRight = "left-to-right", RightToLeft = "right-to-left" }
    memo: Memo { On = "on", Off = "off" }
    sequence: Sequence { Unforced = "unforced", Forced = "forced" }
    pairs: Pairs { Strict = "strict", Lazy = "lazy" }
    promises: Promises { Memoized = "memoized", Unmemoized = "unmemoized" }
}

impl Order {
    /// Whether any operand can become a thunk.
    #[inline]
    pub fn has_thunks(self) -> bool {
        match self {
            Order::Applicative => false,
            Order::Normal | Order::Declared => true,
        }
    }
}

impl Defines {
    /// Whether a body's names are local from its start, before their definitions have run.
    #[inline]
    pub fn binds_in_advance(self) -> bool {
        match self {
            Defines::Sequential => false,
            Defines::ScanOut | Defines::Letrec | Defines::Simultaneous => true,
        }
    }
}

impl Trait {
    /// Whether the trait means anything only in normal order.
    pub fn needs_normal_order(self) -> bool {
        match self {
            Trait::Order | Trait::Syntax | Trait::Defines | Trait::Operands | Trait::Promises => {
                false
            }
            Trait::Memo | Trait::Sequence | Trait::Pairs => true,
        }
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

/// Prints as `trait=value`.
impl fmt::Display for Choice {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}={}", self.of().name(), self.name())
    }
}

impl Traits {
    pub const EAGER: Traits = Traits {
        order: Order::Applicative,
        syntax: Syntax::Late,
        defines: Defines::Sequential,
        operands: Operands::LeftToRight,
        memo: Memo::On,
        sequence: Sequence::Unforced,
        pairs: Pairs::Strict,
        promises: Promises::Memoized,
    };
    pub const ANALYZING: Traits =
        Traits { syntax: Syntax::Early, defines: Defines::ScanOut, ..Traits::EAGER };
    pub const LAZY: Traits = Traits { order: Order::Normal, ..Traits::EAGER };

    pub fn has(self, choice: Choice) -> bool {
        self.get(choice.of()) == choice
    }

    /// The same behaviour, with the traits that it cannot show at their defaults.
    pub fn normalized(self) -> Traits {
        let is_moot = |subject: &Trait| subject.needs_normal_order() && self.order != Order::Normal;
        let moot = Trait::ALL.into_iter().filter(is_moot);
        moot.fold(self, |traits, moot| traits.with(Traits::EAGER.get(moot)))
    }
}
