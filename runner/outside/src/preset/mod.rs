//! The real systems that evaldiff knows by name.
//!
//! Each runs `serve.scm` after a few definitions of its own. That loop evaluates the program in an
//! environment apart from its own, so nothing that the program redefines can break it.

use std::path::PathBuf;
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};

use evaldiff_runtime::Settings;
use evaldiff_runtime::primitives::{Fact, has_fact};

use crate::heard::{Ending, Heard, TRANSCRIPT_CHARACTERS};
use crate::process::Process;
use evaldiff_core::engine::outside::notation::canonical;
use evaldiff_core::engine::outside::{
    Allowance, DEFAULT_TIMEOUT, Driver, Job, Manner, Options, cut_off, error, form_text, form_texts,
};
use evaldiff_core::engine::{Answer, Outcome, Run, UNSPECIFIED, is_in_language};
use evaldiff_core::program::{Outline, Problem, Program, defined_names, is_a_definition};

pub struct Preset {
    pub name: &'static str,
    package: &'static str,
    /// The names that its program is installed under.
    programs: &'static [&'static str],
    /// They make it evaluate the first datum of its input.
    arguments: &'static str,
    definitions: &'static str,
    /// Whether a program has no way to reach beyond its environment.
    is_sealed: bool,
}

pub static PRESETS: [Preset; 4] = [
    Preset {
        name: "mit",
        package: "mit-scheme",
        programs: &["mit-scheme"],
        arguments: "--quiet --no-init-file --batch-mode --eval '(eval (read) system-global-environment)'",
        definitions: include_str!("mit.scm"),
        is_sealed: false,
    },
    Preset {
        name: "guile",
        package: "guile-3.0",
        programs: &["guile-3.0", "guile"],
        arguments: "--no-auto-compile -q -c '(primitive-eval (read))'",
        definitions: include_str!("guile.scm"),
        is_sealed: false,
    },
    Preset {
        name: "chez",
        package: "chezscheme",
        programs: &["chezscheme", "chez", "chez-scheme", SHARED_NAME],
        arguments: "--quiet",
        definitions: include_str!("chez.scm"),
        is_sealed: false,
    },
    Preset {
        name: "racket",
        package: "racket",
        programs: &["racket"],
        arguments: "-n -l racket/base -e '(eval (read))'",
        definitions: include_str!("racket.scm"),
        is_sealed: true,
    },
];

/// Chez and MIT are both installed under this name.
const SHARED_NAME: &str = "scheme";

/// These must match `serve.scm`.
const FIELD: &str = "\n%evaldiff%";
const FINISHED: &str = "\n%evaldiff%finished\n";

pub struct System {
    preset: &'static Preset,
    words: Vec<String>,
    version: String,
    prelude: Option<Program>,
    /// Starting takes far longer than most programs do, so a process serves many.
    idle: Mutex<Vec<Process>>,
}

impl Preset {
    pub(super) fn connect(&'static self, options: &Options) -> Result<System, Problem> {
        let allowance = to_start(&options.allowance(&Settings::default()));
        for program in
            self.programs.iter().filter(|&&name| name != SHARED_NAME || is_chez(name, &allowance))
        {
            let words = shell_words::split(&format!("{program} {}", self.arguments));
            let mut system = System {
                preset: self,
                words: words.unwrap_or_default(),
                version: String::new(),
                prelude: options.prelude.clone(),
                idle: Mutex::default(),
            };
            match system.start(None, &allowance) {
                Ok((process, version)) => {
                    system.version = version;
                    system.idle().push(process);
                    return Ok(system);
                }
                Err(Heard { ending: Ending::NotStarted(why), .. }) if cfg!(not(unix)) => {
                    return Err(why.into());
                }
                Err(Heard { ending: Ending::NotStarted(_), .. }) => {}
                Err(heard) => {
                    let seen = heard.transcript("evaldiff's driver for it", 1000);
                    return Err(format!("`{program}` did not start as expected\n{seen}").into());
                }
            }
        }
        let Preset { name, programs, package, .. } = self;
        Err(Problem::new(format!(
            "`{name}` is not installed: the command `{}` was not found (on Debian, install {package})",
            programs[0]
        )))
    }
}

