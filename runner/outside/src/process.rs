//! Child processes that cannot outlive their welcome.
//!
//! Each child leads a process group, and the whole group is killed when the child is dropped or
//! evaldiff is told to end.

use std::io::{self, Read, Write};
use std::os::fd::{AsFd, OwnedFd};
use std::os::unix::process::CommandExt;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::sync::atomic::Ordering;
use std::time::Duration;

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::process::{Pid, WaitId, WaitIdOptions, waitid};
use tempfile::TempPath;

use crate::heard::{Ending, Heard};
use crate::signals::{groups, kill_group, time_running, watch_for_signals};
use crate::usage::{Meter, time_kept_waiting};
use evaldiff_core::engine::outside::Allowance;

pub struct Process {
    child: std::process::Child,
    input: Option<std::fs::File>,
    /// Standard output and standard error, until each ends.
    outputs: [Option<std::fs::File>; 2],
    /// How long it had been kept from running when the last exchange ended.
    waited: Duration,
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
            waited: Duration::ZERO,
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
        let (start, mut unsent) = (time_running(), text.as_bytes());
        // On a busy machine, the time that it is kept from running is not held against it.
        let (child, waited_before) = (self.child.id(), self.waited);
        let is_late = |time: &Duration| {
            let spent = time_running().saturating_sub(start);
            spent > *time && spent + waited_before > *time + time_kept_waiting(child)
        };
        let mut heard = [Vec::new(), Vec::new()];
        let mut meter = Meter::default();
        let ending = loop {
            self.send(&mut unsent, is_last);
            // Whatever was written before the end is in the pipes by the time the end is seen.
            let end = self.end();
            let has_news = self.receive(&mut heard);
            if allowance.is_measured {
                meter.look_at(child);
            }
            if is_answered(&heard[0]) {
                break Ending::Answered;
            } else if heard[0].len() + heard[1].len() > allowance.bytes {
                break Ending::TooMuchOutput(allowance.bytes);
            } else if let Some(end) = end.filter(|_| !has_news) {
                break end;
            } else if let Some(time) = allowance.time.filter(is_late) {
                break Ending::OutOfTime(time);
            } else if allowance.interrupt.as_ref().is_some_and(|flag| flag.load(Ordering::Relaxed))
            {
                break Ending::Interrupted;
            } else if !has_news {
                self.wait_for_news(!unsent.is_empty(), allowance.is_measured);
            }
        };
        let mut usage = meter.usage;
        if allowance.is_measured && !std::path::Path::new("/proc/self/stat").exists() {
            usage.processor_time = time_running().saturating_sub(start);
        }
        if !is_last {
            self.waited = time_kept_waiting(child);
        }
        let [out, err] = heard.map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        Heard { out, err, ending, usage }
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

fn is_transient(error: &io::Error) -> bool {
    matches!(error.kind(), io::ErrorKind::WouldBlock | io::ErrorKind::Interrupted)
}
