//! A conformance suite and differential runner for the evaluators of SICP chapter 4.
//!
//! Most of it is the `evaldiff` binary. This library lets a project run its own interpreter over the
//! suite from `cargo test`: see [`Interpreter`] and [`test_interpreter`], which are all of its
//! public interface.

#[cfg(feature = "cli")]
mod cli;
#[cfg(feature = "cli")]
mod console;
#[cfg(feature = "cli")]
mod files;
mod harness;
#[cfg(feature = "cli")]
mod repl;
mod suite;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::command_line;
pub use harness::{Interpreter, test_interpreter};

/// For this project's own tests. Any of it may change at any time.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod internals {
    pub use crate::files::FROM_DISK;
    pub use crate::suite::entries as suite;
}

/// The clock that the core is handed.
#[cfg(feature = "cli")]
fn clock() -> std::time::Duration {
    use std::{sync::LazyLock, time::Instant};
    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    START.elapsed()
}

/// Given a name, `cargo test` builds and runs a library's unit tests even if they are turned off.
/// There are none, and this way they are built in advance and print nothing.
#[cfg(test)]
fn main() {}
