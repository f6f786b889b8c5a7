//! The HTML pages: their markup, and what they do in a browser.

use super::browser::Browser;
use crate::binary::{Folder, evaldiff};

const HOSTILE: &str = "</pre></script><img src=x onerror=document.title=1>";

fn check_page() -> String {
    let markup = format!(";; {HOSTILE}\n(display \"{HOSTILE}\")\n;prints \"{HOSTILE}\"\n");
    let folder = Folder::with(&[
        (
            "cases/order/unused.scm",
            ";; Unused.\n((lambda (x) 1) (car 0))\n;=> error: type\n;=> [order=normal] 1\n",
        ),
        ("cases/order/wrong.scm", ";; Wrong.\n((lambda (x) 1) (car 0))\n;=> 1\n"),
        ("cases/plain/sum.scm", ";; A giraffe.\n(+ 1 2)\n;=> 3\n"),
        ("cases/plain/\"<i>.scm", &markup),
    ]);
    let run = folder.run(&["check", "cases", "--format", "html"]);
    run.expect(1, &[]);
    run.out
}

fn compare_page() -> String {
    let program = format!(
        "(define (k a b) a)\n(k 1\n   (begin (display \"{HOSTILE}\")\n          2))\n(k 2 3) 'λ"
    );
    evaldiff(&["compare", "-e", &program, "--format", "html"]).out
}

#[test]
fn a_programs_text_is_never_markup() {
    for page in [check_page(), compare_page()] {
        assert!(page.contains("&lt;/pre&gt;&lt;/script&gt;&lt;img"));
        assert!(!page.contains("<img") && !page.contains("<i>"));
    }
}

#[test]
fn the_responsible_source_is_marked_on_each_of_its_lines() {
    let page = compare_page();
    let marked: Vec<&str> = page
        .split("<mark title=")
        .skip(1)
        .map(|rest| rest.split(['>', '<']).nth(1).unwrap())
        .collect();
    assert!(
        marked.len() == 2 && marked[0].starts_with("(begin (display") && marked[1] == "2)",
        "{marked:?}"
    );
}

/// It fetched nothing but itself, raised no error, fits a phone and has enough contrast in both schemes.
fn assert_is_sound(browser: &mut Browser) {
    browser
        .evaluate("document.querySelectorAll('details').forEach(details => details.open = true)");
    browser.resize(360);
    assert_eq!(browser.evaluate("document.documentElement.scrollWidth <= innerWidth"), true);
    let mut papers = Vec::new();
    for scheme in ["light", "dark"] {
        browser.prefer(scheme);
        papers.push(browser.evaluate("getComputedStyle(document.body).backgroundColor"));
        let contrast = browser.evaluate(LEAST_CONTRAST).as_f64().unwrap();
        assert!(contrast >= 4.5, "{scheme}: {contrast}");
    }
    assert_ne!(papers[0], papers[1]);
    assert!(browser.trouble().is_empty(), "{:?}", browser.trouble());
}

/// The lowest ratio of luminance between any text and what is behind it, as WCAG 2 defines it.
const LEAST_CONTRAST: &str = r"{
    const luminance = colour => colour.match(/[\d.]+/g).slice(0, 3).map(part => part / 255)
        .map(part => part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4)
        .reduce((sum, part, index) => sum + part * [0.2126, 0.7152, 0.0722][index], 0.05);
    const behind = element => {
        const colour = getComputedStyle(element).backgroundColor;
        return colour.startsWith('rgba') ? behind(element.parentElement) : colour;
    };
    Math.min(...[...document.querySelectorAll('main *')].map(element => {
        const ratio = luminance(getComputedStyle(element).color) / luminance(behind(element));
        return Math.max(ratio, 1 / ratio);
    }))
}";

#[test]
#[ignore = "needs chromium"]
fn the_matrix_is_filtered_and_opened_by_keyboard() {
    let mut browser = Browser::showing(&check_page());
    let cases = ".case > summary .name";
    assert_eq!(browser.visible(".total .cell"), ["eager 3/4", "analyzing 3/4", "lazy 4/4"]);
    // Only the topic with a failure starts open.
    assert_eq!(browser.visible(cases), ["unused", "wrong"]);

    browser.press("\tf");
    assert_eq!(browser.visible(cases), ["wrong"]);
    browser.press("\t\t\t\t\t\r");
    assert_eq!(browser.visible(".diff span"), ["- 1", "+ error: type"]);
    assert_eq!(browser.visible(".source mark"), ["(car 0)"]);
    assert_eq!(browser.visible(".explanation .trait"), ["order"]);

    browser.press("/\t\r");
    assert_eq!(browser.visible(cases), ["unused", "wrong"]);
    browser.press("/GIRAFFE");
    assert_eq!(browser.visible(cases), ["sum"]);
    assert_eq!(browser.visible("#count"), ["1 of 4 cases"]);

    browser.press("\t\r");
    browser.evaluate("document.getElementById('trait').focus()");
    browser.press("o");
    assert_eq!(browser.visible("#count"), ["2 of 4 cases"]);
    browser.press("/unused.");
    assert_eq!(browser.visible(cases), ["unused"]);
    browser.press("\t\r");
    assert_is_sound(&mut browser);
    assert_eq!(browser.visible("samp"), [HOSTILE]);
}

#[test]
#[ignore = "needs chromium"]
fn answers_stand_beside_the_program_or_under_it_on_a_phone() {
    let mut browser = Browser::showing(&compare_page());
    let is_beside = "document.querySelector('.differs .answer').getBoundingClientRect().left
        >= document.querySelector('.differs .source').getBoundingClientRect().right";
    assert_eq!(browser.evaluate(is_beside), true);
    assert_eq!(browser.visible(".differs .answer code"), ["1", "1", "1"]);
    assert_eq!(browser.visible("samp"), [HOSTILE, HOSTILE]);
    assert_eq!(
        browser.visible(".form:not(.differs) .source"),
        ["(define (k a b) a)", "(k 2 3)", "'λ"]
    );
    assert_is_sound(&mut browser);
    assert_eq!(browser.evaluate(is_beside), false);
}
