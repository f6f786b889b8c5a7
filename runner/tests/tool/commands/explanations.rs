//! What `compare`, `run` and the REPL say of programs such as readers write.

use serde_json::{Value, json};

use crate::binary::{Finished, Folder, evaldiff};

fn compare(flags: &[&str], program: &str) -> Finished {
    evaldiff(&[&["compare", "--steps=50000", "-e", program], flags].concat())
}

/// The text that the last form's first cause marks, to the end of its line, and the explanation.
fn marked(on: &str, program: &str) -> (String, String) {
    let report = compare(&["--format=json", "--on", on], program).json();
    let cause = &report["forms"].as_array().unwrap().last().unwrap()["causes"][0];
    let [line, column] = ["line", "column"].map(|field| cause[field].as_u64().unwrap() as usize);
    (
        program.lines().nth(line - 1).unwrap()[column - 1..].into(),
        cause["because"].as_str().unwrap().into(),
    )
}

#[test]
fn the_marked_place_is_the_one_that_accounts_for_the_result() {
    let early = "(define p 1) (define q 1)\n(define (f) (define a (* p 0)) (define b q) (define p 2) (define q 3) b) (f)";
    let twice = "(define q 1)\n(define (f) (define a (* q 0)) (define b q) (define q 3) b) (f)";
    let stores = "(define p 1) (define q 1) (define (p! v) (set! p v)) (define (q! v) (set! q v))
        (begin (p! (- p)) (q! (- q)) (list q p))";
    for (on, program, start, because) in [
        (
            "eager,analyzing",
            "(define (f) (when 1 2) (unless #f 2)) (lambda () (define when 0) 1) (define unless list) (f)",
            "(unless #f",
            "Confirmed",
        ),
        (
            "eager,analyzing",
            "(define (f) `(,1)) (define unquote 0) (f)",
            "(f)",
            "Only the trait is known",
        ),
        ("eager,analyzing", "(lambda () (list (lambda () 1) (vector 3 ())))", "())))", "`'()`"),
        ("eager,eager+defines=simultaneous", early, "q) (define p", "`q` is read"),
        ("eager,analyzing", early, "p 0)", "`p` is read"),
        ("eager,eager+defines=simultaneous", twice, "q 3)", "`q` is read"),
        ("eager,lazy", stores, "(- q)", "its own value"),
        ("eager,lazy", "(define (first a b) 0) (first (cdr 1) (car 1))", "(cdr 1)", "here alone"),
    ] {
        let (text, said) = marked(on, program);
        assert!(text.starts_with(start) && said.contains(because), "{program}\n{text}\n{said}");
    }
}

#[test]
fn never_needed_is_said_only_when_it_is_so() {
    for (program, said) in [
        (
            "(define (spin) (spin)) ((lambda (x) (spin) x) (car 0))",
            "not yet forced when the run stopped",
        ),
        ("((lambda (x) (error \"stop\") x) (car 0))", "not yet forced when the run stopped"),
        ("(define kept ((lambda (x) (lambda () x)) (car 0)))", "not needed so far"),
    ] {
        let (_, because) = marked("eager,lazy", program);
        assert!(because.contains(said) && !because.contains("never"), "{because}");
    }
}

#[test]
fn an_unbound_name_comes_first_and_once() {
    let program = "(define (first a b) a)\n(define kept (first 1 (absent)))\n(first 2 kept)\n(first 3 (absent))";
    let finished = compare(&[], program);
    finished.expect(1, &["lines 2, 3 and 4: `absent` is unbound; order"]);
    assert_eq!(finished.out.matches("See SICP").count(), 1);
    assert!(marked("eager,lazy", program).1.starts_with("`absent` is unbound"));
    compare(&["--all"], program)
        .expect(1, &["`kept` is unbound, because its definition on line 2 failed"]);
}

#[test]
fn an_unbound_operator_comes_before_what_is_malformed_in_its_operands() {
    let finished = compare(&[], "(rule (same () ()))\n(rule (first (?a . ?b) ?a))");
    finished.expect(1, &["lines 1 and 2: `rule` is unbound; syntax"]);
    assert!(!finished.out.contains("empty list"), "{}", finished.out);
}

