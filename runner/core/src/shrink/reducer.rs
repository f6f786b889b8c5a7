//! Trying edits until none helps.

use std::collections::{BTreeSet, HashSet};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::Arc;

use evaldiff_reader::{Datum, Kind};

use super::edits::{Edit, PASSES};
use crate::program::{Outline, Program};

/// Says whether a candidate has what must be kept, or gives `None` when the search must stop.
pub type Keeps<'a> = &'a mut dyn FnMut(&Program) -> Option<bool>;

pub struct Reducer {
    pub best: Program,
    /// `None` until there is a first program.
    shape: Option<Shape>,
    /// The names that a candidate may use without binding them.
    vocabulary: BTreeSet<String>,
    tried: HashSet<u64>,
    has_stopped: bool,
}

/// What the best program so far is like. A candidate must be smaller, and otherwise no worse.
struct Shape {
    size: Size,
    malformed: Vec<String>,
    misplaced: usize,
}

/// Compared field by field. The text comes last, so that `0` is less than `1`.
#[derive(Clone, PartialEq, PartialOrd)]
struct Size {
    atoms: usize,
    data: usize,
    bytes: usize,
    text: String,
}

impl Shape {
    fn of(program: &Program, outline: &Outline<'_>) -> Shape {
        let (text, data) = (
            one_to_a_line(&program.forms),
            program.forms.iter().flat_map(Datum::descendants).count(),
        );
        Shape {
            size: Size { atoms: program.count_atoms(), data, bytes: text.len(), text },
            malformed: outline.malformed.iter().map(|&name| name.into()).collect(),
            misplaced: outline.misplaced,
        }
    }
}

impl Reducer {
    pub fn new(program: &Program) -> Reducer {
        let (vocabulary, tried) = Default::default();
        Reducer { best: program.clone(), shape: None, vocabulary, tried, has_stopped: false }
    }

    /// Finds a first program, given the form that matters. The forms that are only there to be run
    /// may be slow, so it is best without them; and it can stand alone only with the files that it
    /// loads written out.
    pub fn start(&mut self, form: usize, keeps: Keeps<'_>) -> bool {
        let program = self.best.clone();
        let so_far = &program.forms[..=form];
        let expand = |form: &Datum| {
            loaded_by(&program, form).map_or_else(|| vec![form.clone()], |forms| forms.to_vec())
        };
        let expanded: Vec<Datum> = so_far.iter().flat_map(expand).collect();
        let mut needed = expanded.clone();
        let last = needed.pop();
        needed.retain(|form| form.head() == Some("define"));
        needed.extend(last);
        [&needed[..], &expanded, so_far, &program.forms].into_iter().any(|forms| {
            let free = Outline::of(forms).free.into_iter().chain(["define", "lambda", "quote"]);
            self.vocabulary = free.map(String::from).collect();
            self.consider(one_to_a_line(forms), true, keeps)
        })
    }

    pub fn descend(&mut self, keeps: Keeps<'_>) {
        let mut has_improved = true;
        while std::mem::take(&mut has_improved) {
            for pass in PASSES {
                let mut place = 0;
                while let Some(edits) = pass(&self.best, place).filter(|_| !self.has_stopped) {
                    // After a success something else stands at this place, so it is tried again.
                    match edits
                        .into_iter()
                        .any(|edit| self.consider(edit.apply(&self.best.source.text), true, keeps))
                    {
                        true => has_improved = true,
                        false => place += 1,
                    }
                }
            }
        }
    }

    /// Lets candidates use one more name, and so gives those turned down another chance.
    pub(super) fn allow(&mut self, name: &str) {
        self.vocabulary.insert(name.into());
        self.tried.clear();
    }

    /// Makes an edit that need not make the program smaller.
    pub(super) fn try_sideways(&mut self, edit: Edit, keeps: Keeps<'_>) -> bool {
        self.consider(edit.apply(&self.best.source.text), false, keeps)
    }

    pub(super) fn go_back_to(&mut self, program: &Program) {
        self.shape = Some(Shape::of(program, &Outline::of(&program.forms)));
        self.best = program.clone();
    }

    /// Makes this the best program, if it is better.
    fn consider(&mut self, text: String, must_be_smaller: bool, keeps: Keeps<'_>) -> bool {
        let Some(draft) = self.best.with_text(text).ok().filter(|_| !self.has_stopped) else {
            return false;
        };
        let outline = Outline::of(&draft.forms);
        let shape = Shape::of(&draft, &outline);
        let is_better = self.shape.as_ref().is_none_or(|best| {
            (shape.size < best.size || !must_be_smaller)
                && outline.free.iter().all(|&name| self.vocabulary.contains(name))
                && shape.misplaced <= best.misplaced
                && shape.malformed.len() <= best.malformed.len()
                && shape.malformed.iter().all(|keyword| best.malformed.contains(keyword))
        });
        let mut hasher = DefaultHasher::new();
        shape.size.text.hash(&mut hasher);
        let is_new = is_better && self.tried.insert(hasher.finish());
        let Some(Ok(program)) = is_new.then(|| draft.with_text(shape.size.text.clone())) else {
            return false;
        };
        let verdict = keeps(&program);
        self.has_stopped = verdict.is_none();
        if verdict == Some(true) {
            (self.best, self.shape) = (program, Some(shape));
        }
        verdict == Some(true)
    }
}

/// Without abbreviations, so that every datum has a span of its own to edit.
fn one_to_a_line(forms: &[Datum]) -> String {
    forms.iter().map(|form| format!("{form}\n")).collect()
}

/// The forms of the file that a form loads, if that is all it does.
fn loaded_by(program: &Program, form: &Datum) -> Option<Arc<[Datum]>> {
    match (form.head()?, form.as_list()?) {
        ("load", [_, Datum { kind: Kind::String(name), .. }]) => {
            Some(program.load(name, Program::START, usize::MAX).ok()??.forms)
        }
        _ => None,
    }
}
