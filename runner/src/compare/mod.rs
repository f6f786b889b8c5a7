//! Where the outcomes of one program differ, and why.

mod account;
mod cause;
mod comparison;
mod diagnosis;
mod divergence;
mod explain;
mod share;

pub use account::Account;
pub use cause::{Became, Cause, Departure, Evidence, Finding, Narrowing, News, Spelling};
pub use comparison::Comparison;
pub use diagnosis::{Blame, Diagnosis, KnownAs, Suspect, Urgency, Witness, is_incidental};
pub use divergence::{Divergence, Reason, Symptom, divergences};
pub use explain::{Depth, EFFORT, changes};
