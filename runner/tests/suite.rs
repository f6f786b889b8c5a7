//! Every case in `suite/`, on every evaluator.

use std::path::Path;
use std::process::ExitCode;

fn main() -> ExitCode {
    evaldiff::test_corpus(Path::new(env!("EVALDIFF_SUITE")))
}
