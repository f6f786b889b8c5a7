//! The stepper: a column for each run, and the data from which `stepper.js` fills them at each step.

use std::sync::Arc;

use evaldiff_runtime::Site;
use maud::{Markup, PreEscaped, html};
use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use super::listing::{self, note};
use crate::compare::Comparison;
use crate::engine::Answer;
use crate::program::{Program, Source, cut};
use crate::report::svg::{self, View};
use crate::report::terminal::{printable, unpainted};
use crate::report::text::tree::line;
use crate::trace::{Film, PlacedStep, Shot, Step, Stepping, Waiting};

pub fn render(stepping: &Stepping, comparison: &Comparison) -> Markup {
    let Stepping { films, rows, parting, .. } = stepping;
    let names = Vec::from_iter(comparison.implementations.iter().map(|on| printable(&on.name)));
    let differing = comparison.diverging_forms().next();
    let answers = differing.and_then(|form| row_of_answers(stepping, form));
    let mut places = Places::of(&comparison.program);
    let runs = Vec::from_iter(films.iter().map(|film| run(film, &mut places)));
    let files = places
        .sources
        .iter()
        .map(|one| json!({"name": printable(&one.name), "text": shown(one.text.trim_end())}));
    let data = json!({
        "files": Vec::from_iter(files), "places": places.spans, "runs": runs,
        "rows": rows, "parting": parting, "answers": answers,
    });
    let button = |id: &str, label: &str, title: &str, keys: &str| {
        html! {
            button id=(id) title={ (title) " (" (keys) ")" } aria-label=(title) { (label) }
        }
    };
    html! {
        noscript { p.bad { "The stepper needs JavaScript." } }
        nav #controls aria-label="Steps" {
            div.buttons {
                (button("first", "|◁", "To the start", "Home"))
                (button("back-over", "◁◁", "Back over a call", "Shift and ←"))
                (button("back", "◁", "Back", "←"))
                (button("forward", "▷", "Forward", "→"))
                (button("over", "▷▷", "Over a call", "Shift and →"))
                (button("last", "▷|", "To the end", "End"))
            }
            input #slider type="range" min="0" max=(rows.len() - 1) value="0" aria-label="Step" autocomplete="off";
            @if parting.is_some() {
                div.buttons {
                    (button("parting", "Where they part", "To where they first part", "P"))
                    @if answers.is_some() && answers != *parting {
                        (button("answers", "Different answers", "To the first different answers", "D"))
                    }
                }
            }
        }
        @if films.len() > 1 { (why(stepping, comparison, &names, differing)) }
        @for (film, name) in films.iter().zip(&names) {
            @let last = film.first + film.steps.len() - 1;
            @if film.first > 0 || film.total != Some(last) {
                p.cut.notable { "The run of " (name) " is cut: this page has its steps " (film.first) " to " (last) "." }
            }
        }
        div.runs {
            @for (film, name) in films.iter().zip(&names) { (column(film, name)) }
        }
        p.keys.quiet {
            kbd { "←" } " " kbd { "→" } " step; with " kbd { "Shift" } ", over a call. "
            kbd { "Home" } " " kbd { "End" } " go to the ends"
            @if parting.is_some() { ", " kbd { "P" } " to where they part" }
            @if answers.is_some() { ", " kbd { "D" } " to the different answers" }
            ". What nothing can reach any more is faded."
        }
        // Nothing in a script element is escaped, so no text in it may start a tag.
        script #data type="application/json" { (PreEscaped(data.to_string().replace('<', "\\u003c"))) }
    }
}

fn column(film: &Film, name: &str) -> Markup {
    html! {
        section.run aria-label=(name) {
            header { h2 { (name) } span.number.quiet {} }
            p.step aria-live="polite" {}
            pre.program tabindex="0" aria-label="Program" {}
            div.diagram tabindex="0" { (PreEscaped(svg::render(&film.figure, View::All))) }
            div.panes {
                div { h3 { "Waiting" } ol.waiting tabindex="0" {} }
                div { h3 { "Output and results" } pre.transcript tabindex="0" {} }
            }
        }
    }
}

/// What is said before the parting, and from there on.
fn why(
    stepping: &Stepping,
    comparison: &Comparison,
    names: &[String],
    differing: Option<usize>,
) -> Markup {
    let accounts = html! {
        @if let Some(place) = differing.map(|form| comparison.program.form_place(form)) {
            p { strong { "The answers first differ" } " on line " (place.line()) ", at " code { (printable(&place.excerpt(40))) } "." }
        }
        @for account in &comparison.accounts() { (note(account.factor, &account.pairs, &comparison.program)) }
    };
    html! {
        aside #why {
            @if let Some(row) = stepping.parting {
                p.before.quiet { "So far they have made the same calls and had the same effects." }
                div.after {
                    p {
                        strong.notable { "Where they first part: " }
                        @for ((film, name), &at) in stepping.films.iter().zip(names).zip(&stepping.rows[row]) {
                            span.side { (name) ": " code { (cut(&words(&film.steps[at].step), 70)) } } " "
                        }
                    }
                    @if differing.is_none() { p { "Every form still has the same output and result." } }
                    (accounts)
                }
            } @else if stepping.is_followed_to_the_end && differing.is_none() {
                p.good { "They make the same calls, and have the same effects and results." }
            } @else {
                p { "They make the same calls as far as they were followed, which is not to the end." }
                (accounts)
            }
        }
    }
}

