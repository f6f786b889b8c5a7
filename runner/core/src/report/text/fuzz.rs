//! The report of `fuzz` for a terminal.

use crate::compare::{Comparison, Divergence};
use crate::engine::Outcome;
use crate::fuzz::{FuzzReport, Group, ProgramCounts};
use crate::program::cut;
use crate::report::table::by_name;
use crate::report::terminal::{BAD, DIM, GOOD, NOTABLE, paint, paragraph, printable};
use crate::report::words::{because, count, diagnosis_words, outcome_parts, reason_words, summary};
use crate::shrink::Shrunk;

/// How many pairs a heading names.
const MOST_PAIRS: usize = 3;

pub fn render(report: &FuzzReport, width: usize) -> String {
    let groups: String = report.groups.iter().map(|one| group(report, one, width)).collect();
    let ProgramCounts { agreeing, explained, faulty } = report.totals;
    let are_all_diagnosed = report
        .groups
        .iter()
        .all(|group| !group.reason.is_fault() || group.example.cause().is_some());
    let summary = format!(
        "{} from seed {}: {agreeing} with no difference, {explained} explained by traits, {faulty} {}.",
        count(report.totals.all() as usize, "program"),
        report.seed,
        if faulty > 0 && are_all_diagnosed { "with a fault" } else { "unexplained" }
    );
    let style = if faulty == 0 { GOOD } else { BAD };
    format!("{groups}{}\n", paint(style, paragraph(&summary, "", width).trim_end()))
}

fn title(group: &Group) -> String {
    group.example.cause().map_or_else(
        || reason_words(&group.reason),
        |(on, found)| format!("in {on}, {}", summary(found)),
    )
}

fn group(report: &FuzzReport, group: &Group, width: usize) -> String {
    let (comparison, form) = (&group.example.comparison, group.example.form);
    let style = if group.reason.is_fault() { BAD } else { NOTABLE };
    let name = |index: usize| report.implementations[index].name.as_str();
    let mut pairs: Vec<String> =
        group.pairs.iter().map(|pair| pair.map(name).join(" vs ")).collect();
    if pairs.len() > MOST_PAIRS {
        pairs.splice(1.., [count(group.pairs.len() - 1, "other pair")]);
    }
    let heading = format!(
        "{}: {} ({})",
        paint(style.bold(), printable(&title(group))),
        count(group.programs as usize, "program"),
        printable(&pairs.join(", "))
    );
    let mut out = heading + "\n\n";
    out += &textwrap::indent(&printable(&comparison.program.source.text), "    ");
    out += "\n";
    if form + 1 < comparison.program.forms.len() {
        out += &format!("  On line {}:\n", comparison.program.form_place(form).line());
    }
    let result = |outcome: &Outcome| {
        let mut result = outcome_parts(outcome).join(", then ");
        if let Some(message) = outcome.answer.message().filter(|_| !outcome.answer.is_cut_off()) {
            result += &format!(" ({})", message.split_whitespace().collect::<Vec<_>>().join(" "));
        }
        printable(&cut(&result, 300))
    };
    out += &by_name(
        comparison.names([0, 1]).into_iter().zip(comparison.outcomes(form).map(result)),
        "  ",
    );
    if !group.reason.is_fault() || group.example.cause().is_some() {
        for explanation in &comparison.explanations[form] {
            out += &(paint(DIM, paragraph(&because(explanation), "  ", width).trim_end()) + "\n");
        }
    }
    if let Some(path) = &group.saved_as {
        out += &printable(&format!("  Saved as {}\n", path.display()));
    }
    out + "\n"
}

/// The first comment of the case that a group's example is saved as.
pub fn description(group: &Group) -> String {
    let ([first, second], why) = (group.example.comparison.names([0, 1]), title(group));
    printable(&format!("A generated program on which {first} and {second} differ: {why}."))
        .replace('\n', " ")
}

/// What `shrink` says beside the program that it prints.
pub fn shrinking(original: &Comparison, divergence: &Divergence, shrunk: &Shrunk) -> String {
    let cause = shrunk.cause().map(|(on, found)| format!("In {on}, {}\n", diagnosis_words(found)));
    printable(&format!(
        "{} ({}), from line {}: {} atoms down to {}{}\n{}",
        if cause.is_some() { "fault".into() } else { reason_words(&divergence.reason) },
        original.names(divergence.between).join(" vs "),
        original.program.form_place(divergence.form).line(),
        original.program.count_atoms(),
        shrunk.comparison.program.count_atoms(),
        if shrunk.is_finished { "" } else { "; the search stopped early" },
        cause.unwrap_or_default(),
    ))
}
