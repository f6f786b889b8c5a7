//! A module has its own scope. The values here are Racket's.

use crate::binary::{Finished, Folder};

const SHAPES: &str = "#lang racket
(provide area side (rename-out [helper half]))
(define side 4)
(define (helper n) (/ n 2))
(define (area) (* side (helper side)))";

fn run(module: &str, main: &str, on: &str) -> Finished {
    let main = format!("#lang racket\n{main}");
    let user = "#lang racket\n(require \"a.rkt\") (provide twice) (define (twice) (* 2 side))";
    Folder::with(&[("a.rkt", module), ("b.rkt", user), ("main.rkt", &main)])
        .run(&["run", "--on", on, "main.rkt"])
}

#[track_caller]
fn assert_prints(module: &str, main: &str, due: &str) {
    for on in ["eager", "analyzing", "lazy"] {
        assert_eq!(run(module, main, on).expect(0, &[]).out, due, "{main} on {on}");
    }
}

#[test]
fn a_definition_elsewhere_does_not_change_a_module() {
    assert_prints(
        SHAPES,
        r#"(require "a.rkt") (define side 100) (display (list side (area)))"#,
        "(100 8)",
    );
    assert_prints(SHAPES, r#"(require "a.rkt") (define (* a b) 0) (display (area))"#, "8");
}

#[test]
fn a_provided_built_in_name_reaches_only_the_files_that_ask_for_it() {
    let module = "#lang racket\n(provide * side) (define side 4) (define (* a b) 'mine)";
    assert_prints(module, r#"(require "b.rkt") (display (list (* 2 3) (twice)))"#, "(6 mine)");
}

#[test]
fn a_module_keeps_the_librarys_meaning_of_a_name() {
    let module = "#lang racket\n(provide side) (define (side) (second '(3 4)))";
    let main = r#"(require "a.rkt") (define (second x) 'mine) (display (list (side) (second 0)))"#;
    assert_prints(module, main, "(4 mine)");
}

#[test]
fn names_can_be_chosen_and_changed() {
    for (specification, form, due) in [
        (r#"(only-in "a.rkt" area [side edge])"#, "(list (area) edge)", "(8 4)"),
        (r#"(prefix-in a: "a.rkt")"#, "(list (a:area) (a:half 6))", "(8 3)"),
        (r#"(rename-in "a.rkt" [area size])"#, "(list (size) side)", "(8 4)"),
        (r#"(except-in "a.rkt" side)"#, "(half 10)", "5"),
    ] {
        assert_prints(SHAPES, &format!("(require {specification}) (display {form})"), due);
    }
}

#[test]
fn a_name_that_is_not_brought_in_is_unbound() {
    for (specification, name) in [
        (r#""a.rkt""#, "helper"),
        (r#""b.rkt""#, "side"),
        (r#"(only-in "a.rkt" area)"#, "side"),
        (r#"(except-in "a.rkt" side)"#, "side"),
        (r#"(prefix-in a: "a.rkt")"#, "side"),
        (r#"(rename-in "a.rkt" [side edge])"#, "side"),
    ] {
        run(SHAPES, &format!("(require {specification}) {name}"), "eager")
            .expect(1, &["unbound-variable", name]);
    }
}

#[test]
fn a_provided_macro_means_its_modules_own_names() {
    let module = "#lang racket\n(provide halved) (define (helper n) (/ n 2))
        (define-syntax halved (syntax-rules () ((_ e) (helper e))))";
    assert_prints(module, r#"(require "a.rkt") (define (helper n) 0) (display (halved 8))"#, "4");
}

#[test]
fn a_modules_names_are_shown_as_they_are_written() {
    let folder = Folder::with(&[("a.rkt", SHAPES), ("main.rkt", "(require \"a.rkt\") (half 'x)")]);
    for command in [&["run"][..], &["trace"], &["trace", "--diagram", "-"], &["compare"]] {
        let finished = folder.run(&[command, &["main.rkt"]].concat());
        let all = finished.out + &finished.err;
        assert!(
            (all.contains("half") || all.contains("helper"))
                && !all.contains(['@', evaldiff_runtime::IN_MODULE]),
            "{all}"
        );
    }
}

#[test]
fn a_structures_procedures_are_the_modules_own() {
    let module =
        "#lang racket\n(provide (struct-out spot) origin) (struct spot (x)) (struct mark (y))
        (define origin (spot (mark-y (mark 0))))";
    let prefixed =
        r#"(require (prefix-in a: "a.rkt")) (display (map a:spot-x (list (a:spot 1) a:origin)))"#;
    assert_prints(module, prefixed, "(1 0)");
    for (specification, name) in
        [(r#"(except-in "a.rkt" spot-x)"#, "spot-x"), (r#""a.rkt""#, "mark-y")]
    {
        let finished = run(module, &format!("(require {specification}) {name}"), "eager");
        assert!(!finished.expect(1, &["is unbound"]).err.contains(&format!("mean `{name}`")));
    }
}
