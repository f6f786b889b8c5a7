//! Repairs: rewrites that say the same thing without one feature or one aspect of the evaluator. A
//! repair that makes a wrong program right shows what is at fault.

use std::collections::BTreeSet;

use evaldiff_runtime::primitives::{Fact, has_fact};

use super::search::Search;
use super::trials::{Trial, Trials, Wrong};
use crate::cause::{Blame, is_incidental};
use crate::engine::{Act, Aspect, Conduct, Feature, needs};
use crate::program::Program;
use crate::stand_in::{
    can_stand_in, in_the_form_below, the_form_below, with_detour, with_stand_ins,
};

/// Each repair that does the work of others too, with those others. Where both mend a program, the
/// one that is taken in is the nearer to the fault.
const TAKES_IN: [(&str, &[&str]); 9] = [
    ("let", &["named-let"]),
    ("cond", &["=>"]),
    ("cons-stream", &["delay"]),
    ("define-syntax", &["syntax-rules"]),
    ("let-syntax", &["syntax-rules"]),
    ("letrec-syntax", &["syntax-rules"]),
    ("names", &["spelling"]),
    ("closures", &["spelling", "names", "assignment", "internal-definitions"]),
    ("long-bodies", &["begin"]),
];

pub fn takes_in(wide: &Blame, narrow: &Blame) -> bool {
    TAKES_IN
        .iter()
        .any(|(name, others)| *name == wide.id() && others.contains(&narrow.id().as_str()))
}

impl Trials<'_> {
    /// The program with these repairs, and then a control if they expand forms on their way, which has
    /// only that done. `None` if they change nothing, or change what the program should give.
    pub fn repaired(
        &self,
        program: &Program,
        repairs: &[Blame],
    ) -> Option<(Program, Option<Program>)> {
        let mut swapped: BTreeSet<Feature> = needs(program);
        swapped.retain(|one| can_stand_in(one) && repairs.contains(&Blame::Feature(one.clone())));
        let mut repaired = (!swapped.is_empty())
            .then(|| with_stand_ins(program, &swapped, self.on, &self.settings))
            .flatten();
        let mut control = None;
        for aspect in Aspect::ALL.into_iter().filter(|&it| repairs.contains(&Blame::Aspect(it))) {
            let so_far = repaired.as_ref().unwrap_or(program);
            if let Some([expanded, after]) = with_detour(so_far, aspect, self.on, &self.settings) {
                control = Some(expanded).filter(|expanded| expanded.forms != so_far.forms);
                repaired = Some(after);
            }
        }
        Some((repaired?, control))
    }
}

impl Search<'_> {
    /// Whether these repairs make the program right, with or without those of the causes so far.
    pub fn mends(&self, wrong: &Wrong, repairs: &[Blame]) -> bool {
        let known = self.repairs();
        self.mends_alone(wrong, repairs)
            || !known.is_empty()
                && self.trials.repaired(&wrong.program, repairs).is_some()
                && self.mends_alone(wrong, &[repairs, &known].concat())
    }

    pub fn mends_alone(&self, wrong: &Wrong, repairs: &[Blame]) -> bool {
        let is_right = |it: &Program| matches!(self.trials.run(it, wrong.hangs()), Trial::Right);
        self.trials.repaired(&wrong.program, repairs).is_some_and(|(repaired, control)| {
            is_right(&repaired) && !control.as_ref().is_some_and(is_right)
        })
    }

    /// The narrowest repair that mends a small program, and then any that do just as well.
    pub fn narrowest_repairs(&self, small: &Wrong) -> Vec<Blame> {
        let mending = |repairs: Vec<Blame>| {
            let all = Vec::from_iter(
                repairs.into_iter().filter(|it| self.mends(small, std::slice::from_ref(it))),
            );
            let is_narrowest = |one: &&Blame| !all.iter().any(|other| takes_in(one, other));
            Some(Vec::from_iter(all.iter().filter(is_narrowest).cloned()))
                .filter(|it| !it.is_empty())
        };
        let features = |is_wanted: &dyn Fn(&Feature) -> bool| {
            mending(
                needs(&small.program).into_iter().filter(is_wanted).map(Blame::Feature).collect(),
            )
        };
        let Conduct { calls, acts, .. } = self.trials.conduct(&small.program);
        // Rewriting a form changes what a continuation holds, which may merely miss a fault in jumps.
        if acts.contains(&Act::Jumps) {
            return features(&|it| it.is_in_the_library() && !is_incidental(it))
                .unwrap_or_default();
        }
        // A primitive whose calls are right on their own is at most what the faulty thing was given.
        // Such a call does not show whether its result is a copy, though.
        let is_cleared =
            |it: &Feature| is_incidental(it) || calls.iter().any(|call| call[0] == it.name());
        // What stands in for a procedure, a branch or an empty call can raise an error by itself.
        let may_only_raise =
            |it: &Aspect| matches!(it, Aspect::Branches | Aspect::EmptyCalls | Aspect::Truth);
        // A string's stand-in is another value, which may merely miss the fault.
        let is_a_value = |it: &Feature| it.name() == "strings";
        let is_an_error_due = small.missed_error().is_some();
        let aspects = Aspect::ALL.into_iter().filter(|it| !(is_an_error_due && may_only_raise(it)));
        mending(vec![Blame::Aspect(Aspect::Keywords)])
            .or_else(|| {
                features(&|it| {
                    !(is_cleared(it) || is_a_value(it) || is_an_error_due && it.is_in_the_library())
                })
            })
            .or_else(|| features(&|it| is_cleared(it) && !it.is_in_the_library()))
            .or_else(|| aspects.map(Blame::Aspect).find_map(|it| mending(vec![it])))
            .or_else(|| features(&|it| is_a_value(it) && !is_an_error_due))
            .or_else(|| {
                features(&|it| {
                    !is_incidental(it) && !is_an_error_due && acts.contains(&Act::Identity)
                })
            })
            .unwrap_or_default()
    }

    /// For a shrunk program that nothing mends. A mutation cannot be tried alone, but is to blame if
    /// all else that the program does was seen to be right.
    pub fn blame_by_elimination(&self, small: &Program) -> Blame {
        let (features, calls) = (needs(small), self.trials.conduct(small).calls);
        let is_cleared =
            |it: &&Feature| is_incidental(it) || calls.iter().any(|call| call[0] == it.name());
        match Vec::from_iter(features.iter().filter(|it| !is_cleared(it)))[..] {
            [only] if has_fact(only.name(), Fact::Mutates) => Blame::Feature(only.clone()),
            _ => Blame::Program(features.into_iter().collect()),
        }
    }

    /// The form that a faulty one is commonly rewritten into, if the rewrite goes wrong in the same way.
    pub fn same_fault_below(&self, blame: &Blame, wrong: &Wrong) -> Option<(Blame, Wrong)> {
        let Blame::Feature(feature) = blame else { return None };
        let below = the_form_below(feature)?;
        let rewritten = in_the_form_below(&wrong.program, feature)?;
        (rewritten.strays_from_r5rs() <= wrong.program.strays_from_r5rs()).then_some(())?;
        let rewritten = self.trials.wrong(&rewritten)?;
        let is_the_same = rewritten.expected.same_as(&wrong.expected)
            && rewritten.actual.is_like(&wrong.actual)
            && (rewritten.actual.answer.message() == wrong.actual.answer.message()
                || self.find(&Blame::Feature(below.clone())).is_some());
        is_the_same.then_some((Blame::Feature(below), rewritten))
    }
}
