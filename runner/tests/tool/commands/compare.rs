use serde_json::{Value, json};

use crate::binary::{Folder, evaldiff};

const TRY: &str = "(define (try a b) (if (= a 0) 1 b))\n(try 0 (/ 1 0))";
const NOTED: &str = "(define n 0) (define (noted x) (set! n (+ n 1)) x)\n";

fn last_form(on: &str, program: &str) -> Value {
    let json =
        evaldiff(&["compare", "--format", "json", "--steps", "50000", "--on", on, "-e", program])
            .json();
    json["forms"].as_array().unwrap().last().unwrap().clone()
}

#[test]
fn json_has_results_and_a_cause_for_each_pair() {
    let form = last_form("eager,analyzing,lazy", TRY);
    assert_eq!(
        (&form["line"], &form["source"], &form["diverges"]),
        (&json!(2), &json!("(try 0 (/ 1 0))"), &json!(true))
    );
    assert_eq!(form["results"]["eager"]["error"], "division-by-zero");
    assert_eq!(form["results"]["lazy"], json!({"output": "", "value": "1"}));
    let pairs: Vec<&Value> =
        form["causes"].as_array().unwrap().iter().map(|cause| &cause["between"]).collect();
    assert_eq!(pairs, [&json!(["eager", "lazy"]), &json!(["analyzing", "lazy"])]);
}

#[test]
fn each_trait_is_found_and_pointed_at() {
    let late = "(define a 1)\n(define (f) (define b a) (define a 2) b)\n(f)";
    let thrice = format!("{NOTED}((lambda (x) (+ x x x) n) (noted 1))");
    for (on, program, traits, at, because) in [
        ("eager,lazy", TRY, "order", (2, 8), "never needed"),
        ("lazy,analyzing", TRY, "order", (2, 8), "never needed"),
        (
            "eager,lazy",
            "(define x 1)\n((lambda (v) (set! x 2) v) x)",
            "order",
            (2, 28),
            "after an assignment to `x`",
        ),
        (
            "eager,lazy",
            "((lambda (v) (display 2) v) (display 1))",
            "order",
            (1, 29),
            "another order",
        ),
        ("eager,lazy", "((lambda (a b) 0) (/ 1 0) (+ 1 2))", "order", (1, 19), "here alone"),
        (
            "eager,lazy",
            "((lambda (a b) 0) (display 1) (display 2))",
            "order",
            (1, 19),
            "these 2 places",
        ),
        (
            "eager,lazy",
            "(define (k a b) a)\n(define (f) (k 1 (f)))\n(f)",
            "order",
            (2, 18),
            "never needed",
        ),
        ("eager,analyzing", late, "defines", (2, 23), "`a` is read on line 2"),
        ("lazy,lazy+defines=simultaneous", late, "defines", (2, 23), "there and then"),
        (
            "eager,analyzing",
            "(define a 1) (define (f) (set! a 2) (define a 3) a) (f)\na",
            "defines",
            (1, 32),
            "on line 1, left different state",
        ),
        ("eager,analyzing", "(if #t 1 (if))", "syntax", (1, 10), "malformed"),
        ("lazy,analyzing", "(if #t 1 (if))", "syntax", (1, 10), "malformed"),
        (
            "eager,analyzing",
            "(define (f) (when 1 2))\n(define when +)\n(f)",
            "syntax",
            (1, 13),
            "still a keyword",
        ),
        (
            "eager,analyzing",
            "(define (f) (cond (else 1)))\n(define else #f)\n(f)",
            "syntax",
            (1, 19),
            "`else` is still a keyword",
        ),
        (
            "eager,eager+operands=right-to-left",
            "(list 1 (list (display 1) (display 2)))",
            "operands",
            (1, 9),
            "from the right",
        ),
        (
            "eager,lazy+order=declared",
            "((lambda (a (b lazy)) a) 1 2)",
            "order",
            (1, 13),
            "exercise 4.31",
        ),
        ("lazy+order=declared,lazy", "(define (f (b lazy)) 1)\n(f 2)", "order", (1, 12), "earlier"),
        ("lazy+order=declared,lazy", TRY, "order", (2, 8), "never needed"),
        (
            "eager,eager+promises=unmemoized",
            "(define p (delay (display 1)))\n(define q (delay (display 2)))\n(list (force p) (force q) (force q))",
            "promises",
            (2, 11),
            "forced more than once",
        ),
        (
            "lazy,lazy+promises=unmemoized",
            "(define ones (cons-stream 1 ones))\n(define s (stream-map display ones))\n(define t (stream-cdr (stream-cdr s)))\n(list (stream-cdr t) (stream-cdr t) 0)",
            "promises",
            (2, 11),
            "`(stream-map display ones)`",
        ),
        ("lazy,lazy+memo=off", &thrice, "memo", (2, 27), "3 times"),
        ("lazy+memo=off,eager", &thrice, "memo", (2, 27), "3 times"),
        ("eager,lazy+memo=off", &thrice, "order memo", (2, 27), "3 times"),
        (
            "lazy,lazy+sequence=forced",
            "((lambda (x) x 1) (display 1))",
            "sequence",
            (1, 14),
            "middle of a sequence",
        ),
        ("lazy,lazy+pairs=lazy", "(car (cons 1 (/ 1 0)))", "pairs", (1, 14), "never needed"),
        ("lazy,lazy+pairs=lazy", "(iota 30)", "pairs", (1, 1), "after 20 elements"),
        (
            "eager,lazy",
            &format!("{NOTED}(define w (noted (noted 1)))\nn"),
            "order",
            (2, 18),
            "on line 2, left different state",
        ),
    ] {
        let cause = &last_form(on, program)["causes"][0];
        assert_eq!(
            cause["traits"],
            json!(traits.split(' ').collect::<Vec<_>>()),
            "{on}: {program}"
        );
        assert_eq!((&cause["line"], &cause["column"]), (&json!(at.0), &json!(at.1)), "{cause}");
        assert!(cause["because"].as_str().unwrap().contains(because), "{cause}");
    }
}

