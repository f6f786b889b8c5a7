//! What R5RS demands of an interpreter: the tables, cases that run in part, notes, and the loop of mending.

use libtest_mimic::Trial;
use serde_json::{Value, json};

use super::binary::{Finished, Folder};
use super::toy;

pub fn trials() -> Vec<Trial> {
    trials![
        a_missing_feature_hides_only_the_forms_that_need_it,
        a_primitive_is_one_cause_with_its_smallest_call,
        one_with_no_big_integers_is_told_so_once,
        a_missed_error_hides_no_later_failure;
        slow:
        a_mutation_that_goes_wrong_is_one_cause,
        a_value_that_the_repl_does_not_echo_is_still_wrong,
        the_first_hangs_get_the_whole_timeout,
        one_broken_procedure_does_not_hide_another,
        comparisons_that_go_wrong_alike_are_one_cause,
        integers_of_a_word_are_tried_without_big_ones,
        an_open_answer_may_be_anything_but_a_crash,
        a_variable_that_activations_share_is_caught,
        malformed_text_must_not_kill_it,
        a_missed_error_is_a_note_unless_strict,
        the_r5rs_score_leaves_out_the_books_names,
        a_case_cannot_hide_a_fault_from_the_next,
        a_baseline_says_what_is_mended_and_what_is_next,
    ]
}

/// The toy is `mine`, and the prelude plants its faults.
fn planted(habits: &str, prelude: &str) -> Folder {
    let command = Value::from(toy(habits));
    let configuration =
        format!("[implementations.mine]\ncommand = {command}\nprelude = 'faults.scm'");
    Folder::with(&[("evaldiff.toml", &configuration), ("faults.scm", prelude)])
}

fn check(folder: &Folder, flags: &str) -> Finished {
    folder.run(&Vec::from_iter(["check", "--on=mine"].into_iter().chain(flags.split(' '))))
}

fn programs(report: &Value) -> Vec<&str> {
    report["diagnoses"]
        .as_array()
        .unwrap()
        .iter()
        .map(|it| it["program"].as_str().unwrap())
        .collect()
}

const WRONG_GCD: &str = "(define gcd (let ((right gcd)) (lambda all (if (member -2147483648 all) 0 (apply right all)))))";
const WRONG_MAX: &str = "(define (max . all) (car all))";
const LENIENT_CAR: &str =
    "(define car (let ((right car)) (lambda (x) (if (pair? x) (right x) '()))))";

fn a_missing_feature_hides_only_the_forms_that_need_it() {
    let folder = planted("without=char-upcase", WRONG_MAX);
    let lacking = "(define c (char-upcase #\\a)) c ;=> #\\A\n";
    folder.write("wrong.scm", format!("{lacking}(max 1 2) ;=> 2"));
    folder.write("right.scm", format!("{lacking}(max 2 1) ;=> 2"));
    let report = check(&folder, "wrong.scm right.scm --format=json").expect(1, &[]).json();
    let of = |at: usize| {
        json!([report["results"][at]["status"], report["results"][at]["forms_left_out"]])
    };
    assert_eq!([of(0), of(1)], [json!(["skip", 2]), json!(["fail", 2])]);
    assert_eq!(programs(&report), ["(max 1 2)"]);
}

fn a_primitive_is_one_cause_with_its_smallest_call() {
    let report =
        check(&planted("", WRONG_GCD), "--case=edges/gcd --case=edges/lcm --format=json").json();
    assert_eq!(programs(&report), ["(gcd -2147483648 1)"]);
    assert_eq!(report["diagnoses"][0]["cases"], json!(["edges/gcd"]));
}

fn a_mutation_that_goes_wrong_is_one_cause() {
    let idle = planted("", "(define (vector-fill! items value) 0)");
    let report = check(&idle, "--name=vector-fill --name=vectors/ --format=json").json();
    let summaries = report["diagnoses"].as_array().unwrap().iter().map(|it| &it["summary"]);
    assert_eq!(Vec::from_iter(summaries), ["`vector-fill!` gives a wrong value"]);
}

