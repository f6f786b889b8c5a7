//! How an interpreter reports errors.

use super::segments::{Noise, split_at};
use super::without_colours;
use crate::heard::Ending;
use evaldiff_core::engine::{Answer, Habit, Outcome};

/// How many lines of a message are kept.
const MESSAGE_LINES: usize = 4;

/// After these, in Tcl, the lines of a trace are not indented.
const TRACE_FOLLOWS: [&str; 2] = ["while executing", "invoked from within"];

#[derive(Default)]
pub struct ErrorHabits {
    /// The statuses with which it quit at the sample errors.
    pub statuses: Vec<i32>,
    /// What it wrote on standard output at each sample error, up to the next signpost.
    pub samples: Vec<String>,
    /// What it printed, or else gave as a value, at each sample error that did not end its form.
    pub complaints: Vec<String>,
    /// Whether such an error had a message on standard error.
    pub complains_on_err: bool,
    /// What it writes when all is well.
    pub usual_out: String,
    pub usual_err: String,
    /// The last word that it writes on standard output while it waits for a form.
    pub prompt: String,
    pub has_written_to_err: bool,
    /// The lines that came on standard error with every sample error, and so say nothing of any.
    pub boilerplate: Vec<String>,
}

impl ErrorHabits {
    pub fn habit(&self) -> Habit {
        match (self.statuses.len(), self.samples.len()) {
            (_, 0) => Habit::RunsOnThroughErrors,
            (0, _) if !self.has_written_to_err && self.constant().is_some() => Habit::HushesErrors,
            (0, _) => Habit::SurvivesErrors,
            (quits, all) if quits == all => Habit::QuitsAtErrors,
            _ => Habit::QuitsAtSomeErrors,
        }
    }

    /// Different errors may have different statuses, but 0 must have been seen to mean one.
    pub fn is_quitting(&self, ending: &Ending) -> bool {
        match ending {
            _ if ending.signal().is_some() => false,
            Ending::Exited(0) => self.statuses.contains(&0),
            Ending::Exited(_) => !self.statuses.is_empty(),
            _ => false,
        }
    }

