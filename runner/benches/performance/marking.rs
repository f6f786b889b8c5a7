//! What `mark` costs for a small class and for a large one.

use std::io;
use std::path::Path;

use crate::bugs;
use crate::measure::{EVALDIFF, heading, measure};

pub fn report(scratch: &Path) -> io::Result<()> {
    heading(&["submissions", "cost", "seconds for each, times the cores"]);
    let (all, cores) = (bugs::all(), std::thread::available_parallelism()?.get());
    for count in [30, 300] {
        let class = scratch.join(format!("class-{count}"));
        std::fs::create_dir(&class)?;
        for n in 0..count {
            // Every second one has a bug, taken evenly from the whole list.
            let bug = (n % 2 == 1).then(|| all[n * all.len() / 30 % all.len()].name);
            std::fs::write(class.join(format!("{n}.scm")), bugs::subject(bug.as_slice()))?;
        }
        let measured = measure(&[EVALDIFF, "mark", &class.to_string_lossy()], 1)?;
        let measured = measured.checked("mark", 1, &format!("{count} submissions"))?;
        let each = measured.seconds * cores as f64 / count as f64;
        println!("| {count} | {} | {each:.2} |", measured.cell());
    }
    Ok(())
}
