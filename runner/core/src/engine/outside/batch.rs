//! Running many small probes in few processes, so that none spoils another.

use evaldiff_runtime::{Settings, Traits};

use super::{Outside, error, forecast};
use crate::engine::probe::decisive;
use crate::engine::{Answer, Leeway, Outcome, needs, needs_when_run};
use crate::program::Program;

impl Outside {
    /// The answer of each program for which it has all that is needed, and which it survives.
    pub(super) fn run_those_it_can(&self, texts: &[&str]) -> Vec<Option<Answer>> {
        // Answers are remembered, so asking about everything at once saves a process for each.
        self.missing_of(needs(&Program::own(&texts.join("\n"))).into_iter().collect());
        // A program whose point is a call that fails shows nothing where such a call has a value.
        let has_errors = !self.at_errors().becomes_a_value;
        let has_all_for = |text: &str| {
            let program = Program::own(text);
            let needed = &needs(&program) | &needs_when_run(&program, Traits::EAGER);
            self.missing_of(needed.into_iter().collect()).is_empty()
        };
        let can_run =
            |text: &&str| has_all_for(text) && (has_errors || !text.contains("no-such-procedure"));
        let runnable: Vec<&str> = texts.iter().copied().filter(can_run).collect();
        let mut answers = self.run_each(&runnable).into_iter();
        let answer = |text: &&str| match can_run(text).then(|| answers.next())?? {
            answer if self.dies_so_at_errors(&answer) => Some(error("")),
            answer => (!self.note_breakdown(None, text, &answer)).then_some(answer),
        };
        texts.iter().map(answer).collect()
    }

    /// Runs small independent programs, as many in one process as it survives, and gives the
    /// answer of each one's last form, or of its first that fails.
    pub(super) fn run_each(&self, texts: &[&str]) -> Vec<Answer> {
        let (mut answers, spoils) = (Vec::new(), self.at_errors().spoils_later_forms);
        while answers.len() < texts.len() {
            let rest = &texts[answers.len()..];
            let mut outcomes = self.run_probe(&rest.join("\n")).into_iter();
            for (index, text) in rest.iter().enumerate() {
                let own: Vec<_> = outcomes.by_ref().take(Program::own(text).forms.len()).collect();
                if index > 0 && own[0].answer == Answer::NotReached {
                    break;
                }
                // Output that was lost in a buffer makes it seem to break down earlier than it did.
                let answer = decisive(own);
                let is_in_doubt =
                    answer.is_a_breakdown() && rest.len() > 1 && !self.dies_so_at_errors(&answer);
                let alone = if is_in_doubt { self.answer_alone(text) } else { answer };
                let was_wrongly_blamed = is_in_doubt && !alone.is_a_breakdown();
                answers.push(alone);
                if was_wrongly_blamed {
                    answers.extend(rest[index + 1..].iter().map(|text| self.answer_alone(text)));
                    return answers;
                } else if spoils && answers.last().is_some_and(|it| it.message().is_some()) {
                    break;
                }
            }
        }
        answers
    }

    pub(super) fn answer_alone(&self, text: &str) -> Answer {
        decisive(self.run_probe(text))
    }

    pub(super) fn run_probe(&self, text: &str) -> Vec<Outcome> {
        let (program, settings) = (&Program::own(text), &Settings::default());
        let mut forecast = forecast::of(program, Traits::EAGER, settings);
        // Where any name has a value, only the value shows whether it is bound.
        if matches!(self.unbound.get(), Some(Answer::Value(_)))
            || self.at_errors.get().is_some_and(|it| it.becomes_a_value || it.hides_in_an_operand)
        {
            forecast.iter_mut().for_each(|outcome| outcome.leeway = Leeway::None);
        }
        self.run_job(&self.job(program, &forecast, settings)).outcomes
    }
}
