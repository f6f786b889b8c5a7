//! Finding the use of an internal name that comes before its definition. Every difference between
//! the scoping rules has one.

use std::collections::BTreeMap;

use evaldiff_runtime::{Defines, Event, Observer, Runtime, Site, Traits, Value};

use super::lab::Lab;
use crate::compare::Evidence;

struct EarlyUse {
    name: String,
    used: Site,
    defined: Site,
    is_assignment: bool,
}

/// For each top-level form, its first early read, or else its first early assignment.
#[derive(Default)]
struct EarlyUses(BTreeMap<usize, EarlyUse>);

impl Observer for EarlyUses {
    fn observe(&mut self, event: Event<'_>, rt: &Runtime) {
        let (Event::Lookup { name, value: Value::Unassigned(definition), .. }
        | Event::Assign { name, previous: Value::Unassigned(definition), .. }) = event
        else {
            return;
        };
        let is_assignment = matches!(event, Event::Assign { .. });
        // A `letrec` gives its names their values by assignments at the names' own sites.
        if name.site() != definition.site()
            && self.0.get(&rt.form).is_none_or(|first| first.is_assignment && !is_assignment)
        {
            let early = EarlyUse {
                name: rt.name(name).into(),
                used: name.site(),
                defined: definition.site(),
                is_assignment,
            };
            self.0.insert(rt.form, early);
        }
    }
}

/// The evidence, and the top-level form during which the name was used.
pub fn find(lab: &mut Lab<'_>, form: usize, pair: [Traits; 2]) -> Option<(Evidence, usize)> {
    // An early use shows under a rule that leaves the name unassigned.
    let rules = pair.map(|traits| traits.defines);
    let strictest = pair[0].with(if rules.contains(&Defines::Letrec) {
        Defines::Letrec
    } else {
        Defines::ScanOut
    });
    let mut uses = lab.observe(strictest, form, EarlyUses::default())?.0;
    let [a, b] = pair.map(|traits| lab.run(traits));
    let (during, _) =
        uses.iter().max_by_key(|(during, _)| (!a[**during].same_as(&b[**during]), **during))?;
    let during = *during;
    let EarlyUse { name, used, defined, is_assignment } = uses.remove(&during)?;

    let (used, defined) = (lab.program.place(used)?, lab.program.place(defined)?);
    Some((Evidence::EarlyUse { name, used, defined, is_assignment, rules }, during))
}
