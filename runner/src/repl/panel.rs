//! The implementations that answer each form, and how their answers are shown.
//!
//! A built-in evaluator runs a form at once. An explanation, or the answer of an outside
//! implementation, takes a replay of the whole transcript; so while more forms are at hand they are
//! held back, and one replay serves them all.

use std::cell::RefCell;
use std::io::Write;
use std::rc::Rc;
use std::sync::atomic::Ordering;

use evaldiff_reader::{Datum, Reader};
use evaldiff_runtime::{Chance, Order, Settings};

use super::said;
use super::submissions::Transcript;
use crate::console::{Screen, screen_width};
use evaldiff_core::compare::{Comparison, Depth};
use evaldiff_core::diagnose::diagnose_comparison;
use evaldiff_core::engine::{
    Answer, Backtrace, Implementation, Outcome, Session, Sink, UNSPECIFIED,
};
use evaldiff_core::program::{Place, Problem, Program, cut, spliced};
use evaldiff_core::report::words::call_lines;

/// Forms are held back until there are this many, or as many as came before them.
const LEAST_BATCH: usize = 1024;

pub struct Panel {
    implementations: Vec<Implementation>,
    /// `None` for one that cannot take a form at a time.
    sessions: Vec<Option<Session>>,
    runs: Vec<Vec<Outcome>>,
    /// A program with no text, which has the input and the loaded files of the real one.
    blank: Program,
    settings: Settings,
    /// How many forms have been run, and how many of their answers shown.
    entered: usize,
    shown: usize,
    screen: Rc<RefCell<Screen>>,
    /// On a terminal the prompt is given only when the REPL waits; from a pipe, before every form.
    is_typed: bool,
    has_invited: bool,
    exit_status: Option<u8>,
    /// The steps left for finding the calls that led to errors, until the REPL next waits for a person.
    steps_for_calls: u64,
}

impl Panel {
    pub fn new(
        implementations: Vec<Implementation>,
        blank: Program,
        settings: Settings,
        screen: Screen,
        is_typed: bool,
    ) -> Panel {
        let screen = Rc::new(RefCell::new(screen));
        // An evaluator on its own is compared with nothing, so its output can stream and its chance be real.
        let is_alone =
            matches!(&implementations[..], [only] if only.open(&blank, &settings, None).is_some());
        let settings = if is_alone {
            Settings { chance: Chance::Real(fastrand::u64(..)), ..settings }
        } else {
            settings
        };
        let sink = || is_alone.then(|| screen.clone() as Sink);
        let open = |on: &Implementation| on.open(&blank, &settings, sink());
        Panel {
            sessions: implementations.iter().map(open).collect(),
            runs: vec![Vec::new(); implementations.len()],
            implementations,
            blank,
            settings,
            entered: 0,
            shown: 0,
            screen,
            is_typed,
            has_invited: false,
            exit_status: None,
            steps_for_calls: Backtrace::MOST_STEPS,
        }
    }

    pub fn names(&self) -> Vec<&str> {
        self.implementations.iter().map(|implementation| implementation.name.as_str()).collect()
    }

    pub fn program(&self, transcript: &Transcript) -> Result<Program, Problem> {
        self.blank.with_text(transcript.text.clone())
    }

    pub fn was_interrupted(&self, form: usize) -> bool {
        self.outcomes(form).any(|outcome| outcome.answer == Answer::Interrupted)
    }

    pub fn has_ended(&self) -> bool {
        self.exit_status.is_some() || self.screen.borrow().error.is_some()
    }

    pub fn run(&mut self, form: Datum) {
        if !self.is_typed && matches!(self.sessions[..], [Some(_)]) {
            self.announce_input();
        }
        // Reading the whole transcript again for each form would take quadratic time.
        let mut program = self.blank.clone();
        program.forms = [form].into();
        for (session, run) in self.sessions.iter_mut().zip(&mut self.runs) {
            run.extend(session.as_mut().map(|session| session.run_form(&program, 0)));
        }
        self.entered += 1;
    }

