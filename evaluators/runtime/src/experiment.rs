//! The decisions that an evaluator takes from its traits, and experiments that reverse a decision
//! at chosen places. The runner finds the source of a divergence with them.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use crate::{
    Defines, Memo, Operands, Order, Pairs, Promises, Runtime, Sequence, Site, Symbol, Syntax,
    Trait, Traits, Value,
};

/// Makes one trait take its other value in part of a program.
#[derive(Clone, Debug)]
pub struct Experiment {
    pub subject: Trait,
    /// The other value, if the subject is `defines`, which has more than two.
    pub rule: Defines,
    /// The expressions where it applies; `None` is all.
    pub sites: Option<BTreeSet<Site>>,
    /// The top-level forms, by index, during which it applies; `None` is all.
    pub forms: Option<BTreeSet<usize>>,
    /// Whether to fill in `consulted`.
    pub records: bool,
    /// Filled in by the run: each form and site at which the decision came up.
    pub consulted: FxHashSet<(usize, Site)>,
    /// In applicative order, takes the operator first whatever `operands` says, as normal order does.
    pub operator_first: bool,
}

/// The order in which the parts of a combination are evaluated.
#[derive(Clone, Copy)]
pub enum OperandOrder {
    LeftToRight,
    RightToLeft,
    OperatorThenRightToLeft,
}

/// The decisions that follow from a trait, unless an experiment reverses them.
pub struct Decisions<'rt>(&'rt mut Runtime);

impl Decisions<'_> {
    #[inline]
    pub fn operand_order(self, combination: Value) -> OperandOrder {
        if self.0.goes_right_to_left(combination)
            == self.0.reverses(Trait::Operands, combination.site())
        {
            OperandOrder::LeftToRight
        } else if self.0.traits.order.has_thunks()
            || self.0.experiment.as_ref().is_some_and(|experiment| experiment.operator_first)
        {
            OperandOrder::OperatorThenRightToLeft
        } else {
            OperandOrder::RightToLeft
        }
    }

    /// Whether this operand, which may be delayed, is. The placeholder that `letrec` passes is no expression.
    #[inline]
    pub fn delays(self, operand: Value) -> bool {
        !matches!(operand, Value::Unassigned(_)) && !self.0.reverses(Trait::Order, operand.site())
    }

    /// Whether the parameter at this site may say how its operand is passed.
    pub(crate) fn accepts_declaration(self, site: Site) -> bool {
        match self.0.traits.order {
            Order::Applicative | Order::Normal => false,
            Order::Declared => !self.0.reverses(Trait::Order, site),
        }
    }

    /// Whether a promise keeps its value. `site` gives the place that made it.
    #[inline]
    pub(crate) fn memoizes_promise(self, site: impl FnOnce(&Runtime) -> Site) -> bool {
        let forgets = match self.0.traits.promises {
            Promises::Memoized => false,
            Promises::Unmemoized => self.0.use_switch(Trait::Promises),
        };
        let is_reversed = self.0.experiments_on(Trait::Promises) && {
            let site = site(self.0);
            self.0.reverses(Trait::Promises, site)
        };
        forgets == is_reversed
    }

    /// Whether the thunk for this operand keeps its value.
    #[inline]
    pub fn memoizes(self, operand: Value) -> bool {
        let forgets = match self.0.traits.memo {
            Memo::On => false,
            Memo::Off => self.0.use_switch(Trait::Memo),
        };
        forgets == self.0.reverses(Trait::Memo, operand.site())
    }

    /// Whether this expression, which is not the last of its sequence, is forced.
    #[inline]
    pub fn forces_in_sequence(self, expression: Value) -> bool {
        let forces = match self.0.traits.sequence {
            Sequence::Unforced => false,
            Sequence::Forced => self.0.use_switch(Trait::Sequence),
        };
        forces != self.0.reverses(Trait::Sequence, expression.site())
    }

    /// Whether that walk rejects the malformed form, or settles the keyword, at this site.
    pub(crate) fn checks_early(self, site: Site) -> bool {
        let checks = match self.0.traits.syntax {
            Syntax::Late => false,
            Syntax::Early => true,
        };
        checks != self.0.reverses(Trait::Syntax, site)
    }

    /// The rule for the internal definition of this name.
    pub(crate) fn scoping_rule(self, name: Symbol) -> Defines {
        let is_changed = self.0.reverses(Trait::Defines, name.site());
        self.0
            .experiment
            .as_ref()
            .filter(|_| is_changed)
            .map_or(self.0.traits.defines, |it| it.rule)
    }
}

