//! Reports for a terminal.

pub mod alignment;
mod baseline;
pub mod bless;
pub mod causes;
pub mod check;
pub mod compare;
mod exercises;
pub mod failure;
pub mod fuzz;
pub mod probe;
pub mod repl;
pub mod snippet;
pub mod stats;
pub mod todo;
pub mod tree;
