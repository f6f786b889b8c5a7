//! Grouping what the experiments found into a few causes.

use std::collections::{BTreeMap, BTreeSet};

use evaldiff_runtime::ErrorKind;

use super::MISTAKES;
use super::blame::Found;
use super::experiments::{Experiments, Wrong};
use super::mistakes::Mistake;
use super::schedule::{EXAMPLES, FailedCase, Showing, proven};
use crate::cause::{Blame, Diagnosis, Example, Urgency, is_incidental};
use crate::engine::{Aim, Answer, Aspect, Feature, is_a_form, is_in_language, needs};
use crate::program::{Outline, Program};

/// The failures that have one cause.
#[derive(Default)]
struct Cluster<'a> {
    cases: Vec<String>,
    found: Vec<&'a Found>,
    example: Option<Example>,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Key {
    Known(usize),
    Blamed(Blame),
}

/// What is known of all the failures together.
struct Known {
    blames: BTreeSet<Blame>,
    /// For each known mistake, its program going wrong, if the implementation makes it.
    made: Vec<Option<Wrong>>,
}

impl Experiments<'_> {
    /// The causes, most urgent first. `found` has an entry for each failed_case.
    pub fn causes(
        &self,
        failed_cases: &[FailedCase],
        found: &[Option<Found>],
        with_notes: bool,
    ) -> Vec<Diagnosis> {
        let known_so_far = self.known_so_far(failed_cases, found, with_notes);
        let mut clusters: BTreeMap<Key, Cluster<'_>> = BTreeMap::new();
        for (at, wrong) in known_so_far.made.iter().enumerate() {
            if let Some(wrong) = wrong.as_ref().filter(|_| with_notes && MISTAKES[at].is_allowed) {
                clusters.entry(Key::Known(at)).or_default().example = Some(wrong.example());
            }
        }
        for (failed_case, found) in failed_cases.iter().zip(found) {
            for (key, example) in known_so_far.keys(failed_case, found.as_ref()) {
                let cluster = clusters.entry(key).or_default();
                cluster.cases.push(failed_case.name.clone());
                cluster.found.extend(found);
                cluster.example = cluster.example.take().or(example);
            }
        }
        let clusters = Vec::from_iter(clusters);
        let mut diagnoses =
            merged(clusters.iter().map(|(key, cluster)| self.diagnosis(key, cluster)).collect());
        diagnoses.sort_by_key(|one| (one.blame.urgency(), std::cmp::Reverse(one.cases.len())));
        diagnoses
    }

    fn known_so_far(
        &self,
        failed_cases: &[FailedCase],
        found: &[Option<Found>],
        with_notes: bool,
    ) -> Known {
        let mut blames = proven(found);
        for failed_case in failed_cases {
            if let Showing::Settled(blame, _) = &failed_case.showing {
                blames.insert(blame.clone());
            }
        }
        let is_in_question = |one: &Mistake| {
            with_notes && one.is_allowed || blames.iter().any(|blame| one.accounts_for(blame))
        };
        let made = MISTAKES
            .iter()
            .map(|one| is_in_question(one).then(|| self.makes(one)).flatten())
            .collect();
        Known { made: widest(made), blames }
    }

    fn example(&self, key: &Key, cluster: &Cluster<'_>) -> Option<Example> {
        let Key::Blamed(blame) = key else { return cluster.example.clone() };
        let best = cluster.found.iter().min_by_key(|found| {
            (
                !found.blames.contains(blame),
                found.blames.len(),
                has_a_keyword_as_a_variable(&found.wrong.program),
                !found.is_small,
                found.wrong.program.count_atoms(),
            )
        });
        let shrunk = |found: &Found| {
            // With its other faults mended, the program can shrink only towards this one.
            let others = Vec::from_iter(found.blames.iter().filter(|one| *one != blame).cloned());
            let alone = match found.blames.len() {
                1 => Some(found.wrong.clone()),
                _ => self.repaired(&found.wrong.program, &others).and_then(|it| self.wrong(&it.0)),
            };
            let (wrong, blame) =
                (alone.as_ref().unwrap_or(&found.wrong), alone.as_ref().and(Some(blame)));
            match found.is_small {
                true => wrong.example(),
                false => self.remembered(wrong, || self.shrunk(wrong, blame, EXAMPLES)).example(),
            }
        };
        best.copied().map(shrunk).or(cluster.example.clone())
    }

    /// Where either of two stand-ins mends a program, the experiments cannot choose between them.
    fn equally_to_blame(&self, blame: &Blame, program: &Program) -> Vec<String> {
        let Blame::Feature(Feature::Name(blamed)) = blame else { return Vec::new() };
        let name = |feature: Feature| match &feature {
            Feature::Name(name)
                if name != blamed && !is_incidental(&feature) && !is_a_form(name) =>
            {
                // The stand-in for `delay` comes with that for `force`.
                let mends = blamed == "delay" && name == "force"
                    || !is_a_form(blamed)
                        && self.is_mended(program, &[Blame::Feature(feature.clone())]);
                mends.then(|| name.clone())
            }
            _ => None,
        };
        needs(program).into_iter().filter_map(name).collect()
    }

    /// To show a form's value, it may have to be put inside another. If it fails only there, the
    /// program must have it there too.
    fn as_it_fails(&self, example: Example) -> Example {
        let Answer::Error { kind: None, message, .. } = example.actual.answer.clone() else {
            return example;
        };
        let fails = |text: &str| {
            let reply = self.on.run_for(Aim::AsTyped, &Program::own(text), &self.settings).exchange;
            reply.is_none_or(|reply| reply.contains(message.lines().next().unwrap_or_default()))
        };
        if example.expected.answer.message().is_some() || fails(&example.program) {
            return example;
        }
        let last = example.as_program().forms.last().map_or(0, |form| form.span.start);
        let (before, last) = example.program.split_at(last);
        let program = format!("{before}(define value {last})\nvalue");
        if fails(&program) { Example { program, ..example } } else { example }
    }

    fn diagnosis(&self, key: &Key, cluster: &Cluster<'_>) -> Diagnosis {
        let (blame, mistake) = match key {
            Key::Known(at) => (MISTAKES[*at].blames[0].clone(), Some(&MISTAKES[*at])),
            Key::Blamed(blame) => (blame.clone(), None),
        };
        let single_calls = cluster
            .found
            .iter()
            .filter(|found| found.is_small && blame.urgency() == Urgency::MissedError);
        let culprits: BTreeSet<&str> = single_calls
            .filter_map(|found| {
                found.wrong.program.forms.last()?.head().filter(|name| is_in_language(name))
            })
            .collect();
        let mut culprits = Vec::from_iter(culprits.into_iter().map(String::from));
        let example = self.example(key, cluster);
        if let (None, Some(example)) = (mistake, &example) {
            culprits.extend(self.equally_to_blame(&blame, &example.as_program()));
        }
        let is_vague = mistake.is_none() && matches!(blame, Blame::Aspect(_) | Blame::Program(..));
        let slip = |example: &Example| self.on.source()?.slip(&example.as_program());
        let blame = example.as_ref().filter(|_| is_vague).and_then(slip).map_or(blame, Blame::Slip);
        let mut cases = cluster.cases.clone();
        cases.sort();
        Diagnosis {
            known: mistake.map(|one| one.known_as.clone()),
            example: example.map(|example| self.as_it_fails(example)),
            culprits,
            backtrace: None,
            suspects: Vec::new(),
            cases,
            is_allowed: mistake.is_some_and(|one| one.is_allowed)
                || blame == Blame::MissedError(ErrorKind::UnassignedVariable),
            blame,
        }
    }
}

