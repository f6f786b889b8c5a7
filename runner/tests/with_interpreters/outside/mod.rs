//! Outside implementations: `--cmd`, `evaldiff.toml`, `probe`, baselines and the presets.

#[path = "../../binary/mod.rs"]
mod binary;
#[path = "../../subject/mod.rs"]
mod bugs;
mod causes;
mod fuzz;
mod planted;
mod processes;
mod standard;
mod toy;
mod verdicts;

use std::collections::BTreeMap;
use std::process::ExitCode;

use binary::{Finished, Folder};
use libtest_mimic::Trial;
use serde_json::json;

use crate::trial;

/// Cases that are right, and then one for each way of being wrong.
const CASES: [(&str, &str); 9] = [
    (
        "cases/values.scm",
        "(define (f x)\n  ; Twice.\n  (+ x x))\n(f 2)\n;=> 4\n(cons 'a '(1))\n;=> (a 1)",
    ),
    ("cases/truth.scm", "(null? '())\n;=> #t\n\"a b\"\n;=> \"a b\"\n(define x 1)\n;=> ok"),
    ("cases/error.scm", "(define x 1)\n(define x (car x))\n;=> error: type\nx\n;=> 1"),
    (
        "cases/output.scm",
        "(define (f) (display \"> a\") (newline) 1)\n(f)\n;prints \"> a\\n\"\n;=> 1",
    ),
    ("cases/let.scm", "(let ((x 1)) x)\n;=> 1"),
    ("cases/wrong-value.scm", "(+ 1 2)\n;=> 4"),
    ("cases/wrong-error.scm", "(+ 1 2)\n;=> error: type"),
    ("cases/wrong-success.scm", "(car 1)\n;=> _"),
    ("cases/wrong-output.scm", "(display 1)\n;prints \"12\""),
];

/// Each interpreter's habits, and the cases that it is to skip.
const INTERPRETERS: [(&str, &str, &[&str]); 13] = [
    ("banner_and_prefix", "banner 'prompt=λ> ' 'prefix=====> ' names without=write", &[]),
    ("counting_prompt", "'prompt=[N]> ' 'prefix=$1 = ' ok without=write,begin", &[]),
    ("prompt_on_stderr", "'prompt=> ' prompt-on-stderr errors=stderr", &[]),
    ("no_display", "'prompt=> ' python without=display,newline,write", &["output", "wrong-output"]),
    ("quits_with_status_0", "quits=0 without=let", &["let"]),
    ("silent_and_endless", "errors=silent endless 'prompt=> '", &[]),
    ("no_begin_or_if", "ok 'prompt=> ' without=begin,if", &[]),
    ("lazy", "lazy ok", &[]),
    ("carries_on", "carries-on", &[]),
    ("carries_on_with_stderr", "carries-on errors=stderr", &[]),
    ("file", "file={} quits=1 errors=stderr", &[]),
    ("whole_lines", "file={} whole-lines quits=1 errors=stderr", &[]),
    ("last_value", "file={} last-value quits=0 without=display,write", &["output", "wrong-output"]),
];

/// Becomes the interpreter that the first argument names, if it names one.
pub fn be_an_interpreter() -> Option<ExitCode> {
    let rest = std::env::args().skip(2).collect();
    match std::env::args().nth(1)?.as_str() {
        "--planted" => Some(planted::main(rest)),
        "--toy" => {
            toy::main(rest);
            Some(ExitCode::SUCCESS)
        }
        _ => None,
    }
}

