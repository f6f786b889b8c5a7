//! Writing forms as a person would: with quotation marks, and indented where they are long.

use evaldiff_reader::{Datum, Kind};

const WIDTH: usize = 80;

/// The forms, each starting a line.
pub fn lay_out(forms: &[Datum]) -> String {
    forms.iter().map(|form| indented(form, 0) + "\n").collect()
}

fn indented(datum: &Datum, column: usize) -> String {
    let line = on_one_line(datum);
    let (first, rest) = match datum.as_list() {
        // Far to the right, breaking lines only makes them longer.
        _ if column + line.len() <= WIDTH || column > WIDTH => return line,
        Some([first, rest @ ..]) if abbreviation(datum).is_none() => (first, rest),
        _ => return line,
    };
    let mut text = format!("({}", indented(first, column + 1));
    // How many items stay on the first line, and where the others go.
    let (kept, margin) = match first.as_symbol() {
        Some("let") if rest.first().is_some_and(|name| name.as_symbol().is_some()) => (2, 2),
        Some("define" | "lambda" | "let" | "let*" | "letrec" | "letrec*") => (1, 2),
        Some("when" | "unless" | "case" | "do") => (1, 2),
        Some(_) => (1, text.len() + 1),
        None => (0, 1),
    };
    for (index, item) in rest.iter().enumerate() {
        text += &match index < kept {
            true => format!(" {}", indented(item, column + text.len() + 1)),
            false => {
                format!("\n{}{}", " ".repeat(column + margin), indented(item, column + margin))
            }
        };
    }
    text + ")"
}

fn on_one_line(datum: &Datum) -> String {
    match (abbreviation(datum), &datum.kind) {
        (Some((mark, quoted)), _) => format!("{mark}{}", on_one_line(quoted)),
        (None, Kind::List(items)) => {
            format!("({})", items.iter().map(on_one_line).collect::<Vec<_>>().join(" "))
        }
        _ => datum.to_string(),
    }
}

fn abbreviation(datum: &Datum) -> Option<(&'static str, &Datum)> {
    let [_, quoted] = datum.as_list()? else { return None };
    let mark = match datum.head()? {
        "quote" => "'",
        "quasiquote" => "`",
        "unquote" if quoted.as_symbol().is_none_or(|name| !name.starts_with('@')) => ",",
        "unquote-splicing" => ",@",
        _ => return None,
    };
    Some((mark, quoted))
}
