//! The right answers: the cases in `runner/core/exercises`. docs/evaluators.md has their fields.

use std::sync::LazyLock;

use evaldiff_runtime::Order;

use crate::case::Case;
use crate::cause::{Blame, Diagnosis};
use crate::engine::{Feature, Hosted, Implementation};
use crate::program::Program;

static FILES: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/exercises.rs"));

/// In the book's order. Those with the same number and title are alternatives.
pub static ANSWERS: LazyLock<Vec<RightAnswer>> = LazyLock::new(|| {
    let read = |&(name, bytes): &(&'static str, &[u8])| {
        let case = Case::parse_draft(Program::own(&String::from_utf8_lossy(bytes)));
        let case =
            case.unwrap_or_else(|problem| panic!("exercise {name} is miswritten: {problem}"));
        (name, RightAnswer { number: name.split('-').next().unwrap_or_default(), case })
    };
    let mut answers = Vec::from_iter(FILES.iter().map(read));
    // The `amb` of section 4.3 comes between its exercises and those of section 4.2.
    let place =
        |number: &str| number.strip_prefix("4.").and_then(|it| it.parse().ok()).unwrap_or(35);
    answers.sort_by_key(|(name, it)| (place(it.number), it.title().to_string(), *name));
    answers.into_iter().map(|(_, answer)| answer).collect()
});

pub struct RightAnswer {
    pub number: &'static str,
    pub case: Case,
}

impl RightAnswer {
    pub fn title(&self) -> &str {
        &self.case.description
    }

    pub fn words(&self, label: &str) -> impl Iterator<Item = &str> {
        self.case.field(label).unwrap_or_default().split_whitespace()
    }

    pub fn features(&self, label: &str) -> Vec<Feature> {
        let feature = |word: &str| {
            Feature::parse(word)
                .unwrap_or_else(|| panic!("exercise {} names `{word}`", self.number))
        };
        self.words(label).map(feature).collect()
    }

    pub fn is_for(&self, on: &Implementation, hosted: &Hosted) -> bool {
        let kind = match on.traits().order {
            _ if hosted.is_nondeterministic() => "amb",
            Order::Normal => "normal",
            _ => "applicative",
        };
        self.case.field("for").is_none() || self.words("for").any(|word| word == kind)
    }

    pub fn section(&self) -> String {
        if self.number == "amb" {
            "SICP 4.3.3".into()
        } else {
            format!("SICP exercise {}", self.number)
        }
    }

    /// What it means if this form fails: the last `;; wrong:` line before it.
    pub fn sentence(&self, form: usize) -> Option<&str> {
        let Program { source, forms, .. } = &self.case.program;
        source.text[..forms[form].span.start].rsplit_once(";; wrong: ")?.1.lines().next()
    }

    /// Each `;; wrong:` line starts a part, which stands by itself. This is the first form of a form's part.
    pub fn start_of_part(&self, form: usize) -> usize {
        (0..form).find(|&earlier| self.sentence(earlier) == self.sentence(form)).unwrap_or(form)
    }

    pub fn is_in_the_first_part(&self, form: usize) -> bool {
        self.start_of_part(form) == 0
    }

    /// Whether its part comes after a line `;; optional`: an evaluator may refuse it, but not get it wrong.
    pub fn is_optional(&self, form: usize) -> bool {
        let mark = |sentence: &str| format!(";; optional\n;; wrong: {sentence}\n");
        self.sentence(form).is_some_and(|it| self.case.program.source.text.contains(&mark(it)))
    }

    /// The diagnoses that blame what the exercise adds.
    pub fn causes(&self, diagnoses: &[Diagnosis]) -> Vec<usize> {
        let own = self.features("blames");
        let is_its_fault = |one: &Diagnosis| match (&one.blame, &one.known) {
            _ if one.id.starts_with("exercise-") => false,
            (_, Some(known)) if known.section == self.section() => true,
            (Blame::Feature(feature), _) => own.contains(feature),
            _ => false,
        };
        (0..diagnoses.len())
            .filter(|&at| !diagnoses[at].is_a_note() && is_its_fault(&diagnoses[at]))
            .collect()
    }
}
