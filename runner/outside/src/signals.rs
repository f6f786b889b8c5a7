//! Ending or stopping the children along with evaldiff, and giving Ctrl-C a meaning.

use std::collections::BTreeMap;
use std::io::IsTerminal;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, Once, OnceLock, PoisonError};
use std::time::{Duration, Instant};

use rustix::process::{Pid, Signal, kill_process_group};
use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};
use tempfile::TempPath;

/// The live groups, each with the file that was written for it.
static GROUPS: Mutex<BTreeMap<u32, Option<TempPath>>> = Mutex::new(BTreeMap::new());

/// The flag that Ctrl-C sets, and whether one that finds it set ends evaldiff.
static INTERRUPT: OnceLock<(Arc<AtomicBool>, bool)> = OnceLock::new();

/// How long evaldiff has been stopped by Ctrl-Z. The lock is held while it is.
static TIME_STOPPED: Mutex<Duration> = Mutex::new(Duration::ZERO);

/// From now on Ctrl-C sets the flag that this gives.
pub fn catch_interrupts(does_a_second_one_end: bool) -> Arc<AtomicBool> {
    let (flag, _) = INTERRUPT.get_or_init(|| (Arc::default(), does_a_second_one_end));
    watch_for_signals();
    flag.clone()
}

pub fn groups() -> MutexGuard<'static, BTreeMap<u32, Option<TempPath>>> {
    GROUPS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// A clock for timeouts, which stands still while the children are stopped.
pub fn time_running() -> Duration {
    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    let stopped = TIME_STOPPED.lock().unwrap_or_else(PoisonError::into_inner);
    START.elapsed().saturating_sub(*stopped)
}

pub fn kill_group(leader: u32) {
    signal_group(leader, Signal::KILL);
}

fn signal_group(leader: u32, signal: Signal) {
    if let Some(leader) = i32::try_from(leader).ok().and_then(Pid::from_raw) {
        // The group may be empty already.
        let _ = kill_process_group(leader, signal);
    }
}

/// The terminal's Ctrl-C and Ctrl-Z do not reach other process groups, so evaldiff passes them on.
pub fn watch_for_signals() {
    static WATCH: Once = Once::new();
    WATCH.call_once(|| {
        let hangup = (!is_under_nohup()).then_some(SIGHUP);
        let watched = [SIGINT, SIGTERM, SIGQUIT, SIGTSTP].into_iter().chain(hangup);
        let Ok(mut signals) = signal_hook::iterator::Signals::new(watched) else { return };
        std::thread::spawn(move || {
            for signal in signals.forever() {
                let interrupt = INTERRUPT.get().filter(|_| signal == SIGINT);
                if signal == SIGTSTP {
                    stop_with_the_children();
                } else if interrupt
                    .is_none_or(|(flag, ends)| flag.swap(true, Ordering::Relaxed) && *ends)
                {
                    // The lock is held to the end, so that no other child starts.
                    let mut groups = groups();
                    groups.keys().copied().for_each(kill_group);
                    groups.clear();
                    let _ = signal_hook::low_level::emulate_default_handler(signal);
                }
            }
        });
    });
}

/// Returns when evaldiff is continued.
fn stop_with_the_children() {
    let (groups, start) = (groups(), Instant::now());
    let mut stopped = TIME_STOPPED.lock().unwrap_or_else(PoisonError::into_inner);
    groups.keys().for_each(|&leader| signal_group(leader, Signal::STOP));
    let _ = signal_hook::low_level::emulate_default_handler(SIGTSTP);
    groups.keys().for_each(|&leader| signal_group(leader, Signal::CONT));
    *stopped += start.elapsed();
}

/// Linux lists the signals that are ignored. Elsewhere, `nohup` at least never leaves a terminal.
fn is_under_nohup() -> bool {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let mask = status
        .lines()
        .find_map(|line| u64::from_str_radix(line.strip_prefix("SigIgn:")?.trim(), 16).ok());
    mask.map_or(!std::io::stdout().is_terminal(), |mask| mask >> (SIGHUP - 1) & 1 == 1)
}
