//! Running as much of a case as an implementation can be held to.

use std::collections::BTreeSet;
use std::time::Duration;

use evaldiff_runtime::Settings;

use super::together::{can_share, is_light, right_together};
use super::verdict::failures_of;
use super::{Checker, Skip, skip, space};
use crate::case::{Case, Entry};
use crate::engine::{
    Aim, Answer, Declined, Feature, Implementation, Leeway, Outcome, Run, UNSPECIFIED, needs,
    needs_of_each_form,
};
use crate::program::Program;
use crate::stand_in::{can_stand_in, with_stand_ins};

#[derive(Default)]
pub struct Attempt {
    pub skip: Option<Skip>,
    /// One for each form of the case.
    pub outcomes: Vec<Outcome>,
    pub exchange: Option<String>,
    pub with_stand_ins: Option<Program>,
    pub left_out: Vec<usize>,
    pub has_run: bool,
    pub time: Duration,
}

/// A case as it is run. Any definitions of stand-ins come before its own forms.
struct Plan {
    program: Program,
    left_out: Vec<usize>,
    has_stand_ins: bool,
}

struct Subject<'a> {
    case: &'a Case,
    on: &'a Implementation,
    settings: Settings,
    /// Whether it gets only a part of its timeout, if it is light.
    is_hurried: bool,
}

/// What to run of a case, if anything, and why not all of it.
type Planned<'a> = (Subject<'a>, Option<Skip>, Option<Plan>);

impl Checker {
    /// An attempt for each case.
    pub(super) fn attempts(
        &self,
        on: &Implementation,
        cases: &[(Entry, Case)],
        is_hurried: bool,
    ) -> Vec<Attempt> {
        let now = || self.clock.map_or(Duration::ZERO, |clock| clock());
        let start = now();
        // Asking about all their features at once saves a process for each case.
        let is_held_to = |case: &&Case| !on.terms.skipped_tags.iter().any(|tag| case.has_tag(tag));
        let held_to = || cases.iter().map(|(_, case)| case).filter(is_held_to);
        if cases.len() > 1 {
            on.missing(&|| {
                Vec::from_iter(BTreeSet::from_iter(held_to().flat_map(|it| needs(&it.program))))
            });
        }
        let planned = Vec::from_iter(
            cases.iter().map(|(entry, case)| self.plan(on, entry, case, is_hurried)),
        );
        let sharing = cases.iter().zip(&planned).map(|((entry, case), (_, _, plan))| {
            let may_share = cases.len() > 1 && entry.is_built_in() && can_share(case);
            plan.as_ref().filter(|_| may_share).map(|plan| &plan.program)
        });
        let shared = right_together(on, &Vec::from_iter(sharing), &self.settings);
        let share_of_time = (now() - start) / cases.len().max(1) as u32;
        let attempt =
            |(entry, case): &(Entry, Case), (subject, skip, plan): Planned<'_>, shared| {
                let Some(mut plan) = plan else {
                    let outcomes = vec![Outcome::excused(); case.program.forms.len()];
                    return Attempt { skip, outcomes, ..Attempt::default() };
                };
                let start = now();
                let Run { mut outcomes, exchange, .. } = subject.run(&plan, shared);
                if self.is_lenient(on, entry) {
                    subject.get_past_missed_errors(&mut plan, &mut outcomes);
                }
                let Plan { program, left_out, has_stand_ins } = plan;
                let (with_stand_ins, time) =
                    (has_stand_ins.then_some(program), share_of_time + now() - start);
                Attempt { skip, outcomes, exchange, with_stand_ins, left_out, has_run: true, time }
            };
        cases
            .iter()
            .zip(planned)
            .zip(shared)
            .map(|((case, plan), shared)| attempt(case, plan, shared))
            .collect()
    }

    fn plan<'a>(
        &self,
        on: &'a Implementation,
        entry: &Entry,
        case: &'a Case,
        is_hurried: bool,
    ) -> Planned<'a> {
        let mut skip = skip::before_running(case, entry.is_built_in(), on, &self.tags);
        let (whole, settings) = space::with_a_short_stack(case, on, &self.settings)
            .unwrap_or_else(|| (case.program.clone(), case.settings(&self.settings)));
        let subject = Subject { case, on, settings, is_hurried };
        let may_stand_in =
            self.uses_stand_ins && !entry.is_from_a_table() && !case.has_tag("large");
        let plan = match &skip {
            None => Some(Plan { program: whole, left_out: Vec::new(), has_stand_ins: false }),
            // The space that a stand-in takes says nothing of the implementation.
            Some(Skip::Lacks(lacked)) if case.memory.is_none() => {
                subject.plan_despite(lacked, may_stand_in)
            }
            Some(_) => None,
        };
        // A table asks only about the numbers and the data that the implementation has.
        skip.take_if(|_| plan.is_some() && entry.is_from_a_table());
        (subject, skip, plan)
    }
}

