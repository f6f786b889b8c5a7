use crate::binary::Folder;

/// Blesses a file, and checks that the result passes and that blessing again changes nothing.
fn blessed(content: impl AsRef<[u8]>) -> Vec<u8> {
    let folder = Folder::with(&[]);
    folder.write("case.scm", content);
    folder.run(&["bless", "case.scm"]).expect(0, &[]);
    folder.run(&["bless", "case.scm"]).expect(0, &["0 files changed, 1 already right"]);
    folder
        .run(&[
            "check",
            "case.scm",
            "--on",
            "eager,analyzing,lazy+memo=off+operands=right-to-left,lazy+order=declared",
        ])
        .expect(0, &[]);
    std::fs::read(folder.path().join("case.scm")).unwrap()
}

#[test]
fn writes_the_fewest_lines_and_leaves_right_ones_alone() {
    for (before, after) in [
        (
            "(define (k a b) a)\n(k 1 (/ 1 0))",
            "(define (k a b) a)\n(k 1 (/ 1 0))\n;=> error: division-by-zero\n;=> [order=normal] 1",
        ),
        (
            "((lambda (x) 'ok) (display 1)) ; why\n",
            "((lambda (x) 'ok) (display 1)) ; why\n;prints [order=applicative] \"1\"\n;=> ok\n",
        ),
        (
            "(let () (define a b) (define b 1) a)\n",
            "(let () (define a b) (define b 1) a)\n;=> error: unbound-variable\n;=> [defines=scan-out|letrec] error: unassigned-variable\n;=> [defines=simultaneous] 1\n",
        ),
        (
            "(/ 1. 2)  ;=>   .5\n(+ 1 1) ;=> 3\n;prints \"x\"\n\n'_\n",
            "(/ 1. 2)  ;=>   .5\n(+ 1 1) ;=> 2\n\n'_\n;=> |_|\n",
        ),
        (
            "(car (cons .5 (car 1)))\n;=> error:  type\n",
            "(car (cons .5 (car 1)))\n;=> error:  type\n;=> [pairs=lazy] 0.5\n",
        ),
        (
            "(let ((f (lambda ((x lazy)) 1))) (f (car 0)))\n",
            "(let ((f (lambda ((x lazy)) 1))) (f (car 0)))\n;=> error: syntax\n;=> [order=declared] 1\n",
        ),
        (
            "(let ((p (delay (list 1)))) (eq? (force p) (force p)))\n",
            "(let ((p (delay (list 1)))) (eq? (force p) (force p)))\n;=> #f\n;=> [memo=on promises=memoized] #t\n",
        ),
        ("(define x 1)\n", "(define x 1)\n;=> _\n"),
        (
            ";; steps: 99\n(do () (#f) (display 1))\n",
            ";; steps: 99\n(do () (#f) (display 1))\n;=> error: limit\n",
        ),
    ] {
        assert_eq!(String::from_utf8(blessed(before)).unwrap(), after);
    }
}

#[test]
fn keeps_encoding_and_line_ends() {
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<_>>();
    assert_eq!(blessed(utf16("\u{feff}'é\r\n")), utf16("\u{feff}'é\r\n;=> é\r\n"));
    assert_eq!(blessed(b"; \xd6\xd0\xff\r1\r"), b"; \xd6\xd0\xff\r1\r;=> 1\r");
}

#[test]
fn a_dry_run_or_a_refusal_writes_nothing() {
    for (text, flags, status, shown) in [
        ("(+ 1 1)\n", &["--dry-run"][..], 0, "+;=> 2"),
        ("1 2\n", &[], 2, "the next form starts on its line"),
        ("1 #| a\nb |#\n", &[], 2, "nothing was changed"),
        ("1\n; => 1\n", &[], 2, "2:1: this looks like"),
    ] {
        let folder = Folder::with(&[("case.scm", text)]);
        folder.run(&[&["bless", "case.scm"], flags].concat()).expect(status, &[shown]);
        assert_eq!(folder.read("case.scm"), text);
    }
}
