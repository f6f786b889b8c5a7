//! No false pass, and no false accusation.

use std::os::unix::ffi::OsStrExt;

use libtest_mimic::Trial;
use serde_json::json;

use super::binary::{Folder, evaldiff};
use super::{bugs, statuses, subject, toy};

pub fn trials() -> Vec<Trial> {
    trials![
        a_case_runs_only_with_all_that_it_needs,
        an_operator_apart_is_not_untested,
        load_finds_files_beside_the_case,
        a_host_that_answers_is_refused,
        status_0_means_that_something_was_checked,
        excuses_rest_on_values,
        a_script_stops_at_its_first_error,
        saving_a_baseline_keeps_what_was_not_run,
        a_configuration_from_above_is_named,
        a_temporary_folder_that_fails_is_named;
        slow:
        a_stack_that_grows_is_told_from_a_heap_that_leaks,
        a_stack_that_overflows_late_is_caught,
        a_probe_that_breaks_down_fails_the_run,
        the_protocol_finds_a_way_or_says_why_not,
        forms_after_an_error_are_checked_or_counted,
        a_probe_uses_what_it_probes,
        a_value_that_no_variable_can_hold_is_seen,
        the_message_is_its_own,
    ]
}

/// `subject.scm` with one part of its text replaced.
fn changed(old: &str, new: &str) -> String {
    let text = bugs::subject(&[]);
    assert!(text.contains(old), "{old}");
    text.replace(old, new)
}

const LAST_OF_AND: &str = "((null? (cdr parts)) (evaluate (car parts) env))\n        (else (and";

fn loop_status(text: &str) -> serde_json::Value {
    let (folder, command) = subject(text, &[]);
    folder
        .run(&[
            "check",
            "--case=tail-calls/last-in-and",
            "--cmd",
            &command,
            "--timeout=60",
            "--format=json",
        ])
        .json()
}

fn a_stack_that_grows_is_told_from_a_heap_that_leaks() {
    let keeps = loop_status(&changed(
        LAST_OF_AND,
        "((null? (cdr parts)) (car (list (evaluate (car parts) env))))\n(else (and",
    ));
    assert_eq!(keeps["results"][0]["failures"][0]["problem"], "tail calls take space", "{keeps}");
    assert!(keeps["diagnoses"][0]["summary"].as_str().unwrap().ends_with("uses `and`"));
    let leaks = loop_status(&changed("(set! caller env)", "(set! caller (cons env caller))"));
    assert_eq!(leaks["results"][0]["status"], "pass", "{leaks}");
}

fn a_stack_that_overflows_late_is_caught() {
    // It takes no more memory as it goes, and only counts the frames that it would have.
    let counted = "((null? (cdr parts)) (set! frames (+ frames 1)) (if (> frames 7000) (error \"stack full\")) (evaluate (car parts) env))\n(else (and";
    let text = changed(LAST_OF_AND, counted)
        .replace("(define caller '())", "(define caller '()) (define frames 0)");
    let text = text.replace("(cond ((symbol? form)", "(cond ((and (eqv? form 0) (eq? last-form 0)) (set! frames 0) form) ((begin (set! last-form form) #f)) ((symbol? form)");
    let report =
        loop_status(&text.replace("(define frames 0)", "(define frames 0) (define last-form #f)"));
    let message = report["results"][0]["failures"][0]["message"].to_string();
    assert!(message.contains("rounds end in") && message.contains("stack full"), "{report}");
}

fn forms_after_an_error_are_checked_or_counted() {
    let folder = Folder::with(&[
        ("cases/wrong.scm", "(car 1)\n;=> error: type\n(cdr 1)\n;=> error: type\n(+ 1 2)\n;=> 4"),
        ("cases/right.scm", "(define x 1)\n(car x)\n;=> error: type\nx\n;=> 1"),
        ("cases/rests.scm", "(define x 1)\n(begin (set! x 2) (car x))\n;=> error: type\nx\n;=> 2"),
    ]);
    let command = toy("quits=1");
    assert_eq!(
        json!(statuses(&folder, &["--cmd", &command])),
        json!({"wrong": "fail", "right": "pass", "rests": "skip"})
    );
    folder
        .run(&["check", "cases", "--cmd", &command])
        .expect(1, &["1 expectation could not be checked"]);
}

fn a_case_runs_only_with_all_that_it_needs() {
    let folder = Folder::with(&[
        ("cases/let-star.scm", "(let* ((sqrt (sqrt 4))) sqrt)\n;=> 2"),
        ("cases/before.scm", "(define (f) (sqrt 4))\n(f)\n;=> 2\n(define (sqrt n) n)"),
        ("cases/keyword.scm", "(define (f) (unless #f 1))\n(f)\n;=> 1\n(define (unless a b) a)"),
    ]);
    let found = statuses(&folder, &["--cmd", &toy("without=sqrt,unless")]);
    assert_eq!(json!(found), json!({"let-star": "skip", "before": "skip", "keyword": "skip"}));
    let whole_numbers =
        "(define replaced (list (list '/ quotient) (list '+ (lambda all (floor (apply + all))))))";
    let (folder, command) = subject(
        &changed("(define replaced (list))", whole_numbers),
        &[("half.scm", "(< 0 (/ 1 2))\n;=> #t")],
    );
    folder.run(&["check", "half.scm", "--cmd", &command]).expect(2, &["no exact fractions"]);
}

