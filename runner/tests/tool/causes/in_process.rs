//! `subject.scm` as an outside implementation that runs in this process. It is stopped by a count of
//! steps, so no result depends on how busy the machine is.

use evaldiff_core::case::{Entry, Origin};
use evaldiff_core::check::Checker;
use evaldiff_core::diagnose::diagnose_report;
use evaldiff_core::engine::outside::{Driver, Job, Options, Outside, error, form_texts};
use evaldiff_core::engine::{ANALYZING, Answer, Implementation, Run, Session, with_large_stack};
use evaldiff_core::program::Program;
use evaldiff_core::report::json;
use evaldiff_runtime::Settings;
use serde_json::Value;

const LOOP: &str = "(driver-loop (setup-environment))";

/// The subject's definitions, and then that of an environment.
struct InProcess(Program);

impl Driver for InProcess {
    fn run(&self, job: &Job<'_>) -> Run {
        let mut session = Session::new(ANALYZING.builtin(), &self.0, &Settings::default(), None);
        session.run_all(&self.0);
        let mut run = Run::default();
        for (text, foreseen) in form_texts(job.program).zip(job.forecast) {
            session.runtime().limits.steps = Some(50_000 + 1000 * foreseen.steps);
            let call = Program::own(&format!("(evaluate (quote {text}\n) the-environment)"));
            let mut outcome = session.run_form(&call, 0);
            outcome.steps = 0;
            let has_ended = outcome.answer.is_cut_off() || outcome.answer.ends_run();
            if let (Answer::Error { message, .. }, false) = (&outcome.answer, has_ended) {
                outcome.answer = error(message);
            }
            run.outcomes.push(outcome);
            if has_ended {
                break;
            }
        }
        run
    }
}

/// The JSON report on the built-in cases whose names have one of these parts.
pub fn check_suite(subject: &str, parts: &[&str]) -> Value {
    let mut entries = evaldiff::internals::suite();
    for part in parts {
        assert!(entries.iter().any(|entry| entry.name.contains(part)), "there is no case {part}");
    }
    entries.retain(|entry| parts.iter().any(|part| entry.name.contains(part)));
    check(subject, entries)
}

/// The JSON report on these cases, which are named by their numbers.
pub fn check_cases(subject: &str, cases: &[&str]) -> Value {
    let entry = |(number, text): (usize, &&str)| Entry {
        name: number.to_string(),
        origin: Origin::Text(text.to_string()),
    };
    check(subject, cases.iter().enumerate().map(entry).collect())
}

fn check(subject: &str, entries: Vec<Entry>) -> Value {
    assert!(subject.contains(LOOP));
    let text = subject.replace(LOOP, "(define the-environment (setup-environment))");
    with_large_stack(|| {
        let options = Options { is_held_to_r5rs: true, ..Options::default() };
        let outside = Outside::probed(InProcess(Program::own(&text)), options).unwrap();
        let implementations = vec![Implementation::new("subject", outside)];
        let checker = Checker { implementations, uses_stand_ins: true, ..Checker::default() };
        let mut report = checker.check_all(entries, || {});
        diagnose_report(&mut report, &checker.settings, Default::default(), |_| {});
        serde_json::from_str(&json::check::render(&report)).unwrap()
    })
}
