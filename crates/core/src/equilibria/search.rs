//! Finds the roots of a model's equations from many first guesses, which are the same every time.

use super::echelon::{Rows, largest};
use super::stability::{self, Verdict};
use super::structure::trial_run;
use super::system::System;
use super::totals::scattered;
use super::{curve, newton};
use crate::{Error, limits, work};

/// The number of scattered guesses for a small model.
pub const THOROUGH: usize = 150;
/// Rates that have merely faded below rounding error look like a degenerate root, this many typical sizes away or more.
const FAR: f64 = 30.0;
/// How far off a triple root may be found, as a share of the states' sizes.
const MULTIPLE_ROOT_ERROR: f64 = 1e-4;
/// Guesses are also made between each pair among so many roots.
const MAX_PAIRED: usize = 6;

pub struct Root {
    /// The place of its system.
    pub system: usize,
    pub point: Vec<f64>,
    pub verdict: Verdict,
}

/// `systems` is from `System::all`. Of a set of rest points, one is kept for each stability that is found on it.
pub fn roots(systems: &[System], scattered_count: usize) -> Result<Vec<Root>, Error> {
    let plain = &systems[systems.len() - 1];
    // A step of Newton's method costs the cube of the number of states.
    let count = (40_000 / (1 + plain.equations.len().pow(2))).clamp(8, scattered_count);
    let mut guesses = from_runs(plain);
    guesses.extend((0..count).map(|row| scattered_guess(plain, row)));
    let mut search = Search { systems, roots: Vec::new(), seen: Vec::new() };
    search.try_all(&guesses)?;
    // Between two stable states there is usually an unstable one, with a narrow basin for Newton's method.
    let mut between = Vec::new();
    for (i, one) in search.roots.iter().enumerate().take(MAX_PAIRED) {
        for other in &search.roots[..i] {
            let along = curve::moved(&other.point, &one.point, -1.0);
            between.extend([0.01, 0.1, 0.5, 0.9, 0.99].map(|share| curve::moved(&one.point, &along, share)));
        }
    }
    search.try_all(&between)?;

    let (start, typical) = (&guesses[0], plain.typical());
    crate::order::sort_by(&mut search.roots, |root| curve::distance(&root.point, start, &typical));
    search.roots.truncate(limits::EQUILIBRIA);
    Ok(search.roots)
}

/// The start with nobody infected, where the model's own run ends, and the end of a run with people spread evenly.
fn from_runs(system: &System) -> Rows {
    let (structure, start) = (system.structure, system.start());
    let people: Vec<usize> = structure.active.iter().copied().filter(|&state| structure.is_people(state)).collect();
    let mean = people.iter().map(|&state| start[state]).sum::<f64>() / people.len() as f64;
    let mut spread = start.clone();
    people.iter().for_each(|&state| spread[state] = mean);
    let own_count = structure.own_count();
    let runs = [(structure.original, &start[..own_count]), (&structure.model, &spread)];
    let ends = runs.into_iter().filter_map(|(model, states)| {
        let mut end: Vec<f64> = trial_run(model, &system.params, states)?.series.iter().map(|it| it.last).collect();
        // A run with the delays themselves does not say what is in transit.
        end.truncate(states.len());
        end.resize(start.len(), 0.0);
        Some(end)
    });
    let others = [start.clone(), vec![0.0; start.len()]];
    [healthy(system, start.clone())]
        .into_iter()
        .chain(ends)
        .chain(others)
        .map(|states| system.point_of(&states))
        .collect()
}

/// These states, with the infected put back where they came from.
fn healthy(system: &System, mut states: Vec<f64>) -> Vec<f64> {
    let program = &*system.structure.model.program;
    let named = &program.parts.infected;
    let infected = if named.is_empty() { crate::flows::guess_infected(program) } else { named.clone() };
    let others = (0..states.len()).filter(|state| !infected.contains(state));
    let Some(largest) = others.max_by(|&a, &b| states[a].total_cmp(&states[b])) else { return states };
    let source =
        |&state: &usize| program.parts.flows.iter().find_map(|f| f.ends.from.filter(|_| f.ends.to == Some(state)));
    for &state in &infected {
        let mut sources = std::iter::successors(Some(state), source).take(states.len());
        let home = sources.find(|source| !infected.contains(source)).unwrap_or(largest);
        states[home] += std::mem::take(&mut states[state]);
    }
    states
}

