//! The REPL, traces, diagrams and HTML pages, through the binary.

mod browser;
mod diagram;
mod pages;
mod repl;
mod terminal;
mod trace;
