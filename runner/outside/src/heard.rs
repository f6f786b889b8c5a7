//! What came back from another program.

use std::fmt;
use std::time::Duration;

use evaldiff_core::engine::outside::{Job, cut_off, no_answer_within};
use evaldiff_core::engine::{Answer, Usage};

/// How many characters of each stream a transcript keeps.
pub const TRANSCRIPT_CHARACTERS: usize = 20_000;

/// What a child wrote, and why evaldiff stopped listening.
#[derive(Debug)]
pub struct Heard {
    pub out: String,
    pub err: String,
    pub ending: Ending,
    pub usage: Usage,
}

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(not(unix), allow(dead_code, reason = "no child is started there"))]
pub enum Ending {
    /// It wrote all that was waited for.
    Answered,
    Exited(i32),
    Killed(i32),
    OutOfTime(Duration),
    TooMuchOutput(usize),
    Interrupted,
    NotStarted(String),
}

impl Heard {
    pub fn not_started(why: String) -> Heard {
        Heard {
            out: String::new(),
            err: String::new(),
            ending: Ending::NotStarted(why),
            usage: Usage::default(),
        }
    }

    /// Both sides of the exchange, with at most `most` characters of each stream.
    pub fn transcript(&self, sent: &str, most: usize) -> String {
        let stream = |title: &str, text: &str| {
            let end = text.char_indices().nth(most).map_or(text.len(), |(end, _)| end);
            let lines: String = text[..end].lines().map(|line| format!("  | {line}\n")).collect();
            match text {
                "" => format!("{title}: nothing\n"),
                _ => format!("{title}:\n{lines}{}", if end < text.len() { "  …\n" } else { "" }),
            }
        };
        let streams =
            [("sent", sent), ("standard output", &self.out), ("standard error", &self.err)];
        format!("{}{}\n", streams.map(|(title, text)| stream(title, text)).concat(), self.ending)
    }
}

impl Ending {
    /// The answer of the form during which it came. `last_words` are what the process said then.
    pub fn answer(&self, job: &Job<'_>, form: usize, last_words: &str) -> Answer {
        match (self, &job.forecast[form].answer) {
            (Ending::Exited(status), Answer::Exit(_)) => Answer::Exit(*status),
            (Ending::Interrupted, _) => Answer::Interrupted,
            (Ending::OutOfTime(_) | Ending::TooMuchOutput(_), _) => cut_off(self.to_string()),
            _ if last_words.is_empty() => Answer::Crash(self.to_string()),
            _ => Answer::Crash(format!("{self}: {last_words}")),
        }
    }

    /// The signal that may have killed it. A shell passes one on as a status above 128.
    pub fn signal(&self) -> Option<i32> {
        match *self {
            Ending::Killed(signal) => Some(signal),
            Ending::Exited(status @ 129..=159) => Some(status - 128),
            _ => None,
        }
    }
}

impl fmt::Display for Ending {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Ending::Answered => out.write_str("it answered every form"),
            Ending::Exited(status) => {
                write!(out, "it exited with status {status}")?;
                let name = self.signal().and_then(signal_hook::low_level::signal_name);
                name.map_or(Ok(()), |name| write!(out, ", as a shell does after {name}"))
            }
            Ending::Killed(signal) => match signal_hook::low_level::signal_name(*signal) {
                Some(name) => write!(out, "it was killed by {name}"),
                None => write!(out, "it was killed by signal {signal}"),
            },
            Ending::OutOfTime(time) => out.write_str(&no_answer_within(*time)),
            Ending::TooMuchOutput(bytes) => write!(out, "no answer within {bytes} bytes of output"),
            Ending::Interrupted => out.write_str("it was interrupted"),
            Ending::NotStarted(why) => out.write_str(why),
        }
    }
}
