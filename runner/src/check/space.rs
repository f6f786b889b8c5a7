//! Whether a loop keeps its callers, on an implementation that is not built in.
//!
//! A case that bounds its memory ends with a call such as `(spin 6000)`. Where memory cannot be
//! limited, that call is made again with more and more rounds, and the memory that it takes is
//! measured. An implementation may never free anything, so each run is set against a control, which
//! makes as many calls but few at a time.

use std::time::{Duration, Instant};

use evaldiff_reader::{Datum, Kind};
use evaldiff_runtime::Settings;

use super::{Mismatch, Verdict};
use crate::case::{Case, Expected};
use crate::engine::{Answer, Implementation};
use crate::program::{Program, spliced};

/// The rounds in one call of the control.
const SHALLOW: u64 = 32;

/// The numbers of rounds to try, each with the time that it is worth. The second is past a stack of
/// 100,000 frames, and the third past most stacks of native code.
const STAGES: [(u64, Duration); 3] = [
    (1 << 13, Duration::MAX),
    (1 << 17, Duration::from_secs(4)),
    (1 << 20, Duration::from_millis(600)),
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

/// `None` also if the case has no such loop, or the loop goes wrong in some other way.
pub fn growth(case: &Case, on: &Implementation, settings: &Settings) -> Option<Growth> {
    let [procedure, _] = loop_call(case)?;
    let subject = Loop { case, on, settings, procedure: procedure.as_symbol()? };
    let start = Instant::now();
    let least = subject.deep(SHALLOW).ok()?;
    let (time_to_start, mut done) = (start.elapsed(), 0);
    let (mut time_a_round, mut bytes_a_round) = (Duration::ZERO, 0);
    for (mut rounds, time) in STAGES {
        while time_a_round * rounds as u32 > time || bytes_a_round * rounds > MOST_BYTES {
            rounds /= 2;
        }
        if rounds < 4 * done {
            break;
        }
        let start = Instant::now();
        let peak = match subject.deep(rounds) {
            Ok(peak) => peak,
            // Being slow is no sign of keeping anything.
            Err(answer) if answer.is_cut_off() => break,
            Err(answer) => {
                return subject.control(rounds).is_ok().then_some(Growth::Overflow(rounds, answer));
            }
        };
        time_a_round = start.elapsed().saturating_sub(time_to_start) / rounds as u32;
        let grown = peak.saturating_sub(least);
        (done, bytes_a_round) = (rounds, grown / rounds);
        if is_growth(grown, rounds)
            && let Some(bytes) = subject.excess(rounds, peak)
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
    let mut settings = on.hosted().and(Some(usual.clone()))?;
    settings.limits.depth = Some(HOSTED_ROUNDS as usize / 2);
    Some((with_rounds(case, HOSTED_ROUNDS)?, settings))
}

/// For one that was stopped there: whether it is right with the `usual` limits.
pub fn overflow(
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
    /// enlarge its heap does so by chance, and not in proportion.
    fn excess(&self, rounds: u64, peak: u64) -> Option<u64> {
        let whole = peak
            .checked_sub(self.control(rounds).ok()?)
            .filter(|&bytes| is_growth(bytes, rounds))?;
        let half = self.deep(rounds / 2).ok()?.checked_sub(self.control(rounds / 2).ok()?)?;
        let again = self.deep(rounds).ok()?.checked_sub(self.control(rounds).ok()?)?;
        let is_in_proportion = |bytes: u64| (half * 4 / 3..half * 4).contains(&bytes);
        (is_in_proportion(whole) && is_in_proportion(again)).then_some(whole)
    }

    fn deep(&self, rounds: u64) -> Result<u64, Answer> {
        self.peak(&format!("({} {rounds})", self.procedure))
    }

    /// A tree of short loops, which is shallow even with no tail calls at all.
    fn control(&self, rounds: u64) -> Result<u64, Answer> {
        let (short, half) = (format!("({} {SHALLOW})", self.procedure), "(evaldiff-tree (- k 1))");
        let tree = format!(
            "(define evaldiff-tree (lambda (k) (if (= k 0) {short} (if {half} {half} {half}))))"
        );
        self.peak(&format!("{tree}\n(evaldiff-tree {})", (rounds / SHALLOW).max(1).ilog2()))
    }

    /// The most bytes that the case takes with another last form, or 0 where that cannot be seen.
    fn peak(&self, call: &str) -> Result<u64, Answer> {
        let (program, last) = (&self.case.program, self.case.program.forms.len() - 1);
        let text =
            spliced(&program.source.text, vec![(program.forms[last].span.range(), call.into())]);
        let mut run = self
            .on
            .run_measured(&program.with_text(text).map_err(|_| Answer::NotReached)?, self.settings);
        run.outcomes.retain(|outcome| outcome.answer != Answer::NotReached);
        let answer = run.outcomes.pop().map_or(Answer::NotReached, |outcome| outcome.answer);
        let expected = self.case.expectations[last].answer(self.on.traits());
        expected
            .unwrap_or(&Expected::AnyValue)
            .is_met_by(&answer)
            .then(|| run.peak_bytes.unwrap_or(0))
            .ok_or(answer)
    }
}
