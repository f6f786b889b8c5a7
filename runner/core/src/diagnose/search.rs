//! The causes so far, and putting one more failure under them.

use evaldiff_runtime::ErrorKind;

use super::parts::blame_for_a_missed_error;
use super::repairs::takes_in;
use super::trials::{Trials, Wrong};
use crate::cause::{Blame, Diagnosis, Example, Rung, Side, is_incidental};
use crate::engine::{Conduct, Feature, Hosted, Symptom, compared_by, is_in_language, needs};
use crate::program::Program;

/// An example of more atoms than this shows too little to be a cause.
const MOST_ATOMS: usize = 60;

pub struct Search<'a> {
    pub trials: Trials<'a>,
    /// In the order in which they were found, which is from the ground up.
    pub causes: Vec<Cause>,
}

pub struct Cause {
    pub diagnosis: Diagnosis,
    /// The ids of the blames that are this cause.
    pub keys: Vec<String>,
    pub repair: Vec<Blame>,
    /// For a cause with no repair: whether a program needs the broken thing.
    pub blocks: Option<Box<Needs>>,
}

type Needs = dyn Fn(&Program, &Conduct) -> bool + Send + Sync;

/// Where a failure belongs. A number is an index into the causes.
pub enum Placing {
    /// It takes the repairs of these causes to mend it.
    Under(Vec<usize>),
    Blocked(usize),
    /// This part of it goes wrong alone.
    Part(Blame, Box<Wrong>),
}

impl Cause {
    pub fn new(diagnosis: Diagnosis) -> Cause {
        Cause { keys: vec![diagnosis.blame.id()], diagnosis, repair: Vec::new(), blocks: None }
    }

    pub fn blocking(
        self,
        needs: impl Fn(&Program, &Conduct) -> bool + Send + Sync + 'static,
    ) -> Cause {
        Cause { blocks: Some(Box::new(needs)), ..self }
    }
}

