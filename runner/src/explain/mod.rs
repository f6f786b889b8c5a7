//! Explaining a divergence by experiment.
//!
//! First the program is run again with traits changed, to find a smallest set that turns one result
//! into the other. Then, for each trait in the set, it is run with the trait changed in part of the
//! program only, to find the source responsible.

mod defines;
mod fate;
mod findings;
mod lab;
mod narrow;

use std::collections::HashMap;

use evaldiff_runtime::{Choice, Settings, Trait, Traits};

use crate::compare::Comparison;
use crate::outcome::{Answer, Outcome};
use crate::source::Place;
use lab::Lab;

/// Why two implementations differ on a form.
#[derive(Clone, Debug)]
pub struct Cause {
    /// Indices into the comparison's implementations.
    pub between: [usize; 2],
    /// A smallest set which, changed on the first, gives the second's result. Empty if none does.
    pub traits: Vec<Trait>,
    /// One for each trait, or one that says it is unexplained. Empty at [`Depth::Traits`].
    pub findings: Vec<Finding>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Finding {
    /// `None` for an unexplained divergence.
    pub subject: Option<Trait>,
    /// A sentence or two.
    pub text: String,
    /// The first is the source responsible. There is always one.
    pub marks: Vec<Mark>,
    /// The earlier form that left different state, if this form differs only because of it.
    pub earlier: Option<Place>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Mark {
    pub place: Place,
    pub label: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Depth {
    /// Only which traits account for it, which takes a few runs for the whole program.
    Traits,
    /// The source responsible too, which takes several runs for each form.
    Source,
}

impl Cause {
    pub fn is_explained(&self) -> bool {
        !self.traits.is_empty()
    }

    /// The findings as one paragraph.
    pub fn because(&self) -> String {
        let sentence = |finding: &Finding| match finding.subject {
            Some(subject) => format!("{} See {}.", finding.text, section(subject)),
            None => finding.text.clone(),
        };
        self.findings.iter().map(sentence).collect::<Vec<_>>().join(" ")
    }
}

/// Where the book treats a trait.
pub fn section(subject: Trait) -> &'static str {
    match subject {
        Trait::Order => "SICP 4.2.1",
        Trait::Syntax => "SICP 4.1.7",
        Trait::Defines => "SICP 4.1.6",
        Trait::Operands => "SICP 4.1.1, exercise 4.1",
        Trait::Memo => "SICP 4.2.2, exercise 4.29",
        Trait::Sequence => "SICP 4.2.2, exercise 4.30",
        Trait::Pairs => "SICP 4.2.3",
    }
}

/// Every way to take some traits from `to`, fewest first. Among equals the narrower traits come
/// first: leaving normal order also undoes `memo=off`, but `memo` is the better reason.
pub fn changes(from: Traits, to: Traits) -> Vec<(Vec<Trait>, Traits)> {
    let differing: Vec<Trait> =
        Trait::ALL.into_iter().rev().filter(|&subject| from[subject] != to[subject]).collect();
    let mut subsets: Vec<usize> = (1..1 << differing.len()).collect();
    subsets.sort_by_key(|subset| subset.count_ones());
    let change = |subset: usize| {
        let chosen: Vec<Trait> = (0..differing.len())
            .rev()
            .filter(|bit| subset >> bit & 1 == 1)
            .map(|bit| differing[bit])
            .collect();
        let changed = chosen.iter().fold(from, |traits, &subject| traits.with(to[subject]));
        (chosen, changed.normalized())
    };
    subsets.into_iter().map(change).collect()
}

/// Explains the divergences of one comparison, sharing runs between them.
pub struct Explainer<'a> {
    comparison: &'a Comparison,
    lab: Lab<'a>,
    /// Pairs that differ in the same way share a finding.
    findings: HashMap<(usize, Trait, [Outcome; 2]), Finding>,
}

impl<'a> Explainer<'a> {
    pub fn new(comparison: &'a Comparison, settings: &Settings) -> Self {
        Explainer { comparison, lab: Lab::new(comparison, settings), findings: HashMap::new() }
    }

    pub fn explain(&mut self, form: usize, between: [usize; 2], depth: Depth) -> Cause {
        let mut change = self.smallest_change(form, between);
        if change.is_none() && self.lab.stop_economizing() {
            change = self.smallest_change(form, between);
        }
        let findings = match (&change, depth) {
            (_, Depth::Traits) => Vec::new(),
            (None, _) => vec![self.unexplained(form, between)],
            (Some((from, traits, to)), _) => traits
                .iter()
                .map(|&subject| {
                    self.finding(form, subject, [to.with(from[subject]).normalized(), *to])
                })
                .collect(),
        };
        Cause { between, traits: change.map(|(_, traits, _)| traits).unwrap_or_default(), findings }
    }

