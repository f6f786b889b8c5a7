//! The marks of a class as text, CSV and JSON.

use serde_json::{Value, json};

use super::json::diagnosis;
use super::table::Table;
use super::terminal::{BAD, BOLD, DIM, GOOD, NOTABLE, paint, paragraph, printable};
use super::words::{count, summary};
use crate::cause::Diagnosis;
use crate::exercise::Progress;
use crate::mark::{Marks, Submission};
use crate::program::cut;

/// How much of a name the table shows, and how many causes of one submission are named under it.
const NAME_CHARACTERS: usize = 32;
const MOST_CAUSES: usize = 3;

pub fn text(marks: &Marks, width: usize) -> String {
    let is_begun = |column: &&String| {
        marks.submissions.iter().any(|it| it.progress(column) > Some(Progress::NotStarted))
    };
    let (columns, others): (Vec<&String>, Vec<&String>) = marks.columns.iter().partition(is_begun);
    let cell = |progress: Option<Progress>| match progress {
        Some(Progress::Done) => paint(GOOD, "done"),
        Some(Progress::Wrong(_)) => paint(BAD.bold(), "wrong"),
        Some(Progress::Started(_)) => paint(NOTABLE, "started"),
        Some(Progress::NotStarted) => paint(DIM, "-"),
        None => String::new(),
    };
    let heading = ["submission"].into_iter().chain(columns.iter().map(|it| it.as_str()));
    let mut rows = vec![Vec::from_iter(
        heading
            .chain([""])
            .map(|it| if it.is_empty() { String::new() } else { paint(BOLD, printable(it)) }),
    )];
    rows.extend(marks.submissions.iter().map(|one| {
        let cells = columns.iter().map(|column| cell(one.progress(column)));
        let failure =
            one.error.as_ref().map(|why| paint(BAD, why.split(':').next().unwrap_or(why)));
        [printable(&cut(&one.name, NAME_CHARACTERS))]
            .into_iter()
            .chain(cells)
            .chain([failure.unwrap_or_default()])
            .collect()
    }));
    let mut out = Table::fitting(&rows, |_| false).lines(&rows, "");
    let others = Vec::from_iter(others.iter().map(|it| it.as_str())).join(", ");
    let key =
        if others.is_empty() { String::new() } else { format!("; nobody has started {others}") };
    out += &(paint(DIM, paragraph(&format!("- not started{key}"), "", width).trim_end()) + "\n\n");
    for one in &marks.submissions {
        let note = note(one, MOST_CAUSES);
        out.extend(
            (!note.is_empty()).then(|| paragraph(&format!("{}: {note}", one.name), "", width)),
        );
    }
    format!("{}\n\n{}\n", out.trim_end(), totals(marks))
}

/// `12 submissions: 3 with something wrong, 1 could not be run`
pub fn totals(marks: &Marks) -> String {
    let all = &marks.submissions;
    let broken = all.iter().filter(|one| one.error.is_some()).count();
    let wrong =
        all.iter().filter(|one| one.error.is_none() && one.faults().next().is_some()).count();
    format!(
        "{}: {wrong} with something wrong, {broken} could not be run",
        count(all.len(), "submission")
    )
}

/// Why it could not be run, and its first few faults.
fn note(one: &Submission, most: usize) -> String {
    let more = one.faults().count().checked_sub(most).filter(|&more| more > 0);
    let faults =
        one.faults().take(most).map(summary).chain(more.map(|it| format!("and {it} more")));
    Vec::from_iter(one.error.iter().cloned().chain(faults)).join("; ")
}

pub fn csv(marks: &Marks) -> String {
    let mut table = csv::Writer::from_writer(Vec::new());
    let mut write = |cells: Vec<String>| {
        table.write_record(cells.iter().map(|it| as_text(it))).expect("each row has every column")
    };
    write([vec!["submission".into()], marks.columns.clone(), vec!["note".into()]].concat());
    for one in &marks.submissions {
        let cells =
            marks.columns.iter().map(|it| one.progress(it).map_or("", |it| it.name()).to_string());
        write([one.name.clone()].into_iter().chain(cells).chain([note(one, usize::MAX)]).collect());
    }
    String::from_utf8_lossy(&table.into_inner().unwrap_or_default()).into()
}

/// A spreadsheet takes a cell that starts so for a formula, unless an apostrophe comes first.
fn as_text(cell: &str) -> String {
    let is_a_formula =
        cell.trim_start().starts_with(['=', '+', '-', '@']) || cell.starts_with(['\t', '\r']);
    if is_a_formula { format!("'{cell}") } else { cell.into() }
}

pub fn json(marks: &Marks) -> String {
    let submission = |one: &Submission| {
        let mut exercises = Vec::from_iter(&one.exercises);
        exercises.sort_by_key(|it| marks.columns.iter().position(|column| *column == it.number));
        let fields = |it: &Diagnosis| diagnosis::fields(&one.name, it);
        json!({
            "name": one.name,
            "exercises": exercises.iter().map(|it| diagnosis::exercise(&one.name, it, &one.diagnoses)).collect::<Value>(),
            "diagnoses": one.faults().map(fields).collect::<Value>(),
            "error": one.error,
        })
    };
    format!(
        "{:#}\n",
        json!({"version": 1, "submissions": marks.submissions.iter().map(submission).collect::<Value>()})
    )
}
