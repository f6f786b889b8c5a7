//! `mark`

use serde_json::json;

use super::evaluators::{LOOP, mine};
use crate::binary::Folder;

const TWICE: &str =
    "(set! special-forms (cons (cons 'twice (lambda (parts env) BODY)) special-forms))";

fn class(submissions: &[(&str, &str)]) -> Folder {
    let folder = Folder::with(submissions);
    folder.write("base.scm", mine(&[(LOOP, "")]));
    folder.write(
        "work/twice.scm",
        ";; It runs twice.\n(define n 0)\n(begin (twice (set! n (+ n 1))) n)\n;=> 2\n",
    );
    folder
}

fn right() -> String {
    TWICE.replace("BODY", "(evaluate (car parts) env) (evaluate (car parts) env)")
}

const MARK: [&str; 4] = ["mark", "class", "--base=base.scm", "--assignment=work"];

#[test]
#[ignore = "slow"]
fn one_that_cannot_be_run_gets_its_reason_and_the_rest_go_on() {
    let folder = class(&[
        ("class/a.scm", &right()),
        ("class/b/main.scm", "(load \"base.scm\") (load \"part.scm\")"),
        ("class/b/part.scm", &TWICE.replace("BODY", "(evaluate (car parts) env)")),
        ("class/c.scm", ";; Nothing yet."),
        ("class/d.scm", "(define (broken"),
        ("class/e.scm", "(define (spin) (spin)) (spin)"),
        ("class/f.scm", "(define (grow it) (grow (cons (make-vector 9999 0) it))) (grow '())"),
    ]);
    let finished = folder.run(&[&MARK[..], &["--format=csv", "--memory=16M"]].concat());
    let rows = Vec::from_iter(finished.expect(1, &[]).out.lines());
    assert_eq!(
        rows[..4],
        [
            "submission,twice,note",
            "a,done,",
            "b,wrong,`twice` does not do what the case expects",
            "c,not started,"
        ]
    );
    for (row, due) in rows[4..].iter().zip(["could not be loaded", "steps", "memory"]) {
        assert!(row.contains(due), "{row}");
    }
    assert_eq!(rows.len(), 7);
}

#[test]
fn a_submission_cannot_load_anothers_files() {
    let folder = class(&[
        ("class/a.scm", &right()),
        ("class/b.scm", "(load \"a.scm\")"),
        ("class/c/main.scm", "(load \"../a.scm\")"),
    ]);
    let report = folder.run(&[&MARK[..], &["--format=json"]].concat()).json();
    let [a, b, c] = &report["submissions"].as_array().unwrap()[..] else { panic!("{report}") };
    assert_eq!((&a["exercises"][0]["status"], &a["error"]), (&json!("done"), &json!(null)));
    for copier in [b, c] {
        assert_eq!(copier["exercises"][0]["status"], "not started");
        assert!(copier["error"].as_str().unwrap().contains("there is no file"), "{copier}");
    }
}

#[test]
fn names_stay_text() {
    let folder = class(&[("class/=1+1,x.scm", &right()), ("class/@a&b.scm", &right())]);
    let with = |format: &str| folder.run(&[&MARK[..], &[format]].concat());
    with("--format=csv").expect(0, &["\"'=1+1,x\",done", "'@a&b,done"]);
    with("--format=html").expect(0, &["@a&amp;b"]);
}

#[test]
#[ignore = "slow"]
fn without_an_assignment_the_columns_are_the_exercises() {
    let wrong = "(set! special-forms (cons (cons 'and (lambda (parts env) #t)) special-forms))";
    let folder = class(&[("class/a.scm", ""), ("class/b.scm", wrong)]);
    let out = folder.run(&[&MARK[..3], &["--format=csv"]].concat()).out;
    let starts = [
        "submission,4.1,4.4,4.5,4.6,",
        "a,done,done,not started,done,",
        "b,done,wrong,not started,done,",
    ];
    assert!(
        out.lines().count() == 3
            && out.lines().zip(starts).all(|(row, start)| row.starts_with(start)),
        "{out}"
    );
}

#[test]
#[ignore = "slow"]
fn a_submission_has_the_causes_that_check_finds() {
    let folder =
        Folder::with(&[("class/a.scm", include_str!("../../../../docs/tutorial/mine.scm"))]);
    let marked = folder.run(&["mark", "class", "--format=json"]).json();
    let checked = folder.run(&["check", "--evaluator=class/a.scm", "--format=json"]).json();
    let ids = |all: &serde_json::Value| {
        Vec::from_iter(all.as_array().unwrap().iter().map(|it| it["id"].clone()))
    };
    assert_eq!(ids(&marked["submissions"][0]["diagnoses"]), ids(&checked["diagnoses"]));
}
