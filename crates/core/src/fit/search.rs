//! Where the descents start: round the guess first, and over many orders of magnitude if that leaves a poor fit.

use super::descent::{Minimum, descend, descend_pulled, is_known_minimum, noise_floor};
use super::measure::{Measure, likeliest_excess};
use super::options::{Fitting, Loss};
use super::problem::{FOR_RESULT, FOR_SCREENING, FOR_SEARCH, Problem};
use crate::{Code, Error};

/// Points are scattered up to this many times below and above the guess.
const SCATTER_FACTOR: f64 = 20.0;
const MAX_STARTS: usize = 8;
/// A fit that leaves more than this share of the data's variation unexplained sets off the wide search.
const WIDE_SEARCH_FROM: f64 = 0.1;
/// The wide search goes this many powers of ten either way.
const DECADES: i32 = 15;
const MAX_WIDE_STARTS: usize = 5;
const DRAG_FACTOR: f64 = 4.0;
const MAX_DISPERSION_ROUNDS: usize = 15;

/// The best point. Leaves the problem with the fitted dispersion, and with sizes that suit that point.
pub fn best(problem: &mut Problem) -> Result<Minimum, Error> {
    // The first cases trade off against a rate, or against a scale, along a valley that is straight only in logarithms.
    let fitting = problem.fitting;
    let is_scale_free = fitting.is_free(Fitting::POPULATION) || fitting.is_free(Fitting::REPORTED);
    problem.moves_by_factors = fitting.keep_total || is_scale_free;
    let mut found = near(problem);
    problem.moves_by_factors = false;
    let is_settled = |found: &Minimum| {
        // Differences are too coarse for a value that ends far below its size.
        let is_tiny = |(value, size): (&f64, &f64)| *value != 0.0 && value.abs() < 1e-3 * size;
        found.converged
            && problem.unexplained(&found.fitted) <= WIDE_SEARCH_FROM
            && !found.point.iter().zip(&problem.sizes).any(is_tiny)
    };
    if !problem.guess.is_empty()
        && !found.as_ref().is_some_and(is_settled)
        && let Some(far) = wide(problem, found.as_ref())
    {
        // A value that does not matter stays where the first search left it.
        let is_better = |near: &Minimum| far.cost < 0.999 * near.cost || (far.converged && !near.converged);
        if found.as_ref().is_none_or(is_better) {
            found = Some(far);
        }
        found.iter().for_each(|found| resize(problem, found));
    }

    if is_scale_free {
        found = found.map(|found| across_ridges(problem, found));
    }

    // A model that needs many steps has no rough runs at all.
    let start = found.map_or_else(|| problem.guess.clone(), |found| found.point);
    let why_not = || problem.at_data(&problem.guess, FOR_RESULT).err().unwrap_or(Error::new(Code::NoFittingRun));
    let found = descend(problem, start, FOR_RESULT, None).ok_or_else(|| Error { run: None, ..why_not() })?;
    Ok(if problem.fitting.loss == Loss::NegativeBinomial { with_dispersion(problem, found) } else { found })
}

/// With a free scale, one curved valley may have two bottoms that both fit well, such as a short illness with every case
/// reported and a long one with fewer. So each parameter is dragged along the valley, and let go.
fn across_ridges(problem: &mut Problem, mut best: Minimum) -> Minimum {
    problem.moves_by_factors = true;
    let from = best.point.clone();
    for i in (0..from.len()).filter(|&i| problem.is_parameter(i) && from[i] > 0.0) {
        for factor in [1.0 / DRAG_FACTOR, DRAG_FACTOR] {
            let target = (from[i] * factor).max(problem.ranges[i].0).min(problem.ranges[i].1);
            let stiffness = 10.0 * (best.cost + 1e4 * noise_floor(problem, &best.fitted, FOR_SEARCH)).sqrt();
            let spring = |point: &[f64]| (point[i] > 0.0).then(|| stiffness * libm::log(target / point[i]));
            let dragged = descend_pulled(problem, from.clone(), FOR_SEARCH, None, Some(&spring));
            let found = dragged.and_then(|dragged| descend(problem, dragged.point, FOR_SEARCH, Some(&best)));
            if let Some(found) = found.filter(|found| found.converged && found.cost < 0.99 * best.cost) {
                best = found;
            }
        }
    }
    problem.moves_by_factors = false;
    best
}

/// Fits the dispersion and the free values in turn. They hardly affect each other, so a few rounds reach the maximum
/// of the joint likelihood.
fn with_dispersion(problem: &mut Problem, mut found: Minimum) -> Minimum {
    for _ in 0..MAX_DISPERSION_ROUNDS {
        let before = problem.measure;
        let excess = likeliest_excess(&problem.data, &found.fitted);
        if matches!(before, Measure::Counts { excess: known } if (known - excess).abs() <= 1e-6 * excess) {
            break;
        }
        problem.measure = Measure::Counts { excess };
        let Some(next) = descend(problem, found.point.clone(), FOR_RESULT, None) else {
            problem.measure = before;
            break;
        };
        found = next;
    }
    found
}

/// Descends from one start after another, until two have reached the lowest valley known.
fn near(problem: &Problem) -> Option<Minimum> {
    let starts = [problem.guess.clone()].into_iter().chain(ranked(problem, scatter(problem)));
    let mut best: Option<Minimum> = None;
    for start in starts.take(MAX_STARTS) {
        let known = best.as_ref().filter(|best| best.converged);
        let Some(found) = descend(problem, start, FOR_SEARCH, known) else { continue };
        if is_known_minimum(&found.point, found.cost, known) {
            break;
        }
        let margin = 1e-3 * found.cost + noise_floor(problem, &found.fitted, FOR_SEARCH);
        match &best {
            // Of equally good points the first is kept, so that a value that does not matter stays as it was guessed.
            Some(best) if (best.cost - found.cost).abs() <= margin && best.converged => break,
            Some(best) if best.cost < found.cost => {}
            _ => best = Some(found),
        }
    }
    best
}

