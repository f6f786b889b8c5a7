//! An interpreter that runs a file and prints nothing but the value of its last form.
//!
//! It runs the program once as far as each form, and what it printed is put between signposts as if one
//! run had shown it all.

use super::Launcher;
use super::script::{Signpost, Style};
use super::segments::split_at;
use crate::heard::{Ending, Heard};
use evaldiff_core::engine::outside::Allowance;

/// `script` is what comes before the forms. Each of `forms` ends with the closing signpost.
pub fn run(
    launcher: &Launcher,
    style: &Style,
    mut script: String,
    forms: &[String],
    allowance: &Allowance,
) -> Heard {
    let [open, close] = [Signpost::Open, Signpost::Close].map(|signpost| style.token(signpost));
    let mut whole = Heard {
        out: [open, close].concat(),
        err: String::new(),
        ending: Ending::Answered,
        usage: Default::default(),
    };
    for form in forms {
        script += form;
        // Only the signpost shows that the form finished, and did not print an error in place of a value.
        let mut heard = launcher.run(&script, allowance, |_| false);
        let has = |token: &str| split_at(&heard.out, token).is_some();
        let has_finished = has(close) && !has(open) && !has(style.token(Signpost::Failed));
        if has_finished {
            heard = launcher.run(&format!("{script}{}\n", style.recorded()), allowance, |_| false);
        }
        (whole.err, whole.usage) = (heard.err, heard.usage);
        if !has_finished || !matches!(heard.ending, Ending::Exited(..129)) {
            let message = if split_at(&heard.out, open).is_some() { "" } else { &heard.out };
            return Heard { out: whole.out + message, ending: heard.ending, ..whole };
        }
        whole.out.extend([open, &heard.out, close]);
    }
    whole
}
