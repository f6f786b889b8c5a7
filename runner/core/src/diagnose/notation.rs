//! Whether the reader or the printer is at fault. A datum is made in another way than by writing
//! it: if it then comes back right, the printer is sound.

use evaldiff_reader::{Datum, Kind, Number, Span};

use super::trials::{Trial, Trials, Wrong};
use crate::cause::{Blame, Side};
use crate::engine::Habit;
use crate::program::{Program, spliced};
use crate::stand_in::{built, respaced};

/// How many shorter versions of one datum are tried.
const MOST_EDITS: usize = 60;

/// An expression for the datum with this text. One that evaluates to itself is left to do so.
pub fn expression_for(datum: &Datum, text: &str) -> String {
    match datum.kind {
        Kind::Number(_) | Kind::String(_) | Kind::Character(_) | Kind::Boolean(_) => text.into(),
        _ => format!("(quote {text})"),
    }
}

impl Trials<'_> {
    /// For an expression for a datum that does not come back as it should.
    pub fn blame_notation(&self, wrong: Wrong) -> (Blame, Wrong) {
        let wrong = self.smallest_datum(wrong);
        let (datum, text) = datum_in(&wrong.program);
        let trial = |text: &str| self.of_text(text);
        let respelled = trial(&expression_for(datum, &datum.to_string()));
        let (side, kind) = match built(datum).map(|it| trial(&it)) {
            _ if self.on.source().is_some() => (Side::Either, kind_of(datum, text)),
            _ if matches!(trial(&respaced(&wrong.program)), Trial::Right) => {
                (Side::Reader, "spacing")
            }
            _ if matches!(respelled, Trial::Right) => (Side::Reader, kind_of(datum, text)),
            Some(Trial::Right) => (Side::Reader, kind_of(datum, text)),
            Some(Trial::Wrong(it))
                if it.actual.is_like(&wrong.actual) && it.expected.same_as(&wrong.expected) =>
            {
                (Side::Printer, kind_of(datum, ""))
            }
            _ => (self.side_seen_from_inside(&wrong), kind_of(datum, text)),
        };
        // Where values are seen through `display`, that is what the user has to type.
        let is_displayed =
            self.on.introduction().is_some_and(|it| it.habits.contains(&Habit::PrintsValues));
        let displayed =
            (side == Side::Printer && is_displayed).then(|| self.displayed(&wrong).wrong());
        (Blame::Notation(side, kind), displayed.flatten().unwrap_or(wrong))
    }

    fn displayed(&self, datum: &Wrong) -> Trial {
        self.of_text(&format!("(display {})", datum.forms()[0]))
    }

    /// If it cannot even hold the datum the reader is at fault, and if it knows the datum from what
    /// it prints for it, or displays it rightly, the printer is.
    fn side_seen_from_inside(&self, wrong: &Wrong) -> Side {
        let (written, printed) = (wrong.forms()[0], wrong.actual.answer.to_string());
        let holds = |test: &str| matches!(self.of_text(&format!("(if {test} 1 2)")), Trial::Right);
        let held = |datum: &str| format!("(cons {datum} (quote ()))");
        let fails = matches!(self.of_text(&format!("(if {} 1 2)", held(written))), Trial::Wrong(_));
        if fails && holds(&held("0")) {
            return Side::Reader;
        }
        if matches!(datum_in(&wrong.program).0.kind, Kind::String(_))
            && matches!(self.displayed(wrong), Trial::Right)
        {
            return Side::Printer;
        }
        let tells_apart = |same: &str| {
            holds(&format!("({same} {written} {written})"))
                && holds(&format!("({same} {written} (quote {printed}))"))
        };
        let is_a_number = matches!(datum_in(&wrong.program).0.kind, Kind::Number(_));
        let same = if is_a_number && printed.parse::<f64>().is_ok() { "=" } else { "equal?" };
        let are_different = Program::from_text("", format!("({same} {written} (quote {printed}))"))
            .is_ok_and(|it| self.nearest(&it)[0].answer.to_string() == "#f");
        if are_different && tells_apart(same) { Side::Printer } else { Side::Either }
    }

    /// It is cut down in its text, since the spacing may be what matters.
    fn smallest_datum(&self, mut wrong: Wrong) -> Wrong {
        let mut edits = 0;
        loop {
            let ((datum, _), text) = (datum_in(&wrong.program), &wrong.program.source.text);
            let parts = Vec::from_iter(
                datum.children().filter(|part| !is_a_mark(&text[part.span.range()])),
            );
            let alone = parts.iter().map(|part| expression_for(part, &text[part.span.range()]));
            let without = |Span { start, end }: Span| {
                let start = text[..start].trim_end().len().max(datum.span.start + 1).min(start);
                spliced(text, vec![(start..end, String::new())])
            };
            let unsigned = text.strip_prefix('-').filter(|_| matches!(datum.kind, Kind::Number(_)));
            let alone = alone.chain(unsigned.map(String::from));
            let shorter = alone.chain(parts.iter().rev().map(|part| without(part.span)));
            let mut shorter =
                shorter.take(MOST_EDITS.saturating_sub(edits)).inspect(|_| edits += 1);
            match shorter.find_map(|text| {
                self.of_text(&text).wrong().filter(|it| it.missed_error().is_none())
            }) {
                Some(smaller) => wrong = smaller,
                None => return wrong,
            }
        }
    }
}

/// The datum that an expression for one stands for, and its text.
fn datum_in(program: &Program) -> (&Datum, &str) {
    let form = &program.forms[0];
    let datum = form.children().nth(1).filter(|_| form.head() == Some("quote")).unwrap_or(form);
    (datum, &program.source.text[datum.span.range()])
}

pub fn is_a_mark(text: &str) -> bool {
    matches!(text, "'" | "`" | "," | ",@")
}

pub fn kind_of(datum: &Datum, text: &str) -> &'static str {
    match &datum.kind {
        Kind::Number(_) if text.starts_with(['+', '-']) || datum.to_string().starts_with('-') => {
            "signed numbers"
        }
        Kind::Number(Number::Float(_)) => "decimal numbers",
        Kind::Number(Number::Rational(_)) => "fractions",
        Kind::Number(_) => "whole numbers",
        Kind::Boolean(_) => "booleans",
        Kind::Character(_) => "characters",
        Kind::String(_) => "strings",
        Kind::Symbol(_) | Kind::Foreign(_) => "symbols",
        Kind::Vector(_) => "vectors",
        Kind::Dotted(..) => "dotted pairs",
        Kind::List(_) if text.contains(" . ") => "dotted pairs",
        Kind::List(_) if text.contains(['\'', '`', ',']) => "quotation marks",
        Kind::List(_) => "lists",
    }
}
