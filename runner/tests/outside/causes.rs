//! Stand-ins and diagnoses. The benchmark plants every bug of `bugs.txt`; these tests plant a few.

use evaldiff::internals::{EAGER, Engine, MISTAKES, Outline, Program};
use evaldiff_runtime::Settings;
use libtest_mimic::Trial;
use serde_json::{Value, json};

use crate::binary::{Finished, atoms};
use crate::{bugs, subject};

pub fn trials() -> Vec<Trial> {
    trials![
        known_mistakes_are_true_and_small,
        every_bug_has_a_place,
        a_sound_interpreter_has_no_cause,
        three_bugs_are_three_causes_in_order,
        a_fault_with_no_sentence_gets_its_feature,
        one_program_is_one_cause,
        a_wider_mistake_explains_narrower_ones,
        a_stream_that_forgets_is_not_blamed_on_truth,
        a_stand_in_does_not_mend_by_chance,
        a_wrong_lookup_is_not_blamed_on_assignment,
        a_missed_error_is_not_blamed_on_branches,
        a_name_of_the_host_language_is_blamed_on_spelling,
        a_shadowed_else_is_not_blamed_on_cond,
        two_that_only_work_together_are_both_named,
        a_form_that_fails_only_inside_another_is_shown_there,
        a_bare_core_runs_half_of_the_cases,
        stand_ins_show_the_bug_behind_what_is_lacked,
        what_r5rs_allows_is_a_note,
        a_wrong_expectation_is_not_blamed_on_it,
        every_report_has_the_causes,
    ]
}

fn check(text: &str, flags: &[&str]) -> Finished {
    let (folder, command) = subject(text, &[]);
    folder.run(&[&["check", "--cmd", &command], flags].concat())
}

fn summaries(report: &Value) -> Vec<&str> {
    report["diagnoses"]
        .as_array()
        .unwrap()
        .iter()
        .map(|one| one["summary"].as_str().unwrap())
        .collect()
}

fn known_mistakes_are_true_and_small() {
    for mistake in MISTAKES.iter() {
        let (case, name) = (&mistake.case, &mistake.known_as.summary);
        let outcomes = EAGER.builtin().run(&case.program, &Settings::default());
        let (last, controls) = outcomes.split_last().unwrap();
        let expected = case.expectations.last().unwrap().answer(EAGER.defaults).unwrap();
        assert!(expected.is_met_by(&last.answer), "{name}: {}", last.answer);
        assert!(controls.iter().all(|one| one.answer.message().is_none()), "{name}");
        assert!(
            Outline::of(&case.program.forms).malformed.is_empty()
                && case.program.count_atoms() <= 40,
            "{name}"
        );
    }
}

fn every_bug_has_a_place() {
    for bug in bugs::all() {
        assert!(Program::from_text(bug.name, bugs::subject(&[bug.name])).is_ok(), "{}", bug.name);
    }
}

fn a_sound_interpreter_has_no_cause() {
    let report =
        check(&bugs::subject(&[]), &["--name=mistakes/", "--name=forms/let", "--format=json"]);
    assert_eq!(
        (&report.expect(0, &[]).json()["diagnoses"], &report.json()["notes"]),
        (&json!([]), &json!([]))
    );
}

fn three_bugs_are_three_causes_in_order() {
    let text = bugs::subject(&["surplus-arguments", "assoc-with-eq", "or-twice"]);
    let report = check(
        &text,
        &[
            "--name=mistakes/or",
            "--name=mistakes/assoc",
            "--name=errors/arity-too-many",
            "--format=json",
        ],
    )
    .json();
    let due = [
        "`or` evaluates a true operand twice",
        "`assoc` compares with `eq?`",
        "a procedure accepts more arguments than it has parameters",
    ];
    assert_eq!(summaries(&report), due);
    let first = &report["diagnoses"][0];
    assert_eq!(
        [&first["expected"], &first["actual"], &first["cases"][0]],
        ["1", "2", "mistakes/or-evaluates-twice"]
    );
}

fn a_fault_with_no_sentence_gets_its_feature() {
    let text = bugs::subject(&[]).replace(
        "env)) (evaluate-body (cdr parts) env) #f))",
        "env)) (evaluate (cadr parts) env) #f))",
    );
    let report = check(&text, &["--name=forms/when", "--format=json"]).json();
    assert!(matches!(summaries(&report)[..], [only] if only.starts_with("`when` ")), "{report}");
    assert!(atoms(report["diagnoses"][0]["program"].as_str().unwrap()) <= 8, "{report}");
}

