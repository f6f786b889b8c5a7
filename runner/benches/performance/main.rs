//! The figures in docs/performance.md. `cargo bench --bench performance -- speed` runs one part.

#[path = "../../tests/subject/mod.rs"]
mod bugs;
mod diagnoses;
mod limits;
mod marking;
mod measure;
mod scaling;
mod speed;
mod suspects;

fn main() -> std::io::Result<()> {
    let wanted: Vec<String> =
        std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    let scratch = tempfile::tempdir()?;
    let is_wanted = |part: &str| wanted.is_empty() || wanted.iter().any(|name| name == part);
    if is_wanted("speed") {
        speed::report()?;
    }
    if is_wanted("scaling") {
        scaling::report(scratch.path())?;
    }
    if is_wanted("marking") {
        marking::report(scratch.path())?;
    }
    if is_wanted("limits") {
        limits::report()?;
    }
    if is_wanted("diagnoses") {
        diagnoses::report()?;
    }
    if is_wanted("suspects") {
        suspects::report()?;
    }
    Ok(())
}