impl Known {
    /// The causes that one failure goes under, each with its program if that is known already.
    fn keys(
        &self,
        failed_case: &FailedCase,
        found: Option<&Found>,
    ) -> BTreeMap<Key, Option<Example>> {
        let mut keys = BTreeMap::new();
        if let Showing::Settled(blame, example) = &failed_case.showing {
            let plain = plainest(blame, &self.blames);
            let example = example.as_deref().filter(|_| plain == *blame).cloned();
            keys.insert(Key::Blamed(plain), example);
        } else if let Some(found) = found {
            keys.extend(found.blames.iter().flat_map(|blame| self.keys_of_blame(blame, found)));
        } else {
            keys.insert(Key::Blamed(Blame::Unknown), None);
        }
        keys
    }

    /// The known mistakes that account for a blame, or else the blame itself.
    fn keys_of_blame(&self, blame: &Blame, found: &Found) -> Vec<(Key, Option<Example>)> {
        // One primitive can have two faults, which a single call of it tells apart.
        let is_blamed =
            |name: &str| *blame == Blame::Feature(Feature::Name(name.into())) && !is_a_form(name);
        let is_one_call =
            found.is_small && found.wrong.program.forms[0].head().is_some_and(is_blamed);
        let fits = |wrong: &&Wrong| !is_one_call || found.wrong.symptom() == wrong.symptom();
        let known = |at: usize| {
            Some((Key::Known(at), Some(self.made[at].as_ref().filter(fits)?.example())))
        };
        let accounting = (0..self.made.len()).filter(|&at| MISTAKES[at].accounts_for(blame));
        match Vec::from_iter(accounting.filter_map(known)) {
            known if known.is_empty() => vec![(Key::Blamed(plainest(blame, &self.blames)), None)],
            known => known,
        }
    }
}

