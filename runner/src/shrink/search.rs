//! Trying edits until none helps.

use std::collections::{BTreeSet, HashSet};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::Arc;

use evaldiff_reader::{Datum, Kind};
use evaldiff_runtime::ErrorKind;

use super::Goal;
use super::edits::{Edit, PASSES, tell_tales};
use crate::compare::Comparison;
use crate::engine::{Feature, Implementation};
use crate::program::{Outline, Program};

/// A program of more atoms than this may go on shrinking by showing its cause in a new way. A
/// smaller one is better left to show it as its author's did.
const SMALL_ENOUGH: usize = 10;
const MOST_DETOURS: usize = 12;

/// A candidate gets this many times the steps that the best program so far took, and some more.
const HEADROOM: u64 = 4;
const LEAST_STEPS: u64 = 1_000;

/// The work that one search may do, counted in steps run and bytes read. It is not a time, so that
/// the result is the same on every machine.
const EFFORT: u64 = 400_000_000;
const EFFORT_OF_A_PROCESS: u64 = 100_000;
const EFFORT_OF_A_TIMEOUT: u64 = EFFORT / 12;

pub struct Search<'a> {
    pair: &'a [Implementation],
    /// The goal, with a step limit that follows the best program down.
    quick: Goal,
    limit: u64,
    /// A goal that each better program must meet as well.
    check: Option<&'a Goal>,
    best: Program,
    bounds: Option<Bounds>,
    /// The names that a candidate may use without binding them.
    vocabulary: BTreeSet<String>,
    allows_new_errors: bool,
    tried: HashSet<u64>,
    effort_left: u64,
}

/// What the best program so far is like. A candidate must be smaller, and otherwise no worse.
#[derive(Clone)]
struct Bounds {
    size: Size,
    malformed: Vec<String>,
    misplaced: usize,
    errors: Vec<ErrorKind>,
    /// What it uses that an outside implementation has not.
    lacked: Vec<Feature>,
}

/// Compared field by field. The text comes last, so that `0` is less than `1`.
#[derive(Clone, PartialEq, PartialOrd)]
struct Size {
    atoms: usize,
    data: usize,
    bytes: usize,
    text: String,
}

impl<'a> Search<'a> {
    pub fn new(original: &'a Comparison, goal: &Goal, check: Option<&'a Goal>) -> Self {
        let mut search = Search {
            pair: &original.implementations,
            quick: goal.clone(),
            limit: goal.settings.limits.steps.unwrap_or(u64::MAX),
            check,
            best: original.program.clone(),
            bounds: None,
            vocabulary: BTreeSet::new(),
            allows_new_errors: false,
            tried: HashSet::new(),
            effort_left: EFFORT,
        };
        // Outside implementations count no steps, so only a built-in evaluator can tell what is enough.
        if original.implementations.iter().any(|one| one.abilities().is_reference) {
            search.lower_limit(most_steps(original));
        }
        search
    }

    /// The smallest program found, and whether the search came to its end. `form` is the one that
    /// diverges in the original.
    pub fn run(mut self, form: usize) -> Option<(Program, bool)> {
        self.start(form).then_some(())?;
        self.descend();
        if self.is_large() && !self.quick.reason.is_fault() {
            self.allows_new_errors = true;
            self.vocabulary.insert("display".into());
            self.tried.clear();
            self.descend();
            while self.is_large() && self.take_a_detour() {}
        }
        Some((self.best, self.effort_left > 0))
    }

    /// Finds a first program. The forms that are only there to be run may be slow, so it is best
    /// without them; and it can stand alone only with the files that it loads written out.
    fn start(&mut self, form: usize) -> bool {
        let program = self.best.clone();
        let so_far = &program.forms[..=form];
        let expand = |form: &Datum| match loaded_by(&program, form) {
            Some(forms) => forms.to_vec(),
            None => vec![form.clone()],
        };
        let expanded: Vec<Datum> = so_far.iter().flat_map(expand).collect();
        let mut needed = expanded.clone();
        let last = needed.pop();
        needed.retain(|form| form.head() == Some("define"));
        needed.extend(last);
        [&needed[..], &expanded, so_far, &program.forms].into_iter().any(|forms| {
            let free = Outline::of(forms).free.into_iter().chain(["define", "lambda", "quote"]);
            self.vocabulary = free.map(String::from).collect();
            self.consider(one_to_a_line(forms))
        })
    }

    fn descend(&mut self) {
        let mut has_improved = true;
        while std::mem::take(&mut has_improved) {
            for pass in PASSES {
                let mut place = 0;
                while let Some(edits) = pass(&self.best, place).filter(|_| self.effort_left > 0) {
                    // After a success something else stands at this place, so it is tried again.
                    match edits.into_iter().any(|edit| self.try_edit(edit)) {
                        true => has_improved = true,
                        false => place += 1,
                    }
                }
            }
        }
    }

    fn is_large(&self) -> bool {
        self.best.count_atoms() > SMALL_ENOUGH
    }

    /// A program may need a counter or a long loop to show what one `display` in the right place
    /// would. This tries one in each place, though that makes it no smaller, and descends from there.
    fn take_a_detour(&mut self) -> bool {
        let (start, limit) = (self.best.clone(), self.quick.settings.limits.steps);
        let Some(bounds) = self.bounds.clone() else { return false };
        let mut detours_left = MOST_DETOURS;
        for edit in tell_tales(&start) {
            let size = Size { atoms: usize::MAX, ..bounds.size.clone() };
            self.bounds = Some(Bounds { size, ..bounds.clone() });
            if detours_left > 0 && self.try_edit(edit) {
                detours_left -= 1;
                self.descend();
                if self.best.count_atoms() < bounds.size.atoms {
                    return true;
                }
                (self.best, self.quick.settings.limits.steps) = (start.clone(), limit);
            }
        }
        self.bounds = Some(bounds);
        false
    }

