//! Eigenvalues of a Jacobian, whose entries may differ by many powers of ten.

use std::f64::consts::TAU;

use super::characteristic::Delayed;
use super::echelon::Rows;
use super::structure::Structure;
use crate::matrix::{self, Matrix};
use crate::{order, work};

/// A real and an imaginary part.
pub type Eigenvalue = (f64, f64);

/// All but the `zeros` smallest, with the greatest real part first. There is a row for each active state.
pub fn eigenvalues(structure: &Structure, rows: &Rows, zeros: usize) -> Option<Vec<Eigenvalue>> {
    if !rows.iter().flatten().all(|entry| entry.is_finite()) {
        return None;
    }
    let mut values = Vec::new();
    for block in blocks(rows) {
        let jacobian = &Matrix::from_fn(block.len(), block.len(), |i, j| rows[block[i]][block[j]]);
        let first_in_transit = block.partition_point(|&place| structure.active[place] < structure.own_count());
        if first_in_transit == block.len() {
            values.extend(of_block(jacobian)?);
        } else if first_in_transit > 0 {
            let expansion = Delayed { jacobian, first_in_transit }.expand();
            structure.is_too_long.set(structure.is_too_long.get() || expansion.is_none());
            let expansion = expansion?;
            values.extend(of_block(&expansion.matrix)?.into_iter().filter(|&value| expansion.is_root(value)));
        }
    }
    for (re, im) in &mut values {
        // Rounding splits a double eigenvalue by the square root of its own size.
        *im = if im.abs() < 1e-6 * re.abs() { 0.0 } else { *im };
        *re = if re.abs() < 1e-9 * im.abs() { 0.0 } else { *re };
    }
    order::sort_by(&mut values, |&(re, im)| re.hypot(im));
    values.drain(..zeros.min(values.len()));
    order::sort_by(&mut values, |value| -value.1);
    order::sort_by(&mut values, |value| -value.0);
    Some(values)
}

fn of_block(block: &Matrix) -> Option<Vec<Eigenvalue>> {
    work::reserve(block.len(), 200 + 20 * block.nrows()).ok()?;
    if block.len() == 1 { Some(vec![(block[0] + 0.0, 0.0)]) } else { matrix::eigenvalues(balanced(block.clone())).ok() }
}

/// The sets of states that all influence each other. Taken one set at a time, the equal stages of an illness keep their
/// equal eigenvalues, which rounding would otherwise scatter around a circle.
fn blocks(rows: &Rows) -> Vec<Vec<usize>> {
    let count = rows.len();
    let mut reaches: Vec<Vec<bool>> =
        (0..count).map(|i| (0..count).map(|j| i == j || rows[i][j] != 0.0).collect()).collect();
    for via in 0..count {
        let onward = reaches[via].clone();
        for row in reaches.iter_mut().filter(|row| row[via]) {
            row.iter_mut().zip(&onward).for_each(|(reach, further)| *reach |= further);
        }
    }
    let block_of = |i: usize| (0..count).filter(|&j| reaches[i][j] && reaches[j][i]).collect::<Vec<_>>();
    (0..count).map(block_of).enumerate().filter(|(i, block)| block[0] == *i).map(|(_, block)| block).collect()
}

/// Osborne's change of units, after which each row is about as large as its column.
fn balanced(mut matrix: Matrix) -> Matrix {
    let count = matrix.nrows();
    for i in (0..count).cycle().take(10 * count) {
        let others = || (0..count).filter(move |&j| j != i);
        let row: f64 = others().map(|j| matrix[(i, j)].abs()).sum();
        let column: f64 = others().map(|j| matrix[(j, i)].abs()).sum();
        let factor = (row / column).sqrt();
        for j in others().filter(|_| factor.is_normal()) {
            matrix[(i, j)] /= factor;
            matrix[(j, i)] *= factor;
        }
    }
    matrix
}

/// That of the oscillation which fades the slowest.
pub fn period(eigenvalues: &[Eigenvalue]) -> Option<f64> {
    eigenvalues.iter().find(|value| value.1 != 0.0).map(|value| TAU / value.1.abs())
}
