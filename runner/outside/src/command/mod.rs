//! Any other interpreter, given as a command.
//!
//! The whole script goes to it at once, in a file or on standard input, so it does not matter when
//! it flushes its output. [`handshake`] finds out how to write the script and read the reply.

mod errors;
mod handshake;
mod last_value;
mod loads;
mod malformed;
mod script;
mod segments;
mod self_test;
mod typed;

use std::io::Write;
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use evaldiff_runtime::Traits;
use evaldiff_runtime::primitives::{Fact, has_fact};

use crate::heard::{Ending, Heard, TRANSCRIPT_CHARACTERS};
use crate::process::Process;
use errors::ErrorHabits;
use evaldiff_core::engine::outside::notation::Notation;
use evaldiff_core::engine::outside::{Allowance, Driver, Job, Manner, error};
use evaldiff_core::engine::{Answer, Declined, Habit, Outcome, Run, UNSPECIFIED};
use evaldiff_core::program::{Outline, Program, defined_names};
use evaldiff_core::report::terminal::unpainted;
use script::{Joiner, Signpost, Style, ValuePrinter};
use segments::{Noise, Segment};

/// Stands in a command for the file to run.
const FILE: &str = "{}";

/// A script is blamed for killing it only once it has done so this often at the same point.
const DEATHS_ALIKE: usize = 3;
const MOST_DEATHS: usize = 30;

pub struct CommandDriver {
    launcher: Launcher,
    /// The best way to talk to it, then one for programs that redefine a keyword which that uses.
    channels: Vec<Channel>,
    notation: Notation,
    errors: ErrorHabits,
    /// What it prints around the value of a form that is typed, if it prints that at all.
    echo: Option<Noise>,
    needs_a_last_line_end: bool,
}

#[derive(Clone)]
struct Launcher {
    words: Vec<String>,
    folder: Option<PathBuf>,
    prelude: Option<Program>,
    /// How long it takes over a program of one number. A run gets that twice over, besides its allowance.
    time_to_start: Duration,
    /// Whether a script has killed it in one run, and not in another.
    sometimes_dies: Arc<AtomicBool>,
}

/// A style of script, and what the interpreter adds to values and output in reply to it.
#[derive(Clone)]
struct Channel {
    style: Style,
    around_value: Noise,
    around_output: Noise,
}

impl Launcher {
    fn takes_a_file(&self) -> bool {
        self.words.iter().any(|word| word.contains(FILE))
    }

    /// The prelude and the preamble.
    fn opening(&self, style: &Style) -> String {
        let lines = self.prelude.iter().flat_map(|prelude| {
            (0..prelude.forms.len()).map(move |form| style.text(prelude, form) + "\n")
        });
        lines.chain([style.preamble()]).collect()
    }

    /// Runs the first `count` forms, and gives the script too.
    fn run_forms(&self, style: &Style, job: &Job<'_>, count: usize) -> (String, Heard) {
        let form = |form: usize| style.form(job.program, form, job.wants_value(form));
        let forms: Vec<String> = (0..count).map(form).collect();
        let opening = self.opening(style) + &style.greeting();
        let script = format!("{opening}{}", forms.concat());
        let heard = match style.shows_last_only {
            true => last_value::run(self, style, opening, &forms, &job.allowance),
            false => self.run(
                &script,
                &job.allowance,
                segments::counter(style, count + 1, job.is_a_script),
            ),
        };
        (script, heard)
    }

    fn run(
        &self,
        script: &str,
        allowance: &Allowance,
        is_done: impl FnMut(&[u8]) -> bool + Clone,
    ) -> Heard {
        let input = if self.takes_a_file() { "" } else { script };
        let time = allowance.time.map(|time| time.saturating_add(2 * self.time_to_start));
        let (longer, mut deaths) = (&Allowance { time, ..allowance.clone() }, Vec::<String>::new());
        loop {
            let mut heard = match self.start(script) {
                Ok(mut process) => process.exchange(input, true, longer, is_done.clone()),
                Err(why) => Heard::not_started(why),
            };
            if let (Ending::OutOfTime(_), Some(time)) = (&heard.ending, allowance.time) {
                heard.ending = Ending::OutOfTime(time);
            }
            if heard.ending.signal().is_none() || allowance.is_measured {
                let has_survived = !deaths.is_empty() && heard.ending == Ending::Answered;
                self.sometimes_dies.fetch_or(has_survived, Ordering::Relaxed);
                return heard;
            }
            let earlier = deaths.iter().filter(|out| **out == heard.out).count();
            if earlier + 1 == DEATHS_ALIKE || deaths.len() == MOST_DEATHS {
                return heard;
            }
            deaths.push(heard.out);
        }
    }

