//! A conformance suite and differential runner for the evaluators of SICP chapter 4.

mod bless;
mod case;
mod check;
mod cli;
mod compare;
mod corpus;
mod evaluator;
mod explain;
mod fuzz;
mod harness;
mod host;
mod implementation;
mod outcome;
mod outside;
mod problem;
mod program;
mod report;
mod session;
mod source;
mod threads;
mod trace;

#[doc(hidden)]
pub use cli::command_line;
#[doc(hidden)]
pub use harness::test_corpus;
