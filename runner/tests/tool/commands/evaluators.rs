//! `--evaluator`: an evaluator that is written in Scheme. Each test changes the tutorial's.

use serde_json::{Value, json};

use crate::binary::Folder;

const WITH_ITS_BUG: &str = include_str!("../../../../docs/tutorial/mine.scm");
pub const LOOP: &str = "(driver-loop (setup-environment))";

/// The tutorial's evaluator without its bug, and with these changes.
pub fn mine(changes: &[(&str, &str)]) -> String {
    let mended =
        ("((holds? (car parts) env) (evaluate (car parts) env))", "((evaluate (car parts) env))");
    [mended].iter().chain(changes).fold(WITH_ITS_BUG.into(), |text: String, (old, new)| {
        assert!(text.contains(old), "{old}");
        text.replace(old, new)
    })
}

/// Normal order, with thunks that are lists and do not remember their values.
pub fn lazy(changes: &[(&str, &str)]) -> String {
    let laziness = [
        ("(let ((operator (evaluate (car exp) env)))", "(let ((operator (need (car exp) env)))"),
        (
            "(call operator (evaluate-operands (cdr exp) env))",
            "(call operator (if (and (pair? operator) (eq? (car operator) closure-tag))
                                (map (lambda (exp) (list 'thunk exp env)) (cdr exp))
                                (evaluate-operands (cdr exp) env)))",
        ),
        ("(let ((value (evaluate (car exps) env)))", "(let ((value (need (car exps) env)))"),
        ("(eq? (evaluate exp env) #f)", "(eq? (need exp env) #f)"),
        ("((evaluate (car parts) env))", "((need (car parts) env))"),
        ("(evaluate (read) env)", "(need (read) env)"),
        (
            ";;; Procedures",
            "(define (need exp env)
               (let ((it (evaluate exp env)))
                 (if (and (pair? it) (eq? (car it) 'thunk)) (need (cadr it) (caddr it)) it)))",
        ),
    ];
    mine(&[&laziness, changes].concat())
}

pub fn check(text: &str, flags: &[&str]) -> Value {
    let arguments = [&["check", "--evaluator=mine.scm", "--format=json"], flags].concat();
    Folder::with(&[("mine.scm", text)]).run(&arguments).json()
}

/// The report as text, with its lines joined.
pub fn said_of(text: &str, flags: &[&str]) -> String {
    let out = Folder::with(&[("mine.scm", text)])
        .run(&[&["check", "--evaluator=mine.scm"], flags].concat())
        .out;
    Vec::from_iter(out.split_whitespace()).join(" ")
}

pub fn progress(report: &Value, number: &str) -> String {
    let exercises = report["exercises"].as_array().unwrap();
    let exercise = exercises.iter().find(|one| one["exercise"] == number).unwrap();
    exercise["status"].as_str().unwrap().into()
}

/// Asserts that it is called in this way, and that a program with a primitive that it lacks runs.
#[track_caller]
pub fn assert_called_as(call: &str, files: &[(&str, &str)]) {
    let folder = Folder::with(files);
    let program = "(define (f x) (* x x)) (display (f 7))";
    let finished = folder.run(&["run", "--evaluator", files[0].0, "-e", program]);
    assert_eq!(finished.expect(0, &[call]).out, "49");
    for (name, text) in files {
        assert_eq!(folder.read(name), *text);
    }
}

#[test]
fn the_loop_may_be_started_or_not_or_absent() {
    let call = "(evaluate EXP (setup-environment))";
    let (started, idle) = (mine(&[]), mine(&[(LOOP, "")]));
    let absent = idle.split("(define (driver-loop").next().unwrap();
    for text in [&started, &idle, absent] {
        assert_called_as(call, &[("mine.scm", text)]);
    }
}

#[test]
fn the_names_may_be_any() {
    let renamed = mine(&[])
        .replace("(evaluate ", "(wert ")
        .replace("setup-environment", "anfang")
        .replace("primitive-procedures", "tafel");
    assert_called_as("(wert EXP (anfang))", &[("mine.scm", &renamed)]);
    let shadowing =
        mine(&[("(define (evaluate exp", "(define host-apply apply) (define (evaluate exp")])
            .replace("(apply (cadr", "(host-apply (cadr")
            .replace("(evaluate ", "(eval ")
            .replace("(call ", "(apply ");
    assert_called_as("(eval EXP (setup-environment))", &[("mine.scm", &shadowing)]);
}

#[test]
fn the_entry_may_analyze_or_force() {
    let analyzing = mine(&[
        ("(define (evaluate exp env)", "(define ((analyze exp) env)"),
        ("(evaluate (read) env)", "((analyze (read)) env)"),
        (LOOP, "(define-later)"),
        (
            ";;; Procedures",
            "(define (define-later . none) 0) (define hidden (lambda (a b c) ((analyze b) c)))",
        ),
    ]);
    let analyzing = analyzing.replace("(evaluate ", "(hidden 0 ");
    assert_called_as("((analyze EXP) (setup-environment))", &[("mine.scm", &analyzing)]);
    assert_called_as("(need EXP (setup-environment))", &[("mine.scm", &lazy(&[]))]);
}

#[test]
fn the_files_may_be_several_and_have_examples() {
    let examples = "(load \"parts/core.scm\")\n(display (evaluate '(+ 1 2) (setup-environment)))
        (car '())\n(define (forever) (forever))\n(forever)";
    let call = "(evaluate EXP (setup-environment))";
    assert_called_as(call, &[("main.scm", examples), ("parts/core.scm", &mine(&[]))]);
    let module =
        format!("#lang sicp\n(#%provide evaluate setup-environment)\n{}", mine(&[(LOOP, "")]));
    let main = "#lang sicp\n(#%require \"core.rkt\")\n(define (lookup) 'mine)";
    assert_called_as(call, &[("main.rkt", main), ("core.rkt", &module)]);
}

#[test]
fn a_file_with_no_way_in_is_told_what_to_add() {
    let hidden = mine(&[("(define (evaluate exp", "(define (evaluate trace exp")])
        .replace("(evaluate (", "(evaluate #f (");
    let folder = Folder::with(&[("mine.scm", &hidden)]);
    let lines = "(define (evaldiff-eval exp env) (my-eval exp env))";
    folder.run(&["check", "--evaluator=mine.scm"]).expect(2, &["It looked for", lines]);
    let declared = hidden + "(define (evaldiff-eval exp env) (evaluate #f exp env))";
    assert_called_as("(evaldiff-eval EXP (setup-environment))", &[("mine.scm", &declared)]);
}

#[test]
fn each_case_starts_afresh_and_an_error_ends_only_its_form() {
    let folder = Folder::with(&[
        ("mine.scm", &mine(&[])),
        ("cases/a.scm", "(set! car cdr)\n(define x 1)\n(x)\n;=> error: type\nx\n;=> 1"),
        ("cases/b.scm", "((lambda (p) (car p)) (cons 1 2))\n;=> 1\nx\n;=> error: unbound-variable"),
        ("evaldiff.toml", "[implementations.mine]\nevaluator = \"mine.scm\""),
    ]);
    let mut command = folder.command(&["check", "cases", "--on=mine", "--format=json"]);
    let output = command.env("RAYON_NUM_THREADS", "1").output().unwrap();
    let report: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!([&report["results"][0]["status"], &report["results"][1]["status"]], ["pass"; 2]);
}

#[test]
#[ignore = "slow"]
fn exercises_are_done_wrong_or_not_started() {
    let forms = "(cons 'and evaluate-and)
        (cons 'unless (lambda (parts env) (evaluate-if (list (car parts) (caddr parts) (cadr parts)) env)))
        (cons 'while (lambda (parts env) (evaluate-body (cdr parts) env)))";
    let text = mine(&[
        ("(cons 'and evaluate-and)", forms),
        ("(list '= =)", "(list '= =) (list 'map map)"),
    ]);
    let report = check(&text, &[]);
    let due = [
        ("4.1", "done"),
        ("4.4", "done"),
        ("4.7", "not started"),
        ("4.9", "wrong"),
        ("4.14", "not started"),
        ("4.26", "done"),
    ];
    for (number, status) in due {
        assert_eq!(progress(&report, number), status, "{number}");
    }
    let results = report["results"].as_array().unwrap();
    let has_run = |one: &&Value| one["status"] != "skip" || one["with_stand_ins"].is_string();
    assert!(results.iter().filter(has_run).count() >= 250);
    assert_eq!(report, check(&text, &[]));
}

#[test]
#[ignore = "slow"]
fn what_the_book_gets_wrong_too_is_a_note_unless_it_is_strict() {
    let cases = ["--name=thunk", "--name=tagged"];
    let lenient = check(&lazy(&[]), &cases);
    assert_eq!(
        (&lenient["diagnoses"], &lenient["notes"][0]["id"]),
        (&json!([]), &json!("list-taken-for-a-thunk"))
    );
    let report = check(&lazy(&[]), &[&cases[..], &["--strict"]].concat());
    let programs = report["diagnoses"].as_array().unwrap().iter().map(|one| &one["program"]);
    assert!(programs.flat_map(Value::as_str).any(|one| one.contains("(thunk 1 2)")), "{report}");
}

#[test]
#[ignore = "slow"]
fn a_thunk_may_keep_its_last_value_as_the_books_does() {
    let memoizing = [
        ("(list 'thunk exp env)", "(list 'thunk exp env #f)"),
        (
            "(need (cadr it) (caddr it))",
            "(begin (if (not (cadddr it)) (set-car! (cdddr it) (list (need (cadr it) (caddr it))))) (car (cadddr it)))",
        ),
    ];
    let (text, case) = (lazy(&memoizing), "--case=thunks/inner-force-finishes-first");
    assert_eq!(check(&text, &[case])["results"][0]["status"], "skip");
    assert_eq!(check(&text, &[case, "--strict"])["results"][0]["status"], "fail");
}

#[test]
fn an_error_in_its_code_has_a_place_and_calls() {
    let text = mine(&[(
        "((pair? (cddr parts)) (evaluate (caddr parts) env))",
        "((pair? (cddr parts)) (evaluate (cadddr parts) env))",
    )]);
    let line = text.lines().position(|line| line.contains("(cadddr parts)")).unwrap() + 1;
    let report = check(&text, &["--name=forms/if"]);
    let cause = &report["diagnoses"][0];
    assert_eq!(
        [&cause["raised_at"]["file"], &cause["raised_at"]["line"]],
        [&json!("mine.scm"), &json!(line)],
        "{cause}"
    );
    assert_eq!(cause["calls"][0]["procedure"], "evaluate-if");
}

#[test]
#[ignore = "slow"]
fn the_other_commands_take_it() {
    let folder = Folder::with(&[("mine.scm", WITH_ITS_BUG)]);
    let run = |arguments: &[&str]| folder.run(&[arguments, &["--evaluator=mine.scm"]].concat());
    let (program, said) = (
        "(define n 0) (list 1 2 3) (or (begin (set! n (+ n 1)) n) 5)",
        "`or` evaluates a true operand twice",
    );
    run(&["compare", "--on=eager", "-e", program]).expect(1, &[said, "`evaluate-or`"]);
    run(&["probe"]).expect(0, &["applicative", "left-to-right"]);
    run(&["fuzz", "--on=eager", "--seed=1", "--count=300"]).expect(1, &[said]);
    assert!(
        !run(&["shrink", "--on=eager", "-e", program]).expect(0, &["(or"]).out.contains("list")
    );
    folder
        .run_with_input(&["repl", "--on=eager", "--evaluator=mine.scm"], program)
        .expect(0, &[said]);
}

#[test]
fn a_fragment_runs_on_a_base_whose_table_names_what_we_lack() {
    let base = mine(&[("(list '= =)", "(list '= =) (list 'apropos apropos)"), (LOOP, "")]);
    let fragment = "(trace evaluate) (set! special-forms (cons (cons 'seven (lambda (parts env) 7)) special-forms))";
    let loader = "(load \"/home/somebody/sicp/lib/core.scm\")";
    let folder =
        Folder::with(&[("lib/core.scm", &base), ("base.scm", loader), ("part.scm", fragment)]);
    let run = |flags: &[&str]| {
        folder.run(&[&["run", "--evaluator=part.scm", "-e", "(display (seven))"], flags].concat())
    };
    run(&[]).expect(2, &["--base"]);
    assert_eq!(run(&["--base=base.scm"]).expect(0, &[]).out, "7");
}

#[test]
fn a_gap_in_our_scheme_is_not_their_fault_but_a_slip_is() {
    let with = |name: &str| {
        mine(&[(
            "(define (evaluate-and parts env)",
            &format!("(define (evaluate-and parts env) ({name} parts)"),
        )])
    };
    let gap = said_of(&with("remove-duplicates"), &["--name=forms/and", "--name=forms/if"]);
    assert!(
        gap.contains("needs more than evaldiff's Scheme has") && gap.contains(" 0 failed"),
        "{gap}"
    );
    assert_eq!(
        check(&with("remvoe-doubles"), &["--name=forms/and"])["diagnoses"][0]["established"],
        true
    );
}

#[test]
fn a_query_system_and_a_register_machine_are_told_what_they_are() {
    for (text, what) in [
        ("(define (qeval query frames) frames)", "a query system"),
        ("(define (make-machine a b c) a)", "register-machine"),
    ] {
        Folder::with(&[("mine.scm", text)])
            .run(&["check", "--evaluator=mine.scm"])
            .expect(2, &[what, "`evaldiff run`"]);
    }
}

#[test]
fn a_primitive_that_its_rewriting_brings_in_is_supplied() {
    let twice = "(cons 'twice (lambda (parts env) (evaluate (list '* 2 (car parts)) env)))";
    let text = mine(&[("(cons 'if evaluate-if)", &format!("(cons 'if evaluate-if) {twice}"))]);
    let folder = Folder::with(&[("mine.scm", &text)]);
    assert_eq!(folder.run(&["run", "--evaluator=mine.scm", "-e", "(display (twice 4))"]).out, "8");
}

#[test]
fn a_slip_in_the_evaluator_is_told_before_an_example_that_fails() {
    let text = mine(&[("((symbol? exp)", "((symbl? exp)"), (LOOP, "(stray)")]);
    let folder = Folder::with(&[("mine.scm", &text.replace("(evaluate ", "(eval "))]);
    let finished = folder.run(&["check", "--evaluator=mine.scm"]);
    let first = finished.expect(2, &["`stray`"]).err.lines().next().unwrap();
    assert!(first.contains("`symbl?` is unbound"), "{first}");
}

#[test]
fn what_it_prints_as_it_works_is_left_out() {
    for printer in ["display", "write"] {
        let text = mine(&[(
            "(define (evaluate exp env)",
            &format!("(define (evaluate exp env) ({printer} exp)"),
        )]);
        assert_called_as("(evaluate EXP (setup-environment))", &[("mine.scm", &text)]);
    }
}

#[test]
#[ignore = "slow"]
fn the_underlying_map_is_a_note_with_any_number_of_lists() {
    let report = check(
        &mine(&[("(list 'car car)", "(list 'car car) (list 'map map) (list 'for-each for-each)")]),
        &[],
    );
    assert_eq!(report["diagnoses"].to_string(), "[]");
}

#[test]
fn the_loop_may_force_the_result_itself() {
    let text = lazy(&[
        ("(need (read) env)", "(settle (evaluate (read) env))"),
        (
            "(define (need exp env)",
            "(define (settle it) (if (and (pair? it) (eq? (car it) 'thunk)) (need 0 (cadr it) (caddr it)) it))\n(define (need unused exp env)",
        ),
        ("(need (ca", "(need 0 (ca"),
        ("(need exp env)", "(need 0 exp env)"),
    ]);
    assert_called_as("(settle (evaluate EXP (setup-environment)))", &[("mine.scm", &text)]);
}

#[test]
#[ignore = "slow"]
fn truth_may_be_a_symbol() {
    let text = mine(&[
        ("(list '= =)", "(list '= (lambda all (if (apply = all) 'true 'false)))"),
        ("(eq? (evaluate exp env) #f)", "(memq (evaluate exp env) '(false #f))"),
    ]);
    assert_eq!(check(&text, &["--name=forms/if"])["diagnoses"].to_string(), "[]");
}

#[test]
#[ignore = "slow"]
fn forms_that_stop_at_the_same_place_in_the_core_are_one_cause() {
    let scans = "(define (make-closure names body env) (if (number? (car body)) (car (car body)))";
    let report = check(&mine(&[("(define (make-closure names body env)", scans)]), &[]);
    assert_eq!(report["diagnoses"].as_array().unwrap().len(), 1, "{}", report["diagnoses"]);
}