fn a_probe_uses_what_it_probes() {
    let says = |text: String, case: &str, said: &str| {
        let (folder, command) = subject(&text, &[("case.scm", case)]);
        folder.run(&["check", "case.scm", "--cmd", &command]).expect(2, &[said]);
    };
    says(
        changed("(evaluate-body body (extend names", "(evaluate (car body) (extend names"),
        "((lambda () 1 2))\n;=> 2",
        "runs only the first expression of a body",
    );
    says(
        changed("(list (cons names values))", "(list (cons names (car values)))"),
        "((lambda (a . b) b) 1 2)\n;=> (2)",
        "no rest parameters",
    );
}

fn a_probe_that_breaks_down_fails_the_run() {
    let folder = Folder::with(&[
        ("cases/cond.scm", "(cond (else 1))\n;=> 1"),
        ("cases/when.scm", "(when 1 (let () 2))\n;=> 2"),
    ]);
    for (habit, status, word) in
        [("dies-on=cond", "crash", "crashes"), ("hangs-on=cond", "timeout", "hangs")]
    {
        let run =
            folder.run(&["check", "cases", "--cmd", &toy(habit), "--timeout=1", "--format=json"]);
        let report =
            run.expect(1, &[&format!("the probe for `cond`, `(cond (else 7))`, {word}")]).json();
        assert_eq!(
            [&report["results"][0]["status"], &report["results"][1]["status"]],
            [status, "pass"]
        );
    }
}

fn an_operator_apart_is_not_untested() {
    let backwards = changed(
        "(call operator (evaluate-each (cdr form) env)",
        "(call operator (reverse (evaluate-each (reverse (cdr form)) env))",
    );
    let (folder, command) = subject(&backwards, &[]);
    folder
        .run(&["probe", "--cmd", &command])
        .expect(0, &["operands = other", "operator first, then right to left"]);
    evaldiff(&["probe", "--cmd", &toy("without=set!")])
        .expect(0, &["operands = untested", "could not be tested"]);
}

fn the_protocol_finds_a_way_or_says_why_not() {
    let check = |text: String| {
        let (folder, command) =
            subject(&text, &[("case.scm", "(display 1)\n;prints \"1\"\n(define x 2)\nx\n;=> 2")]);
        folder.run(&["check", "case.scm", "--cmd", &command])
    };
    let replacing = |entries: &str| {
        changed("(define replaced (list))", &format!("(define replaced (list {entries}))"))
    };
    check(replacing("(list 'display (lambda (x) (display (+ x 0)))) (list 'write car)"))
        .expect(0, &["1 passed"]);
    check(changed("(if old (set-cdr! old value)", "(if old 'kept")).expect(0, &["1 passed"]);
    check(changed("(cons 'lambda evaluate-lambda)", "")).expect(0, &["1 passed"]);
    check(replacing("(list 'display list) (list 'write list)"))
        .expect(2, &["could not see what it prints"]);
}

fn a_value_that_no_variable_can_hold_is_seen() {
    let (folder, command) = subject(&bugs::subject(&["false-binding-is-unbound"]), &[]);
    let program = "(< 3 3) ((lambda (x) x) #f)";
    let report = folder
        .run(&["compare", "--on=eager", "--cmd", &command, "--format=json", "-e", program])
        .json();
    assert_eq!([&report["forms"][0]["diverges"], &report["forms"][1]["diverges"]], [false, true]);
}

fn the_message_is_its_own() {
    let (folder, command) =
        subject(&bugs::subject(&[]), &[("case.scm", "(error \"the very words\" 5)\n;=> 1")]);
    let report = folder.run(&["check", "case.scm", "--cmd", &command, "--format=json"]).json();
    assert!(
        report["results"][0]["failures"][0]["message"]
            .as_str()
            .unwrap()
            .ends_with("the very words 5"),
        "{report}"
    );
}

fn load_finds_files_beside_the_case() {
    let folder = Folder::with(&[
        ("cases/in here/case.scm", "(load \"parts/first.txt\")\n(+ x y)\n;=> 3"),
        ("cases/in here/parts/first.txt", "(define x 1) (load \"second.txt\")"),
        ("cases/in here/parts/second.txt", "(define y 2)"),
    ]);
    let command = shell_words::join([env!("CARGO_BIN_EXE_evaldiff"), "run", "{}"]);
    assert_eq!(statuses(&folder, &["--cmd", &command])["in here/case"], "pass");
}

