//! The text that an unknown interpreter is given for a program.
//!
//! Around each form go signposts, which are variables whose values stand nowhere else in the text:
//!
//! ```scheme
//! (define evaldiff-value evaldiff-failed)
//! (begin (evaldiff-print evaldiff-start) (define evaldiff-value FORM) (evaldiff-print evaldiff-stop))
//! (begin (evaldiff-print evaldiff-open) (evaldiff-write evaldiff-value) (evaldiff-print evaldiff-close))
//! ```
//!
//! If the form fails, the variable still says so, however the error was reported or hushed up.

use evaldiff_reader::{Datum, Kind, Span};

use evaldiff_core::engine::outside::form_text;
use evaldiff_core::program::{Program, defined_names, is_a_definition};

pub const VALUE: &str = "evaldiff-value";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Signpost {
    Start,
    Stop,
    Open,
    Close,
    Failed,
    Done,
}

/// How to say things to one interpreter.
#[derive(Clone, Debug)]
pub struct Style {
    /// Signposts are symbols, unless it has no `quote`.
    pub has_symbols: bool,
    /// An expression for a procedure that prints. Without one, the REPL prints the signposts.
    pub printer: Option<&'static str>,
    pub value_printer: ValuePrinter,
    pub joiner: Joiner,
    pub has_lambda: bool,
    /// Whether a second definition of a name is ignored.
    pub defines_once: bool,
    /// Whether a value must be forced, lest an error wait until it is printed.
    pub forces: bool,
    /// Whether the value is kept in a pair, since a variable that holds `#f` or `()` cannot be read.
    pub boxes: bool,
    /// Whether a form may span lines and have comments in it.
    pub reads_lines: bool,
    /// Whether a line is lost after an error, so that each form needs a spare one after it.
    pub loses_a_line: bool,
    /// Whether a run shows nothing but the value of its last form.
    pub shows_last_only: bool,
}

/// What prints a value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ValuePrinter {
    Write,
    Repl,
    Printer,
}

/// How several steps become one form, which an error ends.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Joiner {
    Begin,
    If,
    /// They do not: each is a form of its own.
    Lines,
}

impl Signpost {
    /// An interpreter that echoes definitions shows the signposts in this order, which makes no segment.
    const ALL: [Signpost; 6] = [
        Signpost::Close,
        Signpost::Open,
        Signpost::Stop,
        Signpost::Start,
        Signpost::Failed,
        Signpost::Done,
    ];

    fn variable(self) -> String {
        format!("evaldiff-{}", self.spellings().0)
    }

    /// Its name, and its value as a symbol and as a number.
    fn spellings(self) -> (&'static str, &'static str, &'static str) {
        match self {
            Signpost::Start => ("start", "zqstartqz", "738291"),
            Signpost::Stop => ("stop", "zqstopqz", "738292"),
            Signpost::Open => ("open", "zqopenqz", "738293"),
            Signpost::Close => ("close", "zqcloseqz", "738294"),
            Signpost::Failed => ("failed", "zqfailedqz", "738295"),
            Signpost::Done => ("done", "zqdoneqz", "738296"),
        }
    }
}