pub fn trials() -> Vec<Trial> {
    let mut trials = trials![
        a_command_that_runs_nothing_is_refused,
        a_file_rejected_whole_is_blamed_on_its_form,
        traits_are_found_and_expected,
        what_only_the_book_defines_is_not_compared,
        the_configuration_names_implementations,
        mistakes_in_the_configuration_have_positions,
        a_baseline_shows_what_changed,
        shards_split_the_cases,
        junit_keeps_text_as_text;
        slow:
        the_books_driver_loop_works,
        a_crash_or_a_timeout_is_no_expected_error,
        the_report_is_a_to_do_list,
    ];
    trials.extend(
        [
            verdicts::trials(),
            causes::trials(),
            fuzz::trials(),
            processes::trials(),
            standard::trials(),
        ]
        .into_iter()
        .flatten(),
    );
    for (name, habits, skipped) in INTERPRETERS {
        let test = trial(&format!("habits::{name}"), move || is_judged(&toy(habits), skipped));
        trials.push(test.with_ignored_flag(!["banner_and_prefix", "file"].contains(&name)));
    }
    for (preset, defines, operands) in [
        ("mit", "other", "right-to-left"),
        ("guile", "scan-out", "left-to-right"),
        ("chez", "scan-out", "other"),
        ("racket", "scan-out", "left-to-right"),
    ] {
        let test = move || preset_meets_its_baseline(preset, defines, operands);
        trials.push(trial(&format!("needs_installing::{preset}"), test).with_ignored_flag(true));
    }
    trials
}

fn toy(habits: &str) -> String {
    let program = std::env::current_exe().unwrap();
    format!("{} --toy {habits}", shell_words::quote(program.to_str().unwrap()))
}

/// A folder with `subject.scm` in it, changed as given, and the command that runs it.
fn subject(text: &str, cases: &[(&str, &str)]) -> (Folder, String) {
    let folder = Folder::with(cases);
    folder.write("subject.scm", text);
    (
        folder,
        shell_words::join([env!("CARGO_BIN_EXE_evaldiff"), "run", "--memory=256M", "subject.scm"]),
    )
}

fn planted_in(faults: &str) -> String {
    toy(&format!("{faults} {{}}")).replacen(" --toy ", " --planted ", 1)
}

/// Checks the folder `cases`, and gives each one's status.
fn statuses(folder: &Folder, flags: &[&str]) -> BTreeMap<String, String> {
    let report = folder.run(&[&["check", "cases", "--format", "json"], flags].concat()).json();
    let text = |value: &serde_json::Value| value.as_str().unwrap().to_string();
    let results = report["results"].as_array().unwrap().iter();
    results.map(|result| (text(&result["case"]), text(&result["status"]))).collect()
}

fn is_judged(command: &str, skipped: &[&str]) {
    let statuses = statuses(&Folder::with(&CASES), &["--cmd", command]);
    assert_eq!(statuses.len(), CASES.len());
    for (case, status) in &statuses {
        let due = if case.starts_with("wrong") { "fail" } else { "pass" };
        assert_eq!(status, if skipped.contains(&&**case) { "skip" } else { due }, "{case}");
    }
}

fn the_books_driver_loop_works() {
    let program =
        concat!(env!("CARGO_MANIFEST_DIR"), "/tests/with_interpreters/outside/driver-loop.scm");
    let command = shell_words::join([env!("CARGO_BIN_EXE_evaldiff"), "run", program]);
    is_judged(&command, &["let", "output", "wrong-output"]);
}

fn a_command_that_runs_nothing_is_refused() {
    let folder = Folder::with(&CASES);
    let check = |command: &str| folder.run(&["check", "cases", "--cmd", command]);
    check(&toy("mute")).expect(2, &["cannot talk to", "standard output: nothing", "status 0"]);
    check(&toy("parrot")).expect(2, &["cannot talk to", "standard output: | (define"]);
    check("./no-such-scheme; touch made").expect(2, &["`./no-such-scheme;`: command not found"]);
    check("'open").expect(2, &["cannot split"]);
    assert!(!folder.path().join("made").exists());
}

