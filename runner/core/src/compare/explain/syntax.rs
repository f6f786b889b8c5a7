//! What analysis did at the place that matters: reject a malformed form, or settle on a keyword.

use std::collections::HashMap;
use std::ops::Range;

use evaldiff_runtime::{Env, ErrorKind, Event, Observer, Runtime, Site, Trait, Traits};

use super::factors::Found;
use super::lab::Lab;
use super::narrow::narrow;
use crate::compare::Evidence;
use crate::engine::Answer;

pub fn find(lab: &mut Lab<'_>, form: usize, pair @ [late, early]: [Traits; 2]) -> Option<Found> {
    let narrowed = narrow(lab, pair, Trait::Syntax, form)?;
    let (lead, forms) = (*narrowed.sites.first()?, narrowed.forms.clone());
    for during in forms {
        if let Answer::Error { kind: Some(ErrorKind::Syntax), message, site } =
            lab.outcome(early, during)?.answer
            && site == lead
        {
            let found = Found::at(lab, narrowed, |place| Evidence::Malformed(place, message))?;
            return Some(Found { during: Some(during), ..found });
        }
    }
    let within = lead..lead.plus(lab.program.place(lead)?.text().len());
    let watcher = Redefinition { within, definitions: HashMap::new(), found: None };
    let (_, defined) = lab.observe(&mut lab.session(late, None), form, watcher)?.found?;
    let defined = lab.program.place(defined)?;
    Found::at(lab, narrowed, |used| Evidence::KeywordRedefined { used, defined })
}

/// Watches for the keyword at the start of a form being read as a variable.
struct Redefinition {
    within: Range<Site>,
    definitions: HashMap<(Env, usize), Site>,
    /// Where it was read, and where it had been defined.
    found: Option<(Site, Site)>,
}

impl Observer for Redefinition {
    fn observe(&mut self, event: Event<'_>, _: &Runtime) {
        match event {
            Event::Define { name, env, .. } if name.twin().is_some() => {
                self.definitions.insert((env, name.index()), name.site());
            }
            Event::Lookup { name, env, .. } if self.within.contains(&name.site()) => {
                let read = self.definitions.get(&(env, name.index())).map(|&it| (name.site(), it));
                self.found = self.found.into_iter().chain(read).min();
            }
            _ => {}
        }
    }
}
