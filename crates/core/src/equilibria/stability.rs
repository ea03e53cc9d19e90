//! Whether the model returns to an equilibrium, also where the eigenvalues do not say.

use super::echelon::{Echelon, largest};
use super::spectrum::{self, Eigenvalue};
use super::structure::trial_run;
use super::system::{Equation, System};
use super::{curve, newton};

/// How far from an equilibrium its surroundings are probed, as a share of the states' sizes.
const PROBE: f64 = 1e-3;

/// What the paths around an [`Equilibrium`](crate::Equilibrium) look like.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum EquilibriumKind {
    /// They all approach it, or all leave it, without ringing.
    Node,
    /// They ring around it.
    Spiral,
    /// Some approach it, and the rest turn away.
    Saddle,
    /// To first order they circle it for ever. It does not count as stable.
    Centre,
    /// It is one of a line, or a larger set, of rest points.
    Line,
    /// It lies on a level at which a condition changes the rates.
    Level,
    /// An eigenvalue is 0, as at a fold, or the rates have no derivative. Runs from beside it decide its stability.
    Degenerate,
    /// It is degenerate, and those runs decide nothing. With delays, so is any degenerate point, and one on a level. It does not count as stable.
    Undecided,
}

pub struct Verdict {
    pub eigenvalues: Vec<Eigenvalue>,
    pub stable: bool,
    pub kind: EquilibriumKind,
    pub dimension: usize,
}

pub fn eigenvalues(system: &System, point: &[f64]) -> Option<Vec<Eigenvalue>> {
    // The mix that holds a level is made of the margin's speed, which has no simple form with a delay.
    if system.is_held() && system.structure.has_delays() {
        return None;
    }
    let constraints = system.equations.iter().filter(|equation| !matches!(equation, Equation::Rate(_))).count();
    spectrum::eigenvalues(system.structure, &system.linearised(point, true), constraints)
}

/// With a delay there are always modes that ring, but they show only if they are the slowest or outlast a period.
pub fn period(system: &System, eigenvalues: &[Eigenvalue]) -> Option<f64> {
    let slowest = eigenvalues.iter().find(|&&value| value != (0.0, 0.0));
    let ringing = eigenvalues.iter().find(|value| value.1 != 0.0)?;
    let shows = |period: &f64| !system.structure.has_delays() || slowest == Some(ringing) || -ringing.0 * period < 1.0;
    spectrum::period(&[*ringing]).filter(shows)
}

/// The number of directions in which a disturbance grows. A level that both sides leave is one.
pub fn growing_modes(system: &System, point: &[f64]) -> Option<usize> {
    Some(count_growing(system, point, &eigenvalues(system, point)?))
}

fn count_growing(system: &System, point: &[f64], eigenvalues: &[Eigenvalue]) -> usize {
    let is_repelled = system.speeds(point).is_some_and(|[below, above]| below < above);
    eigenvalues.iter().filter(|value| value.0 > 0.0).count() + usize::from(is_repelled)
}

pub fn judge(system: &System, point: &[f64]) -> Verdict {
    use EquilibriumKind::*;
    let is_smooth = system.linearised(point, false).iter().flatten().all(|slope| slope.is_finite());
    let Some(eigenvalues) = significant_eigenvalues(system, point).filter(|_| is_smooth) else {
        let to_start: Vec<f64> = system.point_of(&system.start()).iter().zip(point).map(|(to, x)| to - x).collect();
        let (stable, kind) = by_runs(system, point, &to_start, &[1.0], true);
        return Verdict { eigenvalues: Vec::new(), stable, kind, dimension: 0 };
    };
    let zeros = eigenvalues.iter().filter(|&&value| value == (0.0, 0.0)).count();
    let growing = count_growing(system, point, &eigenvalues);
    let free = if zeros > 0 { curve::tangent(system, point, &system.typical()) } else { None };
    let dimension = free.as_ref().map_or(0, |direction| dimension(system, point, direction).min(zeros));
    let (stable, kind) = match free {
        _ if growing == 0 && eigenvalues.iter().any(|&(re, im)| re == 0.0 && im != 0.0) => (false, Centre),
        _ if dimension > 0 => (growing == 0, Line),
        Some(direction) if growing == 0 => by_runs(system, point, &direction, &[1.0, -1.0], zeros == 1),
        _ if zeros > 0 => (false, Degenerate),
        _ if system.is_held() => (growing == 0, Level),
        _ if growing > 0 && growing < eigenvalues.len() && eigenvalues[0].1 == 0.0 => (false, Saddle),
        _ => (growing == 0, if period(system, &eigenvalues).is_some() { Spiral } else { Node }),
    };
    Verdict { eigenvalues, stable, kind, dimension }
}

