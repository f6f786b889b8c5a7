//! `check`, `compare`, `run` and `bless`, used as a person would use them.

#[path = "../binary/mod.rs"]
mod binary;
mod bless;
mod check;
mod compare;
mod docs;
mod files;
mod limits;
