//! Writing forms as a person would: with quotation marks, and indented where they are long.

use evaldiff_reader::Datum;

const WIDTH: usize = 80;

/// Scheme code, from a source or from a heap.
pub trait Code: Sized {
    fn on_one_line(&self) -> String;
    fn symbol(&self) -> Option<&str>;
    /// The items of a list that may be broken over lines, and nothing for anything else.
    fn items(&self) -> Vec<Self>;
}

/// The forms, each starting a line.
pub fn lay_out(forms: &[Datum]) -> String {
    forms.iter().map(|form| indented(&form, 0, WIDTH) + "\n").collect()
}

/// Code that starts at `column`, broken where it would pass `width`.
pub fn indented(code: &impl Code, column: usize, width: usize) -> String {
    let (line, items) = (code.on_one_line(), code.items());
    // Far to the right, breaking lines only makes them longer.
    let fits = column + line.chars().count() <= width || column > width;
    let Some((first, rest)) = items.split_first().filter(|_| !fits) else { return line };
    let mut text = format!("({}", indented(first, column + 1, width));
    // How many items stay on the first line, and where the others go.
    let (kept, margin) = match first.symbol() {
        Some("let") if rest.first().is_some_and(|name| name.symbol().is_some()) => (2, 2),
        Some("define" | "lambda" | "let" | "let*" | "letrec" | "letrec*") => (1, 2),
        Some("when" | "unless" | "case" | "do") => (1, 2),
        Some(_) => (1, text.len() + 1),
        None => (0, 1),
    };
    for (index, item) in rest.iter().enumerate() {
        let (gap, column) = match index < kept {
            true => (" ".into(), column + text.len() + 1),
            false => (format!("\n{}", " ".repeat(column + margin)), column + margin),
        };
        text += &(gap + &indented(item, column, width));
    }
    text + ")"
}

impl Code for &Datum {
    fn on_one_line(&self) -> String {
        match (abbreviation(self), self.as_list()) {
            (Some((mark, quoted)), _) => format!("{mark}{}", quoted.on_one_line()),
            (None, Some(items)) => {
                format!(
                    "({})",
                    items.iter().map(|item| item.on_one_line()).collect::<Vec<_>>().join(" ")
                )
            }
            (None, None) => self.to_string(),
        }
    }

    fn symbol(&self) -> Option<&str> {
        self.as_symbol()
    }

    fn items(&self) -> Vec<Self> {
        self.as_list().filter(|_| abbreviation(self).is_none()).unwrap_or_default().iter().collect()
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
