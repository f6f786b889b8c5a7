//! The decisions that an evaluator takes from its traits, and experiments that reverse a decision
//! at chosen places. The runner finds the source of a divergence with them.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use crate::combination::OperandOrder;
use crate::{Choice, Runtime, Site, Trait, Value};

/// Makes one trait take its other value in part of a program.
#[derive(Clone, Debug)]
pub struct Experiment {
    pub subject: Trait,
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

impl Runtime {
    #[inline]
    pub(crate) fn operand_order(&mut self, combination: Site) -> OperandOrder {
        if self.traits.has(Choice::LeftToRight) != self.reverses(Trait::Operands, combination) {
            OperandOrder::LeftToRight
        } else if self.traits.has(Choice::Normal)
            || self.experiment.as_ref().is_some_and(|experiment| experiment.operator_first)
        {
            OperandOrder::OperatorThenRightToLeft
        } else {
            OperandOrder::RightToLeft
        }
    }

    /// Whether normal order delays this operand. The placeholder that `letrec` passes is no expression.
    #[inline]
    pub fn delays(&mut self, operand: Value) -> bool {
        !matches!(operand, Value::Unassigned(_)) && !self.reverses(Trait::Order, operand.site())
    }

    /// Whether the thunk for this operand keeps its value.
    #[inline]
    pub fn memoizes(&mut self, operand: Value) -> bool {
        self.traits.has(Choice::MemoOn) != self.reverses(Trait::Memo, operand.site())
    }

    /// Whether this expression, which is not the last of its sequence, is forced.
    #[inline]
    pub fn forces_in_sequence(&mut self, expression: Value) -> bool {
        self.traits.has(Choice::Forced) != self.reverses(Trait::Sequence, expression.site())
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
