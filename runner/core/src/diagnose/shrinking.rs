//! Cutting a failure down to a program that goes wrong in the same way, and by no cause found so far.

use evaldiff_runtime::{Defines, ErrorKind};

use super::search::Search;
use super::trials::{Trial, Wrong};
use crate::cause::is_incidental;
use crate::engine::{Answer, Builtin, needs};
use crate::program::Program;
use crate::shrink::Reducer;
use crate::stand_in::with_room_for;

impl Search<'_> {
    pub fn shrunk(&self, wrong: &Wrong) -> Wrong {
        let (trials, repairs) = (&self.trials, self.repairs());
        let settings = with_room_for(&trials.nearest(&wrong.program), &trials.settings);
        // In R5RS it is an error to read a name of a body before its definition.
        let errors = |program: &Program| -> Vec<ErrorKind> {
            let both = [trials.on.traits(), trials.on.traits().with(Defines::ScanOut)];
            let outcomes = both.map(|it| Builtin::model(it).run(program, &settings)).concat();
            outcomes.iter().filter_map(|one| one.answer.error_kind()).collect()
        };
        let (features, allowed) = (needs(&wrong.program), errors(&wrong.program));
        let is_fair = |program: &Program| {
            let raised = errors(program);
            !program.forms.is_empty()
                && raised.iter().all(|kind| allowed.contains(kind))
                && wrong.missed_error().is_none_or(|kind| raised.contains(&kind))
                && needs(program).iter().all(|one| features.contains(one) || is_incidental(one))
                && program.strays_from_r5rs() <= wrong.program.strays_from_r5rs()
                && !trials.conduct(program).is_improper
                && trials.on.lacks(program).is_empty()
                && self.blocker(program).is_none()
        };
        let is_mended = |program: &Program| {
            let repaired = trials.repaired(program, &repairs);
            repaired.is_some_and(|(it, _)| matches!(trials.run(&it, wrong.hangs()), Trial::Right))
        };
        let was_mended = is_mended(&wrong.program);
        let mut best = wrong.clone();
        let mut keeps = |program: &Program| {
            trials.has_room().then_some(())?;
            let found =
                is_fair(program).then(|| trials.run(program, wrong.hangs()).wrong()).flatten();
            let found = found.filter(|it| {
                manner(it) == manner(wrong) && (was_mended || !is_mended(&it.program))
            });
            Some(found.map(|found| best = found).is_some())
        };
        let mut reducer = Reducer::new(&wrong.program);
        if reducer.start(wrong.program.forms.len() - 1, &mut keeps) {
            reducer.descend(&mut keeps);
        }
        best
    }
}

/// How it goes wrong. Keeping this keeps a crash from shrinking into some milder fault.
fn manner(wrong: &Wrong) -> (Option<ErrorKind>, bool, bool) {
    (wrong.missed_error(), matches!(wrong.actual.answer, Answer::Crash(_)), wrong.hangs())
}
