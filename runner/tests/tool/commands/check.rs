use crate::binary::{Folder, evaldiff};

fn check(case: &str) -> crate::binary::Finished {
    Folder::with(&[("cases/topic/one.scm", case)]).run(&["check", "cases"])
}

#[test]
fn each_way_of_failing_fails() {
    for (case, shown) in [
        ("(+ 1 1)\n;=> 3", &["wrong value on eager, analyzing, lazy", "- 3 + 2"][..]),
        ("2.0\n;=> 2", &["wrong value"]),
        (
            "(car 1)\n;=> error: range",
            &["wrong kind of error", "one.scm:1:1: car: expected a pair, got 1"],
        ),
        ("1\n;=> error: type", &["expected an error"]),
        ("(car 1)\n;=> _", &["unexpected error"]),
        ("(car 1)\n1\n;=> 1", &["unexpected error"]),
        ("(display \"a b\\n\")\n;prints \"a\\tb\"", &["wrong output", "- a→b", "+ a·b↵"]),
        ("(display 1)\n;=> _", &["wrong output"]),
        ("(exit)\n1\n;=> 1", &["never reached"]),
        (";; steps: 50\n(define (f) (f))\n(f)\n;=> 1", &["no answer within 50 steps"]),
        ("1\n;=> 1\n;=> [order=normal] 2", &["wrong value on lazy"]),
        ("1\n;=> [order=normal] 1\n;=> 2", &["wrong value on eager, analyzing, lazy"]),
        (
            "(define n 0)\n((lambda (x) n) (set! n 1))\n1\n;=> 1",
            &["one.scm:2:1", "undeclared divergence", "the operand `(set! n 1)`", "never needed"],
        ),
    ] {
        check(case)
            .expect(1, shown)
            .expect(1, &["FAIL topic/one", "rerun: evaldiff check cases/topic/one.scm"]);
    }
}

#[test]
fn a_malformed_case_is_reported_with_its_position() {
    for (case, shown) in [
        ("\n(+ 1 1)", "2:1: the case has no expectation"),
        ("", "1:1: the case has no expectation"),
        ("1 ;=> 1\n (car\n", "2:2: unclosed parenthesis"),
        (";=> 1\n1", "1:1: no form comes before"),
        ("(+ 1 ;=> 1\n 1)", "1:6: this expectation is inside a form"),
        ("1\n;=> [speed=fast] 1", "2:1: unknown trait `speed`"),
        ("1\n;=> [order=quick] 1", "2:1: unknown value `quick` for order"),
        ("1\n;=> [order normal] 1", "2:1: expected trait=value"),
        ("1\n;=> [order=normal 1", "2:1: the guard's `[` is never closed"),
        ("1\n;=> [order=normal]", "2:1: expected one datum"),
        ("1\n;=> error: oops", "2:1: unknown error kind `oops`"),
        ("1\n;=> 1 2", "2:1: expected one datum"),
        ("1\n;prints hi", "2:1: expected a string"),
        ("1 ;=> 1\n;print \"x\"", "2:1: this looks like `;prints`"),
        ("1 ;=> 1\n; prints \"x\"", "2:1: this looks like `;prints`"),
        ("1 ;=> 1\n; => 1", "2:1: this looks like `;=>`"),
        ("1 ;=> 1\n;;=> 1", "2:1: this looks like `;=>`"),
        ("1 ;=> 1\n;; tag: x", "2:1: this looks like `;; tags:`"),
        ("1 ;=> 1\n;; steps: many", "2:1: expected a positive whole number"),
        ("1\n;+ 1", "2:1: `;+` must follow"),
    ] {
        check(case).expect(2, &[&format!("one.scm:{shown}")]);
    }
}

#[test]
fn expectations_are_data_and_may_go_on() {
    let case = ";; => is only a word here, in prose\n\
        (/ 1. 2) ;=> .5\n''a ;=> 'a\n'(1 2) ;=> [1 2]\n'(1 2 3)\n;=> (1\n;+ 2 3) ; a note\n\
        (display \"ab\")\n;prints \"a\"\n;+ \"b\"\n\";=> 2\"\n;=> _\n#| ;=> 3 |#";
    check(case).expect(0, &["1 passed, 0 failed"]);
}

#[test]
fn one_bad_file_does_not_stop_the_others() {
    let folder = Folder::with(&[
        ("a/bad.scm", "("),
        ("a/good.SCM", "1 ;=> 1"),
        ("b c/wrong.scm", "1 ;=> 2"),
        ("a/notes.txt", "("),
    ]);
    folder.run(&["check", "."]).expect(
        2,
        &["bad.scm:1:1", "rerun: evaldiff check './b c/wrong.scm'", "1 passed, 1 failed"],
    );
    let json = folder.run(&["check", ".", "--on", "lazy", "--format", "json"]).json();
    let results: Vec<String> = json["results"]
        .as_array()
        .unwrap()
        .iter()
        .map(|r| format!("{} {} {}", r["case"], r["on"], r["status"]))
        .collect();
    assert_eq!(results, [r#""a/good" "lazy" "pass""#, r#""b c/wrong" "lazy" "fail""#]);
    assert_eq!(json["errors"][0]["case"], "a/bad");
}

#[test]
fn filters_select_cases_and_none_is_an_error() {
    let folder = Folder::with(&[
        ("a/x.scm", ";; tags: sicp-4.2.1\n1 ;=> 1"),
        ("b/y.scm", ";; tags: sicp-4.21\n1 ;=> 2"),
    ]);
    for filter in [["--name", "a/"], ["--case", "a/x"], ["--tag", "sicp-4.2"]] {
        folder.run(&["check", ".", filter[0], filter[1]]).expect(0, &["1 passed, 0 failed"]);
    }
    folder.run(&["check", ".", "--tag", "other"]).expect(2, &["no case is selected"]);
    evaldiff(&["check", "."]).expect(2, &["no case was found"]);
    evaldiff(&["check", "nowhere"]).expect(2, &["no such file"]);
}

#[test]
fn the_built_in_suite_runs_anywhere_and_lists_divergences() {
    evaldiff(&["check", "--case", "strictness/unused-operand", "--divergences"]).expect(
        0,
        &["(try 0 (/ 1 0)) eager error: division-by-zero analyzing error: division-by-zero lazy 1", "in 1 case: order 1"],
    );
}

#[test]
fn a_switch_that_does_not_apply_is_refused() {
    evaldiff(&["check", "--on", "eager+memo=off"])
        .expect(2, &["its switches are defines=sequential|", "operands="]);
    evaldiff(&["check", "--on", "lazy+order=applicative"]).expect(2, &["memo=on|off"]);
    evaldiff(&["check", "--on", "lazy+memo=no"]).expect(2, &["its values are on, off"]);
}
