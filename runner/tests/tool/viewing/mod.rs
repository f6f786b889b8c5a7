//! The REPL, traces, diagrams and HTML pages, through the binary.

mod browser;
mod diagram;
mod pages;
mod playground;
mod repl;
mod stepper;
mod terminal;
mod trace;
