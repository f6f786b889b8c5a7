//! How often the procedure with a planted bug is among the suspects.

use std::io;
use std::process::Command;

use serde_json::Value;

use crate::bugs;
use crate::measure::EVALDIFF;

pub fn report() -> io::Result<()> {
    println!(
        "\n| bug | planted in | among them | suspects of the first cause |\n|---|---|---|---|"
    );
    let (mut found, mut planted) = (0, 0);
    for bug in bugs::chosen() {
        let folder = tempfile::tempdir()?;
        std::fs::write(folder.path().join("subject.scm"), bugs::subject(&[bug.name]))?;
        let output = Command::new(EVALDIFF)
            .args(["check", "--evaluator=subject.scm", "--format=json"])
            .current_dir(&folder)
            .output()?;
        let report: Value = serde_json::from_slice(&output.stdout).unwrap_or_default();
        let suspects = report["diagnoses"][0]["suspects"].as_array().into_iter().flatten();
        let suspects = Vec::from_iter(suspects.filter_map(|one| one["procedure"].as_str()));
        let is_found = suspects.contains(&bug.procedure());
        println!("| {} | {} | {is_found} | {} |", bug.name, bug.procedure(), suspects.join(" "));
        (found, planted) = (found + usize::from(is_found), planted + 1);
    }
    println!("| **all** | | {found} of {planted} |");
    Ok(())
}
