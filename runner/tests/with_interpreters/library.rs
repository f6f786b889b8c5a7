//! `test_interpreter`, on the example in the manual.

use std::process::{Command, ExitCode};

use evaldiff::{Interpreter, test_interpreter};
use libtest_mimic::Trial;

use crate::calculator::{self, Calculator};

/// Set, it makes the test binary somebody's conformance test, of a calculator with this fault.
const FAULT: &str = "BE_THE_CALCULATOR";

const ZERO: &str = "mistakes/zero-taken-as-false";

pub fn trials() -> Vec<Trial> {
    trials![
        the_calculator_is_tested_as_cargo_would,
        a_failure_has_its_cause_and_the_run_ends_with_them_all;
        slow:
        a_stack_overflow_fails_its_own_case,
        nextest_skips_just_what_cargo_test_ignores,
    ]
}

pub fn be_a_conformance_test() -> Option<ExitCode> {
    let faulty = |fault: fn(&str) -> String| move || Faulty(Calculator::default(), fault);
    let zero_is_false = faulty(|form| form.replace("(if 0 ", "(if #f "));
    let overflows = faulty(|form| if form.contains("(if 0 ") { descend(1) } else { form.into() });
    Some(match std::env::var(FAULT).ok()?.as_str() {
        "zero-is-false" => test_interpreter(zero_is_false, &[]),
        "overflows" => test_interpreter(overflows, &[]),
        "is-known-to-overflow" => test_interpreter(overflows, &[ZERO]),
        "is-wrongly-listed" => test_interpreter(Calculator::default, &[ZERO]),
        _ => calculator::main(),
    })
}

/// The calculator, with each form changed before it sees it.
struct Faulty(Calculator, fn(&str) -> String);

impl Interpreter for Faulty {
    fn eval(&mut self, form: &str, output: &mut String) -> Result<String, String> {
        print!("looking at a form; ");
        self.0.eval(&self.1(form), output)
    }
}

fn descend(depth: u64) -> String {
    let frame = std::hint::black_box([depth; 1 << 13]);
    if depth == 0 { String::new() } else { descend(depth + 1) + &frame[1].to_string() }
}

/// Whether it passed, and what it printed.
fn calculator(fault: &str, arguments: &[&str]) -> (bool, String) {
    let mut command = Command::new(std::env::current_exe().unwrap());
    let output = command.env(FAULT, fault).args(arguments).output().unwrap();
    let words = String::from_utf8(output.stdout).unwrap();
    let lines = words.lines().map(|line| Vec::from_iter(line.split_whitespace()).join(" ") + "\n");
    (output.status.success(), lines.collect())
}

fn the_calculator_is_tested_as_cargo_would() {
    let (has_passed, report) = calculator("none", &["--no-capture", "evaluates-a", "forms/if"]);
    assert!(has_passed && report.contains("test evaluates-a-number ... ok"), "{report}");
    assert!(report.contains("test forms/if-with-one-arm ... ignored (no "), "{report}");
    let (_, listed) = calculator("none", &["--list", "--format", "terse", "evaluates-a-n"]);
    assert_eq!(listed, "evaluates-a-number: test\n");
    assert!(calculator("none", &["--exact", "evaluates"]).1.contains("running 0 tests"));
    assert!(!calculator("none", &["--no-such-flag"]).0);
}

fn nextest_skips_just_what_cargo_test_ignores() {
    for (fault, is_zero_ignored) in
        [("zero-is-false", false), ("is-known-to-overflow", true), ("is-wrongly-listed", false)]
    {
        let filters = ["taken-as-false", "dynamic-scope"];
        let (_, listed) = calculator(fault, &[&["--list", "--ignored"], &filters[..]].concat());
        let listed = Vec::from_iter(listed.lines().filter_map(|it| it.strip_suffix(": test")));
        let (_, report) = calculator(fault, &filters);
        let ignored = report.lines().filter_map(|line| line.split_once(" ... ignored"));
        let mut ignored = Vec::from_iter(ignored.map(|(start, _)| &start["test ".len()..]));
        ignored.sort();
        assert_eq!(listed, ignored);
        assert!(listed.contains(&"mistakes/dynamic-scope"), "{listed:?}");
        assert_eq!(listed.contains(&ZERO), is_zero_ignored, "{fault}");
    }
    assert!(
        !calculator("none", &["--exact", "mistakes/dynamic-scope", "--nocapture", "--ignored"]).0
    );
}

fn a_failure_has_its_cause_and_the_run_ends_with_them_all() {
    let (has_passed, report) = calculator("zero-is-false", &["zero-taken-as-false"]);
    let (failures, ending) = report.split_once("test result: FAILED").unwrap();
    assert!(!has_passed && failures.contains("cause: 0 is taken as false"), "{report}");
    assert!(ending.contains("1. 0 is taken as false"), "{report}");
}

fn a_stack_overflow_fails_its_own_case() {
    let (has_passed, report) = calculator("overflows", &[ZERO, "evaluates-a-number"]);
    for due in [&format!("test {ZERO} ... FAILED"), "it overflowed its stack", "1 passed; 1 failed"]
    {
        assert!(!has_passed && report.contains(due), "{report}");
    }
    let (has_passed, report) = calculator("is-known-to-overflow", &[ZERO]);
    assert!(has_passed && report.contains("ignored (a known failure)"), "{report}");
}
