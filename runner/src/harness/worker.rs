//! The test binary, started again, as the process in which the interpreter runs. So a stack overflow
//! or an endless loop ends one run, and not the tests.
//!
//! A request is a line of JSON with the forms of a program. Each reply is a line of JSON after [`MARK`].

use std::time::Instant;

use evaldiff_core::engine::{catch_panic, with_large_stack};
use serde_json::{Value, json};

use super::Interpreter;

/// Sets a reply off from whatever else the interpreter prints.
pub const MARK: &str = "%evaldiff%";

/// Answers requests to the end of its input.
pub fn serve<I: Interpreter>(fresh: impl Fn() -> I + Sync) -> ! {
    reply(json!({"is_ready": true}));
    loop {
        let mut line = String::new();
        let request = std::io::stdin().read_line(&mut line).map(|_| serde_json::from_str(&line));
        let Ok(Ok::<(Vec<String>, bool), _>((forms, is_measured))) = request else {
            // The rest of its `main` is for the process that runs the tests.
            std::process::exit(0);
        };
        with_large_stack(|| {
            if let Err(report) = catch_panic(|| run(&mut fresh(), &forms, is_measured)) {
                reply(json!({"crash": report}));
            }
        });
    }
}

fn run(interpreter: &mut impl Interpreter, forms: &[String], is_measured: bool) {
    let start = Instant::now();
    for form in forms {
        let mut output = String::new();
        let mut fields = match interpreter.eval(form, &mut output) {
            Ok(value) => json!({"value": value, "output": output}),
            Err(message) => json!({"error": message, "output": output}),
        };
        if is_measured {
            fields["bytes"] = stack_in_use().into();
            fields["seconds"] = processor_seconds().unwrap_or(start.elapsed().as_secs_f64()).into();
        }
        reply(fields);
    }
}

fn reply(fields: Value) {
    println!("{MARK}{fields}");
}

/// The bytes of this thread's stack that have ever been used. Only Linux tells.
fn stack_in_use() -> Option<u64> {
    let maps = std::fs::read_to_string("/proc/self/smaps").ok()?;
    let here = std::ptr::from_ref(&maps).addr();
    let is_here = |line: &&str| {
        let mut bounds = line.split(['-', ' ']).map(|bound| usize::from_str_radix(bound, 16));
        matches!((bounds.next(), bounds.next()), (Some(Ok(start)), Some(Ok(end))) if (start..end).contains(&here))
    };
    let (_, after) = maps.split_once(maps.lines().find(is_here)?)?.1.split_once("Rss:")?;
    Some(after.split_whitespace().next()?.parse::<u64>().ok()? << 10)
}

/// The time that this thread has spent running. Only Linux tells, in hundredths of a second.
fn processor_seconds() -> Option<f64> {
    let stat = std::fs::read_to_string("/proc/thread-self/stat").ok()?;
    let times = stat.rsplit_once(')')?.1.split_whitespace().skip(11).take(2);
    times.map(|field| Some(field.parse::<f64>().ok()? / 100.0)).sum()
}
