//! The tree of one run, two runs aligned, and counts.

use crate::binary::{Finished, Folder, evaldiff};

fn trace(program: &str, flags: &[&str]) -> Finished {
    evaldiff(&[&["trace", "-e", program], flags].concat())
}

/// The lines that have `word` first, without their indentation.
fn steps<'a>(run: &'a Finished, word: &str) -> Vec<&'a str> {
    let lines = run.out.lines().map(|line| line.trim_start_matches(['│', ' ']));
    lines.filter(|line| line.starts_with(word)).collect()
}

#[test]
fn a_call_is_a_tree() {
    let expected = "\
line 1: ((lambda (x) (set! x (- x))) 3)
eval ((lambda (x) (set! x (- x))) 3) in global
│ eval (lambda (x) (set! x (- x))) in global
│ eval 3
│ apply (lambda (x) …) to 3
│ │ frame E1 [x = 3], parent global
│ │ eval (set! x (- x)) in E1
│ │ │ eval (- x) in E1
│ │ │ │ lookup - in global → <primitive ->
│ │ │ │ lookup x in E1 → 3
│ │ │ │ apply - to 3 → -3
│ │ │ set! x = -3 in E1, was 3
│ └→ ok
⇒ ok

";
    assert_eq!(trace("((lambda (x) (set! x (- x))) 3)", &[]).out, expected);
}

#[test]
fn a_loop_stays_level_and_a_recursion_does_not() {
    let levels = |body: &str| -> Vec<usize> {
        let run = trace(&format!("(define (f n) (if (= n 0) 0 {body})) (f 3)"), &[]);
        run.out.lines().filter_map(|line| line.find("apply f")).collect()
    };
    let (looping, recursing) = (levels("(f (- n 1))"), levels("(+ 1 (f (- n 1)))"));
    assert_eq!(looping, [looping[0]; 4]);
    assert!(recursing.len() == 4 && recursing.is_sorted_by(|a, b| a < b), "{recursing:?}");
}

#[test]
fn a_frame_keeps_its_name_when_heap_cells_are_reused() {
    let program = "(define get (let ((kept 1)) (lambda () kept)))
        (define (churn n) (make-vector 20000 0) (if (> n 0) (churn (- n 1))))
        (churn 30) (get)";
    trace(program, &[]).expect(0, &["frame E33 [], parent E1", "lookup kept in E1 → 1"]);
}

#[test]
fn a_body_is_analyzed_once_and_executed_each_time() {
    let run = trace("(define (f x) (* x x)) (f 1) (f 2)", &["--on", "analyzing"]);
    assert_eq!(steps(&run, "analyze (* x x)").len(), 1);
    assert_eq!(steps(&run, "execute (* x x)"), ["execute (* x x) in E1", "execute (* x x) in E2"]);
    assert!(run.out.find("analyze (* x x)") < run.out.find("execute"));
}

#[test]
fn a_thunk_is_forced_once_unless_memoization_is_off() {
    let program = "((lambda (x unused) (* x x)) (+ 1 2) (car 0))";
    let run = trace(program, &["--on", "lazy"]);
    assert_eq!(
        steps(&run, "delay"),
        ["delay T1 = (+ 1 2) in global", "delay T2 = (car 0) in global"]
    );
    assert_eq!(steps(&run, "force"), ["force T1 = (+ 1 2) in global"]);
    assert_eq!(steps(&run, "reuse"), ["reuse T1 → 3"]);
    let run = trace(program, &["--on", "lazy+memo=off"]);
    assert_eq!((steps(&run, "force").len(), steps(&run, "reuse").len()), (2, 0));
}

#[test]
fn a_long_trace_is_cut_and_an_error_after_the_cut_is_reported() {
    // Each of the three forms is an eval, a lookup, a constant and an apply.
    let run = trace("(- 1) (- 2) (car 3)", &["--events", "6"]);
    run.expect(1, &["cut at 6 events of 12; --events N", "<text>:1:13: type"]);
    assert_eq!(steps(&run, "eval"), ["eval (- 1) in global", "eval 1", "eval (- 2) in global"]);
    trace("(define (f) (+ 1 (f))) (f)", &["--steps", "5000"])
        .expect(1, &["[24] │", "cut at 1000 events"]);
}

#[test]
fn cycles_and_control_characters_are_harmless() {
    let program =
        "(define x (list '|\x1b[2J|)) (set-cdr! x x) (set-car! x x) (display \"\x1b[2J\")";
    for on in ["eager", "eager,lazy"] {
        let folder = Folder::with(&[]);
        let mut command = folder.command(&["trace", "-e", program, "--on", on]);
        let output = command.env("CLICOLOR_FORCE", "1").output().unwrap();
        let text = String::from_utf8(output.stdout).unwrap();
        assert!(text.contains("((((") && !text.contains("\x1b[2J"), "{text}");
    }
}

#[test]
fn two_runs_part_where_their_effects_do() {
    let program = "(define (f x) (display 'in) x)\n(f (begin (display 'operand) 1))";
    trace(program, &["--on", "eager,lazy"]).expect(
        1,
        &[
            "define f = <procedure f> │ define f = <procedure f>",
            "first part in the form on line 2: eager print \"operand\" lazy call f with",
            "line 2: order",
        ],
    );
}

#[test]
fn rewriting_definitions_is_no_difference() {
    let program = "(define (f x) (define a (+ x 1)) (define (g) a) (g)) (f 1)";
    for other in ["analyzing", "eager+defines=letrec", "eager+defines=simultaneous", "lazy"] {
        trace(program, &["--on", &format!("eager,{other}")])
            .expect(0, &["the same calls and have the same effects"]);
    }
}

#[test]
fn a_parting_is_found_beyond_the_cut() {
    let program = "(define (f n) (if (> n 0) (f (- n 1))))\n(f 3000)\n(list (f 1) (f 0))";
    let run = trace(program, &["--on", "eager,eager+operands=right-to-left", "--events", "10"]);
    run.expect(
        0,
        &[
            "line 3: eager call f with 1 eager+operands=right-to-left call f with 0",
            "cut at 10 events",
        ],
    );
}

#[test]
fn counts_show_what_analysis_and_memoization_save() {
    let program = "(define (f x) (* x x)) (f (f 2))";
    trace(program, &["--stats", "--on", "eager,analyzing,lazy,lazy+memo=off"]).expect(
        0,
        &[
            // 2 for the definition, 5 for the call, and 4 for each look at the body; without
            // memoization the inner call, its body and its constant are evaluated again.
            "syntax dispatches 15 11 15 24",
            "procedure calls 2 2 2 3",
            "frames 2 2 2 3",
            "thunks made 0 0 2 3",
            "thunks forced 0 0 2 6",
            "thunks reused 0 0 2 0",
        ],
    );
}

#[test]
fn too_many_evaluators_are_refused() {
    trace("1", &["--on", "eager,analyzing,lazy"]).expect(2, &["one evaluator or two"]);
    trace("1", &["--on", "eager,lazy", "--diagram", "-"]).expect(2, &["takes one evaluator"]);
}