    fn start(&self, script: &str) -> Result<Process, String> {
        let (mut words, mut path) = (self.words.clone(), None);
        if self.takes_a_file() {
            let written = temporary_file()
                .and_then(|mut file| file.write_all(script.as_bytes()).map(|()| file));
            let folder = std::env::temp_dir();
            let file = written
                .map_err(|cause| format!("cannot write a file in {}: {cause}", folder.display()))?;
            let name = path.insert(file.into_temp_path()).to_string_lossy().into_owned();
            words.iter_mut().for_each(|word| *word = word.replace(FILE, &name));
        }
        // Output that is still in a buffer when the process is killed cannot show which form hung.
        Process::start(&words, self.folder.as_ref(), &[("PYTHONUNBUFFERED", "1")], path)
    }
}

impl Driver for CommandDriver {
    fn run(&self, job: &Job<'_>) -> Run {
        let mut copies = Vec::new();
        let program = &loads::with_whole_paths(job.program, &mut copies, 0)
            .unwrap_or_else(|| job.program.clone());
        let job = &Job { program, allowance: job.allowance.clone(), ..*job };
        let channel = self.channel_for(job.program);
        let malformed = malformed_text(job);
        let count = job.program.forms.len() - usize::from(malformed.is_some());
        if let (0, Some(text)) = (count, malformed) {
            return self.with_malformed(job, text, Run::default());
        }
        let (script, heard) = self.launcher.run_forms(&channel.style, job, count);
        let mut outcomes = match self.outcomes(channel, job, count, &heard) {
            Some(outcomes) if !may_be_early(&outcomes, count, &heard) => outcomes,
            outcomes => self.up_to_rejected_form(channel, job, count, &heard, outcomes),
        };
        if self.errors.complains_on_err && heard.ending == Ending::Answered {
            self.blame_forms(channel, job, self.errors.messages(&heard.err), &mut outcomes);
        }
        let exchange = Some(heard.transcript(&script, TRANSCRIPT_CHARACTERS));
        let run = Run { outcomes, exchange, usage: heard.usage };
        match malformed.filter(|_| heard.ending == Ending::Answered) {
            Some(text) => self.with_malformed(job, text, run),
            None => run,
        }
    }

    fn repeats_when_typed(&self, job: &Job<'_>, wrong: &Outcome) -> Option<bool> {
        (!self.channels[0].style.shows_last_only && malformed_text(job).is_none())
            .then(|| self.goes_so_when_typed(job, wrong))
    }

    fn manner(&self) -> Manner {
        let style = &self.channels[0].style;
        let way = if self.launcher.takes_a_file() { Habit::TakesAFile } else { Habit::IsARepl };
        let values = match style.value_printer {
            ValuePrinter::Write => Habit::WritesValues,
            ValuePrinter::Printer => Habit::PrintsValues,
            ValuePrinter::Repl if style.shows_last_only => Habit::PrintsTheLastValue,
            ValuePrinter::Repl => Habit::EchoesValues,
        };
        let mut habits = [vec![way, values, self.errors.habit()], self.notation.habits()].concat();
        let dies = self.launcher.sometimes_dies.load(Ordering::Relaxed);
        habits.extend(dies.then_some(Habit::SometimesDies));
        habits.extend(self.needs_a_last_line_end.then_some(Habit::NeedsALastLineEnd));
        let samples =
            ["24680", "(define x 24680)"].into_iter().flat_map(|it| [(it, true), (it, false)]);
        let added = |(text, wants_value): (&str, bool)| {
            let lines = style.form(&Program::own(text), 0, wants_value);
            let longest = lines.lines().filter(|it| it.contains("24680")).map(str::len).max();
            longest.unwrap_or_default().saturating_sub(text.len())
        };
        let wrapping = samples.map(added).fold(1, usize::max);
        Manner { habits, wrapping, ..Manner::default() }
    }

