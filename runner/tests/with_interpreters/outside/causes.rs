//! Causes as the commands show them. `tool/causes` tests how they are found.

use libtest_mimic::Trial;

use super::binary::Finished;
use super::{bugs, subject};

pub fn trials() -> Vec<Trial> {
    trials![
        a_form_that_fails_only_inside_another_is_shown_there,
        a_stand_in_does_not_mend_by_chance;
        slow:
        every_report_has_the_causes,
    ]
}

fn check(text: &str, flags: &[&str]) -> Finished {
    let (folder, command) = subject(text, &[]);
    folder.run(&[&["check", "--cmd", &command], flags].concat())
}

fn a_form_that_fails_only_inside_another_is_shown_there() {
    let text = bugs::subject(&[]).replace(
        "(cond ((symbol? form)",
        "(cond ((and (pair? form) (list? form) (member '(or) form)) (error \"empty\")) ((symbol? form)",
    );
    let (folder, command) = subject(&text, &[("case.scm", "(or) ;=> #f")]);
    let report = folder.run(&["check", "case.scm", "--cmd", &command, "--format=json"]).json();
    assert_eq!(report["diagnoses"][0]["program"], "(define value (or))\nvalue");
}

fn a_stand_in_does_not_mend_by_chance() {
    let (folder, command) = subject(&bugs::subject(&["zero-is-false"]), &[]);
    folder
        .run(&["compare", "--on=eager", "--cmd", &command, "-e", "(if 0 0)"])
        .expect(1, &["0 is taken as false"]);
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
