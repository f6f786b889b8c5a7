//! Causes as the commands show them. `tool/causes` tests how they are found.

use libtest_mimic::Trial;

use super::binary::{Finished, Folder, atoms};
use super::{bugs, subject, toy};

pub fn trials() -> Vec<Trial> {
    trials![
        ;
        slow:
        a_fault_in_the_channel_is_one_cause,
        a_repl_that_gathers_lines_is_told_how_it_errs,
        the_reader_is_told_from_the_printer,
        one_that_dies_now_and_then_has_no_program_blamed,
        one_that_stops_working_is_told_so_once,
        more_effort_settles_more,
        shrink_and_fuzz_give_the_cause_once,
        every_report_has_the_causes,
        a_form_that_fails_only_inside_another_is_shown_there,
        a_stand_in_does_not_mend_by_chance,
    ]
}

fn check(text: &str, flags: &[&str]) -> Finished {
    let (folder, command) = subject(text, &[]);
    folder.run(&[&["check", "--cmd", &command], flags].concat())
}

fn a_form_that_fails_only_inside_another_is_shown_there() {
    let text = bugs::subject(&[]).replace(
        "(cond ((symbol? form)",
        "(cond ((and (pair? form) (eq? (car form) 'define) (member '(or) form)) (error \"empty\")) ((symbol? form)",
    );
    let (folder, command) = subject(&text, &[("case.scm", "(or) ;=> #f")]);
    let report = folder.run(&["check", "case.scm", "--cmd", &command, "--format=json"]).json();
    assert_eq!(report["diagnoses"][0]["program"], "(define value (or))");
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
    assert!(short.out.lines().count() < 28 && !short.out.contains("FAIL"), "{}", short.out);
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

/// The id of each cause that the toy gets with these habits, and whether it is established.
fn causes_of(habits: &str, flags: &[&str]) -> Vec<(String, bool)> {
    let arguments = ["check", "--cmd", &toy(habits), "--format=json"];
    let report = Folder::with(&[]).run(&[&arguments, flags].concat()).json();
    let cause =
        |it: &serde_json::Value| (it["id"].as_str().unwrap().into(), it["established"] == true);
    report["diagnoses"].as_array().unwrap().iter().map(cause).collect()
}

fn a_fault_in_the_channel_is_one_cause() {
    assert_eq!(causes_of("line-limit=200", &["--name=forms/"]), [("long-lines".into(), true)]);
}

fn a_repl_that_gathers_lines_is_told_how_it_errs() {
    // The channel is tested once some case has failed.
    let flags = ["--case=numbers/float-is-contagious"];
    for (habits, id) in [
        ("counts-parentheses", "shared-line"),
        ("counts-parentheses whole-line", "parenthesis-in-a-comment"),
        ("loses-a-line", "line-after-an-error"),
        ("needs-a-line-end", "unended-line"),
    ] {
        let causes = causes_of(&format!("{habits} misreads=.5:.25"), &flags);
        assert_eq!(causes[0], (id.into(), true), "{habits}");
    }
    assert_eq!(causes_of("misreads=.5:.25", &flags).len(), 1);
}

fn the_reader_is_told_from_the_printer() {
    let numbers = ["--name=numbers/float-is-contagious", "--name=numbers/inexact-powers"];
    let reads = causes_of("misreads=.5:.25", &numbers);
    assert_eq!(reads, [("reader-decimal-numbers".into(), true)]);
    let prints = causes_of("without=write,display misprints=.5:.25", &numbers);
    assert_eq!(prints, [("printer-decimal-numbers".into(), true)]);
}

fn one_that_dies_now_and_then_has_no_program_blamed() {
    assert_eq!(
        causes_of("moody", &["--name=forms/", "--name=lists/"]).iter().filter(|it| it.1).count(),
        0
    );
}

fn one_that_stops_working_is_told_so_once() {
    assert_eq!(
        causes_of("wears-out=45", &["--name=forms/", "--name=lists/"]),
        [("stopped-working".into(), false)]
    );
}

fn more_effort_settles_more() {
    let case = "(define (f a b) (let ((c (* a b))) (list a (and (> c 0) (> a b) (+ c 1)) b)))\n\
                (f 2 3) ;=> (2 #f 3)";
    let (folder, command) =
        subject(&bugs::subject(&["and-skips-its-second"]), &[("case.scm", case)]);
    let with = |effort: &str| {
        folder.run(&["check", "case.scm", "--cmd", &command, effort, "--format=json"]).json()
    };
    let atoms_with = |effort: &str| with(effort)["diagnoses"][0]["program"].as_str().map(atoms);
    assert!(atoms_with("--effort=5000").unwrap() < atoms_with("--effort=0").unwrap_or(usize::MAX));
}

fn shrink_and_fuzz_give_the_cause_once() {
    let (folder, command) = subject(&bugs::subject(&["zero-is-false"]), &[]);
    let run =
        |arguments: &[&str]| folder.run(&[arguments, &["--on=eager", "--cmd", &command]].concat());
    let shrunk = run(&["shrink", "-e", "(define (f n) (if n 'a 'b)) (f (- 1 1))"]);
    assert_eq!(shrunk.err.matches("0 is taken as false").count(), 1, "{}", shrunk.err);
    let fuzzed = run(&["fuzz", "--count=300"]).out;
    let headings =
        fuzzed.lines().filter(|it| it.starts_with("in ") && it.contains("0 is taken as false"));
    assert_eq!(headings.count(), 1, "{fuzzed}");
}