/// Causes that shrink to one and the same program are one. A known mistake names it best, and
/// then a detour.
fn merged(mut diagnoses: Vec<Diagnosis>) -> Vec<Diagnosis> {
    diagnoses.sort_by_key(|one| (one.known.is_none(), !matches!(one.blame, Blame::Aspect(_))));
    let mut kept: Vec<Diagnosis> = Vec::new();
    for one in diagnoses {
        let program = |it: &Diagnosis| it.example.as_ref().map(|example| example.program.clone());
        let is_the_same = |other: &&mut Diagnosis| {
            one.known.is_none() && one.example.is_some() && program(other) == program(&one)
                || matches!(one.blame, Blame::Slip(_)) && one.blame == other.blame
        };
        match kept.iter_mut().find(is_the_same) {
            Some(same) => {
                same.cases.extend(one.cases);
                same.cases.sort();
                same.cases.dedup();
            }
            None => kept.push(one),
        }
    }
    kept
}

/// Which known mistakes are made, without those that a wider one explains.
fn widest(made: Vec<Option<Wrong>>) -> Vec<Option<Wrong>> {
    let names: Vec<&String> = MISTAKES
        .iter()
        .zip(&made)
        .filter_map(|(one, wrong)| wrong.as_ref().and(Some(&one.name)))
        .collect();
    let is_widest = |one: &Mistake| one.within.as_ref().is_none_or(|wider| !names.contains(&wider));
    MISTAKES.iter().zip(made).map(|(one, wrong)| wrong.filter(|_| is_widest(one))).collect()
}

/// A program that has all the telling features of a smaller one that is wrong shows nothing new.
fn plainest(blame: &Blame, all: &BTreeSet<Blame>) -> Blame {
    // The stand-in for `cons-stream` brings that for `delay` with it, so it mends `delay`'s faults too.
    // And renaming every variable mends whatever respelling a few does.
    let [delay, stream] =
        ["delay", "cons-stream"].map(|name| Blame::Feature(Feature::Name(name.into())));
    let [names, spelling] = [Aspect::Names, Aspect::Spelling].map(Blame::Aspect);
    let mut within = [(stream, delay), (spelling, names)].into_iter();
    if let Some((_, plain)) = within.find(|(one, plain)| one == blame && all.contains(plain)) {
        return plain;
    }
    let is_within = |fewer: &[Feature], more: &[Feature]| {
        fewer.iter().all(|one| is_incidental(one) || more.contains(one))
    };
    let telling = |features: &[Feature]| features.iter().filter(|one| !is_incidental(one)).count();
    let size = |other: &Blame| match (other, blame) {
        (Blame::Program(fewer, _), Blame::Program(more, _))
            if is_within(fewer, more) && (telling(fewer) > 0 || telling(more) == 0) =>
        {
            Some(fewer.len())
        }
        (Blame::TailCall(fewer), Blame::TailCall(more))
            if fewer.iter().all(|one| more.contains(one)) =>
        {
            Some(fewer.len())
        }
        _ => None,
    };
    all.iter()
        .filter_map(|other| Some((size(other)?, other)))
        .min()
        .map_or(blame, |(_, other)| other)
        .clone()
}

/// Such a program is apt to shrink into one that shows only that.
fn has_a_keyword_as_a_variable(program: &Program) -> bool {
    Outline::of(&program.forms)
        .bindings
        .iter()
        .any(|one| one.name.as_symbol().is_some_and(is_a_form))
}