impl System {
    fn idle(&self) -> MutexGuard<'_, Vec<Process>> {
        self.idle.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// A process that waits for a program, and its version.
    fn start(
        &self,
        folder: Option<&PathBuf>,
        allowance: &Allowance,
    ) -> Result<(Process, String), Heard> {
        let mut process = Process::start(&self.words, folder, &[("LC_ALL", "C.UTF-8")], None)
            .map_err(Heard::not_started)?;
        let driver =
            format!("(let () {}\n{})\n", self.preset.definitions, include_str!("serve.scm"));
        let heard = process.exchange(&driver, false, allowance, is_finished);
        match heard.out.split(FIELD).nth(1) {
            Some(version) if heard.ending == Ending::Answered => Ok((process, version.into())),
            _ => Err(heard),
        }
    }

    /// The book's names that the program may need, the prelude, and the program's forms.
    fn request(&self, program: &Program) -> String {
        static BOOK: LazyLock<Program> = LazyLock::new(|| Program::own(include_str!("book.scm")));
        let programs = || self.prelude.iter().chain([program]);
        let names = (0..BOOK.forms.len()).filter_map(|form| {
            let target = BOOK.forms[form].children().nth(1)?.as_symbol()?;
            let is_needed = programs().any(|program| program.mentions(&[target, "load"]));
            is_needed.then(|| format!("({} {})", spelled(target), spelled(&form_text(&BOOK, form))))
        });
        let all = |forms: &mut dyn Iterator<Item = String>| -> String {
            forms.map(|text| spelled(&text)).collect()
        };
        let prelude = all(&mut self.prelude.iter().flat_map(form_texts));
        let forms =
            (0..program.forms.len()).map(|form| match is_module_declaration(program, form) {
                true => loads_of(program, form),
                false => form_text(program, form),
            });
        format!("(({}) ({prelude}) ({}))\n", names.collect::<String>(), all(&mut { forms }))
    }

    fn exchange(&self, job: &Job<'_>) -> Heard {
        let programs = || self.prelude.iter().chain([job.program]);
        // `load` starts from the program's own folder.
        let folder = job.program.source.path.as_ref().and_then(|path| path.parent());
        let loads = job.program.mentions(&["load", "require", "#%require"]);
        let folder = folder.filter(|folder| loads && folder.is_dir()).map(PathBuf::from);
        let is_on_its_own = folder.is_some() || job.allowance.is_fresh;
        let idle = if !is_on_its_own { self.idle().pop() } else { None };
        let mut process = match idle {
            Some(process) => process,
            None => match self.start(folder.as_ref(), &to_start(&job.allowance)) {
                Ok((process, _)) => process,
                Err(heard) => return heard,
            },
        };
        let heard = process.exchange(&self.request(job.program), false, &job.allowance, |out| {
            is_finished(out) || job.is_a_script && has_failed(out)
        });
        let is_clean = self.preset.is_sealed || programs().all(leaves_no_trace);
        if heard.out.ends_with(FINISHED) && !is_on_its_own && is_clean {
            self.idle().push(process);
        }
        heard
    }
}

impl Driver for System {
    fn run(&self, job: &Job<'_>) -> Run {
        let heard = self.exchange(job);
        let mut fields = heard.out.split(FIELD).skip(1);
        let mut outcomes = Vec::new();
        for form in 0..job.program.forms.len() {
            let output = fields.next().and_then(|field| field.strip_prefix("output"));
            let output = output.unwrap_or_default().to_string();
            // An answer is whole only if another field follows it.
            let field = fields.next().filter(|_| fields.clone().next().is_some());
            let answer = match field.and_then(|field| field.split_once(' ')) {
                Some(("value", _)) if has_only_the_books_value(job, form) => {
                    Answer::Value(UNSPECIFIED.into())
                }
                Some(("value", text)) => Answer::Value(canonical(text)),
                Some((_, message)) => error(message.trim()),
                None if output.contains(";Aborting!: ") => {
                    cut_off("no answer within its memory".into())
                }
                None => heard.ending.answer(job, form, heard.err.trim()),
            };
            outcomes.push(Outcome { output, ..Outcome::silent(answer) });
            if field.is_none() {
                break;
            }
        }
        let sent = form_texts(job.program).collect::<Vec<_>>().join("\n");
        Run {
            outcomes,
            exchange: Some(heard.transcript(&sent, TRANSCRIPT_CHARACTERS)),
            usage: heard.usage,
        }
    }

