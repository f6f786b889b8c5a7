//! The REPL, from a pipe.

use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use crate::binary::{Finished, Folder};

fn repl(on: &str, input: &str) -> Finished {
    Folder::with(&[]).run_with_input(&["repl", "--on", on], input)
}

const ALL: &str = "eager,analyzing,lazy";

#[test]
fn one_evaluator_is_the_driver_loop() {
    let run = repl("eager", "(define (f x)\n  (* x 2))\n(begin (display \"hi\") (f 2))");
    let turn = |text: &str| format!("\n;;; M-Eval input:\n{text}");
    let turns = [";;; M-Eval value:\nok\n", "hi\n;;; M-Eval value:\n4\n", ""];
    assert_eq!(run.out, turns.map(turn).concat());
    repl("lazy", "((lambda (x) 1) (car 0))").expect(0, &[";;; L-Eval input: ;;; L-Eval value: 1"]);
}

#[test]
fn agreement_is_one_answer_and_disagreement_has_a_cause() {
    assert_eq!(repl(ALL, "(+ 1 2) 'a (display \"x\") (random 1)").out, "3\na\nx\n0\n");
    let input = "(define n 0)\n(define (skip x) 0)\n(skip (set! n 1))\nn\n(+ 40 2)";
    repl(ALL, input)
        .expect(0, &["differ on n eager 1 analyzing 1 lazy 0", "order", "<repl>:3:7", "4.2.1. 42"]);
}

#[test]
fn an_error_ends_only_its_form() {
    let input = "(define (f x)\n  (car x))\n(f 0) 1) 2\n(f #\\bogus\n  (display 'skipped))\n3\n(f";
    let run = repl(ALL, input);
    run.expect(
        0,
        &[
            "error: type: car: expected a pair, got 0 ;;; at <repl>:2:3: (car x) ;;; in `f`, called at <repl>:3:1: (f 0) 1",
            "<repl>:3:8: this `)` closes nothing 2",
            "<repl>:4:4: unknown character `#\\bogus` 3",
            "<repl>:7:1: unclosed parenthesis",
        ],
    );
    assert!(!run.out.contains("skipped"), "{run:?}");
}

#[test]
fn read_takes_the_next_datum_and_a_replay_takes_none() {
    assert_eq!(repl(ALL, "(list (read) (read)) (a\nb)\nc (+ 1 2)").out, "((a b) c)\n3\n");
    repl(ALL, "((lambda (x) 1) (display (read))) 5\n6 7")
        .expect(0, &["prints \"5\", then 1", "4.2.1. 6 7"]);
}

#[test]
fn exit_and_quit_end_it() {
    let run = repl(ALL, "1 (exit 3) 2");
    assert_eq!((run.status, run.out.as_str()), (3, "1\n"));
    assert_eq!(repl(ALL, "1\n:quit\n2").out, "1\n");
    repl(ALL, ":nonsense\n:help").expect(0, &["`:nonsense` is not a command", ":save FILE"]);
}

#[test]
fn case_folding_lasts_from_form_to_form() {
    assert_eq!(repl(ALL, "'A #!fold-case 'B\n'C ; #!no-fold-case\n'D").out, "A\nb\nc\nd\n");
}

#[test]
fn it_reads_what_a_file_may_hold() {
    assert!(repl(ALL, "(struct s (a) #:transparent) (s-a (s 7))").out.ends_with("\n7\n"));
}

#[test]
fn save_writes_a_case_and_replaces_nothing() {
    let folder = Folder::with(&[("old.scm", "precious")]);
    let input =
        ":save new.scm\n(define (k a b) a) (k 1 (car 0)) ; why\n)\n:save old.scm\n:save new.scm\n";
    folder
        .run_with_input(&["repl", "--on", "eager"], input)
        .expect(0, &["no form to save", "old.scm: this file exists", "saved 2 forms"]);
    assert_eq!(folder.read("old.scm"), "precious");
    let case = folder.read("new.scm");
    assert!(
        case.ends_with("(k 1 (car 0)) ; why\n;=> error: type\n;=> [order=normal] 1\n"),
        "{case}"
    );
    folder.run(&["check", "new.scm"]).expect(0, &["1 passed"]);
}

#[test]
fn a_long_pipe_is_answered_in_order() {
    let form =
        |n: usize| if n == 1500 { "((lambda (x) 1) (car 0))\n".into() } else { format!("{n}\n") };
    let run = repl(ALL, &(0..3000).map(form).collect::<String>());
    let numbers: Vec<usize> = run.out.lines().filter_map(|line| line.parse().ok()).collect();
    assert_eq!(numbers, (0..3000).filter(|&n| n != 1500).collect::<Vec<_>>());
    run.expect(0, &["1499 ;;; they differ", "line 1501: order"]);
}

#[test]
fn a_program_can_hold_a_dialogue_and_hang_up() {
    let folder = Folder::with(&[]);
    let mut child =
        folder.command(&["repl"]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let (mut input, mut output) =
        (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()));
    for (form, answer) in [("(+ 1 2)", "3\n"), ("((lambda (x) 1) (car 0))", ";;; they differ")] {
        writeln!(input, "{form}").unwrap();
        let mut line = String::new();
        output.read_line(&mut line).unwrap();
        assert!(line.starts_with(answer), "{line}");
    }
    drop(output);
    while writeln!(input, "1").is_ok() {}
    assert_eq!(child.wait().unwrap().code(), Some(0));
}

#[test]
#[ignore = "needs guile"]
fn an_outside_implementation_keeps_its_definitions_past_a_timeout() {
    let input = "(define n 20)\n(let loop () (loop))\n(+ n 22)";
    let run = Folder::with(&[]).run_with_input(&["repl", "--on", "guile", "--timeout", "2"], input);
    run.expect(0, &["error: limit", ";;; M-Eval value: 42"]);
}
