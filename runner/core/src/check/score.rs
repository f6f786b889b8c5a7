//! The counts that every report shows.

use super::{CaseReport, Skip, Status};
use crate::engine::Feature;

/// How one implementation did on the cases that count for it.
#[derive(Clone, Copy, Default)]
pub struct Score {
    pub counted: usize,
    pub passed: usize,
    /// Those skipped because they need something that it has not.
    pub lacking: usize,
    /// Those of them that passed with stand-ins.
    pub passed_with_stand_ins: usize,
}

/// How the cases did on all the implementations. Each case is counted once.
#[derive(Clone, Copy, Default)]
pub struct Totals {
    /// On some implementation, with none failing it.
    pub passed: usize,
    pub failed: usize,
    /// They pass now, and are still in the baseline.
    pub mended: usize,
    pub known: usize,
    pub skipped: usize,
}

impl Score {
    pub fn of<'a>(cases: impl IntoIterator<Item = &'a CaseReport>, index: usize) -> Score {
        let mut score = Score::default();
        for verdict in
            cases.into_iter().map(|case| &case.verdicts[index]).filter(|one| one.is_counted())
        {
            let is_lacking = matches!(verdict.skip, Some(Skip::Lacks(_)))
                && (verdict.status == Status::Skip || verdict.failures.is_empty());
            score.counted += 1;
            score.passed += usize::from(verdict.has_passed());
            score.lacking += usize::from(is_lacking);
            score.passed_with_stand_ins += usize::from(
                is_lacking
                    && verdict.with_stand_ins.is_some()
                    && verdict.failures.is_empty()
                    && verdict.left_out.is_empty(),
            );
        }
        score
    }

    /// On R5RS alone, or on one section of it. To lack a kind of number that it leaves optional costs nothing.
    pub(super) fn on_r5rs(cases: &[CaseReport], index: usize, section: Option<usize>) -> Score {
        let counts = |case: &&CaseReport| {
            let verdict = &case.verdicts[index];
            let is_optional = matches!(&verdict.skip, Some(Skip::Lacks(all)) if Feature::OPTIONAL.iter().any(|it| all.contains(it)))
                && (verdict.status == Status::Skip || verdict.failures.is_empty());
            case.section.is_some_and(|own| section.is_none_or(|it| it == own)) && !is_optional
        };
        Score::of(cases.iter().filter(counts), index)
    }

    pub fn wrong(self) -> usize {
        self.counted - self.passed - self.lacking
    }
}

impl Totals {
    pub fn of(cases: &[CaseReport]) -> Totals {
        let mut totals = Totals::default();
        for case in cases {
            let mut statuses = case.verdicts.iter().map(|verdict| verdict.status);
            *match () {
                _ if statuses.clone().any(Status::is_broken) => &mut totals.failed,
                _ if case.has_failed() => &mut totals.mended,
                _ if statuses.clone().any(|status| status == Status::Known) => &mut totals.known,
                _ if statuses.all(|status| status == Status::Skip) => &mut totals.skipped,
                _ => &mut totals.passed,
            } += 1;
        }
        totals
    }
}
