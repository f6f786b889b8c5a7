//! Finding the use of an internal name that comes before its definition. Every difference between
//! the scoping rules has one.

use std::collections::BTreeMap;

use evaldiff_runtime::{Choice, Event, Observer, Runtime, Site, Trait, Traits, Value};

use super::findings::Draft;
use super::lab::Lab;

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

pub fn find(lab: &mut Lab<'_>, form: usize, pair: [Traits; 2]) -> Option<Draft> {
    // An early use shows under a rule that leaves the name unassigned.
    let rules = pair.map(|traits| traits[Trait::Defines]);
    let strictest = pair[0].with(if rules.contains(&Choice::Letrec) {
        Choice::Letrec
    } else {
        Choice::ScanOut
    });
    let mut uses = lab.observe(strictest, form, EarlyUses::default())?.0;
    let [a, b] = pair.map(|traits| lab.run(traits));
    let (during, _) =
        uses.iter().max_by_key(|(during, _)| (!a[**during].same_as(&b[**during]), **during))?;
    let during = *during;
    let EarlyUse { name, used, defined, is_assignment } = uses.remove(&during)?;

    let (used, defined) = (lab.program.place(used)?, lab.program.place(defined)?);
    let verb = if is_assignment { "assigned" } else { "read" };
    let effects = rules.map(|rule| format!("{} {}", rule.name(), effect(rule, is_assignment)));
    let text = format!(
        "`{name}` is {verb} on line {} before its definition on line {} has given it a value. Under {}; under {}.",
        used.line(),
        defined.line(),
        effects[0],
        effects[1],
    );
    let draft = Draft::new(text)
        .mark(used, format!("`{name}` is {verb} here"))
        .mark(defined, "and defined here");
    Some(draft.during(during))
}

fn effect(rule: Choice, is_assignment: bool) -> &'static str {
    match (rule, is_assignment) {
        (Choice::Sequential, _) => "the name still means what it did before",
        (Choice::Letrec, false) => {
            "it is unassigned until all the leading definitions are computed"
        }
        (Choice::Letrec, true) => "the leading definitions are assigned afterwards, together",
        (Choice::Simultaneous, false) => "the definition is computed there and then",
        (_, false) => "it is already local, and unassigned",
        (_, true) => "the assignment goes to the local name",
    }
}
