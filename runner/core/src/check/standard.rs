//! What R5RS demands, and what is only customary.

use evaldiff_runtime::ErrorKind;

use crate::case::{Case, Expected};
use crate::engine::{Answer, needs};
use crate::program::Program;

/// A number and a title.
pub type Section = (&'static str, &'static str);

/// The parts of the standard that the score is given by. The last is for a case that names none.
pub const SECTIONS: [Section; 15] = [
    ("1", "storage"),
    ("2", "lexical conventions"),
    ("3", "basic concepts"),
    ("4.1", "primitive expressions"),
    ("4.2", "derived expressions"),
    ("4.3", "macros"),
    ("5", "definitions"),
    ("6.1", "equivalence"),
    ("6.2", "numbers"),
    ("6.3", "other data"),
    ("6.4", "control"),
    ("6.5", "eval"),
    ("6.6", "input and output"),
    ("7", "syntax"),
    ("", "other programs"),
];

/// Where a case counts in the R5RS score, as an index into [`SECTIONS`], if it uses nothing else.
pub fn section_of(case: &Case) -> Option<usize> {
    let is_beyond = ["r7rs", "srfi"].iter().any(|tag| case.has_tag(tag))
        || needs(&case.program).iter().any(|it| !it.section().starts_with("R5RS"));
    let is_it =
        |(number, _): &Section| number.is_empty() || case.has_tag(&format!("r5rs-{number}"));
    SECTIONS.iter().position(is_it).filter(|_| !is_beyond)
}

/// Whether R5RS allows an answer that is not the expected one. It need not signal any error that a
/// case can make (1.3.2), and only these two procedures may make exact integers inexact (6.2.3).
pub fn allows(program: &Program, expected: &Expected, actual: &Answer) -> bool {
    match (expected, actual) {
        (Expected::Error(kind), Answer::Value(_)) => {
            !matches!(kind, ErrorKind::User | ErrorKind::Limit)
        }
        (Expected::Value(exact), Answer::Value(value)) => {
            value != exact && value.replace(".0", "") == *exact && program.mentions(&["/", "sqrt"])
        }
        _ => false,
    }
}
