//! An evaluator's files may count on what only their own Scheme does.

use super::evaluators::{LOOP, assert_called_as, mine};
use crate::binary::Folder;

#[test]
fn a_file_that_asks_for_a_dialect_gets_its_names() {
    let program = "(define t (make-hasheq)) (hash-set! t (list 1) 2)
        (printf \"~a ~s~n\" (list (remove 1 '(1 2 1)) (hash-ref t (list 1) 'none)) \"a\")
        (display (list (foldl (lambda (a b c) (cons (- a b) c)) '() '(5 7) '(1 2)) (any < '(2 1) '(1 2))
                       (append-map list '(1 2) '(a b))))";
    let folder =
        Folder::with(&[("a.rkt", &format!("#lang racket\n{program}")), ("plain.scm", program)]);
    for on in ["--on=eager", "--on=analyzing", "--on=lazy"] {
        assert_eq!(
            folder.run(&["run", on, "a.rkt"]).out,
            "((2 1) none) \"a\"\n((5 4) #t (1 a 2 b))"
        );
    }
    folder.run(&["run", "plain.scm"]).expect(1, &["Racket, MIT Scheme or Guile has it"]);
}

#[test]
fn a_table_that_a_procedure_makes_may_name_what_we_lack() {
    let text = mine(&[
        ("(define primitive-procedures", "(define (table)"),
        ("primitive-procedures", "(table)"),
        ("(list '= =)", "(list '= =) (list '* *) (list 'display display) (list 'sleep sleep)"),
    ]);
    assert_called_as("(evaluate EXP (setup-environment))", &[("mine.scm", &text)]);
}

#[test]
fn the_empty_list_needs_no_quotation_mark_in_their_files() {
    assert_called_as(
        "(evaluate EXP (setup-environment))",
        &[("mine.scm", &mine(&[("'()", "()")]))],
    );
}

#[test]
fn equal_strings_in_a_racket_file_are_one_object() {
    let text =
        mine(&[("(eq? (evaluate exp env) #f)", r#"(eq? (evaluate exp env) (not (eq? "a" "a")))"#)]);
    let run = |start: &str| {
        let folder = Folder::with(&[("mine.scm", &format!("{start}\n{text}"))]);
        folder.run(&["run", "--evaluator=mine.scm", "-e", "(display (if (= 1 2) 1 2))"]).out
    };
    assert_eq!([run("#lang sicp"), run("")], ["2", "1"]);
}

#[test]
fn a_file_for_gauche_runs() {
    let text = mine(&[
        ("(list 'car car)", "(list 'car car) (list 'begin begin)"),
        ("(apply (cadr", "(theirs (cadr"),
        (
            LOOP,
            "(use util.match) (define (apply a b) 0) (define theirs (with-module gauche apply))",
        ),
    ]);
    assert_called_as("(evaluate EXP (setup-environment))", &[("mine.scm", &text)]);
}

#[test]
fn what_follows_a_started_loop_does_not_replace_a_built_in_name() {
    let typed = "(define (car pair) (pair (lambda (a b) a)))";
    assert_called_as("(evaluate EXP (setup-environment))", &[("mine.scm", &(mine(&[]) + typed))]);
}

#[test]
fn a_file_is_looked_for_in_the_folders_above() {
    let files = [("a/b/main.scm", "(load \"core.scm\")"), ("a/core.scm", &mine(&[]))];
    assert_called_as("(evaluate EXP (setup-environment))", &files);
}

#[test]
fn a_mutable_pair_is_no_pair_to_a_file_that_tells_them_apart() {
    let copies = "(define (mutable it) (if (pair? it) (mcons (mutable (car it)) (mutable (cdr it))) it))
        (define (make-closure names body env) (mlist closure-tag names body env))
        (define (call operator arguments)
          (if (and (mpair? operator) (eq? (mcar operator) closure-tag))
              (evaluate-body (caddr operator) (extend (cadr operator) (mutable arguments) (cadddr operator)))
              (apply (cadr operator) arguments)))";
    let text = format!("#lang racket\n{}", mine(&[(LOOP, copies)]));
    let case = "(define (same x) x)\n((same same) 7)\n;=> 7";
    let folder = Folder::with(&[("mine.rkt", &text), ("cases/passes.scm", case)]);
    folder.run(&["check", "cases", "--evaluator=mine.rkt"]).expect(0, &["1 passed"]);
}

#[test]
fn a_table_in_a_module_may_name_what_we_lack() {
    let text = mine(&[(LOOP, ""), ("(list 'car car)", "(list 'car car) (list 'nap sleep)")]);
    let module = format!("#lang racket\n(provide (all-defined-out))\n{text}");
    let files = [("main.rkt", "(require \"core.rkt\")"), ("core.rkt", &module)];
    assert_called_as("(evaluate EXP (setup-environment))", &files);
}

#[test]
fn a_quotation_mark_ends_a_name_unless_they_bind_that_name() {
    let call = "(evaluate EXP (setup-environment))";
    assert_called_as(
        call,
        &[("mit.scm", &mine(&[("(cons 'lambda (lambda", "(cons' lambda (lambda")]))],
    );
    assert_called_as(call, &[("guile.scm", &mine(&[("evaluate-body", "evaluate'")]))]);
}
