//! The memory and the processor time that a process has taken. Only Linux tells.

use std::time::Duration;

use evaldiff_core::engine::Usage;

/// The unit of time in `/proc`.
const TICK: Duration = Duration::from_millis(10);

/// Of the process and of those that it has started.
pub fn usage_of(process: u32) -> Usage {
    let (status, stat) = (read(process, "status"), read(process, "stat"));
    let peak = status.split_once("VmHWM:").and_then(|(_, rest)| rest.split_whitespace().next());
    // After its name come eleven other fields, then its own times and those of its ended children.
    let times = stat.rsplit(')').next().unwrap_or_default().split_whitespace().skip(11).take(4);
    let mut usage = Usage {
        peak_bytes: peak.and_then(|kibibytes| kibibytes.parse::<u64>().ok()).unwrap_or(0) << 10,
        processor_time: TICK * times.filter_map(|ticks| ticks.parse::<u32>().ok()).sum(),
    };
    for child in children(process).into_iter().map(usage_of) {
        usage.peak_bytes += child.peak_bytes;
        usage.processor_time += child.processor_time;
    }
    usage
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
