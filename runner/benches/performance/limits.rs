//! Programs at the limits: what they cost on each evaluator, with the default settings.

use std::io;

use crate::measure::{EVALDIFF, EVALUATORS, Measurement, heading, measure};

/// Each must print `done` under `run`.
const LARGE: [(&str, &str); 5] = [
    (
        "recursion a million deep",
        "(define (f n) (if (= n 0) 0 (+ 1 (f (- n 1))))) (assert (= (f 1000000) 1000000))",
    ),
    (
        "the same through `map`",
        "(define (f n) (if (= n 0) 0 (+ 1 (car (map f (list (- n 1))))))) (assert (= (f 1000000) 1000000))",
    ),
    (
        "five million calls with internal definitions",
        "(define (f n) (define (a) (b)) (define (b) n) (a)) (define (go n) (if (> (f n) 0) (go (- n 1)))) (go 5000000)",
    ),
    (
        "five million elements of a stream",
        "(define (from n) (cons-stream n (from (+ n 1)))) (assert (= (stream-ref (from 0) 5000000) 5000000))",
    ),
    (
        "`equal?` a million deep",
        "(define (nest) (fold-left list '() (iota 1000000))) (assert (equal? (nest) (nest)))",
    ),
];

/// Each must give `limit` under `compare`.
const ENDLESS: [(&str, &str); 6] = [
    ("endless loop", "(define (f) (f)) (f)"),
    ("endless recursion", "(define (f n) (+ 1 (f n))) (f 0)"),
    ("endless output", "(define (f) (display \"again \") (f)) (f)"),
    (
        "a string that keeps doubling",
        "(define (f s) (if (string? s) (f (string-append s s)))) (f \"x\")",
    ),
    ("a number that keeps squaring", "(define (f n) (if (> n 0) (f (* n n)))) (f 3)"),
    ("a huge `expt`", "(expt 7 (expt 10 12))"),
];

const RUNAWAY: &str = "
(define (choose test then otherwise) (if test then otherwise))
(define (sum-to n)
  (define (from k) (choose (> k n) 0 (+ k (from (+ k 1)))))
  (from 1))
(sum-to 4)";

/// The estimates settle, and then the same call is made again and again, as in exercise 1.6.
const SETTLING_RUNAWAY: &str = "
(define (choose test then otherwise) (if test then otherwise))
(define (settle x) (choose (< (abs (- x (cos x))) .001) x (settle (cos x))))
(settle 1.)";

pub fn report() -> io::Result<()> {
    heading(&[&["program"], &EVALUATORS[..]].concat());
    for (label, program) in LARGE {
        let program = format!("{program} (display 'done)");
        row(label, |on| {
            measure(&[EVALDIFF, "run", "--on", on, "-e", &program], 1)?.checked(label, 0, "done")
        })?;
    }
    for (label, program) in ENDLESS {
        row(label, |on| {
            measure(&[EVALDIFF, "compare", "--on", on, "-e", program], 1)?.checked(
                label,
                0,
                "no answer within",
            )
        })?;
    }
    heading(&["`compare` on all three", "cost"]);
    for (label, program, status, text) in [
        ("endless recursion", ENDLESS[1].1, 0, "no answer"),
        ("a runaway in applicative order, explained", RUNAWAY, 1, "never needed"),
        ("the same, where the calls come to repeat", SETTLING_RUNAWAY, 1, "never needed"),
    ] {
        println!(
            "| {label} | {} |",
            measure(&[EVALDIFF, "compare", "-e", program], 1)?.checked(label, status, text)?.cell()
        );
    }
    Ok(())
}

fn row(label: &str, run: impl Fn(&str) -> io::Result<Measurement>) -> io::Result<()> {
    let cells = EVALUATORS.iter().map(|on| Ok(run(on)?.cell())).collect::<io::Result<Vec<_>>>()?;
    println!("| {label} | {} |", cells.join(" | "));
    Ok(())
}