/// Guesses take turns: near the run's own sizes, near the largest state's, and spread over ten powers of ten.
/// In some of each, states are empty, or negative if they may be.
fn scattered_guess(system: &System, row: usize) -> Vec<f64> {
    let typical = system.typical();
    let value = |(place, &state): (usize, &usize)| {
        let [size, emptiness, sign] = [0, 1, 2].map(|draw| scattered(row, 3 * place + draw));
        let size = match row % 3 {
            0 => 2.0 * size * typical[place],
            1 => 4.0 * size * size * largest(typical.iter().copied()),
            _ => typical[place] * libm::pow(10.0, 10.0 * size - 5.0),
        };
        match row % 4 {
            1 | 3 if emptiness < 0.4 => 0.0,
            2 | 3 if sign < 0.6 && !system.structure.is_people(state) => -size,
            _ => size,
        }
    };
    system.structure.active.iter().enumerate().map(value).collect()
}

struct Search<'a> {
    systems: &'a [System<'a>],
    roots: Vec<Root>,
    /// Every root that has been judged, kept or not.
    seen: Rows,
}

impl Search<'_> {
    /// Held levels come first: on one of them, the model as it is written has the root but not its stability.
    fn try_all(&mut self, guesses: &Rows) -> Result<(), Error> {
        for (place, system) in self.systems.iter().enumerate() {
            for guess in guesses {
                for guess in [guess, &newton::approach_per_head(system, guess)] {
                    let root = newton::solve(system, guess, None, newton::MAX_STEPS);
                    root.into_iter().filter(|root| system.is_admissible(root)).for_each(|root| self.add(place, root));
                }
                work::check()?;
            }
        }
        Ok(())
    }

    fn add(&mut self, place: usize, point: Vec<f64>) {
        let system = &self.systems[place];
        let typical = system.typical();
        let scales = system.scales(&point, &typical);
        // A multiple root is found to only a few digits, but the equations hold all across that patch.
        let is_same = |other: &Vec<f64>| {
            let middle = curve::moved(&point, &curve::moved(other, &point, -1.0), 0.5);
            let distance = curve::distance(&point, other, &scales);
            distance < 1e-12 || (distance < 1e-3 && system.is_root(&middle))
        };
        // Where that patch is curved, as at a pitchfork, its middle is no root.
        let is_beside = |Root { verdict, point: other, .. }: &Root| {
            let is_multiple = verdict.dimension == 0 && verdict.eigenvalues.contains(&(0.0, 0.0));
            is_multiple && curve::distance(&point, other, &scales) < MULTIPLE_ROOT_ERROR
        };
        if self.seen.iter().any(is_same)
            || (self.roots.iter().any(is_beside) && stability::has_zero_eigenvalue(system, &point))
        {
            return;
        }
        self.seen.push(point.clone());
        let is_far = point.iter().zip(&typical).any(|(x, size)| x.abs() > FAR * size);
        let is_on_set_of = |known: &Root| {
            known.verdict.dimension > 0 && share_a_set(&self.systems[known.system], &known.point, &point, &scales)
        };
        let is_too_long = &system.structure.is_too_long;
        let was_too_long = is_too_long.get();
        // Far out on a line of rest points, the rates are so fast that any delay is long. That is no cause to refuse.
        if is_far && system.structure.has_delays() && self.roots.iter().any(is_on_set_of) {
            return;
        }
        let verdict = stability::judge(system, &point);
        if is_too_long.get() && self.roots.iter().any(is_on_set_of) {
            return is_too_long.set(was_too_long);
        }
        let is_degenerate = verdict.eigenvalues.is_empty() || verdict.eigenvalues.contains(&(0.0, 0.0));
        if is_degenerate && verdict.dimension == 0 {
            let without_error = |(&x, scale): (&f64, &f64)| if x.abs() < MULTIPLE_ROOT_ERROR * scale { 0.0 } else { x };
            let rounded: Vec<f64> = point.iter().zip(&scales).map(without_error).collect();
            let is_root = rounded != point && system.is_root(&rounded) && system.is_admissible(&rounded);
            if is_root && stability::has_zero_eigenvalue(system, &rounded) {
                return self.add(place, rounded);
            }
        }
        let has_faded = is_far
            || (system.linearised(&point, true).iter().flatten().all(|slope| slope.abs() < 1e-12)
                && system.is_saturated(&point));
        let is_of_set = |known: &Root| known.verdict.stable == verdict.stable && is_on_set_of(known);
        if !(is_degenerate && (has_faded || self.roots.iter().any(is_of_set))) {
            self.roots.push(Root { system: place, point, verdict });
        }
    }
}

/// Whether there are rest points all the way from one to the other.
fn share_a_set(system: &System, from: &[f64], to: &[f64], scales: &[f64]) -> bool {
    let along = curve::moved(to, from, -1.0);
    let length = curve::distance(from, to, scales);
    let normal = curve::normal(&along, scales);
    [0.13, 0.5, 0.87].iter().all(|&share| {
        let guess = curve::moved(from, &along, share);
        system.is_root(&guess)
            || newton::solve(system, &guess, Some(&normal), newton::MAX_STEPS)
                .is_some_and(|root| curve::distance(&root, &guess, scales) < length)
    })
}
