//! `fuzz` and `shrink` on an interpreter with planted faults.

use libtest_mimic::Trial;
use serde_json::{Value, json};

use super::binary::{Folder, atoms, evaldiff};
use super::planted_in;

pub fn trials() -> Vec<Trial> {
    trials![
        ;
        slow:
        a_sound_interpreter_with_few_features_has_no_findings,
        finds_dynamic_scope,
        finds_zero_taken_as_false,
        finds_a_crash,
        finds_or_evaluating_twice,
        shrinking_prefers_a_fault_to_an_earlier_explained_difference,
    ]
}

fn a_sound_interpreter_with_few_features_has_no_findings() {
    evaldiff(&["fuzz", "--on", "eager", "--cmd", &planted_in(""), "--count", "150"])
        .expect(0, &["150 with no difference"]);
}

/// Fuzzes the interpreter with one fault, and gives the first finding.
fn finds(fault: &str) -> Value {
    let (folder, command) = (Folder::with(&[]), planted_in(fault));
    let flags = ["--count=120", "--format=json", "--save=found"];
    let report =
        folder.run(&[&["fuzz", "--on", "eager,lazy", "--cmd", &command], &flags[..]].concat());
    let first = report.expect(1, &[]).json()["findings"][0].clone();
    assert_eq!((&first["traits"], &first["suspect"]), (&json!([]), &json!(command)));
    assert!(atoms(first["example"].as_str().unwrap()) <= 20, "{first}");
    let case = first["saved"].as_str().unwrap();
    folder.run(&["check", case, "--cmd", &command]).expect(1, &[]);
    folder.run(&["check", case]).expect(0, &[]);
    first
}

fn finds_dynamic_scope() {
    finds("dynamic-scope");
}

fn finds_or_evaluating_twice() {
    let finding = finds("or-twice");
    assert!(finding["example"].as_str().unwrap().contains("(or "));
    assert_eq!(finding["causes"][0]["diagnosis"]["summary"], "`or` evaluates a true operand twice");
}

fn finds_zero_taken_as_false() {
    assert!(finds("zero-is-false")["example"].as_str().unwrap().contains(" 0"));
}

fn finds_a_crash() {
    assert_eq!(finds("crash-in-let")["symptom"], "crash");
}

fn shrinking_prefers_a_fault_to_an_earlier_explained_difference() {
    let program =
        "((lambda (x) 1) (display 1)) (define (sign n) (if n 'some 'none)) (sign (- 2 2))";
    let command = planted_in("zero-is-false");
    let small = evaldiff(&["shrink", "-e", program, "--on", "lazy", "--cmd", &command]);
    assert!(small.expect(0, &["0 is taken as false"]).out.starts_with("(if 0 "), "{small:?}");
}
