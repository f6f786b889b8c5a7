//! Child processes that cannot outlive their welcome.
//!
//! Each child leads a process group, and the whole group is killed when the child is dropped or
//! evaldiff is told to end.

use std::collections::BTreeMap;
use std::fmt;
use std::io::{self, Read, Write};
use std::os::fd::{AsFd, OwnedFd};
use std::os::unix::process::CommandExt;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, Once, PoisonError};
use std::time::{Duration, Instant};

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::process::{Pid, Signal, WaitId, WaitIdOptions, kill_process_group, waitid};
use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
use tempfile::TempPath;

/// What a child may use in one exchange.
#[derive(Clone, Debug)]
pub struct Allowance {
    pub time: Option<Duration>,
    /// Of standard output and standard error together.
    pub bytes: usize,
    pub interrupt: Option<Arc<AtomicBool>>,
}

/// What a child wrote, and why evaldiff stopped listening.
#[derive(Debug)]
pub struct Heard {
    pub out: String,
    pub err: String,
    pub ending: Ending,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Ending {
    /// It wrote all that was waited for.
    Answered,
    Exited(i32),
    Killed(i32),
    OutOfTime(Duration),
    TooMuchOutput(usize),
    Interrupted,
    NotStarted(String),
}

pub struct Process {
    child: std::process::Child,
    input: Option<std::fs::File>,
    /// Standard output and standard error, until each ends.
    outputs: [Option<std::fs::File>; 2],
}

/// The live groups, each with the file that was written for it.
static GROUPS: Mutex<BTreeMap<u32, Option<TempPath>>> = Mutex::new(BTreeMap::new());

/// Whether the command that is running gives Ctrl-C a meaning of its own.
static CALLER_TAKES_INTERRUPTS: AtomicBool = AtomicBool::new(false);

impl Process {
    /// `file` is removed when the process is.
    pub fn start(
        words: &[String],
        folder: Option<&PathBuf>,
        variables: &[(&str, &str)],
        file: Option<TempPath>,
    ) -> io::Result<Process> {
        watch_for_signals();
        let (program, arguments) = words.split_first().ok_or(io::ErrorKind::InvalidInput)?;
        let mut command = Command::new(program);
        command.args(arguments).envs(variables.iter().copied()).process_group(0);
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        if let Some(folder) = folder {
            command.current_dir(folder);
        }
        // Holding the lock keeps a signal from arriving between the start and the record of it.
        let mut groups = groups();
        let mut child = command.spawn()?;
        groups.insert(child.id(), file);
        drop(groups);
        let pipe = |end: Option<OwnedFd>| end.map(std::fs::File::from);
        let process = Process {
            input: pipe(child.stdin.take().map(Into::into)),
            outputs: [child.stdout.take().map(Into::into), child.stderr.take().map(Into::into)]
                .map(pipe),
            child,
        };
        for end in process.outputs.iter().chain([&process.input]).flatten() {
            rustix::io::ioctl_fionbio(end, true)?;
        }
        Ok(process)
    }

    /// Sends `text`, and listens until `is_answered` holds of standard output. If `is_last`, the
    /// child's input ends after the text.
    pub fn exchange(
        &mut self,
        text: &str,
        is_last: bool,
        allowance: &Allowance,
        mut is_answered: impl FnMut(&[u8]) -> bool,
    ) -> Heard {
        if allowance.interrupt.is_some() {
            CALLER_TAKES_INTERRUPTS.store(true, Ordering::Relaxed);
        }
        let (start, mut unsent) = (Instant::now(), text.as_bytes());
        let mut heard = [Vec::new(), Vec::new()];
        let ending = loop {
            self.send(&mut unsent, is_last);
            // Whatever was written before the end is in the pipes by the time the end is seen.
            let end = self.end();
            let has_news = self.receive(&mut heard);
            if is_answered(&heard[0]) {
                break Ending::Answered;
            } else if heard[0].len() + heard[1].len() > allowance.bytes {
                break Ending::TooMuchOutput(allowance.bytes);
            } else if let Some(end) = end.filter(|_| !has_news) {
                break end;
            } else if let Some(time) = allowance.time.filter(|&time| start.elapsed() > time) {
                break Ending::OutOfTime(time);
            } else if allowance.interrupt.as_ref().is_some_and(|flag| flag.load(Ordering::Relaxed))
            {
                break Ending::Interrupted;
            } else if !has_news {
                self.wait_for_news(!unsent.is_empty());
            }
        };
        let [out, err] = heard.map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        Heard { out, err, ending }
    }

    fn send(&mut self, unsent: &mut &[u8], is_last: bool) {
        if let Some(input) = self.input.as_mut().filter(|_| !unsent.is_empty()) {
            match input.write(unsent) {
                Ok(count) => *unsent = &unsent[count..],
                Err(error) if is_transient(&error) => {}
                // It has stopped reading, but what it wrote still counts.
                Err(_) => *unsent = &[],
            }
        }
        if is_last && unsent.is_empty() {
            self.input = None;
        }
    }

