//! `test_interpreter`, on the example in the manual.

use libtest_mimic::Trial;

pub fn trials() -> Vec<Trial> {
    trials![the_calculator_is_tested_as_cargo_would]
}

fn calculator(arguments: &[&str]) -> (bool, String) {
    let mut command = std::process::Command::new(std::env::current_exe().unwrap());
    let output = command.env("BE_THE_CALCULATOR", "").args(arguments).output().unwrap();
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
