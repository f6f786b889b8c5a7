//! Where the outcomes of one program differ, and why.

mod cause;
mod comparison;
mod diagnosis;
mod divergence;
pub use diagnosis::{Blame, Diagnosis, KnownAs, Suspect, Urgency, Witness, is_incidental};
mod explain;

pub use cause::{Became, Cause, Departure, Evidence, Finding, Narrowing};
pub use comparison::Comparison;
pub use divergence::{Divergence, Reason, Symptom, divergences};
pub use explain::{Depth, changes};
