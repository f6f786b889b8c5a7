//! The page of `trace --format html`: the steps in it, and what it does in a browser.

use serde_json::{Value, json};

use super::browser::Browser;
use crate::binary::evaldiff;

const TRY: &str = "(define (try a b) (if (= a 0) 1 b))\n(try 0 (/ 1 0))";
const INNER: &str = "(define a 1) (define (f x) (define b (+ a x)) (define a 5) (+ a b)) (f 10)";

struct Page {
    html: String,
    data: Value,
}

impl Page {
    fn of(program: &str, on: &str) -> Page {
        let html = evaldiff(&["trace", "-e", program, "--on", on, "--format", "html"]).out;
        let data =
            html.split_once("application/json\">").unwrap().1.split_once("</script>").unwrap().0;
        Page { data: serde_json::from_str(data).unwrap(), html }
    }

    fn steps(&self, run: usize) -> Vec<&str> {
        let steps = self.data["runs"][run]["steps"].as_array().unwrap();
        steps.iter().map(|step| step[0].as_str().unwrap()).collect()
    }

    fn rows(&self) -> Vec<Vec<usize>> {
        serde_json::from_value(self.data["rows"].clone()).unwrap()
    }

    /// What each run does at the row that a button leads to.
    fn at(&self, button: &str) -> Vec<&str> {
        let row = &self.rows()[self.data[button].as_u64().unwrap() as usize];
        row.iter().enumerate().map(|(run, &step)| self.steps(run)[step]).collect()
    }
}

#[test]
fn a_thunk_is_made_forced_and_reused() {
    let page = Page::of("((lambda (x) (* x x)) (- 3))", "lazy");
    let due = [
        "start",
        "eval ((lambda (x) (* x x)) (- 3)) in global",
        "eval (lambda (x) (* x x)) in global",
        "delay T1 = (- 3) in global",
        "apply (lambda (x) …) to T1",
        "frame E1 [x = T1], parent global",
        "eval (* x x) in E1",
        "lookup x in E1 → T1",
        "force T1 = (- 3) in global",
        "eval (- 3) in global",
        "apply - to 3 → -3",
        "return -3",
        "lookup x in E1 → T1",
        "reuse T1 → -3",
        "apply * to -3, -3 → 9",
        "return 9",
        "⇒ 9",
    ];
    assert_eq!(page.steps(0), due);
}

#[test]
fn three_scoping_rules_part_at_one_definition() {
    let page = Page::of(INNER, "eager,eager+defines=scan-out,eager+defines=simultaneous");
    let error = "⇒ error: unassigned-variable: `a` is used before it has a value";
    assert_eq!(page.at("parting"), ["define b = 11 in E1", error, "define b = 15 in E1"]);
    assert_eq!(page.at("answers"), ["⇒ 16", error, "⇒ 20"]);
    assert!(!page.steps(2).concat().contains('%'), "{:?}", page.steps(2));
}

#[test]
fn every_step_has_a_row_and_the_runs_meet_at_each_result() {
    let program =
        "(define (twice f x) (f (f x))) (twice - (begin (display 1) 2)) (map car '((1) (2)))
        (call/cc (lambda (k) (+ 1 (k 2)))) (let loop ((i 0)) (if (< i 3) (loop (+ i 1)) i))";
    let page = Page::of(program, "lazy,eager,analyzing");
    let (rows, steps) = (page.rows(), [0, 1, 2].map(|run| page.steps(run)));
    assert_eq!(rows[0], [0, 0, 0]);
    assert_eq!(rows[rows.len() - 1], steps.each_ref().map(|run| run.len() - 1));
    for pair in rows.windows(2) {
        let moves = [0, 1, 2].map(|run| pair[1][run] - pair[0][run]);
        assert_eq!(moves.iter().max(), Some(&1));
        let has_ended =
            [0, 1, 2].map(|run| moves[run] == 1 && steps[run][pair[1][run]].starts_with('⇒'));
        assert!(has_ended == [true; 3] || has_ended == [false; 3], "{pair:?}");
    }
}

#[test]
#[ignore = "slow"]
fn a_late_parting_is_what_the_page_is_cut_around() {
    let program = format!("(let loop ((i 0)) (if (< i 7000) (loop (+ i 1))))\n{TRY}");
    let page = Page::of(&program, "eager,lazy");
    assert!(page.at("parting")[0].starts_with("⇒ error: division-by-zero"));
    assert_eq!(page.at("answers")[1], "⇒ 1");
    assert_eq!(page.steps(0).len(), 2001);
    assert!(page.html.contains("The run of lazy is cut") && page.html.len() < 2_000_000);
}

