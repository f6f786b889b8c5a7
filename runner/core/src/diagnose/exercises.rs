//! The exercises whose results show in behaviour: the files in `runner/core/exercises`.
//!
//! Files with the same number and first line are different right answers. docs/evaluators.md has the fields.

use std::sync::LazyLock;

use evaldiff_runtime::Order;

use super::search::Search;
use super::trials::Wrong;
use crate::case::{Case, Expected};
use crate::cause::{Blame, Diagnosis, Example, KnownAs};
use crate::check::{Exercise, Progress};
use crate::engine::{Answer, Feature, Hosted, Leeway, Outcome};
use crate::program::Program;

static FILES: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/exercises.rs"));

/// In the book's order.
static ANSWERS: LazyLock<Vec<RightAnswer>> = LazyLock::new(|| {
    let mut files = FILES.to_vec();
    let number = |name: &'static str| name.split('-').next().unwrap_or_default();
    files.sort_by_key(|&(name, _)| (number(name).len(), number(name), name));
    let read = |(name, bytes): (&'static str, &[u8])| {
        let case = Case::parse_draft(Program::own(&String::from_utf8_lossy(bytes)));
        RightAnswer {
            number: number(name),
            case: case.unwrap_or_else(|problem| panic!("an exercise is miswritten: {problem}")),
        }
    };
    files.into_iter().map(read).collect()
});

struct RightAnswer {
    number: &'static str,
    case: Case,
}

/// How an evaluator measures up to one right answer.
enum Attempt {
    Is(Progress),
    /// It fails the answer's own program, for which the suite has no case.
    Fails(Box<Diagnosis>),
}

impl Search<'_> {
    /// A fault that only an exercise shows is added to the `diagnoses`.
    pub fn exercises(&self, diagnoses: &mut Vec<Diagnosis>) -> Vec<Exercise> {
        let Some(hosted) = self.trials.on.source() else { return Vec::new() };
        let is_same = |a: &RightAnswer, b: &RightAnswer| {
            (a.number, &a.case.description) == (b.number, &b.case.description)
        };
        let mut exercises = Vec::new();
        for answers in ANSWERS
            .chunk_by(is_same)
            .filter(|answers| answers[0].is_for(self.trials.on.traits().order))
        {
            let (mut progress, mut fault) = (Progress::NotStarted, None);
            for answer in answers {
                match self.attempt(hosted, answer, diagnoses) {
                    Attempt::Is(found) => progress = progress.max(found),
                    Attempt::Fails(found) => fault = fault.or(Some(found)),
                }
            }
            if let Some(fault) = fault.filter(|_| progress <= Progress::Started) {
                progress = Progress::Wrong(vec![diagnoses.len()]);
                diagnoses.push(*fault);
            }
            exercises.push(Exercise {
                number: answers[0].number.into(),
                title: answers[0].case.description.clone(),
                progress,
            });
        }
        // An exercise that leaves the choice of forms open lists those that were chosen.
        let chosen = |same: &[Exercise]| match Vec::from_iter(
            same.iter().filter(|one| one.progress != Progress::NotStarted).cloned(),
        ) {
            none if none.is_empty() => {
                let titles = Vec::from_iter(same.iter().map(|one| one.title.as_str()));
                vec![Exercise { title: titles.join(", "), ..same[0].clone() }]
            }
            some => some,
        };
        exercises.chunk_by(|a, b| a.number == b.number).flat_map(chosen).collect()
    }

    /// Whether a cause that has been found keeps the program from showing anything else.
    fn is_spoilt(&self, program: &Program, outcomes: &[Outcome]) -> bool {
        let wrong = self.trials.judge(program, outcomes).wrong();
        let is_mended = |wrong: Wrong| self.mends_alone(&wrong, &self.repairs());
        self.blocker(program).is_some() || wrong.is_some_and(is_mended)
    }

    fn attempt(&self, hosted: &Hosted, answer: &RightAnswer, diagnoses: &[Diagnosis]) -> Attempt {
        let (case, causes) = (&answer.case, answer.causes(diagnoses));
        let features = answer.features("has");
        let lacked = self.trials.on.missing(&|| features.clone()).len();
        match () {
            _ if !causes.is_empty() && case.program.forms.is_empty() => {
                return Attempt::Is(Progress::Wrong(causes));
            }
            _ if lacked > 0 && lacked < features.len() => return Attempt::Is(Progress::Started),
            _ if !features.is_empty() => {
                return Attempt::Is(if lacked == 0 {
                    Progress::Done
                } else {
                    Progress::NotStarted
                });
            }
            _ => {}
        }
        let outcomes = self.trials.on.run(&case.program, &self.trials.settings);
        let is_hidden = case.field("keyword").is_none() && self.blocker(&case.program).is_some();
        if is_hidden || !answer.is_started(hosted, &outcomes) {
            return Attempt::Is(Progress::NotStarted);
        }
        let expected = |form: usize| {
            case.expectations[form].answer(self.trials.on.traits()).unwrap_or(&Expected::AnyValue)
        };
        match (0..outcomes.len()).find(|&form| !expected(form).is_met_by(&outcomes[form].answer)) {
            _ if !case.has_expectations() => Attempt::Is(Progress::Started),
            None => Attempt::Is(Progress::Done),
            Some(form)
                if case.has_tag("free-syntax") && outcomes[form].answer.message().is_some() =>
            {
                Attempt::Is(Progress::Started)
            }
            // A variant of another exercise is either there or not. That other one shows any fault.
            Some(_) if case.field("wrong").is_none() => Attempt::Is(Progress::NotStarted),
            Some(_) if !causes.is_empty() => Attempt::Is(Progress::Wrong(causes)),
            Some(form) if self.is_spoilt(&case.program, &outcomes[..=form]) => {
                Attempt::Is(Progress::Started)
            }
            Some(form) => {
                Attempt::Fails(answer.fault(form, expected(form), &outcomes[form]).into())
            }
        }
    }
}

