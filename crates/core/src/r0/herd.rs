//! The share to immunise, also where R0 is not in proportion to the susceptibles, as when a rate depends on them.

use super::linear::Matrices;
use super::susceptible::{group_of, routes, susceptible_states};
use crate::program::linear::Linear;
use crate::solve::root;

/// Of the states in which the immunised may be counted, so many are tried.
const MAX_READINGS: usize = 8;
/// With more infected states, the search for the share would cost far more than R0 does.
const MAX_INFECTED: usize = 32;
const STEPS: u32 = 64;
/// Short of 1, since a population with nobody left may have no rates.
const NEARLY_ALL: f64 = 1.0 - 1e-9;

/// The share from which on R0 is at most 1. It is NaN if there is none, or if it matters where the immunised are counted.
pub fn share(linear: &Linear, values: &mut [f64], time: f64, rest: &[f64], r0: f64) -> f64 {
    let usual = (1.0 - 1.0 / r0).max(0.0);
    if usual == 0.0 || linear.relevant.is_empty() {
        return usual;
    }
    let parts = &linear.program.parts;
    let homes = homes_of_immunised(linear);
    let readings = homes.iter().map(|(_, homes)| homes.len()).max().unwrap_or(0).min(MAX_READINGS);
    let mut matrices = |reading: usize, share: f64| {
        let (mut row, mut slopes) = (rest.to_vec(), &linear.exact);
        for (state, homes) in &homes {
            row[*state] *= 1.0 - share;
            if let Some(home) = homes[reading.min(homes.len() - 1)] {
                row[home] += share * rest[*state];
                if parts.infected.contains(&home) {
                    slopes = &linear.along_run;
                }
            }
        }
        slopes.at(&linear.program, values, time, &row).ok()
    };

    let has_unnamed_susceptibles = parts.flows.iter().any(|flow| flow.infects && flow.ends.from.is_none());
    let mut is_in_proportion = |reading: usize| {
        let Some(before) = matrices(reading, 0.0) else { return false };
        [1.0, 0.6, 0.1].into_iter().all(|part| {
            let left = (part / r0).max(1e-3);
            matrices(reading, 1.0 - left)
                .is_some_and(|after| is_scaled(&before, &after, left, has_unnamed_susceptibles))
        })
    };
    if readings == 0 || (0..readings).any(&mut is_in_proportion) {
        return usual;
    } else if parts.infected.len() > MAX_INFECTED {
        return f64::NAN;
    }
    let mut solve = |reading: usize| {
        largest_root(&mut |share| matrices(reading, share).and_then(|it| it.r0().ok()).map_or(f64::NAN, |r0| r0 - 1.0))
    };
    let first = solve(0);
    if (1..readings).all(|reading| (solve(reading) - first).abs() < 1e-6) { first } else { f64::NAN }
}

/// Each susceptible state, with the states in which its immunised may be counted.
///
/// With no state for the immune, they are counted nowhere, or else as infected in a denominator such as `S + I`.
fn homes_of_immunised(linear: &Linear) -> Vec<(usize, Vec<Option<usize>>)> {
    let program = &*linear.program;
    let (susceptible, routes) = (susceptible_states(program), routes(program));
    let homes_of = |&state: &usize| {
        let (mut immune, mut others) = (Vec::new(), vec![None]);
        for other in group_of(state, &routes) {
            if program.parts.infected.contains(&other) {
                others.push(Some(other));
            } else if !susceptible.contains(&other) {
                immune.push(Some(other));
            }
        }
        (state, if immune.is_empty() { others } else { immune })
    };
    susceptible.iter().map(homes_of).collect()
}

/// Whether new infections have shrunk by this factor, and all else is as before.
fn is_scaled(before: &Matrices, after: &Matrices, factor: f64, some_may_stay: bool) -> bool {
    let agree = |a: f64, b: f64| (a - b).abs() <= 1e-7 * a.abs().max(b.abs());
    before.v.iter().zip(&after.v).all(|(&a, &b)| agree(a, b))
        && before.f.iter().zip(&after.f).all(|(&a, &b)| agree(factor * a, b) || (some_may_stay && agree(a, b)))
}

fn largest_root(excess: &mut dyn FnMut(f64) -> f64) -> f64 {
    let mut above = (NEARLY_ALL, excess(NEARLY_ALL));
    for step in (0..STEPS).rev() {
        if above.1.is_nan() || above.1 > 0.0 {
            break;
        }
        let share = f64::from(step) / f64::from(STEPS);
        let below = (share, excess(share));
        if below.1 > 0.0 {
            return root::within(root::bracket(below, above, 1e-12, |at| at <= 0.0, excess));
        }
        above = below;
    }
    f64::NAN
}