#[test]
fn another_dialect_is_named_and_is_no_divergence() {
    for form in [
        "(cond-expand (mit 1) (else 2))",
        "(guard (e (else ())) 1)",
        "(match 1 (() 0) (_ 1))",
        "(case-lambda (() 0))",
        "(define-syntax swap! 1)",
        "((lambda (a #!optional b) a) 1)",
        "(list #:key)",
        "(own (else ()))",
    ] {
        let program = format!("(define-syntax own 1) (define (f) (display 1) {form}) (f) 7");
        let report = compare(&["--format=json"], &program);
        let results = &report.expect(0, &[]).json()["forms"][2]["results"];
        assert!(results["analyzing"]["message"].to_string().contains("not supported"), "{results}");
    }
    compare(&[], "(define (f) (match 1 2)) (define (match a b) b) (f)").expect(0, &["2 2 2"]);
}

#[test]
fn a_form_that_nobody_finished_is_not_decided() {
    compare(&[], "(define (spin) (spin))\n(spin)")
        .expect(0, &["No differences in 1 form.", "line 2 was not decided"]);
}

#[test]
fn a_long_program_stays_short() {
    let program =
        format!("(define (first a b) a)\n{}{}", "1\n".repeat(300), "(first 1 (car 0))\n".repeat(3));
    let folded = compare(&[], &program);
    folded.expect(1, &["301 forms alike", "≠ 302", "--all", "3 of 304 forms differ"]);
    assert!(folded.out.lines().count() < 40, "{}", folded.out);
    assert!(compare(&["--all"], &program).out.lines().count() > 304);
}

#[test]
fn several_files_get_a_line_each() {
    let differs = "\n((lambda (x) 1) (car 0))";
    let folder = Folder::with(&[
        ("a/same.scm", "1"),
        ("a/b/differs.rkt", differs),
        ("a/notes.txt", "("),
        ("broken.scm", "("),
    ]);
    let finished = folder.run(&["compare", "a"]);
    finished.expect(1, &["a/b/differs.rkt:2: 1 of 1 form differs (order)", "1 of 2 files differs"]);
    assert_eq!(finished.out.lines().count(), 2);
    let report = folder
        .run(&["compare", "broken.scm", "a", "--format=json"])
        .expect(2, &["broken.scm:1:1"])
        .json();
    let files = report["files"].as_array().unwrap().iter();
    assert_eq!(
        files.map(|file| json!([file["file"], file["diverges"]])).collect::<Value>(),
        json!([["a/b/differs.rkt", true], ["a/same.scm", false]])
    );
}

#[test]
fn the_search_has_a_bound_that_can_be_raised() {
    let program =
        "(define (spin n) (if (> n 0) (spin (- n 1)))) (spin 9000) ((lambda (x) 1) (car 0))";
    compare(&["--effort=100"], "(define (spin) (spin)) ((lambda (x) 1) (spin))")
        .expect(1, &["not looked into", "--effort"]);
    compare(&["--effort=1000", "--on=eager,lazy"], program)
        .expect(1, &["Only the trait is known", "--effort"]);
    compare(&["--effort=1000000"], program).expect(1, &["Confirmed"]);
}

#[test]
fn an_error_shows_its_calls_and_a_slip_its_near_name() {
    let program = "(define (down n) (if (= n 0) (leaf (random 1000000)) (+ 1 (down (- n 1)))))\n(define (leaf x) (lenght x))\n(down 3)";
    let due = [
        "did you mean `length`?",
        "in `leaf`, called at",
        "in `down`, called 3 times at",
        "3:1: (down 3)",
    ];
    evaldiff(&["run", "-e", program]).expect(1, &due);
    Folder::with(&[]).run_with_input(&["repl"], program).expect(0, &due[..3]);
    Folder::with(&[]).run_with_input(&["repl", "--on=analyzing"], program).expect(0, &due[..3]);
    assert!(!evaldiff(&["run", "-e", "(mcons 1 2)"]).expect(1, &["Racket"]).err.contains("mean"));
    evaldiff(&["run", "-e", "(amb 1 2)"]).expect(1, &["SICP 4.3"]);
}

#[test]
#[ignore = "needs MIT Scheme"]
fn a_difference_of_spelling_is_called_that() {
    let finished = compare(
        &["--on=eager,mit"],
        "(display (/ 1. 2)) 'Done (display (list 1.5 (exact->inexact 1/1000)))",
    );
    finished.expect(1, &["`.5` is mit's spelling of `0.5`", "--fold-case"]);
    assert!(!finished.out.contains("unexplained"), "{}", finished.out);
}

#[test]
fn an_undeclared_parameter_is_not_called_applicative_order() {
    let arguments = ["compare", "--on=lazy,lazy+order=declared", "-e", "((lambda (x) 1) (car 0))"];
    let report = crate::binary::evaldiff(&arguments);
    assert!(!report.expect(1, &["`(car 0)` is not declared lazy"]).out.contains("Applicative"));
}
