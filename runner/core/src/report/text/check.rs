//! The report of `check` for a terminal.

use std::fmt::Write;

use evaldiff_reader::Datum;
use evaldiff_runtime::Trait;

use super::{baseline, causes, exercises, failure, probe, todo};
use crate::check::{Baseline, CaseReport, CheckReport, Details, Score, Skip, Totals, Verdict};
use crate::program::cut;
use crate::report::table::{Table, by_name};
use crate::report::terminal::{BAD, BOLD, DIM, GOOD, NOTABLE, paint, printable};
use crate::report::words::{count, totals_words, trait_names};

pub struct Wishes {
    pub width: usize,
    pub lists_divergences: bool,
    pub shows_exchanges: bool,
    pub baseline: Option<Baseline>,
    pub shows_all: bool,
    /// The numbers or ids of the causes to show with their cases.
    pub causes: Vec<String>,
    /// The words of the command, for those that show more.
    pub command: Vec<String>,
    /// The flags that a rerun of one case needs.
    pub rerun_flags: Vec<String>,
}

/// How many of an outside implementation's failures are shown in full. The rest get a line each.
const FAILURES_IN_FULL: usize = 10;

/// With no more cases than this, the report has room for everything.
const FEW_CASES: usize = 3;

/// How much of a long command heads its column.
const NAME_CHARACTERS: usize = 49;

pub fn render(report: &CheckReport, wishes: &Wishes) -> String {
    let (width, has_baseline) = (wishes.width, wishes.baseline.is_some());
    let others: Vec<usize> = (0..report.implementations.len())
        .filter(|&index| report.implementations[index].introduction().is_some())
        .collect();
    let is_whole = wishes.shows_all
        || wishes.shows_exchanges
        || wishes.lists_divergences
        || others.is_empty()
        || report.cases.len() <= FEW_CASES;
    let mut out = probe::introductions(&report.implementations, width);
    for &index in &others {
        let diagnoses = &report.diagnoses[index];
        out.extend(
            (!has_baseline).then(|| exercises::render(&report.exercises[index], diagnoses, width)),
        );
        out += &(todo::score(report, index, is_whole, width) + "\n");
        out += &match has_baseline {
            true => baseline::causes(report, index, is_whole, &wishes.causes, width),
            false => causes::render(diagnoses, is_whole, &wishes.causes, width),
        };
        out.extend((!is_whole).then(|| todo::like_the_book(report, index, width)));
        out.truncate(out.trim_end_matches('\n').len() + 1);
        out.extend(
            (!is_whole && wishes.causes.is_empty())
                .then(|| todo::most_wanted(report, index, width)),
        );
        out += if out.ends_with("\n\n") { "" } else { "\n" };
    }
    if wishes.lists_divergences {
        out.extend(report.cases.iter().map(divergences));
    }
    if is_whole && !has_baseline {
        out += &todo::missing(report, width);
    }
    out += &failures(report, wishes, &others, is_whole);
    out += &if is_whole { table(report) } else { more(wishes) };
    out.extend(wishes.baseline.iter().map(|it| baseline::changes(report, it, width)));
    out + &ending(report, wishes)
}

/// The commands that show what the short report leaves out.
fn more(wishes: &Wishes) -> String {
    let command = printable(&shell_words::join(&wishes.command));
    let flags = [
        ("--cause N", "a cause with all its cases"),
        ("--case NAME", "one case in full"),
        ("--all", "every cause, failure and missing feature, and the score by topic"),
    ];
    paint(
        DIM,
        format!(
            "To see more, add to `{command}`\n{}",
            by_name(flags.map(|(flag, shows)| (flag, shows.into())), "  ").trim_end()
        ),
    ) + "\n"
}

/// For an outside implementation the smallest case comes first, as the easiest to learn from.
fn failures(report: &CheckReport, wishes: &Wishes, others: &[usize], is_whole: bool) -> String {
    let is_shown = |verdict: &Verdict| {
        verdict.status.is_broken()
            && !(matches!(verdict.skip, Some(Skip::Lacks(_))) && verdict.failures.is_empty())
    };
    let chosen = |case: &CaseReport| -> Vec<usize> {
        let is_wanted = |index: usize| is_whole || !others.contains(&index);
        (0..case.verdicts.len())
            .filter(|&index| is_wanted(index) && is_shown(&case.verdicts[index]))
            .collect()
    };
    let mut failed: Vec<&CaseReport> =
        report.cases.iter().filter(|case| !chosen(case).is_empty()).collect();
    let mut in_full = failed.len();
    if !others.is_empty() {
        failed.sort_by_cached_key(|case| {
            let forms = case.details.iter().flat_map(|details| details.case.program.forms.iter());
            forms.flat_map(Datum::descendants).count()
        });
        in_full = if wishes.shows_exchanges { in_full } else { in_full.min(FAILURES_IN_FULL) };
    }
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

fn ending(report: &CheckReport, wishes: &Wishes) -> String {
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

    let counted = Totals::of(&report.cases);
    let mut totals = totals_words(counted);
    if !report.problems.is_empty() {
        let _ = write!(totals, "; {} could not be read", count(report.problems.len(), "file"));
    }
    let style = if counted.failed + report.problems.len() == 0 { GOOD } else { BAD };
    out + &paint(style.bold(), totals) + "\n"
}
