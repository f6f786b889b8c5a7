//! A program: its forms, the files that it loads, and its input. Every run of it shares these, so
//! each file is read once and a site means the same in all of them.

mod definitions;
mod input;
mod loading;
mod module;
mod outline;
mod pretty;
mod problem;
mod read;
mod source;
mod standard;
mod text;

use std::collections::BTreeSet;
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use evaldiff_reader::{Datum, Kind, Reader, Span};
use evaldiff_runtime::Site;

pub use definitions::{defined_names, is_a_definition};
pub use input::{Clock, Input};
use loading::LoadedFile;
pub use loading::NO_FILE;
pub use module::{Module, OURS, written_name};
pub use outline::{Binding, Outline, Parameter};
pub use pretty::{Code, indented, lay_out};
pub use problem::Problem;
pub use read::{Files, Found, ReadOptions};
pub use source::{Place, Source};
pub use standard::has_a_newer_escape;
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
    /// What the first run has found by reading every form. Without it, each experiment would read them again.
    pub foresight: OnceLock<Foresight>,
}

#[derive(Clone)]
pub struct Foresight {
    /// The definitions of names that would otherwise be built-in macros.
    pub definitions: Arc<[Datum]>,
    pub asks_for_a_dialect: bool,
}

impl Program {
    /// The site of the first byte of the program's own text.
    pub const START: Site = Site(1);

    /// A program with empty input.
    pub fn new(source: Source, reading: ReadOptions) -> Result<Program, Problem> {
        let source = Arc::new(source);
        let mut reader = Reader::new(&source.text)
            .fold_case(reading.fold_case)
            .quote_ends_a_symbol(reading.quote_ends_a_symbol)
            .keep_foreign();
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
            foresight: OnceLock::new(),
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
            foresight: OnceLock::new(),
            ..self.clone()
        }
    }

    /// The program with a number in place of each of these forms.
    pub fn without(&self, forms: &[usize]) -> Program {
        let blanks = BTreeSet::from_iter(forms).into_iter();
        let blanks = blanks.map(|&form| (self.forms[form].span.range(), " 0 ".into()));
        self.with_text(spliced(&self.source.text, blanks.collect()))
            .expect("a number can stand wherever a form can")
    }

    /// The program with each atom and list replaced, from the inside out. It fails if one replacement does.
    pub fn rewritten(&self, replace: &mut dyn FnMut(Datum) -> Option<Datum>) -> Option<Program> {
        fn walk(form: &Datum, replace: &mut dyn FnMut(Datum) -> Option<Datum>) -> Option<Datum> {
            let Some(parts) = form.as_list() else { return replace(form.clone()) };
            let parts = parts.iter().map(|it| walk(it, replace)).collect::<Option<_>>()?;
            replace(Kind::List(parts).into())
        }
        let forms = self.forms.iter().map(|form| Some(format!("{}\n", walk(form, replace)?)));
        self.with_text(forms.collect::<Option<String>>()?).ok()
    }

    /// For a form `(evaldiff-text "…")`, the text that an implementation is to be given as it is.
    pub fn raw_text(&self, form: usize) -> Option<&str> {
        match self.forms[form].as_list()? {
            [head, Datum { kind: Kind::String(text), .. }] => {
                (head.as_symbol()? == "evaldiff-text").then_some(text)
            }
            _ => None,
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

    /// Whether it says that it is written for Racket, Guile or MIT Scheme.
    pub fn asks_for_a_dialect(&self) -> bool {
        let names_a_library = |form: &Datum| match form.head() {
            Some("require" | "#%require") => {
                form.descendants().filter_map(Datum::as_symbol).any(|name| {
                    ["racket", "scheme", "srfi", "compatibility"]
                        .contains(&name.split('/').next().unwrap_or(name))
                })
            }
            head => matches!(head, Some("use-modules" | "load-option")),
        };
        let is_racket =
            |line: &str| line.starts_with("#lang racket") || line.starts_with("#lang scheme");
        self.forms.iter().any(names_a_library) || self.source.text.lines().any(is_racket)
    }

    /// The forms of its own text, and of each file that has been loaded.
    pub fn forms_of_each_file(&self) -> Vec<Arc<[Datum]>> {
        let loaded = Vec::from_iter(self.loaded_files().iter().map(|file| file.forms.clone()));
        [vec![self.forms.clone()], loaded].concat()
    }

    /// The file that a `load` in the program's own text finds, as a program.
    pub fn loaded_program(&self, name: &str) -> Option<Program> {
        let (source, ..) = self.file_at(self.load(name, Program::START, usize::MAX).ok()??.start);
        Program::new(source.with_text(source.text.clone()), self.reading).ok()
    }

    /// The strings that name the files which it loads or requires.
    pub fn load_operands(&self) -> impl Iterator<Item = (&Datum, &str)> {
        let calls = self.forms.iter().flat_map(Datum::descendants);
        let calls =
            calls.filter(|call| matches!(call.head(), Some("load" | "require" | "#%require")));
        let operands = calls.flat_map(|call| match call.head() {
            Some("load") => Vec::from_iter(call.children()),
            _ => call.descendants().collect(),
        });
        operands.filter_map(|operand| match &operand.kind {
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