#[test]
fn the_table_fits_and_has_no_colour_in_a_pipe() {
    for width in [30, 60, 100] {
        let folder = Folder::with(&[]);
        let output = folder
            .command(&["compare", "-e", &format!("{TRY} (iota 99) \"日本語\x1b[2J\"")])
            .env("COLUMNS", width.to_string())
            .output()
            .unwrap();
        let text = String::from_utf8(output.stdout).unwrap();
        let table = text.split("\n\n").next().unwrap();
        assert!(table.contains("≠ 2") && !text.contains('\x1b'), "{text}");
        assert!(
            table.lines().all(|line| unicode_width::UnicodeWidthStr::width(line) <= width),
            "{text}"
        );
    }
}

#[test]
fn agreement_is_success_even_on_errors_chance_and_input() {
    let program = "(car 1) (random 1000000) (runtime) (list (read) (read) (read))";
    Folder::with(&[])
        .run_with_input(&["compare", "-e", program], "(a\nb) 2")
        .expect(0, &["((a b) 2 <eof>)", "No differences in 4 forms"]);
}

#[test]
fn run_prints_only_output_and_stops_at_an_error() {
    let finished = evaldiff(&["run", "-e", "1 (display 2)\n (vector-ref #(1) 7) (display 3)"]);
    assert_eq!(finished.expect(1, &["<text>:2:2: range: vector-ref: 7 is out of range"]).out, "2");
    assert_eq!(
        evaldiff(&["run", "-e", "(display 1) (exit 7) (display 2)"]).expect(7, &[]).out,
        "1"
    );
    Folder::with(&[])
        .run_with_input(&["run", "-", "--on", "lazy"], &format!("{TRY} (display 'fine)"))
        .expect(0, &["fine"]);
}

#[test]
fn what_is_left_out_says_so() {
    for program in
        ["(define-macro (m) 1)", "(define-syntax f 1)", "(sqrt -1)", "(open-input-file \"x\")"]
    {
        evaldiff(&["run", "-e", program]).expect(1, &["not supported"]);
    }
}
