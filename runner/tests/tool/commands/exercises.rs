//! Verdicts on exercises. Each test adds answers, right and wrong, to the tutorial's evaluator.

use serde_json::Value;

use super::evaluators::{LOOP, check, lazy, mine, progress, said_of};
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
fn verdict(text: &str, number: &str) -> String {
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

const WHILE: &str =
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
fn a_syntax_of_its_own_can_be_declared() {
    let body = format!(
        "(let ((parts (if (eq? (cadr parts) 'do) (cons (car parts) (cddr parts)) (error \"no do\")))) {WHILE})"
    );
    let text = with_forms(&[("while", &body)]);
    assert!(
        verdict(&text, "4.9").ends_with("if its syntax is another, say so with `evaldiff-while`")
    );
    assert_eq!(
        verdict(&(text + "(define (evaldiff-while test . body) `(while ,test do ,@body))"), "4.9"),
        "done"
    );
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
fn a_declaration_that_is_only_skipped_is_no_wrong_answer() {
    let names = "(map (lambda (it) (if (pair? it) (car it) it)) names)";
    let text = mine(&[("(list closure-tag names", &format!("(list closure-tag {names}"))]);
    assert_eq!(
        verdict(&text, "4.31"),
        "started: the answer may be meant for another of its evaluators"
    );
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

const SECOND_DEFINE_UNBINDS: &str = "(define (bind! name value env)
    (let ((old (assq name (car env))))
      (if old (set-car! old value) (set-car! env (cons (cons name value) (car env))))))";

#[test]
#[ignore = "slow"]
fn a_fault_in_the_core_is_not_charged_to_an_exercise() {
    let only_the_first = WHILE.replace("(cdr parts)", "(list (cadr parts))");
    let loses_false = "(define (lookup name env) (or (cdr (binding-of name env)) (error name)))";
    let due = "started: `((lambda (no) (while no (no-such-procedure)) 7) (= 1 2))` goes wrong, but the fault may lie elsewhere";
    let with = |body: &str, fault: &str| verdict(&(with_forms(&[("while", body)]) + fault), "4.9");
    assert_eq!(with(WHILE, loses_false), due);
    // A fault that the exercise does not run into hides neither a right answer nor a wrong one.
    assert_eq!(with(WHILE, SECOND_DEFINE_UNBINDS), "done");
    assert!(with(&only_the_first, SECOND_DEFINE_UNBINDS).starts_with("wrong"));
}

#[test]
#[ignore = "slow"]
fn a_right_rewriting_is_not_charged_with_the_form_that_it_uses() {
    let one_form_let =
        "(evaluate `((lambda ,(map car (car parts)) ,(cadr parts)) ,@(map cadr (car parts))) env)";
    let with = |innermost: &str| {
        let nested = format!(
            "(evaluate (if (null? (car parts)) {innermost} `(let (,(caar parts)) (let* ,(cdar parts) ,@(cdr parts)))) env)"
        );
        verdict(&with_forms(&[("let", one_form_let), ("let*", &nested)]), "4.7")
    };
    let right = with("`(let () ,@(cdr parts))");
    assert!(
        right.starts_with("started") && right.contains("rightly rewritten into `(let "),
        "{right}"
    );
    assert!(with("`(let () ,(cadr parts))").starts_with("wrong"));
}

#[test]
#[ignore = "slow"]
fn a_scan_is_wrong_if_procedures_work_without_it_and_it_rewrites_them_wrongly() {
    let with = |more: &[(&str, &str)], body: &str| {
        let scan = format!(
            "(define (scan body)
               (let ((names (map cadr (filter (lambda (it) (and (pair? it) (eq? (car it) 'define) (symbol? (cadr it)))) body))))
                 (if (null? names) body (let ((frame `(let ,(map (lambda (it) `(,it '*unassigned*)) names) ,@body))) {body}))))"
        );
        let forms =
            [&[("lambda", "(make-closure (car parts) (scan (cdr parts)) env)")], more].concat();
        verdict(&(with_forms(&forms) + &scan), "4.16")
    };
    assert!(with(&[], "frame").starts_with("wrong"));
    assert!(with(&[("let", "(error \"no let\")")], "(list frame)").starts_with("started"));
}

#[test]
#[ignore = "slow"]
fn an_attempt_that_breaks_the_core_has_been_started() {
    let breaks = "(make-closure (car parts) (cons '*unassigned* (cdr parts)) env)";
    let due = "started: it cannot be checked while a small program of the core's forms goes wrong";
    assert_eq!(verdict(&with_forms(&[("lambda", breaks)]), "4.16"), due);
}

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
fn a_let_that_is_taken_for_a_named_one_is_not_charged_to_the_plain_one() {
    let with = |is_named: &str| {
        let body = format!(
            "(if {is_named}
                 (evaluate `((lambda () (define (,(car parts) ,@(map car (cadr parts))) ,@(cddr parts))
                                        (,(car parts) ,@(map cadr (cadr parts))))) env)
                 (evaluate `((lambda ,(map car (car parts)) ,@(cdr parts)) ,@(map cadr (car parts))) env))"
        );
        verdict(&with_forms(&[("let", &body)]), "4.6")
    };
    assert_eq!(
        [with("(symbol? (car parts))"), with("(not (pair? (car parts)))")],
        ["done", "started: `(let () 7)` goes wrong in the code for a later exercise"]
    );
}

#[test]
#[ignore = "slow"]
fn a_quoted_list_that_fails_with_a_strict_cons_has_been_attempted() {
    let with = |end: &str| {
        let quotes = format!(
            "(let ((it (car parts)))
               (cond ((pair? it) (evaluate `(cons ',(car it) ,(if (null? (cdr it)) {end} `',(cdr it))) env))
                     (else it)))"
        );
        let quote = format!("(cons 'quote (lambda (parts env) {quotes}))");
        verdict(&lazy(&[("(cons 'quote (lambda (parts env) (car parts)))", &quote)]), "4.33")
    };
    assert_eq!(with("''()"), "done");
    assert_eq!(
        with("'nil"),
        "started: `(null? (cdr (quote (a))))` goes wrong, but the fault may lie elsewhere"
    );
}

#[test]
#[ignore = "slow"]
fn a_rewriting_may_use_a_constant_of_their_own() {
    let letrec = "(evaluate `(let ,(map (lambda (it) (list (car it) '*unassigned*)) (car parts))
                               ,@(map (lambda (it) (cons 'set! it)) (car parts)) ,@(cdr parts)) env)";
    // As in the `amb` evaluator, `set!` reads the value that it replaces.
    let reads = "(begin (lookup (car parts) env) (evaluate-set! parts env))";
    let checks = "(define (lookup name env)
        (cond ((eq? name '*unassigned*) name)
              ((eq? (cdr (binding-of name env)) '*unassigned*) (error \"too early\" name))
              (else (cdr (binding-of name env)))))";
    let found = verdict(&(with_forms(&[("letrec", letrec), ("set!", reads)]) + checks), "4.20");
    assert!(found.starts_with("started"), "{found}");
}

#[test]
#[ignore = "slow"]
fn operands_that_are_evaluated_twice_are_no_attempt_at_an_order() {
    let twice = (
        "(let ((value (evaluate (car exps) env)))",
        "(let ((value (begin (evaluate (car exps) env) (evaluate (car exps) env))))",
    );
    assert_eq!(verdict(&mine(&[twice]), "4.1"), "not started");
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

#[test]
#[ignore = "slow"]
fn a_let_that_analyzes_its_body_first_is_no_named_let() {
    let analyzes =
        "(define (analyzed body) (map (lambda (it) (if (pair? it) (list-copy it) it)) body))";
    let forms = [
        ("lambda", "(make-closure (car parts) (analyzed (cdr parts)) env)"),
        ("let", "(evaluate-let (cons (car parts) (analyzed (cdr parts))) env)"),
    ];
    assert_eq!(verdict(&(with_forms(&forms) + analyzes), "4.8"), "not started");
}

#[test]
#[ignore = "slow"]
fn an_unless_of_two_branches_is_shown_wrong_in_its_own_syntax() {
    let unswapped = "(evaluate `(if ,(car parts) ,(cadr parts) ,(caddr parts)) env)";
    let due = "wrong: `unless` does not evaluate just the branch that its test picks";
    assert_eq!(verdict(&with_forms(&[("unless", unswapped)]), "4.26"), due);
}
