//! Verdicts on exercises. Each test adds answers, right and wrong, to the tutorial's evaluator.

use serde_json::Value;

use super::evaluators::{LOOP, check, mine, progress, said_of};
use crate::binary::Folder;

/// The evaluator with these special forms, each a keyword and an expression in `parts` and `env`.
pub fn with_forms(forms: &[(&str, &str)]) -> String {
    let add = |(keyword, body): &(&str, &str)| {
        format!(
            "(set! special-forms (cons (cons '{keyword} (lambda (parts env) {body})) special-forms))\n"
        )
    };
    mine(&[(LOOP, &forms.iter().map(add).collect::<String>())])
}

/// The exercise's status, and the sentences of its causes or of its obstacle.
pub fn verdict(text: &str, number: &str) -> String {
    let report = check(text, &[]);
    let all = report["exercises"].as_array().unwrap();
    let one = all.iter().find(|one| one["exercise"] == number).unwrap();
    let causes = one["diagnoses"]
        .as_array()
        .unwrap()
        .iter()
        .chain([&one["obstacle"]])
        .flat_map(Value::as_str);
    Vec::from_iter(one["status"].as_str().into_iter().chain(causes)).join(": ")
}

pub const WHILE: &str =
    "(let again () (if (holds? (car parts) env) (begin (evaluate-body (cdr parts) env) (again))))";

#[test]
#[ignore = "slow"]
fn a_loop_is_done_only_if_it_is_right() {
    let with_a_helper = |name: &str| {
        format!(
            "(evaluate `((lambda () (define ({name}) (if ,(car parts) (begin ,@(cdr parts) ({name})))) ({name}))) env)"
        )
    };
    let only_the_first = WHILE.replace("(cdr parts)", "(list (cadr parts))");
    for (keyword, body, due) in [
        ("while", WHILE, "done"),
        ("solange", WHILE, "done"),
        ("while", &with_a_helper("%again"), "done"),
        ("while", &with_a_helper("again"), "wrong: `while` captures a variable called `again`"),
        ("solange", &only_the_first, "wrong: `solange` does not run every form of its body"),
        (
            "while",
            "(evaluate-sequnce parts env)",
            "wrong: `while` does not repeat its body as often as its test says",
        ),
    ] {
        assert_eq!(verdict(&with_forms(&[(keyword, body)]), "4.9"), due, "{body}");
    }
}

#[test]
#[ignore = "slow"]
fn a_helper_is_caught_even_if_the_right_answer_has_its_name_elsewhere() {
    let or = "(and (pair? parts) (evaluate `((lambda (first) (if first first (or ,@(cdr parts)))) ,(car parts)) env))";
    let due = "wrong: `and` or `or` captures a variable called `first`";
    assert_eq!(verdict(&with_forms(&[("or", or)]), "4.4"), due);
}

#[test]
#[ignore = "slow"]
fn a_binding_is_removed_wherever_it_is_in_its_frame() {
    let right =
        "(set-car! env (remove (lambda (binding) (eq? (car binding) (car parts))) (car env)))";
    let only_the_first = "(if (eq? (caaar env) (car parts)) (set-car! env (cdar env)))";
    assert_eq!(verdict(&with_forms(&[("forget!", right)]), "4.13"), "done");
    let due = "wrong: `unbind!` does not remove a binding that is not first in its frame";
    assert_eq!(verdict(&with_forms(&[("unbind!", only_the_first)]), "4.13"), due);
    // It does nothing to a quoted name, but that is not its syntax.
    let slips = format!("(if (assq (car parts) (car env)) ({right}))");
    let report = check(&with_forms(&[("unbind!", &slips)]), &[]);
    let example = report["diagnoses"][0].to_string();
    assert!(example.contains("(unbind! a)") && example.contains("not a procedure"), "{example}");
}

