//! Giving an interpreter text that cannot be read. Such text may swallow any signpost after it, so it
//! comes last, and the run is set against a control that ends without it.

use evaldiff_core::engine::outside::{Allowance, Job, error};
use evaldiff_core::engine::{Answer, Outcome, Run, UNSPECIFIED};

use super::CommandDriver;
use crate::heard::{Ending, TRANSCRIPT_CHARACTERS};

/// One that prompts for ever at the end of its input is hurried, and given so many bytes.
const FEW_BYTES: usize = 1 << 16;

impl CommandDriver {
    /// Adds the outcome of the program's last form, which is this text, to a run of the others.
    pub(super) fn with_malformed(&self, job: &Job<'_>, text: &str, mut run: Run) -> Run {
        let (style, form) = (&self.channels[0].style, run.outcomes.len());
        let earlier = String::from_iter((0..form).map(|it| style.text(job.program, it) + "\n"));
        let start = self.launcher.opening(style) + &earlier;
        let brief = Allowance { bytes: FEW_BYTES, ..job.allowance.hurried() };
        let control = self.launcher.run(&start, &brief, |_| false);
        let can_end = matches!(control.ending, Ending::Exited(_));
        let script = format!("{start}{text}\n");
        let heard =
            self.launcher.run(&script, if can_end { &job.allowance } else { &brief }, |_| false);
        let last_words = self.errors.last_message(&heard.err).unwrap_or_else(|| {
            self.errors.tidy(heard.out.strip_prefix(control.out.trim_end()).unwrap_or_default())
        });
        let is_killed = heard.ending.signal().is_some();
        let outcome = match heard.ending {
            _ if control.ending.signal().is_some() || !can_end && !is_killed => Outcome::excused(),
            Ending::Exited(_) if !is_killed => Outcome::silent(
                match (&heard.out, &heard.err, &heard.ending)
                    == (&control.out, &control.err, &control.ending)
                {
                    true => Answer::Value(UNSPECIFIED.into()),
                    false => error(last_words),
                },
            ),
            _ => Outcome::silent(heard.ending.answer(job, form, &last_words)),
        };
        run.outcomes.push(outcome);
        run.exchange = Some(heard.transcript(&script, TRANSCRIPT_CHARACTERS));
        run
    }
}