fn a_file_rejected_whole_is_blamed_on_its_form() {
    let folder = Folder::with(&[
        ("cases/right.scm", "1\n;=> 1\n2\n;=> 2\n(if)\n;=> error: syntax"),
        ("cases/wrong.scm", "1\n;=> error: type\n(if)\n;=> error: syntax"),
    ]);
    let found = statuses(&folder, &["--cmd", &toy("file={} quits=1")]);
    assert_eq!(json!(found), json!({"right": "pass", "wrong": "fail"}));
}

fn a_crash_or_a_timeout_is_no_expected_error() {
    let folder = Folder::with(&[
        ("cases/aborts.scm", "abort-now\n;=> error: unbound-variable"),
        ("cases/dies.scm", "die-now\n;=> error: unbound-variable"),
        ("cases/floods.scm", "(let go () (display \"0123456789\") (go))\n;=> error: type"),
        ("cases/limit.scm", "(let go () (go))\n;=> error: limit"),
    ]);
    let found = statuses(&folder, &["--cmd", &toy(""), "--steps=1000", "--max-output=64K"]);
    let due = json!({"aborts": "crash", "dies": "crash", "floods": "timeout", "limit": "skip"});
    assert_eq!(json!(found), due);
    let found = statuses(&folder, &["--cmd", &toy("quits=1"), "--case", "aborts"]);
    assert_eq!(found["aborts"], "crash");
}

fn traits_are_found_and_expected() {
    let case =
        "(list (display 1) (display 2))\n;prints \"12\"\n;prints [operands=right-to-left] \"21\"";
    let (folder, command) = (Folder::with(&[("cases/order.scm", case)]), toy("right-to-left"));
    assert_eq!(statuses(&folder, &["--cmd", &command])["order"], "pass");
    folder.run(&["probe", "--cmd", &command]).expect(0, &["operands = right-to-left", "=> 321"]);

    let (lazy, switched) = (toy("lazy"), "lazy+memo=off+pairs=lazy+defines=letrec");
    let report = folder.run(&["probe", "--on", switched, "--cmd", &lazy, "--format=json"]).json();
    let mut due = json!({"order": "normal", "syntax": "late", "defines": "sequential",
        "operands": "left-to-right", "memo": "on", "sequence": "unforced", "pairs": "strict",
        "promises": "memoized"});
    assert_eq!(report["implementations"][&lazy]["traits"], due);
    (due["memo"], due["pairs"], due["defines"]) = (json!("off"), json!("lazy"), json!("letrec"));
    assert_eq!(report["implementations"][switched]["traits"], due);

    let compare = ["compare", "cases/order.scm", "--on=eager", "--cmd", &command, "--format=json"];
    assert_eq!(folder.run(&compare).json()["forms"][0]["causes"][0]["traits"], json!(["operands"]));
}

fn what_only_the_book_defines_is_not_compared() {
    let compare = |habits: &str, program: &str| -> Finished {
        binary::evaldiff(&["compare", "--on=eager", "--cmd", &toy(habits), "-e", program])
    };
    let program =
        "(define x 1) (set! x 2) (if #f #f) (if (if #f #f) 1 2) car (random 1000000) (+ x 1)";
    compare("", program).expect(0, &["No differences in 7 forms"]);
    compare("subtracts", program)
        .expect(1, &["1 of 7 forms differs", "line 1: fault", "`+` gives a wrong value"]);
}