#[test]
#[ignore = "slow"]
fn a_letrec_as_the_exercise_prescribes_it_fails_nothing() {
    let body = "(evaluate `(let ,(map (lambda (it) (list (car it) 0)) (car parts))
                             ,@(map (lambda (it) (cons 'set! it)) (car parts)) ,@(cdr parts)) env)";
    let report = check(&with_forms(&[("letrec", body)]), &[]);
    assert_eq!(
        (progress(&report, "4.20").as_str(), report["diagnoses"].to_string().as_str()),
        ("done", "[]")
    );
}

const AMB: &str = include_str!("../../subject/amb.scm");

#[test]
fn the_evaluator_that_the_loop_calls_is_checked_and_the_other_is_named() {
    let habits = said_of(&(mine(&[(LOOP, "")]) + AMB), &["--name=forms/if"]);
    assert!(
        habits.contains("(search EXP (setup-environment) SUCCEED FAIL)")
            && habits.contains("the evaluator `evaluate`"),
        "{habits}"
    );
}

#[test]
#[ignore = "slow"]
fn a_nondeterministic_evaluator_is_held_to_its_section() {
    let with = |old: &str, new: &str| {
        assert!(AMB.contains(old), "{old}");
        let tails =
            "(define (tails items) (if (null? items) '() (cons items (tails (cdr items)))))";
        mine(&[(LOOP, tails)]) + &AMB.replace(old, new)
    };
    let report = check(&with("", ""), &[]);
    for number in ["amb", "4.50", "4.51", "4.52", "4.53", "4.54"] {
        assert_eq!(progress(&report, number), "done", "{number}: {}", report["diagnoses"]);
    }
    assert_eq!(verdict(&with("((require)", "((require-form)"), "4.54"), "done");
    let due = "started: it needs `amb`, which is wrong";
    assert_eq!(verdict(&with("(choose parts)", "(choose (reverse parts))"), "4.52"), due);
    // Going back to a choice defines its name again, which no program without `amb` has shown here.
    let spoiled = verdict(&(with("", "") + SECOND_DEFINE_UNBINDS), "amb");
    assert!(spoiled.ends_with("goes wrong, but the fault may lie elsewhere"), "{spoiled}");
    for (old, new, number, due) in [
        ("(choose parts)", "(choose (reverse parts))", "amb", "from left to right"),
        ("(set-cdr! binding old)", "", "amb", "`set!` is not undone"),
        ("(choose (shuffled parts))", "(choose parts)", "4.50", "the same choice first"),
        (
            "(choose (shuffled parts))",
            "(begin (for-each set-car! (tails parts) (shuffled parts)) (choose parts))",
            "4.50",
            "`ramb`",
        ),
        ("(assign #f)", "(assign #t)", "4.51", "`permanent-set!` is undone"),
        ("env yes no))))", "env yes (lambda () 0)))))", "4.52", "earlier choice"),
        (
            "(if value (yes 'ok no) (no))",
            "(if value (no) (yes 'ok no))",
            "4.54",
            "just when its test is false",
        ),
    ] {
        let found = verdict(&with(old, new), number);
        assert!(found.starts_with("wrong") && found.contains(due), "{number}: {found}");
    }
}

#[test]
#[ignore = "slow"]
fn an_error_that_an_exercise_asks_for_is_no_mere_note() {
    let report = check(&with_forms(&[("make-unbound!", "'ok")]), &[]);
    let due = "`make-unbound!` does not remove the only binding of a frame";
    assert_eq!(report["diagnoses"][0]["summary"], due);
}

#[test]
#[ignore = "slow"]
fn operands_that_are_left_to_map_have_no_order_of_their_own() {
    let text = mine(&[(
        "(evaluate-operands (cdr exp) env)",
        "(map (lambda (it) (evaluate it env)) (cdr exp))",
    )]);
    let module = format!("#lang sicp\n(#%provide (all-defined))\n{}", text.replace(LOOP, ""));
    let folder = Folder::with(&[("main.rkt", "(#%require \"core.rkt\")"), ("core.rkt", &module)]);
    let report = folder.run(&["check", "--evaluator=main.rkt", "--format=json"]).json();
    assert_eq!(progress(&report, "4.1"), "not started");
}

#[test]
#[ignore = "slow"]
fn hoisting_constants_does_not_make_definitions_simultaneous() {
    let hoisted = "(let ((is-early? (lambda (it) (and (pair? it) (eq? (car it) 'define) (number? (caddr it))))))
        (make-closure (car parts) (append (filter is-early? (cdr parts)) (remove is-early? (cdr parts))) env))";
    let due = "wrong: definitions are simultaneous only where a value is a constant";
    assert_eq!(verdict(&with_forms(&[("lambda", hoisted)]), "4.19"), due);
}

#[test]
#[ignore = "slow"]
fn a_slip_in_their_code_is_not_the_error_that_is_due() {
    let marks = "(set-cdr! (assq (car parts) (car env)) 'gone)";
    let with = |complaint: &str| {
        let lookup = format!(
            "(let ((it (cdr (binding-of name env)))) (if (eq? it 'gone) ({complaint} name) it)))"
        );
        with_forms(&[("make-unbound!", marks)]).replace("(cdr (binding-of name env)))", &lookup)
    };
    assert_eq!(verdict(&with("error"), "4.13"), "done");
    assert!(verdict(&with("eror"), "4.13").starts_with("wrong"));
}

pub const SECOND_DEFINE_UNBINDS: &str = "(define (bind! name value env)
    (let ((old (assq name (car env))))
      (if old (set-car! old value) (set-car! env (cons (cons name value) (car env))))))";

#[test]
#[ignore = "slow"]
fn a_keyword_may_be_in_the_table_of_primitives_too() {
    let twice = "(and (pair? parts) (if (evaluate (car parts) env) (evaluate (car parts) env) (evaluate `(or ,@(cdr parts)) env)))";
    let text = with_forms(&[("or", twice)])
        .replace("(list 'car car)", "(list 'car car) (list 'or car) (list 'and car)");
    assert_eq!(verdict(&text, "4.4"), "wrong: `or` evaluates a true operand twice");
}

#[test]
#[ignore = "slow"]
fn an_error_of_their_own_that_prints_and_returns_is_an_error() {
    let removes =
        "(set-car! env (remove (lambda (binding) (eq? (car binding) (car parts))) (car env)))";
    let text = with_forms(&[("make-unbound!", removes)]) + "(define (error . all) (display all))";
    assert_eq!(verdict(&text, "4.13"), "done");
}

#[test]
#[ignore = "slow"]
fn the_continuations_of_a_search_never_return() {
    let text = mine(&[(LOOP, "")]) + AMB;
    let goes_on = "(define inner search)
        (define (ambeval exp env yes no) (inner exp env yes no) (yes 'too-late no))";
    assert_eq!(
        verdict(&(text.replace("(search (read)", "(ambeval (read)") + goes_on), "amb"),
        "done"
    );
}

#[test]
#[ignore = "slow"]
fn a_scan_is_tried_on_bodies_without_definitions() {
    let scans = |is_a_definition: &str| {
        format!(
            "(let ((names (map (lambda (it) (if (pair? (cadr it)) (caadr it) (cadr it)))
                               (filter (lambda (it) (and (pair? it) {is_a_definition})) (cdr parts)))))
               (make-closure (car parts) (append (map (lambda (it) `(define ,it '*unassigned*)) names) (cdr parts)) env))"
        )
    };
    let checks =
        "(let ((it (cdr (binding-of name env)))) (if (eq? it '*unassigned*) (error name) it)))";
    let with = |test: &str| {
        with_forms(&[("lambda", &scans(test))]).replace("(cdr (binding-of name env)))", checks)
    };
    let due = "wrong: the body of a procedure that `define` makes is not scanned out";
    assert_eq!(verdict(&with("(eq? (car it) 'define)"), "4.16"), due);
    let through_lambda = "(evaluate `(lambda ,(cdar parts) ,@(cdr parts)) env)";
    let with =
        |test| with(test).replace("(make-closure (cdar parts) (cdr parts) env)", through_lambda);
    assert_eq!(verdict(&with("(eq? (car it) 'define)"), "4.16"), "done");
    assert_ne!(
        verdict(
            &with("(or (eq? (car it) 'define) (and (eq? (car it) 'lambda) (car (cadr it)) #f))"),
            "4.16"
        ),
        "done"
    );
}

#[test]
#[ignore = "slow"]
fn a_form_in_a_search_keeps_the_choices_inside_it() {
    let with = |afterwards: &str| {
        let form = format!(
            "((let) (search `((lambda ,(map car (car parts)) ,@(cdr parts)) ,@(map cadr (car parts)))
                            env (lambda (value more) (yes value {afterwards})) no))
             ((begin)"
        );
        verdict(&(mine(&[(LOOP, "")]) + &AMB.replace("((begin)", &form)), "4.6")
    };
    assert_eq!(with("more"), "done");
    assert_eq!(with("no"), "wrong: a failure does not go back to a choice inside a `let`");
}
