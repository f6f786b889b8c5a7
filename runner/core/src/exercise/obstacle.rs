//! Whose fault a failure is. It is the exercise's only if no experiment puts it somewhere else.

use evaldiff_reader::spelling::symbol;
use evaldiff_reader::{Datum, Kind};

use super::Obstacle;
use super::answer::{RightAnswer, is_a_keyword_of_an_answer};
use super::judge::{Examiner, Failure, Spelling};
use crate::cause::{Diagnosis, Example, Rung};
use crate::engine::{Answer, Builtin, Construct, Feature, Outcome, is_in_language};
use crate::program::{Outline, Program};

/// What any answer to any exercise may count on.
pub const BASICS: &str = "(define n 0)
    (define (step by) (if (< n 2) (begin (set! n (+ n by)) ((lambda () (step by)))) n))
    (step 1)";

/// No part of a right answer takes more, but a wrong rewriting of one may never end.
const STEPS: u64 = 50_000;

impl Examiner<'_> {
    /// The indices of the suite's diagnoses that are this exercise's fault.
    pub fn causes(&self, answer: &RightAnswer, spelling: Spelling<'_>) -> Vec<usize> {
        let is_its_fault = |diagnosis: &Diagnosis| match &diagnosis.example {
            _ if diagnosis.is_a_note() => false,
            Some(example) => {
                let scan = self.scan_behind(answer, example);
                let rewritten = || self.rewriting(answer, example, spelling, scan);
                (answer.is_blamed_by(diagnosis) || scan.is_some())
                    && self.elsewhere(answer, example, rewritten().as_ref()).is_none()
            }
            None => answer.is_blamed_by(diagnosis),
        };
        (0..self.diagnoses.len()).filter(|&at| is_its_fault(&self.diagnoses[at])).collect()
    }

    /// Their procedure for scanning bodies, if the example is right once that changes nothing.
    pub fn scan_behind(&self, answer: &RightAnswer, example: &Example) -> Option<&str> {
        let word = answer.case.field("scan")?;
        let scans = self.scans.get_or_init(|| self.hosted.procedures_around(word));
        let program = example.as_program();
        let is_right = |without: Option<&str>| {
            let answer = self.hosted.answer_without(without, &program);
            answer.is_some_and(|answer| {
                example.is_met_by(&Outcome { answer, ..example.actual.clone() })
            })
        };
        scans.iter().map(String::as_str).find(|scan| is_right(Some(scan)) && !is_right(None))
    }

    /// Where the book leaves the syntax open, an error may mean only that theirs is another.
    pub fn refusal(
        &self,
        answer: &RightAnswer,
        Failure { case, form, outcome, .. }: &Failure,
        spelling: Spelling<'_>,
    ) -> Option<Obstacle> {
        let is_refused = answer.has_free_syntax()
            && !matches!(spelling, Spelling::Declared)
            && outcome.answer.message().is_some()
            && self.hosted.slip(&case.program.up_to(*form)).is_none();
        let keyword = answer.keyword().map(String::from);
        is_refused.then(|| match self.fails_the_basics() {
            true => Obstacle::Basics,
            false => Obstacle::Refuses(case.program.forms[*form].to_string(), keyword),
        })
    }

    /// Why the failure of the part with this index cannot be put down to the exercise, if it cannot.
    pub fn obstacle(
        &self,
        answer: &RightAnswer,
        part: usize,
        Failure { case, form, outcome, .. }: &Failure,
        spelling: Spelling<'_>,
    ) -> Option<Obstacle> {
        let example = Example::from_case(case, *form, self.on.traits(), outcome);
        let scan = self.scan_behind(answer, &example);
        let rewritten = self.rewriting(answer, &example, spelling, scan);
        let elsewhere = || self.elsewhere(answer, &example, rewritten.as_ref());
        if scan.is_some() || rewritten.as_ref().is_some_and(|it| self.is_as_wrong(it, &example)) {
            return elsewhere();
        }
        let mut lacked = self.on.lacks(&example.as_program());
        lacked.retain(|it| {
            answer.words("blames").chain(answer.keyword()).all(|own| own != it.name())
        });
        let other_fault = || {
            let as_in_the_book = answer.parts[part].case.program.up_to(*form);
            let passed = (part > 0).then(|| self.spelled(answer, &answer.parts[0], spelling));
            self.has_another_fault(answer, &as_in_the_book, &example, passed)
                .then(|| Obstacle::OtherFault(last_form(&example.as_program())))
        };
        ((outcome.answer == Answer::NotReached).then_some(Obstacle::Gap))
            .or_else(|| self.fails_the_basics().then_some(Obstacle::Basics))
            .or_else(|| (!lacked.is_empty()).then_some(Obstacle::Lacks(lacked)))
            .or_else(elsewhere)
            .or_else(other_fault)
            .or_else(|| self.is_for_another(answer, outcome).then_some(Obstacle::OtherEvaluator))
    }

    pub fn fails_the_basics(&self) -> bool {
        (self.is_explained)(&Program::own(BASICS))
    }

    /// Whether the example goes wrong in the code for another form, which this one leads to.
    fn elsewhere(
        &self,
        answer: &RightAnswer,
        example: &Example,
        rewritten: Option<&Program>,
    ) -> Option<Obstacle> {
        let program = example.as_program();
        if self.strays(answer, &program) {
            return Some(Obstacle::LaterExercise(last_form(&program)));
        }
        if let Some(right) = rewritten.filter(|it| self.is_right(it, example)) {
            return Some(Obstacle::RewrittenRightly(last_form(&program), last_form(right)));
        }
        // No built-in evaluator can say what a form of their own should have done.
        let needs = |name: &str| rewritten.unwrap_or(&program).mentions(&[name]);
        let broken = self.broken.iter().find(|name| !is_in_language(name) && needs(name));
        broken.map(|name| Obstacle::NeedsWrong(name.to_string()))
    }

    /// The example as their answer to the exercise rewrites it, if that can be seen.
    fn rewriting(
        &self,
        answer: &RightAnswer,
        example: &Example,
        spelling: Spelling<'_>,
        scan: Option<&str>,
    ) -> Option<Program> {
        let program = example.as_program();
        let theirs = if let Spelling::Keyword(name) = spelling { Some(name) } else { None };
        let is_a_use = |form: &Datum| {
            name_of(form).is_some_and(|name| {
                Some(name) == theirs || answer.words("has").any(|own| own == name)
            })
        };
        let scanned = || self.hosted.with_bodies_through(scan?, &program);
        let rewritten = self.hosted.as_they_rewrite(&program, &is_a_use).or_else(scanned)?;
        // It may use a constant that only their evaluator has, such as a bare `*unassigned*`.
        let is_theirs = |name: &&str| {
            !is_in_language(name)
                && self.on.run(&Program::own(&symbol(name)), self.settings)[0]
                    .answer
                    .message()
                    .is_none()
        };
        let names = Outline::of(&rewritten.forms).free.into_iter().filter(is_theirs).map(symbol);
        let constants: String = names.map(|it| format!("(define {it} '{it})\n")).collect();
        rewritten.with_text(constants + &rewritten.source.text).ok()
    }

    /// Whether their rewriting alone gives the example's wrong value, on a built-in evaluator.
    fn is_as_wrong(&self, rewritten: &Program, example: &Example) -> bool {
        let last = self.nearest(rewritten).pop();
        last.is_some_and(|it| it.answer.message().is_none() && it.answer == example.actual.answer)
    }

    /// Whether a rewriting of the example gives what is due on the nearest built-in evaluator. The
    /// book's evaluator does not know `#t` and `#f`, so it is a fault to bring them in unasked.
    fn is_right(&self, rewritten: &Program, example: &Example) -> bool {
        let has_booleans = |program: &Program| {
            self.on.lacks(program).contains(&Feature::Construct(Construct::Booleans))
        };
        self.nearest(rewritten).pop().is_some_and(|it| example.is_met_by(&it))
            && (!has_booleans(rewritten) || has_booleans(&example.as_program()))
    }

    /// A program of this language must run into none of the suite's causes. Any other must run as on
    /// the nearest built-in evaluator, once what the exercises add is taken out of it.
    fn has_another_fault(
        &self,
        answer: &RightAnswer,
        part: &Program,
        example: &Example,
        passed: Option<Program>,
    ) -> bool {
        let is_foreign = !self.nearest(part).pop().is_some_and(|it| example.is_met_by(&it));
        let control = part.rewritten(&mut |form| Some(made_plain(answer, form)));
        let texts = |it: &Program| Vec::from_iter(it.forms.iter().map(Datum::to_string));
        let Some(control) = control.filter(|it| is_foreign && texts(it) != texts(part)) else {
            return (self.is_explained)(&example.as_program());
        };
        let theirs = self.on.run(&control, self.settings);
        if theirs.iter().zip(self.nearest(&control)).any(|(own, due)| !own.same_as(&due)) {
            return true;
        }
        // The form may lead to more of the core: a search that goes back defines a name again.
        let in_the_core =
            self.diagnoses.iter().filter(|it| it.rung == Rung::Core && !it.is_a_note());
        let faulty =
            Vec::from_iter(in_the_core.flat_map(|it| &it.example).map(Example::as_program));
        let right = Vec::from_iter([control, Program::own(BASICS)].into_iter().chain(passed));
        self.shares_code(&example.as_program(), &faulty, &right)
    }

    /// Whether the program runs code that one of the `others` runs too, and none of the `plain` ones.
    fn shares_code(&self, program: &Program, others: &[Program], plain: &[Program]) -> bool {
        if others.is_empty() {
            return false;
        }
        let covered = |program: &Program| self.hosted.coverage(program).0;
        let unusual = plain.iter().fold(covered(program), |left, it| &left - &covered(it));
        others.iter().any(|it| !covered(it).is_disjoint(&unusual))
    }

    /// Whether the program runs into code of theirs that is for a later exercise on the same keyword.
    fn strays(&self, answer: &RightAnswer, program: &Program) -> bool {
        let (Some(later), Some(plain)) = (answer.case.field("later"), answer.case.field("plain"))
        else {
            return false;
        };
        let [later, plain] = [later, plain].map(Program::own);
        self.on.lacks(&later).is_empty() && self.shares_code(program, &[later], &[plain])
    }

    /// Its files may have done the exercise in another of their evaluators, with selectors that this
    /// one shares. Then this one accepts the syntax, and never looks at the words in it.
    fn is_for_another(&self, answer: &RightAnswer, outcome: &Outcome) -> bool {
        let Some(trial) = answer.case.field("trial").map(Program::own) else { return false };
        let ignores_its_words = || {
            let looked_at = self.hosted.helper_names(&trial, &Program::own(""));
            !answer.words("names").any(|it| looked_at.contains(it))
        };
        let has_words = answer.case.field("names").is_some();
        self.hosted.has_others()
            || has_words && outcome.answer.message().is_none() && ignores_its_words()
    }

    fn nearest(&self, program: &Program) -> Vec<Outcome> {
        let mut settings = self.settings.clone();
        settings.limits.steps = Some(STEPS);
        Builtin::model(self.on.traits()).run(program, &settings)
    }
}

