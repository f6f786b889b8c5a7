//! The REPL, traces, diagrams and HTML pages, through the binary.

mod binary;
#[path = "viewing/browser.rs"]
mod browser;
#[path = "viewing/diagram.rs"]
mod diagram;
#[path = "viewing/pages.rs"]
mod pages;
#[path = "viewing/repl.rs"]
mod repl;
#[path = "viewing/terminal.rs"]
mod terminal;
#[path = "viewing/trace.rs"]
mod trace;
