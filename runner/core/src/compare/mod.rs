//! Where the outcomes of one program differ, and why.

mod account;
mod comparison;
mod divergence;
mod explain;
mod explanation;
mod runaway;
mod share;

pub use account::Account;
pub use comparison::Comparison;
pub use divergence::{Divergence, Reason, divergences};
pub use explain::{Depth, EFFORT, changes};
pub use explanation::{
    Became, Departure, Evidence, Explanation, Factor, Narrowing, News, Spelling,
};
