//! Reading a case's expectations out of its comments.

use evaldiff_reader::{Datum, Kind, Reader, Span};
use evaldiff_runtime::ErrorKind;

use super::directive::{Comment, classify};
use super::{Case, Expectations, Expected, Guard, Line};
use crate::program::{Problem, Program};

impl Case {
    /// Reads a case, which must expect something.
    pub fn parse(program: Program) -> Result<Case, Problem> {
        let case = Case::parse_draft(program)?;
        check_raw_text(&case.program)?;
        if case.has_expectations() {
            return Ok(case);
        }
        let start =
            case.program.source.point(case.program.forms.first().map_or(0, |form| form.span.start));
        Err(Problem::at(
            start,
            "the case has no expectation; add a `;=>` or `;prints` line, or run `evaldiff bless`",
        ))
    }

    /// Reads a case that may have no expectations yet.
    pub fn parse_draft(program: Program) -> Result<Case, Problem> {
        let (source, comments) = (program.source.clone(), program.comments.clone());
        let expectations = vec![Expectations::default(); program.forms.len()];
        let always = Guard::always(&program);
        let mut case = Case {
            program,
            description: String::new(),
            tags: Vec::new(),
            steps: None,
            memory: None,
            expectations,
        };
        let mut comments = comments.iter().copied().peekable();
        while let Some(mut span) = comments.next() {
            let comment = classify(&source.text[span.range()], false);
            let mut continued = String::new();
            while let (Comment::Answer(_) | Comment::Prints(_), Some(&next)) =
                (&comment, comments.peek())
                && source.text[span.end..next.start].trim().is_empty()
            {
                match classify(&source.text[next.range()], true) {
                    Comment::Continuation(more) => continued.extend(["\n", more]),
                    Comment::NearMiss(meant) => {
                        return Err(Problem::at(source.place(next), near_miss(meant)));
                    }
                    _ => break,
                }
                span.end = next.end;
                comments.next();
            }
            case.take(comment, &continued, span, &always)
                .map_err(|message| Problem::at(source.place(span), message))?;
        }
        Ok(case)
    }

    fn take(
        &mut self,
        comment: Comment<'_>,
        continued: &str,
        span: Span,
        always: &Guard,
    ) -> Result<(), String> {
        let fold_case = self.program.reading.fold_case;
        match comment {
            Comment::Answer(text) => {
                let line = parse_line(&format!("{text}{continued}"), span, always, |text| {
                    parse_answer(text, fold_case)
                })?;
                self.owner(span)?.answers.push(line);
            }
            Comment::Prints(text) => {
                let line = parse_line(&format!("{text}{continued}"), span, always, parse_output)?;
                self.owner(span)?.outputs.push(line);
            }
            Comment::Tags(tags) => {
                let tags = tags
                    .split(|c: char| c.is_whitespace() || c == ',')
                    .filter(|tag| !tag.is_empty());
                self.tags.extend(tags.map(String::from));
            }
            Comment::Steps(_) if self.steps.is_some() => {
                return Err("the case sets `steps` twice".into());
            }
            Comment::Steps(count) => {
                let steps =
                    count.trim().replace([',', '_'], "").parse().ok().filter(|&steps| steps > 0);
                self.steps =
                    Some(steps.ok_or("expected a positive whole number after `;; steps:`")?);
            }
            Comment::Memory(bytes) => self.memory = Some(bytes),
            Comment::Continuation(_) => {
                return Err("`;+` must follow a `;=>` or `;prints` line".into());
            }
            Comment::NearMiss(meant) => return Err(near_miss(meant)),
            Comment::Prose(words) if self.description.is_empty() => self.description = words.into(),
            Comment::Prose(_) => {}
        }
        Ok(())
    }

    /// The expectations of the form that ends before a comment.
    fn owner(&mut self, comment: Span) -> Result<&mut Expectations, String> {
        let forms = &self.program.forms;
        let next = forms.partition_point(|form| form.span.end <= comment.start);
        if forms.get(next).is_some_and(|form| form.span.start < comment.start) {
            return Err("this expectation is inside a form; put it after the top-level form".into());
        }
        let index = next.checked_sub(1).ok_or("no form comes before this expectation")?;
        Ok(&mut self.expectations[index])
    }
}

/// Text that cannot be read may swallow whatever follows it.
fn check_raw_text(program: &Program) -> Result<(), Problem> {
    for form in 0..program.forms.len() {
        let message = match program.raw_text(form) {
            Some(text) if read(text, false).is_ok() => "this text can be read; write it as forms",
            Some(_) if form + 1 < program.forms.len() => "malformed text must come last in a case",
            _ => continue,
        };
        return Err(Problem::at(program.form_place(form), message));
    }
    Ok(())
}

fn near_miss(meant: &str) -> String {
    format!("this looks like `{meant}` but is not; write it exactly so, or reword the comment")
}

fn parse_line<T>(
    text: &str,
    span: Span,
    always: &Guard,
    parse: impl Fn(&str) -> Result<T, String>,
) -> Result<Line<T>, String> {
    let text = text.trim();
    // Brackets are also parentheses, so `[1 2]` alone is a list.
    let (guard, rest) = match text.strip_prefix('[').map(|inside| inside.split_once(']')) {
        Some(Some((inside, rest)))
            if inside.contains('=') || !inside.contains('[') && !rest.is_empty() =>
        {
            (Guard::parse(inside, always)?, rest)
        }
        Some(None) => return Err("the guard's `[` is never closed".into()),
        _ => (always.clone(), text),
    };
    Ok(Line { guard, expected: parse(rest.trim())?, span })
}

fn parse_answer(text: &str, fold_case: bool) -> Result<Expected, String> {
    let without_comment = || text.split(';').next().unwrap_or_default().trim();
    if let Some(name) = without_comment().strip_prefix("error:").map(str::trim) {
        let kind = ErrorKind::ALL.into_iter().find(|kind| kind.name() == name);
        let known = || ErrorKind::ALL.map(ErrorKind::name).join(", ");
        return kind
            .map(Expected::Error)
            .ok_or_else(|| format!("unknown error kind `{name}`; the kinds are {}", known()));
    }
    match without_comment() {
        "_" => return Ok(Expected::AnyValue),
        "_ or error" => return Ok(Expected::Anything),
        _ => {}
    }
    match read(text, fold_case).as_deref() {
        Ok([datum]) => Ok(Expected::Value(datum.to_string())),
        Ok(_) => Err("expected one datum, `error: KIND` or `_` after `;=>`".into()),
        // Circular data cannot be read, so they are compared as they print.
        Err(_) if text.contains("#0=") && text.contains("#0#") => {
            Ok(Expected::Value(text.lines().map(str::trim).collect::<Vec<_>>().join(" ")))
        }
        Err(message) => Err(message.clone()),
    }
}

/// Several strings are joined.
fn parse_output(text: &str) -> Result<String, String> {
    let strings = read(text, false)?.into_iter().map(|datum| match datum.kind {
        Kind::String(string) => Some(string),
        _ => None,
    });
    let strings: Option<Vec<String>> = strings.collect();
    let strings = strings.filter(|strings| !strings.is_empty());
    Ok(strings.ok_or("expected a string in double quotes after `;prints`")?.concat())
}

fn read(text: &str, fold_case: bool) -> Result<Vec<Datum>, String> {
    Reader::new(text)
        .fold_case(fold_case)
        .read_rest()
        .map_err(|error| format!("in this expectation: {}", error.message))
}
