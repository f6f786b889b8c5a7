//! A conformance suite and differential runner for the evaluators of SICP chapter 4.
//!
//! Most of it is the `evaldiff` binary. This library lets a project run its own interpreter over the
//! suite from `cargo test`: see [`Interpreter`] and [`test_interpreter`], which are all of its
//! public interface.

mod atomic_file;
mod bless;
mod case;
mod check;
mod cli;
mod compare;
mod corpus;
mod evaluator;
mod explain;
#[cfg(test)]
mod faulty_evaluators;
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
pub use harness::{Interpreter, test_interpreter};