pub fn has_zero_eigenvalue(system: &System, point: &[f64]) -> bool {
    significant_eigenvalues(system, point).is_some_and(|all| all.contains(&(0.0, 0.0)))
}

/// An eigenvalue counts as 0 if it changes by more than its own size within the error of a double root.
fn significant_eigenvalues(system: &System, point: &[f64]) -> Option<Vec<Eigenvalue>> {
    let mut values = eigenvalues(system, point)?;
    let nudge = |(&x, size): (&f64, f64)| x + 1e-7 * if x == 0.0 { 1e-3 * size } else { x };
    let nudged: Vec<f64> = point.iter().zip(system.typical()).map(nudge).collect();
    let others = eigenvalues(system, &nudged).unwrap_or_else(|| values.clone());
    let fastest = largest(values.iter().map(|&(re, im)| re.hypot(im)));
    for value in &mut values {
        let size = value.0.hypot(value.1);
        if size < 1e-13 * fastest || others.iter().all(|&(re, im)| (re - value.0).hypot(im - value.1) >= size) {
            *value = (0.0, 0.0);
        }
    }
    crate::order::sort_by(&mut values, |value| -value.0);
    Some(values)
}

/// 0, unless there are more roots along a direction that the Jacobian leaves free.
fn dimension(system: &System, point: &[f64], direction: &[f64]) -> usize {
    let scales = system.scales(point, &system.typical());
    let normal = curve::normal(direction, &scales);
    let neighbour = |step: f64| newton::solve(system, &curve::moved(point, direction, step), Some(&normal), 10);
    if neighbour(PROBE).or_else(|| neighbour(-PROBE)).is_none() {
        return 0;
    }
    Echelon::new(system.jacobian(point), &vec![0.0; point.len()], &scales, point.len() - 1).free_count()
}

/// One run that leaves shows that the point is unstable. Runs that return show the opposite if they `are_enough`.
fn by_runs(
    system: &System,
    point: &[f64],
    direction: &[f64],
    sides: &[f64],
    are_enough: bool,
) -> (bool, EquilibriumKind) {
    // A point says too little of the past to start such a run from.
    if system.structure.has_delays() {
        return (false, EquilibriumKind::Undecided);
    }
    let scales = system.scales(point, &system.typical());
    let growth = |start: Vec<f64>| {
        let run = trial_run(&system.structure.model, &system.params, &system.states(&start))?;
        let end = system.point_of(&run.series.iter().map(|series| series.last).collect::<Vec<_>>());
        Some(curve::distance(&end, point, &scales) / curve::distance(&start, point, &scales))
    };
    let starts = sides.iter().map(|side| curve::moved(point, direction, side * PROBE));
    let growths: Vec<f64> = starts.filter(|start| system.has_real_people(start)).filter_map(growth).collect();
    if growths.iter().any(|&growth| growth > 5.0) {
        (false, EquilibriumKind::Degenerate)
    } else if are_enough && !growths.is_empty() && growths.iter().all(|&growth| growth < 0.2) {
        (true, EquilibriumKind::Degenerate)
    } else {
        (false, EquilibriumKind::Undecided)
    }
}