fn a_value_that_the_repl_does_not_echo_is_still_wrong() {
    let folder = planted("", "(define (abs n) (for-each - '()))");
    folder.write("case.scm", "(abs 7) ;=> 7");
    assert_eq!(programs(&check(&folder, "case.scm --format=json").json()), ["(abs 7)"]);
}

fn the_first_hangs_get_the_whole_timeout() {
    let folder = planted("", "(define (gcd . all) (gcd))");
    let flags = "--case=numbers/greatest-common-divisor --timeout=2 --format=json";
    let report = check(&folder, flags).json();
    assert_eq!(report["results"][0]["failures"][0]["message"], "no answer within 2 s");
    assert_eq!(report["diagnoses"][0]["summary"], "`gcd` never answers");
}

fn one_broken_procedure_does_not_hide_another() {
    let faults = "(define < (let ((right <)) (lambda (a b) (right a b)))) (define (exp n) 1)";
    let report =
        check(&planted("", faults), "--case=edges/exp --case=edges/< --format=json").json();
    let ids = Vec::from_iter(report["diagnoses"].as_array().unwrap().iter().map(|it| &it["id"]));
    assert!(ids.len() == 2 && ids.contains(&&json!("exp")), "{report}");
}

fn comparisons_that_go_wrong_alike_are_one_cause() {
    let faults = "(define (with-the-first right)
          (lambda (a . more) (not (memq #f (map (lambda (b) (right a b)) more)))))
        (define < (with-the-first <)) (define >= (with-the-first >=))";
    let report = check(&planted("", faults), "--case=edges/< --case=edges/>= --format=json").json();
    let summaries = report["diagnoses"].as_array().unwrap().iter().map(|it| &it["summary"]);
    assert_eq!(Vec::from_iter(summaries), ["`<` gives a wrong value, and so does `>=`"]);
}

fn integers_of_a_word_are_tried_without_big_ones() {
    let rounded = "(define expt (let ((right expt)) (lambda (a b) (let ((n (right a b)))
        (if (and (exact? n) (integer? n)) (inexact->exact (exact->inexact n)) n)))))";
    let folder = planted("misreads=100000000000000000000:0", rounded);
    check(&folder, "--case=edges/expt")
        .expect(1, &["no big integers", "`expt` gives a wrong value"]);
}

fn an_open_answer_may_be_anything_but_a_crash() {
    check(&planted("", LENIENT_CAR), "--case=edges/car --strict").expect(0, &["1 passed"]);
    check(&planted("quits=1", ""), "--case=edges/car").expect(0, &["1 passed"]);
    let quits = "(define car (let ((right car)) (lambda (x) (if (null? x) (exit 0) (right x)))))";
    check(&planted("", quits), "--case=edges/car").expect(1, &["kills it (`car`)"]);
}

fn one_with_no_big_integers_is_told_so_once() {
    let folder = planted("misreads=100000000000000000000:0", "");
    let report = check(&folder, "--name=edges/a --name=edges/m");
    report.expect(0, &["0 wrong, 0 skipped", "R5RS allows that"]);
    assert_eq!(report.out.matches("big integers").count(), 1, "{}", report.out);
}

fn a_variable_that_activations_share_is_caught() {
    let shared = "(define v 0) (define-syntax let* (syntax-rules (v)
        ((_ ((v x)) body) (begin (set! v x) body))
        ((_ () body ...) (let () body ...))
        ((_ (first rest ...) body ...) (let (first) (let* (rest ...) body ...)))))";
    let report =
        check(&planted("", shared), "--name=scope/let --format=json").expect(1, &[]).json();
    assert_eq!(report["diagnoses"][0]["cases"], json!(["scope/let*"]));
}

