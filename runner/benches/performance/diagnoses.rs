//! How well planted bugs are found.

use std::io;
use std::process::Command;

use serde_json::Value;

use crate::bugs;
use crate::measure::EVALDIFF;

const MOST_ATOMS: usize = 20;

const TRIPLES: [[&str; 3]; 3] = [
    ["zero-is-false", "or-twice", "assoc-with-eq"],
    ["set-is-local", "let-is-sequential", "modulo-is-remainder"],
    ["dynamic-scope", "cond-one-expression", "surplus-arguments"],
];

/// Runs evaldiff with the interpreter that has these bugs as its `--cmd`.
fn with_bugs(names: &[&str], arguments: &[&str]) -> io::Result<Value> {
    let folder = tempfile::tempdir()?;
    std::fs::write(folder.path().join("subject.scm"), bugs::subject(names))?;
    // A bug can make it recurse for ever.
    let command =
        shell_words::join([EVALDIFF, "run", "--memory=64M", "--steps=20000000", "subject.scm"]);
    let output = Command::new(EVALDIFF)
        .args(arguments)
        .args(["--format=json", "--cmd", &command])
        .current_dir(&folder)
        .output()?;
    serde_json::from_slice(&output.stdout)
        .map_err(|_| io::Error::other(String::from_utf8_lossy(&output.stderr)))
}

/// The loops of `tail-calls/` take nine tenths of the time, and no bug here is about them.
fn causes(names: &[&str]) -> io::Result<Vec<Value>> {
    let entries = evaldiff::internals::suite();
    let flags: Vec<String> =
        std::collections::BTreeSet::from_iter(entries.iter().map(|it| it.topic()))
            .into_iter()
            .filter(|&topic| topic != "tail-calls")
            .map(|topic| format!("--name={topic}/"))
            .collect();
    let arguments: Vec<&str> =
        ["check", "--strict"].into_iter().chain(flags.iter().map(String::as_str)).collect();
    Ok(with_bugs(names, &arguments)?["diagnoses"].as_array().cloned().unwrap_or_default())
}

/// Whether the cause's program goes wrong with this bug alone.
fn shows(cause: &Value, bug: &str) -> io::Result<bool> {
    let Some(program) = cause["program"].as_str() else { return Ok(false) };
    let report = with_bugs(&[bug], &["compare", "--on=eager", "-e", program])?;
    Ok(report["forms"]
        .as_array()
        .is_some_and(|forms| forms.iter().any(|form| form["diverges"] == true)))
}

fn atoms(cause: &Value) -> usize {
    let forms = evaldiff_reader::read_all(cause["program"].as_str().unwrap_or_default())
        .unwrap_or_default();
    forms
        .iter()
        .flat_map(|form| form.descendants())
        .filter(|one| one.children().count() == 0)
        .count()
}

pub fn report() -> io::Result<()> {
    println!("\nWith no bug: {} causes\n", causes(&[])?.len());
    println!(
        "| bug | found | causes | atoms | cases | not established | first cause |\n|---|---|---|---|---|---|---|"
    );

    for group in ["known", "unknown"] {
        let (mut found, mut planted) = (0, 0);
        for bug in bugs::chosen().iter().filter(|bug| bug.group == group) {
            let (established, rest): (Vec<Value>, _) =
                causes(&[bug.name])?.into_iter().partition(|one| one["established"] == true);
            let cases = |causes: &[Value]| {
                causes.iter().filter_map(|one| one["cases"].as_array()).map(Vec::len).sum::<usize>()
            };
            let first = established.first().unwrap_or(&Value::Null);
            let is_found =
                shows(first, bug.name)? && established.len() <= 2 && atoms(first) <= MOST_ATOMS;
            println!(
                "| {} | {is_found} | {} | {} | {} | {} | {} |",
                bug.name,
                established.len(),
                atoms(first),
                cases(&established),
                cases(&rest),
                first["summary"]
            );
            (found, planted) = (found + usize::from(is_found), planted + 1);
        }
        println!("| **{group}** | {found} of {planted} |");
    }
    for triple in TRIPLES.iter().filter(|_| std::env::var_os("BUGS").is_none()) {
        let (causes, mut found) = (causes(triple)?, 0);
        for bug in triple {
            found += usize::from(
                causes
                    .iter()
                    .map(|cause| shows(cause, bug))
                    .collect::<io::Result<Vec<_>>>()?
                    .contains(&true),
            );
        }
        println!("{}: {found} of 3 found, in {} causes", triple.join(", "), causes.len());
    }
    Ok(())
}
