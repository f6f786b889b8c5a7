//! The marks of a class. A cell is a link to a row that shows only while it is the page's target.

use maud::{Markup, html};

use super::causes::cause;
use super::listing::prose;
use crate::exercise::Progress;
use crate::mark::{Marks, Submission};
use crate::report::marks::totals;
use crate::report::terminal::printable;
use crate::report::words::{count, obstacle_words};

pub fn render(marks: &Marks) -> Markup {
    let done = |column: &str| {
        marks.submissions.iter().filter(|it| it.progress(column) == Some(Progress::Done)).count()
    };
    html! {
        p.verdict { (totals(marks)) ". " span.quiet { "Choose a cell to see why. A dash means not started." } }
        div.marks {
            table {
                thead { tr { th { "submission" } @for column in &marks.columns { th { (printable(column)) } } th { "faults" } } }
                @for (row, one) in marks.submissions.iter().enumerate() { (submission(marks, row, one)) }
                tfoot { tr { th { "done" } @for column in &marks.columns { td { (done(column)) } } td {} } }
            }
        }
    }
}

fn submission(marks: &Marks, row: usize, one: &Submission) -> Markup {
    let cells = Vec::from_iter(
        marks.columns.iter().map(|column| (column, one.progress(column))).enumerate(),
    );
    let opened = |id: String, body: Markup| {
        html! { tr.opened id=(id) { td colspan=(cells.len() + 2) { div.causes { (body) a href="#none" { "Close" } } } } }
    };
    let faults = one.faults().count();
    html! {
        tbody {
            tr {
                th { (printable(&one.name)) }
                @if let (Some(why), true) = (&one.error, one.exercises.is_empty()) {
                    td.bad.why colspan=(cells.len() + 1) { (prose(why)) }
                } @else {
                    @for (at, (_, progress)) in &cells {
                        @let class = match progress { Some(Progress::Wrong(_)) => "bad", Some(Progress::Done) => "good", _ => "mixed" };
                        @match progress {
                            None => td {},
                            Some(Progress::NotStarted) => td.quiet title="not started" { "–" },
                            Some(progress) => td { a.cell.(class) href={ "#cell-" (row) "-" (at) } { (progress.name()) } },
                        }
                    }
                    td {
                        @if let Some(why) = &one.error { a.cell.bad href={ "#all-" (row) } { (why.split(':').next().unwrap_or(why)) } }
                        @else if faults > 0 { a.cell.bad href={ "#all-" (row) } { (count(faults, "fault")) } }
                    }
                }
            }
            @for (at, (column, _)) in cells.iter().filter(|(_, (_, it))| *it > Some(Progress::NotStarted)) {
                (opened(format!("cell-{row}-{at}"), exercise(one, column)))
            }
            @if faults > 0 || one.error.is_some() {
                (opened(format!("all-{row}"), html! {
                    @if let Some(why) = &one.error { p.bad { (prose(why)) } }
                    ol { @for fault in one.faults() { li { (cause(fault, &[])) } } }
                }))
            }
        }
    }
}

fn exercise(one: &Submission, column: &str) -> Markup {
    html! {
        @for exercise in one.exercises.iter().filter(|it| it.number == column) {
            h2 { (printable(column)) " " span.quiet { (prose(&exercise.title)) } }
            @match &exercise.progress {
                Progress::Wrong(causes) => ul { @for &at in causes { li { (cause(&one.diagnoses[at], &[])) } } },
                Progress::Done => p { "It gives the right answer in every test." },
                Progress::Started(why) => p { "Started, but " (prose(&obstacle_words(why))) "." },
                Progress::NotStarted => {},
            }
        }
    }
}
