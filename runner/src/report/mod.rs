//! Reporters. They lay out what was found, and decide nothing.
//!
//! Text reporters always write colour codes; [`crate::cli`] prints through a stream that drops them
//! where they are not wanted.

pub mod check_json;
pub mod check_text;
pub mod check_todo;
pub mod compare_json;
pub mod compare_text;
pub mod diff;
pub mod failure;
pub mod html;
pub mod junit;
pub mod probe;
pub mod snippet;
pub mod terminal;
