//! Watching what becomes of the thunks made from one operand.

use std::collections::HashMap;

use evaldiff_runtime::{Env, Event, Observer, Runtime, Site, Thunk};

#[derive(Default)]
pub struct Fate {
    site: Site,
    /// Only thunks made or forced during these top-level forms count.
    forms: Vec<usize>,
    pub delayed: usize,
    /// How many of those were ever forced.
    pub needed: usize,
    /// The most times that any one of them was evaluated.
    pub most_evaluations: usize,
    /// A variable that was given a value while a thunk waited, and that the thunk then read.
    pub stale_read: Option<Change>,
    /// Whether a pair, vector or string changed while a thunk waited.
    pub saw_mutation: bool,
    clock: u64,
    last_mutation: u64,
    changes: HashMap<(Env, usize), (u64, Change)>,
    /// By thunk: when it was made, whether it counts as delayed, and how often it has run.
    thunks: HashMap<usize, (u64, bool, usize)>,
    /// The thunks being forced: when each was made and forced, and at what depth.
    forcing: Vec<(u64, u64, usize)>,
    form: usize,
}

#[derive(Clone, Copy)]
pub struct Change {
    /// The name, in the assignment or definition.
    pub site: Site,
    pub is_definition: bool,
}

impl Fate {
    pub fn of(site: Site, forms: &[usize]) -> Fate {
        Fate { site, forms: forms.to_vec(), ..Fate::default() }
    }
}

impl Observer for Fate {
    fn observe(&mut self, event: Event<'_>, rt: &Runtime) {
        self.clock += 1;
        if std::mem::replace(&mut self.form, rt.form) != rt.form {
            self.forcing.clear();
        }
        match event {
            Event::Delay(thunk) => match rt.heap[thunk] {
                Thunk::Delayed(operand, _) if operand.site() == self.site => {
                    let counts = self.forms.contains(&rt.form);
                    self.delayed += usize::from(counts);
                    self.thunks.insert(thunk.index(), (self.clock, counts, 0));
                }
                // The collector has given an old thunk's cell to a new one.
                _ => drop(self.thunks.remove(&thunk.index())),
            },
            Event::Force { thunk, depth } => {
                if let Some((made, counts, evaluations)) = self.thunks.get_mut(&thunk.index()) {
                    *evaluations += 1;
                    self.needed += usize::from(*counts && *evaluations == 1);
                    self.most_evaluations = self.most_evaluations.max(*evaluations);
                    self.saw_mutation |= self.last_mutation > *made;
                    self.forcing.push((*made, self.clock, depth));
                }
            }
            Event::Return { depth, .. } => {
                while self.forcing.pop_if(|(.., began)| *began >= depth).is_some() {}
            }
            Event::Mutate(_) => self.last_mutation = self.clock,
            Event::Assign { name, env, .. } | Event::Define { name, env, .. } => {
                let change = Change {
                    site: name.site(),
                    is_definition: matches!(event, Event::Define { .. }),
                };
                self.changes.insert((env, name.index()), (self.clock, change));
            }
            Event::Lookup { name, env, .. } if self.stale_read.is_none() => {
                if let Some(&(made, forced, _)) = self.forcing.last()
                    && let Some(&(when, change)) = self.changes.get(&(env, name.index()))
                    && (made..forced).contains(&when)
                {
                    self.stale_read = Some(change);
                }
            }
            _ => {}
        }
    }
}
