//! Files as people really have them.

use crate::binary::{Folder, evaldiff};

#[test]
fn load_and_require_resolve_against_the_loading_file() {
    let folder = Folder::with(&[
        (
            "ch 1/main.rkt",
            "#lang sicp\n(#%require (only racket/base x) \"lib/a.rkt\")\n(require (file \"lib/a.rkt\") srfi/1)\n(import (scheme base))\n(load \"lib/b\")",
        ),
        ("ch 1/lib/a.rkt", "#lang racket\n(provide a) (#%provide a) (display 'a) (load \"b.scm\")"),
        ("ch 1/lib/b.scm", "(display 'b)"),
    ]);
    for on in ["eager", "analyzing", "lazy"] {
        assert_eq!(folder.run(&["run", "--on", on, "ch 1/main.rkt"]).expect(0, &[]).out, "abb");
    }
    evaldiff(&["run", "-e", "(define (require p) (display p)) (require 5)"]).expect(0, &["5"]);
}

#[test]
fn faults_in_a_loaded_file_are_placed_there() {
    let folder = Folder::with(&[
        ("a.scm", "\n (car 1)"),
        ("b.scm", "\n ("),
        ("self.scm", "(load \"self\")"),
        ("k.scm", "(define (f) ((lambda (x) 1) (/ 1 0)))"),
    ]);
    folder.run(&["run", "-e", "(load \"a\")"]).expect(1, &["a.scm:2:2: type"]);
    folder.run(&["run", "-e", "(load \"b\")"]).expect(1, &["b.scm:2:2: unclosed parenthesis"]);
    folder.run(&["run", "-e", "(load \"c\")"]).expect(1, &["there is no file \"c\""]);
    folder.run(&["run", "self.scm"]).expect(1, &["limit: no answer within"]);
    folder.run(&["compare", "-e", "(load \"k\") (f)"]).expect(1, &["--> k.scm:1:29"]);
}

#[test]
fn case_matters_unless_it_is_folded() {
    let program = "(define Size 2) (DISPLAY size)";
    evaldiff(&["run", "-e", program]).expect(1, &["`display` differs only in case"]);
    evaldiff(&["run", "-e", "(define Size 2) size"]).expect(1, &["`Size` differs only in case"]);
    assert_eq!(evaldiff(&["run", "--fold-case", "-e", program]).out, "2");
    assert_eq!(evaldiff(&["run", "-e", &format!("#!fold-case {program}")]).out, "2");
}

#[test]
fn the_way_a_case_is_stored_does_not_matter() {
    let clean = ";; tags: t\n(display \"a\nb\")\n;prints \"a\\nb\"\n(+ 1 2)\n;=> 3\n";
    let variants: [Vec<u8>; 6] = [
        format!("\u{feff}{clean}").into(),
        format!("\u{feff}{clean}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        clean.replace('\n', "\r\n").into(),
        clean.replace('\n', "\r").into(),
        clean.replace(' ', "\u{a0}").into(),
        [b"; \xd6\xd0\xce\xc4 caf\xe9\n\x0c", clean.as_bytes()].concat(),
    ];
    for bytes in variants {
        let folder = Folder::with(&[]);
        folder.write("é [1]/CASE.SCM", bytes);
        folder.run(&["check", ".", "--tag", "t"]).expect(0, &["1 passed"]);
    }
}

#[test]
fn legacy_bytes_in_code_need_an_encoding() {
    let folder = Folder::with(&[]);
    folder.write("gbk.scm", b"(display \"\xd6\xd0\xce\xc4\")");
    folder.run(&["run", "gbk.scm"]).expect(2, &["gbk.scm:1:11", "not UTF-8", "--encoding"]);
    assert_eq!(folder.run(&["run", "gbk.scm", "--encoding", "gbk"]).out, "中文");
}

#[cfg(unix)]
#[test]
fn a_link_that_leads_nowhere_is_reported() {
    let folder = Folder::with(&[("programs/a.scm", "1")]);
    std::os::unix::fs::symlink("gone", folder.path().join("programs/x.scm")).unwrap();
    folder.run(&["compare", "programs"]).expect(2, &["programs/x.scm: No such file"]);
}
