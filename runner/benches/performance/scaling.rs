//! Fixed costs, and what ten times the work costs.

use std::io;
use std::path::Path;

use crate::measure::{EVALDIFF, Measurement, heading, measure};

type Job = fn(&Path, usize) -> io::Result<Measurement>;

pub fn report(scratch: &Path) -> io::Result<()> {
    heading(&["command", "time", "memory"]);
    let fixed: [(&[&str], usize); 2] =
        [(&[EVALDIFF, "run", "-e", "1"], 50), (&[EVALDIFF, "check"], 5)];
    for (command, runs) in fixed {
        let measured = measure(command, runs)?.checked(command[1], 0, "")?;
        println!(
            "| `{}` | {:.1} ms | {:.0} MiB |",
            command[1..].join(" "),
            1000.0 * measured.seconds,
            measured.mebibytes
        );
    }

    heading(&["work", "n", "at n", "at 10n", "time ratio", "memory ratio"]);
    let jobs: [(&str, usize, Job); 4] = [
        ("`check` of n cases", 5_000, cases),
        ("`compare` of n forms", 20_000, |scratch, count| {
            forms(scratch, count, "(define (f{n} x) (+ x {n}))\n(f{n} 1)\n", 0)
        }),
        ("`compare` of n forms, half diverging", 2_000, |scratch, count| {
            forms(scratch, count, "(define (f{n} x) {n})\n(f{n} (/ 1 0))\n", 1)
        }),
        ("`compare` of a sort of n numbers", 30_000, data),
    ];
    for (work, count, job) in jobs {
        let (small, large) = (job(scratch, count)?, job(scratch, 10 * count)?);
        let (time, memory) = (large.seconds / small.seconds, large.mebibytes / small.mebibytes);
        println!(
            "| {work} | {count} | {} | {} | {time:.1} | {memory:.1} |",
            small.cell(),
            large.cell()
        );
    }
    Ok(())
}

fn cases(scratch: &Path, count: usize) -> io::Result<Measurement> {
    let folder = scratch.join(format!("cases-{count}"));
    for n in 0..count {
        let topic = folder.join(format!("topic-{}", n % 50));
        std::fs::create_dir_all(&topic)?;
        let case = format!(
            "(define (pick a b) a)\n(pick {n} (/ 1 0))\n;=> error: division-by-zero\n;=> [order=normal] {n}\n"
        );
        std::fs::write(topic.join(format!("{n}.scm")), case)?;
    }
    measure(&[EVALDIFF, "check", &folder.to_string_lossy()], 3)?.checked(
        "check",
        0,
        &format!("{count} passed"),
    )
}

/// `pair` is two forms, with `{n}` for their number.
fn forms(scratch: &Path, count: usize, pair: &str, status: i32) -> io::Result<Measurement> {
    let file = scratch.join("forms.scm");
    std::fs::write(
        &file,
        (0..count / 2).map(|n| pair.replace("{n}", &n.to_string())).collect::<String>(),
    )?;
    measure(&[EVALDIFF, "compare", &file.to_string_lossy()], 3)?.checked(
        "compare",
        status,
        &format!("{count} forms"),
    )
}

fn data(_: &Path, count: usize) -> io::Result<Measurement> {
    let program =
        format!("(length (sort (map (lambda (n) (modulo (* n 7919) 10007)) (iota {count})) <))");
    measure(&[EVALDIFF, "compare", "-e", &program], 3)?.checked(
        "compare",
        0,
        &format!(" {count}\n"),
    )
}
