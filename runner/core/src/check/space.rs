//! Whether a loop keeps its callers, on an implementation that is not built in.
//!
//! A case that bounds its memory ends with a call such as `(spin 6000)`. Where memory cannot be
//! limited, that call is made again with more and more rounds, and the memory that it takes is
//! measured. An implementation may never free anything, so each run is set against a control, which
//! makes as many calls but few at a time.

use std::time::Duration;

use evaldiff_reader::{Datum, Kind};
use evaldiff_runtime::Settings;

use super::{Mismatch, Verdict};
use crate::case::{Case, Expected};
use crate::engine::{Aim, Answer, Gauge, Implementation, Usage};
use crate::program::{Program, spliced};

/// The rounds in one call of the control.
const SHALLOW: u64 = 32;

/// The numbers of rounds to try, each with the processor time that it is worth. The second is past a stack of
/// 100,000 frames, and the third past most stacks of native code.
const STAGES: [(u64, Duration); 3] = [
    (1 << 13, Duration::MAX),
    (1 << 17, Duration::from_millis(300)),
    (1 << 20, Duration::from_millis(300)),
];

const HOSTED_ROUNDS: u64 = 300;

/// No run is made that would take more memory than this.
const MOST_BYTES: u64 = 512 << 20;

/// A frame takes more than this, and what two runs differ by in any case is less than `NOISE`.
const BYTES_A_ROUND: u64 = 8;
const NOISE: u64 = 512 << 10;

/// How a loop showed that it keeps its callers.
#[derive(Clone, Debug, PartialEq)]
pub enum Growth {
    /// At this many rounds it gave this answer, although the control ran to its end.
    Overflow(u64, Answer),
    /// At this many rounds it took so many more bytes than the control.
    Bytes(u64, u64),
}

struct Loop<'a> {
    case: &'a Case,
    on: &'a Implementation,
    settings: &'a Settings,
    procedure: &'a str,
}

/// The verdict on a case, once any loop that it ends with has been looked at.
pub fn with_growth(
    verdict: Verdict,
    case: &Case,
    on: &Implementation,
    usual: &Settings,
) -> Verdict {
    let last = case.program.forms.len().saturating_sub(1);
    if verdict.skip.is_some() || verdict.failures.iter().any(|failure| failure.form != last) {
        return verdict;
    }
    let growth = match on.terms.gauge {
        Gauge::MemoryLimit => None,
        Gauge::StackLimit => overflow(case, &verdict, on, usual),
        Gauge::Measured => growth(case, on, &case.settings(usual)),
    };
    match growth {
        Some(growth) => verdict.with_growth(last, growth),
        None => verdict,
    }
}

/// `None` also if the case has no such loop, or the loop goes wrong in some other way.
fn growth(case: &Case, on: &Implementation, settings: &Settings) -> Option<Growth> {
    let [procedure, _] = loop_call(case)?;
    let subject = Loop { case, on, settings, procedure: procedure.as_symbol()? };
    let (least, mut done) = (subject.deep(SHALLOW).ok()?, 0);
    let (mut time_a_round, mut bytes_a_round) = (Duration::ZERO, 0);
    for (mut rounds, time) in STAGES {
        while time_a_round * rounds as u32 > time || bytes_a_round * rounds > MOST_BYTES {
            rounds /= 2;
        }
        if rounds < 4 * done {
            break;
        }
        let Usage { peak_bytes: peak, processor_time } = match subject.deep(rounds) {
            Ok(usage) => usage,
            // Being slow is no sign of keeping anything.
            Err(answer) if answer.is_cut_off() => break,
            Err(answer) => {
                return subject.control(rounds).is_ok().then_some(Growth::Overflow(rounds, answer));
            }
        };
        time_a_round = processor_time.saturating_sub(least.processor_time) / rounds as u32;
        let grown = peak.saturating_sub(least.peak_bytes);
        (done, bytes_a_round) = (rounds, grown / rounds);
        if is_growth(grown, rounds)
            && let Some(bytes) = subject.excess(rounds, peak, least.peak_bytes)
        {
            return Some(Growth::Bytes(rounds, bytes));
        }
    }
    None
}

/// The case with this many rounds of its loop, if it has one.
pub fn with_rounds(case: &Case, rounds: u64) -> Option<Program> {
    let (program, [_, count]) = (&case.program, loop_call(case)?);
    program
        .with_text(spliced(&program.source.text, vec![(count.span.range(), rounds.to_string())]))
        .ok()
}

/// An evaluator that is written in Scheme is slow, but its stack can be seen. So it gets fewer
/// rounds, and a stack that is too short for them.
pub fn with_a_short_stack(
    case: &Case,
    on: &Implementation,
    usual: &Settings,
) -> Option<(Program, Settings)> {
    let mut settings = (on.terms.gauge == Gauge::StackLimit).then(|| usual.clone())?;
    settings.limits.depth = Some(HOSTED_ROUNDS as usize / 2);
    Some((with_rounds(case, HOSTED_ROUNDS)?, settings))
}