fn one_program_is_one_cause() {
    let report = check(
        &bugs::subject(&["empty-string-is-false"]),
        &["--case=control/filter", "--case=mistakes/other-values-taken-as-false", "--format=json"],
    )
    .json();
    assert_eq!(summaries(&report), ["a test is not judged by whether it is `#f`"]);
}

fn a_wrong_lookup_is_not_blamed_on_assignment() {
    let report = check(
        &bugs::subject(&["outermost-binding-wins"]),
        &[
            "--case=mistakes/dynamic-scope",
            "--case=environments/built-in-names-bound-locally",
            "--format=json",
        ],
    )
    .json();
    let found = summaries(&report);
    assert!(matches!(found[..], [only] if only.starts_with("names are mixed up")), "{found:?}");
}

/// The only cause of a case's failure, on the subject with this change made.
fn cause_of(case: &str, old: &str, new: &str) -> Value {
    let sound = bugs::subject(&[]);
    assert_eq!(sound.matches(old).count(), 1, "{old}");
    let (folder, command) = subject(&sound.replace(old, new), &[("case.scm", case)]);
    let report = folder.run(&["check", "case.scm", "--cmd", &command, "--format=json"]).json();
    assert_eq!(summaries(&report).len(), 1, "{report}");
    report["diagnoses"][0].clone()
}

fn a_missed_error_is_not_blamed_on_branches() {
    let cause = cause_of(
        "(if missing 0 0) ;=> error: unbound-variable",
        "(cond ((true? (evaluate (car parts) env))",
        "(cond ((and (symbol? (car parts)) (not (find-binding (car parts) env))) 0) ((true? (evaluate (car parts) env))",
    );
    assert_eq!(cause["summary"], "a name that is not bound is no error");
}

fn a_name_of_the_host_language_is_blamed_on_spelling() {
    let cause = cause_of(
        "(define undefined 1)\n(cons undefined 2) ;=> (1 . 2)",
        "(cond ((symbol? form)",
        "(cond ((eq? form 'undefined) 0) ((symbol? form)",
    );
    assert!(cause["summary"].as_str().unwrap().starts_with("some names do not work"), "{cause}");
}

fn a_shadowed_else_is_not_blamed_on_cond() {
    let cause = cause_of(
        "((lambda (else) (cond (else 1))) #f)\n((lambda (else) (cond (#f 0) (else 1) (#t 2))) #f) ;=> 2",
        "(and (eq? form word) (not (find-binding word env)))",
        "(eq? form word)",
    );
    assert!(cause["summary"].as_str().unwrap().contains("keyword"), "{cause}");
}

fn two_that_only_work_together_are_both_named() {
    let cause = cause_of(
        "(force (delay 7)) ;=> 7\n(force (delay (cons 1 2))) ;=> (1 . 2)",
        "(define replaced (list))",
        "(define replaced `((force ,(lambda (p) (if (pair? (force p)) (car (force p)) (force p))))))",
    );
    assert_eq!(cause["summary"], "`delay` or `force` gives a wrong value");
}

fn a_form_that_fails_only_inside_another_is_shown_there() {
    let cause = cause_of(
        "(or) ;=> #f",
        "(cond ((symbol? form)",
        "(cond ((and (pair? form) (list? form) (member '(or) form)) (error \"empty\")) ((symbol? form)",
    );
    assert_eq!(cause["program"], "(define value (or))\nvalue");
}

fn a_stand_in_does_not_mend_by_chance() {
    let (folder, command) = subject(&bugs::subject(&["zero-is-false"]), &[]);
    folder
        .run(&["compare", "--on=eager", "--cmd", &command, "-e", "(if 0 0)"])
        .expect(1, &["0 is taken as false"]);
}

fn a_stream_that_forgets_is_not_blamed_on_truth() {
    let text = bugs::subject(&[])
        .replace("(delay (evaluate (car parts) env))", "(lambda () (evaluate (car parts) env))")
        .replace("(define replaced (list))", "(define replaced `((force ,(lambda (p) (p))) (stream-car ,car) (stream-cdr ,(lambda (s) ((cdr s))))))");
    let report =
        check(&text, &["--case=forms/cons-stream-delays-the-tail", "--format=json"]).json();
    assert_eq!(summaries(&report), ["a promise is evaluated every time that it is forced"]);
}

fn a_wider_mistake_explains_narrower_ones() {
    for wider in MISTAKES.iter().filter_map(|one| one.within.as_ref()) {
        assert!(MISTAKES.iter().any(|one| one.name == *wider), "{wider}");
    }
    let report =
        check(&bugs::subject(&["only-true-is-true"]), &["--name=taken-as-false", "--format=json"])
            .json();
    assert_eq!(summaries(&report), ["only `#t` is taken as true"]);
}

