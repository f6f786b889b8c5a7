//! Replacing a file so that a reader sees the old content or the new, never a part.

use std::io::{self, Write};
use std::path::Path;

/// `path` is absolute and names an existing file, not a link. Its permissions stay.
pub fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let mut file = tempfile::NamedTempFile::new_in(path.with_file_name(""))?;
    file.write_all(bytes)?;
    file.as_file().set_permissions(path.metadata()?.permissions())?;
    file.as_file().sync_all()?;
    file.persist(path).map(drop).map_err(|failed| failed.error)
}
