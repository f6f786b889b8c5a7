//! Watching what becomes of the thunks made from some operands.

use std::collections::HashMap;
use std::ops::Range;

use evaldiff_runtime::{Env, Event, Id, Observer, Runtime, Site, Thunk};

use super::narrow::Narrowed;

/// One for each site.
pub struct Fates(pub Vec<Fate>);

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
    /// Whether one was needed while it was being forced.
    pub is_circular: bool,
    clock: u64,
    last_mutation: u64,
    changes: HashMap<(Env, usize), (u64, Change)>,
    thunks: HashMap<usize, Watched>,
    /// The thunks being forced, the innermost last.
    forcing: Vec<Forcing>,
    form: usize,
}

struct Watched {
    thunk: Id<Thunk>,
    made: u64,
    /// Whether it is one of those that are counted as `delayed`.
    counts: bool,
    evaluations: usize,
}

struct Forcing {
    thunk: Id<Thunk>,
    /// From when it was made to when it was forced.
    wait: Range<u64>,
    depth: usize,
}

#[derive(Clone, Copy)]
pub struct Change {
    /// The name, in the assignment or definition.
    pub site: Site,
    pub is_definition: bool,
}

impl Fates {
    pub fn of(narrowed: &Narrowed) -> Fates {
        let fate = |&site: &Site| Fate { site, forms: narrowed.forms.clone(), ..Fate::default() };
        Fates(narrowed.sites.iter().map(fate).collect())
    }
}

impl Observer for Fates {
    fn observe(&mut self, event: Event<'_>, rt: &Runtime) {
        self.0.iter_mut().for_each(|fate| fate.observe(event, rt));
    }
}

impl Fate {
    pub fn is_being_forced(&self) -> bool {
        !self.forcing.is_empty()
    }

    pub fn unforced(&self) -> impl Iterator<Item = Id<Thunk>> {
        self.thunks.values().filter(|it| it.counts && it.evaluations == 0).map(|it| it.thunk)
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
                Thunk::Delayed(operand, ..) if operand.site() == self.site => {
                    let counts = self.forms.contains(&rt.form);
                    self.delayed += usize::from(counts);
                    self.thunks.insert(
                        thunk.index(),
                        Watched { thunk, made: self.clock, counts, evaluations: 0 },
                    );
                }
                // The collector has given an old thunk's cell to a new one.
                _ => drop(self.thunks.remove(&thunk.index())),
            },
            Event::Force { thunk, depth } => {
                if let Some(Watched { made, counts, evaluations, .. }) =
                    self.thunks.get_mut(&thunk.index())
                {
                    *evaluations += 1;
                    self.needed += usize::from(*counts && *evaluations == 1);
                    self.most_evaluations = self.most_evaluations.max(*evaluations);
                    self.saw_mutation |= self.last_mutation > *made;
                    self.is_circular = self.is_circular
                        || *evaluations > 1
                            && self.forcing.iter().rev().any(|it| it.thunk == thunk);
                    self.forcing.push(Forcing { thunk, wait: *made..self.clock, depth });
                }
            }
            Event::Return { depth, .. } | Event::Jump { depth } => {
                while self.forcing.pop_if(|it| it.depth >= depth).is_some() {}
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
                if let Some(Forcing { wait, .. }) = self.forcing.last()
                    && let Some(&(when, change)) = self.changes.get(&(env, name.index()))
                    && wait.contains(&when)
                {
                    self.stale_read = Some(change);
                }
            }
            _ => {}
        }
    }
}
