//! `fuzz` and `shrink`, as a user runs them.

use crate::binary::{Finished, Folder, atoms, evaldiff};
use evaldiff_reader::read_all;
use serde_json::{Value, json};

fn findings(report: &Finished) -> Vec<Value> {
    report.json()["findings"].as_array().unwrap().clone()
}

/// The traits of each cause that `compare` finds.
fn causes(program: &str, on: &str) -> Vec<Value> {
    let report =
        evaldiff(&["compare", "-e", program, "--on", on, "--steps=50000", "--format=json"]);
    let report = report.json();
    let forms = report["forms"].as_array().unwrap().iter();
    forms
        .flat_map(|form| form["causes"].as_array().unwrap())
        .map(|one| one["traits"].clone())
        .collect()
}

#[test]
fn differences_that_traits_explain_are_results_each_with_a_small_example() {
    let report = evaldiff(&["fuzz", "--format", "json"]);
    report.expect(0, &[]);
    assert_eq!(
        (&report.json()["programs"], &report.json()["unexplained"]),
        (&json!(1000), &json!(0))
    );
    let findings = findings(&report);
    for subject in ["order", "defines", "syntax"] {
        let mut groups = findings.iter().filter(|finding| finding["traits"] == json!([subject]));
        let (finding, None) = (groups.next().expect(subject), groups.next()) else {
            panic!("twice")
        };
        let example = finding["example"].as_str().unwrap();
        assert!(atoms(example) <= 12, "{example}");
        assert!(causes(example, "eager,analyzing,lazy").contains(&json!([subject])), "{example}");
    }
}

#[test]
#[ignore = "slow"]
fn the_programs_tell_every_switch_from_its_default() {
    for (on, subject) in [
        ("eager,eager+operands=right-to-left", "operands"),
        ("analyzing,analyzing+defines=letrec", "defines"),
        ("analyzing,analyzing+defines=simultaneous", "defines"),
        ("lazy,lazy+memo=off", "memo"),
        ("lazy,lazy+sequence=forced", "sequence"),
        ("lazy,lazy+pairs=lazy", "pairs"),
    ] {
        evaldiff(&["fuzz", "--on", on]).expect(0, &[&format!("{subject}: "), "0 unexplained"]);
    }
}

#[test]
#[ignore = "slow"]
fn the_report_depends_on_the_seed_and_not_on_the_threads() {
    let report = |seed: &str, threads: &str| {
        let folder = Folder::with(&[]);
        let mut command = folder.command(&["fuzz", "--count=300", "--format=json", "--seed", seed]);
        let output = command.env("RAYON_NUM_THREADS", threads).output().unwrap();
        serde_json::from_slice::<Value>(&output.stdout).unwrap()["findings"].clone()
    };
    assert_eq!(report("7", "1"), report("7", "5"));
    assert_ne!(report("7", "1"), report("8", "1"));
}

#[test]
fn saved_examples_are_passing_cases_and_replace_no_file() {
    let folder = Folder::with(&[("found/order.scm", "'mine ;=> mine\n")]);
    let fuzz = || folder.run(&["fuzz", "--count", "100", "--save", "found"]);
    let count = || std::fs::read_dir(folder.path().join("found")).unwrap().count();
    fuzz().expect(0, &["Saved as", "order-2.scm", "defines.scm"]);
    assert_eq!(folder.read("found/order.scm"), "'mine ;=> mine\n");
    assert!(folder.read("found/order-2.scm").contains("[order="));
    folder.run(&["check", "found"]).expect(0, &[]);
    let before = count();
    fuzz().expect(0, &["order-2.scm"]);
    assert_eq!(count(), before);
    folder.run(&["fuzz", "--save", "found/order.scm"]).expect(2, &["found/order.scm"]);
}

#[test]
#[ignore = "needs guile and mit-scheme"]
fn real_systems_differ_only_as_their_traits_explain() {
    evaldiff(&["fuzz", "--on", "analyzing,guile,mit", "--count", "60"])
        .expect(0, &["operands: ", "0 unexplained"]);
}

#[test]
fn a_long_program_shrinks_to_about_ten_atoms_with_the_same_cause() {
    let long = include_str!("../../../suite/programs/circuit-simulator.scm");
    let long = long.lines().filter(|line| !line.starts_with(';')).collect::<Vec<_>>().join("\n");
    let definitions =
        read_all(&long).unwrap().into_iter().filter(|form| form.head() == Some("define"));
    let definitions: String = definitions.map(|form| format!("{form}\n")).collect();
    for (on, subject, ending) in [
        (
            "eager,lazy",
            "order",
            "(define (ratio good all otherwise) (if (= all 0) otherwise (/ good all)))
             (define (score marks) (ratio (length marks) 4 (/ 1 (- (length marks) 2))))
             (map score '((1) (1 2)))",
        ),
        (
            "eager,analyzing",
            "defines",
            "(define rate 3)
             (define (cost n) (define total (* n rate)) (define rate 5) (+ total rate))
             (+ 1 (cost 2))",
        ),
        (
            "lazy,lazy+memo=off",
            "memo",
            "(define (make-counter) (let ((n 0)) (lambda () (set! n (+ n 1)) n)))
             (define tally (make-counter))
             (define (area width) (* width width))
             (area (tally))",
        ),
    ] {
        let folder = Folder::with(&[("long.scm", &format!("{definitions}{ending}"))]);
        let small =
            &folder.run(&["shrink", "long.scm", "--on", on]).expect(0, &[subject]).out.clone();
        assert!(atoms(small) <= 10, "{small}");
        assert_eq!(causes(small, on), [json!([subject])], "{small}");
    }
}

#[test]
fn shrinking_keeps_the_way_in_which_a_small_program_fails() {
    let shrunk = |program: &str| evaldiff(&["shrink", "--steps=50000", "-e", program]).out;
    assert_eq!(
        shrunk("(define (try a b) (if (= a 0) 1 b)) (try 0 (/ 1 0))"),
        "((lambda (b) 0) (/ 0))\n"
    );
    assert_eq!(
        shrunk("(define (spin n) (spin (+ n 1))) (define (first a b) a) (first 1 (spin 0))"),
        "(define (spin) (spin))\n((lambda (b) 0) (spin))\n"
    );
}

#[test]
fn a_shrunk_program_stands_without_the_files_that_it_loaded() {
    let folder = Folder::with(&[
        ("work/library.scm", "(define (first a b) a)"),
        ("work/main.scm", "(load \"library.scm\") (first 1 (display 2))"),
    ]);
    assert_eq!(folder.run(&["shrink", "work/main.scm"]).out, "((lambda (b) 0) (display 0))\n");
}

#[test]
fn jobs_that_cannot_be_done_say_why() {
    let nothing = evaldiff(&["shrink", "-e", "(+ 1 2)"]);
    assert_eq!(nothing.expect(2, &["no divergence", "eager, analyzing and lazy"]).out, "");
    evaldiff(&["shrink", "-e", ""]).expect(2, &["no divergence"]);
    evaldiff(&["shrink", "-e", "(+ 1"]).expect(2, &["1:1", "unclosed"]);
    evaldiff(&["fuzz", "--on", "lazy"]).expect(2, &["two implementations"]);
    evaldiff(&["fuzz", "--count", "0"]).expect(2, &["--count"]);
}