/// A rough best point, found on logarithmic scales of both the free values and the data.
pub fn wide(problem: &mut Problem, near: Option<&Minimum>) -> Option<Minimum> {
    let own_measure = problem.measure;
    let smallest = problem.data.iter().map(|datum| datum.abs()).filter(|&size| size > 0.0).reduce(f64::min)?;
    problem.measure = Measure::Logarithms { floor: smallest };
    problem.moves_by_factors = true;

    let count = problem.guess.len();
    let alone = |i: usize| (0..count).map(|j| j == i).collect::<Vec<bool>>();
    // A wrong unit of time puts all the parameters out together.
    let together = (0..count).map(|i| problem.is_parameter(i)).collect();
    let directions: Vec<Vec<bool>> = (0..count).map(alone).chain([together]).collect();
    let scans = |from: &[f64]| directions.iter().filter_map(|moved| scan(problem, from, moved)).collect::<Vec<_>>();
    let mut starts = ranked(problem, scans(&problem.guess));
    // Two values may both be far out.
    let second_scans: Vec<Vec<f64>> = starts.iter().take(2).flat_map(|start| scans(start)).collect();
    starts.extend(ranked(problem, second_scans).into_iter().take(2));
    starts.extend(ranked(problem, scatter(problem)).into_iter().take(2));
    starts = ranked(problem, starts);
    starts.dedup();
    starts.truncate(MAX_WIDE_STARTS);

    let mut valleys: Vec<Minimum> = Vec::new();
    for start in starts {
        let Some(found) = descend(problem, start, FOR_SEARCH, valleys.last()) else { continue };
        if !valleys.iter().any(|known| (known.cost - found.cost).abs() < 0.01 * known.cost) {
            valleys.push(found);
        }
    }
    problem.measure = own_measure;
    let points = valleys.iter().chain(near).map(|valley| valley.point.clone());
    let bottoms = points.filter_map(|point| descend(problem, point, FOR_SEARCH, None));
    let best = bottoms.reduce(|best, next| if next.cost < best.cost { next } else { best });
    problem.moves_by_factors = false;
    best
}

/// The best point among those in which the `moved` values are multiplied by one power of ten.
fn scan(problem: &Problem, from: &[f64], moved: &[bool]) -> Option<Vec<f64>> {
    let point = |power: i32| {
        let coordinate = |i: usize| {
            let value = if from[i] == 0.0 { problem.sizes[i] } else { from[i] };
            let (low, high) = problem.ranges[i];
            if moved[i] { (value * 10_f64.powi(power)).max(low).min(high) } else { from[i] }
        };
        problem.rescaled((0..from.len()).map(coordinate).collect())
    };
    let cost = |point: &[f64]| problem.try_at(point, FOR_SCREENING).map_or(f64::INFINITY, |trial| trial.cost);
    let mut best = (cost(&point(0)), point(0));
    for way in [-1, 1] {
        let mut last = Vec::new();
        for power in 1..=DECADES {
            let next = point(way * power);
            if next == last {
                break;
            }
            let next_cost = cost(&next);
            if next_cost < 0.999 * best.0 {
                best = (next_cost, next.clone());
            } else if next_cost > 1.001 * best.0 && power > 2 && way > 0 && best.1 != point(0) {
                // Past a valley, larger rates only make the runs stiff and slow.
                break;
            }
            last = next;
        }
    }
    best.0.is_finite().then_some(best.1)
}

/// The points at which the model can be run, the best first.
fn ranked(problem: &Problem, points: Vec<Vec<f64>>) -> Vec<Vec<f64>> {
    let costed = |point: Vec<f64>| Some((problem.try_at(&point, FOR_SCREENING)?.cost, point));
    let mut points: Vec<(f64, Vec<f64>)> = points.into_iter().filter_map(costed).collect();
    crate::order::sort_by(&mut points, |point| point.0);
    points.into_iter().map(|point| point.1).collect()
}

/// Takes each value for its own size, unless it has sunk so near to zero that it no longer matters.
fn resize(problem: &mut Problem, found: &Minimum) {
    for (i, value) in found.point.iter().enumerate() {
        let effect: f64 = found.slopes.column(i).iter().map(|slope| (slope * value).powi(2)).sum();
        if effect > 1e-6 * found.cost {
            problem.sizes[i] = value.abs();
        }
    }
}

/// Evenly spread by Roberts's additive recurrence; on a log scale where a value is positive.
fn scatter(problem: &Problem) -> Vec<Vec<f64>> {
    let dimensions = problem.guess.len();
    let ratio = (0..30).fold(2.0, |ratio: f64, _| libm::pow(1.0 + ratio, 1.0 / (dimensions + 1) as f64));
    let coordinate = |n: usize, i: usize| {
        let share = (0.5 + n as f64 / ratio.powi(i as i32 + 1)).fract();
        let guess = problem.guess[i];
        let size = problem.sizes[i];
        let (low, high) = problem.ranges[i];
        if guess > 0.0 || low >= 0.0 {
            let low = (size / SCATTER_FACTOR).max(low);
            let high = (size * SCATTER_FACTOR).min(high);
            low * libm::pow(high / low, share)
        } else {
            let low = (guess - 5.0 * size).max(low);
            let high = (guess + 5.0 * size).min(high);
            low + share * (high - low)
        }
    };
    (1..=16 * dimensions).map(|n| problem.rescaled((0..dimensions).map(|i| coordinate(n, i)).collect())).collect()
}
