//! Holding an evaluator to one right answer.

use evaldiff_runtime::Settings;

use super::Progress;
use super::answer::{ANSWERS, RightAnswer};
use crate::case::{Case, Expected};
use crate::cause::{Blame, Diagnosis, Example, KnownAs, Rung};
use crate::engine::outside::smallest_use;
use crate::engine::{Answer, Hosted, Implementation, Outcome, is_a_form, is_in_language};
use crate::program::Program;

/// In a right answer, it stands for each name that the evaluator's rewriting might bring in.
const HELPER: &str = "HELPER";

/// What any form may be rewritten into.
const BASICS: &str = "(define n 0)
    (define (step by) (if (< n 2) (begin (set! n (+ n by)) ((lambda () (step by)))) n))
    (step 1)";

pub struct Examiner<'a> {
    pub on: &'a Implementation,
    pub hosted: &'a Hosted,
    pub settings: &'a Settings,
    pub is_explained: &'a dyn Fn(&Program) -> bool,
    /// The keywords of the earlier exercises that are wrong.
    pub broken: Vec<&'a str>,
}

pub enum Attempt {
    Is(Progress),
    /// It fails the answer's own program, at the form with this index.
    Fails(usize, Box<Diagnosis>),
    /// It fails there, but the fault may lie elsewhere.
    Unclear(usize),
}

impl Attempt {
    /// Of two ways to read an exercise, the one under which it has come further counts.
    pub fn further(self, other: Attempt) -> Attempt {
        let reach = |attempt: &Attempt| match attempt {
            Attempt::Is(progress) => (progress.clone(), 0, false),
            Attempt::Unclear(form) => (Progress::Wrong(Vec::new()), *form, false),
            Attempt::Fails(form, _) => (Progress::Wrong(Vec::new()), *form, true),
        };
        if reach(&other) > reach(&self) { other } else { self }
    }
}

