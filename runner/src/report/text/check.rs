//! The report of `check` for a terminal.

use std::fmt::Write;

use evaldiff_reader::Datum;
use evaldiff_runtime::Trait;

use super::{failure, probe, todo};
use crate::check::{CaseReport, CheckReport, Details, Score, Skip, Status, Totals, Verdict};
use crate::program::cut;
use crate::report::table::Table;
use crate::report::terminal::{BAD, BOLD, GOOD, NOTABLE, paint, printable};
use crate::report::words::{count, totals_words, trait_names};

pub struct Wishes {
    pub width: usize,
    pub lists_divergences: bool,
    pub shows_exchanges: bool,
    pub has_baseline: bool,
    /// The flags that a rerun of one case needs.
    pub rerun_flags: Vec<String>,
}

/// How many of an outside implementation's failures are shown in full. The rest get a line each.
const FAILURES_IN_FULL: usize = 10;

/// How much of a long command heads its column.
const NAME_CHARACTERS: usize = 49;

pub fn render(report: &CheckReport, wishes: &Wishes) -> String {
    let mut out = probe::introductions(&report.implementations, wishes.width);
    if wishes.lists_divergences {
        out.extend(report.cases.iter().map(divergences));
    }
    if !wishes.has_baseline {
        out += &todo::missing(report, wishes.width);
    }
    out += &failures(report, wishes);
    out += &table(report);
    if wishes.has_baseline {
        out += &todo::against_baseline(report);
    }
    out + &summary(report, wishes)
}

/// For an outside implementation the smallest case comes first, as the easiest to learn from.
fn failures(report: &CheckReport, wishes: &Wishes) -> String {
    let is_shown = |verdict: &Verdict| {
        verdict.status.fails_the_run()
            && !matches!(verdict.skip, Some(Skip::Lacks(_)))
            && verdict.status != Status::Fixed
    };
    let mut failed: Vec<&CaseReport> =
        report.cases.iter().filter(|case| case.verdicts.iter().any(is_shown)).collect();
    let mut in_full = failed.len();
    if report.implementations.iter().any(|implementation| !implementation.abilities().is_reference)
    {
        failed.sort_by_cached_key(|case| {
            let forms = case.details.iter().flat_map(|details| details.case.program.forms.iter());
            forms.flat_map(Datum::descendants).count()
        });
        in_full = if wishes.shows_exchanges { in_full } else { in_full.min(FAILURES_IN_FULL) };
    }
    let chosen = |case: &CaseReport| -> Vec<usize> {
        (0..case.verdicts.len()).filter(|&index| is_shown(&case.verdicts[index])).collect()
    };
    let (first, rest) = failed.split_at(in_full);
    let full = |case: &&CaseReport| {
        failure::text(case, &chosen(case), Some(&wishes.rerun_flags), wishes.width)
    };
    let mut out: String = first.iter().map(full).collect();
    if !rest.is_empty() {
        out.extend(rest.iter().map(|case| failure::line(case, &chosen(case))));
        out += "\n--case NAME shows one of these in full, and --exchange what was sent and received.\n\n";
    }
    out
}

fn divergences(report: &CaseReport) -> String {
    let Some(Details { case, comparison }) = report.details.as_deref() else {
        return String::new();
    };
    let mut out = String::new();
    for declared in &report.declared {
        let place = case.program.form_place(declared.form);
        let traits: Vec<&str> = trait_names(&declared.traits);
        let name = paint(BOLD, printable(&format!("{}:{}", report.entry.name, place.line())));
        let _ = writeln!(
            out,
            "{name}  {}\n  {}",
            paint(NOTABLE, traits.join(", ")),
            printable(&place.excerpt(96))
        );
        let _ = writeln!(out, "{}", failure::answers(comparison, declared.form, "    "));
    }
    out
}

/// Topics against implementations: passed out of all, and how many cases declare a divergence.
fn table(report: &CheckReport) -> String {
    let row = |topic: &str, cases: &[&CaseReport]| -> Vec<String> {
        let scores = (0..report.implementations.len()).map(|index| {
            let Score { passed, counted, .. } = Score::of(cases.iter().copied(), index);
            paint(if passed == counted { GOOD } else { BAD.bold() }, format!("{passed}/{counted}"))
        });
        let diverging = cases.iter().filter(|case| !case.declared.is_empty()).count();
        let diverging = if diverging == 0 { String::new() } else { paint(NOTABLE, diverging) };
        [printable(topic)].into_iter().chain(scores).chain([diverging]).collect()
    };
    let names = report.implementations.iter().map(|implementation| implementation.name.as_str());
    let heading = |name: &str| paint(BOLD, printable(&cut(name, NAME_CHARACTERS)));
    let last = if report.implementations.len() > 1 { heading("diverge") } else { String::new() };
    let mut rows = vec![["topic"].into_iter().chain(names).map(heading).chain([last]).collect()];
    rows.extend(report.topics().iter().map(|(topic, cases)| row(topic, cases)));
    rows.push(row("total", &report.cases.iter().collect::<Vec<_>>()));
    Table::fitting(&rows, |column| column > 0).lines(&rows, "")
}

fn summary(report: &CheckReport, wishes: &Wishes) -> String {
    let mut out = String::from("\n");
    let declaring = report.cases.iter().filter(|case| !case.declared.is_empty()).count();
    if declaring > 0 {
        let by_trait = Trait::ALL.into_iter().filter_map(|subject| {
            let has_it = |case: &&CaseReport| {
                case.declared.iter().any(|declared| declared.traits.contains(&subject))
            };
            let cases = report.cases.iter().filter(has_it).count();
            (cases > 0).then(|| format!("{} {cases}", subject.name()))
        });
        let hint = if wishes.lists_divergences { "" } else { " (--divergences lists them)" };
        let by_trait = paint(NOTABLE, by_trait.collect::<Vec<_>>().join(", "));
        let _ =
            writeln!(out, "Declared divergences in {}: {by_trait}{hint}", count(declaring, "case"));
    }
    out += &todo::scores(report);
    let counted = Totals::of(&report.cases);
    let mut totals = totals_words(counted);
    if !report.problems.is_empty() {
        let _ = write!(totals, "; {} could not be read", count(report.problems.len(), "file"));
    }
    let style = if counted.failed + report.problems.len() == 0 { GOOD } else { BAD };
    out + &paint(style.bold(), totals) + "\n"
}
