//! The files that have been dropped on the page.

use std::collections::BTreeMap;
use std::io;
use std::path::Path;

use evaldiff_core::program::{Files, Found, ReadOptions};

/// By name, a character for each byte.
#[derive(serde::Deserialize)]
pub struct Dropped(BTreeMap<String, String>);

impl Dropped {
    pub fn reading(self) -> ReadOptions {
        ReadOptions { files: Box::leak(Box::new(self)), ..ReadOptions::default() }
    }

    /// A browser does not tell a file's folder, so only the last part of a path counts.
    fn get(&self, path: &Path) -> Option<(&String, &String)> {
        self.0.get_key_value(path.file_name()?.to_str()?)
    }
}

impl Files for Dropped {
    fn find(&self, path: &Path) -> Option<Found> {
        let (name, bytes) = self.get(path)?;
        Some(Found { identity: name.into(), bytes: bytes.chars().count() })
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let (_, bytes) = self.get(path).ok_or(io::ErrorKind::NotFound)?;
        Ok(bytes.chars().map(|byte| byte as u8).collect())
    }
}
