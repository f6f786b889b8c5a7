//! The known mistakes, in the order in which they are looked for: the files in `runner/core/mistakes`.
//! docs/causes.md has their format.

use std::sync::LazyLock;

use rayon::prelude::*;

use super::search::{Cause, Placing, Search};
use super::trials::Wrong;
use crate::case::{Case, Guard};
use crate::cause::{Blame, Diagnosis, Excuse, KnownAs, Rung};
use crate::check::together::{AT_ONCE, can_share, right_together};
use crate::engine::{Answer, Aspect, Feature, Outcome, in_parallel, needs};
use crate::program::{Program, defined_names};
use crate::stand_in::with_stand_ins;

const FILES: [(Rung, &str); 6] = [
    (Rung::Channel, include_str!("../../mistakes/1-channel.scm")),
    (Rung::Notation, include_str!("../../mistakes/2-reading-and-printing.scm")),
    (Rung::Core, include_str!("../../mistakes/3-core.scm")),
    (Rung::DerivedForms, include_str!("../../mistakes/4-derived-forms.scm")),
    (Rung::Library, include_str!("../../mistakes/5-library.scm")),
    (Rung::Library, include_str!("../../mistakes/5-macros-and-control.scm")),
];

pub static MISTAKES: LazyLock<Vec<Mistake>> = LazyLock::new(|| {
    let mut mistakes = Vec::new();
    for (rung, file) in FILES {
        for entry in file.split("\n;;; ").skip(1) {
            let (title, text) = entry.split_once('\n').unwrap_or_default();
            match title.split_once(": ") {
                Some((id, summary)) => mistakes.push(Mistake::new(rung, id, Some(summary), text)),
                None => {
                    mistakes.extend(text.lines().map(|line| Mistake::new(rung, title, None, line)))
                }
            }
        }
    }
    mistakes
});

pub struct Mistake {
    pub rung: Rung,
    pub id: &'static str,
    /// `None` for a plain use of something, which foretells no way of going wrong.
    pub summary: Option<&'static str>,
    pub case: Case,
}

impl Mistake {
    fn new(rung: Rung, id: &'static str, summary: Option<&'static str>, text: &str) -> Mistake {
        let case = Case::parse_draft(Program::own(text));
        Mistake {
            rung,
            id,
            summary,
            case: case.unwrap_or_else(|problem| panic!("{id}: {problem}")),
        }
    }

    /// The words of a `;; label:` line.
    pub fn words(&self, label: &str) -> Vec<&str> {
        Vec::from_iter(self.case.field(label).unwrap_or_default().split_whitespace())
    }

    /// What a form gives with this mistake, unless it is a control, which comes out right.
    pub fn wrongly(&self, form: usize) -> Option<&str> {
        let Program { source, forms, .. } = &self.case.program;
        let end = forms.get(form + 1).map_or(source.text.len(), |next| next.span.start);
        source.text[forms[form].span.end..end].split_once(";; wrongly: ")?.1.lines().next()
    }

    /// For a run that may have definitions of stand-ins before the mistake's own forms.
    fn is_foretold(&self, outcomes: &[Outcome], right: &[Outcome]) -> bool {
        let extra = outcomes.len() - self.case.program.forms.len();
        let mut forms = outcomes.iter().zip(right).skip(extra).enumerate();
        let mut has_gone_wrong = false;
        self.summary.is_some()
            && forms.all(|(form, (actual, right))| {
                let is_as_foretold = match (self.wrongly(form), &actual.answer) {
                    (Some(_), Answer::NotReached) => has_gone_wrong,
                    (None, _) => actual.same_as(right),
                    _ if actual.same_as(right) => false,
                    (Some("anything"), _) | (Some("any value"), Answer::Value(_)) => true,
                    (Some("error"), answer) => answer.message().is_some() && !answer.is_cut_off(),
                    (Some(value), answer) => answer.to_string() == value,
                };
                has_gone_wrong |= self.wrongly(form).is_some();
                is_as_foretold
            })
    }
}