impl Examiner<'_> {
    /// One for each way in which the evaluator seems to have attempted it.
    pub fn attempts(&self, answer: &RightAnswer, diagnoses: &[Diagnosis]) -> Vec<Attempt> {
        let Some(keyword) = answer.case.field("keyword") else {
            return Vec::from_iter(self.without_a_keyword(answer, diagnoses));
        };
        if let Some(program) = self.hosted.in_their_syntax(keyword, &answer.case.program) {
            return vec![self.judge(
                answer,
                &Case { program, ..answer.case.clone() },
                None,
                diagnoses,
            )];
        }
        if !answer.words("with").all(|other| self.hosted.has_keyword(other)) {
            return Vec::new();
        }
        let is_taken = |name: &str| ANSWERS.iter().any(|it| it.case.field("keyword") == Some(name));
        let others = self
            .hosted
            .own_keywords()
            .filter(|&name| answer.case.has_tag("free-syntax") && !is_taken(name));
        let under = |name: &str| {
            let case = renamed(&answer.case, &format!("({keyword} "), &format!("({name} "))?;
            let is_named_so =
                name == keyword || answer.words("names").any(|part| name.contains(part));
            // A keyword of any other name is this one if it gets the first two expectations right.
            let second =
                (0..case.expectations.len()).filter(|&at| !case.expectations[at].is_empty()).nth(1);
            let behaves_so = || {
                second.is_some_and(|it| {
                    self.first_failure(answer, &case).is_none_or(|(at, _)| at > it)
                })
            };
            (is_named_so || behaves_so())
                .then(|| self.judge(answer, &case, Some((keyword, name)), diagnoses))
        };
        [keyword]
            .into_iter()
            .filter(|it| self.hosted.has_keyword(it))
            .chain(others)
            .filter_map(under)
            .collect()
    }

    fn without_a_keyword(&self, answer: &RightAnswer, diagnoses: &[Diagnosis]) -> Option<Attempt> {
        let features = answer.features("has");
        let lacked = self.on.missing(&|| features.clone());
        let is_started = match features.len() {
            0 => self.shows_a_change(answer),
            all => lacked.len() < all,
        };
        // An entry in its table of primitives is no attempt at a special form, nor at a `map` of its own.
        let is_in_the_table = |name: &str| {
            self.hosted.is_our_primitive(name) || is_a_form(name) && !self.hosted.has_keyword(name)
        };
        let is_only_a_primitive =
            !features.is_empty() && features.iter().all(|it| is_in_the_table(it.name()));
        if !is_started && self.is_attempted_under_a_fault(answer) {
            return Some(Attempt::Is(Progress::Started));
        }
        let is_hidden = |feature| (self.is_explained)(&smallest_use(feature));
        (is_started && !is_only_a_primitive).then(|| match answer.causes(diagnoses) {
            causes
                if causes.is_empty() && (!lacked.is_empty() || features.iter().any(is_hidden)) =>
            {
                Attempt::Is(Progress::Started)
            }
            _ => self.judge(answer, &answer.case, None, diagnoses),
        })
    }

    /// Whether its files have the exercise's own words, although not even the first steps can be tried.
    fn is_attempted_under_a_fault(&self, answer: &RightAnswer) -> bool {
        let first_steps = || answer.case.program.up_to(1);
        answer.words("names").any(|it| self.hosted.quotes(it))
            && ((self.is_explained)(&Program::own(BASICS))
                || answer.case.field("trial").is_none() && (self.is_explained)(&first_steps()))
    }

    /// Whether it does anything here that the book's evaluator does not.
    fn shows_a_change(&self, answer: &RightAnswer) -> bool {
        let (case, program) = (&answer.case, &answer.case.program);
        if (self.is_explained)(&Program::own(BASICS)) {
            return false;
        }
        if let (Some(trial), Some(control)) = (case.field("trial"), case.field("control")) {
            let trial = Program::own(trial);
            let has_a_value =
                self.on.run(&trial, self.settings).iter().all(|it| it.answer.message().is_none());
            let is_meant = has_a_value || answer.words("names").any(|it| self.hosted.quotes(it));
            return is_meant && self.hosted.tells_apart(&trial, &Program::own(control));
        }
        let outcomes = self.on.run(program, self.settings);
        let first = case.expectations.iter().position(|form| !form.is_empty()).unwrap_or(0);
        let given = &outcomes[first].answer;
        let is_untouched = match case.field("untouched") {
            Some(_) => answer.words("untouched").any(|untouched| given.to_string() == untouched),
            None => {
                given.message().is_some()
                    || self.hosted.answer_over_right_to_left(program).as_ref() != Some(given)
            }
        };
        // Some other fault may have stopped it from getting this far.
        let has_come_so_far =
            outcomes[..first].iter().all(|one| matches!(one.answer, Answer::Value(_)));
        !is_untouched && !given.is_a_breakdown() && *given != Answer::NotReached && has_come_so_far
    }

    /// `spelling` is the book's keyword and theirs, unless they have said what their syntax is.
    fn judge(
        &self,
        answer: &RightAnswer,
        case: &Case,
        spelling: Option<(&str, &str)>,
        diagnoses: &[Diagnosis],
    ) -> Attempt {
        let mut causes = answer.causes(diagnoses);
        causes.retain(|&at| {
            !diagnoses[at].example.as_ref().is_some_and(|it| self.strays(answer, &it.as_program()))
        });
        let is_declared = spelling.is_none() && answer.case.field("keyword").is_some();
        let is_free = answer.case.has_tag("free-syntax") && !is_declared;
        let failure =
            self.first_failure(answer, case).map(|found| (case.clone(), HELPER.into(), found));
        let Some((case, helper, (form, outcome))) = failure.or_else(|| self.capture(answer, case))
        else {
            return Attempt::Is(match () {
                _ if !case.has_expectations() => Progress::Started,
                _ if causes.is_empty() => Progress::Done,
                _ => Progress::Wrong(causes),
            });
        };
        let so_far = case.program.up_to(form);
        let slip = self.hosted.slip(&so_far);
        let is_refused = outcome.answer.message().is_some() && slip.is_none();
        let is_in_our_language = spelling.is_none_or(|(_, name)| is_in_language(name))
            && !self.hosted.is_nondeterministic();
        let is_foreign = !is_in_our_language || answer.case.field("trial").is_some();
        let may_be_hidden = || {
            let part = so_far.without(&Vec::from_iter(0..answer.start_of_part(form)));
            let mut lacked = self.on.lacks(&so_far);
            lacked.retain(|it| Some(it.name()) != answer.case.field("keyword"));
            // No experiment can tell whether a program with forms of their own needs what is broken.
            let blocks = |it: &Diagnosis| {
                (Rung::Notation..=Rung::Core).contains(&it.rung)
                    && !it.is_a_note()
                    && (!it.blocks.is_empty() || it.known.is_none())
            };
            // A slip that breaks something with a name of its own is that thing's, not the exercise's.
            let has_this_slip = |it: &Diagnosis| {
                it.known.is_some()
                    && it
                        .example
                        .as_ref()
                        .is_some_and(|it| self.hosted.slip(&it.as_program()) == slip)
            };
            outcome.answer == Answer::NotReached
                || slip.is_some() && is_foreign && diagnoses.iter().any(has_this_slip)
                || is_refused && is_foreign && diagnoses.iter().any(blocks)
                || !lacked.is_empty()
                || part.mentions(&self.broken)
                || self.strays(answer, &part)
                || (self.is_explained)(&Program::own(BASICS))
                || is_in_our_language && (self.is_explained)(&so_far)
        };
        // Its files may have done the exercise in another of their evaluators, with selectors that this
        // one shares. Then this one accepts the syntax, and never looks at the words in it.
        let may_be_for_another = || {
            let Some(trial) = answer.case.field("trial").map(Program::own) else { return false };
            let ignores_its_words = || {
                let looked_at = self.hosted.helper_names(&trial, &Program::own(""));
                !answer.words("names").any(|it| looked_at.contains(it))
            };
            let has_words = answer.case.field("names").is_some();
            self.hosted.has_others()
                || has_words && outcome.answer.message().is_none() && ignores_its_words()
        };
        Attempt::Is(match answer.sentence(form) {
            // A variant of another exercise is either there or not. That other one shows any fault.
            None => Progress::NotStarted,
            // The book leaves the syntax open, so an error may mean only that theirs is another.
            Some(_) if is_free && is_refused && answer.is_in_the_first_part(form) => {
                Progress::Started
            }
            Some(_) if !causes.is_empty() => Progress::Wrong(causes),
            Some(_) if may_be_for_another() || may_be_hidden() => return Attempt::Unclear(form),
            Some(sentence) => {
                let (book, theirs) = spelling.unwrap_or_default();
                let summary = sentence
                    .replace(HELPER, &helper)
                    .replace(&format!("`{book}`"), &format!("`{theirs}`"));
                let example = Example::from_case(&case, form, self.on.traits(), &outcome);
                let fault = Diagnosis {
                    id: format!(
                        "exercise-{}{}",
                        answer.number,
                        if answer.number == "4.9" {
                            format!("-{}", answer.case.field("keyword").unwrap_or_default())
                        } else {
                            String::new()
                        }
                    ),
                    known: Some(KnownAs { summary, section: answer.section() }),
                    // An error that R5RS need not signal is due if the exercise asks for it.
                    excuse: None,
                    ..Diagnosis::new(
                        Blame::Program(Vec::new()),
                        Some(self.trimmed(example, answer.start_of_part(form))),
                    )
                };
                return Attempt::Fails(form, fault.into());
            }
        })
    }

    /// Whether the program runs into code of theirs that is for a later exercise on the same keyword.
    fn strays(&self, answer: &RightAnswer, program: &Program) -> bool {
        let (Some(later), Some(plain)) = (answer.case.field("later"), answer.case.field("plain"))
        else {
            return false;
        };
        let [later, plain] = [later, plain].map(Program::own);
        if !self.on.lacks(&later).is_empty() {
            return false;
        }
        let its_own = &self.hosted.coverage(&later).0 - &self.hosted.coverage(&plain).0;
        !self.hosted.coverage(program).0.is_disjoint(&its_own)
    }

    fn first_failure(&self, answer: &RightAnswer, case: &Case) -> Option<(usize, Outcome)> {
        let outcomes = self.on.run(&case.program, self.settings).into_iter().enumerate();
        outcomes.into_iter().find(|(form, outcome)| {
            let expected = case.expectations[*form].answer(self.on.traits());
            let is_declined = answer.is_optional(*form) && outcome.answer.message().is_some();
            // A slip in their own code is not the error that was due.
            let is_a_slip = || {
                matches!(expected, Some(Expected::Error(_)))
                    && self.hosted.slip(&case.program.up_to(*form)).is_some()
            };
            let is_met = expected.unwrap_or(&Expected::AnyValue).is_met_by(&outcome.answer);
            !is_declined && (!is_met || is_a_slip())
        })
    }

    /// The case with a variable that has the name of one of the evaluator's helpers, if it then fails.
    fn capture(
        &self,
        answer: &RightAnswer,
        case: &Case,
    ) -> Option<(Case, String, (usize, Outcome))> {
        // Each part stands by itself, so only the names in this one are taken.
        let part = case.program.source.text.split(";; wrong: ").find(|it| it.contains(HELPER))?;
        let part = Program::own(&format!(";{part}"));
        let mut names = self.hosted.helper_names(&case.program, &Program::own(BASICS)).into_iter();
        names.find_map(|name| {
            let is_free = !part.mentions(&[&name]);
            let case = renamed(case, HELPER, &name).filter(|_| is_free)?;
            let failure = self.first_failure(answer, &case)?;
            Some((case, name, failure))
        })
    }

    /// The example from its `first` form on, if it goes wrong so without the others.
    fn trimmed(&self, example: Example, first: usize) -> Example {
        let whole = example.as_program();
        let forms = (first..whole.forms.len()).map(|at| whole.form_place(at).text().to_string());
        let program = Vec::from_iter(forms).join("\n");
        let last = self.on.run(&Program::own(&program), self.settings).pop();
        let repeats = last.is_some_and(|it| it.answer == example.actual.answer);
        if repeats { Example { program, ..example } } else { example }
    }
}

fn renamed(case: &Case, old: &str, new: &str) -> Option<Case> {
    let program = case.program.with_text(case.program.source.text.replace(old, new)).ok()?;
    Some(Case { program, ..case.clone() })
}
