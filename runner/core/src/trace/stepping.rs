//! Runs of one program that are stepped through together.

use std::collections::BTreeSet;

use evaldiff_runtime::Site;
use similar::{Algorithm, capture_diff_slices};

use super::{Film, Script, Step, Tracer, explain_first_difference, film_of};
use crate::compare::Comparison;
use crate::engine::{Outcome, all_at_once};
use crate::program::Problem;

/// How many steps of a run a page has, unless more are asked for.
pub const MOST_STEPS: usize = 2000;

/// How many steps are followed in each search for the parting.
const HORIZONS: [usize; 3] = [50_000, 1_000_000, 20_000_000];

pub struct Stepping {
    pub films: Vec<Film>,
    /// For each position of the slider, the step that each film is at.
    pub rows: Vec<Vec<usize>>,
    /// The row at which their calls or effects first differ.
    pub parting: Option<usize>,
    /// If not, and there is no parting, they may yet part later.
    pub is_followed_to_the_end: bool,
}

/// Where a step stands among those of the first film: at or after which, and how far after.
type Position = (usize, usize);

/// Keeps at most `most_steps` of each run: those around the parting, or else around the first error.
pub fn step_through(
    tracers: &[Tracer<'_>],
    most_steps: usize,
) -> Result<(Stepping, Comparison), Problem> {
    let (mut scouts, mut partings) = scout(tracers, HORIZONS[0])?;
    let implementations = Vec::from_iter(tracers.iter().map(|one| one.implementation.clone()));
    let Tracer { program, settings, .. } = tracers[0];
    let runs = Comparison::run_in_parallel(program, &implementations, settings).runs;
    let comparison = explain_first_difference(tracers, runs);
    let is_plain_error = |one: &Outcome| one.answer.message().is_some() && !one.answer.is_cut_off();
    for &horizon in &HORIZONS[1..] {
        let is_worth_it = match comparison.runs.as_slice() {
            [run] => scouts[0].first_error.is_none() && run.iter().any(is_plain_error),
            _ => horizon == HORIZONS[1] || comparison.diverging_forms().next().is_some(),
        };
        if is_worth_it && partings[0].is_none() && scouts.iter().any(|one| one.total.is_none()) {
            (scouts, partings) = scout(tracers, horizon)?;
        }
    }
    let films = all_at_once(&Vec::from_iter(0..tracers.len()), |&index| {
        let (scout, run) = (&scouts[index], &comparison.runs[index]);
        let error = scout.first_error.filter(|_| run.iter().any(is_plain_error));
        let focus = partings[index].or(error).unwrap_or(0);
        let latest = scout.total.map_or(usize::MAX, |total| total.saturating_sub(most_steps));
        let start = focus.saturating_sub(most_steps / 2).min(latest);
        let wanted = start..start + most_steps + 1;
        let (horizon, hurries) = (wanted.end + HORIZONS[0], Some((focus, run.clone())));
        Ok(film_of(tracers[index], Script { wanted, horizon, hurries })?.0)
    });
    let films = films.into_iter().collect::<Result<Vec<Film>, Problem>>()?;
    let is_followed_to_the_end = scouts.iter().all(|one| one.total.is_some());
    let partings =
        Vec::from_iter(films.iter().zip(partings).map(|(film, at)| Some(at? - film.first)));
    let positions = Vec::from_iter(
        films.iter().zip(&partings).map(|(film, &at)| align([&films[0], film], [partings[0], at])),
    );
    let all = BTreeSet::from_iter(positions.iter().flatten().copied());
    let row = |at: &Position| {
        let step = |own: &Vec<Position>| own.partition_point(|one| one <= at).saturating_sub(1);
        positions.iter().map(step).collect()
    };
    let parting = partings[0].and_then(|step| all.iter().position(|&at| at == (step + 1, 0)));
    let rows = all.iter().map(row).collect();
    Ok((Stepping { films, rows, parting, is_followed_to_the_end }, comparison))
}

/// Follows each run as far as the horizon, keeping no steps, and finds the step of each at which they part.
fn scout(
    tracers: &[Tracer<'_>],
    horizon: usize,
) -> Result<(Vec<Film>, Vec<Option<usize>>), Problem> {
    let film =
        |&tracer: &Tracer<'_>| Ok(film_of(tracer, Script { horizon, ..Script::default() })?.0);
    let films = all_at_once(tracers, film).into_iter().collect::<Result<Vec<Film>, Problem>>()?;
    let shortest = films.iter().map(|film| film.milestones.len()).min().unwrap_or(0);
    let parted = (0..shortest).find(|&at| {
        let all = || films.iter().map(move |film| &film.milestones[at].1);
        all().any(|one| all().any(|other| !one.is_like(other)))
    });
    let partings = films.iter().map(|film| Some(film.milestones[parted?].0)).collect();
    Ok((films, partings))
}

/// The position of each step of the second film. The two meet at the start of each form, and at the parting.
fn align(films: [&Film; 2], partings: [Option<usize>; 2]) -> Vec<Position> {
    let stretch = |side: usize, at: usize| {
        (films[side].shots[at].form, partings[side].map(|parting| at.cmp(&parting)))
    };
    let stretches =
        [0, 1].map(|side| Vec::from_iter((0..films[side].steps.len()).map(|at| stretch(side, at))));
    let (mut positions, mut passed) = (Vec::<Position>::new(), 0);
    for one in BTreeSet::from_iter(stretches.iter().flatten()) {
        let [first, second] = [0, 1].map(|side| {
            let steps = films[side].steps.iter().zip(&stretches[side]);
            let own = steps.filter(|&(_, stretch)| stretch == one);
            Vec::from_iter(own.map(|(placed, _)| key(&placed.step, placed.site)))
        });
        for operation in capture_diff_slices(Algorithm::Myers, &first, &second) {
            let facing = operation.old_range().len();
            for index in 0..operation.new_range().len() {
                positions.push(match index.checked_sub(facing) {
                    None => (passed + index + 1, 0),
                    Some(_) => match positions.last() {
                        Some(&(at, after)) if at == passed + facing => (at, after + 1),
                        _ => (passed + facing, 1),
                    },
                });
            }
            passed += facing;
        }
    }
    positions
}

/// Steps face each other if they do the same kind of thing at the same place.
fn key(step: &Step, site: Site) -> (u8, Site) {
    match step {
        Step::Start => (0, site),
        Step::End(_) => (1, Site::NONE),
        Step::Eval(..) | Step::Execute(..) => (2, site),
        Step::Call(..) | Step::TailCall(..) | Step::Primitive(..) => (3, site),
        Step::Frame(..) => (4, site),
        Step::Return(_) => (5, site),
        Step::Lookup(_) | Step::Unbound(_) => (6, site),
        Step::Analyze(_) | Step::Delay(_) | Step::Force(_) | Step::Reuse(..) => (7, site),
        _ => (8, site),
    }
}
