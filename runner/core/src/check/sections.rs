//! The sections of the R5RS score.

use crate::case::Case;
use crate::engine::needs;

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
