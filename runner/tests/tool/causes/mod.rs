//! Stand-ins and diagnoses. The benchmark plants every bug of `bugs.txt`; these tests plant a few.

mod in_process;

use evaldiff_core::diagnose::MISTAKES;
use evaldiff_core::engine::{ACTS, EAGER, Feature};
use evaldiff_core::program::{Outline, Program};
use evaldiff_runtime::Settings;
use serde_json::{Value, json};

use crate::binary::atoms;
use crate::subject as bugs;
use in_process::{check_cases, check_suite};

fn summaries(report: &Value) -> Vec<&str> {
    report["diagnoses"]
        .as_array()
        .unwrap()
        .iter()
        .map(|one| one["summary"].as_str().unwrap())
        .collect()
}

#[test]
fn known_mistakes_are_true_and_small() {
    for mistake in MISTAKES.iter() {
        let (case, id) = (&mistake.case, mistake.id);
        let outcomes = EAGER.builtin().run(&case.program, &Settings::default());
        for (form, outcome) in outcomes.iter().enumerate() {
            let expected = case.expectations[form].answer(EAGER.defaults);
            assert_eq!(expected.is_some(), mistake.wrongly(form).is_some(), "{id}");
            assert!(expected.is_none_or(|it| it.is_met_by(&outcome.answer)), "{id}: {outcome:?}");
            assert_ne!(mistake.wrongly(form), Some(outcome.answer.to_string().as_str()), "{id}");
        }
        let is_small = case.program.count_atoms() <= 45;
        assert!(Outline::of(&case.program.forms).malformed.is_empty() && is_small, "{id}");
        let is_known =
            |word: &str| ACTS.iter().any(|it| it.0 == word) || Feature::parse(word).is_some();
        assert!(mistake.words("blocks").into_iter().all(is_known), "{id}");
        let is_whole = case.field("section").is_some() && case.has_expectations();
        let namesakes = MISTAKES.iter().filter(|other| other.id == id).count();
        assert!(mistake.summary.is_none() || is_whole && namesakes == 1, "{id}");
    }
}

#[test]
fn every_bug_has_a_place() {
    for bug in bugs::all() {
        assert!(Program::from_text(bug.name, bugs::subject(&[bug.name])).is_ok(), "{}", bug.name);
    }
}

#[test]
fn a_sound_interpreter_has_no_cause() {
    let report = check_suite(&bugs::subject(&[]), &["mistakes/", "forms/let"]);
    assert_eq!((&report["diagnoses"], &report["notes"]), (&json!([]), &json!([])));
}

#[test]
#[ignore = "slow"]
fn a_basic_slip_is_one_cause_under_its_own_name() {
    for bug in bugs::all().iter().filter(|bug| bug.group == "named") {
        let report = check_suite(
            &bugs::subject(&[bug.name]),
            &["mistakes/", "forms/", "defines/", "environments/"],
        );
        let ids =
            Vec::from_iter(report["diagnoses"].as_array().unwrap().iter().map(|it| &it["id"]));
        assert_eq!(ids, [bug.name], "{:#}", report["diagnoses"]);
    }
}

#[test]
fn what_needs_a_broken_core_is_blocked() {
    let cases = ["(let* ((x 1)) (if x 1 2)) (if (> 1 2) 1 2) ;=> 2", "(and (< 2 1) 5) ;=> #f"];
    let report = check_cases(&bugs::subject(&["false-is-true"]), &cases);
    assert_eq!(summaries(&report), ["false is taken as true"]);
    assert_eq!(report["diagnoses"][0]["blocks"], json!(["0", "1"]));
}

#[test]
fn three_bugs_are_three_causes_in_order() {
    let text = bugs::subject(&["surplus-arguments", "assoc-with-eq", "or-twice"]);
    let report = check_suite(&text, &["mistakes/or", "mistakes/assoc", "errors/arity-too-many"]);
    let due = ["`or` evaluates a true operand twice", "`assoc` compares with `eq?`"];
    assert_eq!(summaries(&report), due);
    let note = "a procedure accepts more arguments than it has parameters";
    assert_eq!(report["notes"][0]["summary"], note);
    let first = &report["diagnoses"][0];
    assert_eq!(
        [&first["expected"], &first["actual"], &first["cases"][0]],
        ["1", "2", "mistakes/or-evaluates-twice"]
    );
}

#[test]
fn a_fault_with_no_sentence_gets_its_feature() {
    let text = bugs::subject(&[]).replace(
        "env)) (evaluate-body (cdr parts) env) #f))",
        "env)) (evaluate (cadr parts) env) #f))",
    );
    let report = check_suite(&text, &["forms/when"]);
    assert!(matches!(summaries(&report)[..], [only] if only.starts_with("`when` ")), "{report}");
    assert!(atoms(report["diagnoses"][0]["program"].as_str().unwrap()) <= 8, "{report}");
}

#[test]
fn one_program_is_one_cause() {
    let report = check_suite(
        &bugs::subject(&["empty-string-is-false"]),
        &["control/filter", "mistakes/other-values-taken-as-false"],
    );
    assert_eq!(summaries(&report), ["a test is not judged by whether it is `#f`"]);
}

