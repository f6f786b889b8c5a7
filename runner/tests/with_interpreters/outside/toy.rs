//! An interpreter with bad habits to order. The test binary becomes it when given `--toy`.
//!
//! Its evaluator is evaldiff's own, so a case that fails on it shows a fault in the conversation.

use std::io::{self, Write};
use std::process::{Command, exit};

use evaldiff_eager::Eager;
use evaldiff_lazy::Lazy;
use evaldiff_reader::{Datum, read_all};
use evaldiff_runtime::{
    Error, ErrorKind, Evaluator, Host, Loaded, Operands, Runtime, Settings, Site, Stop, Traits,
};

struct Toy {
    /// Each is `name` or `name=value`.
    habits: Vec<String>,
    evaluator: Box<dyn Evaluator>,
    forms_read: usize,
}

/// With a line, it shows text only when that is ended.
struct Console {
    line: Option<String>,
}

pub fn main(habits: Vec<String>) {
    let has = |name: &str| habits.iter().any(|habit| habit == name);
    if has("sleep") {
        std::thread::sleep(std::time::Duration::from_secs(60));
    }
    if has("mute") || has("parrot") {
        let text = io::read_to_string(io::stdin()).unwrap();
        return print!("{}", if has("parrot") { &text } else { "" });
    }
    let mut traits = if has("lazy") { Traits::LAZY } else { Traits::EAGER };
    if has("right-to-left") {
        traits = traits.with(Operands::RightToLeft);
    }
    let mut settings = Settings { unspecified_results: !has("ok"), ..Settings::default() };
    settings.limits.steps = None;
    settings.limits.output = None;
    let runtime = Runtime::new(
        traits,
        settings,
        Box::new(Console { line: has("whole-lines").then(String::new) }),
    );
    let evaluator: Box<dyn Evaluator> =
        if has("lazy") { Box::new(Lazy::new(runtime)) } else { Box::new(Eager::new(runtime)) };
    let mut toy = Toy { habits, evaluator, forms_read: 0 };
    if toy.has("subtracts") {
        toy.evaluate(&read_all("(define + -)").unwrap()[0]);
    }
    match toy.value("file").map(String::from) {
        Some(path) => toy.run_file(&path),
        None => toy.converse(),
    }
}

impl Toy {
    fn has(&self, name: &str) -> bool {
        self.habits.iter().any(|habit| habit == name)
    }

    fn value(&self, name: &str) -> Option<&str> {
        self.habits.iter().find_map(|habit| habit.strip_prefix(name)?.strip_prefix('='))
    }

    /// It checks the whole file before it runs any of it.
    fn run_file(&mut self, path: &str) {
        let forms = read_all(&std::fs::read_to_string(path).unwrap()).unwrap();
        if forms.iter().flat_map(Datum::descendants).any(|part| part.to_string() == "(if)") {
            self.report("bad syntax");
        }
        let values: Vec<_> = forms.iter().map(|form| self.evaluate(form)).collect();
        if let Some(Some(last)) = values.last().filter(|_| self.has("last-value")) {
            println!("{last}");
        }
    }

    /// It reads one form from each line.
    fn converse(&mut self) {
        if self.has("banner") {
            println!("Toy Scheme — type (exit) to leave, or 42 for nothing");
        }
        let start =
            if self.has("moody") || self.value("wears-out").is_some() { count_start() } else { 0 };
        if self.value("wears-out").is_some_and(|most| start > most.parse().unwrap()) {
            exit(9);
        }
        loop {
            self.forms_read += 1;
            let prompt =
                self.value("prompt").unwrap_or("").replace('N', &self.forms_read.to_string());
            if self.has("prompt-on-stderr") {
                eprint!("{prompt}")
            } else {
                print!("{prompt}")
            }
            let mut line = String::new();
            if io::stdin().read_line(&mut line).unwrap() == 0 && !self.has("endless") {
                return;
            }
            let is_open = |text: &str| text.matches('(').count() > text.matches(')').count();
            while self.has("counts-parentheses")
                && is_open(&line)
                && io::stdin().read_line(&mut line).unwrap() > 0
            {}
            if self.has("needs-a-line-end") && !line.ends_with('\n') {
                return;
            }
            if let Some(most) = self.value("line-limit") {
                line = line.chars().take(most.parse().unwrap()).collect();
            }
            if self.has("moody") && start % 7 == 0 && self.forms_read == 3 + start % 5 {
                std::process::abort();
            }
            match read_all(&self.garbled("misreads", line)).as_deref() {
                Ok([]) => {}
                Ok(forms) if self.has("whole-line") => forms.iter().for_each(|it| self.answer(it)),
                Ok([form, ..]) => self.answer(form),
                Err(_) if self.has("dies-at-bad-text") => std::process::abort(),
                Err(_) if self.has("ignores-bad-text") => {}
                Err(error) => self.report(&error.message),
            }
        }
    }