/// The name of the feature that a form is a use of.
fn name_of(form: &Datum) -> Option<&str> {
    let has_an_arrow = |clause: &Datum| clause.children().any(|it| it.as_symbol() == Some("=>"));
    Some(match form.head()? {
        "let" if form.children().nth(1)?.as_symbol().is_some() => "named-let",
        "cond" if form.children().any(has_an_arrow) => "=>",
        keyword => keyword,
    })
}

/// A form of any exercise becomes a `begin` of its parts, and a declared parameter a plain one.
fn made_plain(answer: &RightAnswer, form: Datum) -> Datum {
    let is_declared = |word: &Datum| answer.words("names").any(|it| word.as_symbol() == Some(it));
    match form.as_list() {
        Some([_, parts @ ..]) if form.head().is_some_and(is_a_keyword_of_an_answer) => {
            let start = Program::own("(begin 0)").forms[0].children().cloned().collect::<Vec<_>>();
            Kind::List([&start, parts].concat()).into()
        }
        // An error that was never meant to be reached would hide any other.
        Some([_]) if form.head() == Some("no-such-procedure") => Program::own("0").forms[0].clone(),
        Some([name, word]) if is_declared(word) => name.clone(),
        _ => form,
    }
}

fn last_form(program: &Program) -> String {
    program.forms.last().map(Datum::to_string).unwrap_or_default()
}
