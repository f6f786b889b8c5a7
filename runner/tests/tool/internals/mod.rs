//! What cannot be tested through the binary.

mod faulty_evaluators;
mod floors;
mod properties;
