//! Running programs on [`worker`](super::worker) processes.

use std::io::{self, BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use evaldiff_core::engine::outside::notation::canonical;
use evaldiff_core::engine::outside::{Driver, Job, cut_off, error, form_texts, no_answer_within};
use evaldiff_core::engine::{Answer, Outcome, Run, Usage};
use evaldiff_core::program::Outline;
use evaldiff_runtime::primitives::{Fact, has_fact};
use serde_json::{Value, json};

use super::worker::MARK;

/// Its value says which call of `test_interpreter` is to become a worker.
pub const WORKER: &str = "EVALDIFF_WORKER";

pub struct Workers {
    call: usize,
    idle: Mutex<Vec<Worker>>,
}

struct Worker {
    child: Child,
    replies: Receiver<Value>,
}

impl Workers {
    pub fn for_call(call: usize) -> Workers {
        Workers { call, idle: Mutex::default() }
    }

    fn idle(&self) -> MutexGuard<'_, Vec<Worker>> {
        self.idle.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn run_on(&self, mut worker: Worker, job: &Job<'_>, reads: bool) -> Run {
        let forms: Vec<String> = form_texts(job.program).collect();
        if let Some(input) = &mut worker.child.stdin {
            // If it has died, no reply comes.
            let _ = input
                .write_all(format!("{}\n", json!([forms, job.allowance.is_measured])).as_bytes());
        }
        if reads {
            worker.child.stdin = None;
        }
        let (start, time) = (Instant::now(), job.allowance.time.unwrap_or(Duration::MAX));
        let (mut run, mut exchange) = (Run::default(), String::new());
        for (text, foreseen) in forms.iter().zip(job.forecast) {
            let outcome = match worker.replies.recv_timeout(time.saturating_sub(start.elapsed())) {
                Ok(reply) => {
                    run.usage = usage_in(&reply);
                    outcome_in(&reply)
                }
                Err(RecvTimeoutError::Timeout) => Outcome::silent(cut_off(no_answer_within(time))),
                Err(RecvTimeoutError::Disconnected) => Outcome::silent(worker.ending(foreseen)),
            };
            exchange += &format!("> {text}\n{}{}\n", outcome.output, outcome.answer);
            let has_ended = outcome.answer.ends_run() || outcome.answer.is_cut_off();
            run.outcomes.push(outcome);
            if has_ended {
                return Run { exchange: Some(exchange), ..run };
            }
        }
        self.idle().extend((!reads && !job.allowance.is_fresh).then_some(worker));
        Run { exchange: Some(exchange), ..run }
    }
}

impl Driver for Workers {
    fn run(&self, job: &Job<'_>) -> Run {
        // A program that reads must find the end of the input, and not wait for the next request.
        let names = Outline::of(&job.program.forms).free;
        let reads = names.iter().any(|name| has_fact(name, Fact::ReadsInput));
        let idle = if job.allowance.is_fresh { None } else { self.idle().pop() };
        match idle.map_or_else(|| Worker::start(self.call), Ok) {
            Ok(worker) => self.run_on(worker, job, reads),
            Err(cause) => {
                let why = format!("the test binary could not be started again: {cause}");
                Run { outcomes: vec![Outcome::silent(Answer::Crash(why))], ..Run::default() }
            }
        }
    }
}

impl Worker {
    fn start(call: usize) -> io::Result<Worker> {
        let (heard, spoken) = io::pipe()?;
        let child = Command::new(std::env::current_exe()?)
            .args(std::env::args_os().skip(1))
            .env(WORKER, call.to_string())
            .stdin(Stdio::piped())
            .stdout(spoken.try_clone()?)
            .stderr(spoken)
            .spawn()?;
        let (sender, replies) = mpsc::channel();
        std::thread::spawn(move || {
            let lines = BufReader::new(heard).split(b'\n').map_while(Result::ok);
            let mut replies = lines.filter_map(|line| reply_in(&String::from_utf8_lossy(&line)));
            // Nothing is read after a crash, since what follows is the runtime's own noise.
            replies.try_for_each(|reply| {
                let is_last = reply.get("crash").is_some();
                sender.send(reply).ok().filter(|()| !is_last)
            })
        });
        let worker = Worker { child, replies };
        worker.replies.recv().map_err(|_| io::Error::other("it ended before it was ready"))?;
        Ok(worker)
    }

    /// The answer of the form during which it ended.
    fn ending(&mut self, foreseen: &Outcome) -> Answer {
        let status = self.child.wait();
        match (status.as_ref().ok().and_then(|it| it.code()), &foreseen.answer, &status) {
            (Some(code), Answer::Exit(_), _) => Answer::Exit(code),
            (.., Ok(status)) => Answer::Crash(format!("its process ended ({status})")),
            (.., Err(cause)) => Answer::Crash(format!("its process ended ({cause})")),
        }
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

/// Anything else on the line is the interpreter's own, and is passed on.
fn reply_in(line: &str) -> Option<Value> {
    if line.starts_with("thread ") && line.trim_end().ends_with("has overflowed its stack") {
        return Some(json!({"crash": "it overflowed its stack"}));
    }
    let (own, reply) = line.split_once(MARK).unwrap_or((line, ""));
    if !own.trim().is_empty() {
        eprintln!("{own}");
    }
    serde_json::from_str(reply).ok()
}

fn outcome_in(reply: &Value) -> Outcome {
    let text = |field: &str| reply[field].as_str();
    let answer = match (text("value"), text("error")) {
        (Some(value), _) => Answer::Value(canonical(value)),
        (_, Some(message)) => error(message),
        _ => Answer::Crash(text("crash").unwrap_or_default().into()),
    };
    Outcome { output: text("output").unwrap_or_default().into(), ..Outcome::silent(answer) }
}

fn usage_in(reply: &Value) -> Usage {
    Usage {
        peak_bytes: reply["bytes"].as_u64().unwrap_or(0),
        processor_time: Duration::from_secs_f64(reply["seconds"].as_f64().unwrap_or(0.0)),
    }
}
