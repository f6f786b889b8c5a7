//! The report of `bless`.

use similar::TextDiff;

use crate::program::Source;
use crate::report::terminal::{BAD, GOOD, paint, printable};
use crate::report::words::count;

pub fn changes_made(source: &Source, new: &str) -> String {
    let [old, new] = [&source.text, new]
        .map(|text| text.replace("\r\n", "\n").replace('\r', "\n").replace('\t', "    "));
    let diff = TextDiff::from_lines(&old, &new);
    let text = printable(
        &diff
            .unified_diff()
            .missing_newline_hint(false)
            .header(&source.name, &source.name)
            .to_string(),
    );
    let painted = |line: &str| match line.chars().next() {
        Some('+') => paint(GOOD, line) + "\n",
        Some('-') => paint(BAD, line) + "\n",
        _ => format!("{line}\n"),
    };
    text.lines().map(painted).collect()
}

pub fn totals(files: usize, changed: usize, refused: usize, is_a_dry_run: bool) -> String {
    let verb = if is_a_dry_run { "would change" } else { "changed" };
    let refusals = if refused == 0 { String::new() } else { format!(", {refused} refused") };
    format!(
        "{} {verb}, {} already right{refusals}\n",
        count(changed, "file"),
        files - changed - refused
    )
}
