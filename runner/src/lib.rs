//! A conformance suite and differential runner for the evaluators of SICP chapter 4.
//!
//! Most of it is the `evaldiff` binary. This library lets a project run its own interpreter over the
//! suite from `cargo test`: see [`Interpreter`] and [`test_interpreter`], which are all of its
//! public interface.

#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

mod bless;
mod case;
mod check;
#[cfg(feature = "cli")]
mod cli;
mod compare;
mod diagnose;
mod engine;
mod fuzz;
mod harness;
mod program;
#[cfg(feature = "cli")]
mod repl;
mod report;
mod shrink;
mod stand_in;
mod trace;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::command_line;
pub use harness::{Interpreter, test_interpreter};

/// For this project's own tests and fuzz targets. Any of it may change at any time.
#[cfg(feature = "internals")]
#[doc(hidden)]
pub mod internals {
    pub use crate::report::{terminal::unpainted, text, words};
    pub use crate::{
        bless::*, case::*, check::*, compare::*, diagnose::*, engine::*, fuzz::*, program::*,
        shrink::*, stand_in::*,
    };
}
