//! Text that this language takes, and R5RS says nothing of. An example must not stray into it.

use evaldiff_reader::{Datum, Kind};
use evaldiff_runtime::primitives::section_of;

use super::{Outline, Program, is_a_definition};

impl Program {
    /// How many of the ways to stray it has.
    pub fn strays_from_r5rs(&self) -> usize {
        let anywhere =
            |is_so: fn(&Datum) -> bool| self.forms.iter().flat_map(Datum::descendants).any(is_so);
        let outline = Outline::of(&self.forms);
        let defines_late = outline
            .bodies
            .iter()
            .any(|body| body.iter().skip_while(|it| is_a_definition(it)).any(is_a_definition));
        // A compiler may refuse a name that is bound nowhere, even in code that never runs.
        let unbound = outline.free.iter().filter(|name| section_of(name).is_none()).count();
        let ways =
            [has_a_stray_unquote, has_a_pattern_with_no_keyword, splices_an_atom].map(anywhere);
        ways.into_iter().chain([defines_late]).filter(|&it| it).count() + unbound
    }
}

/// Whether a text has an escape such as `\n` in a string. R5RS has only `\"` and `\\`.
pub fn has_a_newer_escape(text: &str) -> bool {
    text.replace("#\\", "").replace("\\\\", "").replace("\\\"", "").contains('\\')
}

/// `unquote` in a template must be a form with one operand.
fn has_a_stray_unquote(datum: &Datum) -> bool {
    let is_a_mark = |it: &Datum| matches!(it.as_symbol(), Some("unquote" | "unquote-splicing"));
    datum
        .children()
        .rev()
        .enumerate()
        .any(|(from_the_end, part)| is_a_mark(part) && from_the_end != 1)
}

fn has_a_pattern_with_no_keyword(datum: &Datum) -> bool {
    let mut patterns = datum.children().skip(2).filter_map(|rule| rule.children().next());
    let has_a_keyword = |it: &Datum| it.children().next().and_then(Datum::as_symbol).is_some();
    datum.head() == Some("syntax-rules") && !patterns.all(has_a_keyword)
}

fn splices_an_atom(datum: &Datum) -> bool {
    datum.head() == Some("unquote-splicing")
        && datum.children().skip(1).any(|it| !matches!(it.kind, Kind::List(_) | Kind::Symbol(_)))
}
