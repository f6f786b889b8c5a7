//! The memory and the processor time that a process has taken. Only Linux tells.

use std::time::Duration;

use evaldiff_core::engine::Usage;

/// The unit of time in `/proc`.
const TICK: Duration = Duration::from_millis(10);

const PAGE_BYTES: u64 = 4096;

/// What a process has taken, with those that it has started, as of the last look.
#[derive(Default)]
pub struct Meter {
    pub usage: Usage,
    /// The peak and the page faults when the process was last seen alive.
    alive: [u64; 2],
}

impl Meter {
    /// A process that has ended shows no peak. On a busy machine it may have done all its work since
    /// the last look, so each page that it has touched since then is added.
    pub fn look_at(&mut self, process: u32) {
        let [peak, faults, ticks] = counts(process);
        if peak > 0 {
            self.alive = [peak, faults];
        }
        let bytes = self.alive[0] + PAGE_BYTES * faults.saturating_sub(self.alive[1]);
        self.usage.peak_bytes = self.usage.peak_bytes.max(bytes);
        self.usage.processor_time = self.usage.processor_time.max(TICK * ticks as u32);
    }
}

/// The peak of its memory, its page faults and its time.
fn counts(process: u32) -> [u64; 3] {
    let (stat, status) = (read(process, "stat"), read(process, "status"));
    let peak = status.split_once("VmHWM:").and_then(|(_, rest)| rest.split_whitespace().next());
    // After its name, each count comes twice: its own, and that of its ended children.
    let fields = stat.rsplit(')').next().unwrap_or_default().split_whitespace();
    let sum = |first: usize, count: usize| -> u64 {
        fields.clone().skip(first).take(count).filter_map(|it| it.parse::<u64>().ok()).sum()
    };
    let peak = peak.and_then(|kibibytes| kibibytes.parse::<u64>().ok()).unwrap_or(0) << 10;
    let all = children(process).into_iter().map(counts);
    all.fold([peak, sum(7, 2), sum(11, 4)], |a, b| [a[0] + b[0], a[1] + b[1], a[2] + b[2]])
}

/// How long the process and those that it has started have been kept waiting for a processor.
pub fn time_kept_waiting(process: u32) -> Duration {
    let nanoseconds = read(process, "schedstat").split_whitespace().nth(1).map(str::parse);
    let own = Duration::from_nanos(nanoseconds.and_then(Result::ok).unwrap_or(0));
    own + children(process).into_iter().map(time_kept_waiting).sum::<Duration>()
}

fn children(process: u32) -> Vec<u32> {
    let list = read(process, &format!("task/{process}/children"));
    list.split_whitespace().filter_map(|child| child.parse().ok()).collect()
}

fn read(process: u32, file: &str) -> String {
    std::fs::read_to_string(format!("/proc/{process}/{file}")).unwrap_or_default()
}