    fn answer(&mut self, form: &Datum) {
        let Some(mut value) = self.evaluate(form) else { return };
        if form.head() == Some("define") && self.has("names") {
            value = form.descendants().filter_map(Datum::as_symbol).nth(1).unwrap().into();
        }
        if self.has("python") {
            value = value.replace("#t", "True").replace("#f", "False");
        }
        if self.has("python") && value.starts_with('(') {
            value = value.replace('(', "[").replace(')', "]").replace(' ', ", ");
        }
        if value != "<unspecified>" {
            println!("{}{}", self.value("prefix").unwrap_or(""), self.garbled("misprints", value));
        }
    }

    fn evaluate(&mut self, form: &Datum) -> Option<String> {
        let symbols: Vec<&str> = form.descendants().filter_map(Datum::as_symbol).collect();
        let lacked = self.value("without").unwrap_or("").split(',');
        if let Some(name) = lacked.into_iter().find(|name| symbols.contains(name)) {
            self.report(&format!("unbound variable {name} in {form}"));
            return None;
        }
        let is_in_the_form =
            |habit: &str| self.value(habit).is_some_and(|name| symbols.contains(&name));
        if is_in_the_form("hangs-on") {
            std::thread::sleep(std::time::Duration::from_secs(60));
        }
        if symbols.contains(&"abort-now") || is_in_the_form("dies-on") {
            std::process::abort();
        } else if symbols.contains(&"die-now") {
            exit(3);
        } else if symbols.contains(&"start-helper") {
            start_helper();
        }
        let value = self.evaluator.run_form(0, form, Site::NONE);
        match value.and_then(|value| self.evaluator.show(value)).map_err(|error| *error.0) {
            Ok(text) => return Some(text),
            Err(Stop::Raised { message, .. }) => {
                self.report(&message);
                // As if the failed expression had given a value, and the form had run on.
                if self.has("carries-on") && symbols.contains(&"evaldiff-value") {
                    self.evaluate(&read_all("(define evaldiff-value 'nil)").unwrap()[0]);
                }
            }
            Err(_) => exit(0),
        }
        None
    }

    /// For a habit such as `misreads=old:new`.
    fn garbled(&self, habit: &str, text: String) -> String {
        match self.value(habit).and_then(|it| it.split_once(':')) {
            Some((old, new)) => text.replace(old, new),
            None => text,
        }
    }

    fn report(&self, message: &str) {
        match self.value("errors") {
            Some("silent") => {}
            Some("stderr") => eprintln!("Oops: {message}"),
            _ => println!("Oops: {message}"),
        }
        if self.has("loses-a-line") {
            io::stdin().read_line(&mut String::new()).unwrap();
        }
        if let Some(status) = self.value("quits") {
            exit(status.parse().unwrap());
        }
    }
}

/// How many times it has been started in this folder.
fn count_start() -> usize {
    let mut file = std::fs::File::options().append(true).create(true).open("starts").unwrap();
    file.write_all(b".").unwrap();
    io::Seek::stream_position(&mut file).unwrap() as usize
}

/// Starts a process that sleeps, and leaves both process ids in the file `pids`.
fn start_helper() {
    let helper = Command::new(std::env::current_exe().unwrap()).args(["--toy", "sleep"]).spawn();
    std::fs::write("new-pids", format!("{} {}", std::process::id(), helper.unwrap().id())).unwrap();
    std::fs::rename("new-pids", "pids").unwrap();
}

impl Host for Console {
    fn write(&mut self, text: &str) -> io::Result<()> {
        let Some(line) = &mut self.line else { return io::stdout().write_all(text.as_bytes()) };
        *line += text;
        let ended = line.drain(..line.rfind('\n').map_or(0, |end| end + 1));
        io::stdout().write_all(ended.as_str().as_bytes())
    }

    fn read_clock(&mut self) -> Option<std::time::Duration> {
        None
    }

    fn read_more(&mut self) -> Option<String> {
        None
    }

    fn load(
        &mut self,
        _: &str,
        _: Site,
        _: bool,
        _: usize,
    ) -> evaldiff_runtime::Result<Option<Loaded>> {
        Err(Error::new(ErrorKind::Range, "there are no files"))
    }
}
