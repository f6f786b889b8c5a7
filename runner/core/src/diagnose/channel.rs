//! The lowest rung: whether text gets to the implementation, and answers get back. How its errors
//! show is left to the known mistakes of that rung.

use super::search::{Cause, Search};
use super::trials::Trial;
use crate::cause::{Blame, Diagnosis, Example, Excuse, KnownAs, Rung, Side};
use crate::engine::{Answer, Habit, Outcome, all_at_once};
use crate::program::Program;

/// It is put where a buffer might end, and must not come apart. Even a float prints so many digits.
const NUMBER: &str = "123456";

/// The sizes of buffer that are tried besides all the small ones.
const BUFFERS: [usize; 7] = [500, 512, 1000, 1024, 2000, 2048, 4096];

/// More forms than any case has.
const MANY_FORMS: usize = 100;

/// Each line has an id, a sentence, and two ways to lay out a definition of `x` as [`NUMBER`].
const LAYOUTS: &str = include_str!("../../mistakes/1-layouts.txt");

impl Search<'_> {
    pub fn test_the_channel(&mut self) {
        if self.has_stopped_working() {
            return;
        }
        let habits = self.trials.on.introduction().map(|it| it.habits).unwrap_or_default();
        if habits.contains(&Habit::SometimesDies) {
            self.unestablished(Blame::SometimesDies);
        }
        if habits.contains(&Habit::NeedsALastLineEnd) {
            let example = Some(misread(NUMBER.into()));
            self.causes.push(Cause::new(Diagnosis::new(Blame::UnendedLine, example)));
        }
        let many = (0..MANY_FORMS).map(|number| format!("{number}\n")).collect::<String>();
        if let Some(last) = self.fails_twice_at(&Program::own(&many)).filter(|&last| last > 9) {
            let cause = Cause::new(Diagnosis::new(Blame::LongSessions, None));
            self.causes.push(cause.blocking(move |program, _| program.forms.len() + 2 > last));
        } else if let Some((bytes, example)) = self.longest_line() {
            let room = bytes.saturating_sub(self.trials.on.terms.wrapping);
            let is_long =
                move |program: &Program| program.forms.iter().any(|it| it.to_string().len() > room);
            let cause = Cause::new(Diagnosis::new(Blame::LongLines(bytes), Some(example)));
            self.causes.push(cause.blocking(move |program, _| is_long(program)));
        } else if self.trials.on.terms.wrapping > 0 {
            let first = |kind: &&str| kind.lines().find_map(|line| self.misread_layout(line));
            let found = all_at_once(&Vec::from_iter(LAYOUTS.split("\n\n")), first);
            self.causes.extend(found.into_iter().flatten());
        }
    }

    /// A REPL that gathers lines before it reads them has its own idea of where a form ends.
    fn misread_layout(&self, line: &str) -> Option<Cause> {
        let [id, summary, control, trial] = Vec::from_iter(line.split(" | "))[..] else {
            return None;
        };
        let typed = |text: &str| {
            format!("{text}⏎x").replace('⏎', "\n").replace('⇥', "\t").replace('N', NUMBER)
        };
        (self.is_misread(&typed(trial)) && !self.is_misread(&typed(control))).then_some(())?;
        let plain =
            Diagnosis::new(Blame::Notation(Side::Reader, "spacing"), Some(misread(typed(trial))));
        let known = Some(KnownAs { summary: summary.into(), section: "R5RS 2.2".into() });
        let excuse = id.starts_with("customary-").then_some(Excuse::Allowed);
        Some(Cause::new(Diagnosis { id: id.into(), known, excuse, rung: Rung::Channel, ..plain }))
    }

    /// Whether the text is typed twice without giving [`NUMBER`].
    fn is_misread(&self, text: &str) -> bool {
        let due = Outcome::silent(Answer::Value(NUMBER.into()));
        !(0..2).any(|_| self.trials.on.repeats(&Program::own(text), &self.trials.settings, &due))
    }

    /// It gave the value of a number when it was probed. If it no longer does, that blocks everything.
    pub fn has_stopped_working(&mut self) -> bool {
        let gives_a_value = || {
            let outcomes = self.trials.on.run(&Program::own("7"), &self.trials.settings);
            matches!(outcomes[0].answer, Answer::Value(_) | Answer::Interrupted)
        };
        let has_stopped = self.find(&Blame::StoppedWorking).is_some();
        if has_stopped || gives_a_value() || gives_a_value() {
            return has_stopped;
        }
        self.causes
            .push(Cause::new(Diagnosis::new(Blame::StoppedWorking, None)).blocking(|_, _| true));
        true
    }

    /// How many forms it gets through, if it fails at the same one in two runs.
    fn fails_twice_at(&self, program: &Program) -> Option<usize> {
        let Trial::Wrong(first) = self.trials.run(program, false) else { return None };
        let again = self.trials.judge(program, &self.trials.on.run(program, &self.trials.settings));
        let (first, again) = (first.program.forms.len(), again.wrong()?.program.forms.len());
        let is_right_alone = self.trials.is_right(&Program::own(&(first - 1).to_string()));
        (first == again && is_right_alone).then_some(first)
    }

    /// The most bytes that a typed line may have, and a line that has one more.
    fn longest_line(&self) -> Option<(usize, Example)> {
        // Text that reaches it with nothing around it does not come in lines.
        (self.trials.on.terms.wrapping > 0 && !self.is_misread(NUMBER)).then_some(())?;
        let line = |bytes: usize| format!("{NUMBER:>bytes$}");
        let is_misread = |&bytes: &usize| self.is_misread(&line(bytes));
        let sizes = [64, 72, 80, 100, 120, 128, 132, 160, 200, 250, 256].into_iter().chain(BUFFERS);
        let too_long = sizes.map(|size| size + NUMBER.len() / 2).find(is_misread)?;
        // A line that is cut short fails from there on, but one that is split only just there.
        let shortest =
            (NUMBER.len()..too_long).rev().take_while(is_misread).last().unwrap_or(too_long);
        Some((shortest - 1, misread(line(shortest))))
    }
}

fn misread(program: String) -> Example {
    let [expected, actual] =
        [NUMBER, "something else"].map(|it| Outcome::silent(Answer::Value(it.into())));
    Example { program, expected, actual, extra_bytes: None }
}
