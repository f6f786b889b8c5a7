//! The names that readers' files take from their own Schemes. `hosted/underlying.scm` defines them.

use std::sync::LazyLock;

use evaldiff_reader::{Datum, Kind};
use evaldiff_runtime::primitives::MUTABLE_CONS;
use evaldiff_runtime::{BUILT_IN_MODULE, Env, Evaluator, IN_MODULE, Runtime, Site, Symbol, Value};

use crate::program::{Module, OURS, Program, defined_names};

/// Its definitions, and then one of each plain name.
static FORMS: LazyLock<Vec<Datum>> = LazyLock::new(|| {
    let file = Program::own(include_str!("hosted/underlying.scm"));
    let module =
        Module::new(&file.forms, OURS.trim_start_matches(IN_MODULE), &|_| Default::default());
    let plain = module.exports.iter().map(|(name, full)| {
        let defines =
            |form: &Datum| form.head() == Some("define-syntax") && defined_names(form) == [full];
        let keyword = if module.forms.iter().any(defines) { "define-syntax" } else { "define" };
        Kind::List([keyword, name, full].map(|word| Kind::Symbol(word.into()).into()).into()).into()
    });
    module.forms.iter().cloned().chain(plain).collect()
});

/// Defines them all, whatever the limits are.
pub fn define_underlying(evaluator: &mut dyn Evaluator) {
    let limits = std::mem::take(&mut evaluator.runtime().limits);
    let rt = evaluator.runtime();
    let name = rt.intern("evaldiff-mcons");
    rt.define_variable(name, Value::Primitive(&MUTABLE_CONS), Env::GLOBAL);
    for form in FORMS.iter() {
        // Only an interruption can stop one, and that stops the program's first form too.
        let _ = evaluator.run_form(0, form, Site::NONE);
    }
    evaluator.runtime().limits = limits;
}

/// Whether a global variable holds something of that file, and not of the program's.
pub fn is_underlying(rt: &Runtime, name: Symbol, value: Value) -> bool {
    let name = rt.full_name(name);
    let twin = rt.find_symbol(&format!("{name}{OURS}"));
    name.ends_with(OURS)
        || name.ends_with(BUILT_IN_MODULE)
        || twin.is_some_and(|twin| rt.global(twin) == value)
}
