//! The submissions in a class's folder, and the files that each may load.

use std::io;
use std::path::{Path, PathBuf};

use evaldiff_core::program::{Files, Found, Problem, Program, ReadOptions, Source};

use super::{Disk, programs_at};

/// One submission: a folder, or a single file.
pub struct Folder {
    pub name: String,
    path: PathBuf,
}

/// The disk, with nothing on it but one submission and what everybody shares.
struct Fenced {
    /// With every link followed.
    own: PathBuf,
    shared: Vec<PathBuf>,
}

/// In order of name. Hidden files are none, and nor are the `others`.
pub fn submissions(class: &Path, others: &[PathBuf]) -> Result<Vec<Folder>, Problem> {
    let entries = class.read_dir().and_then(Iterator::collect::<io::Result<Vec<_>>>);
    let mut paths = Vec::from_iter(
        entries.map_err(|cause| Problem::in_file(class, cause))?.iter().map(|it| it.path()),
    );
    let others = Vec::from_iter(others.iter().filter_map(|path| path.canonicalize().ok()));
    let name_of =
        |part: Option<&std::ffi::OsStr>| part.unwrap_or_default().to_string_lossy().to_string();
    paths.retain(|path| {
        !name_of(path.file_name()).starts_with('.')
            && !path.canonicalize().is_ok_and(|it| others.contains(&it))
    });
    paths.sort();
    let short =
        |path: &Path| name_of(if path.is_dir() { path.file_name() } else { path.file_stem() });
    let names = Vec::from_iter(paths.iter().map(|path| short(path)));
    let folder = |(path, name): (PathBuf, &String)| {
        let is_shared = names.iter().filter(|&other| other == name).count() > 1;
        Folder { name: if is_shared { name_of(path.file_name()) } else { name.clone() }, path }
    };
    match Vec::from_iter(paths.into_iter().zip(&names).map(folder)) {
        none if none.is_empty() => {
            Err(Problem::in_file(class, "there is no submission in this folder"))
        }
        folders => Ok(folders),
    }
}

/// The base, and then every file that it comes to load.
pub fn base_files(base: &Path, reading: ReadOptions) -> Result<Vec<PathBuf>, Problem> {
    Program::new(Source::from_file(base, reading)?, reading)?;
    let (mut files, mut next) = (Vec::from_iter(base.canonicalize()), 0);
    while let Some(file) = files.get(next) {
        let mut more = loaded_by(file, reading);
        more.retain(|it| !files.contains(it));
        files.extend(more);
        next += 1;
    }
    Ok(files)
}

fn loaded_by(file: &Path, reading: ReadOptions) -> Vec<PathBuf> {
    let Ok(program) = Source::from_file(file, reading).and_then(|it| Program::new(it, reading))
    else {
        return Vec::new();
    };
    let loaded = program.load_operands().filter_map(|(_, name)| program.loaded_program(name));
    loaded.filter_map(|it| it.source.path.as_ref()?.canonicalize().ok()).collect()
}

impl Folder {
    /// One called `main`, or else all that no other loads.
    pub fn main_files(&self, reading: ReadOptions) -> Vec<PathBuf> {
        let mut files = Vec::from_iter(programs_at(&self.path).flatten());
        let is_main = |file: &&PathBuf| {
            file.parent() == Some(&self.path) && file.file_stem().is_some_and(|it| it == "main")
        };
        if let Some(main) = files.iter().find(is_main) {
            return vec![main.clone()];
        }
        let loaded = Vec::from_iter(files.iter().flat_map(|file| loaded_by(file, reading)));
        let is_loaded = |file: &PathBuf| file.canonicalize().is_ok_and(|it| loaded.contains(&it));
        if !files.iter().all(is_loaded) {
            files.retain(|file| !is_loaded(file));
        }
        files
    }

    pub fn fenced(&self, shared: &[PathBuf]) -> &'static dyn Files {
        // A submission that is itself a link has nothing inside the fence.
        let class = self.path.parent().and_then(|it| it.canonicalize().ok()).unwrap_or_default();
        let own = class.join(self.path.file_name().unwrap_or_default());
        Box::leak(Box::new(Fenced { own, shared: shared.into() }))
    }
}

impl Fenced {
    /// A student's `load` of the base, under whatever folder, means the teacher's.
    fn admit(&self, path: &Path) -> Option<PathBuf> {
        let inside = path
            .canonicalize()
            .ok()
            .filter(|it| it.starts_with(&self.own) || self.shared.contains(it));
        inside.or_else(|| self.shared.iter().find(|it| it.file_name() == path.file_name()).cloned())
    }
}

impl Files for Fenced {
    fn find(&self, path: &Path) -> Option<Found> {
        Disk.find(&self.admit(path)?)
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let file = self.admit(path).filter(|it| it.is_file());
        Disk.read(
            &file
                .ok_or_else(|| io::Error::other("it is not one of this submission's own files"))?,
        )
    }
}