fn a_host_that_answers_is_refused() {
    let folder = Folder::with(&[
        ("mine.scm", &changed("(driver-loop (setup-environment))", "")),
        ("case.scm", "1 ;=> 1"),
    ]);
    let script = format!(
        "cat mine.scm - | {}",
        shell_words::join([env!("CARGO_BIN_EXE_evaldiff"), "repl", "--on=eager"])
    );
    let command = shell_words::join(["sh", "-c", &script]);
    folder
        .run(&["check", "case.scm", "--cmd", &command])
        .expect(2, &["the host Scheme is answering"]);
}

fn status_0_means_that_something_was_checked() {
    let folder = Folder::with(&[
        ("cases/a.scm", ";; tags: mine\n(sqrt 4)\n;=> 2"),
        ("empty", "# evaldiff baseline, version 1\na\n"),
    ]);
    let check = |flags: &[&str]| folder.run(&[&["check", "cases"], flags].concat());
    check(&["--cmd", &toy("without=sqrt")]).expect(2, &["nothing was checked"]);
    check(&["--cmd", &toy("without=sqrt"), "--baseline=empty"]).expect(0, &[]);
    check(&["--tag=mine,other", "--shard=1/1"]).expect(2, &["--tag other"]);
    check(&["--case=a", "--case=typo"]).expect(2, &["--case typo"]);
    check(&["--shard=1/2"]).expect(0, &[]);
    check(&["--shard=2/2"]).expect(0, &[]);
    for name in [b"cases/\xfe.scm", b"cases/\xff.scm"] {
        std::fs::write(folder.path().join(std::ffi::OsStr::from_bytes(name)), "1 ;=> 1").unwrap();
    }
    check(&[]).expect(0, &["3 passed"]);
}

fn excuses_rest_on_values() {
    let folder = Folder::with(&[
        ("cases/list.scm", "(list 'primitive 3)\n;=> (primitive 4)"),
        ("cases/text.scm", "(display \"<promise> #0=\")\n;prints \"other\""),
        ("cases/real.scm", "(list car)\n;=> (primitive 4)"),
    ]);
    assert_eq!(
        json!(statuses(&folder, &["--cmd", &toy("")])),
        json!({"list": "fail", "text": "fail", "real": "skip"})
    );
    let program = "(< (random 1000) 999) (= (random 100) 50) (< (random 10) 10)";
    let report =
        evaldiff(&["compare", "--on=eager", "--cmd", &toy(""), "--format=json", "-e", program])
            .json();
    let compared =
        [0, 1, 2].map(|form| report["forms"][form]["results"][toy("")]["compared"] != false);
    assert_eq!(compared, [false, false, true]);
}

fn a_script_stops_at_its_first_error() {
    let run =
        evaldiff(&["run", "--cmd", &toy(""), "-e", "(display \"a\") (car 1) (define (f) (f)) (f)"]);
    assert_eq!(run.expect(1, &["expected a pair"]).out, "a");
}

fn saving_a_baseline_keeps_what_was_not_run() {
    let old =
        "# evaldiff baseline, version 1\ngone  # kept\nsub/b  # mine\n\n[other]\na  # theirs\n";
    let folder =
        Folder::with(&[("cases/a.scm", "1 ;=> 1"), ("cases/sub/b.scm", "1 ;=> 2"), ("known", old)]);
    for path in ["cases", "cases/sub"] {
        folder.run(&["check", path, "--on=eager", "--save-baseline=known"]).expect(0, &[]);
    }
    assert_eq!(
        folder.read("known"),
        old.replace("\n[other]", "\n[eager]\nb  # wrong value\nsub/b  # mine\n\n[other]")
    );
}

fn a_configuration_from_above_is_named() {
    let folder = Folder::with(&[
        ("evaldiff.toml", &format!("[implementations.mine]\ncommand = {:?}", toy(""))),
        ("below/a.scm", "1 ;=> 1"),
    ]);
    let run = |arguments: &[&str]| {
        let output =
            folder.command(arguments).current_dir(folder.path().join("below")).output().unwrap();
        String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
    };
    let named = format!(
        "described in {}",
        folder.path().canonicalize().unwrap().join("evaldiff.toml").display()
    );
    assert!(
        run(&["check", "a.scm", "--on=mine"]).contains(&named)
            && run(&["run", "a.scm", "--on=mine"]).contains(&named)
    );
    // Only root can give a file away.
    if std::os::unix::fs::chown(folder.path().join("evaldiff.toml"), Some(4321), None).is_ok() {
        assert!(run(&["check", "a.scm", "--on=mine"]).contains("another user owns this file"));
    }
}

fn a_temporary_folder_that_fails_is_named() {
    let folder = Folder::with(&[]);
    let output = folder
        .command(&["probe", "--cmd", &toy("file={}")])
        .env("TMPDIR", "absent")
        .output()
        .unwrap();
    assert!(
        String::from_utf8(output.stderr)
            .unwrap()
            .contains("cannot write a file in absent: No such file")
    );
}
