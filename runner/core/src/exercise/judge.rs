//! Holding an attempt to a right answer, one part at a time.

use std::cell::OnceCell;

use evaldiff_reader::{Datum, Kind};
use evaldiff_runtime::Settings;

use super::answer::{Part, RightAnswer};
use super::obstacle::BASICS;
use super::{Obstacle, Progress};
use crate::case::{Case, Expected};
use crate::cause::{Blame, Diagnosis, Example, KnownAs};
use crate::engine::{Hosted, Implementation, Outcome};
use crate::program::Program;

/// In a right answer, it stands for each name that the evaluator's rewriting might bring in.
const HELPER: &str = "HELPER";

pub struct Examiner<'a> {
    pub on: &'a Implementation,
    pub hosted: &'a Hosted,
    pub settings: &'a Settings,
    /// What the suite has shown. `is_explained` says whether a program runs into one of them.
    pub diagnoses: &'a [Diagnosis],
    pub is_explained: &'a dyn Fn(&Program) -> bool,
    /// The keywords of the earlier exercises that are wrong.
    pub broken: Vec<&'a str>,
    /// Whether its `amb` is right, so that other forms can be tried with choices in them.
    pub can_choose: bool,
    /// Their procedures that may scan a body for its definitions.
    pub scans: OnceCell<Vec<String>>,
}

/// How they write the exercise's form.
#[derive(Clone, Copy)]
pub enum Spelling<'a> {
    /// The exercise is not found by a keyword.
    AsInTheBook,
    Keyword(&'a str),
    /// They have a procedure that gives it.
    Declared,
}

/// A part as it was run, the first of its forms to go wrong, and how.
pub struct Failure {
    pub case: Case,
    pub form: usize,
    pub outcome: Outcome,
    /// The name that stood for [`HELPER`].
    helper: String,
}

/// The index of a part, and of a form in it.
type Reach = (usize, usize);

pub enum Attempt {
    Is(Progress),
    Fails(Reach, Box<Diagnosis>),
    /// It fails there, but the fault may lie elsewhere.
    Unclear(Reach, Obstacle),
}

impl Attempt {
    /// Of two ways to read an exercise, the one under which it has come further counts.
    pub fn further(self, other: Attempt) -> Attempt {
        let reach = |attempt: &Attempt| match attempt {
            Attempt::Is(progress) => (progress.clone(), (0, 0), false),
            Attempt::Unclear(reach, _) => (Progress::Wrong(Vec::new()), *reach, false),
            Attempt::Fails(reach, _) => (Progress::Wrong(Vec::new()), *reach, true),
        };
        if reach(&other) > reach(&self) { other } else { self }
    }
}