fn the_report_is_a_to_do_list() {
    let folder = Folder::with(&[
        ("cases/a-long.scm", "(list (+ 1 2) (+ 3 4))\n;=> (3 7)"),
        ("cases/b-short.scm", "(+ 1 2)\n;=> 3"),
        ("cases/cond.scm", "(cond (else (let () 1)))\n;=> 1"),
        ("cases/let.scm", "(let () 1)\n;=> 1"),
        ("cases/own.scm", "(define (twice x) (* x 2))\n(twice 2)\n;=> 4"),
        ("cases/book.scm", "(define x 1)\n;=> ok"),
        ("cases/dialect.scm", ";; tags: dialect\n1\n;=> 1"),
    ]);
    let command = toy("subtracts without=let,cond");
    let report = folder.run(&["check", "cases", "--cmd", &command, "--all"]);
    report.expect(1, &["no `let`: 2 cases no `cond`: 1 case", "passes 1 of 5 cases: 2 wrong"]);
    let places =
        ["no `let`", "FAIL b-short", "FAIL a-long"].map(|text| report.out.find(text).unwrap());
    assert!(places.is_sorted() && !report.out.contains("sent:"), "{}", report.out);
    let flags = ["check", "cases", "--cmd", &command, "--case=b-short", "--exchange"];
    folder.run(&flags).expect(1, &["sent:", "(define evaldiff-value (+ 1 2))"]);
    assert_eq!(statuses(&folder, &["--cmd", &command, "--tag=dialect"])["dialect"], "pass");
}

fn the_configuration_names_implementations() {
    let configuration = format!(
        "[implementations.mine]\ncommand = {:?}\nprelude = 'my prelude.scm'\ntimeout = 30\n\
         skip = ['slow']\ntraits = {{ operands = 'other' }}",
        toy("")
    );
    let guarded = "(list (display 1) (display 2))\n;prints [operands=right-to-left]";
    let folder = Folder::with(&[
        ("evaldiff.toml", &configuration),
        ("my prelude.scm", "(define (extra)\n  5)"),
        ("cases/prelude.scm", "(extra)\n;=> 5"),
        ("cases/slow.scm", ";; tags: slow\n1\n;=> 2"),
        ("cases/either.scm", &format!("{guarded} \"12\"")),
        ("cases/neither.scm", &format!("{guarded} \"21\"")),
    ]);
    let due = json!({"prelude": "pass", "slow": "skip", "either": "pass", "neither": "skip"});
    assert_eq!(json!(statuses(&folder, &["--on=mine"])), due);
    folder.write("my prelude.scm", "1\n(car 1)");
    folder.run(&["probe", "--on=mine"]).expect(2, &["my prelude.scm:2:1", "prelude fails"]);
}

fn mistakes_in_the_configuration_have_positions() {
    for (line, complaint) in [
        ("comand = 'x'", "evaldiff.toml:2:1: unknown field `comand`"),
        ("timeout = -1", "evaldiff.toml:2:11: expected a positive number"),
        ("traits.order = 'odd'", "evaldiff.toml:2:16: unknown value `odd`"),
        ("prelude = 'absent.scm'", "evaldiff.toml:2:11:"),
        ("", "evaldiff.toml:1:18: `mine` is not a preset"),
    ] {
        let folder = Folder::with(&[("evaldiff.toml", &format!("[implementations.mine]\n{line}"))]);
        folder.run(&["probe", "--on=mine"]).expect(2, &[complaint]);
    }
}

fn a_baseline_shows_what_changed() {
    let (right, wrong) = ("(let () 1)\n;=> 1", "1\n;=> 2");
    let folder =
        Folder::with(&[("cases/a.scm", right), ("cases/b #1.scm", wrong), ("cases/c.scm", wrong)]);
    let check = |flags: &[&str]| folder.run(&[&["check", "cases", "--on=eager"], flags].concat());
    check(&["--save-baseline=known"]).expect(0, &["2 known to fail"]);
    let saved = "# evaldiff baseline, version 1\n\"b #1\"  # wrong value\nc  # wrong value\n";
    assert_eq!(folder.read("known"), saved);

    let edited = saved.replace("c  # wrong value", "c  # my # reason");
    folder.write("known", &edited);
    check(&["--save-baseline=known", "--case=c"]).expect(0, &[]);
    assert_eq!(folder.read("known"), edited);
    check(&["--baseline=known"]).expect(0, &[]);
    let lost_let = ["check", "cases", "--baseline=known", "--cmd", &toy("without=let")];
    folder.run(&lost_let).expect(1, &["Newly broken: 1 a on", "no `let`"]);

    folder.write("cases/c.scm", right);
    check(&["--baseline=known"])
        .expect(1, &["Mended: 1 my # reason (1 case) c", "0 failed, 1 mended"]);
    folder.write("cases/a.scm", wrong);
    let found = statuses(&folder, &["--on=eager", "--baseline=known"]);
    assert_eq!(json!(found), json!({"a": "fail", "b #1": "known", "c": "fixed"}));

    check(&["--save-baseline=cases/a.scm"]).expect(2, &["a.scm:1:1: this is not a baseline"]);
    assert_eq!(folder.read("cases/a.scm"), wrong);
    folder.write("known", "# evaldiff baseline, version 2\n");
    check(&["--baseline=known"]).expect(2, &["version 1, not 2"]);
}