    /// The first's traits, a smallest set to change, and the traits after the change.
    fn smallest_change(
        &mut self,
        form: usize,
        between: [usize; 2],
    ) -> Option<(Traits, Vec<Trait>, Traits)> {
        let comparison = self.comparison;
        let [froms, tos] = between.map(|index| comparison.implementations[index].possible_traits());
        let [first, second] = between.map(|index| &comparison.runs[index][form]);
        let mut trials = Vec::new();
        for from in froms {
            // The control: changing a trait means nothing unless the unchanged run gives the first result.
            if self.lab.gives(from, form, first) {
                let all = tos.iter().flat_map(|&to| changes(from, to));
                trials.extend(all.map(|(traits, changed)| (from, traits, changed)));
            }
        }
        trials.sort_by_key(|(_, traits, _)| traits.len());
        trials.into_iter().find(|&(from, _, changed)| {
            self.lab.gives(changed, form, second)
                && (from[Trait::Order] == changed[Trait::Order]
                    || self.orders_agree_when_strict(form, [from, changed]))
        })
    }

    /// Changing `order` changes the evaluator, so a fault in either could pass for it. It cannot
    /// if the lazy one, with no operand delayed, gives what the eager one does.
    fn orders_agree_when_strict(&mut self, form: usize, pair: [Traits; 2]) -> bool {
        let applicative = if pair[0].has(Choice::Applicative) { pair[0] } else { pair[1] };
        self.lab
            .strict_runs(applicative)
            .is_none_or(|[lazy, eager]| lazy[form].same_as(&eager[form]))
    }

    fn finding(&mut self, form: usize, subject: Trait, mut pair: [Traits; 2]) -> Finding {
        pair.sort_by_key(|traits| traits[subject]);
        let outcomes =
            pair.map(|traits| Outcome { steps: 0, ..self.lab.run(traits)[form].clone() });
        let found = self.findings.entry((form, subject, outcomes));
        found.or_insert_with(|| findings::find(&mut self.lab, form, subject, pair)).clone()
    }

    fn unexplained(&mut self, form: usize, between: [usize; 2]) -> Finding {
        let comparison = self.comparison;
        let so_far = || between.iter().flat_map(|&index| &comparison.runs[index][..=form]);
        let why = if let Some(Answer::Crash(message)) = so_far()
            .map(|outcome| &outcome.answer)
            .find(|answer| matches!(answer, Answer::Crash(_)))
        {
            format!("An implementation crashed: {message}")
        } else if so_far().any(|outcome| outcome.answer.is_cut_off()) {
            "A form was cut off at a limit, which implementations reach at different points; try a higher one.".into()
        } else if between.iter().all(|&index| comparison.implementations[index].builtin().is_some())
        {
            "Between built-in evaluators this means a bug in evaldiff; please report it.".into()
        } else {
            let doubts = between.map(|index| self.doubt(form, index)).concat();
            format!("{doubts}They are different dialects, or one of the two is wrong here.")
        };
        let marks = vec![Mark {
            place: comparison.program.form_place(form),
            label: "they differ here".into(),
        }];
        Finding {
            subject: None,
            text: format!("This is unexplained: no set of traits accounts for it. {why}"),
            marks,
            earlier: None,
        }
    }

    /// How an outside implementation departs on a form from the built-in evaluator nearest to it.
    fn doubt(&mut self, form: usize, index: usize) -> String {
        let (implementation, actual) =
            (&self.comparison.implementations[index], &self.comparison.runs[index][form]);
        let nearest = &self.lab.run(implementation.traits())[form];
        if implementation.builtin().is_some() || nearest.same_as(actual) {
            return String::new();
        }
        let name = &implementation.name;
        let lacked = implementation.lacks(&self.comparison.program);
        let difference = match nearest.output == actual.output {
            false => format!("prints {:.60}", format!("{:?}", nearest.output)),
            true => format!("gives {:.60}", nearest.answer.to_string()),
        };
        let model = implementation.nearest().name();
        let mut text = format!("The evaluator nearest to {name}, {model}, {difference}. ");
        if !lacked.is_empty() {
            text += &format!("{name} has no {}. ", lacked.join(", no "));
        }
        let possible = implementation.possible_traits();
        for &subject in implementation.other_traits() {
            let mut matters = |traits: Traits| {
                subject.choices().any(|choice| {
                    let changed = self.lab.run(traits.with(choice));
                    !self.lab.gives(traits, form, &changed[form])
                })
            };
            if possible.iter().any(|&traits| matters(traits)) {
                let subject = subject.name();
                text += &format!(
                    "The result depends on `{subject}`, and no value of that describes {name}. "
                );
            }
        }
        text
    }
}