fn malformed_text_must_not_kill_it() {
    let flags = "--name=reader/unclosed";
    check(&planted("", ""), flags).expect(0, &["4 passed"]);
    check(&planted("endless prompt=>", ""), flags).expect(2, &["every selected case was skipped"]);
    check(&planted("dies-at-bad-text", ""), flags)
        .expect(1, &["1. text that cannot be read kills it (4 cases)"]);
    let silent = planted("ignores-bad-text", "");
    check(&silent, &format!("{flags} --case=reader/integers"))
        .expect(0, &["note: text that cannot be read is no error"]);

    silent.write("early.scm", "(evaldiff-text \"(\") ;=> error: syntax\n1");
    check(&silent, "early.scm").expect(2, &["early.scm:1:1: malformed text must come last"]);
    silent.write("sound.scm", "(evaldiff-text \"()\") ;=> error: syntax");
    check(&silent, "sound.scm").expect(2, &["sound.scm:1:1: this text can be read"]);
}

fn a_missed_error_is_a_note_unless_strict() {
    let folder = planted("", LENIENT_CAR);
    let note = "note: an argument of the wrong type is no error (`car`) (allowed;";
    check(&folder, "--name=errors/").expect(0, &[note, "R5RS 1.3.2"]);
    let strict = check(&folder, "--name=errors/ --strict");
    strict.expect(1, &["1. an argument of the wrong type is no error (`car`)"]);
    assert!(!strict.out.contains("1.3.2"), "{}", strict.out);
}

fn a_missed_error_hides_no_later_failure() {
    let lenient = "(define vector-ref (let ((right vector-ref)) (lambda (v k)
        (cond ((not (and (integer? k) (< -1 k (vector-length v)))) 0) ((= k 2) 'wrong) (else (right v k))))))";
    let report =
        check(&planted("", lenient), "--name=vectors/ --format=json").expect(1, &[]).json();
    assert_eq!(report["diagnoses"][0]["id"], "vector-ref");
    assert_eq!(report["notes"][0]["id"], "missed-range");
}

fn the_r5rs_score_leaves_out_the_books_names() {
    let folder = planted("without=cons-stream,iota", WRONG_MAX);
    let flags = "--name=streams/ --name=iota --case=edges/max --case=edges/min --case=edges/cons --format=json";
    let score = &check(&folder, flags).json()["r5rs"][0];
    let numbers = json!({"section": "6.2", "title": "numbers", "passed": 1, "counted": 2});
    assert_eq!(
        (&score["sections"][0], score["counted"].as_u64().unwrap() - 1),
        (&numbers, score["passed"].as_u64().unwrap())
    );
}

fn a_case_cannot_hide_a_fault_from_the_next() {
    let folder = planted("", WRONG_MAX);
    let together = check(&folder, "--name=numbers/m --format=json").json();
    let results = together["results"].as_array().unwrap();
    assert!(results.iter().any(|it| it["status"] == "fail"));
    for result in results {
        let alone =
            check(&folder, &format!("--case={} --format=json", result["case"].as_str().unwrap()));
        assert_eq!(alone.json()["results"][0]["status"], result["status"]);
    }
}

fn a_baseline_says_what_is_mended_and_what_is_next() {
    let folder = planted("", &format!("{WRONG_GCD} {WRONG_MAX}"));
    let cases = "--case=edges/gcd --case=edges/max --case=edges/min --case=edges/abs";
    check(&folder, &format!("{cases} --save-baseline=known")).expect(0, &[]);
    assert!(folder.read("known").contains("edges/gcd  # `gcd` gives a wrong value\n"));

    folder.write("faults.scm", format!("{WRONG_MAX} (define (min . all) (car all))"));
    let mended = "Mended: 1 `gcd` gives a wrong value (1 case) edges/gcd";
    let (new, next) = ("New 2. `min` gives", "To mend next 1. `max` gives");
    check(&folder, &format!("{cases} --baseline=known"))
        .expect(1, &[mended, new, next, "1 passed, 1 failed, 1 mended, 1 known to fail"]);
    check(&folder, "--baseline=known --only-listed")
        .expect(1, &[mended, "0 passed, 0 failed, 1 mended, 1 known to fail"]);
}