    /// Says whether anything came.
    fn receive(&mut self, heard: &mut [Vec<u8>; 2]) -> bool {
        let (mut buffer, mut has_news) = ([0; 1 << 16], false);
        for (output, heard) in self.outputs.iter_mut().zip(heard) {
            match output.as_mut().map(|pipe| pipe.read(&mut buffer)) {
                Some(Ok(count @ 1..)) => {
                    heard.extend(&buffer[..count]);
                    has_news = true;
                }
                Some(Err(error)) if is_transient(&error) => {}
                _ => *output = None,
            }
        }
        has_news
    }

    /// The wait is short because neither an interrupt nor the child's end need show on a pipe.
    fn wait_for_news(&self, has_more_to_send: bool) {
        let outputs = self.outputs.iter().flatten().map(|pipe| (pipe, PollFlags::IN));
        let input = self.input.iter().filter(|_| has_more_to_send);
        let mut pipes: Vec<PollFd<'_>> = outputs
            .chain(input.map(|pipe| (pipe, PollFlags::OUT)))
            .map(|(pipe, flags)| PollFd::from_borrowed_fd(pipe.as_fd(), flags))
            .collect();
        let milliseconds = if pipes.is_empty() { 1 } else { 25 };
        let _ = poll(&mut pipes, Some(&Timespec { tv_sec: 0, tv_nsec: milliseconds * 1_000_000 }));
    }

    /// The child is left unreaped, so that its number cannot pass to another group before the kill.
    fn end(&self) -> Option<Ending> {
        let options = WaitIdOptions::EXITED | WaitIdOptions::NOHANG | WaitIdOptions::NOWAIT;
        let status = waitid(WaitId::Pid(Pid::from_child(&self.child)), options).ok()??;
        Some(match (status.terminating_signal(), status.exit_status().unwrap_or(0)) {
            (Some(signal), _) => Ending::Killed(signal),
            // This is how a wrapper script passes on a death by signal.
            (None, status @ 129..=159) => Ending::Killed(status - 128),
            (None, status) => Ending::Exited(status),
        })
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        kill_group(self.child.id());
        groups().remove(&self.child.id());
        // It may have left its group.
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

impl Heard {
    pub fn not_started(program: &str, error: &io::Error) -> Heard {
        let why = match error.kind() {
            io::ErrorKind::NotFound => "command not found".into(),
            _ => error.to_string(),
        };
        let ending = Ending::NotStarted(format!("cannot run `{program}`: {why}"));
        Heard { out: String::new(), err: String::new(), ending }
    }

    /// Both sides of the exchange, with at most `most` characters of each stream.
    pub fn transcript(&self, sent: &str, most: usize) -> String {
        let stream = |title: &str, text: &str| {
            let end = text.char_indices().nth(most).map_or(text.len(), |(end, _)| end);
            let lines: String = text[..end].lines().map(|line| format!("  | {line}\n")).collect();
            match text {
                "" => format!("{title}: nothing\n"),
                _ => format!("{title}:\n{lines}{}", if end < text.len() { "  …\n" } else { "" }),
            }
        };
        let streams =
            [("sent", sent), ("standard output", &self.out), ("standard error", &self.err)];
        format!("{}{}\n", streams.map(|(title, text)| stream(title, text)).concat(), self.ending)
    }
}

impl fmt::Display for Ending {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Ending::Answered => out.write_str("it answered every form"),
            Ending::Exited(status) => write!(out, "it exited with status {status}"),
            Ending::Killed(signal) => match signal_hook::low_level::signal_name(*signal) {
                Some(name) => write!(out, "it was killed by {name}"),
                None => write!(out, "it was killed by signal {signal}"),
            },
            Ending::OutOfTime(time) => write!(out, "no answer within {} s", time.as_secs_f64()),
            Ending::TooMuchOutput(bytes) => write!(out, "no answer within {bytes} bytes of output"),
            Ending::Interrupted => out.write_str("it was interrupted"),
            Ending::NotStarted(why) => out.write_str(why),
        }
    }
}

fn is_transient(error: &io::Error) -> bool {
    matches!(error.kind(), io::ErrorKind::WouldBlock | io::ErrorKind::Interrupted)
}

fn groups() -> MutexGuard<'static, BTreeMap<u32, Option<TempPath>>> {
    GROUPS.lock().unwrap_or_else(PoisonError::into_inner)
}

fn kill_group(leader: u32) {
    if let Some(leader) = i32::try_from(leader).ok().and_then(Pid::from_raw) {
        // The group may be empty already.
        let _ = kill_process_group(leader, Signal::KILL);
    }
}

/// The terminal's Ctrl-C does not reach other process groups, so evaldiff ends them itself.
fn watch_for_signals() {
    static WATCH: Once = Once::new();
    WATCH.call_once(|| {
        let Ok(mut signals) =
            signal_hook::iterator::Signals::new([SIGINT, SIGTERM, SIGHUP, SIGQUIT])
        else {
            return;
        };
        std::thread::spawn(move || {
            for signal in signals.forever() {
                if signal != SIGINT || !CALLER_TAKES_INTERRUPTS.load(Ordering::Relaxed) {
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
