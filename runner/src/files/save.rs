//! Saving a file so that it has its old content or its new, and never a part of either.

use std::fs::File;
use std::io::{self, Write};
use std::path::Path;

#[derive(Clone, Copy, PartialEq)]
pub enum IfItExists {
    /// Writes through links, keeps the permissions, and refuses a file that is read-only.
    Replace,
    /// Fails with [`io::ErrorKind::AlreadyExists`].
    Refuse,
}

pub fn save_file(path: &Path, bytes: &[u8], if_it_exists: IfItExists) -> io::Result<()> {
    let old = path.metadata().ok().filter(|_| if_it_exists == IfItExists::Replace);
    let path = match &old {
        Some(old) if old.permissions().readonly() => {
            return Err(io::Error::other("not a file that may be written"));
        }
        // A device or a pipe cannot be replaced, and has no content to lose.
        Some(old) if !old.is_file() => return std::fs::write(path, bytes),
        Some(_) => path.canonicalize()?,
        None => std::path::absolute(path)?,
    };
    // Made in this way, it has the permissions of any new file, and not those of a private one.
    let mut file =
        tempfile::Builder::new().make_in(path.with_file_name(""), |it| File::create_new(it))?;
    file.write_all(bytes)?;
    old.map_or(Ok(()), |old| file.as_file().set_permissions(old.permissions()))?;
    file.as_file().sync_all()?;
    let saved = match if_it_exists {
        IfItExists::Replace => file.persist(path),
        IfItExists::Refuse => file.persist_noclobber(path),
    };
    saved.map(drop).map_err(|failed| failed.error)
}