    fn declines(&self, program: &Program, _: Traits) -> Option<Declined> {
        let reads =
            || Outline::of(&program.forms).free.iter().any(|name| has_fact(name, Fact::ReadsInput));
        (!self.launcher.takes_a_file() && reads()).then_some(Declined::Input)
    }
}

impl CommandDriver {
    fn channel_for(&self, program: &Program) -> &Channel {
        let defines = |name| program.forms.iter().any(|form| defined_names(form).contains(&name));
        let is_usable = |channel: &&Channel| match channel.style.joiner {
            Joiner::Begin => !defines("begin"),
            Joiner::If => !defines("if"),
            Joiner::Lines => true,
        };
        self.channels.iter().find(is_usable).unwrap_or(&self.channels[0])
    }

    /// The outcomes of the first `count` forms, or `None` if not even the greeting came.
    fn outcomes(
        &self,
        channel: &Channel,
        job: &Job<'_>,
        count: usize,
        heard: &Heard,
    ) -> Option<Vec<Outcome>> {
        let segments = segments::split(&heard.out, &channel.style);
        segments[0].shown?;
        let outcome = |(form, segment)| self.outcome(channel, job, form, segment, heard);
        let mut outcomes: Vec<Outcome> = (0..count).zip(&segments[1..]).map(outcome).collect();
        self.errors.add_messages(&mut outcomes, &heard.err);
        Some(outcomes)
    }

    fn outcome(
        &self,
        channel: &Channel,
        job: &Job<'_>,
        form: usize,
        segment: &Segment<'_>,
        heard: &Heard,
    ) -> Outcome {
        let Channel { style, around_value, around_output } = channel;
        let foreseen = &job.forecast[form];
        let during = match segment.has_started {
            true => around_output.strip_before(segment.during),
            false => segment.during,
        };
        let can_have_printed = segment.has_started && style.printer.is_some();
        let is_signpost =
            |shown: &str, signpost| segments::split_at(shown, style.token(signpost)).is_some();
        let Some(shown) = segment.shown.filter(|shown| !is_signpost(shown, Signpost::Failed))
        else {
            let (output, message) = match can_have_printed {
                true => self.errors.split(during, &foreseen.output, &job.program.source.text),
                false => ("", during),
            };
            let message = self.errors.tidy(message);
            let answer = match segment.shown {
                Some(_) => error(message),
                None => self.answer_at_end(job, form, heard, message),
            };
            return Outcome { output: output.into(), ..Outcome::silent(answer) };
        };

        let shown = around_value.strip_after(around_value.strip_before(shown)).0;
        if let Some((output, message)) = self.errors.complaint(during, shown, foreseen) {
            let output = if can_have_printed { output } else { "" };
            return Outcome { output: output.into(), ..Outcome::silent(error(message)) };
        }
        let value = if is_signpost(shown, Signpost::Done) {
            UNSPECIFIED.into()
        } else {
            let foreseen =
                if let Answer::Value(value) = &foreseen.answer { Some(&**value) } else { None };
            self.notation.read(&without_colours(shown), foreseen)
        };
        // What follows a definition may hold the name that was defined.
        let name = defined_names(&job.program.forms[form]).pop().unwrap_or(script::VALUE);
        let after = around_output.after.replace(script::VALUE, name);
        let output = match (Noise { after, ..Noise::default() }).strip_after(during) {
            _ if !can_have_printed => "",
            (output, true) => output,
            _ if during.starts_with(&foreseen.output) => &foreseen.output,
            _ => during,
        };
        Outcome { output: output.into(), ..Outcome::silent(Answer::Value(value)) }
    }

