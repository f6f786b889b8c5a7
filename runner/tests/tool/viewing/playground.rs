//! The playground, built and driven in Chromium.

use std::path::Path;
use std::process::Command;
use std::sync::LazyLock;

use serde_json::{Value, json};

use super::browser::Browser;
use crate::binary::{Folder, evaldiff};

static PAGE: LazyLock<String> = LazyLock::new(|| {
    let folder = Folder::with(&[]);
    let mut build = Command::new(Path::new(env!("CARGO_MANIFEST_DIR")).join("web/build"));
    let built = build.arg("page.html").current_dir(folder.path()).output().unwrap();
    assert!(built.status.success(), "{}", String::from_utf8_lossy(&built.stderr));
    folder.read("page.html")
});

const VERDICT: &str = "document.querySelector('#output .result:not(.stale) .verdict').textContent";
const PROBLEM: &str =
    "document.querySelector('section:not([hidden]) .problem:not([hidden])').textContent";

fn opened_on(program: &str, on: &str) -> Browser {
    let escaped = |text: &str| String::from_iter(text.bytes().map(|byte| format!("%{byte:02x}")));
    Browser::showing_at(&PAGE, &format!("#on={}&program={}", escaped(on), escaped(program)))
}

fn inner(view: &str) -> String {
    format!("document.querySelector('#{view} .result:not(.stale) iframe').contentDocument")
}

fn choose(browser: &mut Browser, menu: &str, setting: &str) {
    let menu = format!("document.querySelector('{menu}')");
    browser.evaluate(&format!("{menu}.{setting}; {menu}.dispatchEvent(new Event('change'))"));
}

fn reload(browser: &mut Browser) {
    browser.evaluate("window.isOld = true; setTimeout(() => location.reload())");
    browser.wait_for("!window.isOld && window.evaldiff");
}

#[test]
#[ignore = "needs chromium and node"]
fn its_results_are_the_binarys_over_the_whole_suite() {
    const STEPS: u64 = 300_000;
    let suite = Path::new(env!("CARGO_MANIFEST_DIR")).join("../suite");
    let native = evaldiff(&[
        "compare",
        suite.to_str().unwrap(),
        "--format=json",
        &format!("--steps={STEPS}"),
    ])
    .json();
    let files = native["files"].as_array().unwrap();
    assert!(files.len() > 1000 && native["errors"] == json!([]));
    let mut browser = Browser::showing(&PAGE);
    browser.wait_for(VERDICT);
    browser.evaluate("window.core = new evaldiff.Core(), null");
    let mut differences = Vec::new();
    for file in files {
        let name = file["file"].as_str().unwrap();
        let (program, on) =
            (std::fs::read_to_string(name).unwrap(), ["eager", "analyzing", "lazy"]);
        let request =
            json!({"command": "compare-as-json", "program": program, "on": on, "steps": STEPS});
        let response = browser.evaluate(&format!("core.ask({request})"));
        let reply = response["reply"].as_str().unwrap_or_else(|| panic!("{name}: {response}"));
        let forms = file["forms"].to_string().replace(name, "program");
        let forms = forms.replace("100000 levels of nesting", "500 levels of nesting");
        let forms: Vec<Value> = serde_json::from_str(&forms).unwrap();
        let reply = &serde_json::from_str::<Value>(reply).unwrap()["forms"];
        assert_eq!(reply.as_array().unwrap().len(), forms.len(), "{name}");
        let pairs = forms.iter().enumerate().filter(|&(index, form)| reply[index] != *form);
        differences.extend(pairs.map(|(index, form)| format!("{name}\n{form}\n{}", reply[index])));
    }
    assert!(differences.is_empty(), "{}", differences.join("\n"));
}

#[test]
#[ignore = "needs chromium and node"]
fn each_example_shows_its_trait_and_steps_to_its_parting() {
    assert!(PAGE.len() < 4_000_000);
    let mut browser = Browser::showing(&PAGE);
    browser.wait_for(VERDICT);
    let answers = ["nobody", "3", "40", "3", "3"];
    for (index, subject) in ["order", "order", "defines", "memo", "pairs"].iter().enumerate() {
        browser.evaluate("document.querySelector('#output .verdict').remove()");
        choose(&mut browser, "#examples", &format!("selectedIndex = {}", index + 1));
        browser.click("#run");
        browser.wait_for(VERDICT);
        assert!(browser.visible("#output .trait").contains(&subject.to_string()), "{subject}");
        assert_eq!(browser.visible(".differs .answer > code").last().unwrap(), answers[index]);
        browser.evaluate("document.querySelector('#trace iframe')?.remove()");
        browser.click("#step");
        browser.wait_for(&format!(
            "{}.querySelector('.step').textContent && document.activeElement.srcdoc && true",
            inner("trace")
        ));
        browser.press_key("p");
        browser.wait_for(&format!(
            "{}.querySelector('.parting .after .note').textContent",
            inner("trace")
        ));
        browser.click("[data-view=compare]");
    }
    browser.click("[data-view=trace]");
    browser.wait_for("document.activeElement.srcdoc && true");
    browser.click("[data-view=compare]");
    for width in [360, 800, 1900] {
        browser.resize(width);
        let fits = "[...document.querySelectorAll('html, section, #output')].every(it => it.scrollWidth <= it.clientWidth)";
        assert_eq!(browser.evaluate(fits), json!(true), "{width}");
    }
    assert_eq!(browser.trouble(), Vec::<&Value>::new());
}

