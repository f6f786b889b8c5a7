//! Two runs side by side, where they first part, and why their results differ.

use evaldiff_reader::spelling;
use unicode_width::UnicodeWidthStr;

use super::snippet;
use crate::compare::Comparison;
use crate::engine::Answer;
use crate::program::cut;
use crate::report::diff;
use crate::report::table::{Table, by_name};
use crate::report::terminal::{BOLD, DIM, GOOD, NOTABLE, form_heading, paint, printable};
use crate::report::words::count;
use crate::trace::{AlignedRow, Alignment, Milestone, MilestoneKind};

pub fn render(alignment: &Alignment, comparison: &Comparison, width: usize) -> String {
    let Alignment { skipped, rows, is_cut } = alignment;
    let names = comparison.names([0, 1]).map(printable);
    let sides = |row: &AlignedRow| {
        row.0.each_ref().map(|side| side.as_ref().map(words).unwrap_or_default())
    };
    let texts: Vec<[String; 2]> = rows.iter().map(sides).collect();
    let widest = texts.iter().chain([&names]).map(|[left, _]| left.width()).max().unwrap_or(0);
    let room = width.saturating_sub(5).max(20);
    let left_width = widest.min(room / 2);
    let table = Table { widths: vec![1, left_width, 1, 0], is_flush_right: |_| false, gap: " " };
    let columns = |[left, right]: &[String; 2], sign: &str| {
        table.line(&[
            String::new(),
            cut(left, left_width),
            sign.into(),
            cut(right, room - left_width),
        ])
    };
    let parting = rows.iter().position(|row| !row.is_alike());

    let mut lines = vec![paint(BOLD, columns(&names, ""))];
    if *skipped > 0 {
        lines.push(paint(
            DIM,
            format!("… {} alike in both", count(*skipped as usize, "earlier event")),
        ));
    }
    for (index, (row, texts)) in rows.iter().zip(&texts).enumerate() {
        if index == 0 || rows[index - 1].form() != row.form() {
            lines
                .push(paint(BOLD, cut(&form_heading(&comparison.program, row.form(), room), room)));
        }
        if parting == Some(index) {
            lines.push(format!("  {}", paint(NOTABLE.bold(), "── they first part here ──")));
        }
        lines.push(match &row.0 {
            _ if row.is_alike() => columns(texts, "│"),
            [Some(_), None] => paint(NOTABLE, columns(texts, "<")),
            [None, Some(_)] => paint(NOTABLE, columns(texts, ">")),
            _ => paint(NOTABLE, columns(texts, "≠")),
        });
    }
    if *is_cut || *skipped > 0 {
        let shown = count(rows.len(), "event");
        lines.push(paint(NOTABLE, format!("The trace is cut at {shown}; --events N shows more.")));
    }
    let verdict = match parting {
        Some(parting) => first_parting(&rows[parting..], *is_cut, comparison),
        None => paint(GOOD, "They make the same calls and have the same effects.") + "\n",
    };
    let results = match comparison.diverging_forms().next() {
        Some(form) => snippet::explanations(comparison, form, width),
        None => "Every form has the same output and result on both.\n".into(),
    };
    format!("{}\n\n{verdict}{results}", lines.join("\n"))
}

fn first_parting(rows: &[AlignedRow], is_cut: bool, comparison: &Comparison) -> String {
    let next = [0, 1].map(|side| {
        let next = rows.iter().find_map(|row| row.0[side].as_ref());
        next.map_or_else(|| if is_cut { "…" } else { "nothing more" }.into(), words)
    });
    let line = comparison.program.form_place(rows[0].form()).line();
    let heading = paint(NOTABLE.bold(), format!("They first part in the form on line {line}:"));
    let shown = next.iter().map(|text| diff::where_it_differs(text, next.iter().cloned(), 160));
    heading + "\n" + &by_name(comparison.names([0, 1]).into_iter().zip(shown), "  ")
}

fn words(milestone: &Milestone) -> String {
    let values: Vec<&str> = milestone.values.iter().map(|value| value.text.as_str()).collect();
    let values = values.join(", ");
    printable(&match &milestone.kind {
        MilestoneKind::Call(name, _) if values.is_empty() => format!("call {name}"),
        MilestoneKind::Call(name, _) => format!("call {name} with {values}"),
        MilestoneKind::Define(name) => format!("define {name} = {values}"),
        MilestoneKind::Assign(name) => format!("set! {name} = {values}"),
        MilestoneKind::Mutate => format!("mutate to {values}"),
        MilestoneKind::Print(text) => format!("print {}", spelling::string(text.chars())),
        MilestoneKind::End(answer @ Answer::Error { message, .. }) if answer.is_cut_off() => {
            format!("⇒ {message}")
        }
        MilestoneKind::End(answer) => format!("⇒ {answer}"),
    })
}
