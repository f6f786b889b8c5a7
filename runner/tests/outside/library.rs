//! `test_interpreter`, on the example in the manual.

use libtest_mimic::Trial;

pub fn trials() -> Vec<Trial> {
    trials![
        the_calculator_is_tested_as_cargo_would,
        nextest_is_told_what_cannot_run,
        a_failure_has_its_cause
    ]
}

fn calculator(arguments: &[&str]) -> (bool, String) {
    calculator_that("works", arguments)
}

fn calculator_that(habit: &str, arguments: &[&str]) -> (bool, String) {
    let mut command = std::process::Command::new(std::env::current_exe().unwrap());
    let output = command.env("BE_THE_CALCULATOR", habit).args(arguments).output().unwrap();
    (output.status.success(), String::from_utf8(output.stdout).unwrap())
}

fn the_calculator_is_tested_as_cargo_would() {
    let (has_passed, report) = calculator(&[]);
    assert!(has_passed && report.contains("test evaluates-a-number ... ok"), "{report}");
    assert!(report.contains("test forms/if-with-one-arm ... ignored, no "), "{report}");
    let (_, listed) = calculator(&["--list", "--format", "terse", "evaluates-a-n"]);
    assert_eq!(listed, "evaluates-a-number: test\n");
    assert!(calculator(&["--exact", "evaluates"]).1.contains("running 0 tests"));
    assert!(!calculator(&["--no-such-flag"]).0);
}

fn nextest_is_told_what_cannot_run() {
    let (_, ignored) = calculator(&["--list", "--format", "terse", "--ignored", "mistakes/"]);
    assert!(
        ignored.contains("mistakes/dynamic-scope: test")
            && !ignored.contains("zero-taken-as-false"),
        "{ignored}"
    );
    assert!(!calculator(&["--exact", "mistakes/dynamic-scope", "--nocapture", "--ignored"]).0);
}

fn a_failure_has_its_cause() {
    let (has_passed, report) = calculator_that("errs", &["zero-taken-as-false"]);
    assert!(!has_passed && report.contains("cause: 0 is taken as false"), "{report}");
}

/// The calculator, with 0 taken as false.
#[derive(Default)]
pub struct Erring(crate::calculator::Calculator);

impl evaldiff::Interpreter for Erring {
    fn eval(&mut self, form: &str, output: &mut String) -> Result<String, String> {
        self.0.eval(&form.replace("(if 0 ", "(if #f "), output)
    }
}