impl Search<'_> {
    /// Looks for each known mistake that `is_wanted`, a rung at a time.
    pub fn climb(&mut self, is_wanted: impl Fn(&Mistake) -> bool) {
        let (on, settings) = (self.trials.on, self.trials.settings.clone());
        let mut others = Vec::new();
        for rung in MISTAKES.chunk_by(|a, b| a.rung == b.rung) {
            let wanted = Vec::from_iter(rung.iter().filter(|one| is_wanted(one)));
            let run = |(mistake, program)| (mistake, on.run_once(&program, &settings), program);
            let doubtful = wanted.par_chunks(AT_ONCE).flat_map(|some| self.not_plainly_right(some));
            let runs: Vec<_> = in_parallel(|| doubtful.map(run).collect());
            for (mistake, outcomes, program) in runs {
                let Some(wrong) = self.trials.judge(&program, &outcomes).wrong() else { continue };
                let is_foretold = mistake.is_foretold(&outcomes, &self.trials.nearest(&program));
                if !is_foretold || !self.name(mistake, &wrong) {
                    others.push(wrong);
                }
            }
            // The rungs above must know of these too, although they have no sentence.
            // Those of the lowest two use the core, and wait for it unless a datum in them is wrong.
            others.retain(|wrong| {
                let must_wait = rung[0].rung < Rung::Core && self.wrong_notation(wrong).is_none();
                if !must_wait {
                    self.explain(wrong, None);
                }
                must_wait
            });
        }
    }

    /// Those of the mistakes that must be tried alone, with their programs.
    fn not_plainly_right<'m>(&self, some: &[&'m Mistake]) -> Vec<(&'m Mistake, Program)> {
        let with_program =
            |&it| Some((it, self.program_for(it).filter(|it| self.blocker(it).is_none())?));
        let mut all: Vec<(&Mistake, Program)> = some.iter().filter_map(with_program).collect();
        let shared = all.iter().map(|(it, program)| {
            (it.rung > Rung::Channel && can_share(&it.case)).then_some(program)
        });
        let mut right =
            right_together(self.trials.on, &Vec::from_iter(shared), &self.trials.settings)
                .into_iter();
        all.retain(|_| right.next().flatten().is_none());
        all
    }

    /// Its program, with stand-ins for whatever is lacked but is not what the mistake is about.
    fn program_for(&self, mistake: &Mistake) -> Option<Program> {
        let (on, program) = (self.trials.on, &mistake.case.program);
        let guard = mistake.case.field("only").map(|it| Guard::parse(it, &Guard::always(program)));
        let possible = on.possible_traits();
        guard
            .is_none_or(|it| it.is_ok_and(|it| possible.iter().all(|&traits| it.holds(traits))))
            .then_some(())?;
        let about = [mistake.words("blames"), mistake.words("blocks")].concat();
        match on.lacks(program) {
            lacked if lacked.is_empty() => Some(program.clone()),
            lacked
                if mistake.summary.is_none()
                    || lacked.iter().any(|it| about.contains(&it.name())) =>
            {
                None
            }
            _ => with_stand_ins(program, &Default::default(), on, &self.trials.settings),
        }
    }

    /// Makes the mistake a cause, unless something below it explains how its program went wrong.
    /// Says whether that is now settled.
    fn name(&mut self, mistake: &Mistake, wrong: &Wrong) -> bool {
        let keys = mistake.words("blames");
        let is_a_missed_error = keys.iter().any(|key| key.starts_with("missed-"));
        let mut blame = Blame::Program(needs(&wrong.program).into_iter().collect());
        let is_another_in_macros = |&at: &usize| {
            let has = |key: &str| self.causes[at].keys.iter().any(|it| it == key);
            has("syntax-rules") && !has(mistake.id)
        };
        match self.place(wrong) {
            Some(Placing::Part(part, _)) if keys.contains(&part.id().as_str()) => blame = part,
            Some(Placing::Part(..)) if mistake.rung < Rung::Notation => {}
            Some(Placing::Part(part, _)) if part.rung() > mistake.rung && !is_a_missed_error => {}
            Some(Placing::Part(..)) => return false,
            // Our own expansion mends every fault in macros, so it shows no two of them to be one.
            Some(Placing::Under(under))
                if keys.contains(&"syntax-rules") && under.iter().all(is_another_in_macros) => {}
            Some(Placing::Under(_) | Placing::Blocked(_)) => return true,
            // Where the reader or the printer is the subject, only that experiment tells them apart.
            None if keys
                .iter()
                .any(|key| key.starts_with("reader-") || key.starts_with("printer-"))
                && repairs_named(&keys).is_empty() =>
            {
                return false;
            }
            None => {}
        }
        let is_on_its_own = keys.contains(&blame.id().as_str());
        if !is_a_missed_error && is_on_its_own && self.find(&blame).is_some() {
            return true;
        }
        // Some other fault could give the same answer, but would not be mended by the same repair.
        let mut repairs = repairs_named(&keys);
        repairs.retain(|one| {
            self.trials.repaired(&wrong.program, std::slice::from_ref(one)).is_some()
        });
        let repair = repairs.iter().find(|&one| self.mends(wrong, std::slice::from_ref(one)));
        if repair.is_none() && !repairs.is_empty() && !is_on_its_own {
            return false;
        }
        if repair.is_some_and(|one| self.same_fault_below(one, wrong).is_some()) {
            return false;
        }
        let Some(example) = self.confirmed(&self.without_controls(wrong)) else { return true };
        let blame = repair
            .or(repairs_named(&keys).first().filter(|_| !is_on_its_own))
            .cloned()
            .unwrap_or(blame);
        let mut diagnosis = Diagnosis::new(blame, Some(example));
        let (summary, section) = (mistake.summary, mistake.case.field("section"));
        diagnosis.known = Some(KnownAs {
            summary: summary.unwrap_or_default().into(),
            section: section.unwrap_or_default().into(),
        });
        diagnosis.id = mistake.id.into();
        diagnosis.rung = if is_a_missed_error { Rung::MissedErrors } else { mistake.rung };
        diagnosis.excuse =
            diagnosis.excuse.or(mistake.case.has_tag("allowed").then_some(Excuse::Allowed));
        let mut cause = Cause { repair: Vec::from_iter(repair.cloned()), ..Cause::new(diagnosis) };
        cause.keys.extend(keys.iter().map(|&key| key.into()));
        let needed = Vec::from_iter(mistake.words("blocks").into_iter().map(String::from));
        if repair.is_none() && needed.is_empty() {
            // It has no way round, and so blocks the programs that use it.
            cause.repair.extend(
                Some(cause.diagnosis.blame.clone()).filter(|it| matches!(it, Blame::Feature(_))),
            );
        } else if repair.is_none() {
            cause = cause.blocking(move |program, conduct| {
                needed.iter().all(|word| {
                    conduct.does(word) || needs(program).iter().any(|it| it.name() == word)
                })
            });
        }
        self.add(cause, wrong);
        true
    }

    /// The program without the forms that only rule out other mistakes.
    fn without_controls(&self, wrong: &Wrong) -> Wrong {
        let (forms, last) = (wrong.forms(), wrong.program.forms.len() - 1);
        let defining = (0..last).filter(|&at| !defined_names(&wrong.program.forms[at]).is_empty());
        let text = Vec::from_iter(defining.chain([last]).map(|at| forms[at])).join("\n");
        let is_the_same =
            |it: &Wrong| it.actual.is_like(&wrong.actual) && it.expected.same_as(&wrong.expected);
        self.trials.of_text(&text).wrong().filter(is_the_same).unwrap_or_else(|| wrong.clone())
    }
}

fn repairs_named(words: &[&str]) -> Vec<Blame> {
    let repair = |&word: &&str| {
        let aspect = Aspect::ALL.into_iter().find(|aspect| aspect.name() == word);
        aspect.map(Blame::Aspect).or_else(|| Feature::parse(word).map(Blame::Feature))
    };
    words.iter().filter_map(repair).collect()
}
