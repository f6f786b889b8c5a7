//! What a form defines.

use evaldiff_reader::Datum;

/// The names that a form defines in the frame where it stands.
pub fn defined_names(form: &Datum) -> Vec<&str> {
    definitions(form, &Datum::head).into_iter().filter_map(|(name, _)| name.as_symbol()).collect()
}

/// Whether the form may stand only where a definition may, here or in another Scheme.
pub fn is_a_definition(form: &Datum) -> bool {
    match form.head() {
        Some("begin") => form.children().skip(1).any(is_a_definition),
        Some("define" | "define-syntax" | "define-macro" | "define-record-type") => true,
        Some("define-syntax-rule" | "struct" | "define-struct") => true,
        Some("define-values" | "define-structure" | "import" | "use-modules") => true,
        _ => false,
    }
}

/// The names that a form defines, each with its definition. `keyword` says which special form a datum is.
pub(super) fn definitions<'a>(
    form: &'a Datum,
    keyword: &dyn Fn(&'a Datum) -> Option<&'a str>,
) -> Vec<(&'a Datum, &'a Datum)> {
    let (parts, inside) = (form.children().skip(1), |part| definitions(part, keyword));
    match keyword(form) {
        Some("define-values") => {
            let names = parts.take(1).flat_map(Datum::descendants);
            names.filter(|it| it.as_symbol().is_some()).map(|name| (name, form)).collect()
        }
        Some("define-record-type") => {
            let names = parts.enumerate().skip(1).flat_map(|(at, part)| match at {
                1 | 2 => Vec::from_iter(part.descendants().find(|it| it.as_symbol().is_some())),
                _ => part.children().skip(1).collect(),
            });
            names.map(|name| (name, form)).collect()
        }
        Some("define" | "define-syntax" | "define-syntax-rule") => {
            let mut target = parts.take(1).flat_map(Datum::descendants);
            target
                .find(|part| part.as_symbol().is_some())
                .map(|name| (name, form))
                .into_iter()
                .collect()
        }
        Some("begin" | "if" | "when" | "unless") => parts.flat_map(inside).collect(),
        Some("cond") => parts.flat_map(Datum::children).flat_map(inside).collect(),
        _ => Vec::new(),
    }
}

/// The name of a Racket structure, and those of the procedures that it may define without writing them.
pub(super) fn structure(form: &Datum) -> Option<(&Datum, Vec<String>)> {
    let [_, written, fields, ..] = form.as_list()? else { return None };
    let name = written.as_symbol()?;
    let constructor = match form.head()? {
        "struct" => name.into(),
        "define-struct" => format!("make-{name}"),
        _ => return None,
    };
    let fields = fields.children().filter_map(|it| it.as_symbol().or(it.head()));
    let procedures = fields.flat_map(|it| [format!("{name}-{it}"), format!("set-{name}-{it}!")]);
    Some((written, [constructor, format!("{name}?")].into_iter().chain(procedures).collect()))
}
