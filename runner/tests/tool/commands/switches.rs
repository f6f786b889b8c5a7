//! `order=declared` and `promises=unmemoized`, outside the evaluators themselves.

use serde_json::json;

use crate::binary::{Folder, evaldiff};

/// A built-in evaluator, as if it were somebody else's.
fn outside(on: &str) -> String {
    shell_words::join([env!("CARGO_BIN_EXE_evaldiff"), "run", "--on", on, "{}"])
}

#[test]
fn a_declaration_elsewhere_names_the_switch() {
    for on in ["eager", "analyzing", "lazy"] {
        evaldiff(&["run", "--on", on, "-e", "(define (f (x lazy-memo)) x)"])
            .expect(1, &["1:12", "`lazy+order=declared`"]);
    }
}

#[test]
fn a_switch_that_would_do_nothing_is_refused() {
    for (on, why) in [
        ("eager+order=declared", "not a switch of eager"),
        ("lazy+order=applicative", "order=normal|declared"),
        ("lazy+pairs=lazy+order=declared", "`pairs=lazy` is a switch of normal order"),
    ] {
        evaldiff(&["run", "--on", on, "-e", "1"]).expect(2, &[why]);
    }
}

#[test]
#[ignore = "slow"]
fn the_probe_finds_them_in_another_program() {
    for (on, order, promises) in [
        ("eager", "applicative", "memoized"),
        ("lazy+promises=unmemoized", "normal", "unmemoized"),
        ("lazy+order=declared", "declared", "memoized"),
    ] {
        let command = outside(on);
        let report = evaldiff(&["probe", "--cmd", &command, "--format=json"]).json();
        let found = &report["implementations"][&command];
        assert_eq!(
            json!([found["traits"]["order"], found["traits"]["promises"], found["nearest"]]),
            json!([order, promises, on])
        );
    }
}

#[test]
#[ignore = "slow"]
fn promises_that_forget_are_a_fault_in_check_unless_they_are_meant() {
    let command = outside("eager+promises=unmemoized");
    let configuration = format!(
        "[implementations.meant]\ncommand = {command:?}\ntraits = {{ promises = 'unmemoized' }}"
    );
    let folder = Folder::with(&[("evaldiff.toml", &configuration)]);
    let check = |flags: [&str; 2]| {
        folder.run(&[&["check", "--case=control/force-remembers-false"], &flags[..]].concat())
    };
    check(["--cmd", &command]).expect(1, &["a promise is evaluated every time that it is forced"]);
    check(["--on", "meant"]).expect(0, &["1 passed"]);
}

#[test]
fn a_guard_for_applicative_order_covers_declared_order_only_where_nothing_is_declared() {
    let folder = Folder::with(&[
        ("none.scm", "((lambda (x) 0) (display 1))\n;prints [order=applicative] \"1\"\n;=> 0"),
        (
            "one.scm",
            "((lambda ((x lazy)) 0) 1)\n;=> 0\n;=> [order=applicative|normal] error: syntax",
        ),
    ]);
    folder.run(&["check", ".", "--on=eager,lazy,lazy+order=declared"]).expect(0, &["2 passed"]);
}

#[test]
fn fuzz_tries_declarations_and_promises_and_explains_all() {
    let fuzz = |on: &str| evaldiff(&["fuzz", "--on", on, "--count=600"]);
    fuzz("eager,lazy+order=declared")
        .expect(0, &["Only `order=declared` accepts", " 0 unexplained"]);
    fuzz("eager,eager+promises=unmemoized").expect(0, &["promises: ", " 0 unexplained"]);
}