    /// For an interpreter whose only sign of an error is a message on standard error. Shorter
    /// scripts show which form each message is about.
    fn blame_forms(
        &self,
        channel: &Channel,
        job: &Job<'_>,
        mut messages: Vec<String>,
        outcomes: &mut [Outcome],
    ) {
        for (form, outcome) in outcomes.iter_mut().enumerate().rev() {
            if messages.is_empty() {
                break;
            }
            let earlier = self.launcher.run_forms(&channel.style, job, form).1;
            let earlier = self.errors.messages(&earlier.err);
            if let Some(message) = messages.get(earlier.len()) {
                outcome.answer = error(message);
            }
            messages = earlier;
        }
    }

    /// Quitting is an error only from an interpreter that was seen to report errors so.
    fn answer_at_end(&self, job: &Job<'_>, form: usize, heard: &Heard, message: String) -> Answer {
        let last_words = self.errors.last_message(&heard.err).unwrap_or(message);
        match heard.ending.answer(job, form, &last_words) {
            Answer::Crash(_) if self.errors.is_quitting(&heard.ending) => match &*last_words {
                "" => error(heard.ending.to_string()),
                _ => error(last_words),
            },
            answer => answer,
        }
    }

    /// An interpreter that reads or checks its whole input first runs none of it if one form is
    /// bad, and one that dies or hangs with output in a buffer seems to stop before it does. Shorter
    /// scripts show the form. `seen` are the outcomes that the whole script showed.
    fn up_to_rejected_form(
        &self,
        channel: &Channel,
        job: &Job<'_>,
        count: usize,
        whole: &Heard,
        seen: Option<Vec<Outcome>>,
    ) -> Vec<Outcome> {
        // A form that hangs should not cost the whole timeout at each try.
        let time = job
            .allowance
            .time
            .map(|time| if matches!(whole.ending, Ending::OutOfTime(_)) { time / 4 } else { time });
        let job = &Job { allowance: Allowance { time, ..job.allowance.clone() }, ..*job };
        let attempt = |count: usize| {
            let heard = self.launcher.run_forms(&channel.style, job, count).1;
            self.outcomes(channel, job, count, &heard).map(|outcomes| (outcomes, heard.ending))
        };
        let least = seen.as_ref().map_or(0, Vec::len);
        let has_ended =
            matches!(whole.ending, Ending::Exited(_) | Ending::Killed(_) | Ending::OutOfTime(_));
        let Some((mut outcomes, Ending::Answered)) =
            (has_ended && least < count).then(|| attempt(least)).flatten()
        else {
            let last_words = self.errors.last_message(&whole.err).unwrap_or_default();
            let first =
                (count > 0).then(|| Outcome::silent(whole.ending.answer(job, 0, &last_words)));
            return seen.unwrap_or(Vec::from_iter(first));
        };
        let (mut accepted, mut rejected) = (least, count);
        while rejected - accepted > 1 {
            let middle = accepted.midpoint(rejected);
            match attempt(middle) {
                Some((shorter, Ending::Answered)) => (outcomes, accepted) = (shorter, middle),
                Some((ended_earlier, ending @ Ending::Exited(_))) if ending.signal().is_none() => {
                    return ended_earlier;
                }
                _ => rejected = middle,
            }
        }
        let answer = self.answer_at_end(job, accepted, whole, self.errors.tidy(&whole.out));
        outcomes.push(Outcome::silent(answer));
        outcomes
    }
}

fn malformed_text<'a>(job: &Job<'a>) -> Option<&'a str> {
    job.program.raw_text(job.program.forms.len().checked_sub(1)?)
}

/// Whether it was killed or hung at what looks like a form before the last.
fn may_be_early(outcomes: &[Outcome], count: usize, heard: &Heard) -> bool {
    outcomes.len() < count
        && (heard.ending.signal().is_some() || matches!(heard.ending, Ending::OutOfTime(_)))
}

fn without_colours(text: &str) -> String {
    match text.contains('\x1b') {
        true => unpainted(text),
        false => text.into(),
    }
}

fn temporary_file() -> std::io::Result<tempfile::NamedTempFile> {
    tempfile::Builder::new().prefix("evaldiff-").suffix(".scm").tempfile()
}