/// The first row at which every run has just ended this form.
fn row_of_answers(stepping: &Stepping, form: usize) -> Option<usize> {
    stepping.rows.iter().position(|row| {
        let is_at_the_end = |(film, &at): (&Film, &usize)| {
            film.shots[at].form == form && matches!(film.steps[at].step, Step::End(_))
        };
        stepping.films.iter().zip(row).all(is_at_the_end)
    })
}

/// `stepper.js` describes the fields.
fn run(film: &Film, places: &mut Places<'_>) -> Value {
    let mut labels: FxHashMap<String, usize> = FxHashMap::default();
    let mut step = |PlacedStep { step, level, site }: &PlacedStep, shot: &Shot| {
        let kind = match step {
            Step::End(Answer::Value(_)) => "result",
            Step::End(_) => "error",
            Step::TailCall(..) => "tail",
            Step::Return(_) => "return",
            _ => "",
        };
        let waiting = Vec::from_iter(shot.waiting.iter().map(|one| {
            let count = labels.len();
            *labels.entry(label(one, film)).or_insert(count)
        }));
        let place = (!matches!(step, Step::Start)).then(|| places.find(*site, shot.form));
        let gap = if shot.is_after_a_gap { "… and so on, until " } else { "" };
        let (text, printed) = (format!("{gap}{}", words(step)), shown(&shot.printed));
        json!([
            text,
            kind,
            level,
            place,
            shot.frame,
            shot.subject,
            waiting,
            shot.more_waiting,
            printed
        ])
    };
    let steps =
        Vec::from_iter(film.steps.iter().zip(&film.shots).map(|(one, shot)| step(one, shot)));
    let mut labels = Vec::from_iter(labels);
    labels.sort_by_key(|&(_, index)| index);
    json!({
        "first": film.first, "total": film.total, "earlier": shown(&film.earlier_output), "steps": steps,
        "labels": Vec::from_iter(labels.into_iter().map(|(label, _)| label)),
    })
}

fn words(step: &Step) -> String {
    match step {
        Step::Return(value) => printable(&format!("return {value}")),
        _ => unpainted(&line(step)),
    }
}

fn label(waiting: &Waiting, film: &Film) -> String {
    let what = match waiting.step.as_ref().map(|&at| &film.steps[at].step) {
        Ok(
            Step::Call(name, values)
            | Step::TailCall(name, values)
            | Step::Primitive(name, values, _),
        ) => cut(&format!("({})", [std::slice::from_ref(name), values].concat().join(" ")), 60),
        Ok(step) => words(step),
        Err(name) => format!("{name} …"),
    };
    printable(&what) + &String::from_iter(waiting.frame.as_ref().map(|name| format!(" in {name}")))
}

/// Each character stays one character, and each line end becomes one.
fn shown(text: &str) -> String {
    listing::shown(&text.replace("\r\n", "\n").replace('\r', "\n"))
}

/// The expressions that steps are at.
struct Places<'a> {
    program: &'a Program,
    sources: Vec<Arc<Source>>,
    /// A source, and a start and an end as JavaScript counts them.
    spans: Vec<[usize; 3]>,
    known: FxHashMap<(Site, usize), usize>,
}

impl Places<'_> {
    fn of(program: &Program) -> Places<'_> {
        let sources = vec![program.source.clone()];
        Places { program, sources, spans: Vec::new(), known: FxHashMap::default() }
    }

    /// A step with no place of its own has that of its top-level form.
    fn find(&mut self, site: Site, form: usize) -> usize {
        *self.known.entry((site, form)).or_insert_with(|| {
            let place = self.program.place(site).unwrap_or_else(|| self.program.form_place(form));
            let known = self.sources.iter().position(|one| Arc::ptr_eq(one, &place.source));
            let file = known.unwrap_or_else(|| {
                self.sources.push(place.source.clone());
                self.sources.len() - 1
            });
            let length = |text: &str| text.encode_utf16().count() - text.matches("\r\n").count();
            let start = length(&place.source.text[..place.span.start]);
            self.spans.push([file, start, start + length(place.text())]);
            self.spans.len() - 1
        })
    }
}