    /// Shows the answers that have been held back, unless a replay can be saved by waiting.
    pub fn show_if_due(&mut self, transcript: &Transcript) -> Result<(), Problem> {
        let held = self.entered - self.shown;
        let is_last = self.outcomes(self.entered - 1).any(|outcome| outcome.answer.ends_run());
        if is_last
            || held == 1 && !self.needs_replay(self.shown)
            || held >= LEAST_BATCH.max(self.shown)
        {
            self.settle(transcript)?;
        }
        Ok(())
    }

    /// Shows every answer that has been held back.
    pub fn settle(&mut self, transcript: &Transcript) -> Result<(), Problem> {
        let forms = self.shown..self.entered;
        let comparison = match forms.clone().any(|form| self.needs_replay(form)) {
            true => Some(self.replay(transcript)?),
            false => None,
        };
        for form in forms {
            if self.has_ended() {
                break;
            }
            match &comparison {
                Some(comparison) if self.is_disputed(form) => {
                    self.show_dispute(comparison, form, transcript)
                }
                _ => self.show_answer(form, transcript),
            }
            let status = |outcome: &Outcome| match outcome.answer {
                Answer::Exit(status) => Some(status as u8),
                _ => None,
            };
            let has_crashed = |(session, run): (&Option<Session>, &Vec<Outcome>)| {
                session.is_some() && run[form].answer.ends_run()
            };
            let crash = self.sessions.iter().zip(&self.runs).any(has_crashed).then_some(1);
            let exit_status = self.outcomes(form).find_map(status).or(crash);
            self.exit_status = exit_status;
        }
        self.shown = self.entered;
        Ok(())
    }

    /// Gets ready to wait for input.
    pub fn invite(&mut self) {
        if self.is_typed {
            self.steps_for_calls = Backtrace::MOST_STEPS;
        }
        self.announce_input();
        let mut screen = self.screen.borrow_mut();
        screen.end_line();
        // A failure is kept, and ends the REPL.
        let _ = screen.flush();
    }

    pub fn say(&mut self, text: &str) {
        self.screen.borrow_mut().say(text);
        self.has_invited = false;
    }

    pub fn complain(&mut self, message: &str) {
        self.say(&said::complaint(message));
    }

    /// The status to exit with.
    pub fn finish(self) -> Result<u8, Problem> {
        let mut screen = self.screen.borrow_mut();
        screen.end_line();
        screen.finish()?;
        Ok(self.exit_status.unwrap_or(0))
    }

    /// An outside implementation has no outcome for a form until the replay.
    fn outcomes(&self, form: usize) -> impl Iterator<Item = &Outcome> {
        self.runs.iter().filter_map(move |run| run.get(form))
    }

    fn is_disputed(&self, form: usize) -> bool {
        let outcomes: Vec<&Outcome> = self.outcomes(form).collect();
        let differs =
            |index: usize| outcomes[..index].iter().any(|other| !other.same_as(outcomes[index]));
        !self.was_interrupted(form) && (1..outcomes.len()).any(differs)
    }

    fn needs_replay(&self, form: usize) -> bool {
        self.sessions.iter().any(Option::is_none) || self.is_disputed(form)
    }

    fn replay(&mut self, transcript: &Transcript) -> Result<Comparison, Problem> {
        let program = self.program(transcript)?;
        for (implementation, run) in self.implementations.iter().zip(&mut self.runs) {
            if run.len() < self.entered {
                catch_up(implementation, run, &program, &self.settings)?;
            }
        }
        let mut comparison = Comparison::new(&program, &self.implementations, self.runs.clone());
        let disputed = (self.shown..self.entered).filter(|&form| self.is_disputed(form));
        comparison.explain_forms(disputed.collect(), &self.settings, Depth::Source);
        diagnose_comparison(&mut comparison, &self.settings);
        // Experiments that were stopped prove nothing.
        if self.settings.interrupt.as_ref().is_some_and(|flag| flag.swap(false, Ordering::Relaxed))
        {
            comparison.explanations.iter_mut().for_each(Vec::clear);
            self.screen.borrow_mut().note_interrupt();
        }
        Ok(comparison)
    }

