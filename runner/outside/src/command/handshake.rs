//! Working out how to talk to an interpreter, by running tiny programs on it.

use std::path::PathBuf;
use std::time::Instant;

use evaldiff_reader::{Datum, Kind, read_all};
use evaldiff_runtime::Settings;

use super::errors::ErrorHabits;
use super::script::{Joiner, Signpost, Style, ValuePrinter};
use super::segments::{self, Noise};
use super::{Channel, CommandDriver, FILE, Launcher};
use crate::heard::{Ending, Heard};
use evaldiff_core::engine::outside::Allowance;
use evaldiff_core::engine::outside::Driver;
use evaldiff_core::engine::outside::notation::Notation;
use evaldiff_core::engine::outside::{Job, Options};
use evaldiff_core::engine::{Answer, Outcome, UNSPECIFIED};
use evaldiff_core::program::{Problem, Program};

/// Ways to get a procedure that prints. Some interpreters know `display` only as an operator, and some
/// show a line only once it is ended.
const PRINTERS: [&str; 6] = [
    "display",
    "(lambda (x) (display x))",
    "write",
    "print",
    "(lambda (x) (print x))",
    "(lambda (x) (display x) (newline))",
];

/// An interpreter that prompts for ever at the end of its input soon reaches this.
const MOST_OUTPUT: usize = 1 << 18;

/// How many characters of each stream are shown when no way to talk is found.
const SHOWN_CHARACTERS: usize = 600;

/// The commonest kinds of error.
const ERRORS: [&str; 4] = ["evaldiff-unbound", "(24680 1)", "(car 24680)", "(error 13579)"];

struct Handshake {
    launcher: Launcher,
    allowance: Allowance,
}

impl CommandDriver {
    pub fn connect(
        command: &str,
        folder: Option<PathBuf>,
        options: &Options,
    ) -> Result<CommandDriver, Problem> {
        let words = shell_words::split(command)
            .map_err(|cause| format!("cannot split the command `{command}` into words: {cause}"))?;
        if words.is_empty() {
            return Err(Problem::new("the command is empty"));
        }
        let allowance = Allowance { bytes: MOST_OUTPUT, ..options.allowance(&Settings::default()) };
        let launcher = Launcher {
            words,
            folder,
            prelude: options.prelude.clone(),
            time_to_start: Default::default(),
            sometimes_dies: Default::default(),
        };
        let handshake = Handshake { launcher, allowance };
        let (mut complaint, mut lost_at_errors) = (None, None);
        let found = handshake.first_that_works(command, |channels| {
            let (launcher, allowance) = (handshake.launcher.clone(), &handshake.allowance);
            let mut driver = CommandDriver {
                launcher,
                channels,
                notation: Notation::default(),
                errors: ErrorHabits::default(),
                echo: None,
                needs_a_last_line_end: false,
            };
            driver.spare_a_line_if_need_be(allowance);
            driver.errors = driver.error_habits(allowance);
            driver.box_values_if_need_be(allowance);
            driver.notation = driver.find_notation(allowance);
            let tested =
                driver.test_the_protocol(allowance).map_err(|why| complaint.get_or_insert(why));
            tested.ok()?;
            if driver.is_followed_past_an_error(allowance) {
                return Some(driver);
            }
            lost_at_errors.get_or_insert(driver);
            None
        });
        // If an error spoils every way of talking, that is a fault of its own, and will be a cause.
        let found = found.or_else(|silence| lost_at_errors.ok_or(silence));
        let mut driver = found.map_err(|silence| match complaint {
            Some(why) => Problem::new(format!("cannot talk to `{command}`: {why}")),
            None => silence,
        })?;
        let start = Instant::now();
        driver.value_of("24680", &handshake.allowance);
        driver.launcher.time_to_start = start.elapsed();
        driver.adapt_style(&handshake.allowance);
        driver.echo = driver.find_echo(&handshake.allowance);
        driver.needs_a_last_line_end = driver.drops_an_unended_line(&handshake.allowance);
        Ok(driver)
    }

    /// The value of one expression as it is printed, if it has one.
    fn value_of(&self, text: &str, allowance: &Allowance) -> Option<String> {
        self.values_of(text, allowance).pop().flatten()
    }

