//! Timing one command.

use std::io::{self, Read, Seek};
use std::process::{Command, Stdio};
use std::time::Instant;

use wait4::Wait4;

pub const EVALDIFF: &str = env!("CARGO_BIN_EXE_evaldiff");
pub const EVALUATORS: [&str; 3] = ["eager", "analyzing", "lazy"];

/// Some Schemes spin for ever at the end of their input, so every command gets this much processor time.
#[cfg(unix)]
const MOST_SECONDS: u64 = 1200;
const OUTPUT_KEPT: u64 = 1 << 16;

pub struct Measurement {
    pub seconds: f64,
    pub mebibytes: f64,
    pub status: Option<i32>,
    /// The start of what it printed on both streams.
    pub output: String,
}

/// The quickest of some runs, by the clock on the wall.
pub fn measure(command: &[&str], runs: usize) -> io::Result<Measurement> {
    let mut best = once(command)?;
    for _ in 1..runs {
        best = std::cmp::min_by(best, once(command)?, |a, b| a.seconds.total_cmp(&b.seconds));
    }
    Ok(best)
}

fn once(command: &[&str]) -> io::Result<Measurement> {
    #[cfg(unix)]
    {
        use rustix::process::{Resource, Rlimit, setrlimit};
        setrlimit(Resource::Cpu, Rlimit { current: Some(MOST_SECONDS), maximum: None })?;
    }
    let mut file = tempfile::tempfile()?;
    let start = Instant::now();
    let mut child = Command::new(command[0])
        .args(&command[1..])
        .stdin(Stdio::null())
        .stdout(file.try_clone()?)
        .stderr(file.try_clone()?)
        .spawn()?;
    let usage = child.wait4()?;
    let seconds = start.elapsed().as_secs_f64();
    let mut bytes = Vec::new();
    file.rewind()?;
    file.take(OUTPUT_KEPT).read_to_end(&mut bytes)?;
    let mebibytes = usage.rusage.maxrss as f64 / f64::from(1 << 20);
    Ok(Measurement {
        seconds,
        mebibytes,
        status: usage.status.code(),
        output: String::from_utf8_lossy(&bytes).into(),
    })
}

impl Measurement {
    /// A figure for a run that went wrong would mislead.
    pub fn checked(self, what: &str, status: i32, text: &str) -> io::Result<Measurement> {
        if self.status == Some(status) && self.output.contains(text) {
            return Ok(self);
        }
        Err(io::Error::other(format!(
            "{what}: expected status {status} and `{text}`, got {:?} and:\n{}",
            self.status, self.output
        )))
    }

    pub fn cell(&self) -> String {
        format!("{:.2} s, {:.0} MiB", self.seconds, self.mebibytes)
    }
}

/// Starts a Markdown table.
pub fn heading(columns: &[&str]) {
    println!("\n| {} |\n|{}", columns.join(" | "), "---|".repeat(columns.len()));
}