#[test]
fn a_runaway_is_shown_for_a_while_and_the_next_form_follows() {
    let runaway = "(define (first a b) a) (define (f n) (first n (f (+ n 1)))) (f 0) 'next";
    let page = Page::of(runaway, "eager,lazy");
    assert!(page.at("answers")[0].starts_with("… and so on, until ⇒ error: limit"));
    assert_eq!(page.steps(0).last(), Some(&"⇒ next"));
    // What it would have left in `count` is not known, so nothing after it is shown.
    let counting =
        format!("(define count 0) {}", runaway.replace("(first n", "(set! count n) (first n"));
    let run = evaldiff(&["trace", "-e", &counting, "--steps=99999", "--on=eager", "--format=html"]);
    run.expect(1, &["The run of eager is cut"]);
    assert!(!run.out.contains("⇒ next"));
}

#[test]
#[ignore = "slow"]
fn a_collection_does_not_mix_up_the_frames() {
    let program = "(define (f n) (if (= n 0) 0 (begin (make-vector 900000 0) (+ n (f (- n 1)))))) (f 9) (f 9)";
    let drawn = |program: &str| {
        let page = Page::of(program, "eager").html;
        page.split("bold\">E")
            .skip(1)
            .map(|frame| frame.split("</g>").next().unwrap().to_string())
            .collect::<Vec<_>>()
    };
    assert_eq!(drawn(program).len(), 20);
    assert_eq!(drawn(program), drawn(&program.replace("900000 0", "100 1000")));
}

#[test]
#[ignore = "needs chromium"]
fn keys_step_go_over_calls_and_find_the_parting() {
    let page =
        Page::of(&format!("(define (one) (+ 0 1)) (list (one) 'λ😀 (- 2))\r\n{TRY}"), "eager,lazy");
    let mut browser = Browser::showing(&page.html);
    let mut after = |keys: &[&str], selector: &str| {
        keys.iter().for_each(|key| browser.press_key(key));
        browser.visible(selector)
    };
    assert_eq!(after(&["ArrowRight"; 6], ".program mark"), ["(one)", "(one)"]);
    assert_eq!(after(&["ArrowRight"; 4], ".waiting li"), ["(one) in E1", "(one) in E1"]);
    assert_eq!(after(&["ArrowLeft"; 4], ".step"), ["eval (one) in global"; 2]);
    assert_eq!(after(&["Shift+ArrowRight"], ".program mark"), ["'λ😀", "'λ😀"]);
    assert_eq!(after(&["Shift+ArrowLeft"], ".step"), ["eval (one) in global"; 2]);
    assert_eq!(after(&["p"], ".program mark"), ["(/ 1 0)", "(try 0 (/ 1 0))"]);
    assert!(after(&[], ".parted .after .note")[0].contains("it is never needed"));
    assert_eq!(after(&["d"], ".step")[1], "⇒ 1");
    assert_eq!(after(&["Home"], ".step"), ["start"; 2]);
    browser.click("#last");
    assert_eq!(
        browser.visible("[data-state=faded] .frame text:first-of-type").first().unwrap(),
        "E1"
    );
    assert_eq!(browser.trouble(), Vec::<&Value>::new());
}

#[test]
#[ignore = "needs chromium"]
fn nothing_in_a_diagram_moves_and_each_state_of_a_thunk_is_seen() {
    let page = Page::of(
        "(define (square x) (* x x)) (define p (list 1 2)) (square (+ 1 2)) (set-cdr! (cdr p) p)",
        "lazy",
    );
    let mut browser = Browser::showing(&page.html);
    let places = "[...document.querySelectorAll('g[class] > :first-child')].filter(it => !it.closest('[data-state=gone]'))
        .map(it => [it.getBBox().x, it.getBBox().y].join())";
    let (mut before, mut states) = (Vec::<String>::new(), Vec::<String>::new());
    for _ in page.rows() {
        let now: Vec<String> = serde_json::from_value(browser.evaluate(places)).unwrap();
        assert!(before.iter().all(|place| now.contains(place)));
        states.extend(browser.evaluate("[...document.querySelectorAll('.delayed > g > text')].filter(it => !it.closest('[data-state=gone]')).map(it => it.textContent).join()").as_str().map(String::from));
        before = now;
        browser.press_key("ArrowRight");
    }
    states.dedup();
    assert_eq!(states, ["", "not forced", "being forced", "forced: 3", "reused: 3"]);
    assert_eq!(before.len(), 6);
}

#[test]
#[ignore = "needs chromium"]
fn text_stays_text_and_the_page_fits_a_phone() {
    let text = "</script><img src=x onerror=document.title=1><!--";
    let page = Page::of(
        &format!("(define |{text}| (list car \"{text}\")) (display \"{text}\")"),
        "eager,lazy",
    );
    let mut browser = Browser::showing(&page.html);
    browser.press_key("End");
    assert!(browser.visible(".transcript")[0].contains(text));
    assert_eq!(browser.evaluate("document.images.length"), json!(0));
    for width in [360, 800, 1900] {
        browser.resize(width);
        assert_eq!(
            browser.evaluate("document.documentElement.scrollWidth <= innerWidth"),
            json!(true)
        );
    }
    assert_eq!(browser.trouble(), Vec::<&Value>::new());
}
