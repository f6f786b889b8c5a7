//! Reports as one self-contained page.

use crate::check::CheckReport;
use crate::compare::Comparison;

pub fn check(_: &CheckReport) -> String {
    String::new()
}

pub fn compare(_: &Comparison) -> String {
    String::new()
}
