//! Follows a curve of roots by its length, and so through its turning points (Keller's pseudo-arclength method).
//!
//! Lengths and angles are in units of `System::scales`.

use super::echelon::{Echelon, Rows, dot};
use super::newton;
use super::system::System;

const LONGEST_STEP: f64 = 0.02;
/// A curve ends within this of where it leaves the admissible states, or has a corner.
const SHORTEST_STEP: f64 = 1e-9;
/// The cosine of the sharpest turn in one step. A sharper one may be a jump to another curve that crosses this one.
const STRAIGHTNESS: f64 = 0.995;
const MAX_POINTS: usize = 2000;
pub const CORRECTIONS: usize = 8;

pub fn moved(point: &[f64], direction: &[f64], step: f64) -> Vec<f64> {
    point.iter().zip(direction).map(|(x, along)| x + step * along).collect()
}

pub fn distance(a: &[f64], b: &[f64], scales: &[f64]) -> f64 {
    a.iter().zip(b).zip(scales).map(|((a, b), scale)| ((a - b) / scale).powi(2)).sum::<f64>().sqrt()
}

/// What a change is multiplied by to give its length along the direction.
pub fn normal(direction: &[f64], scales: &[f64]) -> Vec<f64> {
    direction.iter().zip(scales).map(|(along, scale)| along / scale / scale).collect()
}

/// The direction, of length 1, in which the equations change the least. `least` is as for `System::scales`.
pub fn tangent(system: &System, point: &[f64], least: &[f64]) -> Option<Vec<f64>> {
    let (scales, zeros) = (system.scales(point, least), vec![0.0; point.len()]);
    let direction = Echelon::new(system.jacobian(point), &zeros, &scales, point.len() - 1).free_direction()?;
    let length = distance(&direction, &zeros, &scales);
    length.is_normal().then(|| direction.iter().map(|along| along / length).collect())
}

/// The distance from a point to the nearest place on a chain of points.
pub fn distance_to_chain(point: &[f64], chain: &[Vec<f64>], scales: &[f64]) -> f64 {
    let to_link = |link: &[Vec<f64>]| {
        let along = moved(&link[1], &link[0], -1.0);
        let normal = normal(&along, scales);
        let share = (dot(&normal, point) - dot(&normal, &link[0])) / dot(&normal, &along);
        distance(point, &moved(&link[0], &along, share.clamp(0.0, 1.0)), scales)
    };
    chain.windows(2).map(to_link).fold(f64::INFINITY, f64::min)
}

/// The curve through a root, both ways, for as long as it is admissible and `goes_on`. A loop ends where it began.
pub fn through(system: &System, root: &[f64], least: &[f64], goes_on: &impl Fn(&[f64]) -> bool) -> Rows {
    let Some(forward) = tangent(system, root, least) else { return vec![root.to_vec()] };
    let ahead = follow(system, root, forward.clone(), least, goes_on);
    if ahead.len() > 1 && ahead.last() == ahead.first() {
        return ahead;
    }
    let behind = follow(system, root, forward.iter().map(|along| -along).collect(), least, goes_on);
    behind.into_iter().skip(1).rev().chain(ahead).collect()
}

fn follow(
    system: &System,
    root: &[f64],
    mut direction: Vec<f64>,
    least: &[f64],
    goes_on: &impl Fn(&[f64]) -> bool,
) -> Rows {
    let (mut points, mut step, mut has_left) = (vec![root.to_vec()], LONGEST_STEP / 4.0, false);
    while step > SHORTEST_STEP && points.len() < MAX_POINTS {
        let last = &points[points.len() - 1];
        let scales = system.scales(last, least);
        let (guess, normal) = (moved(last, &direction, step), normal(&direction, &scales));
        let next = newton::solve(system, &guess, Some(&normal), CORRECTIONS)
            .filter(|next| distance(next, &guess, &scales) < 0.1 * step && system.is_admissible(next) && goes_on(next))
            .and_then(|next| Some((tangent(system, &next, least)?, next)))
            .map(|(onward, next)| {
                (dot(&normal, &onward) / distance(&onward, &vec![0.0; root.len()], &scales), onward, next)
            })
            .filter(|(cosine, ..)| cosine.abs() > STRAIGHTNESS);
        let Some((cosine, onward, next)) = next else {
            step /= 2.0;
            continue;
        };
        let passes_root = distance_to_chain(root, &[last.clone(), next.clone()], &scales) < 0.05 * step;
        if has_left && passes_root {
            points.push(root.to_vec());
            break;
        }
        has_left |= !passes_root;
        direction = onward.iter().map(|along| along * cosine.signum()).collect();
        points.push(next);
        step = LONGEST_STEP.min(1.5 * step);
    }
    points
}
