//! Finding whether an evaluator has attempted an exercise, and under which keyword.

use super::answer::{RightAnswer, is_a_keyword_of_an_answer};
use super::judge::{Attempt, Examiner, Spelling};
use super::{Obstacle, Progress};
use crate::engine::outside::smallest_use;
use crate::engine::{Answer, is_a_form};
use crate::program::Program;

impl Examiner<'_> {
    /// One for each way in which the evaluator seems to have attempted it.
    pub fn attempts(&self, answer: &RightAnswer) -> Vec<Attempt> {
        let Some(keyword) = answer.keyword() else {
            return Vec::from_iter(self.without_a_keyword(answer));
        };
        if self.hosted.in_their_syntax(keyword, &answer.case.program).is_some() {
            return vec![self.judge(answer, Spelling::Declared)];
        }
        if !answer.words("with").all(|other| self.hosted.has_keyword(other)) {
            return Vec::new();
        }
        // Where the book leaves the name open, any keyword is this one if it gets the first part right.
        let is_meant = |name: &str| {
            answer.words("names").any(|part| name.contains(part))
                || answer.has_free_syntax()
                    && self.failure(answer, &answer.parts[0], Spelling::Keyword(name)).is_none()
        };
        let others = (self.hosted.own_keywords())
            .filter(|&name| !is_a_keyword_of_an_answer(name) && is_meant(name));
        let names = self.hosted.has_keyword(keyword).then_some(keyword).into_iter().chain(others);
        names.map(|name| self.judge(answer, Spelling::Keyword(name))).collect()
    }

    fn without_a_keyword(&self, answer: &RightAnswer) -> Option<Attempt> {
        let features = answer.features("has");
        let lacked = self.on.missing(&|| features.clone());
        // An entry in its table of primitives is no attempt at a special form, nor at a `map` of its own.
        let is_in_the_table = |name: &str| {
            self.hosted.is_our_primitive(name) || is_a_form(name) && !self.hosted.has_keyword(name)
        };
        let is_started = match features.len() {
            0 => self.shows_a_change(answer),
            all => lacked.len() < all && !features.iter().all(|it| is_in_the_table(it.name())),
        };
        if !is_started {
            return self.under_a_fault(answer);
        }
        let hidden = features.iter().map(smallest_use).find(|it| (self.is_explained)(it));
        let obstacle = (hidden.map(|it| Obstacle::OtherFault(it.source.text.trim().into())))
            .or((!lacked.is_empty()).then_some(Obstacle::Lacks(lacked)))
            .filter(|_| self.causes(answer, Spelling::AsInTheBook).is_empty());
        Some(match obstacle {
            Some(obstacle) => Attempt::Is(Progress::Started(obstacle)),
            None => self.judge(answer, Spelling::AsInTheBook),
        })
    }

    /// For files that have the exercise's own words, although not even its first steps can be tried.
    fn under_a_fault(&self, answer: &RightAnswer) -> Option<Attempt> {
        answer.words("names").find(|it| self.hosted.quotes(it))?;
        let first_steps = answer.case.program.up_to(1);
        let obstacle = match () {
            _ if self.fails_the_basics() => Obstacle::Basics,
            _ if answer.case.field("trial").is_none() && (self.is_explained)(&first_steps) => {
                Obstacle::OtherFault(first_steps.forms[1].to_string())
            }
            _ => return None,
        };
        let mut causes = self.causes(answer, Spelling::AsInTheBook);
        causes.retain(|&at| {
            self.diagnoses[at].example.iter().any(|it| self.scan_behind(answer, it).is_some())
        });
        if !causes.is_empty() {
            return Some(Attempt::Is(Progress::Wrong(causes)));
        }
        Some(match self.judge(answer, Spelling::AsInTheBook) {
            fails @ Attempt::Fails(..) => fails,
            _ => Attempt::Is(Progress::Started(obstacle)),
        })
    }

    /// Whether it does anything here that the book's evaluator does not.
    fn shows_a_change(&self, answer: &RightAnswer) -> bool {
        let (case, program) = (&answer.case, &answer.case.program);
        if self.fails_the_basics() {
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
}
