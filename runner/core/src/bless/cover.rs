//! The fewest guarded lines that give each combination of switches its expectation.
//!
//! The last line that holds wins, so lines are chosen from the last to the first: a guard will do
//! if all the combinations under it that are still unserved want the same. The search is breadth
//! first over what is left unserved, and exact unless a level outgrows [`BEAM`].

use std::collections::{HashMap, HashSet};

use evaldiff_runtime::{Choice, Trait, Traits};
use fixedbitset::FixedBitSet;

use super::survey::COMBINATIONS;
use crate::case::Guard;
use crate::engine::Builtin;

/// A set of [`COMBINATIONS`].
type Set = FixedBitSet;

const BEAM: usize = 400;

/// Every set that a guard on these traits can pick out, with the plainest guard for it, plainest first.
fn guards(always: &Guard, subjects: impl Iterator<Item = Trait>) -> Vec<(Set, Guard)> {
    let mut guards = vec![always.clone()];
    for subject in subjects {
        let choices: Vec<Choice> = subject.choices().collect();
        let subset = |bits: usize| {
            (0..choices.len()).filter(|bit| bits >> bit & 1 == 1).map(|bit| choices[bit]).collect()
        };
        let conditions: Vec<(Trait, Vec<Choice>)> =
            (1..(1 << choices.len()) - 1).map(|bits| (subject, subset(bits))).collect();
        let narrowed = guards.iter().flat_map(|guard| {
            conditions.iter().map(|more| Guard {
                conditions: [&guard.conditions[..], std::slice::from_ref(more)].concat(),
                ..*guard
            })
        });
        guards.extend(narrowed.collect::<Vec<_>>());
    }
    guards.sort_by_key(cost);
    let mut seen = HashSet::from([set_where(|_| false)]);
    let with_set =
        |guard: Guard| (set_where(|index| guard.holds(COMBINATIONS[index].traits)), guard);
    guards.into_iter().map(with_set).filter(|(set, _)| seen.insert(set.clone())).collect()
}

/// A switch is worth a condition only if changing it alone changes what is wanted. The traits that
/// tell the evaluators apart cannot always be changed alone.
fn is_worth_a_condition<T: PartialEq>(subject: Trait, wanted: &[Option<T>]) -> bool {
    let mut first_seen: HashMap<Traits, &Option<T>> = HashMap::new();
    let differs = |(builtin, wanted): (&Builtin, _)| {
        *first_seen.entry(builtin.traits.with(Traits::EAGER.get(subject))).or_insert(wanted)
            != wanted
    };
    matches!(subject, Trait::Order | Trait::Syntax) || COMBINATIONS.iter().zip(wanted).any(differs)
}

/// Fewer conditions are plainer, then fewer values, then naming what departs from `eager`.
fn cost(guard: &Guard) -> usize {
    let choice_cost = |&choice: &Choice| 2 + usize::from(COMBINATIONS[0].traits.has(choice));
    guard
        .conditions
        .iter()
        .map(|(_, choices)| 10 + choices.iter().map(choice_cost).sum::<usize>())
        .sum()
}

fn set_where(is_in: impl Fn(usize) -> bool) -> Set {
    let mut set = Set::with_capacity(COMBINATIONS.len());
    set.extend((0..COMBINATIONS.len()).filter(|&index| is_in(index)));
    set
}

#[derive(Clone, Default)]
struct Plan {
    /// Indices of a guard and of an expectation, from the last line to the first.
    lines: Vec<(usize, usize)>,
    cost: usize,
}

/// `wanted` has an entry for each of [`COMBINATIONS`]; with `None`, anything will do. `implied` is
/// what is expected where no line holds.
pub fn fewest_lines<T: Clone + PartialEq>(
    wanted: &[Option<T>],
    implied: Option<&T>,
    always: &Guard,
) -> Vec<(Guard, T)> {
    let mut answers: Vec<&T> = Vec::new();
    for expected in wanted.iter().flatten() {
        answers.extend((!answers.contains(&expected)).then_some(expected));
    }
    let wanting = |answer: &T| set_where(|index| wanted[index].as_ref() == Some(answer));
    let groups: Vec<Set> = answers.iter().copied().map(wanting).collect();
    let free = implied.map_or_else(|| set_where(|_| false), wanting);
    let guards =
        guards(always, Trait::ALL.into_iter().filter(|&one| is_worth_a_condition(one, wanted)));
    let mut level = vec![(set_where(|index| wanted[index].is_some()), Plan::default())];
    loop {
        let finished = level.iter().filter(|(unserved, _)| unserved.is_subset(&free));
        if let Some((_, plan)) = finished.min_by_key(|(_, plan)| plan.cost) {
            let line = |&(guard, group): &(usize, usize)| {
                (guards[guard].1.clone(), answers[group].clone())
            };
            return plan.lines.iter().rev().map(line).collect();
        }
        level = one_line_more(&level, &guards, &groups, &free);
    }
}

fn one_line_more(
    level: &[(Set, Plan)],
    guards: &[(Set, Guard)],
    groups: &[Set],
    free: &Set,
) -> Vec<(Set, Plan)> {
    let mut next: HashMap<Set, Plan> = HashMap::new();
    for (unserved, plan) in level {
        for (index, (set, guard)) in guards.iter().enumerate() {
            let served = set & unserved;
            let group = groups.iter().position(|group| served.is_subset(group));
            let Some(group) = group.filter(|_| !served.is_clear()) else { continue };
            // The unguarded line reads best when it gives the first answer, which is `eager`'s.
            let wording = if guard.conditions.is_empty() && group > 0 { 8 } else { cost(guard) };
            // Among equals, the answers stand in the order of the combinations that give them.
            let cost = plan.cost + 1000 * wording + plan.lines.len() * group;
            let left = unserved ^ &served;
            if next.get(&left).is_none_or(|known| cost < known.cost) {
                let lines = [&plan.lines[..], &[(index, group)]].concat();
                next.insert(left, Plan { lines, cost });
            }
        }
    }
    let mut next: Vec<(Set, Plan)> = next.into_iter().collect();
    next.sort_by_cached_key(|(unserved, plan)| {
        let groups_left = groups.iter().filter(|&group| !(group & unserved).is_subset(free));
        (
            groups_left.count(),
            unserved.count_ones(..),
            plan.cost,
            unserved.ones().rev().collect::<Vec<_>>(),
        )
    });
    next.truncate(BEAM);
    next
}
