//! Any bytes give a case, or a problem that can be printed. The case parser is private to the
//! runner, so its modules are compiled in here.
#![no_main]
#![allow(dead_code, unused_imports)]

#[path = "../../runner/src/case/mod.rs"]
mod case;
#[path = "../../runner/src/host.rs"]
mod host;
#[path = "../../runner/src/outcome.rs"]
mod outcome;
#[path = "../../runner/src/problem.rs"]
mod problem;
#[path = "../../runner/src/program.rs"]
mod program;
#[path = "../../runner/src/source.rs"]
mod source;

use case::Case;
use program::Program;
use source::{Dialect, Source};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let source = Source::from_bytes("case.scm".into(), bytes, Dialect::default());
    match source.and_then(|source| Case::parse(Program::new(source, Dialect::default())?)) {
        Ok(case) => assert!(case.has_expectations()),
        Err(problem) => assert!(problem.to_string().starts_with("case.scm")),
    }
});
