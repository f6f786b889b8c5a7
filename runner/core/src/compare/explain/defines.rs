//! Finding the internal definition whose scoping rule matters, and the uses of its name that come
//! before it. Every difference between the rules has one.

use std::collections::{BTreeMap, HashMap};

use evaldiff_runtime::{
    Defines, Env, Event, Experiment, Observer, Runtime, Site, Trait, Traits, Value,
};

use super::factors::Found;
use super::lab::Lab;
use super::narrow::narrow;
use crate::compare::Evidence;
use crate::program::Place;

#[derive(PartialEq)]
struct EarlyUse {
    used: Site,
    defined: Site,
    is_assignment: bool,
}

#[derive(Default)]
struct EarlyUses {
    /// The definition that each variable without a value is waiting for.
    waiting: HashMap<(Env, usize), Site>,
    by_form: BTreeMap<usize, Vec<EarlyUse>>,
}

impl Observer for EarlyUses {
    fn observe(&mut self, event: Event<'_>, rt: &Runtime) {
        match event {
            Event::Define { name, value: Value::Unassigned(definition), env } => {
                self.waiting.insert((env, name.index()), definition.site());
            }
            Event::Lookup { name, value, env }
            | Event::Assign { name, previous: value, env, .. }
                if !value.is_ready() =>
            {
                let Some(&defined) = self.waiting.get(&(env, name.index())) else { return };
                let is_assignment = matches!(event, Event::Assign { .. });
                let early = EarlyUse { used: name.site(), defined, is_assignment };
                let uses = self.by_form.entry(rt.form).or_default();
                uses.extend((!uses.contains(&early)).then_some(early));
            }
            _ => {}
        }
    }
}

pub fn find(lab: &mut Lab<'_>, form: usize, pair: [Traits; 2]) -> Option<Found> {
    let mut narrowed = narrow(lab, pair, Trait::Defines, form)?;
    // An early use shows under the rule that leaves the name without a value for longer.
    let rules = pair.map(|traits| traits.defines);
    let change = (rules[1] != Defines::Simultaneous || !rules[0].binds_in_advance()).then(|| {
        let sites = Some(narrowed.sites.iter().copied().collect());
        Experiment { rule: rules[1], sites, records: false, ..Experiment::new(Trait::Defines) }
    });
    let mut by_form =
        lab.observe(&mut lab.session(pair[0], change), form, EarlyUses::default())?.by_form;
    by_form.retain(|_, uses| {
        uses.retain(|one| narrowed.sites.contains(&one.defined));
        !uses.is_empty()
    });
    let mut differs =
        |form: usize| lab.outcome(pair[0], form).is_some_and(|it| !lab.gives(pair[1], form, &it));
    let (&during, uses) = by_form.iter().max_by_key(|&(&during, _)| (differs(during), during))?;

    let first = uses.iter().min_by_key(|one| one.is_assignment)?;
    narrowed.sites.sort_by_key(|&site| site != first.defined);
    let alike = uses
        .iter()
        .filter(|it| (it.defined, it.is_assignment) == (first.defined, first.is_assignment));
    let uses: Vec<Place> = alike.map(|one| lab.program.place(one.used)).collect::<Option<_>>()?;
    let is_assignment = first.is_assignment;
    let found = Found::at(lab, narrowed, |defined| Evidence::EarlyUse {
        uses,
        defined,
        is_assignment,
        rules,
    })?;
    Some(Found { during: Some(during), ..found })
}
