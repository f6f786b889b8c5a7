//! Finding divergences in generated programs, and shrinking them.