impl Examiner<'_> {
    pub fn judge(&self, answer: &RightAnswer, spelling: Spelling<'_>) -> Attempt {
        let causes = self.causes(answer, spelling);
        let mut unclear = None;
        for (at, part) in answer.parts.iter().enumerate() {
            if part.case.program.mentions(&["amb"])
                && !self.can_choose
                && answer.case.field("for").is_none()
            {
                continue;
            }
            let Some(failure) = self.failure(answer, part, spelling) else { continue };
            // A variant of another exercise is either there or not. That other one shows any fault.
            let Some(sentence) = &part.sentence else { return Attempt::Is(Progress::NotStarted) };
            if at == 0
                && let Some(refusal) = self.refusal(answer, &failure, spelling)
            {
                return Attempt::Is(Progress::Started(refusal));
            }
            if !causes.is_empty() {
                break;
            }
            let reach = (at, failure.form);
            // A part that fails only with a helper's name in it has been its own control.
            let may_lie_elsewhere = failure.helper == HELPER;
            let obstacle = may_lie_elsewhere.then(|| self.obstacle(answer, at, &failure, spelling));
            let Some(obstacle) = obstacle.flatten() else {
                return Attempt::Fails(reach, self.fault(answer, sentence, &failure, spelling));
            };
            unclear.get_or_insert(Attempt::Unclear(reach, obstacle));
            // The first part is the plainest use, which all the others need.
            if at == 0 {
                break;
            }
        }
        unclear.unwrap_or(Attempt::Is(match () {
            _ if answer.parts.is_empty() => Progress::Started(Obstacle::ManyDesigns),
            _ if causes.is_empty() => Progress::Done,
            _ => Progress::Wrong(causes),
        }))
    }

    /// A part with [`HELPER`] in it is also tried with each name that their code brings in.
    pub fn failure(
        &self,
        answer: &RightAnswer,
        part: &Part,
        spelling: Spelling<'_>,
    ) -> Option<Failure> {
        let case = Case { program: self.spelled(answer, part, spelling), ..part.case.clone() };
        let mut helpers = vec![HELPER.to_string()];
        if case.program.mentions(&[HELPER]) {
            let names = self.hosted.helper_names(&case.program, &Program::own(BASICS));
            helpers.extend(names.into_iter().filter(|name| !case.program.mentions(&[name])));
        }
        helpers.into_iter().find_map(|helper| {
            let case = Case { program: renamed(&case.program, HELPER, &helper), ..case.clone() };
            let (form, outcome) = self.first_to_fail(&case, part.is_optional)?;
            Some(Failure { case, form, outcome, helper })
        })
    }

    pub fn spelled(&self, answer: &RightAnswer, part: &Part, spelling: Spelling<'_>) -> Program {
        let program = &part.case.program;
        let theirs = answer.keyword().and_then(|book| match spelling {
            Spelling::AsInTheBook => None,
            Spelling::Keyword(theirs) => Some(renamed(program, book, theirs)),
            Spelling::Declared => self.hosted.in_their_syntax(book, program),
        });
        theirs.unwrap_or_else(|| program.clone())
    }

    fn first_to_fail(&self, case: &Case, may_refuse: bool) -> Option<(usize, Outcome)> {
        let outcomes = self.on.run(&case.program, self.settings).into_iter().enumerate();
        outcomes.into_iter().find(|(form, outcome)| {
            let expected = case.expectations[*form].answer(self.on.traits());
            let is_refused = may_refuse && outcome.answer.message().is_some();
            // A slip in their own code is not the error that was due.
            let is_a_slip = || {
                matches!(expected, Some(Expected::Error(_)))
                    && self.hosted.slip(&case.program.up_to(*form)).is_some()
            };
            let is_met = expected.unwrap_or(&Expected::AnyValue).is_met_by(&outcome.answer);
            !is_refused && (!is_met || is_a_slip())
        })
    }

    fn fault(
        &self,
        answer: &RightAnswer,
        sentence: &str,
        Failure { case, form, outcome, helper }: &Failure,
        spelling: Spelling<'_>,
    ) -> Box<Diagnosis> {
        let mut summary = sentence.replace(HELPER, helper);
        if let (Some(book), Spelling::Keyword(theirs)) = (answer.keyword(), spelling) {
            summary = summary.replace(&format!("`{book}`"), &format!("`{theirs}`"));
        }
        let example = Example::from_case(case, *form, self.on.traits(), outcome);
        Box::new(Diagnosis {
            id: answer.id(),
            known: Some(KnownAs { summary, section: answer.section() }),
            // An error that R5RS need not signal is due if the exercise asks for it.
            excuse: None,
            ..Diagnosis::new(Blame::Program(Vec::new()), Some(example))
        })
    }
}

fn renamed(program: &Program, old: &str, new: &str) -> Program {
    let mut rename = |mut form: Datum| {
        if form.as_symbol() == Some(old) {
            form.kind = Kind::Symbol(new.into());
        }
        Some(form)
    };
    (old != new)
        .then(|| program.rewritten(&mut rename))
        .flatten()
        .unwrap_or_else(|| program.clone())
}
