//! The command line and the output that `cargo test` and nextest expect of a test binary.
//!
//! libtest-mimic does this job, but would make every user of the library compile clap's derive.

use std::process::ExitCode;
use std::time::Instant;

use rayon::prelude::*;

use crate::engine::{in_parallel, thread_pool};
use crate::report::words::count;

pub enum Conclusion {
    Passed,
    Ignored(String),
    Failed(String),
}

/// The status with which Rust's own harness reports a failure.
const FAILURE: u8 = 101;

/// nextest takes any test that it starts, and that does not fail, to have passed. So `is_ignored`
/// must tell in advance the tests that will be.
pub fn main(
    mut names: Vec<&str>,
    is_ignored: impl Fn(&str) -> bool + Sync,
    run: impl Fn(&str) -> Conclusion + Sync,
) -> ExitCode {
    let mut options = getopts::Options::new();
    options.optflag("q", "quiet", "").optflag("h", "help", "").optmulti("Z", "", "", "FLAG");
    for flag in
        "list exact ignored include-ignored test bench nocapture no-capture show-output".split(' ')
    {
        options.optflagmulti("", flag, "");
    }
    for option in ["skip", "test-threads", "format", "color", "logfile"] {
        options.optmulti("", option, "", "VALUE");
    }
    let given = match options.parse(std::env::args_os().skip(1)) {
        Ok(given) if !given.opt_present("help") => given,
        other => {
            println!("{}", options.usage("Usage: [OPTIONS] [FILTER…], as for `cargo test --`"));
            return other
                .inspect_err(|cause| eprintln!("error: {cause}"))
                .map_or(FAILURE, |_| 0)
                .into();
        }
    };
    let (all, skipped) = (names.len(), given.opt_strs("skip"));
    names.retain(|name| {
        let matches = |filter: &String| {
            if given.opt_present("exact") { name == filter } else { name.contains(filter) }
        };
        (given.free.is_empty() || given.free.iter().any(matches)) && !skipped.iter().any(matches)
    });
    if given.opt_present("ignored") {
        names = in_parallel(|| names.into_par_iter().filter(|name| is_ignored(name)).collect());
    }
    if given.opt_present("list") {
        names.iter().for_each(|name| println!("{name}: test"));
        return ExitCode::SUCCESS;
    }
    let is_terse =
        given.opt_present("quiet") || given.opt_str("format").is_some_and(|it| it == "terse");
    let threads = given.opt_str("test-threads").or_else(|| std::env::var("RUST_TEST_THREADS").ok());
    let pool = thread_pool(threads.and_then(|count| count.parse().ok()).unwrap_or(0));

    println!("\nrunning {}", count(names.len(), "test"));
    let start = Instant::now();
    let announced = |name: &&str| {
        let conclusion = match run(name) {
            // It was asked for although it is ignored, and must not seem to pass.
            Conclusion::Ignored(reason)
                if given.opt_present("ignored") && given.opt_present("exact") =>
            {
                Conclusion::Failed(format!("this case cannot be run: {reason}"))
            }
            conclusion => conclusion,
        };
        let (sign, word) = match &conclusion {
            Conclusion::Passed => ('.', "ok".into()),
            Conclusion::Ignored(reason) => ('i', format!("ignored, {reason}")),
            Conclusion::Failed(_) => ('F', "FAILED".into()),
        };
        if is_terse {
            print!("{sign}")
        } else {
            println!("test {name} ... {word}")
        }
        conclusion
    };
    let conclusions: Vec<Conclusion> = pool.install(|| names.par_iter().map(announced).collect());
    let [mut passed, mut failed, mut ignored] = [0; 3];
    for (name, conclusion) in names.iter().zip(conclusions) {
        match conclusion {
            Conclusion::Passed => passed += 1,
            Conclusion::Ignored(_) => ignored += 1,
            Conclusion::Failed(message) => {
                println!("\n---- {name} ----\n{message}");
                failed += 1;
            }
        }
    }
    println!(
        "\ntest result: {}. {passed} passed; {failed} failed; {ignored} ignored; 0 measured; {} filtered out; finished in {:.2}s\n",
        if failed == 0 { "ok" } else { "FAILED" },
        all - names.len(),
        start.elapsed().as_secs_f64()
    );
    ExitCode::from(if failed == 0 { 0 } else { FAILURE })
}
