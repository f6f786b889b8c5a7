//! The names that readers' files take from their own Schemes. `hosted/underlying.scm` defines them.

use std::sync::LazyLock;

use evaldiff_reader::Datum;
use evaldiff_runtime::{Evaluator, Runtime, Site, Value};

use crate::program::{Program, with_own_names};

/// Its names end in this, beside the plain ones that it provides.
pub const OURS: &str = "@evaldiff.scm";

static FORMS: LazyLock<Vec<Datum>> = LazyLock::new(|| {
    let file = Program::own(include_str!("hosted/underlying.scm"));
    with_own_names(&file.forms, &file.source.text, OURS).unwrap_or_default()
});

/// Defines them all, whatever the limits are.
pub fn define_underlying(evaluator: &mut dyn Evaluator) {
    let limits = std::mem::take(&mut evaluator.runtime().limits);
    for form in FORMS.iter() {
        // Only an interruption can stop one, and that stops the program's first form too.
        let _ = evaluator.run_form(0, form, Site::NONE);
    }
    evaluator.runtime().limits = limits;
}

/// Whether a global variable holds something of that file, and not of the program's.
pub fn is_underlying(rt: &Runtime, name: &str, value: Value) -> bool {
    let twin = rt.find_symbol(&format!("{name}{OURS}"));
    name.ends_with(OURS) || twin.is_some_and(|twin| rt.global(twin) == value)
}
