//! Any bytes give a case, or a problem that can be printed.
#![no_main]

use evaldiff_core::case::Case;
use evaldiff_core::program::{Program, ReadOptions, Source};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let source = Source::from_bytes("case.scm".into(), bytes, ReadOptions::default());
    match source.and_then(|source| Case::parse(Program::new(source, ReadOptions::default())?)) {
        Ok(case) => assert!(case.has_expectations()),
        Err(problem) => assert!(problem.to_string().starts_with("case.scm")),
    }
});
