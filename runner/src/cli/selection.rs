//! The options that choose implementations.

use crate::implementation::Implementation;
use crate::problem::Problem;

pub const ALL_THREE: &[&str] = &["eager", "analyzing", "lazy"];

#[derive(clap::Args)]
#[command(next_help_heading = "Implementations")]
pub struct Selection {
    /// Implementations, separated by commas: eager, analyzing or lazy, with switches as in
    /// lazy+memo=off+defines=scan-out
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    on: Vec<String>,
}

impl Selection {
    /// The implementations chosen, or else those named in `default`.
    pub fn resolve(&self, default: &[&str]) -> Result<Vec<Implementation>, Problem> {
        let mut names: Vec<&str> = self.on.iter().map(|name| name.trim()).collect();
        if names.is_empty() {
            names = default.to_vec();
        }
        if let Some(index) = (0..names.len()).find(|&index| names[..index].contains(&names[index]))
        {
            return Err(format!("--on names `{}` twice", names[index]).into());
        }
        names.into_iter().map(Implementation::named).collect()
    }

    /// For a command that takes exactly one.
    pub fn resolve_one(&self, default: &str) -> Result<Implementation, Problem> {
        let chosen: Result<[Implementation; 1], _> = self.resolve(&[default])?.try_into();
        chosen.map(|[only]| only).map_err(|_| {
            Problem::new("this command takes one implementation; `compare` takes several")
        })
    }

    /// The flags that make the same choice again.
    pub fn flags(&self) -> Vec<String> {
        if self.on.is_empty() { Vec::new() } else { vec!["--on".into(), self.on.join(",")] }
    }
}