impl Runtime {
    #[inline]
    pub fn by_trait_or_experiment(&mut self) -> Decisions<'_> {
        Decisions(self)
    }

    /// Whether the `operands` trait reverses this combination.
    #[inline]
    pub fn goes_right_to_left(&self, combination: Value) -> bool {
        match self.traits.operands {
            Operands::LeftToRight => false,
            Operands::RightToLeft => {
                // No program can tell when a constant was evaluated.
                let runs = |part: &Value| {
                    matches!(part, Value::Symbol(_) | Value::Pair(_) | Value::Nil(_))
                };
                if self.items(combination).filter(runs).nth(1).is_some() {
                    self.use_switch(Trait::Operands);
                }
                true
            }
        }
    }

    /// Whether the pair that is about to be made or printed is a lazy one.
    #[inline]
    pub fn pair_is_lazy(&self) -> bool {
        match self.traits.pairs {
            Pairs::Strict => false,
            Pairs::Lazy => self.use_switch(Trait::Pairs),
        }
    }

    /// Whether a top-level form is walked before it runs.
    pub(crate) fn may_check_early(&self) -> bool {
        self.traits.syntax == Syntax::Early && !self.is_analyzed
            || self.experiments_on(Trait::Syntax)
    }

    /// Whether a body is searched for definitions.
    #[inline]
    pub(crate) fn may_scan_out(&self) -> bool {
        self.traits.defines.binds_in_advance() || self.experiments_on(Trait::Defines)
    }

    #[inline]
    fn experiments_on(&self, subject: Trait) -> bool {
        self.experiment.as_ref().is_some_and(|experiment| experiment.subject == subject)
    }

    /// Whether the run so far would certainly have been the same with any other value of the trait.
    /// Only a value that `eager` does not have keeps track, which costs ordinary runs nothing.
    pub fn is_independent_of(&self, subject: Trait) -> bool {
        let keeps_track = match subject {
            Trait::Order | Trait::Syntax => false,
            Trait::Defines
            | Trait::Operands
            | Trait::Memo
            | Trait::Sequence
            | Trait::Pairs
            | Trait::Promises => !Traits::EAGER.has(self.traits.get(subject)),
        };
        keeps_track && !self.switches_used[subject as usize].get()
    }

    /// Records that the trait's value has come to matter, and gives true.
    pub(crate) fn use_switch(&self, subject: Trait) -> bool {
        self.switches_used[subject as usize].set(true);
        true
    }

    #[inline(always)]
    pub(crate) fn reverses(&mut self, subject: Trait, site: Site) -> bool {
        self.experiment
            .as_mut()
            .is_some_and(|experiment| experiment.reverses(subject, site, self.form))
    }
}

impl Experiment {
    /// Reverses `subject` everywhere.
    pub fn new(subject: Trait) -> Experiment {
        Experiment {
            subject,
            rule: Defines::ScanOut,
            sites: None,
            forms: None,
            records: true,
            consulted: FxHashSet::default(),
            operator_first: false,
        }
    }

    #[cold]
    fn reverses(&mut self, subject: Trait, site: Site, form: usize) -> bool {
        if subject != self.subject {
            return false;
        }
        if self.records {
            self.consulted.insert((form, site));
        }
        self.sites.as_ref().is_none_or(|sites| sites.contains(&site))
            && self.forms.as_ref().is_none_or(|forms| forms.contains(&form))
    }
}
