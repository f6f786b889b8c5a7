//! The underlying Scheme that the three evaluators share: values, the heap, environments, syntax,
//! primitive procedures, errors and limits. It has no `eval` or `apply` of its own, and does no I/O.
//!
//! This crate is a part of evaldiff, whose stable interface is the `evaldiff` crate alone.

mod budget;
mod continuation;
mod environment;
mod error;
mod event;
mod experiment;
mod frame;
mod heap;
mod host;
mod lazy_pairs;
mod lists;
pub mod primitives;
mod printer;
mod request;
mod runtime;
mod symbol;
pub mod syntax;
mod top_level;
mod traits;
mod unbound;
mod value;

pub use budget::Limits;
pub use error::{Error, ErrorKind, Result, Stop};
pub use event::{Event, Observer};
pub use experiment::{Decisions, Experiment, OperandOrder};
pub use frame::{Env, Frame};
pub use heap::{Heap, HoldsValues, Id, Marker, Pair, Procedure, Promise, Thunk};
pub use host::{Host, Loaded};
pub use request::{Action, Request, Resume, Wants};
pub use runtime::{Chance, Runtime, Settings};
pub use symbol::{BUILT_IN_MODULE, IN_MODULE, Symbol};
pub use top_level::Evaluator;
pub use traits::{
    Choice, Defines, Memo, Operands, Order, Pairs, Promises, Sequence, Syntax, Trait, Traits,
};
pub use unbound::{is_about_a_gap, is_elsewhere};
pub use value::{Site, Value};

/// How deep analysis may recurse. It is above the reader's limit because derived forms nest deeper
/// than they are written.
pub const MAX_ANALYSIS_DEPTH: usize = 10 * evaldiff_reader::MAX_NESTING;

/// The stack that a thread needs for analysis to reach [`MAX_ANALYSIS_DEPTH`]. Only the part that
/// is used takes memory.
pub const STACK_BYTES: usize = 256 << 20;
