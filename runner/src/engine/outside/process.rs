//! Child processes that cannot outlive their welcome.
//!
//! Each child leads a process group, and the whole group is killed when the child is dropped or
//! evaldiff is told to end.

use std::fmt;
use std::io::{self, Read, Write};
use std::os::fd::{AsFd, OwnedFd};
use std::os::unix::process::CommandExt;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::process::{Pid, WaitId, WaitIdOptions, waitid};
use tempfile::TempPath;

use super::signals::{groups, kill_group, watch_for_signals};

/// What a child may use in one exchange.
#[derive(Clone, Debug)]
pub struct Allowance {
    pub time: Option<Duration>,
    /// Of standard output and standard error together.
    pub bytes: usize,
    pub interrupt: Option<Arc<AtomicBool>>,
    pub measures_memory: bool,
}

/// What a child wrote, and why evaldiff stopped listening.
#[derive(Debug)]
pub struct Heard {
    pub out: String,
    pub err: String,
    pub ending: Ending,
    /// The most memory that it was seen to have, if that was measured.
    pub peak_bytes: Option<u64>,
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

impl Process {
    /// `file` is removed when the process is.
    pub fn start(
        words: &[String],
        folder: Option<&PathBuf>,
        variables: &[(&str, &str)],
        file: Option<TempPath>,
    ) -> Result<Process, String> {
        if let Some((folder, Err(cause))) = folder.map(|folder| (folder, folder.metadata())) {
            return Err(format!("{}: {cause}", folder.display()));
        }
        Process::spawn(words, folder, variables, file).map_err(|cause| match cause.kind() {
            io::ErrorKind::NotFound => format!("cannot run `{}`: command not found", words[0]),
            _ => format!("cannot run `{}`: {cause}", words[0]),
        })
    }

    fn spawn(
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
        let (start, mut unsent) = (Instant::now(), text.as_bytes());
        let mut heard = [Vec::new(), Vec::new()];
        let mut peak_bytes = None;
        let ending = loop {
            if allowance.measures_memory {
                peak_bytes = peak_bytes.max(peak_of(self.child.id()));
            }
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
                self.wait_for_news(!unsent.is_empty(), allowance.measures_memory);
            }
        };
        let [out, err] = heard.map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        Heard { out, err, ending, peak_bytes }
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
    fn wait_for_news(&self, has_more_to_send: bool, is_measuring: bool) {
        let outputs = self.outputs.iter().flatten().map(|pipe| (pipe, PollFlags::IN));
        let input = self.input.iter().filter(|_| has_more_to_send);
        let mut pipes: Vec<PollFd<'_>> = outputs
            .chain(input.map(|pipe| (pipe, PollFlags::OUT)))
            .map(|(pipe, flags)| PollFd::from_borrowed_fd(pipe.as_fd(), flags))
            .collect();
        let milliseconds = if pipes.is_empty() || is_measuring { 1 } else { 25 };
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
    pub fn not_started(why: String) -> Heard {
        Heard {
            out: String::new(),
            err: String::new(),
            ending: Ending::NotStarted(why),
            peak_bytes: None,
        }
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

/// The most resident memory of a process and of those that it has started. Only Linux tells.
fn peak_of(process: u32) -> Option<u64> {
    let read = |file: String| std::fs::read_to_string(format!("/proc/{process}/{file}")).ok();
    let children = read(format!("task/{process}/children")).unwrap_or_default();
    let theirs = children.split_whitespace().filter_map(|child| peak_of(child.parse().ok()?));
    Some(size_after(&read("status".into())?, "VmHWM:")? + theirs.sum::<u64>())
}

/// The first figure with this label in a file of `/proc`, in bytes.
pub fn size_after(text: &str, label: &str) -> Option<u64> {
    Some(text.split_once(label)?.1.split_whitespace().next()?.parse::<u64>().ok()? << 10)
}

fn is_transient(error: &io::Error) -> bool {
    matches!(error.kind(), io::ErrorKind::WouldBlock | io::ErrorKind::Interrupted)
}
