//! The causes of an implementation's failures.

use std::collections::BTreeSet;

use crate::cause::Diagnosis;
use crate::check::{CaseReport, CheckReport};
use crate::program::cut;
use crate::report::terminal::{BOLD, DIM, NOTABLE, paint, paragraph, printable};
use crate::report::words::{
    count, diagnosis_words, excuse_words, expected_and_actual, reference, source_words, summary,
};

/// How many causes the short report shows in full, how many more it names, and the same of notes.
const IN_FULL: usize = 6;
const NAMED: usize = 5;
const NOTES: usize = 2;

/// `chosen` are numbers or ids of causes to show with all their cases. With none, and unless it `is_whole`,
/// it is cut to fit on a screen.
pub fn render(diagnoses: &[Diagnosis], is_whole: bool, chosen: &[String], width: usize) -> String {
    render_some(diagnoses, &|_| true, is_whole, chosen, width)
}

/// The same for those that are listed, each with the number that it has among all.
pub fn render_some(
    diagnoses: &[Diagnosis],
    is_listed: &dyn Fn(&Diagnosis) -> bool,
    is_whole: bool,
    chosen: &[String],
    width: usize,
) -> String {
    let (mut notes, causes): (Vec<&Diagnosis>, Vec<&Diagnosis>) =
        diagnoses.iter().partition(|one| one.is_a_note());
    notes.retain(|note| is_listed(note));
    let mut causes: Vec<(usize, &Diagnosis)> = (1..).zip(causes).collect();
    causes.retain(|(number, cause)| {
        let is_chosen = chosen.contains(&number.to_string()) || chosen.contains(&cause.id);
        is_listed(cause) && (chosen.is_empty() || is_chosen)
    });
    let is_whole = is_whole || !chosen.is_empty();
    let mut out = String::new();
    for (at, (number, cause)) in causes.iter().enumerate() {
        if is_whole || at < IN_FULL + NAMED {
            out += &heading(&format!("{number}."), cause, width);
        }
        if is_whole || at < IN_FULL {
            out += &evidence(cause, is_whole, width);
        }
        if is_whole {
            out += &(paint(DIM, cases(cause, width).trim_end()) + "\n\n");
        }
    }
    if let Some(rest @ [_, ..]) = causes.get(IN_FULL + NAMED..).filter(|_| !is_whole) {
        let cases: BTreeSet<&String> = rest.iter().flat_map(|(_, cause)| &cause.cases).collect();
        out += &format!(
            "    and {}, for {}\n",
            count(rest.len(), "more cause"),
            count(cases.len(), "case")
        );
    }
    notes.retain(|note| is_whole || !note.is_like_the_book());
    notes.retain(|note| chosen.is_empty() || chosen.contains(&note.id));
    let rest = notes.split_off(notes.len().min(if is_whole { usize::MAX } else { NOTES }));
    for note in notes {
        out += &heading("note:", note, width);
        out.extend(is_whole.then(|| evidence(note, true, width)));
    }
    out.extend(
        (!rest.is_empty()).then(|| format!("      and {}\n", count(rest.len(), "more note"))),
    );
    out
}

fn cases(cause: &Diagnosis, width: usize) -> String {
    let own = cause.cases.iter().filter(|name| !cause.blocks.contains(name));
    let own = Vec::from_iter(own.map(String::as_str)).join(" ");
    let lines = [("id", cause.id.clone()), ("fails", own), ("blocks", cause.blocks.join(" "))];
    let lines = lines.iter().filter(|(_, text)| !text.is_empty());
    lines.map(|(label, text)| paragraph(&format!("{label}: {text}"), "    ", width)).collect()
}

fn heading(label: &str, diagnosis: &Diagnosis, width: usize) -> String {
    let cases = match (diagnosis.cases.len() - diagnosis.blocks.len(), diagnosis.blocks.len()) {
        (0, 0) => None,
        (own, 0) => Some(count(own, "case")),
        (0, blocked) => Some(format!("blocks {}", count(blocked, "case"))),
        (own, blocked) => Some(format!("{}, and blocks {blocked}", count(own, "case"))),
    };
    let allowed = diagnosis.is_a_note().then(|| excuse_words(diagnosis));
    let facts: Vec<String> =
        [allowed, cases, reference(diagnosis).map(String::from)].into_iter().flatten().collect();
    let style = if diagnosis.is_a_note() { NOTABLE } else { BOLD };
    let facts = if facts.is_empty() { String::new() } else { format!(" ({})", facts.join("; ")) };
    let line = format!("{label:>3} {}{facts}", printable(&summary(diagnosis)));
    paint(style, textwrap::fill(&line, textwrap::Options::new(width).subsequent_indent("    ")))
        + "\n"
}

fn evidence(diagnosis: &Diagnosis, is_whole: bool, width: usize) -> String {
    let Some(example) = &diagnosis.example else { return String::new() };
    let one_line = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
    let room = width.saturating_sub(6);
    // A person must be able to type it as it stands, and some REPLs take only one form a line.
    let program = textwrap::indent(&printable(&example.program), "      ");
    let [expected, mut actual] = expected_and_actual(example);
    if let Some(message) =
        example.actual.answer.message().filter(|_| !example.actual.answer.is_cut_off())
    {
        // The place gets a line of its own.
        let place = diagnosis.backtrace.iter().flat_map(|one| &one.place).next();
        let message = place
            .and_then(|place| message.strip_suffix(&format!(" (at {place})")))
            .unwrap_or(message);
        actual += &format!(": {}", one_line(message));
    }
    let results = format!("should give {}, but gives {actual}", cut(&expected, room / 2));
    let results = paint(DIM, printable(&cut(&results, if is_whole { 1000 } else { room })));
    let source: String =
        source_words(diagnosis).iter().map(|line| paragraph(line, "      ", width)).collect();
    format!("{program}\n      {results}\n{source}")
}

/// The causes of one case's failure, a paragraph each.
pub fn of_case(report: &CheckReport, case: &CaseReport, index: usize, width: usize) -> String {
    report
        .diagnoses_of(case, index)
        .map(|one| paragraph(&format!("cause: {}", diagnosis_words(one)), "  ", width))
        .collect()
}
