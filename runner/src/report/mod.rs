//! Every sentence, table and picture. Reporters lay out what was found, and decide nothing.
//!
//! Text reporters always write colour codes; [`console`] prints through a stream that drops them
//! where they are not wanted.

pub mod console;
mod diff;
#[cfg(feature = "cli")]
pub mod html;
pub mod json;
#[cfg(feature = "cli")]
pub mod junit;
#[cfg(feature = "cli")]
pub mod svg;
mod table;
pub mod terminal;
pub mod text;
pub mod words;
