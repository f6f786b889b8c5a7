//! Giving an interpreter a program as a person would: each form as it is, on a line of its own. Only
//! the last has signposts before and after it, and they are forms of their own.

use evaldiff_core::engine::outside::{Allowance, Job};
use evaldiff_core::engine::{Answer, Leeway, Outcome, UNSPECIFIED};
use evaldiff_core::program::is_a_definition;

use super::script::{Signpost, ValuePrinter};
use super::segments::{self, Noise};
use super::{CommandDriver, without_colours};
use crate::heard::{Ending, Heard};

impl CommandDriver {
    pub(super) fn find_echo(&self, allowance: &Allowance) -> Option<Noise> {
        let mut noise = Noise::around(&self.typed("", "24680", allowance).0?, "24680")?;
        noise.after = noise.after.strip_prefix(".0").map_or(noise.after.clone(), String::from);
        Some(noise)
    }

    /// Whether it ends by itself, twice, without having run a last line that has no line end.
    pub(super) fn drops_an_unended_line(&self, allowance: &Allowance) -> bool {
        let style = &self.channels[0].style;
        let script = self.launcher.opening(style) + &style.greeting();
        // One that waits for ever at the end of its input shows nothing, and is not waited for.
        let brief = &allowance.hurried();
        let ending =
            |text| self.launcher.run(text, brief, segments::counter(style, 1, false)).ending;
        !style.shows_last_only
            && (0..2).all(|_| matches!(ending(script.trim_end()), Ending::Exited(_)))
            && ending(&script) == Ending::Answered
    }

    /// Whether the last form gives this outcome, and not the one that was foreseen.
    pub(super) fn goes_so_when_typed(&self, job: &Job<'_>, wrong: &Outcome) -> bool {
        let (program, form) = (job.program, job.program.forms.len() - 1);
        let (text, span) = (&program.source.text, program.forms[form].span);
        let start = text[..span.start].trim_end_matches(' ').len();
        let (channel, right) = (&self.channels[0], &job.forecast[form]);
        let has_a_value = !is_a_definition(&program.forms[form]) && wrong.leeway == Leeway::None;
        // Where no value is echoed, a person has to print it.
        let (last, noise) = match (&self.echo, channel.style.value_printer, &text[start..span.end])
        {
            (Some(noise), _, last) => (last.into(), noise),
            (None, ValuePrinter::Write, last) if has_a_value => {
                (format!("(evaldiff-write {last})"), &channel.around_value)
            }
            (None, _, last) if has_a_value => {
                (format!("(evaldiff-print {last})"), &channel.around_value)
            }
            (None, _, last) => (last.into(), &channel.around_value),
        };
        let (shown, heard) = self.typed(&text[..start], &last, &job.allowance);
        let Some(shown) = shown.map(|it| without_colours(&it)) else {
            // It may have quit at an error that was due earlier, which shows nothing of the last form.
            let was_stopped = job.forecast[..form].iter().any(|it| it.answer.message().is_some())
                && self.errors.is_quitting(&heard.ending);
            let answer = self.answer_at_end(job, form, &heard, String::new());
            return !was_stopped && Outcome { answer, ..wrong.clone() }.is_like(wrong);
        };
        let besides_output = |outcome: &Outcome| {
            let rest = shown.replacen(&outcome.output, "", 1);
            noise.strip_after(noise.strip_before(&rest)).0.to_string()
        };
        let is_the_value = |outcome: &Outcome| {
            let Answer::Value(value) = &outcome.answer else { return false };
            let rest = &besides_output(outcome);
            let bare = rest.split_whitespace().collect::<Vec<_>>().join(" ");
            value == UNSPECIFIED && bare.is_empty()
                || self.notation.read(rest, Some(value)) == *value
                || bare == *value
        };
        let prints_so = shown.contains(wrong.output.trim())
            && (wrong.output.contains(right.output.trim()) || !shown.contains(right.output.trim()));
        let is_blank = besides_output(wrong).trim().is_empty();
        let is_due = matches!(right.answer, Answer::Value(_)) && !is_the_value(right);
        match &wrong.answer {
            answer if answer.is_a_breakdown() => false,
            Answer::Error { message, .. } => {
                let said = shown.clone() + &without_colours(&heard.err);
                let mut words =
                    message.split_whitespace().filter(|it| it.chars().all(char::is_alphabetic));
                let says_so = words.next().is_some_and(|word| said.contains(word));
                says_so && !(has_a_value && is_the_value(right))
                    || has_a_value && !is_the_value(right) && right.answer.message().is_none()
            }
            _ if right.answer.message().is_some() && !has_a_value => {
                !self.shows_an_error(&shown, &heard)
            }
            // A REPL does not echo a value that is unspecified, although `write` shows it.
            _ => prints_so && (!has_a_value || is_the_value(wrong) || is_blank && is_due),
        }
    }

    fn shows_an_error(&self, shown: &str, heard: &Heard) -> bool {
        !self.errors.messages(&heard.err).is_empty() || self.errors.has_a_message(shown)
    }

    /// What it prints on account of the last form, if it gets past that, and all that was heard.
    fn typed(&self, earlier: &str, last: &str, allowance: &Allowance) -> (Option<String>, Heard) {
        let style = &self.channels[0].style;
        let [open, close] = [Signpost::Open, Signpost::Close].map(|it| style.emit(it));
        // A blank line is more than some readers can take.
        let before = self.launcher.opening(style) + earlier;
        let script = format!("{}\n{open}\n{last}\n{close}\n", before.trim_end());
        let heard = self.launcher.run(&script, allowance, segments::counter(style, 1, false));
        let shown = segments::split(&heard.out, style)[0].shown.map(String::from);
        (shown, heard)
    }
}
