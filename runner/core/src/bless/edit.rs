//! Changing expectation lines and nothing else.

use std::ops::Range;

use crate::case::{Case, Guard, Line};
use crate::program::{Problem, Source, spliced};

#[derive(Clone, Copy, PartialEq)]
pub enum Directive {
    Prints,
    Answer,
}

pub struct Editor<'a> {
    case: &'a Case,
    source: &'a Source,
    line_end: &'static str,
    edits: Vec<(Range<usize>, String)>,
}

impl<'a> Editor<'a> {
    pub fn new(case: &'a Case) -> Self {
        let source = &*case.program.source;
        let first_line = &source.text[source.line_span(1).range()];
        let line_end =
            ["\r\n", "\r"].into_iter().find(|end| first_line.ends_with(end)).unwrap_or("\n");
        Editor { case, source, line_end, edits: Vec::new() }
    }

    /// Puts `new` in place of a form's `old` lines. A line that stays keeps its spelling.
    pub fn replace<T: PartialEq>(
        &mut self,
        form: usize,
        directive: Directive,
        old: &[Line<T>],
        new: Vec<(Guard, T)>,
        spell: impl Fn(&T) -> String,
    ) -> Result<(), Problem> {
        let keyword = if directive == Directive::Prints { ";prints" } else { ";=>" };
        let text = |(guard, expected): (Guard, T)| match old
            .iter()
            .find(|line| line.guard == guard && line.expected == expected)
        {
            Some(kept) => self.source.text[kept.span.range()].to_owned(),
            None => format!("{keyword} {guard}{}", spell(&expected)),
        };
        let lines: Vec<String> = new.into_iter().map(text).collect();
        let mut removed = old;
        match old.split_first() {
            _ if lines.is_empty() => {}
            Some((first, others)) => {
                let before =
                    &self.source.text[self.line_around(first.span.start).start..first.span.start];
                let indent = if before.trim().is_empty() { before } else { "" };
                self.edits
                    .push((first.span.range(), lines.join(&format!("{}{indent}", self.line_end))));
                removed = others;
            }
            None => {
                let at = self.insertion_point(form, directive)?;
                self.edits
                    .push((at..at, lines.iter().flat_map(|line| [self.line_end, line]).collect()));
            }
        }
        for line in removed {
            self.edits.push((self.start_of_removal(line.span.start)..line.span.end, String::new()));
        }
        Ok(())
    }

    pub fn finish(self) -> String {
        spliced(&self.source.text, self.edits)
    }

    /// The end of the line on which the form ends; for an answer, of its last `;prints` line.
    fn insertion_point(&self, form: usize, directive: Directive) -> Result<usize, Problem> {
        let program = &self.case.program;
        let last_output =
            self.case.expectations[form].outputs.last().filter(|_| directive == Directive::Answer);
        let at = self
            .line_around(last_output.map_or(program.forms[form].span.end, |line| line.span.end) - 1)
            .end;
        if program.forms.get(form + 1).is_some_and(|next| next.span.start < at) {
            let message = "this form needs an expectation, but the next form starts on its line; put a line break between them";
            return Err(Problem::at(program.form_place(form), message));
        }
        Ok(at)
    }

    /// A comment goes with the blanks before it, and with its line if it is alone there.
    fn start_of_removal(&self, comment: usize) -> usize {
        let before = self.source.text[..comment].trim_end_matches([' ', '\t']);
        ["\r\n", "\n", "\r"]
            .into_iter()
            .find_map(|end| before.strip_suffix(end))
            .unwrap_or(before)
            .len()
    }

    /// The line that has this byte, without its line end.
    fn line_around(&self, offset: usize) -> Range<usize> {
        let line = self.source.line_span(self.source.line_at(offset));
        line.start..line.start + self.source.text[line.range()].trim_end_matches(['\r', '\n']).len()
    }
}