    fn manner(&self) -> Manner {
        Manner { version: Some(self.version.clone()), ..Manner::default() }
    }
}

/// A short timeout is meant for programs, not for the system's own start.
fn to_start(allowance: &Allowance) -> Allowance {
    let time = allowance.time.max(Some(DEFAULT_TIMEOUT));
    Allowance { time, bytes: 1 << 20, ..allowance.clone() }
}

/// Chez's `--version` is a bare number, where MIT's starts with its name.
fn is_chez(program: &str, allowance: &Allowance) -> bool {
    Process::start(&[program.into(), "--version".into()], None, &[], None).is_ok_and(
        |mut process| {
            let Heard { out, err, .. } = process.exchange("", true, allowance, |_| false);
            let version = out + &err;
            version.starts_with(|first: char| first.is_ascii_digit()) || version.contains("Chez")
        },
    )
}

/// Whether an error's field has come whole. It is near the end, unless the next form prints fast.
fn has_failed(out: &[u8]) -> bool {
    let tail = String::from_utf8_lossy(&out[out.len().saturating_sub(1 << 17)..]);
    tail.split_once(&format!("{FIELD}error ")).is_some_and(|(_, rest)| rest.contains(FIELD))
}

/// MIT Scheme gives up a form that runs out of memory, and the loop along with it.
fn is_finished(out: &[u8]) -> bool {
    let tail = String::from_utf8_lossy(&out[out.len().saturating_sub(100)..]);
    tail.ends_with(FINISHED) || tail.contains(";Aborting!: ")
}

fn has_only_the_books_value(job: &Job<'_>, form: usize) -> bool {
    let datum = &job.program.forms[form];
    !job.wants_value(form) && (is_a_definition(datum) || datum.head() == Some("set!"))
}

fn is_module_declaration(program: &Program, form: usize) -> bool {
    program.forms[form].head().is_some_and(|head| {
        matches!(head, "require" | "#%require" | "provide" | "#%provide")
            && !program.forms[..form].iter().any(|form| defined_names(form).contains(&head))
    })
}

/// Racket's `require` and `provide` mean nothing at another system's top level, or with R5RS's pairs.
fn loads_of(program: &Program, form: usize) -> String {
    let datum = &program.forms[form];
    let files =
        datum.descendants().filter(|_| datum.head().is_some_and(|head| head.ends_with("require")));
    let files = files.filter(|part| matches!(part.kind, evaldiff_reader::Kind::String(_)));
    format!("(begin #f {})", files.map(|file| format!("(load {file})")).collect::<String>())
}

/// Whether the program can have changed nothing outside its own environment.
fn leaves_no_trace(program: &Program) -> bool {
    let Outline { free, special_forms, .. } = Outline::of(&program.forms);
    let assignments = special_forms.iter().filter(|(keyword, _)| *keyword == "set!");
    let mut assigned = assignments.filter_map(|(_, form)| form.children().nth(1)?.as_symbol());
    let is_harmless = |name: &&str| is_in_language(name) && !has_fact(name, Fact::Evaluates);
    !assigned.any(|name| free.contains(name)) && free.iter().all(is_harmless)
}

/// Text as a list of character codes, which every system reads alike.
fn spelled(text: &str) -> String {
    format!(
        "({})",
        text.chars().map(|character| format!("{} ", character as u32)).collect::<String>()
    )
}
