//! The part of evaldiff that runs anywhere. It starts no process, reads no clock, and is handed its
//! files. Each module imports only from those that docs/architecture.md puts below it.
//!
//! This crate is a part of evaldiff, whose stable interface is the `evaldiff` crate alone.

pub mod bless;
pub mod case;
pub mod cause;
pub mod check;
pub mod compare;
pub mod diagnose;
pub mod engine;
pub mod exercise;
pub mod fuzz;
pub mod mark;
pub mod program;
pub mod report;
pub mod shrink;
pub mod stand_in;
pub mod table;
pub mod trace;
