//! A program: its forms, the files that it loads, and its input. Every run of it shares these, so
//! each file is read once and a site means the same in all of them.

mod input;
mod module;
mod outline;
mod pretty;
mod problem;
mod read;
mod save;
mod source;
mod text;

use std::path::{Component, Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use evaldiff_reader::{Datum, Kind, Reader, Span};
use evaldiff_runtime::{Error, ErrorKind, Loaded, Site};

pub use input::Input;
pub use module::{with_own_names, written_name};
pub use outline::{Binding, Outline, Parameter, defined_names};
pub use pretty::{Code, indented, lay_out};
pub use problem::Problem;
pub use read::ReadOptions;
pub use save::{IfItExists, save_file};
pub use source::{Place, Source};
pub use text::{cut, shared_length, spliced};

#[derive(Clone)]
pub struct Program {
    pub source: Arc<Source>,
    pub forms: Arc<[Datum]>,
    /// The `;` comments.
    pub comments: Arc<[Span]>,
    pub reading: ReadOptions,
    pub input: Arc<Input>,
    loaded: Arc<Mutex<Vec<LoadedFile>>>,
}

struct LoadedFile {
    identity: PathBuf,
    start: Site,
    source: Arc<Source>,
    forms: Arc<[Datum]>,
    /// What `require` runs, once that has been worked out.
    module: Option<Arc<[Datum]>>,
}

/// Sites below this are kept for the program's own text, which grows in a REPL.
const FIRST_LOADED_SITE: u32 = 1 << 28;

impl Program {
    /// The site of the first byte of the program's own text.
    pub const START: Site = Site(1);

    /// A program with empty input.
    pub fn new(source: Source, reading: ReadOptions) -> Result<Program, Problem> {
        let source = Arc::new(source);
        let mut reader = Reader::new(&source.text).fold_case(reading.fold_case).keep_foreign();
        let forms = reader
            .read_rest()
            .map_err(|error| Problem::at(source.point(error.offset), error.message))?;
        let comments = reader.line_comments().into();
        Ok(Program {
            source,
            forms: forms.into(),
            comments,
            reading,
            input: Arc::default(),
            loaded: Arc::default(),
        })
    }

    pub fn from_text(name: &str, text: String) -> Result<Program, Problem> {
        Program::new(Source::from_text(name, text), ReadOptions::default())
    }

    /// A program that is a part of evaldiff.
    pub fn own(text: &str) -> Program {
        Program::from_text("<generated>", text.into())
            .expect("evaldiff's own text should be readable")
    }

    /// The same program with other text. It keeps its input and the files that it has loaded.
    pub fn with_text(&self, text: String) -> Result<Program, Problem> {
        let fresh = Program::new(self.source.with_text(text), self.reading)?;
        Ok(Program { input: self.input.clone(), loaded: self.loaded.clone(), ..fresh })
    }

    /// The program as far as the end of this form.
    pub fn up_to(&self, form: usize) -> Program {
        let text = self.source.text[..self.forms[form].span.end].to_string();
        Program {
            source: Arc::new(self.source.with_text(text)),
            forms: self.forms[..=form].into(),
            ..self.clone()
        }
    }

    pub fn form_place(&self, index: usize) -> Place {
        self.source.place(self.forms[index].span)
    }

    /// The expression that starts at `site`.
    pub fn place(&self, site: Site) -> Option<Place> {
        let (source, forms, start) = self.file_at(site);
        let offset = site.0.checked_sub(start.0)? as usize;
        let mut around = forms.get(forms.partition_point(|form| form.span.end <= offset))?;
        while around.span.start != offset {
            around = around.children().find(|child| child.span.end > offset)?;
        }
        Some(source.place(around.span))
    }

    /// The top-level form that has `site` in it, and the name that it defines.
    pub fn definition_around(&self, site: Site) -> Option<(Option<String>, Place)> {
        let (source, forms, start) = self.file_at(site);
        let offset = site.0.checked_sub(start.0)? as usize;
        let form = forms.get(forms.partition_point(|form| form.span.end <= offset))?;
        Some((defined_names(form).first().map(ToString::to_string), source.place(form.span)))
    }

    /// The symbols, constants and empty lists in its own text.
    pub fn count_atoms(&self) -> usize {
        let data = self.forms.iter().flat_map(Datum::descendants);
        data.filter(|datum| datum.children().next().is_none()).count()
    }

    /// Whether any of these symbols stands in the program's own text.
    pub fn mentions(&self, names: &[&str]) -> bool {
        self.forms
            .iter()
            .flat_map(Datum::descendants)
            .filter_map(Datum::as_symbol)
            .any(|name| names.contains(&name))
    }

    /// Reads the file that a `load` at `from` names: beside the file that loads it, or else under
    /// the current folder, with or without `.scm`.
    pub fn load(&self, name: &str, from: Site) -> Result<Loaded, Error> {
        let (loader, ..) = self.file_at(from);
        let folder = loader.path.as_deref().and_then(Path::parent).unwrap_or(Path::new(""));
        let endings = ["", ".scm", ".SCM"];
        let mut paths = [folder, Path::new("")]
            .into_iter()
            .flat_map(|folder| endings.map(|ending| folder.join(format!("{name}{ending}"))));
        let is_there = |path: &PathBuf| {
            path.metadata().map_or_else(
                |cause| cause.kind() == std::io::ErrorKind::PermissionDenied,
                |found| found.is_file(),
            )
        };
        let Some(path) = paths.find(is_there) else {
            return Err(Error::new(
                ErrorKind::Range,
                format!("there is no file {:?}", folder.join(name)),
            ));
        };
        let path: PathBuf = path.components().filter(|part| *part != Component::CurDir).collect();
        let identity = path.canonicalize().unwrap_or_else(|_| path.clone());
        let mut loaded = self.loaded_files();
        if let Some(known) = loaded.iter().find(|known| known.identity == identity) {
            return Ok(Loaded { forms: known.forms.clone(), start: known.start });
        }
        let file = Source::from_file(&path, self.reading)
            .and_then(|source| Program::new(source, self.reading));
        let Program { source, forms, .. } =
            file.map_err(|problem| Error::new(ErrorKind::Syntax, problem.to_string()))?;
        let start =
            Site(loaded.last().map_or(FIRST_LOADED_SITE, |last| {
                last.start.0 + last.source.text.len() as u32 + 1
            }));
        if u32::try_from(start.0 as usize + source.text.len() + 1).is_err() {
            return Err(Error::limit("4 GiB of loaded source"));
        }
        loaded.push(LoadedFile { identity, start, source, forms: forms.clone(), module: None });
        Ok(Loaded { forms, start })
    }

    /// A loaded file as `require` runs it.
    pub fn as_module(&self, file: Loaded) -> Loaded {
        let mut loaded = self.loaded_files();
        let Some(at) = loaded.iter().position(|known| known.start == file.start) else {
            return file;
        };
        let name = |file: &LoadedFile| {
            file.identity.file_name().unwrap_or_default().to_string_lossy().to_string()
        };
        let namesakes =
            loaded[..at].iter().filter(|other| name(other) == name(&loaded[at])).count();
        let suffix = format!("@{}{}", name(&loaded[at]), "*".repeat(namesakes));
        let LoadedFile { module, source, .. } = &mut loaded[at];
        let own = || {
            module::with_own_names(&file.forms, &source.text, &suffix)
                .map_or(file.forms.clone(), Arc::from)
        };
        Loaded { forms: module.get_or_insert_with(own).clone(), start: file.start }
    }

    /// The file that a `load` in the program's own text finds, as a program.
    pub fn loaded_program(&self, name: &str) -> Option<Program> {
        let (source, ..) = self.file_at(self.load(name, Program::START).ok()?.start);
        Program::new(source.with_text(source.text.clone()), self.reading).ok()
    }

    /// The strings that name the files which it loads or requires.
    pub fn load_operands(&self) -> impl Iterator<Item = (&Datum, &str)> {
        let calls = self.forms.iter().flat_map(Datum::descendants);
        let calls =
            calls.filter(|call| matches!(call.head(), Some("load" | "require" | "#%require")));
        calls.flat_map(Datum::children).filter_map(|operand| match &operand.kind {
            Kind::String(name) => Some((operand, name.as_str())),
            _ => None,
        })
    }

    fn file_at(&self, site: Site) -> (Arc<Source>, Arc<[Datum]>, Site) {
        match self.loaded_files().iter().rfind(|file| file.start <= site) {
            Some(file) => (file.source.clone(), file.forms.clone(), file.start),
            None => (self.source.clone(), self.forms.clone(), Program::START),
        }
    }

    fn loaded_files(&self) -> MutexGuard<'_, Vec<LoadedFile>> {
        self.loaded.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
