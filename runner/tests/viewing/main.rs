//! The REPL, traces, diagrams and HTML pages, through the binary.

#[path = "../binary/mod.rs"]
mod binary;
mod browser;
mod diagram;
mod pages;
mod repl;
mod terminal;
mod trace;