    fn values_of(&self, text: &str, allowance: &Allowance) -> Vec<Option<String>> {
        let value = |outcome: Outcome| match outcome.answer {
            Answer::Value(value) => Some(value),
            _ => None,
        };
        with_job(text, allowance, |job| self.run(job)).outcomes.into_iter().map(value).collect()
    }

    fn error_habits(&self, allowance: &Allowance) -> ErrorHabits {
        let Channel { style, around_value, around_output } = &self.channels[0];
        let run =
            |text: &str| with_job(text, allowance, |job| self.launcher.run_forms(style, job, 1).1);
        let usual = run("24680");
        let waiting =
            usual.out.rsplit_once(style.token(Signpost::Start)).map_or("", |parts| parts.0);
        let prompt = waiting.lines().last().and_then(|line| line.split_whitespace().last());
        let prompt =
            prompt.filter(|word| !has(word, style, Signpost::Close)).unwrap_or_default().into();
        let mut habits = ErrorHabits {
            usual_out: usual.out,
            usual_err: usual.err,
            prompt,
            ..Default::default()
        };
        let samples = ERRORS.map(run);
        let messages = samples.each_ref().map(|heard| habits.messages(&heard.err));
        habits.boilerplate = messages[0]
            .iter()
            .filter(|line| messages.iter().all(|all| all.contains(line)))
            .cloned()
            .collect();
        for heard in samples {
            let segments = segments::split(&heard.out, style);
            let during =
                around_output.strip_before(segments.get(1).map_or("", |segment| segment.during));
            let has_message_on_err = !habits.messages(&heard.err).is_empty();
            habits.has_written_to_err |= has_message_on_err;
            match segments.get(1).and_then(|segment| segment.shown) {
                Some(shown) if !has(shown, style, Signpost::Failed) => {
                    let shown = around_value.strip_after(around_value.strip_before(shown)).0;
                    let said = if habits.tidy(during).is_empty() { shown } else { during };
                    habits.complaints.push(said.trim_start().into());
                    habits.complains_on_err |= has_message_on_err;
                }
                _ => {
                    habits.samples.push(during.into());
                    if let (Ending::Exited(status), None) = (&heard.ending, heard.ending.signal()) {
                        habits.statuses.push(*status);
                    }
                }
            }
        }
        habits
    }

    /// Some recover from an error by throwing away a line, which may be the one that shows the failure.
    fn spare_a_line_if_need_be(&mut self, allowance: &Allowance) {
        let mut follows_with = |is_on: bool| {
            self.channels.iter_mut().for_each(|channel| channel.style.loses_a_line = is_on);
            let values = self.values_of("(24680 1) 24680 (24680 1) 24680", allowance);
            matches!(values[..], [None, Some(_), None, Some(_)])
        };
        if !follows_with(false) && !follows_with(true) {
            self.channels.iter_mut().for_each(|channel| channel.style.loses_a_line = false);
        }
    }

    /// An interpreter that looks a variable up by its truth loses the values that its host finds false.
    fn box_values_if_need_be(&mut self, allowance: &Allowance) {
        let mut count_with = |boxes: bool| {
            self.channels.iter_mut().for_each(|channel| channel.style.boxes = boxes);
            let values = self.values_of("24680 0 (quote ()) (= 1 2)", allowance);
            let works = matches!(values.first(), Some(Some(first)) if first.starts_with("24680"));
            if works { values.into_iter().flatten().count() } else { 0 }
        };
        let plain = count_with(false);
        if plain < 4 && count_with(true) <= plain {
            self.channels.iter_mut().for_each(|channel| channel.style.boxes = false);
        }
    }

    /// Tries each refinement of the style, and keeps those that work.
    fn adapt_style(&mut self, allowance: &Allowance) {
        // Only where an unbound name is an error does the first sample show that operands wait.
        let has_errors = self.value_of("(evaldiff-unbound)", allowance).is_none();
        let mut try_with = |set: fn(&mut Style, bool), text: &str| {
            self.channels.iter_mut().for_each(|channel| set(&mut channel.style, true));
            let works =
                self.value_of(text, allowance).is_some_and(|value| value.starts_with("24680"))
                    && self.test_the_protocol(allowance).is_ok()
                    && self.is_followed_past_an_error(allowance);
            self.channels.iter_mut().for_each(|channel| set(&mut channel.style, works));
        };
        if has_errors {
            try_with(
                |style, is_on| style.forces = is_on,
                "((lambda (x) 24680) (evaldiff-unbound))",
            );
        }
        try_with(
            |style, is_on| style.reads_lines = is_on,
            "((lambda (x) ; one\n x) ; two\n 24680)",
        );
    }

