//! The sentences, tables and pictures of every report. Reporters lay out what was found, and decide nothing.
//!
//! Text reporters always write colour codes; whoever prints them drops those
//! where they are not wanted.

mod diff;
#[cfg(feature = "markup")]
pub mod html;
pub mod json;
#[cfg(feature = "markup")]
pub mod junit;
pub mod marks;
#[cfg(feature = "markup")]
pub mod svg;
mod table;
pub mod terminal;
pub mod text;
pub mod words;
