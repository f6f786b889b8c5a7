//! Other people's interpreters.
