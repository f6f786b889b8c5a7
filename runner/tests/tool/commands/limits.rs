//! Programs that are very deep, very large or endless. The benchmark has them at full size.

use std::io::Read;
use std::process::Stdio;

use evaldiff_runtime::primitives::{Fact, global_bindings, has_fact};

use crate::binary::{Folder, evaldiff};

/// The results of the forms that are not definitions, which must be the same on all three evaluators.
fn results(flags: &[&str], program: &str) -> Vec<String> {
    let folder = Folder::with(&[("program.scm", program)]);
    let json = folder
        .run(&[&["compare", "program.scm", "--format", "json"], flags].concat())
        .expect(0, &[])
        .json();
    let results = json["forms"].as_array().unwrap().iter().map(|form| &form["results"]["lazy"]);
    let texts = results.map(|result| {
        result.get("value").unwrap_or(&result["message"]).as_str().unwrap().to_owned()
    });
    texts.filter(|text| text != "ok").collect()
}

#[test]
#[ignore = "slow"]
fn recursion_and_data_are_limited_by_memory_alone() {
    let program = "
        (define (via call) (let f ((n 100000)) (if (= n 0) 0 (+ 1 (call f (- n 1))))))
        (via (lambda (f n) (car (map f (list n)))))
        (via (lambda (f n) (apply f (list n))))
        (via (lambda (f n) (force (delay (f n)))))
        (let chain ((n 0) (sum 0)) (if (= n 100000) sum (chain (+ n 1) (+ sum 1))))
        (define (nest) (fold-left list '() (iota 100000)))
        (equal? (nest) (nest))
        (nest)";
    let results = results(&[], program);
    assert_eq!(results[..5], ["100000", "100000", "100000", "100000", "#t"]);
    assert!(results[5].starts_with(&"(".repeat(100001)) && results[5].ends_with(" 99999)"));
}

#[test]
fn garbage_and_tail_calls_take_no_room() {
    let program = "
        (define (f n) (define (a) (b)) (define (b) n) (a))
        (let go ((n 50000)) (if (> (f n) 0) (apply go (list (- n 1))) 'cycles))
        (define (from n) (cons-stream n (from (+ n 1))))
        (stream-ref (stream-map - (from 0)) 50000)
        (define (again n) (if (= n 0) 'eval (eval (list 'again (- n 1)) user-initial-environment)))
        (again 50000)";
    assert_eq!(results(&["--memory", "1M"], program), ["cycles", "-50000", "eval"]);
}

#[test]
fn every_kind_of_object_counts_towards_memory() {
    for link in ["(cons 1 x)", "(lambda () x)", "(vector x)", "(delay x)"] {
        let program = format!(
            "(let grow ((x 0) (n 0)) (if (and x (< n 100000)) (grow {link} (+ n 1)))) 'next"
        );
        assert_eq!(
            results(&["--memory", "1M"], &program),
            ["no answer within 1 MiB of memory", "next"],
            "{link}"
        );
    }
}

#[test]
fn endless_programs_give_limit_and_the_next_form_runs() {
    for (program, limit) in [
        ("(let f () (f))", "200000 steps"),
        ("(let f () (+ 1 (f)))", "4 MiB of memory"),
        ("(let f () (display 'again) (f))", "1 KiB of output"),
        ("(let f ((s \"x\")) (if s (f (string-append s s))))", "steps"),
        ("(let f ((n 3)) (if n (f (* n n))))", "steps"),
        ("(expt 2 (expt 10 30))", "bits for an integer"),
        ("(make-vector (expt 10 30))", "of memory"),
        ("(define e '(eval e)) (eval e)", "steps"),
        ("(define ring (list 1)) (set-cdr! ring ring) (list-ref ring (expt 10 15))", "steps"),
        ("(define code (list 'begin 1)) (set-car! (cdr code) code) (eval code)", "of nesting"),
        ("(fold-left (lambda (x _) (list x x)) 0 (iota 99))", "of output"),
    ] {
        let results = results(
            &["--steps", "200000", "--memory", "4M", "--max-output", "1K"],
            &format!("{program} 'next"),
        );
        let [.., stopped, next] = &results[..] else { panic!("{results:?}") };
        assert!(
            stopped.starts_with("no answer within") && stopped.ends_with(limit) && next == "next",
            "{program}: {results:?}"
        );
    }
}

#[test]
fn source_is_refused_only_beyond_its_limits() {
    let nested = |depth: usize| format!("{}0{}", "(- ".repeat(depth), ")".repeat(depth));
    assert_eq!(results(&[], &nested(10_000)), ["0"]);
    let folder = Folder::with(&[("deep.scm", &nested(10_001))]);
    folder
        .run(&["run", "deep.scm"])
        .expect(2, &["deep.scm:1:30001: the source is nested deeper than 10000"]);
    std::fs::File::create(folder.path().join("large.scm"))
        .unwrap()
        .set_len((64 << 20) + 1)
        .unwrap();
    folder.run(&["run", "large.scm"]).expect(2, &["larger than 64 MiB"]);
    evaldiff(&["run", "-e", "1", "--memory", "lots"]).expect(2, &["expected a size"]);
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let folder = Folder::with(&[]);
    let mut command = folder.command(&["run", "-e", "(let f () (display 1) (f))"]);
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 1]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn a_loaded_file_counts_towards_memory() {
    let folder = Folder::with(&[("big.scm", &"(+ 1 2)\n".repeat(20_000))]);
    let load = |memory| folder.run(&["run", "--memory", memory, "-e", "(load \"big.scm\")"]);
    load("4M").expect(1, &["no answer within 4 MiB of memory"]);
    load("64M").expect(0, &[]);
}

#[test]
fn work_on_a_large_rational_is_counted() {
    for call in [
        "(round r)",
        "(floor r)",
        "(< r s)",
        "(exact->inexact r)",
        "(eqv? r s)",
        "(exact? r)",
        "(+ r 1.)",
        "(log r)",
    ] {
        let program = format!(
            "(define r (/ (expt 3 20000) (expt 2 20000))) (define s (+ r 0))
             (do ((n 0 (+ n 1))) ((= n 10000) 'cheap) {call})"
        );
        assert_eq!(
            results(&["--steps=100000"], &program),
            ["no answer within 100000 steps"],
            "{call}"
        );
    }
}

#[test]
#[ignore = "slow"]
fn a_recursion_that_outgrows_its_share_of_memory_still_gets_all_of_it() {
    let program = "
        (define (same x) (+ 1 (same x)))
        (same 1)
        (define left 150000)
        (define (counted x) (set! left (- left 1)) (if (= left 0) 0 (+ 1 (counted x))))
        (counted 1)
        (define (lucky) (if (< (runtime) 1500) (+ 0 (lucky)) 0))
        (lucky)";
    assert_eq!(
        results(&["--memory=160M"], program),
        ["no answer within 160 MiB of memory", "149999", "0"]
    );
}

/// With 16 MiB for each, which these recursions outgrow.
fn last_result(files: &[(&str, &str)], flags: &[&str]) -> serde_json::Value {
    let arguments = [&["compare", files[0].0, "--format=json", "--memory=256M"], flags].concat();
    let forms = Folder::with(files).run(&arguments).json()["forms"].clone();
    forms.as_array().unwrap().last().unwrap().clone()
}

#[test]
fn a_recursion_that_consults_no_test_is_not_run_to_the_limit() {
    let program = "(define (unless test usual other) (if test other usual))
                   (define (f n) (unless (= n 1) (* n (f (- n 1))) 1))
                   (f 5)";
    // With all of this memory, it would be stopped by its steps.
    let arguments = ["compare", "-e", program, "--memory=128M", "--steps=500000"];
    evaldiff(&arguments).expect(1, &["no answer within 128 MiB", "120", "order"]);
}

#[test]
#[ignore = "slow"]
fn a_recursion_that_would_end_is_never_stopped() {
    const DEEP: &str = "(define (deep n) (if (= n 0) 0 (+ 1 (deep (- n 1)))))";
    let changed_early = format!(
        "{DEEP} (define (g)
                  (define a (f))
                  (define again? (= 1 1))
                  (define (f) (if again? (begin (set! again? #f) (+ 0 (f))) (deep 250000)))
                  a)
         (g)"
    );
    let on = ["--on=eager+defines=simultaneous,lazy+defines=simultaneous"];
    assert_eq!(last_result(&[("a.scm", &changed_early)], &on)["diverges"], false);
    let required = format!(
        "{DEEP} (define (f) (eval '(require \"b.scm\") user-initial-environment) (deep 250000)) (f)"
    );
    let form = last_result(&[("a.scm", &required), ("b.scm", "(f)")], &[]);
    assert_eq!(form["results"]["eager"]["value"], "250000");
    for (ends_in_an_error, kind) in [
        ("(define (f n) (+ (quotient 1 n) (f (- n 1)))) (f 250000)", "division-by-zero"),
        ("(define (f n) (+ (and (< n 0) (car n)) (f (- n 1)))) (f 250000)", "type"),
    ] {
        let form = last_result(&[("a.scm", ends_in_an_error)], &["--on=eager,analyzing"]);
        assert_eq!(form["results"]["eager"]["error"], kind, "{form}");
    }
}

#[test]
fn a_primitive_that_takes_any_numbers_never_fails_on_them() {
    let numbers = "0 -1 9223372036854775807 (expt 10 400) (/ (expt 10 400) 3) -1/3 0.5 1e308 (/ 1. 0.) (/ 0. 0.)";
    let mut program = format!("(define all (list {numbers}))");
    for (name, _) in global_bindings().filter(|(name, _)| has_fact(name, Fact::TakesAnyNumbers)) {
        let call = if "+ - * = < > <= >=".split(' ').any(|it| it == name) { "a b" } else { "a" };
        program +=
            &format!("(for-each (lambda (a) (for-each (lambda (b) ({name} {call})) all)) all)");
    }
    evaldiff(&["run", "-e", &(program + "(display 'all-worked)")]).expect(0, &["all-worked"]);
}

#[test]
fn the_limit_on_memory_holds_while_an_evaluator_loads() {
    let text = crate::subject::subject(&[]) + "(define long (iota 1000000))";
    let folder = Folder::with(&[("mine.scm", &text)]);
    let probe = folder.run(&[
        "check",
        "--evaluator=mine.scm",
        "--memory=8M",
        "--case=forms/if-with-one-arm",
    ]);
    probe.expect(0, &["no answer within 8 MiB of memory"]);
}

#[test]
fn the_calls_that_led_to_an_error_are_those_of_the_first_run() {
    let program = "(define (bad) (car 0))
                   (define (left) (display 'left) (+ 1 (bad)))
                   (define (right) (display 'right) (+ 1 (bad)))
                   (if (even? (inexact->exact (round (* 1e7 (runtime))))) (left) (right))";
    for _ in 0..12 {
        let run = evaldiff(&["run", "-e", program]);
        let other = if run.out == "left" { "right" } else { "left" };
        let calls = Vec::from_iter(run.err.lines().filter(|line| line.starts_with("  in ")));
        let names =
            |name: &str| calls.iter().any(|call| call.starts_with(&format!("  in `{name}`")));
        assert!(names(&run.out) && !names(other), "{run:?}");
    }
}
