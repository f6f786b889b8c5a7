//! An implementation that lives in this process.

use std::sync::{Arc, mpsc};
use std::time::Instant;

use evaldiff_runtime::STACK_BYTES;

use super::notation::canonical;
use super::process::Ending;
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
    fn start(&self, forms: Vec<String>) -> mpsc::Receiver<Outcome> {
        let (sender, receiver) = mpsc::channel();
        let fresh = self.0.clone();
        let work = move || {
            let finished = catch_panic(|| {
                let mut evaluate = fresh();

                forms.iter().try_for_each(|form| {
                    let Reply { output, result } = evaluate(form);
                    let answer = result.map_or_else(error, |text| Answer::Value(canonical(&text)));
                    sender.send(Outcome { output, ..Outcome::silent(answer) }).ok()
                })
            });
            if let Err(report) = finished {
                let _ = sender.send(Outcome::silent(Answer::Crash(report)));
            }
        };
        let thread = std::thread::Builder::new().stack_size(STACK_BYTES).spawn(work);
        thread.expect("the system should be able to start a thread");
        receiver
    }
}

impl Driver for Embedded {
    fn run(&self, job: &Job<'_>) -> Run {
        let (start, replies) = (Instant::now(), self.start(form_texts(job.program).collect()));
        let time = job.allowance.time.unwrap_or(std::time::Duration::MAX);
        let (mut outcomes, mut exchange) = (Vec::new(), String::new());
        for (form, text) in form_texts(job.program).enumerate() {
            let reply = replies.recv_timeout(time.saturating_sub(start.elapsed()));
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
        Run { outcomes, exchange: Some(exchange) }
    }
}