/// With only the core forms, integers, `display`, `eq?` and pairs; no `#t`, strings or rest parameters.
fn bare(bugs: &[&str]) -> String {
    let text = bugs::subject(bugs).replace(
        "(assq head special-forms)",
        "(and (memq head '(quote if lambda define set! begin)) (assq head special-forms))",
    );
    let text = text.replace("((not (pair? form)) form)", "((not (pair? form)) (if (and (integer? form) (exact? form)) form (error \"no such data\")))");
    let text = text
        .replace("((symbol? names) (list (cons names values)))", "")
        .replace("(expect (symbol? (caar parts)))", "(expect #f)");
    text.replace("(define replaced", "(set! borrowed (list-copy borrowed)) (set-cdr! (memq 'remainder borrowed) '()) (define replaced")
}

fn a_bare_core_runs_half_of_the_cases() {
    let topics = std::fs::read_dir(env!("EVALDIFF_SUITE"))
        .unwrap()
        .map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let flags: Vec<String> = topics
        .filter(|topic| topic != "tail-calls")
        .map(|topic| format!("--name={topic}/"))
        .collect();
    let report = check(
        &bare(&[]),
        &[vec!["--format=json"], flags.iter().map(String::as_str).collect()].concat(),
    )
    .json();
    let count = |holds: fn(&Value) -> bool| {
        report["results"].as_array().unwrap().iter().filter(|one| holds(one)).count()
    };
    let (passed, lacking) =
        (count(|one| one["status"] == "pass"), count(|one| one["missing"].is_array()));
    let with_stand_ins = count(|one| one["with_stand_ins"] == "pass" && one["status"] == "skip");
    assert!(
        passed < lacking && 2 * (passed + with_stand_ins) >= passed + lacking,
        "{passed} {lacking} {with_stand_ins}"
    );
    assert_eq!(summaries(&report), [""; 0]);
}

fn stand_ins_show_the_bug_behind_what_is_lacked() {
    let (folder, command) = subject(
        &bare(&["zero-is-false"]),
        &[("case.scm", "(define (f x) (cond (x 'yes) (else 'no)))\n(f 0)\n;=> yes")],
    );
    let report = folder
        .run(&["check", "case.scm", "--cmd", &command, "--format=json"])
        .expect(1, &[])
        .json();
    assert_eq!(
        [&report["results"][0]["status"], &report["results"][0]["with_stand_ins"]],
        ["fail", "fail"]
    );
    assert_eq!(summaries(&report), ["0 is taken as false"]);
}

fn what_r5rs_allows_is_a_note() {
    let leaks = bugs::subject(&[])
        .replace("((eq? (cdr binding) unassigned) (error \"unassigned variable\" name))", "");
    let (folder, command) = subject(
        &leaks,
        &[
            ("cases/a.scm", "(letrec ((a b) (b 1)) 2)\n;=> error: unassigned-variable"),
            ("cases/b.scm", "1 ;=> 1"),
        ],
    );
    folder
        .run(&["check", "cases", "--cmd", &command])
        .expect(0, &["note: a `letrec` variable can be read before it has its value"]);
}

fn a_wrong_expectation_is_not_blamed_on_it() {
    let (folder, command) = subject(&bugs::subject(&[]), &[("case.scm", "(+ 1 2) ;=> 4")]);
    let report = folder.run(&["check", "case.scm", "--cmd", &command, "--format=json"]).json();
    assert!(
        summaries(&report)[0].contains("not established")
            && report["diagnoses"][0]["cases"] == json!(["case"])
    );
}

fn every_report_has_the_causes() {
    let (text, said) = (bugs::subject(&["zero-is-false"]), "0 is taken as false");
    let short = check(&text, &["--name=mistakes/"]);
    short.expect(
        1,
        &[
            said,
            "(if 0 1 2) should give 1, but gives 2",
            "R5RS 6.3.1",
            "Most worth adding",
            "--all",
        ],
    );
    assert!(short.out.lines().count() < 25 && !short.out.contains("FAIL"), "{}", short.out);
    check(&text, &["--name=mistakes/", "--cause=1"]).expect(1, &["mistakes/zero-taken-as-false"]);
    for format in ["--format=html", "--format=junit"] {
        check(&text, &["--name=mistakes/zero", format]).expect(1, &[said]);
    }
    let (folder, command) = subject(&text, &[]);
    let compared = folder.run(&[
        "compare",
        "--on=eager",
        "--cmd",
        &command,
        "-e",
        "(define (f n) (if n 'a 'b)) (f (- 1 1))",
    ]);
    assert!(!compared.expect(1, &[said]).out.contains("unexplained"));
}
