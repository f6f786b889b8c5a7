//! An interpreter that runs a file and prints nothing but the value of its last form.
//!
//! It runs the program once as far as each form, and what it printed is put between marks as if one
//! run had shown it all.

use super::Launcher;
use super::frames::split_at;
use super::script::{Mark, Style, VALUE};
use crate::outside::process::{Allowance, Ending, Heard};

/// `script` is what comes before the forms. Each of `forms` ends with the closing mark.
pub fn run(
    launcher: &Launcher,
    style: &Style,
    mut script: String,
    forms: &[String],
    allowance: &Allowance,
) -> Heard {
    let [open, close] = [Mark::Open, Mark::Close].map(|mark| style.token(mark));
    let mut whole =
        Heard { out: [open, close].concat(), err: String::new(), ending: Ending::Answered };
    for form in forms {
        script += form;
        // Only the mark shows that the form finished, and did not print an error in place of a value.
        let mut heard = launcher.run(&script, allowance, |_| false);
        let has = |token: &str| split_at(&heard.out, token).is_some();
        let has_finished = has(close) && !has(open) && !has(style.token(Mark::Failed));
        if has_finished {
            heard = launcher.run(&format!("{script}{VALUE}\n"), allowance, |_| false);
        }
        whole.err = heard.err;
        if !has_finished || !matches!(heard.ending, Ending::Exited(_)) {
            let message = if split_at(&heard.out, open).is_some() { "" } else { &heard.out };
            return Heard { out: whole.out + message, ending: heard.ending, ..whole };
        }
        whole.out.extend([open, &heard.out, close]);
    }
    whole
}
