//! Why evaldiff could not do its job. A fault in the program under test is an outcome instead.

use std::fmt;

use super::Place;

#[derive(Clone, Debug)]
pub struct Problem {
    pub message: String,
    pub place: Option<Place>,
}

impl Problem {
    pub fn new(message: impl Into<String>) -> Problem {
        Problem { message: message.into(), place: None }
    }

    pub fn at(place: Place, message: impl Into<String>) -> Problem {
        Problem { message: message.into(), place: Some(place) }
    }

    /// A problem with a file as a whole.
    pub fn in_file(path: &std::path::Path, cause: impl fmt::Display) -> Problem {
        Problem::new(format!("{}: {cause}", path.display()))
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.place {
            Some(place) => write!(out, "{place}: {}", self.message),
            None => out.write_str(&self.message),
        }
    }
}

impl From<String> for Problem {
    fn from(message: String) -> Problem {
        Problem::new(message)
    }
}