impl Subject<'_> {
    /// The most of the case that can run: all of it with stand-ins, or else some of its forms.
    fn plan_despite(&self, lacked: &[Feature], may_stand_in: bool) -> Option<Plan> {
        let Subject { case: Case { program, expectations, .. }, on, settings, .. } = self;
        let needed = needs_of_each_form(program, on.traits());
        let plan = |is_unwanted: &dyn Fn(&Feature) -> bool| {
            let needs_one = |&form: &usize| {
                lacked.iter().any(|it| is_unwanted(it) && needed[form].contains(it))
            };
            let left_out =
                self.with_dependents(program, (0..needed.len()).filter(needs_one).collect());
            (0..needed.len()).find(|it| !left_out.contains(it) && !expectations[*it].is_empty())?;
            let part = program.without(&left_out);
            let has_stand_ins = !on.lacks(&part).is_empty();
            let program = match has_stand_ins {
                true if may_stand_in => with_stand_ins(&part, &Default::default(), on, settings)?,
                true => return None,
                false => part,
            };
            (on.declines(&program) != Some(Declined::TooLong)).then_some(Plan {
                program,
                left_out,
                has_stand_ins,
            })
        };
        may_stand_in.then(|| plan(&|it| !can_stand_in(it))).flatten().or_else(|| plan(&|_| true))
    }

    /// These forms, and all that would give something else without them.
    fn with_dependents(&self, program: &Program, mut forms: Vec<usize>) -> Vec<usize> {
        if forms.is_empty() {
            return forms;
        }
        let before = self.on.forecast(program, &self.settings);
        loop {
            let after = self.on.forecast(&program.without(&forms), &self.settings);
            let mut changed = Vec::from_iter(0..before.len());
            changed
                .retain(|&form| !forms.contains(&form) && !before[form].is_just_like(&after[form]));
            if changed.is_empty() {
                return forms;
            }
            forms.extend(changed);
        }
    }

    /// `known` are its outcomes, if it has been seen to be right already.
    fn run(&self, plan: &Plan, known: Option<Vec<Outcome>>) -> Run {
        // One faulty primitive can make every stand-in loop, and each would cost a timeout.
        let is_light = || is_light(&plan.program, &self.on.forecast(&plan.program, &self.settings));
        let is_hurried = || plan.has_stand_ins || self.is_hurried && is_light();
        let mut run = match known {
            Some(outcomes) => Run { outcomes, ..Run::default() },
            None if is_hurried() => self.on.run_for(Aim::Hurried, &plan.program, &self.settings),
            None => self.on.run_for(Aim::EveryForm, &plan.program, &self.settings),
        };
        run.outcomes.drain(..run.outcomes.len() - self.case.program.forms.len());
        let unasked = Outcome::silent(Answer::Value(UNSPECIFIED.into()));
        for &form in &plan.left_out {
            run.outcomes[form] = Outcome { leeway: Leeway::Whole, ..unasked.clone() };
        }
        run
    }

    /// R5RS says nothing of what a program does once it has made an error. So a failure after an error
    /// that was let pass counts only if it comes again without that form.
    fn get_past_missed_errors(&self, plan: &mut Plan, outcomes: &mut [Outcome]) {
        let failures = |form: usize| failures_of(self.case, self.on, form, &outcomes[form]);
        let failures = Vec::from_iter((0..outcomes.len()).flat_map(failures));
        let missed = Vec::from_iter(failures.iter().filter(|it| it.is_customary).map(|it| it.form));
        if !failures.iter().any(|it| !it.is_customary && missed.first() < Some(&it.form))
            || missed.is_empty()
        {
            return;
        }
        let extra = plan.program.forms.len() - outcomes.len();
        let blanks =
            self.with_dependents(&plan.program, missed.iter().map(|it| it + extra).collect());
        plan.left_out.extend(blanks.iter().map(|form| form - extra));
        let rest = Plan {
            program: plan.program.without(&blanks),
            left_out: plan.left_out.clone(),
            ..*plan
        };
        for (form, outcome) in self.run(&rest, None).outcomes.into_iter().enumerate() {
            if !missed.contains(&form) {
                outcomes[form] = outcome;
            }
        }
    }
}