impl RightAnswer {
    fn is_for(&self, order: Order) -> bool {
        self.case.field("order").is_none_or(|name| (name == "normal") == (order == Order::Normal))
    }

    fn features(&self, label: &str) -> Vec<Feature> {
        let words = self.case.field(label).unwrap_or_default();
        let feature = |word: &str| {
            Feature::parse(word)
                .unwrap_or_else(|| panic!("exercise {} names `{word}`", self.number))
        };
        words.split_whitespace().map(feature).collect()
    }

    fn section(&self) -> String {
        format!("SICP exercise {}", self.number)
    }

    /// The diagnoses that blame what the exercise adds.
    fn causes(&self, diagnoses: &[Diagnosis]) -> Vec<usize> {
        let own = self.features("blames");
        let is_its_fault = |one: &Diagnosis| match (&one.blame, &one.known) {
            (_, Some(known)) if known.section == self.section() => true,
            (Blame::Feature(feature), _) => own.contains(feature),
            (Blame::Program(features), _) => features.iter().any(|feature| own.contains(feature)),
            _ => false,
        };
        (0..diagnoses.len())
            .filter(|&at| !diagnoses[at].is_allowed && is_its_fault(&diagnoses[at]))
            .collect()
    }

    fn is_started(&self, hosted: &Hosted, outcomes: &[Outcome]) -> bool {
        let program = &self.case.program;
        if let Some(keyword) = self.case.field("keyword") {
            let control = program.source.text.replace(&format!("({keyword} "), "(no-such-keyword ");
            return hosted.tells_apart(program, &Program::own(&control));
        }
        let first = self.case.expectations.iter().position(|form| !form.is_empty()).unwrap_or(0);
        let answer = &outcomes[first].answer;
        let is_untouched = match self.case.field("untouched") {
            Some(answers) => answers.split(' ').any(|untouched| answer.to_string() == untouched),
            None => {
                answer.message().is_some()
                    || hosted.answer_over_right_to_left(program).as_ref() != Some(answer)
            }
        };
        // Some other fault may have stopped it from getting this far.
        !is_untouched
            && !answer.is_a_breakdown()
            && outcomes[..first].iter().all(|one| one.answer.message().is_none())
    }

    fn fault(&self, form: usize, expected: &Expected, actual: &Outcome) -> Diagnosis {
        let expected = Outcome::silent(match expected {
            Expected::Error(kind) => Answer::Error {
                kind: Some(*kind),
                message: String::new(),
                site: Default::default(),
            },
            Expected::Value(text) => Answer::Value(text.clone()),
            Expected::AnyValue => Answer::Value("some value".into()),
        });
        let needed = 0..=form;
        let program =
            Vec::from_iter(needed.map(|at| self.case.program.form_place(at).text().to_string()))
                .join("\n");
        let actual = Outcome { leeway: Leeway::None, ..actual.clone() };
        let example = Example { program, expected, actual, extra_bytes: None };
        Diagnosis {
            id: format!("exercise-{}", self.number),
            known: Some(KnownAs {
                summary: self.case.field("wrong").unwrap_or_default().into(),
                section: self.section(),
            }),
            ..Diagnosis::new(Blame::Program(Vec::new()), Some(example))
        }
    }
}
