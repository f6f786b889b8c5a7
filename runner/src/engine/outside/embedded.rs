//! An implementation that lives in this process.

use std::sync::{Arc, mpsc};
use std::time::Instant;

use evaldiff_runtime::STACK_BYTES;

use super::notation::canonical;
use super::process::{Ending, size_after};
use super::{Driver, Job, error, form_texts};
use crate::engine::builtin::catch_panic;
use crate::engine::{Answer, Outcome, Run};

/// What came of one form.
pub struct Reply {
    pub output: String,
    /// The value as `write` prints it, or an error's message.
    pub result: Result<String, String>,
}

/// Makes an environment, which takes the text of one form at a time.
pub type Fresh = dyn Fn() -> Box<dyn FnMut(&str) -> Reply> + Send + Sync;

pub struct Embedded(pub Arc<Fresh>);

impl Embedded {
    /// A thread cannot be killed, so one that runs out of time is left behind.
    /// Each outcome comes with the size of the stack so far, if that is to be measured.
    fn start(&self, forms: Vec<String>, measures: bool) -> mpsc::Receiver<(Outcome, Option<u64>)> {
        let (sender, receiver) = mpsc::channel();
        let fresh = self.0.clone();
        let work = move || {
            let finished = catch_panic(|| {
                let mut evaluate = fresh();

                forms.iter().try_for_each(|form| {
                    let Reply { output, result } = evaluate(form);
                    let answer = result.map_or_else(error, |text| Answer::Value(canonical(&text)));
                    sender
                        .send((
                            Outcome { output, ..Outcome::silent(answer) },
                            measures.then(stack_in_use).flatten(),
                        ))
                        .ok()
                })
            });
            if let Err(report) = finished {
                let _ = sender.send((Outcome::silent(Answer::Crash(report)), None));
            }
        };
        let thread = std::thread::Builder::new().stack_size(STACK_BYTES).spawn(work);
        thread.expect("the system should be able to start a thread");
        receiver
    }
}

impl Driver for Embedded {
    fn run(&self, job: &Job<'_>) -> Run {
        let (start, replies) = (
            Instant::now(),
            self.start(form_texts(job.program).collect(), job.allowance.measures_memory),
        );
        let mut peak_bytes = None;
        let time = job.allowance.time.unwrap_or(std::time::Duration::MAX);
        let (mut outcomes, mut exchange) = (Vec::new(), String::new());
        for (form, text) in form_texts(job.program).enumerate() {
            let reply = replies.recv_timeout(time.saturating_sub(start.elapsed()));
            let reply = reply.map(|(outcome, stack)| {
                peak_bytes = stack;
                outcome
            });
            let outcome = reply.unwrap_or_else(|_| {
                Outcome::silent(job.answer_at_end(form, &Ending::OutOfTime(time), ""))
            });
            let ends_run = outcome.answer.ends_run() || outcome.answer.is_cut_off();
            exchange += &format!("> {text}\n{}{}\n", outcome.output, outcome.answer);
            outcomes.push(outcome);
            if ends_run {
                break;
            }
        }
        Run { outcomes, exchange: Some(exchange), peak_bytes }
    }
}

/// The pages of this thread's stack that have ever been used. The heap is shared with other tests,
/// and so says nothing. Only Linux tells.
fn stack_in_use() -> Option<u64> {
    let maps = std::fs::read_to_string("/proc/self/smaps").ok()?;
    let here = std::ptr::from_ref(&maps).addr();
    let is_here = |line: &&str| {
        let mut bounds = line.split(['-', ' ']).map(|bound| usize::from_str_radix(bound, 16));
        matches!((bounds.next(), bounds.next()), (Some(Ok(start)), Some(Ok(end))) if (start..end).contains(&here))
    };
    size_after(maps.split_once(maps.lines().find(is_here)?)?.1, "Rss:")
}