/// For one that was stopped there: whether it is right with the `usual` limits.
fn overflow(
    case: &Case,
    verdict: &Verdict,
    on: &Implementation,
    usual: &Settings,
) -> Option<Growth> {
    let Mismatch::Answer { expected, actual } = &verdict.failures.first()?.mismatch else {
        return None;
    };
    let program = with_rounds(case, HOSTED_ROUNDS).filter(|_| actual.is_cut_off())?;
    expected
        .is_met_by(&on.run(&program, usual).pop()?.answer)
        .then(|| Growth::Overflow(HOSTED_ROUNDS, actual.clone()))
}

/// The procedure and the number of rounds.
fn loop_call(case: &Case) -> Option<&[Datum; 2]> {
    let call: &[Datum; 2] =
        case.memory.and(case.program.forms.last())?.as_list()?.try_into().ok()?;
    matches!(call[1].kind, Kind::Number(_)).then_some(call)
}

fn is_growth(bytes: u64, rounds: u64) -> bool {
    bytes > NOISE + BYTES_A_ROUND * rounds
}

impl Loop<'_> {
    /// What it takes beyond the control, if that goes up with the rounds. A collector that happens to
    /// enlarge its heap does so by chance, and not in proportion. `least` is what a short loop takes.
    fn excess(&self, rounds: u64, peak: u64, least: u64) -> Option<u64> {
        // Garbage that waits for a collector is a little larger in a long loop, whose numbers are.
        let beyond_control = |peak: u64, rounds: u64| {
            let control = self.control(rounds).ok()?.peak_bytes;
            peak.checked_sub(control).filter(|&more| more > control.saturating_sub(least) / 4)
        };
        let afresh = |rounds: u64| beyond_control(self.deep(rounds).ok()?.peak_bytes, rounds);
        let whole = beyond_control(peak, rounds).filter(|&bytes| is_growth(bytes, rounds))?;
        is_growth(whole.saturating_sub(self.bytes_of_numbers(rounds)), rounds).then_some(())?;
        let (half, again) = (afresh(rounds / 2)?, afresh(rounds)?);
        let is_in_proportion = |bytes: u64| (half * 4 / 3..half * 4).contains(&bytes);
        (is_in_proportion(whole) && is_in_proportion(again)).then_some(whole)
    }

    fn deep(&self, rounds: u64) -> Result<Usage, Answer> {
        self.usage(&format!("({} {rounds})", self.procedure))
    }

    /// Small numbers may take no room, so a long loop may make garbage that the control does not. This
    /// is what two large numbers in each round would take.
    fn bytes_of_numbers(&self, rounds: u64) -> u64 {
        let counting_from = |start: u64| {
            let count = "(lambda (f n end) (if (= n end) 0 (f f (- n 1) end)))";
            let counts = format!("({count} {count} {} {start})", start + SHALLOW);
            let short = format!("(if (= {counts} 0) ({} 2) 0)", self.procedure);
            self.tree(&short, rounds).map_or(0, |it| it.peak_bytes)
        };
        2 * counting_from(1 << 20).saturating_sub(counting_from(0))
    }

    fn control(&self, rounds: u64) -> Result<Usage, Answer> {
        self.tree(&format!("({} {SHALLOW})", self.procedure), rounds)
    }

    /// A tree of `short` loops, which is shallow even with no tail calls at all.
    fn tree(&self, short: &str, rounds: u64) -> Result<Usage, Answer> {
        let half = "(evaldiff-tree (- k 1))";
        let tree = format!(
            "(define evaldiff-tree (lambda (k) (if (= k 0) {short} (if {half} {half} {half}))))"
        );
        self.usage(&format!("{tree}\n(evaldiff-tree {})", (rounds / SHALLOW).max(1).ilog2()))
    }

    /// What the case takes with another last form.
    fn usage(&self, call: &str) -> Result<Usage, Answer> {
        let (program, last) = (&self.case.program, self.case.program.forms.len() - 1);
        let text =
            spliced(&program.source.text, vec![(program.forms[last].span.range(), call.into())]);
        let mut run = self.on.run_for(
            Aim::Measure,
            &program.with_text(text).map_err(|_| Answer::NotReached)?,
            self.settings,
        );
        run.outcomes.retain(|outcome| outcome.answer != Answer::NotReached);
        let answer = run.outcomes.pop().map_or(Answer::NotReached, |outcome| outcome.answer);
        let expected = self.case.expectations[last].answer(self.on.traits());
        expected
            .unwrap_or(&Expected::AnyValue)
            .is_met_by(&answer)
            .then_some(run.usage)
            .ok_or(answer)
    }
}
