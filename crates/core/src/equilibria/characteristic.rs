//! The roots of a delayed model's characteristic equation, as the eigenvalues of a larger matrix.
//!
//! What is in transit (see `transit`) is written as a sum of Legendre polynomials over the time that it has been on its
//! way. With N of them, e^(−λτ) becomes its Padé approximant of degrees N − 1 and N, whose relative error is about
//! (e |λτ| / 4N)^2N. Like e^(−λτ) itself, that is at most 1 in size where Re λ ≥ 0. So one bound holds for the growing
//! roots of both, and an N that serves up to that bound neither misses such a root nor invents one.

use std::f64::consts::E;

use crate::limits;
use crate::matrix::{self, Matrix};

/// The error of the approximant up to which a root is listed.
const MAX_ERROR: f64 = 1e-7;
/// Where a mode fades by more than e to this power within one delay, rounding error hides it.
const MAX_FADING: f64 = 14.0;

/// A Jacobian whose last states are in transit.
pub struct Delayed<'a> {
    pub jacobian: &'a Matrix,
    pub first_in_transit: usize,
}

/// The matrix with the delays put back.
pub struct Expansion {
    pub matrix: Matrix,
    /// Each delay, and its number of polynomials.
    series: Vec<(f64, usize)>,
}

impl Delayed<'_> {
    fn lags(&self) -> impl Iterator<Item = f64> {
        (self.first_in_transit..self.jacobian.nrows()).map(|i| -1.0 / self.jacobian[(i, i)])
    }

    /// Whether no root with Re λ ≥ 0 is this large or larger. At a root, each component of the mode is what the others
    /// give it, which cannot be if the bounds on those gains have a spectral radius below 1.
    fn is_beyond_roots(&self, size: f64) -> bool {
        let gain = |i: usize, j: usize| {
            let own = self.jacobian[(i, i)];
            let resistance = match own {
                _ if i >= self.first_in_transit => -own,
                ..0.0 => size.hypot(own),
                _ => (size - own).max(1e-9 * size),
            };
            if i == j { 2.0 * f64::from(own >= size) } else { self.jacobian[(i, j)].abs() / resistance }
        };
        let count = self.jacobian.nrows();
        matrix::spectral_radius(&Matrix::from_fn(count, count, gain)) < 1.0
    }

    /// `None` if it would have more than [`limits::CHARACTERISTIC_ORDER`] rows.
    pub fn expand(&self) -> Option<Expansion> {
        let (count, first) = (self.jacobian.nrows(), self.first_in_transit);
        let longest = self.lags().fold(0.0, f64::max);
        let mut sizes = std::iter::successors(Some(2.0 / longest), |size| Some(1.3 * size)).take(22);
        let bound = sizes.find(|&size| self.is_beyond_roots(size))?;
        // The spare polynomials bring the first few fading roots into the list.
        let spare = (20 / (count - first)).max(5);
        let series: Vec<(f64, usize)> = self.lags().map(|lag| (lag, spare + (0.75 * bound * lag) as usize)).collect();
        // For each row, its state and its polynomial's degree.
        let mut rows: Vec<(usize, usize)> = (0..first).map(|state| (state, 0)).collect();
        for (state, &(_, terms)) in (first..).zip(&series) {
            rows.extend((0..terms).map(|degree| (state, degree)));
        }
        let sign = |power: usize| if power.is_multiple_of(2) { 1.0 } else { -1.0 };
        // The inflow enters where the polynomials are ±1, and what leaves is their sum.
        let entry = |i: usize, j: usize| {
            let ((to, degree), (from, other)) = (rows[i], rows[j]);
            let sign = if to == from { sign(degree.saturating_sub(other)) } else { sign(degree) };
            (2 * degree + 1) as f64 * sign * self.jacobian[(to, from)]
        };
        (rows.len() <= limits::CHARACTERISTIC_ORDER)
            .then(|| Expansion { matrix: Matrix::from_fn(rows.len(), rows.len(), entry), series })
    }
}

impl Expansion {
    /// Whether this eigenvalue of the matrix is a root of the characteristic equation.
    pub fn is_root(&self, (re, im): (f64, f64)) -> bool {
        let is_resolved = |&(lag, terms): &(f64, usize)| {
            let error = libm::pow(E * lag * re.hypot(im) / (4 * terms) as f64, (2 * terms) as f64);
            error < MAX_ERROR && -re * lag < MAX_FADING
        };
        re >= 0.0 || self.series.iter().all(is_resolved)
    }
}