fn shards_split_the_cases() {
    let folder = Folder::with(&CASES);
    let shard =
        |flag: &str| statuses(&folder, &["--on=eager", flag]).into_keys().collect::<Vec<_>>();
    let shards = ["--shard=1/3", "--shard=2/3", "--shard=3/3"].map(shard);
    let mut all = shards.concat();
    all.sort();
    assert_eq!(all, shard("--shard=1/1"));
    assert_eq!(shards[0], ["let", "output", "wrong-success"], "the hash must never change");
    folder.run(&["check", "--shard=0/3"]).expect(2, &["I from 1 to N"]);
}

fn junit_keeps_text_as_text() {
    let folder = Folder::with(&[
        ("cases/<&>.scm", "(display \"]]><b>\\x1;\")\n;prints \"\""),
        ("cases/let.scm", "(let () 1)\n;=> 1"),
        ("cases/one.scm", "1\n;=> 1"),
    ]);
    let report = folder.run(&["check", "cases", "--format=junit", "--cmd", &toy("without=let")]);
    let counts = ["tests=\"3\"", "failures=\"1\"", "<skipped message=\"no `let`\""];
    report.expect(1, &counts).expect(1, &["name=\"&lt;&amp;&gt;\"", "&lt;b&gt;"]);
    let timed = report.out.split('<').filter(|tag| tag.starts_with("test"));
    assert_eq!(timed.filter(|tag| tag.contains(" time=\"")).count(), 5, "{}", report.out);
    let root = report.out.lines().find(|line| line.starts_with("<testsuites")).unwrap();
    assert!(!root.contains("skipped"), "Jenkins's schema has no such attribute there");
    assert!(!report.out.contains(['\x01', '\x1b']));
}

fn preset_meets_its_baseline(preset: &str, defines: &str, operands: &str) {
    let report = binary::evaldiff(&["probe", "--on", preset, "--format=json"]).json();
    let due = json!({"order": "applicative", "syntax": "early", "defines": defines,
        "operands": operands, "promises": "memoized"});
    assert_eq!(report["implementations"][preset]["traits"], due);

    let folder = Folder::with(&[("a folder/part.scm", "(define part 2)")]);
    folder.write(
        "a folder/main.scm",
        "(load \"part.scm\") (define (display x) x) (define list 1) (write \"λ\") (car part)\n\
         (define s (cons-stream 1 nil)) (set-car! s true) (stream-car s)",
    );
    let both = format!("--on=eager,{preset}");
    folder.run(&["compare", "a folder/main.scm", &both]).expect(0, &["No differences in 8 forms"]);

    let run = |program: &str| binary::evaldiff(&["run", "--on", preset, "-e", program]);
    run("(define z 5) (display (eval 'z (interaction-environment)))").expect(0, &["5"]);

    let baseline = format!("{}/baselines/{preset}.txt", env!("CARGO_MANIFEST_DIR"));
    binary::evaldiff(&["check", "--on", preset, "--baseline", &baseline]).expect(0, &[]);
}
