//! The right answers: the cases in `runner/core/exercises`. docs/evaluators.md has their fields.

use std::cmp::Reverse;
use std::sync::LazyLock;

use evaldiff_runtime::Order;

use crate::case::Case;
use crate::cause::{Blame, Diagnosis};
use crate::engine::{Feature, Hosted, Implementation};
use crate::program::{Program, is_a_definition};

static FILES: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/exercises.rs"));

/// In the book's order. Those with the same number and title are alternatives.
pub static ANSWERS: LazyLock<Vec<RightAnswer>> = LazyLock::new(|| {
    let read = |&(name, bytes): &(&'static str, &[u8])| {
        let case = parse(&String::from_utf8_lossy(bytes));
        let number = name.split('-').next().unwrap_or_default();
        (name, RightAnswer { number, parts: parts_of(&case), case })
    };
    let mut answers = Vec::from_iter(FILES.iter().map(read));
    // The `amb` of section 4.3 comes first, since the others are tried with it.
    let place =
        |number: &str| number.strip_prefix("4.").and_then(|it| it.parse().ok()).unwrap_or(0);
    // Other loops are often rewritten into `while`, so it comes first.
    answers.sort_by_key(|(name, it)| (place(it.number), Reverse(it.title().to_string()), *name));
    answers.into_iter().map(|(_, answer)| answer).collect()
});

pub struct RightAnswer {
    pub number: &'static str,
    pub case: Case,
    pub parts: Vec<Part>,
}

/// What follows a `;; wrong:` line, or comes before the first. It runs by itself.
pub struct Part {
    pub case: Case,
    /// What it means if the part fails.
    pub sentence: Option<String>,
    /// Whether an evaluator may refuse it. It still may not get it wrong.
    pub is_optional: bool,
}

impl RightAnswer {
    pub fn keyword(&self) -> Option<&str> {
        self.case.field("keyword")
    }

    pub fn has_free_syntax(&self) -> bool {
        self.case.has_tag("free-syntax")
    }

    /// The id of a cause that only this exercise shows.
    pub fn id(&self) -> String {
        match self.keyword().filter(|_| self.number == "4.9") {
            Some(keyword) => format!("exercise-{}-{keyword}", self.number),
            None => format!("exercise-{}", self.number),
        }
    }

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

    /// Whether the diagnosis blames what the exercise adds.
    pub fn is_blamed_by(&self, diagnosis: &Diagnosis) -> bool {
        diagnosis.known.as_ref().is_some_and(|it| it.section == self.section())
            || matches!(&diagnosis.blame, Blame::Feature(it) if self.features("blames").contains(it))
    }
}

pub fn is_a_keyword_of_an_answer(name: &str) -> bool {
    ANSWERS.iter().any(|it| it.keyword() == Some(name))
}

fn parse(text: &str) -> Case {
    Case::parse_draft(Program::own(text))
        .unwrap_or_else(|problem| panic!("an exercise is miswritten: {problem}"))
}

/// The definitions that come before the first `;; wrong:` line belong to every part.
fn parts_of(whole: &Case) -> Vec<Part> {
    let texts = Vec::from_iter(whole.program.source.text.split(";; wrong: "));
    let opening = parse(texts[0]);
    let definitions = opening.program.forms.iter().filter(|it| is_a_definition(it));
    let definitions: String = definitions.map(|it| format!("{it}\n")).collect();
    let part = |pair: &[&str]| Part {
        case: parse(&format!("{definitions};; {}", pair[1])),
        sentence: pair[1].lines().next().map(String::from),
        is_optional: pair[0].ends_with(";; optional\n"),
    };
    let opening = Part { case: opening, sentence: None, is_optional: false };
    let parts = [opening].into_iter().chain(texts.windows(2).map(part));
    parts.filter(|it| it.case.has_expectations()).collect()
}
