//! Each command, on programs that pass through a macro or a jump.

use crate::binary::{Folder, atoms, evaldiff};

const THROUGH_A_MACRO: &str = "(define (first a b) a)
(define-syntax or-else (syntax-rules () ((_ value fallback) (first value fallback))))
(or-else 1 (car 5))";

const THROUGH_A_JUMP: &str = "(define (first a b) a)
(call/cc (lambda (leave) (first 1 (leave 2))))";

#[test]
fn a_divergence_is_explained_at_the_operand_as_it_is_written() {
    evaldiff(&["compare", "-e", THROUGH_A_MACRO])
        .expect(1, &["order (eager vs lazy", "<text>:3:12", "operand `(car 5)`", "Confirmed"]);
    evaldiff(&["compare", "-e", THROUGH_A_JUMP])
        .expect(1, &["order (eager vs lazy", "<text>:2:35", "operand `(leave 2)`", "Confirmed"]);
}

#[test]
fn bless_guards_the_answers() {
    for (program, due) in [
        (THROUGH_A_MACRO, "\n;=> error: type\n;=> [order=normal] 1"),
        (THROUGH_A_JUMP, "\n;=> 2\n;=> [order=normal] 1"),
    ] {
        let folder = Folder::with(&[("case.scm", program)]);
        folder.run(&["bless", "case.scm"]).expect(0, &[]);
        assert_eq!(folder.read("case.scm"), program.to_string() + due);
    }
}

#[test]
fn a_shrunk_program_still_diverges() {
    for program in [THROUGH_A_MACRO, THROUGH_A_JUMP] {
        let small = evaldiff(&["shrink", "-e", program]).expect(0, &[]).out.clone();
        assert!(atoms(&small) < atoms(program), "{small}");
        evaldiff(&["compare", "-e", &small]).expect(1, &["order (eager vs lazy"]);
    }
}

#[test]
fn a_trace_shows_a_jump_and_no_value_for_the_calls_that_it_leaves() {
    let program = "(define (inner k) (* 2 (k 5))) (+ 1 (call/cc (lambda (k) (- (inner k)))))";
    for on in ["eager", "analyzing", "lazy"] {
        let trace = evaldiff(&["trace", "--on", on, "-e", program]);
        trace.expect(0, &["jump to where the continuation was captured", "apply + to 1, 5 → 6"]);
        assert_eq!(trace.out.matches("└→ 5").count(), 1, "{}", trace.out);
    }
}

#[test]
fn a_programs_own_stream_macro_hides_the_built_in_one() {
    let program = "(define-syntax cons-stream (syntax-rules () ((_ h t) (cons h (lambda () t)))))
        (display ((cdr (cons-stream 1 2))))";
    assert_eq!(evaldiff(&["run", "-e", program]).expect(0, &[]).out, "2");
}

#[test]
fn an_error_in_an_expansion_points_at_the_use() {
    let program = "(define-syntax head (syntax-rules () ((_ x) (car x))))\n (head 5)";
    evaldiff(&["run", "-e", program]).expect(1, &["<text>:2:2: type"]);
}

#[test]
fn a_racket_file_has_rackets_ways_to_print() {
    let folder = Folder::with(&[(
        "a.rkt",
        "#lang racket\n(printf \"~a and ~s ~b ~x~n\" \"a\" \"b\" 5 255) (print \"c\")",
    )]);
    assert_eq!(folder.run(&["run", "a.rkt"]).expect(0, &[]).out, "a and \"b\" 101 ff\n\"c\"");
}

#[test]
#[ignore = "slow"]
fn an_expansion_that_nests_or_grows_for_ever_hits_a_limit() {
    for (rule, memory, limit) in [
        ("(_ x) (let ((t x)) (more t))", "1G", "levels of nesting"),
        ("(_ x ...) (more x ... x ...)", "64M", "of memory"),
    ] {
        let program = format!("(define-syntax more (syntax-rules () ({rule}))) (more 1)");
        evaldiff(&["run", "--memory", memory, "-e", &program]).expect(1, &[limit]);
    }
}
