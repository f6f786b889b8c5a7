//! Making a datum without writing it.

use evaldiff_reader::{Datum, Kind, Number};

use super::forms::consed;

/// An expression for the datum that does not use the datum's own notation.
pub fn built(datum: &Datum) -> Option<String> {
    let written = |part: &Datum| format!("(quote {part})");
    let list = |items: &[Datum]| consed(items.iter().map(built_or_written), "(quote ())");
    Some(match &datum.kind {
        Kind::Boolean(truth) => format!("(= 0 {})", u8::from(!truth)),
        Kind::Number(number) => built_number(number)?,
        Kind::Character(character) => format!("(integer->char {})", u32::from(*character)),
        Kind::String(text) => {
            let characters = text.chars().map(|it| format!("(integer->char {})", u32::from(it)));
            format!("(list->string {})", consed(characters, "(quote ())"))
        }
        Kind::Symbol(name) => {
            format!("(string->symbol {})", Datum::from(Kind::String(name.clone())))
        }
        Kind::List(items) if items.is_empty() => "(cdr (quote (0)))".into(),
        Kind::List(items) => list(items),
        Kind::Dotted(items, tail) => consed(items.iter().map(built_or_written), &written(tail)),
        Kind::Vector(items) => format!("(list->vector {})", list(items)),
        Kind::Foreign(_) => return None,
    })
}

fn built_or_written(part: &Datum) -> String {
    let is_compound = part.children().next().is_some();
    is_compound.then(|| built(part)).flatten().unwrap_or_else(|| format!("(quote {part})"))
}

/// From digits alone.
fn built_number(number: &Number) -> Option<String> {
    let text = number.to_string();
    let whole = |digits: &str| {
        let mut digits = digits.chars().map(|digit| digit.is_ascii_digit().then_some(digit));
        let first = digits.next()??.to_string();
        digits.try_fold(first, |so_far, digit| Some(format!("(+ (* (* 2 5) {so_far}) {})", digit?)))
    };
    let size = text.trim_start_matches('-');
    let size = match (size.split_once('/'), size.split_once('.')) {
        (Some((above, below)), _) => format!("(/ {} {})", whole(above)?, whole(below)?),
        (_, Some((units, places))) => {
            let scale = whole(&format!("1{}", "0".repeat(places.len())))?;
            format!("(/ (* 1.0 {}) {scale})", whole(&format!("0{units}{places}"))?)
        }
        _ => format!("(+ 0 {})", whole(size)?),
    };
    Some(if text.starts_with('-') { format!("(- 0 {size})") } else { size })
}
