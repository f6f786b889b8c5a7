//! The test binary's command line.

use std::ffi::OsString;

use libtest_mimic::Arguments;

/// The options that take the next word as their value.
const WITH_VALUES: [&str; 6] =
    ["--skip", "--test-threads", "--format", "--color", "--logfile", "-Z"];

/// The options, and the filters. Rust's own harness takes several filters, `--no-capture` and
/// `RUST_TEST_THREADS`, and libtest-mimic does not.
pub fn read() -> (Arguments, Vec<String>) {
    let mut words = std::env::args_os();
    let (mut options, mut filters) = (Vec::<OsString>::from_iter(words.next()), Vec::new());
    while let Some(word) = words.next() {
        match &*word.to_string_lossy() {
            "--no-capture" => {}
            option if WITH_VALUES.contains(&option) => {
                options.extend([word.clone()].into_iter().chain(words.next()));
            }
            option if option.starts_with('-') && options.contains(&word) => {}
            option if option.starts_with('-') => options.push(word.clone()),
            filter => filters.push(filter.into()),
        }
    }
    let mut arguments = Arguments::from_iter(options);
    let usual_threads = std::env::var("RUST_TEST_THREADS").ok().and_then(|it| it.parse().ok());
    arguments.test_threads = arguments.test_threads.or(usual_threads);
    (arguments, filters)
}
