//! The report of `fuzz` for a terminal.

use super::{FuzzReport, Group, Reason, Symptom, Totals};
use crate::report::terminal::{
    BAD, DIM, GOOD, NOTABLE, count, cut, outcome_parts, pad, paint, paragraph, printable,
};

/// How many pairs a heading names.
const MOST_PAIRS: usize = 3;

pub fn render(report: &FuzzReport, width: usize) -> String {
    let groups: String = report.groups.iter().map(|one| group(report, one, width)).collect();
    let Totals { agreeing, explained, faulty } = report.totals;
    let summary = format!(
        "{} from seed {}: {agreeing} with no difference, {explained} explained by traits, {faulty} unexplained.",
        count(report.totals.all() as usize, "program"),
        report.seed
    );
    let style = if faulty == 0 { GOOD } else { BAD };
    format!("{groups}{}\n", paint(style, paragraph(&summary, "", width).trim_end()))
}

/// A reason in a few words: `order and defines`, `unexplained value on mine`.
pub fn title(reason: &Reason) -> String {
    match reason {
        Reason::Traits(traits) => {
            in_words(&traits.iter().map(|subject| subject.name()).collect::<Vec<_>>())
        }
        Reason::Fault { symptom, suspect } => {
            let what = match symptom {
                Symptom::Crash => "crash",
                Symptom::Value => "unexplained value",
                Symptom::Output => "unexplained output",
                Symptom::Error => "unexplained error, or lack of one,",
                Symptom::NoAnswer => "unexplained lack of an answer",
            };
            match suspect {
                Some(name) => format!("{what} on {name}"),
                None => what.trim_end_matches(',').into(),
            }
        }
    }
}

/// `a`, `a and b`, `a, b and c`.
pub fn in_words(names: &[&str]) -> String {
    match names {
        [others @ .., last] if !others.is_empty() => format!("{} and {last}", others.join(", ")),
        _ => names.concat(),
    }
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
        paint(style.bold(), printable(&title(&group.reason))),
        count(group.programs as usize, "program"),
        printable(&pairs.join(", "))
    );
    let mut out = heading + "\n\n";
    out += &textwrap::indent(&printable(&comparison.program.source.text), "    ");
    out += "\n";
    if form + 1 < comparison.program.forms.len() {
        out += &format!("  On line {}:\n", comparison.program.form_place(form).line());
    }
    let names = comparison.names([0, 1]).map(printable);
    let name_width = names.iter().map(|name| name.chars().count()).max().unwrap_or(0);
    for (name, outcome) in names.iter().zip(comparison.outcomes(form)) {
        let mut result = outcome_parts(outcome).join(", then ");
        if let Some(message) = outcome.answer.message().filter(|_| !outcome.answer.is_cut_off()) {
            result += &format!(" ({})", message.split_whitespace().collect::<Vec<_>>().join(" "));
        }
        out += &format!("  {}  {}\n", pad(name, name_width), printable(&cut(&result, 300)));
    }
    if !group.reason.is_fault() {
        for cause in &comparison.causes[form] {
            out += &(paint(DIM, paragraph(&cause.because(), "  ", width).trim_end()) + "\n");
        }
    }
    if let Some(path) = &group.saved_as {
        out += &printable(&format!("  Saved as {}\n", path.display()));
    }
    out + "\n"
}