#[test]
#[ignore = "needs chromium and node"]
fn what_is_typed_and_chosen_outlasts_a_reload_and_is_saved_as_a_case() {
    let mut browser = opened_on("", "eager,lazy");
    browser.wait_for("document.querySelector('#choices select')");
    browser.evaluate("document.querySelector('.cm-content').focus()");
    browser.press("((lambda (x)\r(+ x x)) (begin (display 7) 1))");
    choose(&mut browser, "#choices [name=memo]", "value = 'off'");
    browser.wait_for(&format!("{VERDICT}.includes('1 of 1')"));
    browser.click("#step");
    let step = format!("{}.querySelector('.number').textContent", inner("trace"));
    browser.wait_for(&format!("{step} && document.activeElement.srcdoc && true"));
    browser.press_key("p");
    let before = browser.wait_for(&format!("!{step}.includes('step 0') && {step}"));
    reload(&mut browser);
    browser.wait_for(&format!("{step} == {before}"));

    browser.click("[data-view=compare]");
    reload(&mut browser);
    browser.wait_for(VERDICT);
    browser.click("#step");
    browser.wait_for(&format!("{step} == {before}"));

    browser.click("[data-view=compare]");
    browser.wait_for(VERDICT);
    assert_eq!(browser.visible(".output samp"), ["7", "77"]);
    let lines =
        browser.evaluate("[...document.querySelectorAll('.cm-line')].map(it => it.textContent)");
    assert_eq!(lines, json!(["((lambda (x)", "   (+ x x)) (begin (display 7) 1))"]));
    browser.evaluate(
        "URL.createObjectURL = blob => (blob.text().then(text => window.saved = text), 'data:,')",
    );
    browser.click("#save");
    let case = browser.wait_for("window.saved");
    assert!(case.as_str().unwrap().contains("\"77\""), "{case}");
    let folder = Folder::with(&[("mine.scm", case.as_str().unwrap())]);
    folder.run(&["check", "mine.scm", "--on=eager,lazy+memo=off"]).expect(0, &["1 passed"]);
}

#[test]
#[ignore = "needs chromium and node"]
fn a_runaway_can_be_stopped_and_ends_at_a_limit_by_itself() {
    let mut browser = opened_on(&format!("(define (f) (f)) {}", "(f) ".repeat(9999)), "eager");
    browser.wait_for("!document.querySelector('#stop').disabled");
    browser.click("#stop");
    assert_eq!(browser.visible("#status"), ["Stopped."]);
    let mut open = |program: String, shown: &str| {
        browser.evaluate("document.querySelector('#output .verdict')?.remove(), document.querySelector('.problem').hidden = true");
        browser.evaluate(&format!(
            "location.hash = new URLSearchParams({})",
            json!({"on": "analyzing", "program": program})
        ));
        browser.wait_for(shown).as_str().unwrap().to_string()
    };
    let message = "document.querySelector('#output .verdict') && document.querySelector('.answer small').textContent";
    assert_eq!(open("(define (f) (f)) (f)".into(), message), "no answer within 10000000 steps");
    assert!(
        open("(".repeat(10_001), PROBLEM)
            .ends_with("the source is nested deeper than 10000 levels")
    );
    let nested = format!("{}1{}", "(- ".repeat(9999), ")".repeat(9999));
    assert!(open(nested, PROBLEM).starts_with("limit: no answer within the levels of nesting"));
    open("1".into(), VERDICT);
}

#[test]
#[ignore = "needs chromium and node"]
fn text_from_a_link_stays_text() {
    let text = "</script><img src=x onerror=alert(1)>";
    let mut browser = opened_on(&format!("(display \"{text}\") (error '|{text}|)"), "lazy");
    browser.wait_for(VERDICT);
    assert_eq!(browser.visible(".output samp"), [text]);
    browser.evaluate(&format!("location.hash = new URLSearchParams({})", json!({"on": text})));
    assert!(browser.wait_for(PROBLEM).as_str().unwrap().contains(text));
    assert_eq!(browser.evaluate("document.querySelectorAll('img[src=x]').length"), json!(0));
}

#[test]
#[ignore = "needs chromium and node"]
fn a_dropped_evaluator_gets_its_report_with_links_to_its_lines() {
    let files = [
        ("<b>part.scm", include_str!("../../../../docs/tutorial/mine.scm")),
        ("a.scm", "(load \"lib/<b>part.scm\")"),
    ];
    let mut browser = Browser::showing(&PAGE);
    browser.wait_for(VERDICT);
    browser.evaluate(&format!(
        "const dataTransfer = new DataTransfer();
         for (const [name, text] of {}) dataTransfer.items.add(new File([text], name));
         document.body.dispatchEvent(new DragEvent('drop', {{dataTransfer, bubbles: true}}))",
        json!(files)
    ));
    browser.wait_for("location.hash.includes('check')");
    reload(&mut browser);
    let report = inner("check");
    let cause =
        browser.wait_for(&format!("{report}.querySelector('.causes ol strong').textContent"));
    assert_eq!(cause, "or evaluates a true operand twice");
    browser.wait_for(&format!("{report}.readyState == 'complete'"));
    browser.evaluate(&format!("{report}.querySelector('a.place').click()"));
    let line = browser.wait_for(&format!("{report}.querySelector(':target').textContent"));
    assert_eq!(line, "(define (evaluate-or parts env)\n");
    assert_eq!(browser.trouble(), Vec::<&Value>::new());
}
