//! Reports as JSON. A field may be added, but never changed or taken away.

pub mod check;
pub mod compare;
pub mod diagnosis;
pub mod fuzz;
pub mod probe;
