//! An exercise is charged only with its own faults.

use super::evaluators::{lazy, mine};
use super::exercises::{SECOND_DEFINE_UNBINDS, WHILE, verdict, with_forms};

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
fn operands_that_are_evaluated_twice_are_no_attempt_at_an_order() {
    let twice = (
        "(let ((value (evaluate (car exps) env)))",
        "(let ((value (begin (evaluate (car exps) env) (evaluate (car exps) env))))",
    );
    assert_eq!(verdict(&mine(&[twice]), "4.1"), "not started");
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