    /// Parts what a form printed before it failed from the message that follows on the same stream.
    /// Where nothing shows the boundary, output that starts as `foreseen` is taken to be just that.
    pub fn split<'a>(&self, text: &'a str, foreseen: &str, source: &str) -> (&'a str, &'a str) {
        let agreed = if text.starts_with(foreseen) { foreseen.len() } else { 0 };
        let rest = &text[agreed..];
        let more = match self.constant() {
            Some(noise) => Some(noise.strip_after(rest)).filter(|part| part.1).map(|part| part.0),
            None => shared_start(&self.samples).and_then(|lead| Some(&rest[..rest.find(lead)?])),
        };
        // The samples do not show every kind of message, so more output counts only if it could
        // be the program's, or if what was foreseen is not there anyway.
        let is_output = |more: &&str| {
            agreed < foreseen.len()
                || more.split_whitespace().all(|word| source.contains(word))
                    && !more.trim().is_empty()
        };
        text.split_at(agreed + more.filter(is_output).map_or(0, str::len))
    }

    /// Whether the text has what every message on standard output starts with.
    pub fn has_a_message(&self, text: &str) -> bool {
        let is_telling = |start: &&str| !self.usual_out.contains(start.trim());
        let start = shared_start(&self.samples).filter(is_telling);
        start.is_some_and(|start| text.contains(start.trim()))
    }

    /// The output and the message of a form that reported an error but ran on to its end.
    pub fn complaint<'a>(
        &self,
        during: &'a str,
        value: &str,
        foreseen: &Outcome,
    ) -> Option<(&'a str, String)> {
        // A value such as `nil` for every error is no report of one.
        let all = &self.complaints;
        let says_error = all.iter().any(|text| split_at(text, "error").is_some());
        let varies = all.iter().any(|text| *text != all[0]);
        let sign = shared_start(all).filter(|_| varies).or(says_error.then_some("error"))?.trim();
        let has_sign = |text: &str| split_at(text, sign).is_some();
        if has_sign(&foreseen.output)
            || matches!(&foreseen.answer, Answer::Value(text) if has_sign(text))
        {
            return None;
        }
        let agreed = if during.starts_with(&foreseen.output) { foreseen.output.len() } else { 0 };
        let report = [&during[agreed..], value].into_iter().find(|text| has_sign(text))?;
        Some((&during[..agreed], self.tidy(report)))
    }

    /// The message in what was written on standard output, without prompts.
    pub fn tidy(&self, text: &str) -> String {
        let without_digits = |text: &str| text.replace(|c: char| c.is_ascii_digit(), "");
        let (text, usual) =
            (without_colours(text), without_digits(&without_colours(&self.usual_out)));
        let lines = text.lines().map(|line| without_prompts(line, &self.prompt));
        let news = lines.filter(|line| !usual.contains(&without_digits(line)));
        news.take(MESSAGE_LINES).collect::<Vec<_>>().join(" ")
    }

    /// The lines of standard error that are neither usual nor a part of a stack trace.
    pub fn messages(&self, err: &str) -> Vec<String> {
        let (usual, err) = (without_colours(&self.usual_err), without_colours(err));
        let prompt = usual.split_whitespace().last().unwrap_or_default();
        let all: Vec<&str> =
            err.lines().take_while(|line| !TRACE_FOLLOWS.contains(&line.trim())).collect();
        let is_marker =
            |line: &str| line.contains('^') && line.chars().all(|sign| " |^~".contains(sign));
        let is_trace = |at: usize| {
            [" ", "\t", "Traceback", "Backtrace", "note: "].iter().any(|start| all[at].starts_with(start))
                // A line of source has its number before it, or a marker under it.
                || all[at].trim_start_matches(|sign: char| sign.is_ascii_digit()).starts_with(" |")
                || all[at..].iter().take(2).any(|line| is_marker(line))
        };
        let lines =
            (0..all.len()).filter(|&at| !is_trace(at)).map(|at| without_prompts(all[at], prompt));
        lines.filter(|line| !line.is_empty() && !usual.contains(line)).map(String::from).collect()
    }

    /// The message of the error that ended the run: the last line that calls itself one, with the
    /// lines that go on from it.
    pub fn last_message(&self, err: &str) -> Option<String> {
        let mut lines = self.messages(err);
        if lines.iter().any(|line| !self.boilerplate.contains(line)) {
            lines.retain(|line| !self.boilerplate.contains(line));
        }
        let says_so = |line: &String| {
            ["error", "exception"].iter().any(|word| split_at(line, word).is_some())
        };
        let start = lines.iter().rposition(says_so).or(lines.len().checked_sub(1))?;
        let length = if lines[start].ends_with(':') { MESSAGE_LINES } else { 1 };
        Some(lines[start..].iter().take(length).cloned().collect::<Vec<_>>().join(" "))
    }

    /// Standard error has no signposts in it, so its messages are used only if there is one for each error.
    pub fn add_messages(&self, outcomes: &mut [Outcome], err: &str) {
        let mut messages = self.messages(err);
        let mut slots: Vec<&mut String> = outcomes
            .iter_mut()
            .filter_map(|outcome| match &mut outcome.answer {
                Answer::Error { kind: None, message, .. } => Some(message),
                _ => None,
            })
            .collect();
        if slots.len() == 1 && messages.len() > 1 && slots[0].is_empty() {
            messages.truncate(MESSAGE_LINES);
            messages = vec![messages.join(" ")];
        }
        if messages.len() == slots.len() {
            slots.iter_mut().zip(messages).for_each(|(slot, message)| **slot = message);
        }
        for slot in slots.into_iter().filter(|slot| slot.is_empty()) {
            *slot = "the form did not finish".into();
        }
    }

    /// What follows every error, if messages never come on standard output.
    fn constant(&self) -> Option<Noise> {
        let noise = Noise { after: self.samples.first()?.clone(), ..Noise::default() };
        self.samples.iter().all(|sample| noise.strip_after(sample) == ("", true)).then_some(noise)
    }
}

/// What every message starts with, if that is enough to know one by.
fn shared_start(messages: &[String]) -> Option<&str> {
    let first = messages.first()?;
    let is_shared = |end: &usize| messages.iter().all(|other| other.starts_with(&first[..*end]));
    let ends = first.char_indices().map(|(at, character)| at + character.len_utf8());
    let start = &first[..ends.take_while(is_shared).last()?];
    (start.trim().len() >= 3).then_some(start)
}

fn without_prompts<'a>(line: &'a str, prompt: &str) -> &'a str {
    let mut line = line.trim();
    while let Some(rest) = line.strip_prefix(prompt).filter(|_| !prompt.is_empty()) {
        line = rest.trim_start();
    }
    line
}