#[test]
fn a_wrong_lookup_is_not_blamed_on_assignment() {
    let report = check_suite(
        &bugs::subject(&["outermost-binding-wins"]),
        &["mistakes/dynamic-scope", "environments/built-in-names-bound-locally"],
    );
    let found = summaries(&report);
    assert_eq!(found, ["a name is looked up from the outermost frame inwards"]);
}

/// The only cause of a case's failure, on the subject with this change made.
fn cause_of(case: &str, old: &str, new: &str) -> Value {
    let sound = bugs::subject(&[]);
    assert_eq!(sound.matches(old).count(), 1, "{old}");
    let report = check_cases(&sound.replace(old, new), &[case]);
    assert_eq!(summaries(&report).len(), 1, "{report}");
    report["diagnoses"][0].clone()
}

#[test]
fn a_missed_error_is_not_blamed_on_branches() {
    let cause = cause_of(
        "(if missing 0 0) ;=> error: unbound-variable",
        "(cond ((true? (evaluate (car parts) env))",
        "(cond ((and (symbol? (car parts)) (not (find-binding (car parts) env))) 0) ((true? (evaluate (car parts) env))",
    );
    assert_eq!(cause["summary"], "no error from a program that uses `if` and little else");
}

#[test]
fn a_name_of_the_host_language_is_blamed_on_spelling() {
    let cause = cause_of(
        "(define undefined 1)\n(cons undefined 2) ;=> (1 . 2)",
        "(cond ((symbol? form)",
        "(cond ((eq? form 'undefined) 0) ((symbol? form)",
    );
    assert!(cause["summary"].as_str().unwrap().starts_with("some names do not work"), "{cause}");
}

#[test]
fn a_shadowed_else_is_not_blamed_on_cond() {
    let cause = cause_of(
        "((lambda (else) (cond (else 1))) #f)\n((lambda (else) (cond (#f 0) (else 1) (#t 2))) #f) ;=> 2",
        "(and (eq? form word) (not (find-binding word env)))",
        "(eq? form word)",
    );
    assert!(cause["summary"].as_str().unwrap().contains("keyword"), "{cause}");
}

#[test]
fn a_fault_in_force_is_not_blamed_on_delay_alone() {
    let cause = cause_of(
        "(force (delay 7)) ;=> 7\n(force (delay (cons 1 2))) ;=> (1 . 2)",
        "(define replaced (list))",
        "(define replaced `((force ,(lambda (p) (if (pair? (force p)) (car (force p)) (force p))))))",
    );
    assert_eq!(cause["summary"], "a wrong value from `delay` or `force`");
}

#[test]
fn a_stream_that_forgets_is_not_blamed_on_truth() {
    let text = bugs::subject(&[])
        .replace("(delay (evaluate (car parts) env))", "(lambda () (evaluate (car parts) env))")
        .replace("(define replaced (list))", "(define replaced `((force ,(lambda (p) (p))) (stream-car ,car) (stream-cdr ,(lambda (s) ((cdr s))))))");
    let report = check_suite(&text, &["forms/cons-stream-delays-the-tail"]);
    assert_eq!(summaries(&report), ["a promise is evaluated every time that it is forced"]);
}

#[test]
fn a_wider_mistake_explains_narrower_ones() {
    let report = check_suite(&bugs::subject(&["only-true-is-true"]), &["taken-as-false"]);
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

#[test]
#[ignore = "slow"]
fn a_bare_core_runs_half_of_the_cases() {
    let names = evaldiff::internals::suite().into_iter().map(|entry| entry.name);
    let names = Vec::from_iter(names.filter(|name| !name.starts_with("tail-calls/")));
    let report = check_suite(&bare(&[]), &Vec::from_iter(names.iter().map(String::as_str)));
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

#[test]
fn stand_ins_show_the_bug_behind_what_is_lacked() {
    let case = "(define (f x) (cond (x 'yes) (else 'no)))\n(f 0)\n;=> yes";
    let report = check_cases(&bare(&["zero-is-false"]), &[case]);
    assert_eq!(
        [&report["results"][0]["status"], &report["results"][0]["with_stand_ins"]],
        ["fail", "fail"]
    );
    assert_eq!(summaries(&report), ["0 is taken as false"]);
}

#[test]
fn what_r5rs_allows_is_a_note_except_in_a_users_own_case() {
    let lenient = bugs::subject(&["surplus-arguments"]);
    let said = "a procedure accepts more arguments than it has parameters";
    let report = check_suite(&lenient, &["errors/"]);
    assert_eq!((summaries(&report), &report["notes"][0]["summary"]), (vec![], &json!(said)));
    let report = check_cases(&lenient, &["((lambda (a) a) 1 2)\n;=> error: arity"]);
    assert_eq!((summaries(&report), &report["results"][0]["status"]), (vec![said], &json!("fail")));
}

#[test]
fn a_wrong_expectation_is_not_blamed_on_it() {
    let report = check_cases(&bugs::subject(&[]), &["(+ 1 2) ;=> 4"]);
    let due = "the cause was not established: the nearest built-in evaluator fails too, so check the expectation";
    assert_eq!((summaries(&report), &report["diagnoses"][0]["cases"]), (vec![due], &json!(["0"])));
}