    fn find_notation(&self, allowance: &Allowance) -> Notation {
        let mut notation = Notation::default();
        let quoted = self.values_of("(quote a) (quote (a b)) (quote ())", allowance);
        let printed = |index: usize| quoted.get(index).cloned().flatten().unwrap_or_default();
        notation.has_leading_quote = printed(0) == "(quote a)";
        notation.has_blank_empty_list = printed(2) == UNSPECIFIED;
        notation.has_capitals = printed(0) == "A";
        notation.has_commas = printed(1).contains(',') || printed(1).contains("unquote");
        notation.has_bare_strings =
            self.value_of("\"a b\"", allowance).is_some_and(|text| text == "a b");

        for (name, character) in [("#\\newline", '\n'), ("#\\space", ' ')] {
            let word = self.value_of(name, allowance).filter(|word| word.starts_with("#\\"));
            let word = word.filter(|word| read_all(word).is_err());
            notation.words.extend(word.map(|word| (word, Kind::Character(character))));
        }

        let tests = ["(= 1 1) (= 1 2)", "(null? (quote ())) (null? (quote (1)))"];
        let mut truths = tests.iter().map(|text| self.values_of(text, allowance));
        let truths = truths.find(|values| matches!(values[..], [Some(_), Some(_)]));
        let truths = truths.into_iter().flatten().flatten().zip([true, false].map(Kind::Boolean));
        for (word, kind) in truths.chain([(printed(2), Kind::List(Vec::new()))]) {
            if matches!(read_all(&word).as_deref(), Ok([Datum { kind: Kind::Symbol(_), .. }]))
                && word != UNSPECIFIED
            {
                let word = if notation.has_capitals { word.to_lowercase() } else { word };
                notation.words.push((word, kind));
            }
        }
        notation
    }
}

impl Handshake {
    /// Offers each way of talking that shows values to `accept`, until it takes one. The ways that
    /// can see a program's output come first.
    fn first_that_works<T>(
        &self,
        command: &str,
        mut accept: impl FnMut(Vec<Channel>) -> Option<T>,
    ) -> Result<T, Problem> {
        let (mut first_try, mut without_a_printer) = (None, Vec::new());
        for has_symbols in [true, false] {
            let plain = Style {
                has_symbols,
                printer: None,
                value_printer: ValuePrinter::Repl,
                joiner: Joiner::Lines,
                has_lambda: true,
                defines_once: false,
                forces: false,
                boxes: false,
                reads_lines: false,
                loses_a_line: false,
                shows_last_only: false,
            };
            let (script, heard) = self.signposts(&plain, &plain);
            if let Ending::NotStarted(why) = &heard.ending {
                return Err(Problem::new(why));
            }
            let echoes = shows_signposts(&heard, &plain);
            // A command that hangs on one script will hang on the others.
            let hangs = matches!(heard.ending, Ending::OutOfTime(_));
            let printers = PRINTERS.iter().take(if hangs { 1 } else { PRINTERS.len() });
            let mut printing = printers
                .map(|&printer| Style { printer: Some(printer), ..plain.clone() })
                .filter(|style| {
                    shows_signposts(
                        &self.signposts(style, if echoes { &plain } else { style }).1,
                        style,
                    )
                });
            if let Some(found) = printing.find_map(|style| accept(self.channels_in(style, echoes)?))
            {
                return Ok(found);
            }
            without_a_printer.extend(echoes.then(|| plain.clone()));
            let may_show_the_last = self.launcher.takes_a_file() && !hangs;
            without_a_printer
                .extend(may_show_the_last.then_some(Style { shows_last_only: true, ..plain }));
            first_try.get_or_insert((script, heard));
            if hangs {
                break;
            }
        }
        if let Some(found) =
            without_a_printer.into_iter().find_map(|style| accept(self.channels_in(style, true)?))
        {
            return Ok(found);
        }
        let seen = first_try.map(|(script, heard)| heard.transcript(&script, SHOWN_CHARACTERS));
        let advice = match self.launcher.takes_a_file() {
            true => format!("If it is a REPL, leave out `{FILE}`."),
            false => format!("If it takes a file, put `{FILE}` where the file's name goes."),
        };
        Err(Problem::new(format!(
            "cannot talk to `{command}`: it showed no value of a variable on standard output, either \
             by itself or with `display`. {advice} The first try:\n{}",
            seen.unwrap_or_default()
        )))
    }