    fn try_edit(&mut self, edit: Edit) -> bool {
        self.effort_left > 0 && self.consider(edit.apply(&self.best.source.text))
    }

    /// Makes this the best program, if it is better.
    fn consider(&mut self, text: String) -> bool {
        self.spend(text.len() as u64);
        let Ok(draft) = self.best.with_text(text) else { return false };
        let Some(mut bounds) = self.admit(&draft) else { return false };
        let Ok(program) = draft.with_text(bounds.size.text.clone()) else { return false };
        bounds.lacked = self.pair.iter().flat_map(|one| one.lacks(&program)).collect();
        let was_lacked = |best: &Bounds| bounds.lacked.iter().all(|one| best.lacked.contains(one));
        if !self.bounds.as_ref().is_none_or(was_lacked) {
            return false;
        }
        // Built-in evaluators go first, so that a loop is turned down before any process waits on it.
        let models = self.quick.pair.each_ref().map(|one| one.nearest().into());
        let mut comparison = Comparison::run(&program, &models, &self.quick.settings);
        self.pay_for(&comparison);
        let outcomes = comparison.runs.iter().flatten();
        bounds.errors = outcomes.filter_map(|outcome| outcome.answer.error_kind()).collect();
        let is_new = |kind: &ErrorKind| {
            let is_allowed = self.allows_new_errors && *kind != ErrorKind::Limit;
            !is_allowed && self.bounds.as_ref().is_some_and(|best| !best.errors.contains(kind))
        };
        if bounds.errors.iter().any(is_new) {
            return false;
        }
        let steps = most_steps(&comparison);
        if self.quick.pair.iter().any(|one| !one.abilities().is_reference) {
            comparison = self.quick.run(&program);
            self.pay_for(&comparison);
        }
        if self.quick.form_in(&mut comparison).is_none() || !self.passes_check(&program) {
            return false;
        }
        self.lower_limit(steps);
        (self.best, self.bounds) = (program, Some(bounds));
        true
    }

    fn passes_check(&mut self, program: &Program) -> bool {
        let Some(goal) = self.check else { return true };
        let mut comparison = goal.run(program);
        self.pay_for(&comparison);
        goal.form_in(&mut comparison).is_some()
    }

    /// Judges a candidate by its text alone.
    fn admit(&mut self, draft: &Program) -> Option<Bounds> {
        let forms = &draft.forms;
        let outline = Outline::of(forms);
        let malformed: Vec<String> = outline.malformed.iter().map(|&name| name.into()).collect();
        let is_no_worse = self.bounds.as_ref().is_none_or(|best| {
            outline.free.iter().all(|&name| self.vocabulary.contains(name))
                && outline.misplaced <= best.misplaced
                && malformed.len() <= best.malformed.len()
                && malformed.iter().all(|keyword| best.malformed.contains(keyword))
        });
        let text = is_no_worse.then(|| one_to_a_line(forms))?;
        let mut hasher = DefaultHasher::new();
        text.hash(&mut hasher);
        let data = forms.iter().flat_map(Datum::descendants).count();
        let size = Size { atoms: draft.count_atoms(), data, bytes: text.len(), text };
        let is_smaller = self.bounds.as_ref().is_none_or(|best| size < best.size);
        let bounds = Bounds {
            size,
            malformed,
            misplaced: outline.misplaced,
            errors: Vec::new(),
            lacked: Vec::new(),
        };
        (is_smaller && self.tried.insert(hasher.finish())).then_some(bounds)
    }

    fn lower_limit(&mut self, steps: u64) {
        self.quick.settings.limits.steps = Some(self.limit.min(LEAST_STEPS + HEADROOM * steps));
    }

    fn pay_for(&mut self, comparison: &Comparison) {
        for (implementation, run) in comparison.implementations.iter().zip(&comparison.runs) {
            self.spend(match implementation.abilities().counts_steps {
                true => run.iter().map(|outcome| outcome.steps).sum(),
                false if run.iter().any(|one| one.answer.is_cut_off()) => EFFORT_OF_A_TIMEOUT,
                false => EFFORT_OF_A_PROCESS,
            });
        }
    }

    fn spend(&mut self, effort: u64) {
        self.effort_left = self.effort_left.saturating_sub(effort);
    }
}

/// The steps of the slowest form that came to an end.
fn most_steps(comparison: &Comparison) -> u64 {
    let finished = comparison.runs.iter().flatten().filter(|one| !one.answer.is_cut_off());
    finished.map(|outcome| outcome.steps).max().unwrap_or(0)
}

/// Without abbreviations, so that every datum has a span of its own to edit.
fn one_to_a_line(forms: &[Datum]) -> String {
    forms.iter().map(|form| format!("{form}\n")).collect()
}

/// The forms of the file that a form loads, if that is all it does.
fn loaded_by(program: &Program, form: &Datum) -> Option<Arc<[Datum]>> {
    match (form.head()?, form.as_list()?) {
        ("load", [_, Datum { kind: Kind::String(name), .. }]) => {
            Some(program.load(name, Program::START).ok()?.forms)
        }
        _ => None,
    }
}
