//! The fewest guarded lines that give each combination of switches its expectation.
//!
//! The last line that holds wins, so lines are chosen from the last to the first: a guard will do
//! if all the combinations under it that are still unserved want the same. The search is breadth
//! first over what is left unserved, and exact unless a level outgrows [`BEAM`].

use std::collections::HashMap;
use std::sync::LazyLock;

use evaldiff_runtime::{Choice, Trait};

use super::survey::COMBINATIONS;
use crate::case::Guard;

/// A set of [`COMBINATIONS`].
type Set = u128;

const BEAM: usize = 400;

/// Every set that a guard can pick out, with the plainest guard for it, plainest first.
static GUARDS: LazyLock<Vec<(Set, Guard)>> = LazyLock::new(|| {
    let mut guards = vec![Guard::default()];
    for subject in Trait::ALL {
        let choices: Vec<Choice> = subject.choices().collect();
        let subset = |bits: usize| {
            (0..choices.len()).filter(|bit| bits >> bit & 1 == 1).map(|bit| choices[bit]).collect()
        };
        let conditions: Vec<(Trait, Vec<Choice>)> =
            (1..(1 << choices.len()) - 1).map(|bits| (subject, subset(bits))).collect();
        let narrowed = guards.iter().flat_map(|guard| {
            conditions.iter().map(|more| Guard {
                conditions: [&guard.conditions[..], std::slice::from_ref(more)].concat(),
            })
        });
        guards.extend(narrowed.collect::<Vec<_>>());
    }
    guards.sort_by_key(cost);
    let mut seen = std::collections::HashSet::from([0]);
    let with_set = |guard: Guard| {
        (set_of(COMBINATIONS.iter().map(|builtin| guard.holds(builtin.traits))), guard)
    };
    guards.into_iter().map(with_set).filter(|(set, _)| seen.insert(*set)).collect()
});

/// Fewer conditions are plainer, then fewer values, then naming what departs from `eager`.
fn cost(guard: &Guard) -> usize {
    let choice_cost = |&choice: &Choice| 2 + usize::from(COMBINATIONS[0].traits.has(choice));
    guard
        .conditions
        .iter()
        .map(|(_, choices)| 10 + choices.iter().map(choice_cost).sum::<usize>())
        .sum()
}

fn set_of(members: impl Iterator<Item = bool>) -> Set {
    members.enumerate().map(|(index, is_in)| Set::from(is_in) << index).sum()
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
) -> Vec<(Guard, T)> {
    let mut groups: Vec<(&T, Set)> = Vec::new();
    for expected in wanted.iter().flatten() {
        if !groups.iter().any(|(known, _)| *known == expected) {
            groups.push((
                expected,
                set_of(wanted.iter().map(|other| other.as_ref() == Some(expected))),
            ));
        }
    }
    let free: Set =
        groups.iter().filter(|(expected, _)| Some(*expected) == implied).map(|(_, set)| set).sum();
    if let [(only, set)] = groups[..] {
        return if set == free { Vec::new() } else { vec![(Guard::default(), only.clone())] };
    }
    let sets: Vec<Set> = groups.iter().map(|(_, set)| *set).collect();
    let mut level = vec![(sets.iter().sum(), Plan::default())];
    loop {
        if let Some((_, plan)) = level
            .iter()
            .filter(|(unserved, _)| unserved & !free == 0)
            .min_by_key(|(_, plan)| plan.cost)
        {
            return plan
                .lines
                .iter()
                .rev()
                .map(|&(guard, group)| (GUARDS[guard].1.clone(), groups[group].0.clone()))
                .collect();
        }
        level = one_line_more(&level, &sets, free);
    }
}

fn one_line_more(level: &[(Set, Plan)], groups: &[Set], free: Set) -> Vec<(Set, Plan)> {
    let mut next: HashMap<Set, Plan> = HashMap::new();
    for (unserved, plan) in level {
        for (index, (set, guard)) in
            GUARDS.iter().enumerate().filter(|(_, (set, _))| set & unserved != 0)
        {
            let Some(group) = groups.iter().position(|group| set & unserved & !group == 0) else {
                continue;
            };
            // The unguarded line reads best when it gives the first answer, which is `eager`'s.
            let wording = if guard.conditions.is_empty() && group > 0 { 8 } else { cost(guard) };
            // Among equals, the answers stand in the order of the combinations that give them.
            let cost = plan.cost + 1000 * wording + plan.lines.len() * group;
            let left = unserved & !set;
            if next.get(&left).is_none_or(|known| cost < known.cost) {
                next.insert(
                    left,
                    Plan { lines: [&plan.lines[..], &[(index, group)]].concat(), cost },
                );
            }
        }
    }
    let mut next: Vec<(Set, Plan)> = next.into_iter().collect();
    let groups_left =
        |unserved: Set| groups.iter().filter(|&group| group & unserved & !free != 0).count();
    next.sort_by_cached_key(|(unserved, plan)| {
        (groups_left(*unserved), unserved.count_ones(), plan.cost, *unserved)
    });
    next.truncate(BEAM);
    next
}
