//! Text to data, with source positions.
//!
//! [`decode`] turns a file's bytes into text, and [`Reader`] turns text into [`Datum`] trees.
//! This crate is a part of evaldiff, whose stable interface is the `evaldiff` crate alone.

mod datum;
mod encoding;
mod lexer;
mod lines;
mod number;
mod parser;
pub mod spelling;

pub use datum::{Datum, Kind, Span};
pub use encoding::{Encoding, Storage, decode, is_undecoded};
pub use lines::{Lines, Position};
pub use number::{MAX_INTEGER_BITS, MAX_RATIONAL_BITS, Number, NumberError};
pub use parser::{ReadError, Reader, read_all};

/// The deepest nesting that the reader accepts. It bounds every recursive walk over a [`Datum`].
pub const MAX_NESTING: usize = 10_000;

/// The largest source text that the reader accepts.
pub const MAX_SOURCE_BYTES: usize = 64 << 20;