    /// Has a signpost printed three times, and ends with a segment in the style of `ending`.
    fn signposts(&self, style: &Style, ending: &Style) -> (String, Heard) {
        let signposts = (style.emit(Signpost::Start) + "\n").repeat(3);
        let script = self.launcher.opening(style) + &signposts + &ending.greeting();
        let heard = self.launcher.run(&script, &self.allowance, segments::counter(style, 1, false));
        (script, heard)
    }

    fn channels_in(&self, style: Style, echoes: bool) -> Option<Vec<Channel>> {
        let value_printers =
            [ValuePrinter::Write, ValuePrinter::Repl, ValuePrinter::Printer].into_iter();
        let value_printers = value_printers.filter(|&one| {
            if one == ValuePrinter::Repl { echoes } else { style.printer.is_some() }
        });
        let plain = [(true, false), (false, false), (true, true)].into_iter().find_map(
            |(has_lambda, defines_once)| {
                value_printers.clone().find_map(|value_printer| {
                    self.calibrate(Style {
                        value_printer,
                        has_lambda,
                        defines_once,
                        ..style.clone()
                    })
                })
            },
        )?;
        let joined = [Joiner::Begin, Joiner::If]
            .into_iter()
            .find_map(|joiner| self.calibrate(Style { joiner, ..plain.style.clone() }));
        Some(joined.into_iter().chain([plain]).collect())
    }

    /// Runs forms whose results are known, to see whether the style works and what comes with them.
    fn calibrate(&self, style: Style) -> Option<Channel> {
        let prints = if style.printer.is_some() { "(evaldiff-print evaldiff-done)" } else { "1" };
        let text = format!("24680 (define evaldiff-sample 13579) evaldiff-sample {prints}");
        let heard =
            with_job(&text, &self.allowance, |job| self.launcher.run_forms(&style, job, 4).1);
        let segments = segments::split(&heard.out, &style);
        let [_, number, definition, variable, printing, ..] = &segments[..] else { return None };
        let mut around_value = Noise::around(number.shown?, "24680")?;
        // An interpreter whose numbers are all floats is to be seen for what it is.
        if let Some(fraction) = around_value.after.strip_prefix(".0") {
            around_value.after = fraction.trim_start_matches('0').into();
        }
        let around_output = match style.printer {
            Some(_) => {
                let noise = Noise::around(printing.during, style.token(Signpost::Done))?;
                // What the printer itself adds, such as a line end, is a part of a program's output.
                Noise { after: noise.strip_before(number.during).into(), ..noise }
            }
            None => Noise { before: number.during.into(), after: String::new() },
        };
        let is_defined = !has(definition.shown?, &style, Signpost::Failed)
            && (has(definition.shown?, &style, Signpost::Done) || !style.has_lambda);
        let works = is_defined && variable.shown?.contains("13579");
        works.then_some(Channel { style, around_value, around_output })
    }
}

/// Echoing the script, as `cat` does, shows each signpost only once.
fn shows_signposts(heard: &Heard, style: &Style) -> bool {
    heard.out.to_lowercase().matches(style.token(Signpost::Start)).count() >= 3
}

fn has(text: &str, style: &Style, signpost: Signpost) -> bool {
    segments::split_at(text, style.token(signpost)).is_some()
}

/// A job with nothing foreseen, which asks for every value.
pub(super) fn with_job<T>(
    text: &str,
    allowance: &Allowance,
    work: impl FnOnce(&Job<'_>) -> T,
) -> T {
    let program = Program::own(text);
    let forecast = vec![Outcome::silent(Answer::NotReached); program.forms.len()];
    work(&Job {
        program: &program,
        settings: &Settings::default(),
        forecast: &forecast,
        allowance: allowance.clone(),
        is_a_script: false,
    })
}