impl Search<'_> {
    /// Finds where a failure belongs, and makes a new cause for it if need be. `placing` is what
    /// [`Search::place`] has said of it already.
    pub fn explain(&mut self, wrong: &Wrong, placing: Option<Placing>) -> Placing {
        match placing.or_else(|| self.trials.has_room().then(|| self.place(wrong))?) {
            Some(Placing::Part(blame, part)) => {
                Placing::Under(vec![self.establish(blame, &part, Vec::new())])
            }
            Some(placing) => placing,
            None if !self.trials.has_room() => match self.blocker(&wrong.program) {
                Some(at) => Placing::Blocked(at),
                None => Placing::Under(vec![self.unestablished(Blame::Unknown)]),
            },
            None => {
                let at = self.discover(wrong);
                let cause = &self.causes[at];
                let is_shown = cause.repair.is_empty() || self.mends(wrong, &cause.repair);
                if is_shown { Placing::Under(vec![at]) } else { Placing::Blocked(at) }
            }
        }
    }

    /// What can be said of a failure without shrinking it, from the lowest rung up.
    pub fn place(&self, wrong: &Wrong) -> Option<Placing> {
        let part = |(blame, part): (Blame, Wrong)| Placing::Part(blame, part.into());
        let blocker = self.blocker(&wrong.program);
        if let Some(at) = blocker.filter(|&at| self.causes[at].diagnosis.rung == Rung::Channel) {
            return Some(Placing::Blocked(at));
        }
        let conduct = self.trials.conduct(&wrong.program);
        let with_the_same_slip = || {
            [Hosted::slip, Hosted::stumble].iter().find_map(|&it| self.find(&self.slip(wrong, it)?))
        };
        let with_no_way_round = || {
            let used = Vec::from_iter(needs(&wrong.program).into_iter().map(Blame::Feature));
            self.causes.iter().position(|Cause { repair, .. }| {
                repair.iter().any(|it| used.contains(it))
                    && self.trials.repaired(&wrong.program, repair).is_none()
            })
        };
        (self.wrong_notation(wrong).map(part))
            .or_else(|| self.mending_causes(wrong).map(Placing::Under))
            .or_else(|| blocker.map(Placing::Blocked))
            .or_else(|| with_the_same_slip().map(|at| Placing::Under(vec![at])))
            // A broken procedure that the program also uses must not hide a call that is wrong without it.
            .or_else(|| self.wrong_call(wrong, &conduct).map(part))
            .or_else(|| with_no_way_round().map(Placing::Blocked))
            .or_else(|| self.wrong_size(wrong, &conduct).map(part))
    }

    /// The first cause with no repair that the program runs into.
    pub fn blocker(&self, program: &Program) -> Option<usize> {
        self.causes.iter().find(|cause| cause.blocks.is_some())?;
        let conduct = self.trials.conduct(program);
        self.causes.iter().position(|it| it.blocks.as_ref().is_some_and(|it| it(program, &conduct)))
    }

    pub fn repairs(&self) -> Vec<Blame> {
        self.causes.iter().flat_map(|cause| cause.repair.clone()).collect()
    }

    /// The fewest causes whose repairs make the program right.
    fn mending_causes(&self, wrong: &Wrong) -> Option<Vec<usize>> {
        let may_only_raise = |at: usize| {
            wrong.missed_error().is_some() && self.causes[at].diagnosis.rung == Rung::Library
        };
        let applies = |&at: &usize| {
            !may_only_raise(at)
                && self.trials.repaired(&wrong.program, &self.causes[at].repair).is_some()
        };
        let mends = |some: &[usize]| {
            self.mends_alone(
                wrong,
                &Vec::from_iter(some.iter().flat_map(|&at| self.causes[at].repair.clone())),
            )
        };
        let mut enough = Vec::from_iter((0..self.causes.len()).filter(applies));
        if let Some(&one) = enough.iter().find(|&&at| mends(&[at])) {
            return Some(vec![one]);
        }
        (enough.len() > 1 && mends(&enough)).then_some(())?;
        for at in (0..enough.len()).rev() {
            let without = [&enough[..at], &enough[at + 1..]].concat();
            if without.len() > 1 && mends(&without) {
                enough = without;
            }
        }
        Some(enough)
    }

    /// Shrinks a failure, and blames the narrowest repair that mends what is left.
    fn discover(&mut self, wrong: &Wrong) -> usize {
        let missed = blame_for_a_missed_error(wrong);
        if let Some(at) = missed.as_ref().and_then(|blame| self.find(blame)) {
            return at;
        }
        if !wrong.hangs()
            && !self.trials.wrong(&wrong.program).is_some_and(|it| it.actual.is_like(&wrong.actual))
        {
            return self.unestablished(Blame::DidNotRecur);
        }
        let mut small = self.shrunk(wrong);
        let mut repairs = Vec::new();
        for is_again in [false, true] {
            match self.place(&small) {
                Some(Placing::Part(blame, part)) => {
                    return self.establish(blame, &part, Vec::new());
                }
                Some(Placing::Under(causes)) => return causes[0],
                Some(Placing::Blocked(at)) => return at,
                None if missed.as_ref().is_some_and(|it| it.rung() == Rung::Shape) => break,
                None => repairs = self.narrowest_repairs(&small),
            }
            match repairs.first().and_then(|blame| self.same_fault_below(blame, &small)) {
                Some((below, rewritten)) if !is_again => {
                    (small, repairs) = (self.shrunk(&rewritten), vec![below])
                }
                _ => break,
            }
        }
        let unmended = || match blame_for_a_missed_error(&small) {
            // A name that should be unbound may have been bound by some other fault.
            Some(blame) if blame != Blame::MissedError(ErrorKind::UnboundVariable) => blame,
            _ => self.blame_by_elimination(&small.program),
        };
        let blame = repairs.first().cloned().unwrap_or_else(unmended);
        self.establish(blame, &small, repairs)
    }

    /// The cause with this blame. It is made if there is none, and the program recurs when it is typed.
    pub fn establish(&mut self, blame: Blame, small: &Wrong, repairs: Vec<Blame>) -> usize {
        let is_vague =
            matches!(blame, Blame::Aspect(_) | Blame::Program(_) | Blame::PrimitiveCalls);
        let blame = self.slip(small, Hosted::slip).filter(|_| is_vague).unwrap_or(blame);
        // A datum that cannot be put down to either side goes with those of its kind that can.
        let sides = match blame {
            Blame::Notation(Side::Either, kind) => {
                vec![Blame::Notation(Side::Printer, kind), Blame::Notation(Side::Reader, kind)]
            }
            _ => Vec::new(),
        };
        let known = [&blame].into_iter().chain(&repairs).chain(&sides).find_map(|it| self.find(it));
        let at = match known
            .or_else(|| self.with_fewer_features(&blame))
            .or_else(|| self.join_its_kin(&blame, small))
        {
            Some(at) => at,
            None if blame == Blame::Slow => self.unestablished(blame),
            None if small.program.count_atoms() > MOST_ATOMS => {
                return self.unestablished(Blame::Unknown);
            }
            None => match self.confirmed(small) {
                // It may be `define` that is at fault, if the program had to be put into one.
                Some(example)
                    if matches!(blame, Blame::Feature(_)) && example != small.example() =>
                {
                    let blame = Blame::Program(needs(&example.as_program()).into_iter().collect());
                    let known = self.find(&blame);
                    let cause = Cause::new(Diagnosis::new(blame, Some(example)));
                    known.unwrap_or_else(|| self.add(cause, small))
                }
                Some(example) => self.add(self.new_cause(blame, example, repairs), small),
                None if self.has_stopped_working() => {
                    return self.unestablished(Blame::StoppedWorking);
                }
                None => return self.unestablished(self.why_unconfirmed(small)),
            },
        };
        let diagnosis = &mut self.causes[at].diagnosis;
        let name = small.program.forms[0]
            .head()
            .filter(|&it| is_in_language(it) && Feature::Name(it.into()).is_in_the_library());
        if let (Some(name), Some(_), None) = (name, small.missed_error(), &diagnosis.known)
            && matches!(diagnosis.blame, Blame::MissedError(_) | Blame::BreakdownAtError(_))
            && let Err(place) = diagnosis.culprits.binary_search(&name.into())
        {
            diagnosis.culprits.insert(place, name.into());
        }
        at
    }

    /// Comparisons of one type share their code, so they are one cause if they go wrong in one way.
    fn join_its_kin(&mut self, blame: &Blame, call: &Wrong) -> Option<usize> {
        let kind = |example: &Example, blame: &Blame| {
            let [form] = &example.as_program().forms[..] else { return None };
            let name = form.head().filter(|&name| name == blame.id())?;
            let symptom = Symptom::of([&example.expected, &example.actual]);
            Some((compared_by(name)?, form.children().count(), symptom))
        };
        let own = kind(&call.example(), blame)?;
        let is_kin = |Cause { diagnosis, .. }: &Cause| {
            diagnosis.example.as_ref().and_then(|it| kind(it, &diagnosis.blame)) == Some(own)
        };
        let at = self.causes.iter().position(is_kin).filter(|_| self.confirmed(call).is_some())?;
        let Cause { diagnosis, keys, repair, .. } = &mut self.causes[at];
        [keys, &mut diagnosis.kin].into_iter().for_each(|names| names.push(blame.id()));
        repair.push(blame.clone());
        Some(at)
    }

    fn new_cause(&self, blame: Blame, example: Example, mut repairs: Vec<Blame>) -> Cause {
        let mut cause = Cause::new(Diagnosis::new(blame.clone(), Some(example)));
        // Where either of two stand-ins mends a program, the experiments cannot choose between them.
        cause.diagnosis.culprits = repairs.iter().skip(1).map(Blame::id).collect();
        if let (Blame::Feature(_), true) = (&blame, repairs.is_empty()) {
            repairs.push(blame.clone());
        }
        cause.repair = Vec::from_iter(repairs.into_iter().take(1));
        match telling(&blame) {
            Some(features) if !features.is_empty() && matches!(blame, Blame::Program(_)) => cause
                .blocking(move |program, _| features.iter().all(|it| needs(program).contains(it))),
            _ => cause,
        }
    }

    /// Adds a cause that was seen in this program. It takes the place of any that it takes in.
    pub fn add(&mut self, mut cause: Cause, wrong: &Wrong) -> usize {
        let is_in_the_core = cause.diagnosis.rung == Rung::Core;
        let stumble = || is_in_the_core.then(|| self.slip(wrong, Hosted::stumble))?;
        cause.keys.extend(self.slip(wrong, Hosted::slip).or_else(stumble).map(|slip| slip.id()));
        let is_taken_in = |other: &Cause| {
            other.diagnosis.known.is_none()
                && other.diagnosis.blame.rung() == Rung::Core
                && takes_in(&cause.diagnosis.blame, &other.diagnosis.blame)
        };
        let Some(at) = self.causes.iter().position(is_taken_in) else {
            self.causes.push(cause);
            return self.causes.len() - 1;
        };
        let narrower = std::mem::replace(&mut self.causes[at], cause);
        let Cause { diagnosis, keys, .. } = &mut self.causes[at];
        (diagnosis.cases, diagnosis.blocks) = (narrower.diagnosis.cases, narrower.diagnosis.blocks);
        keys.extend(narrower.keys);
        at
    }

    /// The program as an example, once it has gone wrong twice as a person would type it. To show a
    /// form's value we put it in a definition. If it fails only there, the example has it there too.
    pub fn confirmed(&self, wrong: &Wrong) -> Option<Example> {
        let in_a_definition = || {
            let mut forms = wrong.forms();
            let last = forms.pop().filter(|_| self.trials.on.terms.wrapping > 0)?;
            self.trials
                .of_text(&format!("{}\n(define value {last})\nvalue", forms.join("\n")))
                .wrong()
        };
        let recurs = |it: &Wrong| self.trials.recurs_when_typed(it);
        Some(wrong.clone())
            .filter(recurs)
            .or_else(|| in_a_definition().filter(recurs))
            .map(|it| it.example())
    }

    fn why_unconfirmed(&self, wrong: &Wrong) -> Blame {
        let again = || self.trials.on.run(&wrong.program, &self.trials.settings).pop();
        match (0..2).all(|_| again().is_some_and(|it| it.is_like(&wrong.actual))) {
            true => Blame::OnlyWhenWrapped,
            false if wrong.hangs() => Blame::Unknown,
            false => Blame::DidNotRecur,
        }
    }

    /// The one cause with this blame, which has no example.
    pub fn unestablished(&mut self, blame: Blame) -> usize {
        let in_the_channel = match blame {
            Blame::DidNotRecur => self.find(&Blame::SometimesDies),
            Blame::OnlyWhenWrapped => self.find(&Blame::LongLines(0)),
            _ => None,
        };
        in_the_channel.or(self.find(&blame)).unwrap_or_else(|| {
            self.causes.push(Cause::new(Diagnosis::new(blame, None)));
            self.causes.len() - 1
        })
    }

    pub fn find(&self, blame: &Blame) -> Option<usize> {
        self.causes.iter().position(|cause| cause.keys.contains(&blame.id()))
    }

    /// A program or a loop that has all the telling features of one that is wrong shows nothing new.
    pub fn with_fewer_features(&self, blame: &Blame) -> Option<usize> {
        let own = telling(blame)?;
        self.causes.iter().position(|Cause { diagnosis, .. }| {
            let is_of_a_kind =
                std::mem::discriminant(blame) == std::mem::discriminant(&diagnosis.blame);
            let is_plain =
                |fewer: &[Feature]| fewer.is_empty() && matches!(blame, Blame::Program(_));
            is_of_a_kind
                && diagnosis.known.is_none()
                && telling(&diagnosis.blame)
                    .is_some_and(|it| !is_plain(&it) && it.iter().all(|it| own.contains(it)))
        })
    }

    /// What `look` finds in the source of an evaluator that stopped at an error.
    fn slip(&self, wrong: &Wrong, look: fn(&Hosted, &Program) -> Option<String>) -> Option<Blame> {
        wrong.actual.answer.message()?;
        look(self.trials.on.source()?, &wrong.program).map(Blame::Slip)
    }
}

fn telling(blame: &Blame) -> Option<Vec<Feature>> {
    let (Blame::Program(features) | Blame::TailCall(features)) = blame else { return None };
    Some(features.iter().filter(|it| !is_incidental(it)).cloned().collect())
}
