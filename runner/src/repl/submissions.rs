//! Cutting what is typed into forms and commands, and keeping the transcript.

use evaldiff_reader::{Datum, Kind, MAX_SOURCE_BYTES, ReadError, Reader};

use super::keyboard::{Keyboard, Typed};
use super::{SOURCE_NAME, input_problem};
use crate::console::OpenLine;
use evaldiff_core::program::{Problem, ReadOptions};
use evaldiff_core::report::terminal::printable;

pub enum Submission {
    /// Its spans are in the transcript.
    Form(Datum),
    /// A line that starts with `:`.
    Command(String),
    Unreadable(String),
    Cancelled,
    End,
}

pub struct Submissions {
    keyboard: Keyboard,
    /// What has been typed, of which `taken` bytes have been dealt with.
    typed: String,
    taken: usize,
    fold_case: bool,
    transcript: Transcript,
}

/// The forms and comments so far, on the lines where they were typed. It only grows, so a site stays good.
#[derive(Default)]
pub struct Transcript {
    pub text: String,
    line_ends: Vec<usize>,
}

impl Submissions {
    pub fn new(keyboard: Keyboard, reading: ReadOptions) -> Submissions {
        let (typed, transcript) = Default::default();
        Submissions { keyboard, typed, taken: 0, fold_case: reading.fold_case, transcript }
    }

    pub fn transcript(&self) -> &Transcript {
        &self.transcript
    }

    /// The next entry, if it can be had without waiting.
    pub fn entry_at_hand(&mut self) -> Result<Option<Submission>, Problem> {
        Ok(self.read(None)?.map(|read| self.entry(read)))
    }

    pub fn wait_for_entry(&mut self, prompt: &str) -> Result<Submission, Problem> {
        Ok(self.read(Some(prompt))?.map_or(Submission::Cancelled, |read| self.entry(read)))
    }

    /// The text of the next datum, for `read`. It is input, and so no part of the transcript.
    pub fn datum_for_program(&mut self, open_line: &OpenLine) -> Option<String> {
        let read = self.read(None).ok()?.or_else(|| {
            let question = if self.keyboard.is_terminal() {
                printable(&open_line.take())
            } else {
                String::new()
            };
            self.read(Some(if question.is_empty() { "read: " } else { &question })).ok()?
        });
        let length = match read? {
            Ok(datum) => datum?.span.end,
            Err(error) => self.extent_of(&error),
        };
        let text = format!("{}\n", self.rest()[..length].trim_start());
        self.skip(length);
        Some(text)
    }

    /// On a terminal, forgets the forms that were entered together with the last one.
    pub fn drop_rest_of_entry(&mut self) {
        if self.keyboard.is_terminal() {
            self.skip(self.rest().len());
        }
    }

    /// Reads a datum without taking it. With no prompt it does not wait, and `None` means that it
    /// would have had to; with one, `None` means Ctrl-C.
    fn read(&mut self, prompt: Option<&str>) -> Result<Option<Read>, Problem> {
        loop {
            let read = Reader::new(self.rest()).fold_case(self.fold_case).keep_foreign().read();
            if !read.as_ref().map_or_else(|error| error.unfinished, Option::is_none) {
                return Ok(Some(read));
            }
            // The text at least doubles if it can, so that a long form is not read once for each line.
            self.typed.drain(..std::mem::take(&mut self.taken));
            let before = self.typed.len();
            while self.typed.len() <= 2 * before
                && let Some(more) = self.keyboard.at_hand()?
            {
                self.typed += &more;
            }
            if self.typed.len() == before {
                let Some(prompt) = prompt else { return Ok(None) };
                match self.keyboard.wait(prompt)? {
                    Typed::Text(more) => self.typed += &more,
                    Typed::End => return Ok(Some(read)),
                    Typed::Cancelled => {
                        if read.is_err() {
                            self.drop_rest_of_entry();
                        }
                        return Ok(None);
                    }
                }
            }
            if self.transcript.text.len() + self.typed.len() > MAX_SOURCE_BYTES {
                return Err(input_problem(format_args!(
                    "it is over {} MiB",
                    MAX_SOURCE_BYTES >> 20
                )));
            }
        }
    }

