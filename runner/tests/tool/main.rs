//! Tests of evaldiff itself. They are one binary, so that they are linked once.

#[path = "../binary/mod.rs"]
mod binary;
mod causes;
mod commands;
mod internals;
mod reader;
#[path = "../subject/mod.rs"]
mod subject;
mod viewing;