    /// The book's prompt, if there is one evaluator and it has not just been given.
    fn announce_input(&mut self) {
        if let Some(order) = self.lone_order().filter(|_| !self.has_invited) {
            self.say(&said::invitation(order));
            self.has_invited = true;
        }
    }

    fn lone_order(&self) -> Option<Order> {
        let [only] = &self.implementations[..] else { return None };
        Some(only.traits().order)
    }

    fn show_answer(&mut self, form: usize, transcript: &Transcript) {
        if !self.is_typed {
            self.announce_input();
        }
        if self.was_interrupted(form) {
            self.screen.borrow_mut().note_interrupt();
            return self.say(&said::interruption());
        }
        let Outcome { output, answer, .. } = self.runs[0][form].clone();
        if !answer.is_cut_off() {
            self.screen.borrow_mut().print(&output);
        }
        match (&answer, self.lone_order()) {
            (Answer::Exit(_), _) => {}
            (Answer::Value(value), None) if value == UNSPECIFIED && !output.is_empty() => {
                self.screen.borrow_mut().end_line();
            }
            (_, order) => {
                self.say(&said::answer(&answer, order, self.place_of(&answer, transcript)));
                self.show_calls(form, transcript);
            }
        }
    }

    fn show_calls(&mut self, form: usize, transcript: &Transcript) -> Option<()> {
        let (on, outcomes) = (&self.implementations[0], &self.runs[0][..=form]);
        let is_due = outcomes[form].answer.message().is_some() && outcomes[form].steps > 0;
        (is_due && self.sessions[0].is_some() && self.steps_for_calls > 0).then_some(())?;
        let cost = outcomes.iter().map(|it| it.steps).sum::<u64>() + transcript.text.len() as u64;
        self.steps_for_calls = self.steps_for_calls.saturating_sub(cost);
        let program = self.program(transcript).ok().filter(|_| self.steps_for_calls > 0)?;
        let calls = Backtrace::of(outcomes, &program, on, &self.settings)?;
        let position = |place: &Place| match place.source.name == program.source.name {
            true => transcript.position(place.span.start).to_string(),
            false => place.to_string(),
        };
        call_lines(&calls, position).iter().for_each(|line| self.say(&said::call(line)));
        Some(())
    }

    fn show_dispute(&mut self, comparison: &Comparison, form: usize, transcript: &Transcript) {
        self.say(&said::dispute(comparison, form, screen_width(), |answer| {
            self.place_of(answer, transcript)
        }));
    }

    /// Where an error was raised, and the expression there.
    fn place_of(&self, answer: &Answer, transcript: &Transcript) -> Option<String> {
        const WIDTH: usize = 60;
        let Answer::Error { site, .. } = answer else { return None };
        if let Some(loaded) = self.blank.place(*site) {
            return Some(format!("{loaded}: {}", loaded.excerpt(WIDTH)));
        }
        let offset = site.0.checked_sub(Program::START.0)? as usize;
        let expression = Reader::new(transcript.text.get(offset..)?).read().ok()??;
        Some(format!("{}: {}", transcript.position(offset), cut(&expression.to_string(), WIDTH)))
    }
}

/// Gets an outside implementation's outcomes for the new forms, by running the program from the
/// start. A form that once stopped it would do so every time, so it is replaced by a constant.
fn catch_up(
    implementation: &Implementation,
    run: &mut Vec<Outcome>,
    program: &Program,
    settings: &Settings,
) -> Result<(), Problem> {
    let stops = |outcome: &Outcome| outcome.answer.is_cut_off() || outcome.answer.ends_run();
    while run.len() < program.forms.len() {
        let stoppers = (0..run.len()).filter(|&form| stops(&run[form]));
        let constants = stoppers.map(|form| (program.forms[form].span.range(), " 0 ".into()));
        let text = spliced(&program.source.text, constants.collect());
        for outcome in
            implementation.run(&program.with_text(text)?, settings).into_iter().skip(run.len())
        {
            let is_last = stops(&outcome);
            run.push(outcome);
            if is_last {
                break;
            }
        }
    }
    Ok(())
}
