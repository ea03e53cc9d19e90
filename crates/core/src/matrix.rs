//! Eigenvalues: all those of any matrix, and the leading one of a matrix that counts offspring.

use nalgebra::DMatrix;
use nalgebra::linalg::Schur;

use crate::work::{self, OverLimit};
use crate::{Code, Error};

pub type Matrix = DMatrix<f64>;

/// Pays the work meter for multiplying two matrices of this order, or for inverting one.
pub fn reserve_product(order: usize) -> Result<(), OverLimit> {
    work::reserve(30 + order.pow(2), 8 + order / 2)
}

/// The spectral radius, and a high power of the matrix up to a factor: its columns lie along the leading eigenvector.
///
/// This is Gelfand's formula, `ρ = lim ‖Aⁿ‖^(1/n)`, by repeated squaring. Unlike the QR and power methods it also
/// converges for the cyclic matrices of diseases with a vector. Past the limit of work, the radius is NaN.
pub fn leading(matrix: &Matrix) -> (f64, Matrix) {
    let mut power = matrix.clone();
    let mut previous = matrix * 0.0;
    let mut log_radius = 0.0;
    let mut weight = 1.0;
    for _ in 0..56 {
        if reserve_product(power.nrows()).is_err() {
            return (f64::NAN, power);
        }
        let norm = power.amax();
        if norm == 0.0 {
            return (0.0, power);
        }
        power /= norm;
        // Once squaring only rescales, every later norm is this one, and their weights add up to twice this one's.
        let has_settled = (&power - &previous).amax() < 1e-14;
        log_radius += libm::log(norm) * if has_settled { 2.0 * weight } else { weight };
        if has_settled {
            break;
        }
        (power, previous, weight) = (&power * &power, power, weight / 2.0);
    }
    (libm::exp(log_radius), power)
}

pub fn spectral_radius(matrix: &Matrix) -> f64 {
    // A row of zeros adds only the eigenvalue 0.
    let rows: Vec<usize> = (0..matrix.nrows()).filter(|&i| matrix.row(i).amax() > 0.0).collect();
    match rows[..] {
        [] => 0.0,
        [i] => matrix[(i, i)].abs(),
        _ => leading(&matrix.select_rows(&rows).select_columns(&rows)).0,
    }
}

/// Real and imaginary parts, with the greatest real part first.
pub fn eigenvalues(matrix: Matrix) -> Result<Vec<(f64, f64)>, Error> {
    // The QR method stalls on a cyclic or nilpotent matrix, but not once it is shifted and slightly disturbed.
    let count = matrix.nrows();
    let size = matrix.amax().max(f64::MIN_POSITIVE);
    let attempt = |disturbance: f64| {
        let entry = |i: usize, j| {
            matrix[(i, j)] / size + 3.0 * f64::from(i == j) + disturbance * libm::sin((1 + i * count + j) as f64)
        };
        Schur::try_new(Matrix::from_fn(count, count, entry), 1e-15, 2000)
    };
    let schur = attempt(0.0).or_else(|| attempt(1e-12)).ok_or(Error::new(Code::SolverStuck))?;
    let rounded = |part: f64| if part.abs() < 1e-11 { 0.0 } else { part * size };
    let mut values: Vec<(f64, f64)> =
        schur.complex_eigenvalues().iter().map(|z| (rounded(z.re - 3.0), rounded(z.im))).collect();
    crate::order::sort_by(&mut values, |value| -value.0);
    Ok(values)
}

#[cfg(test)]
mod tests {
    use super::{Matrix, spectral_radius};

    #[test]
    fn cyclic_defective_and_nilpotent_matrices_are_no_trouble() {
        for (order, entries, radius) in [
            (3, vec![0.0, 2.0, 0.0, 0.0, 0.0, 4.0, 1.0, 0.0, 0.0], 2.0),
            (2, vec![3.0, 1.0, 0.0, 3.0], 3.0),
            (2, vec![1.0, 0.0, 0.0, 1.0 + 1e-9], 1.0 + 1e-9),
            (2, vec![1.0, 2.0, 3.0, 4.0], (5.0 + 33_f64.sqrt()) / 2.0),
            (3, vec![0.0, 1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0], 0.0),
        ] {
            let ours = spectral_radius(&Matrix::from_row_slice(order, order, &entries));
            assert!((ours - radius).abs() < 1e-12, "{entries:?}: {ours}");
        }
    }
}