    fn entry(&mut self, read: Read) -> Submission {
        match read {
            Ok(None) => Submission::End,
            Ok(Some(datum)) if self.is_command(&datum) => {
                self.keep(datum.span.start);
                let line = self.rest().lines().next().unwrap_or_default().to_string();
                self.skip(line.len());
                Submission::Command(line.trim_end().into())
            }
            Ok(Some(mut form)) => {
                let start = self.transcript.text.len();
                self.keep(form.span.end);
                shift(&mut form, start);
                Submission::Form(form)
            }
            Err(error) => {
                let place = self.transcript.position_after(&self.rest()[..error.offset]);
                let (comments, extent) = (self.comments_before(&error), self.extent_of(&error));
                self.keep(comments);
                self.skip(extent - comments);
                Submission::Unreadable(format!("{place}: {}", error.message))
            }
        }
    }

    fn is_command(&self, datum: &Datum) -> bool {
        self.rest()[datum.span.start..].starts_with(':')
    }

    /// The length of the blank lines and comments before a form that cannot be read.
    fn comments_before(&self, error: &ReadError) -> usize {
        let lines = self.rest()[..error.offset].split_inclusive('\n');
        lines
            .take_while(|line| line.trim().is_empty() || line.trim_start().starts_with(';'))
            .map(str::len)
            .sum()
    }

    /// How much text an error spoils: a stray bracket only itself, and otherwise the rest of the
    /// line and the indented lines after it, which are taken to be the rest of the form.
    fn extent_of(&self, error: &ReadError) -> usize {
        let (before, after) = self.rest().split_at(error.offset);
        if error.unfinished {
            return self.rest().len();
        }
        if after.starts_with([')', ']']) && Reader::new(before).read() == Ok(None) {
            return error.offset + 1;
        }
        let mut ends = after.match_indices('\n').map(|(end, _)| end + 1);
        let end = ends.find(|&end| !after[end..].starts_with([' ', '\t', ')']));
        error.offset + end.unwrap_or(after.len())
    }

    fn rest(&self) -> &str {
        &self.typed[self.taken..]
    }

    fn keep(&mut self, length: usize) {
        let text = &self.typed[self.taken..][..length];
        if text.contains("fold-case") {
            // Only the reader knows whether that was a directive.
            let probe = Reader::new(&format!("{text}\nA")).fold_case(self.fold_case).read_rest();
            self.fold_case =
                probe.is_ok_and(|data| data.last().and_then(Datum::as_symbol) == Some("a"));
        }
        self.transcript.push(text);
        self.taken += length;
    }

    /// Only the line ends of the text are kept, so that later lines have their own numbers.
    fn skip(&mut self, length: usize) {
        let text = &self.typed[self.taken..][..length];
        let last_line = text.rsplit('\n').next().unwrap_or_default();
        self.transcript.push(&"\n".repeat(text.matches('\n').count()));
        self.transcript.push(&" ".repeat(last_line.chars().count()));
        self.taken += length;
    }
}

type Read = Result<Option<Datum>, ReadError>;

impl Transcript {
    /// `<repl>:line:column`
    pub fn position(&self, offset: usize) -> String {
        let (line, column) = self.line_and_column(offset);
        format!("{SOURCE_NAME}:{line}:{column}")
    }

    /// The position that would follow `more`, if it were added.
    fn position_after(&self, more: &str) -> String {
        let step = |(line, column), character| {
            if character == '\n' { (line + 1, 1) } else { (line, column + 1) }
        };
        let (line, column) = more.chars().fold(self.line_and_column(self.text.len()), step);
        format!("{SOURCE_NAME}:{line}:{column}")
    }

    fn line_and_column(&self, offset: usize) -> (usize, usize) {
        let earlier = self.line_ends.partition_point(|&end| end < offset);
        let start = earlier.checked_sub(1).map_or(0, |last| self.line_ends[last] + 1);
        (earlier + 1, self.text[start..offset].chars().count() + 1)
    }

    fn push(&mut self, text: &str) {
        self.line_ends.extend(text.match_indices('\n').map(|(end, _)| self.text.len() + end));
        self.text += text;
    }
}

fn shift(datum: &mut Datum, distance: usize) {
    datum.span.start += distance;
    datum.span.end += distance;
    match &mut datum.kind {
        Kind::List(items) | Kind::Vector(items) => {
            items.iter_mut().for_each(|item| shift(item, distance))
        }
        Kind::Dotted(items, tail) => {
            items.iter_mut().chain([&mut **tail]).for_each(|item| shift(item, distance));
        }
        _ => {}
    }
}