impl Style {
    /// What a signpost prints as.
    pub fn token(&self, signpost: Signpost) -> &'static str {
        let (_, symbol, number) = signpost.spellings();
        if self.has_symbols { symbol } else { number }
    }

    /// The definitions that the rest uses. They take hold of procedures before a program can redefine them.
    pub fn preamble(&self) -> String {
        let mut text = String::new();
        let mut define = |name: &str, value: &str| text += &format!("(define {name} {value})\n");
        for signpost in Signpost::ALL {
            match self.has_symbols {
                true => define(&signpost.variable(), &format!("(quote {})", self.token(signpost))),
                false => define(&signpost.variable(), self.token(signpost)),
            }
        }
        if let Some(printer) = self.printer {
            define("evaldiff-print", printer);
        }
        if self.value_printer == ValuePrinter::Write {
            define("evaldiff-write", "write");
        }
        if self.forces || self.boxes {
            define("evaldiff-car", "car");
            define("evaldiff-cons", "cons");
        }
        text
    }

    /// The definition that keeps a value.
    fn record(&self, value: &str) -> String {
        match self.boxes {
            true => format!("(define {VALUE} (evaldiff-cons {value} (quote ())))"),
            false => format!("(define {VALUE} {value})"),
        }
    }

    /// An expression for the value that was kept.
    pub fn recorded(&self) -> String {
        if self.boxes { format!("(evaldiff-car {VALUE})") } else { VALUE.into() }
    }

    /// An empty segment, which shows that the interpreter got as far as the program.
    pub fn greeting(&self) -> String {
        format!("{}\n{}\n", self.emit(Signpost::Open), self.emit(Signpost::Close))
    }

    pub fn emit(&self, signpost: Signpost) -> String {
        match self.printer {
            Some(_) => format!("(evaldiff-print {})", signpost.variable()),
            None => signpost.variable(),
        }
    }

    /// The lines that run a form and then show its value, or else only that it finished.
    pub fn form(&self, program: &Program, form: usize, wants_value: bool) -> String {
        let (step, afterwards) = self.steps(program, form, wants_value);
        let [start, stop, open, close] =
            [Signpost::Start, Signpost::Stop, Signpost::Open, Signpost::Close]
                .map(|signpost| self.emit(signpost));
        let run = match self.printer {
            Some(_) => self.join([start, step, stop].into_iter().chain(afterwards)),
            None => format!("{start}\n{}\n{stop}", self.join([step].into_iter().chain(afterwards))),
        };
        let run = if self.loses_a_line { run + "\n0" } else { run };
        let value = self.recorded();
        let shown = |procedure: &str| {
            let steps = self.join([open.clone(), format!("({procedure} {value})"), close.clone()]);
            // The second signpost closes the segment if the value cannot be printed.
            format!("{steps}\n{close}")
        };
        let show = match self.value_printer {
            ValuePrinter::Repl => format!("{open}\n{value}\n{close}"),
            ValuePrinter::Write => shown("evaldiff-write"),
            ValuePrinter::Printer => shown("evaldiff-print"),
        };
        let failure = self.record(&Signpost::Failed.variable());
        match self.defines_once {
            // Each form has a variable of its own, and the failure takes only if nothing came first.
            true => format!("{run}\n{failure}\n{show}\n")
                .replace(VALUE, &format!("{VALUE}-{}", in_letters(form))),
            false => format!("{failure}\n{run}\n{show}\n"),
        }
    }

    /// The step that runs the form, and one that records its success if the first does not.
    fn steps(&self, program: &Program, form: usize, wants_value: bool) -> (String, Option<String>) {
        let (datum, text) = (&program.forms[form], self.text(program, form));
        let done = Signpost::Done.variable();
        let record = |value: &str| self.record(value);
        let done_after = |text: &str| match self.has_lambda {
            true => format!("((lambda (evaldiff-unused) {done}) {text})"),
            false => text.into(),
        };
        let kept = |text: &str| match self.forces {
            true => record(&format!("(evaldiff-car (evaldiff-cons {text} (quote ())))")),
            false => record(text),
        };
        let dropped = |text: &str| match self.forces {
            true => record(&format!("(if {text} {done} {done})")),
            false => record(&done_after(text)),
        };
        let names = defined_names(datum);
        let last = datum.children().last().filter(|last| !is_a_definition(last));
        match (self.joiner, last) {
            // Definitions must stay at top level, so only the last expression is wrapped.
            (_, Some(last)) if datum.head() == Some("begin") && !names.is_empty() => {
                let part = |start, end| self.excerpt(program, datum, Span { start, end });
                let value = part(last.span.start, last.span.end);
                let value = if wants_value { kept(&value) } else { dropped(&value) };
                let end = part(last.span.end, datum.span.end);
                (format!("{} {value}{end}", part(datum.span.start, last.span.start)), None)
            }
            // With nothing to tie two steps together, a name that is bound is the only evidence. The
            // program's own name may have been bound before.
            (Joiner::Lines, Some(value)) if is_variable_definition(datum) => {
                let name = names[0];
                let fresh = format!("evaldiff-fresh-{}", in_letters(form));
                let value = self.excerpt(program, datum, value.span);
                let rest = format!("(define {name} {fresh})\n{}", record(&done_after(&fresh)));
                (format!("(define {fresh} {value})"), Some(rest))
            }
            (Joiner::Lines, _) if is_a_definition(datum) => {
                let name = names.last().map_or(done.as_str(), |name| name);
                (text, Some(record(&done_after(name))))
            }
            _ if is_a_definition(datum) => (text, Some(record(&done))),
            _ if wants_value => (kept(&text), None),
            (Joiner::Begin | Joiner::If, _) if !self.forces => (text, Some(record(&done))),
            _ => (dropped(&text), None),
        }
    }

    fn join(&self, steps: impl IntoIterator<Item = String>) -> String {
        let steps: Vec<String> = steps.into_iter().collect();
        match self.joiner {
            Joiner::Begin if steps.len() > 1 => format!("(begin {})", steps.join(" ")),
            Joiner::Begin | Joiner::Lines => steps.join("\n"),
            Joiner::If => {
                let then = |first: String, next: String| format!("(if {first} {next} {next})");
                steps.into_iter().reduce(then).unwrap_or_default()
            }
        }
    }

    /// The form as it was written, but on one line unless its lines matter and can be read.
    pub fn text(&self, program: &Program, form: usize) -> String {
        let (datum, text) = (&program.forms[form], form_text(program, form));
        if text == program.source.text[datum.span.range()] {
            self.excerpt(program, datum, datum.span)
        } else {
            text
        }
    }

    fn excerpt(&self, program: &Program, form: &Datum, span: Span) -> String {
        let source = &program.source.text;
        let is_inside = |inner: &Span| span.start <= inner.start && inner.end <= span.end;
        let first = program.comments.partition_point(|comment| comment.start < span.start);
        let comments = program.comments[first..].iter().copied().take_while(is_inside);
        let literals = form.descendants().filter(|datum| {
            matches!(datum.kind, Kind::String(_) | Kind::Character(_) | Kind::Symbol(_))
                && is_inside(&datum.span)
                && source[datum.span.range()].contains(char::is_whitespace)
        });
        let mut special: Vec<(Span, String)> = comments.map(|span| (span, String::new())).collect();
        let mut lines_matter = !special.is_empty();
        for literal in literals {
            let written = &source[literal.span.range()];
            let spans_lines = written.contains(['\n', '\r']);
            lines_matter |= spans_lines;
            special.push((
                literal.span,
                if spans_lines { literal.to_string() } else { written.into() },
            ));
        }
        if lines_matter && self.reads_lines {
            return source[span.range()].into();
        }
        special.sort_by_key(|(span, _)| span.start);
        let (mut text, mut position) = (String::new(), span.start);
        for (part, replacement) in special {
            text += &(on_one_line(&source[position..part.start]) + &replacement);
            position = part.end;
        }
        text + &on_one_line(&source[position..span.end])
    }
}

/// A number as a part of a name. Some readers end a name at its first digit.
fn in_letters(number: usize) -> String {
    number.to_string().bytes().map(|digit| char::from(digit - b'0' + b'a')).collect()
}

fn is_variable_definition(form: &Datum) -> bool {
    form.head() == Some("define")
        && matches!(form.as_list(), Some([_, name, _]) if name.as_symbol().is_some())
}

fn on_one_line(text: &str) -> String {
    let mut line = String::new();
    for character in text.chars() {
        match character {
            ' ' | '\t' | '\n' | '\r' if line.ends_with(' ') => {}
            '\t' | '\n' | '\r' => line.push(' '),
            _ => line.push(character),
        }
    }
    line
}
