//! Files written for the first release still open. The text here must never change.

use serde_json::json;

use crate::binary::Folder;

const CASE: &str = ";; Every kind of line.\n;; tags: sicp-4.2.1, mine\n;; steps: 1_000\n\
    ((lambda (x) '(1 2)) (display 1))\n;prints \"1\"\n;prints [order=normal memo=on|off] \"\"\n\
    ;=> (1\n;+ 2)\n(car 1) ;=> error: type\n(define x 1) ;=> _\n";
const BASELINE: &str = "# evaldiff baseline, version 1\n# A comment.\nwrong  # my reason\n\n\
    [lazy]\n\"odd #1\"  # only here\n";
const CONFIGURATION: &str = "[implementations.mine]\nprelude = 'prelude.scm'\ntimeout = 30\n\
    traits = { operands = 'other' }\nskip = ['mine']\n";

#[test]
fn cases_baselines_and_the_configuration_open() {
    let command = shell_words::join([env!("CARGO_BIN_EXE_evaldiff"), "run", "--on=eager", "{}"]);
    let folder = Folder::with(&[
        ("cases/all.scm", CASE),
        ("cases/wrong.scm", "(one) ;=> 2"),
        ("cases/odd #1.scm", "1 ;=> 1\n;=> [order=normal] 2"),
        ("known.txt", BASELINE),
        ("prelude.scm", "(define (one) 1)"),
        ("evaldiff.toml", &format!("{CONFIGURATION}command = {command:?}")),
    ]);
    let run =
        folder.run(&["check", "cases", "--on=lazy,mine", "--baseline=known.txt", "--format=json"]);
    let report = run.expect(0, &[]).json();
    let statuses: Vec<_> =
        report["results"].as_array().unwrap().iter().map(|one| &one["status"]).collect();
    assert_eq!(json!(statuses), json!(["pass", "skip", "known", "pass", "known", "known"]));
    assert_eq!(
        (&report["version"], &report["results"][5]["failures"][0]["actual"]),
        (&json!(1), &json!("1"))
    );
}
