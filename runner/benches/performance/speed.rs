//! The programs in `programs/`, on our evaluators and on the peers that are installed, in turn.

use std::io;
use std::path::Path;

use crate::measure::{EVALDIFF, EVALUATORS, Measurement, heading, measure};

const RUNS: usize = 3;

/// Each peer's command; the program goes in place of `{}`.
const PEERS: [(&str, &[&str]); 4] = [
    ("gsi", &["gsi", "{}"]),
    ("mit", &["mit-scheme", "--quiet", "--load", "{}", "--eval", "(exit 0)"]),
    ("guile", &["guile", "{}"]),
    ("chez", &["chezscheme", "--script", "{}"]),
];

pub fn report() -> io::Result<()> {
    let is_installed = |program: &str| {
        std::env::split_paths(&std::env::var_os("PATH").unwrap_or_default())
            .any(|folder| folder.join(program).is_file())
    };
    let mut systems: Vec<(&str, Vec<&str>)> =
        EVALUATORS.map(|name| (name, vec![EVALDIFF, "run", "--on", name, "{}"])).into();
    systems.extend(
        PEERS
            .iter()
            .filter(|(_, command)| is_installed(command[0]))
            .map(|(name, command)| (*name, command.to_vec())),
    );
    let names: Vec<&str> = systems.iter().map(|(name, _)| *name).collect();

    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/performance/programs");
    let mut programs =
        folder.read_dir()?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    programs.sort();
    heading(&[&["program"], &names[..]].concat());
    let mut logarithms = vec![0.0; systems.len()];
    for program in &programs {
        let (path, text) = (program.to_string_lossy(), std::fs::read_to_string(program)?);
        let stated =
            text.split_once("Prints ").and_then(|(_, rest)| rest.lines().next()?.strip_suffix('.'));
        let stated = stated
            .ok_or_else(|| io::Error::other(format!("{path} does not say what it prints")))?;
        let run = |(name, command): &(&str, Vec<&str>)| {
            let command: Vec<&str> =
                command.iter().map(|&word| if word == "{}" { &*path } else { word }).collect();
            measure(&command, RUNS)?.checked(
                &format!("{path} on {name}"),
                0,
                &format!("{stated}\n"),
            )
        };
        let row = systems.iter().map(run).collect::<io::Result<Vec<_>>>()?;
        logarithms.iter_mut().zip(&row).for_each(|(sum, measured)| *sum += measured.seconds.ln());
        let cells: Vec<String> = row.iter().map(Measurement::cell).collect();
        println!(
            "| {} | {} |",
            program.file_stem().unwrap_or_default().display(),
            cells.join(" | ")
        );
    }
    let means: Vec<f64> =
        logarithms.iter().map(|sum| (sum / programs.len() as f64).exp()).collect();
    let row = |label: &str, cell: &dyn Fn(f64) -> String| {
        println!(
            "| {label} | {} |",
            means.iter().map(|&mean| cell(mean)).collect::<Vec<_>>().join(" | ")
        )
    };
    row("geometric mean", &|mean| format!("{mean:.3} s"));
    for (peer, peer_mean) in names.iter().zip(&means).skip(EVALUATORS.len()) {
        row(&format!("ratio to {peer}"), &|mean| format!("{:.2}", mean / peer_mean));
    }
    Ok(())
}
